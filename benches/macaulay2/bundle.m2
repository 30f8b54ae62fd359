-- M2 --script bundle.m2 ROUTE FILE LO HI
-- The last line of FILE constructs a sheaf from what the other lines define, and every weight is 1.
-- ROUTE: hh, which is Macaulay2's own HH^i, or a route of routes.m2 on the module of the sheaf.
-- Prints one JSON object; "ms" counts the last line and the table, and nothing before them.
load(currentFileDirectory | "routes.m2")
runBundle = args -> (
    (route, source, lo, hi) := (args#1, lines get args#2, value args#3, value args#4);
    value demark("\n", drop(source, -1));
    json := v -> replace("\\}", "]", replace("\\{", "[", toString v));
    timed := elapsedTiming (
        F := value last source;
        if route == "hh" then hhRoute(F, lo, hi) else (value(route | "Route"))(overAmbient prune module F, lo, hi));
    print("{\"h\": " | json timed#1 | ", \"ms\": " | toString ceiling(1000 * timed#0) | "}"))
runBundle scriptCommandLine
