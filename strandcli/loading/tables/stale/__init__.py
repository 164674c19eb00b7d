"""Values that one file gave, and that no longer suit what a row or another file has changed."""
