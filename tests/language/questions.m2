-- `M2 --script questions.m2 > questions.txt` writes what wtate must print for this script.
needsPackage "Truncations"; needsPackage "Depth"; needsPackage "BGG"; needsPackage "Elimination"
S = ZZ/101[a..d]; P = Proj S
I = monomialCurveIdeal(S, {1, 3, 4}); J = ideal(a*b, c^3)
print betti res(I + J)
print(dim I, codim I, degree I, genus I, regularity I, pdim(S^1/I), depth(S^1/I))
print(genera I, eulers(S^1/I), euler(S^1/J), rank module I, length(S^1/(I + J + ideal(d^2, a^2))))
print hilbertPolynomial I
print hilbertPolynomial(J, Projective => false)
print poincare I
print hilbertSeries(S^1/J, Reduce => true)
print toString hilbertSeries(I, Order => 5)
print betti res(I, LengthLimit => 2)
print minimalBetti(I + J, DegreeLimit => 2)
print betti res prune truncate(regularity I, S^1/I)

-- Over a quotient ring.
R = S/J
print betti res(coker vars R, LengthLimit => 4)
print toString flatten entries gens gb ideal(a + c, b^2)
use S

-- Cohomology.
print for i to 3 list for j from -3 to 2 list rank HH^i((sheaf module I)(j))
print betti res prune HH^1((sheaf module I)(>= -3))
print apply(-1..3, j -> hilbertFunction(j, HH^1(S^1/I)))
print cohomologyTable(cotangentSheaf P, -3, 2)
X = Proj(S/(a^3 + b^3 + c^3 + d^3)); use S
print(isSmooth X, euler X, hh^(1,1) X, rank HH^1 tangentSheaf X, isLocallyFree cotangentSheaf X)
print(dim singularLocus Proj(S/(a*b - c^2)), isLocallyFree sheaf module I); use S
print for i to 2 list rank Ext^i(sheaf(S^1/I), sheaf(S^1/I))
print rank Hom(cotangentSheaf P, OO_P^1(-1))

-- Maps of sheaves.
f = sheaf vars S
print(ker f == 0, coker f == 0, rank HH^0(f(2)), rank HH^3(f(-4)), rank HH^1 ker f)
g = sheaf inducedMap(S^1, truncate(2, S^1))
print(isIsomorphism g, g * inverse g == id_(target g))

-- Complexes.
C = res I
print betti(C[1])
print betti dual C
print toString(poincare cohomology(0, C), hilbertSeries S)
print betti(C ** res J)
print apply(3, i -> poincare Tor_i(S^1/I, S^1/J) == poincare HH_i(C ** (S^1/J)))
print betti cone extend(res(I + J), C, id_(S^1))

-- Other ways to an ideal.
print betti res Grassmannian(1, 4, CoefficientRing => ZZ/101); use S
print betti res inverseSystem(a^2*b + c^3 + d^3)
print toString(ideal(a + b, c))^[2]
print toString sort flatten entries gens dual radical monomialIdeal(a^2*b, c*d^3)
print degree eliminate(a, I)
print betti res pushForward(map(S, ZZ/101[u, v, w], {a, d, b + c}), S^1/I); use S

-- Degrees in Z^r.
T = QQ[x_0, x_1, y_0, y_1, Degrees => {{1, 0}, {1, 0}, {-2, 1}, {0, 1}}]
K = intersect(ideal(x_0, y_0), ideal(x_1, y_1), ideal(x_0 - x_1, x_0^2*y_0 - y_1))
print toString hilbertSeries K
print(hilbertFunction({1, 2}, K), numColumns basis({0, 2}, T), sort degrees trim K)
print degrees(QQ[p, q, r, s, Degrees => {2:1..2}])

-- Plain values.
H = new MutableHashTable; for k to 3 do H#k = k^2
print(sort values H, H#?7, try error "no" else "caught", "n = " | toString(2/3) | "×")
<< "one " << 2 << endl
print netList {{1, "ab"}, {x_0^2, {3, 4}}}
