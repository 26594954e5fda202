"""Measures every speed goal, each beside its peer in the same run. For Linux and macOS.

    pip install . -r benchmarks/requirements.txt
    python benchmarks/speed.py [start] [footings] [growth] [report] [many] [circles] [slip]

Times are processor time of whole processes unless a line says otherwise. A ratio is the median of
pairs that ran in turn, so that both sides met the same load. The exit code counts missed goals.
"""

import compileall
import json
import os
import platform
import re
import subprocess
import sys
import tempfile
import time
from collections import Counter
from collections.abc import Callable, Iterable, Iterator
from contextlib import chdir
from dataclasses import dataclass
from pathlib import Path
from statistics import median

import large_site

HERE = Path(__file__).resolve().parent
HOUSE = HERE.parent / "examples" / "house.yaml"
PADS = 2000
MEGABYTE = 10**6


@dataclass(frozen=True)
class Run:
    seconds: float
    wall_seconds: float
    megabytes: float
    output: Path
    log: str


@dataclass(frozen=True)
class Figure:
    name: str
    value: float
    detail: str = ""
    at_least: float | None = None
    at_most: float | None = None

    @property
    def missed(self) -> bool:
        too_low = self.at_least is not None and self.value < self.at_least
        return too_low or (self.at_most is not None and self.value > self.at_most)

    def __str__(self) -> str:
        goal = "" if self.at_least is None else f">= {self.at_least:g}"
        goal += "" if self.at_most is None else f"<= {self.at_most:g}"
        verdict = "MISSED" if self.missed else "met" if goal else ""
        return f"{self.name:46} {self.value:7.4g} {goal:8} {verdict:6} {self.detail}"


def python(*arguments: object, **variables: str) -> Run:
    """Run a process to its end, in the present folder. Its output lasts until the next one's."""
    output, log, start = Path("output"), Path("log"), time.perf_counter()
    with output.open("wb") as stdout, log.open("wb") as stderr:
        command = [sys.executable, *map(str, arguments)]
        child = subprocess.Popen(command, stdout=stdout, stderr=stderr, env=os.environ | variables)
        _, status, usage = os.wait4(child.pid, 0)
    child.returncode = os.waitstatus_to_exitcode(status)
    # 1 and 3 are verdicts, unless Python itself gave up.
    if child.returncode not in (0, 1, 3) or "Traceback" in log.read_text():
        raise SystemExit(f"{' '.join(command)}\n{log.read_text()}")
    peak = usage.ru_maxrss * (1 if sys.platform == "darwin" else 1024) / MEGABYTE
    wall = time.perf_counter() - start
    return Run(usage.ru_utime + usage.ru_stime, wall, peak, output, log.read_text())


def check(*arguments: object, **variables: str) -> Run:
    return python("-m", "checker", "check", "--lang", "en", *arguments, **variables)


def site(pads: int, crust: float = large_site.THICK_CRUST) -> Path:
    path = Path(f"site-{pads}-{crust}.yaml")
    if not path.exists():
        path.write_text(large_site.project(pads, crust))
    return path


def groundhog() -> float:
    return float(python(HERE / "peer_footing.py").output.read_text())


def ratio(pairs: Iterable[tuple[float, float]], unit: str = "s") -> tuple[float, str]:
    """The median ratio, and what it rests on."""
    firsts, seconds = zip(*pairs, strict=True)
    ratios = sorted(first / second for first, second in zip(firsts, seconds, strict=True))
    spread = f", {len(ratios)} pairs from {ratios[0]:.3g} to {ratios[-1]:.3g}" * (len(ratios) > 1)
    return median(ratios), f"{median(firsts):.3g} / {median(seconds):.3g} {unit}{spread}"


def start() -> Iterator[Figure]:
    def pair(**variables: str) -> tuple[float, float]:
        bare = python("-c", "import numpy, yaml, jsonschema, click")
        return check(HOUSE, **variables).seconds, bare.seconds

    yield Figure("house / bare import", *ratio(pair() for _ in range(15)), at_most=3)
    yield Figure("the same with no cache", *ratio(pair(TCVN_CHECK_CACHE="") for _ in range(5)))


def footings() -> Iterator[Figure]:
    for form in ("text", "json"):
        pairs = [
            (1000 * groundhog(), 1000 * check(site(PADS), "--format", form).seconds / PADS)
            for _ in range(3)
        ]
        yield Figure(f"groundhog / ours, {PADS} pads, {form}", *ratio(pairs, "ms"), at_least=30)


def growth() -> Iterator[Figure]:
    before, large, after = (check(site(pads), "--format", "json") for pads in (1000, 10_000, 1000))
    times = large.seconds, (before.seconds + after.seconds) / 2
    yield Figure("time, 10000 / 1000 pads", *ratio([times]), at_most=12)
    sizes = f"{large.megabytes:.0f} / {after.megabytes:.0f} MB"
    yield Figure("memory, 10000 / 1000 pads", large.megabytes / after.megabytes, sizes, at_most=12)
    yield Figure("MB for 10000 pads", large.megabytes, at_most=2000)


def report() -> Iterator[Figure]:
    from pypdf import PdfReader

    run = check(site(PADS), "--format", "json", "-o", "report.pdf")
    results = json.loads(run.output.read_bytes())["results"]
    failures = Counter((r["element"], r["case"]) for r in results if r["verdict"] == "fail")
    pages = [page.extract_text() for page in PdfReader("report.pdf").pages]
    unlisted = failures - Counter(re.findall(r"(M\d+)\s\(?(TH\d+)", " ".join(pages)))
    yield Figure(f"PDF of {PADS} pads, pages", len(pages), f"{run.seconds:.0f} s", at_most=149)
    yield Figure("MB for that PDF", run.megabytes, at_most=1000)
    found = f"of {failures.total()}, each by its pad and case"
    yield Figure("failures that it does not list", unlisted.total(), found, at_most=0)
    yield Figure("lines of progress on a pipe", len(run.log.splitlines()), at_least=1)


def many() -> Iterator[Figure]:
    run = check(*[site(200)] * 4 * (os.cpu_count() or 1))
    yield Figure("cores kept busy by many projects", *ratio([(run.seconds, run.wall_seconds)]))


def circles() -> Iterator[Figure]:
    """Where the ground changes just under a pad, every ultimate case takes a search for a slip."""
    pads = 100
    ours = check(site(pads, large_site.THIN_CRUST)).seconds / pads
    name = f"groundhog / ours, {pads} pads on slip circles"
    yield Figure(name, *ratio([(1000 * groundhog(), 1000 * ours)], "ms"))


def slip() -> Iterator[Figure]:
    output = python(HERE / "slip.py").output.read_text()
    peer, ours = (float(rate.replace(",", "")) for rate in re.findall(r"(\S+) a second", output))
    rates = f"{ours:.0f} / {peer:.0f} a second"
    yield Figure("slip circles, ours / pyslope", ours / peer, rates, at_least=25)


PARTS: dict[str, Callable[[], Iterator[Figure]]] = {
    part.__name__: part for part in (start, footings, growth, report, many, circles, slip)
}


def main(names: list[str]) -> int:
    import checker

    if unknown := set(names) - PARTS.keys():
        raise SystemExit(f"No part {', '.join(sorted(unknown))}; there are {', '.join(PARTS)}.")
    # pip does this for an installed package, and has done it for the peers.
    compileall.compile_dir(Path(checker.__file__).parent, quiet=1)
    print(
        f"tcvn-check {checker.__version__}, Python {platform.python_version()}, {platform.system()}"
        f" {platform.machine()}, {os.cpu_count()} cores, load {os.getloadavg()[0]:.1f}"
    )
    missed = 0
    with tempfile.TemporaryDirectory() as folder, chdir(folder):
        os.environ["TCVN_CHECK_CACHE"] = str(Path(folder, "cache"))
        check(HOUSE)
        for name in names or PARTS:
            for figure in PARTS[name]():
                print(figure, flush=True)
                missed += figure.missed
    return missed


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
