//! How long a lesson lasts, by the rows that its cells take up.

use super::blocks::Block;
use super::runs::Band;
use super::stacks::Stack;
use super::when::Stretch;
use crate::model::Time;

/// Whether each band's rows are equal parts of its time, as with a column for every ten minutes. Lessons then start
/// inside one band and run on into the next, which stacked cells never do.
pub fn are_subdivided(blocks: &[Block], stacks: &[Vec<Stack>]) -> bool {
    let (mut all, mut straddling) = (0, 0);
    for (block, stacks) in blocks.iter().zip(stacks) {
        for area in stacks.iter().map(|stack| stack[0].0.area) {
            let band = &block.run.bands[block.run.band_at(area.top)];
            all += 1;
            straddling += usize::from(area.top > *band.rows.start() && area.bottom > *band.rows.end());
        }
    }
    straddling > 0 && 10 * straddling >= all
}

/// With whether its ends had to be rounded.
pub fn of_stack(stack: &Stack, block: &Block, is_subdivided: bool) -> (Stretch, bool) {
    let run = &block.run;
    let top = stack.iter().map(|(tile, _)| tile.area.top).min().unwrap_or_default();
    let bottom = stack.iter().map(|(tile, _)| tile.area.bottom).max().unwrap_or_default().min(*run.rows().end());
    let [first, last] = [top, bottom].map(|row| &run.bands[run.band_at(row)]);
    match (first.hours, last.hours) {
        (Stretch::Periods(first, _), Stretch::Periods(_, last)) => (Stretch::Periods(first, last), false),
        (Stretch::Clock(start, _), Stretch::Clock(_, end)) => {
            let edges = time_at(first, top).zip(time_at(last, bottom + 1)).filter(|_| is_subdivided);
            match edges {
                Some(((start, is_off), (end, is_off_too))) if start < end => {
                    (Stretch::Clock(start, Some(end)), is_off || is_off_too)
                }
                _ => (Stretch::Clock(start, end), false),
            }
        }
        (hours, _) => (hours, false),
    }
}

/// At the top of this row, to five minutes, and whether that is rounded.
fn time_at(band: &Band, row: u32) -> Option<(Time, bool)> {
    let Stretch::Clock(start, Some(end)) = band.hours else { return None };
    let (rows, minutes) = (band.rows.end() - band.rows.start() + 1, end.minutes().checked_sub(start.minutes())?);
    let scaled = u64::from(minutes) * u64::from(row - band.rows.start());
    let five = 5 * u64::from(rows);
    let offset = if row > *band.rows.end() { minutes } else { 5 * ((scaled + five / 2) / five) as u32 };
    Some((Time::from_minutes(start.minutes() + offset)?, u64::from(offset) * u64::from(rows) != scaled))
}
