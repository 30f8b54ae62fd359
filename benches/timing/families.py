"""The standard families, as Macaulay2 source of a chosen size.

The random choices of a module are made by wtate. A bundle is timed with its construction, which is its last line,
so its equations are written out here.
"""

from collections.abc import Callable
from itertools import combinations_with_replacement
from random import Random

from ..source import general_ideal, ring


def intersection(size: int) -> str:
    """A curve cut out by size + 1 general forms of degrees 3 and 4."""
    return ring([1] * (size + 1) + [2, 2]) + general_ideal(*[3 + k % 2 for k in range(size + 1)])


def points(size: int) -> str:
    """A module on the points where a general matrix of quadrics with `size` rows drops rank."""
    return ring([1, 1, 1, 1, 2]) + f"coker random(S^{size}, S^{{{size + 3}:-2}})"


def bundle(size: int) -> str:
    """A bundle of rank 5, the cokernel of a general matrix of quadrics with `size` columns."""
    return ring([1, 1, 1, 1, 2]) + f"coker random(S^{size + 5}, S^{{{size}:-2}})"


def union(size: int, field: str = "ZZ/32003") -> str:
    """A surface and a curve, each cut out by general forms of degrees about `size`."""
    surface, curve = general_ideal(size, size, size + 1), general_ideal(size, size, size + 1, size + 1)
    return ring([1, 1, 1, 1, 2, 2], field) + f"{surface} * {curve}"


def scroll(size: int) -> str:
    """A weighted rational curve with `size` variables of each of the weights 1 and 2."""
    light, heavy = [f"x_{k}" for k in range(size)], [f"x_{k}" for k in range(size, 2 * size)]
    rows = [[*light[:-1], f"{light[-1]}^2", *heavy[:-1]], [*light[1:], *heavy]]
    return ring([1] * size + [2] * size) + "minors(2, matrix{{" + "}, {".join(map(", ".join, rows)) + "}})"


def cotangent(size: int) -> str:
    """The cotangent sheaf of a general hypersurface of degree 2 * size."""
    return ring([1, 1, 1, 1, 2]) + f"cotangentSheaf Proj(S/{general_ideal(2 * size)})"


def rational(size: int) -> str:
    """A surface and a curve over Q."""
    return ring([1, 1, 1, 2, 2], "QQ") + f"{general_ideal(size, size + 1)} * {general_ideal(size, size, size + 1)}"


FAMILIES: dict[str, Callable[[int], str]] = {
    family.__name__: family for family in (intersection, points, bundle, union, scroll, cotangent, rational)
}


def general_form(degree: int, variables: int, random: Random) -> str:
    monomials = combinations_with_replacement([f"x_{k}" for k in range(variables)], degree)
    return "+".join(f"{random.randrange(1, 32003)}*{'*'.join(monomial)}" for monomial in monomials)


def hypersurface(degree: int, dimension: int, random: Random) -> str:
    return ring([1] * (dimension + 2)) + f"R = S/ideal({general_form(degree, dimension + 2, random)})\nX = Proj R\n"


def endomorphisms(size: int, random: Random) -> str:
    """End T of a general Calabi-Yau hypersurface of dimension `size`."""
    return hypersurface(size + 2, size, random) + "tangentSheaf X ** cotangentSheaf X"


def symmetric(size: int, random: Random) -> str:
    """The symmetric differentials of order `size` on a general quintic surface."""
    return hypersurface(5, 2, random) + f"symmetricPower({size}, cotangentSheaf X)"


def monad(size: int, random: Random) -> str:
    """End V for the kernel V of a general map O(1)^(2 * size) -> O(2)^size on a quintic threefold."""
    rows = ", ".join("{" + ", ".join(general_form(1, 5, random) for _ in range(2 * size)) + "}" for _ in range(size))
    definition = f"f = map(R^{{{size}:2}}, R^{{{2 * size}:1}}, {{{rows}}})\n"
    return hypersurface(5, 3, random) + definition + "(V -> V ** dual V) sheaf(X, ker f)"


BUNDLES: dict[str, Callable[[int, Random], str]] = {
    family.__name__: family for family in (endomorphisms, symmetric, monad)
}
