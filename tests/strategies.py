"""Small random instances, covers and orders for the property tests."""

from fractions import Fraction

from hypothesis import assume
from hypothesis import strategies as st

from pckp_core import Instance, Item, check_cover
from pckp_core.orders import greedy_order
from pckp_core.procedure_a import procedure_a
from tests.oracle import Oracle


@st.composite
def instances(draw, most=8):
    """Graphs with forks, zero and decimal weights, negative profits, and ids out of topological order."""
    random = draw(st.randoms(use_true_random=True))
    size = random.randint(3, most)
    ids = [str(i) for i in random.sample(range(1, size + 1), size)]
    density = random.choice([0.15, 0.35, 0.5])
    sinks = random.randint(1, size // 2 + 1)
    arcs = [
        (ids[i], ids[j]) for i in range(size - sinks) for j in range(i + 1, size) if random.random() < density
    ]
    unit = random.choice([1, 1, Fraction(1, 10)])
    weights = {i: random.choice([0, 1, 1, 1, 2, 3]) for i in sorted(ids)}
    total = sum(weights.values())
    capacity = max(0, total - random.randint(1, max(1, total // 2)))
    return Instance(
        [Item(i, w * unit, random.randint(-3, 9)) for i, w in weights.items()], arcs, capacity * unit
    )


@st.composite
def traces(draw, kinds=("minimal", "boyd-minimal"), most=8):
    """A run of Procedure A on a cover of one of these kinds, in a random valid order."""
    instance = draw(instances(most))
    oracle = Oracle.of(instance)
    covers = oracle.covers(*kinds)
    assume(covers)
    random = draw(st.randoms(use_true_random=True))
    chosen = random.choices(covers, [1 + 20 * len(oracle.R2(cover)) for cover in covers])[0]
    cover = check_cover(instance, chosen)
    return procedure_a(cover, greedy_order(cover, {k: random.random() for k in cover.shared_predecessors}))


ANY_INDUCED = ("induced", "minimal", "boyd-minimal")
AWKWARD_NAMES = ["</script>", "<img src=x>", "$x_1$", "**a**", "=1+1", "a,b", "007", "Größe 漢"]
