needsPackage "NormalToricVarieties"; needsPackage "MultigradedBGG"
R = QQ[x, y]; M = R^1/ideal(x^2, y^2)
D = differentialModule map(M, M, x*y, Degree => 2)
print(degree D, length HH D, length image D)
F = minimizeDM resDM D
print(sort degrees F_0, F.dd_0 * F.dd_1 == 0)
print sort degrees (resMinFlag(differentialModule map(coker vars R, coker vars R, 0), 3))_0
G = foldComplex(freeResolution ideal(x, y), 1)
print(degrees G_0, degree G, length HH G)
print (unfold(G, -1, 1)).dd_1
S = ring weightedProjectiveSpace({1, 1, 2}, CoefficientRing => ZZ/101)
D = toricRR(S^1/ideal(x_0^4 + x_1^4 + x_2^2), for d from 0 to 4 list {d})
print(rank D_0, D.dd_0 * D.dd_1 == 0, sort pairs tally degrees D_0, degree D)
T = ring hirzebruchSurface(2, CoefficientRing => ZZ/101)
print degrees (toricRR(T^1, {{1, 0}, {0, 1}}))_0
E = dualRingToric T
print degrees E
print betti toricLL(coker matrix{{E_0, E_1*E_2}})
print betti stronglyLinearStrand(coker matrix{{T_0, T_1^2, T_3}})
