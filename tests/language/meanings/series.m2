-- Hilbert series and polynomials as values, multidegrees, and Betti tables with other weights.
S = QQ[x,y,z]; p = poincare ideal(x, y^2); t = (ring p)_0;
print toString(t^2+1, p(1), p(2), sub(p, t => 1), sub(p, {t => t^2}), degree p, terms p, coefficient(t, p), p^2, p // (1-t), p-1, p == 0, degreesRing S === ring p, listForm p, exponents p, size p, diff(t, p), -p, t^-1*p)
print(instance(p, RingElement), p == (1-t)*(1-t^2), numerator reduceHilbert hilbertSeries ideal(x, y^2) == 1+t)
h = hilbertPolynomial ideal x; print(h+h, h-h, 2*h, projectiveHilbertPolynomial 2, projectiveHilbertPolynomial(2, 1), projectiveHilbertPolynomial(3, -2), diff h, h == projectiveHilbertPolynomial 1, h#1, -h, h+1)
print toString(multidegree ideal(x, y^2), multidegree(S^{2}/x), multidegree S, multidegree ideal 1_S == 0)
t = symbol t; P = ZZ/101[s,t,u,v, Degrees => {2:{1,0}, 2:{0,1}}]; I = intersect(ideal(s,u), ideal(t,v), ideal(s-t, u-v));
print toString(multidegree I, multidegree ideal(s^2*u), multidegree(P^{{1,-2}}/(s*u)), (poincare I)(1,2))
print multigraded betti res I
print betti(res I, Weights => {1,0})
print(regularity(comodule I, Weights => {1,0}), regularity(I, Weights => {1,2}), pdim multigraded betti res I)
