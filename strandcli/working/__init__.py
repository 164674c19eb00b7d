"""Calculation sheets: a formula is written once, and gives both its value and its printed working."""
