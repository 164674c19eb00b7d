"""A model for each table of a member file: its keys, the rules between them, and the record that it gives."""
