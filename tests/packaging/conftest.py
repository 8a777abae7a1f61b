import shutil
import tempfile
from pathlib import Path

import pytest

from programs import BUILD, ROOT, shell


@pytest.fixture(scope="session")
def git_url(tmp_path_factory):
    """A repository with the working tree as its one commit."""
    copy = tmp_path_factory.mktemp("repository")
    for name in shell(
        "git", "ls-files", "--cached", "--others", "--exclude-standard", cwd=ROOT
    ).splitlines():
        if (ROOT / name).is_file():
            (copy / name).parent.mkdir(parents=True, exist_ok=True)
            shutil.copy(ROOT / name, copy / name)
    identity = ["-c", "user.name=test", "-c", "user.email=test@example.invalid"]
    for command in (
        ["init"],
        ["add", "."],
        [*identity, "commit", "--no-gpg-sign", "-m", "Snapshot"],
    ):
        shell("git", *command, cwd=copy)
    return copy.as_uri()


@pytest.fixture(scope="session")
def prefix(tmp_path_factory):
    """An installed tree that has been moved."""
    first = tmp_path_factory.mktemp("install")
    shell("cmake", "--install", BUILD, "--prefix", first / "before")
    return (first / "before").rename(first / "moved")


@pytest.fixture
def another_build():
    """A build directory beside the one under test, where ccache finds the same relative paths."""
    with tempfile.TemporaryDirectory(prefix="build-", dir=BUILD.parent) as directory:
        yield Path(directory)
