"""An arch's numbers beside PyNite's for a polygon, in one process. Run: python benchmarks/arch.py"""

import statistics
import sys
import time
from pathlib import Path

import yaml
from timing import report

import strucmech

ROOT = Path(__file__).parent.parent
sys.path.insert(0, str(ROOT / "tests"))
from arch_polygon import polygon  # noqa: E402
from outside_solver import solve_with_pynite  # noqa: E402

scheme = yaml.safe_load((ROOT / "examples/hingeless-arch.yaml").read_text())
scheme["arch"] |= {"EI": 1.6e5, "EA": 1.2e7}
del scheme["arch"]["GA"]  # PyNite has no shear strain


def ours():
    return strucmech.analyze(scheme).to_dict()["problems"][0]["results"]


def is_accurate(count: int) -> bool:
    own, theirs = ours(), solve_with_pynite(polygon(scheme, count))
    places = ("reactions", "A"), ("reactions", "B"), ("displacements", "C")
    return all(
        abs(theirs[part][node][key] / value - 1) < 1e-3
        for part, node in places
        for key, value in own[part][node].items()
    )


def seconds(work) -> float:
    started = time.perf_counter()
    work()
    return time.perf_counter() - started


members = next(filter(is_accurate, range(12, 600, 12)))
rounds = [(seconds(ours), seconds(lambda: solve_with_pynite(polygon(scheme, members)))) for _ in range(9)]
report(f"an arch, checked / PyNite on {members} members", *map(statistics.median, zip(*rounds)), 0.1)
