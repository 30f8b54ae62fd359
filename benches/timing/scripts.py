"""One family of scripts for each construction. A script ends in a number that general choices do not affect."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

from ..source import general_ideal


@dataclass(frozen=True)
class Family:
    """The script of a size, over the field kk, and the sizes in the order in which they are tried."""

    script: Callable[[int], str]
    sizes: Sequence[int]


def ring(variables: int, name: str = "S", letter: str = "x") -> str:
    return f"{name} = kk[{letter}_1..{letter}_{variables}]\n"


def linear(rows: int, columns: int) -> str:
    return f"random(S^{rows}, S^{{{columns}:-1}})"


def curve(variables: int, degree: int) -> str:
    """The ideal I of a general rational curve."""
    images = f"random(T^1, T^{{{variables}:-{degree}}})"
    return ring(2, "T", "t") + ring(variables) + f"I = ker map(T, S, {images})\n"


def determinantal(variables: int, rows: int, columns: int) -> str:
    """The ideal I of the maximal minors of a general matrix of linear forms."""
    return ring(variables) + f"I = minors({rows}, {linear(rows, columns)})\n"


def staircase(size: int, shift: int) -> str:
    """A monomial ideal in four variables, with about size^2 / 2 generators."""
    monomial = f"x_1^i * x_2^j * x_3^({size} - i - j) * x_4^((i*i + {shift}*j) % {size})"
    return f"ideal flatten for i to {size} list for j to {size} - i list {monomial}"


def growing(first: int, count: int = 14) -> list[int]:
    """Sizes that grow by a half each time."""
    return [round(first * 1.5**k) for k in range(count)]


WEIGHTED = "S = kk[x_1..x_5, Degrees => {1, 1, 2, 2, 3}]\n"
STEPS = range(2, 40)

FAMILIES: dict[str, Family] = {
    "product": Family(lambda n: ring(4) + f"first degree(random({n}, S) * random({n}, S))", growing(6)),
    "power": Family(lambda n: ring(4) + f"numgens(({general_ideal(2, 2, 2, 2)})^{n})", STEPS),
    "sum": Family(
        lambda n: ring(3) + f"I = ideal x_1\nfor i to {n} do I = I + ideal(x_2^i * x_3^({n} - i))\ndim I", growing(200)
    ),
    "substitute": Family(lambda n: ring(4) + f"first degree sub(random({n}, S), {linear(1, 4)})", growing(6)),
    "remainder": Family(
        lambda n: ring(4) + f"I = {general_ideal(3, 3, 3)}\nfirst degree(random({n}, S) % I)", growing(6)
    ),
    "det": Family(lambda n: ring(4) + f"first degree det {linear(n, n)}", range(5, 30)),
    "minors": Family(lambda n: determinantal(5, n, n + 2) + "numgens I", STEPS),
    "pfaffians": Family(
        lambda n: ring(5) + f"A = {linear(2 * n + 1, 2 * n + 1)}\nnumgens pfaffians({2 * n}, A - transpose A)", STEPS
    ),
    "matrix product": Family(lambda n: ring(4) + f"A = {linear(n, n)}\nnumColumns(A * A * A)", growing(8)),
    "gb": Family(lambda n: ring(n + 1) + f"numColumns gens gb {general_ideal(*[2] * n)}", range(4, 20)),
    "dim": Family(lambda n: determinantal(6, n, n + 2) + "dim I", STEPS),
    "syz": Family(lambda n: ring(4) + f"numColumns syz {linear(n, n + 3)}", STEPS),
    "res": Family(lambda n: determinantal(5, n, n + 3) + "C = res I\nrank C_3", STEPS),
    "solve": Family(
        lambda n: ring(4) + f"A = {linear(n, n + 2)}\nnumColumns((A * random(source A, S^{{-{n}}})) // A)", STEPS
    ),
    "trim": Family(
        lambda n: ring(5) + f"I = {general_ideal(n, n, n + 1)}\nnumgens trim(I^2 + I * {general_ideal(1, 2)})", STEPS
    ),
    "equality": Family(lambda n: ring(4) + f"I = {general_ideal(n, n, n + 1)}\nI^2 * I == I^3", STEPS),
    "intersect": Family(
        lambda n: ring(4) + f"numgens intersect({general_ideal(n, n)}, {general_ideal(n, n + 1)})", STEPS
    ),
    "intersect, many": Family(
        lambda n: ring(4) + f"numgens intersect for i to {n} list {general_ideal(1, 1)}", growing(3)
    ),
    "intersect, monomial": Family(
        lambda n: ring(4) + f"numgens intersect({staircase(n, 2)}, {staircase(n + 1, 3)})", growing(6)
    ),
    "colon": Family(
        lambda n: determinantal(4, n, n + 1) + f"numgens(ideal(random({n + 1}, I), random({n + 1}, I)) : I)", STEPS
    ),
    "colon, weights": Family(
        lambda n: WEIGHTED + f"I = {general_ideal(n, n + 1)}\nnumgens((I * {general_ideal(2, 3, 3)}) : I)", STEPS
    ),
    "saturate": Family(
        lambda n: ring(4) + f"numgens saturate ideal jacobian ideal random({n}, (ideal(x_1, x_2, x_3))^2)", range(3, 30)
    ),
    "saturate, weights": Family(
        lambda n: WEIGHTED + f"numgens saturate({general_ideal(n, n + 1)} * ideal(x_1^2, x_2^2, x_3, x_4, x_5))", STEPS
    ),
    "saturate, by an ideal": Family(
        lambda n: ring(4) + f"J = {general_ideal(1, 2)}\nnumgens saturate({general_ideal(n, n)} * J^2, J)", STEPS
    ),
    "saturate, monomial": Family(lambda n: ring(4) + f"numgens saturate({staircase(n, 2)})", growing(6)),
    "ann": Family(lambda n: ring(4) + f"numgens ann coker {linear(n, n + 1)}", STEPS),
    "eliminate": Family(lambda n: ring(4) + f"numgens trim eliminate({{x_1}}, {general_ideal(n, n)})", STEPS),
    "ker of a ring map": Family(lambda n: curve(4, n) + "numgens trim I", growing(4)),
    "preimage": Family(
        lambda n: (
            ring(3, "T", "t")
            + ring(6)
            + f"numgens trim preimage(map(T, S, random(T^1, T^{{6:-2}})), ideal random({n}, T))"
        ),
        STEPS,
    ),
    "monomialCurveIdeal": Family(
        lambda n: ring(5) + f"numgens trim monomialCurveIdeal(S, {{1, {n}, {n * n // 3 + 1}, {n * n // 3 + n + 3}}})",
        growing(6),
    ),
    "truncate": Family(lambda n: determinantal(5, 2, 4) + f"numgens trim truncate({n}, I)", growing(3)),
    # The next size has more than 10^6 monomials, which is wtate's limit for the rank of a free module.
    "basis": Family(lambda n: determinantal(6, 2, 4) + f"numColumns basis({n}, S^1/I)", growing(10, 11)),
    "prune": Family(lambda n: determinantal(5, n, n + 1) + "numColumns presentation prune(I/I^2)", STEPS),
    "homology": Family(
        lambda n: ring(4) + f"A = gens {general_ideal(*[n] * 5)}\nnumgens prune homology(koszul(1, A), koszul(2, A))",
        STEPS,
    ),
    "tensor": Family(
        lambda n: ring(4) + f"M = coker {linear(n, n + 1)}\nnumColumns presentation prune(M ** M)", growing(2)
    ),
    "exteriorPower": Family(
        lambda n: ring(4) + f"numColumns presentation prune exteriorPower(3, coker {linear(n, n - 2)})", range(5, 40)
    ),
    "symmetricPower": Family(
        lambda n: ring(4) + f"numColumns presentation prune symmetricPower({n}, coker {linear(4, 2)})", growing(2)
    ),
    "Hom": Family(lambda n: determinantal(4, n, n + 1) + "numgens prune Hom(I, S^1/I)", STEPS),
    "dual": Family(lambda n: ring(4) + f"A = {linear(n, n)}\nR = S/det A\nnumgens prune dual coker sub(A, R)", STEPS),
    "Ext": Family(lambda n: curve(4, n) + "numgens prune Ext^2(S^1/I, S^1)", growing(4)),
    "Ext, quotient ring": Family(
        lambda n: ring(4) + f"R = S/{general_ideal(2, 2)}\nk = coker vars R\nnumgens prune Ext^{n}(k, k)", STEPS
    ),
}
