-- The fields, rings and varieties that wtate takes.

-- The quotient ZZ/p[t]/(f) from which GF or toField has made the field k, if k is larger than ZZ/p. Otherwise null.
extensionOf = k -> (
    if not isField k or char k == 0 then return null;
    A := if instance(k, GaloisField) then ambient k else if instance(k, PolynomialRing) then coefficientRing k;
    if not instance(A, QuotientRing) or not instance(ambient A, PolynomialRing) then return null;
    if numgens A == 1 and isFinitePrimeField coefficientRing A and numgens ideal A == 1 and not isFinitePrimeField k then A)

-- The ring that R is, or is a quotient of.
topRing = R -> if instance(R, QuotientRing) then topRing ambient R else R

hasTorsion = S -> not isFreeModule degreeGroup S

-- For each coordinate of a degree, m if it is a residue modulo m, and else 0. Null unless the relations are that simple.
ordersOf = S -> (
    relations' := presentation degreeGroup S;
    if all(entries transpose relations', column -> number(column, a -> a != 0) <= 1)
    then apply(entries relations', row -> fold(gcd, 0, row)))

-- Why wtate does not take the quotients of S, or null.
flawOf = S -> (
    if not instance(S, PolynomialRing) then "expected a polynomial ring or a quotient of one"
    else if (k := coefficientRing S) =!= QQ and not isFinitePrimeField k and extensionOf k === null
    then "expected the coefficient ring to be QQ, ZZ/p, or a finite field with one generator over ZZ/p"
    else if not isCommutative S then "expected a commutative ring"
    else if ordersOf S === null then "expected the degree group to be a sum of copies of ZZ and of ZZ/m"
    else if (options S).Inverses then "expected a polynomial ring without inverses"
    else if numgens S == 0 or degreeLength S == 0 or heft S === null then "expected variables with a positive grading")

ambientRing = R -> if (flaw := flawOf topRing R) === null then topRing R else error flaw

heftOf = (R, d) -> sum(heft R, d, times)

weightsOf = S -> apply(degrees S, d -> heftOf(S, d))

isStandard = R -> all(degrees R, d -> d === {1})

-- The k for which homogeneous polynomials of S are sorted by their degree in the first k variables, and then in reverse
-- lexicographic order, with ties between rows going to the later. Null for any other order.
eliminatedIn = S -> S.cache#(symbol eliminatedIn) ??= (
    blocks := select(toList (options S).MonomialOrder, block -> block#0 =!= MonomialSize);
    (weights, k) := (weightsOf S, 0);
    if blocks#0#0 === Weights then (
        k = #blocks#0#1;
        if k == 0 or k >= #weights or blocks#0#1 =!= toList(k : 1) or not same take(weights, k) then return null;
        blocks = drop(blocks, 1));
    if blocks === {GRevLex => weights, Position => Up} then k)

-- The type NormalToricVariety, if its package has been loaded as far as its sheaves.
toricType = () -> if PackageDictionary#?"NormalToricVarieties" then (
    package' := value PackageDictionary#"NormalToricVarieties";
    if not instance(package', Package) or not package'.Dictionary#?"NormalToricVariety" then return null;
    type := value package'.Dictionary#"NormalToricVariety";
    if instance(type, Type) and lookup(cohomology, ZZ, type, CoherentSheaf) =!= null then type)

isToric = X -> (type := toricType()) =!= null and instance(X, type)

-- The maximal cones of a toric variety, or null for Proj. wtate checks that they form a complete simplicial fan.
conesOf = X -> (
    if isToric X then max X
    else if not instance(X, ProjectiveVariety) then error "expected a sheaf on Proj or on a toric variety")

-- The same for a module, a ring or a sheaf. With one grading, a module stands for its sheaf on Proj.
conesFor = M -> (
    if instance(M, CoherentSheaf) then return conesOf variety M;
    S := topRing if instance(M, Ring) then M else ring M;
    if degreeLength S > 1 and S.?variety and isToric S.variety then max S.variety)
