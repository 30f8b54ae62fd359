-- seed 206
kk = QQ; T = kk[p, o, r];
X = normalToricVariety({{1, 0}, {0, 1}, {-1, 2}, {-1, -1}}, {{0, 1}, {1, 2}, {2, 3}, {0, 3}}, CoefficientRing => kk); S = ring X;
v0 = toSequence {2, 1, 3}; exactly(v0, ZZ);
--> (Sequence,{(ZZ,2), (ZZ,1), (ZZ,3)})
v1 = -(S_1^2*S_2^2 +7*S_1*S_3); exactly(v1, S);
--> (RingElement,0,-x_1^2*x_2^2-7*x_1*x_3)
v2 = ((-2)_kk) + ((-1)_kk); exactly(v2, S);
--> (QQ,-3)
v3 = (S^1 / (ideal((S_2), ((-5_kk)*S_0 +S_2*S_3)))) / v1; exactly(v3, S);
--> (Module,(0,(1-T_0-T_0*T_1-T_0^(-2)*T_1^2+T_0^2*T_1+T_0^(-1)*T_1^2+T_0^(-1)*T_1^3-T_1^3,({{0, 0}},false,{{1}}))))
v4 = any({1, 1, 2, 2}, even); exactly(v4, S);
--> (Boolean,true)
v5 = directSum((coker (matrix {{-11*S_1*S_2}})), v3); exactly(v5, S);
--> (Module,(0,(2-T_0-T_0^(-1)*T_1-T_0*T_1-T_0^(-2)*T_1^2+T_0^2*T_1+T_0^(-1)*T_1^2+T_0^(-1)*T_1^3-T_1^3,({{0, 0}, {0, 0}},false,{{1, 0}, {0, 1}}))))
v6 = (0 * v5) : (ideal((-S_2^2), v1, (S_0*S_1*S_0))); roughly(v6, S);
--> (Module,(0,(1-T_0-T_0*T_1-T_0^(-2)*T_1^2+T_0^2*T_1+T_0^(-1)*T_1^2+T_0^(-1)*T_1^3-T_1^3,)))
v7 = coker presentation v3; roughly(v7, S);
--> (Module,(0,(1-T_0-T_0*T_1-T_0^(-2)*T_1^2+T_0^2*T_1+T_0^(-1)*T_1^2+T_0^(-1)*T_1^3-T_1^3,)))
-- seed 207
kk = ZZ/101; T = kk[p, o, r];
S = kk(monoid[Variables => 3, VariableBaseName => u, Global => true]);
v0 = positions({2, 1, 3}, odd); exactly(v0, kk);
--> (List,{(ZZ,1), (ZZ,2)})
v1 = product(v0, i -> i + 1); exactly(v1, S);
--> (ZZ,6)
v2 = (2_kk) - v1; exactly(v2, T);
--> (RingElement,3,-4)
v3 = (poincare (S^1 / (ideal((-S_1), (7*S_0^2 +S_1*S_2))))) + (poincare (coker (map(S^{-1, -1}, S^{-1, -2}, {{-1_S, -11*S_0 +7*S_1 -11*S_2}, {(1_kk)*1_S, -S_0 -S_1}})))); exactly(v3, S);
--> (RingElement,,1-2*T^2+T^3)
v4 = v3 != (poincare (coker (matrix {{-S_0 +S_1, S_1*S_2 -S_0*S_1}}))); exactly(v4, S);
--> (Boolean,true)
v5 = position(v0, even); exactly(v5, kk);
--> (ZZ,1)
v6 = v0 - reverse v0; exactly(v6, S);
--> (List,{(ZZ,-1), (ZZ,1)})
v7 = (poincare (coker (matrix {{S_0 +S_2}}))) * v3; exactly(v7, S);
--> (RingElement,,1-T-2*T^2+3*T^3-T^4)
-- seed 208
kk = ZZ/2; T = kk[p, o, r];
S = kk[x, y];
R = S / (S_0^2*S_1 +S_0*S_1^2 +S_1^3);
v0 = res(prune (S^1 / (ideal((7*S_0^2 +S_1^2), (-S_0 -11*S_1))))); roughly(v0, S);
--> (Complex,(0,{(0,1,0), (1,T,1-T)}))
v1 = betti v0; exactly(v1, S);
--> (BettiTally,{{{0, {0}, 0}, 1}, {{1, {1}, 1}, 1}})
v2 = complex(v0); roughly(v2, S);
--> (Complex,(0,{(0,1,0), (1,T,1-T)}))
v3 = pdim v1; exactly(v3, S);
--> (ZZ,1)
v4 = v1 + (betti res (ideal((7*S_0 -11*S_1), (S_0*S_1), (S_0*S_1)))); exactly(v4, S);
--> (BettiTally,{{{0, {0}, 0}, 2}, {{1, {1}, 1}, 2}, {{1, {2}, 2}, 1}, {{2, {3}, 3}, 1}})
v5 = complex(v2); roughly(v5, S);
--> (Complex,(0,{(0,1,0), (1,T,1-T)}))
v6 = eulers S; exactly(v6, S);
--> (List,{(ZZ,1), (ZZ,1)})
v7 = v4 ++ v1; exactly(v7, S);
--> (BettiTally,{{{0, {0}, 0}, 3}, {{1, {1}, 1}, 3}, {{1, {2}, 2}, 1}, {{2, {3}, 3}, 1}})
-- seed 209
kk = ZZ/101; T = kk[p, o, r];
S = kk(monoid[x, y, z, w]);
R = S / (S_0*S_3 +S_1^2);
Q = R / (-R_1^2*R_3 +7*R_0^2*R_1);
t0 = map(S^{0, -1}, S^{-2, -2, -2}, {{-11*S_1*S_3 -S_3^2, (-7_kk)*7*S_0*S_3 -S_1*S_2, -S_2*S_3 -S_1^2 -11*S_3^2}, {-S_1, S_1 +S_3, 7*S_0 +S_3}}); v0 = toString t0; exactly(v0, S);
--> (String,matrix {{-11*y*w-w^2, -y*z-49*x*w, -y^2-z*w-11*w^2}, {-y, y+w, 7*x+w}})
v1 = leadTerm(1, (-S_1 -11*S_2)); exactly(v1, S);
--> (RingElement,0,-y)
v2 = annihilator v1; roughly(v2, S);
--> (Ideal,(0,({},)))
v3 = sub(v1, apply(gens S, {-1, -1, -1, 1}, (u, v) -> u => v)); exactly(v3, S);
--> (RingElement,3,1)
v4 = (map(S, S, {S_3 +S_0, S_2 -S_1 +S_3, -11*S_2 +S_3, -11*S_1 +S_0})) v2; roughly(v4, S);
--> (Ideal,(0,({},)))
v5 = v1 / -11; exactly(v5, S);
--> (RingElement,0,46*y)
v6 = quotient(v2, v4, Strategy => Iterate); roughly(v6, S);
--> (Ideal,(0,({1},)))
-- seed 210
kk = ZZ/5; T = kk[p, o, r];
X = normalToricVariety({{1, 0}, {0, 1}, {-1, 2}, {-1, -1}}, {{0, 1}, {1, 2}, {2, 3}, {0, 3}}, CoefficientRing => kk); S = ring X;
R = S / ((-7_kk)*7*S_2^2);
v0 = 12 * (-11*R_1*R_2^2 -11*R_3); exactly(v0, R);
--> (RingElement,0,-2*x_3)
v1 = cokernel v0; exactly(v1, R);
--> (Module,(0,(1-T_0^2-T_1+T_0^2*T_1,({{0, 0}},false,{{1}}))))
v2 = (koszulComplex (matrix {{R_2, R_1*R_2^3 -R_2*R_3, R_1*R_2^2 -R_3}})) ** v1; roughly(v2, R);
--> (Complex,(0,{(0,1-T_0^2-T_1+T_0^2*T_1,0), (1,T_0-T_0^3+T_1-T_0^2*T_1-T_1^2-T_0*T_1^2+T_0^2*T_1^2+T_0^3*T_1^2,1-T_0-T_1+T_0*T_1), (2,T_0*T_1+T_0^2*T_1-T_0^3*T_1-T_0^4*T_1-T_0^2*T_1^2+T_0^4*T_1^2-T_0*T_1^3+T_0^3*T_1^3,T_0-T_0^3+T_1-T_0*T_1-T_0^2*T_1+T_0^3*T_1-T_1^2+T_0^2*T_1^2), (3,T_0^2*T_1^2-T_0^4*T_1^2-T_0^2*T_1^3+T_0^4*T_1^3,T_0*T_1+T_0^2*T_1-T_0^3*T_1-T_0^4*T_1-2*T_0^2*T_1^2+T_0^3*T_1^2+T_0^4*T_1^2-T_0*T_1^3+T_0^2*T_1^3)}))
v3 = v0 / 7; exactly(v3, R);
--> (RingElement,0,-x_3)
v4 = tensor((R^1 / (ideal((-R_1*R_2^2*R_3), ((1_kk)*R_2)))), v1); roughly(v4, R);
--> (Module,(0,(1-T_0-T_1+T_0*T_1,)))
v5 = Hom(R, v4, MinimalGenerators => false); roughly(v5, R);
--> (Module,(0,(1-T_0-T_1+T_0*T_1,)))
v6 = instance(v5, Number); exactly(v6, R);
--> (Boolean,false)
-- seed 211
kk = ZZ/32003; T = kk[p, o, r];
S = kk[x, y];
R = S / (S_0^3 +S_0^2*S_1 +7*S_1^3);
Q = R / (-R_0*R_1 +R_1^2);
v0 = Q; exactly(v0, Q);
--> (QuotientRing,(true,32003,({x, y},{{1}, {1}},1-T^2-T^3+T^5)))
v1 = det (matrix {{-11*R_1 +R_0, R_0 -11*R_1}, {R_0 +R_1, -R_0 +R_1}}); exactly(v1, R);
--> (RingElement,0,-2*x^2+22*x*y)
v2 = reduceHilbert (hilbertSeries (Q^1 / (ideal((Q_0^2 -Q_0*Q_1), (-11*Q_1^2))))); exactly(v2, Q);
--> (Divide,(1+2*T)/(1))
v3 = numerator v2; exactly(v3, Q);
--> (RingElement,,1+2*T)
v4 = v3 + (poincare (coker (matrix {{Q_0 -11*Q_1, 7*Q_0^2 +Q_0*Q_1}}))); exactly(v4, Q);
--> (RingElement,,2+T-T^2+T^3)
v5 = numerator v2; exactly(v5, Q);
--> (RingElement,,1+2*T)
v6 = v4 + v3; exactly(v6, Q);
--> (RingElement,,3+3*T-T^2+T^3)
v7 = v5 != v6; exactly(v7, Q);
--> (Boolean,true)
-- seed 212
kk = ZZ/5; T = kk[p, o, r];
S = kk[u_0..u_3];
v0 = (-7_kk) != 0; exactly(v0, S);
--> (Boolean,true)
v1 = toString (4/2); exactly(v1, S);
--> (String,2)
v2 = false and v0; exactly(v2, S);
--> (Boolean,false)
v3 = (print stack {v1, "cd"}; 0); exactly(v3, S);
--> 2
--> cd
--> (ZZ,0)
v4 = v1 _ -1; exactly(v4, S);
--> (String,2)
v5 = sort {v1, "Ba", "b", "B"}; exactly(v5, S);
--> (List,{(String,2), (String,B), (String,b), (String,Ba)})
v6 = (setRandomSeed 3; random(1, 4) < 10); exactly(v6, S);
--> (Boolean,true)
v7 = codim (T^1 / (ideal((T_2 +T_1 +T_0), ((1_kk)*T_0 +T_1)))); exactly(v7, T);
--> (ZZ,2)
-- seed 213
kk = QQ; T = kk[p, o, r];
S = kk[Variables => 2, VariableBaseName => u, Degrees => {1, 2}];
R = S / (7*S_0^2*S_1 -11*S_1^2);
v0 = matrix(S, {{(S_0), 0, 1}}); exactly(v0, S);
--> (Matrix,(0,({0},true,(1,2+T,0),({{0}},{{1}, {0}, {0}},true,true),{{u_0, 0, 1}})))
v1 = homology(inducedMap(coker v0, target v0), (S_1) * v0); roughly(v1, S);
--> (Module,(0,(1-T^2,)))
v2 = leadTerm v0; exactly(v2, S);
--> (Matrix,(0,({0},true,(1,2+T,0),({{0}},{{1}, {0}, {0}},true,true),{{u_0, 0, 1}})))
v3 = (-S_0^2 +S_1) * v2; exactly(v3, S);
--> (Matrix,(0,({2},true,(1,2+T,1-T^2),({{0}},{{1}, {0}, {0}},true,true),{{-u_0^3+u_0*u_1, 0, -u_0^2+u_1}})))
v4 = v2 != 0; exactly(v4, S);
--> (Boolean,true)
v5 = v3 == 0; exactly(v5, S);
--> (Boolean,false)
v6 = minimalBetti(v1, LengthLimit => 2); exactly(v6, S);
--> (BettiTally,{{{0, {0}, 0}, 1}, {{1, {2}, 2}, 1}})
v7 = v6 != (betti res (ideal((S_0^2), (-S_0*S_1 -S_0^3), (S_1*S_1)))); exactly(v7, S);
--> (Boolean,true)
v8 = v6[2]; exactly(v8, S);
--> (BettiTally,{{{-2, {0}, 0}, 1}, {{-1, {2}, 2}, 1}})
-- seed 214
kk = ZZ/101; T = kk[p, o, r];
S = kk[x, y, z, w, Degrees => {{1, 0}, {-1, 1}, {1, 0}, {0, 1}}];
R = S / (S_1*S_3 +7*S_0*S_1^2);
t0 = S^1 / (ideal((-11*S_0*S_1), (S_0), (S_2*S_0*S_1))); v0 = t0 === t0; exactly(v0, S);
--> (Boolean,true)
v1 = not v0; exactly(v1, ZZ);
--> (Boolean,false)
v2 = v1 xor v0; exactly(v2, T);
--> (Boolean,true)
v3 = (print stack {"", "cd"}; 0); exactly(v3, R);
--> cd
--> (ZZ,0)
v4 = isHomogeneous random({0, 0}, S, Height => 5); exactly(v4, S);
--> (Boolean,true)
v5 = if v1 then 2 else (-2); exactly(v5, R);
--> (ZZ,-2)
v6 = (S^1)^**3; exactly(v6, S);
--> (Module,(0,(1,({{0, 0}},true,{{1}}))))
-- seed 215
kk = QQ; T = kk[p, o, r];
S = kk[x, y, Degrees => {1, 2}];
R = S / (-S_0*S_1);
Q = R / (7*R_0^2 -R_1);
t0 = matrix {{S_0, S_0}}; v0 = inducedMap(coker((S_1) * t0), image t0); exactly(v0, S);
--> (Matrix,(0,({0},true,(1-T^3,T,1-T),({{0}},{{1}, {1}},false,false),)))
v1 = id_(target v0) * v0; exactly(v1, S);
--> (Matrix,(0,({0},true,(1-T^3,T,1-T),({{0}},{{1}, {1}},false,false),)))
t0 = map(S^{-1, -2}, S^{-3, -3}, {{S_1, S_0^2}, {-S_0, (3/2)*S_0}}); v2 = v1 ** (inducedMap(coker t0, target t0)); roughly(v2, S);
--> (Matrix,(0,({0},true,(T+T^2-2*T^3-T^4+T^6,T^2+T^3,T-2*T^3+T^4),,)))
v3 = v2 * (v2 // v2); roughly(v3, S);
--> (Matrix,(0,({0},true,(T+T^2-2*T^3-T^4+T^6,T^2+T^3,T-2*T^3+T^4),,)))
v4 = coker v3; roughly(v4, S);
--> (Module,(0,(T-2*T^3+T^4,)))
v5 = cokernel v0; exactly(v5, S);
--> (Module,(0,(1-T,({{0}},false,{{1}}))))
v6 = symmetricPower(2, v5); roughly(v6, S);
--> (Module,(0,(1-T,)))
v7 = Hom(v6, (koszulComplex (matrix {{-S_1 +S_0^2, S_0^2*S_1, S_0^2 +S_1}}))); roughly(v7, S);
--> (Complex,(0,{}))
v8 = Tor_1(v4, (S^1 / (ideal((-11*S_1 +7*S_0^2), (S_0), (S_0*S_0*S_1))))); roughly(v8, S);
--> (Module,(0,(T^2+T^3-3*T^4-T^5+2*T^6,)))
v9 = instance(v8, Ring); exactly(v9, S);
--> (Boolean,false)
-- seed 216
kk = GF(3, 2, Variable => e); T = kk[p, o, r];
S = kk[x, y, z];
v0 = dual (koszulComplex (matrix {{-S_1, -S_0^2 +S_0*S_2}})); roughly(v0, S);
--> (Complex,(0,{(-2,T^(-3),0), (-1,T^(-2)+T^(-1),T^(-3)-T^(-2)-T^(-1)+1), (0,1,T^(-2)+T^(-1)-1)}))
v1 = v0_0; roughly(v1, S);
--> (Module,(0,(1,)))
v2 = instance(v1, Matrix); exactly(v2, S);
--> (Boolean,false)
v3 = last {0, -1, 0, 5}; exactly(v3, S);
--> (ZZ,5)
v4 = hilbertSeries(v1, Order => 0 + 1); roughly(v4, S);
--> (RingElement,,1)
v5 = Hom(v1, v0); roughly(v5, S);
--> (Complex,(0,{(-2,T^(-3),0), (-1,T^(-2)+T^(-1),T^(-3)-T^(-2)-T^(-1)+1), (0,1,T^(-2)+T^(-1)-1)}))
v6 = v3 <= 1; exactly(v6, S);
--> (Boolean,false)
v7 = HH_0 v5; roughly(v7, S);
--> (Module,(0,(0,)))
v8 = sheaf((Proj S), v7); roughly(v8, S);
--> (CoherentSheaf,(0,new ProjectiveHilbertPolynomial from {}))
-- seed 217
kk = ZZ/2; T = kk[p, o, r];
S = kk[x, y, z, Degrees => {2, 1, 1}];
R = S / (-11*S_2^3 -11*S_0*S_1);
Q = R / (R_2^3 +R_1^2*R_2);
v0 = instance((coker (map(Q^{-1, 0}, Q^{-2, -3}, {{-Q_1, Q_0 +Q_1^2 -11*Q_1*Q_2}, {Q_1^2 +Q_0, -11*Q_1^3 -Q_0*Q_2 +Q_1*Q_2^2}}))), Number); exactly(v0, Q);
--> (Boolean,false)
v1 = v0 == true; exactly(v1, S);
--> (Boolean,false)
v2 = v1 or false; exactly(v2, R);
--> (Boolean,false)
v3 = sort apply(flatten entries leadTerm gens gb (ideal((-S_0 +S_2^2 -11*S_1*S_2), (S_1*S_2^2 -S_0*S_1 -S_1^2*S_2))), leadMonomial); exactly(v3, S);
--> (List,{(RingElement,0,x)})
v4 = v1 or v2; exactly(v4, R);
--> (Boolean,false)
v5 = v4 or v2; exactly(v5, Q);
--> (Boolean,false)
v6 = gcd {1, 1, 2, 2}; exactly(v6, R);
--> (ZZ,1)
v7 = lift(v6, ZZ); exactly(v7, R);
--> (ZZ,1)
-- seed 218
kk = ZZ/2; T = kk[p, o, r];
S = kk[x, y, z, Inverses => false];
v0 = degree (Proj S); exactly(v0, S);
--> (ZZ,1)
v1 = ambient sheaf (S^1 / (ideal((-S_0*S_2 -11*S_2^2), (S_1*S_2 +S_1^2 +S_2^2)))); exactly(v1, S);
--> (CoherentSheaf,(0,new ProjectiveHilbertPolynomial from {2 => 1}))
v2 = sub(v0, QQ); exactly(v2, ZZ);
--> (QQ,1)
v3 = toString class (ideal((-S_2 +S_0), (-S_0^2 +7*S_1^2), (S_1*S_0*S_1))); exactly(v3, S);
--> (String,Ideal)
v4 = v3 # -1; exactly(v4, S);
--> (String,l)
v5 = length v3; exactly(v5, S);
--> (ZZ,5)
v6 = length v3; exactly(v6, ZZ);
--> (ZZ,5)
v7 = v6 // 3; exactly(v7, S);
--> (ZZ,1)
t0 = map(S^{0, -1}, S^{-2}, {{7*S_0*S_1}, {7*S_1 +7*S_0}}); v8 = inducedMap(coker((S_0) * t0), image t0); exactly(v8, S);
--> (Matrix,(0,({0},true,(1+T-T^3,T^2,1+T-T^2),({{0}, {1}},{{2}},false,false),)))
-- seed 219
kk = ZZ/2147483647; T = kk[p, o, r];
S = kk[x, y, z, MonomialOrder => Lex];
v0 = floor (1/6); exactly(v0, S);
--> (ZZ,0)
v1 = contract((matrix {{S_0*S_2, (1_kk)*S_1 -11*S_0}}), (matrix {{(-7_kk)*S_0 +S_1, 7*S_2^2 -11*S_0^2 +7*S_1*S_2, S_1}})); exactly(v1, S);
--> (Matrix,(0,({0},true,(1,2*T^(-1)+3+T,0),({{0}},{{-1}, {0}, {-1}, {0}, {1}, {0}},true,true),{{0, 0, 0, 78, 121*x+7*z, 1}})))
v2 = matrix v1; exactly(v2, S);
--> (Matrix,(0,({0},true,(1,2*T^(-1)+3+T,0),({{0}},{{-1}, {0}, {-1}, {0}, {1}, {0}},true,true),{{0, 0, 0, 78, 121*x+7*z, 1}})))
v3 = subquotient(v1, ); exactly(v3, S);
--> (Module,(0,(1,({{-1}, {0}, {-1}, {0}, {1}, {0}},false,{{0, 0, 0, 78, 121*x+7*z, 1}}))))
v4 = eulers v3; exactly(v4, S);
--> (List,{(ZZ,1), (ZZ,1), (ZZ,1)})
v5 = res(dual v3); roughly(v5, S);
--> (Complex,(0,{(0,1,0)}))
v6 = hilbertFunction(0, v3); exactly(v6, S);
--> (ZZ,1)
v7 = toString parent class v2; exactly(v7, S);
--> (String,HashTable)
v8 = v3 ** S^{0}; exactly(v8, S);
--> (Module,(0,(1,({{-1}, {0}, {-1}, {0}, {1}, {0}},false,{{0, 0, 0, 78, 121*x+7*z, 1}}))))
-- seed 220
kk = ZZ/2147483647; T = kk[p, o, r];
S = kk[x, y, z];
v0 = cokernel (matrix(kk, {{2}})); exactly(v0, kk);
--> (Module,(0,(0,)))
v1 = new HashTable from {0 => (-35)}; exactly(v1, S);
--> (HashTable,{{0, -35}})
v2 = Hom(v0, (coker (matrix(kk, {{6, 1}})))); roughly(v2, kk);
--> (Module,(0,(0,)))
v3 = v2 ** v0; roughly(v3, kk);
--> (Module,(0,(0,)))
v4 = v3 == 0; exactly(v4, kk);
--> (Boolean,true)
v5 = true == v4; exactly(v5, S);
--> (Boolean,true)
v6 = rank v3; exactly(v6, kk);
--> (ZZ,0)
v7 = v0 ++ v3; roughly(v7, kk);
--> (Module,(0,(0,)))
v8 = rank v7; exactly(v8, kk);
--> (ZZ,0)
-- seed 221
kk = QQ; T = kk[p, o, r];
S = kk[Variables => 4, VariableBaseName => u, Degrees => {{1, 0}, {-1, 1}, {1, 0}, {0, 1}}];
v0 = HH_0 (koszulComplex (matrix {{-S_0*S_2, S_0*S_1 -S_1*S_2}})); roughly(v0, S);
--> (Module,(0,(1-T_0^2-T_1+T_0^2*T_1,)))
v1 = heft S; exactly(v1, S);
--> (List,{(ZZ,1), (ZZ,2)})
v2 = sort degrees Hom((S^1 / (ideal((-S_0), (-S_0*S_1)))), v0); roughly(v2, S);
--> (List,{(List,{(ZZ,1), (ZZ,0)})})
v3 = v0 ** (coker (map(S^{{0, 0}, {0, 0}}, S^{{0, -1}}, {{S_1*S_2 +S_3 +S_0*S_1}, {7*S_3 -S_0*S_1 -S_1*S_2}}))); roughly(v3, S);
--> (Module,(0,(2-2*T_0^2-3*T_1+3*T_0^2*T_1+T_1^2-T_0^2*T_1^2,)))
v4 = v3 ** (complex {(matrix {{S_2 +S_0, -S_0}})}); roughly(v4, S);
--> (Complex,(0,{(0,2-2*T_0^2-3*T_1+3*T_0^2*T_1+T_1^2-T_0^2*T_1^2,0), (1,4*T_0-4*T_0^3-6*T_0*T_1+6*T_0^3*T_1+2*T_0*T_1^2-2*T_0^3*T_1^2,2-4*T_0+2*T_0^2-T_1+2*T_0*T_1-T_0^2*T_1)}))
v5 = v4_0; roughly(v5, S);
--> (Module,(0,(2-2*T_0^2-3*T_1+3*T_0^2*T_1+T_1^2-T_0^2*T_1^2,)))
v6 = resolution(prune v0); roughly(v6, S);
--> (Complex,(0,{(0,1,0), (1,T_0^2+T_1,1-T_0^2-T_1+T_0^2*T_1), (2,T_0^2*T_1,T_0^2+T_1-T_0^2*T_1)}))
v7 = v6[2]; roughly(v7, S);
--> (Complex,(0,{(-2,1,0), (-1,T_0^2+T_1,1-T_0^2-T_1+T_0^2*T_1), (0,T_0^2*T_1,T_0^2+T_1-T_0^2*T_1)}))
v8 = dual v3; roughly(v8, S);
--> (Module,(0,(0,)))
v9 = v0 ** v7; roughly(v9, S);
--> (Complex,(0,{(-2,1-T_0^2-T_1+T_0^2*T_1,0), (-1,T_0^2+T_1-T_0^4-2*T_0^2*T_1-T_1^2+T_0^4*T_1+T_0^2*T_1^2,1-T_0^2-T_1+T_0^2*T_1), (0,T_0^2*T_1-T_0^4*T_1-T_0^2*T_1^2+T_0^4*T_1^2,T_0^2+T_1-T_0^4-2*T_0^2*T_1-T_1^2+T_0^4*T_1+T_0^2*T_1^2)}))
-- seed 222
kk = GF 4; T = kk[p, o, r];
S = kk[Variables => 3, VariableBaseName => u, Degrees => {1, 1, 2}, MonomialOrder => {Weights => {1, 1, 1}, RevLex}];
R = S / (S_2^2 +S_0*S_1^3 +7*S_0^2*S_2);
Q = R / ((kk_0 + 1)*R_1^3*R_2 -R_0^3*R_2);
v0 = poincare (S^1 / (ideal((S_1)))); exactly(v0, S);
--> (RingElement,,1-T)
v1 = (poincare (coker (map(S^{-2, -1}, S^{-2, -2}, {{1_S, -11*1_S}, {(kk_0)*S_1 +S_0, -11*S_1 +7*S_0}})))) == v0; exactly(v1, S);
--> (Boolean,false)
v2 = v0 - (poincare (S^1 / (ideal((-S_0*S_2 -S_0^2*S_1 -S_1*S_2), (7*S_1))))); exactly(v2, S);
--> (RingElement,,T^3-T^4)
v3 = v2 - v0; exactly(v3, S);
--> (RingElement,,-1+T+T^3-T^4)
v4 = v0 * v3; exactly(v4, S);
--> (RingElement,,-1+2*T-T^2+T^3-2*T^4+T^5)
v5 = (-2) * v4; exactly(v5, S);
--> (RingElement,,2-4*T+2*T^2-2*T^3+4*T^4-2*T^5)
v6 = v5 == v4; exactly(v6, S);
--> (Boolean,false)
-- seed 223
kk = ZZ/3; T = kk[p, o, r];
S = kk[u_0..u_2];
R = S / (S_2^2);
v0 = (1_kk) ^ (-2); exactly(v0, S);
--> (RingElement,3,1)
v1 = Hom((coker (matrix {{R_0 +R_1 -R_2, (1_kk)*R_0 -R_2 +R_1}})), (R^1 / (ideal((R_0*R_1))))); roughly(v1, R);
--> (Module,(0,(0,)))
v2 = complex(v1); roughly(v2, R);
--> (Complex,(0,{}))
v3 = Hom(v2, (R^1 / (ideal(((-7_kk)*R_0*R_1), (R_0*R_2), (R_0*R_1*R_1))))); roughly(v3, R);
--> (Complex,(0,{}))
v4 = length v3; roughly(v4, R);
--> (ZZ,0)
v6 = isExact v3; exactly(v6, R);
--> (Boolean,true)
v7 = v3_1; roughly(v7, R);
--> (Module,(0,(0,)))
v8 = v7 == 0; exactly(v8, R);
--> (Boolean,true)
-- seed 224
kk = QQ; T = kk[p, o, r];
S = kk[Variables => 3, VariableBaseName => u, Degrees => {{1, 0}, {1, 0}, {0, 1}}];
R = S / (-11*S_1^2 -11*S_0^2);
Q = R / (7*R_0^2*R_2 +R_1^2*R_2);
v0 = prune (coker (map(R^{{-1, 0}, {0, -1}}, R^{{-1, -1}, {-2, 0}, {0, -1}}, {{R_2, (-5_kk)*7*R_0 -R_1, 0_R}, {-11*R_1 -11*R_0, 0_R, 1_R}}))); roughly(v0, R);
--> (Module,(0,(T_0-T_0^2-T_0*T_1-T_0^3+T_0^2*T_1+T_0^4+T_0^3*T_1-T_0^4*T_1,)))
v1 = instance((R_0 +7*R_1), Ideal); exactly(v1, R);
--> (Boolean,false)
v2 = v1 or false; exactly(v2, Q);
--> (Boolean,false)
v3 = v0 != 0; exactly(v3, R);
--> (Boolean,true)
v4 = Hom(v0, R); roughly(v4, R);
--> (Module,(0,(0,)))
v5 = v4 ^ 2; roughly(v5, R);
--> (Module,(0,(0,)))
v6 = ring v4; roughly(v6, R);
--> (QuotientRing,(true,0,({u_0, u_1, u_2},{{1, 0}, {1, 0}, {0, 1}},1-T_0^2)))
v7 = Hom(v0, v5); roughly(v7, R);
--> (Module,(0,(0,)))
v8 = degree v4; exactly(v8, R);
--> (ZZ,0)
v9 = minimalPresentation v7; roughly(v9, R);
--> (Module,(0,(0,)))
-- seed 225
kk = ZZ/2147483647; T = kk[p, o, r];
S = kk[Variables => 4, VariableBaseName => u];
v0 = sub((2^70), T); exactly(v0, T);
--> (RingElement,0,256)
v1 = 1 - v0; exactly(v1, T);
--> (RingElement,0,-255)
v2 = coefficient(leadMonomial v1, v1); exactly(v2, T);
--> (RingElement,3,-255)
v3 = v0 === v1; exactly(v3, T);
--> (Boolean,false)
v4 = v1 === 1; exactly(v4, T);
--> (Boolean,false)
v5 = degree (coker (matrix {{-S_1 +7*S_0}})); exactly(v5, S);
--> (ZZ,1)
v6 = try (assert v4; 1) else 0; exactly(v6, S);
--> (ZZ,0)
-- seed 226
kk = ZZ/101; T = kk[p, o, r];
X = normalToricVariety({{1, 0}, {0, 1}, {-1, 2}, {-1, -1}}, {{0, 1}, {1, 2}, {2, 3}, {0, 3}}, CoefficientRing => kk); S = ring X;
R = S / (7*S_0*S_1 +S_1^2*S_2^3 -S_1*S_2*S_3);
t0 = ideal((-R_0*R_3 +R_2*R_3^2 -R_1*R_2^3*R_3), (R_2^2*R_3 +R_0*R_2), (R_3*R_2)); v0 = complex({(inducedMap(R^1 / (t0 + (R_1*R_2^3 +7*R_0 +R_2*R_3)), R^1 / t0))}); exactly(v0, R);
--> (Complex,(0,{(0,1-2*T_0*T_1-T_0^2*T_1+2*T_0^2*T_1^2+T_0^3*T_1^2-T_0^3*T_1^3,0), (1,1-T_0*T_1-T_0^2*T_1-T_0^(-1)*T_1^2-T_0*T_1^2+2*T_0^2*T_1^2+T_0^(-1)*T_1^3+T_0*T_1^3-T_0*T_1^4,0)}))
v1 = complex(v0, Base => 2); exactly(v1, R);
--> (Complex,(0,{(2,1-2*T_0*T_1-T_0^2*T_1+2*T_0^2*T_1^2+T_0^3*T_1^2-T_0^3*T_1^3,0), (3,1-T_0*T_1-T_0^2*T_1-T_0^(-1)*T_1^2-T_0*T_1^2+2*T_0^2*T_1^2+T_0^(-1)*T_1^3+T_0*T_1^3-T_0*T_1^4,0)}))
v2 = v1^(-2); exactly(v2, R);
--> (Module,(0,(1-2*T_0*T_1-T_0^2*T_1+2*T_0^2*T_1^2+T_0^3*T_1^2-T_0^3*T_1^3,({{0, 0}},false,{{1}}))))
v3 = toString ancestors class v2; exactly(v3, R);
--> (String,{Module, ImmutableType, HashTable, Thing})
v4 = length v3; exactly(v4, kk);
--> (ZZ,41)
v5 = isHomogeneous v0; exactly(v5, R);
--> (Boolean,true)
v6 = max v1; exactly(v6, R);
--> (ZZ,3)
-- seed 227
kk = ZZ/5; T = kk[p, o, r];
S = kk[x, y, Degrees => {1, 2}];
R = S / (-S_1^2 +7*S_0^2*S_1);
Q = R / (-R_0*R_1 +R_0^3);
v0 = "ab" < "ab"; exactly(v0, S);
--> (Boolean,false)
v1 = try (assert v0; 1) else 0; exactly(v1, Q);
--> (ZZ,0)
v2 = v1 < (0/1); exactly(v2, S);
--> (Boolean,false)
v3 = v2 or v0; exactly(v3, R);
--> (Boolean,false)
v4 = v3 and v0; exactly(v4, Q);
--> (Boolean,false)
v5 = v3 and v2; exactly(v5, Q);
--> (Boolean,false)
v6 = (7*S_0); exactly(v6, S);
--> (RingElement,0,2*x)
v7 = v3 xor true; exactly(v7, Q);
--> (Boolean,true)
v8 = (print v6; 0); exactly(v8, S);
--> 2x
--> (ZZ,0)
v9 = ring (ideal(((1_kk)*R_0^3 +R_0*R_1))); exactly(v9, R);
--> (QuotientRing,(true,5,({x, y},{{1}, {2}},1-T^4)))
-- seed 228
kk = toField(ZZ/3[e]/(e^2 + 1)); T = kk[p, o, r];
S = kk[Variables => 4, VariableBaseName => u];
R = S / (S_0^2*S_1);
t0 = module (ideal((R_0 -R_3 -R_2), ((1 - kk_0)*R_1*R_2))); v0 = intersect(t0, (ideal((-R_2*R_3), (R_3 +R_2))) * super t0); roughly(v0, R);
--> (Module,(0,(T^2+4*T^3-7*T^4+T^5+T^6,)))
v1 = Hom(v0, (ideal((-11*R_1^2 +7*R_2*R_3), (7*R_1*R_3 -R_0^2 -R_0*R_2))), MinimalGenerators => false); roughly(v1, R);
--> (Module,(0,(2*T^2+2*T^3-5*T^4-T^5+2*T^6,)))
v2 = toString ancestors class v1; exactly(v2, R);
--> (String,{Module, ImmutableType, HashTable, Thing})
v3 = Hom(R, v1); roughly(v3, R);
--> (Module,(0,(2*T^2+2*T^3-5*T^4-T^5+2*T^6,)))
v4 = annihilator v3; roughly(v4, R);
--> (Ideal,(0,({},)))
v5 = isSubset(v4 * super v0, v0); exactly(v5, R);
--> (Boolean,true)
v6 = # v2; exactly(v6, R);
--> (ZZ,41)
v7 = sheaf v1; roughly(v7, R);
--> (CoherentSheaf,(0,new ProjectiveHilbertPolynomial from {0 => -12, 1 => -2, 2 => 3}))
v8 = sheafHom((sheaf v0), v7); roughly(v8, R);
--> (CoherentSheaf,(0,new ProjectiveHilbertPolynomial from {0 => -12, 1 => -1, 2 => 3}))
v9 = directSum(v8, v7); roughly(v9, R);
--> (CoherentSheaf,(0,new ProjectiveHilbertPolynomial from {0 => -24, 1 => -3, 2 => 6}))
-- seed 229
kk = ZZ/101; T = kk[p, o, r];
S = kk[x, y, z, MonomialOrder => {Position => Up, Lex}];
v0 = sort degrees trim (ideal((S_0))); exactly(v0, S);
--> (List,{(List,{(ZZ,1)})})
v1 = -(3); exactly(v1, ZZ);
--> (ZZ,-3)
v2 = (map(S, S, {7*S_1 +7*S_0, -S_0, -11*S_2})) * (map(S, S, {S_0 +S_1, S_1 +S_0 +S_2, -11*S_1 -S_0})); exactly(v2, S);
--> (RingMap,(true,true,{6*x+7*y, 6*x+7*y-11*z, 4*x-7*y}))
v3 = regularity (koszulComplex (matrix {{-S_1, S_2^2}})); exactly(v3, S);
--> (ZZ,1)
v4 = (map(S, S, {(-7_kk)*S_2 +S_0 +S_1, S_0 +S_2, (-7_kk)*7*S_2 +S_0 -11*S_1})) * v2; exactly(v4, S);
--> (RingMap,(true,true,{13*x+6*y-35*z, 2*x+26*y-z, -3*x+4*y-35*z}))
t0 = matrix {{S_0 -11*S_1 +S_2, (1_kk)*7*S_1 +7*S_0 +7*S_2}, {(1_kk)*S_0 -11*S_2, (1_kk)*S_0 -S_1}}; v5 = id_(target t0) * t0; exactly(v5, S);
--> (Matrix,(0,({0},true,(2,2*T,2-2*T),({{0}, {0}},{{1}, {1}},true,true),{{x-11*y+z, 7*x+7*y+7*z}, {x-11*z, x-y}})))
v6 = isWellDefined v5; exactly(v6, S);
--> (Boolean,true)
v7 = odd v1; exactly(v7, ZZ);
--> (Boolean,true)
-- seed 230
kk = ZZ/2147483647; T = kk[p, o, r];
S = kk[x, y, z, MonomialOrder => Lex];
R = S / (7*S_0*S_1*S_2);
v0 = (coker (map(R^{-1, 0}, R^{-1, -2, -2}, {{7*1_R, R_1 +R_0 -11*R_2, -11*R_1 -11*R_2}, {R_0 -11*R_2, R_1*R_2, -R_1*R_2}}))) == 0; exactly(v0, R);
--> (Boolean,false)
v1 = instance((map(S^{-1, -1}, S^{-2, -2}, {{-11*S_0 -11*S_2, S_0 +7*S_2 -S_1}, {-11*S_2, 7*S_1 +S_2 +S_0}})), Matrix); exactly(v1, S);
--> (Boolean,true)
v2 = 2 != (3/2); exactly(v2, R);
--> (Boolean,true)
v3 = if v2 then 2 else 1; exactly(v3, S);
--> (ZZ,2)
v4 = Hom((OO_(Proj R)^{(-2)}), (sheaf module (ideal((-R_2 +R_0), (-R_0*R_2 +7*R_1^2))))); exactly(v4, R);
--> (Module,(3,(6,)))
v5 = v3 != (-7/3); exactly(v5, T);
--> (Boolean,true)
v6 = (koszulComplex (matrix {{S_0^2 -S_1^2, S_2 -S_0 +S_1, -S_2^2 +S_0*S_2}})).dd_1; exactly(v6, S);
--> (Matrix,(0,({0},true,(1,T+2*T^2,1-T-2*T^2+3*T^3-T^4),({{0}},{{2}, {1}, {2}},true,true),{{x^2-y^2, -x+y+z, x*z-z^2}})))
v7 = if v5 then (-35) else v3; exactly(v7, R);
--> (ZZ,-35)
-- seed 231
kk = GF(3, 2, Variable => e); T = kk[p, o, r];
X = hirzebruchSurface(0, CoefficientRing => kk); S = ring X;
R = S / (-11*S_0*S_3^2 +S_0*S_1^2);
v0 = monomialIdeal((S_2), (S_2*S_2), (S_0)); exactly(v0, S);
--> (MonomialIdeal,(0,({x_2, x_0},({x_0, x_2},{{1, 0}, {1, 0}}))))
v1 = instance(v0, S); exactly(v1, S);
--> (Boolean,false)
v2 = try (assert v1; 1) else 0; exactly(v2, S);
--> (ZZ,0)
v3 = v2 < (1/6); exactly(v3, S);
--> (Boolean,true)
v4 = max((-7/3), v2); exactly(v4, T);
--> (ZZ,0)
v5 = v1 or v3; exactly(v5, S);
--> (Boolean,true)
v6 = vars(0 .. 3); exactly(v6, S);
--> (Sequence,{(Symbol,a), (Symbol,b), (Symbol,c), (Symbol,d)})
v7 = v3 and true; exactly(v7, kk);
--> (Boolean,true)
v8 = v5 and v1; exactly(v8, S);
--> (Boolean,false)
-- seed 232
kk = ZZ/2; T = kk[p, o, r];
S = kk[x, y];
v0 = target (matrix(ZZ, {{6}, {1}})); exactly(v0, ZZ);
--> (Module,(0,((2,false),({{}, {}},true,{{1, 0}, {0, 1}}))))
v1 = prune v0; roughly(v1, ZZ);
--> (Module,(0,((2,false),)))
v2 = prune v1; roughly(v2, ZZ);
--> (Module,(0,((2,false),)))
v3 = v2 == 0; exactly(v3, ZZ);
--> (Boolean,false)
v4 = v1 == 0; exactly(v4, ZZ);
--> (Boolean,false)
v5 = v2 == 0; exactly(v5, ZZ);
--> (Boolean,false)
v6 = v5 == false; exactly(v6, S);
--> (Boolean,true)
v7 = prune v0; roughly(v7, ZZ);
--> (Module,(0,((2,false),)))
v8 = v7 == 0; exactly(v8, ZZ);
--> (Boolean,false)
v9 = rank v1; exactly(v9, ZZ);
--> (ZZ,2)
-- seed 233
kk = ZZ/32003; T = kk[p, o, r];
S = kk[Variables => 4, VariableBaseName => u];
R = S / (7*S_3^2 +S_2*S_3);
v0 = (map(S, T, {-S_1*S_2 -S_2*S_3, S_3^2 -11*S_0*S_3 +S_2^2, S_1*S_3})) (7*T_2^2 +T_1^2 -T_0^2); exactly(v0, S);
--> (RingElement,0,-u_1^2*u_2^2+u_2^4-22*u_0*u_2^2*u_3-2*u_1*u_2^2*u_3+121*u_0^2*u_3^2+7*u_1^2*u_3^2+u_2^2*u_3^2-22*u_0*u_3^3+u_3^4)
v1 = v0 % (ideal((S_0^2 -11*S_2^2), (S_3), (S_2))); exactly(v1, S);
--> (RingElement,0,0)
v2 = det (matrix {{S_1 +S_3 -S_0, -11*S_1 +7*S_2}, {7*S_3 +7*S_2 -11*S_1, -S_1 -S_3}}); exactly(v2, S);
--> (RingElement,0,u_0*u_1-122*u_1^2+154*u_1*u_2-49*u_2^2+u_0*u_3+75*u_1*u_3-49*u_2*u_3-u_3^2)
v4 = size v1; exactly(v4, S);
--> (ZZ,0)
v5 = isMember(v4, {0, -1, 0, 5}); exactly(v5, R);
--> (Boolean,true)
-- seed 234
kk = ZZ/3; T = kk[p, o, r];
S = kk[x, y, z, w];
R = S / (-S_0^2 -S_2*S_3 -S_1*S_2);
v0 = homology((-2), (complex {(matrix {{7*R_0^2 +7*R_1^2, -11*R_1*R_2 +R_3^2}})})); roughly(v0, R);
--> (Module,(0,(0,)))
v1 = (koszulComplex (matrix {{7*R_1 +R_2 -R_0, -11*R_3, -11*R_0*R_2}})) ** v0; roughly(v1, R);
--> (Complex,(0,{}))
v2 = regularity v1; exactly(v2, R);
--> (InfiniteNumber,-infinity)
v3 = isExact v1; exactly(v3, R);
--> (Boolean,true)
v4 = poincare Grassmannian(1, 3, CoefficientRing => kk, Variable => q); exactly(v4, S);
--> (RingElement,,1-T^2)
v5 = min v1; roughly(v5, R);
--> (ZZ,0)
v6 = tensor(v1, (complex {(map(R^{-1, -1}, R^{-1, -2}, {{7*1_R, -11*R_3 -R_1}, {(-7_kk)*7*1_R, R_1 -R_0}}))})); roughly(v6, R);
--> (Complex,(0,{}))
v7 = HH^1 v6; roughly(v7, R);
--> (Module,(0,(0,)))
v8 = v1 ** (complex {(map(R^{0, -1}, R^{-1, -2, -2}, {{-R_2, R_0*R_3 -R_1^2, R_1*R_2}, {1_R, -R_0 -R_2 +7*R_1, (1_kk)*7*R_2}}))}); roughly(v8, R);
--> (Complex,(0,{}))
v9 = betti v6; exactly(v9, R);
--> (BettiTally,{})
-- seed 235
kk = ZZ/3; T = kk[p, o, r];
S = kk[u_0..u_2];
v0 = position({2, 1, 3}, odd); exactly(v0, kk);
--> (ZZ,1)
t0 = S_2^2 +S_0*S_2; v1 = diff((-11*S_2), t0 * t0); exactly(v1, S);
--> (RingElement,0,-u_0^2*u_2+u_2^3)
v2 = (coker (matrix {{(1_kk)*S_1^2 +S_0^2, -S_2^2, -S_1^2 -11*S_0*S_1 +S_1*S_2}})) / ((-S_2^2), v1); exactly(v2, S);
--> (Module,(0,(1-3*T^2-T^3+6*T^4-3*T^5,({{0}},false,{{1}}))))
v3 = isHomogeneous homomorphism (Hom(v2, v2))_0; exactly(v3, S);
--> (Boolean,true)
v4 = basis(2, v2); roughly(v4, S);
--> (Matrix,(0,({0},true,(1-3*T^2-T^3+6*T^4-3*T^5,3*T^2,1-6*T^2+8*T^3-3*T^4),,)))
v5 = target v4; roughly(v5, S);
--> (Module,(0,(1-3*T^2-T^3+6*T^4-3*T^5,)))
v6 = v5 / (7*S_1 -11*S_0); roughly(v6, S);
--> (Module,(0,(1-T-3*T^2+5*T^3-2*T^4,)))
-- seed 236
kk = ZZ/32003; T = kk[p, o, r];
S = kk[x, y, Degrees => {1, 2}];
R = S / (S_0^3*S_1 +S_0*S_1^2);
v0 = take({0, -1, 0, 5}, {0, 1}); exactly(v0, S);
--> (List,{(ZZ,0), (ZZ,-1)})
v1 = delete((2^70), v0); exactly(v1, R);
--> (List,{(ZZ,0), (ZZ,-1)})
v2 = fold(v1, (i, j) -> i - j); exactly(v2, S);
--> (ZZ,1)
v3 = toString v2; exactly(v3, kk);
--> (String,1)
v4 = sort {v3, "", "b", "B"}; exactly(v4, S);
--> (List,{(String,), (String,1), (String,B), (String,b)})
v5 = (poincare (R^1 / (ideal((-R_1^2 +R_0^2*R_1), (-11*R_1 -11*R_0^2))))) * (poincare (coker (map(R^{0, -2}, R^{-2}, {{R_0^2 +R_1}, {1_R}})))); exactly(v5, R);
--> (RingElement,,1-T^2-T^4-T^5+T^6+T^7+T^9-T^11)
v6 = 1 * v5; exactly(v6, R);
--> (RingElement,,1-T^2-T^4-T^5+T^6+T^7+T^9-T^11)
v7 = v6 + v5; exactly(v7, R);
--> (RingElement,,2-2*T^2-2*T^4-2*T^5+2*T^6+2*T^7+2*T^9-2*T^11)
-- seed 237
kk = ZZ/32003; T = kk[p, o, r];
S = kk[u_0..u_2];
R = S / (S_0^3);
v0 = preimage(map(R, T, {R_1 +R_2, -R_1 -11*R_0 -11*R_2, -R_0 -11*R_1}), (ideal((7*R_1*R_2 +R_0^2), (-R_1)))); roughly(v0, T);
--> (Ideal,(0,({p-8728*o-r, r^2},)))
t0 = T^1 / (ideal((7*T_0 -T_2 -11*T_1), (-11*T_0*T_2 +7*T_1*T_2))); v1 = t0 / (v0 * t0); roughly(v1, T);
--> (Module,(0,(1-2*T+2*T^3-T^4,)))
v2 = isWellDefined homomorphism (Hom(v1, v1))_{0}; exactly(v2, T);
--> (Boolean,true)
v3 = minimalPresentation v1; roughly(v3, T);
--> (Module,(0,(1-2*T+2*T^3-T^4,)))
v4 = basis(1, v3); roughly(v4, T);
--> (Matrix,(0,({0},true,(1-2*T+2*T^3-T^4,T,1-3*T+3*T^2-T^3),,)))
v5 = v4 - v4; roughly(v5, T);
--> (Matrix,(0,({0},true,(1-2*T+2*T^3-T^4,T,1-2*T+2*T^3-T^4),,)))
v6 = isSurjective v5; exactly(v6, T);
--> (Boolean,false)
v7 = regularity prune v1; exactly(v7, T);
--> (ZZ,1)
v8 = target v4; roughly(v8, T);
--> (Module,(0,(1-2*T+2*T^3-T^4,)))
-- seed 238
kk = GF 4; T = kk[p, o, r];
S = kk[Variables => 3, VariableBaseName => u, Degrees => {{1, 0}, {1, 0}, {0, 1}}];
R = S / ((kk_0)*7*S_1^2 +S_0*S_1 -11*S_0^2);
v0 = ideal gens gb((ideal((-S_2))), Strategy => LongPolynomial); roughly(v0, S);
--> (Ideal,(0,({u_2},)))
v1 = dim v0; exactly(v1, S);
--> (ZZ,2)
t0 = {(-S_0*S_2 -11*S_1*S_2), (-11*S_2^2)}; v2 = rsort t0; exactly(v2, S);
--> (List,{(RingElement,0,u_0*u_2+u_1*u_2), (RingElement,0,u_2^2)})
v3 = apply(v2, u -> u * (S_1)); exactly(v3, S);
--> (List,{(RingElement,0,u_0*u_1*u_2+u_1^2*u_2), (RingElement,0,u_1*u_2^2)})
v4 = first flattenRing S; exactly(v4, S);
--> (PolynomialRing,(true,2,({u_0, u_1, u_2},{{1, 0}, {1, 0}, {0, 1}},1)))
v5 = {{2}, {1}}; exactly(v5, S);
--> (List,{(List,{(ZZ,2)}), (List,{(ZZ,1)})})
v6 = instance(v0, Matrix); exactly(v6, S);
--> (Boolean,false)
v7 = image (-S_0*S_1 -S_1^2); exactly(v7, S);
--> (Module,(0,(T_0^2,({{2, 0}},false,{{u_0*u_1+u_1^2}}))))
v8 = codim v7; exactly(v8, S);
--> (ZZ,0)
v9 = rank v7; exactly(v9, S);
--> (ZZ,1)
-- seed 239
kk = QQ; T = kk[p, o, r];
S = kk[u_0..u_2];
R = S / (S_1*S_2 -S_0*S_1);
v0 = take({0, -1, 0, 5}, 1); exactly(v0, S);
--> (List,{(ZZ,0)})
t0 = matrix {{-R_2^2, -11*R_2 +7*R_1}}; v1 = t0 * basis(1, source t0); exactly(v1, R);
--> (Matrix,(0,({0},true,(1-T^2,T-T^3,1-T-T^2+T^3),({{0}},{{1}},true,true),{{7*u_1-11*u_2}})))
v2 = ker v1; roughly(v2, R);
--> (Module,(0,(0,)))
v3 = Hom(S, (S^1 / (ideal((-S_0^2 +7*S_1^2 -11*S_0*S_2), (S_1 +S_0)))), MinimalGenerators => false); roughly(v3, S);
--> (Module,(0,(1-T-T^2+T^3,)))
v4 = (0 * v2) : (ideal((-11*R_1*R_2 -R_0*R_2), (R_1 +R_0), (R_1*R_2*R_0))); roughly(v4, R);
--> (Module,(0,(0,)))
v5 = ring v3; roughly(v5, S);
--> (PolynomialRing,(true,0,({u_0, u_1, u_2},{{1}, {1}, {1}},1)))
v6 = Hom(R, v4, MinimalGenerators => false); roughly(v6, R);
--> (Module,(0,(0,)))
-- seed 240
kk = GF(3, 2, Variable => e); T = kk[p, o, r];
S = kk(monoid[x, y, z]);
v0 = take({1, 1, 2, 2}, {0, 1}); exactly(v0, S);
--> (List,{(ZZ,1), (ZZ,1)})
v1 = (total := 0; scan(v0, i -> total = total + i); total); exactly(v1, S);
--> (ZZ,2)
v2 = (3/2) * v1; exactly(v2, S);
--> (QQ,3)
v3 = prepend(v1, v0); exactly(v3, S);
--> (List,{(ZZ,2), (ZZ,1), (ZZ,1)})
v4 = v1 === v2; exactly(v4, S);
--> (Boolean,false)
v5 = image gens gb (map(S^{-1, -1}, S^{-1, -2}, {{1_S, -11*S_0 -S_2}, {-1_S, S_2 -S_1 +S_0}})); roughly(v5, S);
--> (Module,(0,(T+T^2,)))
v6 = instance(v5, Number); exactly(v6, S);
--> (Boolean,false)
v7 = v6 or v4; exactly(v7, S);
--> (Boolean,false)
-- seed 241
kk = ZZ/2147483647; T = kk[p, o, r];
S = kk[u_0..u_2];
R = S / ((1_kk)*7*S_0^2 -11*S_1*S_2);
Q = R / ((1_kk)*7*R_0*R_1);
t0 = matrix {{-S_1 -S_2, -S_1*S_2 +S_1^2, S_2^2}}; v0 = inducedMap(target t0, image t0); exactly(v0, S);
--> (Matrix,(0,({0},true,(1,T+T^2-T^3,1-T-T^2+T^3),({{0}},{{1}, {2}, {2}},true,false),{{-u_1-u_2, u_1^2-u_1*u_2, u_2^2}})))
v1 = id_(target v0) * v0; exactly(v1, S);
--> (Matrix,(0,({0},true,(1,T+T^2-T^3,1-T-T^2+T^3),({{0}},{{1}, {2}, {2}},true,false),{{-u_1-u_2, u_1^2-u_1*u_2, u_2^2}})))
v2 = ker v1; roughly(v2, S);
--> (Module,(0,(0,)))
v3 = isInjective v1; exactly(v3, S);
--> (Boolean,true)
v4 = v2 ^ 1; roughly(v4, S);
--> (Module,(0,(0,)))
v5 = Tor_0(v2, v4); roughly(v5, S);
--> (Module,(0,(0,)))
v6 = apply(-1..2, i -> hilbertFunction(i, HH^2 v4)); exactly(v6, S);
--> (Sequence,{(ZZ,0), (ZZ,0), (ZZ,0), (ZZ,0)})
v7 = inverse sheaf inducedMap(v4, truncate(1, v4)); roughly(v7, S);
--> (SheafMap,(new ProjectiveHilbertPolynomial from {},new ProjectiveHilbertPolynomial from {},new ProjectiveHilbertPolynomial from {}))
-- seed 242
kk = ZZ/3; T = kk[p, o, r];
X = weightedProjectiveSpace({1, 1, 2}, CoefficientRing => kk); S = ring X;
R = S / (S_0^2*S_2 -S_1^2*S_2);
v0 = matrix {{(-11*S_2 -S_0^2), (-11*S_1 +7*S_0)}}; exactly(v0, S);
--> (Matrix,(0,({0},true,(1,T+T^2,1-T-T^2+T^3),({{0}},{{2}, {1}},true,true),{{-x_0^2+x_2, x_0+x_1}})))
v1 = v0 * (S_1 -S_0); exactly(v1, S);
--> (Matrix,(0,({1},true,(1,T+T^2,1-T^2-T^3+T^4),({{0}},{{2}, {1}},true,true),{{x_0^3-x_0^2*x_1-x_0*x_2+x_1*x_2, -x_0^2+x_1^2}})))
v2 = v0^{0}; exactly(v2, S);
--> (Matrix,(0,({0},true,(1,T+T^2,1-T-T^2+T^3),({{0}},{{2}, {1}},true,true),{{-x_0^2+x_2, x_0+x_1}})))
v3 = v1 == v1; exactly(v3, S);
--> (Boolean,true)
v4 = (2^70) * {4}; exactly(v4, T);
--> (List,{(ZZ,4722366482869645213696)})
v5 = false == v3; exactly(v5, S);
--> (Boolean,false)
v6 = v5 and v3; exactly(v6, R);
--> (Boolean,false)
-- seed 243
kk = toField(ZZ/3[e]/(e^2 + 1)); T = kk[p, o, r];
S = kk[x, y, z, Degrees => {{1, 0}, {1, 0}, {0, 1}}];
v0 = number({2, 1, 3}, even); exactly(v0, T);
--> (ZZ,1)
v1 = sub(v0, kk); exactly(v1, S);
--> (RingElement,3,1)
v2 = ideal (matrix {{7*S_0 +S_1}}); exactly(v2, S);
--> (Ideal,(0,({x+y},({x+y},{{1, 0}}))))
v3 = hilbertSeries v2; exactly(v3, S);
--> (Divide,(1-T_0)/((1-T_1)*(1-T_0)^2))
v4 = numerator v3; exactly(v4, S);
--> (RingElement,,1-T_0)
v5 = (poincare (coker (matrix {{S_0, S_2}}))) == v4; exactly(v5, S);
--> (Boolean,false)
v6 = numerator v3; exactly(v6, S);
--> (RingElement,,1-T_0)
-- seed 244
kk = GF 4; T = kk[p, o, r];
S = kk(monoid[x, y, z, Degrees => {{1, 0, 0}, {0, 1, 0}, {0, 0, 1}}]);
v0 = 7 < (0/1); exactly(v0, S);
--> (Boolean,false)
v1 = try (assert v0; 1) else 0; exactly(v1, S);
--> (ZZ,0)
v2 = v1 * ((matrix {{-11*S_1, S_0*S_1, -S_2}})_0); exactly(v2, S);
--> (Vector,0,{0})
v3 = v1 != (-35); exactly(v3, S);
--> (Boolean,true)
v4 = v2 + 2 * v2; exactly(v4, S);
--> (Vector,0,{0})
v5 = v4 == 0; exactly(v5, S);
--> (Boolean,true)
v6 = v4 - 2 * v4; exactly(v6, S);
--> (Vector,0,{0})
v7 = vector entries v6; exactly(v7, S);
--> (Vector,0,{0})
-- seed 245
kk = QQ; T = kk[p, o, r];
S = kk[x, y, z];
R = S / (-S_0^2 +S_1^2 -S_0*S_2);
Q = R / (R_0^2*R_2 +7*R_0^2*R_1);
v0 = isExact (koszulComplex (matrix {{-R_0*R_1 +7*R_2^2, -R_2^2 -R_1^2}})); exactly(v0, R);
--> (Boolean,false)
v1 = unique {(7*R_1 -11*R_0), (-R_1 +R_2)}; exactly(v1, R);
--> (List,{(RingElement,0,-11*x+7*y), (RingElement,0,-y+z)})
v2 = "a10" _ 0; exactly(v2, R);
--> (String,a)
v3 = diagonalMatrix v1; exactly(v3, R);
--> (Matrix,(0,({0},true,(2-2*T^2,2*T-2*T^3,2-2*T-2*T^2+2*T^3),({{0}, {0}},{{1}, {1}},true,true),{{-11*x+7*y, 0}, {0, -y+z}})))
v4 = max v1; exactly(v4, R);
--> (RingElement,0,-11*x+7*y)
v5 = (((-5_kk)*R_1 -R_2) + (-11*R_1*R_2)) - v4; exactly(v5, R);
--> (RingElement,0,-11*y*z+11*x-12*y-z)
v6 = size v4; exactly(v6, R);
--> (ZZ,2)
v7 = v5 + 1; exactly(v7, R);
--> (RingElement,0,-11*y*z+11*x-12*y-z+1)
v8 = v4 * (1 / (-5_kk)); exactly(v8, R);
--> (RingElement,0,(11/5)*x-(7/5)*y)
v9 = instance(v8, Ring); exactly(v9, R);
--> (Boolean,false)
-- seed 246
kk = toField(ZZ/3[e]/(e^2 + 1)); T = kk[p, o, r];
X = kleinschmidt(2, {1}, CoefficientRing => kk); S = ring X;
R = S / (7*S_0*S_1*S_2 +S_1^2*S_3^2);
Q = R / (R_1^2*R_3^2);
t0 = map(Q^{{-1, 0}, {-1, 0}}, Q^{{-1, 0}, {0, -1}, {-1, 0}}, {{1_Q, Q_1, 1_Q}, {-1_Q, 7*Q_1, 1_Q}}); v0 = map(target t0, source t0, t0); exactly(v0, Q);
--> (Matrix,(0,({0, 0},true,(2*T_0-4*T_0*T_1^2+2*T_0^2*T_1^3,2*T_0+T_1-4*T_0*T_1^2-2*T_1^3+2*T_0^2*T_1^3+T_0*T_1^4,0),({{1, 0}, {1, 0}},{{1, 0}, {0, 1}, {1, 0}},true,true),{{1, x_1, 1}, {-1, x_1, 1}})))
v1 = submatrix(v0, {0}, {0}); exactly(v1, Q);
--> (Matrix,(0,({0, 0},true,(T_0-2*T_0*T_1^2+T_0^2*T_1^3,T_0-2*T_0*T_1^2+T_0^2*T_1^3,0),({{1, 0}},{{1, 0}},true,true),{{1}})))
v2 = v0 * (-Q_0); exactly(v2, Q);
--> (Matrix,(0,({0, 1},true,(2*T_0-4*T_0*T_1^2+2*T_0^2*T_1^3,2*T_0+T_1-4*T_0*T_1^2-2*T_1^3+2*T_0^2*T_1^3+T_0*T_1^4,2*T_0-2*T_0*T_1-2*T_0*T_1^2+2*T_0*T_1^3),({{1, 0}, {1, 0}},{{1, 0}, {0, 1}, {1, 0}},true,true),{{-x_0, -x_0*x_1, -x_0}, {x_0, -x_0*x_1, -x_0}})))
v3 = flatten entries v1; exactly(v3, Q);
--> (List,{(RingElement,0,1)})
v4 = degree v2; exactly(v4, Q);
--> (List,{(ZZ,0), (ZZ,1)})
v5 = {3, 0}; exactly(v5, Q);
--> (List,{(ZZ,3), (ZZ,0)})
v6 = subquotient(v0, v0_{0}); exactly(v6, Q);
--> (Module,(0,(T_0-2*T_0*T_1^2+T_0^2*T_1^3,({{1, 0}, {0, 1}, {1, 0}},false,{{1, x_1, 1}, {-1, x_1, 1}}))))
-- seed 247
kk = ZZ/101; T = kk[p, o, r];
S = kk[u_0..u_2, Degrees => {1, 2, 3}];
t0 = map(S^{0, -1}, S^{-2, -1, -4}, {{-11*S_0^2 +S_1, S_0, -S_0*S_2 -S_1^2}, {7*S_0, 1_S, S_0^3 +7*S_0*S_1}}); v0 = submatrix'(t0, {0}, ); exactly(v0, S);
--> (Matrix,(0,({0},true,(T,T+T^2+T^4,0),({{1}},{{2}, {1}, {4}},true,true),{{7*u_0, 1, u_0^3+7*u_0*u_1}})))
v1 = image v0; exactly(v1, S);
--> (Module,(0,(T,({{2}, {1}, {4}},false,{{7*u_0, 1, u_0^3+7*u_0*u_1}}))))
v3 = subquotient(v0, v0_{0}); exactly(v3, S);
--> (Module,(0,(T-T^2,({{2}, {1}, {4}},false,{{7*u_0, 1, u_0^3+7*u_0*u_1}}))))
v4 = codim v3; exactly(v4, S);
--> (ZZ,1)
v5 = submatrix'(v0, {0}, {0}); exactly(v5, S);
--> (Matrix,(0,({0},true,(0,T+T^4,0),({},{{1}, {4}},true,true),{})))
v7 = instance(v5, Module); exactly(v7, S);
--> (Boolean,false)
-- seed 248
kk = GF(3, 2, Variable => e); T = kk[p, o, r];
S = kk[x, y, z, w, Degrees => {{1, 0}, {1, 0}, {0, 1}, {0, 1}}];
v0 = (S^1 / (ideal((S_3^2 -S_2*S_3), ((kk_0)*S_0 +S_1)))) / (ideal((S_2 +S_3))); exactly(v0, S);
--> (Module,(0,(1-T_0-T_1+T_0*T_1-T_1^2+T_0*T_1^2+T_1^3-T_0*T_1^3,({{0, 0}},false,{{1}}))))
v1 = Hom(v0, (ideal((-11*S_2), (S_2^2 -S_2*S_3 +S_3^2)))); roughly(v1, S);
--> (Module,(0,(0,)))
v2 = Ext^2(v0, v1); roughly(v2, S);
--> (Module,(0,(0,)))
v3 = trim v1; roughly(v3, S);
--> (Module,(0,(0,)))
v4 = hilbertFunction({2, 0}, v3); exactly(v4, S);
--> (ZZ,0)
v5 = promote(v4, QQ); exactly(v5, S);
--> (QQ,0)
v6 = ann (S_0*S_1 +S_1^2); roughly(v6, S);
--> (Ideal,(0,({},)))
v7 = annihilator v6; roughly(v7, S);
--> (Ideal,(0,({1},)))
v8 = intersect((ideal((S_2 +S_3), (-S_1*S_2 +7*S_1*S_3))), v6, ideal (S_2)); roughly(v8, S);
--> (Ideal,(0,({},)))
