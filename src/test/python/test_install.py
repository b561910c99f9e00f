"""Installs the package as a user would, and uses it far from the checkout."""

import re
import shutil
import subprocess
import sys
from pathlib import Path

import nbclient
import nbformat
import pytest

from support import ROOT, script

USE = """
import qsweep, sys
assert qsweep.__file__.startswith(sys.argv[1])
settings = dict(equation="advection", qubits=5, optimizer="newton")
run = qsweep.solve(**settings)
qsweep.sweep({"grid": settings}, "résultats")
stored = qsweep.load("résultats").run(run.row["run_id"])
print(stored.row["status"], (stored.fields["u"] == run.fields["u"]).all())
"""


def pip(*words):
    offline = ["--quiet", "--no-index", "--no-deps", "--no-build-isolation", "--no-cache-dir"]
    subprocess.run([sys.executable, "-m", "pip", words[0], *offline, *words[1:]], check=True)


@pytest.mark.parametrize("source", ["wheel", "git"])
def test_it_works_with_only_java(source, tmp_path):
    if source == "wheel":
        pip("wheel", "--wheel-dir", tmp_path, ROOT)
    site = tmp_path / "my site"
    pip("install", "--target", site, next(tmp_path.glob("*.whl"), f"git+{ROOT.as_uri()}"))
    # There is no shell, and no Maven.
    tools = tmp_path / "bin"
    tools.mkdir()
    (tools / "java").symlink_to(Path(shutil.which("java")).resolve())
    bare = {"PATH": str(tools), "JAVA_HOME": "", "PYTHONPATH": str(site), "LC_ALL": "C"}
    assert script(USE, site, cwd=tmp_path, **bare) == "ok True\n"


def test_the_pages_examples_run(tmp_path):
    examples = re.findall(r"(?s)```python\n(.*?)```", (ROOT / "docs/python.md").read_text())
    assert script("\n".join(examples), cwd=tmp_path)


def test_the_notebook_runs_and_shows_a_run_the_progress_and_the_tables(tmp_path):
    notebook = nbformat.read(ROOT / "docs/python.ipynb", as_version=4)
    nbclient.NotebookClient(notebook, resources={"metadata": {"path": tmp_path}}).execute()
    outputs = [output for cell in notebook.cells for output in cell.get("outputs", [])]
    pages = [output.get("data", {}).get("text/html", "") for output in outputs]
    assert any("<svg" in page and "l1_mean" in page for page in pages)
    assert any("<th>order</th>" in page for page in pages)
    texts = [output.get("data", {}).get("text/plain", "") for output in outputs]
    (progress,) = [text for text in texts if "to run" in text]
    assert re.fullmatch(r"[^\r\033[]*\[#+\] (\d+)/\1 runs[^\r\033[]*", progress)
