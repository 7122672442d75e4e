"""What the adapters share: a plain-format file as an integer program in LP format.

An adapter prints the exact value of the solution that its solver returns, rounded to
whole copies. So a finding is about that solution, not about how the solver prints it.
"""

import argparse
import subprocess
import sys
import tempfile
from collections.abc import Callable
from pathlib import Path

# Takes a model file and further options. Returns the copies of each item, or None if
# the solver calls the model infeasible.
Solver = Callable[[Path, list[str]], list[float] | None]


def run(command: list[str | Path]) -> None:
    """Runs a solver, and fails with the end of its log if it does."""
    try:
        done = subprocess.run(command, stdout=subprocess.PIPE, stderr=subprocess.STDOUT)
    except FileNotFoundError:
        print(f"{command[0]} is not installed", file=sys.stderr)
        sys.exit(127)
    if done.returncode != 0:
        log = done.stdout.decode(errors="replace").splitlines()
        sys.exit("\n".join([f"{command[0]} ended with status {done.returncode}", *log[-3:]]))


def lp_model(items: list[list[int]], relation: str, capacity: int) -> str:
    """The model of items given as [value, size, count]."""
    def weighted_sum(column: int) -> str:
        return "\n + ".join(f"{item[column]} x{i}" for i, item in enumerate(items))

    return "\n".join([
        "Maximize", f" value: {weighted_sum(0)}",
        "Subject To", f" size: {weighted_sum(1)} {relation} {capacity}",
        "Bounds", *(f" 0 <= x{i} <= {item[2]}" for i, item in enumerate(items)),
        "General", *(f" x{i}" for i in range(len(items))),
        "End\n",
    ])


def adapt(solve: Solver) -> None:
    """The whole of an adapter: reads the file, solves it and prints the answer."""
    parser = argparse.ArgumentParser(epilog="Arguments after FILE go to the solver.")
    parser.add_argument("--subset-sum", action="store_true")
    parser.add_argument("file", type=Path, metavar="FILE")
    parser.add_argument("options", nargs=argparse.REMAINDER)
    arguments = parser.parse_args()

    header, *rows = ([int(word) for word in line.split()]
                     for line in arguments.file.read_text().splitlines())
    if arguments.subset_sum:
        rows = [[0, *row] for row in rows]
    # The LP format needs a variable, even where there is no item.
    items = [[*row, 1][:3] for row in rows] or [[0, 0, 0]]
    with tempfile.TemporaryDirectory(dir=arguments.file.parent) as folder:
        model = Path(folder, "model.lp")
        model.write_text(lp_model(items, "=" if arguments.subset_sum else "<=", header[1]))
        copies = solve(model, arguments.options)

    if arguments.subset_sum:
        print(int(copies is not None))
    elif copies is None:
        print("infeasible")
    else:
        print(sum(item[0] * round(taken) for item, taken in zip(items, copies, strict=True)))
