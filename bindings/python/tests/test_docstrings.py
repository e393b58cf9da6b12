"""Each public name has help, and each example in it runs."""

import doctest
import importlib
import inspect
import math
import pkgutil
from collections.abc import Iterator
from fractions import Fraction
from pathlib import Path

import pytest

import etale
from support import ROOT, check_page

PUBLIC = {name: getattr(etale, name) for name in etale.__all__}


def examples() -> Iterator[doctest.DocTest]:
    names = [f"etale.{module.name}" for module in pkgutil.iter_modules(etale.__path__)]
    for name in ["etale", *names]:
        found = doctest.DocTestFinder().find(
            importlib.import_module(name), globs={**PUBLIC, "Fraction": Fraction, "math": math}
        )
        yield from (test for test in found if test.examples)


@pytest.mark.parametrize("test", list(examples()), ids=lambda test: test.name)
def test_example(test: doctest.DocTest) -> None:
    report: list[str] = []
    assert doctest.DocTestRunner().run(test, out=report.append).failed == 0, "".join(report)


@pytest.mark.parametrize("page", sorted((ROOT / "docs/reference").glob("*.md")), ids=lambda page: page.stem)
def test_reference(page: Path) -> None:
    assert check_page(str(page), "pycon", **PUBLIC, Fraction=Fraction, math=math) > 0 or page.stem in (
        "index",
        "options",
    )


def test_sessions() -> None:
    results = doctest.testfile("sessions.txt", globs={**PUBLIC, "Fraction": Fraction, "math": math})
    assert results.failed == 0
    assert results.attempted > 200


def test_each_public_function_has_an_example() -> None:
    classes = [
        value for value in PUBLIC.values() if isinstance(value, type) and not issubclass(value, Exception | dict)
    ]
    methods = [
        getattr(cls, name)
        for cls in classes
        for name in dir(cls)
        # The tests of sage() need Sage.
        if not name.startswith("_") and name != "sage" and callable(getattr(cls, name))
    ]
    methods = [method for method in methods if method.__module__.startswith("etale")]
    assert len(methods) > 150
    functions = [value for value in PUBLIC.values() if inspect.isfunction(value)]
    assert [it.__qualname__ for it in classes + methods + functions if ">>>" not in (inspect.getdoc(it) or "")] == []
