"""Figures, drawn with matplotlib so that they read in black and white."""
