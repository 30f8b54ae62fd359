-- M2 --script constructions.m2 FILE...
-- Runs each file. Prints "@ SECONDS" before it, with the processor time so far, and "@ SECONDS ANSWER" with its own after it.
timeScripts = files -> for file in files do (
    processor := cpuTime();
    print("@ " | toString processor);
    timed := elapsedTiming (load file; toString value "answer");
    print("@ " | toString min(timed#0, cpuTime() - processor) | " " | timed#1))
timeScripts drop(scriptCommandLine, 1)
