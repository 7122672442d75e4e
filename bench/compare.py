"""Times smallsack beside other solvers, and checks that their optima agree.

Writes table.md, results.json and plots. Exits with 1 if smallsack fails or two optima differ.
"""

import argparse
import os
import shutil
import signal
import subprocess
import sys
import tempfile
from collections.abc import Iterator, Sequence
from pathlib import Path

from bench import results, suites, timing

RUNFILES = Path(__file__).absolute().parent.parent

# The suite, the family and the name of an instance, and its file in the plain format.
Instance = tuple[tuple[str, str, str], Path]


def parse_flags(arguments: Sequence[str]) -> argparse.Namespace:
    parser = argparse.ArgumentParser(prog="compare", description=__doc__)
    add = parser.add_argument
    add("--peer", action="append", default=[], metavar="NAME='COMMAND {}'",
        help="a solver that reads a plain file of `value size count` lines and prints its "
             "optimum and its seconds without reading")
    add("--suite", nargs="+", action="extend",
        choices=[*suites.SHAPES, suites.COUNTS, suites.WORST],
        help="by default the first four, unless --folder is given")
    add("--family", nargs="+", action="extend", choices=list(suites.FAMILIES),
        help="by default all")
    add("--seed", default="0", help="of the suites")
    add("--folder", nargs="+", action="extend", default=[], type=Path,
        help="a suite of files in any format that smallsack reads, or one such file")
    add("--cap", type=float, default=2, metavar="SECONDS",
        help="what a peer is charged when it fails or takes longer (default: 2)")
    add("--own-cap", type=float, default=120, metavar="SECONDS",
        help="when smallsack has failed (default: 120)")
    add("--runs", type=int, default=5, help="a short time is the best of this many (default: 5)")
    add("--out", type=Path, default=Path("comparison"), help="default: comparison")
    add("--resume", action="store_true", help="keep what --out holds, and measure the rest")
    add("--no-plots", action="store_true", help="do without Matplotlib")
    flags = parser.parse_args(arguments)
    if not (flags.cap > 0 and flags.own_cap > 0 and flags.runs > 0):
        parser.error("--cap, --own-cap and --runs must be positive")
    return flags


def generated(flags: argparse.Namespace, scratch: Path) -> Iterator[Instance]:
    file = scratch / "instance.txt"
    for suite in flags.suite or ([] if flags.folder else suites.SHAPES):
        for family in suites.families(suite, flags.family):
            for name, text in suites.generate(suite, family, flags.seed):
                file.write_text(text)
                yield (suite, family, name), file


def converted(folder: Path, scratch: Path) -> Iterator[Instance]:
    """The instances in a folder. Those of one file are a family."""
    files = sorted(filter(Path.is_file, folder.rglob("*"))) if folder.is_dir() else [folder]
    for source in files:
        done = subprocess.run([RUNFILES / "bench/to_plain", source, scratch], text=True,
                              capture_output=True)
        if done.returncode != 0:
            print(f"skipped: {done.stderr.strip()}", file=sys.stderr)
            continue
        family = str(source.relative_to(folder)) if folder.is_dir() else source.name
        for file in map(Path, done.stdout.splitlines()):
            yield (folder.absolute().name, family, file.stem), file


def choose_solvers(flags: argparse.Namespace) -> list[timing.Solver]:
    solvers = [timing.ours(RUNFILES / "cli/smallsack", flags.own_cap),
               *(timing.peer(text, flags.cap) for text in flags.peer)]
    if len({solver.name for solver in solvers}) < len(solvers):
        raise ValueError("two peers have the same name")
    # A mistyped command would count as the cap on every instance.
    for program in ["time", *(solver.command[0] for solver in solvers)]:
        if not shutil.which(program):
            raise ValueError(f"cannot run {program}")
    return solvers


def measure(flags: argparse.Namespace, scratch: Path) -> list[results.Result]:
    solvers = choose_solvers(flags)
    settings = {name: getattr(flags, name) for name in ("peer", "seed", "cap", "runs")}
    path = flags.out / "results.json"
    measured, earlier = results.load(path) if flags.resume and path.exists() else ([], settings)
    if earlier != settings:
        raise ValueError(f"cannot resume: {path} was measured with {earlier}")
    flags.out.mkdir(parents=True, exist_ok=True)
    known = {result.key for result in measured}
    sources = [generated(flags, scratch), *(converted(folder, scratch) for folder in flags.folder)]
    for key, file in (instance for source in sources for instance in source):
        if key in known:
            continue
        runs = {solver.name: timing.best_run(solver, file, flags.runs) for solver in solvers}
        measured.append(results.Result(*key, runs))
        results.save(measured, settings, path)
        print(*key, *(f" {name}: {run.failure or f'{1000 * run.seconds:.3f} ms'}"
                      for name, run in runs.items()), file=sys.stderr)
    if not measured:
        raise ValueError("there is no instance to solve")
    return measured


def draw_plots(out: Path) -> None:
    """Debian's Matplotlib belongs to Debian's Python, which need not be this one."""
    subprocess.run([RUNFILES / "third_party/install_packages.sh", "plot"], check=True)
    subprocess.run(["/usr/bin/python3", "-B", "-m", "bench.plots", out.absolute() / "results.json"],
                   cwd=RUNFILES, check=True)


def main(arguments: Sequence[str]) -> int:
    os.chdir(os.environ.get("BUILD_WORKING_DIRECTORY", "."))
    flags = parse_flags(arguments)
    try:
        with tempfile.TemporaryDirectory() as scratch:
            measured = measure(flags, Path(scratch))
        faults = [fault for result in measured if (fault := result.fault())]
        report = results.table(measured) + "".join(f"\nFAULT: {fault}\n" for fault in faults)
        (flags.out / "table.md").write_text(report)
        print(report, end="")
        if not flags.no_plots:
            draw_plots(flags.out)
    except (OSError, ValueError, subprocess.CalledProcessError) as error:
        print(f"compare: {error}", file=sys.stderr)
        return 2
    return 1 if faults else 0


if __name__ == "__main__":
    # Unwind as for Ctrl-C, so that the running solver is ended too.
    signal.signal(signal.SIGTERM, lambda number, _: sys.exit(128 + number))
    sys.exit(main(sys.argv[1:]))
