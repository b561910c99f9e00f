"""Puts the engine into the Python package, and builds it first if need be."""

import shutil
import subprocess
from pathlib import Path
from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface

SOURCES = ("pom.xml", "src/main/java/**/*", "src/main/resources/**/*", "jobs/queries/*")
SETTINGS = ("jvm.options", "start-up.options", "log4j2.properties")


class EngineHook(BuildHookInterface[Any]):
    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        root = Path(self.root)
        jar = root / "target/qsweep.jar"
        changed = max(file.stat().st_mtime for each in SOURCES for file in root.glob(each))
        if not jar.exists() or jar.stat().st_mtime < changed:
            build(root)
        lib = root / "src/main/python/qsweep/lib"
        shutil.rmtree(lib, ignore_errors=True)
        lib.mkdir()
        for file in (jar, *(root / "conf" / name for name in SETTINGS)):
            shutil.copy(file, lib)
        # The one library of Spark's that a single run needs.
        math = max(root.glob("target/spark-*/jars/commons-math3-*.jar"))
        shutil.copy(math, lib / "commons-math3.jar")


def build(root: Path) -> None:
    maven = shutil.which("mvn")
    if maven is None:
        raise SystemExit("qsweep: cannot find mvn. Install Maven, or install qsweep from a wheel.")
    command = [maven, "-B", "-q", "-Dmaven.test.skip", "-Dassembly.skipAssembly", "package"]
    if subprocess.run(command, cwd=root, check=False).returncode:
        raise SystemExit("qsweep: the engine's build failed. It needs a JDK, 17 or newer.")
