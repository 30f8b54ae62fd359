-- The package's own functions. All but weightedExt run a command of wtate on a module in its JSON input format.

singlyGraded = M -> if degreeLength ring module M == 1 then M else error "expected a ring graded by ZZ"

-- The same, but for any residues.
gradedByOneInteger = M -> if rank degreeGroup ring module M == 1 then M else error "expected a ring graded by ZZ"

-- With torsion, Macaulay2 compares residues as integers. wtate checks the input too.
requireHomogeneous = inputs -> if not hasTorsion first inputs and not all(inputs, isHomogeneous)
then error "expected homogeneous input"

-- A matrix over the ambient ring S with cokernel M.
presentationOver = (S, M) -> (
    f := presentation M;
    if ring M === S then return f;
    F := S^(-degrees target f);
    map(F, S^(-degrees source f), lift(f, S)) | F ** presentation ring M)

jsonList = items -> ("[", between(", ", items), "]")

jsonIntegers = d -> jsonList(toString \ d)

-- A module, or the module of a sheaf with the fan of its variety.
jsonModule = given -> (
    (M, cones) := (module given, conesFor given);
    S := ambientRing ring M;
    requireHomogeneous {ring M, M};
    f := presentationOver(S, M);
    entry := (i, g) -> jsonList {toString i, ("\"", polynomialText(g, ""), "\"")};
    relation := (d, column) -> (
        "{\"degree\": ", jsonIntegers d, ", \"entries\": ",
        jsonList for i in positions(column, g -> g != 0) list entry(i, column#i), "}\n");
    concatenate(
        "{\"version\": ", if hasTorsion S then ("3, \"orders\": ", jsonIntegers ordersOf S) else "2", ", \"field\": \"", fieldText coefficientRing S, "\", ",
        if degreeLength S == 1 and cones === null then ("\"weights\": ", jsonIntegers flatten degrees S)
        else ("\"degrees\": ", jsonList(jsonIntegers \ degrees S)),
        if cones =!= null then (", \"cones\": ", jsonList(jsonIntegers \ cones)),
        ", \"generators\": ", jsonList(jsonIntegers \ degrees target f),
        ", \"relations\": ", jsonList apply(degrees source f, entries transpose f, relation), "}"))

-- The Macaulay2 source that a command of wtate writes for a module or a sheaf.
sourceFor = (M, words) -> answerTo(jsonModule M, join(words, {"--format", "m2"}))

ask = (M, words) -> value sourceFor(M, words)

twists = (lo, hi) -> {"--twists", toString lo | ".." | toString hi}

-----------------------------------------------------------------------------

weightedCohomologyTable = method(TypicalValue => CohomologyTally, Options => {Space => "stack", Strategy => "auto"})
weightedCohomologyTable(CoherentSheaf, ZZ, ZZ) :=
weightedCohomologyTable(Module, ZZ, ZZ) := o -> (M, lo, hi) -> (
    if not member(o.Space, {"stack", "variety"}) then error "expected Space to be \"stack\" or \"variety\"";
    if not instance(o.Strategy, String) then error "expected Strategy to be \"auto\", \"tate\" or \"duality\"";
    space := if o.Space == "variety" then {"--variety"} else {};
    h := (ask(singlyGraded M, join({"cohomology", "--method=" | o.Strategy}, twists(lo, hi), space)))#"h";
    new CohomologyTally from flatten for i to #h - 1 list for k in positions(h#i, n -> n != 0) list (i, lo + k) => h#i#k)
weightedCohomologyTable(Ideal, ZZ, ZZ) := o -> (I, lo, hi) -> weightedCohomologyTable(comodule I, lo, hi, o)
weightedCohomologyTable(SheafOfRings, ZZ, ZZ) := o -> (O, lo, hi) -> weightedCohomologyTable(O^1, lo, hi, o)

weightedCohomologyTable(CoherentSheaf, List, List) :=
weightedCohomologyTable(Module, List, List) := HashTable => o -> (M, lo, hi) -> (
    if #lo != degreeLength ring module M or #hi != #lo or not all(lo | hi, j -> instance(j, ZZ))
    then error "expected two lists with an integer for each grading";
    if #lo == 1 then return hashTable apply(pairs weightedCohomologyTable(M, lo#0, hi#0, o), (key, n) -> (key#0, {key#1}) => n);
    if not member(o.Space, {"stack", "variety"}) then error "expected Space to be \"stack\" or \"variety\"";
    box := demark(",", apply(lo, hi, (a, b) -> last twists(a, b)));
    space := if o.Space == "variety" then {"--variety"} else {};
    h := (ask(M, join({"cohomology", "--method=" | toString o.Strategy, "--twists", box}, space)))#"h";
    -- Both wtate and a range of lists run with the last coordinate fastest.
    points := lo .. hi;
    hashTable flatten for i to #h - 1 list for k in positions(h#i, n -> n != 0) list (i, points#k) => h#i#k)
weightedCohomologyTable(Ideal, List, List) := HashTable => o -> (I, lo, hi) -> weightedCohomologyTable(comodule I, lo, hi, o)
weightedCohomologyTable(SheafOfRings, List, List) := HashTable => o -> (O, lo, hi) -> weightedCohomologyTable(O^1, lo, hi, o)

weightedExt = method(TypicalValue => ZZ)
weightedExt(ZZ, CoherentSheaf, CoherentSheaf) :=
weightedExt(ZZ, Module, Module) := (i, F, G) -> (
    (M, N, R) := (module F, module G, ring module F);
    if ring N =!= R then error "expected modules over the same ring";
    if conesFor F =!= conesFor G then error "expected sheaves on the same variety";
    ambientRing R;
    requireHomogeneous {R, M, N};
    if i < 0 then return 0;
    reply := replyTo(R, conesFor F, {"ext", new Construction from {"sheaf", M}, new Construction from {"sheaf", N}, i});
    if reply#0 === "ok" then value reply#2 else error("wtate: ", last reply))
weightedExt(ZZ, SheafOfRings, CoherentSheaf) :=
weightedExt(ZZ, CoherentSheaf, SheafOfRings) :=
weightedExt(ZZ, SheafOfRings, SheafOfRings) := (i, F, G) -> weightedExt(i, F^1, G^1)

weightedHodgeNumbers = method(TypicalValue => Matrix, Options => {Orbifold => false})
weightedHodgeNumbers Ideal := o -> I -> ask(comodule I, if o.Orbifold then {"hodge", "--orbifold"} else {"hodge"})
weightedHodgeNumbers Ring := o -> R -> weightedHodgeNumbers(ideal 0_R, o)
weightedHodgeNumbers ProjectiveVariety := o -> X -> weightedHodgeNumbers(ring X, o)

weightedBetti = method(TypicalValue => BettiTally)
weightedBetti Module := M -> ask(gradedByOneInteger M, {"betti"})
weightedBetti Ideal := I -> weightedBetti comodule I
weightedBetti SheafOfRings :=
weightedBetti CoherentSheaf := F -> weightedBetti module F

weightedRegularity = method(TypicalValue => ZZ)
weightedRegularity Module := M -> ask(singlyGraded M, {"regularity"})
weightedRegularity Ideal := I -> weightedRegularity comodule I
weightedRegularity SheafOfRings :=
weightedRegularity CoherentSheaf := F -> weightedRegularity module F

tateDifferential = method(TypicalValue => Matrix)
tateDifferential(CoherentSheaf, ZZ, ZZ) :=
tateDifferential(Module, ZZ, ZZ) := (M, lo, hi) -> (
    -- wtate would make a second copy of GF(q), so the user's field k and its generator a take the place of its own.
    body := replace("E = GF[^\n]*\\[e_0", "E = k[e_0", sourceFor(gradedByOneInteger M, join({"tate"}, twists(lo, hi))));
    -- The source assigns to three names, which must stay the user's.
    differentialOver := value("(k, a) -> (e := null; E := null; T := null;\n" | body | ")");
    k := coefficientRing ambientRing ring module M;
    differentialOver(k, if extensionOf k =!= null then promote((extensionOf k)_0, k)))
tateDifferential(Ideal, ZZ, ZZ) := (I, lo, hi) -> tateDifferential(comodule I, lo, hi)
tateDifferential(SheafOfRings, ZZ, ZZ) := (O, lo, hi) -> tateDifferential(O^1, lo, hi)
