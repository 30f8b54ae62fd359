-- The running example of Brown and Erman, line by line: an elliptic curve C in P(1,1,2).
--     wtate run examples/step-by-step.m2
needsPackage "MultigradedBGG"
S = ZZ/32003[x_0, x_1, x_2, Degrees => {1, 1, 2}]
M = S^1/ideal(x_0^4 + x_1^4 + x_2^2)

-- R(M) is the sum of the M_d ⊗ ω_E(-d; 0). The generator of ω_E has the degree (4; 3).
D = toricRR(M, for d from 0 to 4 list {d});
print sort pairs tally degrees D_0
assert(D.dd_0 * D.dd_1 == 0)

-- From the regularity r = 2 on, the Tate resolution is R(M), and H^0(O_C(j)) is M_j.
dimensions = for j from 2 to 4 list hilbertFunction(j, M);
assert(dimensions == {4, 6, 8})

-- The differential on M_2 ⊗ ω_E(-2; 0). It has e_0 and e_1 into M_3, and e_2 into M_4.
onM2 = D.dd_0_(positions(degrees D_0, d -> d == {6, 3}));
print onM2

-- The strand of the twist 1 is not exact in R(M_{>=2}). Its cycles are the next generators: here the two that are
-- H^0(O_C(1)). They lie where M_2 and M_3 meet one variable e_k, in the degree (5; 2).
upper = positions(degrees D_0, d -> d#0 >= 6);
cycles = syz submatrix(D.dd_0, upper, positions(degrees D_0, d -> d == {6, 3} or d == {7, 3}));
assert(number(degrees source cycles, d -> d == {5, 2}) == 2)

-- Killing cycles in this way, twist by twist, gives the whole resolution. Its ranks are the cohomology:
--     wtate tate examples/step-by-step.m2 --twists -2..2
table' = for i to 1 list for j from -2 to 2 list rank HH^i((sheaf M)(j));
assert(table' == {{0, 0, 1, 2, 4}, {4, 2, 1, 0, 0}})
print table'
