//! x
fn main(){ let a:Vec<String>=std::env::args().collect(); ensala::experiment(&a[1], a[2].parse().unwrap(), a[3].parse().unwrap()) }
