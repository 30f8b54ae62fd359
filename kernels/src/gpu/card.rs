//! An open card, which all threads share: its memory, its queues, and what follows from a failure.

use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};
use std::sync::{Mutex, OnceLock, PoisonError};

use super::device::{Device, Fault, Queue};
use super::job::Job;
use crate::tuning::USED_SHARE_OF_CARD;
use crate::{Context, PrimeField, Stop};

pub(crate) struct Card {
    pub(super) device: Box<dyn Device>,
    idle: Mutex<Vec<Box<dyn Queue>>>,
    /// The bytes that all jobs may hold, and those that they do.
    capacity: AtomicUsize,
    used: AtomicUsize,
    /// The first error of the driver. Nothing more is tried after one.
    pub(super) failure: OnceLock<String>,
}

impl Card {
    pub(super) fn new(device: Box<dyn Device>) -> Self {
        let capacity = AtomicUsize::new((device.memory() as f64 * USED_SHARE_OF_CARD) as usize);
        Self { device, idle: Mutex::default(), capacity, used: AtomicUsize::new(0), failure: OnceLock::new() }
    }

    /// The bytes that no job holds.
    pub(crate) fn room(&self) -> usize {
        self.capacity.load(Relaxed).saturating_sub(self.used.load(Relaxed))
    }

    /// The result of some work, or nothing if the card failed or filled. The processor must then do what is left of it.
    pub(crate) fn attempt<T>(
        &self,
        field: PrimeField,
        context: &Context,
        work: impl FnOnce(&Job) -> Result<T, Fault>,
    ) -> Result<Option<T>, Stop> {
        self.with_queue(|queue| {
            let result = work(&Job::new(self, queue, field, context));
            queue.finish().and(result)
        })
        .map(Some)
        .or_else(|fault| self.survive(fault, context).map(|()| None))
    }

    fn survive(&self, fault: Fault, context: &Context) -> Result<(), Stop> {
        match fault {
            Fault::Stopped(stop) => return Err(stop),
            Fault::Full => context.warn_of_gpu("the GPU's memory is full, so a part of the work goes to the processor"),
            Fault::Broken(cause) => context.warn_of_gpu(
                self.failure.get_or_init(|| format!("the GPU failed ({cause}), so the work goes on on the processor")),
            ),
        }
        Ok(())
    }

    /// Lends a queue. One whose driver failed is not used again.
    pub(super) fn with_queue<T>(&self, work: impl FnOnce(&mut dyn Queue) -> Result<T, Fault>) -> Result<T, Fault> {
        let idle = || self.idle.lock().unwrap_or_else(PoisonError::into_inner);
        let known = idle().pop();
        let mut queue = known.map_or_else(|| self.device.queue(), Ok)?;
        let result = work(&mut *queue);
        if !matches!(result, Err(Fault::Broken(_))) {
            idle().push(queue);
        }
        result
    }

    /// Counts so many bytes as held, if there is room for them.
    pub(super) fn claim(&self, bytes: usize) -> Result<(), Fault> {
        let fits = |used: usize| used.checked_add(bytes).filter(|&total| total <= self.capacity.load(Relaxed));
        self.used.fetch_update(Relaxed, Relaxed, fits).map(drop).or(Err(Fault::Full))
    }

    pub(super) fn release(&self, bytes: usize) {
        self.used.fetch_sub(bytes, Relaxed);
    }

    /// The driver refused bytes for which there seemed to be room, so another process has them. Later tiles are smaller.
    pub(super) fn give_way(&self, refused: usize) {
        self.capacity.fetch_min(self.used.load(Relaxed) - refused / 2, Relaxed);
    }
}
