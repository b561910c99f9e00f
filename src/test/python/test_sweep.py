import multiprocessing
import shutil
import subprocess
import warnings

import numpy as np
import pandas as pd
import pytest
from pyspark.sql import SparkSession
from qiskit.circuit.library import real_amplitudes
from qiskit_aer.primitives import SamplerV2

import qsweep
from support import ENDLESS, ROOT, SMALL, assert_as_in_sql, job_of_every_basis, without_seconds

GRID = {"equation": "wave", "qubits": range(5, 7), "method": ["classical", "ideal"]}


def build(folder, text=None):
    source, classes, jar = ROOT / "docs/example-optimizer", folder / "classes", folder / "mine.jar"
    java = folder / "CoordinateSearch.java"
    java.write_text(text or (source / java.name).read_text())
    subprocess.run(["javac", "-cp", ROOT / "target/qsweep.jar", "-d", classes, java], check=True)
    subprocess.run(["jar", "cf", jar, "-C", classes, ".", "-C", source, "META-INF"], check=True)
    return jar


@pytest.fixture(scope="module")
def plug_in(tmp_path_factory):
    return build(tmp_path_factory.mktemp("plug-in"))


def finished_runs(folder):
    return len(qsweep.load(folder).runs) if (folder / "state/journal").exists() else 0


def test_every_basis_is_read_from_an_interrupted_sweep_and_from_its_tables(tmp_path, press_ctrl_c):
    job, folder = job_of_every_basis(), tmp_path / "out"
    press_ctrl_c(lambda: finished_runs(folder) == 66)
    with pytest.raises(KeyboardInterrupt):
        qsweep.sweep(job | {"grids": [*job["grids"], ENDLESS]}, folder)
    journal = qsweep.load(folder)
    assert not (folder / "runs").exists()
    tables = qsweep.sweep(job, folder)
    lines = ["fourier", "sine", "cosine", "quarter-sine", "quarter-cosine"]
    planes = [f"{x}*{y}" for x in lines for y in lines]
    assert assert_as_in_sql(folder) == {"grid", "grid*grid", *lines, *planes}
    for run_id in tables.runs.run_id:
        before, after = journal.run(run_id), tables.run(run_id)
        assert before.row == after.row
        np.testing.assert_equal(
            *((run.t, run.x, run.y, run.fields, run.parameters) for run in (before, after))
        )
    assert tables.runs.seed.max() == 2**63 - 1
    assert len(tables.traces) > 0
    pd.testing.assert_frame_equal(journal.traces, tables.traces)
    order = ["run_id", "step", "name"]
    assert set(tables.observables.name) == {"mass", "none", "größe"}
    pd.testing.assert_frame_equal(
        *(each.observables.sort_values(order, ignore_index=True) for each in (journal, tables))
    )


def test_a_stored_run_is_the_one_that_solve_gives(tmp_path, monkeypatch, plug_in, capsys):
    monkeypatch.chdir(tmp_path)
    widths = [real_amplitudes(qubits, reps=3) for qubits in (2, 3)]
    on_circuit = {"equation": SMALL["equation"], "optimizer": "lbfgs", "final_time": 1 / 8}
    own = SMALL | {"optimizer": {"name": "coordinate-search", "label": "<b>mine</b>"}}
    search = SMALL | {"find": {"least": "shots", "between": [10, 1e6], "error": 0.2}}
    grids = [on_circuit | {"ansatz": widths, "qubits": np.arange(2, 4)}, own, search]
    tables = qsweep.sweep({"name": "é 1%20", "trace": True, "grids": grids}, jars=plug_in)
    assert tables.folder == str(tmp_path / "results/é 1%20")
    assert f"[{'#' * 30}]" in capsys.readouterr().err
    assert tables.thresholds.axis.tolist() == ["shots"]
    assert tables.summary.query("ansatz == 'RealAmplitudes'").series_id.nunique() == 1
    assert "&lt;b&gt;mine" in tables._repr_html_()
    for settings in (on_circuit | {"ansatz": widths[1], "qubits": 3}, own | {"jars": [plug_in]}):
        solved = qsweep.solve(**settings, trace=True)
        stored = tables.run(solved.row["run_id"])
        assert without_seconds(stored.row) == without_seconds(solved.row)
        np.testing.assert_equal(*((r.t, r.x, r.fields, r.parameters) for r in (stored, solved)))
        for name in ("errors", "trace"):
            frames = (getattr(run, name).astype(object) for run in (stored, solved))
            pd.testing.assert_frame_equal(*(f.where(f.notna(), None) for f in frames))


def test_a_plug_in_that_is_rebuilt_is_diagnosed_afresh(tmp_path):
    source = (ROOT / "docs/example-optimizer/CoordinateSearch.java").read_text()
    idle = source.replace("sweep < options.get(SWEEPS)", "sweep < 0")
    settings = SMALL | {"optimizer": "coordinate-search", "qubits": 6, "shots": 2}
    with warnings.catch_warnings(action="ignore", category=qsweep.QsweepWarning):
        rows = [qsweep.solve(**settings, jars=build(tmp_path, each)).row for each in (idle, source)]
    assert [row["limited_by"] for row in rows] == ["optimizer", "shots"]


def test_tables_stay_as_they_were_when_a_later_sweep_replaces_their_files(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    folder = shutil.copytree(ROOT / "src/test/resources/format-1", tmp_path / "old")
    before = qsweep.load("old")
    (tmp_path / "job.yaml").write_text("grid: {equation: wave, method: classical, qubits: 7}")
    assert len(qsweep.sweep("job.yaml", "old").runs) == 8
    assert not list(folder.glob("*/*.snappy.parquet"))
    assert len(before.runs) == 7


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"optimizer": lambda cost, x0: x0}, "Spark's executors.*plug-in jar"),
        ({"optimizer": ["newton", np.sin]}, "Spark's executors.*plug-in jar"),
        ({"sampler": SamplerV2()}, "Spark's executors"),
        ({"qbits": 3}, "^unknown key 'qbits'"),
        ({"qubits": range(0)}, "is empty"),
        ({"equation": [{"fields": {"u": 1}}, {"fields": {"v": 1}}]}, "Give each a 'name'"),
        ({"ansatz": [real_amplitudes(5), real_amplitudes(5, reps=1)]}, "both have 5 qubits"),
    ],
)
def test_a_bad_job_is_refused_before_anything_is_written(change, message, tmp_path):
    with pytest.raises(qsweep.InvalidInput, match=message):
        qsweep.sweep({"grid": GRID | change}, tmp_path / "out")
    assert not (tmp_path / "out").exists()


def count_runs(folder):
    return len(qsweep.sweep({"grid": GRID | {"qubits": 5}}, folder).runs)


class TestOnTheCallersSession:
    @pytest.fixture(scope="class")
    @classmethod
    def spark(cls, tmp_path_factory):
        settings = {"spark.ui.enabled": "false", "spark.driver.host": "127.0.0.1"}
        settings["spark.sql.warehouse.dir"] = str(tmp_path_factory.mktemp("warehouse"))
        settings["spark.driver.extraJavaOptions"] = "-XX:TieredStopAtLevel=1"
        session = SparkSession.builder.master("local[2]").config(map=settings).getOrCreate()
        yield session
        session.stop()

    def test_it_runs_there_with_a_plug_in_and_leaves_it_running(self, spark, tmp_path, plug_in):
        spark.sparkContext.setJobGroup("mine", "a sweep")
        job = {"grids": [GRID, SMALL | {"optimizer": "coordinate-search"}]}
        tables = qsweep.sweep(job, tmp_path, jars=plug_in)
        assert tables.runs.status.tolist() == ["ok"] * 5
        assert spark.sparkContext.statusTracker().getJobIdsForGroup("mine")
        assert spark.read.parquet(str(tmp_path / "runs")).count() == 5
        with pytest.raises(qsweep.InvalidInput, match=r"^qubits must be"):
            qsweep.sweep({"grid": GRID | {"qubits": 1}}, tmp_path, spark=spark)

    def test_ctrl_c_ends_it_and_frees_the_folder(self, spark, tmp_path, press_ctrl_c):
        press_ctrl_c(lambda: finished_runs(tmp_path) == 4)
        with pytest.raises(KeyboardInterrupt):
            qsweep.sweep({"grids": [GRID, ENDLESS]}, tmp_path, spark=spark)
        assert len(qsweep.sweep({"grid": GRID}, tmp_path, spark=spark).summary) == 4

    def test_a_forked_worker_leaves_it_alone(self, spark, tmp_path):
        with warnings.catch_warnings(action="ignore", category=DeprecationWarning):
            pool = multiprocessing.get_context("fork").Pool(1)
        with pool:
            assert pool.map(count_runs, [tmp_path]) == [2]
        assert spark.range(3).count() == 3

    def test_what_is_no_session_is_refused(self, spark, tmp_path):
        with pytest.raises(qsweep.InvalidInput, match="takes a SparkSession"):
            qsweep.sweep({"grid": GRID}, tmp_path, spark=spark.sparkContext)
