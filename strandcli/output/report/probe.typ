// One character in the report's fonts, to learn whether any of them has it.
#set document(date: datetime(year: 2000, month: 1, day: 1))
#text(font: ("Libertinus Serif", "DejaVu Sans"), sys.inputs.text)
