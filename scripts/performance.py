"""Writes docs/performance.md and its chart from the reports that scripts/bench has collected.

Usage: performance.py FOLDER

The folder has problems.json from `oi bench`, and bench_*.json from Google Benchmark.
"""

import datetime
import json
import math
import re
import statistics
import subprocess
import sys
from collections import defaultdict
from pathlib import Path

DOCS = Path(__file__).resolve().parent.parent / "docs"
TARGETS = {"baseline": "#999", "avx2": "#e69f00", "avx512": "#0072b2"}  # with their colours

PAGE = """# Performance

`scripts/bench --write` measured all of this and wrote this page, on {date}: one thread of
{machine}, built by {compiler}.

## The library beside its peers

The least CPU time of three runs of Google Benchmark, in milliseconds. A peer is Debian's build of it,
with the same input and the same heap. A ratio is the peer's time over ours, so we lose below 1×.
There is a column for each vector target that this CPU has; work that uses no vector kernel has one time.
`scripts/bench AREA` repeats the rows of one area.

![How many times faster than its peer the library is, on each piece of work](images/performance.svg)

{library}
## The problems

Each problem's slowest large case, as the least CPU time of three runs of the whole process under
`oi bench`, and the most memory that any of its large cases takes. The median problem takes
{median:.1%} of its time limit, and {in_a_tenth} of the {count} take at most a tenth.
Problems that wait on random memory reads, such as `level-ancestor`, `merchant` and `lca`, vary most:
their times can more than double when other virtual machines use the same cache.

{problems}"""


def table(heads, rows):
    return "".join(f"| {' | '.join(cells)} |\n" for cells in [heads, ["---"] * len(heads), *rows])


def figure(value):
    return f"{value:.0f}" if value >= 100 else f"{value:#.3g}".rstrip(".")


def read_comparisons(folder):
    """Yields (work, our time by vector target, the peer's name, its time)."""
    times = defaultdict(dict)
    for path in sorted(folder.glob("bench_*.json")):
        for run in json.loads(path.read_text())["benchmarks"]:
            if run["run_type"] == "iteration":
                work, who = run["run_name"].rsplit("/", 1)
                times[work][who] = min(run["cpu_time"], times[work].get(who, math.inf))
    for work, by_whom in times.items():
        ours = {who.partition("-")[2]: time for who, time in by_whom.items() if who.startswith("oisuite")}
        peers = {who: time for who, time in by_whom.items() if not who.startswith("oisuite")}
        for peer, time in peers.items() or [("", None)]:
            yield work, ours, peer, time


def measured_targets(comparisons):
    """The vector targets that the CPU has."""
    return [target for target in TARGETS if any(target in ours for _, ours, _, _ in comparisons)]


def library_table(comparisons):
    def cell(ours, theirs):
        if ours is None:
            return ""
        return figure(ours) + (f" ({theirs / ours:.1f}×)" if theirs else "")

    targets = measured_targets(comparisons)
    return table(["work", "peer", *targets],
                 [[work, f"{peer} {figure(theirs)}" if theirs else "",
                   *(cell(ours.get(target, ours.get("") if target == "baseline" else None), theirs)
                     for target in targets)] for work, ours, peer, theirs in comparisons])


def chart(comparisons):
    rows = [row for row in comparisons if row[3]]
    left, step, top = 380, 18, 50
    bottom = top + step * len(rows)

    def x(ratio):
        return round(left + 145 * math.log10(min(max(ratio, 0.3), 1000) / 0.3))

    def text(at, y, words, anchor, colour="#222"):
        return f'<text x="{at}" y="{y + 4}" text-anchor="{anchor}" fill="{colour}">{words}</text>'

    parts = [text(left + 110 * i, 12, f"● {target}", "start", TARGETS[target])
             for i, target in enumerate(measured_targets(comparisons))]
    for tick in 0.3, 1, 3, 10, 30, 100, 300, 1000:
        parts += [f'<path d="M{x(tick)} {top - 6}V{bottom}" stroke="{"#222" if tick == 1 else "#ddd"}"/>',
                  text(x(tick), top - 16, f"{tick}×", "middle")]
    for i, (work, ours, peer, theirs) in enumerate(rows):
        y = top + step * i + step // 2
        parts.append(text(left - 12, y, f"{work}, {peer}", "end"))
        parts += [f'<circle cx="{x(theirs / time)}" cy="{y}" r="4" fill="{TARGETS[target or "baseline"]}"/>'
                  for target, time in ours.items()]
    return (f'<svg xmlns="http://www.w3.org/2000/svg" width="920" height="{bottom + 10}" font-family="sans-serif" '
            'font-size="12">\n<rect width="100%" height="100%" fill="#fff"/>\n' + "\n".join(parts) + "\n</svg>\n")


def problem_rows(folder):
    """Yields (the share of its time limit, the table's cells) for each problem."""
    cases = defaultdict(list)
    for timing in json.loads((folder / "problems.json").read_text(encoding="utf-8"))["timings"]:
        cases[timing["problem"]].append(timing)
    for name, timings in cases.items():
        slowest = max(timings, key=lambda timing: timing["ours"]["cpu_seconds"])
        seconds, limit = slowest["ours"]["cpu_seconds"], slowest["time_limit_seconds"]
        megabytes = max(timing["ours"]["peak_bytes"] for timing in timings) / 2**20
        yield seconds / limit, [name, f"{slowest['shape']} {slowest['size']}", f"{1000 * seconds:.0f}",
                                f"{1000 * limit:.0f}", f"{megabytes:.0f}", str(slowest["memory_limit_mb"])]


def machine():
    cpu = Path("/proc/cpuinfo").read_text()
    fields = [re.search(rf"^{name}\s*: (.*)", cpu, re.MULTILINE) for name in ("model name", "cpu family")]
    name = f"an {fields[0][1]} of family {fields[1][1]}" if all(fields) else "an unnamed CPU"
    return name + (" in a virtual machine" if " hypervisor" in cpu else "")


def main(folder):
    comparisons = list(read_comparisons(Path(folder)))
    shares, rows = zip(*problem_rows(Path(folder)))
    (DOCS / "images" / "performance.svg").write_text(chart(comparisons), encoding="utf-8")
    (DOCS / "performance.md").write_text(PAGE.format(
        date=datetime.date.today(), machine=machine(),
        compiler=subprocess.check_output(["c++", "--version"], text=True).split("\n")[0],
        library=library_table(comparisons), median=statistics.median(shares),
        in_a_tenth=sum(share <= 0.1 for share in shares), count=len(rows),
        problems=table(["problem", "slowest case", "ms", "limit", "MB", "limit"], rows)), encoding="utf-8")


if __name__ == "__main__":
    main(*sys.argv[1:])
