"""The speed targets, as ratios within one run. Exits 1 if any is missed.

`speed.py start design` runs only the parts named. It needs Linux or macOS, for the peak memory.
"""

import json
import os
import random
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from itertools import accumulate, pairwise, product
from pathlib import Path
from time import perf_counter
from typing import NamedTuple

EXAMPLES = Path(__file__).resolve().parent.parent / "examples"
BASELINE = "-c", "import scipy.optimize, networkx"
SMALL, LARGE = (4, 3), (12, 10)  # bays
IN_PROCESS = """
import sys, time, calculista
calculista.design(calculista.load(sys.argv[2]))  # so that imports are not timed
start = time.perf_counter()
result = calculista.design(calculista.load(sys.argv[1]))
middle = time.perf_counter()
changed = result.what_if({"L54.finishes": 2.5})
print((time.perf_counter() - middle) / (middle - start))
"""


class Cost(NamedTuple):
    seconds: float
    megabytes: float


def process(*arguments: object, repeats: int = 5, until: bytes = b"") -> Cost:
    """The best of several whole processes, to their end or to the first output with `until`."""
    costs = []
    for _ in range(repeats):
        start, pipe = perf_counter(), subprocess.PIPE
        with subprocess.Popen([sys.executable, *map(str, arguments)], stdin=pipe, stdout=pipe) as p:
            seen = b""
            while (more := p.stdout.read1()) and not (until and until in seen + more):
                seen += more
            seconds = perf_counter() - start
            if until:
                p.kill()
            _, status, usage = os.wait4(p.pid, 0)
        if not (more if until else status == 0):
            raise SystemExit(f"{arguments} failed")
        costs.append(
            Cost(seconds, usage.ru_maxrss / (2**20 if sys.platform == "darwin" else 2**10))
        )
    return min(costs)


def command(*arguments: object, **how: object) -> Cost:
    return process("-m", "calculista", *arguments, **how)


def floor(bays: tuple[int, int]) -> Path:
    """A grid in which no two bays are alike."""
    rng = random.Random(1)
    xs, ys = (
        [at / 100 for at in accumulate(rng.sample(range(300, 560, 5), n), initial=0)] for n in bays
    )
    lines = [([0, y], [xs[-1], y]) for y in ys] + [([x, 0], [x, ys[-1]]) for x in xs]
    cells = product(pairwise(xs), pairwise(ys))
    answers = {"building.use": "office", "building.height": 9, "building.storeys": 4}
    project = {
        "format": 1,
        "answers": answers | {"site.environment": "urban"},
        "slabs": {f"L{n}": {"x": x, "y": y} for n, (x, y) in enumerate(cells, 1)},
        "beams": {f"V{n}": {"from": a, "to": b} for n, (a, b) in enumerate(lines, 1)},
        "columns": {f"P{n}": {"at": at} for n, at in enumerate(product(xs, ys), 1)},
    }
    path = Path(f"floor{bays[0]}.yaml")
    path.write_text(json.dumps(project))
    return path


Figures = Iterator[tuple[str, float, float]]  # what was measured, its figure and its target


def start(base: float) -> Figures:
    yield "--help, × baseline", command("--help").seconds / base, 0.25
    first = command("consult", "--lang", "en", until=b"?")
    yield "first question of consult, × baseline", first.seconds / base, 0.6


def design(base: float) -> Figures:
    cost = command("design", EXAMPLES / "apartment.yaml")
    yield "design of the apartment, × baseline", cost.seconds / base, 2
    yield "its memory, MB", cost.megabytes, 300


def compare(base: float) -> Figures:
    arguments = "compare", EXAMPLES / "office.yaml", "--set", "design.strategy=optimise"
    yield "optimised compare, × baseline", command(*arguments, repeats=1).seconds / base, 6


def scale(_: float) -> Figures:
    small, large = (command("design", floor(bays), repeats=2) for bays in (SMALL, LARGE))
    yield "120 slabs against 12, time", large.seconds / small.seconds, 12
    yield "120 slabs against 12, memory", large.megabytes / small.megabytes, 12


def change(_: float) -> Figures:
    found = subprocess.check_output([sys.executable, "-c", IN_PROCESS, floor(LARGE), floor((1, 1))])
    yield "one load changed, of a full design", float(found), 0.1


def main() -> int:
    parts, missed = {f.__name__: f for f in (start, design, compare, scale, change)}, False
    os.environ["OPENBLAS_NUM_THREADS"] = "1"
    os.environ.pop("PYTHONDONTWRITEBYTECODE", None)
    with tempfile.TemporaryDirectory() as folder:
        os.chdir(folder)
        for name in sys.argv[1:] or parts:
            base = process(*BASELINE).seconds
            for what, figure, target in parts[name](base):
                missed |= figure > target
                verdict = "MISSED" if figure > target else "met"
                print(f"{what:42}{figure:8.2f}  target {target:<5}{verdict:8}baseline {base:.2f} s")
    return int(missed)


if __name__ == "__main__":
    sys.exit(main())
