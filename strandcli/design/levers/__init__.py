"""What may be changed. Each lever but debonding offers ladders of changes, from the least."""
