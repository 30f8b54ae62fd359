newPackage(
    "WeightedTate",
    Version => "0.1.0",
    Headline => "sheaf cohomology on weighted projective spaces, by the wtate program",
    Keywords => {"Algebraic Geometry", "Interfaces"},
    PackageExports => {"BoijSoederberg", "Varieties"},
    AuxiliaryFiles => true)

export {
    "tateDifferential",
    "weightedBetti",
    "weightedCohomologyTable",
    "weightedExt",
    "weightedHodgeNumbers",
    "weightedRegularity",
    "Orbifold",
    "Space"}

-----------------------------------------------------------------------------
-- A module in wtate's JSON input format. It holds numbers and the names
-- a, x_0, x_1, ..., and so none of the user's text.
-----------------------------------------------------------------------------

-- The quotient ZZ/p[t]/(f) from which GF or toField has made the field k, if k is larger than ZZ/p. Otherwise null.
extensionOf = k -> (
    if not isField k or char k == 0 then return null;
    A := if instance(k, GaloisField) then ambient k else if instance(k, PolynomialRing) then coefficientRing k;
    if not instance(A, QuotientRing) or not instance(ambient A, PolynomialRing) then return null;
    if numgens A == 1 and isFinitePrimeField coefficientRing A and numgens ideal A == 1 and not isFinitePrimeField k then A)

-- A polynomial in one variable over ZZ/p, with the name a for that variable.
generatorText = f -> for term in listForm f list (
    c := lift(term#1, ZZ);
    (if c < 0 then "-" else "+", toString abs c, "*a^", toString term#0#0))

-- The name of a field. GF(q) is given by its polynomial, which need not be Conway's.
fieldText = k -> (
    A := extensionOf k;
    if char k == 0 then "QQ"
    else if A === null then ("ZZ/", toString char k)
    else ("GF(ZZ/", toString char k, "[a]/(", generatorText (ideal A)_0, "))"))

-- The polynomial ring that R is, or is a quotient of.
ambientRing = R -> (
    if instance(R, QuotientRing) then return ambientRing ambient R;
    if not instance(R, PolynomialRing) then error "expected a polynomial ring or a quotient of one";
    k := coefficientRing R;
    if k =!= QQ and not isFinitePrimeField k and extensionOf k === null
    then error "expected the coefficient ring to be QQ, ZZ/p, or a finite field with one generator over ZZ/p";
    if not isCommutative R then error "expected a commutative ring";
    if degreeGroup R != ZZ^(degreeLength R) then error "expected a grading without torsion";
    if (options R).Inverses then error "expected a polynomial ring without inverses";
    R)

singlyGraded = M -> if degreeLength ring M == 1 then M else error "expected a ring graded by ZZ"

-- A matrix over the ambient ring S with cokernel M.
presentationOver = (S, M) -> (
    f := presentation M;
    if ring M === S then return f;
    F := S^(-degrees target f);
    map(F, S^(-degrees source f), lift(f, S)) | F ** presentation ring M)

jsonList = items -> ("[", between(", ", items), "]")

-- This is several times as fast as toString, and does not depend on the names of the variables.
polynomialText = f -> (
    A := extensionOf coefficientRing ring f;
    signed := c -> (
        if A =!= null then return ("+(", generatorText lift(lift(c, A), ambient A), ")");
        if ring c =!= QQ then c = lift(c, ZZ);
        (if c < 0 then "-" else "+", toString abs c));
    term := (exponents, c) -> (
        signed c, for k in positions(exponents, e -> e != 0) list ("*x_", toString k, "^", toString exponents#k));
    apply(listForm f, term))

jsonPolynomial = f -> ("\"", polynomialText f, "\"")

jsonDegree = d -> jsonList(toString \ d)

jsonModule = M -> (
    S := ambientRing ring M;
    if not (isHomogeneous ring M and isHomogeneous M) then error "expected homogeneous input";
    f := presentationOver(S, M);
    relation := (d, column) -> (
        "{\"degree\": ", jsonDegree d, ", \"entries\": ",
        jsonList for i in positions(column, g -> g != 0) list jsonList {toString i, jsonPolynomial column#i}, "}\n");
    concatenate(
        "{\"version\": 2, \"field\": \"", fieldText coefficientRing S, "\", ",
        if degreeLength S == 1 then ("\"weights\": ", jsonDegree flatten degrees S)
        else ("\"degrees\": ", jsonList(jsonDegree \ degrees S)),
        ", \"generators\": ", jsonList(jsonDegree \ degrees target f),
        ", \"relations\": ", jsonList apply(degrees source f, entries transpose f, relation), "}"))

-- A script that prints the dimension of Ext^i of the sheaves of two modules over one ring.
extScript = (i, M, N) -> (
    R := ring M;
    S := ambientRing R;
    if not all({R, M, N}, isHomogeneous) then error "expected homogeneous input";
    source' := g -> ("(0", polynomialText lift(g, S), ") * 1_R");
    braces := items -> ("{", between(", ", items), "}");
    sheafOf := f -> (
        free := F -> ("R^", toString(-degrees F));
        rows := if f == 0 then "0" else braces apply(entries f, row -> braces(source' \ row));
        ("sheaf coker map(", free target f, ", ", free source f, ", ", rows, ")"));
    concatenate(
        "k = ", fieldText coefficientRing S, ";\n",
        "R = k[x_0..x_", toString(numgens S - 1), ", Degrees => ", toString degrees S, "];\n",
        if R =!= S then ("R = R/ideal ", braces apply(flatten entries presentation R, source'), ";\n"),
        "print rank Ext^", toString i, "(", sheafOf presentation M, ", ", sheafOf presentation N, ");\n"))

-----------------------------------------------------------------------------
-- Running the program
-----------------------------------------------------------------------------

-- One word for the shell, whatever it holds. runProgram would pass the program's path unquoted.
quoted = word -> concatenate("'", apply(characters word, c -> if c == "'" then "'\\''" else c), "'")

-- The shell's exit code for a command that it cannot find.
notFound = 127

-- Python code that prints where pip has put the program, which is often not on the PATH.
locateInWheel = "from importlib.metadata import files; print(next(f.locate() for f in files('wtate') if f.name == 'wtate'))"

-- Python runs in the root directory, since it would import modules from the current one.
findWtate = () -> (
    if programPaths#?"wtate" then return programPaths#"wtate" | "/wtate";
    found := lines get("!command -v wtate || (cd / && python3 -c " | quoted locateInWheel | " 2>/dev/null)");
    if #found > 0 then first found else "wtate")

-- What a command of wtate writes for a document.
answerTo = (document, words) -> (
    files := (input, output, errors) := apply(3 : null, unused -> temporaryFileName());
    for name in files do name << close;
    input << document << close;
    code := run concatenate(
        between(" ", quoted \ join({findWtate()}, words, {"-"})),
        " <", quoted input, " >", quoted output, " 2>", quoted errors);
    (answer, complaint) := (get output, get errors);
    scan(files, removeFile);
    if code == 256 * notFound
    then error "could not find wtate: install it with pip, put it on the PATH, or set programPaths#\"wtate\" to its directory";
    if code != 0 then error if complaint == "" then "wtate was stopped" else "wtate: " | replace("\\Aerror: |\\s+\\z", "", complaint);
    answer)

-- The Macaulay2 source that a command of wtate writes for a module.
sourceFor = (M, words) -> answerTo(jsonModule M, join(words, {"--format", "m2"}))

ask = (M, words) -> value sourceFor(M, words)

twists = (lo, hi) -> {"--twists", toString lo | ".." | toString hi}

-----------------------------------------------------------------------------
-- The interface
-----------------------------------------------------------------------------

weightedCohomologyTable = method(TypicalValue => CohomologyTally, Options => {Space => "stack", Strategy => "auto"})
weightedCohomologyTable(Module, ZZ, ZZ) := o -> (M, lo, hi) -> (
    if not member(o.Space, {"stack", "variety"}) then error "expected Space to be \"stack\" or \"variety\"";
    if not instance(o.Strategy, String) then error "expected Strategy to be \"auto\", \"tate\" or \"duality\"";
    space := if o.Space == "variety" then {"--variety"} else {};
    h := (ask(singlyGraded M, join({"cohomology", "--method=" | o.Strategy}, twists(lo, hi), space)))#"h";
    new CohomologyTally from flatten for i to #h - 1 list for k in positions(h#i, n -> n != 0) list (i, lo + k) => h#i#k)
weightedCohomologyTable(Ideal, ZZ, ZZ) := o -> (I, lo, hi) -> weightedCohomologyTable(comodule I, lo, hi, o)
weightedCohomologyTable(CoherentSheaf, ZZ, ZZ) := o -> (F, lo, hi) -> weightedCohomologyTable(module F, lo, hi, o)

weightedCohomologyTable(Module, List, List) := HashTable => o -> (M, lo, hi) -> (
    if #lo != degreeLength ring M or #hi != #lo or not all(lo | hi, j -> instance(j, ZZ))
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
weightedCohomologyTable(CoherentSheaf, List, List) := HashTable => o -> (F, lo, hi) -> weightedCohomologyTable(module F, lo, hi, o)

weightedExt = method(TypicalValue => ZZ)
weightedExt(ZZ, Module, Module) := (i, M, N) -> (
    if ring M =!= ring N then error "expected modules over the same ring";
    if i < 0 then 0 else value answerTo(extScript(i, M, N), {"run"}))
weightedExt(ZZ, CoherentSheaf, CoherentSheaf) := (i, F, G) -> weightedExt(i, module F, module G)

weightedHodgeNumbers = method(TypicalValue => Matrix, Options => {Orbifold => false})
weightedHodgeNumbers Ideal := o -> I -> ask(comodule I, if o.Orbifold then {"hodge", "--orbifold"} else {"hodge"})
weightedHodgeNumbers Ring := o -> R -> weightedHodgeNumbers(ideal 0_R, o)
weightedHodgeNumbers ProjectiveVariety := o -> X -> weightedHodgeNumbers(ring X, o)

weightedBetti = method(TypicalValue => BettiTally)
weightedBetti Module := M -> ask(singlyGraded M, {"betti"})
weightedBetti Ideal := I -> weightedBetti comodule I
weightedBetti CoherentSheaf := F -> weightedBetti module F

weightedRegularity = method(TypicalValue => ZZ)
weightedRegularity Module := M -> ask(singlyGraded M, {"regularity"})
weightedRegularity Ideal := I -> weightedRegularity comodule I
weightedRegularity CoherentSheaf := F -> weightedRegularity module F

tateDifferential = method(TypicalValue => Matrix)
tateDifferential(Module, ZZ, ZZ) := (M, lo, hi) -> (
    -- wtate would make a second copy of GF(q), so the user's field k and its generator a take the place of its own.
    body := replace("E = GF[^\n]*\\[e_0", "E = k[e_0", sourceFor(singlyGraded M, join({"tate"}, twists(lo, hi))));
    -- The source assigns to three names, which must stay the user's.
    differentialOver := value("(k, a) -> (e := null; E := null; T := null;\n" | body | ")");
    k := coefficientRing ambientRing ring M;
    differentialOver(k, if extensionOf k =!= null then promote((extensionOf k)_0, k)))
tateDifferential(Ideal, ZZ, ZZ) := (I, lo, hi) -> tateDifferential(comodule I, lo, hi)
tateDifferential(CoherentSheaf, ZZ, ZZ) := (F, lo, hi) -> tateDifferential(module F, lo, hi)

beginDocumentation()
load "./WeightedTate/doc.m2"
load "./WeightedTate/tests.m2"
