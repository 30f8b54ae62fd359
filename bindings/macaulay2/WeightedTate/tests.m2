TEST /// -- the elliptic curve of the paper, given in each way and over each kind of field
for k in {QQ, ZZ/32003, GF 7} do (
    S := k[getSymbol "x", getSymbol "y", getSymbol "z", Degrees => {1, 1, 2}];
    I := ideal(S_0^4 + S_1^4 + S_2^2);
    expected := new CohomologyTally from {(1, -2) => 4, (1, -1) => 2, (1, 0) => 1, (0, 0) => 1, (0, 1) => 2, (0, 2) => 4};
    for M in {I, comodule I, (S/I)^1, sheaf (S/I)^1} do (
        assert(weightedCohomologyTable(M, -2, 2) === expected);
        assert(weightedBetti M === betti res I);
        assert(weightedRegularity M == 2));
    for strategy in {"tate", "duality"} do assert(weightedCohomologyTable(I, -2, 2, Strategy => strategy) === expected))
///

TEST /// -- the stacky point
S = QQ[x, y, z, Degrees => {1, 1, 2}]
row = C -> for j to 3 list C_(0, j)
assert(row weightedCohomologyTable(ideal(x, y), 0, 3) == {1, 0, 1, 0})
assert(row weightedCohomologyTable(ideal(x, y), 0, 3, Space => "variety") == {1, 2, 1, 2})
///

TEST /// -- with weights 1, against Macaulay2's own cohomology
S = ZZ/101[a..d]
F = cotangentSheaf Proj(S/(a^3 + b^3 + c^3 + d^3))
C = weightedCohomologyTable(F, -2, 2)
for i to 2 do for j from -2 to 2 do assert(C_(i, j) == rank HH^i(F(j)))
///

TEST /// -- subquotients, a tower of quotients and signed fractions, against Macaulay2's resolutions
S = QQ[u_(1,1), u_(1,2), v', w, Degrees => {2, 1, 3, 1}]
I = ideal((2/3*S_0 - w^2) * S_1, 4*S_0^2 - 9*w^4, v' * w)
for M in {module I, I/I^2 ++ S^{3}, ker gens I, S^{1, -2}} do assert(weightedBetti M === betti res prune M)
R = S/I
Q = R/(v'^2)
assert(weightedBetti(Q^{2}/(w * Q^{2})) === betti res prune(S^{2}/((I + ideal(S_2^2, S_3)) * S^{2})))
///

TEST /// -- the zero module, and entries past 64 bits
S = QQ[x, y, z]
for M in {S^0, S^1/ideal 1_S} do (
    assert(weightedRegularity M === -infinity);
    assert(#weightedBetti M == 0 and #weightedCohomologyTable(M, 0, 1) == 0))
assert((weightedCohomologyTable(S^1, 10^12, 10^12))_(0, 10^12) == binomial(10^12 + 2, 2))
///

TEST /// -- the Tate differential, which leaves the user's names alone
S = QQ[x, y, z, Degrees => {1, 1, 2}]
(e, E, T) = (1, 2, 3)
I = ideal(x^4 + y^4 + z^2)
d = tateDifferential(I, -2, 2)
assert(isHomogeneous d and degree d == {0, -1} and d != 0 and d^2 == 0)
C = weightedCohomologyTable(I, -2, 2)
assert(tally degrees source d === new Tally from applyKeys(C, (i, j) -> {4 + j, 3 - i}))
assert((e, E, T) == (1, 2, 3))
///

TEST /// -- input that wtate would misread is refused
refused = f -> try (f(); false) else true
for R in {ZZ[x], RR[x], (toField(QQ[t]/(t^2 + 1)))[x], (toField((GF 4)[t]/(t^3 + t + 1)))[x], (ZZ/3[t]/(t^2))[x],
        QQ[t][x], QQ[x, y, SkewCommutative => true], QQ[x, D, WeylAlgebra => x => D],
        QQ[x, y, Degrees => {{1, 0}, {0, 1}}], QQ[x, y, Degrees => {1, 0}], QQ[x, y]/(x^2 - y), QQ, ZZ/7,
        QQ[x, Inverses => true, MonomialOrder => RevLex], QQ[x, Degrees => {1}, DegreeGroup => coker matrix {{3}}]}
do assert refused(() -> weightedBetti R^1)
S = QQ[x, y]
assert refused(() -> weightedBetti ideal(x^2 - y))
assert refused(() -> weightedCohomologyTable(S^1, 1, 0))
assert refused(() -> weightedCohomologyTable(S^1, 0, 1, Space => "scheme"))
///

TEST /// -- GF(q), with Conway's polynomial or another, against Macaulay2's own answers
for k in {GF 9, GF(2, 20, Variable => symbol w), GF(ZZ/3[s]/(s^2 + 1)), toField(ZZ/7[t]/(t^2 + 2))} do (
    g := if instance(k, GaloisField) then k_0 else promote((coefficientRing k)_0, k);
    S := k[getSymbol "x", getSymbol "y", getSymbol "z"];
    -- These two quadrics are proportional only if wtate multiplies in the same field.
    I := ideal((S_0 + g*S_1) * (S_0 + (g + 1)*S_2), g * (S_0 + g*S_1) * (S_0 + (g + 1)*S_2), S_1^3 - g^5*S_2^3);
    assert(weightedBetti I === betti res trim I and (weightedBetti I)#(1, {2}, 2) == 1);
    R := S/(S_0^3 + g*S_1^3 + S_2^3);
    assert(weightedExt(1, R^1, R^1) == 1 and weightedExt(0, R^1/(R_0 + g*R_1), R^1/(g*R_0 + g^2*R_1)) == 3);
    d := tateDifferential(I, 0, 2);
    assert(coefficientRing ring d === k and isHomogeneous d and d != 0 and d^2 == 0))
a = 5
tateDifferential(((GF(4, Variable => symbol v))[symbol x, symbol y])^1, 0, 1)
assert(a === 5)
///

TEST /// -- the shell takes each option and path as one word
S = QQ[x, y]
marker = temporaryFileName()
assert(try (weightedCohomologyTable(S^1, 0, 1, Strategy => "auto'; touch " | marker | "; '"); false) else true)
assert not fileExists marker
directory = temporaryFileName() | " it's `here`; (a & b)"
makeDirectory directory
programPaths#"wtate" = directory
assert(weightedRegularity S^1 == 0) -- from the PATH
directory | "/wtate" << "#!/bin/sh" << endl << "echo 42" << endl << close
fileMode(0o755, directory | "/wtate")
assert(weightedRegularity S^1 == 42)
programPaths#"wtate" = "$HOME/" | relativizeFilename(realpath getenv "HOME" | "/", realpath directory | "/")
assert(weightedRegularity S^1 == 42)
assert(try (useWtate(); false) else true) -- it does not serve
removeFile(directory | "/wtate")
symlinkFile(first lines get "!command -v wtate", directory | "/wtate")
assert(weightedRegularity S^1 == 0 and weightedExt(0, S^1, S^1) == 1)
useWtate false
remove(programPaths, "wtate")
removeFile(directory | "/wtate")
removeDirectory directory
///

TEST /// -- global Ext against Macaulay2's own, on a space and on a subvariety
for k in {QQ, ZZ/101} do (
    S := k[getSymbol "x", getSymbol "y", getSymbol "z", getSymbol "w"];
    for R in {S, S/(S_0 * S_2 - 2/3 * S_1 * S_3)} do (
        X := Proj R;
        sheaves := {sheaf_X(R^1/(R_0, R_1)), OO_X^1(-3)};
        for F in sheaves do for i to 2 do assert(weightedExt(i, F, sheaves#0) == rank Ext^i(F, sheaves#0))))
S = QQ[x, y, Degrees => {1, 2}]
assert(weightedExt(1, S^1, S^{-5}) == 2 and weightedExt(0, S^0, S^1) == 0)
///

TEST /// -- a box of twists, by the Kuenneth formula
S = QQ[a, b, c, d, Degrees => {2:{1, 0}, 2:{0, 1}}]
expected = hashTable {(1, {-2, 0}) => 1, (1, {-2, 1}) => 2, (0, {0, 0}) => 1, (0, {0, 1}) => 2}
assert(weightedCohomologyTable(S^1, {-2, 0}, {0, 1}) === expected)
assert(weightedCohomologyTable(ideal(a*c - b*d), {2, 3}, {2, 3}) === hashTable {(0, {2, 3}) => 6})
assert(weightedCohomologyTable((QQ[x, y])^1, {-2}, {0}) === hashTable {(1, {-2}) => 1, (0, {0}) => 1})
///

TEST /// -- a K3 surface with three points of type A_1
S = QQ[x, y, z, w, Degrees => {1, 1, 2, 2}]
I = ideal(x^6 + y^6 + z^3 + w^3)
assert(weightedHodgeNumbers I == matrix {{1, 0, 1}, {0, 17, 0}, {1, 0, 1}})
for X in {I, S/I, Proj(S/I)} do assert((weightedHodgeNumbers(X, Orbifold => true))_(1, 1) == 20)
///

TEST /// -- a sheaf keeps its variety
needsPackage "NormalToricVarieties"
refused = f -> try (f(); false) else true
X = Proj QQ[x, y, z]
assert(weightedCohomologyTable(OO_X, -3, 0) === new CohomologyTally from {(2, -3) => 1, (0, 0) => 1})
assert(weightedExt(2, OO_X, OO_X(-3)) == 1 and weightedRegularity OO_X == 0 and #weightedBetti OO_X == 1)
assert(numColumns tateDifferential(OO_X, 0, 1) == 4)
for F in {OO_(Spec QQ[x, y]), OO_(normalToricVariety({{1, 0}, {0, 1}, {-1, -1}}, {{0, 1}, {1, 2}}))} do (
    assert refused(() -> weightedCohomologyTable(F, -3, 0));
    assert refused(() -> weightedExt(1, F, F));
    assert refused(() -> tateDifferential(F, 0, 1)))
H = hirzebruchSurface 2
box = weightedCohomologyTable(OO_H, {-3, 0}, {0, 1})
for j in {-3, 0} .. {0, 1} do for i to 2 do assert((box#(i, j) ?? 0) == rank HH^i(H, OO_H toSequence j))
assert(weightedExt(1, OO_H, OO_H(-2, 0)) == 1)
///

TEST /// -- descriptions, with the baskets of Iano-Fletcher
S = QQ[x, y, z, u, v, Degrees => {1, 1, 1, 2, 2}]
I = ideal(x^6 + y^6 + z^6 + u^3 + v^3)
for facts in {weightedDescription(I, Verify => true), weightedDescription Proj(S/I), weightedDescription({1, 1, 1, 2, 2}, {6})} do
    assert(facts#"basket" === {{2, {1, 1, 1}, 3}} and facts#"degree" === 3/2 and facts#"kind" === "Fano")
assert((weightedDescription S)#"strata"#0#"type" === {{2, {1, 1, 1}}})
assert not (weightedDescription({1, 1, 1, 3, 5}, {12}))#"quasi_smooth"
///

TEST /// -- a Godeaux surface: the quintic modulo ZZ/5
S = QQ[x_0 .. x_3, DegreeGroup => ZZ^1 ++ coker matrix {{5}}, Degrees => {{1, 1}, {1, 2}, {1, 3}, {1, 4}}]
I = ideal sum(gens S, x -> x^5)
assert(weightedHodgeNumbers I == matrix {{1, 0, 0}, {0, 9, 0}, {0, 0, 1}} and (weightedDescription I)#"quasi_smooth")
assert(weightedCohomologyTable(I, {1, 0}, {1, 4}) === hashTable prepend((2, {1, 0}) => 1, for c from 1 to 4 list (0, {1, c}) => 1))
assert(weightedBetti I === new BettiTally from {(0, {0, 0}, 0) => 1, (1, {5, 0}, 5) => 1})
assert(weightedExt(0, S^1, S^{{1, 2}} / I) == 1 and weightedExt(0, S^1, S^{{1, 0}} / I) == 0)
assert(numRows (T = tateDifferential(I, 0, 1)) == 10 and T^2 == 0)
assert(try (weightedHodgeNumbers ideal(x_0 + x_1); false) else true)
///
