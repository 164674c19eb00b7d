"""The search for the least change that makes a member pass."""
