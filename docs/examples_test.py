"""Holds the README and docs/ to what the code does.

- In a `console` block, each `$ ` command runs and must print the lines below it, where "..."
  stands for any text. Of `./bazelw` commands, only `./bazelw run //:smallsack --` can be shown so.
- A `cpp` block with `int main()` is compiled and must print the `text` block that follows it.
- Any other `cpp` block quotes a source file in this test's data; "..." marks what it leaves out.

Usage: examples_test.py SMALLSACK PROGRAMS
"""

import os
import re
import shutil
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path

from docs.blocks import read_blocks

COMMAND, PROGRAMS = (os.path.abspath(sys.argv.pop(1)) for _ in range(2))
PAGES = ["README.md", *sorted(map(str, Path("docs").glob("*.md")))]
BLOCKS = read_blocks(PAGES)


def pattern(text: str) -> str:
    return ".*".join(map(re.escape, text.split("...")))


def without_space(text: str) -> str:
    return "".join(text.split())


def read(path: str | Path) -> str:
    return Path(path).read_text(encoding="utf-8")


class Manual(unittest.TestCase):
    def assert_shows(self, shown: str, output: str) -> None:
        if not re.fullmatch(pattern(shown.strip()), output.strip(), re.DOTALL):
            self.assertEqual(shown, output)

    def run_session(self, session: str, folder: str) -> None:
        path = os.path.dirname(COMMAND) + os.pathsep + os.environ["PATH"]
        for step in re.split(r"^\$ ", session.replace("\\\n", ""), flags=re.MULTILINE)[1:]:
            command, _, shown = step.partition("\n")
            run = subprocess.run(command.replace("./bazelw run //:smallsack --", "smallsack"),
                                 shell=True, cwd=folder, env={**os.environ, "PATH": path},
                                 stdout=subprocess.PIPE, stderr=subprocess.STDOUT, encoding="utf-8")
            self.assert_shows(shown, run.stdout)

    def test_commands_print_what_is_shown(self) -> None:
        sessions = [block for block in BLOCKS if block.language == "console"]
        self.assertTrue(sessions)
        for block in sessions:
            with self.subTest(block.place), tempfile.TemporaryDirectory() as folder:
                self.assertTrue(block.text.startswith("$ "))
                shutil.copytree("examples", os.path.join(folder, "examples"))
                self.run_session(block.text, folder)

    def test_programs_print_what_is_shown(self) -> None:
        self.assertTrue(any(block.is_program for block in BLOCKS))
        for block, following in zip(BLOCKS, [*BLOCKS[1:], BLOCKS[-1]]):
            if block.is_program:
                with self.subTest(block.place):
                    self.assertEqual(following.language, "text")
                    output = subprocess.check_output([PROGRAMS, block.place], encoding="utf-8")
                    self.assert_shows(following.text, output)

    def test_other_code_is_quoted_from_the_sources(self) -> None:
        sources = [without_space(read(path)) for kind in ["*.h", "*.cc"]
                   for path in Path().rglob(kind)]
        for block in BLOCKS:
            if block.language == "cpp" and not block.is_program:
                quote = pattern(without_space(block.text))
                self.assertTrue(any(re.search(quote, source) for source in sources), block.place)
        self.assertIn(read("examples/pack.cc"), read("README.md"))

    def test_every_flag_is_documented(self) -> None:
        manual = "".join(map(read, PAGES))
        man_page = read("packaging/smallsack.1").replace("\\-", "-")
        overview = subprocess.check_output([COMMAND, "--help"], encoding="utf-8")
        listed = overview.split("Subcommands:")[1].split("\n\n")[0]
        for subcommand in re.findall(r"^  (\S+)", listed, re.MULTILINE):
            usage = subprocess.check_output([COMMAND, subcommand, "--help"], encoding="utf-8")
            for flag in re.findall(r"^  (--[a-z0-9-]+)", usage, re.MULTILINE):
                for name, text in [("docs/", manual), ("the man page", man_page)]:
                    self.assertTrue(re.search(rf"{flag}(?![a-z-])", text), f"{name} lacks {flag}")


if __name__ == "__main__":
    unittest.main()
