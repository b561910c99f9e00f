"""What the package raises and warns of."""

import importlib.util
import inspect
import os
import warnings
from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import Any


class InvalidInput(ValueError):
    """Input that qsweep refuses. The message names the cause and the fix."""


class EngineError(RuntimeError):
    """Java is missing, has ended, or could not finish the work."""


class QsweepWarning(UserWarning):
    """A reason to doubt a setting or a result."""


def fault(reply: Mapping[str, Any]) -> Exception:
    return (InvalidInput if reply["invalid"] else EngineError)(reply["message"])


def warn(messages: Iterable[str]) -> None:
    """Warns at the caller's own line."""
    for message in messages:
        frame, level = inspect.currentframe(), 1
        while frame and frame.f_code.co_filename.startswith(os.path.dirname(__file__) + os.sep):
            frame, level = frame.f_back, level + 1
        warnings.warn(message, QsweepWarning, stacklevel=level)


def folder_of(package: str) -> Path | None:
    """Where a package is installed, found without importing it."""
    spec = importlib.util.find_spec(package)
    return Path(spec.origin).parent if spec and spec.origin else None


def require(package: str, purpose: str) -> None:
    if folder_of(package) is None:
        advice = f"Install it with: pip install {package}"
        raise ModuleNotFoundError(f"{purpose} needs {package}. {advice}", name=package)
