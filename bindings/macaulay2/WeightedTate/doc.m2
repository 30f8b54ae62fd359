doc ///
  Key
    WeightedTate
  Headline
    fast resolutions and sheaf cohomology, also with weights, by the wtate program
  Description
    Text
      After @TO useWtate@, the heavy calls of any script go to the program {\tt wtate}.

      The other functions of this package hand a graded module to that program, and return its answers as values of
      Macaulay2. The ring must be a polynomial ring with positive weights, or a homogeneous quotient of one,
      over @TO QQ@ or a finite field. An ideal $I$ of a ring $R$ stands for $R/I$, and a sheaf must lie on
      Proj or on a complete simplicial toric variety. A module over a quotient ring is taken as a module over the polynomial ring.
    Example
      S = QQ[x, y, z, Degrees => {1, 1, 2}];
      I = ideal(x^4 + y^4 + z^2);
      weightedCohomologyTable(I, -2, 2)
      weightedRegularity I
    Text
      The program must be in the directory that {\tt programPaths#"wtate"} names, on the {\tt PATH}, or installed
      with the Python package {\tt wtate} for the {\tt python3} on the {\tt PATH}.
  References
    Brown and Erman, Computing weighted sheaf cohomology using noncommutative differential modules, @arXiv "2510.02131"@.
  Subnodes
    useWtate
    wtateCalls
    weightedCohomologyTable
    (weightedCohomologyTable, Module, List, List)
    weightedExt
    weightedHodgeNumbers
    weightedDescription
    weightedBetti
    weightedRegularity
    tateDifferential
///

doc ///
  Key
    useWtate
    1 : useWtate
    (useWtate, Boolean)
    [useWtate, Always]
    [useWtate, Verbose]
    [useWtate, Verify]
    Always
  Headline
    send the heavy calls of Macaulay2 to wtate
  Usage
    useWtate()
    useWtate false
  Inputs
    Always => Boolean
      whether to send even the calls that are too small to gain
    Verbose => Boolean
      whether to report each call that goes over, with its time
    Verify => Boolean
      whether to check each answer against Macaulay2's own
  Description
    Text
      From then on wtate computes Gröbner bases, syzygies, minimal generators, resolutions, Betti numbers, Hilbert series,
      saturations, quotients, intersections, annihilators and kernels of ring maps, and with them @TO Hom@, @TO Ext@ and
      @TO prune@. On Proj and on toric varieties it answers {\tt HH^i}, {\tt hh}, global {\tt Ext} and {\tt isSmooth}.
      It takes homogeneous input over @TO QQ@, {\tt ZZ/p} and {\tt GF(q)}, and leaves all else to Macaulay2.
    Example
      useWtate()
      S = ZZ/32003[x_0..x_7];
      minimalBetti minors(2, random(S^2, S^{5:-1}))
      wtateCalls()
      useWtate false
  Caveat
    With weights, {\tt HH^i} and global {\tt Ext} are those of the stack. Macaulay2's own {\tt HH^i} ignores the weights, and differs.
///

doc ///
  Key
    wtateCalls
  Headline
    the number of calls that wtate has answered
  Usage
    wtateCalls()
  Outputs
    :ZZ
  SeeAlso
    useWtate
///

doc ///
  Key
    weightedCohomologyTable
    (weightedCohomologyTable, Module, ZZ, ZZ)
    (weightedCohomologyTable, Ideal, ZZ, ZZ)
    (weightedCohomologyTable, CoherentSheaf, ZZ, ZZ)
    (weightedCohomologyTable, SheafOfRings, ZZ, ZZ)
    [weightedCohomologyTable, Space]
    [weightedCohomologyTable, Strategy]
    Space
  Headline
    the dimensions of the cohomology of the twists of a sheaf
  Usage
    weightedCohomologyTable(M, lo, hi)
  Inputs
    M:{Module,Ideal,CoherentSheaf}
      which gives a sheaf $F$
    lo:ZZ
    hi:ZZ
    Space => String
      "stack" for the sheaf of $M(j)$, or "variety" for $F \otimes O(j)$ on Proj $S$
    Strategy => String
      "auto", "tate" or "duality"; all give the same table
  Outputs
    :CohomologyTally
      with $h^i(F(j))$ under the key $(i, j)$, for the twists $j$ from {\tt lo} to {\tt hi}
  Description
    Text
      A @TO CohomologyTally@ shows $h^i(F(j))$ in row $i$ and column $i + j$, and has no keys for zeros.
    Example
      S = QQ[x, y, z, Degrees => {1, 1, 2}];
      C = weightedCohomologyTable(ideal(x^4 + y^4 + z^2), -2, 2)
      for j from -2 to 2 list C_(1, j)
    Text
      The stack and the variety differ at a point with a stabilizer.
    Example
      weightedCohomologyTable(ideal(x, y), 0, 3)
      weightedCohomologyTable(ideal(x, y), 0, 3, Space => "variety")
///

doc ///
  Key
    weightedBetti
    (weightedBetti, Module)
    (weightedBetti, Ideal)
    (weightedBetti, CoherentSheaf)
    (weightedBetti, SheafOfRings)
  Headline
    the graded Betti numbers over the polynomial ring
  Usage
    weightedBetti M
  Inputs
    M:{Module,Ideal,CoherentSheaf}
  Outputs
    :BettiTally
      of the minimal free resolution
  Description
    Example
      S = ZZ/101[x, y, z, Degrees => {1, 1, 2}];
      weightedBetti ideal(x^2, x*y, z^2)
  SeeAlso
    weightedRegularity
///

doc ///
  Key
    weightedRegularity
    (weightedRegularity, Module)
    (weightedRegularity, Ideal)
    (weightedRegularity, CoherentSheaf)
    (weightedRegularity, SheafOfRings)
  Headline
    the weighted Castelnuovo-Mumford regularity
  Usage
    weightedRegularity M
  Inputs
    M:{Module,Ideal,CoherentSheaf}
  Outputs
    :ZZ
      the least $r$ with $H^i_m(M)_j = 0$ for all $i + j > r$, or {\tt -infinity} for the zero module
  Description
    Text
      This is the last row of the Betti table, less the sum of $a - 1$ over the weights $a$.
    Example
      S = QQ[x, y, z, Degrees => {1, 1, 2}];
      weightedRegularity ideal(x^4 + y^4 + z^2)
  Caveat
    For an ideal $I$ this is the regularity of $S/I$. That of the ideal itself is {\tt weightedRegularity module I}.
    For a sheaf it is that of the module that defines the sheaf.
///

doc ///
  Key
    tateDifferential
    (tateDifferential, Module, ZZ, ZZ)
    (tateDifferential, Ideal, ZZ, ZZ)
    (tateDifferential, CoherentSheaf, ZZ, ZZ)
    (tateDifferential, SheafOfRings, ZZ, ZZ)
  Headline
    the differential of a Tate resolution
  Usage
    tateDifferential(M, lo, hi)
  Inputs
    M:{Module,Ideal,CoherentSheaf}
      which gives a sheaf $F$
    lo:ZZ
    hi:ZZ
  Outputs
    :Matrix
      a homogeneous endomorphism of degree $(0, -1)$ and square zero, of a free module over a new exterior algebra $E$
  Description
    Text
      The variable of $E$ that is dual to one of weight $a$ has degree $(-a, -1)$. For each twist $j$ from {\tt lo}
      to {\tt hi}, the free module has $h^i(F(j))$ generators of degree $(w + j, n - i)$, where $n$ is the number
      of variables and $w$ the sum of their weights.
    Example
      S = QQ[x, y, z, Degrees => {1, 1, 2}];
      d = tateDifferential(ideal(x^4 + y^4 + z^2), -1, 1)
      degrees source d
      d^2 == 0
///

doc ///
  Key
    (weightedCohomologyTable, Module, List, List)
    (weightedCohomologyTable, Ideal, List, List)
    (weightedCohomologyTable, CoherentSheaf, List, List)
    (weightedCohomologyTable, SheafOfRings, List, List)
  Headline
    the dimensions of the cohomology of a sheaf over a box of twists
  Usage
    weightedCohomologyTable(M, lo, hi)
  Inputs
    M:Module
      or an ideal or a sheaf, which gives a sheaf $F$ on a product of weighted projective stacks, or on a toric variety
    lo:List
    hi:List
      each with an integer for each grading
  Outputs
    :HashTable
      with each nonzero $h^i(F(j))$ under the key $(i, j)$, for the twists $j$ in {\tt lo .. hi}
  Description
    Example
      S = QQ[a, b, c, d, Degrees => {2:{1, 0}, 2:{0, 1}}];
      weightedCohomologyTable(S^1, {-3, 0}, {0, 1})
///

doc ///
  Key
    weightedExt
    (weightedExt, ZZ, Module, Module)
    (weightedExt, ZZ, CoherentSheaf, CoherentSheaf)
    (weightedExt, ZZ, CoherentSheaf, SheafOfRings)
    (weightedExt, ZZ, SheafOfRings, CoherentSheaf)
    (weightedExt, ZZ, SheafOfRings, SheafOfRings)
  Headline
    the dimension of a global Ext group
  Usage
    weightedExt(i, M, N)
  Inputs
    i:ZZ
    M:{Module,CoherentSheaf}
    N:{Module,CoherentSheaf}
      over the same ring $R$, which give sheaves $F$ and $G$
  Outputs
    :ZZ
      the dimension of $Ext^i(F, G)$ on the stack Proj $R$, also where $R$ is a quotient
  Description
    Example
      S = QQ[x, y, z, w];
      L = S^1/(x, y);
      weightedExt(1, L, L)
///

doc ///
  Key
    weightedHodgeNumbers
    (weightedHodgeNumbers, Ideal)
    (weightedHodgeNumbers, Ring)
    (weightedHodgeNumbers, ProjectiveVariety)
    [weightedHodgeNumbers, Orbifold]
    Orbifold
  Headline
    the Hodge numbers of a quasi-smooth variety
  Usage
    weightedHodgeNumbers X
  Inputs
    X:{Ideal,Ring,ProjectiveVariety}
    Orbifold => Boolean
      whether to give the numbers of Chen and Ruan, which are those of a crepant resolution
  Outputs
    :Matrix
      with $h^{p,q}$ in row $p$ and column $q$
  Description
    Example
      S = QQ[x, y, z, w, Degrees => {1, 1, 2, 2}];
      I = ideal(x^6 + y^6 + z^3 + w^3);
      weightedHodgeNumbers I
      weightedHodgeNumbers(I, Orbifold => true)
///

doc ///
  Key
    weightedDescription
    (weightedDescription, Ideal)
    (weightedDescription, Ring)
    (weightedDescription, ProjectiveVariety)
    (weightedDescription, List, List)
    [weightedDescription, Verify]
  Headline
    the degree, canonical class, basket, Hodge numbers and moduli of a variety
  Usage
    weightedDescription X
    weightedDescription(w, d)
  Inputs
    X:{Ideal,Ring,ProjectiveVariety}
    w:List
      of weights
    d:List
      of degrees, for the general complete intersection in characteristic 0
    Verify => Boolean
      whether to check the basket against the Hilbert series, and to compute the rest in two ways
  Outputs
    :HashTable
      with the keys of {\tt wtate describe}
  Description
    Text
      An entry of the basket is an order $r$, the weights of an isolated point of type $\frac1r(a_1, \dots, a_n)$, and the
      number of such points. A variety that is not quasi-smooth has a singular locus in place of a basket.
    Example
      facts = weightedDescription({2, 3, 4, 5, 6, 7}, {12, 14});
      facts#"kind", facts#"degree", facts#"basket"
///
