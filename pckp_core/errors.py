"""The errors that bad input raises. Each message names the cause, the place and the remedy."""

from collections.abc import Sequence


class PckpError(ValueError):
    """The root of every error that this package raises on purpose."""

    def __init__(self, message: str) -> None:
        # A message quotes the input, and one cell of that can be megabytes long.
        super().__init__(message if len(message) <= 1200 else f"{message[:700]} … {message[-400:]}")


class InstanceError(PckpError):
    """The items, arcs and capacity do not make an instance."""


class CycleError(InstanceError):
    """The arcs run in a circle. `cycle` lists its items in order."""

    def __init__(self, message: str, cycle: Sequence[str] = ()) -> None:
        super().__init__(message)
        self.cycle = tuple(cycle)


class FormatError(PckpError):
    """A file or link cannot be read or written."""


class CoverError(PckpError):
    """The chosen items are not the kind of cover that is needed."""


class OrderError(PckpError):
    """A lifting order is wrong. `node` is at fault; `waits_for` is its unlifted successor, if any."""

    def __init__(self, message: str, node: str = "", waits_for: str | None = None) -> None:
        super().__init__(message)
        self.node = node
        self.waits_for = waits_for


class LimitError(PckpError):
    """The input or the work is past a stated limit of size or time."""


def listed(names: Sequence[str], most: int = 8, last: str = " and ") -> str:
    """Name a few things in a sentence.

    >>> listed(["a", "b", "c"]), listed(["a", "b", "c"], most=2)
    ('a, b and c', 'a, b and 1 more')
    """
    if len(names) > most:
        return f"{', '.join(names[:most])} and {len(names) - most:,} more"
    return last.join(filter(None, [", ".join(names[:-1]), *names[-1:]]))
