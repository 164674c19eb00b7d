"""What every output says of a member, apart from how it is set: phrases, rows and working."""
