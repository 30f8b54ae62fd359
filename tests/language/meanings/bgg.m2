needsPackage "BGG"
S = ZZ/101[x_0..x_3]; E = ZZ/101[e_0..e_3, SkewCommutative => true]
m = gens monomialCurveIdeal(S, {1, 3, 4})
print betti tateResolution(m, E, -3, 3)
print cohomologyTable(m, E, -3, 3)
print bgg(1, coker matrix{{x_0, x_1^2, x_2}}, E)
print symExt(matrix{{x_0, x_1}}, E)
-- A null correlation bundle.
N = prune homology(beilinson(map(E^1, E^{-1}, 0), S), beilinson(map(E^{-1}, E^{-3}, {{e_0*e_1 + e_2*e_3}}), S))
print(rank N, for j from -2 to 1 list rank HH^1((sheaf N)(j)))
A = ZZ/101[u, v, w]; T = A[x, y]
print(numgens T, degrees T, coefficientRing T === A, degree(u*x))
K = koszulComplex matrix"ux,uy+vx,vy+wx,wy"
for d from -1 to 3 do print betti directImageComplex(T^{{d, 0}} ** K)
D = directImageComplex(T^{{1, 0}} ** K)
print(HH_1 D == 0, HH_2 D == 0, degree HH_0 D)
M = universalExtension({-3}, {1});
F = directImageComplex M
print(betti F, degree det F.dd_0)
-- The direct image of a map. The cone of this one has the image of O_X for its homology.
f = directImageComplex map(T^{{-2, 0}}, T^{{-4, -1}}, {{u*x^2 + v*x*y + w*y^2}})
print(betti source f, betti target f, ideal f_(-1) == ideal(u, v, w))
f = directImageComplex map(coker map(T^{{-2, 0}}, , {{u*x^2 + v*y^2}}), coker map(T^{{-3, 0}}, , {{u*x^2 + v*y^2}}), {{x}})
print(betti source f, betti target f, for i from -1 to 1 list hilbertFunction(2, HH_i cone f))
print betti pureResolution(A, {1, 3, 4, 6})
print(betti pureResolution(11, {0, 2, 4}), betti pureResolution(0, {2, 3, 4}), betti pureResolution(11, 4, {0, 2, 4}))
F = pureResolution(A, {0, 2, 3, 5}); print(HH_1 F == 0, HH_2 F == 0, degree HH_0 F)
B = ZZ/101[p_0..p_5]
for given in {B, transpose vars B} do (
    P = projectiveProduct(given, {1, 2}); R = first flattenRing P#0;
    print(degrees R, numgens P#0, degrees source P#1, exponents sub(P#1_(0, 0) + 0, R)))
