"""The cross-section: its geometry, its materials and its strength."""
