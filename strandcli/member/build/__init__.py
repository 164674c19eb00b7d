"""From merged layers to a Member: required keys, defaults, and the rules that tie one key to another."""
