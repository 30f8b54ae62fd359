-- A quotient of a quotient.
S = QQ[x,y,z,w]; R = S/(x*w-y*z); Q = R/ideal(x,y); P = Q/(z^2);
print toString(ideal P, ring ideal P, ideal Q, ring ideal Q, ideal R, ambient P, ambient ambient P, ambient ambient ambient P)
print toString(presentation P, ring presentation P, jacobian Q, codim P, codim ideal Q, dim P)
print toString(ideal Proj Q, ring ideal Proj Q, codim Proj Q, ring ambient Proj Q, module idealSheaf Proj Q)
print(rank HH^0 sheaf Hom(ideal Q, comodule ideal Q), rank HH^0((idealSheaf Proj Q)(2)))
use Q; print toString(lift(ideal z, R), lift(ideal z, S), ring lift(z, R), ideal first flattenRing Q, ambient first flattenRing Q)
use S; F = S/(x*w-y*z, x, y); print toString(F === Q, ideal F, ambient F, first flattenRing R === R)
use R; print toString(R/ideal(x^2, y^2), R/x^2, R/ideal(x*w-y*z) === R, ideal(R/ideal(x*w-y*z, x)), ambient quotient ideal x)
print(R/(x^2, y^2))
use S; print toString(S/ideal(0_S) === S, ideal(S/ideal(x, 0, y)), ambient coimage map(Q, R), isQuotientRing Q, isQuotientRing S)
-- Coefficients with relations, and towers of three rings.
A = QQ[s, t, MonomialOrder => Lex]/(s^2 - t^2); B = A[y, z]; C = B[w]
print(coefficientRing C === B, coefficientRing B === A, isPolynomialRing B, dim C, degrees C, heft C)
print((s*y)^2 == (t*y)^2, s*w == t*w, degree(s*y*w), degrees source syz matrix{{(s - t)*y}})
print(gens first flattenRing C, ideal first flattenRing C)
