"""Scores the reader on other institutions' files, and fails below what it is known to reach.

    offices.py PROGRAM SHARED_FOLDER
"""

import importlib
import sys
from collections import Counter
from pathlib import Path

LEAST_RIGHT = 33
LEAST_AT_ONCE = 30
LEAST_RIGHT_GRIDS = 5
MOST_QUESTIONS_EACH = 2
MOST_WARNINGS_EACH = 15


def main(program: str, shared: Path) -> None:
    sys.dont_write_bytecode = True
    sys.path.insert(0, str(shared))
    score = importlib.import_module("strangers").main
    folder = shared / "data"
    tally: Counter[str] = score(program, folder / "strangers", []) + score(program, folder / "offices", [])
    grids: Counter[str] = score(program, folder / "grids", [])
    holds = {
        "grids": grids["right"] >= LEAST_RIGHT_GRIDS and grids["SILENT"] == 0,
        "right": tally["right"] >= LEAST_RIGHT,
        "at once": tally["at once"] >= LEAST_AT_ONCE,
        "SILENT": tally["SILENT"] == 0,
        "questions": tally["questions"] <= MOST_QUESTIONS_EACH * tally["right"],
        "warnings": tally["warnings"] <= MOST_WARNINGS_EACH * tally["right"],
    }
    print(dict(tally))
    if not all(holds.values()):
        sys.exit(f"out of bounds: {[name for name, does in holds.items() if not does]}")


if __name__ == "__main__":
    main(sys.argv[1], Path(sys.argv[2]))
