"""Runs a solver on a file, each time in a fresh process."""

import json
import os
import shlex
import signal
import subprocess
import tempfile
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from pathlib import Path

OURS = "smallsack"

# A process may live this much longer than the cap, to start and to read.
GRACE_SECONDS = 0.5

# A short run is repeated, as long as the runs add up to less than this.
REPEAT_SECONDS = 0.3


@dataclass(frozen=True)
class Run:
    """Without an optimum, `failure` says why, and `seconds` is the cap."""

    seconds: float
    optimum: int | None = None
    peak_kib: int = 0
    failure: str = ""


@dataclass(frozen=True)
class Solver:
    name: str
    command: Sequence[str]  # "{}" stands for the file
    parse: Callable[[str], tuple[int, float]]
    cap: float


def parse_ours(output: str) -> tuple[int, float]:
    answer = json.loads(output)
    return answer["value"], answer["solve_seconds"]


def parse_peer(output: str) -> tuple[int, float]:
    optimum, seconds = output.split()[:2]
    if not float(seconds) >= 0:
        raise ValueError(seconds)
    return int(optimum), float(seconds)


def ours(binary: Path, cap: float) -> Solver:
    return Solver(OURS, [str(binary), "solve", "--json", "--threads", "1", "{}"], parse_ours, cap)


def peer(text: str, cap: float) -> Solver:
    """The solver of NAME='COMMAND {}'. No shell reads the command."""
    name, _, command = text.partition("=")
    if not name or name == OURS or "{}" not in command:
        raise ValueError(f"a peer is NAME='COMMAND {{}}' with a name of its own, not {text!r}")
    return Solver(name, shlex.split(command), parse_peer, cap)


def run_once(solver: Solver, file: Path) -> Run:
    # GNU time reports the solver's own peak. A child of Python would inherit ours.
    with tempfile.NamedTemporaryFile("r") as peak, subprocess.Popen(
            ["time", "--quiet", "--format=%M", f"--output={peak.name}",
             *(word.replace("{}", str(file)) for word in solver.command)],
            stdin=subprocess.DEVNULL, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL,
            text=True, errors="replace", start_new_session=True) as process:
        try:
            output, _ = process.communicate(timeout=solver.cap + GRACE_SECONDS)
        except subprocess.TimeoutExpired:
            return Run(solver.cap, failure="past the cap")
        finally:
            if process.returncode is None:
                os.killpg(process.pid, signal.SIGKILL)
        if process.returncode != 0:
            return Run(solver.cap, failure=f"exit status {process.returncode}")
        try:
            optimum, seconds = solver.parse(output)
        except ValueError:
            return Run(solver.cap, failure=f"unreadable output {output[:40]!r}")
        # A clock may be too coarse for a run, and ratios need more than zero.
        return Run(min(max(seconds, 1e-7), solver.cap), optimum, int(peak.read()))


def best_run(solver: Solver, file: Path, most_runs: int) -> Run:
    """The first run, with the least time and the most memory of a few."""
    runs = [run_once(solver, file)]
    while (len(runs) < most_runs and not runs[-1].failure
           and sum(run.seconds for run in runs) < REPEAT_SECONDS):
        runs.append(run_once(solver, file))
    return replace(runs[0], seconds=min(run.seconds for run in runs),
                   peak_kib=max(run.peak_kib for run in runs))
