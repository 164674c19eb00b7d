"""`make(Record, (every, field))` builds a named tuple in half the time. It is for the innermost loops alone."""

make = tuple.__new__
