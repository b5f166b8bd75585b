//! Odd-cycle ({0, ½}-Chvátal-Gomory) cuts.
//!
//! Three classes that meet Mon/Wed, Wed/Fri and Fri/Mon at one hour need three rooms, but the
//! LP fits them in two by halves. Branching is slow to find that out, and one row says it.
//!
//! Take an odd number of one room's rows. A column that is in `n` of them uses up at least `n / 2` pairs of them,
//! and there are only `rows / 2` pairs, both rounded down.

use std::collections::BTreeMap;

use itertools::Itertools;

use super::formulation::Row;
use crate::solve::tuning;

/// One bit for each row under study.
type RowSet = u64;

/// One room's fullest rows, and the columns that the LP uses in them.
struct Study<'a> {
    rows: Vec<&'a Row>,
    slacks: Vec<f64>,
    columns: Vec<UsedColumn>,
}

struct UsedColumn {
    in_rows: RowSet,
    value: f64,
}

/// The cut of an odd set is broken exactly when its loss is less than the room's copies.
#[derive(Clone, Copy)]
struct Candidate {
    set: RowSet,
    loss: f64,
}

/// The cuts for one room that these values break the most, found by beam search over connected sets of its rows.
pub fn separate(room_rows: &[Row], values: &[f64]) -> Vec<Row> {
    let study = Study::new(room_rows, values);
    let Some(copies) = study.rows.first().map(|row| row.limit) else { return Vec::new() };
    let mut beam = (0..study.rows.len()).map(|bit| Candidate { set: 1 << bit, loss: 0.0 }).collect_vec();
    let mut broken: Vec<Candidate> = Vec::new();
    for size in 2..=tuning::MOST_ROWS_IN_CUT {
        beam = least_losses(study.grow(&beam), tuning::CUT_BEAM);
        if size % 2 == 1 {
            broken.extend(beam.iter().filter(|candidate| candidate.loss < copies - tuning::LEAST_CUT_DEPTH));
        }
    }
    least_losses(broken, tuning::CUTS_FOR_A_ROOM)
        .into_iter()
        .map(|candidate| cut(&bits(candidate.set).map(|bit| study.rows[bit]).collect_vec(), copies))
        .collect()
}

impl<'a> Study<'a> {
    fn new(room_rows: &'a [Row], values: &[f64]) -> Study<'a> {
        let (rows, slacks): (Vec<&Row>, Vec<f64>) = room_rows
            .iter()
            .map(|row| (row, row.limit - row.value(values)))
            .filter(|(row, slack)| *slack < row.limit - tuning::LEAST_CUT_DEPTH)
            .sorted_by(|a, b| a.1.total_cmp(&b.1))
            .take(RowSet::BITS as usize)
            .unzip();
        let mut in_rows: BTreeMap<usize, RowSet> = BTreeMap::new();
        for (bit, row) in rows.iter().enumerate() {
            for &(column, _) in row.terms.iter().filter(|(column, _)| values[*column] > 1e-6) {
                *in_rows.entry(column).or_default() |= 1 << bit;
            }
        }
        let columns =
            in_rows.into_iter().map(|(column, in_rows)| UsedColumn { in_rows, value: values[column] }).collect();
        Study { rows, slacks, columns }
    }

    /// Every set with one more row, which shares a column with it.
    fn grow(&self, beam: &[Candidate]) -> Vec<Candidate> {
        beam.iter()
            .flat_map(|&Candidate { set, .. }| bits(self.neighbours(set)).map(move |bit| set | 1 << bit))
            .sorted_unstable()
            .dedup()
            .map(|set| Candidate { set, loss: self.loss(set) })
            .collect()
    }

    fn neighbours(&self, set: RowSet) -> RowSet {
        let touching = self.columns.iter().filter(|column| column.in_rows & set != 0);
        touching.fold(0, |all, column| all | column.in_rows) & !set
    }

    /// The rows' slack, and the columns that rounding down leaves out.
    fn loss(&self, set: RowSet) -> f64 {
        let left_over = self.columns.iter().filter(|column| (column.in_rows & set).count_ones() % 2 == 1);
        bits(set).map(|bit| self.slacks[bit]).sum::<f64>() + left_over.map(|column| column.value).sum::<f64>()
    }
}

fn least_losses(mut candidates: Vec<Candidate>, count: usize) -> Vec<Candidate> {
    candidates.sort_by(|a, b| a.loss.total_cmp(&b.loss));
    candidates.truncate(count);
    candidates
}

/// It holds in each copy of a merged room, so it holds for their sum.
fn cut(rows: &[&Row], copies: f64) -> Row {
    let counts = rows.iter().flat_map(|row| &row.terms).map(|(column, _)| *column).sorted_unstable().dedup_with_count();
    let terms = counts.filter(|(count, _)| *count > 1).map(|(count, column)| (column, (count / 2) as f64)).collect();
    Row { terms, is_equality: false, limit: copies * (rows.len() / 2) as f64 }
}

fn bits(set: RowSet) -> impl Iterator<Item = usize> {
    let without_lowest = |set: &RowSet| Some(set & set.wrapping_sub(1));
    std::iter::successors(Some(set), without_lowest)
        .take_while(|&set| set != 0)
        .map(|set| set.trailing_zeros() as usize)
}
