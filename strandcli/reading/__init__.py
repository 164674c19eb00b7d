"""From bytes to mappings and rows that know their line numbers."""
