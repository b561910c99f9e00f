"""A job's runs on Spark: in the caller's session, or in a JVM of our own."""

import json
import os
import sys
import threading
import time
from collections.abc import Mapping
from typing import TYPE_CHECKING, Any

from qsweep import _engine, _java, _settings
from qsweep._errors import InvalidInput, fault, require, warn
from qsweep._settings import Jars, StrPath
from qsweep._show import Progress
from qsweep._tables import Tables

if TYPE_CHECKING:
    from pyspark.sql import SparkSession

_SECONDS_BETWEEN_LOOKS = 0.1
_loaders: dict[Any, Any] = {}
_loading = threading.Lock()
_inherited: list[Any] = []  # Sessions that came by a fork, whose sockets are the parent's.


def sweep(
    job: Mapping[str, Any] | StrPath,
    out: StrPath | None = None,
    *,
    spark: "SparkSession | None" = None,
    jars: Jars = (),
    retry_failed: bool = False,
    recompute: bool = False,
) -> Tables:
    """Runs what a results folder lacks of a job, and returns the folder's tables.

    Args:
        job: A job file's path, its text, or its content as a dict. There, a grid's `equation`
            may be a definition, and its `ansatz` QuantumCircuits: those of one name are the
            widths of one ansatz.
        out: The folder: a path on this machine, or a URI. By default, `results/<name>`.
        spark: By default the active session, or else a local Spark that ends with the sweep.
        jars: Plug-ins with your own optimizers.
        retry_failed, recompute: Also run again what failed or was not diagnosed; or the whole job.
    """
    progress = Progress()
    parts = {"text": _settings.of_job(job)} if isinstance(job, Mapping) else _settings.of_file(job)
    parts["redo"] = "EVERYTHING" if recompute else "FAILED" if retry_failed else "NOTHING"
    others = {"out": out and os.fspath(out), "jars": _settings.of_jars(jars)}
    request = _engine.request({**parts, **others, "redraw": progress.redraws})
    require("pyspark", "sweep")
    if spark is None and (active := _active_session()) not in _inherited:
        spark = active
    if spark is None:
        reply = _engine.ask(_engine.SWEEP, request, lambda _, frame: progress(frame.content()))
    else:
        reply = _in_session(spark, request, progress)
    warn(reply["warnings"])
    return Tables(reply["folder"])


def _active_session() -> Any:
    sessions = getattr(sys.modules.get("pyspark.sql"), "SparkSession", None)
    return getattr(sessions, "_activeSession", None)


def _in_session(spark: Any, request: str, progress: Progress) -> Any:
    if "_jsparkSession" not in getattr(spark, "__dict__", ()) or spark in _inherited:
        raise InvalidInput(
            "spark takes a SparkSession of this process with a SparkContext, which Spark Connect"
            " does not offer. Give the cluster's own master, or leave spark out."
        )
    running = _loader(spark.sparkContext).loadClass("io.qsweep.bridge.SessionSweep").newInstance()
    try:
        running.start(spark._jsparkSession, request)
        while running.isRunning():
            time.sleep(_SECONDS_BETWEEN_LOOKS)
            progress(running.news())
    finally:
        running.cancel()
    progress(running.news())
    reply = json.loads(running.outcome())
    if "invalid" in reply:
        raise fault(reply)
    return reply


def _loader(context: Any) -> Any:
    """A running session may lack the jar. Hadoop keeps its classes, so a JVM gets one copy."""
    gateway, java = context._gateway, context._jvm.java
    with _loading:
        if gateway not in _loaders:
            urls = gateway.new_array(java.net.URL, 1)
            urls[0] = java.io.File(str(_java.LIB / "qsweep.jar")).toURI().toURL()
            parent = context._jvm.org.apache.spark.util.Utils.getContextOrSparkClassLoader()
            _loaders[gateway] = java.net.URLClassLoader(urls, parent)
        return _loaders[gateway]


if hasattr(os, "register_at_fork"):
    os.register_at_fork(after_in_child=lambda: _inherited.append(_active_session()))
