"""The part of a wheel that is not Python source: the library, the command, the header for cffi and the licences.

The crate is compiled, unless ETALE_BUILD names a folder that holds its build.
"""

import json
import os
import runpy
import shutil
import sys
import sysconfig
import tempfile
from pathlib import Path
from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface

# hatchling loads this file by its path.
sys.path.insert(0, str(Path(__file__).parent))

import notices
from bundle import BundleError, bundle


def _build() -> Path:
    """The folder with the library and the command."""
    if os.environ.get("ETALE_BUILD"):
        return Path(os.environ["ETALE_BUILD"])
    if not shutil.which(os.environ.get("CARGO", "cargo")):
        raise BundleError("etale needs cargo to build from its source: install Rust from https://rustup.rs, or use a wheel")
    messages = notices.cargo("build", "--release", "--message-format", "json-render-diagnostics").splitlines()
    [command] = filter(None, (json.loads(message).get("executable") for message in messages))
    return Path(command).parent


class Hook(BuildHookInterface[Any]):
    """Adds the native files."""

    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        """Runs before the wheel is written."""
        if version == "editable":
            # The package finds the build of its checkout.
            _build()
            return
        self._folder = tempfile.TemporaryDirectory()
        stage = Path(self._folder.name)
        notices.write(stage / "licenses", bundle(_build(), stage / "_native"))

        reader = runpy.run_path(str(notices.ROOT / "bindings/python/src/etale/_header.py"))
        ffi = reader["declarations"](notices.ROOT / "include/etale.h")
        ffi.set_source("etale._declarations", None)
        ffi.emit_python_code(str(stage / "_declarations.py"))

        included = build_data["force_include"]
        included.update({str(stage / name): f"etale/{name}" for name in ("_native", "_declarations.py")})
        # pyproject.toml brings the licences of the source.
        for path in (stage / "licenses").glob("*.txt"):
            included[str(path)] = f"etale-{self.metadata.version}.dist-info/licenses/{path.name}"
        # No file is an extension module, so one wheel serves every Python.
        build_data["tag"] = "py3-none-" + sysconfig.get_platform().replace("-", "_").replace(".", "_")
        build_data["pure_python"] = False
