"""What checking a member gives, and the fields of its JSON."""
