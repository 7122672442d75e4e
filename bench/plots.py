"""Draws speedups.svg and counts.svg beside the results.json that is its argument."""

import sys
from collections.abc import Sequence
from pathlib import Path
from statistics import geometric_mean

from matplotlib import pyplot, rcParams

from bench.results import Result, grouped, load
from bench.suites import COUNTS


def draw_speedups(results: Sequence[Result], path: Path) -> None:
    suites = grouped(results, lambda result: result.suite)
    families = list(grouped(results, lambda result: result.family))
    figure, axes = pyplot.subplots(figsize=(8, 1.5 + 0.35 * len(families)), layout="constrained")
    for place, (suite, members) in enumerate(suites.items()):
        offset = 0.6 * ((place + 0.5) / len(suites) - 0.5)
        axes.scatter([result.speedup for result in members],
                     [families.index(result.family) + offset for result in members],
                     s=16, marker="os^Dv"[place % 5], label=suite)
    axes.axvline(1, color="black", linewidth=1)
    axes.set(xscale="log", xlabel="the faster peer's time / smallsack's, for each instance")
    axes.set_yticks(range(len(families)), families)
    axes.invert_yaxis()
    axes.grid(alpha=0.3)
    axes.legend(loc="upper left", bbox_to_anchor=(1, 1))
    figure.savefig(path, metadata={"Date": None})


def draw_counts(results: Sequence[Result], path: Path) -> None:
    counts = grouped(results, lambda result: result.name)
    figure, axes = pyplot.subplots(figsize=(7, 4), layout="constrained")
    unsolved = []
    for solver in results[0].runs:
        points = [(int(count), geometric_mean(result.runs[solver].seconds for result in members))
                  for count, members in counts.items()]
        axes.plot(*zip(*points), marker="o", label=solver)
        unsolved += [point for point, members in zip(points, counts.values())
                     if any(result.runs[solver].failure for result in members)]
    if unsolved:
        axes.scatter(*zip(*unsolved), marker="x", color="black", zorder=3,
                     label="a failure counts as the cap")
    families = list(grouped(results, lambda result: result.family))
    axes.set(xscale="log", yscale="log", xlabel="copies of each of 1,000 items",
             ylabel="seconds, geometric mean",
             title=", ".join(families) if len(families) < 5 else f"{len(families)} families")
    axes.grid(alpha=0.3)
    axes.legend()
    figure.savefig(path, metadata={"Date": None})


def main(path: Path) -> None:
    pyplot.switch_backend("svg")
    rcParams.update({"svg.fonttype": "none", "svg.hashsalt": "smallsack"})
    results, _ = load(path)
    if by_count := [result for result in results if result.suite == COUNTS]:
        draw_counts(by_count, path.with_name("counts.svg"))
    if raced := [result for result in results if result.suite != COUNTS and result.peers]:
        draw_speedups(raced, path.with_name("speedups.svg"))


if __name__ == "__main__":
    main(Path(sys.argv[1]))
