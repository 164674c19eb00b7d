"""The frozen Member and the catalogues. Nothing here knows of files."""
