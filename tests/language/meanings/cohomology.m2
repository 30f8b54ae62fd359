-- Maps on cohomology, and sums of twists.
S = QQ[x,y,z]; X = Proj S; f = sheaf map(S^{2}, S^{1}, {{x}}); g = sheaf map(S^{2}/x, S^{2}, {{1}});
a = HH^0 f; b = HH^0 g; sizes = h -> (rank source h, rank target h, numgens source h, numgens target h)
print(sizes inducedMap(target a, image a), sizes inducedMap(source b, ker b), sizes id_(image a), sizes inducedMap(coker a, target a))
print(rank image a, rank ker a, rank coker a, rank coimage b, image a == ker b, b*a == 0, homology(b, a) == 0, image a == target a, rank super image a)
print(sizes basis(image a), sizes((image a)_{0}), source id_(ker b) == ker b, rank prune image a, rank dual ker b, dim image a)
T = QQ[x,y,z,w]; ends = M -> sort flatten degrees M
Y = Proj(T/(x*z, x*w, y*z, y*w)); print for b from -2 to 2 list (ends HH^0(OO_Y(>= b)), ends HH^1(OO_Y(>= b)))
use T; Y = Proj(T/(x, y, z*w)); print for b from -2 to 2 list ends HH^0(OO_Y(>= b))
use T; Y = Proj(T/monomialCurveIdeal(T, {1,3,4})); print for b from -1 to 3 list ends HH^0(OO_Y(>= b))
P = Proj T; O = cotangentSheaf P; print(ends HH^1(O(>= 2)), ends HH^0(O(>= 4)), ends HH^0(OO_P(>= 1)), ends HH^3(OO_P(>= -5)))
print(hilbertFunction(0, HH^1(O(>= 1))), ends Ext^1(OO_P^1, O(>= 1)))
