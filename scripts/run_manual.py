"""Runs the ```console examples of the README files and of docs/, and compares what they print.

Usage: run_manual.py BIN_FOLDER

Each page runs in a folder of its own, with the programs on the PATH. A code block that follows a
line ending in `name`: is saved there as that file. Times and memory may differ, runs of spaces are
equal, and a line of three dots stands for any lines.
"""

import os
import re
import subprocess
import sys
import tempfile
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
BLOCK = re.compile(r"(?:`([\w./-]+)`:\n\n)?^```(\w*)\n(.*?)^```", re.MULTILINE | re.DOTALL)


def steady(text):
    text = re.sub(r"[\d.]+(?= s\b| MB|%|x ours)|(?<=n\^)[-\d.]+", "#", text)
    return [" ".join(line.split()) for line in text.splitlines()]


def matches(shown, printed):
    pattern = "".join("(?:.*\n)*" if line == "..." else re.escape(line) + "\n" for line in steady(shown))
    return re.fullmatch(pattern, "".join(line + "\n" for line in steady(printed))) is not None


def run_page(page, programs, folder):
    """Yields, for each command, what is wrong with it: nothing if it printed what the page shows."""
    (folder / "scripts").mkdir()
    (folder / "scripts" / "oi").symlink_to(programs / "oi")
    environment = {**os.environ, "PATH": f"{programs}:{os.environ['PATH']}"}
    for name, language, body in BLOCK.findall(page.read_text(encoding="utf-8")):
        if language != "console":
            if name:
                (folder / Path(name).name).write_text(body, encoding="utf-8")
            continue
        for example in re.split(r"^\$ ", body, flags=re.MULTILINE)[1:]:
            command, _, shown = example.partition("\n")
            printed = subprocess.run(["bash", "-c", command], cwd=folder, env=environment, check=False,
                                     stdin=subprocess.DEVNULL, stdout=subprocess.PIPE,
                                     stderr=subprocess.STDOUT, encoding="utf-8").stdout
            yield "" if matches(shown, printed) else f"{page}: $ {command}\nprinted:\n{printed}\n"


def main(programs):
    faults = []
    for page in sorted([*ROOT.glob("README*.md"), *ROOT.glob("docs/**/*.md")]):
        with tempfile.TemporaryDirectory() as folder:
            faults += run_page(page, Path(programs).resolve(), Path(folder))
    failed = sum(fault != "" for fault in faults)
    print(f"{''.join(faults)}{len(faults) - failed} passed, {failed} failed")
    return int(failed > 0 or not faults)


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]))
