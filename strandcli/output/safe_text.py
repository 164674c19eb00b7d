"""Keep users' text as text: it must not drive a terminal, a spreadsheet or a CI runner."""

import re
import sys

# Controls, line separators, direction overrides, lone surrogates and non-characters.
_UNSAFE = "[\x00-\x1f\x7f-\x9f\u2028\u2029\u202a-\u202e\u2066-\u2069\ud800-\udfff\ufffe\uffff]"
_COMMAND = re.compile(r"^([^\S\n]*:):", re.MULTILINE)


def printable(text: str) -> str:
    """One line, with each control character spelt out, as \\x1b."""
    if text.isprintable():
        return text
    return re.sub(_UNSAFE, lambda match: match[0].encode("unicode_escape").decode(), text)


def for_log(text: str) -> str:
    """Finished lines, none of which GitHub Actions would take for a workflow command."""
    return _COMMAND.sub(r"\1 :", text).replace("##[", "## [") if "::" in text or "##[" in text else text


def spreadsheet_cell(text: str) -> str:
    """A leading apostrophe is how a spreadsheet is told that a cell is not a formula."""
    text = printable(text).replace("##[", "## [")
    # A spreadsheet set to semicolons would start a new cell at each.
    text = re.sub(r";(?=\s*[=+\-@])", ";'", text)
    return f"'{text}" if text.lstrip().startswith(("=", "+", "-", "@", "::")) else text


def report_error(message: str) -> None:
    print(for_log(printable(message)), file=sys.stderr)
