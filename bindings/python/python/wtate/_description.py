"""The description of a variety. Its numbers are read from the library's JSON."""

from __future__ import annotations

from fractions import Fraction
from typing import Any

from ._results import Result

Basket = tuple[tuple[int, tuple[int, ...], int], ...]


def facts(data: dict[str, Any]) -> dict[str, Any]:
    """The lines of a description as Python's values, from its JSON. What has no meaning for X is None."""
    degree, canonical, basket = data["degree"], data.get("canonical"), data.get("basket")
    return {
        "dimension": data["dimension"],
        "degree": None if degree is None else Fraction(*degree),
        "well_formed": data.get("well_formed"),
        "canonical": tuple(canonical) if isinstance(canonical, list) else canonical,
        "quasi_smooth": data.get("quasi_smooth"),
        "singular_locus": data.get("singular_locus"),
        "basket": None if basket is None else tuple((r, tuple(weights), count) for r, weights, count in basket),
        "strata": data.get("strata"),
        "singularities": data.get("singularities"),
        "kind": data.get("kind"),
        "hodge": tuple(map(tuple, data["hodge"])) if "hodge" in data else None,
        "tangent": tuple(data["tangent"]) if "tangent" in data else None,
    }


class Description(Result):
    """What a classification asks of a variety X. From `basket` on, its properties are None unless X is quasi-smooth.

    In the `partial` description of a stopped run, so is each property that it did not reach.
    """

    @property
    def general(self) -> bool:
        """Whether it is about the general member of a family, in characteristic 0."""
        return bool(self._data.get("general", False))

    @property
    def dimension(self) -> int:
        """The dimension n of X."""
        return int(self._data["dimension"])

    @property
    def degree(self) -> Fraction | None:
        """The degree A^n of A = O(1), in a weighted space or its quotient by a finite group."""
        degree: Fraction | None = facts(self._data)["degree"]
        return degree

    @property
    def well_formed(self) -> bool | None:
        """Whether the points with a stabiliser have codimension at least 2, both in the space and in X."""
        return self._data.get("well_formed")

    @property
    def canonical(self) -> int | tuple[int, ...] | None:
        """The k with ω_X = O(k), if one was found."""
        canonical: int | tuple[int, ...] | None = facts(self._data)["canonical"]
        return canonical

    @property
    def quasi_smooth(self) -> bool | None:
        """Whether X is smooth as a stack."""
        return self._data.get("quasi_smooth")

    @property
    def singular_locus(self) -> dict[str, Any] | None:
        """Where it is not: a `dimension`, a `degree`, and the `strata` that this meets."""
        locus: dict[str, Any] | None = self.to_dict().get("singular_locus")
        return locus

    @property
    def basket(self) -> Basket | None:
        """The triples (r, weights, count) of the isolated points of type 1/r(weights)."""
        basket: Basket | None = facts(self._data)["basket"]
        return basket

    @property
    def strata(self) -> list[dict[str, Any]] | None:
        """The other points with a stabiliser, by `dimension`, `components`, `degree` and transverse `type`."""
        strata: list[dict[str, Any]] | None = self.to_dict().get("strata")
        return strata

    @property
    def singularities(self) -> str | None:
        """The worst on the variety: "smooth", "terminal", "canonical" or "log terminal"."""
        return self._data.get("singularities")

    @property
    def kind(self) -> str | None:
        """One of "Fano", "Calabi-Yau" and "general type", if the canonical degree shows that."""
        return self._data.get("kind")

    @property
    def hodge(self) -> tuple[tuple[int, ...], ...] | None:
        """`hodge[p][q]` is h^q(Ω^p)."""
        rows: tuple[tuple[int, ...], ...] | None = facts(self._data)["hodge"]
        return rows

    @property
    def tangent(self) -> tuple[int, ...] | None:
        """h^0(T), …, h^n(T). For a general member it is None if that could not be decided."""
        numbers: tuple[int, ...] | None = facts(self._data)["tangent"]
        return numbers
