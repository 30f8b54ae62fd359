-- Matrices as text, and back. The text holds numbers and the names a, x_0, x_1, ..., and so none of the user's.
-- The engine writes and reads it wherever it can: the interpreter takes a hundred times as long for each term.

signed = c -> (if c < 0 then "-" else "+", toString abs c)

-- The terms of a polynomial in one variable over ZZ/p, with the name a for that variable.
generatorText = f -> for term in listForm f list (signed lift(term#1, ZZ), "*a^", toString term#0#0)

-- The name of a field. GF(q) is given by its polynomial, which need not be Conway's.
fieldText = k -> (
    A := extensionOf k;
    if char k == 0 then "QQ"
    else if A === null then ("ZZ/", toString char k)
    else ("GF(ZZ/", toString char k, "[a]/(", generatorText (ideal A)_0, "))"))

-- A polynomial over any field, by the interpreter. The suffix follows each term.
polynomialText = (f, suffix) -> (
    A := extensionOf coefficientRing ring f;
    summands := memoize(c -> (
        if A =!= null then generatorText lift(lift(c, A), ambient A)
        else {signed if ring c === QQ then c else lift(c, ZZ)}));
    apply(listForm f, (exponents', c) -> (
        monomial := for k in positions(exponents', e -> e != 0) list ("*x_", toString k, "^", toString exponents'#k);
        for summand in summands c list (summand, monomial, suffix))))

-- A ring with our names and order, and a last variable that counts rows. It takes a field and weights.
scratchRing = memoize((k, weights) -> (
    (x, n) := (local x, #weights);
    k(monoid [x_0 .. x_n, Degrees => append(weights, 1),
        MonomialOrder => {Weights => append(toList(n : 0), 1), GRevLex => append(weights, 1)}])))

scratchFor = R -> scratchRing(coefficientRing topRing R, weightsOf topRing R)

-- The columns with commas between them, each as one polynomial: row i of r is multiplied by x_n^(r - 1 - i).
columnsText = m -> (
    (R, r, n) := (ring m, numRows m, numgens topRing ring m);
    if r == 0 or numColumns m == 0 then return "";
    k := coefficientRing topRing R;
    if k =!= QQ and not instance(k, QuotientRing) then return between(",",
        for column in entries transpose lift(m, topRing R) list
        for i in positions(column, f -> f != 0) list polynomialText(column#i, ("*x_", toString n, "^", toString(r - 1 - i))));
    T := scratchFor R;
    R.cache#(symbol scratchRing) ??= map(T, R, take(gens T, n), DegreeMap => d -> {heftOf(R, d)});
    renamed := rawRingMapEval(raw R.cache#(symbol scratchRing), raw T^r, raw m);
    if r > 1 then renamed = raw map(T^1, T^r, {for i to r - 1 list T_n^(r - 1 - i)}) * renamed;
    between(",", toString \ toList first rawMatrixEntries renamed))

-- The row of polynomials of S in a text of msolve's format. The engine does not sort the terms that it reads.
rowFrom = (S, text) -> (
    if eliminatedIn S === 0 then return map(S, rawMatrixReadMsolveString(raw S, text));
    T := scratchFor S;
    back := map(S, T, append(gens S, 0), DegreeMap => d -> degree 1_S);
    map(S, rawRingMapEval(raw back, raw S^1, rawMatrixReadMsolveString(raw T, text))))

-- The numbers in some words, of which each has one digit in base 64 of them all.
numbersFrom = words -> (
    digits := ascii \ separate(" ", words);
    fold((high, low) -> apply(high, low, (a, b) -> 64 * a + b - 48), apply(first digits, a -> a - 48), drop(digits, 1)))

-- The matrix with target F in two blocks of a reply. The engine reads short integers, so an entry may come in layers:
-- its coefficients at the powers of the generator of GF(q), or of 2^31.
matrixFrom = (F, shape, text) -> (
    (R, S) := (ring F, topRing ring F);
    (sizes, rows, places) := toSequence separate("\n", shape);
    (degrees', layers, count, lengths) := value sizes;
    G := R^(-degrees');
    if count == 0 then return map(F, G, 0);
    row := rowFrom(S, text);
    if layers > 1 then (
        k := coefficientRing S;
        base := if extensionOf k === null then 2^31 else promote((extensionOf k)_0, k);
        row = sum(layers, i -> promote(base^i, S) * map(S^1, S^count, row_{i * count .. (i + 1) * count - 1})));
    if R =!= S then row = promote(row, R);
    distinct := first rawMatrixEntries raw row;
    (columns, entries') := (splice apply(toSequence(0 ..< #lengths), j -> lengths#j : j), apply(numbersFrom places, k -> distinct#k));
    map(F, G, rawSparseMatrix2(raw F, raw G, degree 1_R, toSequence numbersFrom rows, columns, toSequence entries', 0)))
