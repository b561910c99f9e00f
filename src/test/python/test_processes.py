import contextlib
import multiprocessing
import re
import shutil
import signal
import subprocess
import sys
import warnings
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import psutil
import pytest

import qsweep
from qsweep import _engine
from support import ENDLESS, ROOT, SMALL, script, wait_for
from test_optimizer import gradient_step

PACKAGE = Path(qsweep.__file__).parent


@pytest.fixture(autouse=True)
def no_idle_jvm():
    _engine.stop_idle()


def engines(parent=None):
    children = psutil.Process(parent).children()
    return [each for each in children if "io.qsweep.bridge.Server" in each.cmdline()]


def has_ended(process):
    try:
        return process.status() == psutil.STATUS_ZOMBIE
    except psutil.NoSuchProcess:
        return True


def answer(seed):
    optimizer = gradient_step if seed % 2 else "newton"
    run = qsweep.solve(**SMALL | {"optimizer": optimizer}, shots=10**5, seed=seed)
    return run.row["seed"], run.fields["u"].tolist()


def test_one_jvm_serves_call_after_call_and_opens_no_port():
    answer(0)
    (first,) = engines()
    with pytest.raises(qsweep.InvalidInput):
        qsweep.solve(equation="none", qubits=3)
    with pytest.raises(ZeroDivisionError):
        qsweep.solve(**SMALL | {"optimizer": lambda cost, x0: 1 / 0})
    answer(1)
    assert engines() == [first]
    assert first.net_connections() == []


def test_a_jvm_that_was_killed_while_idle_is_replaced_unseen():
    expected = answer(1)
    engines()[0].kill()
    assert answer(1) == expected


@pytest.mark.parametrize("caught", [EOFError, BaseException])
def test_one_that_is_killed_in_a_run_is_an_error_whatever_the_optimizer_catches(caught):
    def killer(cost, x0):
        engines()[0].kill()
        with contextlib.suppress(caught):
            while True:
                cost(x0)
        return x0

    with pytest.raises(qsweep.EngineError, match="JVM ended with status -9"):
        qsweep.solve(**SMALL | {"optimizer": killer})
    assert answer(2)[0] == 2


def forever(cost, x0):
    with contextlib.suppress(KeyboardInterrupt):
        while True:
            cost(x0)


@pytest.mark.parametrize("optimizer", ["powell", forever])
def test_ctrl_c_ends_the_run_and_the_next_call_works(optimizer, press_ctrl_c):
    expected = answer(3)
    (busy,) = engines()
    idle = busy.cpu_times().user
    press_ctrl_c(lambda: busy.cpu_times().user > idle + 0.5)
    # An optimizer that takes Ctrl-C between two calls has only failed to return a point.
    with pytest.raises((KeyboardInterrupt, qsweep.InvalidInput)) as caught:
        qsweep.solve(**ENDLESS | {"optimizer": optimizer})
    assert has_ended(busy) == (caught.type is KeyboardInterrupt)
    assert optimizer is forever or caught.type is KeyboardInterrupt
    assert answer(3) == expected


def test_threads_and_forked_workers_each_get_their_own_answers():
    seeds = range(24)
    expected = [answer(seed) for seed in seeds]
    with ThreadPoolExecutor(3) as threads:
        assert list(threads.map(answer, seeds)) == expected
    own = engines()
    with warnings.catch_warnings(action="ignore", category=DeprecationWarning):
        pool = multiprocessing.get_context("fork").Pool(2)
    with pool:
        meanwhile = pool.map_async(answer, seeds, chunksize=1)
        assert [answer(seed) for seed in seeds] == expected
        assert meanwhile.get() == expected
        theirs = [jvm for each in multiprocessing.active_children() for jvm in engines(each.pid)]
    assert theirs
    wait_for(lambda: all(map(has_ended, theirs)), 10)
    assert engines() == own


@pytest.mark.parametrize("ending", ["exit", "killed while idle", "killed in a run"])
def test_no_jvm_outlives_its_python(ending):
    code = f"""
import os, sys, qsweep
qsweep.solve(**{SMALL})
if os.fork() == 0:
    sys.stdout.close()
    sys.stdin.read()
    os._exit(0)
print(flush=True)
qsweep.solve(**{ENDLESS}) if "run" in sys.argv[1] else signal.sigwait([signal.SIGUSR1])
"""
    code = "import signal; signal.pthread_sigmask(signal.SIG_BLOCK, [signal.SIGUSR1])" + code
    streams = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE}
    with subprocess.Popen([sys.executable, "-c", code, ending], **streams) as python:
        python.stdout.readline()
        (jvm,) = engines(python.pid)
        idle = jvm.cpu_times().user
        wait_for(lambda: "run" not in ending or jvm.cpu_times().user > idle + 0.5)
        python.send_signal(signal.SIGUSR1 if ending == "exit" else signal.SIGKILL)
        # The forked child lives on meanwhile, and nobody has reaped its parent.
        assert wait_for(lambda: has_ended(jvm), 10)


def fake_java(folder, version):
    java = folder / "bin/java"
    java.parent.mkdir()
    java.write_text(f"#!/bin/sh\necho 'openjdk version \"{version}\"' >&2\n[ $1 = -version ]\n")
    java.chmod(0o755)


@pytest.mark.parametrize(
    ("version", "message"),
    [(None, "cannot find"), ("1.8.0_392", "is Java 8"), ("11.0.21", "is Java 11")],
)
def test_a_missing_or_old_java_says_what_to_install(version, message, tmp_path, monkeypatch):
    monkeypatch.setenv("JAVA_HOME", str(tmp_path))
    if version:
        fake_java(tmp_path, version)
    with pytest.raises(qsweep.EngineError, match=f"{message}.* Install Java 17"):
        answer(0)


@pytest.mark.parametrize("option", ["-Xmx1k", "nonsense", "-Xlog:class+load"])
def test_bad_options_for_java_are_named(option, monkeypatch):
    monkeypatch.setenv("QSWEEP_JAVA_OPTS", option)
    with pytest.raises(qsweep.EngineError, match=r"QSWEEP_JAVA_OPTS\. It said: \S"):
        answer(0)


def test_a_users_collector_and_heap_replace_ours(monkeypatch):
    monkeypatch.setenv("QSWEEP_JAVA_OPTS", "-XX:+UseSerialGC -Xmx64m")
    with pytest.warns(qsweep.QsweepWarning, match="ran out of memory"):
        run = qsweep.solve(equation="advection", method="classical", qubits=21, final_time=1e-7)
    assert (len(run.t), len(run.x), run.fields, len(run.errors)) == (0, 0, {}, 0)
    assert "failed" in run._repr_html_()
    assert answer(0)[0] == 0


@pytest.mark.parametrize(
    ("package", "call"),
    [
        ("pyspark", lambda: qsweep.sweep({"grid": SMALL})),
        ("qiskit", lambda: qsweep.circuits(**SMALL)),
        ("qiskit", lambda: qsweep.solve(**SMALL, shots=1, sampler=object())),
    ],
)
def test_a_call_that_lacks_an_extra_says_how_to_install_it(package, call, monkeypatch):
    monkeypatch.setitem(sys.modules, package, None)
    with pytest.raises(ImportError, match=f"pip install {package}"):
        call()
    assert answer(0)[0] == 0


def test_a_jvm_that_started_without_pyspark_does_not_sweep(monkeypatch, tmp_path):
    with monkeypatch.context() as without:
        without.setitem(sys.modules, "pyspark", None)
        answer(0)
    (tmp_path / "other").touch()
    with pytest.raises(qsweep.InvalidInput, match="is no qsweep results folder"):
        qsweep.sweep({"grid": SMALL}, tmp_path)


def test_an_axis_added_to_the_engine_needs_no_python(tmp_path):
    page = (ROOT / "docs/architecture.md").read_text()
    example = re.search(r"(?s)```java\n(public static final Axis<.*?)```", page)[1]
    axes = (ROOT / "src/main/java/io/qsweep/solver/Axes.java").read_text()
    source = tmp_path / "Axes.java"
    source.write_text(axes.replace("private Axes() {}", example + "private Axes() {}"))
    jar = shutil.copytree(PACKAGE, tmp_path / "qsweep") / "lib/qsweep.jar"
    subprocess.run(["javac", "-cp", jar, "-d", tmp_path, source], check=True)
    subprocess.run(["jar", "uf", jar, "-C", tmp_path, "io"], check=True)
    code = """
import qsweep
settings = dict(equation="wave", qubits=5, optimizer="newton")
tables = qsweep.sweep({"grid": {**settings, "damping": [1, 2]}})
print(qsweep.solve(**settings, damping=0.5).row["damping"], sorted(tables.summary.damping))
print("<th>damping</th>" in tables._repr_html_())
"""
    assert script(code, cwd=tmp_path) == "0.5 [1.0, 2.0]\nTrue\n"
    with pytest.raises(qsweep.InvalidInput, match="unknown setting 'damping'"):
        qsweep.solve(**SMALL, damping=0.5)


def test_the_package_stays_thin():
    assert 0 < sum(len(file.read_text().splitlines()) for file in PACKAGE.rglob("*.py")) < 1500
