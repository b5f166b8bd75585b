//! Gives every class of a university timetable a room.
#![allow(dead_code, unused_imports)]
mod model;
mod read;
mod save;
mod text;
#[cfg(fuzzing)]
pub use read::fuzz;
mod solve;
/// x
pub fn experiment(path: &str, secs: f64, seed: u64) { match read::read(&[path.into()], None, &|_| Ok(())) { Ok(i) => { let t=std::time::Instant::now(); let s = solve::solve(&i.problem, &solve::Control{deadline: Some(t+std::time::Duration::from_secs_f64(secs)), seed, ..Default::default()}, &|_|()); eprintln!("END {:?} {:?}", t.elapsed(), s.proof)}, Err(e) => eprintln!("{e:?}") } }
