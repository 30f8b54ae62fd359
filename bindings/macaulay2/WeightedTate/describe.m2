-- The description of a variety, or of a general complete intersection in a weighted space.

describeWords = o -> if o.Verify then {"describe", "--verify"} else {"describe"}

-- The program writes a fraction as a pair.
withDegreeAsNumber = facts -> applyPairs(facts, (key, x) -> (key, if key === "degree" and x =!= null then x#0 / x#1 else x))

weightedDescription = method(TypicalValue => HashTable, Options => {Verify => false})
weightedDescription Ideal := o -> I -> withDegreeAsNumber ask(comodule I, describeWords o)
weightedDescription Ring := o -> R -> weightedDescription(ideal 0_R, o)
weightedDescription ProjectiveVariety := o -> X -> weightedDescription(ring X, o)
weightedDescription(List, List) := o -> (weights, formDegrees) -> (
    if #weights == 0 or #formDegrees == 0 or not all(weights | formDegrees, a -> instance(a, ZZ) and a > 0)
    then error "expected two lists of positive integers";
    text := concatenate(
        "S = QQ[x_1..x_", toString(#weights), ", Degrees => ", toString weights, "]\n",
        "I = ideal apply(", toString formDegrees, ", d -> random(d, S))\n");
    withDegreeAsNumber value answerTo(text, join(describeWords o, {"--general", "--format", "m2"})))
