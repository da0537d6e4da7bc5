"""Procedure A (Section 4), in near-linear time and without the transitive closure."""

from collections.abc import Iterable, Sequence

from pckp_core.covers import Cover, require_induced
from pckp_core.errors import OrderError, listed
from pckp_core.instance import unknown_item
from pckp_core.trace import Step, Trace


def procedure_a(cover: Cover, order: Iterable[str | int] | None = None) -> Trace:
    """Lift x(C) ≤ |C| − 1 on the shared predecessors R₂(C), in the given order or level by level.

    >>> from pckp_core import Instance, Item, check_cover
    >>> fork = Instance(map(Item, "kab"), [("k", "a"), ("k", "b")], capacity=2)
    >>> print(procedure_a(check_cover(fork, "ab")).inequality)
    x[a] + x[b] - x[k] <= 0
    """
    require_induced(cover)
    nodes = level_order(cover) if order is None else _each_once(cover, [str(k) for k in order])
    unlifted = set(nodes)
    # H_0 = G(C): each cover item is a leaf, and an R₁ node stands for its owner.
    group_of = {c: c for c in cover.items} | dict(cover.owners)
    leaves = len(cover.items)
    steps = []
    for k in nodes:
        successors = cover.instance.successors[k]
        if not unlifted.isdisjoint(successors):  # k must be a co-leaf of H_{k−1}
            raise _too_early(k, next(j for j in successors if j in unlifted))
        merged = _groups(group_of, successors)
        gamma = len(merged) - 1  # γ_k = d⁺(k) − 1
        group_of[k] = k  # aggregate k and its leaves into one new leaf
        for group in merged:
            group_of[group] = k
        unlifted.remove(k)
        leaves -= gamma
        steps.append(Step(k, merged, gamma, leaves))
    return Trace(cover, tuple(steps))


def level_order(cover: Cover) -> list[str]:
    """A valid order: from the bottom of the graph upwards, level by level."""
    return list(filter(set(cover.shared_predecessors).__contains__, reversed(cover.instance.topological)))


def _groups(group_of: dict[str, str], nodes: Sequence[str]) -> tuple[str, ...]:
    """The distinct groups that hold these nodes: union-find with path halving."""
    found: dict[str, None] = {}
    for group in filter(None, map(group_of.get, nodes)):
        while (above := group_of[group]) != group:
            group_of[group] = group_of[above]
            group = group_of[above]
        found[group] = None
    return tuple(found)


def _too_early(node: str, successor: str) -> OrderError:
    message = f"{node} cannot be lifted yet: it waits for its successor {successor}. Put {successor} first."
    return OrderError(message, node, successor)


def _each_once(cover: Cover, order: list[str]) -> list[str]:
    shared = cover.shared_predecessors
    left = set(shared)
    for k in order:
        if k not in cover.instance.by_id:
            raise OrderError(f"In the order: {unknown_item(k, cover.instance.by_id)}", k)
        if k not in left and k in shared:
            raise OrderError(f"{k} is in the order twice. List it once.", k)
        if k not in left:
            raise OrderError(
                f"{k} is not lifted by Procedure A, which takes only the items that precede two or more "
                f"cover items: {listed(shared) or 'here there are none'}. Take {k} out of the order.",
                k,
            )
        left.remove(k)
    if missing := cover.instance.in_order(left):
        for k in order:
            if waits := [j for j in cover.instance.successors[k] if j in left]:
                raise _too_early(k, waits[0])
        raise OrderError(
            f"The order leaves out {listed(missing)}. List every shared predecessor.", missing[0]
        )
    return order
