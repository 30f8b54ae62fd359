-- Monomial orders: terms, Gröbner bases, normal forms and standard monomials.
sample = order -> (QQ[x,y,z,w, MonomialOrder => order, Degrees => {1,2,1,3}]; toString(x+y+z+w+x^2+x*z+z^2+x*y+y*z+x^3+z^3+y^2+x*w+z*w+1))
scan({Lex, GLex, GRevLex, Eliminate 2, {2,2}, 2, {1,3}, ProductOrder{2,2}, {Lex => 2, GRevLex => 2}}, order -> print sample order)
scan({{GRevLex => {1,1,1,1}}, {Weights => {0,1}, Lex}, {Lex => 1}, {Position => Down, Lex}, {Eliminate 1, Lex}, {2:1, 2}}, order -> print sample order)
scan({{Weights => {1,1,1,1}, RevLex}, {1, Weights => {0,1}}, {1, Eliminate 1}, {1, GLex}}, order -> print sample order)
QQ[x,y,z, Weights => {0,1,2}]; print toString(x+y+z+x^2)
QQ[x,y,z, Weights => {{0,1,1},{0,0,1}}, MonomialOrder => Lex]; print toString(x+y+z+x^2+y^2)
QQ[x,y,z, Degrees => {{1,0},{0,2},{0,1}}, MonomialOrder => GLex]; print toString(x+y+z+x^2+z^2+z^3)
S = QQ[x,y,z, MonomialOrder => Lex]; I = ideal(x*z-y^2, 2*x^2-3*y*z);
print toString(gens gb I, leadTerm I, leadTerm gb I, monomialIdeal I, monomialIdeal(x*z-y^2))
print toString(x*z^2 % I, (x^3+y) % I, matrix{{x^2, x*z}} % gb I, terms(x+y^2), exponents(x+y^2), leadMonomial(2*x+y^2), leadCoefficient(2*x+y^2))
print toString(sort{x, y^2, z}, x > y^2, sort matrix{{x, y^2, z}}, rsort matrix{{y^2, x, z}}, max{x, y^2})
print toString(gens gb matrix{{x,y},{y,z}}, leadTerm matrix{{y^2, z},{x, z}})
print(x*z - y^2 + z^3)
print matrix{{y^2 - x*z}}
print toString(basis(2, S^1/I), basis(3, S^1/I))
R = S/I; print toString(basis(2, R), x*z, x^2*z, lift(x*z, S), matrix{{x*z}}, ideal(x*z), size(x*z-z^2), leadTerm(x*z-z^2))
print toString(gens gb ideal(x*y), leadTerm ideal(x*y), y^4 % ideal(x*y))
print toString(coefficient(y^2, x*z), diff(y, x*z), support(x*z), sub(x*z, {x_R => y_R}))
print betti res(R^1/ideal(z), LengthLimit => 3)
T = QQ[x,y,z]; J = sub(I, T); print toString(J, gens gb J, sub(J, S), T === S)
print toString(leadTerm J, leadTerm(1, x^2+y*z+z), gens gb ideal(2*x+y, 3*y+z/7))
print toString(gens gb matrix{{x,y},{y,z}}, gens gb map(T^{0,1}, , {{x,y},{x^2,z^2}}), leadTerm matrix{{x, y^2},{x, x*y}})
U = ZZ/101[t,a,b,c, MonomialOrder => Eliminate 1]; G = gens gb ideal(a*t-b^2, b*t-c^2);
print toString(G, selectInSubring(1, G), numcols selectInSubring(2, G), leadTerm(1, G), eliminate(t, ideal G) == ideal selectInSubring(1, G))
U = ZZ/101[t,a,b,c, MonomialOrder => {1,1,2}]; G = matrix{{t,a,b,c,t+b,0}};
print toString(selectInSubring(1, G), selectInSubring(2, G), leadTerm(2, matrix{{a+b+a*c, b+c}}))
U = ZZ/7[a..e, Degrees => {1,1,2,2,3}, MonomialOrder => {Weights => {0,3,1,0,2}, Lex => 2}];
print toString gens gb ideal(a*e-c*d+b^4, c^2-a^2*d+b*e, a*b-c+2*d)
U = QQ[a..d, Degrees => {2:{1,0}, 2:{0,1}}, MonomialOrder => Lex]; print toString basis({1,1}, U/(a*d-b*c))
U = QQ[a,b, MonomialOrder => {Position => Up, GRevLex}]; print toString gens gb matrix{{a,b},{b,2*a}}
U = QQ[a,b, MonomialOrder => {GRevLex, Position => Down}]; print toString gens gb matrix{{a,b},{a,2*a}}
