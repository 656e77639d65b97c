"""The whole course as PDF with each engine. Run: python benchmarks/engines.py"""

import tempfile

from timing import STRUCMECH, report, side_by_side

with tempfile.TemporaryDirectory() as folder:
    commands = (
        [*STRUCMECH, "solve", "583", "-o", folder, "--engine", engine] for engine in ("typst", "weasyprint")
    )
    typst, weasyprint = side_by_side(*commands, rounds=2)
report("the whole course, Typst / WeasyPrint", typst.seconds, weasyprint.seconds, 0.2)
print(f"  peak memory: {typst.megabytes:.0f} and {weasyprint.megabytes:.0f} MB (target: under 500)")
