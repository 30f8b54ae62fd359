-- useWtate: installs the hooks and the wrappers of methods, and removes them again.

hookName = "wtate"

removeHook = key -> (
    store := getHookStore(key, false);
    if not store#?key then return;
    remove(store#key#HookAlgorithms, hookName);
    store#key#HookPriority = new MutableList from delete(hookName, toList store#key#HookPriority);
    if #store#key#HookPriority == 0 then remove(store, key))

installWrapper = (key, wrap') -> if not wrapped#?key then (
    original := lookup key;
    wrapped#key = (original, wrap' original);
    installMethod append(key, last wrapped#key))

-- A method that another package has replaced in the meantime stays as it is.
removeWrapper = key -> (
    (original, ours) := wrapped#key;
    remove(wrapped, key);
    if lookup key =!= ours then return;
    if original =!= null then installMethod append(key, original) else remove(youngest drop(key, 1), key))

installToric = () -> if toricType() =!= null then scan(toricWrappers toricType(), installWrapper)

wrapper((loadPackage, String), original -> o -> name -> (
    package' := (original o) name;
    if settings =!= null then installToric();
    package'))

useWtate = method(Options => {Always => false, Verbose => false, Verify => false})
installMethod(useWtate, o -> () -> useWtate(true, o))
useWtate Boolean := o -> isWanted -> (
    if not all(values o, flag -> instance(flag, Boolean)) then error "expected each option to be true or false";
    if isWanted then (
        if (flaw := startServing()) =!= null then error flaw;
        for entry in hookTable do addHook(entry#0, entry#1, Strategy => hookName);
        scan(wrapperTable, installWrapper);
        installToric();
        settings = o;)
    else (
        settings = null;
        for entry in hookTable do removeHook entry#0;
        scan(keys wrapped, removeWrapper);
        forgetNames();
        stopServing();))
