//! Which case of Theorem 2.4 an input falls in.

use libm::{log, pow};

use crate::{algorithms::Input, model::words::real};

/// 2 ln m and (n/ln n)ʷ, between which the main analysis applies.
fn range_of_k(input: &Input) -> (f64, f64) {
    let (n, m, w) = input.distinct_sizes();
    (2.0 * log(m as f64), pow(n as f64 / log(n as f64), w as f64))
}

pub(super) fn special_case(input: &Input) -> Option<String> {
    let ((least, most), k) = (range_of_k(input), input.k);
    match k as f64 {
        _ if input.instance.width() == 1 => Some("w = 1, so equal groups are optimal".into()),
        low if low < least => {
            Some(format!("k = {k} is below 2 ln m = {}, so one channel is within that factor", real(least)))
        }
        high if high > most => {
            Some(format!("k = {k} is above (n/ln n)ʷ = {}, so equal groups are small", real(most)))
        }
        _ => None,
    }
}

pub(super) fn main_case(input: &Input) -> String {
    let (least, most) = range_of_k(input);
    format!(
        "This is the main case: k = {} lies between 2 ln m = {} and (n/ln n)ʷ = {}.",
        input.k,
        real(least),
        real(most)
    )
}
