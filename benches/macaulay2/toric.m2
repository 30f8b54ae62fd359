-- Cohomology on a toric variety X with Cox ring S. Each function gives a list of h^0, ..., h^(dim X) for each twist.
needsPackage "NormalToricVarieties"

asJson = v -> replace("\\}", "]", replace("\\{", "[", toString v))

-- By NormalToricVarieties, which takes an Ext module for each number.
byExt = (X, M, twists) -> for twist in twists list (
    F := sheaf(X, M ** (ring X)^{twist});
    for i to dim X list rank HH^i(X, F))

-- By TateOnProducts, from one piece of a Tate resolution. The degrees of S must be those of P^n1 x P^n2 x ..., in order.
byTate = (X, M, twists) -> (
    S := ring X;
    (P, E) := productOfProjectiveSpaces(apply(sum degrees S, count -> count - 1), CoefficientField => coefficientRing S);
    numbers := cohomologyHashTable(coker (map(P, S, vars P)) presentation M, first twists, last twists);
    for twist in twists list for i to dim X list if numbers#?{twist, i} then numbers#{twist, i} else 0)
