//! Exact modular arithmetic in `f64` lanes, compiled once for each instruction set.
//!
//! A residue is an integer held in an `f64`. With p < 2^48, a product of residues of sizes up to 4p
//! and p comes out below p in size, and up to 32 such results can be added exactly. Nothing is
//! rounded but the quotient, and any nearby quotient gives a correct residue.

use super::prime::Prime;

pub const LANES: usize = 16;
pub type Vector = [f64; LANES];

/// Adding and subtracting this rounds a number below 2^51 to an integer.
const ROUND: f64 = (3u64 << 51) as f64;

/// Every method is inlined, so that it takes on the instruction set of its kernel.
pub trait Field: Copy {
    fn prime(&self) -> &Prime;

    fn mul(self, a: f64, b: f64) -> f64;

    /// About p/2 in size at most, so that a multiple of p becomes exactly 0.
    #[inline(always)]
    fn reduce(self, a: f64) -> f64 {
        let prime = self.prime();
        a - ((a * prime.reciprocal + ROUND) - ROUND) * prime.float
    }

    #[inline(always)]
    fn times(self, a: &Vector, b: &Vector) -> Vector {
        let mut product = [0.0; LANES];
        for lane in 0..LANES {
            product[lane] = self.mul(a[lane], b[lane]);
        }
        product
    }

    #[inline(always)]
    fn add_product(self, sum: &mut Vector, a: &Vector, b: &Vector) {
        for lane in 0..LANES {
            sum[lane] += self.mul(a[lane], b[lane]);
        }
    }

    #[inline(always)]
    fn reduced(self, a: &Vector) -> Vector {
        let mut reduced = [0.0; LANES];
        for lane in 0..LANES {
            reduced[lane] = self.reduce(a[lane]);
        }
        reduced
    }

    #[inline(always)]
    fn power(self, a: &Vector, exponent: u64) -> Vector {
        let Some(top) = exponent.checked_ilog2() else { return [1.0; LANES] };
        let mut power = *a;
        for bit in (0..top).rev() {
            power = self.times(&power, &power);
            if exponent >> bit & 1 == 1 {
                power = self.times(&power, a);
            }
        }
        power
    }
}

/// For processors with a fused multiply-add, which recovers the low half of a product.
#[derive(Clone, Copy)]
struct Fused(Prime);

impl Field for Fused {
    #[inline(always)]
    fn prime(&self) -> &Prime {
        &self.0
    }

    #[inline(always)]
    fn mul(self, a: f64, b: f64) -> f64 {
        let high = a * b;
        let quotient = high.mul_add(self.0.reciprocal, ROUND) - ROUND;
        (-quotient).mul_add(self.0.float, high) + a.mul_add(b, -high)
    }
}

/// For any processor: the low half comes from wrapping integer products.
#[derive(Clone, Copy)]
struct Portable(Prime);

impl Field for Portable {
    #[inline(always)]
    fn prime(&self) -> &Prime {
        &self.0
    }

    #[inline(always)]
    fn mul(self, a: f64, b: f64) -> f64 {
        let quotient = ((a * b * self.0.reciprocal + ROUND) - ROUND) as i64;
        let multiple = quotient.wrapping_mul(self.0.p as i64);
        (a as i64).wrapping_mul(b as i64).wrapping_sub(multiple) as f64
    }
}

/// A computation modulo a prime. `run` and all that it calls must be `#[inline(always)]`.
pub trait Kernel {
    type Output;

    fn run(self, field: impl Field) -> Self::Output;
}

/// An instruction set that this processor has.
#[derive(Clone, Copy, Debug)]
pub enum Path {
    #[cfg(target_arch = "x86_64")]
    Avx512(pulp::x86::V4),
    #[cfg(target_arch = "x86_64")]
    Avx2(pulp::x86::V3),
    /// The baseline of the target has a fused multiply-add.
    Native,
    Portable,
}

impl Path {
    /// The fastest first.
    pub fn available() -> impl Iterator<Item = Self> {
        #[cfg(target_arch = "x86_64")]
        let wide =
            [pulp::x86::V4::try_new().map(Self::Avx512), pulp::x86::V3::try_new().map(Self::Avx2)];
        #[cfg(not(target_arch = "x86_64"))]
        let wide: [Option<Self>; 0] = [];
        let native = cfg!(any(target_arch = "aarch64", target_feature = "fma"));
        wide.into_iter().chain([native.then_some(Self::Native), Some(Self::Portable)]).flatten()
    }

    /// The fastest path, or the one that `HARNACK_SIMD` names if the processor has it.
    pub fn chosen() -> Self {
        // One for each thread, since a fork could leave a shared cell half set.
        thread_local! {
            static CHOSEN: Path = {
                let wanted = std::env::var("HARNACK_SIMD").unwrap_or_default();
                let named = Path::available().find(|path| path.name() == wanted);
                named.or(Path::available().next()).unwrap_or(Path::Portable)
            };
        }
        CHOSEN.with(|path| *path)
    }

    fn name(self) -> &'static str {
        match self {
            #[cfg(target_arch = "x86_64")]
            Self::Avx512(_) => "avx512",
            #[cfg(target_arch = "x86_64")]
            Self::Avx2(_) => "avx2",
            Self::Native => "native",
            Self::Portable => "portable",
        }
    }

    /// Runs an `#[inline(always)]` closure with the instructions of this path.
    #[inline(always)]
    pub fn vectorize<T>(self, work: impl FnOnce() -> T) -> T {
        match self {
            #[cfg(target_arch = "x86_64")]
            Self::Avx512(simd) => simd.vectorize(work),
            #[cfg(target_arch = "x86_64")]
            Self::Avx2(simd) => simd.vectorize(work),
            Self::Native | Self::Portable => work(),
        }
    }

    pub fn run<K: Kernel>(self, prime: Prime, kernel: K) -> K::Output {
        match self {
            Self::Portable => kernel.run(Portable(prime)),
            _ => self.vectorize(
                #[inline(always)]
                || kernel.run(Fused(prime)),
            ),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::algebra::testing::Random;

    struct Product(Vector, Vector);

    impl Kernel for Product {
        type Output = Vector;

        #[inline(always)]
        fn run(self, field: impl Field) -> Vector {
            field.times(&self.0, &self.1)
        }
    }

    #[test]
    fn every_path_multiplies_like_integers_up_to_the_stated_sizes() {
        let mut random = Random::new(3);
        for prime in Prime::range(0, 200) {
            let p = prime.p as i64;
            let mut a = [(); LANES].map(|()| random.between(-4 * p, 4 * p) as f64);
            let mut b = [(); LANES].map(|()| random.between(-p, p) as f64);
            (a[0], b[0]) = ((4 * p - 1) as f64, (1 - p) as f64);
            for path in Path::available() {
                for (lane, product) in path.run(prime, Product(a, b)).into_iter().enumerate() {
                    let exact = (a[lane] as i128 * b[lane] as i128).rem_euclid(p.into());
                    assert_eq!(i128::from(prime.canonical(product)), exact, "{path:?}");
                    assert!(product.abs() <= prime.float, "{path:?}");
                }
            }
        }
    }
}
