"""pip installs from the source package and from a git URL. It compiles the crate unless ETALE_BUILD is set."""

import shutil
import sys
from pathlib import Path

from support import MAIN_JOB, ROOT, only, run


def check_install(requirement: str | Path, folder: Path) -> None:
    site = folder / "site"
    run(sys.executable, "-m", "pip", "install", "--no-deps", "--no-compile", "--target", site, requirement, cwd=folder)
    program = f"{MAIN_JOB}; print(etale.library_path())"
    assert run(sys.executable, "-c", program, cwd=folder, PYTHONPATH=str(site)).startswith(f"23 59\n{site}")
    assert run(site / "bin/etale", "--version", PYTHONPATH=str(site)).startswith("etale ")


def test_the_source_package(tmp_path: Path) -> None:
    check_install(only("sdist", "*.tar.gz"), tmp_path)


def test_a_git_url(tmp_path: Path) -> None:
    repository = shutil.copytree(ROOT, tmp_path / "etale", ignore=shutil.ignore_patterns("target", ".git"))
    identity = ("-c", "user.name=test", "-c", "user.email=test@localhost", "-c", "commit.gpgsign=false")
    run("git", "init", "--quiet", cwd=repository)
    run("git", "add", ".", cwd=repository)
    run("git", *identity, "commit", "--quiet", "--message", "etale", cwd=repository)
    check_install(f"git+file://{repository}", tmp_path)
