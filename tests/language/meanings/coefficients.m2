-- Monomials, coefficients, parts and division of polynomials.
S = QQ[x,y,z]; F = x^2+3*x*y+z; G = y^3+x*z+y^2+x;
print toString(coefficients F, degrees first coefficients F, degrees last coefficients F, monomials F, listForm F, monomials G, coefficients matrix{{F, G}})
print toString(coefficients(F, Variables => {x}), monomials(G, Variables => {x,y}), coefficients(x^2+y^2, Monomials => {x^2, x*y, y^2}), coefficients(matrix{{x+y, y^2}}, Monomials => matrix{{y^2, y, x}}))
print toString(coefficients matrix{{x,y},{y,x+z}}, numcols monomials 0_S, lift(last coefficients F, QQ), support ideal(x, z), support matrix{{y}})
print toString(part(2, F), part(1, 1, F), part(, 1, F), part(2, , G), someTerms(F, 1, 1), indices(x+z), isConstant F, isUnit 2_S, isUnit x)
print toString(F // x, F % x, F // (x+y), quotientRemainder(F, x+y), F // (x+1), F % (x+1), (F*G) // G, 2 % ideal x)
print toString(gcd(x^2-y^2, x^2+x*y), lcm(2*x*y, 3*x*z), gcd(2*x*y+4*y^2, 6*x*z+12*y*z), gcd(-x, -x*y), gcd(x/2+y/3, x^2/2+x*y/3), gcd(2*x, 0_S), gcd(F*G, G*(x-1)), gcd(x, y), gcd{x*y, x*z, x^2})
print toString(modulo(matrix{{x}}, matrix{{y}}), reshape(S^1, S^4, id_(S^2)))
P = ZZ/7[x,y,z]; f = x^3*y+y^3*z+z^3*x+2*x^2*y*z; print toString(size f^48, f^15 == f^5*f^5*f^5, (x+2*y)^50, gcd(2*x+y, 4*x^2+2*x*y))
K = GF(9, Variable => w); Q = K[u,v]; print((u+w*v)^10 == product(10, i -> u+w*v))
L = QQ[x,y,z, MonomialOrder => Lex]; print toString(monomials(y^3+x*z+y^2+x), (x^2+y^3) // (x-y^2), (x^2+y^3) % (x-y^2))
