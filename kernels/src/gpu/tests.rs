//! The card against the vector kernels and against closed forms. The tests run on a model, and with `WTATE_GPU=on` on a real card too.

use std::sync::OnceLock;

use fastrand::Rng;

use super::card::Card;
use super::device::{Fault, MOST_DEPTH};
use super::model::Model;
use super::{Part, Program, SOCKET, Socket, Vectors};
use crate::arithmetic::{Arithmetic, Packed, Update};
use crate::dense::DenseEchelon;
use crate::elimination::Goal;
use crate::indices::numbers;
use crate::tuning::{CARD_START_COST, DRIVER_BYTES};
use crate::vector::{Kernel, Narrow, Scheme, Wide};
use crate::{Context, Field, Gpu, PrimeField, SparseMatrix, StopReason, modular};

/// From 65287 on, some residues need their other representative to fit two signed bytes. 1717986917 leaves a fold the least room.
const PRIMES: [u64; 9] = [2, 3, 251, 32003, 65287, 65521, 65537, 1717986917, 2147483647];

macro_rules! with_packed {
    ($p:expr, |$arithmetic:ident| $body:expr) => {{
        let field = PrimeField::new($p).unwrap();
        if let Some(scheme) = Narrow::new($p) {
            let $arithmetic = |socket| Packed::new(field, scheme, Kernel::selected()).with_socket(socket);
            $body
        } else {
            let $arithmetic =
                |socket| Packed::new(field, Wide::new($p).unwrap(), Kernel::selected()).with_socket(socket);
            $body
        }
    }};
}

fn socket(model: &Model) -> &'static Socket {
    let socket = Box::leak(Box::new(Socket::new(|| unreachable!("it is open"))));
    assert!(socket.card.set(Ok(Card::new(Box::new(model.clone())))).is_ok());
    socket
}

fn has_a_real_card() -> bool {
    Context::default().gpu() == Gpu::On
}

/// A model with so much memory, and the real card with all of its own and with as little.
fn sockets(memory: usize) -> Vec<&'static Socket> {
    let mut sockets = vec![socket(&Model::new(memory, 1 << 17))];
    if has_a_real_card() {
        let (small, card) =
            (Box::leak(Box::new(Socket::new(|| unreachable!()))), Card::new(super::cuda::open().unwrap()));
        card.claim(card.room() - memory).unwrap();
        assert!(small.card.set(Ok(card)).is_ok());
        sockets.extend([&SOCKET, small]);
    }
    sockets
}

fn with(gpu: Gpu) -> Context {
    Context::default().with_gpu(gpu)
}

/// The result of work that the card must have finished.
fn on_card<T>(work: impl FnOnce(&Context) -> T) -> T {
    let context = with(Gpu::On);
    let result = work(&context);
    assert_eq!(context.gpu_warning(), None);
    result
}

/// Rows of a given rank at most, with runs of zero columns and leads far to the right, so that strips widen and columns swap.
fn staircase(p: u64, (rows, rank, columns): (usize, usize, u32), random: &mut Rng) -> SparseMatrix<PrimeField> {
    let field = PrimeField::new(p).unwrap();
    let (mut left, mut right) = (SparseMatrix::new(field, rank), SparseMatrix::new(field, columns as usize));
    for k in 0..rank {
        let lead = if k % 3 == 0 { 0 } else { random.u32(..columns) };
        right.push_row((lead..columns).filter(|j| j / 20 % 5 != 1).map(|j| (j, random.u64(..p))));
    }
    (0..rows).for_each(|i| left.push_row((0..i % 4).map(|_| (random.u32(..rank as u32), random.u64(..p)))));
    left.product(&right, &with(Gpu::Off)).unwrap()
}

fn full(p: u64, rows: usize, columns: u32, random: &mut Rng) -> SparseMatrix<PrimeField> {
    let mut matrix = SparseMatrix::new(PrimeField::new(p).unwrap(), columns as usize);
    (0..rows).for_each(|_| matrix.push_row((0..columns).map(|j| (j, random.u64(..p)))));
    matrix
}

type Outcome = (Vec<u32>, Vec<u32>, SparseMatrix<PrimeField>);

/// The rows and columns of the pivots and the echelon form, from two portions of rows.
fn echelon<S: Scheme>(
    arithmetic: &Packed<S>,
    matrix: &SparseMatrix<PrimeField>,
    bound: usize,
    context: &Context,
) -> Outcome {
    let (mut echelon, labels) =
        (DenseEchelon::new(arithmetic, matrix.columns(), bound, context), numbers(matrix.rows()));
    for rows in [0..matrix.rows() / 9, matrix.rows() / 9..matrix.rows()] {
        echelon.absorb(echelon.scatter(matrix, rows.clone()).unwrap(), &labels[rows]).unwrap();
    }
    let form = echelon.to_echelon(&numbers(matrix.columns()), matrix.columns()).unwrap();
    (echelon.labels().to_vec(), echelon.columns().0.to_vec(), form.matrix().clone())
}

#[test]
fn elimination_finds_the_same_pivots_and_rows_as_the_processor() {
    let mut random = Rng::with_seed(1);
    for p in PRIMES {
        let mut cases = vec![(full(p, 300, 270, &mut random), 999), (staircase(p, (330, 200, 700), &mut random), 999)];
        cases.push((cases[1].0.clone(), 101));
        for (matrix, bound) in &cases {
            with_packed!(p, |arithmetic| {
                let expected = echelon(&arithmetic(&SOCKET), matrix, *bound, &with(Gpu::Off));
                for socket in sockets(1 << 23) {
                    assert!(
                        on_card(|context| echelon(&arithmetic(socket), matrix, *bound, context)) == expected,
                        "{p}"
                    );
                }
            });
        }
    }
}

#[test]
fn any_pivots_give_the_same_rows_and_their_span() {
    for (p, bound) in [(2, 999), (32003, 999), (32003, 77), (2147483647, 999)] {
        let (matrix, off) = (staircase(p, (330, 200, 900), &mut Rng::with_seed(8)), with(Gpu::Off));
        with_packed!(p, |arithmetic| {
            let (labels, _, form) = echelon(&arithmetic(&SOCKET), &matrix, bound, &off);
            for arithmetic in sockets(1 << 23).into_iter().map(arithmetic) {
                let mut span = SparseMatrix::new(*matrix.field(), 900);
                on_card(|context| {
                    let mut any = DenseEchelon::new(&arithmetic, 900, bound, context).with_any_pivots(true);
                    any.absorb(any.scatter(&matrix, 0..330).unwrap(), &numbers(330)).unwrap();
                    assert_eq!(any.labels(), labels);
                    for (k, &lead) in any.columns().0.iter().enumerate() {
                        let tail = any.columns().1.iter().zip(any.tail(k)).map(|(&j, x)| (j, arithmetic.element(x)));
                        span.push_row(tail.chain([(lead, 1)]));
                    }
                });
                assert!(*span.echelon(&off).unwrap().matrix() == form, "{p}");
            }
        });
    }
}

#[test]
fn a_matrix_larger_than_the_card_goes_in_tiles() {
    let matrix = staircase(32003, (700, 500, 900), &mut Rng::with_seed(2));
    with_packed!(32003, |arithmetic| {
        let expected = echelon(&arithmetic(&SOCKET), &matrix, usize::MAX, &with(Gpu::Off));
        for socket in sockets(500_000) {
            assert!(on_card(|context| echelon(&arithmetic(socket), &matrix, usize::MAX, context)) == expected);
        }
    });
}

/// Every limb of these is as large as it can be, or they are the largest residues.
fn extremes(p: u64) -> Vec<i64> {
    let limbs = [-0x8080, 0x7f7f, 0x7f80, -0x3f80_8080, 0x3f7f_7f7f, -0x80];
    let half = p as i64 / 2;
    limbs.into_iter().filter(|x: &i64| x.abs() <= half || p > 65_279 && *x == -0x8080).chain([half, -half]).collect()
}

#[test]
fn products_of_the_greatest_depth_and_the_largest_limbs_are_exact() {
    for (p, depth) in PRIMES.into_iter().flat_map(|p| [(p, MOST_DEPTH), (p, MOST_DEPTH + 1)]) {
        let (field, values) = (PrimeField::new(p).unwrap(), extremes(p));
        let (values, stride) =
            (Vec::from_iter(values.iter().map(|&x| field.integer(x))), depth.next_multiple_of(32) + 32);
        with_packed!(p, |arithmetic| {
            let words = Vec::from_iter(values.iter().map(|x| arithmetic(&SOCKET).word(x)));
            // The basis is read only behind the factors, and its other pages stay untouched.
            let mut basis = vec![0; depth * stride];
            basis.chunks_mut(stride).for_each(|row| row[depth..][..words.len()].copy_from_slice(&words));
            for arithmetic in sockets(1 << 26).into_iter().map(arithmetic) {
                let mut rows = Vec::from_iter(words.iter().flat_map(|&x| vec![x; stride]));
                let update = Update { rows: &mut rows, basis: &basis, stride, factors: 0..depth };
                on_card(|context| arithmetic.update(update, context)).unwrap();
                for (x, row) in values.iter().zip(rows.chunks(stride)) {
                    for (y, word) in values.iter().zip(&row[depth..]) {
                        let sum = field.mul(&field.mul(x, y), &field.integer(depth as i64));
                        assert_eq!(arithmetic.element(word), field.sub(x, &sum), "{p}");
                    }
                }
            }
        });
    }
}

#[test]
fn sweeps_agree_with_scalar_sums() {
    const INPUTS: u32 = 50;
    const LANES: usize = 600;
    let mut random = Rng::with_seed(3);
    for p in PRIMES {
        let (field, half) = (PrimeField::new(p).unwrap(), p as i32 / 2);
        // Long sums of the largest products of each sign, a chain of thin levels, and thick levels.
        let mut lists = vec![vec![(0, half); 301], vec![(0, -half); 301], Vec::new()];
        for k in 3..200 {
            let sources = if k < 40 { INPUTS + k - 3..INPUTS + k } else { 0..INPUTS + k / 40 * 40 };
            lists.push((0..k % 7).map(|_| (random.u32(sources.clone()), random.i32(-half..=half))).collect());
        }
        let (terms, levels) = (lists.concat(), OnceLock::new());
        let starts = Vec::from_iter((0..=lists.len()).map(|k| lists[..k].iter().map(Vec::len).sum()));
        let program = Program { field, inputs: INPUTS as usize, starts: &starts, term: &|k| terms[k], levels: &levels };

        // The slots 9 and 7 are given whole. The lanes from 512 on are 0.
        let entries = Vec::from_iter((0..512).map(|lane| [lane, if lane < 256 { 0 } else { 10 + lane % 40 }, half]));
        let whole =
            Vec::from_iter((0..2 * LANES).map(|k| if (256..512).contains(&(k % LANES)) { random.u64(..p) } else { 0 }));
        let expected = Vec::from_iter((0..LANES).flat_map(|lane| {
            let mut slots = vec![0; INPUTS as usize];
            (slots[9], slots[7]) = (whole[lane], whole[LANES + lane]);
            entries.get(lane).into_iter().for_each(|entry| slots[entry[1] as usize] = field.integer(entry[2].into()));
            for list in &lists {
                let products = list.iter().map(|&(i, x)| field.mul(&slots[i as usize], &field.integer(x.into())));
                slots.push(products.fold(0, |sum, x| field.add(&sum, &x)));
            }
            slots.split_off(INPUTS as usize)
        }));
        with_packed!(p, |arithmetic| {
            let arithmetic = arithmetic(&SOCKET);
            let (words, part) =
                (Vec::from_iter(whole.iter().map(|x| arithmetic.word(x))), Part { stride: 200, columns: 0..200 });
            let vectors =
                Vectors { lanes: LANES, entries: &entries, slots: &[9, 7], words: bytemuck::cast_slice(&words) };
            for socket in sockets(1 << 20) {
                let (card, mut rows) = (socket.for_whole(1e9, 0.0, &with(Gpu::On)).unwrap(), vec![1; LANES * 200]);
                let bytes = bytemuck::cast_slice_mut(&mut rows);
                assert_eq!(on_card(|context| card.images(&program, &vectors, (bytes, &part), context)), Ok(true));
                assert!(rows.iter().map(|word| arithmetic.element(word)).eq(expected.iter().copied()), "{p}");
                let is_zero = on_card(|context| card.zeros(&program, &vectors, 200, context)).unwrap();
                assert!(is_zero.into_iter().eq((0..LANES).map(|lane| lane >= 512)), "{p}");
            }
        });
    }
}

/// Rows that are sums of two of some short ones, most of them of the first half. So drawn rows soon stop being new.
fn sparse(p: u64, rank: u32, random: &mut Rng) -> SparseMatrix<PrimeField> {
    let (columns, rank) = (4 * rank, rank as usize);
    let mut matrix = SparseMatrix::new(PrimeField::new(p).unwrap(), columns as usize);
    let rows =
        Vec::from_iter((0..rank).map(|_| Vec::from_iter((0..25).map(|_| (random.u32(..columns), random.u64(1..p))))));
    for i in 0..5 * rank {
        let among = if i % 5 == 0 { rank } else { rank / 2 };
        matrix.push_row([0, 1].into_iter().flat_map(|_| rows[random.usize(..among)].clone()));
    }
    matrix
}

#[test]
fn sparse_elimination_gives_the_same_with_a_card() {
    let model = Model::new(1 << 26, 1 << 17);
    let (socket, rank) = if has_a_real_card() { (&SOCKET, 5000) } else { (socket(&model), 400) };
    for p in [32003, 2147483647] {
        let matrix = sparse(p, rank, &mut Rng::with_seed(4));
        with_packed!(p, |arithmetic| {
            let results = |context: &Context| {
                let arithmetic = &arithmetic(socket);
                let rank = modular::rank(arithmetic, &matrix, usize::MAX, context).unwrap();
                let pivots = modular::pivots(arithmetic, &matrix, usize::MAX, context).unwrap();
                let reduced = |goal| modular::reduce(arithmetic, &matrix, goal, context).unwrap().tails;
                (rank, pivots, reduced(Goal::Basis), reduced(Goal::Leftmost))
            };
            let expected = results(&with(Gpu::Off));
            assert!(on_card(results) == expected, "{p}");
            // The search for pivots draws no sums, and so is a second method.
            assert_eq!([expected.0, expected.2.rows(), expected.3.rows()], [expected.1.rows.len(); 3]);
        });
    }
    let state = model.state.lock().unwrap();
    assert!(has_a_real_card() || state.entered > 4 && state.marked_strips > 0, "it was neither drawn from nor probed");
}

#[test]
fn nothing_is_lost_whenever_the_card_fails() {
    let matrix = staircase(32003, (200, 150, 260), &mut Rng::with_seed(5));
    with_packed!(32003, |arithmetic| {
        let expected = echelon(&arithmetic(&SOCKET), &matrix, usize::MAX, &with(Gpu::Off));
        // The whole fits on the first card. The second takes tiles, and sends each back in several portions.
        for (memory, portion, step) in [(1 << 22, 1 << 15, 2), (200_000, 1 << 13, 3)] {
            let sound = Model::new(memory, portion);
            assert!(on_card(|context| echelon(&arithmetic(socket(&sound)), &matrix, usize::MAX, context)) == expected);
            let state = sound.state.lock().unwrap();
            assert!(state.held() == 0 && state.orders > 20 * step);
            for last in (0..state.orders).step_by(step) {
                let (model, context) = (Model::new(memory, portion), with(Gpu::On));
                model.state.lock().unwrap().breaks_at = Some(last);
                assert!(echelon(&arithmetic(socket(&model)), &matrix, usize::MAX, &context) == expected, "{last}");
                assert!(context.gpu_warning().unwrap().contains("the GPU failed (a fault on request)"));
            }
        }
    });
}

#[test]
fn a_card_that_another_process_fills_gets_smaller_tiles() {
    let (matrix, model) = (full(32003, 400, 500, &mut Rng::with_seed(6)), Model::new(1 << 23, 1 << 15));
    model.state.lock().unwrap().taken = (1 << 23) - 400_000;
    with_packed!(32003, |arithmetic| {
        let (arithmetic, context) = (arithmetic(socket(&model)), with(Gpu::On));
        let expected = echelon(&arithmetic, &matrix, usize::MAX, &with(Gpu::Off));
        assert!(echelon(&arithmetic, &matrix, usize::MAX, &context) == expected);
        assert!(context.gpu_warning().unwrap().contains("memory is full"));
        let before = model.state.lock().unwrap().orders;
        assert!(on_card(|context| echelon(&arithmetic, &matrix, usize::MAX, context)) == expected);
        assert!(model.state.lock().unwrap().orders > before);
    });
}

#[test]
fn a_stop_frees_the_card_for_later_work() {
    let (matrix, model) = (full(32003, 200, 200, &mut Rng::with_seed(7)), Model::new(1 << 22, 1 << 20));
    with_packed!(32003, |arithmetic| {
        let (arithmetic, context) = (arithmetic(socket(&model)), with(Gpu::On));
        let mut echelon = DenseEchelon::new(&arithmetic, 200, 200, &context);
        let rows = echelon.scatter(&matrix, 0..200).unwrap();
        context.cancel();
        assert_eq!(echelon.absorb(rows, &numbers(200)).unwrap_err().reason, StopReason::Cancelled);

        assert!(model.state.lock().map(|state| state.orders > 0 && state.held() == 0).unwrap());
        assert_eq!(on_card(|context| modular::rank(&arithmetic, &matrix, usize::MAX, context)), Ok(200));
    });
}

#[test]
fn auto_starts_the_card_once_it_would_have_repaid_that() {
    let pool = rayon::ThreadPoolBuilder::new().num_threads(1).build().unwrap();
    pool.install(|| {
        let (socket, auto) = (Socket::new(|| Ok(Box::new(Model::new(1, 1)))), with(Gpu::Auto));
        let step = 0.3 * CARD_START_COST;
        assert!(socket.for_step(1e15, 0.0, &with(Gpu::Off)).is_none() && socket.for_step(1e15, 2e15, &auto).is_none());
        assert!((0..9).all(|_| socket.for_whole(step, 0.0, &auto).is_none()) && socket.card.get().is_none());
        assert_eq!([0; 4].map(|_| socket.for_step(step, 0.0, &auto).is_some()), [false, false, false, true]);
        assert!(socket.for_step(1e6, 5e5, &auto).is_some() && socket.for_step(1e6, 2e6, &auto).is_none());
        assert!(socket.for_step(1e6, 2e6, &with(Gpu::On)).is_some());
    });
}

#[test]
fn the_driver_is_not_loaded_past_the_memory_limit() {
    let (socket, context) = (Socket::new(|| unreachable!("it is not opened")), with(Gpu::Auto));
    assert!(socket.for_whole(1e15, 0.0, &context.with_max_memory(DRIVER_BYTES - 1)).is_none());
}

#[test]
fn only_on_warns_that_there_is_no_card() {
    let socket = Socket::new(|| Err(Fault::Broken("none here".into())));
    let warnings = [Gpu::Auto, Gpu::On].map(with).map(|context| {
        assert!(socket.for_whole(1e15, 0.0, &context).is_none());
        context.gpu_warning().map(str::to_owned)
    });
    assert_eq!(warnings, [None, Some("no GPU can be used (none here), so the processor does the work".into())]);
}
