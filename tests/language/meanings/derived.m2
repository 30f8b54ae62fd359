-- Ext and Tor of maps, the homology of a complex, and top components.
S = ZZ/101[x,y]; A = S^1/(x^3, y^2); B = S^1/(x^2, x*y, y^2); k = coker vars S; f = map(B, A, 1); g = map(k, B, 1);
sizes = h -> (degree source h, degree target h, degree image h)
print for i to 3 list (sizes Ext^i(f, S^1), sizes Ext^i(k, f), sizes Tor_i(f, k), sizes Ext^i(f, B), sizes Ext^i(A, g))
print for i to 2 list (Ext^i(g*f, B) == Ext^i(f, B) * Ext^i(g, B), Ext^i(A, g*f) == Ext^i(A, g) * Ext^i(A, f))
N = image matrix{{x, y, x+y}}; j = inducedMap(S^1/(x^2, y^2), N); print for i to 2 list (sizes Ext^i(j, k), sizes Tor_i(j, B), sizes Ext^i(B, j))
R = S/(x^2); m = map(coker vars R, R^1/y, 1); print for i to 3 list sizes Ext^i(m, coker vars R)
use S; K = koszulComplex matrix{{x, x*y}}; H = HH K; print(concentration H, degree H_0, degree H_1, H == 0, H.dd_1 == 0, apply(3, i -> numgens (prune H)_i), HH koszulComplex matrix{{1_S}} == 0)
C = prune(K ** N); print(isWellDefined C, apply(3, i -> numgens C_i), degree HH_1 C == degree HH_1(K ** N))
T = ZZ/101[a,b,c,d]; cubic = minors(2, matrix{{a,b,c},{b,c,d}}); I = intersect(cubic, (ideal(b,c,d))^2, ideal(a,b,d));
print(topComponents I == cubic, topComponents ideal(a^2, a*b) == ideal a, topComponents ideal 0_T == 0, topComponents intersect(ideal a^2, cubic) == ideal a^2, ann topComponents comodule I == cubic)
N = Hom(cubic/cubic^2, T/cubic); print(hilbertFunction(0, N), dim ring N, isQuotientRing ring N)
