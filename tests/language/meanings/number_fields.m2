needsPackage "Depth"
-- The cube roots of unity, and a field of degree 4 in which -1 and 2 are squares.
K = toField(QQ[w]/(w^2 + w + 1))
print(w^2, w^3, 1/(w + 2), w^-1, (2*w + 1)^2, char K, isField K, K)
S = K[x,y,z]
f = (x + w*y)*(x + w^2*y - z/2)
print f; print toString f; print(w*x - w*y + 2*w*z + w - 1)
print(degree f, isHomogeneous(f + w), size f, diff(x, f), sub(f, {x => w, y => 1, z => 0}), sub(f, z => w*x), ring f, numgens S)
A = matrix{{x, w*y, z}, {y, z, (w + 1)*x}}
print A; print transpose A; print(det A_{0, 1}, A_(1, 2), A * syz A == 0, degree(vars S * matrix(S, {{1}, {w}, {0}})))
I = minors(2, A)
print I; print(dim I, codim I, degree I, genus I, regularity I, numgens I, degrees I)
print betti res I
print(hilbertPolynomial I, hilbertFunction(2, I), poincare I); print hilbertSeries(I, Reduce => true)
-- The lines through two conjugate points are not defined over QQ.
P = ideal(x - w*y, z); Q = ideal(x - w^2*y, z); J = intersect(P, Q)
print(J == ideal(x^2 + x*y + y^2, z), J : P == Q, P == Q, isSubset(J, P), saturate(P^2 * Q, P) == Q, P + Q == ideal vars S)
print(isMember(x^3 - y^3, P), isMember(x - y, P), saturate(P * ideal vars S) == P, numgens trim(P + P + J), J : (x - w*y) == Q)
print(degrees ker A, rank ker A, pdim coker A, degree coker A, hilbertFunction(3, P/P^2), depth(S^1/J), degrees mingens(P*Q))
print minimalBetti(P^2 + ideal(y^3 - w*x*z^2))
C = sheaf(S^1/(x^4 + w*y^4 + z^4 + x*y*z^2))
print(apply(-1..2, j -> rank HH^1(C(j))), euler C, HH^2 C == 0); print HH^1 C
L = toField(QQ[u]/ideal(u^4 + 1)); T = L[a, b, c, Degrees => {1, 1, 2}]
print((u + u^-1)^2, 1/(1 + u))
N = coker map(T^{0, 1}, , {{a^2 + u^2*b^2, c}, {a*c + u*b^3, (u + u^-1)*b*c}})
print(dim N, poincare N, hilbertFunction(4, N)); print betti res N
R = QQ[a, b, c]; H = ideal(a^4 + b^4); use T
print(degree(sub(H, T) : (a - u*b)), sub(H, T) : (a - u*b) == sub(H, T), (H : (R_0 - R_1)) == H)
