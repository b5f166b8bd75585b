//! What a group pays, in the model. Its first meeting's place is free, and each further place is charged.

use std::collections::BTreeMap;

use itertools::Itertools;

use super::formulation::{Meaning, Model, Row, has_patterns};
use crate::solve::instance::{Group, Instance, Place};

impl Model {
    pub(super) fn add_group(&mut self, instance: &Instance, group: &Group) {
        let first = group.meetings[0];
        let further_places = if instance.is_within_class(group) && has_patterns(&instance.classmates(first)) {
            self.patterns_without_first(group)
        } else {
            self.add_uses(instance, group)
        };
        self.charge_for(&further_places, self.choices[first].unplaced, group.charge);
    }

    /// A class has one pattern in each room that it uses, so these need no rows.
    fn patterns_without_first(&self, group: &Group) -> Vec<usize> {
        let of_others = group.meetings[1..].iter().flat_map(|&meeting| &self.choices[meeting].placed).copied();
        of_others.sorted_unstable().dedup().filter(|&column| !self.has_meeting(column, group.meetings[0])).collect()
    }

    /// For each place, a helper that counts the meetings of the group that are there, besides its first.
    ///
    /// Meetings that overlap are added up in one row. In a merged room, that shows how many copies they take.
    fn add_uses(&mut self, instance: &Instance, group: &Group) -> Vec<usize> {
        let first = group.meetings[0];
        let of_first = self.columns_by_place(instance, group, &[first]);
        let mut uses = BTreeMap::new();
        for payer in instance.payers(group) {
            for (place, columns) in self.columns_by_place(instance, group, &payer) {
                // A pattern that has the first meeting too is on both sides, and so on neither.
                let there = columns.iter().filter(|&&column| !self.has_meeting(column, first));
                let mut terms = there.map(|&column| (column, 1.0)).collect_vec();
                if terms.is_empty() {
                    continue;
                }
                let excusing = of_first.get(&place).into_iter().flatten().filter(|column| !columns.contains(column));
                terms.extend(excusing.map(|&column| (column, -1.0)));
                let helper = *uses.entry(place).or_insert_with(|| self.add_column(0.0, Meaning::Helper));
                if group.by == Place::Room {
                    self.columns[helper].most = instance.rooms[place].copies as f64;
                }
                terms.push((helper, -1.0));
                self.rows.push(Row { terms, is_equality: false, limit: 0.0 });
            }
        }
        uses.into_values().collect()
    }

    fn columns_by_place(&self, instance: &Instance, group: &Group, meetings: &[usize]) -> BTreeMap<usize, Vec<usize>> {
        let mut by_place: BTreeMap<usize, Vec<usize>> = BTreeMap::new();
        for &column in meetings.iter().flat_map(|&meeting| &self.choices[meeting].placed) {
            if let Some(room) = self.columns[column].meaning.room() {
                by_place.entry(group.place_of(room, &instance.rooms)).or_default().push(column);
            }
        }
        by_place
    }

    fn has_meeting(&self, column: usize, meeting: usize) -> bool {
        self.columns[column].meaning.meetings().contains(&meeting)
    }

    /// If the first meeting is unplaced, one of the further places is free instead, so being unplaced refunds a charge.
    /// If there is no further place either, a helper takes the refund back.
    fn charge_for(&mut self, further_places: &[usize], first_unplaced: usize, charge: f64) {
        if further_places.is_empty() {
            return;
        }
        for &column in further_places {
            self.columns[column].cost += charge;
        }
        self.columns[first_unplaced].cost -= charge;
        let all_unplaced = self.add_column(charge, Meaning::Helper);
        let places = further_places.iter().map(|&column| (column, -1.0));
        let terms = places.chain([(first_unplaced, 1.0), (all_unplaced, -1.0)]).collect();
        self.rows.push(Row { terms, is_equality: false, limit: 0.0 });
    }
}
