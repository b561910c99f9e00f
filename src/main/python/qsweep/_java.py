"""Finds Java, and says how it is started."""

import os
import re
import shutil
import subprocess
from functools import partial
from pathlib import Path
from typing import Any

from qsweep._errors import EngineError, folder_of

LIB = Path(__file__).absolute().parent / "lib"
_FIX = "Install Java 17 or newer, and put it on PATH or in JAVA_HOME."
_VARIABLES = ("QSWEEP_JAVA_OPTS", "JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS")


def command() -> list[str]:
    """That of the engine, with the options of submit/java.sh."""
    home = os.environ.get("JAVA_HOME")
    wanted = os.path.join(home, "bin", "java") if home else "java"
    java = shutil.which(wanted)
    if java is None:
        raise EngineError(f"cannot find {wanted}. {_FIX}")
    options = [f"@{LIB / 'jvm.options'}", f"@{LIB / 'start-up.options'}"]
    options += [f"-Dlog4j2.configurationFile={(LIB / 'log4j2.properties').as_uri()}"]
    options += ["-Duser.language=en", "-Duser.country=US", "-XX:+DisplayVMOutputToStderr"]
    # Java refuses a second collector, and a first heap above the largest.
    chosen = " ".join(os.environ.get(name, "") for name in _VARIABLES)
    if not re.search(r"-XX:\+Use(Serial|Parallel|G1|Z|Shenandoah|Epsilon)GC", chosen):
        options += ["-XX:+UseParallelGC", "-XX:NewRatio=4"]
    if not re.search("-Xmx|MaxHeapSize", chosen):
        options += ["-Xms256m"]
    # Java opens a jar only when it must, so Spark's cost a single run nothing.
    path = [LIB / "qsweep.jar", LIB / "commons-math3.jar"]
    path += [spark / "jars" / "*"] if (spark := folder_of("pyspark")) else []
    options += ["-cp", os.pathsep.join(map(str, path)), *os.environ.get(_VARIABLES[0], "").split()]
    return [os.path.abspath(java), *options, "io.qsweep.bridge.Server", str(os.getpid())]


def complaint(started: list[str]) -> str | None:
    """Why this command cannot start the engine, if it cannot."""
    both: dict[str, Any] = {"stdout": subprocess.PIPE, "stderr": subprocess.STDOUT, "input": ""}
    run = partial(subprocess.run, **both, errors="replace", check=False)
    version = re.search(r'version "(?:1\.)?(\d+)', run([started[0], "-version"]).stdout)
    if version and int(version[1]) < 17:
        return f"{started[0]} is Java {version[1]}. {_FIX}"
    again = run(started)
    if again.returncode == 0 and not again.stdout:
        return None
    said = " ".join(again.stdout.split())[:500]
    return f"{started[0]} did not start the engine. Check it and QSWEEP_JAVA_OPTS. It said: {said}"
