-- A curve on the second Hirzebruch surface. Its Tate resolution:
--     wtate tate examples/hirzebruch.m2 --twists -3..3,-2..1 --verify
needsPackage "NormalToricVarieties"
X = hirzebruchSurface(2, CoefficientRing => ZZ/32003)
S = ring X
-- The variables have the degrees (1,0), (-2,1), (1,0) and (0,1), so this form has the degree (1,1).
M = S^1/ideal(x_0*x_3 + x_1*x_2^3)

-- The curve is a line on which O(j, k) has the degree j + 3k. The resolution has h^i(F(j, k)) copies of ω_E(-j, -k; i).
F = sheaf(X, M)
ranks = for i to 1 list for j from -3 to 1 list rank HH^i(X, F(j, 0));
assert(ranks == {{0, 0, 0, 1, 2}, {2, 1, 0, 0, 0}})
print ranks

-- Where there is only H^0, the resolution is R(M), whose differential is the sum of the x_k ⊗ e_k.
needsPackage "MultigradedBGG"
D = toricRR(M, {{1, 0}, {0, 1}});
assert(D.dd_0 * D.dd_1 == 0)
print D.dd_0
