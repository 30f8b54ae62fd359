-- The traits of a value that the chained test compares. wtate and Macaulay2 both run this file.
-- exactly(value, ring) prints those of a value whose generators are determined, and roughly(value, ring) those of any value.

seriesOf = M -> (
    A := ring M;
    if A === ZZ then (rank M, M == 0) else if isField A then rank M else poincare M);
monic = f -> (1 / leadCoefficient f) * f;

-- Macaulay2 gives the zero ring the characteristic 1.
ringTraits = (A, home) -> (
    A === home,
    if 1_A != 0 then char A,
    if A =!= ZZ and not isField A then (gens A, degrees A, poincare A));

idealTraits = (I, isExactly) -> (
    sort apply(flatten entries gens gb I, monic),
    if isExactly then (I_*, degrees I));

moduleTraits = (M, isExactly) -> (
    seriesOf M,
    if isExactly then (degrees M, isFreeModule M, entries gens M));

matrixTraits = (f, isExactly) -> (
    degree f,
    isHomogeneous f,
    if isHomogeneous f then (seriesOf target f, seriesOf source f, seriesOf coker f),
    if isExactly then (degrees target f, degrees source f, isFreeModule target f, isFreeModule source f),
    if isExactly and isFreeModule target f then entries f);

-- The Hilbert function in large degrees, or on a toric variety the module.
sheafTraits = F -> if instance(variety F, ProjectiveVariety) then hilbertPolynomial module F else poincare module F;

complexTraits = C -> for i from min C to max C list (
    if C_i == 0 then continue;
    (i, seriesOf C_i, seriesOf coker C.dd_i));

-- Which ring a value belongs to.
placeOf = (v, home) -> (
    own := if instance(v, RingElement) then class v else ring v;
    position({home, S, T, kk, QQ, ZZ}, A -> A === own));

traitsOf = (v, home, isExactly) -> (
    if instance(v, RingElement) then ("RingElement", placeOf(v, home), v)
    else if instance(v, Vector) then ("Vector", placeOf(v, home), entries v)
    else if instance(v, VisibleList) then (toString class v, apply(toList v, item -> traitsOf(item, home, true)))
    else (toString class v,
        if instance(v, Ideal) then (placeOf(v, home), idealTraits(v, isExactly))
        else if instance(v, Module) then (placeOf(v, home), moduleTraits(v, isExactly and not isField ring v))
        else if instance(v, Matrix) then (placeOf(v, home), matrixTraits(v, isExactly))
        else if instance(v, MutableMatrix) then (placeOf(v, home), entries v)
        else if instance(v, SheafOfRings) then sheafTraits v^1
        else if instance(v, Ring) then ringTraits(v, home)
        else if instance(v, RingMap) then (source v === home, target v === home, apply(gens source v, u -> v u))
        else if instance(v, Complex) then (placeOf(v, home), complexTraits v)
        else if instance(v, ComplexMap) then (complexTraits source v, complexTraits target v)
        else if instance(v, CoherentSheaf) then (placeOf(module v, home), sheafTraits v)
        else if instance(v, SheafMap) then (sheafTraits source v, sheafTraits target v, sheafTraits coker v)
        else if instance(v, ProjectiveVariety) then (placeOf(v, home), hilbertPolynomial ring v)
        else if instance(v, NormalToricVariety) then (dim v, max v, degrees ring v)
        else if instance(v, ToricDivisor) then entries v
        else if instance(v, Set) then sort toList v
        else if instance(v, HashTable) and member(toString class v, {"HashTable", "Tally", "BettiTally"}) then
            sort apply(pairs v, (key, item) -> {if instance(key, Sequence) then toList key else key, item})
        else v));

exactly = (v, home) -> print toString traitsOf(v, home, true);
roughly = (v, home) -> print toString traitsOf(v, home, false);

nameOfClass = v -> if instance(v, RingElement) then "RingElement" else toString class v;

-- Over an exterior algebra, wtate has Hilbert functions but no series and no Gröbner bases.
skewSeries = M -> (
    if degreeLength ring M == 1 then apply(-6..8, d -> hilbertFunction(d, M))
    else apply(sort unique degrees M, d -> hilbertFunction(d + degree (ring M)_0, M)));
skewTraits = (v, home, isExactly) -> (
    if instance(v, Ideal) then (ring v === home, skewSeries(home^1 / v), if isExactly then v_*)
    else if instance(v, Module) then (ring v === home, skewSeries v, if isExactly then (degrees v, entries gens v))
    else if instance(v, Matrix) then (ring v === home, degree v, isHomogeneous v,
        if isHomogeneous v then (sort degrees target v, sort degrees source v, skewSeries coker v),
        if isExactly then (degrees v, entries v))
    else if instance(v, Complex) then (ring v === home, for i from min v to max v list (
        if numgens v_i == 0 then continue;
        (i, sort degrees v_i, skewSeries coker v.dd_i)))
    else traitsOf(v, home, isExactly));
exactlyOverSkew = (v, home) -> print toString(nameOfClass v, skewTraits(v, home, true));
roughlyOverSkew = (v, home) -> print toString(nameOfClass v, skewTraits(v, home, false));

-- Over a polynomial ring, or with torsion in the grading. The program says how to reduce the `residues` of a degree, which
-- Macaulay2 does not do, and by which of the next two functions to `measure` a module.
sortedDegrees = F -> sort apply(degrees F, d -> residues d);
minimalDegrees = M -> (f := presentation prune M; (sortedDegrees target f, sortedDegrees source f));
-- The assertion leaves out a step whose module Macaulay2 takes to be inhomogeneous, since it then loses the degrees.
seriesByCharacter = M -> (
    assert isHomogeneous M;
    sums := hashTable(plus, apply(listForm poincare M, (d, c) -> residues d => c));
    sort apply(select(pairs sums, (d, c) -> c != 0), toList));
degreeTraits = (v, home, isExactly) -> (
    if instance(v, RingElement) then (ring v === home, if v != 0 then residues degree v)
    else if instance(v, Ideal) then (ring v === home, measure coker gens v)
    else if instance(v, Module) then (ring v === home, measure v, if isExactly then sortedDegrees v)
    else if instance(v, Matrix) then (ring v === home, residues degree v, measure coker v,
        if isExactly then (sortedDegrees target v, sortedDegrees source v))
    else if instance(v, Complex) then (ring v === home, for i from min v to max v list (
        if numgens v_i == 0 then continue;
        (i, sortedDegrees v_i, measure coker v.dd_i)))
    else traitsOf(v, home, isExactly));
exactlyByDegrees = (v, home) -> print toString(nameOfClass v, degreeTraits(v, home, true));
roughlyByDegrees = (v, home) -> print toString(nameOfClass v, degreeTraits(v, home, false));

-- Over a number field, wtate has Hilbert series but no Gröbner bases.
numberTraits = (v, home, isExactly) -> (
    if instance(v, RingElement) then (ring v === home, v)
    else if instance(v, Ideal) then (ring v === home, poincare v, if isExactly then entries gens v)
    else if instance(v, Module) then (ring v === home, poincare v, if isExactly then degrees v)
    else if instance(v, Matrix) then (ring v === home, poincare coker v, if isExactly then entries v)
    else traitsOf(v, home, isExactly));
exactlyOverNumbers = (v, home) -> print toString(nameOfClass v, numberTraits(v, home, true));
roughlyOverNumbers = (v, home) -> print toString(nameOfClass v, numberTraits(v, home, false));
