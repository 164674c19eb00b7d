"""The member: what a file may say, how it is validated, and the plain values that come out."""
