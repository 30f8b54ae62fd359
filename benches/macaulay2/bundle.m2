-- M2 --script bundle.m2 ROUTE FILE LO HI
-- The last line of FILE constructs a sheaf from what the other lines define, and every weight is 1.
-- ROUTE: hh, which is Macaulay2's own HH^i, or a route of routes.m2 on the module of the sheaf.
-- Prints one JSON object; "ms" counts the last line and the table, and nothing before them.
-- It is processor time, or the time that passed if threads made that less.
load(currentFileDirectory | "routes.m2")

-- Macaulay2's own symmetric power goes through a Groebner basis of the symmetric algebra. This writes the presentation down.
symmetricPower(ZZ, CoherentSheaf) := (k, F) -> (
    f := presentation module F;
    (R, n) := (ring f, numrows f);
    monomials := compositions(n, k);
    place := hashTable apply(#monomials, i -> monomials#i => i);
    pairsOf := flatten table(compositions(n, k - 1), entries transpose f, identity);
    nonzero := flatten apply(#pairsOf, j -> (
        (factor, column) := pairsOf#j;
        for i to n - 1 list if column#i == 0 then continue else (place#(replace(i, factor#i + 1, factor)), j) => column#i));
    free := R^(apply(monomials, m -> -sum(n, i -> m#i * (degrees target f)#i)));
    sheaf(variety F, cokernel map(free, , map(R^#monomials, R^#pairsOf, nonzero))))

runBundle = args -> (
    (route, source, lo, hi) := (args#1, lines get args#2, value args#3, value args#4);
    value demark("\n", drop(source, -1));
    json := v -> replace("\\}", "]", replace("\\{", "[", toString v));
    start := cpuTime();
    timed := elapsedTiming (
        F := value last source;
        if route == "hh" then hhRoute(F, lo, hi) else (
            -- The fastest resolution fails on generators of negative degree.
            M := overAmbient prune module F;
            shift := min(0, first min degrees M);
            (value(route | "Route"))(M ** (ring M)^{shift}, lo - shift, hi - shift)));
    print("{\"h\": " | json timed#1 | ", \"ms\": " | toString ceiling(1000 * min(timed#0, cpuTime() - start)) | "}"))
runBundle scriptCommandLine
