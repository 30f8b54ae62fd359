-- Ideals that are not homogeneous.
S = QQ[x,y,z]; J = ideal(y-x^2, z-x^3); K = ideal(x*y-x); basisOf = I -> toString gens gb I;
print toString(J, gens gb J, dim J, codim J, degree J, isHomogeneous J, degrees J, leadTerm J, numgens J, J_1, hilbertFunction(2, J), class J, ring J)
print apply({eliminate(x, J), J : x, intersect(J, ideal x), intersect{J, K}, saturate(K, y-1), K : ideal(y-1, x), J^2, J + z, J*K, (x-1)*ideal(y, z), saturate(ideal(x^2-x, x*y, x*z))}, basisOf)
print toString((x*z-y^2) % J, x^5 % J, matrix{{x^3, y^2}} % gb J, isSubset(ideal(y^3-z^2), J), isSubset(J, K), J == ideal(y-x^2, z-x*y), J == 1, J + ideal(x-1, y) == 1, J == 0, trim J == J)
U = ideal(x-1, x); print toString(dim U, degree U, gens gb U, degree ideal(x^2-1, y^2-x, z-y^3), isHomogeneous saturate(K, y-1))
print toString(sub(ideal(x*z-y^2), z => 1), dim minors(2, matrix{{1,x,y},{x,y,z}}), sub(J, {x => 1, y => 1, z => 1}) == 0, gens gb ideal(2*x-1, 3*y-x/5), jacobian J)
T = QQ[t]; print apply({ker map(T, S, {t+1, t^2, t^3}), ker map(T, S, {t^3, t^4, t^5}), ker map(T, S, {1, t, t})}, basisOf)
P = QQ[x,y,z,h]; H = homogenize(sub(J, P), h); print toString(degree H, genus H, homogenize(x^3+y+1, h), homogenize(matrix{{x^2+y, x+1}}, h), H == ideal homogenize(sub(gens gb J, P), h))
L = ZZ/101[a,b,c, MonomialOrder => Lex]; I = ideal(a^2+b+c-1, a+b^2+c-1, a+b+c^2-1); print toString(gens gb I, a^3 % I, degree I, dim I)
W = ZZ/101[a,b,c, Degrees => {1,2,3}]; I = ideal(a^3-b+1, b^2-c*a+a); print toString(gens gb I, c^2*a^3 % I, dim I)
R = QQ[u,v,w]/(u*w-v^2); I = ideal(u-1); print toString(gens gb I, dim I, codim I, v^2 % I, I : ideal(v) == I)
