//! Odd-cycle cuts. Three classes that meet Mon/Wed, Wed/Fri and Fri/Mon at one hour need three rooms, but the
//! LP fits them in two by halves. Branching is slow to find that out, and one row says it.
//!
//! Take an odd number of one room's rows. A column that is in `n` of them uses up at least `n / 2` pairs of them,
//! and there are only `rows / 2` pairs, both rounded down.

use itertools::Itertools;

use super::formulation::Row;
use crate::solve::tuning;

/// One bit for each row under study.
type RowSet = u64;

/// The cuts for one room that these values break the most.
pub fn separate(rows: &[Row], values: &[f64]) -> Vec<Row> {
    let is_used = |column: &usize| values[*column] > 1e-6;
    let slack = |row: &Row| row.limit - row.terms.iter().map(|(column, _)| values[*column]).sum::<f64>();
    let nearly_full =
        rows.iter().map(|row| (row, slack(row))).filter(|(row, slack)| *slack < row.limit - tuning::LEAST_CUT_DEPTH);
    let (rows, slacks): (Vec<&Row>, Vec<f64>) =
        nearly_full.sorted_by(|a, b| a.1.total_cmp(&b.1)).take(RowSet::BITS as usize).unzip();
    let Some(copies) = rows.first().map(|row| row.limit) else { return Vec::new() };
    let memberships =
        rows.iter().enumerate().flat_map(|(bit, row)| row.terms.iter().map(move |(column, _)| (*column, 1 << bit)));
    let by_column = memberships.filter(|(column, _)| is_used(column)).into_grouping_map().sum();
    let used: Vec<(RowSet, f64)> = by_column.into_iter().sorted().map(|(column, set)| (set, values[column])).collect();

    // The cut of an odd set is broken exactly when this is less than the room's copies.
    let loss = |set: RowSet| {
        let left_over = used.iter().filter(|(rows, _)| (rows & set).count_ones() % 2 == 1).map(|(_, value)| value);
        bits(set).map(|bit| slacks[bit]).sum::<f64>() + left_over.sum::<f64>()
    };
    let neighbours =
        |set: RowSet| used.iter().filter(|(rows, _)| rows & set != 0).fold(0, |all, (rows, _)| all | rows) & !set;
    let mut beam: Vec<(f64, RowSet)> = (0..rows.len()).map(|bit| (0.0, 1 << bit)).collect();
    let mut broken: Vec<(f64, RowSet)> = Vec::new();
    for size in 2..=tuning::MOST_ROWS_IN_CUT {
        let grown = beam
            .iter()
            .flat_map(|&(_, set)| bits(neighbours(set)).map(move |bit| set | 1 << bit))
            .sorted_unstable()
            .dedup();
        beam = grown.map(|set| (loss(set), set)).sorted_by(|a, b| a.0.total_cmp(&b.0)).take(tuning::CUT_BEAM).collect();
        broken.extend(beam.iter().filter(|(loss, _)| size % 2 == 1 && *loss < copies - tuning::LEAST_CUT_DEPTH));
    }
    let deepest = broken.into_iter().sorted_by(|a, b| a.0.total_cmp(&b.0)).take(tuning::CUTS_FOR_A_ROOM);
    deepest.map(|(_, set)| cut(&bits(set).map(|bit| rows[bit]).collect_vec(), copies)).collect()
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
