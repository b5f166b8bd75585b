//! Loops over rows of numbers, written in lanes so that the compiler uses vector instructions.
//!
//! It may not reorder a plain sum or minimum of floats. The lanes are fixed, so every processor gets the same result.

const LANES: usize = 8;

pub fn dot(a: &[f64], b: &[f64]) -> f64 {
    let ((a, a_rest), (b, b_rest)) = (a.as_chunks::<LANES>(), b.as_chunks::<LANES>());
    let mut sums = [0.0; LANES];
    for (a, b) in a.iter().zip(b) {
        for lane in 0..LANES {
            sums[lane] += a[lane] * b[lane];
        }
    }
    sums.iter().sum::<f64>() + a_rest.iter().zip(b_rest).map(|(a, b)| a * b).sum::<f64>()
}

/// Unlike `f64::min`, this is one instruction.
#[inline]
pub fn lesser(a: f64, b: f64) -> f64 {
    if a < b { a } else { b }
}

/// The least value under `most`, with its first position.
#[inline]
pub fn least(values: &[f64], most: f64) -> (f64, Option<usize>) {
    let (chunks, rest) = values.as_chunks::<LANES>();
    let mut lanes = [most; LANES];
    for chunk in chunks {
        for lane in 0..LANES {
            lanes[lane] = lesser(chunk[lane], lanes[lane]);
        }
    }
    let least = rest.iter().chain(&lanes).copied().fold(most, lesser);
    (least, if least < most { values.iter().position(|&value| value == least) } else { None })
}

#[inline]
pub fn add(sums: &mut [f64], values: &[f64]) {
    for (sum, value) in sums.iter_mut().zip(values) {
        *sum += value;
    }
}

/// Adds up some rows of a table that is as wide as `sums`. Each stretch stays in registers until it is complete.
pub fn add_up_rows(sums: &mut [f64], table: &[f64], rows: &[usize]) {
    let width = sums.len();
    let (stretches, rest) = sums.as_chunks_mut::<LANES>();
    for (index, stretch) in stretches.iter_mut().enumerate() {
        let mut lanes = [0.0; LANES];
        for row in rows {
            add(&mut lanes, &table[row * width + index * LANES..][..LANES]);
        }
        *stretch = lanes;
    }
    let first = width - rest.len();
    for (offset, sum) in rest.iter_mut().enumerate() {
        *sum = rows.iter().map(|row| table[row * width + first + offset]).sum();
    }
}
