"""One file for each source. Any METHODS or BAR_METHODS that a file here lists is found by the registry."""
