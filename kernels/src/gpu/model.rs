//! A card for tests that have none. It runs each program as `device.rs` describes it, checks every address, and fails on request.

use std::sync::{Arc, Mutex, MutexGuard};

use super::device::{
    Address, Axis, Call, Copying, Device, Entries, Fault, MOST_DEPTH, Mark, Pack, Product, Queue, STRIP_BYTES, Sweep,
    View, WRITTEN_TOGETHER,
};

/// An address is the number of a block, and a place in it of so many bits.
const PLACE_BITS: u32 = 32;

#[derive(Clone)]
pub(super) struct Model {
    /// What it claims to have.
    pub memory: usize,
    pub portion: usize,
    pub state: Arc<Mutex<State>>,
}

#[derive(Default)]
pub(super) struct State {
    blocks: Vec<Vec<u8>>,
    /// The bytes that another process holds.
    pub taken: usize,
    pub orders: usize,
    /// The passes of sweeps, and their strips with slots that were given whole.
    pub entered: usize,
    pub marked_strips: usize,
    /// Every order from this one on fails.
    pub breaks_at: Option<usize>,
}

impl Model {
    pub fn new(memory: usize, portion: usize) -> Self {
        Self { memory, portion, state: Arc::default() }
    }

    fn order(&self) -> Result<MutexGuard<'_, State>, Fault> {
        let mut state = self.state.lock().unwrap();
        state.orders += 1;
        if state.breaks_at.is_some_and(|last| state.orders > last) {
            return Err(Fault::Broken("a fault on request".into()));
        }
        Ok(state)
    }
}

impl Device for Model {
    fn name(&self) -> &'static str {
        "model"
    }

    fn memory(&self) -> usize {
        self.memory
    }

    fn portion(&self) -> usize {
        self.portion
    }

    fn queue(&self) -> Result<Box<dyn Queue>, Fault> {
        Ok(Box::new(ModelQueue { model: self.clone(), staging: vec![0x55; self.portion] }))
    }
}

struct ModelQueue {
    model: Model,
    staging: Vec<u8>,
}

impl Queue for ModelQueue {
    fn allocate(&mut self, bytes: usize) -> Result<Address, Fault> {
        let mut state = self.model.order()?;
        if state.held() + state.taken + bytes > self.model.memory {
            return Err(Fault::Full);
        }
        let number = state.blocks.iter().position(Vec::is_empty).unwrap_or_else(|| {
            state.blocks.push(Vec::new());
            state.blocks.len() - 1
        });
        state.blocks[number] = vec![0x55; bytes];
        Ok((number as u64 + 1) << PLACE_BITS)
    }

    fn free(&mut self, address: Address) -> Result<(), Fault> {
        self.model.order()?.blocks[(address >> PLACE_BITS) as usize - 1] = Vec::new();
        Ok(())
    }

    fn clear(&mut self, address: Address, bytes: usize) -> Result<(), Fault> {
        self.model.order()?.at(address, bytes).fill(0);
        Ok(())
    }

    fn write(&mut self, address: Address, bytes: usize, fill: &dyn Fn(&mut [u8])) -> Result<(), Fault> {
        fill(&mut self.staging[..bytes]);
        self.model.order()?.at(address, bytes).copy_from_slice(&self.staging[..bytes]);
        Ok(())
    }

    fn read(&mut self, address: Address, bytes: usize) -> Result<&[u8], Fault> {
        self.staging[..bytes].copy_from_slice(self.model.order()?.at(address, bytes));
        Ok(&self.staging[..bytes])
    }

    fn launch(&mut self, word: usize, call: Call) -> Result<(), Fault> {
        let mut run = Run { state: &mut *self.model.order()?, word: word as u64 };
        match call {
            Call::Copying(call) => run.copy(call),
            Call::Mark(call) => run.mark(call),
            Call::Pack(call) => run.pack(call),
            Call::Product(call) => run.product(call),
            Call::Entries(call) => run.enter(call),
            Call::Sweep(call, strips, _) => (0..strips as u64).for_each(|strip| run.sweep(call, strip)),
        }
        Ok(())
    }

    fn finish(&mut self) -> Result<(), Fault> {
        self.model.order().map(drop)
    }
}

impl State {
    pub fn held(&self) -> usize {
        self.blocks.iter().map(Vec::len).sum()
    }

    fn at(&mut self, address: Address, bytes: usize) -> &mut [u8] {
        &mut self.blocks[(address >> PLACE_BITS) as usize - 1][address as u32 as usize..][..bytes]
    }

    /// The signed integer in so many bytes.
    fn get(&mut self, address: Address, bytes: u64) -> i64 {
        let unsigned = self.at(address, bytes as usize).iter().rev().fold(0, |x, &byte| x << 8 | i64::from(byte));
        unsigned << (64 - 8 * bytes) >> (64 - 8 * bytes)
    }

    fn set(&mut self, address: Address, bytes: u64, x: i64) {
        self.at(address, bytes as usize).copy_from_slice(&x.to_le_bytes()[..bytes as usize]);
    }

    fn cell(&mut self, view: View, i: u64, j: u64) -> Address {
        let mut offset = |axis: Axis, k: u64| match axis.list {
            0 => k * axis.step,
            list => self.get(list + 4 * k, 4) as u64 * axis.step,
        };
        view.base + offset(view.rows, i) + offset(view.columns, j)
    }
}

fn cells(rows: u64, columns: u64) -> impl Iterator<Item = (u64, u64)> {
    (0..rows).flat_map(move |i| (0..columns).map(move |j| (i, j)))
}

fn centred(x: i128, p: u64) -> i64 {
    let r = x.rem_euclid(p.into()) as u64;
    if r > p / 2 { r as i64 - p as i64 } else { r as i64 }
}

struct Run<'a> {
    state: &'a mut State,
    word: u64,
}

impl Run<'_> {
    fn get(&mut self, view: View, i: u64, j: u64) -> i64 {
        let address = self.state.cell(view, i, j);
        self.state.get(address, self.word)
    }

    fn set(&mut self, view: View, i: u64, j: u64, x: i64) {
        let address = self.state.cell(view, i, j);
        self.state.set(address, self.word, x);
    }

    fn copy(&mut self, Copying { from, to, rows, columns }: Copying) {
        for (i, j) in cells(rows, columns) {
            let x = self.get(from, i, j);
            self.set(to, i, j, x);
        }
    }

    fn mark(&mut self, Mark { matrix, rows, columns, marks }: Mark) {
        self.state.marked_strips += usize::from(matrix.columns.step == STRIP_BYTES as u64);
        for j in 0..columns {
            let is_used = (0..rows).any(|i| self.get(matrix, i, j) != 0);
            self.state.set(marks + j, 1, is_used.into());
        }
    }

    fn pack(&mut self, Pack { matrix, first, lines, depth, packed, .. }: Pack) {
        for (i, k) in cells(lines, depth) {
            let x = if i < first { 0 } else { self.get(matrix, i, k) };
            self.state.set(packed + (i * depth + k) * self.word, self.word, x);
        }
    }

    fn product(&mut self, Product { modulus, left, right, result, rows, columns, depth, keeps }: Product) {
        let (word, together) = (self.word, WRITTEN_TOGETHER as u64);
        assert!(depth <= MOST_DEPTH as u64 && result.columns.list == 0 && result.columns.step == word);
        let [left, right] = [(left, rows), (right, columns)]
            .map(|(packed, lines)| Vec::from_iter((0..lines * depth).map(|k| self.state.get(packed + k * word, word))));
        for (i, left) in (0..).zip(left.chunks(depth as usize)) {
            let start = self.state.cell(result, i, 0);
            assert!(start.is_multiple_of(together * word));
            self.state.at(start, (columns.next_multiple_of(together) * word) as usize);
            for (j, right) in (0..).zip(right.chunks(depth as usize)) {
                let sum: i128 = left.iter().zip(right).map(|(x, y)| i128::from(x * y)).sum();
                let old = i128::from(self.get(result, i, j) * keeps as i64);
                self.set(result, i, j, centred(old - sum, modulus.p));
            }
        }
    }

    fn enter(&mut self, Entries { strips, list, count, first }: Entries) {
        let width = STRIP_BYTES as u64 / self.word;
        self.state.entered += 1;
        for k in 0..count {
            let [lane, slot, x] = [0, 4, 8].map(|offset| self.state.get(list + 12 * k + offset, 4));
            let lane = lane as u64 - first;
            let slot = lane / width * strips.slots + slot as u64;
            self.state.set(strips.words + (slot * width + lane % width) * self.word, self.word, x);
            self.state.set(strips.marks + slot, 1, 1);
        }
    }

    /// The lists of a level are all summed before any is written, as none may read another.
    fn sweep(&mut self, Sweep { modulus, strips, starts, terms, order, levels, inputs, count }: Sweep, strip: u64) {
        let slots =
            View::new(strips.words + strip * strips.slots * STRIP_BYTES as u64, STRIP_BYTES, self.word as usize);
        let marks = strips.marks + strip * strips.slots;
        for level in 0..count {
            let mut results = Vec::new();
            for k in self.state.get(levels + 4 * level, 4)..self.state.get(levels + 4 * level + 4, 4) {
                let list = self.state.get(order + 4 * k as u64, 4) as u64;
                let mut sums = vec![0; STRIP_BYTES / self.word as usize];
                for term in self.state.get(starts + 8 * list, 8)..self.state.get(starts + 8 * list + 8, 8) {
                    let [source, factor] = [0, 4].map(|offset| self.state.get(terms + 8 * term as u64 + offset, 4));
                    if self.state.get(marks + source as u64, 1) != 0 {
                        (0..)
                            .zip(&mut sums)
                            .for_each(|(lane, sum)| *sum += i128::from(factor * self.get(slots, source as u64, lane)));
                    }
                }
                results.push((inputs + list, Vec::from_iter(sums.into_iter().map(|sum| centred(sum, modulus.p)))));
            }
            for (slot, words) in results {
                self.state.set(marks + slot, 1, words.iter().any(|&x| x != 0).into());
                (0..).zip(words).for_each(|(lane, x)| self.set(slots, slot, lane, x));
            }
        }
    }
}
