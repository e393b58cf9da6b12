"""No modules of the package import each other: not for annotations, inside a function, or by name either."""

import ast
from collections.abc import Iterator
from graphlib import CycleError, TopologicalSorter
from importlib.util import resolve_name
from pathlib import Path

import pytest

import etale


def mentions(source: str, package: str) -> Iterator[str]:
    """What a module imports, and each text in it, which it may hand to importlib."""
    for node in ast.walk(ast.parse(source)):
        if isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            module = resolve_name("." * node.level + (node.module or ""), package)
            yield from (module, *(f"{module}.{alias.name}" for alias in node.names))
        elif isinstance(node, ast.Constant) and isinstance(node.value, str) and node.value != "etale":
            yield node.value


def imports() -> dict[str, set[str]]:
    folder = Path(etale.__file__).parent
    graph = {}
    for path in folder.rglob("*.py"):
        package = ".".join(path.parent.relative_to(folder.parent).parts)
        module = package if path.stem == "__init__" else f"{package}.{path.stem}"
        graph[module] = set(mentions(path.read_text(encoding="utf-8"), package)) - {module}
    return {module: names & graph.keys() for module, names in graph.items()}


def test_there_is_no_circle() -> None:
    TopologicalSorter(imports()).prepare()


def test_a_planted_circle_is_found() -> None:
    graph = imports()
    assert "etale._foreign.from_sage" in graph["etale._foreign"]
    graph["etale._errors"].add("etale._objects")
    with pytest.raises(CycleError):
        TopologicalSorter(graph).prepare()
