//! One piece of work on a card: its buffers, and the transfers between them and the host.

use std::cell::RefCell;
use std::ops::Range;

use bytemuck::Pod;

use super::card::Card;
use super::device::{Address, Call, Fault, Modulus, Queue, View, WRITTEN_TOGETHER};
use crate::tuning::STAGED_BYTE_COST;
use crate::{Context, PrimeField, parallel};

pub(crate) struct Job<'a> {
    pub(super) card: &'a Card,
    queue: RefCell<&'a mut dyn Queue>,
    pub(super) modulus: Modulus,
    /// The bytes of a word.
    pub(super) word: usize,
    pub(super) context: &'a Context,
}

/// Memory on the card. Orders that were given before it is dropped still find it.
pub(super) struct Buffer<'j, 'a> {
    job: &'j Job<'a>,
    pub address: Address,
    bytes: usize,
}

impl Drop for Buffer<'_, '_> {
    fn drop(&mut self) {
        // If the driver fails here, it also fails at the end of the job.
        _ = self.job.queue.borrow_mut().free(self.address);
        self.job.card.release(self.bytes);
    }
}

/// A view, with the memory that it alone needs.
pub(crate) struct Matrix<'j, 'a> {
    pub view: View,
    _buffer: Option<Buffer<'j, 'a>>,
}

/// Some columns of the host's rows, counted in words.
#[derive(Clone)]
pub(crate) struct Part {
    pub stride: usize,
    pub columns: Range<usize>,
}

/// The bytes in which the vector kernels store a residue.
pub(crate) fn word_size(field: PrimeField) -> usize {
    if field.modulus() < 1 << 16 { 2 } else { 4 }
}

impl<'a> Job<'a> {
    pub(super) fn new(card: &'a Card, queue: &'a mut dyn Queue, field: PrimeField, context: &'a Context) -> Self {
        let modulus = Modulus::new(field.modulus());
        Self { card, queue: RefCell::new(queue), modulus, word: word_size(field), context }
    }

    pub(super) fn launch(&self, call: Call) -> Result<(), Fault> {
        self.context.check()?;
        self.queue.borrow_mut().launch(self.word, call)
    }

    /// Waits for the card, so that a stop need not.
    pub(super) fn finish(&self) -> Result<(), Fault> {
        self.queue.borrow_mut().finish()
    }

    pub(super) fn allocate(&self, bytes: usize) -> Result<Buffer<'_, 'a>, Fault> {
        self.card.claim(bytes)?;
        let address = self.queue.borrow_mut().allocate(bytes.max(1)).inspect_err(|_| {
            self.card.give_way(bytes);
            self.card.release(bytes);
        })?;
        Ok(Buffer { job: self, address, bytes })
    }

    pub(super) fn clear(&self, buffer: &Buffer) -> Result<(), Fault> {
        self.queue.borrow_mut().clear(buffer.address, buffer.bytes)
    }

    /// The bytes of a row with so many columns.
    pub(super) fn pitch(&self, columns: usize) -> usize {
        columns.max(1).next_multiple_of(WRITTEN_TOGETHER) * self.word
    }

    fn with_rows<'j>(&self, buffer: Buffer<'j, 'a>, columns: usize) -> Matrix<'j, 'a> {
        Matrix { view: View::new(buffer.address, self.pitch(columns), self.word), _buffer: Some(buffer) }
    }

    /// A matrix of arbitrary words.
    pub(crate) fn matrix(&self, rows: usize, columns: usize) -> Result<Matrix<'_, 'a>, Fault> {
        Ok(self.with_rows(self.allocate(rows * self.pitch(columns))?, columns))
    }

    /// Some rows of a view that has no list of rows.
    pub(crate) fn select(&self, view: View, rows: &[u32]) -> Result<Matrix<'_, 'a>, Fault> {
        if rows.windows(2).all(|pair| pair[0] + 1 == pair[1]) {
            return Ok(Matrix { view: view.skip_rows(rows.first().map_or(0, |&i| i as usize)), _buffer: None });
        }
        let (list, mut view) = (self.send_slice(rows)?, view);
        view.rows.list = list.address;
        Ok(Matrix { view, _buffer: Some(list) })
    }

    /// How many records of a size go into one transfer.
    fn portion(&self, size: usize) -> Result<usize, Fault> {
        Some(self.card.device.portion() / size).filter(|&count| count > 0).ok_or(Fault::Full)
    }

    /// Runs transfers of so many bytes in all. If there are several, each thread has a queue of its own.
    fn transfer<T: Send>(
        &self,
        mut portions: impl ExactSizeIterator<Item = T>,
        bytes: usize,
        task: impl Fn(&mut dyn Queue, T) -> Result<(), Fault> + Sync,
    ) -> Result<(), Fault> {
        if portions.len() <= 1 {
            return portions.try_for_each(|portion| task(&mut **self.queue.borrow_mut(), portion));
        }
        self.finish()?;
        let (card, context) = (self.card, self.context);
        parallel::for_each(portions, STAGED_BYTE_COST * bytes as f64, |portion| {
            context.check()?;
            card.with_queue(|queue| task(queue, portion))
        })
    }

    /// A buffer of so many records of a size. `fill` writes those from a given one on, as far as its slice goes.
    pub(super) fn send(
        &self,
        count: usize,
        size: usize,
        fill: &(dyn Fn(usize, &mut [u8]) + Sync),
    ) -> Result<Buffer<'_, 'a>, Fault> {
        let (portion, buffer) = (self.portion(size)?, self.allocate(count * size)?);
        let address = buffer.address;
        self.transfer((0..count).step_by(portion), count * size, |queue, first| {
            queue.write(address + (first * size) as u64, portion.min(count - first) * size, &|bytes| fill(first, bytes))
        })?;
        Ok(buffer)
    }

    pub(super) fn send_slice<T: Pod + Sync>(&self, numbers: &[T]) -> Result<Buffer<'_, 'a>, Fault> {
        self.send(numbers.len(), size_of::<T>(), &|first, bytes| {
            bytes.copy_from_slice(&bytemuck::cast_slice(&numbers[first..])[..bytes.len()]);
        })
    }

    /// The stride and the columns of a part, in bytes.
    fn in_bytes(&self, part: &Part) -> (usize, Range<usize>) {
        (part.stride * self.word, part.columns.start * self.word..part.columns.end * self.word)
    }

    /// A part of the host's rows, as a matrix on the card.
    pub(crate) fn upload(&self, rows: &[u8], part: &Part) -> Result<Matrix<'_, 'a>, Fault> {
        let ((stride, columns), pitch) = (self.in_bytes(part), self.pitch(part.columns.len()));
        let buffer = self.send(rows.len() / stride, pitch, &|first, bytes| {
            for (to, from) in bytes.chunks_exact_mut(pitch).zip(rows[first * stride..].chunks_exact(stride)) {
                to[..columns.len()].copy_from_slice(&from[columns.clone()]);
            }
        })?;
        Ok(self.with_rows(buffer, part.columns.len()))
    }

    /// Writes the first rows of a matrix from [`Self::matrix`] or [`Self::upload`] to a part of the host's rows.
    pub(crate) fn download(&self, matrix: &Matrix, rows: &mut [u8], part: &Part) -> Result<(), Fault> {
        self.download_marking(matrix, &mut vec![false; rows.len() / (part.stride * self.word)], rows, part)
    }

    /// [`Self::download`], which marks each row that it has written. It leaves all others as they were, even if it fails.
    pub(super) fn download_marking(
        &self,
        matrix: &Matrix,
        marks: &mut [bool],
        rows: &mut [u8],
        part: &Part,
    ) -> Result<(), Fault> {
        let ((stride, columns), base, pitch) = (self.in_bytes(part), matrix.view.base, matrix.view.rows.step as usize);
        let (portion, bytes) = (self.portion(pitch)?, marks.len() * pitch);
        let portions = rows.chunks_mut(portion * stride).zip(marks.chunks_mut(portion)).enumerate();
        self.transfer(portions, bytes, |queue, (k, (rows, marks))| {
            let bytes = queue.read(base + (k * portion * pitch) as u64, marks.len() * pitch)?;
            for (to, from) in rows.chunks_exact_mut(stride).zip(bytes.chunks_exact(pitch)) {
                to[columns.clone()].copy_from_slice(&from[..columns.len()]);
            }
            marks.fill(true);
            Ok(())
        })
    }

    pub(super) fn fetch(&self, buffer: &Buffer) -> Result<Vec<u8>, Fault> {
        let (mut bytes, portion, address) = (vec![0; buffer.bytes], self.portion(1)?, buffer.address);
        self.transfer(bytes.chunks_mut(portion).enumerate(), buffer.bytes, |queue, (k, bytes)| {
            bytes.copy_from_slice(queue.read(address + (k * portion) as u64, bytes.len())?);
            Ok(())
        })?;
        Ok(bytes)
    }
}
