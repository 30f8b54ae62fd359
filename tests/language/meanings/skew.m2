E = ZZ/101[a, b, c, d, SkewCommutative => true]
print(b*a, a^2, (a + b*c)^2, c*b*a + a*b*c, product {d, a, c}, E_{1, 0, 1}, E_{2})
print ideal "ba+dc"
print(matrix{{a}} * matrix{{b}}, a * matrix{{b}}, matrix{{a}} * b, matrix{{a}} ** matrix{{b}})
print(matrix{{a + b*c}} * matrix{{d}}, (matrix{{a, b}, {c, d}})^2)
print transpose matrix{{a*b, a*b*c, d}}
print(basis(2, E), numcols basis E, dim E, isCommutative E, isSkewCommutative E)
I = ideal(b*c*d - a*c*d + a*b*d - a*b*c)
print for i to 4 list hilbertFunction(i, E^1/I)
print betti res(I, LengthLimit => 4)
print betti res(ideal(a*b + c*d, a*c), LengthLimit => 4)
m = matrix{{a, b*c}, {d, a*b}}
print(m * syz m == 0, sort degrees source syz m, ker m == 0)
C = res(coker m, LengthLimit => 3)
print(C.dd_2 * C.dd_3 == 0, HH_1 C == 0, rank C_3, length C)
print betti(C[2] ** E^{1})
print betti presentation image m
W = QQ[p, q, r, Degrees => {1, 1, 2}, SkewCommutative => true]
print betti res(ideal(p*q + r), LengthLimit => 3)
V = ZZ/101[a..e, SkewCommutative => true]
print(e*a, numgens V)
-- Maps of rings, and Hom.
S = ZZ/101[x_0..x_2]; E = ZZ/101[e_0..e_2, SkewCommutative => true]; G = ZZ/101[g_0..g_3, SkewCommutative => true]
phi = map(G, E, {g_3, g_1 + g_2, g_0})
print(phi(e_0*e_1*e_2 + e_1*e_2), phi matrix{{e_0*e_2, e_1}}, sub(e_0*e_1, {e_0 => e_2}))
print((map(E, S, {e_2, e_1, e_0}))(x_0*x_1 + x_2^2 + x_2), sub(e_0*e_2 - e_1, vars S))
M = coker matrix{{e_0*e_1, e_2}, {e_1*e_2, e_0}}; N = coker matrix{{e_0*e_2}}
for H in {dual M, Hom(M, E^{1, 0}), Hom(M, N), Hom(N, M), Hom(E^{1}, N), Hom(ideal(e_0, e_1), N)} do
    print for d from -2 to 4 list hilbertFunction(d, H)
