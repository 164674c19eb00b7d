"""The pass/fail checks."""
