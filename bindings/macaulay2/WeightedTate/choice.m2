-- Which of Macaulay2's calls go to wtate, and what happens around one that does. The choice rests on sizes alone.

-- The options of useWtate, or null while it is off. Other threads see null, and so never touch the pipes.
threadLocal settings
settings = null

-- While Macaulay2 checks an answer, the number of the input line. So an interrupted check ends with its line.
checkingAt = null

isOn = () -> settings =!= null and checkingAt =!= lineNumber

-- The least work that is worth a call: for one that is a single run of Macaulay2's engine, and for one that costs it
-- some milliseconds whatever the input. A call that is declined still sends its large steps.
engineWork = 30000
scriptWork = 3000

-- How much longer Macaulay2 takes over QQ, on small input.
rationalFactor = 4

-- So many entries are not counted one by one.
mostCounted = 2000

-- The terms, the columns and the rows of a matrix, and the highest degree of an entry.
sizesOf = (n, m) -> (
    (rows, columns) := (m.target.numgens, m.source.numgens);
    if rows == 0 or columns == 0 then return (0, 0, 1, 0);
    terms' := 0;
    if rows * columns > mostCounted then terms' = mostCounted
    else for row in rawMatrixEntries m.RawMatrix do for f in row do terms' += rawTermCount(n, f);
    (terms', columns, rows, max rawMultiDegree raw m.source - min rawMultiDegree raw m.target))

-- Whether the matrices over a ring can go both ways. With torsion, Macaulay2 does not see that they are homogeneous.
isTaken = R -> R.?cache and (if R.cache#?(symbol isTaken) then R.cache#(symbol isTaken) else R.cache#(symbol isTaken) = (
    S := topRing R;
    -- A field of toField is a part of the engine's polynomial ring.
    flawOf S === null and not hasTorsion S
    and not instance(coefficientRing S, PolynomialRing) and char S < 2^63 and isHomogeneous R and 1_R != 0))

-- The number of variables, the sum of their weights, the cost of the field, and the sizes of the relations.
sizesOfRing = R -> R.cache#(symbol sizesOfRing) ??= (
    S := topRing R;
    (numgens S, sum weightsOf S, if char S == 0 then rationalFactor else 1, sizesOf(numgens S, presentation R)))

-- About the entries of the matrix that the first S-pairs give, times the number of generators. Monomials and a single
-- generator need no Groebner basis, and count only for a resolution.
workOf = (R, matrices, isResolution) -> (
    (n, weight, factor', ofRing) := sizesOfRing R;
    (terms', columns, rows, top) := ofRing;
    for m in matrices do (
        (t, c, r, d) := sizesOf(n, m);
        (terms', columns) = (terms' + t, columns + c);
        if r > rows then rows = r;
        if d > top then top = d);
    if columns <= 1 or terms' <= columns and not isResolution then return 0;
    piece := binomial(n - 1 + 2 * top * n // weight, n - 1);
    -- Few terms reach few monomials.
    if columns < 8 and terms'^columns < piece then piece = terms'^columns;
    factor' * rows * piece * terms' * columns)

isPlainMap = m -> isFreeModule source m and isFreeModule target m and all(degree m, zero) and isHomogeneous m

protect mostWork

-- The work for dense matrices of these shapes. It is found once for each, so a tiny call pays for one look-up.
mostWorkOf = (R, matrices) -> (
    if not R.?cache then return 0;
    shapes := for m in matrices list (rawMultiDegree m.target.RawFreeModule, rawMultiDegree m.source.RawFreeModule);
    known := R.cache.mostWork ??= new MutableHashTable;
    known#shapes ??= if not isTaken R then 0 else (
        (n, weight, factor', ofRing) := sizesOfRing R;
        all' := prepend(ofRing, apply(matrices, m -> sizesOf(n, m)));
        (columns, rows, top) := (sum(all', s -> s#1), max apply(all', s -> s#2), max apply(all', s -> s#3));
        piece := d -> binomial(n - 1 + max(d, 0), n - 1);
        factor' * rows^2 * columns^2 * piece top * piece(2 * top)))

-- Whether a call on some matrices over R goes over.
isWorth = (R, matrices, least, isResolution) -> (
    settings =!= null and (settings.Always or mostWorkOf(R, matrices) >= least) and isOn() and isTaken R
    and (settings.Always or workOf(R, matrices, isResolution) >= least) and all(matrices, isPlainMap))

matricesOf = M -> (
    if M.?generators then if M.?relations then {M.generators, M.relations} else {M.generators}
    else if M.?relations then {M.relations} else {})

-- Whether all options have their default, except for some.
hasDefaults = (o, defaults, known) -> all(keys o, key -> defaults#?key and o#key === defaults#key or isMember(key, known))

-- Macaulay2's own answer must pass the comparison with ours.
verify = (name, ours, theirs, agree) -> (
    checkingAt = lineNumber;
    agrees := try agree(ours, theirs());
    checkingAt = null;
    if agrees === null then error("Macaulay2 did not finish its own ", name);
    if not agrees then error("wtate and Macaulay2 disagree about ", name))

-- The value that "convert" makes of the reply to a question, or null if Macaulay2 must answer it.
-- "theirs" gives Macaulay2's own value, or is null where that is known to be wrong.
delegate = (name, R, cones, words, convert, theirs, agree) -> (
    reply := null;
    timed := elapsedTiming (reply = replyTo(R, cones, words); if reply#0 === "ok" then convert reply);
    if reply#0 === "declined" then (if settings.Verbose then printerr("wtate: declined ", name, ": ", last reply))
    else if reply#0 =!= "ok" then printerr("warning: wtate: ", last reply, "; Macaulay2 computes ", name, " itself")
    else (
        if settings.Verbose then printerr("wtate: ", name, " in ", toString(round(1000 * timed#0)), " ms");
        if settings.Verify and theirs =!= null then verify(name, timed#1, theirs, agree);
        timed#1))

areIdentical = (a, b) -> a === b

-- The tables of what useWtate installs: pairs of a key with a hook, or with a function that wraps Macaulay2's method.
hookTable = new MutableList
wrapperTable = new MutableList

hook = (key, f) -> hookTable#(#hookTable) = (key, f)

wrapper = (key, wrap') -> wrapperTable#(#wrapperTable) = (key, wrap')

-- For the key of each method that is wrapped, Macaulay2's own and ours.
wrapped = new MutableHashTable

-- The wrapper that tries f first, for a method with options. f takes the options, the arguments and Macaulay2's method.
tryingFirst = f -> original -> o -> arguments -> (
    result := f(o, arguments, original);
    if result =!= null then result else (original o) arguments)
