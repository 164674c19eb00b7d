"""The calculation report. Its content goes to Typst as data, so nothing that a user typed is ever markup."""
