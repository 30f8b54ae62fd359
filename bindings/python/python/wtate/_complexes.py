"""How a complex is shown. The class that gives its terms and maps is in `_objects`."""

from __future__ import annotations

from collections import Counter

from . import _native
from ._boxes import BoxTable
from ._display import Formula, commas, direct_sum, shifted
from ._values import Value


class Terms(Value[_native.Complex]):
    """The indices of a complex, and the name of each term."""

    _names: dict[int, Formula] | None = None

    @property
    def indices(self) -> range:
        """The indices outside which it is 0."""
        lowest, highest = self._handle.ends()
        return range(lowest, highest + 1)

    def _name(self, i: int) -> Formula:
        if self._names is not None:
            return self._names.get(i, direct_sum([]))
        return direct_sum(shifted("S", commas(-part for part in own)) for own in self._handle.degrees(i))

    def __repr__(self) -> str:
        names = [self._name(i).text for i in self.indices]
        labels = [str(i).ljust(len(name)) for i, name in zip(self.indices, names, strict=True)]
        names = [name.ljust(len(label)) for name, label in zip(names, labels, strict=True)]
        return " <-- ".join(names).rstrip() + "\n" + "     ".join(labels).rstrip()

    def _repr_latex_(self) -> str:
        return "$" + r" \longleftarrow ".join(rf"\underset{{{i}}}{{{self._name(i).latex}}}" for i in self.indices) + "$"


def beilinson_names(window: BoxTable) -> dict[int, Formula]:
    """The terms of Beilinson's monad: h^i(F(−a)) copies of Ω^a(a), at the index |a| − i."""
    terms: dict[int, Counter[Formula]] = {}
    for twist, numbers in window.h.items():
        a = commas(-j for j in twist)
        bundle = Formula(f"Omega^({a})({a})", rf"\Omega^{{{a}}}({a})") if any(twist) else Formula("O", r"\mathcal{O}")
        for i, h in enumerate(numbers):
            if h:
                terms.setdefault(-sum(twist) - i, Counter())[bundle] += h
    return {i: direct_sum(bundles) for i, bundles in terms.items()}
