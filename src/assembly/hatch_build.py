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
        lib.mkdir(exist_ok=True)
        files = {file.name: file for file in (jar, *(root / "conf" / name for name in SETTINGS))}
        # The one library of Spark's that a single run needs.
        files["commons-math3.jar"] = max(root.glob("target/spark-*/jars/commons-math3-*.jar"))
        for name, file in files.items():
            # The JVM of an editable install may have the earlier one open.
            Path(shutil.copy(file, lib / f"{name}.new")).replace(lib / name)


def build(root: Path) -> None:
    maven = shutil.which("mvn")
    if maven is None:
        raise SystemExit("qsweep: cannot find mvn. Install Maven, or install qsweep from a wheel.")
    command = [maven, "-B", "-q", "-Dmaven.test.skip", "-Dassembly.skipAssembly", "package"]
    if subprocess.run(command, cwd=root, check=False).returncode:
        raise SystemExit("qsweep: the engine's build failed. It needs a JDK, 17 or newer.")
