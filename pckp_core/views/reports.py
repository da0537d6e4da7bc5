"""What the command line prints, as text and as JSON."""

from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any

from pckp_core.errors import listed
from pckp_core.exact import plain
from pckp_core.facets import Facet
from pckp_core.formats.document import Document
from pckp_core.inequality import Inequality
from pckp_core.other_items import Lifted
from pckp_core.trace import Trace
from pckp_core.views.narration import Narrator, count

if TYPE_CHECKING:
    from pckp_core.cutting_planes import CutRun

KINDS = {
    "fits": "not a cover",
    "comparable": "too heavy, but not an induced cover",
    "induced": "an induced cover, but not minimal",
    "minimal": "a minimal induced cover",
    "boyd-minimal": "a minimal induced cover, also in Boyd's sense",
}
_MOST_ROWS = 60


def summary(document: Document) -> str:
    instance = document.instance
    return (
        f"{count(len(instance.items), 'item')}, {count(len(instance.arcs), 'arc')}, "
        f"total weight {plain(instance.total_weight)}, capacity {plain(instance.capacity)}"
    )


def instance_text(document: Document) -> str:
    instance = document.instance
    rows = [("item", "weight", "profit", "needs")] + [
        (item.id, plain(item.weight), plain(item.profit), ", ".join(instance.predecessors[item.id]))
        for item in instance.items[:_MOST_ROWS]
    ]
    lines = [f"{instance.name or 'Untitled'}: {summary(document)}", "", *_table(rows, len(instance.items))]
    lines += [
        f"{name}: {', '.join(ids)}"
        for name, ids in (("Cover", document.cover), ("Order", document.order))
        if ids
    ]
    return "\n".join(lines) + "\n"


def lift_json(
    trace: Trace, verdict: Facet, others: Lifted | None, point: Mapping[str, float] | None
) -> dict[str, Any]:
    inequality = others.inequality if others else trace.inequality
    return {
        "cover": trace.cover.items,
        "kind": trace.cover.kind,
        "order": trace.order,
        "gamma": trace.gamma,
        "components": trace.components,
        "inequality": _inequality(inequality),
        "facet": verdict.is_facet,
        **({"stronger": _inequality(verdict.stronger)} if verdict.stronger else {}),
        **({"alpha": others.alpha, "unproven": others.unproven} if others else {}),
        **({"violation": inequality.violation(point)} if point is not None else {}),
    }


def lift_text(trace: Trace, verdict: Facet, others: Lifted | None, point: Mapping[str, float] | None) -> str:
    cover, narrator = trace.cover, Narrator(trace)
    rows = [("step", "lift", "γ", "merges")] + [
        (str(at), step.node, str(step.gamma), listed([narrator.group_name(group) for group in step.merged]))
        for at, step in enumerate(trace.steps[:_MOST_ROWS], 1)
    ]
    answer = {True: "yes", False: "no", None: "undecided"}[verdict.is_facet]
    lines = [f"C = {{{', '.join(cover.items)}}} is {KINDS[cover.kind]}.", cover.reason, ""]
    lines += _table(rows, len(trace.steps)) if trace.steps else [narrator.opening()]
    lines += ["", f"Lifted: {trace.inequality}", f"Facet of P(C): {answer}. {verdict.reason}"]
    lines += [f"Stronger: {verdict.stronger}"] if verdict.stronger else []
    lines += [f"With the other items: {others.inequality}"] if others else []
    if point is not None:
        lines.append(f"Violation at x*: {(others or trace).inequality.violation(point):.6g}")
    return "\n".join(lines)


def cuts_json(run: CutRun) -> dict[str, Any]:
    profit = run.optimum.profit
    return {
        "lp": run.start.bound,
        "bound": run.bound,
        "optimum": (int(profit) if profit.denominator == 1 else float(profit))
        if run.optimum.proven
        else None,
        "packing": run.optimum.packing,
        "cuts": [_inequality(cut.inequality) for one in run.rounds for cut in one.cuts],
        "rounds": len(run.rounds),
        "stopped": run.stop,
    }


def cuts_text(run: CutRun) -> str:
    lines = [f"LP bound: {run.start.bound:.10g}"]
    for number, one in enumerate(run.rounds, 1):
        lines += [
            f"Round {number}: bound {one.vertex.bound:.10g}",
            *(f"  {cut.inequality}" for cut in one.cuts),
        ]
    best = "Optimum" if run.optimum.proven else "Best packing found"
    lines.append(
        f"{best}: {plain(run.optimum.profit)}, packing {listed(run.optimum.packing, 30) or 'nothing'}"
    )
    return "\n".join(
        [*lines, (f"Gap closed: {run.gap_closed:.0%}. " if run.has_gap else "") + run.why_stopped]
    )


def _inequality(inequality: Inequality) -> dict[str, Any]:
    return {"coefficients": inequality.coefficients, "rhs": inequality.rhs}


def _table(rows: list[tuple[str, str, str, str]], total: int) -> list[str]:
    widths = [max(len(row[at]) for row in rows) for at in range(3)]
    lines = ["  ".join([*map(str.ljust, row, widths), row[3]]).rstrip() for row in rows]
    return lines + ([f"… and {total - _MOST_ROWS:,} more; --json gives all."] if total > _MOST_ROWS else [])
