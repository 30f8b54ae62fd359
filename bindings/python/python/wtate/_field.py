"""The ways to name a field."""

import operator
from typing import Any, SupportsIndex

from . import _foreign


def field_name(field: SupportsIndex | str) -> str:
    """A name that the library reads, for a prime, a name such as "QQ", "ZZ/101" or "GF(9)", or a field of Sage."""
    if _foreign.system(field) == "sage" and hasattr(field, "characteristic"):
        base: Any = field
        return _foreign.sage_field(base).name
    return field if isinstance(field, str) else str(operator.index(field))
