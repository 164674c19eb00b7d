"""The versions of the program and of the documents that it reads and writes."""

__version__ = "0.2.0"

MEMBER_FORMAT = 1
JSON_FORMAT = 1
