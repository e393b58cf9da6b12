"""What the tests share."""

import doctest
import os
import re
import subprocess
import sys
from collections.abc import Callable
from pathlib import Path

ROOT = Path(__file__).resolve().parents[3]
PACKAGES = Path(os.environ.get("ETALE_PACKAGES", ROOT / "target"))

CUBIC = "x^3+31*x^2+43*x+77"

# Prints "23 59".
MAIN_JOB = f"import etale; R = etale.Order('{CUBIC}'); print(len(R.weak_classes()), len(R.ideal_classes()))"

# Its overorders take far longer than any test waits.
ENDLESS = "x^16+2^64"

# A product of two primes that a short search does not find.
P, Q = 10**39 + 3, 10**40 + 121


def run(*command: str | Path, cwd: Path | None = None, **environment: str) -> str:
    """What a command prints. It must succeed."""
    done = subprocess.run(
        command, cwd=cwd, env={**os.environ, **environment}, capture_output=True, text=True, timeout=1200, check=False
    )
    assert done.returncode == 0, f"{command}: status {done.returncode}\n{done.stdout}{done.stderr}"
    return done.stdout.strip()


def python(code: str, **environment: str) -> str:
    """What a program prints in a fresh interpreter."""
    return run(sys.executable, "-c", code, **environment)


def only(folder: str, pattern: str) -> Path:
    """The one file that a make target left."""
    found = list((PACKAGES / folder).glob(pattern))
    assert len(found) == 1, f"{PACKAGES / folder} should hold one {pattern}: run `make test-python`"
    return found[0]


def check_page(page: str, language: str, translate: Callable[[str], str] = str, **names: object) -> int:
    """Runs the blocks of one language in a page of the manual as one session. Returns the number of examples."""
    text = (ROOT / page).read_text(encoding="utf-8")
    session = "\n".join(re.findall(rf"^```{language}\n(.*?)^```$", text, flags=re.MULTILINE | re.DOTALL))
    test = doctest.DocTestParser().get_doctest(re.sub(r"(?m)^sage: ", ">>> ", session), names, page, page, 0)
    for example in test.examples:
        example.source = translate(example.source)
    report: list[str] = []
    results = doctest.DocTestRunner(optionflags=doctest.ELLIPSIS).run(test, out=report.append)
    assert results.failed == 0, "".join(report)
    return results.attempted
