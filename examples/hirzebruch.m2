-- A curve on the second Hirzebruch surface. Its Tate resolution:
--     wtate tate examples/hirzebruch.m2 --twists -3..3,-2..1 --verify
needsPackage "NormalToricVarieties"
X = hirzebruchSurface(2, CoefficientRing => ZZ/32003)
S = ring X
-- The variables have the degrees (1,0), (-2,1), (1,0) and (0,1), so this form has the degree (1,1).
M = S^1/ideal(x_0*x_3 + x_1*x_2^3)
