-- The ring of a value after `sub` and `lift`.
S = QQ[x,y,z]; typed = v -> print toString(v, class v);
scan({matrix{{1,2,3}}, matrix{{1/2,2,3}}, matrix{{1_S,2,3}}, {x => 1, y => 2, z => 3}, {x => 1, y => 2}, {x => 1_(ZZ/5), y => 2, z => 3}, QQ, ZZ}, at -> typed sub(x+y+1, at))
scan({lift(3_S, ZZ), lift(3_S, QQ), (x+y)(1,2,3), (x+y)(1,2), (map(QQ, S, {1,2,3}))(x+y), (map(S, S, {1,2,3}))(x+y)}, typed)
print(sub(x+y, matrix{{1,2,3}}) // 2, member(sub(x-y, matrix{{1,1,3}}), {0}), member(sub(x-y, {x => 1, y => 1, z => 3}), {0}), try lift(x, QQ) else "no constant")
J = jacobian ideal(x*y-z^2, x^3-y^2*z); at = {x => 1, y => 1, z => 1};
print toString(sub(J, at), ring sub(J, at), degrees sub(J, at), rank sub(J, at), rank ker sub(J, at), det submatrix(sub(J, at), {0,1}, ), ring sub(J, matrix{{1,1,1}}))
print(dim coker sub(matrix{{x,y}}, matrix{{0_QQ,0,1}}), dim coker sub(matrix{{x,y}}, at), sub(J, {x => 0, y => 0, z => 0}) == 0)
I = ideal(x-y, y-z); print toString(sub(I, at), ring sub(I, at), sub(I, at) == 0, sub(I, {x => 1, y => 2, z => 3}) == 1, sub(I, matrix{{1,3,5}}) == 1, sub(I, matrix{{1,1,1}}) == 0)
print toString(sub(image vars S, matrix{{0,0,1_QQ}}), sub(S^{1}, matrix{{0,0,1_QQ}}), rank sub(image vars S, at), minors(2, sub(J, at)) == 0)
print toString(lift(matrix{{1_S,2}}, QQ), ring lift(matrix{{1_S,2}}, ZZ), (map(QQ, S, {1,2,3})) vars S)
P = ZZ/5[x,y];
scan({sub(x+y, {x => 1, y => 2}), sub(x+y, {x => 1/2, y => 2}), sub(3*x+y, matrix{{4,4}}), sub(3*x+y, matrix{{4,4_(ZZ/5)}}), lift(3_P, ZZ), lift(3_(ZZ/5), ZZ), lift(3_P, ZZ/5)}, typed)
print(rank sub(matrix{{x,y},{y,-x}}, {x => 1, y => 2}), rank sub(matrix{{x,y},{y,-x}}, matrix{{1,2}}))
k = GF(4, Variable => a); Q = k[u,v]/(u^2-a*v^2); print toString(sub(u+a*v, {u => a^2, v => 1}), ring sub(u, {u => 0, v => 0}) === k)
