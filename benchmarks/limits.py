"""Gives the command a file past each input limit, under a 1 GB cap on memory.

Run from the checkout, on Linux: python benchmarks/limits.py
"""

import resource
import subprocess
import sys
import tempfile
import zipfile
from collections.abc import Iterator
from pathlib import Path

import openpyxl

HEAD = "format: 1\nstandards: [tcvn9362]\n"
COMMAND = [
    sys.executable,
    "-c",
    "from checker.cli.main import main; main()",
    "check",
    "--lang",
    "en",
]


def workbook(path: Path, rows: bytes) -> None:
    """A workbook whose only sheet holds the given XML."""
    plain = path.with_suffix(".zip")
    openpyxl.Workbook().save(plain)
    with zipfile.ZipFile(plain) as old, zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as new:
        for name in old.namelist():
            sheet = b"<worksheet><sheetData>" + rows + b"</sheetData></worksheet>"
            new.writestr(name, sheet if name.endswith("sheet1.xml") else old.read(name))


def cases() -> Iterator[tuple[str, str | bytes]]:
    yield "size.yaml", HEAD + "#" * 51 * 2**20
    yield "unzipped.xlsx", b" " * 201 * 2**20
    yield "nesting.yaml", "[" * 10**7
    yield "nesting.json", "[" * 10**7
    yield "nesting.xlsx", b"<a>" * 10**7
    yield "elements.yaml", HEAD + "footings:\n" + "".join(f"- id: M{n}\n" for n in range(100_001))
    levels = (f"k{n}: &a{n} [{', '.join([f'*a{n - 1}'] * 10)}]\n" for n in range(1, 12))
    yield "aliases.yaml", "k: &a0 x\n" + "".join(levels)
    yield "values.yaml", "a:\n" + "- 1\n" * 12 * 10**6
    yield "pairs.yaml", "a:\n" + "- ab: cd\n" * 1_500_000
    yield "lists.yaml", "[" + "[]," * 16 * 10**6 + "]"
    yield "values.json", "[" + "1," * 24 * 10**6 + "1]"
    yield "lists.json", "[" + "[]," * 16 * 10**6 + "1]"
    yield "values.xlsx", (b"<row>" + b"<c><v>1</v></c>" * 10 + b"</row>") * 10**6
    yield "values.csv", "id,b\n" + "M1,2\n" * 9 * 10**6
    yield "rows.csv", "id\n" + "M1\n" * 9 * 10**6


def cap_memory() -> None:
    resource.setrlimit(resource.RLIMIT_AS, (2**30, 2**30))


def processor_time() -> float:
    usage = resource.getrusage(resource.RUSAGE_CHILDREN)
    return usage.ru_utime + usage.ru_stime


def main() -> int:
    failures = 0
    with tempfile.TemporaryDirectory() as folder:
        for name, content in cases():
            path = Path(folder, name)
            if isinstance(content, bytes):
                workbook(path, content)
            else:
                path.write_text(content)
            if path.suffix == ".csv":
                path = path.with_name("table.yaml")
                path.write_text(f"{HEAD}footings: {name}\n")
            start = processor_time()
            done = subprocess.run(
                [*COMMAND, path], capture_output=True, text=True, preexec_fn=cap_memory
            )
            failures += done.returncode != 2 or "limit of" not in done.stderr
            message = done.stderr.partition(": ")[2].strip()
            print(f"{name:14} {processor_time() - start:4.1f} s  {message[:80]}")
    return failures


if __name__ == "__main__":
    sys.exit(main())
