k = GF(9, Variable => w)
S = k[x,y,z]
X = Proj(S/(x^4 + w*y^4 + z^4))
print(rank HH^1(OO_X), isSmooth X)
print betti res intersect(ideal(x - w*y, z), ideal(x - w^3*y, z), ideal(x, y))
f = x^2 + w*y^2 + w^2*z^2 - w*x*y - (w+1)*x*z + (w-1)*y*z
print f; print toString f; print matrix{{f, w^2*x^2}, {w*x^2, -w*z^2}}
print(w^2, w^3, -w, 1/w, w^-3, w^(10^12 + 1), x + w^2, f/w == w^7*f, w == w^9, w == 1);
print(leadCoefficient(w^2*x), coefficient(x*z, f), terms(w^2*x + y), leadTerm(w^3*x + y), f // w^2 == f/w^2);
print(sub(f, {x => w*y}), diff(x, f), det matrix{{w, 1}, {1, w^2}}, rank matrix{{w, 1}, {w^2, w}});
print ideal(w*x); print ideal(w^2*x); print ideal(f, x)
print(numgens k, gens k, k_0, char k, isField k, (coefficientRing ring x)_0);
use k; print(GF 25); print toString(GF 25); print(GF(25)[u,v]); print toString(GF(25)[u,v]); print((GF 25)^2)
K = GF(5, 3); R = K[x,y]; g = (2*a^2+a)*x^2 + 2*a^2*x*y - 2*a*y^2 + a^2*x + a*y - 2*a^2;
print g; print toString g; print matrix{{g}}; print(a^3, a^-1, a^200);
A = ZZ/3[t]/(t^2+1); L = GF A; print(t^2, (t+1)^2, L_0);
F = toField(ZZ/7[i]/(i^2+1)); T = F[x,y]; print((x + i*y)*(x - i*y))
P = ZZ/7[x,y]; print(sub(3*x + y, T) * i)
N = GF(2, 20); print(a^20); N2 = GF(32003^2); print(a^2)
U = GF(4)[a..c]; print((a + (coefficientRing U)_0*b)^2 == a^2 + ((coefficientRing U)_0 + 1)*b^2)
