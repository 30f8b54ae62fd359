-- seed 208
kk = ZZ/2; T = kk[p, o, r];
S = kk[x, y, z, DegreeGroup => ZZ^1];
R = S / (S_0*S_1*S_2 +S_0*S_1^2 +S_1^2*S_2);
v0 = res(prune (S^1 / (ideal((7*S_0^2 +S_1*S_2), (-S_0 -11*S_1 +S_2))))); roughly(v0, S);
--> (Complex,(0,{(0,1,0), (1,T+T^2,1-T-T^2+T^3), (2,T^3,T+T^2-T^3)}))
v1 = Hom((S^1 / (ideal((-S_1^2 +S_0*S_1), (-11*S_2 +S_0), (S_2*S_0*S_1)))), v0); roughly(v1, S);
--> (Complex,(0,{}))
v2 = v0[(-2)]; roughly(v2, S);
--> (Complex,(0,{(2,1,0), (3,T+T^2,1-T-T^2+T^3), (4,T^3,T+T^2-T^3)}))
v3 = odd 12; exactly(v3, S);
--> (Boolean,false)
v4 = (sheaf (map(S^{0, -1}, S^{-2}, {{-11*S_2^2}, {-S_0 -11*S_1 +S_2}}))) ^** 1; roughly(v4, S);
--> (SheafMap,(new ProjectiveHilbertPolynomial from {0 => 1, 1 => -2, 2 => 1},new ProjectiveHilbertPolynomial from {1 => -1, 2 => 2},new ProjectiveHilbertPolynomial from {0 => -1, 1 => 1, 2 => 1}))
v5 = v4 == 0; exactly(v5, S);
--> (Boolean,false)
v6 = v4 == v4; exactly(v6, S);
--> (Boolean,true)
v7 = exponents (((-7_kk)*S_1*S_2) * (-S_1*S_2 -S_2^2) + (S_2)); exactly(v7, S);
--> (List,{(List,{(ZZ,0), (ZZ,2), (ZZ,2)}), (List,{(ZZ,0), (ZZ,1), (ZZ,3)}), (List,{(ZZ,0), (ZZ,0), (ZZ,1)})})
-- seed 209
kk = ZZ/101; T = kk[p, o, r];
S = kk[u_0..u_2, Constants => false];
v0 = even (-1); exactly(v0, S);
--> (Boolean,false)
v1 = v0 xor true; exactly(v1, S);
--> (Boolean,true)
v2 = if v0 then 1 else 2; exactly(v2, S);
--> (ZZ,2)
t0 = matrix {{-S_1, S_1 +S_0 -S_2}}; v3 = toString t0; exactly(v3, S);
--> (String,matrix {{-u_1, u_0+u_1-u_2}})
v4 = ((-11*T_1*T_2) + (-T_0*T_2)) + v2; exactly(v4, T);
--> (RingElement,0,-p*r-11*o*r+2)
v5 = ((-T_0^2) - 1) < v4; exactly(v5, T);
--> (Boolean,false)
v6 = sub(v4, matrix {{0, 1, 0}}); exactly(v6, T);
--> (ZZ,2)
-- seed 210
kk = ZZ/5; T = kk[p, o, r];
S = kk[u_0..u_3, Degrees => {{1, 0}, {1, 0}, {0, 1}, {0, 1}}];
v0 = instance((-11*S_1 -11*S_0), Ring); exactly(v0, S);
--> (Boolean,false)
v1 = (matrix {{7*S_3^2, -11*S_0*S_2 +7*S_1*S_3 -S_1*S_2}}) ** (matrix {{-S_0*S_1 +S_1^2}}); exactly(v1, S);
--> (Matrix,(0,({0, 0},true,(1,T_0^3*T_1+T_0^2*T_1^2,1-T_0^3*T_1-T_0^2*T_1^2+T_0^3*T_1^3),({{0, 0}},{{2, 2}, {3, 1}},true,true),{{-2*u_0*u_1*u_3^2+2*u_1^2*u_3^2, u_0^2*u_1*u_2-u_1^3*u_2-2*u_0*u_1^2*u_3+2*u_1^3*u_3}})))
v2 = v1.target; exactly(v2, S);
--> (Module,(0,(1,({{0, 0}},true,{{1}}))))
v3 = v1_{-1, 0}; exactly(v3, S);
--> (Matrix,(0,({0, 0},true,(1,T_0^3*T_1+T_0^2*T_1^2,1-T_0^3*T_1-T_0^2*T_1^2+T_0^3*T_1^3),({{0, 0}},{{3, 1}, {2, 2}},true,true),{{u_0^2*u_1*u_2-u_1^3*u_2-2*u_0*u_1^2*u_3+2*u_1^3*u_3, -2*u_0*u_1*u_3^2+2*u_1^2*u_3^2}})))
v4 = v3.source; exactly(v4, S);
--> (Module,(0,(T_0^3*T_1+T_0^2*T_1^2,({{3, 1}, {2, 2}},true,{{1, 0}, {0, 1}}))))
v5 = v3 + -1 * v3; exactly(v5, S);
--> (Matrix,(0,({0, 0},true,(1,T_0^3*T_1+T_0^2*T_1^2,1),({{0, 0}},{{3, 1}, {2, 2}},true,true),{{0, 0}})))
v6 = v5.ring; exactly(v6, S);
--> (PolynomialRing,(true,5,({u_0, u_1, u_2, u_3},{{1, 0}, {1, 0}, {0, 1}, {0, 1}},1)))
-- seed 211
kk = ZZ/32003; T = kk[p, o, r];
S = kk[x, y, z, Degrees => {2, 1, 1}];
R = S / (7*S_1^2 +7*S_2^2);
v0 = sub(7, kk); exactly(v0, R);
--> (RingElement,3,7)
v1 = prune (coker (matrix {{S_1*S_2^2 -S_2^3}})); roughly(v1, S);
--> (Module,(0,(1-T^3,)))
v2 = ann v1; roughly(v2, S);
--> (Ideal,(0,({y*z^2-z^3},)))
v3 = inducedMap(S^1 / (v2 + (-S_1^3 +S_0*S_2 +7*S_2^3)), S^1 / v2); roughly(v3, S);
--> (Matrix,(0,({0},true,(1-2*T^3+T^6,1-T^3,0),,)))
v4 = (ideal((-R_1^2 +7*R_2^2))) == 1; exactly(v4, R);
--> (Boolean,false)
v5 = comodule v2; roughly(v5, S);
--> (Module,(0,(1-T^3,)))
v6 = instance(v5, Number); exactly(v6, S);
--> (Boolean,false)
v7 = (0 * v5) : v2; roughly(v7, S);
--> (Module,(0,(1-T^3,)))
-- seed 212
kk = ZZ/5; T = kk[p, o, r];
X = weightedProjectiveSpace({1, 1, 2}, CoefficientRing => kk); S = ring X;
v0 = getSymbol "fresh"; exactly(v0, S);
--> (Symbol,fresh)
v1 = -35; exactly(v1, ZZ);
--> (ZZ,-35)
v2 = toString (4/2); exactly(v2, S);
--> (String,2)
v3 = infinity - v1; exactly(v3, S);
--> (InfiniteNumber,infinity)
v4 = "Ba" == v2; exactly(v4, S);
--> (Boolean,false)
v5 = toString v4; exactly(v5, S);
--> (String,false)
v6 = v2 # -1; exactly(v6, S);
--> (String,2)
v7 = S; exactly(v7, S);
--> (PolynomialRing,(true,5,({x_0, x_1, x_2},{{1}, {1}, {2}},1)))
v8 = sub(((S_1^2 -S_0*S_1) + (S_1^2)), apply(gens S, {1, 0, -1}, (u, v) -> u => v)); exactly(v8, S);
--> (RingElement,3,0)
-- seed 213
kk = QQ; T = kk[p, o, r];
S = kk[x, y, z];
R = S / (-11*S_0*S_2 +S_1*S_2 +7*S_1^2);
v0 = poincare Grassmannian(0, 2, CoefficientRing => kk); exactly(v0, R);
--> (RingElement,,1)
v1 = complex {(map(R^{0, 0}, R^{-2, -1}, {{R_1^2 -11*R_2^2, R_0}, {-R_0*R_2 +R_1^2, 7*R_1 +R_2}}))}; exactly(v1, R);
--> (Complex,(0,{(0,2-2*T^2,0), (1,T+T^2-T^3-T^4,2-T-3*T^2+T^3+T^4)}))
v2 = dual v1; roughly(v2, R);
--> (Complex,(0,{(-1,T^(-2)+T^(-1)-1-T,0), (0,2-2*T^2,T^(-2)+T^(-1)-3-T+2*T^2)}))
v3 = HH^1 v2; roughly(v3, R);
--> (Module,(0,(T^(-2)+T^(-1)-3-T+2*T^2,)))
t0 = ideal((R_2 +R_0)); v4 = Hom(v3, (inducedMap(R^1 / (t0 + (R_0)), R^1 / t0))); roughly(v4, R);
--> (Matrix,(0,({0},true,(2*T^2-5*T^3+3*T^4+T^5-T^6,0,2*T^2-5*T^3+3*T^4+T^5-T^6),,)))
v5 = v4 != 0; exactly(v5, R);
--> (Boolean,false)
v6 = v3 / ((ideal((7*R_2^2 +R_1*R_2), (-11*R_0), (R_2))) * v3); roughly(v6, R);
--> (Module,(0,(T^(-2)-T^(-1)-3+5*T-2*T^2,)))
v7 = degree v4; roughly(v7, R);
--> (List,{(ZZ,0)})
-- seed 214
kk = ZZ/101; T = kk[p, o, r];
S = kk[Variables => 3, VariableBaseName => u, MonomialOrder => {Weights => {1, 1, 1}, RevLex}];
v0 = ((-11*S_0 +S_2) + (-S_1*S_2 -S_2^2)) - (((1_kk)*7*S_0 -S_1) - 1); exactly(v0, S);
--> (RingElement,0,-u_2^2-u_1*u_2+u_2+u_1-18*u_0+1)
v1 = isHomogeneous v0; exactly(v1, S);
--> (Boolean,false)
v2 = coefficient((S_0), v0); exactly(v2, S);
--> (RingElement,3,-18)
v3 = listForm v0; exactly(v3, S);
--> (List,{(Sequence,{(List,{(ZZ,0), (ZZ,0), (ZZ,2)}), (RingElement,3,-1)}), (Sequence,{(List,{(ZZ,0), (ZZ,1), (ZZ,1)}), (RingElement,3,-1)}), (Sequence,{(List,{(ZZ,0), (ZZ,0), (ZZ,1)}), (RingElement,3,1)}), (Sequence,{(List,{(ZZ,0), (ZZ,1), (ZZ,0)}), (RingElement,3,1)}), (Sequence,{(List,{(ZZ,1), (ZZ,0), (ZZ,0)}), (RingElement,3,-18)}), (Sequence,{(List,{(ZZ,0), (ZZ,0), (ZZ,0)}), (RingElement,3,1)})})
v4 = try (assert v1; 1) else 0; exactly(v4, S);
--> (ZZ,0)
v5 = (matrix {{S_0*S_2, -S_1^2 -S_0^2}}) * v4; exactly(v5, S);
--> (Matrix,(0,({0},true,(1,2*T^2,1),({{0}},{{2}, {2}},true,true),{{0, 0}})))
v6 = apply(coefficients(v0, Monomials => unique {(S_2), leadMonomial v0}), entries); exactly(v6, S);
--> (Sequence,{(List,{(List,{(RingElement,0,u_2), (RingElement,0,u_2^2)})}), (List,{(List,{(RingElement,0,1)}), (List,{(RingElement,0,-1)})})})
v7 = v5 ++ v5; exactly(v7, S);
--> (Matrix,(0,({0},true,(2,4*T^2,2),({{0}, {0}},{{2}, {2}, {2}, {2}},true,true),{{0, 0, 0, 0}, {0, 0, 0, 0}})))
-- seed 215
kk = QQ; T = kk[p, o, r];
S = kk[u_0..u_2, Degrees => {1, 1, 2}];
v0 = (map(S, S, {-11*S_0, (-5_kk)*S_0 -S_1, -S_0*S_1 -S_2 +S_0^2})) (matrix {{7*S_1, S_0*S_1 -S_0^2}}); exactly(v0, S);
--> (Matrix,(0,({0},true,(1,T+T^2,1-T-T^2+T^3),({{0}},{{1}, {2}},true,true),{{-35*u_0-7*u_1, -66*u_0^2+11*u_0*u_1}})))
v1 = Tor_2(v0, (coker (map(S^{-1, 0}, S^{-2, -3}, {{S_1 +S_0, S_0^2}, {S_0*S_1 -11*S_0^2 +S_2, 7*S_1^3}})))); roughly(v1, S);
--> (Matrix,(0,({0},true,(0,0,0),,)))
v2 = eliminate((S_2), (ideal(((-5_kk)*S_1*S_2 +7*S_1^3), (-11*S_0*S_1)))); roughly(v2, S);
--> (Ideal,(0,({u_0*u_1},)))
v3 = (print v0; 0); exactly(v3, S);
--> | -35u_0-7u_1 -66u_0^2+11u_0u_1 |
--> (ZZ,0)
t0 = image (matrix {{S_0, (-5_kk)*S_0*S_1 +S_0^2, S_1^2 +S_2}}); v4 = isSubset(v2 * super t0, t0); exactly(v4, S);
--> (Boolean,true)
v5 = v1 ** (coker v0); roughly(v5, S);
--> (Matrix,(0,({0},true,(0,0,0),,)))
v6 = isHomogeneous v5; exactly(v6, S);
--> (Boolean,true)
-- seed 216
kk = GF(3, 2, Variable => e); T = kk[p, o, r];
S = kk[u_0..u_2];
E = kk[q_0..q_2, SkewCommutative => true, Degrees => {1, 1, 2}];
t0 = (map(S^{-1, -1}, S^{-1, -2}, {{-1_S, -S_0 +S_1}, {1_S, S_0 +7*S_1}}))_0; v0 = t0 == t0 + t0; exactly(v0, S);
--> (Boolean,false)
v1 = E^1 / (ideal((E_0*E_2 -E_1*E_2), (-E_0*E_2 +E_1*E_2))); exactlyOverSkew(v1, E);
--> (Module,(true,(0,0,0,0,0,0,1,2,2,1,0,0,0,0,0),({{0}},{{1}})))
v2 = hilbertFunction(3, Hom(v1, (E^{2}))); exactlyOverSkew(v2, E);
--> (ZZ,(ZZ,0))
v3 = hilbertFunction(3, v1); exactlyOverSkew(v3, E);
--> (ZZ,(ZZ,1))
v4 = hilbertFunction(3, Hom(v1, (E^{1}))); exactlyOverSkew(v4, E);
--> (ZZ,(ZZ,1))
v5 = isSkewCommutative E; exactlyOverSkew(v5, E);
--> (Boolean,(Boolean,true))
v6 = hilbertFunction(1, dual v1); exactlyOverSkew(v6, E);
--> (ZZ,(ZZ,1))
v7 = hilbertFunction(0, (ideal((-11*E_1 +E_0)))); exactlyOverSkew(v7, E);
--> (ZZ,(ZZ,1))
v8 = HH_2 (res(coker mingens image (matrix {{E_2 +E_0*E_1, -E_0*E_1 +E_2}}), LengthLimit => 2)); roughlyOverSkew(v8, E);
--> (Module,(true,(0,0,0,0,0,0,0,0,0,0,3,4,6,6,2),))
v9 = coker presentation v8; roughlyOverSkew(v9, E);
--> (Module,(true,(0,0,0,0,0,0,0,0,0,0,3,4,6,6,2),))
-- seed 217
kk = ZZ/2; T = kk[p, o, r];
S = kk[u_0..u_2];
E = kk[q_0..q_2, SkewCommutative => true, Degrees => {1, 1, 1}];
v0 = bgg(2, coker (map(S^{0, 0}, S^{-2, -2}, {{-S_1^2 -11*S_0^2, -S_0*S_2 -11*S_0*S_1}, {-S_0^2 -S_1^2, -11*S_0^2 -S_2^2 +S_1^2}})), E); roughlyOverSkew(v0, E);
--> (Matrix,(true,{0},true,({{-3}, {-3}, {-3}, {-3}, {-3}, {-3}, {-3}, {-3}, {-3}, {-3}, {-3}, {-3}, {-3}, {-3}},{{-2}, {-2}, {-2}, {-2}, {-2}, {-2}, {-2}, {-2}, {-2}, {-2}},(0,0,0,14,32,18,0,0,0,0,0,0,0,0,0)),))
v1 = sort degrees source mingens image v0; roughlyOverSkew(v1, E);
--> (List,(List,{(List,{(ZZ,-2)}), (List,{(ZZ,-2)}), (List,{(ZZ,-2)}), (List,{(ZZ,-2)}), (List,{(ZZ,-2)}), (List,{(ZZ,-2)}), (List,{(ZZ,-2)}), (List,{(ZZ,-2)}), (List,{(ZZ,-2)}), (List,{(ZZ,-2)})}))
v2 = sort degrees source mingens image v0; roughlyOverSkew(v2, E);
--> (List,(List,{(List,{(ZZ,-2)}), (List,{(ZZ,-2)}), (List,{(ZZ,-2)}), (List,{(ZZ,-2)}), (List,{(ZZ,-2)}), (List,{(ZZ,-2)}), (List,{(ZZ,-2)}), (List,{(ZZ,-2)}), (List,{(ZZ,-2)}), (List,{(ZZ,-2)})}))
v3 = v0 ** (E^{(-1), 1}); roughlyOverSkew(v3, E);
--> (Matrix,(true,{0},true,({{-4}, {-4}, {-4}, {-4}, {-4}, {-4}, {-4}, {-4}, {-4}, {-4}, {-4}, {-4}, {-4}, {-4}, {-2}, {-2}, {-2}, {-2}, {-2}, {-2}, {-2}, {-2}, {-2}, {-2}, {-2}, {-2}, {-2}, {-2}},{{-3}, {-3}, {-3}, {-3}, {-3}, {-3}, {-3}, {-3}, {-3}, {-3}, {-1}, {-1}, {-1}, {-1}, {-1}, {-1}, {-1}, {-1}, {-1}, {-1}},(0,0,14,32,32,32,18,0,0,0,0,0,0,0,0)),))
v4 = v3 * syz v3 == 0; exactlyOverSkew(v4, E);
--> (Boolean,(Boolean,true))
v5 = v0 ++ (matrix {{E_0*E_1 -E_1*E_2 +E_0*E_2, -E_0*E_1 -E_0*E_2}}); roughlyOverSkew(v5, E);
--> (Matrix,(true,{0},true,({{-3}, {-3}, {-3}, {-3}, {-3}, {-3}, {-3}, {-3}, {-3}, {-3}, {-3}, {-3}, {-3}, {-3}, {0}},{{-2}, {-2}, {-2}, {-2}, {-2}, {-2}, {-2}, {-2}, {-2}, {-2}, {2}, {2}},(0,0,0,14,32,18,1,3,1,0,0,0,0,0,0)),))
v6 = v5 ** (E^{0}); roughlyOverSkew(v6, E);
--> (Matrix,(true,{0},true,({{-3}, {-3}, {-3}, {-3}, {-3}, {-3}, {-3}, {-3}, {-3}, {-3}, {-3}, {-3}, {-3}, {-3}, {0}},{{-2}, {-2}, {-2}, {-2}, {-2}, {-2}, {-2}, {-2}, {-2}, {-2}, {2}, {2}},(0,0,0,14,32,18,1,3,1,0,0,0,0,0,0)),))
-- seed 218
kk = ZZ/2; T = kk[p, o, r];
S = kk[x, y, z, Inverses => false];
v0 = isRing (map(S^{-1, 0}, S^{-2, -1, -2}, {{-S_1 -11*S_2, -11*1_S, 7*S_1 +S_2}, {-S_0*S_1 -11*S_0^2, -S_2 +S_1 +S_0, (1_kk)*S_1^2}})); exactly(v0, S);
--> (Boolean,false)
v1 = ideal(((7*S_2^2) * (-S_1*S_2 +S_0*S_1) + (S_0)), (S_1 +7*S_2)); exactly(v1, S);
--> (Ideal,(0,({y+z, x*z^3+z^4+x},({x*y*z^2+y*z^3+x, y+z},{{4}, {1}}))))
v2 = v1 == (ideal((S_0 +7*S_1))); exactly(v2, S);
--> (Boolean,false)
v3 = saturate(v1); roughly(v3, S);
--> (Ideal,(0,({y+z, x*z^3+z^4+x},)))
v4 = try (assert v2; 1) else 0; exactly(v4, S);
--> (ZZ,0)
v5 = homogenize(((7*S_1) * (-11*S_0*S_2 +S_0*S_1 +S_0^2) + (S_0)), (S_1)); exactly(v5, S);
--> (RingElement,0,x^2*y+x*y*z)
t0 = -11*S_0 +S_2 +S_1; v6 = S / (t0, v5); exactly(v6, S);
--> (QuotientRing,(false,2,({y+z, y, z},{{1}, {1}, {1}},1-T-T^3+T^4)))
v8 = v5 // (S_0*S_2); exactly(v8, S);
--> (RingElement,0,y)
-- seed 219
kk = ZZ/2147483647; T = kk[p, o, r];
S = kk[x, y, z, Degrees => {2, 1, 1}];
v0 = (S_2^2 -S_1*S_2) + (S_1); exactly(v0, S);
--> (RingElement,0,-y*z+z^2+y)
v1 = sub(v0, matrix {{1, -1, -1}}); exactly(v1, S);
--> (ZZ,-1)
v2 = sub(v0, apply(gens S, {-1, -1, -1}, (u, v) -> u => v)); exactly(v2, S);
--> (RingElement,3,-1)
v3 = v0 % (S_1 +S_2); exactly(v3, S);
--> (RingElement,0,2*z^2-z)
v4 = size v3; exactly(v4, S);
--> (ZZ,2)
v5 = v4 % 2; exactly(v5, S);
--> (ZZ,0)
v6 = v3 === 1; exactly(v6, S);
--> (Boolean,false)
v7 = terms v3; exactly(v7, S);
--> (List,{(RingElement,0,2*z^2), (RingElement,0,-z)})
v8 = sort v7; exactly(v8, S);
--> (List,{(RingElement,0,-z), (RingElement,0,2*z^2)})
v9 = product v8; exactly(v9, S);
--> (RingElement,0,-2*z^3)
-- seed 220
kk = ZZ/2147483647; T = kk[p, o, r];
S = kk[x, y, z, w, Degrees => {{1, 0}, {-1, 1}, {1, 0}, {0, 1}}];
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
S = kk[x, y, z, MonomialOrder => Eliminate 1];
R = S / (7*S_1^2);
Q = R / (-R_1*R_2^2 -11*R_0*R_2^2);
v0 = (Q_2^2 +Q_1^2) // 7; exactly(v0, Q);
--> (RingElement,0,(1/7)*z^2)
v1 = v0 === ((Q_0) - 1); exactly(v1, Q);
--> (Boolean,false)
v2 = v0 * (Q_1 +7*Q_2); exactly(v2, Q);
--> (RingElement,0,(1/7)*y*z^2+z^3)
v3 = instance(v0, Ring); exactly(v3, Q);
--> (Boolean,false)
v4 = v2 * (map(Q^{0, 0}, Q^{-1, -2, -2}, {{Q_0 +7*Q_2, 7*Q_2^2 -Q_0*Q_2 +7*Q_0^2, Q_1*Q_2 +Q_2^2}, {-Q_1, Q_1^2, Q_0*Q_2 +7*Q_0^2}})); exactly(v4, Q);
--> (Matrix,(0,({3},true,(2-2*T^2-2*T^3+2*T^5,T+2*T^2-T^3-3*T^4-2*T^5+T^6+2*T^7,2-2*T^2-2*T^3-T^4+2*T^5+3*T^6-2*T^7),({{0}, {0}},{{1}, {2}, {2}},true,true),{{(10/11)*y*z^3+7*z^4, (12/11)*y*z^4+7*z^5, (8/7)*y*z^4+z^5}, {-y*z^3, 0, -(1/11)*y*z^4}})))
v5 = v0 < v2; exactly(v5, Q);
--> (Boolean,true)
v6 = target v4; exactly(v6, Q);
--> (Module,(0,(2-2*T^2-2*T^3+2*T^5,({{0}, {0}},true,{{1, 0}, {0, 1}}))))
v7 = isFreeModule v6; exactly(v7, Q);
--> (Boolean,true)
-- seed 222
kk = GF 4; T = kk[p, o, r];
S = kk[x, y];
R = S / (S_1^3 +7*S_0*S_1^2 +S_0^3);
Q = R / (-R_0^2*R_1);
t0 = map(R^{0, 0}, R^{-2, -1}, {{(kk_0)*R_0*R_1 +R_0^2, -11*R_0 -R_1}, {-11*R_0*R_1, -R_0 -R_1}}); v0 = ker prune (inducedMap(coker t0, target t0)); roughly(v0, R);
--> (Module,(0,(T+T^2-T^4-T^5,)))
t0 = koszulComplex (matrix {{R_0*R_1, -11*R_0}}); v1 = naiveTruncation(t0, 1, 2); exactly(v1, R);
--> (Complex,(0,{(1,T+T^2-T^4-T^5,0), (2,T^3-T^6,T+T^2-T^3-T^4-T^5+T^6)}))
v2 = target dd^v1; exactly(v2, R);
--> (Complex,(0,{(1,T+T^2-T^4-T^5,0), (2,T^3-T^6,T+T^2-T^3-T^4-T^5+T^6)}))
v3 = sum v1; roughly(v3, R);
--> (Module,(0,(T+T^2+T^3-T^4-T^5-T^6,)))
v4 = all apply({4}, even); exactly(v4, R);
--> (Boolean,true)
v5 = isCM v3; exactly(v5, R);
--> (Boolean,true)
v6 = try (assert v4; 1) else 0; exactly(v6, T);
--> (ZZ,1)
v7 = abs \ (set {4}); exactly(v7, kk);
--> (Set,{4})
v8 = v7 / abs; exactly(v8, Q);
--> (Set,{4})
v9 = complex (ideal((-11*S_0*S_1 +S_0^2), (S_0*S_1))); exactly(v9, S);
--> (Complex,(0,{(0,2*T^2-T^3,0)}))
-- seed 223
kk = ZZ/3; T = kk[p, o, r];
S = kk[u_0..u_2, MonomialOrder => {Weights => {0, 1, 2}}];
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
S = kk[u_0..u_2, MonomialOrder => Eliminate 1];
R = S / (-11*S_2^2 -11*S_1*S_2);
Q = R / (7*R_1*R_2^2 -R_1^2*R_2);
v0 = prune (coker (map(R^{-1, -1}, R^{-2, -2, -1}, {{7*R_1 -R_2, -R_2 -11*R_1 +R_0, 1_R}, {-R_1 -11*R_2, R_0 +R_1, -1_R}}))); roughly(v0, R);
--> (Module,(0,(T-2*T^2+2*T^4-T^5,)))
v1 = instance(v0, Number); exactly(v1, R);
--> (Boolean,false)
t0 = coker (matrix {{S_1 -11*S_2 +S_0, -S_1*S_2 -S_0*S_2 -11*S_1^2}}); v2 = isWellDefined map(t0, t0, id_(cover t0)); exactly(v2, S);
--> (Boolean,true)
v3 = Hom(v0, (ideal((R_0*R_1))), MinimalGenerators => false); roughly(v3, R);
--> (Module,(0,(0,)))
t0 = map(S^{0, 0}, S^{-2}, {{-11*S_1*S_2 -S_2^2 +S_0^2}, {-S_0*S_1}}); v4 = Hom((S^1 / (ideal((-S_2^2 +7*S_0^2 -11*S_1*S_2), (-S_1*S_2 +7*S_0^2)))), (inducedMap(target t0, image t0))); roughly(v4, S);
--> (Matrix,(0,({0},true,(0,0,0),,)))
v5 = instance(v3, Matrix); exactly(v5, R);
--> (Boolean,false)
v6 = cokernel v4; roughly(v6, S);
--> (Module,(0,(0,)))
v7 = -v4; roughly(v7, S);
--> (Matrix,(0,({0},true,(0,0,0),,)))
v8 = prune v6; roughly(v8, S);
--> (Module,(0,(0,)))
v9 = v7 * inducedMap(source v7, (ideal((S_0*S_2), (-S_1), (S_0*S_0))) * source v7); roughly(v9, S);
--> (Matrix,(0,({0},true,(0,0,0),,)))
-- seed 225
kk = ZZ/2147483647; T = kk[p, o, r];
S = kk[Variables => 3, VariableBaseName => u, Weights => {1, 1, 0}];
v0 = sub((2^70), T); exactly(v0, T);
--> (RingElement,0,256)
v1 = 1 - v0; exactly(v1, T);
--> (RingElement,0,-255)
v2 = coefficient(leadMonomial v1, v1); exactly(v2, T);
--> (RingElement,3,-255)
v3 = isIdeal v1; exactly(v3, T);
--> (Boolean,false)
v4 = instance(v0, Ring); exactly(v4, T);
--> (Boolean,false)
v5 = v1 === 1; exactly(v5, T);
--> (Boolean,false)
v6 = degree (coker (matrix {{-11*S_0 -11*S_1}})); exactly(v6, S);
--> (ZZ,1)
-- seed 226
kk = ZZ/101; T = kk[p, o, r];
S = kk[u_0..u_2, Heft => {2}];
t0 = map(S^{-1, 0}, S^{-1}, {{-1_S}, {-11*S_2 +7*S_1 +S_0}}); v0 = t0 === 2 * t0; exactly(v0, S);
--> (Boolean,false)
v1 = toList "ab"; exactly(v1, S);
--> (List,{(String,a), (String,b)})
v2 = degree (Proj S); exactly(v2, S);
--> (ZZ,1)
v3 = permutations take({3, 0}, 3); exactly(v3, S);
--> (List,{(List,{(ZZ,3), (ZZ,0)}), (List,{(ZZ,0), (ZZ,3)})})
v4 = true xor v0; exactly(v4, S);
--> (Boolean,true)
v5 = selectKeys((hashTable {1 => 0, 2 => 3, 5 => 0}), odd); exactly(v5, S);
--> (HashTable,{{1, 0}, {5, 0}})
v6 = sort v3; exactly(v6, S);
--> (List,{(List,{(ZZ,0), (ZZ,3)}), (List,{(ZZ,3), (ZZ,0)})})
v7 = ((7*S_2 +S_0 +S_1) * (S_0 +S_2) + (S_2)) % (S_2^2 +S_0^2); exactly(v7, S);
--> (RingElement,0,u_0*u_1+8*u_0*u_2+u_1*u_2+6*u_2^2+u_2)
v8 = ({Limit => 1} >> given -> i -> (i, given.Limit))(v2); exactly(v8, S);
--> (Sequence,{(ZZ,1), (ZZ,1)})
v9 = replace(0, 0, {2, 1, 3}); exactly(v9, S);
--> (List,{(ZZ,0), (ZZ,1), (ZZ,3)})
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
S = kk[Variables => 3, VariableBaseName => u, Global => true];
R = S / (S_0^3);
t0 = module (ideal((R_1 -R_2 -R_0), ((1 - kk_0)*R_1^2))); v0 = intersect(t0, (ideal((-R_2^2), (R_2 +R_1))) * super t0); roughly(v0, R);
--> (Module,(0,(2*T^2+T^3-3*T^4-2*T^5+2*T^6,)))
v1 = Hom(v0, (ideal((-11*R_1^2 +7*R_2^2), (7*R_1*R_2 -R_0^2 -R_0*R_2))), MinimalGenerators => false); roughly(v1, R);
--> (Module,(0,(4*T^2-3*T^3-3*T^4+2*T^5,)))
v2 = toString ancestors class v1; exactly(v2, R);
--> (String,{Module, ImmutableType, HashTable, Thing})
v3 = Hom(R, v1); roughly(v3, R);
--> (Module,(0,(4*T^2-3*T^3-3*T^4+2*T^5,)))
v4 = annihilator v3; roughly(v4, R);
--> (Ideal,(0,({},)))
v5 = isSubset(v4 * super v0, v0); exactly(v5, R);
--> (Boolean,true)
v6 = # v2; exactly(v6, R);
--> (ZZ,41)
v7 = sheaf v1; roughly(v7, R);
--> (CoherentSheaf,(0,new ProjectiveHilbertPolynomial from {0 => -3, 1 => 3}))
v8 = sheafHom((sheaf v0), v7); roughly(v8, R);
--> (CoherentSheaf,(0,new ProjectiveHilbertPolynomial from {0 => -3, 1 => 3}))
v9 = directSum(v8, v7); roughly(v9, R);
--> (CoherentSheaf,(0,new ProjectiveHilbertPolynomial from {0 => -6, 1 => 6}))
-- seed 229
kk = ZZ/101; T = kk[p, o, r];
S = kk[Variables => 4, VariableBaseName => u, Degrees => {{1, 0}, {-1, 1}, {1, 0}, {0, 1}}];
R = S / (7*S_0*S_2^2 +S_2^3);
v0 = entries(((-T_0 +T_2) * (map(T^{-1, 0}, T^{-1}, {{(-7_kk)*1_T}, {7*T_0 -11*T_1}}))) // (-T_0 +T_2)); exactly(v0, T);
--> (List,{(List,{(RingElement,0,-7)}), (List,{(RingElement,0,7*p-11*o)})})
t0 = map(S^{{-1, 0}, {0, 0}}, S^{{-1, 0}, {-1, -1}}, {{-1_S, S_3}, {S_2 +7*S_0, (-7_kk)*S_1*S_2^2 +S_0^2*S_1 +S_2*S_3}}); v1 = ker prune (inducedMap(coker t0, target t0)); roughly(v1, S);
--> (Module,(0,(T_0+T_0*T_1,)))
v2 = Hom((koszulComplex (matrix {{S_0*S_1, 7*S_0^2 +S_0*S_2}})), v1); roughly(v2, S);
--> (Complex,(0,{(-2,T_0^(-1)*T_1^(-1)+T_0^(-1),0), (-1,T_0*T_1^(-1)+T_0^(-1)+T_0+T_0^(-1)*T_1,T_0^(-1)*T_1^(-1)-T_0*T_1^(-1)+1-T_0-T_0^(-1)*T_1+T_1), (0,T_0+T_0*T_1,T_0*T_1^(-1)+T_0^(-1)+T_0^(-1)*T_1-T_0*T_1)}))
v3 = isHomogeneous v2; exactly(v3, S);
--> (Boolean,true)
v4 = complex(v2, Base => 2); roughly(v4, S);
--> (Complex,(0,{(2,T_0^(-1)*T_1^(-1)+T_0^(-1),0), (3,T_0*T_1^(-1)+T_0^(-1)+T_0+T_0^(-1)*T_1,T_0^(-1)*T_1^(-1)-T_0*T_1^(-1)+1-T_0-T_0^(-1)*T_1+T_1), (4,T_0+T_0*T_1,T_0*T_1^(-1)+T_0^(-1)+T_0^(-1)*T_1-T_0*T_1)}))
v5 = target dd^v2; roughly(v5, S);
--> (Complex,(0,{(-2,T_0^(-1)*T_1^(-1)+T_0^(-1),0), (-1,T_0*T_1^(-1)+T_0^(-1)+T_0+T_0^(-1)*T_1,T_0^(-1)*T_1^(-1)-T_0*T_1^(-1)+1-T_0-T_0^(-1)*T_1+T_1), (0,T_0+T_0*T_1,T_0*T_1^(-1)+T_0^(-1)+T_0^(-1)*T_1-T_0*T_1)}))
v6 = source dd^v4; roughly(v6, S);
--> (Complex,(0,{(2,T_0^(-1)*T_1^(-1)+T_0^(-1),0), (3,T_0*T_1^(-1)+T_0^(-1)+T_0+T_0^(-1)*T_1,T_0^(-1)*T_1^(-1)-T_0*T_1^(-1)+1-T_0-T_0^(-1)*T_1+T_1), (4,T_0+T_0*T_1,T_0*T_1^(-1)+T_0^(-1)+T_0^(-1)*T_1-T_0*T_1)}))
-- seed 230
kk = ZZ/2147483647; T = kk[p, o, r];
S = kk[x, y, z, MonomialOrder => Lex];
R = S / (7*S_0*S_1*S_2);
v0 = ((R_1^2 +R_0^2 +R_2^2) * (-R_1*R_2 +R_0*R_2) + (R_1)) % ((-11*R_1*R_2 +R_0*R_2) + (R_0 -11*R_2)); exactly(v0, R);
--> (RingElement,0,-x^3-11*x^2-122*x-y^3*z+10*y*z^3-11*y*z^2+1342*y*z+y+11*z^3-11*z^2+1342*z)
v1 = homogenize(v0, (R_0)); exactly(v1, R);
--> (RingElement,0,-134*x^4+x^3*y+1342*x^3*z-11*x^2*z^2+11*x*z^3-y^3*z+10*y*z^3)
v2 = v1 === 0; exactly(v2, R);
--> (Boolean,false)
v3 = diff((R_1), v1); exactly(v3, R);
--> (RingElement,0,x^3-3*y^2*z+10*z^3)
v4 = ideal(((-11*R_0^2 -11*R_2^2) - 1), v3); exactly(v4, R);
--> (Ideal,(0,({z^8+691988430*z^6+942214820*z^4-984100264*z^2+172859871, y*z^2-195225786*y, y^2-501079925*z^6+644245093*z^4+644245094*z^2+865500985, x+859020345*z^7-214747070*z^5-858993560*z^3+214748365*z},({-11*x^2-11*z^2-1, x^3-3*y^2*z+10*z^3},{{2}, {3}}))))
v5 = isHomogeneous v4; exactly(v5, R);
--> (Boolean,false)
v6 = (map(R^{-1, -1}, R^{-1}, {{1_R}, {7*1_R}}))_(-1, -1); exactly(v6, R);
--> (RingElement,0,7)
v7 = v4 != 1; exactly(v7, R);
--> (Boolean,true)
-- seed 231
kk = GF(3, 2, Variable => e); T = kk[p, o, r];
S = kk[Variables => 4, VariableBaseName => u, Degrees => {{1, 0}, {-1, 1}, {1, 0}, {0, 1}}];
R = S / ((kk_0)*S_0^2*S_1^2 -S_0*S_1*S_3);
v0 = merge((hashTable {1 => 1, 2 => 3, 5 => 0}), (hashTable {1 => 1, 2 => 0, 5 => 0}), plus); exactly(v0, ZZ);
--> (HashTable,{{1, 2}, {2, 3}, {5, 0}})
v1 = (print {1, 1, 2, 2}; 0); exactly(v1, S);
--> {1, 1, 2, 2}
--> (ZZ,0)
v2 = (map(S^{{1, -1}, {0, 0}}, S^{{1, -1}}, {{-1_S}, {S_1}})).ring; exactly(v2, S);
--> (PolynomialRing,(true,3,({u_0, u_1, u_2, u_3},{{1, 0}, {-1, 1}, {1, 0}, {0, 1}},1)))
v3 = selectPairs(v0, (i, j) -> i < j); exactly(v3, R);
--> (HashTable,{{1, 2}, {2, 3}})
v4 = permutations 0; exactly(v4, S);
--> (List,{(List,{})})
v5 = length "Ba"; exactly(v5, S);
--> (ZZ,2)
v6 = insert(1, v5, {2, 1, 3}); exactly(v6, kk);
--> (List,{(ZZ,2), (ZZ,2), (ZZ,1), (ZZ,3)})
v7 = join({1, 1, 2, 2}, {3, 0}, {v5}); exactly(v7, S);
--> (List,{(ZZ,1), (ZZ,1), (ZZ,2), (ZZ,2), (ZZ,3), (ZZ,0), (ZZ,2)})
v8 = insert(0, v5, v7); exactly(v8, S);
--> (List,{(ZZ,2), (ZZ,1), (ZZ,1), (ZZ,2), (ZZ,2), (ZZ,3), (ZZ,0), (ZZ,2)})
-- seed 232
kk = ZZ/2; T = kk[p, o, r];
S = kk[Variables => 3, VariableBaseName => u];
R = S / (S_1*S_2);
v0 = "a" .. "d"; exactly(v0, kk);
--> (Sequence,{(String,a), (String,b), (String,c), (String,d)})
v1 = (set {2, 1, 3}) / abs; exactly(v1, S);
--> (Set,{1, 2, 3})
v2 = sort elements v1; exactly(v2, S);
--> (List,{(ZZ,1), (ZZ,2), (ZZ,3)})
v4 = isMember((-1), v2); exactly(v4, S);
--> (Boolean,false)
v5 = (set v2) / abs; exactly(v5, T);
--> (Set,{1, 2, 3})
v6 = abs \ v1; exactly(v6, S);
--> (Set,{1, 2, 3})
v7 = v6 / abs; exactly(v7, S);
--> (Set,{1, 2, 3})
-- seed 233
kk = ZZ/32003; T = kk[p, o, r];
S = kk[u_0..u_2];
v0 = sheaf S; exactly(v0, S);
--> (SheafOfRings,new ProjectiveHilbertPolynomial from {2 => 1})
v1 = exteriorPower(1, (matrix(ZZ, {{1, 1, 0}}))); exactly(v1, ZZ);
--> (Matrix,(0,({},true,((1,false),(3,false),(0,true)),({{}},{{}, {}, {}},true,true),{{1, 1, 0}})))
v2 = v1 || id_(source v1); exactly(v2, ZZ);
--> (Matrix,(0,({},true,((4,false),(3,false),(1,false)),({{}, {}, {}, {}},{{}, {}, {}},true,true),{{1, 1, 0}, {1, 0, 0}, {0, 1, 0}, {0, 0, 1}})))
v3 = sub(v2, kk); exactly(v3, kk);
--> (Matrix,(0,({},true,(4,3,1),({{}, {}, {}, {}},{{}, {}, {}},true,true),{{1, 1, 0}, {1, 0, 0}, {0, 1, 0}, {0, 0, 1}})))
v4 = sub((ideal((S_2), (7*S_2^2 +S_1^2 -S_0^2), (S_1*S_2))), (S_0) => 0); exactly(v4, S);
--> (Ideal,(0,({u_2, u_1^2},({u_2, u_1^2+7*u_2^2, u_1*u_2},{{1}, {2}, {2}}))))
v5 = jacobian v4; exactly(v5, S);
--> (Matrix,(0,({0},true,(3*T,T+2*T^2,2*T-2*T^2+T^3),({{1}, {1}, {1}},{{1}, {2}, {2}},true,true),{{0, 0, 0}, {0, 2*u_1, u_2}, {1, 14*u_2, u_1}})))
v6 = v5 + v5; exactly(v6, S);
--> (Matrix,(0,({0},true,(3*T,T+2*T^2,2*T-2*T^2+T^3),({{1}, {1}, {1}},{{1}, {2}, {2}},true,true),{{0, 0, 0}, {0, 4*u_1, 2*u_2}, {2, 28*u_2, 2*u_1}})))
v7 = complex({v6}); exactly(v7, S);
--> (Complex,(0,{(0,3*T,0), (1,T+2*T^2,2*T-2*T^2+T^3)}))
-- seed 234
kk = ZZ/3; T = kk[p, o, r];
(S, E) = productOfProjectiveSpaces({1, 1}, CoefficientField => kk);
v0 = betti beilinson beilinsonWindow (tateResolution(S^1 / (-S_0*S_3), {-1, -1}, {0, 0})); exactlyOverSkew(v0, E);
--> (BettiTally,(BettiTally,{{{0, {0, 0}, 0}, 1}, {{1, {1, 1}, 2}, 1}}))
v1 = betti virtualOfPair(res (ideal((S_1^2 -S_0*S_1), (7*S_0*S_3 +S_0*S_2), (S_0*S_2))), {{1, 1 + 1}}); exactly(v1, S);
--> (BettiTally,{{{0, {0, 0}, 0}, 1}, {{1, {1, 1}, 2}, 2}, {{2, {1, 2}, 3}, 1}})
v2 = false; exactly(v2, ZZ);
--> (Boolean,false)
v3 = betti (tateResolution(S^1 / (S_0), {-1, -1}, {0, 0})); exactlyOverSkew(v3, E);
--> (BettiTally,(BettiTally,{{{-2, {-2, -1}, -3}, 2}, {{-2, {-1, -2}, -3}, 3}, {{-1, {-1, -1}, -2}, 2}, {{0, {0, 0}, 0}, 1}, {{1, {0, 2}, 2}, 1}, {{1, {1, 0}, 1}, 1}, {{2, {0, 3}, 3}, 2}, {{2, {1, 2}, 3}, 1}, {{2, {2, 0}, 2}, 1}}))
v4 = ((-S_1) * (S_2 +S_3) + (S_0)) != 1; exactly(v4, S);
--> (Boolean,true)
v5 = betti virtualOfPair(res (ideal((-S_2 -S_3), (S_1 -S_0))), {{2, 1 + 1}}); exactly(v5, S);
--> (BettiTally,{{{0, {0, 0}, 0}, 1}, {{1, {0, 1}, 1}, 1}, {{1, {1, 0}, 1}, 1}, {{2, {1, 1}, 2}, 1}})
v6 = (print cohomologyMatrix((tateResolution(S^1 / (-S_2 -S_3), {-1, -1}, {0, 0})), {-1, -1}, {0, 0}); 0); exactlyOverSkew(v6, E);
--> | 0 1 |
--> | 0 1 |
--> (ZZ,(ZZ,0))
v7 = isVirtual(ideal(S_0, S_1) * ideal drop(gens S, 2), res (ideal((-S_1 +7*S_0), (S_0 -S_1), (S_3*S_2)))); exactly(v7, S);
--> (Boolean,true)
v8 = betti beilinson beilinsonWindow (tateResolution(S^1 / (-S_0*S_2 -S_1*S_2 +7*S_0*S_3), {-1, -1}, {0, 0})); exactlyOverSkew(v8, E);
--> (BettiTally,(BettiTally,{{{0, {0, 0}, 0}, 1}, {{1, {1, 1}, 2}, 1}}))
v9 = betti (tateResolution(S^1 / (-S_0 +S_1), {-1, -1}, {0, 0})); exactlyOverSkew(v9, E);
--> (BettiTally,(BettiTally,{{{-2, {-2, -1}, -3}, 2}, {{-2, {-1, -2}, -3}, 3}, {{-1, {-1, -1}, -2}, 2}, {{0, {0, 0}, 0}, 1}, {{1, {0, 2}, 2}, 1}, {{1, {1, 0}, 1}, 1}, {{2, {0, 3}, 3}, 2}, {{2, {1, 2}, 3}, 1}, {{2, {2, 0}, 2}, 1}}))
-- seed 235
kk = ZZ/3; T = kk[p, o, r];
S = kk(monoid[u_0..u_1]);
v0 = position({2, 1, 3}, odd); exactly(v0, kk);
--> (ZZ,1)
t0 = S_1^2 +S_0*S_1; v1 = diff((-11*S_1), t0 * t0); exactly(v1, S);
--> (RingElement,0,-u_0^2*u_1+u_1^3)
v2 = (coker (matrix {{(1_kk)*S_0*S_1 +S_0^2, -S_1^2, -11*S_0*S_1 +S_1^2 -11*S_0^2}})) / ((-S_1), v1); exactly(v2, S);
--> (Module,(0,(1-T-T^2+T^3,({{0}},false,{{1}}))))
v3 = isHomogeneous homomorphism (Hom(v2, v2))_0; exactly(v3, S);
--> (Boolean,true)
v4 = basis(2, v2); roughly(v4, S);
--> (Matrix,(0,({0},true,(1-T-T^2+T^3,0,1-T-T^2+T^3),,)))
v5 = target v4; roughly(v5, S);
--> (Module,(0,(1-T-T^2+T^3,)))
v6 = v5 / (7*S_0 -11*S_1); roughly(v6, S);
--> (Module,(0,(1-2*T+T^2,)))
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
v6 = v5 + 1; exactly(v6, R);
--> (RingElement,,2-T^2-T^4-T^5+T^6+T^7+T^9-T^11)
v7 = v6 ^ 2; exactly(v7, R);
--> (RingElement,,4-4*T^2-3*T^4-4*T^5+6*T^6+6*T^7-T^8+4*T^9-T^10-10*T^11-T^12+2*T^13-T^14+4*T^15+4*T^16-2*T^17-T^18-2*T^20+T^22)
-- seed 237
kk = ZZ/32003; T = kk[p, o, r];
S = kk[Variables => 3, VariableBaseName => u];
R = S / (S_0^3);
Q = R / (7*R_2^3);
v0 = isIdeal (map(S^{-1, -1}, S^{-1, -2}, {{1_S, S_1 -11*S_2}, {1_S, S_0 -S_2}})); exactly(v0, S);
--> (Boolean,false)
v1 = isQuotientRing Q; exactly(v1, Q);
--> (Boolean,true)
v2 = toString v1; exactly(v2, Q);
--> (String,true)
v3 = (monomialIdeal((S_1), (S_2*S_2*S_2), (S_2*S_2))) + (monomialIdeal((S_0*S_0*S_0), (S_2*S_2), (S_1))); exactly(v3, S);
--> (MonomialIdeal,(0,({u_1, u_2^2, u_0^3},({u_0^3, u_1, u_2^2},{{3}, {1}, {2}}))))
t0 = module (ideal((-Q_0*Q_1 -11*Q_0^2 -11*Q_2^2))); v4 = super t0 / t0; exactly(v4, Q);
--> (Module,(0,(1-T^2-2*T^3+4*T^5-2*T^6,({{0}},false,{{1}}))))
v5 = radical ideal v3; roughly(v5, S);
--> (Ideal,(0,({u_2, u_1, u_0},)))
v6 = S^1 / v5; roughly(v6, S);
--> (Module,(0,(1-3*T+3*T^2-T^3,)))
v7 = hilbertSeries(v4, Reduce => true); exactly(v7, Q);
--> (Divide,(1+2*T+2*T^2-2*T^4)/((1-T)))
v8 = {0, -1, 0, 5}; exactly(v8, R);
--> (List,{(ZZ,0), (ZZ,-1), (ZZ,0), (ZZ,5)})
-- seed 238
kk = GF 4; T = kk[p, o, r];
S = kk[Variables => 2, VariableBaseName => u];
v0 = vector entries ((map(S^{0, -1}, S^{-2, -1, -1}, {{7*S_1^2, (kk_0 + 1)*S_1, -11*S_0 -11*S_1}, {-11*S_0 +S_1, 1_S, 1_S}}))_0); exactly(v0, S);
--> (Vector,0,{u_1^2, u_0+u_1})
v1 = ker (map(S, S, {-S_0 +S_1, -11*S_0})); roughly(v1, S);
--> (Ideal,(0,({},)))
v2 = ann v1; roughly(v2, S);
--> (Ideal,(0,({1},)))
v3 = intersect(v2, v1); roughly(v3, S);
--> (Ideal,(0,({},)))
v4 = {{2}, {1}}; exactly(v4, S);
--> (List,{(List,{(ZZ,2)}), (List,{(ZZ,1)})})
v5 = transpose v4; exactly(v5, S);
--> (List,{(List,{(ZZ,2), (ZZ,1)})})
v6 = (-S_1^2 +S_0*S_1) * v3; roughly(v6, S);
--> (Ideal,(0,({},)))
-- seed 239
kk = QQ; T = kk[p, o, r];
S = kk[x, y, z, Degrees => {{1, 0}, {1, 0}, {0, 1}}];
R = S / (-11*S_0^2*S_2);
Q = R / (-11*R_1*R_2 -11*R_0*R_2);
v0 = ideal((((-5_kk)*7*T_2 +T_1) * (-T_1 -T_2) + (T_2))); exactly(v0, T);
--> (Ideal,(0,({o^2-34*o*r-35*r^2-r},({-o^2+34*o*r+35*r^2+r},{{2}}))))
v1 = sub(v0, (T_1) => 1); exactly(v1, T);
--> (Ideal,(0,({r^2+r-1/35},({35*r^2+35*r-1},{{2}}))))
v2 = v1 == v0; exactly(v2, T);
--> (Boolean,false)
v3 = trim v0; roughly(v3, T);
--> (Ideal,(0,({o^2-34*o*r-35*r^2-r},)))
v4 = saturate(v3, (T_0)); roughly(v4, T);
--> (Ideal,(0,({o^2-34*o*r-35*r^2-r},)))
v5 = hilbertFunction(0, v0); exactly(v5, T);
--> (ZZ,1)
v6 = v1_0; exactly(v6, T);
--> (RingElement,0,35*r^2+35*r-1)
v7 = v6 % gb v0; exactly(v7, T);
--> (RingElement,0,35*r^2+35*r-1)
t0 = (T_1 +T_2) * (7*T_2^2 +T_0^2 -T_0*T_1) + (T_1); v8 = v7 < t0; exactly(v8, T);
--> (Boolean,true)
v9 = v4 == (ideal((-T_0*T_1), (T_1 +T_2 -T_0))); exactly(v9, T);
--> (Boolean,false)
-- seed 240
kk = GF(3, 2, Variable => e); T = kk[p, o, r];
X = hirzebruchSurface(2, CoefficientRing => kk); S = ring X;
v0 = gens S; exactly(v0, S);
--> (List,{(RingElement,0,x_0), (RingElement,0,x_1), (RingElement,0,x_2), (RingElement,0,x_3)})
v1 = member((-11*S_0), v0); exactly(v1, S);
--> (Boolean,true)
v2 = ideal v0; exactly(v2, S);
--> (Ideal,(0,({x_2, x_1, x_0, x_3},({x_0, x_1, x_2, x_3},{{1, 0}, {-2, 1}, {1, 0}, {0, 1}}))))
v3 = dim v2; exactly(v3, S);
--> (ZZ,0)
v4 = matrix {v0}; exactly(v4, S);
--> (Matrix,(0,({0, 0},true,(1,2*T_0+T_0^(-2)*T_1+T_1,1-2*T_0-T_0^(-2)*T_1+T_0^2+2*T_0^(-1)*T_1-2*T_1+2*T_0*T_1+T_0^(-2)*T_1^2-T_0^2*T_1-2*T_0^(-1)*T_1^2+T_1^2),({{0, 0}},{{1, 0}, {-2, 1}, {1, 0}, {0, 1}},true,true),{{x_0, x_1, x_2, x_3}})))
v5 = (S_2) - 1; exactly(v5, S);
--> (RingElement,0,x_2-1)
v6 = rsort v0; exactly(v6, S);
--> (List,{(RingElement,0,x_3), (RingElement,0,x_0), (RingElement,0,x_1), (RingElement,0,x_2)})
v7 = max v6; exactly(v7, S);
--> (RingElement,0,x_3)
v8 = submatrix(v4, {0}, ); exactly(v8, S);
--> (Matrix,(0,({0, 0},true,(1,2*T_0+T_0^(-2)*T_1+T_1,1-2*T_0-T_0^(-2)*T_1+T_0^2+2*T_0^(-1)*T_1-2*T_1+2*T_0*T_1+T_0^(-2)*T_1^2-T_0^2*T_1-2*T_0^(-1)*T_1^2+T_1^2),({{0, 0}},{{1, 0}, {-2, 1}, {1, 0}, {0, 1}},true,true),{{x_0, x_1, x_2, x_3}})))
-- seed 241
kk = ZZ/2147483647; T = kk[p, o, r];
S = kk[Variables => 3, VariableBaseName => u];
v0 = kernel (map(S, S, {-S_0 +S_2, (1_kk)*7*S_0, S_2 +7*S_1})); roughly(v0, S);
--> (Ideal,(0,({},)))
v1 = sub(v0, (S_0) => 0); roughly(v1, S);
--> (Ideal,(0,({},)))
v2 = instance(v0, Ideal); exactly(v2, S);
--> (Boolean,true)
v3 = if v2 then 1 else 7; exactly(v3, S);
--> (ZZ,1)
v4 = (-11*S_0*S_2 -11*S_1^2) % v1; exactly(v4, S);
--> (RingElement,0,-11*u_1^2-11*u_0*u_2)
v6 = v3 _ kk; exactly(v6, S);
--> (RingElement,3,1)
-- seed 242
kk = ZZ/3; T = kk[p, o, r];
S = kk(monoid[Variables => 3, VariableBaseName => u, SkewCommutative => {}]);
v0 = drop({0, -1, 0, 5}, 0); exactly(v0, S);
--> (List,{(ZZ,0), (ZZ,-1), (ZZ,0), (ZZ,5)})
v1 = toList "a10"; exactly(v1, S);
--> (List,{(String,a), (String,1), (String,0)})
v2 = unique {(S_0 -11*S_2), (S_2 +S_0)}; exactly(v2, S);
--> (List,{(RingElement,0,u_0+u_2)})
v3 = selectValues((hashTable {1 => 2, 2 => 2, 5 => 0}), even); exactly(v3, S);
--> (HashTable,{{1, 2}, {2, 2}, {5, 0}})
v4 = (total := 0; scanPairs(v3, (i, j) -> total += i * j); total); exactly(v4, ZZ);
--> (ZZ,6)
v5 = ceiling(v4); exactly(v5, S);
--> (ZZ,6)
v6 = (matrix(kk, {{0}, {6}})).target; exactly(v6, kk);
--> (Module,(0,(2,)))
v7 = isQuotientRing S; exactly(v7, S);
--> (Boolean,false)
-- seed 243
kk = toField(ZZ/3[e]/(e^2 + 1)); T = kk[p, o, r];
S = kk[x, y, z, Degrees => {{1, 1}, {1, 0}, {1, 2}}];
v0 = {2, 1, 3}; exactly(v0, S);
--> (List,{(ZZ,2), (ZZ,1), (ZZ,3)})
v1 = v0 != {1, 1, 2, 2}; exactly(v1, S);
--> (Boolean,true)
v2 = try (assert v1; 1) else 0; exactly(v2, S);
--> (ZZ,1)
v3 = numgens (ideal((-11*S_1), (7*S_0))); exactly(v3, S);
--> (ZZ,2)
v4 = v2 // -4; exactly(v4, T);
--> (ZZ,0)
v5 = not v1; exactly(v5, S);
--> (Boolean,false)
v6 = v5 == true; exactly(v6, S);
--> (Boolean,false)
v7 = (-S_0*S_1); exactly(v7, S);
--> (RingElement,0,-x*y)
v8 = coker v7; exactly(v8, S);
--> (Module,(0,(1-T_0^2*T_1,({{0, 0}},false,{{1}}))))
-- seed 244
kk = GF 4; T = kk[p, o, r];
S = kk[x, y, z, Degrees => {{1, 1}, {1, 0}, {1, 2}}];
R = S / (S_0*S_2);
Q = R / ((kk_0)*R_0*R_1^2);
t0 = matrix(kk, {{2, 3}}); v0 = map(target t0, , entries t0); exactly(v0, kk);
--> (Matrix,(0,({},true,(1,2,0),({{}},{{}, {}},true,true),{{0, 1}})))
v1 = (coker (map(S^{{0, 0}, {-1, -2}}, S^{{-1, -2}, {-2, -1}, {-1, -1}}, {{-S_2, -S_0*S_1, -S_0}, {1_S, 0_S, 0_S}}))) / ((S_2^2), (7*S_0^2 +S_1*S_2)); exactly(v1, S);
--> (Module,(0,(1-T_0*T_1-T_0^2*T_1^4-T_0^2*T_1^2+T_0^3*T_1^5+T_0^3*T_1^4+T_0^3*T_1^3-T_0^4*T_1^5,({{0, 0}, {1, 2}},false,{{1, 0}, {0, 1}}))))
v2 = symmetricPower(0, v1); roughly(v2, S);
--> (Module,(0,(1,)))
v3 = ring v2; roughly(v3, S);
--> (PolynomialRing,(true,2,({x, y, z},{{1, 1}, {1, 0}, {1, 2}},1)))
v4 = v1 != 0; exactly(v4, S);
--> (Boolean,true)
v5 = directSum({v1, v2, (S^{{-1, -1}, {0, 0}})}); roughly(v5, S);
--> (Module,(0,(3-T_0^2*T_1^4-T_0^2*T_1^2+T_0^3*T_1^5+T_0^3*T_1^4+T_0^3*T_1^3-T_0^4*T_1^5,)))
v6 = complex(v5, Base => 2); roughly(v6, S);
--> (Complex,(0,{(2,3-T_0^2*T_1^4-T_0^2*T_1^2+T_0^3*T_1^5+T_0^3*T_1^4+T_0^3*T_1^3-T_0^4*T_1^5,0)}))
-- seed 245
kk = QQ; T = kk[p, o, r];
S = kk[x, y, z, DegreeGroup => ZZ^1 ++ coker matrix {{2}}, Degrees => {{2, 1}, {2, 0}, {1, 1}}];
residues = d -> {d#0, d#1 % 2}; measure = seriesByCharacter;
v0 = Ext^2((coker (map(S^{{-2, -1}, {-2, 0}}, S^{{-4, -1}, {-1, -1}}, {{S_2^2 +7*S_1, 0_S}, {-11*S_0, 0_S}}))), S^1); roughlyByDegrees(v0, S);
--> (Module,(true,{},))
v1 = (set {4}) + (set {3, 0}); exactly(v1, ZZ);
--> (Set,{0, 3, 4})
v2 = codim v0; exactlyByDegrees(v2, S);
--> (InfiniteNumber,(InfiniteNumber,infinity))
v3 = ann v0; roughlyByDegrees(v3, S);
--> (Ideal,(true,{}))
v4 = v3 * (ideal((S_0*S_2), ((-5_kk)*7*S_2^2))); roughlyByDegrees(v4, S);
--> (Ideal,(true,{{{0, 0}, 1}, {{2, 0}, -1}, {{3, 0}, -1}, {{4, 1}, 1}}))
v5 = (S_0*S_1 -S_0*S_2^2) % v3; exactlyByDegrees(v5, S);
--> (RingElement,(true,))
v6 = v5 ^ 2; exactlyByDegrees(v6, S);
--> (RingElement,(true,))
v7 = v6 * v5; exactlyByDegrees(v7, S);
--> (RingElement,(true,))
-- seed 246
kk = toField(ZZ/3[e]/(e^2 + 1)); T = kk[p, o, r];
S = kk[x, y, Degrees => {1, 2}];
v0 = replace(0, 1, {1, 1, 2, 2}); exactly(v0, kk);
--> (List,{(ZZ,1), (ZZ,1), (ZZ,2), (ZZ,2)})
v1 = minus (2^70); exactly(v1, ZZ);
--> (ZZ,-1180591620717411303424)
v2 = isSubset((set {2, 1, 3}), (set v0)); exactly(v2, S);
--> (Boolean,false)
v3 = (2^70) != v1; exactly(v3, S);
--> (Boolean,true)
v4 = mutableMatrix entries (matrix(kk, {{2, -1, 3}})); exactly(v4, kk);
--> (MutableMatrix,(0,{{-1, -1, 0}}))
v5 = transpose v4; exactly(v5, kk);
--> (MutableMatrix,(0,{{-1}, {-1}, {0}}))
v6 = v5 * transpose v5; exactly(v6, kk);
--> (MutableMatrix,(0,{{1, 1, 0}, {1, 1, 0}, {0, 0, 0}}))
v7 = rowAdd(mutableMatrix matrix v6, 0, 0, 1); exactly(v7, kk);
--> (MutableMatrix,(0,{{1, 1, 0}, {1, 1, 0}, {0, 0, 0}}))
v8 = entries v5; exactly(v8, kk);
--> (List,{(List,{(RingElement,0,-1)}), (List,{(RingElement,0,-1)}), (List,{(RingElement,0,0)})})
-- seed 247
kk = ZZ/101; T = kk[p, o, r];
S = kk[Variables => 3, VariableBaseName => u, Degrees => {{1, 0}, {1, 0}, {0, 1}}];
v1 = (i -> i + 1) \ {1, 1, 2, 2}; exactly(v1, S);
--> (List,{(ZZ,2), (ZZ,2), (ZZ,3), (ZZ,3)})
v2 = toSequence v1; exactly(v2, S);
--> (Sequence,{(ZZ,2), (ZZ,2), (ZZ,3), (ZZ,3)})
v3 = sort v1; exactly(v3, S);
--> (List,{(ZZ,2), (ZZ,2), (ZZ,3), (ZZ,3)})
v4 = fold(v3, 1, (i, j) -> i - j); exactly(v4, S);
--> (ZZ,1)
v5 = hashTable apply(unique {0, -1, 0, 5}, i -> i => i^2); exactly(v5, S);
--> (HashTable,{{-1, 1}, {0, 0}, {5, 25}})
v6 = v5 #? 1; exactly(v6, S);
--> (Boolean,false)
v7 = v4 * ((map(S^{{0, 0}, {-1, 0}}, S^{{0, -1}, {-1, -1}}, {{(1_kk)*7*S_2, S_1*S_2}, {0_S, S_2}}))_0); exactly(v7, S);
--> (Vector,0,{7*u_2, 0})
-- seed 248
kk = GF(3, 2, Variable => e); T = kk[p, o, r];
S = kk[x, y, z, w, Degrees => {{1, 0}, {1, 0}, {0, 1}, {0, 1}}];
v0 = (S^1 / (ideal((S_3^2 -S_2*S_3), ((kk_0)*S_0 +S_1)))) / (ideal((S_2 +S_3))); exactly(v0, S);
--> (Module,(0,(1-T_0-T_1+T_0*T_1-T_1^2+T_0*T_1^2+T_1^3-T_0*T_1^3,({{0, 0}},false,{{1}}))))
v1 = Hom(v0, (ideal((-11*S_2), (S_2^2 -S_2*S_3 +S_3^2)))); roughly(v1, S);
--> (Module,(0,(0,)))
v2 = multidegree v1; exactly(v2, S);
--> (RingElement,,0)
v3 = instance(v1, Number); exactly(v3, S);
--> (Boolean,false)
v4 = v2 + 2; exactly(v4, S);
--> (RingElement,,2)
v5 = (map(S, S, {-S_0 -11*S_1, 7*S_1 -S_0, S_2, (kk_0)*S_3 +7*S_2})) (ideal(((kk_0)*S_0*S_2 -S_1*S_3 -11*S_1*S_2))); exactly(v5, S);
--> (Ideal,(0,({x*z-y*z-x*w+y*w},({-e*x*z+e*y*z+e*x*w-e*y*w},{{1, 1}}))))
v6 = unique {3, 0}; exactly(v6, S);
--> (List,{(ZZ,3), (ZZ,0)})
v7 = (<< (-1) << " " << v6 << endl; 0); exactly(v7, S);
--> -1 {3, 0}
--> (ZZ,0)
v8 = v5 == 0; exactly(v8, S);
--> (Boolean,false)
-- seed 250
kk = ZZ/5; T = kk[p, o, r];
S = kk[Variables => 2, VariableBaseName => u];
v0 = (tally {4}) _ 3; exactly(v0, S);
--> (ZZ,0)
v1 = coker presentation (coker (matrix {{T_1 -T_2 -11*T_0, (1_kk)*T_1*T_2 -11*T_0^2, -T_1 +T_2 -T_0}})); roughly(v1, T);
--> (Module,(0,(1-2*T+2*T^3-T^4,)))
v2 = Hom((koszulComplex (matrix {{(1_kk)*7*T_2}})), v1); roughly(v2, T);
--> (Complex,(0,{(-1,T^(-1)-2+2*T^2-T^3,0), (0,1-2*T+2*T^3-T^4,T^(-1)-3+3*T-T^2)}))
v3 = prune v2; roughly(v3, T);
--> (Complex,(0,{(-1,T^(-1)-2+2*T^2-T^3,0), (0,1-2*T+2*T^3-T^4,T^(-1)-3+3*T-T^2)}))
v4 = v2^(-1); roughly(v4, T);
--> (Module,(0,(0,)))
v5 = isFreeModule prune v4; roughly(v5, T);
--> (Boolean,true)
v6 = length v3; roughly(v6, T);
--> (ZZ,1)
v7 = instance(v4, Module); exactly(v7, T);
--> (Boolean,true)
v8 = v2 ++ v3; roughly(v8, T);
--> (Complex,(0,{(-1,2*T^(-1)-4+4*T^2-2*T^3,0), (0,2-4*T+4*T^3-2*T^4,2*T^(-1)-6+6*T-2*T^2)}))
v9 = complex(v2, Base => 2); roughly(v9, T);
--> (Complex,(0,{(2,T^(-1)-2+2*T^2-T^3,0), (3,1-2*T+2*T^3-T^4,T^(-1)-3+3*T-T^2)}))
-- seed 251
kk = ZZ/101; T = kk[p, o, r];
S = kk[Variables => 3, VariableBaseName => u, SkewCommutative => {}];
R = S / (S_1*S_2 -S_0*S_1 +7*S_0^2);
v0 = sheaf module (ideal((R_1 +R_2), (-11*R_0), (R_0*R_2*R_2))); exactly(v0, R);
--> (CoherentSheaf,(0,new ProjectiveHilbertPolynomial from {0 => -1, 1 => 2}))
v1 = v0 == v0; exactly(v1, R);
--> (Boolean,true)
v2 = cohomology(2, v0); exactly(v2, R);
--> (Module,(3,(0,)))
v3 = v0 != 0; exactly(v3, R);
--> (Boolean,true)
v4 = dual v2; exactly(v4, S);
--> (Module,(3,(0,)))
t0 = -R_2^2 -R_0^2; v5 = R / t0; exactly(v5, R);
--> (QuotientRing,(false,101,({u_0, u_1, u_2},{{1}, {1}, {1}},1-2*T^2+T^4)))
v6 = v3 and v1; exactly(v6, v5);
--> (Boolean,true)
v7 = toString v3; exactly(v7, S);
--> (String,true)
t0 = map(v5^{0, 0}, v5^{-2, -2}, {{-v5_2^2, v5_0^2 +v5_2^2}, {v5_1*v5_2 +v5_0*v5_1 +v5_1^2, v5_1^2}}); v8 = t0 | id_(target t0); exactly(v8, v5);
--> (Matrix,(0,({0},true,(2-4*T^2+2*T^4,2-2*T^2-2*T^4+2*T^6,0),({{0}, {0}},{{2}, {2}, {0}, {0}},true,true),{{-u_2^2, 0, 1, 0}, {u_1^2+2*u_1*u_2-7*u_2^2, u_1^2, 0, 1}})))
v9 = v8 * basis(1, source v8); exactly(v9, v5);
--> (Matrix,(0,({0},true,(2-4*T^2+2*T^4,6*T-12*T^3+6*T^5,2-6*T+6*T^2-2*T^3),({{0}, {0}},{{1}, {1}, {1}, {1}, {1}, {1}},true,true),{{u_0, u_1, u_2, 0, 0, 0}, {0, 0, 0, u_0, u_1, u_2}})))
-- seed 252
kk = GF 4; T = kk[p, o, r];
S = kk[Variables => 3, VariableBaseName => u, Degrees => {2, 2, 3}];
R = S / ((kk_0)*7*S_0^2*S_1^2 +S_1*S_2^2);
v0 = basis(5, (coker (map(R^{0, 0}, R^{-4, -2}, {{R_0^2, 7*R_1 -R_0}, {-R_1^2, R_1 -R_0}})))); roughly(v0, R);
--> (Matrix,(0,({0},true,(2-T^2-T^4-2*T^8+T^10+T^12,3*T^5-3*T^13,2-T^2-T^4-3*T^5+3*T^7-2*T^8+T^10+2*T^11+T^12-T^13-T^15),,)))
t0 = map(R^{-3, 0}, R^{-4}, {{0_R}, {(kk_0 + 1)*R_1^2 +R_0^2 +R_0*R_1}}); v1 = v0 ** (inducedMap(target t0, image t0)); roughly(v1, R);
--> (Matrix,(0,({0},true,(2-T^2+2*T^3-T^4-T^5-T^7-2*T^8+T^10-2*T^11+T^12+T^13+T^15,3*T^9-3*T^17,2-T^2+2*T^3-T^4-T^5-T^7-2*T^8-3*T^9+T^10+T^11+T^12+T^13+4*T^15-3*T^17),,)))
v2 = isInjective v0; exactly(v2, R);
--> (Boolean,false)
t0 = ideal((-R_0*R_2 -11*R_1*R_2), (-11*R_1 +R_0)); v3 = v0 ** (inducedMap(R^1 / (t0 + (R_2)), R^1 / t0)); roughly(v3, R);
--> (Matrix,(0,({0},true,(2-2*T^2-2*T^3-T^4+2*T^5+T^6+T^7-T^8-T^9+T^10+T^11-T^13,3*T^5-3*T^7-3*T^13+3*T^15,2-2*T^2-2*T^3-T^4+2*T^5+T^6+T^7-T^8-T^9+T^10+T^11-T^13),,)))
v4 = degree v3; roughly(v4, R);
--> (List,{(ZZ,0)})
v5 = v3 == v3; exactly(v5, R);
--> (Boolean,true)
v6 = -v0; roughly(v6, R);
--> (Matrix,(0,({0},true,(2-T^2-T^4-2*T^8+T^10+T^12,3*T^5-3*T^13,2-T^2-T^4-3*T^5+3*T^7-2*T^8+T^10+2*T^11+T^12-T^13-T^15),,)))
t0 = map(R^{0, -2}, R^{-3}, {{7*R_2}, {0_R}}); v7 = (inducedMap(coker t0, target t0)) ** v6; roughly(v7, R);
--> (Matrix,(0,({0},true,(2+T^2-2*T^3-2*T^4+T^5-T^6+T^7-2*T^8-T^10+2*T^11+2*T^12-T^13+T^14-T^15,3*T^5+3*T^7-3*T^13-3*T^15,2+T^2-2*T^3-2*T^4+T^5-T^6-2*T^7-2*T^8+3*T^9-T^10+2*T^11+2*T^12+T^13+T^14-2*T^15-T^17),,)))
v8 = v7 == v7; exactly(v8, R);
--> (Boolean,true)
-- seed 253
kk = ZZ/101; T = kk[p, o, r];
S = kk(monoid[x, y, z]);
v0 = toString parent class {1, 1, 2, 2}; exactly(v0, S);
--> (String,VisibleList)
v1 = "a2" | v0; exactly(v1, S);
--> (String,a2VisibleList)
v2 = hh^(3, 1) (Proj S); exactly(v2, S);
--> (ZZ,0)
v3 = take({0, -1, 0, 5}, 0); exactly(v3, S);
--> (List,{})
v4 = - v3; exactly(v4, S);
--> (List,{})
v5 = lcm v4; exactly(v5, S);
--> (ZZ,1)
v6 = take(v4, {0, 1}); exactly(v6, kk);
--> (List,{})
t0 = sheaf (matrix {{(-7_kk)*T_0 +T_1, 7*T_0*T_1, T_0*T_1 +T_2^2}}); v7 = t0 * (t0 // t0); roughly(v7, T);
--> (SheafMap,(new ProjectiveHilbertPolynomial from {0 => 2, 1 => -5, 2 => 3},new ProjectiveHilbertPolynomial from {2 => 1},new ProjectiveHilbertPolynomial from {}))
v8 = 2 * v7; roughly(v8, T);
--> (SheafMap,(new ProjectiveHilbertPolynomial from {0 => 2, 1 => -5, 2 => 3},new ProjectiveHilbertPolynomial from {2 => 1},new ProjectiveHilbertPolynomial from {}))
v9 = v7 ** (sheaf module (ideal((-T_1 +T_2)))); roughly(v9, T);
--> (SheafMap,(new ProjectiveHilbertPolynomial from {0 => 7, 1 => -8, 2 => 3},new ProjectiveHilbertPolynomial from {1 => -1, 2 => 1},new ProjectiveHilbertPolynomial from {}))
-- seed 254
kk = ZZ/3; T = kk[p, o, r];
S = kk[x, y, z, Degrees => {1, 1, 2}, MonomialOrder => ProductOrder {2, 1}];
R = S / ((-7_kk)*7*S_1^3 +S_0^2*S_1);
Q = R / (R_0*R_1);
v0 = preimage(map(R, T, {7*R_0 +R_1, -11*R_1 -11*R_0, R_0 -11*R_1}), (ideal((7*R_1 +R_0)))); roughly(v0, T);
--> (Ideal,(0,({r, o, p},)))
v1 = instance(v0, RingElement); exactly(v1, T);
--> (Boolean,false)
v2 = first terms (Q_1); exactly(v2, Q);
--> (RingElement,0,y)
v3 = v1 and false; exactly(v3, S);
--> (Boolean,false)
v4 = (-7_kk) * v2; exactly(v4, Q);
--> (RingElement,0,-y)
v5 = hilbertSeries (ideal((R_0 +R_1), (-R_1^2*R_2 +R_0^3*R_1 +R_0^2*R_2))); exactly(v5, R);
--> (Divide,(1-T-T^4+T^5)/((1-T^2)*(1-T)^2))
v6 = reduceHilbert v5; exactly(v6, R);
--> (Divide,(1+T^2)/((1-T)))
v7 = reduceHilbert v5; exactly(v7, R);
--> (Divide,(1+T^2)/((1-T)))
v8 = v4 ^ 1; exactly(v8, Q);
--> (RingElement,0,-y)
-- seed 255
kk = QQ; T = kk[p, o, r];
S = kk[x, y, z, MonomialOrder => GRevLex];
t0 = ideal((-S_1 -S_2), (-S_0*S_1 -11*S_1*S_2)); v0 = coimage (inducedMap(S^1 / (t0 + (S_0 +7*S_2 -S_1)), S^1 / t0)); roughly(v0, S);
--> (Module,(0,(1-2*T+2*T^3-T^4,)))
v1 = v0 / ((7*S_0 -11*S_1), (-11*S_0 -S_2)); roughly(v1, S);
--> (Module,(0,(1-3*T+3*T^2-T^3,)))
v2 = (koszulComplex (matrix {{(3/2)*7*S_1 +7*S_2, 7*S_1*S_2 -S_2^2 -S_0^2, -S_2 +7*S_0 +S_1}})) ** v1; roughly(v2, S);
--> (Complex,(0,{(0,1-3*T+3*T^2-T^3,0), (1,2*T-5*T^2+3*T^3+T^4-T^5,1-3*T+3*T^2-T^3), (2,T^2-T^3-3*T^4+5*T^5-2*T^6,2*T-5*T^2+3*T^3+T^4-T^5), (3,T^4-3*T^5+3*T^6-T^7,T^2-T^3-3*T^4+5*T^5-2*T^6)}))
v3 = inverse inducedMap(v1, trim v1); roughly(v3, S);
--> (Matrix,(0,({0},true,(1-3*T+3*T^2-T^3,1-3*T+3*T^2-T^3,0),,)))
v4 = v2 ** v1; roughly(v4, S);
--> (Complex,(0,{(0,1-3*T+3*T^2-T^3,0), (1,2*T-5*T^2+3*T^3+T^4-T^5,1-3*T+3*T^2-T^3), (2,T^2-T^3-3*T^4+5*T^5-2*T^6,2*T-5*T^2+3*T^3+T^4-T^5), (3,T^4-3*T^5+3*T^6-T^7,T^2-T^3-3*T^4+5*T^5-2*T^6)}))
v5 = v4[0]; roughly(v5, S);
--> (Complex,(0,{(0,1-3*T+3*T^2-T^3,0), (1,2*T-5*T^2+3*T^3+T^4-T^5,1-3*T+3*T^2-T^3), (2,T^2-T^3-3*T^4+5*T^5-2*T^6,2*T-5*T^2+3*T^3+T^4-T^5), (3,T^4-3*T^5+3*T^6-T^7,T^2-T^3-3*T^4+5*T^5-2*T^6)}))
v6 = homology((-1), v5); roughly(v6, S);
--> (Module,(0,(0,)))
v7 = v5.dd_2; roughly(v7, S);
--> (Matrix,(0,({0},true,(2*T-5*T^2+3*T^3+T^4-T^5,T^2-T^3-3*T^4+5*T^5-2*T^6,2*T-5*T^2+3*T^3+T^4-T^5),,)))
-- seed 257
kk = ZZ/3; T = kk[p, o, r];
S = kk(monoid[Variables => 3, VariableBaseName => u, MonomialOrder => ProductOrder {2, 1}]);
v0 = (setRandomSeed "a"; random ZZ < 10); exactly(v0, S);
--> (Boolean,true)
v1 = try (assert v0; 1) else 0; exactly(v1, S);
--> (ZZ,1)
v2 = concentration (complex {(map(S^{0, 0}, S^{-2}, {{S_0^2 +7*S_1*S_2 -S_2^2}, {(-7_kk)*S_0^2}}))}); exactly(v2, S);
--> (Sequence,{(ZZ,0), (ZZ,1)})
t0 = ideal((S_0 -S_2), (7*S_0 +S_1 +S_2)); v3 = inducedMap(S^1 / (t0 + (-S_1 -S_2)), S^1 / t0); exactly(v3, S);
--> (Matrix,(0,({0},true,(1-3*T+3*T^2-T^3,1-2*T+T^2,0),({{0}},{{0}},false,false),)))
t0 = ideal((S_0*S_1), (-S_1)); v4 = v3 ++ (inducedMap(S^1 / (t0 + (-11*S_0 -11*S_1)), S^1 / t0)); exactly(v4, S);
--> (Matrix,(0,({0},true,(2-5*T+4*T^2-T^3,2-3*T+T^2,0),({{0}, {0}},{{0}, {0}},false,false),)))
v5 = v4 == 0; exactly(v5, S);
--> (Boolean,false)
-- seed 258
kk = ZZ/32003; T = kk[p, o, r];
S = kk[Variables => 3, VariableBaseName => u, MonomialOrder => {Position => Up, Lex}];
v0 = sheafExt^1((sheaf (coker (matrix {{-S_0 -11*S_2 -11*S_1}}))), (sheaf (coker (map(S^{-1, -1}, S^{-1, -1}, {{1_S, 1_S}, {7*1_S, (-7_kk)*1_S}}))))); roughly(v0, S);
--> (CoherentSheaf,(0,new ProjectiveHilbertPolynomial from {}))
v1 = v0^2; roughly(v1, S);
--> (CoherentSheaf,(0,new ProjectiveHilbertPolynomial from {}))
v2 = HH^3 v0; exactly(v2, S);
--> (Module,(3,(0,)))
v3 = isLocallyFree v1; exactly(v3, S);
--> (Boolean,true)
t0 = matrix {{-S_1 +S_2, -11*S_0*S_2 +7*S_1*S_2}}; v4 = submatrix'(t0, {0}); exactly(v4, S);
--> (Matrix,(0,({0},true,(1,T^2,1-T^2),({{0}},{{2}},true,true),{{-11*u_0*u_2+7*u_1*u_2}})))
v5 = isSurjective v4; exactly(v5, S);
--> (Boolean,false)
v6 = sheaf v4; exactly(v6, S);
--> (SheafMap,(new ProjectiveHilbertPolynomial from {0 => 1, 1 => -2, 2 => 1},new ProjectiveHilbertPolynomial from {2 => 1},new ProjectiveHilbertPolynomial from {0 => -1, 1 => 2}))
-- seed 259
kk = QQ; T = kk[p, o, r];
X = weightedProjectiveSpace({1, 1, 2}, CoefficientRing => kk); S = ring X;
R = S / (S_0^2*S_2);
v0 = quotient((ideal((7*R_1 +R_0))), (ideal((-R_1 -R_0), (7*R_0^2 -R_2)))); roughly(v0, R);
--> (Ideal,(0,({x_0+7*x_1, x_1^2*x_2},)))
v1 = intersect({v0, (ideal((-R_0^3 +R_1*R_2 -R_0*R_2)))}); roughly(v1, R);
--> (Ideal,(0,({x_0^4+7*x_0^3*x_1+6*x_0*x_1*x_2-7*x_1^2*x_2, x_1^2*x_2^2, x_0*x_1*x_2^2},)))
v2 = module v1; roughly(v2, R);
--> (Module,(0,(T^4+T^6-2*T^7,)))
v3 = isCM v2; exactly(v3, R);
--> (Boolean,true)
v4 = quotient(v2, super v2); roughly(v4, R);
--> (Ideal,(0,({x_0^4+7*x_0^3*x_1+6*x_0*x_1*x_2-7*x_1^2*x_2, x_1^2*x_2^2, x_0*x_1*x_2^2},)))
v5 = instance(v2, Ideal); exactly(v5, R);
--> (Boolean,false)
v6 = intersect(v2, v4 * super v2); roughly(v6, R);
--> (Module,(0,(T^4+T^6-2*T^7,)))
t0 = image (map(S^{-2, 0}, S^{-3, -3, -1}, {{-S_1, -S_1 +S_0, 0_S}, {(-5_kk)*S_0*S_1^2, 7*S_0*S_2 +S_1*S_2, S_0 +S_1}})); v7 = intersect(t0, (ideal((-S_0^2*S_1 +S_0*S_1^2), (-S_0^3))) * super t0); roughly(v7, S);
--> (Module,(0,(T^3+T^4+2*T^5-T^6-T^7,)))
