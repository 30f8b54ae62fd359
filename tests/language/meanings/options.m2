-- Options, and the order of strings.
T = QQ[a,b,c, Degrees => {1,2,3}, Heft => {3}]; I = ideal(a,b);
print toString(heft T, degree c, regularity I, regularity coker vars T, degree(T^1/a^2), hilbertSeries(T, Order => 7), hilbertFunction(3, T), poincare res I == poincare I)
print betti res I
print(minimalBetti I == betti res I, pdim comodule I)
T = QQ[a,b,c, Degrees => {{1,0},{0,1},{0,1}}, Heft => {2,4}]; print(heft T, regularity coker vars T)
S = QQ[x,y,z]; I = ideal(x^2, x*y, y^3); print(length res(I, LengthLimit => 2, LengthLimit => 1), random(ZZ, Height => 1))
print sort {"b", "B", "a10", "a2", "A", "a", "aB", "Ab", "ab", "AB", "_", "1", "10", "9", "a_1", "a 1", "a01", "a1", "a001", "x2y", "x10y", "x2Y", "[", "a-"}
print("a" < "B", "a10" < "a2", "A" < "a", max{"a", "B"}, "a" == "A")
