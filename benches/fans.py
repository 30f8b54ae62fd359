"""Fans and forms on them, as source that wtate and Macaulay2 both read."""

from __future__ import annotations

import random
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import combinations, product
from math import gcd

from .source import Vector, braces, graded_map, monomial, sparse_form


@dataclass(frozen=True)
class Fan:
    """A complete simplicial fan. A degree is given by the exponents of a Laurent monomial that has it."""

    rays: tuple[Vector, ...]
    cones: tuple[Vector, ...]

    @property
    def dimension(self) -> int:
        return len(self.rays[0])

    @property
    def rank(self) -> int:
        return len(self.rays) - self.dimension

    def times(self, other: Fan) -> Fan:
        rays = [ray + (0,) * other.dimension for ray in self.rays] + [(0,) * self.dimension + ray for ray in other.rays]
        cones = [a + tuple(k + len(self.rays) for k in b) for a in self.cones for b in other.cones]
        return Fan(tuple(rays), tuple(cones))

    def subdivided(self, cone: Sequence[int], weights: Sequence[int]) -> Fan:
        """The blow-up of a cone with these weights."""
        ray = [sum(w * self.rays[k][i] for k, w in zip(cone, weights, strict=True)) for i in range(self.dimension)]
        cones = [old for old in self.cones if not set(cone) <= set(old)]
        for old in (old for old in self.cones if set(cone) <= set(old)):
            cones += [tuple(k for k in old if k != gone) + (len(self.rays),) for gone in cone]
        return Fan((*self.rays, tuple(x // gcd(*ray) for x in ray)), tuple(cones))

    def source(self, field: str) -> str:
        fan = f"{braces(self.rays)}, {braces(self.cones)}, CoefficientRing => {field}"
        return f'needsPackage "NormalToricVarieties"\nX = normalToricVariety({fan})\nS = ring X\n'

    def monomials(self, degree: Sequence[int], reach: int = 4) -> list[Vector]:
        """Those that differ from the given one by a character with coordinates of at most this size."""
        found = []
        for m in product(range(-reach, reach + 1), repeat=self.dimension):
            steps = (sum(a * b for a, b in zip(m, ray, strict=True)) for ray in self.rays)
            found.append(tuple(e + step for e, step in zip(degree, steps, strict=True)))
        return [exponents for exponents in found if min(exponents) >= 0]

    def form(self, degree: Sequence[int], rng: random.Random, terms: int = 1000, height: int = 5) -> str:
        choices = [monomial(exponents) for exponents in self.monomials(degree)]
        return sparse_form(choices, terms, rng, lambda: rng.choice([-1, 1]) * rng.randint(1, height))

    def matrix(self, target: Sequence[Vector], source: Sequence[Vector], rng: random.Random, **how: int) -> str:
        """A map between free modules with generators in the degrees of these monomials."""

        def entry(row: Vector, column: Vector) -> str:
            return self.form([a - b for a, b in zip(column, row, strict=True)], rng, **how)

        twists = [[f"-degree({monomial(degree)})" for degree in degrees] for degrees in (target, source)]
        return graded_map(twists[0], twists[1], [[entry(t, s) for s in source] for t in target])


def space(*weights: int) -> Fan:
    """The weighted projective space P(1, weights)."""
    d = len(weights)
    rays = [tuple(-w for w in weights)] + [tuple(int(i == k) for i in range(d)) for k in range(d)]
    return Fan(tuple(rays), tuple(combinations(range(d + 1), d)))


def hirzebruch(a: int) -> Fan:
    return Fan(((1, 0), (0, 1), (-1, a), (0, -1)), ((0, 1), (1, 2), (2, 3), (0, 3)))
