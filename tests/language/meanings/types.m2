-- The types of results, and which modules are known to be free.
S = QQ[x,y,z,w]; R = S/(x*w-y*z); use S; X = Proj S; m = monomialIdeal x; types = L -> print toString apply(L, class);
types {S, R, QQ, ZZ, ZZ/5, GF 4, x, x_R, 1_(ZZ/5), 1, 1/2, 2^70, ideal x, m, vars S, S^1, (S^1)_0, X, OO_X, OO_X^1, OO_X(1), OO_X(>= 0), HH^0 OO_X, class x, Ideal}
types {res ideal x, (res ideal x).dd, betti res ideal x, gb ideal x, map(S, S), sheaf vars S, hilbertSeries S, hilbertPolynomial S, poincare S, hilbertPolynomial(S, Projective => false)}
types {infinity, null, true, "a", "a" || "b", {}, (), [], symbol b => 1, symbol b, i -> i, set{}, tally{}, hashTable{}, new MutableHashTable, vars{0,1}}
types {leadTerm ideal x, leadTerm m, leadTerm gb m, truncate(1, S), truncate(2, m), trim m, m^2, m^[2], x*m, m*x, m*m, radical m, radical ideal x, saturate m, ann m, dual m}
types {m : x, m : ideal y, ideal x : m, saturate(m, x), saturate(m, ideal y), intersect(m, ideal y), intersect(ideal y, m), m + ideal y, m + m, m + y, ideal m, sub(m, S), eliminate(y, m)}
types {ring OO_X, ring OO_X^1, ring sheaf vars S, ring X, sheaf S, module OO_X, S^1 : S^1, quotient m, det OO_X^2, mingens m, fromDual matrix{{x}}, koszul(1, vars S)}
types {4//2, 4/2, (4/2)//1, 2^-1, 1^-1, max{1, 1/1}, min{1, 1/1}, degree S, rank S^1, genus X, leadCoefficient x, coefficient(x, x), x//x, det id_(S^0), random QQ, random ZZ, (hilbertPolynomial S)(1)}
print apply({Ideal, MonomialIdeal, HashTable, Matrix, Module, Thing}, T -> instance(m, T))
print(instance(x, RingElement), instance(x, S), instance(x_R, S), instance(1, Number), instance(1, QQ), instance(1, RingElement), instance(1_(ZZ/5), Number), instance(infinity, Number))
print(instance(S, Ring), instance(ZZ, Ring), instance(R, PolynomialRing), instance(OO_X, CoherentSheaf), instance(X, Variety), instance((1,2), VisibleList), instance(rank, Function), instance("a", Net), instance((S^1)_0, Vector))
print toString(class det matrix{{x}} === S, class m === MonomialIdeal, parent MonomialIdeal, ancestors S)
free = L -> print apply(L, isFreeModule)
free {dual S^2, Hom(S^2, S^2), exteriorPower(2, S^3), symmetricPower(2, S^2), S^2 ** S^2, (S^2)^**2, Ext^0(S^2, S^1), Ext^1(S^2, S^1), Tor_0(S^2, S^1), Tor_1(S^2, S^1)}
free {ker map(S^1, S^2, 0), image id_(S^2), coker map(S^2, S^1, 0), coimage id_(S^2), prune image id_(S^2), trim image id_(S^2), module ideal 1_S, ker id_(S^1), image map(S^1, S^0, 0)}
free {truncate(0, S^2), truncate(-1, S^2), S^2 + S^2, intersect(S^2, S^2), saturate S^2, S^2 : x, image vars S : ideal x, saturate image vars S, subquotient(id_(S^2), map(S^2, S^0, 0)), 1_S*S^2}
free {homology(map(S^0, S^2, 0), map(S^2, S^0, 0)), HH_0 complex S^2, HH^0(OO_X(>= 1)), comodule ideal 0_S, S^1/S^1, trim(S^1/S^1), prune(S^1/S^1), S^1/0_S, super image vars S}
free {pushForward(map(S, S), S^2), S^2 ** R, (coker matrix{{x*w-y*z}}) ** R, sub(S^2, R), module prune OO_X^2, module cotangentSheaf(0, X), module canonicalBundle X, module sheafHom(OO_X^1, OO_X^2)}
free {dual image vars S, dual coker vars S, exteriorPower(0, coker vars S), symmetricPower(0, coker vars S), exteriorPower(2, coker vars S), S^2 ++ ker map(S^1, S^2, 0), Hom(S^1, image vars S)}
needsPackage "SchurFunctors"
N = schurModule({2,1}, S^{0,1,3}); print(isFreeModule N, flatten degrees N, length res N, numgens schurModule({3,1,1}, S^4), flatten degrees schurModule({2,2}, S^{0,1,3,9}), schurModule({2,1,1}, S^2) == 0)
