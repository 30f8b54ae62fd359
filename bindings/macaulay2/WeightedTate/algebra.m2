-- The calls about ideals and modules that go to wtate. Each function returns null to decline.
--
-- Hom, Ext, prune, kernels and presentations are made by Macaulay2 from the syzygies, resolutions and minimal generators
-- here, and so have all that it caches with them.

-----------------------------------------------------------------------------
-- Groebner bases, minimal generators and syzygies
-----------------------------------------------------------------------------

-- The key of a plain Groebner basis in the cache of a matrix, and the engine's status of one that is complete.
plainBasis = new GroebnerBasisOptions from {SyzygyRows => 0, Syzygies => false, HardDegreeLimit => null}
statusDone = 6

hasBasis = m -> any(keys m.cache, key -> instance(key, GroebnerBasisOptions) and key.HardDegreeLimit === null
    and rawStatus1 raw m.cache#key === statusDone)

-- Whether a call goes over that Macaulay2 would read from the bases of these matrices.
needsBases = (R, matrices) -> (
    isWorth(R, matrices, engineWork, false) and (settings.Always or not all(matrices, hasBasis)))

basisFrom = (m, reply) -> (
    (R, basis') := (ring m, keptMatrix(target m, reply));
    G := forceGB(basis', MinimalMatrix => basis'_(value reply#4), ChangeMatrix => map(R^0, source basis', 0));
    -- Kernels and push-forwards assert that their hint was used. wtate finds its own.
    G#"rawGBSetHilbertFunction log" = null;
    G)

groebnerBasisOf = (o, m, original) -> (
    if o.Syzygies or o.ChangeMatrix or o.StopWithMinimalGenerators
    or m.cache#?plainBasis and rawStatus1 raw m.cache#plainBasis === statusDone or not isWorth(R := m.ring, {m}, engineWork, false)
    or not hasDefaults(o, options gb, {SyzygyRows, Hilbert}) or hasBasis m or schreyerOrder target m != 0 then return null;
    k := eliminatedIn topRing R;
    if k === null or k > 0 and (numRows m != 1 or R =!= topRing R) then return null;
    G := delegate("gb", R, null, {"gb", m, k}, reply -> basisFrom(m, reply), () -> (original o) m,
        (ours, theirs) -> ours == theirs and degrees source generators ours === degrees source generators theirs
            and degrees source mingens ours === degrees source mingens theirs);
    if G =!= null then m.cache#plainBasis = G)
wrapper((gb, Matrix), tryingFirst groebnerBasisOf)

-- The generators that a reply gives for a submodule of M. They are minimal, and so are not sent again to be trimmed.
generatorsFrom = (F, reply) -> (
    g := keptMatrix(F, reply);
    g.cache#(symbol generatorsFrom) = true;
    g)

isKnownMinimal = M -> M.?generators and not M.?relations and M.generators.cache#?(symbol generatorsFrom)

-- The submodule with given generators in the module that M lies in.
siblingOf = (M, g) -> if M.?relations then subquotient(g, M.relations) else image g

areAlike = (M, N) -> M == N and sort degrees M === sort degrees N

-- With relations, Macaulay2 makes its own choice among the minimal generators of the preimage in the free module.
chosenGenerators = (F, reply) -> (
    g := keptMatrix(F, reply);
    constants := matrixFrom(source g, reply#4, reply#5);
    g * complement constants)

minimalGenerators = (o, M) -> if o.Strategy === null or o.Strategy === Complement then (
    if isKnownMinimal M then return M.generators;
    if not M.?generators or not needsBases(M.ring, matricesOf M) then return null;
    (verb, convert) := if M.?relations then ("spanning", chosenGenerators) else ("mingens", generatorsFrom);
    delegate("mingens", ring M, null, {verb, M}, reply -> convert(ambient M, reply),
        () -> mingens M, (ours, theirs) -> areAlike(siblingOf(M, ours), siblingOf(M, theirs))))

-- These three calls are the most frequent, and a wrapper costs them far less than a hook.
wrapper((mingens, Module), tryingFirst((o, M, original) ->
    if not M.cache.?mingens and (g := minimalGenerators(o, M)) =!= null then M.cache.mingens = g))

-- Macaulay2 would compute a basis to see whether minimal generators span the free module. Their degrees show it.
trimmed = (o, M) -> if (o.Strategy === null or o.Strategy === Complement)
    and (isKnownMinimal M and isOn() or needsBases(M.ring, matricesOf M)) and not M.cache#?(symbol trim => o) then (
    (g, r) := (mingens M, null);
    if M.?relations then (g, r) = (mingens image g, mingens image M.relations);
    if sort degrees source g === sort degrees target g then g = null;
    isAsBefore := g === (if M.?generators then M.generators) and r === (if M.?relations then M.relations);
    N := if isAsBefore then M else subquotient(ambient M, g, r);
    N.cache.trim = N)
wrapper((trim, Module), tryingFirst((o, M, original) ->
    if (M.?generators or M.?relations) and (N := trimmed(o, M)) =!= null then M.cache#(symbol trim => o) = N))

syzygies = (o, f) -> if isWorth(f.ring, {f}, engineWork, false) and hasDefaults(o, options syz, {SyzygyRows}) then (
    rows := min(o.SyzygyRows, numColumns f);
    if not instance(rows, ZZ) or rows < 0 then return null;
    F := if rows == numColumns f then source f else (ring f)^(-take(degrees source f, rows));
    delegate("syz", ring f, null, {"syz", f, rows}, reply -> generatorsFrom(F, reply),
        () -> map(F, , syz(f, o)), (ours, theirs) -> areAlike(image ours, image theirs)))
wrapper((syz, Matrix), tryingFirst((o, f, original) -> syzygies(o, f)))

-----------------------------------------------------------------------------
-- Hilbert series, resolutions and Betti numbers
-----------------------------------------------------------------------------

-- These fill Macaulay2's caches, from which its own methods then answer.
wrapper((poincare, Module), original -> M -> (
    if not M.cache.?poincare and needsBases(M.ring, matricesOf M) then (
        T := degreesRing ring M;
        numerator' := delegate("poincare", ring M, null, {"poincare", M}, reply -> 0_T + sum(value reply#2, (d, c) -> c * T_d),
            () -> original M, areIdentical);
        if numerator' =!= null then M.cache.poincare = numerator');
    original M))

wrapper((codim, Module), original -> options(codim, Module) >> o -> M -> (
    if needsBases(M.ring, matricesOf M) and not M.cache#?(symbol codim => o) then (
        codimension := d -> if d < 0 then infinity else dim ring M - d;
        c := delegate("codim", ring M, null, {"dim", M}, reply -> codimension value reply#2, () -> original(M, o), areIdentical);
        if c =!= null then M.cache#(symbol codim => o) = c);
    if o.Generic then original(M, o) else original M))

-- The resolution starts with the generators of M, as augmentationMap expects.
resolutionFrom = (M, reply) -> (
    F := cover M;
    maps := for k from 1 to #reply // 2 - 1 list (
        d := matrixFrom(F, reply#(2 * k), reply#(2 * k + 1));
        F = source d;
        d);
    if #maps > 0 then complex hashTable apply(#maps, i -> i + 1 => maps#i) else complex F)

resolutionOf = (o, M) -> if isOn() and isTaken(R := M.ring) then (
    steps := if o.LengthLimit === infinity and R === topRing R then numgens R else o.LengthLimit;
    if not instance(steps, ZZ) then return null;
    -- Over a quotient ring the ranks grow with each step.
    least := if R === topRing R then engineWork else engineWork // (1 + steps^2);
    if not isWorth(R, matricesOf M, least, true) or isFreeModule M
    or not hasDefaults(o, options freeResolution, {LengthLimit}) then return null;
    -- This is Macaulay2's record of a computation that it could resume.
    theirs := () -> (remove(M.cache, symbol ResolutionObject); freeResolution(M, o));
    C := delegate("freeResolution", R, null, {"resolution", presentation M, steps}, reply -> resolutionFrom(M, reply), theirs,
        (ours, theirs) -> betti ours === betti theirs and ours.dd^2 == 0 and image ours.dd_1 == image theirs.dd_1);
    if C =!= null then remove(M.cache, symbol ResolutionObject);
    C)
hook((freeResolution, Module), resolutionOf)

-- A number that "convert" reads from the Betti numbers of M over the polynomial ring, unless M has a resolution already.
fromBetti = (name, M, steps, rows, convert, theirs) -> (
    if not isWorth(R := M.ring, matricesOf M, engineWork, true) or M.cache.?Resolution and not settings.Always then return null;
    table' := reply -> new BettiTally from apply(value reply#2, (i, d, count) -> (i, d, heftOf(R, d)) => count);
    delegate(name, R, null, {"betti", M, steps, rows}, convert @@ table', theirs, areIdentical))

-- Over ZZ/p, Macaulay2's table has the hefts alone.
asMinimalBetti = (R, B) -> (
    if not instance(coefficientRing R, QuotientRing) then B
    else new BettiTally from applyKeys(B, (i, d, h) -> (i, {h}, h), plus))

wrapper((minimalBetti, Module), tryingFirst((o, M, original) -> (
    (steps, rows) := apply((o.LengthLimit, o.DegreeLimit), limit -> if limit =!= infinity then limit);
    -- Only over ZZ/p does Macaulay2 end its table at the limit on degrees.
    if instance(R := ring M, PolynomialRing) and (steps === null or instance(steps, ZZ) and steps >= 0)
    and (rows === null or instance(rows, ZZ) and isStandard R and instance(coefficientRing R, QuotientRing))
    and hasDefaults(o, options minimalBetti, {LengthLimit, DegreeLimit, Weights})
    then fromBetti("minimalBetti", M, steps, rows, B -> betti(asMinimalBetti(R, B), Weights => o.Weights), () -> (original o) M))))

wrapper((regularity, Module), tryingFirst((o, M, original) ->
    fromBetti("regularity", M, null, null, B -> regularity betti(B, o), () -> (original o) M)))

wrapper((regularity, Ideal), tryingFirst((o, I, original) -> if I != 0 then
    fromBetti("regularity", comodule I, null, null, B -> if #B == 0 then 0 else 1 + regularity betti(B, o), () -> (original o) I)))

wrapper((pdim, Module), original -> M -> (
    length' := fromBetti("pdim", M, null, null, pdim, () -> original M);
    if length' =!= null then length' else original M))

-----------------------------------------------------------------------------
-- Saturation, quotients, intersections, and kernels of ring maps
-----------------------------------------------------------------------------

-- The ideal or the submodule in the place of A that a question gives, unless Macaulay2 must give a MonomialIdeal.
submoduleBy = (name, A, operands, words, theirs) -> if not instance(A, MonomialIdeal) then (
    if not isWorth(ring A, flatten apply(operands, B -> matricesOf module B), scriptWork, false) then return null;
    M := module A;
    convert := reply -> (
        if M.?relations then subquotient(keptMatrix(ambient M, reply), M.relations)
        else if instance(A, Ideal) then ideal generatorsFrom(ambient M, reply)
        else image generatorsFrom(ambient M, reply));
    delegate(name, ring A, null, words, convert, theirs, (ours, theirs) -> ours == theirs))

hasNoLimits = o -> hasDefaults(o, options gb, {})

for operation in {("saturate", saturate, "saturate"), ("quotient", quotient, "colon")} do (
    ((name, f, verb) -> for A in {Ideal, Module} do for B in (if f === saturate then {Ideal, RingElement} else {Ideal}) do
        hook((f, A, B), (o, M, J) -> if isOn() and hasNoLimits o then
            submoduleBy(name, M, {M, ideal J}, {verb, module M, generators ideal J}, () -> f(M, J)))) operation)

-- M : N kills (M + N)/M.
hook((quotient, Module, Module), (o, M, N) -> if isOn() and hasNoLimits o and ambient M === ambient N then (
    image' := subquotient(generators N, generators M | relations M);
    submoduleBy("quotient", ideal 1_(ring M), {M, N}, {"annihilator", image'}, () -> quotient(M, N))))

hook((annihilator, Module), (o, M) -> if isOn() then
    submoduleBy("annihilator", ideal 1_(ring M), {M}, {"annihilator", M}, () -> annihilator M))

for type in {Ideal, Module} do hook((intersect, type, type), (o, parts) -> if isOn() then (
    modules' := module \ toList parts;
    if same apply(modules', relations) then
    submoduleBy("intersect", first parts, modules', prepend("intersect", modules'), () -> intersect parts)))

-- As in Macaulay2, the generators of the kernel are its Groebner basis.
kernelOf = (o, f) -> if isOn() and isTaken(R := source f) and isTaken(T := target f) then (
    k := coefficientRing topRing R;
    if k =!= coefficientRing topRing T or not hasDefaults(o, options kernel, {})
    or instance(k, GaloisField) and any(gens k, a -> f promote(a, R) != promote(a, T)) then return null;
    images := matrix {f \ gens R};
    -- The graph has the variables of both rings.
    if not (settings.Always or workOf(T, {images}, true) * numgens R >= scriptWork) or not isPlainMap images then return null;
    delegate("kernel", R, null, {"kernel", images, R}, reply -> ideal keptMatrix(R^1, reply),
        () -> kernel(f, o), (ours, theirs) -> ours == theirs))
hook((kernel, RingMap), kernelOf)
