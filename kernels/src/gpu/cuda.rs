//! NVIDIA's cards, through their driver, which is loaded when the first is opened.

#![allow(unsafe_code)]

use std::ffi::{CString, c_void};
use std::ptr::from_mut;

use cudarc::driver::result::{self as driver, DriverError};
use cudarc::driver::sys::{self, CUdevice_attribute as Attribute, CUresult};

use super::device::{Address, Call, Device, Fault, PACKED_LINES, PACKED_TERMS, Queue};
use crate::tuning::{KEPT_SHARE_OF_CARD, TRANSFER_BYTES};

const PTX: &str = concat!(include_str!("kernels.ptx"), "\0");
const PROGRAMS: [&str; 6] = ["copy", "mark", "pack", "product", "enter", "sweep"];
/// CUDA 12.0, and the first cards whose tensor cores and copies to shared memory the programs use.
const OLDEST_DRIVER: i32 = 12_000;
const LEAST_CAPABILITY: i32 = 8;
const THREADS_OF_A_BLOCK: u32 = 256;

impl From<DriverError> for Fault {
    fn from(error: DriverError) -> Self {
        match error.0 {
            CUresult::CUDA_ERROR_OUT_OF_MEMORY => Self::Full,
            code => Self::Broken(format!("{code:?}")),
        }
    }
}

/// Handles that are never released, and so stay valid until the process ends.
#[derive(Clone, Copy)]
struct Handles {
    process: u32,
    context: sys::CUcontext,
    /// Each program, for words of 2 and of 4 bytes.
    programs: [[sys::CUfunction; 2]; PROGRAMS.len()],
}

// SAFETY: the driver lets any thread use any handle, once that thread has made the context its current one.
unsafe impl Send for Handles {}
// SAFETY: as above.
unsafe impl Sync for Handles {}

impl Handles {
    fn enter(&self) -> Result<(), Fault> {
        if self.process != std::process::id() {
            return Err(Fault::Broken("it was started before this process was forked".into()));
        }
        // SAFETY: the context is valid.
        Ok(unsafe { driver::ctx::set_current(self.context) }?)
    }
}

struct Cuda {
    handles: Handles,
    name: String,
    memory: usize,
}

/// The first card that `CUDA_VISIBLE_DEVICES` leaves visible.
pub(super) fn open() -> Result<Box<dyn Device>, Fault> {
    // SAFETY: this loads NVIDIA's library. cudarc panics if that or one of its functions is missing, hence these two checks.
    unsafe {
        if !sys::is_culib_present() {
            return Err(Fault::Broken("NVIDIA's driver is not installed".into()));
        }
        let mut version = 0;
        sys::cuDriverGetVersion(&raw mut version).result()?;
        if version < OLDEST_DRIVER {
            return Err(Fault::Broken("NVIDIA's driver is older than CUDA 12".into()));
        }
    }
    driver::init()?;
    let device = driver::device::get(0)?;
    let name = driver::device::get_name(device)?;
    // SAFETY: each handle comes from the driver, the PTX ends with a zero byte, and the threshold is a `u64` as it must be.
    unsafe {
        if driver::device::get_attribute(device, Attribute::CU_DEVICE_ATTRIBUTE_COMPUTE_CAPABILITY_MAJOR)?
            < LEAST_CAPABILITY
        {
            return Err(Fault::Broken(format!("the {name} has a compute capability below {LEAST_CAPABILITY}")));
        }
        let context = driver::primary_ctx::retain(device)?;
        driver::ctx::set_current(context)?;
        let module = driver::module::load_data(PTX.as_ptr().cast())?;
        let mut programs = [[std::ptr::null_mut(); 2]; PROGRAMS.len()];
        for (pair, name) in programs.iter_mut().zip(PROGRAMS) {
            for (program, word) in pair.iter_mut().zip([2, 4]) {
                *program =
                    driver::module::get_function(module, CString::new(format!("{name}{word}")).unwrap_or_default())?;
            }
        }
        let memory = driver::mem_get_info()?.0;
        let mut kept = (memory as f64 * KEPT_SHARE_OF_CARD) as u64;
        driver::mem_pool::set_attribute(
            driver::device::get_default_mem_pool(device)?,
            sys::CUmemPool_attribute::CU_MEMPOOL_ATTR_RELEASE_THRESHOLD,
            from_mut(&mut kept).cast(),
        )?;
        Ok(Box::new(Cuda { handles: Handles { process: std::process::id(), context, programs }, name, memory }))
    }
}

impl Device for Cuda {
    fn name(&self) -> &str {
        &self.name
    }

    fn memory(&self) -> usize {
        self.memory
    }

    fn portion(&self) -> usize {
        TRANSFER_BYTES
    }

    fn queue(&self) -> Result<Box<dyn Queue>, Fault> {
        self.handles.enter()?;
        let stream = driver::stream::create(driver::stream::StreamKind::NonBlocking)?;
        // SAFETY: the block has this size, is initialised here, and is never freed.
        let staging = unsafe {
            let block = driver::malloc_host(TRANSFER_BYTES, 0)?.cast::<u8>();
            block.write_bytes(0, TRANSFER_BYTES);
            std::slice::from_raw_parts_mut(block, TRANSFER_BYTES)
        };
        Ok(Box::new(Stream { handles: self.handles, stream, staging }))
    }
}

struct Stream {
    handles: Handles,
    stream: sys::CUstream,
    /// Memory that the card reaches directly. No transfer is under way between two calls.
    staging: &'static mut [u8],
}

// SAFETY: as for `Handles`.
unsafe impl Send for Stream {}

// Addresses belong to the card, where a wrong one is an error of the driver's. Of the host's memory, only `staging` is in its reach.
impl Queue for Stream {
    fn allocate(&mut self, bytes: usize) -> Result<Address, Fault> {
        self.handles.enter()?;
        // SAFETY: the stream is valid.
        Ok(unsafe { driver::malloc_async(self.stream, bytes) }?)
    }

    fn free(&mut self, address: Address) -> Result<(), Fault> {
        self.handles.enter()?;
        // SAFETY: the stream is valid.
        Ok(unsafe { driver::free_async(address, self.stream) }?)
    }

    fn clear(&mut self, address: Address, bytes: usize) -> Result<(), Fault> {
        self.handles.enter()?;
        // SAFETY: the stream is valid.
        Ok(unsafe { driver::memset_d8_async(address, 0, bytes, self.stream) }?)
    }

    fn write(&mut self, address: Address, bytes: usize, fill: &dyn Fn(&mut [u8])) -> Result<(), Fault> {
        self.handles.enter()?;
        fill(&mut self.staging[..bytes]);
        // SAFETY: the bytes are left alone until the transfer has ended.
        unsafe { driver::memcpy_htod_async(address, &self.staging[..bytes], self.stream) }?;
        self.finish()
    }

    fn read(&mut self, address: Address, bytes: usize) -> Result<&[u8], Fault> {
        self.handles.enter()?;
        // SAFETY: the bytes are left alone until the transfer has ended.
        unsafe { driver::memcpy_dtoh_async(&mut self.staging[..bytes], address, self.stream) }?;
        self.finish()?;
        Ok(&self.staging[..bytes])
    }

    fn launch(&mut self, word: usize, mut call: Call) -> Result<(), Fault> {
        let (threads, tile) = (u64::from(THREADS_OF_A_BLOCK), 256 / word as u64);
        let (program, blocks, strips, argument): (_, _, _, *mut c_void) = match &mut call {
            Call::Copying(it) => (0, it.rows.div_ceil(32) * it.columns.div_ceil(32), 1, from_mut(it).cast()),
            Call::Mark(it) => (1, it.columns.div_ceil(threads), 1, from_mut(it).cast()),
            Call::Pack(it) => (
                2,
                it.lines.div_ceil(PACKED_LINES as u64) * it.depth.div_ceil(PACKED_TERMS as u64),
                1,
                from_mut(it).cast(),
            ),
            Call::Product(it) => (3, it.rows.div_ceil(tile) * it.columns.div_ceil(tile), 1, from_mut(it).cast()),
            Call::Entries(it) => (4, it.count.div_ceil(threads), 1, from_mut(it).cast()),
            Call::Sweep(it, strips, lists) => {
                let blocks = if it.count == 1 { (*lists as u64).div_ceil(threads / 32) } else { 1 };
                (5, blocks, *strips as u32, from_mut(it).cast())
            }
        };
        if blocks == 0 {
            return Ok(());
        }
        self.handles.enter()?;
        let (program, grid) =
            (self.handles.programs[program][word / 4], (blocks.try_into().or(Err(Fault::Full))?, strips, 1));
        // SAFETY: each program takes one structure with the layout of its argument, which the driver copies before it returns.
        Ok(unsafe {
            driver::launch_kernel(program, grid, (THREADS_OF_A_BLOCK, 1, 1), 0, self.stream, &mut [argument])
        }?)
    }

    fn finish(&mut self) -> Result<(), Fault> {
        self.handles.enter()?;
        // SAFETY: the stream is valid.
        Ok(unsafe { driver::stream::synchronize(self.stream) }?)
    }
}
