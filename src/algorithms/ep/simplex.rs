//! The linear program that covers every request with fractions of known channels, at the least total load.
//!
//! A dense revised simplex. It is our own because column generation needs the dual values and must go on
//! from the last basis after adding columns, and because 128 rows do not justify a solver's download.
//! No bound relies on its accuracy: its prices are only proposals.

use crate::algorithms::{
    bits::{Bits, members},
    search::BudgetPart,
};

const TOLERANCE: f64 = 1e-7;
const MOST_COLUMNS_PER_ROW: usize = 8;

#[derive(Clone)]
struct Column {
    rows: Vec<u8>,
    /// 1 for a channel, and −1 for the surplus of a request that is covered more than once.
    entry: f64,
    load: f64,
}

impl Column {
    fn channel(requests: Bits, load: usize) -> Self {
        Self { rows: members(requests).map(|row| row as u8).collect(), entry: 1.0, load: load as f64 }
    }

    fn times(&self, values: &[f64]) -> f64 {
        self.entry * self.rows.iter().map(|&row| values[usize::from(row)]).sum::<f64>()
    }

    fn reduced_cost(&self, prices: &[f64]) -> f64 {
        self.load - self.times(prices)
    }
}

pub(super) struct Simplex {
    columns: Vec<Column>,
    basis: Vec<Column>,
    /// Of the basis, by rows.
    inverse: Vec<Vec<f64>>,
    /// How much of each column of the basis is used.
    amounts: Vec<f64>,
    prices: Vec<f64>,
}

impl Simplex {
    /// Starts with each request on a channel of its own, of the given load.
    pub(super) fn new(loads: &[usize]) -> Self {
        let rows = 0..loads.len();
        let basis: Vec<_> = rows.clone().map(|row| Column::channel(1 << row, loads[row])).collect();
        let surpluses = rows.clone().map(|row| Column { rows: vec![row as u8], entry: -1.0, load: 0.0 });
        let unit = |row| rows.clone().map(|column| if row == column { 1.0 } else { 0.0 }).collect();
        Self {
            columns: surpluses.chain(basis.iter().cloned()).collect(),
            prices: basis.iter().map(|column| column.load).collect(),
            basis,
            inverse: rows.clone().map(unit).collect(),
            // Slightly unequal demands break the ties on which the method would stall.
            amounts: rows.map(|row| 1.0 + 1e-5 * libm::sqrt(row as f64 + 2.0)).collect(),
        }
    }

    /// The dual values.
    pub(super) fn prices(&self) -> Vec<f64> {
        self.prices.iter().map(|&price| if price > TOLERANCE { price } else { 0.0 }).collect()
    }

    /// The requests of each column of the basis.
    pub(super) fn basis(&self) -> impl Iterator<Item = Bits> {
        self.basis.iter().map(|column| column.rows.iter().fold(0, |set, &row| set | 1 << row))
    }

    pub(super) fn add(&mut self, requests: Bits, load: usize) {
        self.columns.push(Column::channel(requests, load));
    }

    /// Pivots until no known column helps, or the budget ends.
    pub(super) fn optimise(&mut self, budget_part: &BudgetPart) {
        let rows = self.basis.len();
        while budget_part.used() < 1.0 {
            budget_part.budget.work.spend(rows * rows / 2 + 8 * self.columns.len());
            let costs = self.columns.iter().map(|column| column.reduced_cost(&self.prices));
            let cheapest = costs.enumerate().min_by(|a, b| a.1.total_cmp(&b.1));
            let Some((entering, _)) = cheapest.filter(|&(_, cost)| cost < -TOLERANCE) else { break };
            if !self.pivot(self.columns[entering].clone()) {
                break;
            }
        }
        self.forget_dear_columns();
    }

    /// False if rounding errors leave no column to replace.
    fn pivot(&mut self, entering: Column) -> bool {
        let direction: Vec<f64> = self.inverse.iter().map(|row| entering.times(row)).collect();
        let step_at = |row: usize| self.amounts[row].max(0.0) / direction[row];
        let shrinking = (0..direction.len()).filter(|&row| direction[row] > 1e-6);
        let Some(leaving) = shrinking.min_by(|&a, &b| step_at(a).total_cmp(&step_at(b))) else {
            return false;
        };
        let step = step_at(leaving);
        let pivot_row: Vec<f64> = self.inverse[leaving].iter().map(|x| x / direction[leaving]).collect();
        for (row, &factor) in direction.iter().enumerate().filter(|(_, factor)| factor.abs() > 1e-13) {
            add_multiple(&mut self.inverse[row], -factor, &pivot_row);
            self.amounts[row] -= factor * step;
        }
        let reduced_cost = entering.reduced_cost(&self.prices);
        add_multiple(&mut self.prices, reduced_cost, &pivot_row);
        self.inverse[leaving] = pivot_row;
        self.amounts[leaving] = step;
        self.basis[leaving] = entering;
        true
    }

    /// Every pivot reads every column, and one that is needed again will be found again.
    fn forget_dear_columns(&mut self) {
        let most = MOST_COLUMNS_PER_ROW * self.basis.len();
        if self.columns.len() > 2 * most {
            let mut costs: Vec<f64> =
                self.columns.iter().map(|column| column.reduced_cost(&self.prices)).collect();
            costs.sort_unstable_by(|a, b| b.total_cmp(a));
            let dearest = costs[costs.len() - most].max(TOLERANCE);
            self.columns.retain(|column| column.entry < 0.0 || column.reduced_cost(&self.prices) <= dearest);
        }
    }
}

fn add_multiple(values: &mut [f64], factor: f64, others: &[f64]) {
    values.iter_mut().zip(others).for_each(|(value, other)| *value += factor * other);
}
