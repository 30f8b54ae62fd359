-- Rings that are made from others, toric maps, and truncations with negative degrees.
A = QQ[s,t]; B = QQ[u,v, Degrees => {1,2}]; C = A ** B; print toString(degrees C, gens C, heft C, s+u+v+t^2+u*v, ring s === C, hilbertFunction({1,2}, C))
D = (A/s_A^2) ** (B/u_B^3); print toString(ideal D, degrees D, dim D, degrees tensor(A, B, Degrees => {1,1,1,1}))
N = newRing(B, Degrees => {1,1}); print toString(gens N, degrees N, degrees newRing(B, MonomialOrder => Lex), gens newRing(B, Variables => {p,q}))
use B; print toString ideal newRing(B/(u^2-v), Variables => {m,n})
E = A[x,y]; print toString(degrees E, numgens E, coefficientRing E, dim E)
F = first flattenRing E; print toString(gens F, degrees F, s^2*y+x+t^3)
use A; V = QQ[i,j,k]; phi = map(A, V, {s^2, s*t, t^2}, DegreeMap => d -> 2*d); print toString(phi vars V, degrees phi vars V, isHomogeneous phi, degrees phi V^{1}, phi(i*k), gens gb ker phi)
X = Proj(ZZ/211[a,b,c]/(a^3+b^3+c^3)); print genus X
needsPackage "NormalToricVarieties"
P1 = toricProjectiveSpace 1; P2 = toricProjectiveSpace 2; P3 = toricProjectiveSpace 3; H = hirzebruchSurface 1;
f = map(P2, P1, matrix{{2},{5}}); I = ideal f; print(isWellDefined f, dim I, degree I, genus I, isDominant f, source f === P1)
g = map(P3, P1 ** P1, matrix{{1,0},{0,1},{1,1}}); print(isWellDefined g, toString gens gb ideal g, toString gens gb ideal map(P3, P1, matrix{{1},{3},{4}}))
print(isWellDefined map(P1, H, matrix{{1,0}}), isWellDefined map(P1, H, matrix{{0,1}}), isWellDefined map(P1, P2, matrix{{1,0}}), isSurjective map(P1, H, matrix{{1,0}}))
needsPackage "Truncations"
S = ring H; print apply({{1,1}, {0,2}, {-1,1}, {2,0}}, d -> sort degrees truncate(d, S^1))
S = ring hirzebruchSurface 3; print(sort degrees truncate({1,2}, S^{{0,0},{-1,1}}), sort degrees truncate({0,1}, ideal(S_0, S_1)))
