-- seed 51
kk = QQ; T = kk[p, o, r];
S = kk[x, y, z];
R = S / (-S_0*S_1^2 +7*S_0*S_2^2);
v0 = (-11*S_2^2 +S_0*S_2) * ((map(S^{0, -1}, S^{-2}, {{-S_2^2 -11*S_0*S_2}, {S_1 -S_0}}))_0); exactly(v0, S);
--> (Vector,0,{-11*x^2*z^2+120*x*z^3+11*z^4, -x^2*z+x*y*z+11*x*z^2-11*y*z^2})
v1 = v0 == v0 + v0; exactly(v1, S);
--> (Boolean,false)
v2 = sum({1, 1, 2, 2}, i -> i + 1); exactly(v2, R);
--> (ZZ,10)
v3 = ker (matrix(kk, {{-1, 2}})); roughly(v3, kk);
--> (Module,(0,(1,)))
v4 = v0 + 2 * v0; exactly(v4, S);
--> (Vector,0,{-33*x^2*z^2+360*x*z^3+33*z^4, -3*x^2*z+3*x*y*z+33*x*z^2-33*y*z^2})
v5 = (coker (matrix(kk, {{-1, 1}}))) ++ v3; roughly(v5, kk);
--> (Module,(0,(1,)))
v6 = prune v5; roughly(v6, kk);
--> (Module,(0,(1,)))
-- seed 52
kk = ZZ/2; T = kk[p, o, r];
S = kk(monoid[x, y, z, w, Degrees => {{1, 0}, {-1, 1}, {1, 0}, {0, 1}}]);
t0 = map(T^{-1, 0}, T^{-1, -1, -2}, {{1_T, 1_T, T_1 +T_2}, {T_0 +T_1 +T_2, 7*T_1 +T_2 -11*T_0, T_0^2 +T_0*T_1}}); v0 = complex({(inducedMap(coker t0, target t0))}, Base => 2); exactly(v0, T);
--> (Complex,(0,{(2,1-T^2,0), (3,1+T,0)}))
v1 = complex(v0, Base => (-1)); exactly(v1, T);
--> (Complex,(0,{(-1,1-T^2,0), (0,1+T,0)}))
v2 = Hom(v0, v1); roughly(v2, T);
--> (Complex,(0,{(-4,T^(-1)+1-T-T^2,0), (-3,T^(-1)+3+T-T^2,0)}))
v4 = for i from (-1) to 0 list (if i == 2 then break; i); exactly(v4, S);
--> (List,{(ZZ,-1), (ZZ,0)})
v5 = same v4; exactly(v5, kk);
--> (Boolean,false)
v6 = (coker (matrix {{T_2 +7*T_0, T_2 -11*T_0}})) ** v1; roughly(v6, T);
--> (Complex,(0,{(-1,1-T-T^2+T^3,0), (0,1-T^2,0)}))
v7 = prune v6; roughly(v7, T);
--> (Complex,(0,{(-1,1-T-T^2+T^3,0), (0,1-T^2,0)}))
-- seed 53
kk = ZZ/32003; T = kk[p, o, r];
S = kk[x, y, z, MonomialOrder => {Weights => {1, 1, 1}, RevLex}];
R = S / ((1_kk)*S_1^2 +7*S_1*S_2);
Q = R / (-R_0^2*R_1 +7*R_0*R_1*R_2);
v0 = (map(S^{0, -1}, S^{-2, -1}, {{-11*S_2^2, -S_1}, {-S_2 -S_0, -1_S}}))_{-1, 0}; exactly(v0, S);
--> (Matrix,(0,({0},true,(1+T,T+T^2,1-T^2),({{0}, {1}},{{1}, {2}},true,true),{{-y, -11*z^2}, {-1, -z-x}})))
v1 = isWellDefined v0; exactly(v1, S);
--> (Boolean,true)
v2 = genera (Proj S); exactly(v2, S);
--> (List,{(ZZ,0), (ZZ,0), (ZZ,0)})
v3 = v0 != v0; exactly(v3, S);
--> (Boolean,false)
v4 = toString ancestors class (coker (map(R^{0, 0}, R^{-1, -1, -2}, {{-R_2 +R_0 +7*R_1, 7*R_1 -11*R_0 +R_2, R_0^2 -11*R_1^2 -R_1*R_2}, {7*R_2 -R_0, -R_0, 7*R_0*R_2 -11*R_1*R_2 +R_0^2}}))); exactly(v4, R);
--> (String,{Module, ImmutableType, HashTable, Thing})
v5 = toString v3; exactly(v5, S);
--> (String,false)
v6 = isSurjective v0; exactly(v6, S);
--> (Boolean,false)
-- seed 54
kk = toField(ZZ/3[e]/(e^2 + 1)); T = kk[p, o, r];
S = kk[x, y, z, Degrees => {1, 2, 3}];
R = S / (-S_0*S_2^2 -11*S_1^2*S_2);
v0 = isIsomorphism (matrix {{(1 - kk_0)*7*R_0^3*R_1}}); exactly(v0, R);
--> (Boolean,false)
v1 = try (assert v0; 1) else 0; exactly(v1, R);
--> (ZZ,0)
v2 = v1 + 2; exactly(v2, kk);
--> (ZZ,2)
v3 = identity v1; exactly(v3, S);
--> (ZZ,0)
v4 = binomial(v3, 2); exactly(v4, R);
--> (ZZ,0)
v5 = v4 // 3; exactly(v5, kk);
--> (ZZ,0)
v6 = (map(R^{0, -1}, R^{-6}, {{R_0^3*R_2 +R_0*R_1*R_2 +R_0^2*R_1^2}, {-R_1*R_2}})) ++ (map(R^{-2, -2}, R^{-1, -5}, {{0_R, -R_0^3 +R_2}, {0_R, (kk_0)*7*R_0^3 +R_0*R_1}})); exactly(v6, R);
--> (Matrix,(0,({0},true,(1+T+2*T^2-T^7-T^8-2*T^9,T+T^5+T^6-T^8-T^12-T^13,1+T+2*T^2-T^5-T^6-T^7-T^8-2*T^9+T^12+T^13),({{0}, {1}, {2}, {2}},{{6}, {1}, {5}},true,true),{{x^2*y^2+x^3*z+x*y*z, 0, 0}, {-y*z, 0, 0}, {0, 0, -x^3+z}, {0, 0, e*x^3+x*y}})))
-- seed 55
kk = QQ; T = kk[p, o, r];
S = kk[Variables => 2, VariableBaseName => u, Degrees => {1, 2}];
v0 = (-35) >= infinity; exactly(v0, S);
--> (Boolean,false)
v1 = not v0; exactly(v1, S);
--> (Boolean,true)
v2 = true or v0; exactly(v2, S);
--> (Boolean,true)
v3 = v1 and v0; exactly(v3, S);
--> (Boolean,false)
v4 = if v3 then (-35) else 0; exactly(v4, S);
--> (ZZ,0)
v5 = try (assert v3; 1) else 0; exactly(v5, S);
--> (ZZ,0)
v6 = (assert(v4 == v4); v4); exactly(v6, S);
--> (ZZ,0)
v7 = v4 === v6; exactly(v7, T);
--> (Boolean,true)
v8 = v7 xor true; exactly(v8, S);
--> (Boolean,false)
v9 = if v7 then (2^70) else v5; exactly(v9, S);
--> (ZZ,1180591620717411303424)
-- seed 56
kk = GF(3, 2, Variable => e); T = kk[p, o, r];
S = kk[x, y, z, MonomialOrder => {1, 2}];
v0 = freeResolution(prune (coker (map(S^{0, 0}, S^{-2, -2}, {{-S_0*S_1 +S_1*S_2, -11*S_0^2 +S_2^2}, {S_1*S_2 -S_0^2, -S_2^2 +S_0^2}})))); roughly(v0, S);
--> (Complex,(0,{(0,2,0), (1,2*T^2,2-2*T^2)}))
v1 = complex(v0); roughly(v1, S);
--> (Complex,(0,{(0,2,0), (1,2*T^2,2-2*T^2)}))
v2 = regularity v1; exactly(v2, S);
--> (ZZ,1)
v3 = length v1; roughly(v3, S);
--> (ZZ,1)
v4 = regularity v1; exactly(v4, S);
--> (ZZ,1)
v5 = poincare v0; exactly(v5, S);
--> (RingElement,,2-2*T^2)
v6 = v1 ** (coker (matrix {{-S_2}})); roughly(v6, S);
--> (Complex,(0,{(0,2-2*T,0), (1,2*T^2-2*T^3,2-2*T-2*T^2+2*T^3)}))
v7 = length v6; roughly(v7, S);
--> (ZZ,1)
v8 = -v5; exactly(v8, S);
--> (RingElement,,-2+2*T^2)
-- seed 57
kk = QQ; T = kk[p, o, r];
S = kk[x, y, z, w];
t0 = {0, -1, 0, 5}; v0 = any(t0, reverse t0, (i, j) -> i <= j); exactly(v0, kk);
--> (Boolean,true)
t0 = map(S^{-1, 0}, S^{-1, -1, -2}, {{-1_S, -11*1_S, S_0 +7*S_2}, {S_0, -S_3 -S_1 +S_2, S_1^2 +7*S_0^2}}); v1 = map(target t0, numcols t0, entries t0); exactly(v1, S);
--> (Matrix,(0,({0},true,(1+T,2*T+T^2,1-T-T^2+T^3),({{1}, {0}},{{1}, {1}, {2}},true,true),{{-1, -11, x+7*z}, {x, -y+z-w, 7*x^2+y^2}})))
v2 = v1 - 2 * v1; exactly(v2, S);
--> (Matrix,(0,({0},true,(1+T,2*T+T^2,1-T-T^2+T^3),({{1}, {0}},{{1}, {1}, {2}},true,true),{{1, 11, -x-7*z}, {-x, y-z+w, -7*x^2-y^2}})))
v3 = numcols v1; exactly(v3, S);
--> (ZZ,3)
v4 = v1_-1; exactly(v4, S);
--> (Vector,0,{x+7*z, 7*x^2+y^2})
v5 = (S_2 +7*S_1) * v4; exactly(v5, S);
--> (Vector,0,{7*x*y+x*z+49*y*z+7*z^2, 49*x^2*y+7*y^3+7*x^2*z+y^2*z})
v6 = numrows v1; exactly(v6, S);
--> (ZZ,2)
v7 = flatten entries v2; exactly(v7, S);
--> (List,{(RingElement,0,1), (RingElement,0,11), (RingElement,0,-x-7*z), (RingElement,0,-x), (RingElement,0,y-z+w), (RingElement,0,-7*x^2-y^2)})
v8 = unique v7; exactly(v8, S);
--> (List,{(RingElement,0,1), (RingElement,0,11), (RingElement,0,-x-7*z), (RingElement,0,-x), (RingElement,0,y-z+w), (RingElement,0,-7*x^2-y^2)})
v9 = reverse v7; exactly(v9, S);
--> (List,{(RingElement,0,-7*x^2-y^2), (RingElement,0,y-z+w), (RingElement,0,-x), (RingElement,0,-x-7*z), (RingElement,0,11), (RingElement,0,1)})
-- seed 58
kk = ZZ/32003; T = kk[p, o, r];
S = kk[Variables => 2, VariableBaseName => u];
v0 = (ideal(((-S_1 +7*S_0) + (S_0*S_1 -11*S_1^2)))) != 1; exactly(v0, S);
--> (Boolean,true)
v1 = eliminate((S_0), (ideal(((-11*S_1 +S_0) - 1), (S_0^2 +S_0*S_1)))); roughly(v1, S);
--> (Ideal,(0,({u_1^2-6061*u_1-11395},)))
v2 = sub(v1, (S_0) => 1); roughly(v2, S);
--> (Ideal,(0,({u_1^2-6061*u_1-11395},)))
v3 = (S_1^2) * (1 / (1_kk)); exactly(v3, S);
--> (RingElement,0,u_1^2)
v4 = v2 : (ideal(v3, ((S_1^2 +S_0^2) * (-11*S_1^2 +S_0^2 +S_0*S_1) + (S_0)))); roughly(v4, S);
--> (Ideal,(0,({u_1^2-6061*u_1-11395},)))
v7 = v4 != (ideal((S_1 +S_0), (-S_0*S_1 +S_0^2))); exactly(v7, S);
--> (Boolean,true)
-- seed 59
kk = QQ; T = kk[p, o, r];
S = kk[x, y, z, Degrees => {{1, 0}, {1, 0}, {0, 1}}];
R = S / (7*S_0*S_2 -S_1*S_2);
Q = R / (R_2^2);
v0 = sort degrees Hom((coker (map(S^{{-1, 0}, {0, 0}}, S^{{-2, 0}, {-1, -1}}, {{-11*S_0 +S_1, -S_2}, {-S_0*S_1 +S_1^2, S_1*S_2 -S_0*S_2}}))), (S^1 / (ideal((-S_1*S_2 -S_0*S_2), (S_2), (S_1*S_1*S_2))))); exactly(v0, S);
--> (List,{(List,{(ZZ,1), (ZZ,0)})})
v1 = entries((map(Q^{{0, 0}, {0, 0}}, Q^{{-1, -1}, {-1, -1}}, {{Q_1*Q_2, -Q_1*Q_2}, {-Q_0*Q_2 +Q_1*Q_2, Q_1*Q_2 +Q_0*Q_2}})) ++ (7*Q_1)); exactly(v1, Q);
--> (List,{(List,{(RingElement,0,y*z), (RingElement,0,-y*z), (RingElement,0,0)}), (List,{(RingElement,0,(6/7)*y*z), (RingElement,0,(8/7)*y*z), (RingElement,0,0)}), (List,{(RingElement,0,0), (RingElement,0,0), (RingElement,0,7*y)})})
v2 = (R_2); exactly(v2, R);
--> (RingElement,0,z)
v3 = entries(v2 ++ (-R_2)); exactly(v3, R);
--> (List,{(List,{(RingElement,0,z), (RingElement,0,0)}), (List,{(RingElement,0,0), (RingElement,0,-z)})})
v4 = isMember(v2, (ideal((-11*R_2)))); exactly(v4, R);
--> (Boolean,true)
v5 = part({1, 1}, v2); exactly(v5, R);
--> (RingElement,0,0)
v6 = (ideal((S_0 -11*S_1), (S_0*S_1 +S_1^2))) : (ideal((-S_1*S_2), (7*S_0*S_1))); roughly(v6, S);
--> (Ideal,(0,({y, x},)))
v7 = (ideal((S_1*S_2))) == module v6; exactly(v7, S);
--> (Boolean,false)
v8 = v4 or v7; exactly(v8, Q);
--> (Boolean,true)
-- seed 60
kk = ZZ/2; T = kk[p, o, r];
S = kk[x, y, z, DegreeGroup => ZZ^1 ++ coker matrix {{2}}, Degrees => {{1, 0}, {2, 1}, {1, 0}}];
residues = d -> {d#0, d#1 % 2}; measure = seriesByCharacter;
v0 = (S_1) * ((1_kk)*S_1); exactlyByDegrees(v0, S);
--> (RingElement,(true,{4, 0}))
t0 = -S_0^2 +S_2^2; v1 = isHomogeneous(v0 + t0); exactlyByDegrees(v1, S);
--> (Boolean,(Boolean,false))
v2 = v0 ^ 1; exactlyByDegrees(v2, S);
--> (RingElement,(true,{4, 0}))
v3 = v0 ^ 2; exactlyByDegrees(v3, S);
--> (RingElement,(true,{8, 0}))
v4 = v0 * v3; exactlyByDegrees(v4, S);
--> (RingElement,(true,{12, 0}))
v5 = v3 * v4; exactlyByDegrees(v5, S);
--> (RingElement,(true,{20, 0}))
v6 = v5 * v2; exactlyByDegrees(v6, S);
--> (RingElement,(true,{24, 0}))
-- seed 61
kk = ZZ/101; T = kk[p, o, r];
S = kk[u_0..u_2, Degrees => {1, 1, 2}];
v0 = ideal(((-11*S_1 +S_0) * (-S_0^2 +S_1^2) + (S_2)), ((-7_kk)*S_2 -S_0*S_1)); exactly(v0, S);
--> (Ideal,(0,({u_0*u_1+7*u_2, u_0^3+11*u_1^3-24*u_0*u_2+7*u_1*u_2-u_2, u_1^4-19*u_0^2*u_2+19*u_1^2*u_2-49*u_2^2-46*u_1*u_2},({-u_0^3+11*u_0^2*u_1+u_0*u_1^2-11*u_1^3+u_2, -u_0*u_1-7*u_2},{{3}, {2}}))))
v1 = isHomogeneous v0; exactly(v1, S);
--> (Boolean,false)
v2 = leadTerm v0; exactly(v2, S);
--> (Ideal,(0,({u_0*u_1, u_0^3, u_1^4},({u_0*u_1, u_0^3, u_1^4},{{2}, {3}, {4}}))))
v3 = (ideal(((7*S_0 +S_1) - 1), ((-11*S_0^3 +S_0*S_2) * (S_0^3) + (S_0)))) + v0; exactly(v3, S);
--> (Ideal,(0,({1},({7*u_0+u_1-1, -11*u_0^6+u_0^4*u_2+u_0, -u_0^3+11*u_0^2*u_1+u_0*u_1^2-11*u_1^3+u_2, -u_0*u_1-7*u_2},{{1}, {6}, {3}, {2}}))))
v4 = sub(v2, (S_1) => 1); exactly(v4, S);
--> (Ideal,(0,({1},({u_0, u_0^3, 1},{{1}, {3}, {0}}))))
v5 = numgens v3; exactly(v5, S);
--> (ZZ,4)
v6 = saturate(v0, v2); roughly(v6, S);
--> (Ideal,(0,({u_0*u_1+7*u_2, u_0^3+11*u_1^3-24*u_0*u_2+7*u_1*u_2-u_2, u_1^4-19*u_0^2*u_2+19*u_1^2*u_2-49*u_2^2-46*u_1*u_2},)))
-- seed 62
kk = toField(ZZ/3[e]/(e^2 + 1)); T = kk[p, o, r];
X = hirzebruchSurface(0, CoefficientRing => kk); S = ring X;
R = S / (7*S_2*S_3^2 +S_1^2*S_2);
v0 = toString ({{1, 2}, {3, 4}}); exactly(v0, R);
--> (String,{{1, 2}, {3, 4}})
v1 = (matrix {{S_1 -11*S_3, S_3 +S_1}, {(kk_0)*S_3, -S_1}}) - 1; exactly(v1, S);
--> (Matrix,(0,({0, 0},false,,({{0, 0}, {0, 0}},{{0, 1}, {0, 1}},true,true),{{x_1+x_3-1, x_1+x_3}, {e*x_3, -x_1-1}})))
v2 = R^1; exactly(v2, R);
--> (Module,(0,(1-T_0*T_1^2,({{0, 0}},true,{{1}}))))
v3 = v2 : super v2; roughly(v3, R);
--> (Ideal,(0,({1},)))
v4 = res(prune v2, LengthLimit => 1 + 1); roughly(v4, R);
--> (Complex,(0,{(0,1-T_0*T_1^2,0)}))
v5 = v2 ** R^{{0, 0}}; exactly(v5, R);
--> (Module,(0,(1-T_0*T_1^2,({{0, 0}},true,{{1}}))))
v6 = directSum(v5, (coker (matrix {{7*R_0*R_1 +R_1*R_2, 7*R_3 -R_1, (1 - kk_0)*R_1 +R_3}}))); exactly(v6, R);
--> (Module,(0,(2-2*T_1+T_1^2-T_0*T_1^2,({{0, 0}, {0, 0}},false,{{1, 0}, {0, 1}}))))
-- seed 63
kk = ZZ/101; T = kk[p, o, r];
S = kk[x, y, z, Degrees => {1, 2, 3}];
t0 = matrix {{-T_1*T_2 -T_0*T_1, (-7_kk)*T_1 +T_2}}; v0 = reshape(T^1, dual target t0 ** source t0, t0); exactly(v0, T);
--> (Matrix,(0,({0},true,(1,T+T^2,1-T-T^2+T^3),({{0}},{{2}, {1}},true,true),{{-p*o-o*r, -7*o+r}})))
v1 = v0_(-1, 0); exactly(v1, T);
--> (RingElement,0,-p*o-o*r)
v2 = image gens gb v0; roughly(v2, T);
--> (Module,(0,(T+T^2-T^3,)))
v3 = v2 : super v2; roughly(v3, T);
--> (Ideal,(0,({o-29*r, p*r+r^2},)))
v4 = topComponents v3; roughly(v4, T);
--> (Ideal,(0,({o-29*r, p*r+r^2},)))
v5 = minimalBetti(v3); exactly(v5, T);
--> (BettiTally,{{{0, {0}, 0}, 1}, {{1, {1}, 1}, 1}, {{1, {2}, 2}, 1}, {{2, {3}, 3}, 1}})
v6 = instance(v3, Ring); exactly(v6, T);
--> (Boolean,false)
v7 = inducedMap(T^1 / (v3 + (T_1^2)), T^1 / v3); roughly(v7, T);
--> (Matrix,(0,({0},true,(1-T-2*T^2+3*T^3-T^4,1-T-T^2+T^3,0),,)))
-- seed 64
kk = ZZ/101; T = kk[p, o, r];
S = kk[u_0..u_2, MonomialOrder => {Weights => {0, 1, 2}}];
t0 = image (matrix {{-S_2 +S_0}}); v0 = t0 + (ideal((-S_2 -S_1 +S_0), (S_2^2))) * super t0; exactly(v0, S);
--> (Module,(0,(2*T-2*T^3+T^4,({{1}, {1}, {2}},false,{{-u_2+u_0, -u_2-u_1+u_0, u_2^2}}))))
v1 = isQuasiIsomorphism(augmentationMap res v0); exactly(v1, S);
--> (Boolean,true)
t0 = ideal((S_0^2 -S_1*S_2)); t1 = coker (map(S^{0, -1}, S^{-1, -1}, {{-11*S_0 -S_1, (-7_kk)*7*S_2 -S_1 +7*S_0}, {-1_S, -11*1_S}})); v2 = depth (t0, t1); exactly(v2, S);
--> (ZZ,1)
v3 = isQuasiIsomorphism(augmentationMap res v0); exactly(v3, S);
--> (Boolean,true)
v4 = isMember(((S_2 +S_1 -S_0) + (7*S_0*S_2)), (ideal((7*S_2), (S_1)))); exactly(v4, S);
--> (Boolean,false)
v5 = isQuasiIsomorphism(augmentationMap res v0); exactly(v5, S);
--> (Boolean,true)
v6 = entries homomorphism' id_(OO_(Proj S)^1); exactly(v6, S);
--> (List,{(List,{(RingElement,3,1)})})
v7 = isQuasiIsomorphism(augmentationMap res v0); exactly(v7, S);
--> (Boolean,true)
-- seed 65
kk = ZZ/5; T = kk[p, o, r];
S = kk[x, y, z, DegreeGroup => ZZ^1 ++ coker matrix {{5}}, Degrees => {{1, 3}, {2, 4}, {2, 4}}];
residues = d -> {d#0, d#1 % 5}; measure = seriesByCharacter;
v0 = syz (matrix {{-S_0*S_1 +S_0*S_2, -S_1 +S_2, S_0}}); roughlyByDegrees(v0, S);
--> (Matrix,(true,{0, 0},{{{1, 3}, 1}, {{2, 4}, 1}, {{3, 2}, -1}},))
v1 = (map(S^{{0, 0}, {0, 0}}, S^{{-4, -8}}, {{S_1^2 +S_1*S_2 -S_2^2}, {(-7_kk)*S_1^2 +7*S_2^2}})) ++ v0; roughlyByDegrees(v1, S);
--> (Matrix,(true,{0, 0},{{{0, 0}, 2}, {{1, 3}, 1}, {{2, 4}, 1}, {{3, 2}, -1}, {{4, 3}, -1}},))
v3 = ker v0; roughlyByDegrees(v3, S);
--> (Module,(true,{},))
v4 = v3 == 0; exactlyByDegrees(v4, S);
--> (Boolean,(Boolean,true))
v5 = image v1; roughlyByDegrees(v5, S);
--> (Module,(true,{{{3, 2}, 2}, {{4, 3}, 1}},))
v6 = res prune v5; roughlyByDegrees(v6, S);
--> (Complex,(true,{(0,{{3, 2}, {3, 2}, {4, 3}},{})}))
v7 = (-35) * ((map(T^{0, 0}, T^{-2, -1}, {{-11*T_1*T_2 -T_1^2, 7*T_0 +T_1}, {T_1^2 -T_1*T_2 -T_0*T_1, T_0 +T_1 +7*T_2}}))_0); exactly(v7, T);
--> (Vector,0,{0, 0})
v8 = ideal(((1_kk)*S_1^2), (-11*S_0^2)); exactlyByDegrees(v8, S);
--> (Ideal,(true,{{{0, 0}, 1}, {{2, 1}, -1}, {{4, 3}, -1}, {{6, 4}, 1}}))
-- seed 66
kk = QQ; T = kk[p, o, r];
S = kk[x, y, z, w, Degrees => {{1, 0}, {-1, 1}, {1, 0}, {0, 1}}];
R = S / ((-5_kk)*S_1*S_2^2 -11*S_0*S_1*S_2 +7*S_0*S_3);
v0 = R; exactly(v0, R);
--> (QuotientRing,(true,0,({x, y, z, w},{{1, 0}, {-1, 1}, {1, 0}, {0, 1}},1-T_0*T_1)))
t0 = map(S^{{0, -1}, {0, 0}}, S^{{-1, -1}, {1, -1}}, {{-11*S_0 -S_2, 0_S}, {(3/2)*S_0*S_1*S_2, -S_1}}); v1 = reshape(target t0, source t0, t0); exactly(v1, S);
--> (Matrix,(0,({0, 0},true,(1+T_1,T_0^(-1)*T_1+T_0*T_1,1-T_0^(-1)*T_1+T_1-T_0*T_1),({{0, 1}, {0, 0}},{{1, 1}, {-1, 1}},true,true),{{-11*x-z, 0}, {(3/2)*x*y*z, -y}})))
v2 = directSum((map(S^{{0, 0}, {0, 0}}, S^{{0, -2}, {2, -2}}, {{7*S_1^2*S_2^2 +S_3^2 +S_1*S_2*S_3, -11*S_1^2}, {-S_3^2, -11*S_1^2}})), v1); exactly(v2, S);
--> (Matrix,(0,({0, 0},true,(3+T_1,T_0^(-1)*T_1+T_0^(-2)*T_1^2+T_0*T_1+T_1^2,3-T_0^(-1)*T_1+T_1-T_0^(-2)*T_1^2-T_0*T_1-T_1^2),({{0, 0}, {0, 0}, {0, 1}, {0, 0}},{{0, 2}, {-2, 2}, {1, 1}, {-1, 1}},true,true),{{7*y^2*z^2+y*z*w+w^2, -11*y^2, 0, 0}, {-w^2, -11*y^2, 0, 0}, {0, 0, -11*x-z, 0}, {0, 0, (3/2)*x*y*z, -y}})))
v3 = Tor_3(v2, (coker v1)); roughly(v3, S);
--> (Matrix,(0,({0, 0},true,(0,0,0),,)))
v4 = Tor_1(v3, (S^1 / (ideal((-11*S_1), ((3/2)*S_0^2 -11*S_2^2))))); roughly(v4, S);
--> (Matrix,(0,({0, 0},true,(0,0,0),,)))
v5 = isIsomorphism v4; exactly(v5, S);
--> (Boolean,true)
v6 = (-S_3 +7*S_0*S_1) * v4; roughly(v6, S);
--> (Matrix,(0,({0, 1},true,(0,0,0),,)))
v7 = image v6; roughly(v7, S);
--> (Module,(0,(0,)))
-- seed 67
kk = QQ; T = kk[p, o, r];
S = kk[x, y, z, Degrees => {{1, 0, 0}, {0, 1, 0}, {0, 0, 1}}];
v0 = complex S; exactly(v0, S);
--> (Complex,(0,{(0,1,0)}))
v1 = v0 ** (complex {(matrix {{S_2, S_2, -11*S_2^2}})}); roughly(v1, S);
--> (Complex,(0,{(0,1,0), (1,2*T_2+T_2^2,1-T_2)}))
v2 = v0_0; exactly(v2, S);
--> (Module,(0,(1,({{0, 0, 0}},true,{{1}}))))
v3 = toString class v2; exactly(v3, S);
--> (String,Module)
v4 = isQuasiIsomorphism(augmentationMap res v2); exactly(v4, S);
--> (Boolean,true)
v5 = v1 == v1[1]; exactly(v5, S);
--> (Boolean,false)
v6 = even (-1); exactly(v6, S);
--> (Boolean,false)
v7 = (set {2, 1, 3}) / abs; exactly(v7, kk);
--> (Set,{1, 2, 3})
-- seed 68
kk = ZZ/2147483647; T = kk[p, o, r];
S = kk[Variables => 3, VariableBaseName => u, MonomialOrder => Lex];
v0 = isWellDefined map(S^1 / (ideal((S_2 -11*S_1 -S_0), (7*S_1 +7*S_0 -S_2))), S^1 / (ideal((-S_0*S_2))), {{1}}); exactly(v0, S);
--> (Boolean,false)
v1 = isRing (((-7_kk)*7*S_1 -11*S_2) * (S_0^2) + (S_1)); exactly(v1, S);
--> (Boolean,false)
v2 = entries matrix ((matrix(kk, {{6, 2, 2}, {6, -1, -1}}))_0); exactly(v2, kk);
--> (List,{(List,{(RingElement,0,6)}), (List,{(RingElement,0,6)})})
v3 = "" < ""; exactly(v3, S);
--> (Boolean,false)
v4 = not v3; exactly(v4, S);
--> (Boolean,true)
v5 = true; exactly(v5, S);
--> (Boolean,true)
v6 = v3 == true; exactly(v6, S);
--> (Boolean,false)
v7 = false and v5; exactly(v7, S);
--> (Boolean,false)
v8 = not v6; exactly(v8, S);
--> (Boolean,true)
-- seed 69
kk = ZZ/32003; T = kk[p, o, r];
S = kk[x, y, z, w];
R = S / (-11*S_0^2*S_2 -S_0^3);
v0 = plus((2^70), 12, 2); exactly(v0, S);
--> (ZZ,1180591620717411303438)
t0 = sheaf (matrix {{7*S_3^2 +S_1*S_2 +S_2*S_3, 7*S_2^2 +7*S_0*S_2}}); v1 = (t0 \\ t0) * t0; roughly(v1, S);
--> (SheafMap,(new ProjectiveHilbertPolynomial from {1 => 2, 2 => -4, 3 => 2},new ProjectiveHilbertPolynomial from {3 => 1},new ProjectiveHilbertPolynomial from {0 => -4, 1 => 4}))
v2 = isInjective v1; exactly(v2, S);
--> (Boolean,false)
v3 = plus(v0, (-35), (-2)); exactly(v3, S);
--> (ZZ,1180591620717411303401)
v4 = copy {3, 0}; exactly(v4, S);
--> (List,{(ZZ,3), (ZZ,0)})
v5 = ((i -> i + 1) @@ (i -> 1 * i)) v0; exactly(v5, S);
--> (ZZ,1180591620717411303439)
v6 = isPrime(v5 % 1000); exactly(v6, R);
--> (Boolean,true)
v7 = toString v6; exactly(v7, R);
--> (String,true)
v8 = v2 or true; exactly(v8, S);
--> (Boolean,true)
v9 = (fresh := new Type of HashTable; apply({HashTable, BasicList, fresh}, u -> instance(new fresh from {1 => v5}, u))); exactly(v9, ZZ);
--> (List,{(Boolean,true), (Boolean,false), (Boolean,true)})
-- seed 70
kk = toField(ZZ/3[e]/(e^2 + 1)); T = kk[p, o, r];
S = kk[x, y, z, w, Degrees => {{1, 0}, {1, 0}, {0, 1}, {0, 1}}];
v0 = isIdeal module (ideal((S_1*S_3))); exactly(v0, S);
--> (Boolean,true)
v1 = entries diagonalMatrix (matrix {{S_1 -S_0, -11*S_3, -S_2}}); exactly(v1, S);
--> (List,{(List,{(RingElement,0,-x+y), (RingElement,0,0), (RingElement,0,0)}), (List,{(RingElement,0,0), (RingElement,0,w), (RingElement,0,0)}), (List,{(RingElement,0,0), (RingElement,0,0), (RingElement,0,-z)})})
v2 = applyPairs({0, -1, 0, 5}, (k, n) -> k + n); exactly(v2, S);
--> (List,{(ZZ,0), (ZZ,0), (ZZ,2), (ZZ,8)})
v3 = toString (0/1); exactly(v3, T);
--> (String,0)
t0 = matrix {{(1 - kk_0)*7*S_0*S_2}}; t1 = matrix {{-S_0*S_3 +S_1*S_3}}; v4 = t0 % gb t1; exactly(v4, S);
--> (Matrix,(0,({0, 0},true,(1,T_0*T_1,1-T_0*T_1),({{0, 0}},{{1, 1}},true,true),{{(-e+1)*x*z}})))
v5 = all apply(v2, even); exactly(v5, S);
--> (Boolean,true)
v6 = if v5 then (-35) else 0; exactly(v6, S);
--> (ZZ,-35)
v7 = position(v2, reverse v2, (a, b) -> a > b); exactly(v7, ZZ);
--> (ZZ,2)
-- seed 71
kk = ZZ/3; T = kk[p, o, r];
S = kk[Variables => 3, VariableBaseName => u, Degrees => {1, 1, 2}];
v0 = toString {2, 1, 3}; exactly(v0, S);
--> (String,{2, 1, 3})
t0 = image (map(S^{-1, 0}, S^{-1}, {{1_S}, {-S_1}})); v1 = t0 : super t0; roughly(v1, S);
--> (Ideal,(0,({},)))
v2 = random(1, v1) % v1 == 0; exactly(v2, S);
--> (Boolean,true)
v3 = hilbertSeries(v1, Order => 0 + 1); roughly(v3, S);
--> (RingElement,,1)
t0 = image (map(S^{-2, 0}, S^{-2, -2}, {{7*1_S, -11*1_S}, {(1_kk)*S_0*S_1 +S_0^2 -11*S_1^2, -S_0^2 +S_2 +S_0*S_1}})); v4 = isSubset(v1 * super t0, t0); exactly(v4, S);
--> (Boolean,true)
t0 = coker (map(S^{-1, -1}, S^{-2, -3}, {{S_1 +S_0, -S_0^2 -S_0*S_1}, {-S_1 +S_0, -S_0*S_1 -S_0^2}})); v5 = t0 / (v1 * t0); roughly(v5, S);
--> (Module,(0,(2*T-T^2-T^3,)))
t0 = map(S^{0, -1}, S^{-2, -2}, {{(1_kk)*7*S_0^2 -S_2 -S_1^2, -S_2}, {7*S_1 +S_0, S_1 +S_0}}); v6 = Tor_2((inducedMap(coker t0, target t0)), v5); roughly(v6, S);
--> (Matrix,(0,({0},true,(0,0,0),,)))
-- seed 72
kk = QQ; T = kk[p, o, r];
S = kk[x, y, z];
R = S / ((3/2)*S_1*S_2 +7*S_0*S_2);
Q = R / (R_0^2*R_1);
t0 = sheaf (map(S^{-1, -1}, S^{-1, -2}, {{1_S, S_2 +S_1 -11*S_0}, {-1_S, 7*S_2 +S_0 +7*S_1}})); v0 = t0 - t0; exactly(v0, S);
--> (SheafMap,(new ProjectiveHilbertPolynomial from {0 => 1, 1 => -3, 2 => 2},new ProjectiveHilbertPolynomial from {1 => -2, 2 => 2},new ProjectiveHilbertPolynomial from {1 => -2, 2 => 2}))
v1 = (sheaf (matrix {{S_2 -S_1, -S_0 -S_1, S_2^2 -S_0*S_2}})) ** v0; roughly(v1, S);
--> (SheafMap,(new ProjectiveHilbertPolynomial from {0 => 17, 1 => -17, 2 => 6},new ProjectiveHilbertPolynomial from {1 => -2, 2 => 2},new ProjectiveHilbertPolynomial from {1 => -2, 2 => 2}))
v2 = dual v1; roughly(v2, S);
--> (SheafMap,(new ProjectiveHilbertPolynomial from {0 => 2, 1 => 2, 2 => 2},new ProjectiveHilbertPolynomial from {0 => 34, 1 => 17, 2 => 6},new ProjectiveHilbertPolynomial from {0 => 34, 1 => 17, 2 => 6}))
v3 = cokernel v1; roughly(v3, S);
--> (CoherentSheaf,(0,new ProjectiveHilbertPolynomial from {1 => -2, 2 => 2}))
v4 = apply(0..3, i -> hilbertFunction(i, HH^0(v3(LowerBound {-1})))); exactly(v4, S);
--> (Sequence,{(ZZ,0), (ZZ,2), (ZZ,6), (ZZ,12)})
v5 = isWellDefined v2; exactly(v5, S);
--> (Boolean,true)
v6 = variety Q; exactly(v6, Q);
--> (ProjectiveVariety,(0,new ProjectiveHilbertPolynomial from {0 => 6}))
v7 = cokernel v1; roughly(v7, S);
--> (CoherentSheaf,(0,new ProjectiveHilbertPolynomial from {1 => -2, 2 => 2}))
v8 = hilbertPolynomial v6; exactly(v8, Q);
--> (ProjectiveHilbertPolynomial,new ProjectiveHilbertPolynomial from {0 => 6})
v9 = degree v8; exactly(v9, Q);
--> (ZZ,6)
-- seed 73
kk = ZZ/2; T = kk[p, o, r];
S = kk[u_0..u_2];
R = S / (-S_2^2 -S_0*S_2 -S_1^2);
v0 = ambient (map(S^{0, 0}, S^{-1, -2}, {{-S_0 -S_2, (1_kk)*S_0^2}, {S_1 -11*S_0 +S_2, -11*S_2^2 +S_0*S_2 +7*S_0*S_1}})); exactly(v0, S);
--> (Matrix,(0,({0},true,(2,T+T^2,2-T-T^2),({{0}, {0}},{{1}, {2}},true,true),{{u_0+u_2, u_0^2}, {u_0+u_1+u_2, u_0*u_1+u_0*u_2+u_2^2}})))
v1 = vector v0_{0}; exactly(v1, S);
--> (Vector,0,{u_0+u_2, u_0+u_1+u_2})
v2 = subquotient(v0, v0_{0}); exactly(v2, S);
--> (Module,(0,(T^2,({{1}, {2}},false,{{u_0+u_2, u_0^2}, {u_0+u_1+u_2, u_0*u_1+u_0*u_2+u_2^2}}))))
v3 = v1 == 0; exactly(v3, S);
--> (Boolean,false)
v4 = source v0; exactly(v4, S);
--> (Module,(0,(T+T^2,({{1}, {2}},true,{{1, 0}, {0, 1}}))))
v5 = isQuasiIsomorphism(augmentationMap res v4, Concentration => (0, 1)); exactly(v5, S);
--> (Boolean,true)
v6 = dual v2; roughly(v6, S);
--> (Module,(0,(T^(-2),)))
v7 = v6 / (ideal((-S_2^2), (-S_1 -S_2 -S_0))); roughly(v7, S);
--> (Module,(0,(T^(-2)-T^(-1)-1+T,)))
v8 = isQuasiIsomorphism(augmentationMap res v7); exactly(v8, S);
--> (Boolean,true)
v9 = isQuasiIsomorphism(augmentationMap res v6); exactly(v9, S);
--> (Boolean,true)
-- seed 74
kk = GF(3, 2, Variable => e); T = kk[p, o, r];
S = kk[x, y, Degrees => {1, 2}];
v0 = -(poincare (T^1 / (ideal((-T_1 -T_2), (7*T_0*T_1 +T_2^2))))); exactly(v0, T);
--> (RingElement,,-1+T+T^2-T^3)
v1 = degree v0; exactly(v1, T);
--> (List,{(ZZ,3)})
v2 = size v0; exactly(v2, T);
--> (ZZ,4)
v3 = size v0; exactly(v3, T);
--> (ZZ,4)
v4 = (poincare (T^1 / (ideal(((1 - kk_0)*T_2 +T_1 +7*T_0), (-T_1*T_2))))) != v0; exactly(v4, T);
--> (Boolean,true)
v5 = sub(v0, apply(gens ring v0, u -> u => 2)); exactly(v5, T);
--> (ZZ,-3)
v6 = v0 != (poincare (T^1 / (ideal((-T_0^2 +T_2^2 -T_1^2), (-T_2 -11*T_1))))); exactly(v6, T);
--> (Boolean,true)
v7 = if v6 then (-35) else 0; exactly(v7, S);
--> (ZZ,-35)
v8 = v6 xor false; exactly(v8, S);
--> (Boolean,true)
-- seed 75
kk = ZZ/101; T = kk[p, o, r];
S = kk[x, y, z, MonomialOrder => {Weights => {0, 1, 2}}];
R = S / (7*S_0*S_2^2 -11*S_0^2*S_2);
Q = R / (R_1^3 +R_1^2*R_2 -R_0^3);
v0 = (-S_2^2 +7*S_1^2 +S_0*S_1) _ R; exactly(v0, R);
--> (RingElement,0,-z^2+7*y^2+x*y)
v1 = leadCoefficient v0; exactly(v1, R);
--> (RingElement,3,-1)
v2 = ideal((ideal((R_2 +R_1 +R_0), (-11*R_0 +R_1), (R_1*R_1))), v0); exactly(v2, R);
--> (Ideal,(0,({x^2, y-11*x, z+12*x},({z+y+x, y-11*x, y^2, -z^2+7*y^2+x*y},{{1}, {1}, {2}, {2}}))))
v3 = v1 * v0; exactly(v3, R);
--> (RingElement,0,z^2-7*y^2-x*y)
v4 = ((R_2 -R_0) - 1) % v2; exactly(v4, R);
--> (RingElement,0,-13*x-1)
v5 = v3 * (matrix {{-R_1 -R_0, R_2 -11*R_1 +R_0}, {-11*R_0 -R_2, R_1 +R_0 +7*R_2}}) + v3; exactly(v5, R);
--> (Matrix,(0,({2},false,,({{0}, {0}},{{1}, {1}},true,true),{{-y*z^2+z^2+7*y^3+8*x*y^2-16*x^2*z-7*y^2+x^2*y-x*y, z^3-11*y*z^2-7*y^2*z-24*y^3-x*y*z+4*x*y^2+16*x^2*z-x^2*y}, {-z^3+7*y^2*z+x*y*z-24*x*y^2+26*x^2*z+11*x^2*y, 7*z^3+y*z^2-49*y^2*z+z^2-7*y^3-7*x*y*z-8*x*y^2+16*x^2*z-7*y^2-x^2*y-x*y}})))
v6 = degree((R_1), v4); exactly(v6, R);
--> (ZZ,0)
v7 = leadMonomial v3; exactly(v7, R);
--> (RingElement,0,z^2)
-- seed 76
kk = ZZ/3; T = kk[p, o, r];
S = kk[x, y, Degrees => {1, 2}];
v0 = (matrix {{7*S_1, -S_1 -S_0^2}, {S_1 +7*S_0^2, 7*S_0^2}}) + 1; exactly(v0, S);
--> (Matrix,(0,({0},false,,({{0}, {0}},{{2}, {2}},true,true),{{y+1, -x^2-y}, {x^2+y, x^2+1}})))
v1 = isRing (ideal((S_0^3 +S_0*S_1))); exactly(v1, S);
--> (Boolean,false)
t0 = matrix(kk, {{1, 2, 2}, {1, 2, 2}}); v2 = t0 - -1 * t0; exactly(v2, kk);
--> (Matrix,(0,({},true,(2,3,1),({{}, {}},{{}, {}, {}},true,true),{{-1, 1, 1}, {-1, 1, 1}})))
t0 = matrix {{-S_1^2 -11*S_0^2*S_1, S_1, S_0}}; v3 = Tor_2((inducedMap(coker t0, target t0)), (coker (matrix {{-S_0^2*S_1 +S_1^2}}))); roughly(v3, S);
--> (Matrix,(0,({0},true,(0,0,0),,)))
v4 = source v3; roughly(v4, S);
--> (Module,(0,(0,)))
v5 = ker v3; roughly(v5, S);
--> (Module,(0,(0,)))
v6 = instance(v4, RingElement); exactly(v6, S);
--> (Boolean,false)
v7 = ker v3; roughly(v7, S);
--> (Module,(0,(0,)))
v8 = (0 * v7) : (ideal((7*S_0), (-11*S_0), (S_0*S_0*S_1))); roughly(v8, S);
--> (Module,(0,(0,)))
-- seed 77
kk = GF 4; T = kk[p, o, r];
S = kk[x, y];
R = S / (S_0*S_1);
v0 = (poincare (coker (map(R^{0, 0}, R^{-1, -1, -2}, {{7*R_1, -R_1, R_0^2}, {-R_0, -R_1 -R_0, R_0*R_1 +R_1^2}})))) + (poincare (coker (matrix {{-11*R_1, R_0 -11*R_1}}))); exactly(v0, R);
--> (RingElement,,3-4*T-T^2+2*T^3)
v1 = degree v0; exactly(v1, R);
--> (List,{(ZZ,3)})
v2 = (poincare (R^1 / (ideal(((kk_0)*R_1))))) == v0; exactly(v2, R);
--> (Boolean,false)
v3 = isQuotientRing S; exactly(v3, S);
--> (Boolean,false)
v4 = try (assert v2; 1) else 0; exactly(v4, S);
--> (ZZ,0)
v5 = v4 == (0/1); exactly(v5, S);
--> (Boolean,true)
v6 = v0 - (poincare (R^1 / (ideal(((kk_0 + 1)*R_1^2 -11*R_0*R_1 -11*R_0^2))))); exactly(v6, R);
--> (RingElement,,2-4*T+T^2+2*T^3-T^4)
t0 = ideal((R_0*R_1 +R_0^2), (-R_0^2 +R_1^2)); v7 = min (differentialModule map(R^1 / t0, R^1 / t0, 0)); exactly(v7, R);
--> (ZZ,-1)
v8 = ((-2)_kk) * (-S_1 +7*S_0); exactly(v8, S);
--> (RingElement,0,0)
-- seed 78
kk = GF(3, 2, Variable => e); T = kk[p, o, r];
S = kk[u_0..u_2, Degrees => {2, 1, 1}];
R = S / (7*S_0*S_1*S_2 +S_1*S_2^3 +S_1^2*S_2^2);
Q = R / ((kk_0)*R_1^3*R_2 -11*R_1*R_2^3);
v0 = monomials (map(R^{0, 0}, R^{-3}, {{-R_1^3}, {-11*R_2^3 +R_0*R_2}})); exactly(v0, R);
--> (Matrix,(0,({0},true,(2-2*T^4,3*T^3-3*T^7,2-3*T^3-2*T^4+2*T^5+2*T^6-T^7),({{0}, {0}},{{3}, {3}, {3}},true,true),{{0, 0, u_1^3}, {u_0*u_2, u_2^3, 0}})))
v6 = isHomogeneous v0; exactly(v6, R);
--> (Boolean,true)
v7 = (ideal(((-11*Q_1^3 -Q_0*Q_1 -Q_1*Q_2^2) * (-11*Q_2^3 -11*Q_1^2*Q_2) + (Q_1)), ((-Q_0 -Q_1*Q_2 -Q_2^2) * (Q_2 -Q_1) + (Q_1)))) == 1; exactly(v7, Q);
--> (Boolean,false)
v8 = (ideal(((-R_2^2) + (R_1 +R_2)), (-R_1 -R_2))) : (ideal((-11*R_2 +R_1), (-R_1 +R_2))); roughly(v8, R);
--> (Ideal,(0,({u_2, u_1},)))
v9 = v8 : (ideal((R_2 -R_1), (R_2^2 -R_0))); roughly(v9, R);
--> (Ideal,(0,({u_2, u_1},)))
-- seed 79
kk = QQ; T = kk[p, o, r];
S = kk[x, y, z];
v0 = 7 // -4; exactly(v0, ZZ);
--> (ZZ,-1)
v1 = v0 // 2; exactly(v1, T);
--> (ZZ,-1)
v2 = sub(v1, S); exactly(v2, S);
--> (RingElement,0,-1)
v3 = diff((S_2), v2); exactly(v3, S);
--> (RingElement,0,0)
v4 = instance(v2, Matrix); exactly(v4, S);
--> (Boolean,false)
v5 = v3 % (ideal(v2, (S_2 +S_0), (S_1*S_1*S_0))); exactly(v5, S);
--> (RingElement,0,0)
v6 = v5 == 0; exactly(v6, S);
--> (Boolean,true)
-- seed 80
kk = ZZ/2; T = kk[p, o, r];
S = kk[x, y, z, w, Degrees => {{1, 0}, {-1, 1}, {1, 0}, {0, 1}}];
v0 = sort degrees trim (T^1 / (ideal((-T_2), (T_0 +T_2)))); exactly(v0, T);
--> (List,{(List,{(ZZ,0)})})
t0 = ideal((7*S_0^2 -S_2^2 -S_0*S_2), (-S_1)); t1 = map(S^{{-1, 0}, {0, 0}}, S^{{0, -2}, {0, -1}}, {{-S_1*S_3 -S_0*S_1^2 +7*S_1^2*S_2, -11*S_1}, {S_1^2*S_2^2 -11*S_0*S_1^2*S_2 -11*S_0^2*S_1^2, -11*S_3 -11*S_0*S_1 -S_1*S_2}}); v1 = (inducedMap(S^1 / (t0 + ((1_kk)*S_0)), S^1 / t0)) ++ (inducedMap(target t1, image t1)); exactly(v1, S);
--> (Matrix,(0,({0, 0},true,(2-T_0^(-1)*T_1-T_0^2+T_1+T_0^3+T_0*T_1-T_0^2*T_1,1-T_0^(-1)*T_1-T_0^2+T_1+T_0*T_1+T_1^2,1+T_0-T_1-T_1^2),({{0, 0}, {1, 0}, {0, 0}},{{0, 0}, {0, 2}, {0, 1}},false,false),)))
v2 = complex({v1}, Base => 1); exactly(v2, S);
--> (Complex,(0,{(1,2-T_0^(-1)*T_1-T_0^2+T_1+T_0^3+T_0*T_1-T_0^2*T_1,0), (2,1-T_0^(-1)*T_1-T_0^2+T_1+T_0*T_1+T_1^2,1+T_0-T_1-T_1^2)}))
v3 = tensor(v2, (complex {(map(S^{{0, -1}, {0, 0}}, S^{{-1, 0}, {-1, 0}}, {{0_S, 0_S}, {S_2 -11*S_0, S_0}}))})); roughly(v3, S);
--> (Complex,(0,{(1,2-T_0^(-1)*T_1-T_0^2+3*T_1+T_0^3+T_0*T_1-T_0^(-1)*T_1^2-2*T_0^2*T_1+T_1^2+T_0^3*T_1+T_0*T_1^2-T_0^2*T_1^2,0), (2,1+4*T_0-T_0^(-1)*T_1-T_0^2-2*T_0^3+3*T_0*T_1-T_0^(-1)*T_1^2+2*T_0^4+T_0^2*T_1+2*T_1^2-2*T_0^3*T_1+T_0*T_1^2+T_1^3,1-T_0-T_0^2+T_0^3+3*T_0*T_1-T_0^2*T_1-2*T_1^2+2*T_0*T_1^2-T_0^2*T_1^2-T_1^3), (3,2*T_0-2*T_1-2*T_0^3+2*T_0*T_1+2*T_0^2*T_1+2*T_0*T_1^2,1+2*T_0-T_0^(-1)*T_1-T_0^2+2*T_1+2*T_0^3+T_0*T_1-T_0^(-1)*T_1^2-3*T_0^2*T_1+2*T_1^2-T_0*T_1^2+T_1^3)}))
v4 = v1 == 0; exactly(v4, S);
--> (Boolean,false)
v5 = HH_(-1) v3; roughly(v5, S);
--> (Module,(0,(0,)))
v6 = complex(v3, Base => (-2)); roughly(v6, S);
--> (Complex,(0,{(-2,2-T_0^(-1)*T_1-T_0^2+3*T_1+T_0^3+T_0*T_1-T_0^(-1)*T_1^2-2*T_0^2*T_1+T_1^2+T_0^3*T_1+T_0*T_1^2-T_0^2*T_1^2,0), (-1,1+4*T_0-T_0^(-1)*T_1-T_0^2-2*T_0^3+3*T_0*T_1-T_0^(-1)*T_1^2+2*T_0^4+T_0^2*T_1+2*T_1^2-2*T_0^3*T_1+T_0*T_1^2+T_1^3,1-T_0-T_0^2+T_0^3+3*T_0*T_1-T_0^2*T_1-2*T_1^2+2*T_0*T_1^2-T_0^2*T_1^2-T_1^3), (0,2*T_0-2*T_1-2*T_0^3+2*T_0*T_1+2*T_0^2*T_1+2*T_0*T_1^2,1+2*T_0-T_0^(-1)*T_1-T_0^2+2*T_1+2*T_0^3+T_0*T_1-T_0^(-1)*T_1^2-3*T_0^2*T_1+2*T_1^2-T_0*T_1^2+T_1^3)}))
-- seed 81
kk = ZZ/101; T = kk[p, o, r];
S = kk[x, y, z, MonomialOrder => {Position => Up, Lex}];
v0 = apply({1, 1, 2, 2}, reverse {1, 1, 2, 2}, (i, j) -> i - j); exactly(v0, S);
--> (List,{(ZZ,-1), (ZZ,-1), (ZZ,1), (ZZ,1)})
v1 = any(v0, even); exactly(v1, S);
--> (Boolean,false)
v2 = -(sheaf (matrix {{7*S_1^2 -11*S_0^2 +S_0*S_1, S_1*S_2}})); exactly(v2, S);
--> (SheafMap,(new ProjectiveHilbertPolynomial from {0 => 2, 1 => -4, 2 => 2},new ProjectiveHilbertPolynomial from {2 => 1},new ProjectiveHilbertPolynomial from {0 => 4}))
v3 = v2 ++ (sheaf (matrix {{-S_1, -S_0*S_2}})); exactly(v3, S);
--> (SheafMap,(new ProjectiveHilbertPolynomial from {0 => 3, 1 => -7, 2 => 4},new ProjectiveHilbertPolynomial from {2 => 2},new ProjectiveHilbertPolynomial from {0 => 6}))
v4 = v3 == 0; exactly(v4, S);
--> (Boolean,false)
v5 = v3(1); exactly(v5, S);
--> (SheafMap,(new ProjectiveHilbertPolynomial from {1 => -3, 2 => 4},new ProjectiveHilbertPolynomial from {0 => 2, 1 => 2, 2 => 2},new ProjectiveHilbertPolynomial from {0 => 6}))
v6 = -v3; exactly(v6, S);
--> (SheafMap,(new ProjectiveHilbertPolynomial from {0 => 3, 1 => -7, 2 => 4},new ProjectiveHilbertPolynomial from {2 => 2},new ProjectiveHilbertPolynomial from {0 => 6}))
v7 = rank ker HH^2 v5; exactly(v7, S);
--> (ZZ,0)
-- seed 82
kk = QQ; T = kk[p, o, r];
S = kk[x, y, z, Degrees => {1, 1, 2}];
v0 = index (T_2); exactly(v0, T);
--> (ZZ,2)
v1 = {1, 1, 2, 2} | {3, 0}; exactly(v1, S);
--> (List,{(ZZ,1), (ZZ,1), (ZZ,2), (ZZ,2), (ZZ,3), (ZZ,0)})
v2 = flatten v1; exactly(v2, S);
--> (List,{(ZZ,1), (ZZ,1), (ZZ,2), (ZZ,2), (ZZ,3), (ZZ,0)})
v3 = pairs v1; exactly(v3, S);
--> (List,{(Sequence,{(ZZ,0), (ZZ,1)}), (Sequence,{(ZZ,1), (ZZ,1)}), (Sequence,{(ZZ,2), (ZZ,2)}), (Sequence,{(ZZ,3), (ZZ,2)}), (Sequence,{(ZZ,4), (ZZ,3)}), (Sequence,{(ZZ,5), (ZZ,0)})})
v4 = positions(v2, even); exactly(v4, S);
--> (List,{(ZZ,2), (ZZ,3), (ZZ,5)})
v5 = (i -> i + 1) \ v2; exactly(v5, S);
--> (List,{(ZZ,2), (ZZ,2), (ZZ,3), (ZZ,3), (ZZ,4), (ZZ,1)})
v6 = v0 % 2; exactly(v6, S);
--> (ZZ,0)
v7 = v5 #? (-2); exactly(v7, S);
--> (Boolean,true)
v8 = not v7; exactly(v8, S);
--> (Boolean,false)
v9 = v8 == v7; exactly(v9, S);
--> (Boolean,false)
-- seed 83
kk = ZZ/101; T = kk[p, o, r];
S = kk[Variables => 3, VariableBaseName => u, MonomialOrder => {Weights => {0, 1, 2}}];
v0 = comodule (ideal(((-7_kk)*S_0*S_2 -11*S_1*S_2), (-11*S_1 -11*S_0), (S_1*S_0))); exactly(v0, S);
--> (Module,(0,(1-T-2*T^2+3*T^3-T^4,({{0}},false,{{1}}))))
v1 = exteriorPower(3, v0); roughly(v1, S);
--> (Module,(0,(0,)))
v2 = Ext^0(v1, S); roughly(v2, S);
--> (Module,(0,(0,)))
v3 = topComponents v1; roughly(v3, S);
--> (Module,(0,(0,)))
v4 = v3 / ((ideal(((-7_kk)*S_2^2 +S_1^2), (-S_1 +S_0 -S_2))) * v3); roughly(v4, S);
--> (Module,(0,(0,)))
v5 = isHomogeneous v4; exactly(v5, S);
--> (Boolean,true)
v6 = v3 ++ v4; roughly(v6, S);
--> (Module,(0,(0,)))
-- seed 84
kk = ZZ/2147483647; T = kk[p, o, r];
S = kk[x, y, z, DegreeGroup => ZZ^1 ++ coker matrix {{2}}, Degrees => {{2, 0}, {1, 0}, {2, 1}}];
residues = d -> {d#0, d#1 % 2}; measure = seriesByCharacter;
v0 = koszulComplex (matrix {{-S_1, S_1^2*S_2 +S_0*S_2}}); exactlyByDegrees(v0, S);
--> (Complex,(true,{(0,{{0, 0}},{}), (1,{{1, 0}, {4, 1}},{{{0, 0}, 1}, {{1, 0}, -1}, {{4, 1}, -1}, {{5, 1}, 1}}), (2,{{5, 1}},{{{1, 0}, 1}, {{4, 1}, 1}, {{5, 1}, -1}})}))
v1 = (S_1) * (S_1^3 +S_0*S_1); exactlyByDegrees(v1, S);
--> (RingElement,(true,{4, 0}))
v2 = v1 % (ideal((-S_2), (-S_1*S_2))); exactlyByDegrees(v2, S);
--> (RingElement,(true,{4, 0}))
v3 = isHomogeneous((-S_1*S_2) + v1); exactlyByDegrees(v3, S);
--> (Boolean,(Boolean,false))
v4 = directSum((matrix(kk, {{2, 1}, {6, -1}})), (matrix(kk, {{6, 0}}))); exactly(v4, kk);
--> (Matrix,(0,({},true,(3,4,0),({{}, {}, {}},{{}, {}, {}, {}},true,true),{{2, 1, 0, 0}, {6, -1, 0, 0}, {0, 0, 6, 0}})))
v5 = v1 ^ 1; exactlyByDegrees(v5, S);
--> (RingElement,(true,{4, 0}))
v6 = v4 == v4; exactly(v6, kk);
--> (Boolean,true)
v7 = isHomogeneous(v2 + v1); exactlyByDegrees(v7, S);
--> (Boolean,(Boolean,true))
v8 = (-35) // 3; exactly(v8, kk);
--> (ZZ,-12)
-- seed 85
kk = QQ; T = kk[p, o, r];
S = kk[x, y, z, Degrees => {1, 1, 2}];
R = S / ((-5_kk)*S_0^2*S_2 +7*S_0*S_1^3 -S_2^2);
Q = R / (7*R_1^2*R_2 +R_0*R_1^3);
v0 = (map(R^{0, 0}, R^{-2, -1}, {{R_1^2 +7*R_2, -R_0 -R_1}, {R_0*R_1, -R_1 -R_0}}))_0; exactly(v0, R);
--> (Vector,0,{y^2+7*z, x*y})
v1 = (-R_0^2*R_1) * v0; exactly(v1, R);
--> (Vector,0,{-(5/7)*x^3*z-7*x^2*y*z-(1/7)*x*z^2, -x^3*y^2})
v2 = v1 == v1 + v1; exactly(v2, R);
--> (Boolean,false)
v3 = v1 - 2 * v1; exactly(v3, R);
--> (Vector,0,{(5/7)*x^3*z+7*x^2*y*z+(1/7)*x*z^2, x^3*y^2})
v4 = entries matrix v3; exactly(v4, R);
--> (List,{(List,{(RingElement,0,(5/7)*x^3*z+7*x^2*y*z+(1/7)*x*z^2)}), (List,{(RingElement,0,x^3*y^2)})})
v5 = (2^70) * v3; exactly(v5, R);
--> (Vector,0,{(5902958103587056517120/7)*x^3*z+8264141345021879123968*x^2*y*z+(1180591620717411303424/7)*x*z^2, 1180591620717411303424*x^3*y^2})
v6 = vector entries v5; exactly(v6, R);
--> (Vector,0,{(5902958103587056517120/7)*x^3*z+8264141345021879123968*x^2*y*z+(1180591620717411303424/7)*x*z^2, 1180591620717411303424*x^3*y^2})
v7 = v5 - 2 * v5; exactly(v7, R);
--> (Vector,0,{-(5902958103587056517120/7)*x^3*z-8264141345021879123968*x^2*y*z-(1180591620717411303424/7)*x*z^2, -1180591620717411303424*x^3*y^2})
-- seed 86
kk = GF 4; T = kk[p, o, r];
S = kk[x, y, z, Degrees => {2, 1, 1}, MonomialOrder => Lex];
R = S / (S_0 +S_2^2 +S_1^2);
v0 = toString ((-11*T_0*T_2 -T_0^2) * (T_1) + (T_2)); exactly(v0, T);
--> (String,p^2*o+p*o*r+r)
t0 = ideal((S_1^2*S_2^2), (S_2)); v1 = numrows (inducedMap(S^1 / (t0 + (7*S_1^3 -S_1*S_2^2 +7*S_0*S_1)), S^1 / t0)); exactly(v1, S);
--> (ZZ,1)
v2 = apply(1, i -> i * v1); exactly(v2, R);
--> (List,{(ZZ,0)})
v3 = v1 ^ 1; exactly(v3, S);
--> (ZZ,1)
v4 = nextPrime(v3 % 100); exactly(v4, R);
--> (ZZ,2)
v5 = lcm(v1, 1, 6); exactly(v5, S);
--> (ZZ,6)
v6 = v5 ^ 2; exactly(v6, R);
--> (ZZ,36)
v7 = ((i, j) -> i - j)_2 v5; exactly(v7, R);
--> (ZZ,-4)
-- seed 87
kk = QQ; T = kk[p, o, r];
S = kk[x, y, z, MonomialOrder => Lex];
R = S / (-S_0*S_2^2);
Q = R / (7*R_0*R_2^2 -R_1^2*R_2);
v0 = delete((-1), {4}); exactly(v0, S);
--> (List,{(ZZ,4)})
v1 = (<< (-35) << " " << v0 << endl; 0); exactly(v1, Q);
--> -35 {4}
--> (ZZ,0)
v2 = subsets(take(v0, 4), 3); exactly(v2, ZZ);
--> (List,{})
v3 = flatten v2; exactly(v3, S);
--> (List,{})
v4 = entries monomials(((-11*Q_1^2 -11*Q_2^2 +Q_0^2) * (7*Q_1^2 +Q_1*Q_2) + (Q_0)), Variables => {(Q_0)}); exactly(v4, Q);
--> (List,{(List,{(RingElement,0,x^2), (RingElement,0,x), (RingElement,0,1)})})
v5 = unique v2; exactly(v5, Q);
--> (List,{})
v6 = (print v5; 0); exactly(v6, R);
--> {}
--> (ZZ,0)
t0 = ideal((-Q_2), (-Q_0*Q_1 +Q_1^2)); t1 = inducedMap(Q^1 / (t0 + (-Q_0 +Q_2)), Q^1 / t0); v7 = t1 == t1; exactly(v7, Q);
--> (Boolean,true)
v8 = not v7; exactly(v8, Q);
--> (Boolean,false)
-- seed 89
kk = QQ; T = kk[p, o, r];
S = kk[u_0..u_2, Degrees => {1, 1, 2}];
R = S / (-S_0*S_2^2);
v0 = ((-11*R_1 +R_0) + ((-5_kk)*R_1 +R_0)) % (ideal((-R_1^2 -R_0*R_1), (-11*R_1^2 -R_0*R_1))); exactly(v0, R);
--> (RingElement,0,2*u_0-16*u_1)
v1 = sub(v0, (R_2) => 0); exactly(v1, R);
--> (RingElement,0,2*u_0-16*u_1)
v2 = leadCoefficient v1; exactly(v2, R);
--> (QQ,2)
v3 = v0 < v1; exactly(v3, R);
--> (Boolean,false)
v4 = sub(v1, (R_1) => (7*R_1^3 +7*R_0*R_1^2 +R_0^2*R_1)); exactly(v4, R);
--> (RingElement,0,-16*u_0^2*u_1-112*u_0*u_1^2-112*u_1^3+2*u_0)
v5 = ((R_0) - 1) === v4; exactly(v5, R);
--> (Boolean,false)
v6 = (ideal(((3/2)*R_0))) === (ideal((R_0 +R_1), (R_0))); exactly(v6, R);
--> (Boolean,false)
v7 = ((-R_0^2) - 1) < v4; exactly(v7, R);
--> (Boolean,true)
-- seed 90
kk = QQ; T = kk[p, o, r];
S = kk[x, y, z, Heft => {2}];
v0 = isMember(1, {1, 1, 2, 2}); exactly(v0, ZZ);
--> (Boolean,true)
v1 = (S_0*S_1 +S_0^2) / -11; exactly(v1, S);
--> (RingElement,0,-(1/11)*x^2-(1/11)*x*y)
v2 = if v0 then (2^70) else 12; exactly(v2, S);
--> (ZZ,1180591620717411303424)
v3 = diff(v1, (matrix {{-S_0*S_2 +S_0*S_1 -S_2^2, S_0*S_1 +S_1*S_2 +S_1^2, -11*S_1*S_2 -S_2^2 -S_0^2}})); exactly(v3, S);
--> (Matrix,(0,({0},true,(1,3,0),({{0}},{{0}, {0}, {0}},true,true),{{-1/11, -1/11, 2/11}})))
v4 = v3 == 0; exactly(v4, S);
--> (Boolean,false)
v5 = instance((coker (map(S^{-1, 0}, S^{-2, -1}, {{-11*S_0 +S_1 +S_2, -1_S}, {-S_2^2 -11*S_0^2 -S_1^2, -S_2 +S_0}}))), Ideal); exactly(v5, S);
--> (Boolean,false)
t0 = map(S^{0, -1}, S^{-2, -2}, {{-S_1^2, -S_0^2 -S_1^2}, {-S_0 +7*S_2, 7*S_2 -11*S_1 +S_0}}); v6 = inducedMap(target t0, image t0); exactly(v6, S);
--> (Matrix,(0,({0},true,(1+T,2*T^2,1+T-2*T^2),({{0}, {1}},{{2}, {2}},true,false),{{-y^2, -x^2-y^2}, {-x+7*z, x-11*y+7*z}})))
v7 = coker v3; exactly(v7, S);
--> (Module,(0,(0,({{0}},false,{{1}}))))
v8 = v7 ** S^{0}; exactly(v8, S);
--> (Module,(0,(0,({{0}},false,{{1}}))))
v9 = isFreeModule v8; exactly(v9, S);
--> (Boolean,false)
-- seed 91
kk = QQ; T = kk[p, o, r];
S = kk[x, y, z];
v0 = "a10" | 1; exactly(v0, T);
--> (String,a101)
v1 = "a2" >= v0; exactly(v1, S);
--> (Boolean,false)
v2 = homology(0, (complex {(map(S^{0, -1}, S^{-2, -1, -1}, {{-S_0*S_2, -S_2 +7*S_1, -11*S_0 +S_1}, {-S_0 -11*S_1 +S_2, 1_S, 1_S}}))})); roughly(v2, S);
--> (Module,(0,(1-T-T^2+T^3,)))
v3 = hilbertPolynomial (Proj S); exactly(v3, S);
--> (ProjectiveHilbertPolynomial,new ProjectiveHilbertPolynomial from {2 => 1})
v4 = v3 == (hilbertPolynomial v2); exactly(v4, S);
--> (Boolean,false)
v5 = sort {"a10", v0, "b", "B"}; exactly(v5, S);
--> (List,{(String,a10), (String,a101), (String,B), (String,b)})
v6 = diff v3; exactly(v6, S);
--> (ProjectiveHilbertPolynomial,new ProjectiveHilbertPolynomial from {1 => 1})
v7 = diff v3; exactly(v7, S);
--> (ProjectiveHilbertPolynomial,new ProjectiveHilbertPolynomial from {1 => 1})
-- seed 92
kk = ZZ/5; T = kk[p, o, r];
S = kk[u_0..u_2, Constants => false];
R = S / (-11*S_2^2 +S_0^2);
t0 = map(S^{-1, 0}, S^{-2}, {{S_0 -11*S_2}, {S_2^2 +S_0*S_2 +7*S_1^2}}); t1 = inducedMap(target t0, image t0); v0 = t1 * (t1 // t1); roughly(v0, S);
--> (Matrix,(0,({0},true,(1+T,T^2,1+T-T^2),,)))
v1 = ideal gens gb (ideal(((-7_kk)*R_0 +7*R_1), (-R_1^2 -R_1*R_2))); roughly(v1, R);
--> (Ideal,(0,({u_0-u_1, u_1*u_2+u_2^2, u_1^2-u_2^2},)))
v2 = leadTerm ((-R_0 +7*R_1) + (R_0 +7*R_2)); exactly(v2, R);
--> (RingElement,0,2*u_1)
v3 = R / v1; exactly(v3, R);
--> (QuotientRing,(false,5,({u_1, u_1, u_2},{{1}, {1}, {1}},1-T-2*T^2+3*T^3-T^4)))
v4 = member(v2, {(R_1 -11*R_2), (7*R_0*R_2 +R_1^2)}); exactly(v4, R);
--> (Boolean,false)
v5 = v2 % v1; exactly(v5, R);
--> (RingElement,0,2*u_1)
v6 = sub(v5, {(R_2) => (-1)}); exactly(v6, R);
--> (RingElement,0,2*u_1)
v7 = terms v5; exactly(v7, R);
--> (List,{(RingElement,0,2*u_1)})
-- seed 93
kk = toField(ZZ/3[e]/(e^2 + 1)); T = kk[p, o, r];
S = kk[u_0..u_1, Degrees => {1, 2}];
v0 = fold((i, j) -> i - j, 1, {0, -1, 0, 5}); exactly(v0, S);
--> (ZZ,-3)
v1 = v0 === 12; exactly(v1, S);
--> (Boolean,false)
t0 = coker (matrix {{S_0*S_1 -11*S_0^3, -S_0}}); v2 = isCM t0; exactly(v2, S);
--> (Boolean,true)
v3 = try (assert v2; 1) else 0; exactly(v3, S);
--> (ZZ,1)
v4 = apply(3, i -> i * v3); exactly(v4, ZZ);
--> (List,{(ZZ,0), (ZZ,1), (ZZ,2)})
v5 = v4 # 0; exactly(v5, S);
--> (ZZ,0)
v6 = splice {v5, (1, v0), 2:0}; exactly(v6, S);
--> (List,{(ZZ,0), (ZZ,1), (ZZ,-3), (ZZ,0), (ZZ,0)})
v7 = v1 or v2; exactly(v7, S);
--> (Boolean,true)
v9 = (i -> i + 1) \ v6; exactly(v9, S);
--> (List,{(ZZ,1), (ZZ,2), (ZZ,-2), (ZZ,1), (ZZ,1)})
-- seed 94
kk = ZZ/101; T = kk[p, o, r];
S = kk[x, y, z, Degrees => {1, 2, 3}];
v2 = (ideal(((7*S_1 -S_0^2) - 1), (S_0))) != (ideal((S_1 +7*S_0^2), (-S_0^2 -11*S_1))); exactly(v2, S);
--> (Boolean,true)
v3 = (set {3, 0}) * (set {2, 1, 3}); exactly(v3, ZZ);
--> (Set,{3})
t0 = S_0^3*S_1 +S_0^2*S_2 +S_0*S_1^2; v4 = source (extend(res ideal(t0, ((1_kk)*S_1 +7*S_0^2)), res ideal t0, id_(S^1))); roughly(v4, S);
--> (Complex,(0,{(0,1,0), (1,T^5,1-T^5)}))
v5 = HH^(-2) v4; roughly(v5, S);
--> (Module,(0,(0,)))
v6 = prune v4; roughly(v6, S);
--> (Complex,(0,{(0,1,0), (1,T^5,1-T^5)}))
v7 = (ideal(((7*S_1*S_2) * (-11*S_0^2 +S_1) + (S_0)))) == 0; exactly(v7, S);
--> (Boolean,false)
v8 = (ideal(((S_0^3 +S_0*S_1) + (-S_0^2*S_2 +S_0*S_1^2)), (-S_0*S_2 +S_1^2 +S_0^2*S_1)))_-1; exactly(v8, S);
--> (RingElement,0,x^2*y+y^2-x*z)
t0 = ideal(v8, ((7*S_2 +7*S_0*S_1) * (-S_0^2*S_1) + (S_1))); t1 = ideal((S_1^2 +S_0*S_2 -11*S_0^2*S_1), (-S_0^2 -S_1)); v9 = t0 * t1; exactly(v9, S);
--> (Ideal,(0,({x^4*y+2*x^2*y^2+y^3-x^3*z-x*y*z, x^2*y^3+y^4-42*x^3*y*z-43*x*y^2*z+42*x^2*z^2, x^2*y^2*z-43*y^3*z+13*x^3*z^2+43*x*y*z^2-37*x^2*y-37*y^2, x^5*z^2-29*x^3*y*z^2+21*x*y^2*z^2-21*x^2*z^3+36*x^3*z+36*x*y*z, y^4*z+24*x^3*y*z^2+21*x*y^2*z^2-22*x^2*z^3-29*x^2*y^2-29*y^3, x*y^5+8*x^3*y*z^2+12*x*y^2*z^2-12*x^2*z^3-37*x^2*y^2-8*y^3-6*x*y*z, y^6-48*y^3*z^2-3*x^3*z^3+48*x*y*z^3+8*x^3*y^2-21*x*y^3-15*x^2*y*z-21*y^2*z},({-11*x^4*y^2-10*x^2*y^3+y^4+12*x^3*y*z-x^2*z^2, -x^4*y-2*x^2*y^2-y^3+x^3*z+x*y*z, -24*x^5*y^3-7*x^3*y^4-31*x^4*y^2*z-7*x^2*y^3*z-7*x^3*y*z^2-11*x^2*y^2+y^3+x*y*z, 7*x^5*y^2+7*x^3*y^3+7*x^4*y*z+7*x^2*y^2*z-x^2*y-y^2},{{8}, {6}, {11}, {9}}))))
-- seed 95
kk = GF 4; T = kk[p, o, r];
S = kk(monoid[x, y, z, MonomialOrder => GLex]);
t0 = poincare (T^1 / (ideal((T_0*T_1 -11*T_0*T_2 +T_2^2), (7*T_2 +7*T_1 -T_0)))); v0 = ((poincare (T^1 / (ideal((-T_1*T_2 +T_0^2), (T_0^2), (T_1*T_0))))) * t0) // t0; exactly(v0, T);
--> (RingElement,,1-3*T^2+2*T^3)
v1 = v0 - (poincare (coker (map(T^{-1, 0}, T^{-2, -1}, {{T_2 -11*T_0, -11*1_T}, {T_0^2 +T_0*T_2, T_0 +7*T_2}})))); exactly(v1, T);
--> (RingElement,,-2*T^2+2*T^3)
v2 = (poincare (coker (map(T^{-1, -1}, T^{-1}, {{1_T}, {(kk_0 + 1)*1_T}})))) + v1; exactly(v2, T);
--> (RingElement,,T-2*T^2+2*T^3)
v3 = degree v2; exactly(v3, T);
--> (List,{(ZZ,3)})
v4 = degree v2; exactly(v4, T);
--> (List,{(ZZ,3)})
v5 = terms v1; exactly(v5, T);
--> (List,{(RingElement,,-2*T^2), (RingElement,,2*T^3)})
v6 = (poincare (coker (map(T^{-1, -1}, T^{-1, -2, -1}, {{-11*1_T, -T_2, -11*1_T}, {1_T, -11*T_0, -11*1_T}})))) + v2; exactly(v6, T);
--> (RingElement,,2*T-3*T^2+2*T^3)
-- seed 96
kk = ZZ/3; T = kk[p, o, r];
S = kk[x, y];
R = S / (S_0*S_1);
Q = R / (R_0^2 +R_0*R_1 +7*R_1^2);
v0 = sort apply(pairs (hashTable {1 => 2, 2 => 3, 5 => 0}), toList); exactly(v0, S);
--> (List,{(List,{(ZZ,1), (ZZ,2)}), (List,{(ZZ,2), (ZZ,3)}), (List,{(ZZ,5), (ZZ,0)})})
v1 = image (sheaf (map(R^{0, -1}, R^{-2, -2, -1}, {{-R_1^2 +R_0^2, (1_kk)*R_0*R_1 -R_0^2, R_0}, {R_1 +7*R_0, (-7_kk)*R_1 +R_0, -1_R}}))); roughly(v1, R);
--> (CoherentSheaf,(0,new ProjectiveHilbertPolynomial from {0 => 4}))
v2 = Ext^2(v1, (OO_(Proj R)^{0})); exactly(v2, R);
--> (Module,(3,(0,)))
v3 = (HH^0 OO_(Proj T)(1)) == v2; exactly(v3, Q);
--> (Boolean,false)
v4 = tensor(v1, (sheaf (R^1 / (ideal((R_1^2 +R_0*R_1), (R_0*R_1 +R_0^2), (R_0)))))); roughly(v4, R);
--> (CoherentSheaf,(0,new ProjectiveHilbertPolynomial from {}))
v5 = prune v4; roughly(v5, R);
--> (CoherentSheaf,(0,new ProjectiveHilbertPolynomial from {}))
v6 = apply(0..3, i -> hilbertFunction(i, HH^1(v5(>= 0)))); exactly(v6, R);
--> (Sequence,{(ZZ,0), (ZZ,0), (ZZ,0), (ZZ,0)})
v7 = v5 != 0; exactly(v7, R);
--> (Boolean,false)
-- seed 97
kk = QQ; T = kk[p, o, r];
S = kk[u_0..u_3];
v0 = isRing ((T_1*T_2 +T_1^2) + (-T_2)); exactly(v0, T);
--> (Boolean,false)
v1 = v0 == true; exactly(v1, S);
--> (Boolean,false)
v2 = toString v1; exactly(v2, T);
--> (String,false)
v3 = v2 < ""; exactly(v3, ZZ);
--> (Boolean,false)
v4 = toString v1; exactly(v4, ZZ);
--> (String,false)
v5 = if v0 then 12 else 2; exactly(v5, S);
--> (ZZ,2)
v6 = (print v5; 0); exactly(v6, S);
--> 2
--> (ZZ,0)
-- seed 98
kk = ZZ/3; T = kk[p, o, r];
X = kleinschmidt(2, {1}, CoefficientRing => kk); S = ring X;
t0 = sheaf (map(T^{-1, 0}, T^{-2}, {{T_2 -T_0 -T_1}, {T_0*T_1 +T_0^2}})); v0 = (t0 \\ t0) * t0; roughly(v0, T);
--> (SheafMap,(new ProjectiveHilbertPolynomial from {0 => 1, 1 => -2, 2 => 1},new ProjectiveHilbertPolynomial from {1 => -1, 2 => 2},new ProjectiveHilbertPolynomial from {0 => -1, 1 => 1, 2 => 1}))
v1 = prune v0; roughly(v1, T);
--> (SheafMap,(new ProjectiveHilbertPolynomial from {0 => 1, 1 => -2, 2 => 1},new ProjectiveHilbertPolynomial from {1 => -1, 2 => 2},new ProjectiveHilbertPolynomial from {0 => -1, 1 => 1, 2 => 1}))
v2 = promote(1, ZZ); exactly(v2, S);
--> (ZZ,1)
v3 = variety v1; exactly(v3, T);
--> (ProjectiveVariety,(0,new ProjectiveHilbertPolynomial from {2 => 1}))
v4 = OO_v3^{(-2), 1}; exactly(v4, T);
--> (CoherentSheaf,(0,new ProjectiveHilbertPolynomial from {0 => 2, 1 => -1, 2 => 2}))
v5 = v4 != 0; exactly(v5, T);
--> (Boolean,true)
v6 = Hom(v4, (OO_(Proj T)^{(-1)})); exactly(v6, T);
--> (Module,(3,(3,)))
v7 = v4 == v4; exactly(v7, T);
--> (Boolean,true)
v8 = prune v1; roughly(v8, T);
--> (SheafMap,(new ProjectiveHilbertPolynomial from {0 => 1, 1 => -2, 2 => 1},new ProjectiveHilbertPolynomial from {1 => -1, 2 => 2},new ProjectiveHilbertPolynomial from {0 => -1, 1 => 1, 2 => 1}))
v9 = v8 == v8; exactly(v9, T);
--> (Boolean,true)
-- seed 99
kk = ZZ/5; T = kk[p, o, r];
S = kk[u_0..u_2];
R = S / (-11*S_0^2 -11*S_0*S_1 +S_1*S_2);
t0 = map(R^{-1, 0}, R^{-2}, {{-R_0 -R_2}, {R_2^2 +7*R_1^2 +R_1*R_2}}); v0 = submatrix'(t0, {0}, {0}); exactly(v0, R);
--> (Matrix,(0,({0},true,(1-T^2,0,1-T^2),({{0}},{},true,true),{{}})))
v1 = isHomogeneous v0; exactly(v1, R);
--> (Boolean,true)
v2 = diagonalMatrix {(R_1*R_2), (-R_2 +R_0)}; exactly(v2, R);
--> (Matrix,(0,({0},true,(2-2*T^2,T+T^2-T^3-T^4,2-T-3*T^2+T^3+T^4),({{0}, {0}},{{2}, {1}},true,true),{{u_1*u_2, 0}, {0, u_0-u_2}})))
v3 = submatrix'(v2, , {0}); exactly(v3, R);
--> (Matrix,(0,({0},true,(2-2*T^2,T-T^3,2-T-2*T^2+T^3),({{0}, {0}},{{1}},true,true),{{0}, {u_0-u_2}})))
v4 = drop({3, 0}, -1); exactly(v4, S);
--> (List,{(ZZ,3)})
v5 = target v2; exactly(v5, R);
--> (Module,(0,(2-2*T^2,({{0}, {0}},true,{{1, 0}, {0, 1}}))))
v6 = cokernel v3; exactly(v6, R);
--> (Module,(0,(2-T-2*T^2+T^3,({{0}, {0}},false,{{1, 0}, {0, 1}}))))
v7 = dim T; exactly(v7, T);
--> (ZZ,3)
-- seed 100
kk = QQ; T = kk[p, o, r];
S = kk[x, y, z];
v0 = truncate(2, (S^1 / (ideal((S_2 +7*S_1), (S_0 -11*S_1 +7*S_2))))); roughly(v0, S);
--> (Module,(0,(T^2-2*T^3+T^4,)))
v1 = prune v0; roughly(v1, S);
--> (Module,(0,(T^2-2*T^3+T^4,)))
v2 = Ext^1((ideal((7*S_2 -S_0 -11*S_1), (-11*S_0*S_2 +S_0^2), (S_2*S_1))), v1); roughly(v2, S);
--> (Module,(0,(2*T^(-1)-6+6*T-2*T^2,)))
v3 = minimalPresentation v1; roughly(v3, S);
--> (Module,(0,(T^2-2*T^3+T^4,)))
v4 = toString parent class v3; exactly(v4, S);
--> (String,ImmutableType)
v5 = ideal gens gb((ideal((S_0^2), ((3/2)*S_0 -S_1))), Algorithm => Homogeneous2); roughly(v5, S);
--> (Ideal,(0,({x-(2/3)*y, y^2},)))
v6 = Ext^3(v5, S); roughly(v6, S);
--> (Module,(0,(0,)))
-- seed 101
kk = ZZ/32003; T = kk[p, o, r];
S = kk(monoid[x, y, z, MonomialOrder => {Position => Down}]);
R = S / (-S_0^2 +S_1*S_2 +S_1^2);
v0 = odd (-1); exactly(v0, R);
--> (Boolean,true)
v1 = select({4}, even); exactly(v1, S);
--> (List,{(ZZ,4)})
v2 = false and v0; exactly(v2, R);
--> (Boolean,false)
v3 = v2 or true; exactly(v3, S);
--> (Boolean,true)
v4 = v0 or v2; exactly(v4, S);
--> (Boolean,true)
v5 = isSubset(v1, {0, -1, 0, 5}); exactly(v5, S);
--> (Boolean,false)
v6 = if v3 then (2^70) else 0; exactly(v6, R);
--> (ZZ,1180591620717411303424)
