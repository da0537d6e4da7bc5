"""Where the nodes of each aggregated graph H_k stand. Nodes that take no part in a step keep their place."""

from dataclasses import dataclass
from math import dist
from statistics import fmean

from pckp_core import sets
from pckp_core.instance import Arc, Instance
from pckp_core.trace import Trace
from pckp_core.views.layout import MOST_BENT, Picture, Place, bends


@dataclass(frozen=True)
class Aggregation:
    arcs: list[Arc]
    """The arcs of H_0 that no others imply. An R₁ node stands for its owner."""
    bends: dict[Arc, float]
    """For the arcs of H_0."""
    outline_bends: dict[Arc, float]
    """For the same arcs on the precedence graph, where a group's outline follows them."""
    group_places: dict[str, Place]
    group_bends: dict[Arc, float]
    """For the arcs from an unlifted node to a group."""


def aggregation(trace: Trace, picture: Picture) -> Aggregation:
    cover = trace.cover
    live = {i: picture.places[i] for i in (*cover.items, *cover.shared_predecessors)}
    inside = cover.closure
    shared = set(cover.shared_predecessors)
    arcs = list(
        dict.fromkeys((i, cover.owners.get(j, j)) for i, j in picture.arcs if i in shared and j in inside)
    )
    through_owners = set(arcs).difference(picture.arcs)
    if through_owners:
        implied = sets.implied_arcs(Instance(map(cover.instance.by_id.__getitem__, live), arcs, 0))
        arcs = [arc for arc in arcs if arc not in implied]
    outline_bends = picture.bends | bends([arc for arc in arcs if arc in through_owners], picture.places)
    first_bends, small = bends(arcs, live), len(live) <= MOST_BENT
    later_bends: dict[Arc, float] = {}
    places, current = {}, arcs
    for step in trace.steps:
        del live[step.node]
        ends = [live.pop(group) for group in step.merged]
        middle = fmean(x for x, _ in ends), fmean(y for _, y in ends)
        # The place of a merged leaf is certain to be free.
        if not small or any(abs(x - middle[0]) < 95 and abs(y - middle[1]) < 55 for x, y in live.values()):
            middle = min(ends, key=lambda end: dist(end, middle))
        places[step.node] = live[step.node] = middle
        if small:
            moved = ((i, step.node if j in step.merged else j) for i, j in current if i != step.node)
            current = list(dict.fromkeys(moved))
            later_bends |= bends([arc for arc in current if arc[1] == step.node], live)
    return Aggregation(arcs, first_bends, outline_bends, places, later_bends)
