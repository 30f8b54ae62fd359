-- M2 --script toric-box.m2 ROUTE LOW HIGH FILE
-- FILE sets a toric variety X and a module M over its ring. Prints a line for each twist of the box as soon as it is
-- known: its cohomology, and the time so far. That is processor time, or the time that passed if threads made that less.
needsPackage "TateOnProducts"
load(currentFileDirectory | "toric.m2")
load scriptCommandLine#4
timeBox = (route, low, high) -> (
    (N, twists, seconds) := (prune M, toList(low .. high), 0);
    for part in if route === byTate then {twists} else pack(1, twists) do (
        start := cpuTime();
        timed := elapsedTiming route(X, N, part);
        seconds = seconds + min(timed#0, cpuTime() - start);
        for h in timed#1 do print("{\"h\": " | asJson h | ", \"ms\": " | toString floor(1000 * seconds) | "}")))
timeBox toSequence apply(take(scriptCommandLine, {1, 3}), value)
