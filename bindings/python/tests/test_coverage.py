"""The package covers the header, under the test that all bindings share."""

import ast
import re
from pathlib import Path

import etale
from support import ROOT, run


def test_each_function_is_bound_or_left_out(tmp_path: Path) -> None:
    sources = [path for path in Path(etale.__file__).parent.rglob("*.py") if path.name != "_declarations.py"]
    nodes = [node for path in sources for node in ast.walk(ast.parse(path.read_text(encoding="utf-8")))]
    names = {node.attr for node in nodes if isinstance(node, ast.Attribute)}
    names |= {node.value for node in nodes if isinstance(node, ast.Constant) and isinstance(node.value, str)}
    types = {"etale_numbers", "etale_options", "etale_progress"}
    bound = {name for name in names if re.fullmatch(r"etale_\w+", name)} - types
    (tmp_path / "bound").write_text("\n".join(sorted(bound)))
    script, left_out = ROOT / "bindings/coverage.sh", ROOT / "bindings/python/left-out.txt"
    run("bash", "-c", '"$0" "$1" <"$2"', script, left_out, tmp_path / "bound")
