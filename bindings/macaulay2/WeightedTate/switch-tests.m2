-- The tests of useWtate. Each runs in a Macaulay2 of its own.

TEST /// -- no-capture-flag; the very matrices that Macaulay2 gives, over each kind of field, grading and order
answers = (k, degrees') -> (
    setRandomSeed 1;
    (S, T) := (k[vars(0 .. 3), Degrees => degrees'], k[vars(4 .. 5)]);
    (a, b, D) := (S_0, S_1, degree(S_0 * S_3));
    (f, g) := (random(S^2, S^{3 : -D}), random(S^{0 * D, -degree a}, S^{3 : -D}));
    (J, R) := (ideal random(S^1, S^{3 : -D}), S/(a * b - S_1^2));
    {() -> gens gb J, () -> mingens gb(J * a + J), () -> gens gb g, () -> syz g, () -> syz(f ** R), () -> gens gb(g ** R),
        () -> trim(J + J * b), () -> poincare(image f / image f_{0}), () -> codim ideal(J_0, J_1),
        () -> betti res ideal(J_1, J_2, a * b), () -> betti res(coker vars R, LengthLimit => 3), () -> (res ideal vars S).dd_3,
        () -> saturate(J * ideal(a, b), ideal(a, b)), () -> saturate(J * a, a), () -> ideal(J_0, J_1) : ideal(J_0, a),
        () -> intersect(ideal(J_0, a), ideal(J_1, b)), () -> ann coker f, () -> image f_{0, 1} : image f,
        () -> degrees Hom(module J, S^1/a), () -> degrees Ext^2(coker f, S^1), () -> betti prune(module J / (a * module J)),
        () -> eliminate(a, ideal(J_0, J_1)), () -> ker map(T, S, apply(gens S, x -> random(2 * sum degree x, T))),
        () -> mingens(image f / image(f * random(source f, S^{-D}))), () -> random(10^9)})
shown = x -> toString if instance(x, Matrix) then (entries x, degrees x) else x
for given in {(ZZ/101, {4 : 1}), (QQ, {4 : 1}), (GF(9, Variable => w), {1, 1, 2, 1}), (ZZ/(2^61 - 1), {2 : {1, 0}, 2 : {0, 1}})} do (
    useWtate false;
    expected := apply(answers given, answer -> shown answer());
    useWtate(Always => true);
    for each in pairs answers given do (
        before := wtateCalls();
        assert(shown each#1() === expected#(each#0) and (wtateCalls() > before or each#0 == #expected - 1))))
-- Neither the names nor the order of a user's ring matter.
useWtate(Always => true, Verify => true)
S = ZZ/7[x_(1, 2), z2, z, y_"1; exit 3", MonomialOrder => Lex]
assert(saturate(ideal(S_0 * S_3 - S_1^2, S_2^3 + S_1 * S_3^2) * S_2, S_2) == ideal(S_0 * S_3 - S_1^2, S_2^3 + S_1 * S_3^2))
///

TEST /// -- no-capture-flag; what Macaulay2 promises of its results, with each checked against its own
useWtate(Always => true, Verify => true)
S = ZZ/32003[a .. d]
I = monomialCurveIdeal(S, {1, 3, 4})
M = comodule I
assert(minimalBetti I === betti(C = res M) and res M == C and M.cache.Resolution === C and isWellDefined C)
assert((regularity ideal I_*, pdim coker gens ideal I_*, degree I, genus I) === (3, 3, 4, 0))
assert(minimalBetti(ideal I_*, LengthLimit => 1, DegreeLimit => 1) === new BettiTally from {(0, {0}, 0) => 1, (1, {2}, 2) => 1})
N = coker map(S^{0, -1}, , {{a, b^2}, {1, c}})
assert((res N)_0 === cover N and isQuasiIsomorphism augmentationMap res N and isIsomorphism (prune N).cache.pruningMap)
assert(isWellDefined homomorphism (Hom(module I, M))_{0} and isWellDefined yonedaExtension (Ext^2(M, S^1))_{0})
assert(gb I === gb I and (a * I_0) % I == 0 and instance(saturate(monomialIdeal(a * b), monomialIdeal a), MonomialIdeal))
-- What wtate does not take, and options that it does not know, are left to Macaulay2.
for f in {() -> gb ideal(a^2 - b, c * d), () -> gb(ideal I_*, DegreeLimit => 2), () -> res(ideal I_*, Strategy => 2),
    () -> gb(gens ideal I_*, Syzygies => true), () -> gb ideal vars(ZZ[u, v]), () -> syz vars(QQ[u, v, SkewCommutative => true])}
do (before = wtateCalls(); f(); assert(wtateCalls() == before))
useWtate()
before = wtateCalls()
for i to 20 do (J = ideal(a^2 + i * b * c, b^2, c * d); res J; degree J; syz gens J)
assert(wtateCalls() == before)
///

TEST /// -- no-capture-flag; sheaves on Proj, with weights, and on toric varieties
useWtate(Always => true, Verify => true)
S = ZZ/101[a .. d]
X = Proj(S/(a^3 + b^3 + c^3 + d^3))
(T, W) = (tangentSheaf X, cotangentSheaf(2, X))
assert(isSmooth X and not isSmooth Proj(S/(a * b - c^2)) and hh^(1, 1) X == 7 and rank HH^1 T == 4 and HH^1 T === HH^1 T)
-- The canonical sheaf W is O(-1), so T(-1) is the cotangent sheaf. Macaulay2 would take long to check these.
useWtate(Always => true)
assert(apply({T, W(2), T(-1) ++ W, W ** T, sheafHom(W, OO_X(1))}, F -> rank HH^0 F - rank HH^1 F) == {-4, 4, -7, -7, 10})
assert(rank Ext^2(OO_X, W) == 1)
useWtate(Always => true, Verify => true)
-- The elliptic curve of the paper, whose canonical sheaf is trivial.
Y = Proj(QQ[x, y, z, Degrees => {1, 1, 2}]/(x^4 + y^4 + z^2))
assert(apply(5, j -> rank HH^1 OO_Y(j - 2)) == {4, 2, 1, 0, 0} and rank Ext^1(OO_Y, OO_Y) == 1 and hh^(1, 0) Y == 1)
-- On P(2, 3) the sheaf of this ideal is O, and its H^1 is dual to the sections from the twist -5 down.
Z = Proj(QQ[u, v, w, Degrees => {2, 3, 5}]/(u * v - w))
use ring Z
F = sheaf module ideal(u^3, v^2)
assert(apply(7, j -> hilbertFunction(j, HH^0 F(*))) == {1, 0, 1, 1, 1, 1, 2})
assert(apply(7, j -> hilbertFunction(-5 - j, HH^1 F(>=-11))) == {1, 0, 1, 1, 1, 1, 2} and isIsomorphism (prune F).cache.pruningMap)
times' = (g, j) -> sheaf map((ring Z)^{j + first degree g}, (ring Z)^{j}, {{g}})
assert(apply({HH^1 times'(u, -11), HH^1 times'(v, -8), HH^0 times'(v, 3)}, A -> (numRows A, numColumns A, rank A)) == {(1, 2, 1), (1, 1, 1), (2, 1, 1)})
assert(HH^1 times'(u * v / 3, -17) == HH^1 times'(u / 3, -14) * HH^1 times'(v, -17))
-- A map that is given only on a truncation.
G = OO_Z^1(-11)
assert(HH^1 map(G, G, inducedMap(module G, truncate(14, module G)), 14) == id_(QQ^2))
needsPackage "NormalToricVarieties"
-- A plane modulo ZZ/3, whose Cox ring has four invariant cubics.
Q = normalToricVariety({{2, -1}, {-1, 2}, {-1, -1}}, {{0, 1}, {1, 2}, {0, 2}})
assert(apply(3, c -> rank HH^0(Q, OO_Q(c, 3))) == {4, 3, 3} and rank HH^2(Q, OO_Q(0, -3)) == 1)
H = hirzebruchSurface 2
before = wtateCalls()
assert(rank HH^1(H, OO_H(-2, 0)) == 1 and wtateCalls() > before)
assert(rank HH^1 cotangentSheaf H == 2 and hh^(1, 1) H == 2 and rank Ext^1(OO_H, OO_H(-2, 0)) == 1)
///

TEST /// -- no-capture-flag; the life of the process, and the way back
installed = () -> (apply({(freeResolution, Module), (saturate, Ideal, Ideal)}, key -> #hooks key), lookup(codim, Module),
    lookup(gb, Matrix), lookup(minimalBetti, Module), lookup(cohomology, ZZ, ProjectiveVariety, CoherentSheaf))
atFirst = installed()
assert(lookup(gb, Matrix) =!= null and not match("WeightedTate", toString locate lookup(gb, Matrix)))
useWtate(Always => true)
S = ZZ/101[x_1 .. x_16]
serves = () -> (before := wtateCalls(); codim ideal(x_1 + x_2, x_3^2) == 2 and wtateCalls() > before)
signal = name -> assert(0 == run("pkill -" | name | " -P " | toString processID() | " -x wtate"))
assert serves()
-- A call is left, Ctrl-C reaches the process while it is idle, and it serves on.
assert(try (alarm 1; gb ideal random(S^1, S^{16 : -3}); false) else true)
assert serves()
signal "INT"
assert serves()
-- It dies: Macaulay2 answers one call, and another process the next.
signal "KILL"
assert(minimalBetti ideal(x_1, x_2) === betti koszulComplex matrix {{x_1, x_2}} and serves())
-- More values than either side keeps.
for i to 150 do assert(codim ideal(x_1^(i + 1) + x_2^(i + 1), x_3) == 2)
useWtate false
assert(installed() === atFirst and not serves())
assert(0 != run("pgrep -P " | toString processID() | " -x wtate"))
///
