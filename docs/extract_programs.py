"""Writes the C++ programs of the manual as one source file, so that one compile checks all.

Usage: extract_programs.py OUT.cc PAGE.md...
The result runs the program at PAGE.md:LINE when that is its argument.
"""

import sys
from pathlib import Path

from docs.blocks import read_blocks


def main(out: str, pages: list[str]) -> None:
    includes = {"#include <string>"}
    bodies, calls = [], []
    for number, block in enumerate(b for b in read_blocks(pages) if b.is_program):
        lines = block.text.replace("int main()", "void Main()").splitlines()
        includes |= {line for line in lines if line.startswith("#include")}
        body = "\n".join("" if line.startswith("#include") else line for line in lines)
        bodies.append(f'namespace program{number} {{\n#line {block.line + 1} "{block.page}"\n'
                      f"{body}\n}}")
        calls.append(f'  if (place == "{block.place}") return program{number}::Main(), 0;')
    dispatch = ["int main(int, char** argv) {", "  const std::string place = argv[1];", *calls,
                "  return 1;", "}", ""]
    Path(out).write_text("\n".join([*sorted(includes), *bodies, *dispatch]), encoding="utf-8")


if __name__ == "__main__":
    main(sys.argv[1], sys.argv[2:])
