-- M2 --script constructions.m2 SECONDS FILE...
-- Runs each file, and prints "@ SECONDS ANSWER" for it. An alarm ends the run at the first that passes the limit.
timeScripts = args -> (
    limit := value args#1;
    for file in drop(args, 2) do (
        alarm ceiling limit;
        before := cpuTime();
        wall := first elapsedTiming load file;
        seconds := min(wall, cpuTime() - before);
        alarm 0;
        print("@ " | toString seconds | " " | toString value "answer");
        if seconds >= limit then break))
timeScripts scriptCommandLine
