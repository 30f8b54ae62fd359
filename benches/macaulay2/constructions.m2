-- M2 --script constructions.m2 SECONDS FILE...
-- Runs each file and prints "@ SECONDS ANSWER", up to the first that passes the limit. A stopped run has the answer "?".
timeScripts = args -> (
    limit := value args#1;
    for file in drop(args, 2) do (
        processor := cpuTime();
        alarm ceiling(4 * limit);
        timed := elapsedTiming try (load file; toString value "answer") else "?";
        alarm 0;
        seconds := min(timed#0, cpuTime() - processor);
        if timed#1 == "?" and timed#0 < limit then error("Macaulay2 cannot run " | file);
        print("@ " | toString seconds | " " | timed#1);
        if seconds >= limit or timed#1 == "?" then break))
timeScripts scriptCommandLine
