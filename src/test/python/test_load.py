import pickle
import shutil
import zlib

import numpy as np
import pandas as pd
import pyarrow.fs
import pytest

import qsweep
from support import ROOT, assert_as_in_sql, script

STORED = ROOT / "src/test/resources"


@pytest.fixture
def folder(tmp_path):
    return shutil.copytree(STORED / "format-2", tmp_path / "results")


def part(folder, table):
    return next((folder / table).iterdir())


def add_manifest(folder, change):
    lines = max((folder / "state/manifests").iterdir(), key=lambda f: f.stat().st_size).read_text()
    body = "".join(f"{line}\n" for line in change(lines.splitlines()[:-1]))
    whole = f"{body}end {zlib.crc32(body.encode())}\n"
    (folder / "state/manifests/000009-0000000000000000-2").write_text(whole)
    return folder / "state/manifests/000009-0000000000000000-2"


@pytest.mark.parametrize("version", [1, 2])
def test_a_released_folder_is_read_whole_with_its_journal(version, tmp_path):
    assert_as_in_sql(shutil.copytree(STORED / f"format-{version}", tmp_path / "results"))


def test_it_needs_no_java_and_no_extra():
    code = """
import subprocess, sys
sys.modules["pyspark"] = sys.modules["qiskit"] = subprocess.Popen = None
import qsweep
tables = qsweep.load(sys.argv[1])
print(sum(len(tables.run(each).fields) for each in tables.runs.run_id))
"""
    assert script(code, STORED / "format-2", JAVA_HOME="/nowhere") == "14\n"


def test_derived_tables_say_that_they_lack_the_journals_runs(folder):
    with pytest.warns(qsweep.QsweepWarning, match="summary lacks 5 runs"):
        assert len(qsweep.load(folder).summary) == 9


def test_a_journal_that_is_cut_short_gives_its_whole_runs(folder):
    file = max((folder / "state/journal").iterdir())
    file.write_bytes(file.read_bytes()[:-1])
    assert len(qsweep.load(folder).runs) == 13


def test_a_run_that_the_journal_has_twice_counts_once(folder):
    file = max((folder / "state/journal").iterdir())
    shutil.copy(file, file.with_name("000003-0-0.runs"))
    tables = qsweep.load(folder)
    assert (len(tables.runs), len(tables.fields)) == (14, 42)


def test_only_the_files_of_the_highest_whole_manifest_count(folder):
    shutil.copy(part(folder, "runs"), folder / "runs/part-old.parquet")
    with pytest.raises(qsweep.InvalidInput, match=r"part-old\.parquet is not in the manifest"):
        qsweep.load(folder)
    manifest = add_manifest(folder, lambda lines: [*lines, "dead runs/part-old.parquet"])
    assert qsweep.load(folder).runs.run_id.is_unique
    manifest.write_text(manifest.read_text()[:-3])
    with pytest.raises(qsweep.InvalidInput, match="is not in the manifest"):
        qsweep.load(folder)


def test_a_manifest_cannot_name_a_file_elsewhere(folder):
    add_manifest(folder, lambda lines: [line.replace(" runs/", " ../runs/") for line in lines])
    assert len(qsweep.load(folder).runs) == 14


def test_version_one_can_have_a_file_in_staging(tmp_path):
    folder = shutil.copytree(STORED / "format-1", tmp_path / "results")
    (folder / "state/staging").mkdir()
    shutil.move(folder / "runs", folder / "state/staging")
    assert len(qsweep.load(folder).runs) == 7


def test_any_changed_bit_is_refused_where_the_manifest_has_checksums(folder):
    file = part(folder, "fields")
    sound = file.read_bytes()
    summed = f" {zlib.crc32(sound):08x}"
    add_manifest(folder, lambda lines: [line + summed * (" fields/" in line) for line in lines])
    assert len(qsweep.load(folder).fields) == 42
    for bit in np.random.default_rng(1).integers(8 * len(sound), size=30):
        changed = bytearray(sound)
        changed[bit // 8] ^= 1 << int(bit % 8)
        file.write_bytes(changed)
        with pytest.raises(qsweep.InvalidInput, match=rf"{file.name} does not match.*--repair"):
            len(qsweep.load(folder).fields)


def test_an_older_file_is_checked_by_its_pages(folder):
    file = part(folder, "fields")
    value = qsweep.load(folder).fields.solution[0][1].tobytes()
    file.write_bytes(file.read_bytes().replace(value, bytes(8), 1))
    with pytest.raises(qsweep.InvalidInput, match="is damaged"):
        len(qsweep.load(folder).fields)


def test_a_lost_file_is_refused_unless_it_can_be_derived(folder):
    part(folder, "summary").unlink()
    with pytest.warns(qsweep.QsweepWarning, match="summary has lost a file"):
        assert "14 ok" in qsweep.load(folder)._repr_html_()
    part(folder, "errors").unlink()
    with pytest.raises(qsweep.InvalidInput, match="is missing or cut short"):
        qsweep.load(folder)


def test_what_is_no_folder_of_ours_is_refused(folder, tmp_path):
    for other in (tmp_path, tmp_path / "missing", folder / "qsweep-format", "nothing://here"):
        with pytest.raises(qsweep.InvalidInput, match=r"holds no results|cannot read"):
            qsweep.load(other)
    with pytest.raises(qsweep.InvalidInput, match="has no run 'abc'"):
        qsweep.load(folder).run("abc")
    (folder / "qsweep-format").write_text("4\n")
    with pytest.raises(qsweep.InvalidInput, match="Upgrade qsweep"):
        qsweep.load(folder)


def test_tables_can_go_to_another_process(folder):
    assert len(pickle.loads(pickle.dumps(qsweep.load(folder))).runs) == 14


def test_a_uri_or_another_file_system_serves(folder):
    assert len(qsweep.load(folder.as_uri()).runs) == 14
    below = pyarrow.fs.SubTreeFileSystem(str(folder.parent), pyarrow.fs.LocalFileSystem())
    assert len(qsweep.load("results", below).runs) == 14


def test_a_report_draws_what_was_chosen(folder, tmp_path):
    tables = qsweep.load(folder)
    with pytest.raises(qsweep.InvalidInput, match="did you mean 'profile'"):
        tables.report(figures="profiles")
    runs = tables.runs.query("status == 'ok' and l1 > 0")
    run = tables.run(runs.run_id.iloc[0])
    where = f"run_id = '{run.row['run_id']}'"
    with pytest.warns(qsweep.QsweepWarning, match="no figure 'traces'"):
        page = tables.report(tmp_path / "é", where=where, figures=["profile", "traces"])
    assert page == str(tmp_path / "é/index.html")
    last = pd.read_csv(tmp_path / "é/profile-1.csv").query(f"curve == 't = {run.t[-1]:.4g}'")
    assert np.allclose(last.iloc[:, 3], run.fields[run.row["primary_field"]][-1], atol=1e-14)
    assert last.iloc[:, 4].abs().max() == pytest.approx(run.row["linf"])
