"""Solves PDEs by a variational quantum algorithm, one run or a grid of runs at a time.

This is a thin client. Names, defaults, checks and messages come from the engine, in Java.
"""

from qsweep._callbacks import Cost
from qsweep._errors import EngineError, InvalidInput, QsweepWarning
from qsweep._run import Run
from qsweep._solve import Term, circuits, solve
from qsweep._sweep import sweep
from qsweep._tables import Tables, load

__all__ = ["Cost", "Run", "Tables", "Term", "circuits", "load", "solve", "sweep"]
__all__ += ["EngineError", "InvalidInput", "QsweepWarning"]
