"""Checks that the manual's links lead somewhere, and that its C++ is quoted from docs/examples."""

import re
import sys
import textwrap
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
EXAMPLES = [" ".join(path.read_text().split()) for path in ROOT.glob("docs/examples/*.cpp")]


def anchors(page):
    titles = re.findall(r"^#+ (.*)", page.read_text(encoding="utf-8"), re.MULTILINE)
    return {re.sub(r"[^\w -]", "", title.lower()).replace(" ", "-") for title in titles}


def faults(page):
    text = page.read_text(encoding="utf-8")
    for code in re.findall(r"^```cpp\n(.*?)^```", text, re.MULTILINE | re.DOTALL):
        if not any(" ".join(code.split()) in example for example in EXAMPLES):
            yield f"no example has {textwrap.shorten(code, 60)}"
    prose = re.sub(r"```.*?```|`[^`]*`", "", text, flags=re.DOTALL)
    for inline, defined in re.findall(r"\]\(([^)\s]+)\)|^\[.*\]: (\S+)", prose, re.MULTILINE):
        path, _, anchor = (inline or defined).partition("#")
        target = page.parent / path if path else page
        if "://" not in path and not (target.exists() and (not anchor or anchor in anchors(target))):
            yield f"{inline or defined} leads nowhere"


def main():
    pages = [*ROOT.glob("README*.md"), *ROOT.glob("docs/*.md"), *ROOT.glob("problems/*/*/README.md")]
    found = [f"{page.relative_to(ROOT)}: {fault}\n" for page in pages for fault in faults(page)]
    print(f"{''.join(found)}{len(pages)} pages, {len(found)} faults")
    return int(bool(found))


if __name__ == "__main__":
    sys.exit(main())
