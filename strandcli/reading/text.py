"""Bytes to text, however the file was saved."""

import codecs
import os
import re
import stat

from strandcli.problems import refusal

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)


def read_bytes(file: str, limit: int, remedy: str) -> bytes:
    try:
        status = os.stat(file)
        if not stat.S_ISREG(status.st_mode):
            raise refusal("is not an ordinary file; name the file itself", file)
        if status.st_size > limit:
            raise refusal(f"is over the limit of {limit // 2**20} MB; {remedy}", file)
        with open(file, "rb") as stream:
            return stream.read()
    except FileNotFoundError:
        raise refusal("no such file or folder; check the path", file) from None
    except (OSError, ValueError) as error:
        reason = getattr(error, "strerror", None) or error
        raise refusal(f"cannot be read ({reason}); check the path and its permissions", file) from None


def _encodings(data: bytes) -> tuple[str, ...]:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return (encoding,)
    head = data[:200]
    if head.count(0) > len(head) / 4:
        return ("utf-16-le" if head[1::2].count(0) > head[::2].count(0) else "utf-16-be",)
    return "utf-8", "cp1252"


def _refuse_other_code_page(data: bytes, file: str) -> None:
    """Western text has no long runs of accented letters, and no pairs of bytes that are UTF-8."""
    if odd := re.search(rb"[\xa1-\xff]{4}|\xc3[\x80-\xbf]", data):
        message = "is in a code page other than Windows-1252, or mixes two encodings; save it as UTF-8"
        raise refusal(message, file, data.count(b"\n", 0, odd.start()) + 1)


def decode(data: bytes, file: str) -> str:
    """Text with plain line ends and no byte-order mark."""
    for encoding in _encodings(data):
        try:
            text = data.decode(encoding)
        except UnicodeDecodeError:
            continue
        if encoding == "cp1252":
            _refuse_other_code_page(data, file)
        # Old Windows tools end a file with Ctrl-Z, and some pad it with NULs.
        text = text.lstrip("\ufeff").rstrip("\x00\x1a")
        if "\x00" in text:
            line = text.count("\n", 0, text.index("\x00")) + 1
            raise refusal("is not text: it holds a NUL character; remove that, or save it as UTF-8", file, line)
        return re.sub(r"\r\r?\n|\r", "\n", text) if "\r" in text else text
    raise refusal("is not text in UTF-8, UTF-16 or Windows-1252; save it as UTF-8", file, 1)
