//! Writes made-up workbooks from a seed. No room, class or teacher in them is real.
//!
//!     cargo run --release --example generate -- institute samples/instituto.xlsx

mod institute;
mod nearly_full;
mod tables;
mod timetable;
mod university;

use std::path::PathBuf;

use clap::{Parser, ValueEnum};
use fastrand::Rng;

#[derive(Clone, Copy, ValueEnum)]
enum Kind {
    /// 24 rooms and 204 classes: the sample
    Institute,
    /// 7 rooms, most of them identical, and 180 meetings
    NearlyFull,
    /// 1,000 rooms and 20,000 meetings, all of which fit
    University,
}

#[derive(Parser)]
struct Arguments {
    kind: Kind,
    output: PathBuf,
    #[arg(long, default_value_t = DEFAULT_SEED)]
    seed: u64,
}

const DEFAULT_SEED: u64 = 1;

fn workbook(kind: Kind, seed: u64) -> anyhow::Result<Vec<u8>> {
    let rng = &mut Rng::with_seed(seed);
    tables::workbook(&match kind {
        Kind::Institute => institute::generate(rng),
        Kind::NearlyFull => nearly_full::generate(rng),
        Kind::University => university::generate(rng),
    })
}

fn main() -> anyhow::Result<()> {
    let arguments = Arguments::parse();
    Ok(std::fs::write(arguments.output, workbook(arguments.kind, arguments.seed)?)?)
}

#[test]
fn the_committed_sample_is_what_this_writes() {
    let committed = std::fs::read("samples/instituto.xlsx").unwrap();
    assert!(committed == workbook(Kind::Institute, DEFAULT_SEED).unwrap(), "write it again, as the top of this file says");
}
