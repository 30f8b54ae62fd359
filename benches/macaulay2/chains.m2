-- M2 --script chains.m2 SECONDS FILE
-- Each line of FILE starts with a letter. L loads a package. P starts a program, and the rest of the line makes its rings. S is a step, and G a
-- condition under which the next step is left out. After each step this prints "@ done", "@ left out" or "@ failed", and
-- at a line E, which ends a program, "@@" and the processor time. A step that takes longer than SECONDS fails.
(bracketPower, tableLength) = (lookup(symbol ^, Ideal, Array), lookup(pdim, BettiTally))
scan({"Truncations", "Depth", "NormalToricVarieties", "SchurFunctors", "BGG", "InverseSystems", "MultigradedBGG"}, needsPackage)
-- The packages give these two another meaning.
pdim BettiTally := tableLength
Ideal ^ Array := bracketPower
printWidth = 0
load(currentFileDirectory | "traits.m2")

-- Names that only wtate has, or that only older versions of Macaulay2 have.
chainComplex = complex
isCohenMacaulay = isCM
schur(List, Module) := schurModule
liftModule = M -> (f := presentation M; A := ambient ring M; g := lift(f, A); coker(g | presentation ring M ** target g))
conormalSheaf = X -> (I := ideal X; sheaf(X, (I / I^2) ** ring X))
normalSheaf = X -> dual conormalSheaf X
dim CoherentSheaf := F -> max(-1, dim module F - 1)
isInjective SheafMap := f -> ker f == 0
-- By exactness, a map with the rank of the connecting map.
connectingMap(ZZ, SheafMap, SheafMap) := options -> (i, g, f) -> id_(coker HH^i g)

-- For the conditions of the rules.
isExtension = k -> numgens k > 0 or instance(k, PolynomialRing)
-- Whether coefficients in a finite field may decide the order of two columns.
hasTies = f -> char ring f > 0 and (
    lastLead := column -> (i := position(column, g -> g != 0, Reverse => true); if i =!= null then (i, first exponents column#i));
    leads := delete(null, apply(entries transpose f, lastLead));
    #unique leads < #leads)
hasEqualColumns = f -> #unique entries transpose f < #unique apply(entries transpose f, degrees source f, identity)
isMadeAlike = (A, B) -> same apply({A, B}, C -> (
    order := (options monoid C).MonomialOrder;
    (toString gens C, degrees C, select(toList order, part -> part#0 =!= MonomialSize and part#1 =!= Up))))
isMinimal = C -> all(min C .. max C, i -> all(flatten entries C.dd_i, f -> f == 0 or not isConstant f))
keepsOldDegrees = I -> not isHomogeneous I and degrees I != degrees ideal I_*
hasHiddenTorsion = F -> dim module F == 0 and module F != 0
-- Whether the module is not regular at the degree where TateOnProducts starts. Its names are known only once it is loaded.
startsTooLow = (M, high) -> (
    start := apply((value "coarseMultigradedRegularity") M, high, (a, b) -> max(a, b + 1));
    not (value "isQuasiLinear")(start, M))
defeatsMinimalBetti = M -> numgens prune M < numgens M or heft ring M != {1} or instance(kk, PolynomialRing)

runPrograms = (seconds, file) -> (
    names := apply(characters "aeopqruwxyzEPRQSTX" | {"kk"} | apply(10, k -> "v" | toString k), name -> value("symbol " | name));
    attempt := text -> (
        result := try (alarm seconds; value text) else "failed";
        alarm 0;
        result);
    (verdict, hasRings) := (null, false);
    for line in lines get file do (
        text := substring(1, line);
        if line#0 == "L" then needsPackage text
        else if line#0 == "P" then (scan(names, name -> name <- name); hasRings = attempt(text | " true") === true)
        else if not hasRings and line#0 != "E" then (if line#0 == "S" then print "\n@ failed")
        else if line#0 == "G" then (
            holds := attempt text;
            if holds =!= false then verdict = if holds === true then "left out" else "failed")
        else if line#0 == "S" then (
            if verdict === null then verdict = if attempt(text | " true") === true then "done" else "failed";
            print("\n@ " | verdict);
            verdict = null)
        else print("@@ " | toString cpuTime())))
runPrograms(value scriptCommandLine#1, scriptCommandLine#2)
