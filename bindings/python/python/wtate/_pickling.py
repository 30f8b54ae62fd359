"""Pickles that carry a version. Every pickle names `restore`, so that function never moves."""

from typing import Any, ClassVar

from ._errors import InputError

# Format 2 adds rings that are graded by Z^r, and fans, and format 3 adds torsion. Each value takes the least.
VERSION = 3


class Versioned:
    """A value that is pickled, compared and rebuilt through plain data."""

    _kinds: ClassVar[dict[str, type["Versioned"]]] = {}

    def __init_subclass__(cls, **options: Any) -> None:
        super().__init_subclass__(**options)
        Versioned._kinds.setdefault(cls.__name__, cls)

    def _version(self) -> int:
        return 1

    def _state(self) -> Any:
        raise NotImplementedError

    @classmethod
    def _from_state(cls, state: Any) -> "Versioned":
        raise NotImplementedError

    def __reduce__(self) -> tuple[Any, ...]:
        kind = next(base.__name__ for base in type(self).__mro__ if base.__module__.startswith("wtate"))
        return restore, (self._version(), kind, self._state())


def restore(version: int, kind: str, state: Any) -> Versioned:
    if version not in range(1, VERSION + 1):
        raise InputError(
            f"this pickle has format {version}, but this wtate reads the formats 1 to {VERSION}\nhelp: upgrade wtate"
        )
    return Versioned._kinds[kind]._from_state(state)
