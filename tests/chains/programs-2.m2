-- seed 102
kk = QQ; T = kk[p, o, r];
S = kk[Variables => 3, VariableBaseName => u, Degrees => {1, 1, 2}];
R = S / (-S_0^3 +S_0*S_1^2);
v0 = betti coker (map(R^{0, -1}, R^{-3, -2}, {{7*R_0^3 -R_1^3 -R_0*R_1^2, R_1^2 +R_0^2}, {-R_0^2 -R_2, 7*R_0 -R_1}})); exactly(v0, R);
--> (BettiTally,{{{0, {0}, 0}, 1}, {{0, {1}, 1}, 1}, {{1, {2}, 2}, 1}, {{1, {3}, 3}, 1}})
v1 = sort apply(pairs v0, last); exactly(v1, R);
--> (List,{(ZZ,1), (ZZ,1), (ZZ,1), (ZZ,1)})
v2 = v0 == (betti res (ideal((-11*T_1^2 -11*T_2^2), (-T_1*T_2 +T_1^2)))); exactly(v2, R);
--> (Boolean,false)
v3 = sort values v0; exactly(v3, R);
--> (List,{(ZZ,1), (ZZ,1), (ZZ,1), (ZZ,1)})
v4 = regularity v0; exactly(v4, R);
--> (ZZ,2)
v5 = poincare v0; exactly(v5, R);
--> (RingElement,,1+T-T^2-T^3)
v6 = sort values v0; exactly(v6, R);
--> (List,{(ZZ,1), (ZZ,1), (ZZ,1), (ZZ,1)})
-- seed 103
kk = ZZ/2147483647; T = kk[p, o, r];
S = kk[u_0..u_1];
R = S / (S_1^3 +S_0^3);
v0 = max(12, (2^70)); exactly(v0, S);
--> (ZZ,1180591620717411303424)
v1 = false xor true; exactly(v1, kk);
--> (Boolean,true)
v2 = try (assert v1; 1) else 0; exactly(v2, S);
--> (ZZ,1)
v3 = dual (betti res (ideal((-S_0*S_1), ((-7_kk)*S_0)))); exactly(v3, S);
--> (BettiTally,{{{-1, {-1}, -1}, 1}, {{0, {0}, 0}, 1}})
v4 = v3 #? (0, {0}, 0); exactly(v4, S);
--> (Boolean,true)
v5 = v3 == (betti res (ideal((S_1 -S_0), (S_1 -S_0), (S_1)))); exactly(v5, S);
--> (Boolean,false)
v6 = (betti res (ideal((-S_1 -11*S_0), ((-7_kk)*S_0*S_1 -S_0^2)))) - v3; exactly(v6, S);
--> (BettiTally,{{{-1, {-1}, -1}, -1}, {{1, {1}, 1}, 1}, {{1, {2}, 2}, 1}, {{2, {3}, 3}, 1}})
v7 = sort apply(keys v6, toList); exactly(v7, S);
--> (List,{(List,{(ZZ,-1), (List,{(ZZ,-1)}), (ZZ,-1)}), (List,{(ZZ,1), (List,{(ZZ,1)}), (ZZ,1)}), (List,{(ZZ,1), (List,{(ZZ,2)}), (ZZ,2)}), (List,{(ZZ,2), (List,{(ZZ,3)}), (ZZ,3)})})
v8 = dual v3; exactly(v8, S);
--> (BettiTally,{{{0, {0}, 0}, 1}, {{1, {1}, 1}, 1}})
-- seed 104
kk = QQ; T = kk[p, o, r];
S = kk[Variables => 3, VariableBaseName => u];
t0 = ideal((-S_1 +S_0)); v0 = S / t0; exactly(v0, S);
--> (QuotientRing,(false,0,({u_1, u_1, u_2},{{1}, {1}, {1}},1-T)))
v1 = (ideal((v0_2 -v0_0))) == 1; exactly(v1, v0);
--> (Boolean,false)
v2 = toString v1; exactly(v2, S);
--> (String,false)
v3 = if v1 then 3 else (2^70); exactly(v3, S);
--> (ZZ,1180591620717411303424)
v4 = toList(3 : v3); exactly(v4, v0);
--> (List,{(ZZ,1180591620717411303424), (ZZ,1180591620717411303424), (ZZ,1180591620717411303424)})
v5 = transpose (matrix(ZZ, {{1}, {0}})); exactly(v5, ZZ);
--> (Matrix,(0,({},true,((1,false),(2,false),(0,true)),({{}},{{}, {}},true,true),{{1, 0}})))
v6 = (matrix(ZZ, {{2, 0}})) =!= v5; exactly(v6, ZZ);
--> (Boolean,true)
v7 = v6 and v1; exactly(v7, v0);
--> (Boolean,false)
-- seed 105
kk = toField(ZZ/3[e]/(e^2 + 1)); T = kk[p, o, r];
S = kk[u_0..u_2, MonomialSize => 16];
R = S / (S_1*S_2^2 +S_0*S_1^2);
v0 = genericSkewMatrix(R, 2); exactly(v0, R);
--> (Matrix,(0,({0},true,(2-2*T^3,2*T-2*T^4,2-2*T-2*T^3+2*T^4),({{0}, {0}},{{1}, {1}},true,true),{{0, u_0}, {-u_0, 0}})))
v1 = 2 * v0; exactly(v1, R);
--> (Matrix,(0,({0},true,(2-2*T^3,2*T-2*T^4,2-2*T-2*T^3+2*T^4),({{0}, {0}},{{1}, {1}},true,true),{{0, -u_0}, {u_0, 0}})))
v2 = betti v0; exactly(v2, R);
--> (BettiTally,{{{0, {0}, 0}, 2}, {{1, {1}, 1}, 2}})
v3 = v0 == 1; exactly(v3, R);
--> (Boolean,false)
v4 = v1 * 3; exactly(v4, R);
--> (Matrix,(0,({0},true,(2-2*T^3,2*T-2*T^4,2-2*T^3),({{0}, {0}},{{1}, {1}},true,true),{{0, 0}, {0, 0}})))
v5 = (4/2) - (1/6); exactly(v5, ZZ);
--> (QQ,11/6)
v6 = v4_{}; exactly(v6, R);
--> (Matrix,(0,({0},true,(2-2*T^3,0,2-2*T^3),({{0}, {0}},{},true,true),{{}, {}})))
v7 = v6 - 2 * v6; exactly(v7, R);
--> (Matrix,(0,({0},true,(2-2*T^3,0,2-2*T^3),({{0}, {0}},{},true,true),{{}, {}})))
v8 = euler R; exactly(v8, R);
--> (ZZ,0)
v9 = v7 - v7; exactly(v9, R);
--> (Matrix,(0,({0},true,(2-2*T^3,0,2-2*T^3),({{0}, {0}},{},true,true),{{}, {}})))
-- seed 106
kk = ZZ/2147483647; T = kk[p, o, r];
S = kk(monoid[x, y, z, Degrees => {{1, 0}, {1, 0}, {0, 1}}]);
v0 = position({0, -1, 0, 5}, odd); exactly(v0, ZZ);
--> (ZZ,1)
v1 = odd 7; exactly(v1, S);
--> (Boolean,true)
v2 = sub((matrix {{-11*S_1*S_2 +7*S_0*S_2, -S_0^2 -S_0*S_1}}), (S_0) => 0); exactly(v2, S);
--> (Matrix,(0,({0, 0},true,(1,T_0^2+T_0*T_1,1-T_0*T_1),({{0, 0}},{{1, 1}, {2, 0}},true,true),{{-11*y*z, 0}})))
v3 = (fresh := new MutableHashTable; fresh#1 = 2; fresh.key = 1; (fresh#1, fresh.key, fresh#?7)); exactly(v3, S);
--> (Sequence,{(ZZ,2), (ZZ,1), (Boolean,false)})
v4 = numrows v2; exactly(v4, S);
--> (ZZ,1)
t0 = map(S^{{-1, 0}, {-1, 0}}, S^{{-1, -1}, {-1, 0}, {0, -1}}, {{-11*S_2, -1_S, 0_S}, {-11*S_2, 1_S, 0_S}}); v5 = t0 * basis({1, 0}, source t0); exactly(v5, S);
--> (Matrix,(0,({0, 0},true,(2*T_0,T_0,T_0),({{1, 0}, {1, 0}},{{1, 0}},true,true),{{-1}, {1}})))
v6 = minors(2, v2); exactly(v6, S);
--> (Ideal,(0,({},({},{}))))
-- seed 107
kk = QQ; T = kk[p, o, r];
S = kk[Variables => 3, VariableBaseName => u, Degrees => {{1, 0, 0}, {0, 1, 0}, {0, 0, 1}}];
R = S / (S_0*S_1);
v0 = last terms (R_2); exactly(v0, R);
--> (RingElement,0,u_2)
v1 = diff(v0, (matrix {{7*R_2^2}})); exactly(v1, R);
--> (Matrix,(0,({0, 0, 0},true,(1-T_0*T_1,T_2-T_0*T_1*T_2,1-T_2-T_0*T_1+T_0*T_1*T_2),({{0, 0, 0}},{{0, 0, 1}},true,true),{{14*u_2}})))
v2 = toList((-1) ..< 2); exactly(v2, kk);
--> (List,{(ZZ,-1), (ZZ,0), (ZZ,1)})
v3 = vector {v0, v0}; exactly(v3, R);
--> (Vector,0,{u_2, u_2})
v4 = toString ancestors class (coker (map(R^{{0, -1, 0}, {0, 0, -1}}, R^{{0, -1, 0}, {-1, 0, -1}, {-1, 0, -1}}, {{1_R, 0_R, 0_R}, {0_R, -R_0, -R_0}}))); exactly(v4, R);
--> (String,{Module, ImmutableType, HashTable, Thing})
v5 = sort {v4, "Ba", "b", "B"}; exactly(v5, S);
--> (List,{(String,{Module, ImmutableType, HashTable, Thing}), (String,B), (String,b), (String,Ba)})
v6 = -v0; exactly(v6, R);
--> (RingElement,0,-u_2)
v7 = v6 * (1 / (3/2)); exactly(v7, R);
--> (RingElement,0,-(2/3)*u_2)
-- seed 108
kk = QQ; T = kk[p, o, r];
S = kk[x, y, z];
v0 = even 1; exactly(v0, S);
--> (Boolean,false)
v1 = not v0; exactly(v1, S);
--> (Boolean,true)
v2 = (print "a10"; 0); exactly(v2, kk);
--> a10
--> (ZZ,0)
v3 = kk^2; exactly(v3, kk);
--> (Module,(0,(2,)))
v4 = not v0; exactly(v4, T);
--> (Boolean,true)
v5 = id_v3; exactly(v5, kk);
--> (Matrix,(0,({},true,(2,2,0),({{}, {}},{{}, {}},true,true),{{1, 0}, {0, 1}})))
v6 = Hom(v3, (coker (matrix(kk, {{1, 1, 1}})))); roughly(v6, kk);
--> (Module,(0,(0,)))
v7 = v6 ** v3; roughly(v7, kk);
--> (Module,(0,(0,)))
v8 = v6 ** v7; roughly(v8, kk);
--> (Module,(0,(0,)))
-- seed 109
kk = ZZ/2; T = kk[p, o, r];
S = kk[Variables => 3, VariableBaseName => u, Degrees => {{1, 1}, {1, 0}, {1, 2}}];
v0 = super (coker (map(S^{{0, 0}, {0, 0}}, S^{{-1, -2}, {-1, -1}}, {{-11*S_2, -S_0}, {7*S_2, 7*S_0}}))); exactly(v0, S);
--> (Module,(0,(2-T_0*T_1^2-T_0*T_1+T_0^2*T_1^3,({{0, 0}, {0, 0}},false,{{1, 0}, {0, 1}}))))
v1 = first ({{0, 1, 1}, {2, 0, 1}}); exactly(v1, kk);
--> (List,{(ZZ,0), (ZZ,1), (ZZ,1)})
v2 = sort degrees dual v0; exactly(v2, S);
--> (List,{(List,{(ZZ,0), (ZZ,0)})})
v3 = table(v1, 1, (i, j) -> i * j); exactly(v3, S);
--> (List,{(List,{(ZZ,0)}), (List,{(ZZ,0)}), (List,{(ZZ,0)})})
v4 = gens gb (ideal((S_0*S_2))); exactly(v4, S);
--> (Matrix,(0,({0, 0},true,(1,T_0^2*T_1^3,1-T_0^2*T_1^3),({{0, 0}},{{2, 3}},true,true),{{u_0*u_2}})))
v5 = homology(v4, (S_1) * syz v4); roughly(v5, S);
--> (Module,(0,(0,)))
v6 = Hom((koszulComplex v4), v5); roughly(v6, S);
--> (Complex,(0,{}))
-- seed 111
kk = GF(3, 2, Variable => e); T = kk[p, o, r];
S = kk[x, y, z, Degrees => {1, 2, 3}];
v0 = S_-1; exactly(v0, S);
--> (RingElement,0,z)
v1 = v0 + (0_kk); exactly(v1, S);
--> (RingElement,0,z)
v2 = v1 * ((S_0*S_1) - 1); exactly(v2, S);
--> (RingElement,0,x*y*z-z)
v3 = v2 === ((-11*S_1*S_2 +S_0^2*S_2 +S_0^3*S_1) + (7*S_0^2*S_2)); exactly(v3, S);
--> (Boolean,false)
v4 = terms v2; exactly(v4, S);
--> (List,{(RingElement,0,x*y*z), (RingElement,0,-z)})
v5 = sort v4; exactly(v5, S);
--> (List,{(RingElement,0,-z), (RingElement,0,x*y*z)})
v6 = -v0; exactly(v6, S);
--> (RingElement,0,-z)
v7 = unique v4; exactly(v7, S);
--> (List,{(RingElement,0,x*y*z), (RingElement,0,-z)})
-- seed 112
kk = ZZ/101; T = kk[p, o, r];
S = kk[x, y, z, Heft => {2}];
R = S / (-S_0*S_2);
v0 = pdim (betti res (ideal((7*S_1^2 -11*S_0*S_2), (S_1 -11*S_0)))); exactly(v0, S);
--> (ZZ,2)
v1 = sort degrees trim (R^1 / (ideal((-R_2 -R_0), (-R_0 +R_2)))); exactly(v1, R);
--> (List,{(List,{(ZZ,0)})})
v2 = hilbertSeries(R, Reduce => true); exactly(v2, R);
--> (Divide,(1+T)/((1-T)^2))
v3 = numerator v2; exactly(v3, R);
--> (RingElement,,1+T)
v4 = reduceHilbert v2; exactly(v4, R);
--> (Divide,(1+T)/((1-T)^2))
v5 = reduceHilbert v4; exactly(v5, R);
--> (Divide,(1+T)/((1-T)^2))
v6 = reduceHilbert v4; exactly(v6, R);
--> (Divide,(1+T)/((1-T)^2))
v7 = reduceHilbert v6; exactly(v7, R);
--> (Divide,(1+T)/((1-T)^2))
v8 = numerator v7; exactly(v8, R);
--> (RingElement,,1+T)
v9 = numerator v7; exactly(v9, R);
--> (RingElement,,1+T)
-- seed 113
kk = QQ; T = kk[p, o, r];
S = kk[x, y, Degrees => {1, 2}];
v0 = (-35) // (i -> i + 1); exactly(v0, kk);
--> (ZZ,-34)
v1 = (ideal((S_0^2), (S_0^2 -S_1))) : (ideal((7*S_0), (-11*S_0))); roughly(v1, S);
--> (Ideal,(0,({x, y},)))
v2 = Hom(v1, S, MinimalGenerators => false); roughly(v2, S);
--> (Module,(0,(1,)))
v3 = v1 * (S_0*S_1 +S_0^3); roughly(v3, S);
--> (Ideal,(0,({x^4+x^2*y, x^3*y+x*y^2},)))
v4 = res(trim v3, Strategy => 1); roughly(v4, S);
--> (Complex,(0,{(0,1,0), (1,T^4+T^5,1-T^4-T^5+T^6), (2,T^6,T^4+T^5-T^6)}))
v5 = betti v4; exactly(v5, S);
--> (BettiTally,{{{0, {0}, 0}, 1}, {{1, {4}, 4}, 1}, {{1, {5}, 5}, 1}, {{2, {6}, 6}, 1}})
v6 = v5 ++ (betti res v1); exactly(v6, S);
--> (BettiTally,{{{0, {0}, 0}, 2}, {{1, {1}, 1}, 1}, {{1, {2}, 2}, 1}, {{1, {4}, 4}, 1}, {{1, {5}, 5}, 1}, {{2, {3}, 3}, 1}, {{2, {6}, 6}, 1}})
v7 = v5 #? (0, {0}, 0); exactly(v7, S);
--> (Boolean,true)
v8 = v6[2]; exactly(v8, S);
--> (BettiTally,{{{-2, {0}, 0}, 2}, {{-1, {1}, 1}, 1}, {{-1, {2}, 2}, 1}, {{-1, {4}, 4}, 1}, {{-1, {5}, 5}, 1}, {{0, {3}, 3}, 1}, {{0, {6}, 6}, 1}})
v9 = v6((-1)); exactly(v9, S);
--> (BettiTally,{{{0, {0}, 1}, 2}, {{1, {1}, 2}, 1}, {{1, {2}, 3}, 1}, {{1, {4}, 5}, 1}, {{1, {5}, 6}, 1}, {{2, {3}, 4}, 1}, {{2, {6}, 7}, 1}})
-- seed 114
kk = QQ; T = kk[p, o, r];
S = kk[u_0..u_2, Degrees => {2, 1, 1}];
R = S / (-11*S_1^2*S_2 +S_2^3);
v0 = ideal((7*R_0 -11*R_2^2 +R_1*R_2), (-11*R_2^2)); exactly(v0, R);
--> (Ideal,(0,({u_2^2, u_0+(1/7)*u_1*u_2},({7*u_0+u_1*u_2-11*u_2^2, -11*u_2^2},{{2}, {2}}))))
v1 = v0 * (ideal((R_2), (R_1^2*R_2 +R_2^3))); exactly(v1, R);
--> (Ideal,(0,({u_2^3, u_0*u_2+(1/7)*u_1*u_2^2},({7*u_0*u_2+u_1*u_2^2-11*u_2^3, (84/11)*u_0*u_2^3+(12/11)*u_1*u_2^4-12*u_2^5, -11*u_2^3, -12*u_2^5},{{3}, {5}, {3}, {5}}))))
v2 = random(1, v0) % v0 == 0; exactly(v2, R);
--> (Boolean,true)
v3 = instance(v1, Number); exactly(v3, R);
--> (Boolean,false)
t0 = image (map(R^{-1, 0}, R^{-3, -3}, {{-11*R_2^2, R_1^2 -11*R_1*R_2}, {7*R_0*R_2 -11*R_2^3 +7*R_1^3, R_1*R_2^2 -11*R_1^3 -R_0*R_1}})); v4 = intersect(t0, v0 * super t0); roughly(v4, R);
--> (Module,(0,(2*T^4+2*T^5-4*T^6,)))
t0 = map(R^{-1, -1}, R^{-4, -1, -3}, {{R_1^2*R_2, -1_R, 7*R_1*R_2}, {-R_1*R_2^2 +R_1^3 +R_0*R_2, -11*1_R, -11*R_1^2}}); v5 = Hom(v4, (inducedMap(target t0, image t0))); roughly(v5, R);
--> (Matrix,(0,({0},true,(8*T^(-2)-4*T^(-1)-4,4*T^(-2)-2*T^(-1)+4-2*T-6*T^2+2*T^4,4*T^(-2)-2*T^(-1)-8+2*T+6*T^2-2*T^4),,)))
v6 = v5 == 2 * v5; exactly(v6, R);
--> (Boolean,false)
v7 = res(v0, LengthLimit => 1 + 1); roughly(v7, R);
--> (Complex,(0,{(0,1-T^3,0), (1,2*T^2-2*T^5,1-2*T^2-T^3+2*T^4+T^5-T^6), (2,2*T^4-2*T^7,2*T^2-2*T^4-T^5+T^6)}))
v8 = v5 | v5; roughly(v8, R);
--> (Matrix,(0,({0},true,(8*T^(-2)-4*T^(-1)-4,8*T^(-2)-4*T^(-1)+8-4*T-12*T^2+4*T^4,4*T^(-2)-2*T^(-1)-8+2*T+6*T^2-2*T^4),,)))
v9 = Hom(v8, v4); roughly(v9, R);
--> (Matrix,(0,({0},true,(8*T^5+8*T^6-8*T^7-8*T^8+16*T^9-16*T^10,8*T^6-8*T^8+8*T^9-8*T^10,8*T^5-8*T^7+8*T^9-8*T^10),,)))
-- seed 115
kk = toField(ZZ/3[e]/(e^2 + 1)); T = kk[p, o, r];
S = kk[u_0..u_3];
R = S / (S_2*S_3^2 +S_0^2*S_2 +S_0^2*S_1);
v0 = isWellDefined map(R^1 / (ideal((7*R_0 +R_3), (-11*R_2 -R_0))), R^1 / (ideal(((1 - kk_0)*R_0^2 -R_0*R_2 +7*R_1*R_2), (-R_0), (R_1))), {{1}}); exactly(v0, R);
--> (Boolean,false)
v1 = tangentSheaf (Proj S); roughly(v1, S);
--> (CoherentSheaf,(0,new ProjectiveHilbertPolynomial from {0 => 4, 1 => 4, 2 => 4, 3 => 3}))
v2 = tensor((sheaf module (ideal((-S_0*S_1 -11*S_1^2), (S_0 +S_1), (S_1)))), v1); roughly(v2, S);
--> (CoherentSheaf,(0,new ProjectiveHilbertPolynomial from {1 => 1, 2 => 4, 3 => 3}))
v3 = take({4}, 1); exactly(v3, S);
--> (List,{(ZZ,4)})
v4 = v2 == 0; exactly(v4, S);
--> (Boolean,false)
v5 = variety v2; exactly(v5, S);
--> (ProjectiveVariety,(0,new ProjectiveHilbertPolynomial from {3 => 1}))
v6 = hilbertPolynomial v5; exactly(v6, S);
--> (ProjectiveHilbertPolynomial,new ProjectiveHilbertPolynomial from {3 => 1})
v7 = dim v6; exactly(v7, S);
--> (ZZ,3)
-- seed 116
kk = GF(3, 2, Variable => e); T = kk[p, o, r];
S = kk[u_0..u_2, MonomialOrder => {1, 2}];
v0 = ideal((ideal((-S_0 +S_1))), (-S_2 -S_1 +S_0)); exactly(v0, S);
--> (Ideal,(0,({u_2, u_0-u_1},({-u_0+u_1, u_0-u_1-u_2},{{1}, {1}}))))
v1 = module v0; exactly(v1, S);
--> (Module,(0,(2*T-T^2,({{1}, {1}},false,{{-u_0+u_1, u_0-u_1-u_2}}))))
v2 = leadCoefficient ((T_1 +7*T_2) - 1); exactly(v2, T);
--> (RingElement,3,1)
v3 = Ext^1((ideal((S_1 +S_2 +S_0))), v1); roughly(v3, S);
--> (Module,(0,(0,)))
v5 = toString class v1; exactly(v5, S);
--> (String,Module)
v6 = basis(1, v0); roughly(v6, S);
--> (Matrix,(0,({0},true,(2*T-T^2,2*T,0),,)))
v7 = v6 || v6; roughly(v7, S);
--> (Matrix,(0,({0},true,(4*T-2*T^2,2*T,2*T-T^2),,)))
-- seed 117
kk = QQ; T = kk[p, o, r];
S = kk[x, y, z];
R = S / (S_0*S_1^2 -S_1*S_2^2);
Q = R / (-R_0^3 +7*R_1^2*R_2);
v0 = 7; exactly(v0, S);
--> (ZZ,7)
t0 = ideal((S_0^2 +S_1*S_2), (-S_2 -11*S_1)); v1 = t0 / t0^2; exactly(v1, S);
--> (Module,(0,(T-2*T^3+T^5,({{2}, {1}},false,{{x^2+y*z, -11*y-z}}))))
v2 = sort apply(pairs (hashTable {1 => (-2), 2 => 2, 5 => 0}), toList); exactly(v2, Q);
--> (List,{(List,{(ZZ,1), (ZZ,-2)}), (List,{(ZZ,2), (ZZ,2)}), (List,{(ZZ,5), (ZZ,0)})})
v3 = v1 / (7*S_1 +S_2 -11*S_0); exactly(v3, S);
--> (Module,(0,(T-T^2-2*T^3+2*T^4+T^5-T^6,({{2}, {1}},false,{{x^2+y*z, -11*y-z}}))))
v4 = v0 >= 7; exactly(v4, S);
--> (Boolean,true)
v5 = resolution(prune v1); roughly(v5, S);
--> (Complex,(0,{(0,T+T^2,0), (1,T^2+2*T^3+T^4,T-2*T^3+T^5), (2,T^4+T^5,T^2+2*T^3-T^5)}))
v6 = if v4 then v0 else (-2); exactly(v6, S);
--> (ZZ,7)
v7 = v5[1]; roughly(v7, S);
--> (Complex,(0,{(-1,T+T^2,0), (0,T^2+2*T^3+T^4,T-2*T^3+T^5), (1,T^4+T^5,T^2+2*T^3-T^5)}))
v8 = v7.dd_0; roughly(v8, S);
--> (Matrix,(0,({0},true,(T+T^2,T^2+2*T^3+T^4,T-2*T^3+T^5),,)))
v9 = image v8; roughly(v9, S);
--> (Module,(0,(T^2+2*T^3-T^5,)))
-- seed 118
kk = ZZ/2147483647; T = kk[p, o, r];
S = kk[x, y, Degrees => {1, 2}];
v0 = leadCoefficient ((-S_1^2) * (S_0^3) + (S_1)); exactly(v0, S);
--> (RingElement,3,-1)
v1 = v0 == 0; exactly(v1, S);
--> (Boolean,false)
t0 = matrix {{S_0^3 -11*S_0*S_1, S_1 -S_0^2}}; v2 = inducedMap(coker t0, target t0); exactly(v2, S);
--> (Matrix,(0,({0},true,(1-T^2-T^3+T^5,1,0),({{0}},{{0}},false,true),)))
v3 = v2 - v2; exactly(v3, S);
--> (Matrix,(0,({0},true,(1-T^2-T^3+T^5,1,1-T^2-T^3+T^5),({{0}},{{0}},false,true),)))
v4 = v2 != 2 * v2; exactly(v4, S);
--> (Boolean,true)
v5 = dual v2; roughly(v5, S);
--> (Matrix,(0,({0},true,(1,0,1),,)))
v7 = complex({v3}, Base => (-2)); exactly(v7, S);
--> (Complex,(0,{(-2,1-T^2-T^3+T^5,0), (-1,1,1-T^2-T^3+T^5)}))
v8 = complex(v7, Base => 1); exactly(v8, S);
--> (Complex,(0,{(1,1-T^2-T^3+T^5,0), (2,1,1-T^2-T^3+T^5)}))
-- seed 119
kk = toField(ZZ/3[e]/(e^2 + 1)); T = kk[p, o, r];
S = kk[x, y, z, MonomialOrder => {Weights => {0, 1, 2}}];
R = S / (-S_1*S_2 +S_0*S_2);
v0 = rank (HH^0 OO_(Proj T)(1)); exactly(v0, R);
--> (ZZ,3)
v1 = isMember(v0, (set {0, -1, 0, 5})); exactly(v1, S);
--> (Boolean,false)
v2 = v1 == false; exactly(v2, R);
--> (Boolean,true)
v3 = promote(v0, R); exactly(v3, R);
--> (RingElement,0,0)
v4 = coker v3; exactly(v4, R);
--> (Module,(0,(1-T^2,({{0}},true,{{1}}))))
v5 = Hom(v4, R, MinimalGenerators => false); roughly(v5, R);
--> (Module,(0,(1-T^2,)))
v6 = isHomogeneous homomorphism (Hom(v5, v5))_0; exactly(v6, R);
--> (Boolean,true)
v7 = v5 != 0; exactly(v7, R);
--> (Boolean,true)
v8 = contract(v3, (map(R^{-1, 0}, R^{-2}, {{7*R_0 -R_2}, {(1 - kk_0)*R_0*R_1}}))); exactly(v8, R);
--> (Matrix,(0,({0},true,(1+T-T^2-T^3,T^2-T^4,1+T-T^2-T^3),({{1}, {0}},{{2}},true,true),{{0}, {0}})))
-- seed 120
kk = ZZ/101; T = kk[p, o, r];
S = kk(monoid[x, y, z, DegreeRank => 1]);
v0 = (setRandomSeed "a"; random ZZ < 10); exactly(v0, S);
--> (Boolean,true)
v1 = true and v0; exactly(v1, S);
--> (Boolean,true)
v2 = not v1; exactly(v2, S);
--> (Boolean,false)
v3 = v2 and v1; exactly(v3, ZZ);
--> (Boolean,false)
v4 = sum({2, 1, 3}, i -> i + 1); exactly(v4, S);
--> (ZZ,9)
t0 = map(T^{0, 0}, T^{-2}, {{-T_1*T_2 -T_0*T_2}, {T_1^2 +T_0*T_2}}); v5 = submatrix(t0, {0}, {0}); exactly(v5, T);
--> (Matrix,(0,({0},true,(1,T^2,1-T^2),({{0}},{{2}},true,true),{{-p*r-o*r}})))
v6 = leadTerm v5; exactly(v6, T);
--> (Matrix,(0,({0},true,(1,T^2,1-T^2),({{0}},{{2}},true,true),{{-p*r}})))
v7 = v4 _ kk; exactly(v7, S);
--> (RingElement,3,9)
-- seed 121
kk = QQ; T = kk[p, o, r];
S = kk[Variables => 4, VariableBaseName => u, Degrees => {{1, 0}, {1, 0}, {0, 1}, {0, 1}}];
v0 = heft S; exactly(v0, S);
--> (List,{(ZZ,1), (ZZ,1)})
v1 = (matrix {{-T_1*T_2 +T_1^2 +T_2^2, -T_1^2 +T_0^2 -11*T_2^2, T_0^2}})^{}; exactly(v1, T);
--> (Matrix,(0,({0},true,(0,3*T^2,0),({},{{2}, {2}, {2}},true,true),{})))
v2 = v0 | {0, -1, 0, 5}; exactly(v2, S);
--> (List,{(ZZ,1), (ZZ,1), (ZZ,0), (ZZ,-1), (ZZ,0), (ZZ,5)})
v3 = subsets(take(v2, 4), 0); exactly(v3, S);
--> (List,{(List,{})})
v4 = betti v1; exactly(v4, T);
--> (BettiTally,{{{1, {2}, 2}, 3}})
v5 = sort values v4; exactly(v5, T);
--> (List,{(ZZ,3)})
v6 = v4 - (betti res (ideal((-T_0^2 -T_0*T_2), (T_0^2 +7*T_0*T_2), (T_0)))); exactly(v6, T);
--> (BettiTally,{{{0, {0}, 0}, -1}, {{1, {1}, 1}, -1}, {{1, {2}, 2}, 3}})
v7 = v6 #? (0, {0}, 0); exactly(v7, T);
--> (Boolean,true)
-- seed 122
kk = ZZ/101; T = kk[p, o, r];
S = kk[x, y, Degrees => {1, 2}];
R = S / (7*S_0^2 +7*S_1);
v0 = 12 >= 7; exactly(v0, R);
--> (Boolean,true)
v1 = generators R; exactly(v1, R);
--> (List,{(RingElement,0,x), (RingElement,0,y)})
v2 = lift((1_kk) * 1_T, kk); exactly(v2, T);
--> (RingElement,3,1)
v3 = sum v1; exactly(v3, R);
--> (RingElement,0,y+x)
v4 = leadTerm v3; exactly(v4, R);
--> (RingElement,0,y)
v5 = leadCoefficient v3; exactly(v5, R);
--> (RingElement,3,1)
v6 = sort v1; exactly(v6, R);
--> (List,{(RingElement,0,x), (RingElement,0,y)})
v7 = matrix {v6}; exactly(v7, R);
--> (Matrix,(0,({0},true,(1-T^2,T+T^2-T^3-T^4,1-T-T^2+T^3),({{0}},{{1}, {2}},true,true),{{x, y}})))
v8 = sum v1; exactly(v8, R);
--> (RingElement,0,y+x)
-- seed 123
kk = QQ; T = kk[p, o, r];
S = kk[u_0..u_3, Degrees => {{1, 0}, {-1, 1}, {1, 0}, {0, 1}}];
t0 = -11*S_2^2 +S_0*S_2; v0 = homology(0, (extend(res ideal(t0, (7*S_3 +S_0*S_1 +S_1*S_2)), res ideal t0, id_(S^1)))); roughly(v0, S);
--> (Matrix,(0,({0, 0},true,(1-T_0^2-T_1+T_0^2*T_1,1-T_0^2,0),,)))
v1 = v0 ** (coker (map(S^{{-1, 0}, {-1, 0}}, S^{{-2, 0}, {0, -1}}, {{7*S_2, S_1}, {-S_2 -S_0, -S_1}}))); roughly(v1, S);
--> (Matrix,(0,({0, 0},true,(2*T_0-T_0^2-T_1-2*T_0^3-2*T_0*T_1+T_0^4+2*T_0^2*T_1+T_1^2+2*T_0^3*T_1-T_0^4*T_1-T_0^2*T_1^2,2*T_0-T_0^2-T_1-2*T_0^3+T_0^4+T_0^2*T_1,0),,)))
v2 = v1 == 0; exactly(v2, S);
--> (Boolean,false)
v3 = promote(12, QQ); exactly(v3, S);
--> (QQ,12)
v4 = v0 * inducedMap(source v0, (ideal((-S_2 -11*S_0))) * source v0); roughly(v4, S);
--> (Matrix,(0,({0, 0},true,(1-T_0^2-T_1+T_0^2*T_1,T_0-T_0^3,1-T_0-T_0^2-T_1+T_0^3+T_0*T_1+T_0^2*T_1-T_0^3*T_1),,)))
v5 = isHomogeneous v0; exactly(v5, S);
--> (Boolean,true)
v6 = not v2; exactly(v6, S);
--> (Boolean,true)
v7 = not v5; exactly(v7, S);
--> (Boolean,false)
v8 = v6 or v7; exactly(v8, S);
--> (Boolean,true)
v9 = v6 and v8; exactly(v9, S);
--> (Boolean,true)
-- seed 124
kk = ZZ/2; T = kk[p, o, r];
S = kk[x, y];
v0 = isPolynomialRing S; exactly(v0, S);
--> (Boolean,true)
v1 = try (assert v0; 1) else 0; exactly(v1, S);
--> (ZZ,1)
v2 = deepSplice {v1, (1, 12), 2:0}; exactly(v2, S);
--> (List,{(ZZ,1), (ZZ,1), (ZZ,12), (ZZ,0), (ZZ,0)})
v3 = sub(7, ZZ); exactly(v3, S);
--> (ZZ,7)
v4 = join(v2, {3, 0}, {v3}); exactly(v4, S);
--> (List,{(ZZ,1), (ZZ,1), (ZZ,12), (ZZ,0), (ZZ,0), (ZZ,3), (ZZ,0), (ZZ,7)})
v5 = (<< (2^70) << " " << v2 << endl; 0); exactly(v5, kk);
--> 1180591620717411303424 {1, 1, 12, 0, 0}
--> (ZZ,0)
v6 = position(v4, odd); exactly(v6, S);
--> (ZZ,0)
-- seed 125
kk = toField(ZZ/3[e]/(e^2 + 1)); T = kk[p, o, r];
S = kk[Variables => 3, VariableBaseName => u, Constants => false];
R = S / (7*S_0^2*S_2 -11*S_0^2*S_1);
t0 = ideal((S_2 -S_0)); v0 = random(1, t0) % t0 == 0; exactly(v0, S);
--> (Boolean,true)
v1 = complex((coker (map(S^{0, 0}, S^{-2, -2, -1}, {{-S_0^2 -S_0*S_2, (1 - kk_0)*S_0*S_1 +S_1^2, -S_1 +S_2}, {S_0^2 -S_1^2, -S_0^2 -S_1^2, S_0 +7*S_2}}))), Base => (-2)); exactly(v1, S);
--> (Complex,(0,{(-2,2-T-2*T^2+T^5,0)}))
v2 = betti v1; exactly(v2, S);
--> (BettiTally,{{{-2, {0}, 0}, 2}})
v4 = (setRandomSeed (); random(1, 4) < 10); exactly(v4, kk);
--> (Boolean,true)
v5 = v1_2; exactly(v5, S);
--> (Module,(0,(0,({},true,{}))))
v6 = map(v5, v5 ** S^{-degree (S_2)}, (S_2) * id_(cover v5)); exactly(v6, S);
--> (Matrix,(0,({1},true,(0,0,0),({},{},true,true),{})))
-- seed 126
kk = ZZ/32003; T = kk[p, o, r];
X = weightedProjectiveSpace({1, 1, 2}, CoefficientRing => kk); S = ring X;
R = S / (7*S_1^2 -S_2 +S_0*S_1);
v0 = coker presentation (S^1 / (ideal((-S_1 -S_0), (S_0^3 -S_1^3)))); roughly(v0, S);
--> (Module,(0,(1-T-T^3+T^4,)))
v1 = resolution(prune v0); roughly(v1, S);
--> (Complex,(0,{(0,1,0), (1,T+T^3,1-T-T^3+T^4), (2,T^4,T+T^3-T^4)}))
v2 = isWellDefined homomorphism (Hom(v0, v0))_{0}; exactly(v2, S);
--> (Boolean,true)
v3 = v1[0]; roughly(v3, S);
--> (Complex,(0,{(0,1,0), (1,T+T^3,1-T-T^3+T^4), (2,T^4,T+T^3-T^4)}))
v4 = (complex {(map(S^{-2, 0}, S^{-3, -3, -2}, {{-11*S_0 -S_1, S_0 -11*S_1, -1_S}, {-11*S_0^2*S_1, -S_0^2*S_1 -S_0*S_2 -11*S_0^3, S_0*S_1}}))}) ++ v3; roughly(v4, S);
--> (Complex,(0,{(0,2+T^2,0), (1,T+T^2+3*T^3,2-T-3*T^3+T^4+T^5), (2,T^4,T+T^2+3*T^3-T^4)}))
v5 = max v4; roughly(v5, S);
--> (ZZ,2)
v6 = Hom(v3, v0); roughly(v6, S);
--> (Complex,(0,{(-2,T^(-4)-T^(-3)-T^(-1)+1,0), (-1,T^(-3)-T^(-2)+T^(-1)-2+T-T^2+T^3,T^(-4)-T^(-3)-T^(-1)+1), (0,1-T-T^3+T^4,T^(-3)-T^(-2)+T^(-1)-2+T-T^2+T^3)}))
v7 = poincare v6; exactly(v7, S);
--> (RingElement,,T^(-4)-T^(-3)-T^(-1)+1)
v8 = v6^1; roughly(v8, S);
--> (Module,(0,(T^(-3)-T^(-2)+T^(-1)-2+T-T^2+T^3,)))
-- seed 127
kk = QQ; T = kk[p, o, r];
S = kk(monoid[u_0..u_2, Heft => {2}]);
v0 = toString parent class (S^1 / (ideal((S_0*S_2)))); exactly(v0, S);
--> (String,ImmutableType)
v1 = (0/1) + 2; exactly(v1, S);
--> (QQ,2)
v2 = (ideal((S_1), (S_0^2 +7*S_0*S_2))) != 0; exactly(v2, S);
--> (Boolean,true)
v3 = v0 | 1; exactly(v3, kk);
--> (String,ImmutableType1)
v4 = res(prune (coker (map(S^{0, -1}, S^{-1, -1}, {{-S_2 +S_1 +7*S_0, S_1 -11*S_2 -S_0}, {-1_S, 1_S}}))), LengthLimit => 2 + 1); roughly(v4, S);
--> (Complex,(0,{(0,1,0), (1,T,1-T)}))
v5 = sort {v0, v3, "b", "B"}; exactly(v5, ZZ);
--> (List,{(String,B), (String,b), (String,ImmutableType), (String,ImmutableType1)})
v6 = max v4; roughly(v6, S);
--> (ZZ,1)
v7 = v4[0]; roughly(v7, S);
--> (Complex,(0,{(0,1,0), (1,T,1-T)}))
-- seed 128
kk = GF(3, 2, Variable => e); T = kk[p, o, r];
S = kk[Variables => 3, VariableBaseName => u, MonomialOrder => {Position => Down}];
v0 = mingens image (map(S^{0, 0}, S^{-1, -2}, {{-11*S_2 -S_1 +S_0, -11*S_0*S_2 +S_1^2}, {-S_2, -S_0*S_1}})); roughly(v0, S);
--> (Matrix,(0,({0},true,(2,T+T^2,2-T-T^2),,)))
v1 = ring v0; roughly(v1, S);
--> (PolynomialRing,(true,3,({u_0, u_1, u_2},{{1}, {1}, {1}},1)))
v2 = -v0; roughly(v2, S);
--> (Matrix,(0,({0},true,(2,T+T^2,2-T-T^2),,)))
v3 = isSurjective v2; exactly(v3, S);
--> (Boolean,false)
v4 = v2 ** (coker v0); roughly(v4, S);
--> (Matrix,(0,({0},true,(4-2*T-2*T^2,2*T+T^2-2*T^3-T^4,4-4*T-2*T^2+3*T^3-T^4),,)))
v6 = v0 == 0; exactly(v6, S);
--> (Boolean,false)
t0 = ideal((-S_0*S_1), ((kk_0)*S_0 +S_1 -S_2)); v7 = (-S_2 -S_0) * t0; exactly(v7, S);
--> (Ideal,(0,({u_0^2+(e-1)*u_0*u_1+(-e-1)*u_0*u_2+(e-1)*u_1*u_2+(-e+1)*u_2^2, u_0*u_1^2-u_0*u_1*u_2+u_1^2*u_2-u_1*u_2^2},({u_0^2*u_1+u_0*u_1*u_2, -e*u_0^2-u_0*u_1+(-e+1)*u_0*u_2-u_1*u_2+u_2^2},{{3}, {2}}))))
v8 = instance(v7, Matrix); exactly(v8, S);
--> (Boolean,false)
-- seed 129
kk = ZZ/32003; T = kk[p, o, r];
S = kk[u_0..u_2, MonomialOrder => {1, 2}];
R = S / ((-7_kk)*S_0^2*S_1);
Q = R / (R_1*R_2 -11*R_2^2 +R_1^2);
v0 = any({1, 1, 2, 2}, reverse {1, 1, 2, 2}, (i, j) -> i <= j); exactly(v0, Q);
--> (Boolean,true)
v1 = (-S_0) % (S_1^2 -S_0*S_1); exactly(v1, S);
--> (RingElement,0,-u_0)
v2 = leadTerm(1, v1); exactly(v2, S);
--> (RingElement,0,-u_0)
v3 = v2 + (-7_kk); exactly(v3, S);
--> (RingElement,0,-u_0-7)
t0 = map(S^{0, 0}, S^{-1, -1, -2}, {{-S_1 +S_2 -S_0, -11*S_0 -S_1, (-7_kk)*7*S_2^2 +S_0*S_2}, {-S_0, 7*S_1 +S_2 +7*S_0, S_0^2 -S_1^2 +S_0*S_1}}); v4 = isInjective (inducedMap(coker t0, target t0)); exactly(v4, S);
--> (Boolean,false)
v5 = v3 != 0; exactly(v5, S);
--> (Boolean,true)
v6 = if v4 then (2^70) else (-35); exactly(v6, R);
--> (ZZ,-35)
-- seed 130
kk = ZZ/101; T = kk[p, o, r];
S = kk[x, y, z, Degrees => {{1, 0, 0}, {0, 1, 0}, {0, 0, 1}}, MonomialOrder => Eliminate 1];
v0 = first {4}; exactly(v0, ZZ);
--> (ZZ,4)
v1 = +(v0); exactly(v1, S);
--> (ZZ,4)
v2 = append({1, 1, 2, 2}, v0); exactly(v2, T);
--> (List,{(ZZ,1), (ZZ,1), (ZZ,2), (ZZ,2), (ZZ,4)})
v3 = v2 != {1, 1, 2, 2}; exactly(v3, T);
--> (Boolean,true)
v4 = try (assert v3; 1) else 0; exactly(v4, S);
--> (ZZ,1)
v5 = member(v4, (set {4})); exactly(v5, S);
--> (Boolean,false)
v6 = lift(v4, ZZ); exactly(v6, S);
--> (ZZ,1)
-- seed 131
kk = ZZ/3; T = kk[p, o, r];
S = kk[x, y, z, MonomialOrder => Lex];
R = S / (S_0^2);
v0 = max (complex {(map(R^{-1, 0}, R^{-1, -2}, {{(-7_kk)*1_R, -R_0}, {-11*R_0 +R_1, R_0*R_2 +R_1^2}}))}); exactly(v0, R);
--> (ZZ,1)
v1 = abs((0/1)); exactly(v1, ZZ);
--> (QQ,0)
t0 = ideal((R_1 -11*R_0 +R_2), (R_1), (R_1)); v2 = R / t0; exactly(v2, R);
--> (QuotientRing,(false,3,({-z, 0, z},{{1}, {1}, {1}},1-2*T+2*T^3-T^4)))
v3 = 2 =!= v1; exactly(v3, R);
--> (Boolean,true)
v4 = "a2" | 1; exactly(v4, v2);
--> (String,a21)
v5 = ((-R_2 -R_0) - 1) + 2; exactly(v5, R);
--> (RingElement,0,-x-z+1)
t0 = map(T^{-1, 0}, T^{-1}, {{7*1_T}, {-T_2}}); t1 = inducedMap(target t0, image t0); v6 = t1 - t1; exactly(v6, T);
--> (Matrix,(0,({0},true,(1+T,T,1+T),({{1}, {0}},{{1}},true,false),{{0}, {0}})))
v7 = v5 % (ideal((R_1 -11*R_0))); exactly(v7, R);
--> (RingElement,0,y-z+1)
v8 = v7 == v5; exactly(v8, R);
--> (Boolean,false)
v9 = cover v6; exactly(v9, T);
--> (Matrix,(0,({0},true,(1+T,T,1+T),({{1}, {0}},{{1}},true,true),{{0}, {0}})))
-- seed 132
kk = ZZ/5; T = kk[p, o, r];
S = kk[x, y, z];
R = S / (7*S_0*S_2 -S_1*S_2);
t0 = map(R^{-1, -1}, R^{-1, -2}, {{1_R, 7*R_1 +R_2}, {-1_R, -11*R_0 +R_2}}); v0 = submatrix'(t0, , {0}); exactly(v0, R);
--> (Matrix,(0,({0},true,(2*T-2*T^3,T^2-T^4,2*T-T^2-2*T^3+T^4),({{1}, {1}},{{2}},true,true),{{2*y+z}, {-x+z}})))
v1 = complex({v0}, Base => 0); exactly(v1, R);
--> (Complex,(0,{(0,2*T-2*T^3,0), (1,T^2-T^4,2*T-T^2-2*T^3+T^4)}))
v2 = poincare v1; exactly(v2, R);
--> (RingElement,,2*T-T^2)
v3 = 2 * v2; exactly(v3, R);
--> (RingElement,,4*T-2*T^2)
v4 = dd^v1_1; exactly(v4, R);
--> (Matrix,(0,({0},true,(2*T-2*T^3,T^2-T^4,2*T-T^2-2*T^3+T^4),({{1}, {1}},{{2}},true,true),{{2*y+z}, {-x+z}})))
v5 = v4 == 0; exactly(v5, R);
--> (Boolean,false)
v6 = v3 + v2; exactly(v6, R);
--> (RingElement,,6*T-3*T^2)
v7 = v6 + v3; exactly(v7, R);
--> (RingElement,,10*T-5*T^2)
-- seed 133
kk = ZZ/101; T = kk[p, o, r];
S = kk[x, y, z, Degrees => {2, 2, 3}];
R = S / (S_0*S_1^2 -S_1^3);
Q = R / (R_0*R_2);
v0 = (3/2) ^ (-2); exactly(v0, R);
--> (QQ,4/9)
v1 = super (R^1 / (ideal((-R_0), (-R_0*R_2)))); exactly(v1, R);
--> (Module,(0,(1-T^2-T^6+T^8,({{0}},false,{{1}}))))
v2 = module v1; exactly(v2, R);
--> (Module,(0,(1-T^2-T^6+T^8,({{0}},false,{{1}}))))
v3 = exteriorPower(1, v1); roughly(v3, R);
--> (Module,(0,(1-T^2-T^6+T^8,)))
v4 = v3 ** (koszulComplex (matrix {{-R_0*R_2 -11*R_1*R_2, (-7_kk)*R_1 -R_0}})); roughly(v4, R);
--> (Complex,(0,{(0,1-T^2-T^6+T^8,0), (1,T^2-T^4+T^5-T^7-T^8+T^10-T^11+T^13,1-2*T^2+T^4), (2,T^7-T^9-T^13+T^15,T^2-T^4+T^5-2*T^7-T^8+T^9+T^10)}))
v5 = v3 ** R^{2}; roughly(v5, R);
--> (Module,(0,(T^(-2)-1-T^4+T^6,)))
v6 = cohomology(2, v4); roughly(v6, R);
--> (Module,(0,(0,)))
v7 = min v4; roughly(v7, R);
--> (ZZ,0)
-- seed 134
kk = ZZ/101; T = kk[p, o, r];
S = kk(monoid[Variables => 3, VariableBaseName => u, MonomialOrder => {Weights => {0, 1, 2}}]);
R = S / (-S_0*S_1 +S_0^2);
v0 = {4}; exactly(v0, S);
--> (List,{(ZZ,4)})
v1 = (print "a2"; 0); exactly(v1, R);
--> a2
--> (ZZ,0)
v2 = v0 / (i -> i^2); exactly(v2, kk);
--> (List,{(ZZ,16)})
v3 = 3 > (2^70); exactly(v3, S);
--> (Boolean,false)
v4 = toString v3; exactly(v4, S);
--> (String,false)
v5 = ((matrix(ZZ, {{1, -1}}))_0)_0; exactly(v5, ZZ);
--> (ZZ,1)
v6 = "a2" >= v4; exactly(v6, S);
--> (Boolean,false)
v7 = if v6 then 12 else (-2); exactly(v7, R);
--> (ZZ,-2)
v8 = v7 > infinity; exactly(v8, S);
--> (Boolean,false)
-- seed 135
kk = ZZ/32003; T = kk[p, o, r];
S = kk[x, y, z, Constants => false];
R = S / (S_1^2 +S_0^2);
Q = R / ((1_kk)*R_0*R_2^2 +R_2^3);
v0 = (matrix {{Q_1*Q_2 +7*Q_2^2, Q_0*Q_2 -11*Q_0*Q_1}}) * 12; exactly(v0, Q);
--> (Matrix,(0,({0},true,(1-T^2-T^3+T^5,2*T^2-2*T^4-2*T^5+2*T^7,1-3*T^2-T^3+6*T^4-3*T^5),({{0}},{{2}, {2}},true,true),{{12*y*z+84*z^2, -132*x*y+12*x*z}})))
v1 = v0 * (-1); exactly(v1, Q);
--> (Matrix,(0,({0},true,(1-T^2-T^3+T^5,2*T^2-2*T^4-2*T^5+2*T^7,1-3*T^2-T^3+6*T^4-3*T^5),({{0}},{{2}, {2}},true,true),{{-12*y*z-84*z^2, 132*x*y-12*x*z}})))
v2 = complex(v1, Base => (-2)); exactly(v2, Q);
--> (Complex,(0,{(-2,1-T^2-T^3+T^5,0), (-1,2*T^2-2*T^4-2*T^5+2*T^7,1-3*T^2-T^3+6*T^4-3*T^5)}))
v3 = betti v2; exactly(v3, Q);
--> (BettiTally,{{{-2, {0}, 0}, 1}, {{-1, {2}, 2}, 2}})
v4 = id_(target v0) * v0; exactly(v4, Q);
--> (Matrix,(0,({0},true,(1-T^2-T^3+T^5,2*T^2-2*T^4-2*T^5+2*T^7,1-3*T^2-T^3+6*T^4-3*T^5),({{0}},{{2}, {2}},true,true),{{12*y*z+84*z^2, -132*x*y+12*x*z}})))
v5 = v4 == v4; exactly(v5, Q);
--> (Boolean,true)
v6 = image v4; roughly(v6, Q);
--> (Module,(0,(2*T^2-6*T^4+4*T^5,)))
v7 = instance(v6, RingElement); exactly(v7, Q);
--> (Boolean,false)
v8 = exteriorPower(1, v6); roughly(v8, Q);
--> (Module,(0,(2*T^2-6*T^4+4*T^5,)))
-- seed 136
kk = ZZ/32003; T = kk[p, o, r];
S = kk[Variables => 3, VariableBaseName => u];
v0 = contract(transpose (matrix {{-S_0 -S_1}}), (matrix {{7*S_2}})); exactly(v0, S);
--> (Matrix,(0,({0},true,(T,T,T),({{1}},{{1}},true,true),{{0}})))
v1 = res((ideal((S_0 +7*S_1), (-S_2 +7*S_1))), LengthLimit => 1 + 1); roughly(v1, S);
--> (Complex,(0,{(0,1,0), (1,2*T,1-2*T+T^2), (2,T^2,2*T-T^2)}))
v2 = max v1; roughly(v2, S);
--> (ZZ,2)
v3 = cohomology((-1), v1); roughly(v3, S);
--> (Module,(0,(0,)))
v4 = (koszulComplex (matrix {{-S_0*S_2 -S_2^2, 7*S_0^2 -11*S_0*S_1 +S_2^2}})) ** v3; roughly(v4, S);
--> (Complex,(0,{}))
v5 = HH^(-1) v4; roughly(v5, S);
--> (Module,(0,(0,)))
v6 = annihilator v5; roughly(v6, S);
--> (Ideal,(0,({1},)))
v7 = freeResolution(prune v3); roughly(v7, S);
--> (Complex,(0,{}))
-- seed 137
kk = QQ; T = kk[p, o, r];
S = kk(monoid[x, y, z, Degrees => {1, 1, 2}]);
R = S / (-S_0^3*S_2 +S_0^2*S_1*S_2);
v0 = quotient((ideal(((-5_kk)*7*R_0*R_1 -R_1^2 +R_2), (R_0 -11*R_1))), (ideal((R_0*R_1 -R_2), (-11*R_1 +R_0))), MinimalGenerators => false); roughly(v0, R);
--> (Ideal,(0,({x-11*y, y^2-(1/386)*z, y*z, z^2},)))
v1 = instance(v0, Ideal); exactly(v1, R);
--> (Boolean,true)
v2 = not v1; exactly(v2, T);
--> (Boolean,false)
v3 = R / v0; exactly(v3, R);
--> (QuotientRing,(false,0,({11*y, y, z},{{1}, {1}, {2}},1-T-T^2+T^4+T^5-T^6)))
t0 = module (ideal((R_1*R_2 -R_0*R_1^2 +R_0*R_2), (-11*R_1*R_2 +R_0^2*R_1 +R_1^3))); v4 = t0 : super t0; roughly(v4, R);
--> (Ideal,(0,({x*y^2-x*z-y*z, x^2*y+y^3-11*y*z, y^4+x^2*z+x*y*z-11*y^2*z, y^3*z+10*x*z^2-12*y*z^2, x*y*z^2-(9/79)*y^2*z^2, x^2*z^2-(2/79)*y^2*z^2, y*z^3, x*z^3},)))
v5 = ideal groebnerBasis v4; roughly(v5, R);
--> (Ideal,(0,({x*y^2-x*z-y*z, x^2*y+y^3-11*y*z, y^4+x^2*z+x*y*z-11*y^2*z, y^3*z+10*x*z^2-12*y*z^2, x*y*z^2-(9/79)*y^2*z^2, x^2*z^2-(2/79)*y^2*z^2, y*z^3, x*z^3},)))
v6 = Hom(v5, R, MinimalGenerators => false); roughly(v6, R);
--> (Module,(0,(1+T-T^2-T^4,)))
-- seed 138
kk = QQ; T = kk[p, o, r];
S = kk[x, y, z, Degrees => {1, 1, 2}];
v0 = 7 % 2; exactly(v0, S);
--> (ZZ,1)
v1 = v0 + 7; exactly(v1, T);
--> (ZZ,8)
v2 = member(v1, (set {2, 1, 3})); exactly(v2, kk);
--> (Boolean,false)
v3 = numrows (map(S^{0, -1}, S^{-4, -1, -2}, {{-11*S_2^2 +S_0*S_1*S_2 +S_0^2*S_2, -11*S_1, S_1^2 +S_2}, {S_0*S_2 -S_0^3, 1_S, S_0 -S_1}})); exactly(v3, S);
--> (ZZ,2)
v4 = promote(v3, T); exactly(v4, T);
--> (RingElement,0,2)
v5 = matrix(T, {{v4, 0, 1}}); exactly(v5, T);
--> (Matrix,(0,({0},true,(1,3,0),({{0}},{{0}, {0}, {0}},true,true),{{2, 0, 1}})))
v6 = sheaf v5; exactly(v6, T);
--> (SheafMap,(new ProjectiveHilbertPolynomial from {2 => 3},new ProjectiveHilbertPolynomial from {2 => 1},new ProjectiveHilbertPolynomial from {}))
v7 = v4 === ((-T_1 -T_2) - 1); exactly(v7, T);
--> (Boolean,false)
v8 = isIsomorphism v6; exactly(v8, T);
--> (Boolean,false)
v9 = (v6 \\ v6) * v6; roughly(v9, T);
--> (SheafMap,(new ProjectiveHilbertPolynomial from {2 => 3},new ProjectiveHilbertPolynomial from {2 => 1},new ProjectiveHilbertPolynomial from {}))
-- seed 139
kk = QQ; T = kk[p, o, r];
S = kk[x, y, z, WeylAlgebra => {}];
R = S / (-11*S_1^2 +S_0*S_1);
v0 = even 12; exactly(v0, R);
--> (Boolean,true)
v1 = +((-35)); exactly(v1, R);
--> (ZZ,-35)
v2 = apply({1, 1, 2, 2}, i -> i * v1); exactly(v2, R);
--> (List,{(ZZ,-35), (ZZ,-35), (ZZ,-70), (ZZ,-70)})
v3 = isSubset(v2, {3, 0}); exactly(v3, R);
--> (Boolean,false)
v4 = ((-1)_kk) - v1; exactly(v4, S);
--> (QQ,34)
v5 = koszulComplex (matrix {{-11*S_1^2 -S_2^2 +S_1*S_2, -S_0 +7*S_1}}); exactly(v5, S);
--> (Complex,(0,{(0,1,0), (1,T+T^2,1-T-T^2+T^3), (2,T^3,T+T^2-T^3)}))
v6 = (3/2) + v4; exactly(v6, kk);
--> (QQ,71/2)
v7 = v4 - v6; exactly(v7, S);
--> (QQ,-3/2)
v8 = isExact v5; exactly(v8, S);
--> (Boolean,false)
-- seed 140
kk = GF 4; T = kk[p, o, r];
S = kk(monoid[Variables => 3, VariableBaseName => u, MonomialOrder => Lex]);
v0 = ((-1)_kk) * (map(S^{-1, 0}, S^{-2, -2, -1}, {{-S_0, S_0 -S_2 +S_1, 1_S}, {-S_1*S_2 -S_0^2, -S_1^2 +S_0*S_2 -S_0*S_1, 7*S_1 +S_0}})); exactly(v0, S);
--> (Matrix,(0,({0},true,(1+T,T+2*T^2,1-2*T^2+T^4),({{1}, {0}},{{2}, {2}, {1}},true,true),{{u_0, u_0+u_1+u_2, 1}, {u_0^2+u_1*u_2, u_0*u_1+u_0*u_2+u_1^2, u_0+u_1}})))
v1 = isSurjective v0; exactly(v1, S);
--> (Boolean,false)
v2 = submatrix(v0, , {0}); exactly(v2, S);
--> (Matrix,(0,({0},true,(1+T,T^2,1+T-T^2),({{1}, {0}},{{2}},true,true),{{u_0}, {u_0^2+u_1*u_2}})))
v3 = toString ancestors class v2; exactly(v3, S);
--> (String,{Matrix, HashTable, Thing})
v4 = v2 * basis(0, source v2); exactly(v4, S);
--> (Matrix,(0,({0},true,(1+T,0,1+T),({{1}, {0}},{},true,true),{{}, {}})))
v5 = res(ker v2); roughly(v5, S);
--> (Complex,(0,{}))
v6 = v5^0; roughly(v6, S);
--> (Module,(0,(0,)))
v7 = instance(v6, Module); exactly(v7, S);
--> (Boolean,true)
v8 = rank v6; exactly(v8, S);
--> (ZZ,0)
v9 = poincare v5; exactly(v9, S);
--> (RingElement,,0)
-- seed 141
kk = ZZ/101; T = kk[p, o, r];
S = kk[Variables => 3, VariableBaseName => u, SkewCommutative => {}];
R = S / (S_0^2);
v0 = {2, 1, 3} / (i -> i^2); exactly(v0, R);
--> (List,{(ZZ,4), (ZZ,1), (ZZ,9)})
v1 = toSequence v0; exactly(v1, S);
--> (Sequence,{(ZZ,4), (ZZ,1), (ZZ,9)})
t0 = map(S^{-1, -1}, S^{-1}, {{-1_S}, {7*1_S}}); v2 = t0 === 2 * t0; exactly(v2, S);
--> (Boolean,false)
v3 = {0, -1, 0, 5} | v0; exactly(v3, S);
--> (List,{(ZZ,0), (ZZ,-1), (ZZ,0), (ZZ,5), (ZZ,4), (ZZ,1), (ZZ,9)})
t0 = module (ideal((R_1), (7*R_1 -R_2), (R_2*R_0*R_1))); v4 = intersect(t0, (ideal((-R_1*R_2 +R_0*R_1))) * super t0); roughly(v4, R);
--> (Module,(0,(T^2-T^4,)))
v5 = super inducedMap(v4, (ideal((-11*R_1 +R_0), (-11*R_1 +R_2 +R_0))) * v4); roughly(v5, R);
--> (Matrix,(0,({0},true,(1-T^2,2*T^3-T^4-2*T^5+T^6,1-T^2-2*T^3+T^4+2*T^5-T^6),,)))
v6 = prune v4; roughly(v6, R);
--> (Module,(0,(T^2-T^4,)))
v7 = isHomogeneous v5; exactly(v7, R);
--> (Boolean,true)
v8 = Hom(v6, v5); roughly(v8, R);
--> (Matrix,(0,({0},true,(T^(-2)-1,2*T-T^2-2*T^3+T^4,T^(-2)-1-2*T+T^2+2*T^3-T^4),,)))
-- seed 142
kk = ZZ/32003; T = kk[p, o, r];
S = kk[x, y, z, w, Degrees => {{1, 0}, {1, 0}, {0, 1}, {0, 1}}];
v0 = isQuotientRing S; exactly(v0, S);
--> (Boolean,false)
v1 = if v0 then 0 else (2^70); exactly(v1, S);
--> (ZZ,1180591620717411303424)
v2 = (1_kk) - v1; exactly(v2, S);
--> (RingElement,3,-13246)
v3 = (7*S_2^2 +S_2*S_3) * (map(S^{{0, 0}, {0, -1}}, S^{{-1, -1}, {-2, 0}}, {{S_1*S_2 +7*S_0*S_2, (-7_kk)*S_1^2 +S_0*S_1}, {-11*S_0 +S_1, 0_S}})); exactly(v3, S);
--> (Matrix,(0,({0, 2},true,(1+T_1,T_0^2+T_0*T_1,1+T_1-T_0^2*T_1^2-T_0*T_1^3),({{0, 0}, {0, 1}},{{1, 1}, {2, 0}},true,true),{{49*x*z^3+7*y*z^3+7*x*z^2*w+y*z^2*w, 7*x*y*z^2-49*y^2*z^2+x*y*z*w-7*y^2*z*w}, {-77*x*z^2+7*y*z^2-11*x*z*w+y*z*w, 0}})))
v4 = true == v0; exactly(v4, kk);
--> (Boolean,false)
v5 = quotient((ideal((S_3))), (ideal((S_1 -11*S_0), (-S_1^2 +S_0*S_1 +S_0^2)))); roughly(v5, S);
--> (Ideal,(0,({w},)))
v6 = codim v5; exactly(v6, S);
--> (ZZ,1)
v7 = Ext^0((S^1 / v5), S); roughly(v7, S);
--> (Module,(0,(0,)))
v8 = Ext^1(v7, S); roughly(v8, S);
--> (Module,(0,(0,)))
-- seed 143
kk = toField(ZZ/3[e]/(e^2 + 1)); T = kk[p, o, r];
S = kk[Variables => 2, VariableBaseName => u];
v0 = degrees (map(S^{-1, -1}, S^{-1}, {{1_S}, {1_S}})); exactly(v0, S);
--> (List,{(List,{(List,{(ZZ,1)}), (List,{(ZZ,1)})}), (List,{(List,{(ZZ,1)})})})
t0 = map(S^{0, -1}, S^{-1, -2}, {{-S_0 -S_1, -S_1^2}, {1_S, 7*S_1 +S_0}}); v1 = coker (inducedMap(coker t0, target t0)); exactly(v1, S);
--> (Module,(0,(0,({{0}, {1}},false,{{1, 0}, {0, 1}}))))
v2 = trim v1; roughly(v2, S);
--> (Module,(0,(0,)))
v3 = isHomogeneous v2; exactly(v3, S);
--> (Boolean,true)
v4 = isFreeModule prune v1; exactly(v4, S);
--> (Boolean,true)
v5 = "ab" _ -1; exactly(v5, S);
--> (String,b)
v6 = inverse inducedMap(v1, trim v1); roughly(v6, S);
--> (Matrix,(0,({0},true,(0,0,0),,)))
v7 = res(prune v2, LengthLimit => 1 + 1); roughly(v7, S);
--> (Complex,(0,{}))
v8 = coimage v6; roughly(v8, S);
--> (Module,(0,(0,)))
v9 = poincare v7; exactly(v9, S);
--> (RingElement,,0)
-- seed 144
kk = ZZ/101; T = kk[p, o, r];
X = toricProjectiveSpace(2, CoefficientRing => kk); S = ring X;
R = S / (-S_0*S_2 +7*S_0*S_1 +S_1*S_2);
Q = R / (R_1*R_2 -R_1^2);
v0 = rsort {2, 1, 3}; exactly(v0, S);
--> (List,{(ZZ,3), (ZZ,2), (ZZ,1)})
v1 = apply(v0, i -> i * 7); exactly(v1, R);
--> (List,{(ZZ,21), (ZZ,14), (ZZ,7)})
v2 = tally v0; exactly(v2, R);
--> (Tally,{{1, 1}, {2, 1}, {3, 1}})
v3 = v1 _ 0; exactly(v3, R);
--> (ZZ,21)
v4 = delete(v3, v1); exactly(v4, R);
--> (List,{(ZZ,14), (ZZ,7)})
v5 = reverse v1; exactly(v5, R);
--> (List,{(ZZ,7), (ZZ,14), (ZZ,21)})
v6 = position(v5, even); exactly(v6, S);
--> (ZZ,1)
v7 = v5 _ 0; exactly(v7, Q);
--> (ZZ,7)
v8 = (Q^1 / (ideal((-11*Q_0*Q_2 +Q_2^2 -Q_0*Q_1)))) != 0; exactly(v8, Q);
--> (Boolean,true)
-- seed 145
kk = GF(3, 2, Variable => e); T = kk[p, o, r];
S = kk[x, y, z, Degrees => {{1, 1}, {1, 0}, {1, 2}}, MonomialOrder => Lex];
R = S / ((1 - kk_0)*7*S_1^2*S_2 -S_0^2*S_1);
Q = R / (R_0*R_2^2);
v0 = 2 * {2, 1, 3}; exactly(v0, R);
--> (List,{(ZZ,4), (ZZ,2), (ZZ,6)})
v1 = Ext^1((coker (map(R^{{0, 0}, {-1, 0}}, R^{{-1, -1}, {-2, -2}}, {{(kk_0)*7*R_0, 7*R_1*R_2 +R_0^2}, {0_R, R_2}}))), R); roughly(v1, R);
--> (Module,(0,(T_0^(-2)*T_1^(-2)-T_0^(-1)+T_0^(-1)*T_1^(-1)-1-T_0+T_0^2*T_1^2-T_0^2*T_1+T_0^3*T_1^2,)))
v2 = append(v0, (2^70)); exactly(v2, ZZ);
--> (List,{(ZZ,4), (ZZ,2), (ZZ,6), (ZZ,1180591620717411303424)})
v3 = diff((R_0), (-11*R_1) * (-11*R_1)); exactly(v3, R);
--> (RingElement,0,0)
v4 = (-2) - v3; exactly(v4, R);
--> (RingElement,0,1)
v5 = leadCoefficient v3; exactly(v5, R);
--> (RingElement,3,0)
v6 = exponents v4; exactly(v6, R);
--> (List,{(List,{(ZZ,0), (ZZ,0), (ZZ,0)})})
v7 = degree((R_0), v4); exactly(v7, R);
--> (ZZ,0)
-- seed 146
kk = QQ; T = kk[p, o, r];
S = kk[Variables => 2, VariableBaseName => u, Degrees => {1, 2}];
v0 = (map(S^{0, -2}, S^{-2, -2, -3}, {{-S_0^2 -S_1, -S_0^2 -S_1, S_0^3 +7*S_0*S_1}, {(-5_kk)*1_S, -1_S, (-5_kk)*S_0}}))_(0, -1); exactly(v0, S);
--> (RingElement,0,u_0^3+7*u_0*u_1)
v1 = hilbertSeries((coker (map(S^{-1, -2}, S^{-2, -4}, {{S_0, S_0*S_1 -S_0^3}, {7*1_S, -S_0^2 +7*S_1}}))), Reduce => true); exactly(v1, S);
--> (Divide,(T+T^2+T^3)/((1-T^2)))
v2 = reduceHilbert v1; exactly(v2, S);
--> (Divide,(T+T^2+T^3)/((1-T^2)))
v3 = numerator v2; exactly(v3, S);
--> (RingElement,,T+T^2+T^3)
v4 = (-2) * v3; exactly(v4, S);
--> (RingElement,,-2*T-2*T^2-2*T^3)
v5 = reduceHilbert v1; exactly(v5, S);
--> (Divide,(T+T^2+T^3)/((1-T^2)))
v6 = reduceHilbert v5; exactly(v6, S);
--> (Divide,(T+T^2+T^3)/((1-T^2)))
v7 = reduceHilbert v2; exactly(v7, S);
--> (Divide,(T+T^2+T^3)/((1-T^2)))
v8 = (matrix {{S_0, -S_0}, {-S_0, -11*S_0}}); exactly(v8, S);
--> (Matrix,(0,({0},true,(2,2*T,2-2*T),({{0}, {0}},{{1}, {1}},true,true),{{u_0, -u_0}, {-u_0, -11*u_0}})))
-- seed 147
kk = ZZ/32003; T = kk[p, o, r];
S = kk[Variables => 3, VariableBaseName => u, Degrees => {{1, 0, 0}, {0, 1, 0}, {0, 0, 1}}];
R = S / (-11*S_0*S_1^2);
Q = R / (R_1^2*R_2);
v0 = instance((matrix {{(1_kk)*7*R_0*R_1, R_0}}), Number); exactly(v0, R);
--> (Boolean,false)
v1 = toString v0; exactly(v1, Q);
--> (String,false)
v2 = fold((i, j) -> i - j, 1, {3, 0}); exactly(v2, S);
--> (ZZ,-2)
v3 = (4/2) * v2; exactly(v3, S);
--> (QQ,-4)
v4 = false or v0; exactly(v4, Q);
--> (Boolean,false)
v5 = annihilator (ideal((7*R_2^2))); roughly(v5, R);
--> (Ideal,(0,({},)))
v6 = (print stack {v1, "cd"}; 0); exactly(v6, S);
--> false
--> cd
--> (ZZ,0)
v7 = Hom(R, v5); roughly(v7, R);
--> (Module,(0,(0,)))
v8 = Hom(v5, v7, MinimalGenerators => false); roughly(v8, R);
--> (Module,(0,(0,)))
v9 = {3, 0} - (set {4}); exactly(v9, kk);
--> (List,{(ZZ,3), (ZZ,0)})
-- seed 149
kk = QQ; T = kk[p, o, r];
X = kleinschmidt(2, {1}, CoefficientRing => kk); S = ring X;
v0 = apply(-1..2, i -> hilbertFunction(i, HH^0((OO_(Proj T)^{(-2)})(*)))); exactly(v0, T);
--> (Sequence,{(ZZ,0), (ZZ,0), (ZZ,0), (ZZ,1)})
v1 = isSubset(v0, {0, -1, 0, 5}); exactly(v1, S);
--> (Boolean,false)
v2 = v0 # -1; exactly(v2, S);
--> (ZZ,1)
v3 = (assert(v2 == v2); v2); exactly(v3, S);
--> (ZZ,1)
v4 = v0 # -1; exactly(v4, S);
--> (ZZ,1)
v5 = v2 < infinity; exactly(v5, S);
--> (Boolean,true)
v6 = v3 // 2; exactly(v6, S);
--> (ZZ,0)
t0 = map(S^{{0, 0}, {0, 0}}, S^{{-1, 0}, {-1, -1}}, {{S_3 +S_2, -S_1*S_2*S_3 -11*S_1*S_3^2}, {7*S_3 +7*S_2, S_1*S_3^2}}); v7 = t0 + -1 * t0; exactly(v7, S);
--> (Matrix,(0,({0, 0},true,(2,T_0+T_0*T_1,2),({{0, 0}, {0, 0}},{{1, 0}, {1, 1}},true,true),{{0, 0}, {0, 0}})))
-- seed 150
kk = GF(3, 2, Variable => e); T = kk[p, o, r];
S = kk[Variables => 4, VariableBaseName => u, Degrees => {{1, 0}, {1, 0}, {0, 1}, {0, 1}}];
R = S / (7*S_0*S_1 -11*S_0^2);
t0 = map(R^{{0, 0}, {-1, 0}}, R^{{-1, 0}, {0, -1}}, {{-R_0 -R_1, R_2}, {1_R, 0_R}}); v0 = t0 | t0; exactly(v0, R);
--> (Matrix,(0,({0, 0},true,(1+T_0-T_0^2-T_0^3,2*T_0+2*T_1-2*T_0^3-2*T_0^2*T_1,1-T_1-T_0^2+T_0^2*T_1),({{0, 0}, {1, 0}},{{1, 0}, {0, 1}, {1, 0}, {0, 1}},true,true),{{-u_0-u_1, u_2, -u_0-u_1, u_2}, {1, 0, 1, 0}})))
v1 = numerator (hilbertSeries (S^1 / (ideal((-11*S_0*S_1 -S_1^2), (S_2 +S_3), (S_1*S_2*S_0))))); exactly(v1, S);
--> (RingElement,,1-T_1-T_0^2+T_0^3*T_1+T_0^2*T_1^2-T_0^3*T_1^2)
t0 = map(S^{{0, 0}, {-1, 0}}, S^{{-1, 0}, {-1, -1}}, {{-S_1 -S_0, S_0*S_3 +S_1*S_3}, {7*1_S, -S_2}}); v2 = target (inducedMap(target t0, image t0)); exactly(v2, S);
--> (Module,(0,(1+T_0,({{0, 0}, {1, 0}},true,{{1, 0}, {0, 1}}))))
v3 = complex(v0); exactly(v3, R);
--> (Complex,(0,{(0,1+T_0-T_0^2-T_0^3,0), (1,2*T_0+2*T_1-2*T_0^3-2*T_0^2*T_1,1-T_1-T_0^2+T_0^2*T_1)}))
v4 = dual v2; roughly(v4, S);
--> (Module,(0,(T_0^(-1)+1,)))
v5 = homology(0, v3); roughly(v5, R);
--> (Module,(0,(1-T_1-T_0^2+T_0^2*T_1,)))
v6 = v3_(-1); exactly(v6, R);
--> (Module,(0,(0,({},true,{}))))
v7 = Hom((inducedMap(coker v0, target v0)), v5); roughly(v7, R);
--> (Matrix,(0,({0, 0},true,(T_0^(-1)+1-T_0^(-1)*T_1-T_0-T_1-T_0^2+T_0*T_1+T_0^2*T_1,1-T_1-T_0^2+T_0^2*T_1,T_0^(-1)-T_0^(-1)*T_1-T_0+T_0*T_1),,)))
v8 = isSurjective v7; exactly(v8, R);
--> (Boolean,false)
v9 = homology(1, v3); roughly(v9, R);
--> (Module,(0,(T_0+T_1-T_0^3-T_0^2*T_1,)))
-- seed 151
kk = ZZ/2147483647; T = kk[p, o, r];
S = kk[x, y, z];
R = S / (-S_1^2*S_2 +S_0*S_1*S_2);
v0 = ideal {(7*R_1*R_2 -R_0*R_1), (-11*R_0 +7*R_1)}; exactly(v0, R);
--> (Ideal,(0,({x-780903145*y, y^2-11*y*z, y*z^2},({-x*y+7*y*z, -11*x+7*y},{{2}, {1}}))))
v1 = intersect((ideal((7*R_0 +7*R_2 -11*R_1), (R_1))), v0); roughly(v1, R);
--> (Ideal,(0,({y^2-11*y*z, x*y-7*y*z, x^2+x*z+195225781*y*z, y*z^2},)))
v2 = hilbertSeries(v1, Order => 3 + 1); roughly(v2, R);
--> (RingElement,,1+3*T+3*T^2+2*T^3)
t0 = image (map(R^{0, 0}, R^{-2}, {{(1_kk)*R_0*R_2 +R_1^2}, {7*R_0^2}})); v3 = intersect(t0, v1 * super t0); roughly(v3, R);
--> (Module,(0,(2*T^3-T^4-T^5,)))
v4 = v3 : ((1_kk)*7*R_1*R_2 +R_0^2 +R_0*R_2); roughly(v4, R);
--> (Module,(0,(T^2+T^3-2*T^4,)))
v5 = hilbertPolynomial v0; exactly(v5, R);
--> (ProjectiveHilbertPolynomial,new ProjectiveHilbertPolynomial from {0 => 1})
v6 = dim v5; exactly(v6, R);
--> (ZZ,0)
v7 = v5 == (hilbertPolynomial v3); exactly(v7, R);
--> (Boolean,false)
v8 = dim v5; exactly(v8, R);
--> (ZZ,0)
-- seed 152
kk = GF 4; T = kk[p, o, r];
S = kk[u_0..u_2];
v0 = false; exactly(v0, S);
--> (Boolean,false)
t0 = map(S^{-1, -1}, S^{-2}, {{(kk_0)*S_2 +S_0 -11*S_1}, {-S_1 +S_2 -S_0}}); t1 = inducedMap(target t0, image t0); v1 = t1 || t1; exactly(v1, S);
--> (Matrix,(0,({0},true,(4*T,T^2,4*T-T^2),({{1}, {1}, {1}, {1}},{{2}},true,false),{{u_0+u_1+a*u_2}, {u_0+u_1+u_2}, {u_0+u_1+a*u_2}, {u_0+u_1+u_2}})))
t0 = map(S^{0, -1}, S^{-2}, {{S_0^2 +S_0*S_1}, {-S_0 -S_1}}); v2 = v1 ++ (inducedMap(coker t0, target t0)); exactly(v2, S);
--> (Matrix,(0,({0},true,(1+5*T-T^2,1+T+T^2,4*T-T^2),({{1}, {1}, {1}, {1}, {0}, {1}},{{2}, {0}, {1}},false,false),)))
v3 = 2 * v1; exactly(v3, S);
--> (Matrix,(0,({0},true,(4*T,T^2,4*T),({{1}, {1}, {1}, {1}},{{2}},true,false),{{0}, {0}, {0}, {0}})))
v4 = id_(target v1) * v1; exactly(v4, S);
--> (Matrix,(0,({0},true,(4*T,T^2,4*T-T^2),({{1}, {1}, {1}, {1}},{{2}},true,false),{{u_0+u_1+a*u_2}, {u_0+u_1+u_2}, {u_0+u_1+a*u_2}, {u_0+u_1+u_2}})))
v5 = isHomogeneous v4; exactly(v5, S);
--> (Boolean,true)
v6 = toString v5; exactly(v6, S);
--> (String,true)
-- seed 153
kk = ZZ/101; T = kk[p, o, r];
X = hirzebruchSurface(2, CoefficientRing => kk); S = ring X;
R = S / (-11*S_0^2*S_3 -S_0*S_2*S_3);
Q = R / (-R_0*R_1^2*R_2^3 -R_0^2*R_1^2*R_2^2);
v0 = (coker (map(Q^{{-1, 0}, {0, 0}}, Q^{{-1, 0}, {-1, 0}, {-1, -1}}, {{1_Q, -1_Q, 7*Q_0*Q_1*Q_2}, {-Q_0 +Q_2, -11*Q_0 +Q_2, (-7_kk)*7*Q_0*Q_1*Q_2^2 -Q_0^2*Q_1*Q_2}}))) ^** 1; roughly(v0, Q);
--> (Module,(0,(1-T_0-T_0*T_1+T_0^3*T_1+T_0*T_1^2-T_0^2*T_1^2,)))
v1 = v0 ** (complex {(map(Q^{{2, -1}, {0, 0}}, Q^{{1, -1}}, {{7*Q_0 -Q_2}, {(-7_kk)*7*Q_0*Q_1}}))}); roughly(v1, Q);
--> (Complex,(0,{(0,1-T_0+T_0^(-2)*T_1-T_0^(-1)*T_1-T_0*T_1-T_0^(-1)*T_1^2+T_0^3*T_1+2*T_0*T_1^2-T_0^2*T_1^2+T_0^(-1)*T_1^3-T_1^3,0), (1,T_0^(-1)*T_1-T_1-T_1^2+T_0^2*T_1^2+T_1^3-T_0*T_1^3,1-T_0+T_0^(-2)*T_1-2*T_0^(-1)*T_1+T_1-T_0*T_1+T_0^3*T_1+T_0*T_1^2-T_0^2*T_1^2)}))
v2 = inducedMap(v0 / (ideal((Q_0^2*Q_1^2*Q_2^2 +Q_0^3*Q_1^2*Q_2))), v0); roughly(v2, Q);
--> (Matrix,(0,({0, 0},true,(1-T_0-T_0*T_1+T_0^3*T_1+T_0*T_1^2-T_0^2*T_1^2,1-T_0-T_0*T_1+T_0^3*T_1+T_0*T_1^2-T_0^2*T_1^2,0),,)))
v3 = instance(v0, RingElement); exactly(v3, Q);
--> (Boolean,false)
v4 = homology(0, v1); roughly(v4, Q);
--> (Module,(0,(1-T_0+T_0^(-2)*T_1-2*T_0^(-1)*T_1+T_1-T_0*T_1+T_0^3*T_1+T_0*T_1^2-T_0^2*T_1^2,)))
v5 = instance(v4, Q); exactly(v5, Q);
--> (Boolean,false)
v6 = ring v4; roughly(v6, Q);
--> (QuotientRing,(true,101,({x_0, x_1, x_2, x_3},{{1, 0}, {-2, 1}, {1, 0}, {0, 1}},1-T_0^2*T_1-T_1^2+T_0*T_1^3)))
v7 = toString v5; exactly(v7, T);
--> (String,false)
v8 = (print stack {v7, "cd"}; 0); exactly(v8, S);
--> false
--> cd
--> (ZZ,0)
