-- Questions about a K3 surface of degree 6 in P(1,1,1,3).
S = QQ[x, y, z, w, Degrees => {1, 1, 1, 3}]
I = ideal(x^6 + y^6 + z^6 + w^2)
X = Proj(S/I)
T = tangentSheaf X
isSmooth X
rank HH^1 T
for i to 2 list rank Ext^i(T, T)
