#!/usr/bin/env python3
"""Lets `smallsack audit` run COIN-OR's cbc (Debian: coinor-cbc)."""

import struct
import sys
from pathlib import Path

from integer_program import adapt, run


def solve(model: Path, options: list[str]) -> list[float] | None:
    text, binary = model.with_suffix(".txt"), model.with_suffix(".bin")
    run(["cbc", model, *options, "solve", "solution", text, "saveSolution", binary])
    status = text.read_text().splitlines()[0]
    if "infeasible" in status.lower():
        return None
    if not status.startswith("Optimal"):
        sys.exit(f"cbc says: {status}")
    # The text has 8 digits a number. The binary file has the numbers of rows and
    # columns, then as doubles the objective, two numbers a row, and the columns.
    data = binary.read_bytes()
    rows, columns = struct.unpack_from("ii", data)
    return list(struct.unpack_from(f"{columns}d", data, struct.calcsize(f"ii{1 + 2 * rows}d")))


if __name__ == "__main__":
    adapt(solve)
