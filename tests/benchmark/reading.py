"""Times `ensala read` on some files, and on the first one's largest sheet with a tenth of its rows and with all.

    reading.py PROGRAM FILE...
"""

import subprocess
import sys
import tempfile
from pathlib import Path

from compare import measure

REPEATS = 5


def write_share(source: str, every: int, target: str) -> None:
    import openpyxl

    largest = max(openpyxl.load_workbook(source, read_only=True), key=lambda sheet: sheet.max_row)
    book = openpyxl.Workbook(write_only=True)
    sheet = book.create_sheet()
    for row in largest.iter_rows(max_row=largest.max_row // every, values_only=True):
        sheet.append(row)
    book.save(target)


def report(name: str, program: str, files: list[str]) -> None:
    # Only the count is kept, since a child's peak memory starts at this process's.
    runs = []
    for _ in range(REPEATS):
        run = measure([program, "read", *files, "--json"])
        runs.append((run.seconds, run.megabytes, len(run.output.pop("meetings"))))
    seconds, megabytes, meetings = sorted(runs)[REPEATS // 2]
    print(f"| {name} | {meetings:,} | {seconds:.2f} | {megabytes:.0f} |", flush=True)


def main(program: str, files: list[str]) -> None:
    print("| Files | Meetings | Seconds | Peak (MB) |\n| --- | ---: | ---: | ---: |")
    with tempfile.TemporaryDirectory() as scratch:
        for every in (10, 1):
            share = str(Path(scratch, "share.xlsx"))
            subprocess.run([sys.executable, "-B", __file__, "--share", files[0], str(every), share], check=True)
            report(f"1/{every} of the rows", program, [share, *files[1:]])
    report("As they are", program, files)


if __name__ == "__main__":
    if sys.argv[1] == "--share":
        write_share(sys.argv[2], int(sys.argv[3]), sys.argv[4])
    else:
        main(sys.argv[1], sys.argv[2:])
