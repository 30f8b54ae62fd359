-- seed 260
kk = QQ; T = kk[p, o, r];
S = kk[Variables => 3, VariableBaseName => u, SkewCommutative => {}];
R = S / (S_1^3);
v0 = poincare Grassmannian(1, 2, CoefficientRing => kk, Variable => q); exactly(v0, R);
--> (RingElement,,1)
v1 = mutableMatrix entries (matrix {{R_2 -R_0, -R_1, R_0 -11*R_2 +7*R_1}}); exactly(v1, R);
--> (MutableMatrix,(0,{{-u_0+u_2, -u_1, u_0+7*u_1-11*u_2}}))
v2 = v1 + v1; exactly(v2, R);
--> (MutableMatrix,(0,{{-2*u_0+2*u_2, -2*u_1, 2*u_0+14*u_1-22*u_2}}))
v3 = columnSwap(mutableMatrix matrix v2, 0, 1); exactly(v3, R);
--> (MutableMatrix,(0,{{-2*u_1, -2*u_0+2*u_2, 2*u_0+14*u_1-22*u_2}}))
v4 = columnSwap(mutableMatrix matrix v3, 0, 0); exactly(v4, R);
--> (MutableMatrix,(0,{{-2*u_1, -2*u_0+2*u_2, 2*u_0+14*u_1-22*u_2}}))
v5 = - v4; exactly(v5, R);
--> (MutableMatrix,(0,{{2*u_1, 2*u_0-2*u_2, -2*u_0-14*u_1+22*u_2}}))
v6 = v4 == v4; exactly(v6, R);
--> (Boolean,true)
v7 = entries v5; exactly(v7, R);
--> (List,{(List,{(RingElement,0,2*u_1), (RingElement,0,2*u_0-2*u_2), (RingElement,0,-2*u_0-14*u_1+22*u_2)})})
v8 = columnMult(mutableMatrix matrix v5, 0, 2); exactly(v8, R);
--> (MutableMatrix,(0,{{4*u_1, 2*u_0-2*u_2, -2*u_0-14*u_1+22*u_2}}))
-- seed 261
kk = ZZ/5; T = kk[p, o, r];
X = toricProjectiveSpace(2, CoefficientRing => kk); S = ring X;
R = S / (S_0*S_1^2 +7*S_1^3 +S_0^2*S_1);
v0 = (2^70) % 7; exactly(v0, kk);
--> (ZZ,2)
v1 = 2 == v0; exactly(v1, R);
--> (Boolean,true)
v2 = if v1 then v0 else 7; exactly(v2, S);
--> (ZZ,2)
v3 = instance((-11*R_1^2 +7*R_0*R_1), R); exactly(v3, R);
--> (Boolean,true)
v4 = even v2; exactly(v4, S);
--> (Boolean,true)
v5 = (assert(v2 == v2); v2); exactly(v5, R);
--> (ZZ,2)
v6 = toString v3; exactly(v6, R);
--> (String,true)
-- seed 262
kk = ZZ/3; T = kk[p, o, r];
S = kk[Variables => 3, VariableBaseName => u, Degrees => {1, 1, 2}];
R = S / (-S_0^2*S_1 +7*S_1^3);
Q = R / (-11*R_0^2*R_1^2 +R_2^2 -11*R_0^3*R_1);
v0 = take({4}, -1); exactly(v0, R);
--> (List,{(ZZ,4)})
v1 = all(v0, even); exactly(v1, S);
--> (Boolean,true)
v2 = if v1 then (-35) else 7; exactly(v2, R);
--> (ZZ,-35)
t0 = {(-Q_2 +7*Q_1^2), (-Q_0^2 +Q_2)}; v3 = sort t0; exactly(v3, Q);
--> (List,{(RingElement,0,u_1^2-u_2), (RingElement,0,-u_0^2+u_2)})
v4 = HH_2 (complex {(map(Q^{0, 0}, Q^{-2, -2}, {{(-7_kk)*Q_0*Q_1 +7*Q_2, Q_2 +Q_0^2}, {(-7_kk)*7*Q_1^2 -Q_2, Q_2}}))}); roughly(v4, Q);
--> (Module,(0,(0,)))
v5 = sum v3; exactly(v5, Q);
--> (RingElement,0,-u_0^2+u_1^2)
v6 = symmetricPower(2, v4); roughly(v6, Q);
--> (Module,(0,(0,)))
v7 = ring v6; roughly(v7, Q);
--> (QuotientRing,(true,3,({u_0, u_1, u_2},{{1}, {1}, {2}},1-T^3-T^4+T^7)))
v8 = v2 - v5; exactly(v8, Q);
--> (RingElement,0,u_0^2-u_1^2+1)
v9 = (1/6) - v2; exactly(v9, S);
--> (QQ,211/6)
-- seed 263
kk = ZZ/2147483647; T = kk[p, o, r];
S = kk[x, y, z, w, Degrees => {{1, 0}, {-1, 1}, {1, 0}, {0, 1}}];
t0 = map(S^{{0, 0}, {0, -1}}, S^{{-1, -1}, {-2, 0}}, {{S_0*S_3 +S_1*S_2^2, -11*S_0*S_2}, {S_2 -S_0, 0_S}}); v0 = t0 || id_(source t0); exactly(v0, S);
--> (Matrix,(0,({0, 0},true,(1+T_0^2+T_1+T_0*T_1,T_0^2+T_0*T_1,1+T_1),({{0, 0}, {0, 1}, {1, 1}, {2, 0}},{{1, 1}, {2, 0}},true,true),{{y*z^2+x*w, -11*x*z}, {-x+z, 0}, {1, 0}, {0, 1}})))
v1 = ker v0; roughly(v1, S);
--> (Module,(0,(0,)))
v2 = v0 != v0; exactly(v2, S);
--> (Boolean,false)
v3 = isHomogeneous v0; exactly(v3, S);
--> (Boolean,true)
v4 = v3 xor v2; exactly(v4, S);
--> (Boolean,true)
v5 = try (assert v4; 1) else 0; exactly(v5, S);
--> (ZZ,1)
v6 = isFreeModule prune v1; roughly(v6, S);
--> (Boolean,true)
v7 = degrees (S^1 / (ideal((-11*S_0*S_1*S_2 +S_2*S_3 +S_1*S_2^2), (-S_1*S_2 -S_0*S_1)))); exactly(v7, S);
--> (List,{(List,{(ZZ,0), (ZZ,0)})})
v8 = v4 xor v3; exactly(v8, S);
--> (Boolean,false)
v9 = toString v4; exactly(v9, kk);
--> (String,true)
-- seed 264
kk = ZZ/32003; T = kk[p, o, r];
S = kk[Variables => 4, VariableBaseName => u];
R = S / (7*S_0*S_1);
Q = R / ((-7_kk)*R_0^2*R_2 -R_1*R_3^2);
v0 = Hom((ideal((-11*Q_3^2 -11*Q_1^2))), Q, MinimalGenerators => false); roughly(v0, Q);
--> (Module,(0,(T^(-2)-1-T+T^3,)))
v1 = HH (koszulComplex (matrix {{S_2^2 +S_2*S_3}})); roughly(v1, S);
--> (Complex,(0,{(0,1-T^2,0)}))
v2 = v1 ++ (koszulComplex (matrix {{(-7_kk)*S_2^2 +7*S_0*S_2}})); roughly(v2, S);
--> (Complex,(0,{(0,2-T^2,0), (1,T^2,2-2*T^2)}))
v3 = v2 ** (coker (map(S^{-1, -1}, S^{-1, -2, -2}, {{1_S, S_0 -S_3 +S_1, S_2 +S_3}, {1_S, S_1 -S_2, S_0 -S_3}}))); roughly(v3, S);
--> (Complex,(0,{(0,2*T-4*T^2+T^3+2*T^4-T^5,0), (1,T^3-2*T^4+T^5,2*T-4*T^2+4*T^4-2*T^5)}))
v4 = cohomology((-1), v2); roughly(v4, S);
--> (Module,(0,(0,)))
v5 = instance(v4, Ring); exactly(v5, S);
--> (Boolean,false)
v6 = hilbertSeries(v4, Reduce => true); exactly(v6, S);
--> (Divide,(0)/(1))
v7 = isWellDefined v3; exactly(v7, S);
--> (Boolean,true)
-- seed 265
kk = GF 4; T = kk[p, o, r];
S = kk[Variables => 3, VariableBaseName => u, Degrees => {{1, 1}, {1, 0}, {1, 2}}];
t0 = {(-S_0*S_2), ((kk_0)*7*S_1)}; v0 = rsort t0; exactly(v0, S);
--> (List,{(RingElement,0,u_0*u_2), (RingElement,0,a*u_1)})
v1 = diagonalMatrix v0; exactly(v1, S);
--> (Matrix,(0,({0, 0},true,(2,T_0+T_0^2*T_1^3,2-T_0-T_0^2*T_1^3),({{0, 0}, {0, 0}},{{2, 3}, {1, 0}},true,true),{{u_0*u_2, 0}, {0, a*u_1}})))
v2 = v1 | id_(target v1); exactly(v2, S);
--> (Matrix,(0,({0, 0},true,(2,2+T_0+T_0^2*T_1^3,0),({{0, 0}, {0, 0}},{{2, 3}, {1, 0}, {0, 0}, {0, 0}},true,true),{{u_0*u_2, 0, 1, 0}, {0, a*u_1, 0, 1}})))
v3 = ann (-S_2); roughly(v3, S);
--> (Ideal,(0,({},)))
v4 = groebnerBasis v3; roughly(v4, S);
--> (Matrix,(0,({0, 0},true,(1,0,1),,)))
v5 = ker v4; roughly(v5, S);
--> (Module,(0,(0,)))
v6 = rank v4; exactly(v6, S);
--> (ZZ,0)
v7 = v3 * (-S_2); roughly(v7, S);
--> (Ideal,(0,({},)))
v8 = selectInSubring(1, gens gb v7); roughly(v8, S);
--> (Matrix,(0,({0, 0},true,(1,0,1),,)))
-- seed 266
kk = QQ; T = kk[p, o, r];
S = kk[x, y, z, w, Degrees => {{1, 0}, {1, 0}, {0, 1}, {0, 1}}];
v0 = isModule (map(T^{0, 0}, T^{-1, -1}, {{T_1 +7*T_0, 7*T_1 -T_0}, {-T_2, -T_0 +T_1}})); exactly(v0, T);
--> (Boolean,false)
v1 = {3, 0} === {2, 1, 3}; exactly(v1, S);
--> (Boolean,false)
v2 = v0 and v1; exactly(v2, S);
--> (Boolean,false)
v3 = v0 or v1; exactly(v3, S);
--> (Boolean,false)
v4 = gens degreesRing S; exactly(v4, S);
--> (List,{(RingElement,,T_0), (RingElement,,T_1)})
v5 = max(12, 12); exactly(v5, S);
--> (ZZ,12)
v6 = entries ((map(S^{{0, 0}, {0, -1}}, S^{{0, -1}, {0, -1}, {0, -1}}, {{-S_3 +7*S_2, S_2 -S_3, -S_3 -11*S_2}, {-1_S, -1_S, -11*1_S}}))_0); exactly(v6, S);
--> (List,{(RingElement,0,7*z-w), (RingElement,0,-1)})
-- seed 267
kk = QQ; T = kk[p, o, r];
S = kk(monoid[x, y]);
R = S / (S_0^2);
Q = R / (-R_1^3 -R_0*R_1^2);
v0 = (fresh := method(); fresh ZZ := i -> i + 1; fresh Thing := i -> 0; fresh(List, Number) := (u, i) -> #u; fresh({1, 1, 2, 2})); exactly(v0, R);
--> (ZZ,0)
v1 = position({1, 1, 2, 2}, even, Reverse => true); exactly(v1, S);
--> (ZZ,3)
v2 = - (mutableMatrix (map(S^{0, 0}, S^{-1, -1}, {{-11*S_0 -11*S_1, -S_1 +7*S_0}, {-S_1, -S_0 +S_1}}))); exactly(v2, S);
--> (MutableMatrix,(0,{{11*x+11*y, -7*x+y}, {y, x-y}}))
v3 = matrix v2; exactly(v3, S);
--> (Matrix,(0,({0},true,(2,2*T,2-2*T),({{0}, {0}},{{1}, {1}},true,true),{{11*x+11*y, -7*x+y}, {y, x-y}})))
v4 = zero (2^70); exactly(v4, S);
--> (Boolean,false)
v5 = partitions(1 + 2) / toList; exactly(v5, kk);
--> (List,{(List,{(ZZ,3)}), (List,{(ZZ,2), (ZZ,1)}), (List,{(ZZ,1), (ZZ,1), (ZZ,1)})})
v6 = columnMult(mutableMatrix matrix v2, 0, 0); exactly(v6, S);
--> (MutableMatrix,(0,{{0, -7*x+y}, {0, x-y}}))
v7 = isSorted {2, 1, 3}; exactly(v7, S);
--> (Boolean,false)
-- seed 268
kk = GF 4; T = kk[p, o, r];
S = kk[Variables => 3, VariableBaseName => u];
v0 = Hom((ideal((S_1^2), (-S_1^2))), (coker (map(S^{0, 0}, S^{-2, -1}, {{(kk_0 + 1)*S_1^2 -S_0^2, S_0 +S_2 +S_1}, {-S_1^2 +S_1*S_2, -11*S_2 -S_1}}))), MinimalGenerators => false); roughly(v0, S);
--> (Module,(0,(2*T^(-2)-T^(-1)-1,)))
v1 = depth v0; exactly(v1, S);
--> (ZZ,2)
v2 = Hom(v0, (complex {(map(S^{-1, -1}, S^{-1, -2, -1}, {{1_S, (kk_0)*S_0 -11*S_1 +S_2, -1_S}, {-1_S, -S_2 +S_0, 7*1_S}}))})); roughly(v2, S);
--> (Complex,(0,{}))
v3 = isExact v2; exactly(v3, S);
--> (Boolean,true)
v4 = HH^(-1) v2; roughly(v4, S);
--> (Module,(0,(0,)))
v5 = homology(2, v2); roughly(v5, S);
--> (Module,(0,(0,)))
v6 = HH v2; roughly(v6, S);
--> (Complex,(0,{}))
v7 = v6_0; roughly(v7, S);
--> (Module,(0,(0,)))
-- seed 269
kk = QQ; T = kk[p, o, r];
X = weightedProjectiveSpace({1, 1, 2}, CoefficientRing => kk); S = ring X;
v0 = dual (betti res (ideal((-S_0), (-11*S_0*S_2 -S_1^3)))); exactly(v0, S);
--> (BettiTally,{{{-2, {-4}, -4}, 1}, {{-1, {-3}, -3}, 1}, {{-1, {-1}, -1}, 1}, {{0, {0}, 0}, 1}})
v1 = sort({1, 1, 2, 2}, i -> i^3); exactly(v1, S);
--> (List,{(ZZ,1), (ZZ,1), (ZZ,2), (ZZ,2)})
v2 = select(3, v1, even); exactly(v2, S);
--> (List,{(ZZ,2), (ZZ,2)})
v3 = subsets(take(v1, 4)); exactly(v3, T);
--> (List,{(List,{}), (List,{(ZZ,1)}), (List,{(ZZ,1)}), (List,{(ZZ,1), (ZZ,1)}), (List,{(ZZ,2)}), (List,{(ZZ,1), (ZZ,2)}), (List,{(ZZ,1), (ZZ,2)}), (List,{(ZZ,1), (ZZ,1), (ZZ,2)}), (List,{(ZZ,2)}), (List,{(ZZ,1), (ZZ,2)}), (List,{(ZZ,1), (ZZ,2)}), (List,{(ZZ,1), (ZZ,1), (ZZ,2)}), (List,{(ZZ,2), (ZZ,2)}), (List,{(ZZ,1), (ZZ,2), (ZZ,2)}), (List,{(ZZ,1), (ZZ,2), (ZZ,2)}), (List,{(ZZ,1), (ZZ,1), (ZZ,2), (ZZ,2)})})
v4 = (map(S^{0, -2}, S^{-2, -3}, {{S_0*S_1 -S_0^2, -S_1*S_2}, {-1_S, -S_0 -S_1}})).target; exactly(v4, S);
--> (Module,(0,(1+T^2,({{0}, {2}},true,{{1, 0}, {0, 1}}))))
v5 = selectKeys((hashTable {1 => 0, 2 => 2, 5 => 0}), odd); exactly(v5, S);
--> (HashTable,{{1, 0}, {5, 0}})
v6 = poincare v0; exactly(v6, S);
--> (RingElement,,T^(-4)-T^(-3)-T^(-1)+1)
v7 = -v6; exactly(v7, S);
--> (RingElement,,-T^(-4)+T^(-3)+T^(-1)-1)
-- seed 270
kk = GF(3, 2, Variable => e); T = kk[p, o, r];
S = kk(monoid[x, y, z, DegreeGroup => ZZ^1]);
R = S / (S_1^2 +7*S_0*S_1);
Q = R / (7*R_2^3);
v0 = saturate((ideal(((-Q_0*Q_2 -11*Q_2^2) * (7*Q_2^2 -11*Q_1^2) + (Q_2)))), (Q_2)); roughly(v0, Q);
--> (Ideal,(0,({1},)))
v1 = v0 != (ideal(((7*Q_0*Q_1 -Q_1*Q_2 +Q_0^2) + (Q_1 -Q_0)), (((kk_0)*Q_0 +Q_1) * (Q_0^2 +Q_2^2 +Q_0*Q_2) + (Q_1)))); exactly(v1, Q);
--> (Boolean,true)
v2 = (ideal(((-Q_2^2 -Q_1*Q_2 -11*Q_0*Q_2) - 1), (Q_0 +7*Q_1 +7*Q_2)))_-1; exactly(v2, Q);
--> (RingElement,0,x+y+z)
v3 = exponents v2; exactly(v3, Q);
--> (List,{(List,{(ZZ,1), (ZZ,0), (ZZ,0)}), (List,{(ZZ,0), (ZZ,1), (ZZ,0)}), (List,{(ZZ,0), (ZZ,0), (ZZ,1)})})
v4 = isHomogeneous v2; exactly(v4, Q);
--> (Boolean,true)
v5 = saturate((module (ideal((S_2 +7*S_0), (-S_0*S_2 +S_1*S_2)))), (ideal((7*S_1 -S_2 +7*S_0), (7*S_2 +S_1)))); roughly(v5, S);
--> (Module,(0,(2*T-T^2,)))
v6 = hilbertSeries v5; exactly(v6, S);
--> (Divide,(2*T-T^2)/((1-T)^3))
-- seed 271
kk = ZZ/101; T = kk[p, o, r];
S = kk[x, y, z];
v0 = inverseSystem(((-7_kk)*7*S_1*S_2 -S_0*S_1), DividedPowers => true); roughly(v0, S);
--> (Ideal,(0,({x-33*z, z^2, y^2},)))
v1 = Ext^2(v0, S^1); roughly(v1, S);
--> (Module,(0,(T^(-5)-T^(-4)-2*T^(-3)+2*T^(-2)+T^(-1)-1,)))
v2 = (7*S_1^2 +S_2^2) % v0; exactly(v2, S);
--> (RingElement,0,0)
v3 = rank v1; exactly(v3, S);
--> (ZZ,0)
v5 = v1 ++ (coker (map(S^{-1, 0}, S^{-2, -2, -2}, {{-S_1 +7*S_0, S_0 +S_2 -11*S_1, -S_0}, {-11*S_2^2 -11*S_0*S_1, -S_1^2 -11*S_1*S_2, S_0*S_1 +S_1^2 +S_1*S_2}}))); roughly(v5, S);
--> (Module,(0,(T^(-5)-T^(-4)-2*T^(-3)+2*T^(-2)+T^(-1)+T-3*T^2+T^5,)))
v7 = -v2; exactly(v7, S);
--> (RingElement,0,0)
v8 = contract(v7, (map(S^{-1, 0}, S^{-1, -1}, {{7*1_S, 1_S}, {-S_2 +S_0, -S_2 +7*S_1}}))); exactly(v8, S);
--> (Matrix,(0,({0},true,(1+T,2*T,1+T),({{1}, {0}},{{1}, {1}},true,true),{{0, 0}, {0, 0}})))
v9 = cokernel v8; exactly(v9, S);
--> (Module,(0,(1+T,({{1}, {0}},true,{{1, 0}, {0, 1}}))))
-- seed 272
kk = ZZ/101; T = kk[p, o, r];
S = kk[x, y, z, w, Degrees => {{1, 0}, {-1, 1}, {1, 0}, {0, 1}}];
R = S / (-11*S_0*S_2^2 +S_0^3);
v0 = ideal groebnerBasis (ideal((-R_1), (-R_0 +R_2), (R_3*R_2))); roughly(v0, R);
--> (Ideal,(0,({y, x-z, z*w, z^3},)))
v1 = ((7*S_1) + (-11*S_2^2 +S_0*S_2)) === 0; exactly(v1, S);
--> (Boolean,false)
v2 = toString v1; exactly(v2, kk);
--> (String,false)
v3 = not v1; exactly(v3, R);
--> (Boolean,true)
v4 = v1 and v3; exactly(v4, S);
--> (Boolean,false)
v5 = betti res (ideal((S_0 -S_2))); exactly(v5, S);
--> (BettiTally,{{{0, {0, 0}, 0}, 1}, {{1, {1, 0}, 1}, 1}})
v6 = toString v1; exactly(v6, S);
--> (String,false)
v7 = 1 == infinity; exactly(v7, R);
--> (Boolean,false)
v8 = sort apply(pairs v5, last); exactly(v8, S);
--> (List,{(ZZ,1), (ZZ,1)})
-- seed 273
kk = QQ; T = kk[p, o, r];
S = kk[x, y, z, Degrees => {2, 1, 1}];
v0 = support (map(S^{-1, 0}, S^{-2, -3}, {{S_2 +S_1, -11*S_0}, {S_0 +S_2^2, S_0*S_1 -S_0*S_2}})); exactly(v0, S);
--> (List,{(RingElement,0,x), (RingElement,0,y), (RingElement,0,z)})
v1 = diagonalMatrix v0; exactly(v1, S);
--> (Matrix,(0,({0},true,(3,2*T+T^2,3-2*T-T^2),({{0}, {0}, {0}},{{2}, {1}, {1}},true,true),{{x, 0, 0}, {0, y, 0}, {0, 0, z}})))
v2 = submatrix(v1, {0}, ); exactly(v2, S);
--> (Matrix,(0,({0},true,(1,2*T+T^2,1-T^2),({{0}},{{2}, {1}, {1}},true,true),{{x, 0, 0}})))
v3 = v2_(-1, 0); exactly(v3, S);
--> (RingElement,0,x)
v4 = max v0; exactly(v4, S);
--> (RingElement,0,x)
v5 = v2 * basis(3, source v2); exactly(v5, S);
--> (Matrix,(0,({0},true,(1,10*T^3,1-2*T^3+T^4),({{0}},{{3}, {3}, {3}, {3}, {3}, {3}, {3}, {3}, {3}, {3}},true,true),{{x*y, x*z, 0, 0, 0, 0, 0, 0, 0, 0}})))
v6 = terms v4; exactly(v6, S);
--> (List,{(RingElement,0,x)})
v7 = isInjective v5; exactly(v7, S);
--> (Boolean,false)
-- seed 275
kk = GF 4; T = kk[p, o, r];
S = kk[Variables => 3, VariableBaseName => u, Degrees => {2, 2, 3}];
R = S / (7*S_0^2 -11*S_0*S_1 +S_1^2);
Q = R / (-R_0^2 -11*R_0*R_1);
v0 = 0/1; exactly(v0, Q);
--> (QQ,0)
v1 = new HashTable from {0 => 0}; exactly(v1, S);
--> (HashTable,{{0, 0}})
v2 = lift(v0, ZZ); exactly(v2, Q);
--> (ZZ,0)
t0 = matrix {{(kk_0 + 1)*S_1 +7*S_0, -S_0}, {-S_1 +S_0, -S_0}}; v3 = t0 * t0; exactly(v3, S);
--> (Matrix,(0,({0},true,(2,2*T^4,2-2*T^4),({{0}, {0}},{{4}, {4}},true,true),{{u_0*u_1+a*u_1^2, (a+1)*u_0*u_1}, {(a+1)*u_0*u_1+(a+1)*u_1^2, u_0*u_1}})))
v4 = v3 * (v3 // v3); roughly(v4, S);
--> (Matrix,(0,({0},true,(2,2*T^4,2-2*T^4),,)))
v5 = -v4; roughly(v5, S);
--> (Matrix,(0,({0},true,(2,2*T^4,2-2*T^4),,)))
v6 = v5 - v5; roughly(v6, S);
--> (Matrix,(0,({0},true,(2,2*T^4,2),,)))
v7 = v6 | v6; roughly(v7, S);
--> (Matrix,(0,({0},true,(2,4*T^4,2),,)))
v8 = isWellDefined v6; exactly(v8, S);
--> (Boolean,true)
v9 = isIsomorphism v5; exactly(v9, S);
--> (Boolean,false)
-- seed 277
kk = toField(ZZ/3[e]/(e^2 + 1)); T = kk[p, o, r];
S = kk[Variables => 3, VariableBaseName => u];
v0 = (2^70) =!= infinity; exactly(v0, T);
--> (Boolean,true)
t0 = -S_2^2 +7*S_0*S_2; v1 = ((-S_0 -S_2) * t0)_(leadMonomial (-S_0 -S_2) * leadMonomial t0); exactly(v1, S);
--> (RingElement,3,-1)
t0 = complex {(matrix {{7*S_1 -11*S_0 -S_2}})}; v2 = isExact(t0, 0, 1); exactly(v2, S);
--> (Boolean,false)
v3 = union((set {0, -1, 0, 5}), (set {1, 1, 2, 2})); exactly(v3, ZZ);
--> (Set,{-1, 0, 1, 2, 5})
t0 = ideal(((1 - kk_0)*S_2 +S_1 -S_0), (S_1)); v4 = entries groebnerBasis(ideal t0_*) == entries gens gb(ideal t0_*, MaxReductionCount => 10); exactly(v4, S);
--> (Boolean,true)
v5 = union((set {2, 1, 3}), v3); exactly(v5, S);
--> (Set,{-1, 0, 1, 2, 3, 5})
v6 = intersect(v3, v5); exactly(v6, S);
--> (Set,{-1, 0, 1, 2, 5})
v7 = v6 * v3; exactly(v7, S);
--> (Set,{-1, 0, 1, 2, 5})
-- seed 278
kk = toField(ZZ/3[e]/(e^2 + 1)); T = kk[p, o, r];
N = toField(QQ[a] / (a^2 + 1)); root = a;
S = N[x, y, z, Degrees => {1, 1, 1}];
v0 = coker (matrix {{-S_0, 7*S_2}, {-11*S_0 +7*S_2, (root)*S_0 -S_1}}); exactlyOverNumbers(v0, S);
--> (Module,(true,2-2*T,{{0}, {0}}))
v1 = codim v0; exactlyOverNumbers(v1, S);
--> (ZZ,(ZZ,1))
v2 = coker (matrix {{-S_2 +7*S_1, -11*S_2 +7*S_1}, {S_2 -S_0, S_0 -11*S_1}}); exactlyOverNumbers(v2, S);
--> (Module,(true,2-2*T,{{0}, {0}}))
v3 = genus v2; exactlyOverNumbers(v3, S);
--> (ZZ,(ZZ,-1))
v4 = dim v2; exactlyOverNumbers(v4, S);
--> (ZZ,(ZZ,2))
v5 = degree v0; exactlyOverNumbers(v5, S);
--> (ZZ,(ZZ,2))
v6 = dim v0; exactlyOverNumbers(v6, S);
--> (ZZ,(ZZ,2))
v7 = rank v2; exactlyOverNumbers(v7, S);
--> (ZZ,(ZZ,0))
v8 = regularity (ideal((-S_2))); exactlyOverNumbers(v8, S);
--> (ZZ,(ZZ,1))
v9 = v8 <= (3/2); exactly(v9, ZZ);
--> (Boolean,true)
-- seed 279
kk = ZZ/5; T = kk[p, o, r];
S = kk[Variables => 4, VariableBaseName => u, Degrees => {{1, 0}, {1, 0}, {0, 1}, {0, 1}}];
v0 = 1 < (3/2); exactly(v0, ZZ);
--> (Boolean,true)
v1 = try (assert v0; 1) else 0; exactly(v1, S);
--> (ZZ,1)
t0 = image (map(S^{{-1, 0}, {0, -1}}, S^{{-1, -1}, {0, -2}}, {{-S_3 +S_2, 0_S}, {-S_1 +S_0, -11*S_2 -S_3}})); v2 = inducedMap(super t0, t0); exactly(v2, S);
--> (Matrix,(0,({0, 0},true,(T_0+T_1,T_0*T_1+T_1^2,T_0+T_1-T_0*T_1-T_1^2),({{1, 0}, {0, 1}},{{1, 1}, {0, 2}},true,false),{{u_2-u_3, 0}, {u_0-u_1, -u_2-u_3}})))
v3 = (hashTable {1 => (-2), 2 => 2, 5 => 0}) #? 2; exactly(v3, S);
--> (Boolean,true)
v4 = if v0 then v1 else 12; exactly(v4, S);
--> (ZZ,1)
v5 = v4 / 2; exactly(v5, S);
--> (QQ,1/2)
v6 = apply({(-S_1), (-S_0*S_2 +7*S_0*S_3 -11*S_1*S_3)}, u -> u * (S_0)); exactly(v6, S);
--> (List,{(RingElement,0,-u_0*u_1), (RingElement,0,-u_0^2*u_2+2*u_0^2*u_3-u_0*u_1*u_3)})
v7 = S^{{0, 0}, {0, 0}}; exactly(v7, S);
--> (Module,(0,(2,({{0, 0}, {0, 0}},true,{{1, 0}, {0, 1}}))))
-- seed 280
kk = ZZ/2; T = kk[p, o, r];
S = kk[x, y, z];
v0 = instance((map(S^{0, -1}, S^{-2, -2, -1}, {{-11*S_0^2 -S_1^2 -S_1*S_2, S_0^2 -S_1^2 -11*S_0*S_1, -S_2 -S_1 -11*S_0}, {S_2, -S_0, -11*1_S}})), Ring); exactly(v0, S);
--> (Boolean,false)
v1 = ((i, j) -> i - j)_2 2; exactly(v1, T);
--> (ZZ,0)
v2 = (matrix(kk, {{6, 1}})) * v1; exactly(v2, kk);
--> (Matrix,(0,({},true,(1,2,1),({{}},{{}, {}},true,true),{{0, 0}})))
v3 = isInjective v2; exactly(v3, kk);
--> (Boolean,false)
v4 = map(target v2, source v2, v2); exactly(v4, kk);
--> (Matrix,(0,({},true,(1,2,1),({{}},{{}, {}},true,true),{{0, 0}})))
v6 = v2 + -1 * v2; exactly(v6, kk);
--> (Matrix,(0,({},true,(1,2,1),({{}},{{}, {}},true,true),{{0, 0}})))
v7 = quotient((module (ideal((-S_1^2), (S_2)))), (ideal((-11*S_0*S_2 +S_2^2)))); roughly(v7, S);
--> (Module,(0,(1,)))
v8 = hilbertPolynomial v7; exactly(v8, S);
--> (ProjectiveHilbertPolynomial,new ProjectiveHilbertPolynomial from {2 => 1})
v9 = toString ancestors class v7; exactly(v9, S);
--> (String,{Module, ImmutableType, HashTable, Thing})
-- seed 281
kk = QQ; T = kk[p, o, r];
S = kk[u_0..u_2, Degrees => {{1, 1}, {1, 0}, {1, 2}}];
v0 = regularity prune (coker (matrix {{7*S_2, -S_1*S_2 +S_0^2, -S_1}})); exactly(v0, S);
--> (ZZ,1)
v1 = (matrix(ZZ, {{1, 6, -1}, {0, 3, 0}}))_(-1, -1); exactly(v1, ZZ);
--> (ZZ,0)
v2 = splice {v0, (1, 7), 2:0}; exactly(v2, S);
--> (List,{(ZZ,1), (ZZ,1), (ZZ,7), (ZZ,0), (ZZ,0)})
v3 = drop(v2, 0); exactly(v3, S);
--> (List,{(ZZ,1), (ZZ,1), (ZZ,7), (ZZ,0), (ZZ,0)})
v4 = v2 != v3; exactly(v4, S);
--> (Boolean,false)
v5 = v4 == true; exactly(v5, S);
--> (Boolean,false)
v6 = v4 and v5; exactly(v6, S);
--> (Boolean,false)
v7 = not v6; exactly(v7, S);
--> (Boolean,true)
-- seed 282
kk = ZZ/32003; T = kk[p, o, r];
S = kk[Variables => 4, VariableBaseName => u, Degrees => {{1, 0}, {-1, 1}, {1, 0}, {0, 1}}];
v0 = minPosition {1, 1, 2, 2}; exactly(v0, S);
--> (ZZ,0)
v1 = tensor((coker (map(S^{{1, -1}, {-1, 0}}, S^{{0, -2}, {-2, 0}}, {{-11*S_0^2*S_1 -S_0*S_3, 0_S}, {7*S_1*S_3 +S_1^2*S_2, -11*S_2 -S_0}}))), (S^1 / (ideal((7*S_0*S_1 +S_3 -S_1*S_2), ((1_kk)*S_1*S_2 -11*S_0*S_1 +S_3))))); roughly(v1, S);
--> (Module,(0,(T_0+T_0^(-1)*T_1-T_0^2-2*T_0*T_1-2*T_0^(-1)*T_1^2+2*T_0^2*T_1-T_1^2+2*T_0*T_1^2+T_0^(-1)*T_1^3-T_0^2*T_1^2+T_1^3-T_0*T_1^3,)))
v2 = zero (-7/3); exactly(v2, S);
--> (Boolean,false)
v3 = sequence v0; exactly(v3, S);
--> (Sequence,{(ZZ,0)})
v4 = isHomogeneous homomorphism (Hom(v1, v1))_0; exactly(v4, S);
--> (Boolean,true)
v5 = v0 & 3; exactly(v5, S);
--> (ZZ,0)
v6 = compositions(2 + 1, 2); exactly(v6, S);
--> (List,{(List,{(ZZ,2), (ZZ,0), (ZZ,0)}), (List,{(ZZ,1), (ZZ,1), (ZZ,0)}), (List,{(ZZ,0), (ZZ,2), (ZZ,0)}), (List,{(ZZ,1), (ZZ,0), (ZZ,1)}), (List,{(ZZ,0), (ZZ,1), (ZZ,1)}), (List,{(ZZ,0), (ZZ,0), (ZZ,2)})})
v7 = toString v4; exactly(v7, T);
--> (String,true)
v8 = S_1; exactly(v8, S);
--> (RingElement,0,u_1)
-- seed 283
kk = ZZ/2147483647; T = kk[p, o, r];
S = kk[x, y, z, Degrees => {1, 2, 3}];
R = S / (-S_0*S_1^2);
Q = R / (-R_1^3 +R_0^3*R_2 +R_0^2*R_1^2);
t0 = map(S^{0, -2}, S^{-1}, {{-11*S_0}, {0_S}}); v0 = (inducedMap(target t0, image t0)) ** (coker (map(S^{0, 0}, S^{-2}, {{-S_1 +7*S_0^2}, {-S_0^2 +S_1}}))); roughly(v0, S);
--> (Matrix,(0,({0},true,(2+T^2-T^4,2*T-T^3,2-2*T+T^2+T^3-T^4),,)))
v1 = partitions(3 + 2) / toList; exactly(v1, S);
--> (List,{(List,{(ZZ,5)}), (List,{(ZZ,4), (ZZ,1)}), (List,{(ZZ,3), (ZZ,2)}), (List,{(ZZ,3), (ZZ,1), (ZZ,1)}), (List,{(ZZ,2), (ZZ,2), (ZZ,1)}), (List,{(ZZ,2), (ZZ,1), (ZZ,1), (ZZ,1)}), (List,{(ZZ,1), (ZZ,1), (ZZ,1), (ZZ,1), (ZZ,1)})})
v2 = (hashTable {1 => (-1), 2 => 0, 5 => 0}) === (hashTable {1 => 1, 2 => 3, 5 => 0}); exactly(v2, S);
--> (Boolean,false)
v3 = mingle({2, 1, 3}, {3, 0}); exactly(v3, S);
--> (List,{(ZZ,2), (ZZ,3), (ZZ,1), (ZZ,0), (ZZ,3)})
v4 = (print v1; 0); exactly(v4, S);
--> {{5}, {4, 1}, {3, 2}, {3, 1, 1}, {2, 2, 1}, {2, 1, 1, 1}, {1, 1, 1, 1, 1}}
--> (ZZ,0)
t0 = -11*S_0^2*S_2 +S_1*S_2; v5 = diff((S_1^2 -S_0^2*S_1 -S_0*S_2), t0 * t0); exactly(v5, S);
--> (RingElement,0,-968*x^3*z+88*x*y*z+46*z^2)
v6 = (0/1) * (4/2); exactly(v6, R);
--> (QQ,0)
v7 = (-35) =!= v6; exactly(v7, R);
--> (Boolean,true)
v8 = v5 * v0; roughly(v8, S);
--> (Matrix,(0,({6},true,(2+T^2-T^4,2*T-T^3,2+T^2-T^4-2*T^7+T^9),,)))
v9 = plus(0); exactly(v9, S);
--> (ZZ,0)
-- seed 284
kk = QQ; T = kk[p, o, r];
S = kk[Variables => 4, VariableBaseName => u, Degrees => {{1, 0}, {-1, 1}, {1, 0}, {0, 1}}];
v0 = isMember(7, (set {4})); exactly(v0, T);
--> (Boolean,false)
v1 = ideal image (matrix {{S_0*S_1 -S_3 +S_1*S_2, S_2^2 +S_0*S_2 +S_0^2, S_0 -11*S_2}}); exactly(v1, S);
--> (Ideal,(0,({u_0-11*u_2, u_2^2, u_1*u_2-(1/12)*u_3, u_2*u_3, u_3^2},({u_0*u_1+u_1*u_2-u_3, u_0^2+u_0*u_2+u_2^2, u_0-11*u_2},{{0, 1}, {2, 0}, {1, 0}}))))
v2 = isIdeal v1; exactly(v2, S);
--> (Boolean,true)
v3 = ((-11*S_2) - 1) - (2^70); exactly(v3, S);
--> (RingElement,0,-11*u_2-1180591620717411303425)
v4 = not v0; exactly(v4, kk);
--> (Boolean,true)
v5 = zero v3; exactly(v5, S);
--> (Boolean,false)
v6 = toString ({{0, 1, 1}, {2, 0, 1}}); exactly(v6, S);
--> (String,{{0, 1, 1}, {2, 0, 1}})
-- seed 285
kk = ZZ/32003; T = kk[p, o, r];
S = kk[x, y, z, DegreeGroup => ZZ^1 ++ coker matrix {{5}}, Degrees => {{2, 0}, {1, 2}, {2, 3}}];
residues = d -> {d#0, d#1 % 5}; measure = seriesByCharacter;
t0 = map(T^{0, -1}, T^{-2}, {{T_2^2 -T_1^2}, {-T_2 -T_0 +T_1}}); v0 = submatrix(t0, {0}); exactly(v0, T);
--> (Matrix,(0,({0},true,(1+T,T^2,1+T-T^2),({{0}, {1}},{{2}},true,true),{{-o^2+r^2}, {-p+o-r}})))
v1 = Hom(v0, (T^1 / (ideal((T_2), (T_1))))); roughly(v1, T);
--> (Matrix,(0,({0},true,(T^(-2)-2*T^(-1)+1,T^(-1)-1-T+T^2,T^(-2)-3*T^(-1)+3-T),,)))
v2 = poincare Grassmannian(0, 2, CoefficientRing => kk); exactly(v2, T);
--> (RingElement,,1)
v3 = {3, 0} / (i -> i^2); exactly(v3, T);
--> (List,{(ZZ,9), (ZZ,0)})
v4 = super (T^1 / (ideal((T_0*T_1)))); exactly(v4, T);
--> (Module,(0,(1-T^2,({{0}},false,{{1}}))))
v5 = v0 === 2 * v0; exactly(v5, T);
--> (Boolean,false)
v6 = toString ancestors class v3; exactly(v6, T);
--> (String,{List, VisibleList, BasicList, Thing})
-- seed 286
kk = ZZ/101; T = kk[p, o, r];
S = kk[Variables => 3, VariableBaseName => u];
v0 = intersect((monomialIdeal((S_2*S_2), (S_0*S_0*S_0), (S_1))), (monomialIdeal((S_0), (S_2), (S_0*S_2)))); exactly(v0, S);
--> (MonomialIdeal,(0,({u_2^2, u_1*u_2, u_0*u_1, u_0^3},({u_0^3, u_0*u_1, u_1*u_2, u_2^2},{{3}, {2}, {2}, {2}}))))
v1 = value toString 12; exactly(v1, S);
--> (ZZ,12)
v2 = sort apply(flatten entries leadTerm gens gb v0, leadMonomial); exactly(v2, S);
--> (List,{(RingElement,0,u_2^2), (RingElement,0,u_1*u_2), (RingElement,0,u_0*u_1), (RingElement,0,u_0^3)})
v3 = (monomialIdeal((S_1*S_0*S_2), (S_0*S_0*S_1))) * v0; exactly(v3, S);
--> (MonomialIdeal,(0,({u_0*u_1*u_2^3, u_0*u_1^2*u_2^2, u_0^2*u_1*u_2^2, u_0^2*u_1^2*u_2, u_0^3*u_1^2, u_0^4*u_1*u_2, u_0^5*u_1},({u_0^5*u_1, u_0^3*u_1^2, u_0^4*u_1*u_2, u_0^2*u_1^2*u_2, u_0^2*u_1*u_2^2, u_0*u_1^2*u_2^2, u_0*u_1*u_2^3},{{6}, {5}, {6}, {5}, {5}, {5}, {5}}))))
v4 = replace(-1, v1, {3, 0}); exactly(v4, S);
--> (List,{(ZZ,3), (ZZ,12)})
v5 = power(v1, 1); exactly(v5, S);
--> (ZZ,12)
v6 = 1 << 0; exactly(v6, S);
--> (ZZ,1)
v7 = ({Limit => 1} >> given -> i -> (i, given.Limit))(v6, Limit => v4); exactly(v7, S);
--> (Sequence,{(ZZ,1), (List,{(ZZ,3), (ZZ,12)})})
-- seed 287
kk = ZZ/101; T = kk[p, o, r];
S = kk(monoid[Variables => 3, VariableBaseName => u]);
v0 = toList "a2"; exactly(v0, S);
--> (List,{(String,a), (String,2)})
v1 = isSurjective (map(T^{-1, -1}, T^{-1, -2}, {{7*1_T, -T_0 +T_1}, {(1_kk)*1_T, T_1 +T_2}})); exactly(v1, T);
--> (Boolean,false)
v2 = merge((hashTable {1 => 1, 2 => 1, 5 => 0}), (hashTable {1 => 2, 2 => 2, 5 => 0}), plus); exactly(v2, S);
--> (HashTable,{{1, 3}, {2, 3}, {5, 0}})
v3 = merge(v2, (hashTable {1 => 0, 2 => 2, 5 => 0}), plus); exactly(v3, T);
--> (HashTable,{{1, 3}, {2, 5}, {5, 0}})
v4 = (total := 0; scanValues(v2, i -> total += i); total); exactly(v4, S);
--> (ZZ,6)
v5 = (fresh := method(); fresh ZZ := i -> i + 1; fresh Thing := i -> 0; fresh(List, Number) := (u, i) -> #u; fresh(v4)); exactly(v5, S);
--> (ZZ,7)
v6 = (fresh := new MutableHashTable from v2; remove(fresh, 0); new HashTable from fresh); exactly(v6, S);
--> (HashTable,{{1, 3}, {2, 3}, {5, 0}})
v7 = power(v4, 1); exactly(v7, S);
--> (ZZ,6)
v8 = (total := 0; scanKeys(v3, i -> total += i); total); exactly(v8, S);
--> (ZZ,8)
-- seed 288
kk = toField(ZZ/3[e]/(e^2 + 1)); T = kk[p, o, r];
S = kk[u_0..u_2, Degrees => {{1, 0, 0}, {0, 1, 0}, {0, 0, 1}}, MonomialOrder => {Position => Up, Lex}];
R = S / (-11*S_0*S_2);
t0 = {0, -1, 0, 5}; v0 = product(t0, t0, (i, j) -> i + j); exactly(v0, ZZ);
--> (ZZ,0)
v1 = (matrix(ZZ, {{2, 1}, {-1, 0}})) == 2; exactly(v1, ZZ);
--> (Boolean,false)
t0 = matrix {{-11*S_1, -S_1}, {-S_1, 7*S_1}}; v2 = t0 * t0; exactly(v2, S);
--> (Matrix,(0,({0, 0, 0},true,(2,2*T_1^2,2-T_1^2),({{0, 0, 0}, {0, 0, 0}},{{0, 2, 0}, {0, 2, 0}},true,true),{{-u_1^2, u_1^2}, {u_1^2, -u_1^2}})))
v3 = transpose ({{0, 1, 1}, {2, 0, 1}}); exactly(v3, R);
--> (List,{(List,{(ZZ,0), (ZZ,2)}), (List,{(ZZ,1), (ZZ,0)}), (List,{(ZZ,1), (ZZ,1)})})
v4 = zero ((S_2) - 1); exactly(v4, S);
--> (Boolean,false)
v5 = image v2; exactly(v5, S);
--> (Module,(0,(T_1^2,({{0, 2, 0}, {0, 2, 0}},false,{{-u_1^2, u_1^2}, {u_1^2, -u_1^2}}))))
v6 = sort degrees dual v5; exactly(v6, S);
--> (List,{(List,{(ZZ,0), (ZZ,-2), (ZZ,0)})})
v7 = true or v4; exactly(v7, R);
--> (Boolean,true)
v8 = ann v5; roughly(v8, S);
--> (Ideal,(0,({},)))
-- seed 289
kk = GF(3, 2, Variable => e); T = kk[p, o, r];
S = kk(monoid[x, y]);
v0 = sort elements (set {1, 1, 2, 2}); exactly(v0, kk);
--> (List,{(ZZ,1), (ZZ,2)})
v1 = coefficient((S_0), ((-S_1) * (-S_0^2 +S_1^2) + (S_0))); exactly(v1, S);
--> (RingElement,3,1)
v2 = ((S_1 +S_0) + (-S_1 -11*S_0)) - v1; exactly(v2, S);
--> (RingElement,0,-x-1)
v3 = isUnit(v2 - 1); exactly(v3, S);
--> (Boolean,false)
v4 = true and v3; exactly(v4, ZZ);
--> (Boolean,false)
v7 = (hilbertPolynomial (coker (map(S^{-1, -1}, S^{-2}, {{-S_0 -11*S_1}, {7*S_1}})))) - (hilbertPolynomial (S^1 / (ideal((-11*S_0^2 -S_0*S_1))))); exactly(v7, S);
--> (ProjectiveHilbertPolynomial,new ProjectiveHilbertPolynomial from {0 => -2, 1 => 1})
v8 = (hilbertPolynomial (coker (map(S^{0, 0}, S^{-1}, {{S_0 -11*S_1}, {7*S_0 -S_1}})))) == v7; exactly(v8, S);
--> (Boolean,false)
-- seed 290
kk = ZZ/101; T = kk[p, o, r];
S = kk[Variables => 3, VariableBaseName => u, MonomialOrder => GRevLex];
R = S / (S_0*S_1*S_2 +S_0^2*S_2 -S_2^3);
v0 = projectiveHilbertPolynomial(2, (-1)); exactly(v0, R);
--> (ProjectiveHilbertPolynomial,new ProjectiveHilbertPolynomial from {1 => -1, 2 => 1})
v1 = 2 * v0; exactly(v1, R);
--> (ProjectiveHilbertPolynomial,new ProjectiveHilbertPolynomial from {1 => -2, 2 => 2})
v2 = v1 0; exactly(v2, R);
--> (ZZ,0)
v3 = degree v0; exactly(v3, R);
--> (ZZ,1)
v4 = euler v1; exactly(v4, R);
--> (ZZ,0)
v5 = v0 - v1; exactly(v5, R);
--> (ProjectiveHilbertPolynomial,new ProjectiveHilbertPolynomial from {1 => 1, 2 => -1})
v6 = (-2) * v5; exactly(v6, R);
--> (ProjectiveHilbertPolynomial,new ProjectiveHilbertPolynomial from {1 => -2, 2 => 2})
v7 = v5 == v6; exactly(v7, R);
--> (Boolean,false)
-- seed 291
kk = ZZ/32003; T = kk[p, o, r];
S = kk[x, y, z, MonomialOrder => Lex];
R = S / ((1_kk)*S_0*S_2^2 -S_0^3);
v0 = ((-1)_kk) == 0; exactly(v0, ZZ);
--> (Boolean,false)
v1 = v0 == true; exactly(v1, ZZ);
--> (Boolean,false)
v2 = if v1 then (-35) else (-2); exactly(v2, R);
--> (ZZ,-2)
v3 = vars(1 .. 3); exactly(v3, R);
--> (Sequence,{(Symbol,b), (Symbol,c), (Symbol,d)})
t0 = poincare (R^1 / (ideal((R_2^2 -11*R_1*R_2 -R_0*R_2), (R_0*R_1)))); v4 = sub(t0, apply(gens ring t0, u -> u => 2)); exactly(v4, R);
--> (ZZ,1)
v5 = 2!; exactly(v5, ZZ);
--> (ZZ,2)
v6 = hilbertSeries((ideal((-S_0*S_1), (-S_0), (S_0))), Order => 1 + 1); exactly(v6, S);
--> (RingElement,,1+2*T)
v7 = v1 == v0; exactly(v7, R);
--> (Boolean,true)
v8 = ann (ideal((-R_2), (-R_1*R_2))); roughly(v8, R);
--> (Ideal,(0,({},)))
-- seed 292
kk = GF 4; T = kk[p, o, r];
S = kk[x, y, z, Degrees => {1, 1, 2}];
t0 = complex {(matrix {{-11*S_0 +S_1, -11*S_0, -S_2 +S_1^2 +S_0*S_1}})}; v0 = naiveTruncation(t0, 1, 2); exactly(v0, S);
--> (Complex,(0,{(1,2*T+T^2,0)}))
v1 = target dd^v0; exactly(v1, S);
--> (Complex,(0,{(1,2*T+T^2,0)}))
v2 = betti v1; exactly(v2, S);
--> (BettiTally,{{{1, {1}, 1}, 2}, {{1, {2}, 2}, 1}})
v3 = pdim v2; exactly(v3, S);
--> (ZZ,0)
v4 = (S^1 / (ideal((-S_0^2*S_1^2 +S_1^2*S_2 +S_0*S_1^3), ((kk_0)*S_0)))) ** (S^1 / (ideal((7*S_0*S_1^2 -11*S_1*S_2 +S_0^3), (S_1 +S_0)))); roughly(v4, S);
--> (Module,(0,(1-2*T+T^2,)))
v5 = sum v0; roughly(v5, S);
--> (Module,(0,(2*T+T^2,)))
t0 = betti res (ideal((-11*S_1*S_2 +S_0*S_2), ((kk_0 + 1)*S_0^2 -11*S_0*S_1))); v6 = t0 ++ v2; exactly(v6, S);
--> (BettiTally,{{{0, {0}, 0}, 1}, {{1, {1}, 1}, 2}, {{1, {2}, 2}, 2}, {{1, {3}, 3}, 1}, {{2, {5}, 5}, 1}})
t0 = S_0*S_1 -S_1^2; v7 = isHomogeneous((S_1 +S_0) * (S^2)_0 + t0 * (S^2)_0); exactly(v7, S);
--> (Boolean,false)
v8 = lcm (monomialIdeal((S_0), (S_1*S_2*S_0))); exactly(v8, S);
--> (RingElement,0,x)
v9 = id_v5; roughly(v9, S);
--> (Matrix,(0,({0},true,(2*T+T^2,2*T+T^2,0),,)))
-- seed 293
kk = ZZ/101; T = kk[p, o, r];
S = kk[u_0..u_2, MonomialOrder => {Position => Up, Lex}];
R = S / (S_2^2 -11*S_0^2 -S_0*S_1);
t0 = (map(R^{0, 0}, R^{-1, -2}, {{R_1 +R_2, R_2^2}, {7*R_1, R_2^2 -R_0*R_2}}))_0; v0 = t0 - 2 * t0; exactly(v0, R);
--> (Vector,0,{-u_1-u_2, -7*u_1})
v1 = v0 - 2 * v0; exactly(v1, R);
--> (Vector,0,{u_1+u_2, 7*u_1})
v2 = (poincare (coker (map(S^{0, -1}, S^{-2, -2}, {{S_0*S_1 +S_1^2, (1_kk)*S_1*S_2 +S_0^2 -11*S_2^2}, {S_2 -S_0, S_0 +S_2}})))) + (-2); exactly(v2, S);
--> (RingElement,,-1+T-2*T^2)
v3 = -v2; exactly(v3, S);
--> (RingElement,,1-T+2*T^2)
v4 = v0_0; exactly(v4, R);
--> (RingElement,0,-u_1-u_2)
v5 = sub(v3, apply(gens ring v3, u -> u => 1)); exactly(v5, S);
--> (ZZ,2)
v6 = v3 + 0; exactly(v6, S);
--> (RingElement,,1-T+2*T^2)
v7 = listForm v3; exactly(v7, S);
--> (List,{(Sequence,{(List,{(ZZ,0)}), (ZZ,1)}), (Sequence,{(List,{(ZZ,1)}), (ZZ,-1)}), (Sequence,{(List,{(ZZ,2)}), (ZZ,2)})})
v8 = v6 - v2; exactly(v8, S);
--> (RingElement,,2-2*T+4*T^2)
v9 = -v8; exactly(v9, S);
--> (RingElement,,-2+2*T-4*T^2)
-- seed 294
kk = QQ; T = kk[p, o, r];
S = kk[x, y, z];
R = S / (-S_0^2*S_2 -S_0*S_1*S_2);
Q = R / (-11*R_1^2*R_2 -R_1^3);
v0 = partitions(1 + 2) / toList; exactly(v0, S);
--> (List,{(List,{(ZZ,3)}), (List,{(ZZ,2), (ZZ,1)}), (List,{(ZZ,1), (ZZ,1), (ZZ,1)})})
v1 = (total := 0; scanKeys((hashTable {1 => 2, 2 => 2, 5 => 0}), i -> total += i); total); exactly(v1, R);
--> (ZZ,8)
v2 = ((i -> i + 1) @@ (i -> 0 * i)) v1; exactly(v2, R);
--> (ZZ,1)
v3 = replace(-1, v2, {4}); exactly(v3, Q);
--> (List,{(ZZ,1)})
v4 = isMember(v1, v3); exactly(v4, S);
--> (Boolean,false)
v5 = true or v4; exactly(v5, S);
--> (Boolean,true)
v6 = if v4 then v1 else 12; exactly(v6, R);
--> (ZZ,12)
v7 = permutations take(v3, 3); exactly(v7, Q);
--> (List,{(List,{(ZZ,1)})})
v8 = select(1, v3, even); exactly(v8, S);
--> (List,{})
v9 = try error("no", v6) else 0; exactly(v9, S);
--> (ZZ,0)
-- seed 295
kk = GF(3, 2, Variable => e); T = kk[p, o, r];
S = kk(monoid[x, y, z, w, Degrees => {{1, 0}, {-1, 1}, {1, 0}, {0, 1}}]);
t0 = sheaf module (ideal((-11*T_1 +T_0), (-11*T_2 +T_0))); v0 = (print cohomologyTable(t0, -2, 1); 0); exactly(v0, T);
-->    -2 -1 0 1 2 3
--> 2:  3  1 . . . .
--> 1:  1  1 1 . . .
--> 0:  .  . . 2 5 9
--> (ZZ,0)
t0 = matrix {{-S_0^2*S_1}}; v1 = subquotient(t0, (S_1) * t0); exactly(v1, S);
--> (Module,(0,(T_0*T_1-T_1^2,({{1, 1}},false,{{-x^2*y}}))))
v2 = ring v1; exactly(v2, S);
--> (PolynomialRing,(true,3,({x, y, z, w},{{1, 0}, {-1, 1}, {1, 0}, {0, 1}},1)))
v3 = v1 / (-11*S_0*S_1*S_2 +S_0*S_3); exactly(v3, S);
--> (Module,(0,(T_0*T_1-T_1^2-T_0^2*T_1^2+T_0*T_1^3,({{1, 1}},false,{{-x^2*y}}))))
v4 = topComponents v1; roughly(v4, S);
--> (Module,(0,(T_0*T_1-T_1^2,)))
v5 = ann v4; roughly(v5, S);
--> (Ideal,(0,({y},)))
v6 = isWellDefined homomorphism (Hom(v4, v4))_{0}; exactly(v6, S);
--> (Boolean,true)
v7 = gens (ideal((S_0 +S_2), (7*S_1*S_2 +S_3))); exactly(v7, S);
--> (Matrix,(0,({0, 0},true,(1,T_0+T_1,1-T_0-T_1+T_0*T_1),({{0, 0}},{{1, 0}, {0, 1}},true,true),{{x+z, y*z+w}})))
-- seed 296
kk = QQ; T = kk[p, o, r];
S = kk[u_0..u_2, MonomialOrder => {Weights => {0, 1, 2}}];
R = S / (S_1^2*S_2 -S_1^3);
v0 = (2^70) * (-35); exactly(v0, T);
--> (ZZ,-41320706725109395619840)
v1 = (print (0/1); 0); exactly(v1, T);
--> 0
--> (ZZ,0)
v2 = subsets(take({2, 1, 3}, 4)); exactly(v2, R);
--> (List,{(List,{}), (List,{(ZZ,2)}), (List,{(ZZ,1)}), (List,{(ZZ,2), (ZZ,1)}), (List,{(ZZ,3)}), (List,{(ZZ,2), (ZZ,3)}), (List,{(ZZ,1), (ZZ,3)}), (List,{(ZZ,2), (ZZ,1), (ZZ,3)})})
v3 = ((R_1*R_2 -11*R_1^2) + (-R_0)) - v0; exactly(v3, R);
--> (RingElement,0,u_1*u_2-11*u_1^2-u_0+41320706725109395619840)
v4 = diff((R_2), v3); exactly(v4, R);
--> (RingElement,0,u_1)
v5 = v0 > infinity; exactly(v5, S);
--> (Boolean,false)
v6 = v0 _ kk; exactly(v6, R);
--> (QQ,-41320706725109395619840)
v7 = isConstant v3; exactly(v7, R);
--> (Boolean,false)
v8 = isRing v4; exactly(v8, R);
--> (Boolean,false)
-- seed 297
kk = ZZ/101; T = kk[p, o, r];
S = kk(monoid[u_0..u_2, Degrees => {{1, 0}, {1, 0}, {0, 1}}]);
v0 = (extend(res ideal((S_1^2 +S_0^2), (S_0 -S_1)), res ideal (S_1^2 +S_0^2), id_(S^1)))_0; roughly(v0, S);
--> (Matrix,(0,({0, 0},true,(1,1,0),,)))
v1 = v0 * inducedMap(source v0, (ideal((7*S_2^2), (S_0))) * source v0); roughly(v1, S);
--> (Matrix,(0,({0, 0},true,(1,T_0+T_1^2-T_0*T_1^2,1-T_0-T_1^2+T_0*T_1^2),,)))
v2 = v1 != v1; exactly(v2, S);
--> (Boolean,false)
v3 = Tor_3((coker (matrix {{S_1 +S_0, -S_1 -11*S_0, -11*S_1*S_2 -S_0*S_2}})), v1); roughly(v3, S);
--> (Matrix,(0,({0, 0},true,(0,0,0),,)))
v4 = Tor_2((S^1 / (ideal((S_2), (-S_2)))), v3); roughly(v4, S);
--> (Matrix,(0,({0, 0},true,(0,0,0),,)))
v5 = isMember(1, (set {3, 0})); exactly(v5, S);
--> (Boolean,false)
t0 = map(S^{{0, 0}, {-1, 0}}, S^{{-1, 0}}, {{-S_0 +S_1}, {1_S}}); v6 = inducedMap(coker t0, source t0 / ker t0, t0); exactly(v6, S);
--> (Matrix,(0,({0, 0},true,(1,T_0,1),({{0, 0}, {1, 0}},{{1, 0}},false,true),)))
v7 = v3 != v3; exactly(v7, S);
--> (Boolean,false)
-- seed 298
kk = QQ; T = kk[p, o, r];
S = kk[x, y, z, Join => false];
R = S / (S_0*S_2^2);
v0 = even 12; exactly(v0, R);
--> (Boolean,true)
t0 = (-R_1 -R_0) * (-11*R_0 +R_1) + (R_0); v1 = coefficient(leadMonomial t0, t0); exactly(v1, R);
--> (QQ,11)
v2 = not v0; exactly(v2, R);
--> (Boolean,false)
v3 = v0 or v2; exactly(v3, R);
--> (Boolean,true)
v4 = try (assert v3; 1) else 0; exactly(v4, R);
--> (ZZ,1)
v5 = v4 % 3; exactly(v5, S);
--> (ZZ,1)
v6 = floor(v5); exactly(v6, S);
--> (ZZ,1)
v7 = take({4}, 1); exactly(v7, ZZ);
--> (List,{(ZZ,4)})
-- seed 299
kk = ZZ/3; T = kk[p, o, r];
S = kk[x, y, z, Degrees => {{1, 1}, {1, 0}, {1, 2}}];
R = S / (-S_0^2 -S_1*S_2);
v0 = (2^70) ^ (-2); exactly(v0, R);
--> (QQ,1/1393796574908163946345982392040522594123776)
v1 = toList(0 .. 0); exactly(v1, ZZ);
--> (List,{(ZZ,0)})
v2 = take(v1, {0, 1}); exactly(v2, R);
--> (List,{(ZZ,0)})
v3 = append(v1, (2^70)); exactly(v3, R);
--> (List,{(ZZ,0), (ZZ,1180591620717411303424)})
v4 = reverse v1; exactly(v4, S);
--> (List,{(ZZ,0)})
v5 = product(v2, i -> i + 1); exactly(v5, S);
--> (ZZ,1)
v6 = fold((i, j) -> i - j, 1, v1); exactly(v6, R);
--> (ZZ,1)
v7 = v6 >= (1/6); exactly(v7, R);
--> (Boolean,true)
v8 = true == v7; exactly(v8, S);
--> (Boolean,true)
