"""Finding the proofs of the library's identities, against checking them once they are saved."""

from __future__ import annotations

import json
import tempfile
from pathlib import Path

from benchmarks.measure import ROOT, SUMMA, header, measure, require, row


def main() -> None:
    header("table", "proofs", "prove s", "MB", "verify s", "MB", "verify / prove")
    for table in sorted((ROOT / "identities").glob("*.yaml")):
        with tempfile.TemporaryDirectory() as folder:
            # Once only: a second run would find the proofs of the first.
            found = measure([*SUMMA, "prove", "--json", "--jobs", "1", "--proof", f"{folder}/", str(table)], repeats=1)
            require(found.status == 0, f"not every entry of {table.name} has its expected verdict")
            if not (count := len(list(Path(folder).rglob("*.json")))):
                continue
            checked = measure([*SUMMA, "verify", "--json", "--jobs", "1", folder], repeats=1)
        verdicts = [json.loads(line)["verdict"] for line in checked.output.splitlines()]
        require(checked.status == 0 and len(verdicts) == count, f"a saved proof from {table.name} does not stand")
        row(table.stem, count, *found.cells, *checked.cells, f"{checked.seconds / found.seconds:.2f}")


if __name__ == "__main__":
    main()
