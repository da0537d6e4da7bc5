"""The sets of the paper's Table 1, over the transitive closure but without building it."""

from collections.abc import Callable, Collection, Iterable, Iterator, Mapping
from fractions import Fraction
from heapq import heapify, heappop, heappush

from pckp_core.instance import Arc, Instance


def predecessors(instance: Instance, ids: Iterable[str]) -> set[str]:
    """R(C): everything that must be packed before some item of C."""
    return _reach(instance.predecessors, ids)


def successors(instance: Instance, ids: Iterable[str]) -> set[str]:
    """S(C): everything that needs some item of C."""
    return _reach(instance.successors, ids)


def closure(instance: Instance, ids: Iterable[str]) -> set[str]:
    """T(C) = R(C) ∪ C: the least that must be packed in order to pack C."""
    chosen = set(ids)
    return chosen | predecessors(instance, chosen)


def successors_in(instance: Instance, cover: Iterable[str], node: str) -> set[str]:
    """S_C(i): the items of C that need i. U_C(i) is this set with i."""
    return successors(instance, [node]).intersection(cover)


def leaves(instance: Instance, among: Iterable[str] | None = None) -> set[str]:
    """L(H): the nodes without a successor, in G or in its part on the closed set `among`."""
    nodes = set(instance.by_id if among is None else among)
    return {i for i in nodes if nodes.isdisjoint(instance.successors[i])}


def co_leaves(instance: Instance) -> set[str]:
    """M(G): the nodes that have successors, all of them leaves."""
    ends = leaves(instance)
    return {i for i, after in instance.successors.items() if after and ends.issuperset(after)}


def extend(instance: Instance, packing: set[str], ids: Iterable[str]) -> list[str]:
    """Add T(ids) to the closed set `packing`, in place, and return the items that are new."""
    added = [i for i in dict.fromkeys(ids) if i not in packing]
    packing.update(added)
    for node in added:
        for before in instance.predecessors[node]:
            if before not in packing:
                packing.add(before)
                added.append(before)
    return added


def least_ready_first(
    nodes: Iterable[str],
    needs: Mapping[str, tuple[str, ...]],
    needed_by: Mapping[str, tuple[str, ...]],
    key: Callable[[str], object],
) -> list[str]:
    """Order the nodes so that each follows those that it needs; of those ready, the least `key`."""
    among = set(nodes)
    waiting = {i: len(among.intersection(needs[i])) for i in among}
    ready = [(key(i), i) for i, count in waiting.items() if not count]
    heapify(ready)
    order = []
    while ready:
        order.append(heappop(ready)[1])
        for other in among.intersection(needed_by[order[-1]]):
            waiting[other] -= 1
            if not waiting[other]:
                heappush(ready, (key(other), other))
    return order


def unpackable(instance: Instance) -> set[str]:
    """The items with a(T(i)) > b, which no packing holds. The paper assumes that there are none."""
    units = [instance.units[i] for i in instance.topological]
    if sum(units) <= instance.room:
        return set()
    heaviest = max(units)
    # planes[p] marks the items whose weight has bit p, so a set's weight is a few bit counts.
    planes = [
        int("".join("01"[weight >> p & 1] for weight in reversed(units)), 2)
        for p in range(heaviest.bit_length())
    ]
    found: set[str] = set()
    for at, (node, above, _) in enumerate(_ancestor_bits(instance)):
        needed = above | 1 << at
        if not found.isdisjoint(instance.predecessors[node]) or (
            needed.bit_count() * heaviest > instance.room
            and sum((needed & plane).bit_count() << p for p, plane in enumerate(planes)) > instance.room
        ):
            found.add(node)
    return found


def restricted(instance: Instance, kept: Collection[str], capacity: Fraction) -> Instance:
    """The instance on some of the items, with the arcs among them."""
    ids = instance.in_order(kept)
    arcs = [(i, j) for j in ids for i in instance.predecessors[j] if i in kept]
    return Instance((instance.by_id[i] for i in ids), arcs, capacity)


def implied_arcs(instance: Instance) -> set[Arc]:
    """The arcs that follow from a longer path, and so say nothing new."""
    rank = {i: at for at, i in enumerate(instance.topological)}
    return {
        (tail, node)
        for node, _, indirect in _ancestor_bits(instance)
        for tail in instance.predecessors[node]
        if indirect >> rank[tail] & 1
    }


def _reach(neighbours: Mapping[str, tuple[str, ...]], ids: Iterable[str]) -> set[str]:
    found: set[str] = set()
    frontier = set(ids)
    while frontier:
        frontier = {j for i in frontier for j in neighbours[i] if j not in found}
        found |= frontier
    return found


def _ancestor_bits(instance: Instance) -> Iterator[tuple[str, int, int]]:
    """Each node in topological order, with R(i) and the part of it two or more arcs away, as bit sets."""
    rank = {i: at for at, i in enumerate(instance.topological)}
    unvisited = {i: len(after) for i, after in instance.successors.items()}
    above: dict[str, int] = {}
    for node in instance.topological:
        direct = indirect = 0
        for before in instance.predecessors[node]:
            direct |= 1 << rank[before]
            indirect |= above[before]
            unvisited[before] -= 1
            if not unvisited[before]:
                del above[before]
        if unvisited[node]:
            above[node] = direct | indirect
        yield node, direct | indirect, indirect
