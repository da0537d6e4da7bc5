"""Tables with a row for each item and a list of predecessors, or with a row for each arc."""

import re
from collections.abc import Iterable, Iterator, Sequence
from itertools import chain, islice, product
from math import isclose

from pckp_core.errors import FormatError, listed
from pckp_core.formats import cells, columns, limits, numerals
from pckp_core.formats.draft import NO_COLUMN, Draft, Options

Row = tuple[int, list[str]]
"""A line number and its tidied cells, not all empty."""

TITLE_ROWS = 30


def header_score(row: Sequence[str], options: Options) -> int:
    """How many things a row names that a header would. A header needs 2."""
    if not 2 <= sum(map(bool, row)) <= limits.MAX_COLUMNS:
        return 0
    named = {found[0] for role in _ROLES if (found := columns.candidates(role, row))}
    choices = [options.id_column, options.predecessors_column, options.weight_column, options.profit_column]
    chosen = sum(
        bool(name) and not str(name).isdecimal() and columns.find(str(name), row) is not None
        for name in choices
    )
    if not chosen and any(map(numerals.is_number, row)):
        return 0
    return (
        len(named) + 2 * chosen + 2 * bool(columns.arc_ends(row) or columns.candidates("predecessors", row))
    )


_ROLES = ("id", "predecessors", "successors", "weight", "profit")


def read_table(draft: Draft, rows: Iterator[Row], options: Options) -> None:
    top = list(islice(rows, TITLE_ROWS))
    if not top:
        raise FormatError("The file is empty. Check that it is the right one.")
    scores = [header_score(row, options) for _, row in top]
    # The first good row wins, since an item's row may hold words such as "requirements" too.
    start = next((at for at, score in enumerate(scores) if score >= 2 and _is_wide(top, at)), None)
    named = start is not None
    if start is None:
        start = next((at for at in range(len(top)) if _is_wide(top, at)), 0)
    for _, title in top[:start]:
        if found := re.fullmatch(r"capacity\W{1,3}(\d.*)", " ".join(filter(None, title)), re.IGNORECASE):
            draft.capacity = found[1]
    if start:
        draft.notes.append(f"Everything above {draft.where(top[start][0]).lower()} is read as a title.")
    first = top[start][1]
    limits.check(len(first), limits.MAX_COLUMNS, "columns")
    body = _body(draft, chain(top[start + 1 :], rows), first if named else None, len(first))
    if not named and _is_data(first, body, options):
        draft.notes.append("The table has no header, so its first row is data.")
        body, first, named = [top[start], *body], [""] * len(first), not options.id_column
        if named:
            return _read_arc_rows(draft, _titles(first), body, 0, 1)
    _read_columns(draft, _titles(first), body, options, named)


def _read_columns(draft: Draft, header: list[str], body: list[Row], options: Options, named: bool) -> None:
    draft.columns = header
    ids = columns.chosen(options.id_column, header) if options.id_column else None
    lists, role = None, "predecessors"
    if options.predecessors_column not in (None, NO_COLUMN):
        lists = columns.chosen(str(options.predecessors_column), header)
    if not named and ids is None and lists is None:
        raise columns.ColumnsError(
            f"It is not clear what the columns {listed(header)} hold. Choose the id and predecessors columns "
            "(--id-column, --predecessors-column), or name them id, weight, profit and predecessors.",
            header,
        )
    ends = columns.arc_ends(header)
    has_ids = ids is not None or columns.candidates("id", header, ends or ())
    if ends and not (has_ids and columns.key(header[ends[0]]).startswith("pred")):
        tail, head = ends[0] if lists is None else lists, ends[1] if ids is None else ids
        if (
            options.predecessors_column != NO_COLUMN
            and {tail, head} == set(ends)
            and not (lists is None and columns.candidates("predecessors", header, ends))
        ):
            return _read_arc_rows(draft, header, body, tail, head)
    if not options.predecessors_column:
        options_by_role = (
            (at, kind)
            for kind in ("predecessors", "successors")
            for at in columns.candidates(kind, header, [ids])
        )
        lists, role = next(options_by_role, (None, role))
    ids = _id_column(header, body, lists) if ids is None else ids
    if lists is not None and _has_arc_rows(header, body, ids, lists):
        return _read_arc_rows(
            draft, header, body, *((lists, ids) if role == "predecessors" else (ids, lists))
        )
    try:
        _read_item_rows(draft, header, body, ids, lists, role)
    except FormatError as error:
        raise columns.ColumnsError(str(error), header) from None


def _read_item_rows(
    draft: Draft, header: list[str], body: list[Row], ids: int, lists: int | None, role: str
) -> None:
    draft.used |= {"id": header[ids]} | ({} if lists is None else {role: header[lists]})
    if body and columns.key(next(filter(None, body[-1][1]))) in ("total", "sum", "grand total", "summe"):
        line, row = body[-1]
        is_total = (lists is None or not row[lists]) and (not row[ids] or _adds_up(body, len(header)))
        draft.notes.append(f"{draft.where(line)} is read as {'a total, not as ' if is_total else ''}an item.")
        body = body[:-1] if is_total else body
    for line, row in body:
        if any(row[len(header) :]):
            if lists != len(header) - 1:
                raise draft.error(
                    line, "this row has more cells than the header. Put a list in double quotes."
                )
            row[lists] = ";".join(row[lists:])
        draft.item(str(row[ids]), line, dict(zip(header, row, strict=False)))
    for at in columns.candidates("capacity", header)[:1]:
        if len(given := {row[at] for _, row in body if row[at]}) == 1:
            draft.capacity = given.pop()
    if lists is None:
        return
    lagged = []
    for line, row in body:
        cell, name = row[lists], str(row[ids])
        if (
            "," in cell
            and cell in draft.nodes
            and all(part.strip() in draft.nodes for part in cell.split(","))
        ):
            raise draft.error(
                line, f"{cell} is one item's id, and also a list of items. Separate items with ;"
            )
        others = cells.split_ids(str(cell), draft.nodes)
        if cells.has_lag(cell) and not any(map(cells.has_lag, others)):
            lagged.append(name)
        for other in others:
            draft.arc(*((other, name) if role == "predecessors" else (name, other)), line)
    if lagged:
        draft.notes.append(f"Link types and lags are read as plain arcs: at {listed(lagged)}.")


def _read_arc_rows(draft: Draft, header: list[str], body: list[Row], tails: int, heads: int) -> None:
    draft.columns, draft.used = header, {"id": header[heads], "predecessors": header[tails]}
    draft.notes.append(f"Each row is read as an arc from {header[tails]} to {header[heads]}.")
    if any(columns.candidates(role, header, [tails, heads]) for role in ("weight", "profit")):
        draft.notes.append("The numbers in a row belong to its arc, not to an item, so they are not used.")
    # "None" is an item only if something leads to it.
    real = {row[heads] for _, row in body if row[heads] and row[tails]} & {row[tails] for _, row in body}
    for line, row in body:
        if any(row[len(header) :]):
            raise draft.error(
                line, "this row has more cells than the header. Give each arc a row of its own."
            )
        names = [str(name) for name in (row[tails], row[heads]) if name in real or not cells.is_nothing(name)]
        for name in names:
            draft.mention(name, line)
        if len(names) == 2:
            draft.arc(names[0], names[1], line)
    if joined := [
        i
        for i in draft.nodes
        if re.search("[,;]", i) and cells.split_ids(i, draft.nodes.keys() - {i})[0] in draft.nodes
    ][:1]:
        draft.notes.append(
            f"{joined[0]} is read as one item. If it is a list, give each arc a row of its own."
        )


def _has_arc_rows(header: list[str], body: list[Row], ids: int, lists: int) -> bool:
    """Whether a table such as `Prereq, Course` has a row for each arc, though its names do not say so."""
    if header[lists].lower().endswith(("s", "(s)")) or columns.candidates("weight", header, [ids, lists]):
        return False
    if any(re.search("[,;]", row[lists]) for _, row in body):
        return False
    repeats = len({row[ids] for _, row in body}) < len({(row[ids], row[lists]) for _, row in body})
    return (
        repeats
        or (lists < ids and len(header) == 2)
        or not any(cells.is_nothing(row[lists]) for _, row in body)
    )


def _id_column(header: list[str], body: list[Row], lists: int | None) -> int:
    """The column that the lists refer to; failing that, the one whose name suggests ids."""
    named = columns.candidates("id", header, [lists])
    amounts = {at for role in ("weight", "profit") for at in columns.candidates(role, header)}
    others = [at for at in range(len(header)) if at != lists and at not in named and at not in amounts]
    choices = [at for at in named if at not in amounts] + others or [0]
    if lists is None:
        return choices[0]
    sample = [row[lists][:500] for _, row in body if row[lists]][:200]

    def resolved(at: int) -> int:
        known = {row[at] for _, row in body} - {""}
        return sum(i in known for cell in sample for i in cells.split_ids(cell, known))

    return (
        choices[0]
        if columns.key(header[choices[0]]) == "id" and resolved(choices[0])
        else max(choices[:20], key=resolved)
    )


def _adds_up(body: list[Row], width: int) -> bool:
    """Whether the last row holds the sum of some column."""
    for at, mark in product(range(width), ".,") if len(body) > 2 else ():
        *parts, total = (float(numerals.normal(row[at], mark) or 0) for _, row in body)
        if total and isclose(sum(parts), total, rel_tol=0.005):
            return True
    return False


def _is_wide(top: list[Row], at: int) -> bool:
    """Whether a row has about as many cells as those below it, as a header has and a title has not."""
    filled = [sum(map(bool, row)) for _, row in top[at : at + 4]]
    return filled[0] >= 2 and filled[0] > max(filled) / 2


def _is_data(first: list[str], body: list[Row], options: Options) -> bool:
    """Whether a first row that names no known column is data."""
    if options.id_column:
        return options.id_column.isdecimal() and any(map(numerals.is_number, first))
    if len(first) != 2:
        return False
    left, right = ({row[at] for _, row in body} for at in (0, 1))
    return not (left | {first[0]}).isdisjoint(right | {first[1]}) and not (left | right).isdisjoint(first)


def _body(draft: Draft, rows: Iterable[Row], header: list[str] | None, width: int) -> list[Row]:
    """The rows below the header, padded to its width, without comments or the header again."""
    body: list[Row] = []
    for line, row in rows:
        if row[0].startswith("#") and not any(row[1:]) and len(row) < width:
            draft.notes.append(f"{draft.where(line)} is read as a comment.")
        elif row != header:
            body.append((line, row + [""] * (width - len(row))))
        if len(body) > limits.MAX_ARCS or len(body) * width > limits.MAX_CELLS or len(draft.notes) > 1000:
            limits.check(len(body), limits.MAX_ARCS, "rows")
            limits.check(len(body) * width, limits.MAX_CELLS, "cells")
            limits.check(len(draft.notes), 1000, "comment lines")
    return body


def _titles(first: list[str]) -> list[str]:
    """A distinct name for each column."""
    while len(first) > 2 and not first[-1] and any(first):
        first = first[:-1]
    first = [name[:120] for name in first]
    return [
        f"column {at}" if not name else f"{name} (column {at})" if name in first[: at - 1] else str(name)
        for at, name in enumerate(first, 1)
    ]
