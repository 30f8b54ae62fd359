-- Zero matrices, zero generators, empty tables and other corners that chains of calls reach.
S = QQ[x,y,z]; R = S/(x*y); use S; A = vars S; Z = 0*A;
print toString(1, null, {null, 2}, 1 : null, vars(3..3))
print toString(Z, A_{}, presentation coker Z, isFreeModule coker Z, degree((x*Z) // A))
print betti coker transpose A_{}
print toString apply({ideal map(S^{0,-1}, S^{-2}, {{x^2}, {0}}), sub(ideal(x, y^2), y => 0), ideal(x*y, z) * R}, degrees)
print(R_0 * ideal(R_0 + R_1) === ideal(R_0^2))
print(genus S^0, class poincare betti res S^0)
K = monomialIdeal(x^2, y*z); print toString apply({K : x, K : (x + y), K : ideal(x + y), K : ideal x}, class)
print toString(sort matrix{{x^2, y^2, 0}, {z, x, y}}, rsort diagonalMatrix{x, z})
print betti res Hom(S^1, coker map(S^{0,-1}, , {{x, y^2}, {1, x}}))
print toString hilbertPolynomial(S^1/x^3 ++ S^{1})
print netList {{}}
S = QQ[x, y, z]
print toString apply({(sub(ideal(x, y^2, z), y => 0))^1, (sub(ideal(x, y^2), y => 0))^2}, degrees)
