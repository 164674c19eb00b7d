"""The sizes of input beyond which the program refuses to go on."""

FILE_BYTES = 1024 * 1024
NESTING = 32
GROUPS = 500
POLYGON_POINTS = 5_000
SCHEDULE_ROWS = 1_000_000
SCHEDULE_BYTES = 500 * 1024 * 1024  # also of a workbook, once unpacked
ENVELOPE_ROWS = 2_000
ENVELOPE_BYTES = 5 * 1024 * 1024
SWEEP_POINTS = 10_000
