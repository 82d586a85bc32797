//! Seeded random choices that come out the same on every platform.

use rand::{Rng, SeedableRng, rngs::Xoshiro256PlusPlus};

/// Draws come straight from the generator's bits: `rand`'s own distributions may change between
/// its versions, and a saved seed has to keep giving the same run.
#[derive(Clone)]
pub(crate) struct Random(Xoshiro256PlusPlus);

impl Random {
    pub(crate) fn new(seed: u64) -> Self {
        Self(Xoshiro256PlusPlus::seed_from_u64(seed))
    }

    /// One of many independent streams from one seed.
    pub(crate) fn stream(seed: u64, index: usize) -> Self {
        Self::new(Self::new(seed).0.next_u64() ^ Self::new(!(index as u64)).0.next_u64())
    }

    #[inline]
    pub(crate) fn bits(&mut self) -> u64 {
        self.0.next_u64()
    }

    /// Uniform in [0, 1).
    #[inline]
    pub(crate) fn fraction(&mut self) -> f64 {
        (self.0.next_u64() >> 11) as f64 / (1u64 << 53) as f64
    }

    #[inline]
    pub(crate) fn chance(&mut self, probability: f64) -> bool {
        self.fraction() < probability
    }

    /// Uniform in `0..limit`, for a limit below 2³².
    #[inline]
    pub(crate) fn below(&mut self, limit: usize) -> usize {
        (((self.0.next_u64() >> 32) * limit as u64) >> 32) as usize
    }

    /// A geometric variable. It is a float since a tiny chance makes it pass 2⁶⁴.
    pub(crate) fn failures_before_success(&mut self, chance: f64) -> f64 {
        (libm::log1p(-self.fraction()) / libm::log1p(-chance)).floor()
    }

    /// Which of so many independent trials succeed, in time proportional to the successes.
    pub(crate) fn successes(&mut self, trials: usize, chance: f64) -> impl Iterator<Item = usize> {
        let mut next = 0.0;
        std::iter::from_fn(move || {
            next += self.failures_before_success(chance) + 1.0;
            (next <= trials as f64).then(|| next as usize - 1)
        })
    }

    pub(crate) fn shuffle<T>(&mut self, items: &mut [T]) {
        for last in (1..items.len()).rev() {
            items.swap(last, self.below(last + 1));
        }
    }
}
