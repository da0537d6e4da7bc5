"""From bytes to text, however the file was saved."""

import codecs
import re
import unicodedata
from collections.abc import Iterator

from pckp_core.errors import FormatError

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_OTHER_SCRIPTS = ["cp1251", "cp1253", "cp1255", "cp1256", "cp874", "cp932", "gb18030", "cp949", "cp950"]
_INVISIBLE = re.compile("[\\x00-\\x1f\\x7f-\\x9f\\xa0\\u202f\\u2028\\u2029]+")
_BROKEN = re.compile("[\\ud800-\\udfff\\ufffe\\uffff]")


def decode(data: bytes, encoding: str | None = None) -> tuple[str, str | None]:
    """The text with \\n line ends, and the code page if it had to be guessed."""
    guessed = None
    encoding = next((name for mark, name in _MARKS if data.startswith(mark)), encoding) or _evident(data)
    if not encoding:
        encoding = guessed = _code_page(data)
    try:
        text = data.decode(encoding, "replace" if guessed else "strict")
    except LookupError:
        raise FormatError(f"There is no encoding {encoding}. Try utf-8 or cp1252.") from None
    except ValueError as error:
        line = data.count(b"\n", 0, getattr(error, "start", 0)) + 1
        raise FormatError(f"Line {line} is not {encoding} text. Save the file again as UTF-8.") from None
    text = text.lstrip("\ufeff").rstrip("\x00").partition("\x1a")[0]  # DOS ends a file with Ctrl-Z
    if "\x00" in text:
        raise FormatError("This is not a text file or an .xlsx workbook. Save the graph as CSV or GraphML.")
    text = re.sub(r"\r{1,2}\n|\r", "\n", text)
    if text.lstrip().startswith("```"):  # copied from Markdown, with its fence
        text = re.sub(r"^ ?```\w* *$", "", text, flags=re.MULTILINE)
    return text, guessed


def tidy(name: str) -> str:
    """An id or label as it is meant: on one line, with no stray or invisible characters."""
    if name.isascii() and name.isprintable():
        return name.strip()
    visible = _INVISIBLE.sub(" ", whole(name).replace("\ufeff", "").replace("\u200b", ""))
    return unicodedata.normalize("NFC", visible).strip()


def whole(text: str) -> str:
    """The text without half characters, which JSON can spell but no file can hold."""
    return _BROKEN.sub("\ufffd", text)


def lines(text: str) -> Iterator[tuple[int, str]]:
    """The lines that are not blank, stripped and with their numbers, one at a time."""
    number, seen = 1, 0
    for found in re.finditer(r"\S[^\n]*", text):
        number += text.count("\n", seen, found.start())
        seen = found.start()
        yield number, found[0].rstrip()


def line_at(text: str, offset: int) -> str:
    return f"Line {text.count(chr(10), 0, offset) + 1}"


def _evident(data: bytes) -> str | None:
    even, odd = data[:400:2].count(0), data[1:400:2].count(0)
    if max(even, odd) > 4 * min(even, odd) + len(data[:400]) // 8:
        return "utf-16-be" if even > odd else "utf-16-le"
    try:
        data.decode("utf-8")
    except UnicodeDecodeError:
        declared = re.match(rb"\s*<\?xml[^>]*encoding=[\"']((?!utf)[\w-]+)", data[:200], re.IGNORECASE)
        if declared:
            return declared[1].decode()
        # UTF-8 with a stray byte is refused at that line, rather than read as a garbled code page.
        sample = data[:200_000].decode("utf-8", "replace")
        good = len(re.findall("[^\\x00-\\x7f\\ufffd]", sample))
        return "utf-8" if good >= 2 * sample.count("\ufffd") else None
    return "utf-8"


def _code_page(data: bytes) -> str:
    """Western text has single accents among ASCII letters; on so little, statistics guess worse than that."""
    sample = data[:200_000]
    runs = re.findall(rb"[\x80-\xff]+", sample)
    if sum(len(run) for run in runs if len(run) > 2) <= sum(len(run) for run in runs if len(run) <= 2):
        return "cp1252"
    if any(len(run) % 2 for run in runs) and all(re.fullmatch(rb"[\xa8\xb8\xc0-\xff]+", run) for run in runs):
        return "cp1251"  # only Cyrillic letters, and not the pairs of an East Asian code page
    from charset_normalizer import from_bytes

    best = from_bytes(sample.rpartition(b"\n")[0] or sample, cp_isolation=_OTHER_SCRIPTS).best()
    return best.encoding if best else "cp1252"
