-- Results whose class, or whose freeness, depends on how the arguments are written.
needsPackage "MultigradedBGG"
S = QQ[x,y,z]; K = () -> monomialIdeal(x^2*z, y*z);
print apply({ideal(3/2*z), ideal z, monomialIdeal z, ideal(x+y), ideal(2*x, z), ideal(1_S), ideal(0_S), ideal(x^2*z)}, J -> class quotient(K(), J))
print apply({3/2*z, z, x+y, 1_S}, f -> class(K() : f))
print(isFreeModule(ideal x * S^0), numgens subquotient(map(S^0, S^2, 0), map(S^0, S^1, 0)), numgens image map(S^0, S^3, 0))
print reshape(ZZ^1, ZZ^4, matrix{{1,2},{3,4}})
D = foldComplex(koszulComplex vars S, 0); print(class D, instance(D, Complex), class unfold(D, 0, 1))
E = QQ[a,b, SkewCommutative => true]; print(ring a === E, E === S, a*b === -b*a, matrix{{a}} === matrix{{b}})
T = S[s,t]; print(ring s === T, T === S, s*t === t*s)
use S; print(concentration prune(koszulComplex vars S ** (S^1/1_S)), concentration prune complex({map(S^0, S^1, 0), map(S^1, S^0, 0)}, Base => 2))
print(-35 >> 2, 35 >> 2, -4 >> 2, copy(1, 2), isSorted(2, 1), same(1, 1))
print apply({ideal(-y^2), ideal(1_S, -y^2), ideal(2_S), ideal(0_S), ideal(y, 0), ideal y}, J -> (class intersect(monomialIdeal x, J), class(monomialIdeal x : J)))
print(-3/2*x, -3/2*x^0, -3*x)
R = S/(x^2); I = ideal(x, y) * x; print(I === ideal I_*, isUnit(1 + x), isUnit(1 + y))
print betti res coker matrix{{s, t^2}}
print toString(parallelApply((1, 2), i -> i), apply(2, n -> hilbertSeries projectiveHilbertPolynomial n))
print hilbertSeries projectiveHilbertPolynomial 0
use S; f = x * id_(S^1/x); print(isHomogeneous(f ++ f), isHomogeneous(y * id_(S^1/x) ++ f))
print(class(monomialIdeal 1_S : ideal(x + y)), numcols relations subquotient(vars S, 0 * vars S))
