import gc
import os
from pathlib import Path
from statistics import median
from time import perf_counter

from pckp_core.formats.draft import Options
from pckp_core.formats.reading import load, read_files


class MissingData(Exception):
    pass


def corpus():
    folder = os.environ.get("PCKP_CORPUS")
    if not folder or not Path(folder).is_dir():
        raise MissingData("PCKP_CORPUS does not name a folder of public files")
    return Path(folder)


def mine(name, **options):
    files = [load(path) for path in corpus().glob(f"minelib/{name}.*")]
    return read_files(files, Options(**options)).document.instance


def seconds(work, repeats=9):
    """The median time."""
    times = []
    for _ in range(repeats):
        gc.collect()
        start = perf_counter()
        work()
        times.append(perf_counter() - start)
    return median(times)
