"""Files to and from an instance. The names below are public, as docs/python.md describes them."""

from pckp_core.formats.document import Document
from pckp_core.formats.files import read, write

__all__ = ["Document", "read", "write"]
