//! The thresholds that choose between routes. Each decides only how long a run takes, and never its result.
//!
//! Each says how it was measured, or that it is a guess. One that says neither only bounds memory, or has been varied
//! by `python3 -m benches time thresholds`: on up to four inputs of under 0.3 s that read it, neither a quarter of it
//! nor four times it saved 15% on average.
//!
//! Times are processor time on one thread with that one threshold changed, or wall time on two where it is about threads.
//! The kernels are a crate of their own, and keep theirs.

// Threads

/// Handling this many terms of polynomials takes several times as long as waking a thread.
pub(crate) const LEAST_TERMS_FOR_THREADS: usize = 20_000;
/// A loop is cut into at most this many parts, enough to keep the threads of a large machine evenly busy.
pub(crate) const MOST_PARTS: usize = 256;
/// Freeing so many terms takes as long as handling one.
pub(crate) const TERMS_FREED_PER_TERM: usize = 32;

// Determinants

/// Up to this size a determinant is always expanded by minors. A guess.
pub(crate) const MOST_ROWS_EXPANDED: usize = 5;
/// No more minors than this are counted in choosing the route of a determinant. A guess.
pub(crate) const MOST_MINORS_COUNTED: usize = 1 << 18;

// Gröbner bases and the matrices of reductions.

/// A tail with fewer terms keeps a list of its places, and looks up its own columns.
pub(crate) const SHORT_TAIL: usize = 8;
/// A longer sparse tail goes through the shared array if it holds at least this fraction of its slice.
pub(crate) const SHARING_RATIO: usize = 16;
/// The columns of a vector with so many terms are looked up in a batch with others.
pub(crate) const LONG_VECTOR: usize = 1024;
/// A batch has at least so many places, and so many for each known monomial. In a larger one, each new monomial is
/// missed more often before it is added.
pub(crate) const LEAST_BATCH: usize = 4_096;
pub(crate) const BATCH_PER_MONOMIAL: usize = 8;
/// Testing so many leads for division takes as long as handling one term.
pub(crate) const LEADS_PER_TERM: usize = 4;
/// While a basis has fewer terms than this, a step of F4 costs less than the bookkeeping of a floor that was not asked
/// for.
pub(crate) const LEAST_TERMS_FOR_A_FLOOR: usize = 200;
/// A presentation with this many more columns than rows is far from generic, and its expected series is long.
pub(crate) const MOST_EXTRA_COLUMNS: usize = 64;
/// Blocks of one heft share a matrix until it has so many rows, in F4 and in a resolution. A smaller one costs more to
/// set up than to reduce.
pub(crate) const FEWEST_F4_ROWS: usize = 32;
pub(crate) const FEWEST_SYZYGY_ROWS: usize = 16;
/// A row that holds more than one monomial in this many is put in order by spreading it out, and not by sorting.
pub(crate) const CROWDED_ROW: usize = 16;
/// A monomial ideal with so many generators is searched for parts that share no variable.
pub(crate) const LEAST_GENERATORS_TO_SPLIT: usize = 9;
/// A numerator with more terms than this is collected before it is complete. It bounds memory.
pub(crate) const LONG_LIST_OF_TERMS: usize = 4096;
/// Over a subring, a module may have so many generators, and so many more for each lead and each generator that it had.
pub(crate) const LEAST_SUBRING_BUDGET: usize = 256;
pub(crate) const SUBRING_GENERATORS_PER_LEAD: usize = 32;
/// A module of a larger rank over a subring is not written there: each product would be a matrix of that size.
pub(crate) const MOST_GENERATORS_OVER_A_SUBRING: usize = 4096;
/// The faces that Hochster's formula may visit for each generator of the frame. More would cost as much as a
/// resolution.
pub(crate) const FACES_PER_SYZYGY: u64 = 1024;
/// Up to this many vertices, a simplicial complex is first looked at as one bit for each subset, which takes 8 KiB.
pub(crate) const FEW_VERTICES: usize = 16;

// The choice of a route to a table

/// A module with at most this many generators is made where it saves resolving the parts, or gives the default window.
/// For Ω ⊗ I on P^4, with 30 generators, the module takes 18 ms and the parts 7 ms; on a quintic the two are even.
/// Default windows depend on it.
pub(crate) const FEW_GENERATORS: f64 = 32.0;
/// In more variables than this, `auto` does not resolve the parts of an expression: the engines for modules would work
/// over a subring. A guess.
pub(crate) const MOST_VARIABLES_TO_RESOLVE: usize = 8;
/// The twists of one summand share a window if they are on average at most this far apart.
pub(crate) const WIDEST_GAP_IN_TWISTS: i64 = 16;
/// A loop over many twists keeps only its latest tables. It bounds memory.
pub(crate) const KEPT_TABLES: usize = 256;
/// How far such a loop widens its window beyond what it asks for, upwards and downwards.
pub(crate) const LEAST_TWISTS_ABOVE: i64 = 32;
pub(crate) const MOST_TWISTS_ABOVE: i64 = 1 << 12;
pub(crate) const LEAST_TWISTS_BELOW: i64 = 4;
pub(crate) const TWISTS_ABOVE_FOR_ONE_BELOW: i64 = 8;
/// For the sharing of dual maps among threads, a Gröbner basis handles so many terms for each of its input.
pub(crate) const TERMS_PER_DUAL_TERM: usize = 8;
/// A Gröbner basis with fewer elements than this resolves too quickly to repay a general section. On minors, scrolls
/// and a union, 0 and no bound are both as fast.
pub(crate) const SMALL_BASIS: usize = 12;
/// The section is dense, so it is tried only where its length and its relations have at most this many terms.
pub(crate) const LARGEST_SECTION: usize = 5_000;
/// The forms that cut it have only the monomials with at most this many factors.
pub(crate) const MOST_FACTORS_IN_A_SECTION: u32 = 4;
/// The faces and chambers that may be visited for each generator of the largest possible resolution. A monomial ideal
/// takes 8 ms by its chambers, and 58 ms by its resolution.
pub(crate) const CHAMBERS_PER_SYZYGY: u64 = 64;
pub(crate) const MOST_CHAMBERS: u64 = 1 << 31;
/// A change of coordinates pays where it saves at least so many variables of the subring.
pub(crate) const SAVED_VARIABLES: usize = 3;
/// A module is presented over the subring at once if its highest relations there lie in a piece of at most this dimension.
/// For the forms on a section of G(2,7), with 12,000, that is the faster way. For those on a Pfaffian and a determinantal
/// threefold, with over 30,000, a Gröbner basis is 4 times as fast, in a tenth of the memory.
pub(crate) const LARGEST_PUSHED_PIECE: u64 = 20_000;
/// With so many equations for each variable, Hom(I, R) costs more than the kernel of the Jacobian matrix.
pub(crate) const EQUATIONS_PER_VARIABLE: usize = 3;
/// Below this codimension, the presentation of Ω^p_X is small enough. In high codimension, a cotangent sheaf takes 0.19
/// s by the cone and over 1 s without it.
pub(crate) const LEAST_CODIMENSION_FOR_CONE: usize = 3;
/// With more syzygies of the forms in one step, End T of a Fano variety is found from its module. For P² × P² and its
/// hyperplane section, that is 2 and 10 times as fast.
pub(crate) const MOST_SYZYGIES_ON_A_FANO: usize = 24;
/// The matrices over a subring of so many polynomials come from one reduction.
pub(crate) const FACTORS_REDUCED_TOGETHER: usize = 8;
/// A power of an ideal with so many terms waits until it is needed, and its table is sought from the generic power. For
/// the minors of a 2 × 4 matrix in 7 variables, the square is below it and takes 9 ms. The cube takes 25 ms, and 84 ms written out.
pub(crate) const TERMS_OF_A_LARGE_POWER: usize = 30_000;
/// A module is resolved over the whole ring if it has at most so many variables, or at most so many relations.
/// Guesses on the safe side: for generic minors in 12 variables, that would be 6 times as fast as the other engine.
pub(crate) const MOST_VARIABLES_TO_VERIFY: usize = 8;
pub(crate) const FEW_RELATIONS_TO_VERIFY: usize = 6;
/// The constants in `cohomology/estimate.rs`, in cells of a matrix; 10^5 cells take about a millisecond. They are fitted to
/// the processor time of both routes on 127 sheaves modulo 32003: forms, tangent bundles, kernels, cokernels and their
/// powers, on 20 complete intersections and spaces of dimension 1 to 4, with windows of 1 to 41 twists.
pub(crate) const CELLS_OF_A_MODULE: f64 = 15.0;
pub(crate) const CELLS_OF_SERIES: f64 = 27.0;
/// The least work of a module. Below it both routes take a few milliseconds, and the complex is at hand.
pub(crate) const CELLS_TO_START: f64 = 5e5;
/// Over Q, a module counts so many times, for its proof of flatness.
pub(crate) const RATIONAL_MODULE: f64 = 16.0;

// The two routes to Betti numbers. Times are for one Zen 5 core, modulo 32003.

/// A smaller Schreyer frame is resolved in a few milliseconds, which is what the plan of the Koszul route takes.
pub(crate) const LEAST_FRAME_FOR_KOSZUL: f64 = 2000.0;
/// Estimated times become budgets of work at this rate.
pub(crate) const CYCLES_PER_SECOND: f64 = 4e9;
/// A plan may do the work of at least so many seconds.
pub(crate) const LEAST_SECONDS_FOR_A_PLAN: f64 = 0.1;
/// The work that a plan counts for each of its steps: a term of a bound, or an entry of the ledger that it reads.
pub(crate) const CYCLES_FOR_A_PLAN_STEP: f64 = 50.0;
/// Schreyer's route takes this for each element of its frame, and the next for each term of an average element of the
/// Gröbner basis and the square root of the frame's size. Fitted to scrolls, Veronese surfaces, carpets and points.
pub(crate) const SECONDS_FOR_A_SYZYGY: f64 = 2e-6;
pub(crate) const SECONDS_FOR_A_SYZYGY_TERM: f64 = 1e-8;
/// A longer resolution must be expected to be so many times faster than the Koszul blocks. It is held in memory whole, while they are
/// ranked one by one, and on a GPU if there is one. A guess.
pub(crate) const LONG_RESOLUTION_SECONDS: f64 = 600.0;
pub(crate) const HANDICAP_OF_A_LONG_RESOLUTION: f64 = 10.0;
/// Over Q, a proof's first turn is this many times the estimated work of the table, and each turn than the last. A
/// guess.
pub(crate) const PATIENCE_WITH_A_PROOF: f64 = 4.0;
/// A Koszul block takes this to set up, this to build and search for each entry, and this for each product of its
/// elimination. Fitted to the blocks of the sixth Veronese surface and of general canonical curves.
pub(crate) const SECONDS_FOR_A_BLOCK: f64 = 1e-5;
pub(crate) const SECONDS_FOR_AN_ENTRY: f64 = 1e-7;
pub(crate) const SECONDS_FOR_A_PRODUCT: f64 = 2e-11;
/// In place of that elimination, the Lanczos method takes as long as so many products for each entry of the dense matrix.
pub(crate) const PRODUCTS_FOR_A_LANCZOS_ENTRY: f64 = 570.0;
/// The matrix, its transpose, its rearranged copy and their indices.
pub(crate) const BYTES_FOR_AN_ENTRY: f64 = 60.0;
/// A shorter wave of blocks does not repay waking the threads, and a shorter run needs no estimate of its end.
pub(crate) const LEAST_SECONDS_FOR_THREADS: f64 = 5e-4;
pub(crate) const LEAST_SECONDS_FOR_A_FORECAST: f64 = 1.0;
/// The Koszul complex is tried as a cone if its blocks are expected to take at least this long, and if the sets of the
/// other variables have at most so many degrees, and the module so many generators over the linear ones.
pub(crate) const LEAST_SECONDS_FOR_A_CONE: f64 = 2e-3;
pub(crate) const MOST_DEGREES_OF_A_CONE: usize = 256;
pub(crate) const MOST_GENERATORS_OF_A_CONE: usize = 1000;
/// An entry of a basis of Koszul homology takes this time and memory, with the copy that it is made from.
pub(crate) const SECONDS_FOR_A_DENSE_ENTRY: f64 = 1e-8;
pub(crate) const BYTES_FOR_A_DENSE_ENTRY: f64 = 24.0;
/// A product of sparse matrices takes this for each product of entries.
pub(crate) const SECONDS_FOR_A_SPARSE_PRODUCT: f64 = 1e-9;
/// Each linear form that proves not to be regular has cost a Gröbner basis. A polygon needs one for each corner.
pub(crate) const MOST_IRREGULAR_FORMS: usize = 16;
/// The search for symmetries takes at most so many distinct degrees, steps and candidates that fail. They keep it to
/// some tens of milliseconds.
pub(crate) const MOST_SYMMETRIC_POINTS: usize = 256;
pub(crate) const MOST_SYMMETRY_STEPS: usize = 1_000_000;
pub(crate) const MOST_FALSE_SYMMETRIES: usize = 32;

// The Tate engine

/// The Euler characteristic of a strand reads all monomials. It is used when no more than this many variables lie
/// beyond those that the matrices of the strand need anyway. On a surface, minors and a union, always and never are
/// both as fast.
pub(crate) const SPARE_VARIABLES: i64 = 2;
/// A determinantal module with a smaller rank over its subring has a Gröbner basis within milliseconds, and is swept whole.
/// A guess.
pub(crate) const LEAST_RANK_TO_SPLIT: u32 = 256;
/// Free summands are sought if the twists of a sweep times its largest entry come to this. A shorter sweep takes a few
/// milliseconds.
pub(crate) const LEAST_CLASSES_TO_SPLIT: f64 = 2000.0;
/// At most this many independent twists are taken together, which bounds what a stopped run loses.
pub(crate) const TWISTS_IN_A_BATCH: u32 = 64;
/// From this many entries on, a matrix repays waking another thread.
pub(crate) const PARALLEL_ENTRIES: usize = 50_000;
/// The matrices of a strand have about this many entries for each entry of the latest cycles.
pub(crate) const ENTRIES_PER_CYCLE_ENTRY: usize = 8;

// The engine for complexes

/// A row whose matrices have fewer cells than this, over the whole window, is eliminated as it stands. On larger ones,
/// Hilbert series measured 3 to 400 times as fast for End T, monads and symmetric differentials, and at worst half as fast.
pub(crate) const FEW_CELLS: f64 = 2e4;
/// So is a row if no matrix has more than this many rows for each generator: F4 would have to reduce nearly all of them.
/// On three bundles that take 10 to 60 ms, 0 and 16 are both within 30%.
pub(crate) const SHALLOW_ROWS: usize = 4;
/// Each variable that is set to 0 makes a Gröbner basis several times cheaper, so a third would save next to nothing.
/// Where the window reaches past the twists at which a section is sharp, the cuts are wasted: End T of a (3, 3)
/// threefold at −3..3 takes 60 ms with them and 43 ms without.
pub(crate) const MOST_CUTS: usize = 2;
/// A series that has to be found again goes one degree further for every so many that it spans.
pub(crate) const DEGREES_FOR_ONE_MORE: i64 = 4;
/// A map with fewer rows or columns than this is not worth the pivots of its neighbours. On four bundles that take 30
/// to 100 ms, 0 and no bound are both as fast.
pub(crate) const SMALL_MAP: usize = 48;
/// Over Q, a rank in doubt is verified on its matrix if the twist has at most this many classes in one place, and
/// otherwise by a proved Hilbert series. End T over Q takes 17 ms by the matrix, and over 1 s by the series.
pub(crate) const LARGEST_EXACT_MATRIX: u32 = 20_000;
/// A Koszul complex has 2^c summands, each of which is visited for each twist. With more equations, X is not taken as a
/// complete intersection. A guess, which must stay below 32: a set of equations is a bit mask.
pub(crate) const MOST_EQUATIONS: usize = 20;
/// The dimensions of this many line bundles are kept. This and the next bound memory; on two boxes of line bundles on
/// threefolds, 0 is as fast.
pub(crate) const KEPT_BUNDLES: usize = 1 << 16;
/// A basis is kept for the other twists if it has at most this many classes.
pub(crate) const LARGEST_KEPT_BASIS: usize = 1 << 12;
/// For the sharing of twists among threads, a line bundle at one twist counts as so many terms.
pub(crate) const TERMS_PER_LINE_BUNDLE: usize = 256;

// Expressions of sheaves

/// A sum of free modules is made at once up to this rank. Beyond it, a long chain of sums would take quadratic time.
pub(crate) const LARGEST_EAGER_SUM: usize = 256;
/// A module is cut down before Hom is taken from it if it has this many times the generators that its sheaf needs.
pub(crate) const EXCESS_GENERATORS: usize = 3;
/// Up to this exponent, a power of a sheaf of rank 1 is taken one factor at a time.
pub(crate) const SMALL_POWER: u64 = 32;
/// A tensor product with at most this many generators is left as it is. Ω ⊗ I on a space curve, with 18 generators,
/// takes 12 ms so, and 39 ms if it is made smaller first.
pub(crate) const SMALL_TENSOR: f64 = 32.0;

// Products of polynomials

/// Fewer pairs of terms than this do not repay coding the monomials as integers.
pub(crate) const FEW_PAIRS: usize = 48;
/// The codes index an array if there are at most so many of them for each pair of terms, and in all.
pub(crate) const CODES_PER_PAIR: u64 = 8;
pub(crate) const MOST_CODES: u64 = 1 << 24;
/// Past this many digits, the subquadratic products of `num-bigint` take over.
pub(crate) const MOST_DIGITS: usize = 256;
/// A vector stays in fractions if clearing its denominators makes it this many times as long.
pub(crate) const MOST_GROWTH_IN_INTEGERS: usize = 6;

// Constructions

/// A span is built on at most this many others, since walks through it are recursive.
pub(crate) const DEEPEST_SPAN: usize = 8;
/// Each round of a colon or an annihilator adds at most this many summands for each that it has. A guess.
pub(crate) const NEW_SUMMANDS_PER_OLD: usize = 3;
/// The relations among monomials come from their lattice if one has this many times more factors than there are
/// monomials. A curve of degree 755 in P^4 takes 9 ms so, and 280 ms by elimination.
pub(crate) const DEGREE_PER_VARIABLE: i64 = 4;
/// After so many colons by J, a saturation squares the generators of J in each round, to reach a deep torsion sooner.
/// Squares of monomials cost nothing. Guesses.
pub(crate) const PLAIN_COLONS: usize = 8;
pub(crate) const PLAIN_COLONS_BY_MONOMIALS: usize = 2;
/// So many changes of coordinates are tried for a Noether normalisation. Over a small field, all may fail.
pub(crate) const CHANGES_OF_COORDINATES: u64 = 4;
/// An exterior power of Ω with at most this many generators tests smoothness faster than projections do. With unequal
/// weights there are few general projections. A rational curve in P^6, with 35, takes 0.57 of the time by the power.
pub(crate) const SMALL_WEDGE: u64 = 40;
pub(crate) const SMALL_WEDGE_WITH_WEIGHTS: u64 = 64;
/// Up to this rank, a power of the relative forms bounds the tangent spaces. A section of G(2,7) needs 120.
pub(crate) const LARGEST_RELATIVE_WEDGE: u64 = 128;
/// More projections cost more, and make the last Gröbner basis of that test smaller. On two small varieties, 12
/// take twice the time of 3, and 1 takes three quarters of it.
pub(crate) const PROJECTIONS_PER_DIMENSION: usize = 2;

// Constructions over Q

/// A residue modulo a 31-bit prime is taken for a short fraction if it is one with so many bits above and below. One
/// residue in a hundred is that by chance.
pub(crate) const SHORT_FRACTION_BITS: u64 = 12;
/// With coefficients of fewer bits than this, exact arithmetic costs less than the proof that a smaller span is flat.
pub(crate) const LONG_COEFFICIENT_BITS: u64 = 64;
/// A fraction is put to the proof if it is shorter than the modulus by so many bits. One in about 2^16 residues is so
/// by chance.
pub(crate) const SPARE_BITS_OF_A_FRACTION: u64 = 16;
/// The first image is given up as unlucky once so many more primes disagree with it than agree.
pub(crate) const MOST_DISSENTING_PRIMES: usize = 3;
/// In a larger graded piece, only the monomials that occur modulo p are unknowns.
pub(crate) const LARGEST_LISTED_PIECE: usize = 100_000;

// Supports on toric spaces

/// Over Q, a bound on a support is tried modulo so many primes before it is tried over Q itself.
pub(crate) const PRIMES_FOR_A_SUPPORT: usize = 2;
/// The rank of a graded piece with n columns takes about this many seconds times n³: 0.28 s for 2,184 columns.
pub(crate) const SECONDS_FOR_A_RANK: f64 = 2.7e-11;
/// It is tried once a Gröbner basis has done this share of that work. A guess.
pub(crate) const PATIENCE_BEFORE_A_RANK: f64 = 0.2;
/// A matrix with more columns than this is not tried: it would take minutes.
pub(crate) const MOST_SYLVESTER_COLUMNS: u64 = 20_000;

// Hilbert series

/// Terms of a numerator that lie further apart than this are expanded separately. With four small weights and terms
/// 3,000 to 54,000 apart, 64 is as fast and 2^18 is 7 times slower.
pub(crate) const GAP_IN_A_NUMERATOR: i64 = 1 << 12;
/// Counting the monomials in two variables takes as long as this many additions in a list of counts. With 4 weights
/// near 10^6, 10 twists near 10^9 take 32 ms by pairs and 370 ms by lists.
pub(crate) const ADDITIONS_PER_PAIR: f64 = 10.0;

// Scripts

/// A script is read again for each answer that it turns out to need, and after this many with all its assigned
/// questions.
pub(crate) const SPARING_READINGS: usize = 6;

// What is kept. These bound memory, and choose no route.

/// The answers that a module, a ring or a sheaf keeps to the questions of one kind.
pub(crate) const KEPT_ANSWERS: usize = 32;
/// The columns of a table over several gradings that a sheaf keeps.
pub(crate) const KEPT_COLUMNS: usize = 1 << 16;
/// A Gröbner basis or a resolution with more terms is used once, and not kept.
pub(crate) const MOST_KEPT_TERMS: usize = 1 << 26;
/// A ring keeps the work on this many of its latest modules, in case one of them is made again.
pub(crate) const RECENT_MODULES: usize = 4;
/// It keeps no earlier one with more terms than this, once there is a later one.
pub(crate) const MOST_RECENT_TERMS: usize = 1 << 20;
/// Matrices with longer coefficients are multiplied entry by entry, where the limits count the cost of each product.
pub(crate) const MOST_BITS_IN_A_PRODUCT: u64 = 4096;

/// A class of a line bundle costs the transfer as much as so many classes of the sheaf cost the twisted flag. On nine
/// modules with four windows each, the routes took equally long at ratios between 1 and 4.
pub(crate) const COST_OF_A_TRANSFERRED_CLASS: u32 = 2;
/// The twisted flag takes so many classes in a millisecond or two, so the transfer has nothing to gain.
pub(crate) const FEW_CLASSES: u32 = 200;

// General members

/// A form with at most so many terms is drawn whole at once: a sparse one is little cheaper, and often singular. A
/// guess.
pub(crate) const TERMS_OF_A_SHORT_FORM: usize = 100;
/// From about this Milnor number on, the proof that a dense hypersurface is quasi-smooth takes many seconds.
pub(crate) const LARGE_JACOBIAN_RING: f64 = 50_000.0;
