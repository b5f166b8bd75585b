//! Every constant that trades time for quality. None of them can make a result or a proof wrong.

/// What a search pays to overfill a room, as a multiple of the most that one meeting can otherwise cost.
pub const OVERFILL_IN_DEAREST_MEETINGS: f64 = 4.0;
pub const UNPLACED_IN_OVERFILLS: f64 = 4.0;

/// Past this, microlp's first LP alone takes seconds.
pub const MOST_COLUMNS_FOR_EXACT: usize = 20_000;
/// Branch-and-bound nodes for a first attempt, before any local search.
pub const FIRST_NODES: u64 = 30;

pub fn tune(name: &'static str, default: f64) -> f64 {
    static VARS: std::sync::LazyLock<std::collections::HashMap<String, f64>> = std::sync::LazyLock::new(|| std::env::vars().filter_map(|(k, v)| Some((k.strip_prefix("T_")?.to_owned(), v.parse().ok()?))).collect());
    VARS.get(name).copied().unwrap_or(default)
}

/// What solving the root again is counted as.
pub const NODES_FOR_A_RESTART: u64 = 10;
pub const COLOURING_STEPS: u32 = 2000;

pub const SHORTAGE_ROUNDS: u32 = 30;

pub const CUT_ROUNDS: u32 = 30;
pub const IDLE_CUT_ROUNDS: u32 = 4;
pub const CUTS_FOR_A_ROOM: usize = 3;
pub const MOST_ROWS_IN_CUT: usize = 11;
/// How many sets of rows of each size are grown further.
pub const CUT_BEAM: usize = 60;
/// Twice the least by which a cut must be broken to be worth a row.
pub const LEAST_CUT_DEPTH: f64 = 0.05;

/// Rooms kept for each item by the guide.
pub const MOST_CANDIDATES: usize = 64;
/// The share of moves to any room at all, whatever the guide says.
pub const WILD_MOVES: f64 = 0.03;
/// The share of moves that may split a class.
pub const LONE_MOVES: f64 = 0.08;
pub const FIRST_MOVES_PER_ITEM: u64 = 60;

pub const FIRST_NEIGHBOURHOOD_ITEMS: f64 = 150.0;
pub const MOST_NEIGHBOURHOODS_AT_ONCE: usize = 16;

/// A large part has stalled when a cycle gains less than this share of its cost.
pub const LEAST_GAIN: f64 = 1e-4;
pub const IDLE_CYCLES: u32 = 2;

pub fn nodes(cycle: u32) -> u64 {
    (tune("NODES", 600.0) as u64) << (2 * cycle.min(8))
}

/// The first cycle is short, so that a run of three seconds completes it on a campus.
pub fn moves(cycle: u32, items: usize, is_small: bool) -> u64 {
    let per_item = if cycle == 0 { tune("MV0", 400.0) as u64 } else if is_small && cycle == 1 { 1500 } else { tune("MV1", 5000.0) as u64 };
    (per_item * items as u64).min(if cycle == 0 { 4_000_000 } else { 20_000_000 })
}

pub fn bound_iterations(cycle: u32, effort: u64, is_small: bool) -> u64 {
    let wanted = if is_small { 300 } else if cycle == 0 { tune("B0", 1500.0) as u64 } else { tune("B1", 3000.0) as u64 };
    (4_000_000_000 / effort).clamp(20, wanted)
}

pub fn idle_rounds(cycle: u32) -> u32 {
    if cycle == 0 { 1 } else { tune("IDLE", 4.0) as u32 }
}

/// One annealing run for each core.
pub fn lanes() -> usize {
    rayon::current_num_threads().max(2)
}

pub const SETTLING_ROUNDS: u64 = 4;
/// The share of the time limit kept for preferring current rooms, when there are any.
pub const SETTLING_SHARE: f64 = 0.04;
