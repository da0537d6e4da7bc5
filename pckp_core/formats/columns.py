"""Which column, or node attribute, holds what."""

import re
from collections.abc import Collection, Sequence

from pckp_core.errors import FormatError, listed

# The likeliest name comes first. Names are compared as `key` writes them.
NAMES = {
    "id": "id|item|code|activity|task|course|job|node|key|wbs|name|no|nr|number|block|part|step|module",
    "predecessors": "predecessor|prerequisite|prereq|pre requisite|pre req|pred|depends on|dependency|"
    "dependencie|dep|require|requirement|need|blocked by|preceded by|precedence|preceding|vorgänger",
    "successors": "successor|succ|followed by|nachfolger",
    "weight": "weight|duration|task time|processing time|time|credit|hour|day|week|effort|cost|tonnage|"
    "gewicht|dauer",
    "profit": "profit|value|benefit|revenue|utility|reward|gewinn",
    "label": "label|name|title|description|task|activity",
    "capacity": "capacity|budget",
    "x": "x",
    "y": "y",
}
_NOT_AMOUNTS = {"start", "end", "finish", "date", "id", "code", "unit", "center", "centre", "lag", "type"}
ARC_ENDS = [
    ("source", "target"),
    ("from", "to"),
    ("src", "dst"),
    ("tail", "head"),
    ("before", "after"),
    ("parent", "child"),
    ("predecessor", "successor"),
]


class ColumnsError(FormatError):
    """The file's `columns` are known, but not which to use."""

    def __init__(self, message: str, columns: Sequence[str] = ()) -> None:
        super().__init__(message)
        self.columns = tuple(columns)


def key(name: str) -> str:
    """A header without its case, unit, punctuation and plurals.

    >>> key(" Immediate_Predecessor(s) "), key("taskName"), key("Weight [kg]")
    ('immediate predecessor', 'task name', 'weight')
    """
    bare = re.sub(r"\([^()]*\)|\[[^\[\]]*\]", " ", re.sub(r"(?<=[a-z])(?=[A-Z][a-zD])", " ", name[:100]))
    bare = re.sub(r"(?i)\b(task|item|activity|course|job|node|wbs)(id|name|code)\b", r"\1 \2", bare)
    bare = re.sub(r"(?<=[a-z]{2})(?=\d)", " ", bare, flags=re.IGNORECASE)
    return " ".join(word.removesuffix("s") for word in re.findall(r"[^\W_]+", bare.casefold()))


def candidates(role: str, header: Sequence[str], taken: Collection[int | None] = ()) -> list[int]:
    """The columns whose names suggest a role, the likeliest first."""
    names = [key(name) for name in NAMES[role].split("|")]
    found = []
    for at, title in enumerate(map(key, header)):
        if at in taken or (role in ("weight", "profit") and _NOT_AMOUNTS.intersection(title.split())):
            continue
        if title in names:
            found.append((names.index(title), False, at))
        elif role not in ("x", "y", "capacity") and len(title.split()) <= 4:
            found += [(rank, True, at) for rank, name in enumerate(names) if f" {name} " in f" {title} "][:1]
    return [at for *_, at in sorted(found)]


def arc_ends(header: Sequence[str]) -> tuple[int, int] | None:
    """The two columns of a table that has a row for each arc, if their names say so."""
    titles = [re.sub(r" (id|node|item|task|activity|name)$", "", key(name)) for name in header]
    return next(
        ((titles.index(a), titles.index(b)) for a, b in ARC_ENDS if a in titles and b in titles), None
    )


def find(choice: str, header: Sequence[str]) -> int | None:
    """The column that the user means: a name, or a number from 1."""
    for fold in (str, lambda name: " ".join(name.casefold().split())):
        if fold(choice) in (titles := [fold(name) for name in header]):
            return titles.index(fold(choice))
    is_number = choice.isascii() and choice.isdecimal() and len(choice) < 6
    return int(choice) - 1 if is_number and 1 <= int(choice) <= len(header) else None


def chosen(choice: str, header: Sequence[str]) -> int:
    at = find(choice, header)
    if at is None:
        known = f"Use one of {listed(header, 20)}, or a number from 1." if header else "This file has none."
        raise ColumnsError(f"There is no column {choice}. {known}", header)
    return at
