//! A budget counted in elementary operations, so that running out is the same on every machine.

use std::cell::Cell;

pub(super) struct Work {
    spent: Cell<u64>,
    budget: u64,
}

impl Work {
    pub(super) fn new(budget: u64) -> Self {
        Self { spent: Cell::new(0), budget }
    }

    #[inline]
    pub(super) fn spend(&self, operations: usize) {
        self.spent.set(self.spent.get() + operations as u64);
    }

    pub(super) fn spent(&self) -> u64 {
        self.spent.get()
    }

    #[inline]
    pub(super) fn is_used_up(&self) -> bool {
        self.spent.get() >= self.budget
    }
}
