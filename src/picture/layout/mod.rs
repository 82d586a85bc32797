//! Where topics stand. A request's topics are about `UNIT` apart.

mod arrange;
mod barnes_hut;
mod distances;
mod force;
mod scale;
mod stress;
mod tidy;

use self::scale::{ASPECT, MOST_FOR_PAIRS};
pub(crate) use self::{
    arrange::{Arrangement, arrange, free_spot},
    force::{force, spiral},
    scale::UNIT,
};
