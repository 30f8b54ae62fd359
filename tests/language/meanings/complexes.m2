-- Complexes and Betti tables that do not start at 0, and signs.
S = QQ[x,y,z]; K = koszulComplex vars S; L = koszulComplex matrix{{x,y}};
whole = C -> print toString(concentration C, for i from min C + 1 to max C list C.dd_i)
scan({complex(K[3]), complex(L[1], Base => 1), complex(L, Base => -3), complex({vars S}, Base => 2), complex(S^1, Base => 2), L[1], dual L, dual(L[1])}, whole)
scan({Hom(S^1, K), Hom(S^2, L), Hom(L, L), Hom(L[1], L), Hom(L, L[1]), Hom(L, (complex S^1)[1]), Hom((complex S^1)[1], L), L[1] ** L, L ++ L[2]}, whole)
print toString apply(-2..2, i -> hilbertFunction(0, HH_i Hom(L ** (S^1/z), L ** (S^1/z^2))))
print(length(K[2]), pdim betti(K[2]), pdim betti(K[-2]), pdim betti dual K, regularity betti(K[2]), regularity(K[-2]), length dual K)
print betti(K[2])
print betti dual K
print((betti K)[1] == betti(K[1]), toString poincare(K[1]), toString poincare dual betti K, regularity (betti K)(1))
print pdim new BettiTally from {(2,{2},2) => 1, (3,{4},4) => 2}
