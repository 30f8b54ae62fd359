"""Cohomology of coherent sheaves on weighted projective stacks and varieties.

>>> curve = Ring([1, 1, 2], names="x y z").quotient("x^4 + y^4 + z^2")
>>> curve.cohomology(-2, 2).h[1]
(4, 2, 1, 0, 0)
"""

from typing import Any as _Any

from . import _native, exterior
from ._boxes import BoxTable, Region
from ._description import Description
from ._errors import (
    Error,
    FalseAssertionError,
    InputError,
    InternalError,
    LimitError,
    SkippedStatementWarning,
    TimeLimitError,
)
from ._family import Family, describe_all
from ._limits import limits
from ._linear import kernel, rank
from ._objects import Complex, Ideal, Map, Module, Polynomial, Ring, RingMap, Sheaf, SheafMap, Variety
from ._reading import parse, read
from ._results import Betti, BettiPlan, Hodge, Result, Table
from ._scripts import Output, run
from ._session import Session
from ._sweep import Outcome, sweep
from ._tate import TateBox, TateResolution
from ._toric import Divisor, ToricVariety, configuration

__version__: str = _native.VERSION

__all__ = [
    "Betti",
    "BettiPlan",
    "BoxTable",
    "Complex",
    "Description",
    "Divisor",
    "Error",
    "FalseAssertionError",
    "Family",
    "Hodge",
    "Ideal",
    "InputError",
    "InternalError",
    "LimitError",
    "Map",
    "Module",
    "Outcome",
    "Output",
    "Polynomial",
    "Region",
    "Result",
    "Ring",
    "RingMap",
    "Session",
    "Sheaf",
    "SheafMap",
    "SkippedStatementWarning",
    "Table",
    "TateBox",
    "TateResolution",
    "TimeLimitError",
    "ToricVariety",
    "Variety",
    "configuration",
    "describe_all",
    "exterior",
    "kernel",
    "limits",
    "parse",
    "rank",
    "read",
    "run",
    "sweep",
]


def load_ipython_extension(shell: _Any) -> None:
    """What `%load_ext wtate` calls. It adds the magics `%%wtate` and `%wtate`."""
    from ._notebook import Magics  # IPython is optional.

    shell.register_magics(Magics)


# Tracebacks and pickled exceptions then name these by their public paths.
for _name in set(__all__) - {"exterior"}:
    globals()[_name].__module__ = __name__
del _name
