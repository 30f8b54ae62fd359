-- seed 102
kk = QQ; T = kk[p, o, r];
S = kk[Variables => 3, VariableBaseName => u, MonomialOrder => {Weights => {0, 1, 2}}];
R = S / ((3/2)*S_0*S_1^2 -S_0^2*S_2);
v0 = genericSkewMatrix(R, R_0, 2); exactly(v0, R);
--> (Matrix,(0,({0},true,(2-2*T^3,2*T-2*T^4,2-2*T),({{0}, {0}},{{1}, {1}},true,true),{{0, u_0}, {-u_0, 0}})))
v1 = v0 + 1; exactly(v1, R);
--> (Matrix,(0,({0},false,,({{0}, {0}},{{1}, {1}},true,true),{{1, u_0}, {-u_0, 1}})))
v2 = syz v0; roughly(v2, R);
--> (Matrix,(0,({0},true,(2*T-2*T^4,2*T^3-2*T^6,2*T-2*T^3),,)))
v3 = chainComplex {v2}; roughly(v3, R);
--> (Complex,(0,{(0,2*T-2*T^4,0), (1,2*T^3-2*T^6,2*T-2*T^3)}))
v4 = v3[2]; roughly(v4, R);
--> (Complex,(0,{(-2,2*T-2*T^4,0), (-1,2*T^3-2*T^6,2*T-2*T^3)}))
v5 = betti v3; exactly(v5, R);
--> (BettiTally,{{{0, {1}, 1}, 2}, {{1, {3}, 3}, 2}})
v6 = concentration v3; roughly(v6, R);
--> (Sequence,{(ZZ,0), (ZZ,1)})
v7 = tensor((koszulComplex (matrix {{-R_0*R_1 -R_0^2, -R_0*R_1 +R_2^2, -11*R_1 -11*R_2}})), v3); roughly(v7, R);
--> (Complex,(0,{(0,2*T-2*T^4,0), (1,2*T^2+6*T^3-2*T^5-6*T^6,2*T-2*T^2-6*T^3+10*T^4-4*T^5), (2,6*T^4+6*T^5-6*T^7-6*T^8,2*T^2+6*T^3-6*T^4-8*T^5+12*T^7-6*T^8), (3,6*T^6+2*T^7-6*T^9-2*T^10,6*T^4+6*T^5-6*T^6-8*T^7-4*T^8+6*T^9+2*T^10-2*T^11), (4,2*T^8-2*T^11,6*T^6+2*T^7-2*T^8-6*T^9-2*T^10+2*T^11)}))
-- seed 103
kk = ZZ/2147483647; T = kk[p, o, r];
S = kk[u_0..u_1];
R = S / (S_1^3 +S_0^3);
v0 = apply(coefficients(((7*S_0 +S_1) * (-11*S_1^2 +S_0*S_1) + (S_1)), Variables => {(S_0)}), entries); exactly(v0, S);
--> (Sequence,{(List,{(List,{(RingElement,0,u_0^2), (RingElement,0,u_0), (RingElement,0,1)})}), (List,{(List,{(RingElement,0,7*u_1)}), (List,{(RingElement,0,-76*u_1^2)}), (List,{(RingElement,0,-11*u_1^3+u_1)})})})
v1 = length {3, 0}; exactly(v1, S);
--> (ZZ,2)
v2 = leadMonomial ((7*R_0*R_1 +R_0^2 +R_1^2) - 1); exactly(v2, R);
--> (RingElement,0,u_0^2)
v3 = -(v1); exactly(v3, R);
--> (ZZ,-2)
v4 = someTerms(v2, 2, 1); exactly(v4, R);
--> (RingElement,0,0)
v6 = isUnit(v4 - 1); exactly(v6, R);
--> (Boolean,true)
v7 = entries monomials(v4, Variables => {(R_0)}); exactly(v7, R);
--> (List,{(List,{})})
v8 = dual (sheaf (map(S^{-1, 0}, S^{-1, -2}, {{-11*1_S, S_0 +S_1}, {-11*S_0 -11*S_1, -11*S_1^2 -S_0*S_1}}))); roughly(v8, S);
--> (SheafMap,(new ProjectiveHilbertPolynomial from {0 => 1, 1 => 2},new ProjectiveHilbertPolynomial from {0 => 3, 1 => 2},new ProjectiveHilbertPolynomial from {0 => 2}))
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
S = kk[x, y];
R = S / (-S_1^3 +S_0^2*S_1);
t0 = sheaf module (ideal((-11*R_1 -R_0), (-R_0 +R_1))); v0 = t0 == t0; exactly(v0, R);
--> (Boolean,true)
v1 = (matrix(kk, {{1, 3}, {1, 2}}))_0; exactly(v1, kk);
--> (Vector,0,{1, 1})
v2 = (-35) * v1; exactly(v2, kk);
--> (Vector,0,{1, 1})
v3 = 7 * v2; exactly(v3, kk);
--> (Vector,0,{1, 1})
v4 = entries v2; exactly(v4, kk);
--> (List,{(RingElement,0,1), (RingElement,0,1)})
v5 = 2 * v2; exactly(v5, kk);
--> (Vector,0,{-1, -1})
v6 = entries matrix v5; exactly(v6, kk);
--> (List,{(List,{(RingElement,0,-1)}), (List,{(RingElement,0,-1)})})
v7 = v5 + 2 * v5; exactly(v7, kk);
--> (Vector,0,{0, 0})
v8 = v3 == 0; exactly(v8, kk);
--> (Boolean,false)
v9 = (-35) * v5; exactly(v9, kk);
--> (Vector,0,{-1, -1})
-- seed 106
kk = ZZ/2147483647; T = kk[p, o, r];
S = kk(monoid[x, y, z, MonomialOrder => ProductOrder {2, 1}]);
v0 = position({0, -1, 0, 5}, odd); exactly(v0, ZZ);
--> (ZZ,1)
v1 = odd 7; exactly(v1, S);
--> (Boolean,true)
v2 = sub((matrix {{-11*S_2^2 +7*S_1*S_2, -S_0*S_1 -S_1^2}}), (S_0) => 0); exactly(v2, S);
--> (Matrix,(0,({0},true,(1,2*T^2,1-2*T^2+T^4),({{0}},{{2}, {2}},true,true),{{7*y*z-11*z^2, -y^2}})))
v3 = (fresh := new MutableHashTable; fresh#1 = 2; fresh.key = 1; (fresh#1, fresh.key, fresh#?7)); exactly(v3, S);
--> (Sequence,{(ZZ,2), (ZZ,1), (Boolean,false)})
v4 = numrows v2; exactly(v4, S);
--> (ZZ,1)
t0 = map(S^{-1, -1}, S^{-2, -1, -1}, {{S_0, -1_S, -11*1_S}, {-11*S_2 +S_1 +S_0, -1_S, 1_S}}); v5 = t0 * basis(1, source t0); exactly(v5, S);
--> (Matrix,(0,({0},true,(2*T,2*T,0),({{1}, {1}},{{1}, {1}},true,true),{{-1, -11}, {-1, 1}})))
v6 = kernel v5; roughly(v6, S);
--> (Module,(0,(0,)))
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
X = normalToricVariety({{1, 0}, {0, 1}, {-1, 2}, {-1, -1}}, {{0, 1}, {1, 2}, {2, 3}, {0, 3}}, CoefficientRing => kk); S = ring X;
R = S / (S_1^2*S_3 +S_1^3*S_2^2);
v0 = (map(S^{{0, 0}, {0, -1}}, S^{{0, -2}, {-1, 0}, {-2, -2}}, {{-11*S_1*S_2^2*S_3, S_2, 7*S_0^2 +S_0*S_1*S_2^3}, {-S_3 +S_1*S_2^2, 0_S, S_0*S_2 -S_2^2*S_3}})) == 0; exactly(v0, S);
--> (Boolean,false)
v1 = toString v0; exactly(v1, kk);
--> (String,false)
v2 = v1 _ 0; exactly(v2, S);
--> (String,f)
v3 = length v1; exactly(v3, S);
--> (ZZ,5)
v4 = minimalPresentation (R^1 / (ideal((-R_0 +R_2*R_3), (-R_2*R_3^2 +R_1*R_2^3*R_3 +R_0*R_1*R_2^2)))); roughly(v4, R);
--> (Module,(0,(1-T_0*T_1-T_0^(-4)*T_1^3-T_0*T_1^2+T_0^(-3)*T_1^4+T_0^2*T_1^3+T_0^(-3)*T_1^5-T_0^(-2)*T_1^6,)))
v5 = complex(v4); roughly(v5, R);
--> (Complex,(0,{(0,1-T_0*T_1-T_0^(-4)*T_1^3-T_0*T_1^2+T_0^(-3)*T_1^4+T_0^2*T_1^3+T_0^(-3)*T_1^5-T_0^(-2)*T_1^6,0)}))
v6 = dd^v5_1; roughly(v6, R);
--> (Matrix,(0,({0, 0},true,(1-T_0*T_1-T_0^(-4)*T_1^3-T_0*T_1^2+T_0^(-3)*T_1^4+T_0^2*T_1^3+T_0^(-3)*T_1^5-T_0^(-2)*T_1^6,0,1-T_0*T_1-T_0^(-4)*T_1^3-T_0*T_1^2+T_0^(-3)*T_1^4+T_0^2*T_1^3+T_0^(-3)*T_1^5-T_0^(-2)*T_1^6),,)))
v7 = complex(v5); roughly(v7, R);
--> (Complex,(0,{(0,1-T_0*T_1-T_0^(-4)*T_1^3-T_0*T_1^2+T_0^(-3)*T_1^4+T_0^2*T_1^3+T_0^(-3)*T_1^5-T_0^(-2)*T_1^6,0)}))
v8 = Hom((R^1 / (ideal((-R_0*R_1)))), v7); roughly(v8, R);
--> (Complex,(0,{(0,T_1+T_0^(-2)*T_1^2-T_0^(-4)*T_1^3-2*T_0*T_1^2-T_0^(-2)*T_1^3-T_0^(-1)*T_1^3+T_0^(-3)*T_1^4+T_0^2*T_1^3+T_0^(-1)*T_1^4+T_0^(-3)*T_1^5-T_0^(-2)*T_1^6,0)}))
v9 = HH_(-1) v5; roughly(v9, R);
--> (Module,(0,(0,)))
-- seed 109
kk = ZZ/2; T = kk[p, o, r];
S = kk[u_0..u_3];
E = kk[q_0..q_3, SkewCommutative => true, Degrees => {1, 1, 1, 1}];
v0 = hilbertFunction(0, dual (coker (map(E^{0, -1}, E^{-2, -1, -1}, {{E_0*E_3 -E_0*E_1, E_3 -E_1, -11*E_3 -E_2 -E_0}, {E_3, -11*1_E, 1_E}})))); exactlyOverSkew(v0, E);
--> (ZZ,(ZZ,0))
v1 = bgg(2, S^1 / (ideal(((1_kk)*S_1^2), (S_1*S_2 +7*S_2^2), (S_3*S_3))), E); roughlyOverSkew(v1, E);
--> (Matrix,(true,{0},true,({{-3}, {-3}, {-3}, {-3}, {-3}, {-3}, {-3}, {-3}},{{-2}, {-2}, {-2}, {-2}, {-2}, {-2}, {-2}},(0,0,0,8,25,24,8,0,0,0,0,0,0,0,0)),))
v2 = dual v1; roughlyOverSkew(v2, E);
--> (Matrix,(true,{0},true,({{2}, {2}, {2}, {2}, {2}, {2}, {2}},{{3}, {3}, {3}, {3}, {3}, {3}, {3}, {3}},(0,0,0,0,0,0,0,0,7,20,18,4,0,0,0)),))
v3 = target v2; roughlyOverSkew(v3, E);
--> (Module,(true,(0,0,0,0,0,0,0,0,7,28,42,28,7,0,0),))
v4 = v2 * (E_0); roughlyOverSkew(v4, E);
--> (Matrix,(true,{1},true,({{2}, {2}, {2}, {2}, {2}, {2}, {2}},{{3}, {3}, {3}, {3}, {3}, {3}, {3}, {3}},(0,0,0,0,0,0,0,0,7,28,35,14,0,0,0)),))
v5 = sort degrees source mingens image v2; roughlyOverSkew(v5, E);
--> (List,(List,{(List,{(ZZ,3)}), (List,{(ZZ,3)}), (List,{(ZZ,3)}), (List,{(ZZ,3)}), (List,{(ZZ,3)}), (List,{(ZZ,3)}), (List,{(ZZ,3)}), (List,{(ZZ,3)})}))
v6 = (map(E^{0, 0}, E^{-1, -1}, {{7*E_2 +7*E_1 +7*E_3, E_2 +E_0}, {7*E_1, E_0 -11*E_1}})) ++ v2; roughlyOverSkew(v6, E);
--> (Matrix,(true,{0},true,({{0}, {0}, {2}, {2}, {2}, {2}, {2}, {2}, {2}},{{1}, {1}, {3}, {3}, {3}, {3}, {3}, {3}, {3}, {3}},(0,0,0,0,0,0,2,6,11,20,18,4,0,0,0)),))
-- seed 111
kk = GF(3, 2, Variable => e); T = kk[p, o, r];
S = kk[x, y, z, Degrees => {1, 2, 3}];
v0 = S_-1; exactly(v0, S);
--> (RingElement,0,z)
v1 = v0 + (0_kk); exactly(v1, S);
--> (RingElement,0,z)
v2 = v1 * ((S_0*S_1) - 1); exactly(v2, S);
--> (RingElement,0,x*y*z-z)
v3 = someTerms(v2, 3, 1); exactly(v3, S);
--> (RingElement,0,0)
v4 = v2 != 1; exactly(v4, S);
--> (Boolean,true)
v5 = (map(S, S, {-11*S_0, S_0^2 +7*S_1, -S_2 +7*S_0*S_1})) v3; exactly(v5, S);
--> (RingElement,0,0)
v6 = -v0; exactly(v6, S);
--> (RingElement,0,-z)
v7 = someTerms(v3, 2, 2); exactly(v7, S);
--> (RingElement,0,0)
-- seed 112
kk = ZZ/101; T = kk[p, o, r];
S = kk[x, y, z, Degrees => {2, 1, 1}];
v0 = concatenate("Ba", {"ab", "c"}); exactly(v0, S);
--> (String,Baabc)
v1 = v0 # 0; exactly(v1, S);
--> (String,B)
v2 = (-2) != (0/1); exactly(v2, S);
--> (Boolean,true)
v3 = complex((coker (matrix {{7*S_1^2}})), Base => 2); exactly(v3, S);
--> (Complex,(0,{(2,1-T^2,0)}))
v4 = Hom(v3, (coker (map(S^{-1, 0}, S^{-2, -1}, {{S_2 -S_1, (1_kk)*1_S}, {-S_1^2 -S_1*S_2, S_1 -11*S_2}})))); roughly(v4, S);
--> (Complex,(0,{}))
v5 = cohomology((-2), v4); roughly(v5, S);
--> (Module,(0,(0,)))
v6 = v5 ** v3; roughly(v6, S);
--> (Complex,(0,{}))
v7 = inverse inducedMap(v5, trim v5); roughly(v7, S);
--> (Matrix,(0,({0},true,(0,0,0),,)))
v8 = v7 != 2 * v7; exactly(v8, S);
--> (Boolean,false)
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
S = kk[u_0..u_3];
R = S / (-11*S_0*S_3^2 +S_2^3);
v0 = ideal((-R_0^2 +7*R_0*R_2 -11*R_1*R_3), (-11*R_2*R_3)); exactly(v0, R);
--> (Ideal,(0,({u_2*u_3, u_0^2-7*u_0*u_2+11*u_1*u_3, u_0*u_3^3, u_1*u_3^4},({-u_0^2+7*u_0*u_2-11*u_1*u_3, -11*u_2*u_3},{{2}, {2}}))))
v1 = v0 * (ideal((R_2), (R_1^2 +R_2*R_3))); exactly(v1, R);
--> (Ideal,(0,({u_2^2*u_3, u_0^2*u_2-7*u_0*u_2^2+11*u_1*u_2*u_3, u_0*u_3^3, u_1^2*u_2*u_3, u_0^2*u_1^2-7*u_0*u_1^2*u_2+11*u_1^3*u_3, u_0^3*u_3^2+77*u_1*u_2*u_3^3, u_1*u_2*u_3^4, u_1^3*u_3^4},({-u_0^2*u_2+7*u_0*u_2^2-11*u_1*u_2*u_3, -u_0^2*u_1^2+7*u_0*u_1^2*u_2-11*u_1^3*u_3-u_0^2*u_2*u_3+7*u_0*u_2^2*u_3-11*u_1*u_2*u_3^2, -11*u_2^2*u_3, -11*u_1^2*u_2*u_3-11*u_2^2*u_3^2},{{3}, {4}, {3}, {4}}))))
v2 = random(1, v0) % v0 == 0; exactly(v2, R);
--> (Boolean,true)
v3 = instance(v1, Number); exactly(v3, R);
--> (Boolean,false)
t0 = image (map(R^{-1, 0}, R^{-2, -2}, {{-11*R_3, R_1 -11*R_2}, {7*R_0*R_1 -11*R_2*R_3 +7*R_0*R_2, R_1*R_3 -11*R_0*R_2 -R_2^2}})); v4 = intersect(t0, v0 * super t0); roughly(v4, R);
--> (Module,(0,(5*T^4-2*T^5-8*T^7+5*T^8,)))
t0 = map(R^{-1, -1}, R^{-2, -1, -2}, {{R_1, -1_R, 7*R_2}, {-R_2 +R_0 +R_1, -11*1_R, -11*R_1}}); v5 = Hom(v4, (inducedMap(target t0, image t0))); roughly(v5, R);
--> (Matrix,(0,({0},true,(4*T^(-1)-4*T^2,2*T^(-1)+4-T-5*T^2-T^3+T^4,2*T^(-1)-4+T+T^2+T^3-T^4),,)))
v6 = v5 == 2 * v5; exactly(v6, R);
--> (Boolean,false)
v7 = res(v0, LengthLimit => 1 + 1); roughly(v7, R);
--> (Complex,(0,{(0,1-T^3,0), (1,2*T^2-2*T^5,1-2*T^2-T^3+T^4+2*T^5-T^7), (2,T^4-T^7,2*T^2-T^4-2*T^5+T^7)}))
v8 = v5 | v5; roughly(v8, R);
--> (Matrix,(0,({0},true,(4*T^(-1)-4*T^2,4*T^(-1)+8-2*T-10*T^2-2*T^3+2*T^4,2*T^(-1)-4+T+T^2+T^3-T^4),,)))
v9 = Hom(v8, v4); roughly(v9, R);
--> (Matrix,(0,({0},true,(40*T^5-14*T^6-6*T^7-58*T^8+38*T^9,20*T^5-8*T^6-32*T^8+20*T^9,20*T^5-6*T^6-6*T^7-26*T^8+18*T^9),,)))
-- seed 115
kk = toField(ZZ/3[e]/(e^2 + 1)); T = kk[p, o, r];
S = kk[x, y, z, DegreeGroup => ZZ^1 ++ coker matrix {{2}}, Degrees => {{1, 1}, {1, 1}, {1, 1}}];
residues = d -> {d#0, d#1 % 2}; measure = seriesByCharacter;
v0 = ker (map(S^{{0, 0}, {0, 0}}, S^{{-1, -1}, {-1, -1}}, {{-S_2 +S_0 -11*S_1, S_0 -11*S_2}, {-S_0 +7*S_2, -11*S_0 +7*S_1}})); roughlyByDegrees(v0, S);
--> (Module,(true,{},))
v1 = v0 ++ (coker (map(S^{{0, 0}, {0, 0}}, S^{{-2, -2}, {-1, -1}}, {{S_0*S_1, -S_1 +S_0 +7*S_2}, {S_2^2 +S_0*S_1, -11*S_1}}))); roughlyByDegrees(v1, S);
--> (Module,(true,{{{0, 0}, 2}, {{1, 1}, -1}, {{2, 0}, -1}},))
v3 = dim v1; exactlyByDegrees(v3, S);
--> (ZZ,(ZZ,2))
v4 = v1 ** (coker (map(S^{{0, 0}, {0, 0}}, S^{{-2, -2}}, {{S_2^2 +7*S_0*S_2}, {-S_0*S_1}}))); roughlyByDegrees(v4, S);
--> (Module,(true,{{{0, 0}, 4}, {{1, 1}, -2}, {{2, 0}, -4}, {{3, 1}, 1}, {{4, 0}, 1}},))
t0 = matrix(ZZ, {{3, 0, 6}}); v6 = t0 === 2 * t0; exactly(v6, ZZ);
--> (Boolean,false)
-- seed 116
kk = GF(3, 2, Variable => e); T = kk[p, o, r];
S = kk[u_0..u_1, Degrees => {1, 2}];
R = S / (S_0*S_1^2 +S_0^3*S_1);
t0 = matrix(ZZ, {{1, 3, 2}, {1, 1, -1}}); v0 = toString t0; exactly(v0, ZZ);
--> (String,matrix {{1, 3, 2}, {1, 1, -1}})
v1 = poincare Grassmannian(1, 2, CoefficientRing => kk, Variable => q); exactly(v1, R);
--> (RingElement,,1)
v2 = isWellDefined (matrix {{7*R_0^2, R_0^2 +7*R_1}, {-R_1 -R_0^2, -R_1 +R_0^2}}); exactly(v2, R);
--> (Boolean,true)
v3 = if v2 then 12 else 7; exactly(v3, S);
--> (ZZ,12)
v4 = try error("no", v3) else 1; exactly(v4, S);
--> (ZZ,1)
v5 = v3 < v4; exactly(v5, kk);
--> (Boolean,false)
v6 = v4 === infinity; exactly(v6, R);
--> (Boolean,false)
v7 = v4 == (3/2); exactly(v7, S);
--> (Boolean,false)
v8 = entries ((map(R^{-1, 0}, R^{-1, -2}, {{-1_R, 7*R_0}, {-R_0, -R_0^2}}))_0); exactly(v8, R);
--> (List,{(RingElement,0,-1), (RingElement,0,-u_0)})
-- seed 117
kk = QQ; T = kk[p, o, r];
S = kk[x, y, z, w];
R = S / (S_0*S_1*S_3 -S_2^2*S_3);
Q = R / (-R_0^2*R_1 +7*R_1*R_3^2);
v0 = (ideal(((S_2^2 +S_1^2) * (-S_3 -11*S_2) + (S_3)), (-S_0*S_1 +S_0^2)))_-1; exactly(v0, S);
--> (RingElement,0,x^2-x*y)
v1 = indices v0; exactly(v1, S);
--> (List,{(ZZ,0), (ZZ,1)})
v2 = instance((S^1 / (ideal((-S_0^2 +S_1^2 -S_1*S_3), (S_0 +S_1 -S_2)))), RingElement); exactly(v2, S);
--> (Boolean,false)
v3 = (ideal(((-R_0 -11*R_2) + (7*R_2 +R_3)), (7*R_2 +7*R_1))) == 0; exactly(v3, R);
--> (Boolean,false)
v4 = if v3 then (2^70) else (-35); exactly(v4, Q);
--> (ZZ,-35)
v5 = (map(S, S, {-11*S_1 -11*S_3, S_1, -S_0 +7*S_3 -11*S_1, -11*S_0 +S_1})) v0; exactly(v5, S);
--> (RingElement,0,132*y^2+253*y*w+121*w^2)
v6 = codim (ideal(((7*S_2 +S_3) + (-S_3)), (-S_2))); exactly(v6, S);
--> (ZZ,1)
v7 = -7/3; exactly(v7, ZZ);
--> (QQ,-7/3)
v8 = homogenize(v5, (S_2)); exactly(v8, S);
--> (RingElement,0,132*y^2+253*y*w+121*w^2)
v9 = sub((ideal(v0)), (S_3) => v8); exactly(v9, S);
--> (Ideal,(0,({x^2-x*y},({x^2-x*y},{{2}}))))
-- seed 118
kk = ZZ/2147483647; T = kk[p, o, r];
S = kk[x, y, z, Degrees => {1, 1, 2}];
v0 = isIdeal (map(S^{0, 0}, S^{-3}, {{-11*S_0^2*S_1}, {-S_0*S_2 -S_0^2*S_1}})); exactly(v0, S);
--> (Boolean,false)
v1 = toString v0; exactly(v1, kk);
--> (String,false)
t0 = matrix {{S_0*S_2 -11*S_1^3, S_1^2 +S_0*S_1}}; v2 = inducedMap(coker t0, target t0); exactly(v2, S);
--> (Matrix,(0,({0},true,(1-T^2-T^3+T^5,1,0),({{0}},{{0}},false,true),)))
v3 = 7; exactly(v3, kk);
--> (ZZ,7)
v4 = v2 * (v2 // v2); roughly(v4, S);
--> (Matrix,(0,({0},true,(1-T^2-T^3+T^5,1,0),,)))
v5 = v4 - v4; roughly(v5, S);
--> (Matrix,(0,({0},true,(1-T^2-T^3+T^5,1,1-T^2-T^3+T^5),,)))
-- seed 119
kk = toField(ZZ/3[e]/(e^2 + 1)); T = kk[p, o, r];
S = kk[x, y, z, DegreeGroup => ZZ^1 ++ coker matrix {{5}}, Degrees => {{2, 0}, {1, 3}, {1, 1}}];
residues = d -> {d#0, d#1 % 5}; measure = seriesByCharacter;
v0 = (ideal((S_0*S_2), (S_2^2))) + (ideal(((kk_0)*7*S_2), (-S_2))); exactlyByDegrees(v0, S);
--> (Ideal,(true,{{{0, 0}, 1}, {{1, 1}, -1}}))
v1 = v0 : (ideal((-S_1), (7*S_0))); roughlyByDegrees(v1, S);
--> (Ideal,(true,{{{0, 0}, 1}, {{1, 1}, -1}}))
v2 = trim v0; roughlyByDegrees(v2, S);
--> (Ideal,(true,{{{0, 0}, 1}, {{1, 1}, -1}}))
v3 = intersect(v0, v2); roughlyByDegrees(v3, S);
--> (Ideal,(true,{{{0, 0}, 1}, {{1, 1}, -1}}))
v4 = saturate v1; roughlyByDegrees(v4, S);
--> (Ideal,(true,{{{0, 0}, 1}, {{1, 1}, -1}}))
v5 = module v4; roughlyByDegrees(v5, S);
--> (Module,(true,{{{1, 1}, 1}},))
v6 = v5 ++ (S^1 / v1); roughlyByDegrees(v6, S);
--> (Module,(true,{{{0, 0}, 1}},))
v7 = v5 == 0; exactlyByDegrees(v7, S);
--> (Boolean,(Boolean,false))
v8 = codim v6; exactlyByDegrees(v8, S);
--> (ZZ,(ZZ,0))
-- seed 120
kk = ZZ/101; T = kk[p, o, r];
S = kk(monoid[x, y, z, DegreeRank => 1]);
v0 = foldComplex(complex {(map(S^{-1, -1}, S^{-1, -1}, {{(-7_kk)*1_S, -11*1_S}, {-11*1_S, (-7_kk)*1_S}}))}, 0); exactly(v0, S);
--> (DifferentialModule,(0,{(-1,4*T,0), (0,4*T,2*T), (1,4*T,2*T)}))
v1 = differentialModule differential v0; exactly(v1, S);
--> (DifferentialModule,(0,{(-1,4*T,0), (0,4*T,2*T), (1,4*T,2*T)}))
v2 = HH v1; roughly(v2, S);
--> (Module,(0,(0,)))
v3 = HH v1; roughly(v3, S);
--> (Module,(0,(0,)))
v4 = Ext^1(v2, S^1); roughly(v4, S);
--> (Module,(0,(0,)))
v5 = Hom(S, v4); roughly(v5, S);
--> (Module,(0,(0,)))
v6 = (fresh := toricRR(S^1 / (ideal((-11*S_2 -11*S_0), (-S_0*S_2 +S_2^2))), {degree (S_0), degree (S_2)}); (sort degrees fresh_0, degree fresh, fresh.dd_0 * fresh.dd_1 == 0)); exactly(v6, S);
--> (Sequence,{(List,{(List,{(ZZ,3), (ZZ,3)}), (List,{(ZZ,4), (ZZ,3)}), (List,{(ZZ,4), (ZZ,3)})}), (List,{(ZZ,0), (ZZ,-1)}), (Boolean,true)})
v7 = v0.dd_0; exactly(v7, S);
--> (Matrix,(0,({0},true,(4*T,4*T,2*T),({{1}, {1}, {1}, {1}},{{1}, {1}, {1}, {1}},true,true),{{0, 0, -7, -11}, {0, 0, -11, -7}, {0, 0, 0, 0}, {0, 0, 0, 0}})))
-- seed 121
kk = QQ; T = kk[p, o, r];
S = kk[u_0..u_3];
E = kk[q_0..q_3, SkewCommutative => true, Degrees => {1, 1, 1, 1}];
v0 = monomialIdeal (ideal((S_1^2 +S_0*S_2 +S_1*S_3), ((-5_kk)*S_2 -S_1 +S_0))); exactly(v0, S);
--> (MonomialIdeal,(0,({u_0, u_1^2},({u_0, u_1^2},{{1}, {2}}))))
v1 = (print cohomologyTable(gens v0, E, -1, 1); 0); exactly(v1, S);
-->    -1 0 1 2 3
--> 1:  3 1 . . .
--> 0:  . 1 3 5 7
--> (ZZ,0)
v2 = v0 === v0; exactly(v2, S);
--> (Boolean,true)
v3 = (print cohomologyTable(gens v0, E, -1, 1); 0); exactly(v3, S);
-->    -1 0 1 2 3
--> 1:  3 1 . . .
--> 0:  . 1 3 5 7
--> (ZZ,0)
v4 = variety v0; exactly(v4, S);
--> (ProjectiveVariety,(,new ProjectiveHilbertPolynomial from {0 => -1, 1 => 2}))
v5 = ideal((-11*E_2 -11*E_3)); exactlyOverSkew(v5, E);
--> (Ideal,(true,(0,0,0,0,0,0,1,3,3,1,0,0,0,0,0),{-11*q_2-11*q_3}))
v6 = module v5; exactlyOverSkew(v6, E);
--> (Module,(true,(0,0,0,0,0,0,0,1,3,3,1,0,0,0,0),({{1}},{{-11*q_2-11*q_3}})))
-- seed 122
kk = ZZ/101; T = kk[p, o, r];
S = kk[u_0..u_2];
E = kk[q_0..q_2, SkewCommutative => true, Degrees => {1, 1, 1}];
v0 = (-E_0 +7*E_1) * (-11*E_0*E_2); exactlyOverSkew(v0, E);
--> (RingElement,(RingElement,0,-24*q_0*q_1*q_2))
v1 = ((E_0*E_2 +7*E_0*E_1) + (E_2)) == v0; exactlyOverSkew(v1, E);
--> (Boolean,(Boolean,false))
v2 = ideal (v0, (-E_2 +7*E_1 +E_0)); exactlyOverSkew(v2, E);
--> (Ideal,(true,(0,0,0,0,0,0,1,2,1,0,0,0,0,0,0),{-24*q_0*q_1*q_2, q_0+7*q_1-q_2}))
v3 = v0 / 7; exactlyOverSkew(v3, E);
--> (RingElement,(RingElement,0,11*q_0*q_1*q_2))
v4 = size v3; exactlyOverSkew(v4, E);
--> (ZZ,(ZZ,1))
v5 = leadTerm v3; exactlyOverSkew(v5, E);
--> (RingElement,(RingElement,0,11*q_0*q_1*q_2))
v6 = v5 * (map(E^{-1, -1}, E^{-2, -2}, {{-E_0 +E_2 -E_1, E_2 +E_0}, {-11*E_0 +7*E_1 +E_2, 7*E_0}})); exactlyOverSkew(v6, E);
--> (Matrix,(true,{3},true,({{1}, {1}},{{2}, {2}},(0,0,0,0,0,0,0,2,6,6,2,0,0,0,0)),({{{1}, {1}}, {{2}, {2}}},{{0, 0}, {0, 0}})))
v7 = leadCoefficient v5; exactlyOverSkew(v7, E);
--> (RingElement,(RingElement,3,11))
v8 = v2 == 0; exactlyOverSkew(v8, E);
--> (Boolean,(Boolean,false))
-- seed 123
kk = QQ; T = kk[p, o, r];
S = T[x, y]; residues = identity; measure = minimalDegrees;
v0 = 7 <= (1/6); exactly(v0, T);
--> (Boolean,false)
v1 = numgens S; exactlyByDegrees(v1, S);
--> (ZZ,(ZZ,2))
v2 = subsets(take({3, 0}, 4)); exactly(v2, kk);
--> (List,{(List,{}), (List,{(ZZ,3)}), (List,{(ZZ,0)}), (List,{(ZZ,3), (ZZ,0)})})
v3 = char S; exactlyByDegrees(v3, S);
--> (ZZ,(ZZ,0))
v4 = S^{{0, 1}, {0, 1}}; exactlyByDegrees(v4, S);
--> (Module,(true,({{0, -1}, {0, -1}},{}),{{0, -1}, {0, -1}}))
v5 = prune v4; roughlyByDegrees(v5, S);
--> (Module,(true,({{0, -1}, {0, -1}},{}),))
v6 = 2 / 3; exactly(v6, kk);
--> (QQ,2/3)
v7 = syz (map(S^{{0, 0}, {0, -1}}, S^{{-1, 0}, {0, -2}}, {{(-5_kk)*S_0 -S_1, S_3^2}, {0_S, S_2}})); roughlyByDegrees(v7, S);
--> (Matrix,(true,{0, 0},({{0, 2}, {1, 0}},{}),))
v8 = betti pureResolution(101, {0, 1 + 1, 2 + 1}); exactlyByDegrees(v8, S);
--> (BettiTally,(BettiTally,{{{0, {0}, 0}, 1}, {{1, {2}, 2}, 3}, {{2, {3}, 3}, 2}}))
v9 = coker presentation v5; roughlyByDegrees(v9, S);
--> (Module,(true,({{0, -1}, {0, -1}},{}),))
-- seed 124
kk = ZZ/2; T = kk[p, o, r];
S = kk(monoid[x, y, z]);
v0 = cokernel (sheaf (matrix {{-11*T_0*T_1 -T_1^2, -T_0 -T_2 -T_1}})); roughly(v0, T);
--> (CoherentSheaf,(0,new ProjectiveHilbertPolynomial from {0 => 2}))
v1 = v0((-1)); roughly(v1, T);
--> (CoherentSheaf,(0,new ProjectiveHilbertPolynomial from {0 => 2}))
v2 = exteriorPower(1, v1); roughly(v2, T);
--> (CoherentSheaf,(0,new ProjectiveHilbertPolynomial from {0 => 2}))
v3 = exteriorPower(3, v2); roughly(v3, T);
--> (CoherentSheaf,(0,new ProjectiveHilbertPolynomial from {}))
v4 = codim v2; exactly(v4, T);
--> (ZZ,2)
v5 = sort elements (set {3, 0}); exactly(v5, S);
--> (List,{(ZZ,0), (ZZ,3)})
v6 = v2 == 0; exactly(v6, T);
--> (Boolean,false)
v7 = not v6; exactly(v7, S);
--> (Boolean,true)
v8 = try (assert v7; 1) else 0; exactly(v8, S);
--> (ZZ,1)
v9 = v8 - ((-S_1 -11*S_2) * (S_0*S_1 -S_0^2) + (S_0)); exactly(v9, S);
--> (RingElement,0,x^2*y+x*y^2+x^2*z+x*y*z+x+1)
-- seed 125
kk = toField(ZZ/3[e]/(e^2 + 1)); T = kk[p, o, r];
S = kk[Variables => 3, VariableBaseName => u, Constants => false];
R = S / (7*S_0^2*S_2 -11*S_0^2*S_1);
v0 = sort degrees (minimizeDM resDM foldComplex(koszulComplex (matrix {{-S_2, -S_1}}), 0))_0; exactly(v0, S);
--> (List,{(List,{(ZZ,0)}), (List,{(ZZ,1)}), (List,{(ZZ,1)}), (List,{(ZZ,2)})})
v1 = sort degrees (minimizeDM foldComplex(complex {(map(S^{-1, 0}, S^{-2, -2}, {{(1 - kk_0)*S_0 +S_1, -S_1 +S_2}, {S_0^2 -S_1^2, -S_0^2 -S_1^2}}))}, (-1)))_0; exactly(v1, S);
--> (List,{(List,{(ZZ,0)}), (List,{(ZZ,1)}), (List,{(ZZ,3)}), (List,{(ZZ,3)})})
t0 = {(-S_1*S_2 -S_0*S_1 -S_0^2), (-S_0)}; v2 = min t0; exactly(v2, S);
--> (RingElement,0,-u_0)
v3 = (S^1 / (ideal((-S_0*S_1 -11*S_2^2 -S_0^2), (S_2^2)))) / v2; exactly(v3, S);
--> (Module,(0,(1-T-T^2+T^3,({{0}},false,{{1}}))))
t0 = (S_0 +S_1) + (-S_2^2 -S_0*S_2); v4 = t0 < v2; exactly(v4, S);
--> (Boolean,false)
v5 = (fresh := dualRingToric S; betti toricLL coker matrix {{fresh_0, fresh_1 * fresh_(-1)}}); exactly(v5, S);
--> (BettiTally,{{{-1, {-1}, -1}, 2}, {{0, {0}, 0}, 1}})
v6 = try (assert v4; 1) else 0; exactly(v6, S);
--> (ZZ,0)
-- seed 126
kk = ZZ/32003; T = kk[p, o, r];
S = kk[x, y, z];
R = S / (S_0*S_1 +S_1*S_2);
Q = R / (R_0^2*R_1 +R_2^3 +R_1*R_2^2);
v0 = insert(0, (2^70), {0, -1, 0, 5}); exactly(v0, T);
--> (List,{(ZZ,1180591620717411303424), (ZZ,0), (ZZ,-1), (ZZ,0), (ZZ,5)})
v1 = replace(1, (2^70), {0, -1, 0, 5}); exactly(v1, Q);
--> (List,{(ZZ,0), (ZZ,1180591620717411303424), (ZZ,0), (ZZ,5)})
v2 = subsets(take({0, -1, 0, 5}, 4)); exactly(v2, Q);
--> (List,{(List,{}), (List,{(ZZ,0)}), (List,{(ZZ,-1)}), (List,{(ZZ,0), (ZZ,-1)}), (List,{(ZZ,0)}), (List,{(ZZ,0), (ZZ,0)}), (List,{(ZZ,-1), (ZZ,0)}), (List,{(ZZ,0), (ZZ,-1), (ZZ,0)}), (List,{(ZZ,5)}), (List,{(ZZ,0), (ZZ,5)}), (List,{(ZZ,-1), (ZZ,5)}), (List,{(ZZ,0), (ZZ,-1), (ZZ,5)}), (List,{(ZZ,0), (ZZ,5)}), (List,{(ZZ,0), (ZZ,0), (ZZ,5)}), (List,{(ZZ,-1), (ZZ,0), (ZZ,5)}), (List,{(ZZ,0), (ZZ,-1), (ZZ,0), (ZZ,5)})})
v3 = reverse v2; exactly(v3, R);
--> (List,{(List,{(ZZ,0), (ZZ,-1), (ZZ,0), (ZZ,5)}), (List,{(ZZ,-1), (ZZ,0), (ZZ,5)}), (List,{(ZZ,0), (ZZ,0), (ZZ,5)}), (List,{(ZZ,0), (ZZ,5)}), (List,{(ZZ,0), (ZZ,-1), (ZZ,5)}), (List,{(ZZ,-1), (ZZ,5)}), (List,{(ZZ,0), (ZZ,5)}), (List,{(ZZ,5)}), (List,{(ZZ,0), (ZZ,-1), (ZZ,0)}), (List,{(ZZ,-1), (ZZ,0)}), (List,{(ZZ,0), (ZZ,0)}), (List,{(ZZ,0)}), (List,{(ZZ,0), (ZZ,-1)}), (List,{(ZZ,-1)}), (List,{(ZZ,0)}), (List,{})})
v4 = genericMatrix(S, S_1, 1, 1); exactly(v4, S);
--> (Matrix,(0,({0},true,(1,T,1-T),({{0}},{{1}},true,true),{{y}})))
v5 = promote(v4, R); exactly(v5, R);
--> (Matrix,(0,({0},true,(1-T^2,T-T^3,1-T),({{0}},{{1}},true,true),{{y}})))
v6 = inducedMap(coker v5, source v5 / ker v5, v5); exactly(v6, R);
--> (Matrix,(0,({0},true,(1-T,T-T^2,1-T),({{0}},{{1}},false,false),)))
v7 = v4.source; exactly(v7, S);
--> (Module,(0,(T,({{1}},true,{{1}}))))
v8 = ((i -> i + 1) @@ (i -> 0 * i)) 1; exactly(v8, R);
--> (ZZ,1)
v9 = (inducedMap(target v5, image v5)) ** v6; roughly(v9, R);
--> (Matrix,(0,({0},true,(1-T,T^2-T^3,1-T),,)))
-- seed 127
kk = QQ; T = kk[p, o, r];
S = kk[u_0..u_1];
v0 = id_(S^1 / (ideal((S_0), (-11*S_0^2 -S_0*S_1)))); exactly(v0, S);
--> (Matrix,(0,({0},true,(1-T,1-T,0),({{0}},{{0}},false,false),)))
v1 = complex({v0}); exactly(v1, S);
--> (Complex,(0,{(0,1-T,0), (1,1-T,0)}))
v2 = degree v0; exactly(v2, S);
--> (List,{(ZZ,0)})
v3 = (complex {(map(S^{-1, 0}, S^{-1}, {{-1_S}, {-11*S_1 -S_0}}))}) ** v1; roughly(v3, S);
--> (Complex,(0,{(0,1-T^2,0), (1,1+T-2*T^2,0), (2,T-T^2,1-T^2)}))
v4 = v1 ** (S^1 / (ideal((S_1^2 +S_0*S_1)))); roughly(v4, S);
--> (Complex,(0,{(0,1-T-T^2+T^3,0), (1,1-T-T^2+T^3,0)}))
v5 = Hom((S^1 / (ideal((S_0*S_1 +S_0^2), (S_1), (S_0)))), v4); roughly(v5, S);
--> (Complex,(0,{(0,T-2*T^2+T^3,0), (1,T-2*T^2+T^3,0)}))
v6 = v5.dd_(-2); roughly(v6, S);
--> (Matrix,(0,({0},true,(0,0,0),,)))
v7 = dd^v1_(-2); exactly(v7, S);
--> (Matrix,(0,({0},true,(0,0,0),({},{},true,true),{})))
v8 = v7 == 2 * v7; exactly(v8, S);
--> (Boolean,true)
v9 = (-1) * {0, -1, 0, 5}; exactly(v9, S);
--> (List,{(ZZ,0), (ZZ,1), (ZZ,0), (ZZ,-5)})
-- seed 128
kk = GF(3, 2, Variable => e); T = kk[p, o, r];
S = kk[u_0..u_2];
E = kk[q_0..q_2, SkewCommutative => true, Degrees => {1, 1, 1}];
v0 = (HH^0 OO_(Proj T)(2)) == (HH^0 OO_(Proj T)(1)); exactly(v0, S);
--> (Boolean,false)
v1 = coker presentation (coker (map(E^{-1, -1}, E^{-2, -1}, {{-E_2, 1_E}, {E_1 -11*E_0 -11*E_2, 1_E}}))); roughlyOverSkew(v1, E);
--> (Module,(true,(0,0,0,0,0,0,0,1,2,1,0,0,0,0,0),))
v2 = hilbertFunction(2, v1); exactlyOverSkew(v2, E);
--> (ZZ,(ZZ,2))
v3 = hilbertFunction(2, Hom(v1, (E^{0, 0}))); exactlyOverSkew(v3, E);
--> (ZZ,(ZZ,2))
v4 = symExt((matrix {{S_1 +7*S_2, S_0 -S_1 +S_2}, {S_0, -11*S_1 -11*S_0}}), E); roughlyOverSkew(v4, E);
--> (Matrix,(true,{0},true,({{-1}, {-1}, {-1}, {-1}},{{0}, {0}},(0,0,0,0,0,4,10,6,0,0,0,0,0,0,0)),))
v5 = v4 | v4; roughlyOverSkew(v5, E);
--> (Matrix,(true,{0},true,({{-1}, {-1}, {-1}, {-1}},{{0}, {0}, {0}, {0}},(0,0,0,0,0,4,10,6,0,0,0,0,0,0,0)),))
v6 = beilinson(v5, S); roughly(v6, S);
--> (Matrix,(0,({0},true,(0,4,0),,)))
v7 = coker v6; roughly(v7, S);
--> (Module,(0,(0,)))
v8 = bgg(1, S^1 / (ideal((S_2 +S_1 -S_0), (S_2 +7*S_1))), E); roughlyOverSkew(v8, E);
--> (Matrix,(true,{0},true,({{-2}},{{-1}},(0,0,0,0,1,2,1,0,0,0,0,0,0,0,0)),))
v9 = bgg(3, coker (map(S^{0, -1}, S^{-2, -2, -1}, {{S_2^2, S_2^2 -11*S_0^2, -S_2}, {S_1, -S_1 -S_0 +S_2, 7*1_S}})), E); roughlyOverSkew(v9, E);
--> (Matrix,(true,{0},true,({{-4}, {-4}, {-4}, {-4}},{{-3}, {-3}, {-3}, {-3}},(0,0,4,8,4,0,0,0,0,0,0,0,0,0,0)),))
-- seed 129
kk = ZZ/32003; T = kk[p, o, r];
S = kk[x, y, z];
v0 = product({3, 0}, i -> i + 1); exactly(v0, S);
--> (ZZ,4)
v1 = binomial(v0, 1); exactly(v1, ZZ);
--> (ZZ,4)
v2 = poincare Grassmannian(0, 2, CoefficientRing => kk); exactly(v2, S);
--> (RingElement,,1)
v3 = all({4}, reverse {4}, (i, j) -> i <= j); exactly(v3, T);
--> (Boolean,true)
v4 = (matrix {{-S_1*S_2 -S_0^2, -S_1 -S_0}}) * v0; exactly(v4, S);
--> (Matrix,(0,({0},true,(1,T+T^2,1-T-T^2+T^3),({{0}},{{2}, {1}},true,true),{{-4*x^2-4*y*z, -4*x-4*y}})))
v5 = isHomogeneous v4; exactly(v5, S);
--> (Boolean,true)
v6 = complex {v4, syz v4}; roughly(v6, S);
--> (Complex,(0,{(0,1,0), (1,T+T^2,1-T-T^2+T^3), (2,T^3,T+T^2-T^3)}))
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
S = kk[u_0..u_3, Degrees => {{1, 0}, {-1, 1}, {1, 0}, {0, 1}}];
v0 = getSymbol "fresh"; exactly(v0, ZZ);
--> (Symbol,fresh)
t0 = koszulComplex (matrix {{S_0 +7*S_2, S_0*S_3 -11*S_0*S_1*S_2 +S_0^2*S_1}}); v1 = poincare t0; exactly(v1, S);
--> (RingElement,,1-T_0-T_0*T_1+T_0^2*T_1)
v2 = sub(v1, apply(gens ring v1, u -> u => 1)); exactly(v2, S);
--> (ZZ,0)
v3 = sub(v1, apply(gens ring v1, u -> u => 1)); exactly(v3, S);
--> (ZZ,0)
v4 = betti((betti res (ideal((-S_1*S_2^2 -S_0*S_3 -S_2*S_3), (-S_3 -S_0*S_1 -S_1*S_2)))), Weights => 2 * heft S); exactly(v4, S);
--> (BettiTally,{{{0, {0, 0}, 0}, 1}, {{1, {0, 1}, 4}, 1}, {{1, {1, 1}, 6}, 1}, {{2, {1, 2}, 10}, 1}})
v5 = (poincare (S^1 / (ideal((S_1), (S_0*S_1 -S_3), (S_1*S_1))))) * v1; exactly(v5, S);
--> (RingElement,,1-T_0-T_0^(-1)*T_1+T_0^(-1)*T_1^2+T_0^2*T_1-T_0^2*T_1^2-T_1^3+T_0*T_1^3)
v6 = size v1; exactly(v6, S);
--> (ZZ,4)
v7 = sort values v4; exactly(v7, S);
--> (List,{(ZZ,1), (ZZ,1), (ZZ,1), (ZZ,1)})
v8 = sub(v5, apply(gens ring v5, u -> u => 1)); exactly(v8, S);
--> (ZZ,0)
-- seed 133
kk = ZZ/101; T = kk[p, o, r];
S = kk[x, y, z, DegreeGroup => ZZ^1];
R = S / (S_1^2 -S_1*S_2);
Q = R / (R_0*R_2);
v0 = (3/2) ^ (-2); exactly(v0, R);
--> (QQ,4/9)
v1 = super (R^1 / (ideal((-R_1), (-R_0*R_1)))); exactly(v1, R);
--> (Module,(0,(1-T,({{0}},false,{{1}}))))
v2 = (R^1 / (ideal(((1_kk)*R_2 +R_0), (7*R_1 +R_2), (R_1)))) ++ v1; exactly(v2, R);
--> (Module,(0,(2-4*T+3*T^2-T^3,({{0}, {0}},false,{{1, 0}, {0, 1}}))))
v3 = Ext^3(v2, R^1); roughly(v3, R);
--> (Module,(0,(0,)))
v4 = truncate(1, v3); roughly(v4, R);
--> (Module,(0,(0,)))
v5 = v1^~; exactly(v5, R);
--> (CoherentSheaf,(0,new ProjectiveHilbertPolynomial from {1 => 1}))
v6 = minimalPresentation v5; roughly(v6, R);
--> (CoherentSheaf,(0,new ProjectiveHilbertPolynomial from {1 => 1}))
v7 = v6 ** (sheaf (R^1 / (ideal((R_1 +R_2), (-11*R_1 +R_2))))); roughly(v7, R);
--> (CoherentSheaf,(0,new ProjectiveHilbertPolynomial from {0 => 1}))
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
S = kk[u_0..u_2, Degrees => {1, 2, 3}];
v0 = numgens S; exactly(v0, S);
--> (ZZ,3)
v1 = sub(v0, ZZ); exactly(v1, S);
--> (ZZ,3)
v2 = v0 === infinity; exactly(v2, S);
--> (Boolean,false)
v3 = v1 != (4/2); exactly(v3, S);
--> (Boolean,true)
v4 = -(matrix(ZZ, {{2, 0, 0}})); exactly(v4, ZZ);
--> (Matrix,(0,({},true,((1,false),(3,false),(0,false)),({{}},{{}, {}, {}},true,true),{{-2, 0, 0}})))
v5 = 3 * v4; exactly(v5, ZZ);
--> (Matrix,(0,({},true,((1,false),(3,false),(0,false)),({{}},{{}, {}, {}},true,true),{{-6, 0, 0}})))
v6 = v5 ++ (matrix(ZZ, {{2, 1, 6}})); exactly(v6, ZZ);
--> (Matrix,(0,({},true,((2,false),(6,false),(0,false)),({{}, {}},{{}, {}, {}, {}, {}, {}},true,true),{{-6, 0, 0, 0, 0, 0}, {0, 0, 0, 2, 1, 6}})))
v7 = radical ideal (monomialIdeal((S_2), (S_0*S_1*S_0))); roughly(v7, S);
--> (Ideal,(0,({u_2, u_0*u_1},)))
-- seed 136
kk = ZZ/32003; T = kk[p, o, r];
X = kleinschmidt(2, {1}, CoefficientRing => kk); S = ring X;
v0 = subsets(1, 1); exactly(v0, S);
--> (List,{(List,{(ZZ,0)})})
v1 = isHomogeneous S; exactly(v1, S);
--> (Boolean,true)
v2 = numgens (HH^0 OO_(Proj T)(1)); exactly(v2, T);
--> (ZZ,3)
v3 = reverse v0; exactly(v3, S);
--> (List,{(List,{(ZZ,0)})})
v4 = minimalPresentation (S^1 / (ideal((-11*S_0*S_1), (-11*S_0)))); roughly(v4, S);
--> (Module,(0,(1-T_1,)))
v5 = instance(v4, S); exactly(v5, S);
--> (Boolean,false)
t0 = map(S^{{0, -1}, {1, -1}}, S^{{1, -1}, {1, -2}}, {{0_S, -S_1}, {1_S, (-7_kk)*7*S_0 -S_1*S_2 -S_1*S_3}}); v6 = Hom(v4, (inducedMap(coker t0, target t0))); roughly(v6, S);
--> (Matrix,(0,({0, 0},true,(0,0,0),,)))
v7 = isInjective v6; exactly(v7, S);
--> (Boolean,true)
v8 = (-S_0) * v6; roughly(v8, S);
--> (Matrix,(0,({0, 1},true,(0,0,0),,)))
v9 = diagonalMatrix {(S_1*S_3^2 -S_1*S_2^2 +S_1*S_2*S_3), (S_1*S_2*S_3)}; exactly(v9, S);
--> (Matrix,(0,({0, 0},true,(2,2*T_0*T_1,2-2*T_0*T_1),({{0, 0}, {0, 0}},{{1, 1}, {1, 1}},true,true),{{-x_1*x_2^2+x_1*x_2*x_3+x_1*x_3^2, 0}, {0, x_1*x_2*x_3}})))
-- seed 137
kk = QQ; T = kk[p, o, r];
S = kk[u_0..u_2];
R = S / (-S_0*S_1^2 +S_0^2*S_1);
v0 = entries gens (ideal(((7*R_0^2 -R_2^2) - 1))); exactly(v0, R);
--> (List,{(List,{(RingElement,0,7*u_0^2-u_2^2-1)})})
v1 = ((-R_0*R_2) + (R_1 -R_2)) % gb (ideal(((-11*R_1 +R_0) * (R_0^2 -R_0*R_1 +R_2^2) + (R_0)))); exactly(v1, R);
--> (RingElement,0,-u_0*u_2+u_1-u_2)
v2 = v1 == 0; exactly(v2, R);
--> (Boolean,false)
v3 = gcd {2, 1, 3}; exactly(v3, S);
--> (ZZ,1)
v4 = ((-R_0 +7*R_1) + (R_0*R_2)) % v1; exactly(v4, R);
--> (RingElement,0,-u_0+8*u_1-u_2)
v5 = homogenize(v4, (R_0)); exactly(v5, R);
--> (RingElement,0,-u_0+8*u_1-u_2)
v6 = annihilator v5; roughly(v6, R);
--> (Ideal,(0,({},)))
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
S = kk[x, y, z, DegreeRank => 1];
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
X = toricProjectiveSpace(2, CoefficientRing => kk); S = ring X;
R = S / (-11*S_0^2 +7*S_0*S_2);
v0 = 3; exactly(v0, S);
--> (ZZ,3)
v1 = lcm(7, v0, 6); exactly(v1, S);
--> (ZZ,42)
v2 = dim R; exactly(v2, R);
--> (ZZ,2)
v3 = prepend(v2, {0, -1, 0, 5}); exactly(v3, R);
--> (List,{(ZZ,2), (ZZ,0), (ZZ,-1), (ZZ,0), (ZZ,5)})
v4 = directSum({(coker (map(R^{0, -1}, R^{-1, -1, -2}, {{-R_0 -R_1 -R_2, -11*R_0 +R_1 -R_2, R_0*R_1 -11*R_0*R_2}, {-1_R, (kk_0)*1_R, 7*R_0 +7*R_1}}))), (coker (map(R^{0, -1}, R^{-1, -2}, {{R_0 +7*R_2 -R_1, -R_1^2 +R_0^2}, {1_R, R_2 +7*R_0}}))), (R^2)}); exactly(v4, R);
--> (Module,(0,(4-T-6*T^2+3*T^3,({{0}, {1}, {0}, {1}, {0}, {0}},false,{{1, 0, 0, 0, 0, 0}, {0, 1, 0, 0, 0, 0}, {0, 0, 1, 0, 0, 0}, {0, 0, 0, 1, 0, 0}, {0, 0, 0, 0, 1, 0}, {0, 0, 0, 0, 0, 1}}))))
v5 = (ideal((R_0^2 +R_0*R_2), (-11*R_2 +R_1))) * v4; exactly(v5, R);
--> (Module,(0,(4*T-3*T^2-2*T^3+T^4,({{0}, {1}, {0}, {1}, {0}, {0}, {1}, {2}, {1}, {2}, {1}, {1}},false,{{0, 0, 0, 0, 0, 0, x_1+x_2, 0, 0, 0, 0, 0}, {0, 0, 0, 0, 0, 0, 0, x_1+x_2, 0, 0, 0, 0}, {0, 0, 0, 0, 0, 0, 0, 0, x_1+x_2, 0, 0, 0}, {0, 0, 0, 0, 0, 0, 0, 0, 0, x_1+x_2, 0, 0}, {0, 0, 0, 0, 0, 0, 0, 0, 0, 0, x_1+x_2, 0}, {0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, x_1+x_2}}))))
v6 = relations v4; exactly(v6, R);
--> (Matrix,(0,({0},true,(4+2*T-4*T^2-2*T^3,3*T+2*T^2-3*T^3-2*T^4,4-T-6*T^2+3*T^3),({{0}, {1}, {0}, {1}, {0}, {0}},{{1}, {1}, {2}, {1}, {2}},true,true),{{x_0+x_1+x_2, x_0+x_1+x_2, x_0*x_1+x_0*x_2, 0, 0}, {1, a, x_0+x_1, 0, 0}, {0, 0, 0, x_0+x_1+x_2, x_1^2+x_0*x_2}, {0, 0, 0, 1, x_0+x_2}, {0, 0, 0, 0, 0}, {0, 0, 0, 0, 0}})))
-- seed 141
kk = ZZ/101; T = kk[p, o, r];
S = kk(monoid[x, y, z, w, Degrees => {{1, 0}, {1, 0}, {0, 1}, {0, 1}}]);
t0 = matrix(kk, {{6, 2, 1}, {1, 3, 1}}); v0 = t0 || t0; exactly(v0, kk);
--> (Matrix,(0,({},true,(4,3,2),({{}, {}, {}, {}},{{}, {}, {}},true,true),{{6, 2, 1}, {1, 3, 1}, {6, 2, 1}, {1, 3, 1}})))
v1 = directSum((matrix(kk, {{-1, 1}, {-1, 1}})), v0); exactly(v1, kk);
--> (Matrix,(0,({},true,(6,5,3),({{}, {}, {}, {}, {}, {}},{{}, {}, {}, {}, {}},true,true),{{-1, 1, 0, 0, 0}, {-1, 1, 0, 0, 0}, {0, 0, 6, 2, 1}, {0, 0, 1, 3, 1}, {0, 0, 6, 2, 1}, {0, 0, 1, 3, 1}})))
v2 = numColumns v1; exactly(v2, kk);
--> (ZZ,5)
v3 = promote(v2, ZZ); exactly(v3, S);
--> (ZZ,5)
v4 = syz v0; roughly(v4, kk);
--> (Matrix,(0,({},true,(3,1,2),,)))
v5 = source v4; roughly(v5, kk);
--> (Module,(0,(1,)))
v6 = v5 ** (coker v4); roughly(v6, kk);
--> (Module,(0,(2,)))
-- seed 142
kk = ZZ/32003; T = kk[p, o, r];
S = kk[x, y, z];
v0 = HH_2 (koszulComplex (matrix {{S_1^2, -S_1}})); roughly(v0, S);
--> (Module,(0,(0,)))
v1 = sort degrees prune v0; roughly(v1, S);
--> (List,{})
v2 = instance(v0, Number); exactly(v2, S);
--> (Boolean,false)
v3 = if v2 then 0 else 0; exactly(v3, ZZ);
--> (ZZ,0)
v4 = pdim prune v0; exactly(v4, S);
--> (ZZ,0)
v5 = v0 / ((-7_kk)*S_2 +S_1); roughly(v5, S);
--> (Module,(0,(0,)))
v6 = (-2) <= infinity; exactly(v6, S);
--> (Boolean,true)
-- seed 143
kk = toField(ZZ/3[e]/(e^2 + 1)); T = kk[p, o, r];
S = kk[u_0..u_2];
R = S / (S_0*S_2 -S_2^2);
v0 = (matrix {{-S_0 +7*S_2, 7*S_0 +S_2}}); exactly(v0, S);
--> (Matrix,(0,({0},true,(1,2*T,1-2*T+T^2),({{0}},{{1}, {1}},true,true),{{-u_0+u_2, u_0+u_2}})))
v1 = betti((betti res (ideal((T_2^2), (7*T_2^2 +T_1^2), (T_1*T_0)))), Weights => 2 * heft R); exactly(v1, R);
--> (BettiTally,{{{0, {0}, 0}, 1}, {{1, {2}, 4}, 3}, {{2, {3}, 6}, 1}, {{2, {4}, 8}, 2}, {{3, {5}, 10}, 1}})
v2 = v1 # (0, {0}, 0); exactly(v2, R);
--> (ZZ,1)
v3 = (ideal(((S_2^2 -S_0*S_2) + (-S_0*S_1 +7*S_2^2)))) != 1; exactly(v3, S);
--> (Boolean,true)
v4 = v0 | v0; exactly(v4, S);
--> (Matrix,(0,({0},true,(1,4*T,1-2*T+T^2),({{0}},{{1}, {1}, {1}, {1}},true,true),{{-u_0+u_2, u_0+u_2, -u_0+u_2, u_0+u_2}})))
v5 = Ext^2((S^1 / (ideal((S_1*S_2 +S_0*S_2), (-S_2)))), v0); roughly(v5, S);
--> (Matrix,(0,({0},true,(0,0,0),,)))
v6 = v5 * inducedMap(source v5, (ideal((S_2 -S_1 +7*S_0), (S_2^2 -S_1^2 +S_0^2))) * source v5); roughly(v6, S);
--> (Matrix,(0,({0},true,(0,0,0),,)))
v7 = (ideal(((-S_0^2 -S_1*S_2 -S_0*S_1) * (7*S_1 -11*S_2 +S_0) + (S_1)))) != 1; exactly(v7, S);
--> (Boolean,true)
v8 = (ideal(((-11*R_0 -R_2) - 1), (R_0^2))) : (ideal(((7*R_1*R_2 +R_0*R_2) + (R_2^2 +R_1*R_2)), ((-11*R_1 -11*R_2) - 1))); roughly(v8, R);
--> (Ideal,(0,({1},)))
v9 = v8 + (ideal(((-R_0*R_2) * ((1 - kk_0)*R_1*R_2 -R_1^2) + (R_0)))); roughly(v9, R);
--> (Ideal,(0,({1},)))
-- seed 144
kk = ZZ/101; T = kk[p, o, r];
X = normalToricVariety({{1, 0}, {0, 1}, {-1, 2}, {-1, -1}}, {{0, 1}, {1, 2}, {2, 3}, {0, 3}}, CoefficientRing => kk); S = ring X;
v0 = times(1, 7); exactly(v0, S);
--> (ZZ,7)
v1 = sub(v0, QQ); exactly(v1, S);
--> (QQ,7)
v2 = v0 <= 12; exactly(v2, S);
--> (Boolean,true)
v3 = copy (hashTable {1 => (-1), 2 => 2, 5 => 0}); exactly(v3, S);
--> (HashTable,{{1, -1}, {2, 2}, {5, 0}})
v4 = selectValues(v3, odd); exactly(v4, T);
--> (HashTable,{{1, -1}})
v5 = round (4/2); exactly(v5, S);
--> (ZZ,2)
v6 = minus v5; exactly(v6, ZZ);
--> (ZZ,-2)
v7 = copy v4; exactly(v7, S);
--> (HashTable,{{1, -1}})
v8 = applyKeys(v7, i -> i + 2); exactly(v8, S);
--> (HashTable,{{3, -1}})
v9 = selectPairs(v8, (i, j) -> i < j); exactly(v9, ZZ);
--> (HashTable,{})
-- seed 145
kk = GF(3, 2, Variable => e); T = kk[p, o, r];
S = kk(monoid[x, y, z, MonomialOrder => Lex]);
v0 = try (assert false; 1) else 0; exactly(v0, S);
--> (ZZ,0)
v1 = (1 - kk_0); exactly(v1, S);
--> (RingElement,3,-e+1)
v2 = v1 != 0; exactly(v2, S);
--> (Boolean,true)
v3 = delete(v0, {2, 1, 3}); exactly(v3, S);
--> (List,{(ZZ,2), (ZZ,1), (ZZ,3)})
v4 = any(v3, even); exactly(v4, S);
--> (Boolean,true)
v5 = toString v4; exactly(v5, S);
--> (String,true)
v6 = toString v4; exactly(v6, S);
--> (String,true)
v7 = v5 >= v6; exactly(v7, S);
--> (Boolean,true)
v8 = floor(v0); exactly(v8, S);
--> (ZZ,0)
v9 = dual (complex {(map(S^{-1, -1}, S^{-1, -1}, {{1_S, 1_S}, {-11*1_S, -1_S}}))}); roughly(v9, S);
--> (Complex,(0,{(-1,2*T^(-1),0), (0,2*T^(-1),0)}))
-- seed 146
kk = QQ; T = kk[p, o, r];
S = kk[u_0..u_2];
t0 = ideal((S_1), (7*S_0*S_2 +S_0^2), (S_1*S_1)); t1 = inducedMap(S^1 / (t0 + ((-5_kk)*S_2)), S^1 / t0); v0 = t1 != t1; exactly(v0, S);
--> (Boolean,false)
v1 = tensor((S^{0, (-1)}), (S^{1}), (S^{0, (-1)})); exactly(v1, S);
--> (Module,(0,(T^(-1)+2+T,({{-1}, {0}, {0}, {1}},true,{{1, 0, 0, 0}, {0, 1, 0, 0}, {0, 0, 1, 0}, {0, 0, 0, 1}}))))
v2 = super v1 / v1; exactly(v2, S);
--> (Module,(0,(0,({{-1}, {0}, {0}, {1}},false,{{1, 0, 0, 0}, {0, 1, 0, 0}, {0, 0, 1, 0}, {0, 0, 0, 1}}))))
v3 = isQuasiIsomorphism(augmentationMap res v2, Concentration => (0, 1)); exactly(v3, S);
--> (Boolean,true)
t0 = map(S^{0, -1}, S^{-1, -1, -1}, {{7*S_1 -11*S_2 -S_0, -S_1 +S_0, (-5_kk)*7*S_2 +S_0}, {-11*1_S, 1_S, 1_S}}); v4 = Ext^1(v2, (inducedMap(coker t0, target t0))); roughly(v4, S);
--> (Matrix,(0,({0},true,(0,0,0),,)))
v5 = apply(v1_*, entries); exactly(v5, S);
--> (List,{(List,{(RingElement,0,1), (RingElement,0,0), (RingElement,0,0), (RingElement,0,0)}), (List,{(RingElement,0,0), (RingElement,0,1), (RingElement,0,0), (RingElement,0,0)}), (List,{(RingElement,0,0), (RingElement,0,0), (RingElement,0,1), (RingElement,0,0)}), (List,{(RingElement,0,0), (RingElement,0,0), (RingElement,0,0), (RingElement,0,1)})})
v6 = isQuasiIsomorphism(augmentationMap res v2); exactly(v6, S);
--> (Boolean,true)
v7 = ascii ascii "Ba"; exactly(v7, S);
--> (String,Ba)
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
S = kk[u_0..u_1];
R = S / (-S_1^2);
v0 = numcols Ext^2((OO_(Proj S)^{(-1)}), (sheaf (matrix {{S_1 +S_0, 7*S_1^2}}))); exactly(v0, S);
--> (ZZ,0)
v1 = true xor true; exactly(v1, R);
--> (Boolean,false)
v2 = (setRandomSeed "a"; random 5 < 10); exactly(v2, S);
--> (Boolean,true)
t0 = ideal(((3/2)*S_1), (-S_0*S_1 +S_1^2 +S_0^2)); v3 = entries gens gb(ideal t0_*, DegreeLimit => 1); exactly(v3, S);
--> (List,{(List,{(RingElement,0,u_1)})})
v4 = instance((map(S^{-1, 0}, S^{-1, -1, -2}, {{-11*1_S, -1_S, -S_1 -S_0}, {-S_1 -11*S_0, S_1 +S_0, S_0^2 -S_1^2}})), Matrix); exactly(v4, S);
--> (Boolean,true)
v5 = OO_(Proj R)^{1}; exactly(v5, R);
--> (CoherentSheaf,(0,new ProjectiveHilbertPolynomial from {0 => 2}))
v6 = if v2 then v0 else (2^70); exactly(v6, R);
--> (ZZ,0)
v7 = (set {2, 1, 3}) / abs; exactly(v7, R);
--> (Set,{1, 2, 3})
v8 = lift(v6, ZZ); exactly(v8, S);
--> (ZZ,0)
v9 = ascii ascii ""; exactly(v9, kk);
--> (String,)
-- seed 150
kk = GF(3, 2, Variable => e); T = kk[p, o, r];
S = kk[Variables => 3, VariableBaseName => u];
t0 = map(S^{0, 0}, S^{-2}, {{(kk_0)*S_0*S_2 +S_1^2}, {7*S_1^2 -S_0*S_1}}); v0 = t0 =!= 2 * t0; exactly(v0, S);
--> (Boolean,true)
v1 = unique ({{1, 2}, {3, 4}}); exactly(v1, ZZ);
--> (List,{(List,{(ZZ,1), (ZZ,2)}), (List,{(ZZ,3), (ZZ,4)})})
v2 = chainComplex {(map(S^{0, -1}, S^{-2, -2, -1}, {{-S_1^2 +S_0*S_2, 7*S_1*S_2 +S_0*S_2, S_2}, {-S_0 +S_1, (1 - kk_0)*S_1 -S_2, 1_S}}))}; exactly(v2, S);
--> (Complex,(0,{(0,1+T,0), (1,T+2*T^2,1-2*T^2+T^4)}))
v3 = toString v0; exactly(v3, S);
--> (String,true)
v4 = complex(v2); exactly(v4, S);
--> (Complex,(0,{(0,1+T,0), (1,T+2*T^2,1-2*T^2+T^4)}))
v5 = regularity v4; exactly(v5, S);
--> (ZZ,1)
v6 = isModule ((S_0 +7*S_1) - 1); exactly(v6, S);
--> (Boolean,false)
v7 = min v4; exactly(v7, S);
--> (ZZ,0)
v8 = v3 _ 0; exactly(v8, ZZ);
--> (String,t)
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
S = kk[u_0..u_1];
R = S / ((kk_0)*S_0*S_1 +7*S_1^2);
Q = R / ((kk_0)*7*R_0*R_1^2 -R_0^2*R_1);
v0 = Ext^2((Q^1 / (ideal((7*Q_0 +Q_1), (Q_0^2 -11*Q_1^2)))), Q); roughly(v0, Q);
--> (Module,(0,(0,)))
v1 = ker map(Q, T, {-Q_0^2, Q_0^2 -11*Q_1^2 -Q_0*Q_1, -Q_1^2 -11*Q_0^2}); roughly(v1, T);
--> (Ideal,(0,({p+a*o+(a+1)*r, o*r+r^2, o^2+r^2},)))
v2 = gens gb v1; roughly(v2, T);
--> (Matrix,(0,({0},true,(1,T+2*T^2,1-T-2*T^2+3*T^3-T^4),,)))
v3 = transpose v2; roughly(v3, T);
--> (Matrix,(0,({0},true,(2*T^(-2)+T^(-1),1,2*T^(-2)+T^(-1)-1),,)))
v4 = (-11*T_0) * v2; roughly(v4, T);
--> (Matrix,(0,({1},true,(1,T+2*T^2,1-T^2-2*T^3+3*T^4-T^5),,)))
v5 = Hom((complex {(matrix {{-11*Q_0*Q_1 -Q_0^2}})}), v0); roughly(v5, Q);
--> (Complex,(0,{}))
v6 = HH^(-2) v5; roughly(v6, Q);
--> (Module,(0,(0,)))
-- seed 153
kk = ZZ/101; T = kk[p, o, r];
S = kk[x, y, z, Degrees => {{1, 1}, {1, 0}, {1, 2}}];
v0 = pack({3, 0}, 1); exactly(v0, S);
--> (List,{(List,{(ZZ,3)}), (List,{(ZZ,0)})})
v1 = toString v0; exactly(v1, S);
--> (String,{{3}, {0}})
v2 = minus (-35); exactly(v2, kk);
--> (ZZ,35)
v3 = (fresh := method(Dispatch => Thing, TypicalValue => ZZ); fresh Sequence := u -> #u; fresh toSequence {0, -1, 0, 5}); exactly(v3, kk);
--> (ZZ,4)
v4 = replace(-1, (-1), {1, 1, 2, 2}); exactly(v4, S);
--> (List,{(ZZ,1), (ZZ,1), (ZZ,2), (ZZ,-1)})
v5 = sub(v2, kk); exactly(v5, S);
--> (RingElement,3,35)
v6 = ((i -> i + 1) @@ (i -> (-1) * i)) v2; exactly(v6, S);
--> (ZZ,-34)
v7 = powermod(v6, 2, 7); exactly(v7, S);
--> (ZZ,1)
v8 = insert(-1, v7, {4}); exactly(v8, S);
--> (List,{(ZZ,4), (ZZ,1)})
-- seed 154
kk = QQ; T = kk[p, o, r];
S = kk[x, y, z, w, Degrees => {{1, 0}, {1, 0}, {0, 1}, {0, 1}}];
R = S / (-11*S_0*S_2^2);
v0 = ideal((ideal((R_1 +7*R_0))), (R_1*R_2 -R_1*R_3)); exactly(v0, R);
--> (Ideal,(0,({x+(1/7)*y, y*z-y*w, y*w^2},({7*x+y, y*z-y*w},{{1, 0}, {1, 1}}))))
v1 = instance(v0, Ring); exactly(v1, R);
--> (Boolean,false)
v2 = v0 != 1; exactly(v2, R);
--> (Boolean,true)
v3 = selectInSubring(1, gens gb (ideal((7*R_3^2 -R_2*R_3), (R_3 +7*R_2)))); exactly(v3, R);
--> (Matrix,(0,({0, 0},true,(1-T_0*T_1^2,0,1-T_0*T_1^2),({{0, 0}},{},true,true),{{}})))
v6 = isFreeModule (coker (map(S^{{0, 0}, {0, 0}}, S^{{0, -1}}, {{-S_2 +S_3}, {S_2 +S_3}}))); exactly(v6, S);
--> (Boolean,false)
