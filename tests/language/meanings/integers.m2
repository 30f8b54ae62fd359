-- Matrices and modules over ZZ.
A = matrix{{1,2},{3,5}}; B = matrix{{2,4,4},{-6,6,12},{10,-4,-16}}; C = matrix{{1,2,3},{4,5,6}};
print(ring A, class det A, class trace A, class A_(0,0), (det A)//2, (det A) % 2, ring 1, ring(1/2), target A, rank A)
print toString(A^-1, ring inverse A, A/2, ring(A*(1/2)), ring(2*A), ring(A+1), ring(A ** QQ), lift(A ** QQ, ZZ), A ** (ZZ/2), degrees A)
print toString apply({A|A, A++A, A**A, exteriorPower(2, A), transpose A, A_{0}, id_(ZZ^2), diagonalMatrix{1,2}, vector{1,2}, matrix{{A,A}}, map(ZZ^2,ZZ^2,3)}, ring)
print toString apply({matrix(QQ, {{1}}), matrix{{1,1/2}}, matrix{{2/2}}, A | A**QQ, A + 1/2, matrix(ZZ, {{1}}), random(ZZ^2, ZZ^1)}, ring)
print(isIsomorphism matrix{{2}}, isIsomorphism matrix(QQ, {{2}}), isIsomorphism A, isSurjective C, isInjective C, isInjective matrix{{2}}, isSurjective matrix{{2,3}})
print(coker matrix{{2}} == 0, coker A == 0, ker B == 0, image matrix{{2}} == image matrix{{1}}, image A == ZZ^2, isSubset(image matrix{{4}}, image matrix{{2}}), isSubset(ZZ^1, image matrix{{2}}))
print(A == A ** QQ, A == A, A*A^-1 == 1, A - A == 0, try inverse matrix{{2}} else "singular")
print prune coker B
print toString(prune coker transpose C, prune coker matrix{{4,0},{0,6}}, prune ker C, prune coker A, rank coker B, rank ker C)
print toString(ann coker B, ann coker transpose C == 0, minors(2, B), trim minors(2, B), minors(2, B) == ideal matrix{{12}}, minors(1, A) == 1)
print toString(gens gb B, gens gb C, gens gb transpose C, mingens image B)
print(image syz C == image matrix{{1},{-2},{1}}, ker matrix{{6,10,15}} == image matrix{{5,0},{-3,3},{0,-2}})
print toString(prune homology(matrix{{1,1}}, matrix{{6},{-6}}), prune(image matrix{{2}} / image matrix{{10}}), prune(coker matrix{{2}} ++ ZZ^1 ++ coker matrix{{3}}))
print toString(prune ker map(coker matrix{{4}}, coker matrix{{8}}, {{1}}), isSurjective map(coker matrix{{4}}, ZZ^1, {{3}}), isSurjective map(coker matrix{{4}}, ZZ^1, {{2}}))
print toString(matrix{{6,4}} // matrix{{2}}, prune((coker B) ** QQ), prune((coker B) ** (ZZ/3)), ZZ^2 ** QQ, rank(B ** (ZZ/3)))
print(isField ZZ, dim ZZ, char ZZ, numgens ZZ, class ZZ, isFreeModule coker matrix{{2}}, numgens coker B)
print toString(entries(A * vector{1,1}), class first entries vector{1,2}, lift(6/2, ZZ), class lift(6/2, ZZ), class 3_QQ, class promote(3, QQ))
S = QQ[x,y]; print toString(vars S * A, ring(A ** S), x*A, degrees(A ** S), sub(A, S), A | transpose vars S)
print ZZ^2
