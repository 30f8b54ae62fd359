-- The ends and the degree of a map.
S = QQ[x,y,z]; M = S^1/ideal(x^2); f = map(M, M ** S^{-1}, {{y}}); i = id_(S^2);
shown = h -> print toString(h, degree h, degrees h, isHomogeneous h, isFreeModule source h, isFreeModule target h)
scan({matrix f, map f, cover f, matrix(y*id_M), matrix basis(1, M), matrix id_(image vars S), matrix x, matrix(vars S, Degree => 1)}, shown)
print betti res coker matrix f
print(ker matrix f == 0, ker f == 0, rank matrix f, rank f)
scan({x*i + y, y + x*i, y - x*i, x*i - y, x*i + 1, x*i + 0, 0_S + x*i, i + x, matrix{{x}} + y, x*i + y*i, x*i + x^2*i, x*id_M + y}, shown)
scan({map(S^1, S^{-1}, y*id_(S^1)), map(M, M, y*id_M), map(S^1, , y*id_(S^1)), map(M, S^1, y*id_(S^1)), x*i ++ y*i, x*i | y*i, (x*i) ** (y*i)}, shown)
scan({transpose(x*i), dual(x*i), Hom(y*id_M, M), Hom(M, y*id_M), dual(x*id_(image vars S)), Hom(x*vars S, S^{1}), Hom(S^{1}, x*vars S), exteriorPower(2, x*i), (x*i)^2}, shown)
print toString(degrees ker(x*vars S), degrees image(x*vars S), betti res coker(x*i + y))
h = sheaf(x*id_(S^1)); print toString(degrees source h, degrees target h, degree h, degree matrix h, rank HH^0 source h, ker h == 0, degrees image h, hilbertPolynomial(coker h, Projective => false), class h)
