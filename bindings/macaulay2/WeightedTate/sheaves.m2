-- The calls about sheaves that go to wtate.
--
-- Macaulay2 builds the module of a sheaf at once, with our syzygies. But wtate often needs no module if it is told how
-- the sheaf was made, so that is recorded beside it.

-----------------------------------------------------------------------------
-- Constructions
-----------------------------------------------------------------------------

-- A sheaf that took more steps is sent as its module.
mostSteps = 16

constructionOf = F -> (
    if F.cache#?Construction then first F.cache#Construction else new Construction from {"sheaf", module F})

stepsOf = F -> if instance(F, CoherentSheaf) and F.cache#?Construction then last F.cache#Construction else 0

-- Records that F is given by a verb and its arguments, and returns it.
madeBy = (F, words) -> (
    if isOn() and not F.cache#?Construction and not isFreeModule module F and (steps := 1 + sum(words, stepsOf)) <= mostSteps
    then F.cache#Construction = (
        new Construction from apply(words, x -> if instance(x, CoherentSheaf) then constructionOf x else x), steps);
    F)

-- The ring of X, if F is its cotangent sheaf.
cotangentRing = F -> if (lastStep := constructionOf F)#0 === "forms" and lastStep#2 === 1 then lastStep#1

isTwist = F -> isFreeModule module F and numgens module F == 1

withCotangent = original -> o -> X -> (
    F := (original o) X;
    if isToric X or isStandard ring X then madeBy(F, {"forms", ring X, 1}) else F)
wrapper((cotangentSheaf, ProjectiveVariety), withCotangent)

wrapper((dual, CoherentSheaf), original -> options(dual, Module) >> o -> F ->
    madeBy(original(F, o), if (R := cotangentRing F) =!= null then {"tangent", R} else {"dual", F}))

wrapper((exteriorPower, ZZ, CoherentSheaf), original -> o -> (p, F) ->
    madeBy((original o)(p, F), if (R := cotangentRing F) =!= null then {"forms", R, p} else {"exterior", F, p}))

wrapper((symmetricPower, ZZ, CoherentSheaf), original -> (p, F) -> madeBy(original(p, F), {"symmetric", F, p}))

wrapper((symbol ++, CoherentSheaf, CoherentSheaf), original -> (F, G) -> madeBy(original(F, G), {"sum", F, G}))

wrapper((symbol **, CoherentSheaf, CoherentSheaf), original -> (F, G) -> madeBy(original(F, G),
    if isTwist G then {"twist", F, -first degrees G}
    else if isTwist F then {"twist", G, -first degrees F}
    else {"tensor", F, G}))

wrapper((sheafHom, CoherentSheaf, CoherentSheaf), original -> o -> (F, G) -> (
    H := (original o)(F, G);
    if o.DegreeLimit === null then madeBy(H, {"hom", F, G}) else H))

-----------------------------------------------------------------------------
-- Questions
-----------------------------------------------------------------------------

hasWeights = X -> instance(X, ProjectiveVariety) and degreeLength ring X == 1 and not isStandard ring X

-- Whether wtate knows the variety: Proj of a ring with positive weights, or a toric variety.
isKnown = X -> isOn() and isTaken ring X and (isToric X or instance(X, ProjectiveVariety) and heft ring X === {1})

-- With weights every question goes over, since Macaulay2's answer is wrong. On a toric variety it is always slow.
isWorthAsking = (X, sheaves) -> isKnown X and (
    matrices := flatten apply(sheaves, F -> matricesOf module F);
    isWorth(ring X, matrices, if hasWeights X or isToric X then 0 else scriptWork, true))

hasToldOfWeights = false

-- A dimension on X. "theirs" gives Macaulay2's own, or is null if it has none.
dimensionOn = (name, X, words, theirs) -> (
    h := delegate(name, ring X, conesOf X, words, reply -> value reply#2, if not hasWeights X then theirs, areIdentical);
    if h =!= null and hasWeights X and not hasToldOfWeights then (
        hasToldOfWeights = true;
        printerr "wtate: with weights, HH^i and Ext are those of the stack. Macaulay2's own ignore the weights, and differ.");
    h)

vectorSpace = (X, h) -> if h =!= null then (coefficientRing ring X)^h

cohomologyOf = (o, arguments, original) -> (
    (i, X, F) := arguments;
    if i < 0 or variety F =!= X or o.Degree =!= 0 or not isWorthAsking(X, {F}) then return null;
    -- With weights, the cache is left to Macaulay2's own answers.
    if not hasWeights X and F.cache.?HH and F.cache.HH#?i then return F.cache.HH#i;
    V := vectorSpace(X, dimensionOn("HH^" | i, X, {"cohomology", constructionOf F, i}, () -> rank (original o) arguments));
    if V === null or hasWeights X then return V;
    F.cache.HH ??= new MutableHashTable;
    F.cache.HH#i = V)
wrapper((cohomology, ZZ, ProjectiveVariety, CoherentSheaf), tryingFirst cohomologyOf)

-- On a singular toric variety, Ext differs from that of the stack.
globalExt = (o, arguments, original) -> (
    (i, F, G) := apply(arguments, x -> if instance(x, SheafOfRings) then x^1 else x);
    X := variety F;
    if i < 0 or variety G =!= X or not isWorthAsking(X, {F, G}) or isToric X and not isSmooth X then return null;
    theirs := if isStandard ring X then () -> rank (original o) arguments;
    V := vectorSpace(X, dimensionOn("Ext^" | i, X, {"ext", constructionOf F, constructionOf G, i}, theirs));
    if V =!= null then V.cache.formation = FunctionApplication {Ext, arguments};
    V)
for A in {CoherentSheaf, SheafOfRings} do for B in {CoherentSheaf, SheafOfRings} do
    wrapper((Ext, ZZ, A, B), tryingFirst globalExt)

formsCohomology = (p, q, X, theirs) -> (
    if p < 0 or q < 0 then 0
    else dimensionOn("hh", X, {"cohomology", new Construction from {"forms", ring X, p}, q}, theirs))

-- Without weights Macaulay2 takes the symmetries of the Hodge diamond for granted, and so does this.
hodgeNumber = original -> (pq, X) -> (
    if not (isKnown X and #pq == 2 and all(pq, k -> instance(k, ZZ))) then return original(pq, X);
    (p, q, d) := append(pq, dim X);
    if not isStandard ring X or isToric X then h := formsCohomology(p, q, X, null)
    else if not (X.cache.?hh and X.cache.hh#?pq) then (
        alike := {(p, q), (q, p), (d - p, d - q), (d - q, d - p)};
        h = formsCohomology splice(min alike, X, () -> original(pq, X));
        if h =!= null then (
            X.cache.hh ??= new MutableHashTable;
            for key in alike do X.cache.hh#key = h));
    if h =!= null then h else original(pq, X))
wrapper((hh, Sequence, ProjectiveVariety), hodgeNumber)

wrapper((isSmooth, Variety), original -> {} >> o -> X -> (
    answer := if instance(X, ProjectiveVariety) and isKnown X and isStandard ring X
    then delegate("isSmooth", ring X, null, {"smooth", ring X}, reply -> reply#2 === "true", () -> original X, areIdentical);
    if answer =!= null then answer else original X))

-- The wrappers for the type of toric varieties, whose package may be loaded at any time. It has no hh of its own.
toricWrappers = type -> {
    ((cotangentSheaf, type), withCotangent),
    ((cohomology, ZZ, type, CoherentSheaf), tryingFirst cohomologyOf),
    ((hh, Sequence, type), original -> hodgeNumber((pq, X) -> rank HH^(pq#1)(X, cotangentSheaf(pq#0, X))))}
