//! Writes made-up workbooks from a seed. No room, class or teacher in them is real.
//!
//!     cargo run --release --example generate -- institute samples/instituto.xlsx
//!     cargo run --release --example generate -- new-semester page/sample.xlsx

mod institute;
mod nearly_full;
mod tables;
mod timetable;
mod university;

use anyhow::{Result, bail};
use fastrand::Rng;

const USAGE: &str = "usage: generate institute|new-semester|nearly-full|university OUTPUT [SEED]";
const DEFAULT_SEED: u64 = 1;

fn workbook(kind: &str, seed: u64) -> Result<Vec<u8>> {
    let rng = &mut Rng::with_seed(seed);
    tables::workbook(&match kind {
        "institute" => institute::generate(rng),
        "new-semester" => institute::generate(rng).without_rooms_in_force(),
        "nearly-full" => nearly_full::generate(rng),
        "university" => university::generate(rng),
        _ => bail!(USAGE),
    })
}

fn main() -> Result<()> {
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    let [kind, output, rest @ ..] = &arguments[..] else { bail!(USAGE) };
    let seed = rest.first().map_or(Ok(DEFAULT_SEED), |seed| seed.parse())?;
    Ok(std::fs::write(output, workbook(kind, seed)?)?)
}

#[test]
fn the_committed_samples_are_what_this_writes() {
    for (kind, path) in [("institute", "samples/instituto.xlsx"), ("new-semester", "page/sample.xlsx")] {
        let committed = std::fs::read(path).unwrap();
        assert!(committed == workbook(kind, DEFAULT_SEED).unwrap(), "write {path} again, as the top of this file says");
    }
}
