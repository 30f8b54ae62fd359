needsPackage "TateOnProducts"; needsPackage "VirtualResolutions"
(S, E) = productOfProjectiveSpaces({1, 2}, CoefficientField => ZZ/101)
M = S^1/ideal(S_0*S_2 + S_1*S_3, S_0*S_3^2 + S_1*S_4^2)
print cohomologyMatrix(M, {-2, -2}, {1, 1})
H = cohomologyHashTable(M, {-1, -1}, {0, 0})
print(#H, H#{{-1, -1}, 1}, H#{{0, 0}, 0})
T = tateResolution(M, {-1, -2}, {0, 0})
print betti T
print cohomologyMatrix(T, {-1, -1}, {0, 0})
print betti beilinsonWindow T
B = beilinson beilinsonWindow T
print(betti B, ann HH_0 B == saturate(saturate(ann M, ideal(S_0, S_1)), ideal(S_2, S_3, S_4)))
print sort multigradedRegularity(S, S^1/ann HH_0 B)
V = virtualOfPair(res M, {{2, 3}})
print(betti V, isVirtual(ideal(S_0, S_1) * ideal(S_2, S_3, S_4), V))
P = directImageComplex(M, {1})
print(betti P, degree HH_0 P, dim HH_0 P)
