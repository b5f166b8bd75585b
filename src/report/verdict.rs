//! The result in a few sentences, for the summary sheet and the screen alike.

use super::{Making, Report};
use crate::model::{Meeting, Strategy};
use crate::solve::Proof;
use crate::text::{Message, msg};

impl Report<'_> {
    /// Those of rows that could not be understood included.
    pub fn meetings(&self) -> usize {
        self.problem().meetings.len() + self.input.unread.len()
    }

    pub fn unplaced(&self) -> usize {
        self.audit.figures.unplaced + self.input.unread.len()
    }

    /// Every week, or on some date.
    pub fn broken(&self) -> usize {
        self.audit.broken().count() + self.dates.broken().count()
    }

    pub fn headline(&self) -> Message {
        match self.dates.without_room().count() {
            0 => self.headline_of_week(),
            count => msg!("headline-dates", week = self.headline_of_week(), count = count),
        }
    }

    fn headline_of_week(&self) -> Message {
        let (total, placed, unplaced) = (self.meetings(), self.audit.figures.placed, self.unplaced());
        match (self.proof, unplaced) {
            (None, _) => msg!("headline-checked", broken = self.broken(), placed = placed, total = total),
            (Some(_), 0) => msg!("headline-all", total = total),
            (Some(_), _) => msg!("headline-some", placed = placed, total = total, unplaced = unplaced),
        }
    }

    /// How good the allocation is, and how sure that is. No proof is worth more than the reading, so that comes first.
    pub fn quality(&self) -> Vec<Message> {
        let open = self.input.open_questions().count();
        (open > 0).then(|| msg!("quality-questions", count = open)).into_iter().chain(self.quality_as_read()).collect()
    }

    fn quality_as_kept(&self) -> Vec<Message> {
        let figures = self.audit.figures;
        let mut sentences = vec![msg!("quality-kept", count = figures.moved)];
        let could_be_better = |proof: &Proof| !proof.is_complete && figures.moved + figures.unplaced > 0;
        sentences.extend(self.proof.filter(could_be_better).map(|_| msg!("quality-kept-unproven")));
        sentences.push(match self.problem().has_sizes() {
            true => msg!("quality-figures", percent = 100.0 * figures.seat_use(), changes = figures.room_changes),
            false => msg!("quality-unsized", changes = figures.room_changes),
        });
        sentences
    }

    /// A repair is best only among those that pay for their moves, whatever else there is to say.
    fn what_is_proven(&self) -> Vec<Message> {
        let is_held = self.problem().settings.is_held && self.making == Making::FromInput;
        if self.is_repair() && (is_held || self.making == Making::Mended) {
            return vec![msg!("quality-held")];
        }
        let qualified = match self.input.open_questions().next() {
            _ if !self.input.unread.is_empty() => msg!("quality-proven-for-the-rest"),
            Some(_) => msg!("quality-proven-as-read"),
            None if self.is_repair() => return vec![msg!("quality-proven-with-moves")],
            None => msg!("quality-proven"),
        };
        [qualified].into_iter().chain(self.is_repair().then(|| msg!("quality-counts-moves"))).collect()
    }

    fn quality_as_read(&self) -> Vec<Message> {
        let (problem, figures) = (self.problem(), self.audit.figures);
        if problem.settings.keep && self.proof.is_some() && self.making == Making::FromInput {
            return self.quality_as_kept();
        } else if !problem.has_sizes() {
            return vec![msg!("quality-unsized", changes = figures.room_changes)];
        }
        let mut sentences =
            vec![msg!("quality-figures", percent = 100.0 * figures.seat_use(), changes = figures.room_changes)];
        let Some(proof) = self.proof else { return sentences };
        if self.making == Making::ByHand {
            sentences.push(match self.audit.misfitting() {
                0 => msg!("quality-by-hand"),
                count => msg!("quality-by-hand-misfitting", count = count),
            });
            return sentences;
        } else if proof.is_complete {
            sentences.extend(self.what_is_proven());
            return sentences;
        }
        let total = figures.cost + problem.settings.move_charge() * figures.moved as f64;
        sentences.push(match (percent_to_quote(proof.gap, total), problem.settings.strategy) {
            (Some(percent), Strategy::Joint) => msg!("quality-gap", percent = percent),
            (Some(percent), _) => msg!("quality-staged", percent = percent),
            (None, Strategy::Joint) => msg!("quality-unproven"),
            (None, _) => msg!("quality-staged-unproven"),
        });
        match figures.unplaced.saturating_sub(proof.least_unplaced) {
            _ if figures.unplaced == 0 => {}
            0 if problem.meetings.iter().any(Meeting::has_priority) => {
                sentences.push(msg!("quality-fewest-with-priority"))
            }
            0 => sentences.push(msg!("quality-fewest-unplaced")),
            spare => sentences.push(msg!("quality-maybe-more", count = spare)),
        }
        sentences
    }
}

/// Rounded up, so that "at most" stays true. A wide gap tells of a weak bound and not of a poor allocation, and with
/// none at all, the doubt is about something other than the cost.
fn percent_to_quote(gap: f64, total: f64) -> Option<f64> {
    const WIDEST: f64 = 0.1;
    (gap > 0.0 && gap <= WIDEST * total).then(|| (1000.0 * gap / total).ceil() / 10.0)
}

#[cfg(test)]
mod tests {
    use super::percent_to_quote;

    #[test]
    fn only_a_gap_that_means_something_is_quoted() {
        let quoted = [0.0, 0.01, 42.1, 100.0, 230.0, 1000.0, 5000.0].map(|gap| percent_to_quote(gap, 1000.0));
        assert_eq!(quoted, [None, Some(0.1), Some(4.3), Some(10.0), None, None, None]);
        assert_eq!(percent_to_quote(3.0, 0.0), None);
    }
}
