"""Bytes to text, as editors and spreadsheets save it."""

import codecs
import re

# UTF-32's mark begins with UTF-16's, so it is tried first.
_MARKS = {
    codecs.BOM_UTF8: "utf-8-sig",
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
}
_WESTERN = "cp1252"
_OTHER_SCRIPTS = [
    "cp1251",
    "cp1253",
    "cp1255",
    "cp1256",
    "cp874",
    "cp932",
    "gb18030",
    "cp949",
    "cp950",
]
_WORD = re.compile(rb"[\x80-\xff][\x40-\xff]*")
_SAMPLE = 1_000_000


def decode(content: bytes, encoding: str | None = None) -> tuple[str, str | None]:
    """The text, and its code page if that had to be guessed."""
    marked = (name for mark, name in _MARKS.items() if content.startswith(mark))
    if stated := next(marked, encoding) or _unmarked_utf16(content[:2000]):
        return content.decode(stated), None
    try:
        return content.decode("utf-8"), None
    except UnicodeDecodeError as error:
        guess = _code_page(content[:_SAMPLE] + content[max(_SAMPLE, error.start) :][:_SAMPLE])
        return content.decode(guess, "backslashreplace"), guess


def _unmarked_utf16(start: bytes) -> str | None:
    """Every other byte of Latin text is zero."""
    for name, high in (("utf-16-le", start[1::2]), ("utf-16-be", start[::2])):
        if len(high) < 2 * high.count(0) < 4 * (len(start) - start.count(0)):
            return name
    return None


def _code_page(sample: bytes) -> str:
    """Western text has an accent here and there. Other scripts have whole words of high bytes."""
    words = list(dict.fromkeys(_WORD.findall(sample)))[:1000]
    as_utf8 = b" ".join(words).decode("utf-8", "replace")
    if len(re.findall("[^\0-\x7f]", as_utf8)) > 2 * as_utf8.count("\ufffd"):
        return "utf-8"  # with a stray byte
    if not any(re.search(rb"[\x80-\xff]{4}", word) for word in words):
        return _WESTERN
    if all(re.fullmatch(rb"[\xa8\xc0-\xdf]?[\xb8\xe0-\xff]+|[\xc0-\xdf]+", w) for w in words):
        return "cp1251"  # each is a Russian word in capitals or small letters
    from charset_normalizer import from_bytes  # rarely needed

    best = from_bytes(b" ".join(words), cp_isolation=_OTHER_SCRIPTS).best()
    return best.encoding if best else _WESTERN
