-- M2 --script toric-batch.m2 SECONDS TWISTS SPACE FILE...
-- SPACE sets X and S, and each FILE a module M over S. Prints one line for each: its cohomology at those twists,
-- or null if that takes longer than SECONDS.
load(currentFileDirectory | "toric.m2")
load scriptCommandLine#3
for file in drop(scriptCommandLine, 4) do (
    answer := try (alarm value scriptCommandLine#1; load file; asJson byExt(X, prune M, value scriptCommandLine#2)) else "null";
    alarm 0;
    print answer)
