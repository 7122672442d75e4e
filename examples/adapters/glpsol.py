#!/usr/bin/env python3
"""Lets `smallsack audit` run GLPK's glpsol (Debian: glpk-utils)."""

import sys
from pathlib import Path

from integer_program import adapt, run


def solve(model: Path, options: list[str]) -> list[float] | None:
    solution = model.with_suffix(".sol")
    run(["glpsol", "--lp", model, *options, "--write", solution])
    # The lines are "s mip ROWS COLUMNS STATUS OBJECTIVE" and "j COLUMN VALUE", with 15
    # significant digits.
    lines = [line.split() for line in solution.read_text().splitlines()]
    status = next(line[4] for line in lines if line[0] == "s")
    if status == "n":
        return None
    if status != "o":
        sys.exit(f"glpsol's solution has the status '{status}'")
    return [float(line[2]) for line in lines if line[0] == "j"]


if __name__ == "__main__":
    adapt(solve)
