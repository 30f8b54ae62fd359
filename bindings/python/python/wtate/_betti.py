"""What `Module.betti` is asked, as the native layer reads it."""

from __future__ import annotations

import os
from dataclasses import dataclass, replace
from typing import Any, Literal, SupportsIndex

from . import _native
from ._errors import LimitError

BettiMethod = Literal["auto", "schreyer", "koszul"]


@dataclass(frozen=True)
class Question:
    length: SupportsIndex | None
    rows: SupportsIndex | None
    multigraded: bool
    checkpoint: str | os.PathLike[str] | None
    probable: bool
    method: BettiMethod = "auto"
    verify: bool = False
    plan: bool = False
    dispatcher: object = None

    def ask(self, module: _native.Module, client: Any = None) -> _native.Report:
        """The answer, with the blocks ranked on the cluster of `client` if there is one."""
        if client is None:
            return module.betti(self)
        from ._dispatch import Dispatcher  # Dask is optional.

        dispatcher = Dispatcher(client)
        try:
            return module.betti(replace(self, dispatcher=dispatcher))
        except LimitError:
            if dispatcher.error is None:
                raise
            raise dispatcher.error from None
        finally:
            dispatcher.close()
