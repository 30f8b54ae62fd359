newPackage(
    "WeightedTate",
    Version => "0.1.0",
    Headline => "fast resolutions and sheaf cohomology, also with weights, by the wtate program",
    Keywords => {"Algebraic Geometry", "Interfaces"},
    PackageExports => {"BoijSoederberg", "Varieties"},
    PackageImports => {"Complexes", "Saturation"},
    AuxiliaryFiles => true)

export {
    "useWtate",
    "wtateCalls",
    "Always",
    "tateDifferential",
    "weightedBetti",
    "weightedCohomologyTable",
    "weightedDescription",
    "weightedExt",
    "weightedHodgeNumbers",
    "weightedRegularity",
    "Orbifold",
    "Space"}

importFrom_Core {
    "GroebnerBasisOptions", "HookAlgorithms", "HookPriority", "RawFreeModule", "RawMatrix",
    "bindir", "getHookStore",
    "raw", "rawMatrixEntries", "rawMatrixReadMsolveString", "rawMultiDegree", "rawRingMapEval", "rawSparseMatrix2",
    "rawStatus1", "rawTermCount"}
importFrom_Complexes {"ResolutionObject"}

-- Each file uses only those before it.
load "./WeightedTate/program.m2"   -- finding wtate, and the pipes to it
load "./WeightedTate/rings.m2"     -- the rings and varieties that it takes
load "./WeightedTate/transfer.m2"  -- matrices as text, and back
load "./WeightedTate/calls.m2"     -- the values that it keeps, and one question about them
load "./WeightedTate/commands.m2"  -- the package's own functions
load "./WeightedTate/describe.m2"  -- the description of a variety
load "./WeightedTate/choice.m2"    -- which of Macaulay2's calls go over
load "./WeightedTate/algebra.m2"   -- those about ideals and modules
load "./WeightedTate/sheaves.m2"   -- those about sheaves
load "./WeightedTate/switch.m2"    -- useWtate

beginDocumentation()
load "./WeightedTate/doc.m2"
load "./WeightedTate/tests.m2"
load "./WeightedTate/switch-tests.m2"
