//! Whether a piece of work goes to the card, and when the card is started.
//!
//! Starting takes about a third of a second. So `auto` starts it once it would have saved that much, counting the work at hand and
//! all that it was not given before. That loses at most the time of one start to a choice that knew the future.

use std::sync::OnceLock;
use std::sync::atomic::{AtomicU64, Ordering::Relaxed};

use super::card::Card;
use super::cuda;
use super::device::{Device, Fault};
use crate::tuning::{
    CARD_BYTE_COST, CARD_JOB_COST, CARD_LANE_COST, CARD_PRODUCT_COST, CARD_ROW_COST, CARD_START_COST, CARD_TERM_COST,
    DRIVER_BYTES, LEAST_CARD_COST,
};
use crate::{Context, Gpu, parallel};

/// Work, as what it asks of a card.
#[derive(Clone, Copy, Default)]
pub(crate) struct Load {
    /// Words that are sent or fetched.
    pub moved: f64,
    /// Multiplications in dense products.
    pub products: f64,
    /// Rows that are searched for a pivot.
    pub rows: f64,
    /// The terms of a sweep, and its lanes.
    pub terms: f64,
    pub lanes: f64,
}

impl Load {
    /// A sweep with so many terms, lanes and slots of results.
    pub(crate) fn sweep(terms: usize, lanes: usize, results: usize) -> Self {
        Self { moved: lanes as f64 * results as f64, terms: terms as f64, lanes: lanes as f64, ..Self::default() }
    }

    /// The cycles that the processor waits for it.
    pub(crate) fn cost(self, word: usize) -> f64 {
        let halves = word as f64 / 2.0;
        CARD_JOB_COST
            + CARD_BYTE_COST * self.moved * word as f64
            + CARD_PRODUCT_COST * self.products * halves * halves
            + CARD_ROW_COST * self.rows
            + self.terms * (CARD_TERM_COST + CARD_LANE_COST * self.lanes * halves)
    }
}

/// Where a card may be.
pub(crate) struct Socket {
    pub(super) card: OnceLock<Result<Card, String>>,
    open: fn() -> Result<Box<dyn Device>, Fault>,
    /// The cycles that a started card would have saved so far.
    missed: AtomicU64,
}

/// The card of this process.
pub(crate) static SOCKET: Socket = Socket::new(cuda::open);

impl Socket {
    pub(super) const fn new(open: fn() -> Result<Box<dyn Device>, Fault>) -> Self {
        Self { card: OnceLock::new(), open, missed: AtomicU64::new(0) }
    }

    /// The card, if it should do work that costs so many cycles of one core, and so many on the card.
    ///
    /// Otherwise the processor does just that work, and what the card would have saved counts towards its start.
    pub(super) fn for_step(&self, cost: f64, on_card: f64, context: &Context) -> Option<&Card> {
        let card = self.for_whole(cost, on_card, context);
        if card.is_none() && cost >= LEAST_CARD_COST && context.gpu() == Gpu::Auto && self.card.get().is_none() {
            self.missed.fetch_add((parallel::wait(cost) - on_card) as u64, Relaxed);
        }
        card
    }

    /// [`Self::for_step`], for work whose steps will ask for themselves if it is refused.
    pub(crate) fn for_whole(&self, cost: f64, on_card: f64, context: &Context) -> Option<&Card> {
        if cost < LEAST_CARD_COST {
            return None;
        }
        let (choice, gain) = (context.gpu(), parallel::wait(cost) - on_card);
        let repays = || self.card.get().is_some() || gain + self.missed.load(Relaxed) as f64 >= CARD_START_COST;
        if choice == Gpu::Off || choice == Gpu::Auto && !(gain > 0.0 && repays()) {
            return None;
        }
        if self.card.get().is_none() && context.reserve(DRIVER_BYTES).is_err() {
            if choice == Gpu::On && context.check().is_ok() {
                context
                    .warn_of_gpu("the memory limit has no room for the GPU's driver, so the processor does the work");
            }
            return None;
        }
        let trouble = match self.card.get_or_init(|| self.start(context)) {
            Ok(card) => match card.failure.get() {
                None => return Some(card),
                Some(failure) => failure,
            },
            Err(absence) => absence,
        };
        if choice == Gpu::On {
            context.warn_of_gpu(trouble);
        }
        None
    }

    fn start(&self, context: &Context) -> Result<Card, String> {
        let card = (self.open)().map(Card::new).map_err(|fault| {
            let cause = if let Fault::Broken(cause) = &fault { cause } else { "its memory is full" };
            format!("no GPU can be used ({cause}), so the processor does the work")
        });
        match &card {
            Ok(card) => context.note(|| format!("GPU: {}, {} MiB", card.device.name(), card.room() >> 20)),
            Err(absence) if context.gpu() == Gpu::Auto => context.note(|| absence.clone()),
            Err(_) => {}
        }
        card
    }
}
