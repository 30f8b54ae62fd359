-- M2 --script statement.m2 FILE
-- The last two lines of FILE are a statement, and one that prints. Also prints the milliseconds of the former on standard
-- error. That is processor time, or the time that passed if threads made that less.
timeStatement = statements -> (
    scan(drop(statements, -2), value);
    start := cpuTime();
    timed := elapsedTiming value statements#-2;
    stderr << "ms " << floor(1000 * min(timed#0, cpuTime() - start)) << endl;
    value last statements;)
timeStatement lines get scriptCommandLine#1
