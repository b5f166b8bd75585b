//! Every constant that trades time for quality. None of them can make a result or a proof wrong.
//!
//! Temperatures and regrets are in grains: the cost of 1% of a room's seats left empty.

/// What a search pays to overfill a room, as a multiple of the most that one meeting can otherwise cost.
pub const OVERFILL_IN_DEAREST_MEETINGS: f64 = 4.0;
pub const UNPLACED_IN_OVERFILLS: f64 = 4.0;

// The exact path.

/// Past this, microlp's first LP alone takes seconds.
pub const MOST_COLUMNS_FOR_EXACT: usize = 20_000;
/// Branch-and-bound nodes for a first attempt, before any local search.
pub const FIRST_NODES: u64 = 30;
/// What solving the root again is counted as.
pub const NODES_FOR_A_RESTART: u64 = 10;
pub const COLOURING_STEPS: u32 = 2000;
pub const CUT_ROUNDS: u32 = 30;
pub const IDLE_CUT_ROUNDS: u32 = 4;
pub const CUTS_FOR_A_ROOM: usize = 3;
pub const MOST_ROWS_IN_CUT: usize = 11;
/// How many sets of rows of each size are grown further.
pub const CUT_BEAM: usize = 60;
/// Twice the least by which a cut must be broken to be worth a row.
pub const LEAST_CUT_DEPTH: f64 = 0.05;

pub fn nodes(cycle: u32) -> u64 {
    600 << cycle.min(8)
}

// The bounds.

pub const SHORTAGE_ROUNDS: u32 = 30;
pub const FIRST_UNPLACED_MULTIPLIER: f64 = 250.0;
/// Iterations without a gain after which the steps get shorter.
pub const FAILURES_BEFORE_SHORTER_STEP: u32 = 30;

pub fn bound_iterations(effort: u64, is_small: bool) -> u64 {
    (4_000_000_000 / effort).clamp(20, if is_small { 300 } else { 1500 })
}

/// How much the latest demand counts in the running average.
pub fn demand_weight(iterations: u64) -> f64 {
    (0.1 / (1.0 + iterations as f64 / 100.0)).max(0.004)
}

// Annealing.

/// Rooms kept for each meeting by the candidate lists.
pub const MOST_CANDIDATES: usize = 64;
/// Candidates are tried up to a regret of this times the temperature plus one grain.
pub const REACH: f64 = 0.7;
/// The share of moves to any room at all, whatever the candidate lists say.
pub const WILD_MOVES: f64 = 0.03;
/// The share of moves that may split a class.
pub const LONE_MOVES: f64 = 0.08;
/// The share of moves that start from an unplaced meeting.
pub const WAITING_MOVES: f64 = 0.02;
/// The share of moves that are exchanges, not evictions.
pub const EXCHANGES: f64 = 0.85;
/// Longer exchanges take a third of the time and gain nothing.
pub const LONGEST_CHAIN: usize = 24;
pub const FIRST_MOVES_PER_MEETING: u64 = 60;
/// Half of the lanes start warm and keep much of what they are given; the others start at least hot.
pub const WARM: f64 = 4.0;
pub const HOT: f64 = 7.0;
pub const COLD: f64 = 0.4;
/// A hot start is at least this many times the gap to the bound, per meeting.
pub const HEAT_PER_GAP: f64 = 4.0;

/// The first cycle is short, so that a run of three seconds completes it on a campus.
pub fn moves(cycle: u32, meetings: usize, is_small: bool) -> u64 {
    let per_meeting =
        [400, if is_small { 1500 } else { 2500 }, if is_small { 4000 } else { 10_000 }][cycle.min(2) as usize];
    (per_meeting * meetings as u64).min([4_000_000, 8_000_000, 20_000_000][cycle.min(2) as usize])
}

/// One annealing run for each core.
pub fn lanes() -> usize {
    rayon::current_num_threads().max(2)
}

// Neighbourhoods.

pub const FIRST_NEIGHBOURHOOD_MEETINGS: f64 = 150.0;
pub const MOST_NEIGHBOURHOODS_AT_ONCE: usize = 16;
/// The share of neighbourhoods that start at a class which changes room or lacks one.
pub const TROUBLED_STARTS: f64 = 0.3;
pub const NEIGHBOURHOOD_NODES: u64 = 20;
/// Neighbourhoods grow while they take less effort than this.
pub const EASY_EFFORT: u64 = 3_000_000;
/// The regret up to which rooms join a neighbourhood, and up to which they are offered in it.
pub const JOINING_REGRET: f64 = 1.0;
pub const OFFERED_REGRET: f64 = 3.0;

pub fn idle_rounds(cycle: u32) -> u32 {
    (1 + cycle * cycle).min(5)
}

// Stopping.

/// A large subproblem has stalled when cycles gain less than this share of its cost.
pub const LEAST_GAIN: f64 = 1e-4;
pub const IDLE_CYCLES: u32 = 2;
pub const SETTLING_ROUNDS: u64 = 4;
/// The share of the time limit kept for preferring current rooms, when there are any.
pub const SETTLING_SHARE: f64 = 0.03;
