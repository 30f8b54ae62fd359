-- The massless spectrum of a heterotic compactification with gauge group SO(10): an SU(4) monad bundle
--     0 --> V --> O(1)^6 --> O(3)^2 --> 0
-- on a general quintic threefold. Try `wtate run`, and `wtate cohomology --of 'exteriorPower(2, V)' --twists -2..2`.
S = ZZ/32003[x_0..x_4]
R = S/random(5, S)
X = Proj R
V = sheaf(X, ker random(R^{2:3}, R^{6:1}))
assert isLocallyFree V
-- The adjoint of E8 is (45, 1) + (16, 4) + (16*, 4*) + (10, 6) + (1, 15) under SO(10) x SU(4).
print("families, 16:       " | toString rank HH^1 V)
print("antifamilies, 16*:  " | toString rank HH^1 dual V)
-- A general map gives no Higgs field: a model needs a special one, on which the cohomology jumps.
print("Higgs fields, 10:   " | toString rank HH^1 exteriorPower(2, V))
print("bundle moduli, 1:   " | toString rank HH^1(V ** dual V))
