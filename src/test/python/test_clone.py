"""Follows the README and the tutorials, block by block, in a fresh clone of the last commit."""

import os
import re
import subprocess
import sys
from pathlib import Path

import pytest

from support import ROOT, script

# This would start all the tests again, and .ci/run has just run it.
TEST_COMMAND = "mvn verify"
TUTORIALS = sorted(page.name for page in ROOT.glob("docs/tutorial-*.md"))


@pytest.fixture(scope="module")
def clone(tmp_path_factory):
    folder = tmp_path_factory.mktemp("manual") / "clone"
    subprocess.run(["git", "clone", "-q", ROOT, folder], check=True)
    return folder


def shell(commands, clone, **variables):
    path = f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}"
    done = subprocess.run(
        ["bash", "-euc", commands],
        capture_output=True,
        text=True,
        cwd=clone,
        env={**os.environ, "PATH": path, **variables},
        check=False,
    )
    assert done.returncode == 0, done.stderr
    return done.stdout


def follow(page, clone):
    """Returns what the page's last block of Python prints."""
    text, site = (clone / page).read_text(), str(clone.parent / "site")
    printed = python = ""
    for prose, kind, block in re.findall(r"(?s)(.*?)```(\w*)\n(.*?)```", text):
        for install in re.findall(r"`(pip install [^`]+)`", prose):
            # Its dependencies are here already. To pip, 0 turns the isolation off.
            offline = {"PIP_NO_INDEX": "1", "PIP_NO_DEPS": "1", "PIP_NO_BUILD_ISOLATION": "0"}
            shell(install, clone, PIP_TARGET=site, **offline)
        if kind == "yaml":
            (clone / re.search(r"Save this as `(.+?)`", prose)[1]).write_text(block)
        elif kind == "sh":
            printed = shell(block.replace(f"{TEST_COMMAND}\n", ""), clone)
        elif kind == "text":
            lines = [line.split() for line in printed.splitlines()]
            assert all(line.split() in lines for line in block.splitlines()), printed
        else:
            assert kind == "python"
            python = script(block, cwd=clone, PYTHONPATH=site)
    for named in re.findall(r"`(results/[^`]+)`", text):
        assert (clone / named).is_file()
    return python


def assert_drawn(page):
    """The report has the figure that was asked for."""
    (figure,) = re.findall(r'href="([^"]+\.pdf)"', page.read_text())
    assert page.with_name(figure).read_bytes().startswith(b"%PDF")


def test_the_readme(clone):
    assert f"\n{TEST_COMMAND}\n" in (clone / "README.md").read_text()
    assert re.search(r"(?m)^mvn( -\w+)* verify ", (clone / ".ci/run").read_text())
    error, cause = follow("README.md", clone).split()
    assert float(error) < 0.01
    assert cause in ("shots", "modes")
    assert_drawn(clone / "results/paper/report/index.html")


@pytest.mark.parametrize("tutorial", TUTORIALS)
def test_a_tutorial_ends_in_a_figure_from_the_shell_and_from_python(tutorial, clone):
    page = f"docs/{tutorial}"
    assert_drawn(Path(follow(page, clone).splitlines()[-1]))
    folder = re.search(r"qsweep report (\S+)", (clone / page).read_text())[1]
    assert_drawn(clone / folder / "report/index.html")
