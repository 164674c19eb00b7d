"""Losses of prestress, worked at mid-length on the gross section with all groups together."""
