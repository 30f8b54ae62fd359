-- seed 0
kk = GF(3, 2, Variable => e); T = kk[p, o, r];
S = kk[x, y, z];
v0 = binomial((-1), 0); exactly(v0, kk);
--> (ZZ,1)
v1 = set {3, 0}; exactly(v1, S);
--> (Set,{0, 3})
t0 = module (ideal((-11*S_1 -S_0 +S_2), ((kk_0)*7*S_2 -11*S_1))); v3 = quotient(t0, super t0); roughly(v3, S);
--> (Ideal,(0,({y+e*z, x+(e-1)*z},)))
v4 = saturate(v3, (S_0)); roughly(v4, S);
--> (Ideal,(0,({y+e*z, x+(e-1)*z},)))
v5 = sort apply(flatten entries leadTerm gens gb v3, leadMonomial); roughly(v5, S);
--> (List,{(RingElement,0,y), (RingElement,0,x)})
t0 = coker (map(S^{-1, -1}, S^{-1, -1}, {{-1_S, 1_S}, {-1_S, -1_S}})); v6 = inducedMap(t0 / v3, t0); roughly(v6, S);
--> (Matrix,(0,({0},true,(0,0,0),,)))
v7 = kernel v6; roughly(v7, S);
--> (Module,(0,(0,)))
v8 = minimalBetti(v3); exactly(v8, S);
--> (BettiTally,{{{0, {0}, 0}, 1}, {{1, {1}, 1}, 2}, {{2, {2}, 2}, 1}})
v9 = sort apply(pairs v8, last); exactly(v9, S);
--> (List,{(ZZ,1), (ZZ,1), (ZZ,2)})
-- seed 1
kk = QQ; T = kk[p, o, r];
S = kk[x, y, z];
R = S / (7*S_0*S_2 -S_0*S_1 +S_2^2);
t0 = map(S^{-1, 0}, S^{-2, -2}, {{-11*S_1 -S_2 +7*S_0, 7*S_2 +7*S_1}, {S_0*S_1 -S_1*S_2 -S_1^2, S_0*S_1 +7*S_2^2 -11*S_0*S_2}}); v0 = t0 || id_(source t0); exactly(v0, S);
--> (Matrix,(0,({0},true,(1+T+2*T^2,2*T^2,1+T),({{1}, {0}, {2}, {2}},{{2}, {2}},true,true),{{7*x-11*y-z, 7*y+7*z}, {x*y-y^2-y*z, x*y-11*x*z+7*z^2}, {1, 0}, {0, 1}})))
v1 = (-S_1 +S_0 +S_2) * v0; exactly(v1, S);
--> (Matrix,(0,({1},true,(1+T+2*T^2,2*T^2,1+T+2*T^2-2*T^3),({{1}, {0}, {2}, {2}},{{2}, {2}},true,true),{{7*x^2-18*x*y+11*y^2+6*x*z-10*y*z-z^2, 7*x*y-7*y^2+7*x*z+7*z^2}, {x^2*y-2*x*y^2+y^3-y*z^2, x^2*y-x*y^2-11*x^2*z+12*x*y*z-4*x*z^2-7*y*z^2+7*z^3}, {x-y+z, 0}, {0, x-y+z}})))
v2 = first {3, 0}; exactly(v2, R);
--> (ZZ,3)
v3 = id_(target v1) * v1; exactly(v3, S);
--> (Matrix,(0,({1},true,(1+T+2*T^2,2*T^2,1+T+2*T^2-2*T^3),({{1}, {0}, {2}, {2}},{{2}, {2}},true,true),{{7*x^2-18*x*y+11*y^2+6*x*z-10*y*z-z^2, 7*x*y-7*y^2+7*x*z+7*z^2}, {x^2*y-2*x*y^2+y^3-y*z^2, x^2*y-x*y^2-11*x^2*z+12*x*y*z-4*x*z^2-7*y*z^2+7*z^3}, {x-y+z, 0}, {0, x-y+z}})))
v4 = v3 == 0; exactly(v4, S);
--> (Boolean,false)
v5 = gens R; exactly(v5, R);
--> (List,{(RingElement,0,x), (RingElement,0,y), (RingElement,0,z)})
v6 = min v5; exactly(v6, R);
--> (RingElement,0,z)
v7 = v6 // -1; exactly(v7, R);
--> (RingElement,0,-z)
-- seed 2
kk = GF(3, 2, Variable => e); T = kk[p, o, r];
X = toricProjectiveSpace(2, CoefficientRing => kk); S = ring X;
v0 = getSymbol "fresh"; exactly(v0, S);
--> (Symbol,fresh)
t0 = ideal((S_2^2 -S_0^2), (S_1*S_2 +S_0^2)); t1 = inducedMap(S^1 / (t0 + (7*S_0*S_2 -S_0^2)), S^1 / t0); v1 = t1 || t1; exactly(v1, S);
--> (Matrix,(0,({0},true,(2-6*T^2+4*T^3,1-2*T^2+T^4,1-3*T^2+2*T^3),({{0}, {0}},{{0}},false,false),)))
v2 = Hom(v1, (coker (map(S^{-1, -1}, S^{-1, -2}, {{-1_S, -11*S_1 +7*S_2 -11*S_0}, {1_S, -S_1 +S_2 +7*S_0}})))); roughly(v2, S);
--> (Matrix,(0,({0},true,(0,0,0),,)))
v3 = complex(v1, Base => (-1)); exactly(v3, S);
--> (Complex,(0,{(-1,2-6*T^2+4*T^3,0), (0,1-2*T^2+T^4,1-3*T^2+2*T^3)}))
v4 = cartesianProduct(X, toricProjectiveSpace(1, CoefficientRing => kk)); exactly(v4, S);
--> (NormalToricVariety,(3,{{0, 1, 3}, {0, 1, 4}, {0, 2, 3}, {0, 2, 4}, {1, 2, 3}, {1, 2, 4}},{{1, 0}, {1, 0}, {1, 0}, {0, 1}, {0, 1}}))
v5 = -v1; exactly(v5, S);
--> (Matrix,(0,({0},true,(2-6*T^2+4*T^3,1-2*T^2+T^4,1-3*T^2+2*T^3),({{0}, {0}},{{0}},false,false),)))
v6 = v5 != 2 * v5; exactly(v6, S);
--> (Boolean,true)
v7 = isHomogeneous v3; exactly(v7, S);
--> (Boolean,true)
-- seed 3
kk = QQ; T = kk[p, o, r];
S = kk[u_0..u_2, SkewCommutative => {}];
R = S / (7*S_0*S_1^2 +S_1^2*S_2 -11*S_1^3);
v0 = gens R; exactly(v0, R);
--> (List,{(RingElement,0,u_0), (RingElement,0,u_1), (RingElement,0,u_2)})
v1 = first v0; exactly(v1, R);
--> (RingElement,0,u_0)
v2 = isUnit(v1 - 1); exactly(v2, R);
--> (Boolean,false)
v3 = diff(v1, (map(R^{-1, 0}, R^{-2, -1, -2}, {{-R_0 -R_1 -R_2, -11*1_R, -R_0 -R_1}, {(-5_kk)*R_0^2 +R_0*R_1, -R_2 +R_1 +R_0, -R_2^2 +7*R_0^2 -R_0*R_1}}))); exactly(v3, R);
--> (Matrix,(0,({0},true,(1+T-T^3-T^4,1+2*T-T^3-2*T^4,0),({{1}, {0}},{{1}, {0}, {1}},true,true),{{-1, 0, -1}, {-10*u_0+u_1, 1, 14*u_0-u_1}})))
v4 = isHomogeneous v3; exactly(v4, R);
--> (Boolean,true)
v5 = length((S^1 / (ideal((S_1 -11*S_0), (-11*S_0*S_1)))) / ideal apply(gens S, u -> u^2)); exactly(v5, S);
--> (ZZ,4)
v6 = v3 == 2 * v3; exactly(v6, R);
--> (Boolean,false)
v7 = toString ancestors class (ideal((-S_2 +S_1), (S_1^2), (S_2*S_2))); exactly(v7, S);
--> (String,{Ideal, HashTable, Thing})
v8 = toString v4; exactly(v8, S);
--> (String,true)
v9 = v6 and v2; exactly(v9, S);
--> (Boolean,false)
-- seed 4
kk = QQ; T = kk[p, o, r];
S = kk(monoid[u_0..u_3, Degrees => {{1, 0}, {1, 0}, {0, 1}, {0, 1}}]);
R = S / (-11*S_1*S_2^2 +S_1*S_2*S_3);
v0 = coker presentation (coker (map(R^{{0, 0}, {0, -1}}, R^{{-1, 0}, {-1, -1}}, {{-R_1 +7*R_0, -R_0*R_2 +R_1*R_2}, {0_R, R_1 -11*R_0}}))); roughly(v0, R);
--> (Module,(0,(1-T_0+T_1-T_0*T_1-T_0*T_1^2+T_0^2*T_1^2-T_0*T_1^3+T_0^2*T_1^3,)))
v1 = instance(v0, Matrix); exactly(v1, R);
--> (Boolean,false)
v2 = symmetricPower(1, v0); roughly(v2, R);
--> (Module,(0,(1-T_0+T_1-T_0*T_1-T_0*T_1^2+T_0^2*T_1^2-T_0*T_1^3+T_0^2*T_1^3,)))
v3 = gcd((S_0^2 +S_1^2) * (S_1), (S_0 +S_1)); exactly(v3, S);
--> (RingElement,0,1)
v4 = ring v0; roughly(v4, R);
--> (QuotientRing,(true,0,({u_0, u_1, u_2, u_3},{{1, 0}, {1, 0}, {0, 1}, {0, 1}},1-T_0*T_1^2)))
t0 = map(S^{{0, -1}, {-1, 0}}, S^{{-1, -1}}, {{S_1 -S_0}, {-S_2 +S_3}}); v5 = v3 * (inducedMap(coker t0, target t0)); exactly(v5, S);
--> (Matrix,(0,({0, 0},true,(T_0+T_1-T_0*T_1,T_0+T_1,0),({{0, 1}, {1, 0}},{{0, 1}, {1, 0}},false,true),)))
v6 = complex(v2, Base => (-1)); roughly(v6, R);
--> (Complex,(0,{(-1,1-T_0+T_1-T_0*T_1-T_0*T_1^2+T_0^2*T_1^2-T_0*T_1^3+T_0^2*T_1^3,0)}))
-- seed 5
kk = ZZ/32003; T = kk[p, o, r];
(S, E) = productOfProjectiveSpaces({1, 1}, CoefficientField => kk);
v0 = tateResolution(S^1 / (-S_1 +S_0), {-1, -1}, {0, 0}); exactlyOverSkew(v0, E);
--> (Complex,(true,{(-2,{{-2, -1}, {-2, -1}, {-1, -2}, {-1, -2}, {-1, -2}},{}), (-1,{{-1, -1}, {-1, -1}},{8, 6}), (0,{{0, 0}},{4}), (1,{{0, 2}, {1, 0}},{1}), (2,{{0, 3}, {0, 3}, {1, 2}, {2, 0}},{2, 1})}))
v1 = (print cohomologyMatrix(v0, {-1, -1}, {0, 0}); 0); exactlyOverSkew(v1, E);
--> | 1 1 |
--> | 0 0 |
--> (ZZ,(ZZ,0))
v2 = betti beilinson beilinsonWindow v0; exactlyOverSkew(v2, E);
--> (BettiTally,(BettiTally,{{{0, {0, 0}, 0}, 1}, {{1, {1, 0}, 1}, 1}}))
v3 = (print cohomologyMatrix(v0, {-1, -1}, {0, 0}); 0); exactlyOverSkew(v3, E);
--> | 1 1 |
--> | 0 0 |
--> (ZZ,(ZZ,0))
v4 = betti beilinson beilinsonWindow v0; exactlyOverSkew(v4, E);
--> (BettiTally,(BettiTally,{{{0, {0, 0}, 0}, 1}, {{1, {1, 0}, 1}, 1}}))
v5 = betti beilinson beilinsonWindow v0; exactlyOverSkew(v5, E);
--> (BettiTally,(BettiTally,{{{0, {0, 0}, 0}, 1}, {{1, {1, 0}, 1}, 1}}))
v6 = betti beilinson beilinsonWindow v0; exactlyOverSkew(v6, E);
--> (BettiTally,(BettiTally,{{{0, {0, 0}, 0}, 1}, {{1, {1, 0}, 1}, 1}}))
-- seed 6
kk = GF 4; T = kk[p, o, r];
X = hirzebruchSurface(2, CoefficientRing => kk); S = ring X;
v0 = 0 % 2; exactly(v0, S);
--> (ZZ,0)
v1 = isConstant ((-S_1*S_2^3) * (S_0*S_2) + (S_2)); exactly(v1, S);
--> (Boolean,false)
v2 = numerator (hilbertSeries (coker (map(T^{0, 0}, T^{-2}, {{7*T_0*T_1 +7*T_0^2}, {T_0^2}})))); exactly(v2, T);
--> (RingElement,,2-T^2)
v3 = sub(v2, apply(gens ring v2, u -> u => 1)); exactly(v3, T);
--> (ZZ,1)
v4 = v2 + (poincare (T^1 / (ideal((-11*T_1*T_2), (T_1*T_2 +T_0*T_2))))); exactly(v4, T);
--> (RingElement,,3-3*T^2+T^3)
v5 = v2 == v4; exactly(v5, T);
--> (Boolean,false)
v6 = determinant (matrix {{S_1, -S_1}, {S_1, S_1}}); exactly(v6, S);
--> (RingElement,0,0)
-- seed 7
kk = ZZ/3; T = kk[p, o, r];
S = kk[u_0..u_1];
v0 = pairs {2, 1, 3}; exactly(v0, S);
--> (List,{(Sequence,{(ZZ,0), (ZZ,2)}), (Sequence,{(ZZ,1), (ZZ,1)}), (Sequence,{(ZZ,2), (ZZ,3)})})
t0 = matrix {{T_0 -T_2, -T_1 +7*T_2, T_0}}; v1 = coimage (inducedMap(coker t0, target t0)); roughly(v1, T);
--> (Module,(0,(1-3*T+3*T^2-T^3,)))
t0 = ideal((T_2^2 -T_0*T_1), (-T_0*T_1), (T_0*T_1)); v2 = depth (t0, v1); exactly(v2, T);
--> (ZZ,0)
v3 = complex(v1); roughly(v3, T);
--> (Complex,(0,{(0,1-3*T+3*T^2-T^3,0)}))
v5 = v3_2; roughly(v5, T);
--> (Module,(0,(0,)))
v6 = res(Hom(v5, (T^1 / (ideal((T_1^2 -T_0*T_2 +T_0^2), (-T_2 -T_0), (T_0*T_0)))))); roughly(v6, T);
--> (Complex,(0,{}))
v7 = numcols basis(v5 / ideal apply(gens T, u -> u^2)); exactly(v7, T);
--> (ZZ,0)
-- seed 8
kk = QQ; T = kk[p, o, r];
S = kk[u_0..u_1];
R = S / (-S_0*S_1 +S_0^2 -11*S_1^2);
v0 = (betti res (ideal((S_0*S_1), (7*S_0)))) # (0, {0}, 0); exactly(v0, S);
--> (ZZ,1)
v1 = 12 % 2; exactly(v1, R);
--> (ZZ,0)
v2 = v1 * 7; exactly(v2, S);
--> (ZZ,0)
v3 = -(v2); exactly(v3, S);
--> (ZZ,0)
v4 = member(v3, (set {1, 1, 2, 2})); exactly(v4, S);
--> (Boolean,false)
v5 = ((-11*S_1) - 1) + v3; exactly(v5, S);
--> (RingElement,0,-11*u_1-1)
v6 = v4 xor true; exactly(v6, R);
--> (Boolean,true)
v7 = saturate (monomialIdeal((S_0*S_0), (S_0))); exactly(v7, S);
--> (MonomialIdeal,(0,({u_0},({u_0},{{1}}))))
v8 = Hom(v7, (coker (map(S^{0, -1}, S^{-2, -1, -1}, {{-S_1^2 -S_0*S_1, -11*S_1 -S_0, -S_1 +7*S_0}, {7*S_0 -S_1, (3/2)*1_S, 1_S}})))); roughly(v8, S);
--> (Module,(0,(T^(-1)-1-T+T^2,)))
v9 = try error("no", v2) else 2; exactly(v9, R);
--> (ZZ,2)
-- seed 9
kk = ZZ/101; T = kk[p, o, r];
S = kk[x, y];
R = S / (-S_0^2);
v0 = sub(((7*S_1^2 -11*S_0^2) - 1), matrix {{-1, 1}}); exactly(v0, S);
--> (ZZ,-5)
v1 = trace (matrix {{-S_1 +7*S_0, S_1}, {(1_kk)*S_1 +S_0, -S_0}}); exactly(v1, S);
--> (RingElement,0,6*x-y)
v2 = -(sheaf (matrix {{7*S_1^2 +S_0^2 -11*S_0*S_1, S_0}})); exactly(v2, S);
--> (SheafMap,(new ProjectiveHilbertPolynomial from {0 => -3, 1 => 2},new ProjectiveHilbertPolynomial from {1 => 1},new ProjectiveHilbertPolynomial from {}))
v3 = rank source HH^2 v2; exactly(v3, S);
--> (ZZ,0)
v4 = v3 < infinity; exactly(v4, S);
--> (Boolean,true)
v5 = target v2; roughly(v5, S);
--> (CoherentSheaf,(0,new ProjectiveHilbertPolynomial from {1 => 1}))
v6 = sheafExt^2(v5, (OO_(Proj S)^{1})); roughly(v6, S);
--> (CoherentSheaf,(0,new ProjectiveHilbertPolynomial from {}))
v9 = HH^2((Proj S), v6); exactly(v9, S);
--> (Module,(3,(0,)))
-- seed 10
kk = ZZ/32003; T = kk[p, o, r];
S = kk[x, y, z];
R = S / (7*S_1*S_2);
Q = R / (R_0*R_2 -11*R_0^2);
v0 = mutableMatrix entries (matrix {{-11*S_0 +S_1}}); exactly(v0, S);
--> (MutableMatrix,(0,{{-11*x+y}}))
v1 = (fresh := mutableMatrix matrix v0; fresh_(0, 0) = (-1); fresh); exactly(v1, S);
--> (MutableMatrix,(0,{{-1}}))
v2 = matrix v0; exactly(v2, S);
--> (Matrix,(0,({0},true,(1,T,1-T),({{0}},{{1}},true,true),{{-11*x+y}})))
v3 = v0_(0, 0); exactly(v3, S);
--> (RingElement,0,-11*x+y)
v4 = value toString (2^70); exactly(v4, Q);
--> (ZZ,1180591620717411303424)
v5 = numColumns v1; exactly(v5, S);
--> (ZZ,1)
v6 = v1 * transpose v1; exactly(v6, S);
--> (MutableMatrix,(0,{{1}}))
v7 = (fresh := mutableMatrix matrix v1; fresh_(0, 0) = 0; fresh); exactly(v7, S);
--> (MutableMatrix,(0,{{0}}))
v8 = (fresh := mutableMatrix matrix v6; fresh_(0, 0) = 0; fresh); exactly(v8, S);
--> (MutableMatrix,(0,{{0}}))
v9 = entries v6; exactly(v9, S);
--> (List,{(List,{(RingElement,0,1)})})
-- seed 11
kk = ZZ/101; T = kk[p, o, r];
S = kk[Variables => 3, VariableBaseName => u, Degrees => {{1, 0, 0}, {0, 1, 0}, {0, 0, 1}}];
R = S / (S_0*S_1*S_2);
v0 = lcm((2^70), 1, 6); exactly(v0, S);
--> (ZZ,3541774862152233910272)
v1 = exponents (poincare (coker (map(R^{{0, 0, 0}, {0, 0, 0}}, R^{{0, -2, 0}, {0, 0, -1}, {0, -1, -1}}, {{-R_1^2, -11*R_2, -11*R_1*R_2}, {R_1^2, R_2, (-7_kk)*R_1*R_2}})))); exactly(v1, R);
--> (List,{(List,{(ZZ,0), (ZZ,0), (ZZ,0)}), (List,{(ZZ,0), (ZZ,0), (ZZ,1)}), (List,{(ZZ,0), (ZZ,2), (ZZ,0)}), (List,{(ZZ,0), (ZZ,1), (ZZ,1)}), (List,{(ZZ,0), (ZZ,2), (ZZ,1)})})
v2 = v0 * (-2); exactly(v2, S);
--> (ZZ,-7083549724304467820544)
v3 = v2 < infinity; exactly(v3, R);
--> (Boolean,true)
v4 = false xor v3; exactly(v4, S);
--> (Boolean,true)
v5 = if v4 then (-35) else v0; exactly(v5, ZZ);
--> (ZZ,-35)
v6 = sub(v2, S); exactly(v6, S);
--> (RingElement,0,-36)
-- seed 12
kk = ZZ/101; T = kk[p, o, r];
S = T[x, y]; residues = identity; measure = minimalDegrees;
v0 = -(map(S^{{0, 0}, {0, 0}}, S^{{-2, 0}, {-1, 0}}, {{7*S_1^2 -S_0*S_1, S_1}, {-S_1^2 +S_0*S_1, 7*S_0 +S_1}})); exactlyByDegrees(v0, S);
--> (Matrix,(true,{0, 0},({{0, 0}, {0, 0}},{{1, 0}, {2, 0}}),({{0, 0}, {0, 0}},{{1, 0}, {2, 0}})))
v1 = complex {v0}; exactlyByDegrees(v1, S);
--> (Complex,(true,{(0,{{0, 0}, {0, 0}},({},{})), (1,{{1, 0}, {2, 0}},({{0, 0}, {0, 0}},{{1, 0}, {2, 0}}))}))
v2 = HH_(-1) v1; roughlyByDegrees(v2, S);
--> (Module,(true,({},{}),))
v3 = char S; exactlyByDegrees(v3, S);
--> (ZZ,(ZZ,101))
v4 = res prune v2; roughlyByDegrees(v4, S);
--> (Complex,(true,{}))
v5 = res prune v2; roughlyByDegrees(v5, S);
--> (Complex,(true,{}))
v6 = v0 ** (S^{{-1, 0}, {0, 0}}); exactlyByDegrees(v6, S);
--> (Matrix,(true,{0, 0},({{0, 0}, {0, 0}, {1, 0}, {1, 0}},{{1, 0}, {2, 0}, {2, 0}, {3, 0}}),({{0, 0}, {0, 0}, {1, 0}, {1, 0}},{{1, 0}, {2, 0}, {2, 0}, {3, 0}})))
v8 = v6 | v6; exactlyByDegrees(v8, S);
--> (Matrix,(true,{0, 0},({{0, 0}, {0, 0}, {1, 0}, {1, 0}},{{1, 0}, {2, 0}, {2, 0}, {3, 0}}),({{0, 0}, {0, 0}, {1, 0}, {1, 0}},{{1, 0}, {1, 0}, {2, 0}, {2, 0}, {2, 0}, {2, 0}, {3, 0}, {3, 0}})))
-- seed 14
kk = QQ; T = kk[p, o, r];
S = kk[x, y, z, MonomialOrder => Eliminate 1];
v0 = poincare (ideal((S_1 -11*S_0), ((-5_kk)*7*S_2 +S_0))); exactly(v0, S);
--> (RingElement,,1-2*T+T^2)
v1 = degree v0; exactly(v1, S);
--> (List,{(ZZ,2)})
v2 = terms v0; exactly(v2, S);
--> (List,{(RingElement,,1), (RingElement,,-2*T), (RingElement,,T^2)})
v3 = subsets(take({1, 1, 2, 2}, 4), 2); exactly(v3, S);
--> (List,{(List,{(ZZ,1), (ZZ,1)}), (List,{(ZZ,1), (ZZ,2)}), (List,{(ZZ,1), (ZZ,2)}), (List,{(ZZ,1), (ZZ,2)}), (List,{(ZZ,1), (ZZ,2)}), (List,{(ZZ,2), (ZZ,2)})})
v4 = v0 + (poincare (S^1 / (ideal((-S_1 +S_0), (S_2))))); exactly(v4, S);
--> (RingElement,,2-4*T+2*T^2)
v5 = v0 != v4; exactly(v5, S);
--> (Boolean,true)
v6 = v0 + v4; exactly(v6, S);
--> (RingElement,,3-6*T+3*T^2)
-- seed 15
kk = QQ; T = kk[p, o, r];
S = kk[Variables => 3, VariableBaseName => u, MonomialOrder => {Weights => {0, 1, 2}}];
v0 = mutableMatrix(S, 2, 1); exactly(v0, S);
--> (MutableMatrix,(0,{{0}, {0}}))
v1 = between(2, {4}); exactly(v1, S);
--> (List,{(ZZ,4)})
v2 = v0 * transpose v0; exactly(v2, S);
--> (MutableMatrix,(0,{{0, 0}, {0, 0}}))
v3 = columnMult(mutableMatrix matrix v2, 0, 1); exactly(v3, S);
--> (MutableMatrix,(0,{{0, 0}, {0, 0}}))
v4 = - v3; exactly(v4, S);
--> (MutableMatrix,(0,{{0, 0}, {0, 0}}))
v5 = matrix v2; exactly(v5, S);
--> (Matrix,(0,({0},true,(2,2,2),({{0}, {0}},{{0}, {0}},true,true),{{0, 0}, {0, 0}})))
v6 = v3 + v3; exactly(v6, S);
--> (MutableMatrix,(0,{{0, 0}, {0, 0}}))
v7 = v6 * transpose v6; exactly(v7, S);
--> (MutableMatrix,(0,{{0, 0}, {0, 0}}))
-- seed 16
kk = ZZ/3; T = kk[p, o, r];
S = kk[x, y, z, MonomialOrder => {Weights => {0, 1, 2}}];
t0 = matrix {{-11*T_2 -T_0, -T_1}, {T_2 +T_1, -T_1}}; v0 = pfaffians(2, t0 - transpose t0); roughly(v0, T);
--> (Ideal,(0,({o-r},)))
v1 = sort apply(flatten entries leadTerm gens gb v0, leadMonomial); roughly(v1, T);
--> (List,{(RingElement,0,o)})
t0 = map(T^{0, -1}, T^{-2, -1}, {{-11*T_0*T_2, 7*T_1}, {7*T_0 +T_2 +T_1, 1_T}}); t1 = inducedMap(coker t0, target t0); v2 = t1 * inducedMap(source t1, v0 * source t1); roughly(v2, T);
--> (Matrix,(0,({0},true,(1-T^2,T+T^2,1-T-T^2+T^3),,)))
v3 = source v2; roughly(v3, T);
--> (Module,(0,(T+T^2,)))
v4 = Hom(v3, v0); roughly(v4, T);
--> (Module,(0,(T^(-1)+1,)))
v5 = instance(v4, Ideal); exactly(v5, T);
--> (Boolean,false)
v6 = Ext^3(v0, T^1); roughly(v6, T);
--> (Module,(0,(0,)))
-- seed 17
kk = ZZ/101; T = kk[p, o, r];
S = kk[x, y, z, Degrees => {1, 1, 2}];
v0 = annihilator (ideal((S_1^3 -11*S_0^2*S_1 -11*S_1*S_2), (S_0*S_1 +7*S_0^2))); roughly(v0, S);
--> (Ideal,(0,({},)))
v1 = selectInSubring(1, gens gb v0); roughly(v1, S);
--> (Matrix,(0,({0},true,(1,0,1),,)))
v2 = ring v1; roughly(v2, S);
--> (PolynomialRing,(true,101,({x, y, z},{{1}, {1}, {2}},1)))
v3 = v1 == v1; exactly(v3, S);
--> (Boolean,true)
v4 = complex {v1, syz v1}; roughly(v4, S);
--> (Complex,(0,{(0,1,0)}))
v5 = toString class v0; exactly(v5, S);
--> (String,Ideal)
v6 = cokernel (map(S^{-1, -1}, S^{-1}, {{1_S}, {(-7_kk)*1_S}})); exactly(v6, S);
--> (Module,(0,(T,({{1}, {1}},false,{{1, 0}, {0, 1}}))))
v7 = Ext^3(v0, S); roughly(v7, S);
--> (Module,(0,(0,)))
-- seed 18
kk = QQ; T = kk[p, o, r];
S = kk[x, y, z];
v0 = (2^70) // (i -> i + 1); exactly(v0, S);
--> (ZZ,1180591620717411303425)
v1 = (monomialIdeal((S_2), (S_2*S_2), (S_2)))^2; exactly(v1, S);
--> (MonomialIdeal,(0,({z^2},({z^2},{{2}}))))
v2 = length res(v1, SortStrategy => 0); exactly(v2, S);
--> (ZZ,1)
v3 = ((ideal((-S_1^2), (7*S_1*S_2 +7*S_0^2))) + v1) / v1; exactly(v3, S);
--> (Module,(0,(2*T^2-3*T^4+T^6,({{2}, {2}, {2}},false,{{-y^2, 7*x^2+7*y*z, z^2}}))))
v4 = v1_0; exactly(v4, S);
--> (RingElement,0,z^2)
v5 = ((-S_2 +S_0 +S_1) * (-11*S_1*S_2) + (S_0)) // v4; exactly(v5, S);
--> (RingElement,0,11*y)
-- seed 19
kk = ZZ/32003; T = kk[p, o, r];
S = kk[Variables => 4, VariableBaseName => u];
R = S / (-11*S_0*S_3^2 +S_1^2*S_2 +S_2^3);
v0 = selectKeys((hashTable {1 => (-2), 2 => 0, 5 => 0}), even); exactly(v0, kk);
--> (HashTable,{{2, 0}})
v1 = selectKeys(v0, odd); exactly(v1, S);
--> (HashTable,{})
v2 = {4} # -1; exactly(v2, S);
--> (ZZ,4)
v3 = difference(v2, 1); exactly(v3, S);
--> (ZZ,3)
v4 = toString v3; exactly(v4, R);
--> (String,3)
v5 = substitute(v3, ZZ); exactly(v5, R);
--> (ZZ,3)
v6 = v5 % -4; exactly(v6, R);
--> (ZZ,3)
v7 = (options method(Options => {Limit => v5})).Limit; exactly(v7, S);
--> (ZZ,3)
-- seed 20
kk = toField(ZZ/3[e]/(e^2 + 1)); T = kk[p, o, r];
S = kk[u_0..u_2];
R = S / (S_2^2);
v0 = (map(S^{-1, 0}, S^{-1, -1, -2}, {{1_S, (1 - kk_0)*1_S, -S_2 +7*S_1}, {-S_0 -11*S_1, 7*S_1 +S_2, -S_1^2 +S_1*S_2 -S_2^2}}))^{-1, 0}; exactly(v0, S);
--> (Matrix,(0,({0},true,(1+T,2*T+T^2,1-T-T^2+T^3),({{0}, {1}},{{1}, {1}, {2}},true,true),{{-u_0+u_1, u_1+u_2, -u_1^2+u_1*u_2-u_2^2}, {1, -e+1, u_1-u_2}})))
v1 = v0 == v0; exactly(v1, S);
--> (Boolean,true)
v2 = true == v1; exactly(v2, S);
--> (Boolean,true)
v3 = Ext^0((sheaf module (ideal((S_2 +S_0), (S_0*S_2), (S_0)))), (OO_(Proj S)^{2})); exactly(v3, S);
--> (Module,(3,(6,)))
v4 = v2 xor v1; exactly(v4, S);
--> (Boolean,false)
v5 = dual v3; exactly(v5, R);
--> (Module,(3,(6,)))
v6 = v1 and v2; exactly(v6, R);
--> (Boolean,true)
v7 = Hom((coker (matrix {{S_0*S_1 +S_2^2}})), (ideal((S_1 -11*S_0), (S_1^2 -S_2^2 -11*S_0*S_2))), MinimalGenerators => false); roughly(v7, S);
--> (Module,(0,(0,)))
v9 = complex(v7); roughly(v9, S);
--> (Complex,(0,{}))
-- seed 21
kk = QQ; T = kk[p, o, r];
S = kk[x, y, z, Degrees => {1, 2, 3}];
R = S / (S_2);
v0 = generators (R^1 / (ideal((7*R_0^3 +R_0*R_1), (-11*R_1^2)))); exactly(v0, R);
--> (Matrix,(0,({0},true,(1-T^3,1-T^3,0),({{0}},{{0}},true,true),{{1}})))
v1 = v0^{}; exactly(v1, R);
--> (Matrix,(0,({0},true,(0,1-T^3,0),({},{{0}},true,true),{})))
v3 = complex {v1}; exactly(v3, R);
--> (Complex,(0,{(1,1-T^3,0)}))
v4 = HH v3; roughly(v4, R);
--> (Complex,(0,{(1,1-T^3,0)}))
v5 = sub(v1, S); exactly(v5, S);
--> (Matrix,(0,({0},true,(0,1,0),({},{{0}},true,true),{})))
v6 = HH v3; roughly(v6, R);
--> (Complex,(0,{(1,1-T^3,0)}))
v7 = v6 ++ v4; roughly(v7, R);
--> (Complex,(0,{(1,2-2*T^3,0)}))
v8 = HH v6; roughly(v8, R);
--> (Complex,(0,{(1,1-T^3,0)}))
v9 = subquotient(v5, (S_1) * v5); exactly(v9, S);
--> (Module,(0,(0,({},true,{}))))
-- seed 22
kk = toField(ZZ/3[e]/(e^2 + 1)); T = kk[p, o, r];
X = kleinschmidt(2, {1}, CoefficientRing => kk); S = ring X;
v0 = sort pairs(tally {2, 1, 3} - tally {3, 0}); exactly(v0, kk);
--> (List,{(Sequence,{(ZZ,1), (ZZ,1)}), (Sequence,{(ZZ,2), (ZZ,1)})})
v1 = 12 + 2; exactly(v1, S);
--> (ZZ,14)
v2 = degree dd^(complex {(map(S^{{-1, 0}, {0, -1}}, S^{{0, -1}}, {{-11*S_1}, {1_S}}))}); exactly(v2, S);
--> (ZZ,-1)
v3 = isMember(((-S_2^2 -S_2*S_3) * (S_3^2 +S_2^2 -S_2*S_3) + (S_0)), (ideal((-S_3 +S_2), (-S_1^2)))); exactly(v3, S);
--> (Boolean,false)
v4 = try (assert v3; 1) else 0; exactly(v4, T);
--> (ZZ,0)
v5 = v1 * (matrix {{S_3^2 -S_2^2, S_1^2*S_2, S_1*S_2^2 +S_1*S_2*S_3 +S_1*S_3^2}}); exactly(v5, S);
--> (Matrix,(0,({0, 0},true,(1,T_0^2+T_0*T_1+T_0^(-1)*T_1^2,1-T_0^2-T_0*T_1-T_0^(-1)*T_1^2+T_0^2*T_1+T_1^2),({{0, 0}},{{2, 0}, {-1, 2}, {1, 1}},true,true),{{x_2^2-x_3^2, -x_1^2*x_2, -x_1*x_2^2-x_1*x_2*x_3-x_1*x_3^2}})))
v6 = sum (complex {(map(S^{{1, -1}, {0, 0}}, S^{{0, -1}, {0, -1}}, {{-11*S_2 +7*S_3, S_2 +S_3}, {-S_0, -S_1*S_3 +S_0}}))}); roughly(v6, S);
--> (Module,(0,(1+T_0^(-1)*T_1+2*T_1,)))
-- seed 23
kk = toField(ZZ/3[e]/(e^2 + 1)); T = kk[p, o, r];
S = kk[x, y];
R = S / (S_0^3 +S_1^3);
v0 = isSubset({1, 1, 2, 2}, {1, 1, 2, 2}); exactly(v0, R);
--> (Boolean,true)
v1 = apply(coefficients(((-R_0^2 +R_0*R_1) * (-11*R_1 +R_0) + (R_0))), entries); exactly(v1, R);
--> (Sequence,{(List,{(List,{(RingElement,0,x*y^2), (RingElement,0,y^3), (RingElement,0,x)})}), (List,{(List,{(RingElement,0,1)}), (List,{(RingElement,0,1)}), (List,{(RingElement,0,1)})})})
v2 = 2 * 7; exactly(v2, S);
--> (ZZ,14)
v3 = position({4}, even); exactly(v3, R);
--> (ZZ,0)
v4 = max((-35), v2); exactly(v4, S);
--> (ZZ,14)
v5 = Ext^1((OO_(Proj R)^{(-2)}), (OO_(Proj R)^{1})); exactly(v5, R);
--> (Module,(3,(0,)))
v6 = v5 == 0; exactly(v6, S);
--> (Boolean,true)
v7 = (setRandomSeed "a"; random 5 < 10); exactly(v7, kk);
--> (Boolean,true)
v8 = someTerms(((-11*R_0*R_1 -R_1^2) + (R_1 -R_0)), 0, 2); exactly(v8, R);
--> (RingElement,0,x*y-y^2)
v9 = isRing v8; exactly(v9, R);
--> (Boolean,false)
-- seed 24
kk = ZZ/2147483647; T = kk[p, o, r];
S = kk[u_0..u_2];
v0 = matrix (map(S^{0, 0}, S^{-2}, {{7*S_0*S_2 -11*S_2^2}, {S_0^2 +S_1^2}})); exactly(v0, S);
--> (Matrix,(0,({0},true,(2,T^2,2-T^2),({{0}, {0}},{{2}},true,true),{{7*u_0*u_2-11*u_2^2}, {u_0^2+u_1^2}})))
v1 = -v0; exactly(v1, S);
--> (Matrix,(0,({0},true,(2,T^2,2-T^2),({{0}, {0}},{{2}},true,true),{{-7*u_0*u_2+11*u_2^2}, {-u_0^2-u_1^2}})))
v2 = v0 - -1 * v0; exactly(v2, S);
--> (Matrix,(0,({0},true,(2,T^2,2-T^2),({{0}, {0}},{{2}},true,true),{{14*u_0*u_2-22*u_2^2}, {2*u_0^2+2*u_1^2}})))
v3 = v1 * inducedMap(source v1, (ideal((-S_1*S_2 -S_2^2), (S_0*S_2 -S_0*S_1))) * source v1); exactly(v3, S);
--> (Matrix,(0,({0},true,(2,2*T^4-T^6,2-2*T^4+T^6),({{0}, {0}},{{4}, {4}},true,false),{{7*u_0*u_1*u_2^2+7*u_0*u_2^3-11*u_1*u_2^3-11*u_2^4, 7*u_0^2*u_1*u_2-7*u_0^2*u_2^2-11*u_0*u_1*u_2^2+11*u_0*u_2^3}, {u_0^2*u_1*u_2+u_1^3*u_2+u_0^2*u_2^2+u_1^2*u_2^2, u_0^3*u_1+u_0*u_1^3-u_0^3*u_2-u_0*u_1^2*u_2}})))
v4 = degree v3; exactly(v4, S);
--> (List,{(ZZ,0)})
v5 = v2 ++ v0; exactly(v5, S);
--> (Matrix,(0,({0},true,(4,2*T^2,4-2*T^2),({{0}, {0}, {0}, {0}},{{2}, {2}},true,true),{{14*u_0*u_2-22*u_2^2, 0}, {2*u_0^2+2*u_1^2, 0}, {0, 7*u_0*u_2-11*u_2^2}, {0, u_0^2+u_1^2}})))
v6 = 2 * v3; exactly(v6, S);
--> (Matrix,(0,({0},true,(2,2*T^4-T^6,2-2*T^4+T^6),({{0}, {0}},{{4}, {4}},true,false),{{14*u_0*u_1*u_2^2+14*u_0*u_2^3-22*u_1*u_2^3-22*u_2^4, 14*u_0^2*u_1*u_2-14*u_0^2*u_2^2-22*u_0*u_1*u_2^2+22*u_0*u_2^3}, {2*u_0^2*u_1*u_2+2*u_1^3*u_2+2*u_0^2*u_2^2+2*u_1^2*u_2^2, 2*u_0^3*u_1+2*u_0*u_1^3-2*u_0^3*u_2-2*u_0*u_1^2*u_2}})))
v7 = Hom((S^1 / (ideal((-S_0 -11*S_1 -11*S_2), (-11*S_0*S_1 -S_0^2 -11*S_0*S_2), (S_1*S_1)))), v3); roughly(v7, S);
--> (Matrix,(0,({0},true,(0,0,0),,)))
v8 = v3 - v3; exactly(v8, S);
--> (Matrix,(0,({0},true,(2,2*T^4-T^6,2),({{0}, {0}},{{4}, {4}},true,false),{{0, 0}, {0, 0}})))
-- seed 25
kk = ZZ/5; T = kk[p, o, r];
S = kk[x, y, z];
v0 = monomialIdeal((S_2), (S_2*S_0*S_2), (S_1*S_0*S_2)); exactly(v0, S);
--> (MonomialIdeal,(0,({z},({z},{{1}}))))
v1 = betti res v0; exactly(v1, S);
--> (BettiTally,{{{0, {0}, 0}, 1}, {{1, {1}, 1}, 1}})
v2 = v1 #? (0, {0}, 0); exactly(v2, S);
--> (Boolean,true)
v3 = (betti res v0) == v1; exactly(v3, S);
--> (Boolean,true)
v4 = ring v0; exactly(v4, S);
--> (PolynomialRing,(true,5,({x, y, z},{{1}, {1}, {1}},1)))
v5 = dual v1; exactly(v5, S);
--> (BettiTally,{{{-1, {-1}, -1}, 1}, {{0, {0}, 0}, 1}})
v6 = poincare v5; exactly(v6, S);
--> (RingElement,,-T^(-1)+1)
-- seed 26
kk = ZZ/2147483647; T = kk[p, o, r];
S = kk[Variables => 3, VariableBaseName => u, Degrees => {{1, 1}, {1, 0}, {1, 2}}];
R = S / (7*S_0^2 -S_1*S_2);
v0 = (matrix(ZZ, {{1, 1}})) === (matrix(ZZ, {{1, 6}, {2, 0}})); exactly(v0, ZZ);
--> (Boolean,false)
v1 = v0 and true; exactly(v1, R);
--> (Boolean,false)
v2 = (print ({{2}, {1}}); 0); exactly(v2, R);
--> {{2}, {1}}
--> (ZZ,0)
v3 = v1 == v0; exactly(v3, R);
--> (Boolean,true)
v4 = not v1; exactly(v4, R);
--> (Boolean,true)
v5 = not v0; exactly(v5, S);
--> (Boolean,true)
v6 = v0 xor v5; exactly(v6, S);
--> (Boolean,true)
v7 = (7*R_2) // 7; exactly(v7, R);
--> (RingElement,0,u_2)
-- seed 27
kk = ZZ/32003; T = kk[p, o, r];
S = kk[x, y, z, Degrees => {1, 1, 2}];
t0 = map(T^{0, -1}, T^{-1}, {{T_2 +T_1}, {7*1_T}}); v0 = inducedMap(coker t0, target t0); exactly(v0, T);
--> (Matrix,(0,({0},true,(1,1+T,0),({{0}, {1}},{{0}, {1}},false,true),)))
v1 = Tor_3(v0, (T^1 / (ideal(((1_kk)*T_1 +7*T_2), (-T_1^2))))); roughly(v1, T);
--> (Matrix,(0,({0},true,(0,0,0),,)))
v2 = complex(v1, Base => 0); roughly(v2, T);
--> (Complex,(0,{}))
v3 = v1 ** v0; roughly(v3, T);
--> (Matrix,(0,({0},true,(0,0,0),,)))
v4 = v1 == 0; exactly(v4, T);
--> (Boolean,true)
v5 = dual v2; roughly(v5, T);
--> (Complex,(0,{}))
v6 = complex(v3); roughly(v6, T);
--> (Complex,(0,{}))
v7 = concentration v6; roughly(v7, T);
--> (Sequence,{(ZZ,0), (ZZ,1)})
v8 = Hom(v5, (koszulComplex (matrix {{T_1 -T_2, -11*T_0 +T_2 +7*T_1}}))); roughly(v8, T);
--> (Complex,(0,{}))
-- seed 28
kk = QQ; T = kk[p, o, r];
S = kk[x, y, z];
v0 = degree (ideal((-S_2 +S_0), ((3/2)*7*S_0 -S_2))); exactly(v0, S);
--> (ZZ,1)
t0 = poincare (coker (matrix {{-S_0^2 +S_0*S_2, 7*S_0*S_1 -S_0*S_2 +S_1*S_2}})); v1 = ((poincare (coker (map(S^{-1, 0}, S^{-2}, {{-11*S_1 +S_2 -11*S_0}, {S_1*S_2 -11*S_0^2}})))) * t0) // t0; exactly(v1, S);
--> (RingElement,,1+T-T^2)
v2 = (ideal((-S_0^2))) + ((-5_kk)*S_0); exactly(v2, S);
--> (Ideal,(0,({x},({-x^2, -5*x},{{2}, {1}}))))
v3 = sheaf module v2; exactly(v3, S);
--> (CoherentSheaf,(0,new ProjectiveHilbertPolynomial from {1 => -1, 2 => 1}))
v4 = size v1; exactly(v4, S);
--> (ZZ,3)
v5 = v1 == (poincare (coker (map(S^{-1, 0}, S^{-2, -2, -1}, {{-11*S_1 +S_0 +7*S_2, S_2 -S_0 -11*S_1, 7*1_S}, {S_2^2 +S_0*S_2 +S_0^2, -S_2^2 -11*S_0^2 +S_1^2, -11*S_2 -11*S_0}})))); exactly(v5, S);
--> (Boolean,false)
v6 = quotient v2; exactly(v6, S);
--> (QuotientRing,(false,0,({0, y, z},{{1}, {1}, {1}},1-T)))
v7 = v1 + 0; exactly(v7, S);
--> (RingElement,,1+T-T^2)
-- seed 29
kk = ZZ/101; T = kk[p, o, r];
S = kk[u_0..u_2, Constants => false];
v0 = between((2^70), {1, 1, 2, 2}); exactly(v0, ZZ);
--> (List,{(ZZ,1), (ZZ,1180591620717411303424), (ZZ,1), (ZZ,1180591620717411303424), (ZZ,2), (ZZ,1180591620717411303424), (ZZ,2)})
v1 = numrows (map(S^{0, -1}, S^{-1, -2}, {{-S_1 +S_0, -S_0*S_1 -11*S_0*S_2}, {-11*1_S, -11*S_0 +S_1}})); exactly(v1, S);
--> (ZZ,2)
v2 = position(v0, odd, Reverse => true); exactly(v2, S);
--> (ZZ,2)
v3 = sign v1; exactly(v3, kk);
--> (ZZ,1)
t0 = module (ideal((S_0^2))); v4 = inducedMap(super t0, t0); exactly(v4, S);
--> (Matrix,(0,({0},true,(1,T^2,1-T^2),({{0}},{{2}},true,false),{{u_0^2}})))
v5 = isPrime(2 % 1000); exactly(v5, S);
--> (Boolean,true)
v6 = not v5; exactly(v6, S);
--> (Boolean,false)
v7 = (fresh := method(Options => {Limit => 1}); fresh ZZ := given -> i -> i * given.Limit; fresh(v1, Limit => (-1))); exactly(v7, S);
--> (ZZ,-2)
v8 = select(1, v0, even); exactly(v8, S);
--> (List,{(ZZ,1180591620717411303424)})
v9 = (poincare (S^1 / (ideal((-S_0*S_2 +S_1^2), (S_0^2), (S_0))))) == (poincare (coker (matrix {{S_1*S_2 +S_0*S_1 +S_1^2, S_2 +S_1 +S_0}}))); exactly(v9, S);
--> (Boolean,false)
-- seed 30
kk = ZZ/101; T = kk[p, o, r];
S = kk[Variables => 3, VariableBaseName => u, DegreeRank => 1];
v0 = target (map(S^{0, 0}, S^{-1, -2}, {{S_1, S_0*S_2 +7*S_0*S_1}, {-S_0, (1_kk)*S_1^2 -S_0^2}})); exactly(v0, S);
--> (Module,(0,(2,({{0}, {0}},true,{{1, 0}, {0, 1}}))))
v1 = instance(v0, Module); exactly(v1, S);
--> (Boolean,true)
v2 = instance(v0, Ideal); exactly(v2, S);
--> (Boolean,false)
v3 = map(v0, v0 ** S^{-degree (S_2)}, (S_2) * id_(cover v0)); exactly(v3, S);
--> (Matrix,(0,({0},true,(2,2*T,2-2*T),({{0}, {0}},{{1}, {1}},true,true),{{u_2, 0}, {0, u_2}})))
v4 = 2 * v3; exactly(v4, S);
--> (Matrix,(0,({0},true,(2,2*T,2-2*T),({{0}, {0}},{{1}, {1}},true,true),{{2*u_2, 0}, {0, 2*u_2}})))
v5 = v4 ++ v3; exactly(v5, S);
--> (Matrix,(0,({0},true,(4,4*T,4-4*T),({{0}, {0}, {0}, {0}},{{1}, {1}, {1}, {1}},true,true),{{2*u_2, 0, 0, 0}, {0, 2*u_2, 0, 0}, {0, 0, u_2, 0}, {0, 0, 0, u_2}})))
v6 = v4 == v4; exactly(v6, S);
--> (Boolean,true)
v7 = toString {2, 1, 3}; exactly(v7, kk);
--> (String,{2, 1, 3})
v8 = Tor_1(v0, v4); roughly(v8, S);
--> (Matrix,(0,({0},true,(0,0,0),,)))
v9 = Ext^2(v8, (coker (map(S^{-1, 0}, S^{-1, -2, -2}, {{7*1_S, -S_0, -S_0 -11*S_1}, {-11*S_0 -S_2 -S_1, -S_2^2 -S_1*S_2, -S_1*S_2}})))); roughly(v9, S);
--> (Matrix,(0,({0},true,(0,0,0),,)))
-- seed 31
kk = QQ; T = kk[p, o, r];
S = kk[Variables => 2, VariableBaseName => u];
R = S / ((-5_kk)*S_0^2);
t0 = map(R^{0, 0}, R^{-2, -1}, {{R_0*R_1 -11*R_1^2, -11*R_1 -11*R_0}, {7*R_1^2, -11*R_1 -R_0}}); v0 = map(target t0, , entries t0); exactly(v0, R);
--> (Matrix,(0,({0},true,(2-2*T^2,T+T^2-T^3-T^4,2-T-3*T^2+T^3+T^4),({{0}, {0}},{{2}, {1}},true,true),{{u_0*u_1-11*u_1^2, -11*u_0-11*u_1}, {7*u_1^2, -u_0-11*u_1}})))
v1 = flatten entries v0; exactly(v1, R);
--> (List,{(RingElement,0,u_0*u_1-11*u_1^2), (RingElement,0,-11*u_0-11*u_1), (RingElement,0,7*u_1^2), (RingElement,0,-u_0-11*u_1)})
v2 = apply(v1, u -> u * (R_1)); exactly(v2, R);
--> (List,{(RingElement,0,u_0*u_1^2-11*u_1^3), (RingElement,0,-11*u_0*u_1-11*u_1^2), (RingElement,0,7*u_1^3), (RingElement,0,-u_0*u_1-11*u_1^2)})
v3 = member((R_1 +R_0), v2); exactly(v3, R);
--> (Boolean,false)
v4 = isSmooth (Proj R); exactly(v4, R);
--> (Boolean,false)
v5 = first v2; exactly(v5, R);
--> (RingElement,0,u_0*u_1^2-11*u_1^3)
v6 = member(v5, v2); exactly(v6, R);
--> (Boolean,true)
v7 = contract(v5, (matrix {{-R_0 -R_1, -R_1}})); exactly(v7, R);
--> (Matrix,(0,({0},true,(1-T^2,2*T^(-2)-2,1-T^2),({{0}},{{-2}, {-2}},true,true),{{0, 0}})))
v8 = isIsomorphism v7; exactly(v8, R);
--> (Boolean,false)
v9 = v3 == v6; exactly(v9, R);
--> (Boolean,false)
-- seed 32
kk = QQ; T = kk[p, o, r];
S = kk[u_0..u_2, MonomialOrder => Lex];
v0 = isInjective (matrix(ZZ, {{2, 0}})); exactly(v0, ZZ);
--> (Boolean,false)
t0 = map(S^{-1, 0}, S^{-1}, {{1_S}, {S_2 +7*S_1}}); t1 = inducedMap(coker t0, target t0); v1 = id_(target t1) * t1; exactly(v1, S);
--> (Matrix,(0,({0},true,(1,1+T,0),({{1}, {0}},{{1}, {0}},false,true),)))
v2 = Hom((S^1 / (ideal((-11*S_0^2 +S_0*S_2)))), v1); roughly(v2, S);
--> (Matrix,(0,({0},true,(0,0,0),,)))
v3 = -v1; exactly(v3, S);
--> (Matrix,(0,({0},true,(1,1+T,0),({{1}, {0}},{{1}, {0}},false,true),)))
v4 = degree v2; roughly(v4, S);
--> (List,{(ZZ,0)})
v5 = v3 == v3; exactly(v5, S);
--> (Boolean,true)
v6 = Hom(v1, (S^1 / (ideal((-S_0*S_1 -S_1^2))))); roughly(v6, S);
--> (Matrix,(0,({0},true,(T^(-1)+1-T-T^2,1-T^2,T^(-1)-T),,)))
-- seed 33
kk = ZZ/32003; T = kk[p, o, r];
S = kk[Variables => 3, VariableBaseName => u, Degrees => {1, 2, 3}];
R = S / (-S_0*S_1^3);
v0 = (0_kk) * (1_kk); exactly(v0, R);
--> (RingElement,3,0)
v1 = v0 ^ 0; exactly(v1, S);
--> (RingElement,3,1)
v2 = ideal(((-11*S_0^2*S_2) * (-11*S_0) + (S_0))); exactly(v2, S);
--> (Ideal,(0,({u_0^3*u_2+10844*u_0},({121*u_0^3*u_2+u_0},{{6}}))))
v3 = degrees v2; exactly(v3, S);
--> (List,{(List,{(ZZ,6)})})
v4 = saturate(v2, (ideal((7*S_0^2*S_1)))); roughly(v4, S);
--> (Ideal,(0,({u_0^2*u_2+10844},)))
v5 = v2 == 0; exactly(v5, S);
--> (Boolean,false)
v6 = eliminate((S_1), v4); roughly(v6, S);
--> (Ideal,(0,({u_0^2*u_2+10844},)))
v7 = trim v6; roughly(v7, S);
--> (Ideal,(0,({u_0^2*u_2+10844},)))
v8 = v2 * v4; roughly(v8, S);
--> (Ideal,(0,({u_0^5*u_2^2-10315*u_0^3*u_2+13314*u_0},)))
v9 = v8 + ((S_2^2) + (-11*S_1^2)); roughly(v9, S);
--> (Ideal,(0,({u_2^2-11*u_1^2, u_0^5*u_1^2+4881*u_0^3*u_2-1699*u_0},)))
-- seed 34
kk = ZZ/101; T = kk[p, o, r];
X = hirzebruchSurface(0, CoefficientRing => kk); S = ring X;
v0 = directSum((matrix(ZZ, {{0, 1}})), (matrix(ZZ, {{6, 2}}))); exactly(v0, ZZ);
--> (Matrix,(0,({},true,((2,false),(4,false),(0,false)),({{}, {}},{{}, {}, {}, {}},true,true),{{0, 1, 0, 0}, {0, 0, 6, 2}})))
v1 = exteriorPower(3, v0); exactly(v1, ZZ);
--> (Matrix,(0,({},true,((0,true),(4,false),(0,true)),({},{{}, {}, {}, {}},true,true),{})))
v2 = v1 | id_(target v1); exactly(v2, ZZ);
--> (Matrix,(0,({},true,((0,true),(4,false),(0,true)),({},{{}, {}, {}, {}},true,true),{})))
v3 = (setRandomSeed 1; random ZZ < 10); exactly(v3, S);
--> (Boolean,true)
v4 = v2 === v2; exactly(v4, ZZ);
--> (Boolean,true)
v5 = tensor(v0, v2); exactly(v5, ZZ);
--> (Matrix,(0,({},true,((0,true),(16,false),(0,true)),({},{{}, {}, {}, {}, {}, {}, {}, {}, {}, {}, {}, {}, {}, {}, {}, {}},true,true),{})))
v6 = try (assert v3; 1) else 0; exactly(v6, T);
--> (ZZ,1)
v7 = max((2^70), v6); exactly(v7, S);
--> (ZZ,1180591620717411303424)
v8 = sub(v5, kk); exactly(v8, kk);
--> (Matrix,(0,({},true,(0,16,0),({},{{}, {}, {}, {}, {}, {}, {}, {}, {}, {}, {}, {}, {}, {}, {}, {}},true,true),{})))
v9 = isHomogeneous v8; exactly(v9, kk);
--> (Boolean,true)
-- seed 35
kk = ZZ/101; T = kk[p, o, r];
S = kk[x, y, z, Degrees => {1, 1, 2}];
R = S / (S_0^2*S_1^3);
Q = R / (7*R_0*R_1);
v0 = 7 % 2; exactly(v0, R);
--> (ZZ,1)
v1 = Hom(S, (coker (map(S^{-1, 0}, S^{-4, -3}, {{S_0^3, -S_2}, {7*S_0*S_1^3 +S_0^3*S_1, -11*S_1^3 +S_0^2*S_1}}))), MinimalGenerators => false); roughly(v1, S);
--> (Module,(0,(1+T-T^3-T^4,)))
t0 = map(S^{0, -1}, S^{-4, -2, -3}, {{-11*S_0*S_1*S_2, -11*S_0^2 -S_0*S_1, 7*S_1*S_2 -S_1^3 +S_0*S_2}, {-11*S_1^3, -S_1, S_0*S_1 -S_1^2 -11*S_2}}); v2 = Hom(v1, (inducedMap(target t0, image t0))); roughly(v2, S);
--> (Matrix,(0,({0},true,(0,0,0),,)))
v3 = ann v1; roughly(v3, S);
--> (Ideal,(0,({x^5*y-11*x^3*y^3+x^3*y*z+7*x*y^3*z},)))
t0 = S^1 / (ideal((-S_1*S_2 +7*S_0*S_1^2 +S_1^3))); v4 = depth (v3, t0); exactly(v4, S);
--> (ZZ,0)
v5 = poincare Grassmannian(1, 3, CoefficientRing => kk); exactly(v5, Q);
--> (RingElement,,1-T^2)
v6 = isWellDefined v2; exactly(v6, S);
--> (Boolean,true)
-- seed 36
kk = ZZ/3; T = kk[p, o, r];
X = hirzebruchSurface(2, CoefficientRing => kk); S = ring X;
v0 = (mutableMatrix (map(S^{{0, -1}, {2, -1}}, S^{{2, -2}}, {{7*S_1}, {7*S_1*S_2^2 -S_0^2*S_1}})))_(0, 0); exactly(v0, S);
--> (RingElement,0,x_1)
v1 = isFano X; exactly(v1, S);
--> (Boolean,false)
v2 = subquotient((matrix {{S_2 +S_0, -S_0*S_1 -S_1*S_2, S_0*S_1*S_2 +7*S_3}}), ); exactly(v2, S);
--> (Module,(0,(T_0+T_1-T_0*T_1,({{1, 0}, {-1, 1}, {0, 1}},false,{{x_0+x_2, -x_0*x_1-x_1*x_2, x_0*x_1*x_2+x_3}}))))
v3 = instance(v2, Ring); exactly(v3, S);
--> (Boolean,false)
v4 = mingens (ideal((S_0*S_1), (S_1), (S_1))); roughly(v4, S);
--> (Matrix,(0,({0, 0},true,(1,T_0^(-2)*T_1,1-T_0^(-2)*T_1),,)))
v5 = v3 xor v1; exactly(v5, S);
--> (Boolean,false)
v6 = switch(0, 1, {1, 1, 2, 2}); exactly(v6, S);
--> (List,{(ZZ,1), (ZZ,1), (ZZ,2), (ZZ,2)})
-- seed 37
kk = ZZ/32003; T = kk[p, o, r];
S = kk[x, y, z, MonomialOrder => Lex];
v0 = reverse ({{0, 1, 1}, {2, 0, 1}}); exactly(v0, S);
--> (List,{(List,{(ZZ,2), (ZZ,0), (ZZ,1)}), (List,{(ZZ,0), (ZZ,1), (ZZ,1)})})
v1 = toString v0; exactly(v1, ZZ);
--> (String,{{2, 0, 1}, {0, 1, 1}})
v2 = (print netList v0; 0); exactly(v2, S);
--> +-+-+-+
--> |2|0|1|
--> +-+-+-+
--> |0|1|1|
--> +-+-+-+
--> (ZZ,0)
v3 = dim (ideal(((-7_kk)*S_0 +S_1), (S_2 -S_1))); exactly(v3, S);
--> (ZZ,1)
v4 = (map(S^{0, -1}, S^{-2, -1}, {{-S_0*S_2, 7*S_1}, {S_0 +S_2 +S_1, 7*1_S}})) ++ (map(S^{-1, 0}, S^{-2, -1}, {{(1_kk)*S_1, -1_S}, {S_1*S_2, -11*S_2}})); exactly(v4, S);
--> (Matrix,(0,({0},true,(2+2*T,2*T+2*T^2,2-2*T^2),({{0}, {1}, {1}, {0}},{{2}, {1}, {2}, {1}},true,true),{{-x*z, 7*y, 0, 0}, {x+y+z, 7, 0, 0}, {0, 0, y, -1}, {0, 0, y*z, -11*z}})))
v5 = v4^{-1, 0}; exactly(v5, S);
--> (Matrix,(0,({0},true,(2,2*T+2*T^2,2-2*T-T^2+T^3),({{0}, {0}},{{2}, {1}, {2}, {1}},true,true),{{0, 0, y*z, -11*z}, {-x*z, 7*y, 0, 0}})))
v6 = rank sub(v4, apply(gens S, {0, 1, -1}, (u, v) -> u => v_kk)); exactly(v6, S);
--> (ZZ,3)
v7 = transpose v0; exactly(v7, S);
--> (List,{(List,{(ZZ,2), (ZZ,0)}), (List,{(ZZ,0), (ZZ,1)}), (List,{(ZZ,1), (ZZ,1)})})
v8 = v4 ** (S^{1}); exactly(v8, S);
--> (Matrix,(0,({0},true,(2*T^(-1)+2,2+2*T,2*T^(-1)-2*T),({{-1}, {0}, {0}, {-1}},{{1}, {0}, {1}, {0}},true,true),{{-x*z, 7*y, 0, 0}, {x+y+z, 7, 0, 0}, {0, 0, y, -1}, {0, 0, y*z, -11*z}})))
v9 = v8 === 2 * v8; exactly(v9, S);
--> (Boolean,false)
-- seed 38
kk = ZZ/32003; T = kk[p, o, r];
S = kk[x, y];
v0 = Ext^1((ideal((S_1^2 -S_0^2 -S_0*S_1), (-S_1^2))), S^1); roughly(v0, S);
--> (Module,(0,(T^(-4)-2*T^(-2)+1,)))
v1 = Ext^0(v0, S); roughly(v1, S);
--> (Module,(0,(0,)))
v2 = Tor_1(v0, (coker (map(S^{0, -1}, S^{-1, -1}, {{S_0 -11*S_1, S_0 +7*S_1}, {1_S, 1_S}})))); roughly(v2, S);
--> (Module,(0,(T^(-2)-T^(-1)-1+T,)))
v3 = module v0; roughly(v3, S);
--> (Module,(0,(T^(-4)-2*T^(-2)+1,)))
v4 = complex(v1); roughly(v4, S);
--> (Complex,(0,{}))
v5 = inducedMap(v2 / (ideal((S_0 -S_1))), v2); roughly(v5, S);
--> (Matrix,(0,({0},true,(T^(-2)-2*T^(-1)+1,T^(-2)-T^(-1)-1+T,0),,)))
v6 = v4^(-2); roughly(v6, S);
--> (Module,(0,(0,)))
-- seed 39
kk = QQ; T = kk[p, o, r];
(S, E) = productOfProjectiveSpaces({1, 1}, CoefficientField => kk);
v0 = tateResolution(S^1 / (7*S_2*S_3), {-1, -1}, {0, 0}); exactlyOverSkew(v0, E);
--> (Complex,(true,{(-2,{{-2, -1}, {-2, -1}, {-2, -1}, {-2, -1}, {-2, -1}, {-2, -1}, {-1, -2}, {-1, -2}, {-1, -2}, {-1, -2}},{}), (-1,{{-1, -1}, {-1, -1}, {-1, -1}, {-1, -1}},{16, 8}), (0,{{0, 0}, {0, 0}},{8}), (1,{{0, 1}, {0, 1}, {2, 0}, {2, 0}},{4}), (2,{{0, 2}, {0, 2}, {2, 1}, {2, 1}, {3, 0}, {3, 0}, {3, 0}, {3, 0}},{4, 0})}))
v1 = beilinsonWindow v0; exactlyOverSkew(v1, E);
--> (Complex,(true,{(0,{{0, 0}, {0, 0}},{}), (1,{{0, 1}, {0, 1}},{4})}))
v2 = betti v1; exactlyOverSkew(v2, E);
--> (BettiTally,(BettiTally,{{{0, {0, 0}, 0}, 2}, {{1, {0, 1}, 1}, 2}}))
v3 = betti beilinson beilinsonWindow v0; exactlyOverSkew(v3, E);
--> (BettiTally,(BettiTally,{{{0, {0, 0}, 0}, 2}, {{1, {0, 1}, 1}, 2}}))
v4 = beilinsonWindow v1; exactlyOverSkew(v4, E);
--> (Complex,(true,{(0,{{0, 0}, {0, 0}},{}), (1,{{0, 1}, {0, 1}},{4})}))
v5 = betti beilinson beilinsonWindow v4; exactlyOverSkew(v5, E);
--> (BettiTally,(BettiTally,{{{0, {0, 0}, 0}, 2}, {{1, {0, 1}, 1}, 2}}))
v6 = beilinsonWindow v4; exactlyOverSkew(v6, E);
--> (Complex,(true,{(0,{{0, 0}, {0, 0}},{}), (1,{{0, 1}, {0, 1}},{4})}))
v7 = beilinsonWindow v6; exactlyOverSkew(v7, E);
--> (Complex,(true,{(0,{{0, 0}, {0, 0}},{}), (1,{{0, 1}, {0, 1}},{4})}))
-- seed 40
kk = ZZ/101; T = kk[p, o, r];
S = kk[Variables => 3, VariableBaseName => u];
v0 = instance((matrix {{S_2^2 +S_1^2}}), Ideal); exactly(v0, S);
--> (Boolean,false)
t0 = S^1 / (ideal((7*S_0*S_1 -11*S_1^2))); v1 = isCM t0; exactly(v1, S);
--> (Boolean,true)
v2 = abs(12); exactly(v2, S);
--> (ZZ,12)
v3 = delete(v2, {2, 1, 3}); exactly(v3, S);
--> (List,{(ZZ,2), (ZZ,1), (ZZ,3)})
v4 = (1 => v3) # 0; exactly(v4, S);
--> (ZZ,1)
v5 = sum(v3, i -> i + 1); exactly(v5, S);
--> (ZZ,9)
v6 = v5 < v2; exactly(v6, S);
--> (Boolean,true)
v7 = koszulComplex (matrix {{S_1*S_2 +S_0^2, -11*S_1^2 +S_1*S_2, S_2 -S_0}}); exactly(v7, S);
--> (Complex,(0,{(0,1,0), (1,T+2*T^2,1-T-2*T^2+2*T^3+T^4-T^5), (2,2*T^3+T^4,T+2*T^2-2*T^3-T^4+T^5), (3,T^5,2*T^3+T^4-T^5)}))
v8 = (i -> i + 1) \ v3; exactly(v8, S);
--> (List,{(ZZ,3), (ZZ,2), (ZZ,4)})
-- seed 41
kk = ZZ/5; T = kk[p, o, r];
S = kk[x, y, z, Degrees => {{1, 1}, {1, 0}, {1, 2}}];
R = S / (S_0^2);
v0 = (matrix {{7*R_2, -R_2}, {R_2, R_2}}) - 1; exactly(v0, R);
--> (Matrix,(0,({0, 0},false,,({{0, 0}, {0, 0}},{{1, 2}, {1, 2}},true,true),{{2*z-1, -z}, {z, z-1}})))
v1 = (R^1 / (ideal((R_0), (7*R_0^2)))) ^ 2; exactly(v1, R);
--> (Module,(0,(2-2*T_0*T_1,({{0, 0}, {0, 0}},false,{{1, 0}, {0, 1}}))))
v2 = Hom((ideal((-R_2), (-R_0*R_1))), v1); roughly(v2, R);
--> (Module,(0,(2*T_0^(-1)*T_1^(-2)-2*T_1^(-1),)))
v3 = v2 == 0; exactly(v3, R);
--> (Boolean,false)
v4 = poincare v1; exactly(v4, R);
--> (RingElement,,2-2*T_0*T_1)
v5 = map(S, S, {-11*S_0, -S_1, S_2}); exactly(v5, S);
--> (RingMap,(true,true,{-x, -y, z}))
v6 = sub(v4, apply(gens ring v4, u -> u => 2)); exactly(v6, R);
--> (ZZ,-6)
v7 = v4 ^ 2; exactly(v7, R);
--> (RingElement,,4-8*T_0*T_1+4*T_0^2*T_1^2)
v8 = sub(v7, apply(gens ring v7, u -> u => 2)); exactly(v8, R);
--> (ZZ,36)
-- seed 42
kk = ZZ/32003; T = kk[p, o, r];
S = kk[u_0..u_2];
R = S / (S_1*S_2);
v0 = demark(", ", apply({3, 0}, toString)); exactly(v0, R);
--> (String,3, 0)
v1 = "Ba" == v0; exactly(v1, R);
--> (Boolean,false)
v2 = ascii ascii v0; exactly(v2, ZZ);
--> (String,3, 0)
v3 = tensor((S^{0}), (S^1), (S^{0})); exactly(v3, S);
--> (Module,(0,(1,({{0}},true,{{1}}))))
v4 = isQuasiIsomorphism(augmentationMap res v3); exactly(v4, S);
--> (Boolean,true)
v5 = poincare Schubert(1, 3, {1, 3}, CoefficientRing => kk); exactly(v5, R);
--> (RingElement,,1-T-T^2+T^3)
v6 = target dd^(complex {(matrix {{-S_1^2, S_0 +7*S_1, S_2 +7*S_1 -S_0}})}); exactly(v6, S);
--> (Complex,(0,{(0,1,0), (1,2*T+T^2,1-2*T+2*T^3-T^4)}))
-- seed 43
kk = QQ; T = kk[p, o, r];
S = kk[x, y, z, DegreeGroup => ZZ^1 ++ coker matrix {{2}}, Degrees => {{2, 1}, {1, 1}, {2, 0}}];
residues = d -> {d#0, d#1 % 2}; measure = seriesByCharacter;
v0 = dual (coker (matrix {{-S_2^2 +S_1^2*S_2 -S_0^2}})); roughlyByDegrees(v0, S);
--> (Module,(true,{},))
v1 = Ext^1(v0, S^1); roughlyByDegrees(v1, S);
--> (Module,(true,{},))
v2 = dual v0; roughlyByDegrees(v2, S);
--> (Module,(true,{},))
v3 = v0 ** S^{{1, 1}}; roughlyByDegrees(v3, S);
--> (Module,(true,{},))
v4 = v1 ** S^{{-1, -1}}; roughlyByDegrees(v4, S);
--> (Module,(true,{},))
v5 = codim v4; exactlyByDegrees(v5, S);
--> (InfiniteNumber,(InfiniteNumber,infinity))
v6 = (coker (map(S^{{-2, -1}, {0, 0}}, S^{{-1, -1}}, {{0_S}, {7*S_1}}))) ** v3; roughlyByDegrees(v6, S);
--> (Module,(true,{},))
v7 = codim v6; exactlyByDegrees(v7, S);
--> (InfiniteNumber,(InfiniteNumber,infinity))
v8 = dim v3; exactlyByDegrees(v8, S);
--> (ZZ,(ZZ,-1))
v9 = res prune v3; roughlyByDegrees(v9, S);
--> (Complex,(true,{}))
-- seed 44
kk = ZZ/5; T = kk[p, o, r];
S = kk(monoid[x, y, z]);
t0 = image (map(S^{-1, -1}, S^{-1, -1, -2}, {{1_S, 1_S, -11*S_0 +S_2}, {7*1_S, -11*1_S, -S_0 -S_2 -11*S_1}})); v0 = isSubset(t0, (ideal((S_2), ((1_kk)*S_0*S_2 +S_2^2))) * super t0); exactly(v0, S);
--> (Boolean,false)
v1 = prune (sheaf (matrix {{-S_2, -S_2^2 +S_1^2}})); roughly(v1, S);
--> (SheafMap,(new ProjectiveHilbertPolynomial from {0 => 1, 1 => -3, 2 => 2},new ProjectiveHilbertPolynomial from {2 => 1},new ProjectiveHilbertPolynomial from {0 => 2}))
v2 = (2^70) - (-2); exactly(v2, S);
--> (ZZ,1180591620717411303426)
v3 = v1 * (v1 // v1); roughly(v3, S);
--> (SheafMap,(new ProjectiveHilbertPolynomial from {0 => 1, 1 => -3, 2 => 2},new ProjectiveHilbertPolynomial from {2 => 1},new ProjectiveHilbertPolynomial from {0 => 2}))
v4 = id_(target v3) * v3; roughly(v4, S);
--> (SheafMap,(new ProjectiveHilbertPolynomial from {0 => 1, 1 => -3, 2 => 2},new ProjectiveHilbertPolynomial from {2 => 1},new ProjectiveHilbertPolynomial from {0 => 2}))
v5 = kernel v1; roughly(v5, S);
--> (CoherentSheaf,(0,new ProjectiveHilbertPolynomial from {0 => 3, 1 => -3, 2 => 1}))
v6 = tensor((OO_(Proj S)^{0}), v5); roughly(v6, S);
--> (CoherentSheaf,(0,new ProjectiveHilbertPolynomial from {0 => 3, 1 => -3, 2 => 1}))
-- seed 45
kk = ZZ/2; T = kk[p, o, r];
S = kk[u_0..u_2, Degrees => {1, 1, 2}, MonomialOrder => {Weights => {1, 1, 1}, RevLex}];
v0 = ideal gens gb (ideal(((1_kk)*S_1 +7*S_0), (S_1*S_2 +S_0*S_1^2), (S_1*S_2))); roughly(v0, S);
--> (Ideal,(0,({u_1+u_0, u_0*u_2, u_0^3},)))
v1 = (S_1^2 +7*S_0^2) / -11; exactly(v1, S);
--> (RingElement,0,u_1^2+u_0^2)
v2 = v0 != 1; exactly(v2, S);
--> (Boolean,true)
v3 = apply(coefficients(v1, Monomials => unique {(S_2), leadMonomial v1}), entries); exactly(v3, S);
--> (Sequence,{(List,{(List,{(RingElement,0,u_2), (RingElement,0,u_1^2)})}), (List,{(List,{(RingElement,0,0)}), (List,{(RingElement,0,1)})})})
v4 = (((-7_kk)*S_0 +S_1) + (-S_1)) % v1; exactly(v4, S);
--> (RingElement,0,u_0)
v5 = part(1, v4); exactly(v5, S);
--> (RingElement,0,u_0)
v6 = part(2, , v4); exactly(v6, S);
--> (RingElement,0,0)
v7 = ((ideal(((-7_kk)*7*S_2))) + v0) / v0; roughly(v7, S);
--> (Module,(0,(T^2-2*T^3+T^4,)))
v8 = v7 ^ 2; roughly(v8, S);
--> (Module,(0,(2*T^2-4*T^3+2*T^4,)))
-- seed 46
kk = toField(ZZ/3[e]/(e^2 + 1)); T = kk[p, o, r];
X = weightedProjectiveSpace({1, 1, 2}, CoefficientRing => kk); S = ring X;
v0 = ({Limit => 1} >> given -> i -> (i, given.Limit))(12, Limit => {1, 1, 2, 2}); exactly(v0, ZZ);
--> (Sequence,{(ZZ,12), (List,{(ZZ,1), (ZZ,1), (ZZ,2), (ZZ,2)})})
v1 = ker (matrix {{(1 - kk_0)*S_0^2 +S_0*S_1, -S_0, S_0 -11*S_1}}); roughly(v1, S);
--> (Module,(0,(2*T^2,)))
v2 = instance(v1, Matrix); exactly(v2, S);
--> (Boolean,false)
v3 = separate("a", "a2"); exactly(v3, S);
--> (List,{(String,), (String,2)})
v4 = inverse inducedMap(v1, trim v1); roughly(v4, S);
--> (Matrix,(0,({0},true,(2*T^2,2*T^2,0),,)))
v5 = selectKeys((hashTable {1 => 0, 2 => 1, 5 => 0}), even); exactly(v5, S);
--> (HashTable,{{2, 1}})
v6 = v4 == 0; exactly(v6, S);
--> (Boolean,false)
v7 = degree v4; roughly(v7, S);
--> (List,{(ZZ,0)})
-- seed 47
kk = ZZ/3; T = kk[p, o, r];
S = kk[x, y, z, Inverses => false];
R = S / (S_2^2);
v0 = hilbertPolynomial S; exactly(v0, S);
--> (ProjectiveHilbertPolynomial,new ProjectiveHilbertPolynomial from {2 => 1})
v1 = 2 * v0; exactly(v1, S);
--> (ProjectiveHilbertPolynomial,new ProjectiveHilbertPolynomial from {2 => 2})
v2 = (-2) * v1; exactly(v2, S);
--> (ProjectiveHilbertPolynomial,new ProjectiveHilbertPolynomial from {2 => -4})
v3 = permutations 0; exactly(v3, S);
--> (List,{(List,{})})
v4 = v2 - v0; exactly(v4, S);
--> (ProjectiveHilbertPolynomial,new ProjectiveHilbertPolynomial from {2 => -5})
v5 = v4 + (hilbertPolynomial (S^1 / (ideal((7*S_0*S_1 -11*S_2^2), (S_0*S_2 -S_2^2))))); exactly(v5, S);
--> (ProjectiveHilbertPolynomial,new ProjectiveHilbertPolynomial from {0 => 4, 2 => -5})
v6 = lines "a2"; exactly(v6, S);
--> (List,{(String,a2)})
v7 = v4 (-2); exactly(v7, S);
--> (ZZ,0)
v8 = sign (-35); exactly(v8, S);
--> (ZZ,-1)
v9 = position({0, -1, 0, 5}, even, Reverse => true); exactly(v9, S);
--> (ZZ,2)
-- seed 48
kk = ZZ/101; T = kk[p, o, r];
S = kk[Variables => 3, VariableBaseName => u, MonomialOrder => {1, 2}];
R = S / (7*S_0*S_2);
v0 = trim (monomialIdeal((S_0), (S_2*S_1*S_1))); exactly(v0, S);
--> (MonomialIdeal,(0,({u_1^2*u_2, u_0},({u_0, u_1^2*u_2},{{1}, {3}}))))
v1 = (map(S, S, {S_0 +7*S_2, (-7_kk)*S_1 +S_0, S_0 +S_2 +S_1})) v0; exactly(v1, S);
--> (Ideal,(0,({u_1^3-4*u_1^2*u_2-11*u_1*u_2^2-6*u_2^3, u_0+7*u_2},({u_0+7*u_2, u_0^3-13*u_0^2*u_1+u_0^2*u_2+35*u_0*u_1^2-14*u_0*u_1*u_2+49*u_1^3+49*u_1^2*u_2},{{1}, {3}}))))
v2 = hilbertFunction(1, v1); exactly(v2, S);
--> (ZZ,2)
v3 = ideal module v1; exactly(v3, S);
--> (Ideal,(0,({u_1^3-4*u_1^2*u_2-11*u_1*u_2^2-6*u_2^3, u_0+7*u_2},({u_0+7*u_2, u_0^3-13*u_0^2*u_1+u_0^2*u_2+35*u_0*u_1^2-14*u_0*u_1*u_2+49*u_1^3+49*u_1^2*u_2},{{1}, {3}}))))
v4 = saturate(v1, (ideal((-S_0*S_1 -S_0^2 -11*S_0*S_2), (S_0^2), (S_1*S_0)))); roughly(v4, S);
--> (Ideal,(0,({u_1^3-4*u_1^2*u_2-11*u_1*u_2^2-6*u_2^3, u_0+7*u_2},)))
v5 = instance(v4, Ideal); exactly(v5, S);
--> (Boolean,true)
t0 = S^1 / (ideal((S_0 -S_1 +S_2), (-11*S_0*S_2 -11*S_1^2))); v6 = depth (v1, t0); exactly(v6, S);
--> (ZZ,1)
v7 = preimage((map(S, S, {S_2 +S_1, -S_2 -11*S_0 -S_1, -11*S_0 +S_2})), v1); roughly(v7, S);
--> (Ideal,(0,({u_1^3-21*u_1^2*u_2-15*u_1*u_2^2-6*u_2^3, u_0+u_1-23*u_2},)))
-- seed 49
kk = QQ; T = kk[p, o, r];
S = kk[u_0..u_2, Degrees => {2, 2, 3}];
R = S / (-S_0^2*S_2 +S_0*S_1*S_2);
Q = R / (R_0*R_2 +7*R_1*R_2);
t0 = complex {(matrix {{-11*Q_0 -Q_1, Q_1}})}; v0 = betti t0; exactly(v0, Q);
--> (BettiTally,{{{0, {0}, 0}, 1}, {{1, {2}, 2}, 2}})
v1 = v0 # (0, {0}, 0); exactly(v1, Q);
--> (ZZ,1)
v2 = dual v0; exactly(v2, Q);
--> (BettiTally,{{{-1, {-2}, -2}, 2}, {{0, {0}, 0}, 1}})
v3 = betti(v2, Weights => 2 * heft Q); exactly(v3, Q);
--> (BettiTally,{{{-1, {-2}, -4}, 2}, {{0, {0}, 0}, 1}})
v4 = pdim v3; exactly(v4, Q);
--> (ZZ,1)
v5 = dual v2; exactly(v5, Q);
--> (BettiTally,{{{0, {0}, 0}, 1}, {{1, {2}, 2}, 2}})
v6 = regularity v3; exactly(v6, Q);
--> (ZZ,0)
-- seed 50
kk = ZZ/101; T = kk[p, o, r];
S = kk(monoid[x, y, z]);
t0 = image (map(S^{0, 0}, S^{-2, -2}, {{-S_0^2, S_2^2 -11*S_1*S_2 -S_1^2}, {-S_1*S_2, -S_1*S_2 -S_1^2 +S_0^2}})); v0 = inducedMap(super t0, t0, Verify => false); exactly(v0, S);
--> (Matrix,(0,({0},true,(2,2*T^2,2-2*T^2),({{0}, {0}},{{2}, {2}},true,false),{{-x^2, -y^2-11*y*z+z^2}, {-y*z, x^2-y^2-y*z}})))
v1 = Ext^3(v0, (S^1 / (ideal((-11*S_2 -S_1), ((-7_kk)*S_1*S_2 -11*S_0*S_1), (S_1))))); roughly(v1, S);
--> (Matrix,(0,({0},true,(0,0,0),,)))
v2 = numcols v0; exactly(v2, S);
--> (ZZ,2)
v3 = isHomogeneous v1; exactly(v3, S);
--> (Boolean,true)
v4 = Tor_2((coker (map(S^{0, 0}, S^{-2}, {{-S_1^2 +7*S_0^2}, {-S_2^2 +S_1^2 +S_1*S_2}}))), v1); roughly(v4, S);
--> (Matrix,(0,({0},true,(0,0,0),,)))
v5 = complex({v0}); exactly(v5, S);
--> (Complex,(0,{(0,2,0), (1,2*T^2,2-2*T^2)}))
v6 = coimage v0; roughly(v6, S);
--> (Module,(0,(2*T^2,)))
v7 = Hom(v6, v0); roughly(v7, S);
--> (Matrix,(0,({0},true,(4*T^(-2),4,4*T^(-2)-4),,)))
