"""The search for a pattern of debonding."""
