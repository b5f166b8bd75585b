//! {0, ½}-Chvátal-Gomory cuts across rooms, by Gaussian elimination modulo 2, after Koster, Zymolka and Kutschka.
//!
//! Add up some rows whose limits come to an odd number, halve the sum, and round everything down. The cut is broken
//! when the rows' slack, and the values of the columns with an odd sum, come to less than 1.

use itertools::Itertools;

use super::formulation::Row;
use crate::solve::tuning;

const TINY: f64 = 1e-6;

/// A vector modulo 2.
#[derive(Clone)]
struct Bits(Vec<u64>);

/// A sum of rows, modulo 2.
#[derive(Clone)]
struct Sum {
    rows: Bits,
    /// Among the columns that the LP uses.
    odd_columns: Bits,
    has_odd_limit: bool,
    slack: f64,
}

/// The cuts that these values break the most. Every factor and limit must be whole.
pub fn separate(rows: &[&Row], values: &[f64]) -> Vec<Row> {
    let used = (0..values.len()).filter(|&column| values[column] > TINY);
    let used = used.sorted_by(|&a, &b| values[b].total_cmp(&values[a])).collect_vec();
    let rows = rows.iter().copied().filter(|row| row.limit - row.value(values) < 1.0 - TINY).collect_vec();
    let mut sums = each_alone(&rows, &used, values);
    eliminate(&mut sums, used.len());
    let loss = |sum: &Sum| sum.slack + sum.odd_columns.ones().map(|index| values[used[index]]).sum::<f64>();
    let broken = sums.iter().filter(|sum| sum.has_odd_limit && loss(sum) < 1.0 - tuning::LEAST_CUT_DEPTH);
    let shortest = broken.sorted_by_cached_key(|sum| sum.rows.count()).take(tuning::SUMS_TO_HALVE);
    let cuts = shortest.map(|sum| halved(sum.rows.ones().map(|row| rows[row])));
    let ranked = cuts.map(|cut| (depth(&cut, values), cut)).sorted_by(|a, b| b.0.total_cmp(&a.0));
    // Those of equal depth are nearly always the same cut.
    ranked.dedup_by(|a, b| a.0 == b.0).take(tuning::CUTS_ACROSS_ROOMS).map(|(_, cut)| cut).collect()
}

fn each_alone(rows: &[&Row], used: &[usize], values: &[f64]) -> Vec<Sum> {
    let mut position = vec![None; values.len()];
    for (index, &column) in used.iter().enumerate() {
        position[column] = Some(index);
    }
    let alone = |(index, row): (usize, &&Row)| {
        let odd = row.terms.iter().filter(|(_, factor)| is_odd(*factor)).filter_map(|(column, _)| position[*column]);
        Sum {
            rows: Bits::of(rows.len(), [index]),
            odd_columns: Bits::of(used.len(), odd),
            has_odd_limit: is_odd(row.limit),
            slack: row.limit - row.value(values),
        }
    };
    rows.iter().enumerate().map(alone).collect()
}

/// How far the values are on its wrong side.
fn depth(cut: &Row, values: &[f64]) -> f64 {
    (cut.value(values) - cut.limit) / cut.terms.iter().map(|(_, factor)| factor * factor).sum::<f64>().sqrt()
}

/// Clears each column, the fullest first, from all sums but one. Only sums with no slack are added to others.
fn eliminate(sums: &mut [Sum], columns: usize) {
    let mut is_spent = vec![false; sums.len()];
    for column in 0..columns {
        let having = (0..sums.len()).filter(|&index| sums[index].odd_columns.has(column)).collect_vec();
        let free = having.iter().copied().filter(|&index| !is_spent[index] && sums[index].slack < TINY);
        let Some(pivot) = free.min_by_key(|&index| sums[index].rows.count() + sums[index].odd_columns.count()) else {
            continue;
        };
        is_spent[pivot] = true;
        let added = sums[pivot].clone();
        for index in having.into_iter().filter(|&index| index != pivot) {
            sums[index].rows.add(&added.rows);
            sums[index].odd_columns.add(&added.odd_columns);
            sums[index].has_odd_limit ^= added.has_odd_limit;
        }
    }
}

fn halved<'a>(rows: impl Iterator<Item = &'a Row> + Clone) -> Row {
    let sums = rows.clone().flat_map(|row| row.terms.iter().copied()).into_grouping_map().sum();
    let terms = sums.into_iter().map(|(column, sum)| (column, (sum / 2.0).floor())).filter(|term| term.1 != 0.0);
    let limit = (rows.map(|row| row.limit).sum::<f64>() / 2.0).floor();
    Row { terms: terms.sorted_by_key(|term| term.0).collect(), is_equality: false, limit }
}

fn is_odd(number: f64) -> bool {
    number as i64 % 2 != 0
}

impl Bits {
    fn of(len: usize, flipped: impl IntoIterator<Item = usize>) -> Bits {
        let mut words = vec![0; len.div_ceil(64)];
        for bit in flipped {
            words[bit / 64] ^= 1 << (bit % 64);
        }
        Bits(words)
    }

    fn has(&self, bit: usize) -> bool {
        self.0[bit / 64] >> (bit % 64) & 1 == 1
    }

    fn add(&mut self, other: &Bits) {
        self.0.iter_mut().zip(&other.0).for_each(|(word, other)| *word ^= other);
    }

    fn count(&self) -> u32 {
        self.0.iter().map(|word| word.count_ones()).sum()
    }

    fn ones(&self) -> impl Iterator<Item = usize> + Clone {
        (0..64 * self.0.len()).filter(|&bit| self.has(bit))
    }
}
