//! Wedelin's "in the middle" heuristic for set packing: it rounds an LP by slowly exaggerating its preferences.
//!
//! Each row in turn sets its multiplier midway between its best column and its second best, so that only the best has
//! a negative reduced cost. That alone is coordinate ascent, and ends in ties. So the row also pushes the two apart,
//! by a share of their difference that grows with every sweep, until all rows agree on the same columns.

use std::ops::Range;

use fastrand::Rng;

use crate::solve::control::Control;
use crate::solve::tuning;

/// Costs are in grains.
#[derive(Default)]
pub struct Packing {
    reduced_costs: Vec<f32>,
    rows: Vec<Row>,
    entries: Vec<Entry>,
}

struct Row {
    entries: Range<usize>,
    /// A row that needs no column has a slack, whose reduced cost is the row's multiplier.
    slack: Option<f32>,
}

struct Entry {
    column: u32,
    /// What the row has added to the column's cost, to push it away from a tie.
    push: f32,
}

impl Packing {
    pub fn add_column(&mut self, cost: f64) -> usize {
        self.reduced_costs.push(cost as f32);
        self.reduced_costs.len() - 1
    }

    pub fn exactly_one(&mut self, columns: Range<usize>) {
        self.add_row(columns, None);
    }

    pub fn at_most_one(&mut self, columns: impl Iterator<Item = usize> + Clone, multiplier: f64) {
        for column in columns.clone() {
            self.reduced_costs[column] += multiplier as f32;
        }
        self.add_row(columns, Some(multiplier as f32));
    }

    fn add_row(&mut self, columns: impl Iterator<Item = usize>, slack: Option<f32>) {
        let first = self.entries.len();
        self.entries.extend(columns.map(|column| Entry { column: column as u32, push: 0.0 }));
        self.rows.push(Row { entries: first..self.entries.len(), slack });
    }

    /// The reduced costs in the end. If the rows came to agree, the negative ones are a solution.
    pub fn solve(mut self, rng: &mut Rng, control: &Control) -> Vec<f32> {
        let mut order: Vec<usize> = (0..self.rows.len()).collect();
        for sweep in (0..tuning::MOST_SWEEPS).take_while(|_| !control.should_stop()) {
            if sweep % 8 == 0 {
                rng.shuffle(&mut order);
            }
            let exaggeration = tuning::exaggeration(sweep);
            let mut broken = 0;
            for &row in &order {
                broken += usize::from(!self.update(row, exaggeration));
            }
            if broken == 0 {
                break;
            }
        }
        self.reduced_costs
    }

    /// Returns whether the row held before it was updated.
    fn update(&mut self, row: usize, exaggeration: f32) -> bool {
        let row = &mut self.rows[row];
        let entries = &mut self.entries[row.entries.clone()];
        let mut chosen = 0;
        let mut best = row.slack.unwrap_or(f32::MAX);
        let mut second = f32::MAX;
        let mut winner = usize::MAX;
        for (position, entry) in entries.iter().enumerate() {
            let cost = self.reduced_costs[entry.column as usize];
            chosen += usize::from(cost < 0.0);
            let cost = cost - tuning::PUSH_FORGOTTEN * entry.push;
            let loser = if cost < best { best } else { cost };
            second = if loser < second { loser } else { second };
            winner = if cost < best { position } else { winner };
            best = if cost < best { cost } else { best };
        }
        let mut shift = -(best + second) / 2.0;
        if let Some(multiplier) = &mut row.slack {
            shift = shift.max(-*multiplier);
            *multiplier += shift;
        }
        let push = exaggeration * (second - best) + tuning::LEAST_PUSH;
        for (position, entry) in entries.iter_mut().enumerate() {
            let change = if position == winner { -push } else { push } - tuning::PUSH_FORGOTTEN * entry.push;
            entry.push += change;
            self.reduced_costs[entry.column as usize] += shift + change;
        }
        chosen == 1 || (chosen == 0 && row.slack.is_some())
    }
}
