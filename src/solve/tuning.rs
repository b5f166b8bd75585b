//! Every constant that trades time for quality. None of them can make a result or a proof wrong.
//!
//! Temperatures and regrets are in grains: the cost of 1% of a room's seats left empty.

use std::time::Duration;

use super::mip::backend::Budget;

/// What a search pays to overfill a room, as a multiple of the most that one meeting can otherwise cost.
pub const OVERFILL_IN_DEAREST_MEETINGS: f64 = 4.0;
pub const UNPLACED_IN_OVERFILLS: f64 = 4.0;
pub const PRIORITY_IN_UNPLACED: f64 = 32.0;

/// An institute's worth, which the exact path usually proves.
pub const FEW_MEETINGS: usize = 350;

// The exact path.

/// Past this, microlp's first LP alone takes seconds.
pub const MOST_COLUMNS_FOR_EXACT: usize = 20_000;
/// The same, before the patterns that earlier LPs ruled out are dropped.
pub const MOST_COLUMNS_BEFORE_FIXING: usize = 3 * MOST_COLUMNS_FOR_EXACT;
pub const MOST_MEETINGS_FOR_EXACT: usize = 1500;
/// The most for an attempt before any local search.
pub const MOST_COLUMNS_AT_FIRST: usize = 10_000;
pub const MOST_COLUMNS_AT_FIRST_IF_EXTREME: usize = 500;
/// Efforts are simplex iterations times the size of the model. A core does about 25 million a second.
pub const FIRST_BUDGET: Budget = Budget { nodes: 30, effort: 12_000_000 };
/// What else takes time, counted as iterations or as effort.
pub const ITERATIONS_FOR_A_NODE: u64 = 10;
pub const ITERATIONS_FOR_A_CUT: u64 = 25;
/// Past this, the counts are settled first, and then the cost.
pub const MOST_PENALTY_BESIDE_COST: f64 = 1e10;
pub const COLOURING_STEPS: u32 = 2000;
/// Cutting ends after this many rounds in a row that each close less than this share of the gap.
pub const IDLE_CUT_ROUNDS: u32 = 10;
pub const LEAST_GAIN_OF_CUTS: f64 = 0.005;
/// In each round, this many sums of rows are made into cuts, and this many of those are kept.
pub const SUMS_TO_HALVE: usize = 200;
pub const CUTS_ACROSS_ROOMS: usize = 20;
pub const CUTS_FOR_A_ROOM: usize = 3;
pub const MOST_ROWS_IN_CUT: usize = 11;
/// How many sets of rows of each size are grown further.
pub const CUT_BEAM: usize = 60;
/// Twice the least by which a cut must be broken to be worth a row.
pub const LEAST_CUT_DEPTH: f64 = 0.05;

/// A large subproblem's exact solve sits out some cycles if it closes less than this share of the gap.
pub const LEAST_GAIN_OF_A_SOLVE: f64 = 0.05;

/// The first is short, since its bound comes at its end.
pub fn exact_budget(attempts: u32) -> Budget {
    Budget { nodes: u64::MAX, effort: 20_000_000 << attempts.min(5) }
}

/// A larger model is tried only once the heuristics have had their turns.
pub fn most_columns(cycle: u32) -> usize {
    (2000 + 5000 * cycle as usize).min(MOST_COLUMNS_FOR_EXACT)
}

/// Rounds of rounding that take about as long.
pub fn rounds_beside(budget: Budget) -> u32 {
    (budget.effort / 1_000_000) as u32
}

/// Each pause ends microlp's dive, so they come ever more seldom.
pub fn nodes_at_a_time(nodes_done: u64) -> u64 {
    (nodes_done / 4).max(10)
}

// The bounds.

pub const SHORTAGE_ROUNDS: u32 = 30;
pub const COVERING_BUDGET: Budget = Budget { nodes: 30, effort: 30_000_000 };
pub const MOST_MEETINGS_BESIDE_JOINED_ROOMS: usize = 80;
pub const JOINED_ROOM_BRANCHES: u32 = 64;
pub const FIRST_UNPLACED_MULTIPLIER: f64 = 250.0;
/// Shares of groups' charges, of which the relaxation holds five lists.
pub const MOST_SHARES: usize = 2_000_000;
/// The share of the gap that a step of the volume algorithm tries to close, and how that share changes.
pub const FIRST_STEP_SHARE: f64 = 0.3;
pub const MOST_STEP_SHARE: f64 = 2.0;
pub const LEAST_STEP_SHARE: f64 = 1e-5;
pub const LONGER_STEP: f64 = 1.1;
pub const SHORTER_STEP: f64 = 0.66;
pub const FAILURES_BEFORE_SHORTER_STEP: u32 = 15;
/// In grains.
pub const MULTIPLIER_WITH_DOUBLE_STEP: f64 = 10.0;

/// Each call may take longer than the last. Most end sooner, when their steps have become too short.
pub fn bound_iterations(effort: u64, calls: u32) -> u64 {
    (400_000_000 / effort).clamp(300, 600) << calls.min(3)
}

/// How much the latest excess counts in the running average. Far from the top, old ones soon mislead.
pub fn excess_weight(iterations: u64, is_near: bool) -> f64 {
    (0.1 / (1.0 + iterations as f64 / if is_near { 15.0 } else { 50.0 })).max(0.002)
}

// The fewest unplaced.

/// The shares of the walk's moves that may leave one more out, or overfill one more room.
pub const UNPLACING_MOVES: f64 = 5e-5;
pub const OVERFILLING_MOVES: f64 = 0.02;

pub fn placing_moves(round: u32, meetings: usize) -> u64 {
    (1000 * meetings as u64).min(2_000_000) << (2 * round).min(4)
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
/// The share of moves that take along a whole group, where there are any besides classes.
pub const GROUP_MOVES: f64 = 0.3;
/// The share of moves that start from an unplaced meeting.
pub const WAITING_MOVES: f64 = 0.02;
/// The share of moves that are exchanges, not evictions.
pub const EXCHANGES: f64 = 0.85;
/// Longer exchanges take a third of the time and gain nothing.
pub const LONGEST_CHAIN: usize = 24;
/// Of each group, the meetings whose rooms a displaced one looks at.
pub const MOST_MATES_TRIED: usize = 8;
pub const FIRST_MOVES_PER_MEETING: u64 = 60;
/// Half of the lanes start warm and keep much of what they are given; the others start at least hot.
pub const WARM: f64 = 4.0;
pub const HOT: f64 = 7.0;
pub const COLD: f64 = 0.4;
/// A hot start is at least this many times the gap to the bound, per meeting.
pub const HEAT_PER_GAP: f64 = 4.0;
/// It is at most a third of the dearest change, which is taken to be at least this.
pub const LEAST_CHANGE: f64 = 100.0;

/// The first cycle is short, so that a run of three seconds completes it on a campus.
pub fn moves(cycle: u32, meetings: usize) -> u64 {
    let length = u64::from(1 + cycle * cycle).min(25);
    let meetings = if cycle > 1 { meetings.max(FEW_MEETINGS) } else { meetings };
    (400 * length * meetings as u64).min(4_000_000 * length.min(5))
}

/// One annealing run for each core.
pub fn lanes() -> usize {
    rayon::current_num_threads().max(2)
}

// Rounding.

pub const MOST_PLANS: usize = 20;
/// It keeps classes from changing between equal rooms, which would leave crossover one large difference.
pub const BONUS_FOR_STAYING: f64 = 0.2;
/// How much worse than the best an assignment may be, for rounding to go on from it.
pub const WALK_ALLOWANCE: f64 = 15.0;
pub const MOST_SWEEPS: u32 = 800;
/// Wedelin's δ, and 1 − θ.
pub const LEAST_PUSH: f32 = 0.03;
pub const PUSH_FORGOTTEN: f32 = 0.7;
pub const POLISHING_MOVES_PER_MEETING: u64 = 25;

/// Far from the bound, the relaxation is a poor guide.
pub fn idle_roundings(is_small: bool, is_near_bound: bool) -> u32 {
    match (is_near_bound, is_small) {
        (false, _) => 2,
        (true, true) => 4,
        (true, false) => 12,
    }
}

/// Wedelin's κ / (1 − κ). The rows mostly agree by κ = 0.3.
pub fn exaggeration(sweep: u32) -> f32 {
    let kappa = 0.08 + 0.0004 * sweep as f32;
    kappa / (1.0 - kappa)
}

/// Meetings freed at once. Large regions come first, and smaller ones when those stop gaining.
pub fn rounding_size(turn: u32, meetings: usize, cliques_per_meeting: f64) -> usize {
    let sizes = [2500.0, 600.0, 450.0, 600.0, 350.0, 450.0];
    let size = sizes[turn as usize % sizes.len()] / rounding_weight(cliques_per_meeting);
    (size as usize).max(FEW_MEETINGS).min(meetings)
}

pub fn roundings_at_once(size: usize, cliques_per_meeting: f64) -> usize {
    lanes() * (1000.0 / (size as f64 * rounding_weight(cliques_per_meeting))).clamp(1.0, 4.0) as usize
}

/// Where weeks and hours are irregular, a meeting is in many cliques and takes that much longer.
fn rounding_weight(cliques_per_meeting: f64) -> f64 {
    (cliques_per_meeting / 4.0).max(1.0)
}

/// From a random share. It breaks ties between identical rooms, and makes each rounding differ from the last.
pub fn rounding_noise(share: f64) -> f64 {
    0.15 + 0.25 * share
}

/// From a random share.
pub fn rounding_regret(share: f64) -> f64 {
    2.0 + 8.0 * share
}

// Neighbourhoods.

pub const FIRST_NEIGHBOURHOOD_MEETINGS: f64 = 150.0;
pub const MOST_NEIGHBOURHOODS_AT_ONCE: usize = 16;
/// The share of neighbourhoods that start at a class which changes room or lacks one.
pub const TROUBLED_STARTS: f64 = 0.3;
pub const NEIGHBOURHOOD_BUDGET: Budget = Budget { nodes: 20, effort: 4 * EASY_EFFORT };
/// Neighbourhoods grow while they take less effort than this.
pub const EASY_EFFORT: u64 = 3_000_000;
/// The regret up to which rooms join a neighbourhood, and up to which they are offered in it.
pub const JOINING_REGRET: f64 = 1.0;
pub const OFFERED_REGRET: f64 = 3.0;

// Taking turns.

/// In grains: how much gap a meeting that might yet be placed counts as.
pub const STAKE_OF_A_PLACE: f64 = 2000.0;
/// A search waits while it has had this many times the share of one that is running.
pub const MOST_LEAD: f64 = 3.0;

// Stopping.

/// A large subproblem has stalled when cycles gain less than this share of its cost.
pub const LEAST_GAIN: f64 = 1e-4;
/// Nearer to the bound than this share of the cost, rounding gains more than annealing.
pub const GAP_TOO_NARROW_TO_ANNEAL: f64 = 0.012;
pub const IDLE_CYCLES: u32 = 3;
/// With no limit given, the search ends within this share of the cost, once it has stalled.
pub const GAP_NOT_WORTH_WAITING_FOR: f64 = 0.0025;
pub const GAIN_WORTH_WAITING_FOR: f64 = 0.0002;
pub const SETTLING_ROUNDS: u64 = 5;
/// The share of the time limit kept for preferring current rooms, when there are any.
pub const SETTLING_SHARE: f64 = 0.03;

/// How long it waits for another gain, after one at this time. A proof often takes a few seconds with none.
pub fn patience(last_gain: Duration) -> Duration {
    (last_gain / 2).max(Duration::from_secs(4))
}

// Single dates.

/// Up to this many rooms, an exam is offered every set of them that would do.
pub const MOST_ROOMS_FOR_ALL_COVERS: usize = 7;
/// Sets of buildings, and then sets of rooms within each, that the search for an exam's best rooms looks at.
pub const MOST_SETS_OF_BUILDINGS: usize = 400;
pub const COVER_STEPS: u32 = 150;
/// Rooms that an exam with none may try to take from a lesson.
pub const MOST_ROOMS_TO_TAKE: usize = 4;
/// Lessons that may be moved to make way, from the nearest in time.
pub const MOST_LESSONS_TO_MOVE: usize = 120;
/// A date's problem with up to this many offers is searched until proof, within the first number of rounds.
pub const FEW_OFFERS: usize = 150;
pub const ROUNDS_FOR_FEW_OFFERS: u64 = 12;
pub const ROUNDS_FOR_MANY_OFFERS: u64 = 1;
/// Past this, it gets the local search alone.
pub const MOST_OFFERS_FOR_EXACT: usize = 1000;
/// What a date takes, for each event on it and besides. It is kept out of the week's time.
pub const MICROSECONDS_FOR_AN_EVENT: u64 = 500;
pub const MICROSECONDS_FOR_A_DATE: u64 = 4000;

/// The look at starting over, for an office that keeps its rooms: its rounds, and its share of the time.
pub const PREVIEW_ROUNDS: u64 = 2;
pub const PREVIEW_SHARE: f64 = 0.3;

// The plan.

/// The share of the time limit that the allocation gets when a plan is to follow.
pub const SHARE_BEFORE_PLAN: f64 = 0.5;
/// Of the rest, the most that settling today's rooms may take, since every other answer is measured from it.
pub const SHARE_FOR_TODAY: f64 = 0.3;
/// Each pass goes over the questions that are still unproven, with one more round for each.
pub const PLAN_PASSES: u32 = 4;

/// How many sets of rooms the master problem may propose in a pass.
pub fn closing_proposals(pass: u32) -> u32 {
    40 << pass
}

pub fn closing_budget(pass: u32) -> Budget {
    Budget { nodes: 100 << pass, effort: 10_000_000 << pass }
}
