//! Sizes past which a file is refused. They are far above any university's.

use crate::model::Weights;
use crate::text::{Message, msg};

pub const FILE_MEGABYTES: u64 = 100;
pub const UNPACKED_MEGABYTES: u64 = 300;
pub const CELLS: usize = 3_000_000;
pub const MEETINGS: usize = 50_000;
pub const ROOMS: usize = 2_000;
/// For students and seats.
pub const COUNT: u32 = 100_000;
pub const WEIGHT: f64 = Weights::HEAVIEST;

pub const MEGABYTE: u64 = 1_000_000;

pub fn check(rooms: usize, meetings: usize) -> Result<(), Message> {
    if rooms > ROOMS {
        Err(msg!("too-many-rooms", most = ROOMS))
    } else if meetings > MEETINGS {
        Err(msg!("too-many-meetings", most = MEETINGS))
    } else {
        Ok(())
    }
}
