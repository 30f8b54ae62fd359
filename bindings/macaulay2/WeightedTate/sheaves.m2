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

-- Whether Macaulay2's own cohomology on X can be wrong.
isBeyondMacaulay2 = X -> hasWeights X or hasTorsion ring X

-- Whether wtate knows the variety: Proj of a ring with positive weights, or a toric variety.
isKnown = X -> isOn() and (
    if isToric X then isTaken ring X or hasTorsion ring X and flawOf ring X === null
    else instance(X, ProjectiveVariety) and isTaken ring X and heft ring X === {1})

-- With weights or torsion every question goes over. On a toric variety Macaulay2 is always slow.
isWorthAsking = (X, sheaves) -> isKnown X and (hasTorsion ring X or (
    matrices := flatten apply(sheaves, F -> matricesOf module F);
    isWorth(ring X, matrices, if hasWeights X or isToric X then 0 else scriptWork, true)))

hasTold = false

-- What "convert" makes of the answer to a question on X. "theirs" gives Macaulay2's own, or is null if it has none.
answerOn = (name, X, words, convert, theirs) -> (
    answer := delegate(name, ring X, conesOf X, words, convert, if not isBeyondMacaulay2 X then theirs, areIdentical);
    if answer =!= null and isBeyondMacaulay2 X and not hasTold then (
        hasTold = true;
        printerr if hasWeights X
        then "wtate: with weights, HH^i and Ext are those of the stack. Macaulay2's own HH^i ignores the weights, and differs."
        else "wtate: with torsion in the class group, Macaulay2's own HH^i can differ.");
    answer)

dimensionOn = (name, X, words, theirs) -> answerOn(name, X, words, reply -> value reply#2, theirs)

vectorSpace = (X, h) -> if h =!= null then (coefficientRing ring X)^h

cohomologyOf = (o, arguments, original) -> (
    (i, X, F) := arguments;
    if i < 0 or variety F =!= X or o.Degree =!= 0 or not isWorthAsking(X, {F}) then return null;
    -- Where the two can differ, the cache is left to Macaulay2's own answers.
    if not isBeyondMacaulay2 X and F.cache.?HH and F.cache.HH#?i then return F.cache.HH#i;
    V := vectorSpace(X, dimensionOn("HH^" | i, X, {"cohomology", constructionOf F, i}, () -> rank (original o) arguments));
    if V === null or isBeyondMacaulay2 X then return V;
    F.cache.HH ??= new MutableHashTable;
    F.cache.HH#i = V)
wrapper((cohomology, ZZ, ProjectiveVariety, CoherentSheaf), tryingFirst cohomologyOf)

-- HH^i of F(>=b) or F(*), with weights. As in Macaulay2, the module may have some lower degrees too.
sumOfTwists = (o, arguments, original) -> (
    (i, X, twists') := arguments;
    (F, bound) := (twists'#0, twists'#1#0);
    if i < 0 or variety F =!= X or not hasWeights X or not (instance(bound, ZZ) or bound === -infinity)
    or not isWorthAsking(X, {F}) then return null;
    convert := reply -> cokernel matrixFrom((ring X)^(-value reply#4), reply#2, reply#3);
    if not F.cache#?(sumOfTwists, i, bound) then (
        M := answerOn("HH^" | i, X, {"sections", constructionOf F, i, if instance(bound, ZZ) then bound}, convert, null);
        if M === null then return null;
        F.cache#(sumOfTwists, i, bound) = M);
    F.cache#(sumOfTwists, i, bound))

wrapper((cohomology, ZZ, ProjectiveVariety, SumOfTwists), tryingFirst sumOfTwists)

-- Pruning needs the map to the module of sections, which Macaulay2 keeps with its own. That has the right sheaf.
hook((minimalPresentation, CoherentSheaf), (o, F) -> if settings =!= null and hasWeights(X := variety F) then (
    theirs := first wrapped#(cohomology, ZZ, ProjectiveVariety, SumOfTwists);
    pruned := sheaf(X, (theirs options cohomology)(0, X, F(>=0)));
    pruned.cache.pruningMap = sheaf(X, F.cache.SaturationMap);
    pruned))

-- The matrix of H^i for a map of modules. Its bases depend only on the presentations of the two.
inducedMatrix = (i, X, g) -> (
    (R, k) := (ring X, coefficientRing ring X);
    convert := reply -> (
        scaled := lift(matrixFrom(R^(value reply#4), reply#2, reply#3), k);
        (rows, columns) := (numRows scaled - 1, numColumns scaled);
        factors := map(k^columns, k^columns, apply(columns, j -> (j, j) => 1 / scaled_(0, j)));
        map(k^rows, k^columns, submatrix'(scaled, {0}, ) * factors));
    ends := apply({target g, source g}, M -> cokernel presentation M);
    answerOn("HH^" | i, X, join({"induced"}, ends, {cover g, i}), convert, null))

-- HH^i of a map, with weights. Its matrix may start at a truncation of the module of its source.
cohomologyOfMap = (o, arguments, original) -> (
    (i, X, f) := arguments;
    if i < 0 or not hasWeights X or not isWorthAsking(X, {source f, target f}) then return null;
    (g, M) := (matrix f, module source f);
    if not isPlainMap cover g or target g =!= module target f or (A := inducedMatrix(i, X, g)) === null then return null;
    if source g === M then A
    else if (B := inducedMatrix(i, X, inducedMap(M, source g))) =!= null then A * inverse B)
wrapper((cohomology, ZZ, ProjectiveVariety, SheafMap), tryingFirst cohomologyOfMap)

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
