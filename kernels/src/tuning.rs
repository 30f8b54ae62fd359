//! The thresholds that choose between routes. Each decides only how long a run takes, and never its result.
//!
//! Each says how it was measured, or that it is a guess. One that says neither only bounds memory, or has been varied
//! by `python3 -m benches time thresholds`: on up to four inputs of under 0.3 s that read it, neither a quarter of it
//! nor four times it saved 15% on average.
//!
//! A cost is in rough processor cycles. What the registers or an overflow bound dictate is no threshold, and stands
//! beside its loop.

// Threads

/// A cheaper loop stays on its thread. This is about a tenth of a millisecond, several times what it takes to wake one.
pub(crate) const LEAST_PARALLEL_COST: f64 = 400_000.0;
/// An elimination gains this power of the number of threads. Measured on 16 cores, which gain 5 to 12 times.
pub(crate) const GAIN_OF_THREADS: f64 = 0.75;
/// Tasks that need scratch space of their own are this many for each thread, to even out their lengths.
pub(crate) const TASKS_PER_THREAD: usize = 4;
/// Memory is filled at about this pace if some of its pages are new.
pub(crate) const BYTES_FILLED_PER_CYCLE: f64 = 4.0;
/// glibc's allocator maps a block of this size anew, and does not clear it.
pub(crate) const UNTOUCHED_BYTES: usize = 32 << 20;
/// Cycles to put an entry of a sparse matrix in a new place.
pub(crate) const MOVE_COST: f64 = 5.0;
/// Cycles to check an entry and add it to a row.
pub(crate) const PUSH_COST: f64 = 12.0;
/// A task that sorts entries by column needs a cursor for each column. It must have this many entries for each.
pub(crate) const ENTRIES_PER_CURSOR: usize = 12;

// Dense matrices. The sizes follow from caches of 32 KiB and 512 KiB.

/// This many rows are eliminated by row operations, and more by matrix products.
pub(crate) const BASE_ROWS: usize = 8;
/// Those operations are worked out on a strip of this many columns, and then repeated on each later strip.
pub(crate) const STRIP_COLUMNS: usize = 1024;
/// What it costs to fetch and store a cell of a wide matrix, and to swap two cells that lie far apart.
pub(crate) const FETCH_COST: f64 = 0.5;
pub(crate) const SWAP_COST: f64 = 12.0;
/// One task of a product covers this many rows, and this many bytes of each.
pub(crate) const TASK_ROWS: usize = 1024;
pub(crate) const TASK_BYTES: usize = 256;
/// Above 2^31 a task has so many rows, whose factors take 24 bytes each. A guess.
pub(crate) const LONG_TASK_ROWS: usize = 48;
/// The steps of one pass of a product: its right factor, 128 KiB once spread, stays in the second-level cache.
/// A guess.
pub(crate) const PASS_STEPS: usize = 256;
/// A product in floating point converts this many columns at a time. Below the least size in any direction, the
/// conversions cost more than the product gains. A guess.
pub(crate) const FLOAT_COLUMNS: usize = 2048;
pub(crate) const LEAST_FLOAT_SIZE: usize = 192;

// The GPU. A cost is in cycles for which the processor waits. They are rounded from runs on an H100 beside 16 cores.

/// Cheaper work never goes to a card, even on request.
pub(crate) const LEAST_CARD_COST: f64 = 20_000.0;
/// To load the driver and the programs, and to close them at the end.
pub(crate) const CARD_START_COST: f64 = 1e9;
/// The driver is started only if the memory limit has room for so much.
pub(crate) const DRIVER_BYTES: usize = 512 << 20;
/// For each job, each byte that it moves, each product of 16-bit words, and each row that it searches for a pivot.
pub(crate) const CARD_JOB_COST: f64 = 400_000.0;
pub(crate) const CARD_BYTE_COST: f64 = 0.3;
pub(crate) const CARD_PRODUCT_COST: f64 = 3e-5;
pub(crate) const CARD_ROW_COST: f64 = 8000.0;
/// For each term of a sweep, and for each of its lanes.
pub(crate) const CARD_TERM_COST: f64 = 10.0;
pub(crate) const CARD_LANE_COST: f64 = 0.003;
/// Cycles of one core to copy a byte to or from the memory that the card reaches, of which each queue has so much.
pub(crate) const STAGED_BYTE_COST: f64 = 0.3;
pub(crate) const TRANSFER_BYTES: usize = 4 << 20;
/// Jobs may hold this share of the card's memory, and the driver keeps the second for the next ones.
pub(crate) const USED_SHARE_OF_CARD: f64 = 0.9;
pub(crate) const KEPT_SHARE_OF_CARD: f64 = 0.125;
/// So many rows, one tile of a product, are eliminated at once. Their pivots are first sought among so many more columns.
pub(crate) const CARD_BASE_ROWS: usize = 128;
pub(crate) const SPARE_CARD_COLUMNS: usize = 32;
/// The processor waits for a larger product, so that no long queue delays a stop.
pub(crate) const MOST_UNWATCHED_PRODUCTS: f64 = 1e12;
/// The slots of one pass of a sweep. Levels with no more lists than the next share a launch. Guesses.
pub(crate) const MOST_SWEPT_BYTES: usize = 8 << 30;
pub(crate) const THIN_LEVEL: usize = 16;
/// A draw of rows for a card has up to so many times as many as the rank so far, as the echelon form travels with each. A guess.
pub(crate) const CARD_DRAW_GROWTH: usize = 8;

// Extension fields

/// A field has tables of logarithms up to this order, where they fit a second-level cache. Once the tables of all fields
/// take the next number of bytes, further fields go without.
pub(crate) const TABLED_ORDER: u64 = 1 << 16;
pub(crate) const MOST_TABLE_BYTES: usize = 1 << 28;
/// Numbers up to this size are split into their digits by a table, which fits a first-level cache.
pub(crate) const TABLED_DIGITS: u64 = 2400;
/// A sum of products is taken over so many times 64 terms at once, whose slots then fill a first-level cache.
pub(crate) const PLANE_GROUPS: usize = 2;
/// A task of a dense product has so many rows. They share that many terms, in a panel of so many columns, while those are in
/// a second-level cache.
pub(crate) const GALOIS_TASK_ROWS: usize = 32;
pub(crate) const GALOIS_PANEL: usize = 256;
/// A row operation takes as long as 10 terms of a longer sum, so products take over from this many rows on.
pub(crate) const GALOIS_BASE_ROWS: usize = 2;

// Division by pivot rows: the choice between the accumulator, the sweep and the scattered sums.

/// Up to this many rows go through the accumulator without a sample, unless the pivot rows are long.
pub(crate) const FEW_ROWS: usize = 4;
/// Pivot rows with this many entries, on average, repay the search for their bundles.
pub(crate) const LONG_ROW: usize = 24;
/// Rows and pivots that fill one column in this many are taken to meet everything, without a sample.
pub(crate) const CROWDED: usize = 32;
/// Otherwise one row in this many is sampled, up to so many rows, and up to one part in so many of the cost of a sweep.
pub(crate) const ROWS_PER_SAMPLE: usize = 48;
pub(crate) const MOST_SAMPLES: usize = 32;
pub(crate) const SAMPLING_SHARE: f64 = 128.0;
/// The share of the entries that lie in pivot columns is estimated from one row in this many, and from at most so many.
pub(crate) const LEAST_SAMPLING_STEP: usize = 16;
pub(crate) const MOST_SAMPLED_ROWS: usize = 128;
/// With long pivot rows, a sample is given up once it has cost this many times its share of a sweep.
pub(crate) const HOPELESS_SAMPLE: f64 = 8.0;
/// A batch is taken to meet as many pivot rows as so many of its rows do together.
pub(crate) const UNLIKE_ROWS: f64 = 8.0;
/// The cost of listing one entry for a sweep.
pub(crate) const LISTING_COST: f64 = 8.0;
/// The accumulator's cost of finding and reducing one entry, and its least cost of a product.
pub(crate) const VISIT_COST: f64 = 30.0;
pub(crate) const SCALAR_PRODUCT_COST: f64 = 2.5;
/// What an entry of a sparse remainder costs later on, beyond one of a dense remainder.
pub(crate) const SPARSE_ENTRY_COST: f64 = 20.0;
/// Remainders may be dense if they have at most this many cells for each entry, or if each cell has cost this much.
pub(crate) const CELLS_PER_ENTRY: f64 = 16.0;
pub(crate) const COST_THAT_HIDES_A_CELL: f64 = 4.0;
/// For scattered sums: the cost of visiting a column of a bundle, settling a slot and beginning a segment, in entries.
pub(crate) const PLACE_COST: usize = 1;
pub(crate) const SLOT_COST: usize = 12;
pub(crate) const SEGMENT_COST: usize = 30;
/// What an entry costs there, as a share of what it costs in a sweep. Measured on Katsura, Cyclic and Eco systems.
pub(crate) const SCATTERED_ENTRY_COST: f64 = 0.7;
/// The cost of turning one value into a word.
pub(crate) const CONVERSION_COST: f64 = 2.0;
/// With denominators of at most this many bits, plain fractions are as fast as a common denominator.
pub(crate) const SHORT_DENOMINATOR_BITS: u64 = 8;

// Division by pivot rows: the sizes of its pieces. They follow from the sizes of caches.

/// At most so many rows of a bundle are subtracted together, or read side by side for a listing.
pub(crate) const SCATTERED_ROWS: usize = 32;
pub(crate) const LISTED_ROWS: usize = 24;
/// Threads that share a batch meet after about this many entries for each.
pub(crate) const PANEL_ENTRIES: usize = 1 << 17;
/// Each of them has its own sums, which pay only if it has this many entries for each column.
pub(crate) const ENTRIES_PER_SUM: usize = 32;
/// Pivot rows are listed by column in tiles of about this many columns, so that each tile is written in cache. A row is
/// cut into pieces of no fewer entries than the next, on average.
pub(crate) const TILE_COLUMNS: usize = 256;
pub(crate) const TILE_ENTRIES: usize = 48;
/// Rows are loaded in windows of at least so many slots, which hold so many entries of a row on average.
pub(crate) const WINDOW_SLOTS: usize = 256;
pub(crate) const WINDOW_ENTRIES: usize = 128;
/// Terms are sifted in portions of about this many. Where a portion keeps more
/// than this share of its terms, the next so many are swept as they are.
pub(crate) const SIFTED_TERMS: usize = 2048;
pub(crate) const SIFTING_PAYS: f64 = 0.85;
pub(crate) const UNSIFTED_PORTIONS: usize = 7;
/// A sweep over more bytes than a second-level cache holds asks for its sources this many terms ahead.
pub(crate) const PREFETCH_BYTES: usize = 1 << 19;
pub(crate) const PREFETCH_TERMS: usize = 16;
/// One that sifts asks for its terms this far ahead.
pub(crate) const PREFETCH_SIFTED_TERMS: usize = 256;

// Random combinations of remainders.

/// So many combinations are formed beyond the missing rank, and one more for each so many, as some turn out dependent.
pub(crate) const SPARE_COMBINATIONS: usize = 6;
pub(crate) const COMBINATIONS_PER_SPARE: usize = 16;
/// Without a bound, combinations prove something only if they span all columns. They must be this much cheaper.
pub(crate) const ODDS_AGAINST_FULL_RANK: f64 = 4.0;
/// A search that needs no proof begins as if one row in this many were independent, which is typical of F4.
pub(crate) const ROWS_PER_PIVOT: usize = 6;
/// All combinations together stay below this share of the rows, which must be less than 1.
pub(crate) const MOST_COMBINED: f64 = 2.0 / 3.0;

// Sparse elimination. All were also tried together, on the matrices in `docs/performance.md`.

/// A matrix with at most this many cells, or with at least one cell in this many nonzero, is dense.
pub(crate) const SMALL_CELLS: usize = 256;
pub(crate) const DENSE_RATIO: usize = 3;
/// Dense rows are made in portions of about this many cells, or as many as could be pivots.
pub(crate) const PORTION_CELLS: usize = 1 << 20;
/// Components with fewer entries stay together in one block, as each is quickly done.
pub(crate) const LEAST_BLOCK_ENTRIES: usize = 48;
/// The cost of a sparse round for each entry, and of filling a dense matrix for each cell.
pub(crate) const ROUND_COST: f64 = 60.0;
pub(crate) const CELL_COST: f64 = 2.0;
/// The careful search for pivots costs about as much as this many rows of a Schur complement, so it is run only if more
/// are left. Nor is it run where rows are longer than the next on average: few of them would ever count in a score.
pub(crate) const LEAST_GAP_FOR_SCORES: usize = 400;
pub(crate) const MOST_ENTRIES_FOR_SCORES: usize = 200;
/// A dense Schur complement with more cells is not formed, but taken in a few rows at a time.
pub(crate) const LARGE_CELLS: usize = 1 << 21;
/// A draw of its rows has at most so many batches. The dense products want many rows, and the last draw is mostly
/// wasted.
pub(crate) const MOST_DRAWN_BATCHES: usize = 16;
/// A random probe has at most so many batches, and so many batches of basis vectors are tested between two looks.
pub(crate) const MOST_PROBED_BATCHES: usize = 8;
pub(crate) const TESTED_BATCHES: usize = 256;
/// Probing costs this for each entry to set up, and must promise to be this much faster than forming the complement.
pub(crate) const PROBE_SETUP_COST: f64 = 16.0;
pub(crate) const PROBE_GAIN: f64 = 1.5;
/// The cost of the later rounds for each cell of a dense Schur complement, each entry of a sparse one, and each entry
/// of one far beyond the cache. The last was measured on the 7 × 8 chessboard complex, with 4·10^7 entries.
pub(crate) const DENSE_FILL_COST: f64 = 4.0;
pub(crate) const FILL_COST: f64 = 200.0;
pub(crate) const LARGE_FILL_COST: f64 = 1000.0;
pub(crate) const LARGE_FILL: f64 = 2e7;
/// A complement that has so many times the entries of its split, in rows too long for the careful search, is not formed: the next round
/// would find few pivots, and sweep more. On a canonical curve of genus 18 it had 12 times as many.
pub(crate) const MOST_FILL_PER_ENTRY: f64 = 4.0;
/// A way whose cost grows with the rank may spend this share of what the other way would cost.
pub(crate) const SHARE_FOR_A_TRY: f64 = 0.6;
/// A sweep of n lanes that visits only what they reach costs this times √n as much as one row in the accumulator.
/// Measured on chessboard, matching and Koszul complexes.
pub(crate) const REACH_OF_LANES: f64 = 3.0;
/// A term costs as much there as so many do in a whole sweep, and listing the terms as much as so many whole sweeps.
pub(crate) const TERMS_PER_REACHED_TERM: usize = 2;
pub(crate) const LEAST_BATCHES_FOR_REACH: usize = 8;
/// Modulo 2 and 3, a matrix with so many cells is eliminated as bits. A term of a sweep and a sum of 512 bits cost this.
/// Guesses.
pub(crate) const LEAST_PACKED_CELLS: usize = 1 << 16;
pub(crate) const PACKED_TERM_COST: f64 = 2.0;
pub(crate) const PACKED_ADDITION_COST: f64 = 4.0;
/// Pivots are sought up to this rank before the Lanczos method is considered, which gains nothing on a smaller one.
pub(crate) const LEAST_LANCZOS_RANK: usize = 1024;
/// The Lanczos method is tried where it would be this much faster, since a large kernel would make its work vain. A
/// guess.
pub(crate) const LANCZOS_GAIN: f64 = 3.0;
/// Its products of tall blocks take this many rows at a time, which stay in the cache. A guess.
pub(crate) const LANCZOS_ROWS: usize = 256;

// Budgets of work. The costs are counted from the inner loops, and not fitted.

/// An entry of a triangular system costs this to make, and this for each row that the system reduces.
pub(crate) const SYSTEM_ENTRY_COST: f64 = 30.0;
pub(crate) const SYSTEM_PRODUCT_COST: f64 = 0.1;
/// A product of long integers costs this, besides those of its limbs.
pub(crate) const LONG_PRODUCT_COST: f64 = 200.0;

// Sparse products. The costs are counted from the inner loops, and not fitted.

/// One product in an accumulator; to put an entry into a lane or to read one; and to list an entry by its column.
pub(crate) const ROW_PRODUCT_COST: f64 = 4.0;
pub(crate) const LANE_ENTRY_COST: f64 = 4.0;
pub(crate) const LISTED_ENTRY_COST: f64 = 20.0;

// Lifting to Q. The costs are counted from the inner loops, and not fitted.

/// An echelon form modulo a prime costs this to start, this for each entry of the matrix, and this for each of its own.
pub(crate) const ECHELON_COST: f64 = 20_000.0;
pub(crate) const ECHELON_ENTRY_COST: f64 = 80.0;
pub(crate) const RESIDUE_COST: f64 = 100.0;
/// A product of residues in the vector kernels, and one of a limb with a word.
pub(crate) const WORD_PRODUCT_COST: f64 = 0.2;
pub(crate) const LIMB_PRODUCT_COST: f64 = 1.5;
/// A step of an expansion reduces each limb of a residual, and divides it by the prime.
pub(crate) const RESIDUAL_LIMB_COST: f64 = 20.0;
/// An expansion is first considered for so many primes, and its setup may cost this many times theirs.
pub(crate) const LEAST_PRIMES_TO_EXPAND: usize = 3;
pub(crate) const PRIMES_TO_REPAY: f64 = 3.0;
/// A sparser or larger Schur complement is left to the sparse elimination, for a first prime at least.
pub(crate) const LEAST_DENSITY_TO_EXPAND: f64 = 0.125;
pub(crate) const MOST_CELLS_TO_EXPAND: usize = 1 << 26;
/// With more equations than this for each unknown, a sparse elimination first picks independent ones, unless the Schur
/// complement has so few rows that its columns cost next to nothing.
pub(crate) const MOST_EQUATIONS_PER_UNKNOWN: usize = 2;
pub(crate) const LEAST_SCHUR_ROWS_TO_NARROW: usize = 256;
/// Between two attempts at reconstruction comes one more prime, or step, for so many that there are.
pub(crate) const PRIMES_PER_NEW_PRIME: usize = 8;
pub(crate) const STEPS_PER_NEW_STEP: usize = 10;
/// The numbers sought are this much shorter than half the modulus, so one residue in about 4,000 passes by chance.
pub(crate) const SPARE_HEIGHT_BITS: u64 = 6;
