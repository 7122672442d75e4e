"""The fenced blocks of Markdown pages."""

import re
from dataclasses import dataclass
from pathlib import Path


@dataclass(frozen=True)
class Block:
    page: str
    line: int
    language: str
    text: str

    @property
    def place(self) -> str:
        return f"{self.page}:{self.line}"

    @property
    def is_program(self) -> bool:
        return self.language == "cpp" and "int main()" in self.text


def read_blocks(pages: list[str]) -> list[Block]:
    blocks = []
    for page in map(Path, pages):
        text = page.read_text(encoding="utf-8")
        for match in re.finditer(r"^```(\w*)\n(.*?)^```$", text, re.MULTILINE | re.DOTALL):
            line = text.count("\n", 0, match.start()) + 1
            blocks.append(Block(str(page), line, match[1], match[2]))
    return blocks
