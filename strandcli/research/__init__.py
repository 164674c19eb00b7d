"""Measured lengths, how well the methods predict them, and the laboratory's own procedures."""
