"""The direct routes of indefinite summation, and the test of applicability, in process.

python -m benchmarks.toolbox
"""

from __future__ import annotations

import json
import random
import statistics
import time
from collections.abc import Callable, Iterable

from summa.prover.answer import Answer
from summa.prover.applicability import applicable
from summa.prover.differences import gosper
from summa.report.answers import answer_record

DEGREE = 320


def measure(question: Callable[[str], Answer], texts: Iterable[str], exists: bool = True) -> tuple[float, float, int]:
    """The median seconds from the text to the checked answer, those for writing it as JSON, and its length."""
    answering, writing = [], []
    for text in texts:
        started = time.process_time()
        answer = question(text)
        answered = time.process_time()
        length = len(json.dumps(answer_record(answer, ())))
        assert answer.exists is exists, answer.reason
        answering.append(answered - started)
        writing.append(time.process_time() - answered)
    return statistics.median(answering), statistics.median(writing), length


def report(label: str, answering: float, writing: float, length: int) -> float:
    print(f"{label:<44}{answering * 1000:9.1f} ms, and {writing * 1000:6.1f} ms to write {length:,} characters")
    return answering


def dispersed(distance: int, base: int) -> list[str]:
    """Distinct terms, so that no cache answers."""
    return [
        f"{base}^k*({base}/((k+{a + 1})*(k+{a + distance + 1})) - 1/((k+{a})*(k+{a + distance})))"
        for a in range(0, 6300, 100)
    ]


def dense(seed: int) -> str:
    generator = random.Random(seed)
    return "+".join(f"{generator.randint(1, 99)}*k^{i}" for i in range(DEGREE + 1))


def main() -> None:
    for base, kind in (1, "rational"), (5, "quasi-rational"):
        near, far = (
            report(f"gosper, {kind}, dispersion 10^{e}", *measure(gosper, dispersed(10**e, base))) for e in (1, 9)
        )
        print(f"The dispersion 10^9 takes {far / near:.2f} times as long as 10.")
    for power in "5^k", "z^k":
        texts = [f"{power}*({dense(seed)})" for seed in range(3)]
        report(f"gosper, {power} times degree {DEGREE}", *measure(gosper, texts))
    cubics = [f"1/(k^3-5*n*k^2-2*k^2+k*n-5*n^2-17*n+3*k-{c})" for c in range(6, 27)]
    report("applicable, Abramov and Le's cubic", *measure(applicable, cubics, exists=False))


if __name__ == "__main__":
    main()
