"""A run as JUnit XML: a suite for each file, a case for each claim."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import groupby
from xml.etree.ElementTree import Element, SubElement, indent, tostring

from summa.report.table import Row
from summa.report.transcript import printable


def junit(rows: Sequence[Row]) -> str:
    root = Element("testsuites", _totals(rows), name="summa")
    for file, group in groupby(rows, lambda row: printable(row.entry.file or "summa")):
        members = list(group)
        suite = SubElement(root, "testsuite", _totals(members), name=file)
        for row in members:
            case = SubElement(
                suite, "testcase", name=printable(row.entry.name), classname=file, time=f"{row.seconds:.3f}"
            )
            if row.entry.line:
                case.attrib.update(file=file, line=str(row.entry.line))
            if not row.passed:
                message = f"{row.verdict}, expected {row.entry.expect}"
                problem = SubElement(
                    case, "error" if row.verdict == "error" else "failure", type=row.verdict, message=message
                )
                problem.text = printable("\n".join(filter(None, (row.entry.text.identity, row.reason, row.entry.note))))
    indent(root)
    return f'<?xml version="1.0" encoding="UTF-8"?>\n{tostring(root, "unicode")}\n'


def _totals(rows: Sequence[Row]) -> dict[str, str]:
    failed = [row.verdict for row in rows if not row.passed]
    return {
        "tests": str(len(rows)),
        "failures": str(len(failed) - failed.count("error")),
        "errors": str(failed.count("error")),
        "time": f"{sum(row.seconds for row in rows):.3f}",
    }
