"""How time and memory grow with a schedule, and what a second core gives."""

import random

from tests.benchmarks.measuring import STRANDBOND, Finding, against, process
from tests.support import SAMPLES

_HEADER = (
    "mark,units,length (ft),section.shape,section.width,section.height,fci (psi),fc (psi),"
    "prestress.size,fpj,fsi,fse,strands.1.count,strands.1.y"
)


def write_schedule(path, rows):
    """Rectangular beams with no loads, nearly all different."""
    pick = random.Random(1).randint
    lines = [
        f"B-{i},US,{pick(15, 40)},rectangle,{pick(10, 24)},{pick(20, 40)},{pick(35, 48)}00,{pick(50, 80)}00,"
        f"1/2 in,202.5,{pick(178, 190)},{pick(150, 165)},{pick(2, 8)},{pick(3, 9)}"
        for i in range(rows)
    ]
    path.write_text("\n".join([_HEADER, *lines, ""]))
    return path


def findings(folder):
    def command(path, jobs):
        return (*STRANDBOND, "check", path, "--json", "--jobs", jobs)

    small, large = (write_schedule(folder / f"{rows}.csv", rows) for rows in (1000, 10_000))
    (shared, alone), (one, ten) = against(
        command(large, 1), command(large, 2), command(small, 1), cache=folder, rounds=9
    )
    yield Finding("time, 10,000 rows / 1,000", ten / one, 11, False, f"{ten:.1f} s, {one:.1f} s")
    less, more = (process(command(path, 1), folder)[1] for path in (small, large))
    yield Finding(
        "peak memory, 10,000 rows / 1,000", more / less, 1.5, False, f"{more / 1024:.0f} MB, {less / 1024:.0f} MB"
    )
    yield Finding("10,000 rows, --jobs 1 / --jobs 2", alone / shared, 1.6, True, f"{alone:.1f} s, {shared:.1f} s")
    ((offered, alone),) = against(command(SAMPLES, 1), command(SAMPLES, 2), cache=folder, rounds=11)
    yield Finding("the samples, --jobs 2 / --jobs 1", offered / alone, 1.1, False, f"{offered:.3f} s, {alone:.3f} s")
