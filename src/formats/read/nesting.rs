//! The limit on nesting, which keeps a recursive reader within its stack.

use crate::formats::{MOST_DEPTH, ReadError};

pub(super) fn check_depth(depth: usize, line: impl FnOnce() -> usize) -> Result<(), ReadError> {
    if depth > MOST_DEPTH {
        Err(ReadError::at(
            line(),
            format!("the nesting is deeper than {MOST_DEPTH} levels, which is the limit."),
        ))
    } else {
        Ok(())
    }
}
