-- Finding the program, running one of its commands, and the one process that serves this Macaulay2.

-- One word for the shell, whatever it holds. findProgram and runProgram would pass the program's path unquoted.
quoted = word -> concatenate("'", apply(characters word, c -> if c == "'" then "'\\''" else c), "'")

-- Python code that prints where pip has put the program, which is often not on the PATH.
locateInWheel = "from importlib.metadata import files; print(next(f.locate() for f in files('wtate') if f.name == 'wtate'))"

-- An entry of programPaths as findProgram reads it: with $HOME at its start, and perhaps with the shell's escapes.
configuredDirectory = text -> (
    directory := replace(///\\([ ()])///, ///\1///, text);
    start := regex(///^\$(HOME|\{HOME\})///, directory);
    if start === null then directory else getenv "HOME" | substring(start#0#1, directory))

isProgram = file -> fileExists file and not isDirectory file and fileMode file & 0o111 != 0

-- The places of findProgram in its order, and then that of pip. Null if the program is in none.
findWtate = () -> (
    directories := join(
        if programPaths#?"wtate" then {configuredDirectory programPaths#"wtate"} else {},
        {prefixDirectory | currentLayout#"programs"},
        apply(separate(":", getenv "PATH"), directory -> if directory == "" then "." else directory),
        {bindir});
    for directory in directories do if isProgram(directory | "/wtate") then return directory | "/wtate";
    -- Python runs in the root directory, since it would import modules from the current one.
    found := lines get("!cd / && python3 -c " | quoted locateInWheel | " 2>/dev/null; true");
    if #found > 0 then first found)

notFound = "could not find wtate: put it on the PATH, install it with pip, or set programPaths#\"wtate\" to its directory"

-- What a command of wtate writes for a document.
answerTo = (document, words) -> (
    program := findWtate();
    if program === null then error notFound;
    files := (input, output, errors) := apply(3 : null, unused -> temporaryFileName());
    for name in files do name << close;
    input << document << close;
    code := run concatenate(
        between(" ", quoted \ join({program}, words, {"-"})),
        " <", quoted input, " >", quoted output, " 2>", quoted errors);
    (answer, complaint) := (get output, get errors);
    scan(files, removeFile);
    if code != 0 then error if complaint == "" then "wtate was stopped" else "wtate: " | replace("\\Aerror: |\\s+\\z", "", complaint);
    answer)

-----------------------------------------------------------------------------
-- The serving process
-----------------------------------------------------------------------------

protocol = "2"

-- The marks at the start of a reply, before each of its blocks, and at its end.
(replyStart, blockStart, replyEnd) = (ascii {1}, ascii {2}, ascii {3})

-- The pipes to the process, and the Macaulay2 that they belong to: a forked one starts a process of its own.
pipes = null
pipesOwner = null
lastCall = 0

isServing = () -> pipes =!= null and pipesOwner === processID() and isOpen pipes

stopServing = () -> (
    if isServing() then try kill pipes;
    pipes = null)

-- Whether the process is alive shows when its reply is read.
send = text -> try pipes << text << flush

-- A signal makes reading fail before Macaulay2 acts on it. That must happen here, and so inside the caller's own "try".
readSome = () -> (
    for attempt to 9 do if (text := try read pipes) =!= null then return text;
    "")

-- The status and the blocks of the reply with a number, or null if the process has ended. Replies to calls that were
-- interrupted come before it. While wtate works it writes a beat, and it stops the call unless that is answered.
receive = number -> (
    (isInReply, parts) := (false, new MutableList);
    while (text := readSome()) =!= "" do (
        if match(replyStart, text) then (isInReply, parts, text) = (true, new MutableList, last separate(replyStart, text));
        if not isInReply then (send "\n"; continue);
        parts#(#parts) = text;
        if not match(replyEnd, text) then continue;
        blocks := separate(blockStart, first separate(replyEnd, concatenate parts));
        if blocks#0 === toString number then return drop(blocks, 1);
        isInReply = false))

-- Starts the process unless it runs. Returns null, or why it could not.
startServing = () -> if not isServing() then (
    program := findWtate();
    if program === null then return notFound;
    pipesOwner = processID();
    pipes = openInOut("!exec " | quoted program | " serve --protocol " | protocol | " 2>/dev/null");
    greeting := receive 0;
    if greeting =!= null and take(greeting, 2) === {"wtate", protocol} then return null;
    stopServing();
    concatenate(
        program, if greeting === null or #greeting < 3 then " does not serve Macaulay2"
        else (" is version ", greeting#2, " with protocol ", greeting#1),
        ", and this package needs protocol ", protocol, ": update wtate, and run `wtate install-macaulay2`"))

-- The reply to a call, given its lines.
makeCall = callLines -> (
    lastCall += 1;
    -- The first line end closes a line that an interrupt has cut short.
    send concatenate("\ncall ", toString lastCall, "\n", apply(callLines, line -> (line, "\n")), "end\n");
    receive lastCall)
