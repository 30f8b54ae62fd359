-- Division by matrices, vectors, comparisons of complexes, and further forms of argument.
S = QQ[x,y,z]
A = matrix{{x^2, y*z}, {x*y, z^2}}; B = matrix{{x, z}, {y, x}}
print apply({A % B, remainder(A, B), A % image B, A % gb B}, entries)
print(A == B * (A // B) + A % B, degrees(A // B), degree(A // B), A == B * quotient(A, B) + last quotientRemainder(A, B))
print(entries(x^2 // matrix{{x, y}}), degree(x^2 // matrix{{x, y}}), (x^2 + z^2) % matrix{{x, y}})
print(entries(matrix{{x*y + z^2, x}} // x), degree(matrix{{x*y + z^2, x}} // x))
I = ideal(x^2 - y*z, x*y - z^2, z^5)
print apply(1..4, d -> numcols gens gb(ideal I_*, DegreeLimit => d))
print entries leadTerm gb(ideal I_*, DegreeLimit => 3)
print(entries gens gb(I, Hilbert => poincare I, ChangeMatrix => true) == entries gens gb ideal I_*, rank target gb I)
print(entries I_{0, 2}, lcm monomialIdeal(x^2*y, y^3*z), isMember(z^6, I), isMember(x, ideal(x - 1, y)), (x^2 + 3*x*y)_(x*y))
F = S^{0, -1}; v = x*F_0 + F_1
print(degree v, isHomogeneous v, isHomogeneous(F_0 + F_1), entries(-v), entries(v ** v), entries 0_F, apply(F_*, entries))
print(degrees module v, entries vector matrix{{x}, {y}}, degrees(S * v), degrees(ideal(x, y) * v), entries presentation(F / v))
print(entries presentation(F / {v, y*F_1}), S * x, I == module I, module I == ideal x, isSubset(I, S^1), isIdeal module I, isIdeal F)
print(degrees tensor(F, F, F), entries map F, entries F^{1}, entries(x ++ y), entries(B ++ 1_S), degrees(x ++ B))
print(entries diagonalMatrix vars S, degrees prune inducedMap(F / v, F), entries inducedMap(, image(x*id_F), id_F))
T = QQ[s,t]; phi = map(T, S, {s, t, s + t})
print(isInjective phi, isInjective map(S, T, {x, y}), entries(phi ** B), hilbertFunction(3, phi ** coker B))
use S
C = res I
print(C == res I, C == C[1], C == naiveTruncation(C, 0, 1), concentration naiveTruncation(C, 1, infinity), concentration naiveTruncation(C, (1, 2)))
print(isQuasiIsomorphism augmentationMap C, isQuasiIsomorphism extend(C, res ideal I_0, id_(S^1)), degrees sum C, degree dd^C)
print(isExact(C, 1, infinity), isExact(C, 0, 2), source dd^C == C, degrees (complex I)_0, rank (complex S)_0)
R = S/(x^2); D = res(coker vars R, LengthLimit => 3)
print(isQuasiIsomorphism augmentationMap D, isQuasiIsomorphism(augmentationMap D, Concentration => (0, 1)))
print betti res Schubert(1, 4, {1, 4}, CoefficientRing => QQ)
print(degree Schubert(2, 5, {1, 3, 5}, CoefficientRing => ZZ/101), dim Schubert(2, 5, {1, 3, 5}, CoefficientRing => ZZ/101))
print hilbertSeries hilbertPolynomial(S^1/(S_0^3))
print hilbertSeries(projectiveHilbertPolynomial(3, 2) - 4 * projectiveHilbertPolynomial 1)
u = (degreesRing S)_0
print apply({(u^3 + 2*u, 1 - u), (u^-2 + 3, u - 1), (1 + u^3, 1 - u^2), (1 - u^4, 1 + u), (u^5 - u, u^2 + 2*u^3 - u^4)}, (f, g) -> (f // g, f % g))
-- Ext of a point into the Euler sequence, and coordinates of a map.
use S
X = Proj S; P = sheaf coker matrix{{x, z}}; f = sheaf vars S
print apply(3, i -> (numrows Ext^i(P, f), numcols Ext^i(P, f), rank Ext^i(P, f)))
g = sheaf matrix{{x}}; print(rank Ext^2(P, g), rank Ext^2(P, sheaf matrix{{y}}), rank Ext^2(OO_X^{3}, g))
w = matrix{{2/1}, {3}, {5}}; print entries homomorphism' homomorphism map(Hom(OO_X^1, OO_X^{1}), QQ^1, w)
H = hashTable{1 => 2, 3 => 4}
print(any(H, (k, n) -> n == 4), all(H, (k, n) -> k < 3), all(set{2, 4}, (k, n) -> even k), sort toList(set{1, -1, 2} / abs), sort toList(abs \ set{-3}))
print(sort toList intersect(set{1, 2}, set{2, 3}, set{2}), sort toList union(set{1}, set{2}), sort pairs(tally{1, 1, 2} - tally{1, 2, 2}))
print(ascii{97, 98}, reverse "abc", toSequence "ab", "a".."c", "a"..<"c", (tally "aba")#"a")
print(position({1, 2}, {2, 1}, (a, b) -> a > b), all{true, false}, applyPairs({5, 6}, (k, n) -> k + n), maxPosition(y, x, z), isSorted(z, y))
