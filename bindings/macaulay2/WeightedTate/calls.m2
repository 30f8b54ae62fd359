-- One question to the serving process, with the definitions of those of its arguments that the process does not keep yet.

-- The last step in the making of a sheaf: a verb of the protocol, and its arguments.
Construction = new Type of BasicList

-- The name under which wtate keeps a value, by the cones of its variety and the value. Equal values share their name.
-- This keeps them alive, so it is emptied when it has grown.
keptNames = new MutableHashTable
mostKeptNames = 256
lastName = 0

forgetNames = () -> keptNames = new MutableHashTable

newName = () -> "#" | toString(lastName += 1)

-- The verb and the arguments that define a value.
definitionOf = method()
definitionOf(Thing, PolynomialRing) := (cones, S) -> {"ring", heft S, degrees S, cones, if hasTorsion S then ordersOf S}
definitionOf(Thing, QuotientRing) := (cones, R) -> {"quotient", generators ideal R}
definitionOf(Thing, Matrix) := (cones, m) -> {"matrix", ring m, degrees target m, degrees source m, concatenate columnsText m}
definitionOf(Thing, Construction) := (cones, lastStep) -> toList lastStep
definitionOf(Thing, Module) := (cones, M) -> (
    if M.?generators then {"subquotient", M.generators, M.relations}
    else {"cokernel", if M.?relations then M.relations else map(M, (ring M)^0, 0)})

-- Appends a line to a call, after the lines that define its arguments.
appendLine = (callLines, cones, name, words) -> (
    argumentText := x -> (
        -- A matrix stands for its image.
        if instance(x, Module) and x.?generators and not x.?relations then x = x.generators;
        if x === null then ""
        else if lookup(definitionOf, Thing, class x) === null then toString x
        else if keptNames#?(cones, x) then keptNames#(cones, x)
        else keptNames#(cones, x) = appendLine(callLines, cones, newName(), definitionOf(cones, x)));
    line := between(";", join({first words, name}, argumentText \ drop(words, 1)));
    callLines#(#callLines) = line;
    name)

answeredCalls = 0

wtateCalls = () -> answeredCalls

-- The reply to a question about values over R: a status, and blocks. For "ok" the first is the name of the result.
replyTo = (R, cones, words) -> (
    if #keptNames > mostKeptNames then forgetNames();
    while true do (
        if not isServing() then (
            forgetNames();
            if (flaw := startServing()) =!= null then return {"failed", flaw});
        callLines := new MutableList from {fieldText coefficientRing topRing R};
        wasFresh := #keptNames == 0;
        name := appendLine(callLines, cones, newName(), words);
        reply := makeCall toList callLines;
        if reply === null then (stopServing(); return {"failed", "the process has ended"});
        if reply#0 === "ok" then (answeredCalls += 1; return insert(1, name, reply));
        -- A call that was stopped, although Macaulay2 still waits for it, is simply made again.
        if reply#0 === "forgotten" and not wasFresh then forgetNames()
        else if reply#0 =!= "stopped" then return reply))

-- The matrix with target F that a reply begins with. wtate has kept it.
keptMatrix = (F, reply) -> (
    m := matrixFrom(F, reply#2, reply#3);
    keptNames#(null, m) = reply#1;
    m)
