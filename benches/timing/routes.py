"""Scripts that reach the routes which the standard families leave out. Each takes some tens of milliseconds."""

from ..source import general_ideal, ring

SKEW = "A = random(S^5, S^{5:-1})\nX = Proj(S/pfaffians(4, A - transpose A))\n"
QUINTIC = ring([1] * 5) + f"X = Proj(S/{general_ideal(5)})\nT = tangentSheaf X\n"
UNION = ring([1, 1, 1, 1, 2]) + f"F = sheaf(S^1/({general_ideal(3, 4)} * {general_ideal(3, 4, 4)}))\n"
CURVE = "T = ZZ/32003[s, t]\n" + ring([1] * 7) + "X = Proj(S/ker map(T, S, random(T^1, T^{7:-9})))\n"
MONOMIALS = (
    ring([1] * 9)
    + "I = ideal flatten for i to 8 list for j to 2 list x_i^2 * x_((i + j + 1) % 9) * x_((3*i + j) % 9)\n"
)
RUN = ["run"]
TABLE = ["cohomology", "--twists", "-3..3"]

SCRIPTS: list[tuple[str, list[str], str]] = [
    ("a loop downwards", RUN, UNION + "for j to 40 list rank HH^1(F(-j))"),
    ("a loop upwards", RUN, UNION + "for j to 600 list rank HH^0(F(j))"),
    ("a loop on a complex", RUN, QUINTIC + "for j from -2 to 2 list rank HH^1((T ** T)(j))"),
    ("a sum of twists", TABLE, UNION + "F ++ F(9) ++ F(-9) ++ F(-30)"),
    ("a long sum", RUN, ring([1] * 3) + "M = S^1\nfor j to 2000 do M = M ++ S^{j % 7}\nrank HH^0 sheaf M"),
    ("a verified union", [*TABLE, "--verify"], UNION + "F"),
    ("a verified scroll", [*TABLE, "--verify"], ring([1] * 12) + "minors(2, genericMatrix(S, 3, 4))"),
    ("a monomial table", TABLE, MONOMIALS + "I"),
    ("monomial syzygies", ["betti"], MONOMIALS + "I"),
    ("a monomial saturation", RUN, ring([1] * 4) + f"degree saturate(x_0^9 * {general_ideal(5, 6, 7)}, x_0 * x_1)"),
    ("generic minors", TABLE, ring([1] * 8) + "minors(3, random(S^4, S^{5:-1}))"),
    ("a Veronese surface", ["betti"], "T = ZZ/32003[a, b, c]\n" + ring([1] * 21) + "ker map(T, S, basis(5, T))"),
    ("a Pfaffian fourfold", ["hodge"], ring([1] * 8) + SKEW + "X"),
    ("a rational curve", ["hodge"], CURVE + "X"),
    ("its normal sheaf", TABLE, CURVE + "I = ideal X\nsheaf Hom(I, S^1/I)"),
    ("its canonical powers", TABLE, CURVE + "(canonicalBundle X)^**3"),
    ("a weighted scroll", ["hodge"], ring([1] * 5 + [2] * 2) + "minors(2, random(S^2, S^{-1, -1, -1, -2, -2}))"),
    ("forms with values", TABLE, ring([1] * 5) + f"cotangentSheaf(Proj S) ** sheaf module(({general_ideal(2, 2)})^2)"),
    ("End T over Q", ["cohomology", "--twists", "0..0"], QUINTIC.replace("ZZ/32003", "QQ") + "T ** dual T"),
]
