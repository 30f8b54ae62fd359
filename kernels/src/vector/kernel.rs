//! The choice of an instruction set at run time.

use std::sync::OnceLock;

#[cfg(all(target_arch = "aarch64", target_feature = "neon", target_endian = "little"))]
use super::neon;
#[cfg(target_arch = "x86_64")]
use super::x86;
use super::{Job, portable};

/// An instruction set that this processor has.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Kernel(Instructions);

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Instructions {
    Portable,
    /// The portable code at the width of AVX-512.
    #[cfg(test)]
    Portable512,
    #[cfg(target_arch = "x86_64")]
    Avx2,
    #[cfg(target_arch = "x86_64")]
    Avx512,
    #[cfg(all(target_arch = "aarch64", target_feature = "neon", target_endian = "little"))]
    Neon,
}

impl Kernel {
    pub(crate) const PORTABLE: Self = Self(Instructions::Portable);

    /// The kernels that can run here, slowest first.
    pub(crate) fn available() -> Vec<Self> {
        [
            Some(Instructions::Portable),
            #[cfg(test)]
            Some(Instructions::Portable512),
            #[cfg(target_arch = "x86_64")]
            is_x86_feature_detected!("avx2").then_some(Instructions::Avx2),
            #[cfg(target_arch = "x86_64")]
            x86::has_sound_avx512().then_some(Instructions::Avx512),
            #[cfg(all(target_arch = "aarch64", target_feature = "neon", target_endian = "little"))]
            Some(Instructions::Neon),
        ]
        .into_iter()
        .flatten()
        .map(Self)
        .collect()
    }

    /// The kernel that `WTATE_KERNEL` names if it can run here, and otherwise the fastest.
    pub(crate) fn selected() -> Self {
        static SELECTED: OnceLock<Kernel> = OnceLock::new();
        *SELECTED.get_or_init(|| {
            let (wanted, available) = (std::env::var("WTATE_KERNEL").unwrap_or_default(), Self::available());
            let named = available.iter().find(|kernel| kernel.name().eq_ignore_ascii_case(wanted.trim()));
            *named.or(available.last()).unwrap_or(&Self::PORTABLE)
        })
    }

    fn name(self) -> &'static str {
        self.description().0
    }

    /// The size of a vector.
    pub(crate) fn bytes(self) -> usize {
        self.description().1
    }

    /// Whether a large dense product with so many terms to a step is known to be faster here than in double precision.
    ///
    /// With one term, a step is two instructions for a fused one in floating point. It still measures faster on AVX2,
    /// where it needs no conversions. NEON has not been measured.
    pub(crate) fn beats_doubles(self, terms: usize) -> bool {
        matches!((self.name(), terms), ("avx2", _) | ("avx512" | "portable512", 2))
    }

    fn description(self) -> (&'static str, usize) {
        match self.0 {
            Instructions::Portable => ("portable", 32),
            #[cfg(test)]
            Instructions::Portable512 => ("portable512", 64),
            #[cfg(target_arch = "x86_64")]
            Instructions::Avx2 => ("avx2", 32),
            #[cfg(target_arch = "x86_64")]
            Instructions::Avx512 => ("avx512", 64),
            #[cfg(all(target_arch = "aarch64", target_feature = "neon", target_endian = "little"))]
            Instructions::Neon => ("neon", 32),
        }
    }

    pub(crate) fn run<J: Job>(self, job: J) {
        match self.0 {
            Instructions::Portable => portable::run::<8>(job),
            #[cfg(test)]
            Instructions::Portable512 => portable::run::<16>(job),
            // SAFETY: only `available` makes this value, after it has detected the instructions.
            #[cfg(target_arch = "x86_64")]
            Instructions::Avx2 => unsafe { x86::run_avx2(job) },
            // SAFETY: as above, and the guard detects the rest.
            #[cfg(target_arch = "x86_64")]
            Instructions::Avx512 if const { J::SUMS_DOTS } && is_x86_feature_detected!("avx512vnni") => unsafe {
                x86::run_vnni(job)
            },
            // SAFETY: as above.
            #[cfg(target_arch = "x86_64")]
            Instructions::Avx512 => unsafe { x86::run_avx512(job) },
            #[cfg(all(target_arch = "aarch64", target_feature = "neon", target_endian = "little"))]
            Instructions::Neon => neon::run(job),
        }
    }
}

/// The name of the vector kernel in use: `portable`, `avx2`, `avx512` or `neon`.
///
/// It is the fastest that the processor has, unless the environment variable `WTATE_KERNEL` names another
/// that the processor has. Results do not depend on it.
pub fn vector_kernel() -> &'static str {
    Kernel::selected().name()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::vector::check::SelfCheck;

    #[test]
    fn every_operation_agrees_with_its_portable_twin() {
        for kernel in Kernel::available() {
            let mut agrees = false;
            kernel.run(SelfCheck(&mut agrees));
            assert!(agrees, "{kernel:?}");
        }
    }

    #[test]
    #[cfg(target_arch = "aarch64")]
    fn neon_is_the_default_on_arm() {
        assert_eq!(Kernel::available().last().unwrap().name(), "neon");
    }

    #[test]
    #[cfg(target_arch = "x86_64")]
    fn avx512_passes_its_self_check_where_the_processor_has_it() {
        assert_eq!(x86::has_sound_avx512(), x86::has_avx512());
    }
}
