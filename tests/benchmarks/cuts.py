import json
import subprocess
import sys
from statistics import fmean
from time import perf_counter

from tests.benchmarks.measure import corpus


def run_cuts(*files):
    start = perf_counter()
    command = [sys.executable, "-m", "pckp_core", "cuts", *files, "--json"]
    found = json.loads(subprocess.run(command, capture_output=True, check=True).stdout)
    return found, (found["lp"] - found["bound"]) / (found["lp"] - found["optimum"]), perf_counter() - start


def gap():
    folder = corpus().parent / "cases/cuts"
    shares, times = [], []
    for known in json.loads((folder / "expected.json").read_text()):
        found, share, taken = run_cuts(folder / known["file"])
        assert found["optimum"] == known["optimum"] and abs(found["lp"] - known["lp"]) < 1e-3
        shares.append(share)
        times.append(taken)
        yield None, f"{known['file']:18}{share:5.0%} in {taken:.1f} s ({found['stopped']})"
    yield (
        fmean(shares) >= 0.85,
        f"{fmean(shares):.1%} of the gap on average, in {fmean(times):.1f} s (at most {max(times):.1f} s)",
    )


def newman1():
    found, share, taken = run_cuts(*corpus().glob("minelib/newman1.*"))
    yield None, f"{share:.0%} of the gap in {taken:.0f} s, with {len(found['cuts'])} cuts"
