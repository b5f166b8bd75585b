//! The pattern model. docs/model.md gives it as mathematics.

use std::ops::Range;

use itertools::Itertools;

use crate::solve::instance::cliques;
use crate::solve::instance::{Assignment, Instance, Penalties};

/// Past this many meetings, a class has too many subsets, and gets one column per meeting and room instead.
const MOST_MEETINGS_IN_PATTERNS: usize = 4;

pub struct Model {
    pub columns: Vec<Column>,
    pub rows: Vec<Row>,
    /// Where each physical room's rows are.
    pub room_rows: Vec<Range<usize>>,
    pub penalties: Penalties,
    /// The column of each meeting that leaves it without a room.
    unplaced: Vec<usize>,
}

pub struct Column {
    pub cost: f64,
    pub meaning: Meaning,
    pub is_integer: bool,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Meaning {
    /// These meetings, counted in bits from `first`, are in this room.
    Pattern {
        first: usize,
        meetings: u8,
        room: usize,
    },
    Unplaced(usize),
    /// Counts room changes.
    Helper,
}

pub struct Row {
    pub terms: Vec<(usize, f64)>,
    pub is_equality: bool,
    /// What the terms equal, or may not exceed.
    pub limit: f64,
}

/// The columns among which one meeting chooses.
struct Choice {
    placed: Vec<usize>,
    unplaced: usize,
}

impl Row {
    pub fn value(&self, values: &[f64]) -> f64 {
        self.terms.iter().map(|&(column, factor)| factor * values[column]).sum()
    }
}

impl Meaning {
    pub fn room(self) -> Option<usize> {
        if let Meaning::Pattern { room, .. } = self { Some(room) } else { None }
    }

    /// Whether it has some of the group, in another room than the group's first meeting.
    fn is_further_room(self, group: &[usize]) -> bool {
        !self.meetings().contains(&group[0]) && self.meetings().any(|meeting| group.contains(&meeting))
    }

    pub fn meetings(self) -> impl Iterator<Item = usize> + Clone {
        let (first, meetings) =
            if let Meaning::Pattern { first, meetings, .. } = self { (first, meetings) } else { (0, 0) };
        (0..MOST_MEETINGS_IN_PATTERNS).filter(move |bit| meetings >> bit & 1 == 1).map(move |bit| first + bit)
    }
}

pub fn has_patterns(class: &Range<usize>) -> bool {
    class.len() <= MOST_MEETINGS_IN_PATTERNS
}

/// Where these columns put each meeting.
pub fn assignment(instance: &Instance, chosen: &[Meaning]) -> Assignment {
    let mut assignment = vec![None; instance.meetings.len()];
    chosen.iter().for_each(|meaning| meaning.meetings().for_each(|meeting| assignment[meeting] = meaning.room()));
    assignment
}

/// How many columns the model would have, near enough to decide whether to build it.
pub fn size(instance: &Instance, may_split: impl Fn(usize) -> bool) -> usize {
    let mut columns = 0;
    for (index, class) in instance.classes.iter().enumerate() {
        let per_room = match has_patterns(class) {
            true if may_split(index) => (1 << class.len()) - 1,
            true => 1,
            false => 2 * class.len(),
        };
        columns += per_room * instance.meetings[class.start].costs.rooms.len();
    }
    columns
}

impl Model {
    /// A class for which `may_split` is false keeps one room for all its meetings, which restricts the model.
    pub fn new(instance: &Instance, may_split: impl Fn(usize) -> bool) -> Model {
        let mut model = Model {
            columns: Vec::new(),
            rows: Vec::new(),
            room_rows: Vec::new(),
            penalties: instance.decisive_penalties(),
            unplaced: Vec::new(),
        };
        for (index, class) in instance.classes.iter().enumerate() {
            model.add_class(instance, class.clone(), may_split(index));
        }
        model.add_room_rows(instance);
        model
    }

    /// Only counts the meetings unplaced, one column each, and has no rows yet.
    pub fn of_unplaced(meetings: usize) -> Model {
        let columns = (0..meetings)
            .map(|meeting| Column { cost: 1.0, meaning: Meaning::Unplaced(meeting), is_integer: true })
            .collect();
        Model {
            columns,
            rows: Vec::new(),
            room_rows: Vec::new(),
            penalties: Penalties { unplaced: 1.0, overfilled: 0.0 },
            unplaced: (0..meetings).collect(),
        }
    }

    pub fn leave_out_at_least(&mut self, least: usize, meetings: impl IntoIterator<Item = usize>) {
        let terms = meetings.into_iter().map(|meeting| (self.unplaced[meeting], -1.0)).collect();
        self.rows.push(Row { terms, is_equality: false, limit: -(least as f64) });
    }

    /// The value of each pattern column in this assignment, whose rooms `in_model` takes to the model's.
    pub fn values(
        &self,
        instance: &Instance,
        assignment: &[Option<usize>],
        in_model: impl Fn(usize) -> usize,
    ) -> Vec<(usize, bool)> {
        let value = |(index, column): (usize, &Column)| {
            let Meaning::Pattern { first, room, .. } = column.meaning else { return None };
            let (class, seat) = (instance.classmates(first), assignment[column.meaning.meetings().next()?]);
            let compared = if has_patterns(&class) { class } else { first..first + 1 };
            Some((
                index,
                seat.map(&in_model) == Some(room)
                    && compared.filter(|&meeting| assignment[meeting] == seat).eq(column.meaning.meetings()),
            ))
        };
        self.columns.iter().enumerate().filter_map(value).collect()
    }

    fn add_column(&mut self, cost: f64, meaning: Meaning) -> usize {
        self.columns.push(Column { cost, meaning, is_integer: meaning != Meaning::Helper });
        self.columns.len() - 1
    }

    fn add_class(&mut self, instance: &Instance, class: Range<usize>, may_split: bool) {
        let patterns = self.add_class_patterns(instance, class.clone(), may_split);
        let choices = class.clone().map(|meeting| self.add_choice(instance, meeting, patterns.clone())).collect_vec();
        for (group, charge) in instance.change_groups(class.clone()) {
            let further_rooms = if has_patterns(&class) {
                patterns.clone().filter(|&column| self.columns[column].meaning.is_further_room(&group)).collect()
            } else {
                self.add_uses(group.iter().map(|meeting| &choices[meeting - class.start].placed[..]))
            };
            self.charge_for_changes(&further_rooms, choices[group[0] - class.start].unplaced, charge);
        }
    }

    fn add_class_patterns(&mut self, instance: &Instance, class: Range<usize>, may_split: bool) -> Range<usize> {
        let first_column = self.columns.len();
        if has_patterns(&class) {
            let all = (1u8 << class.len()) - 1;
            for subset in (if may_split { 1 } else { all }..=all).rev() {
                self.add_patterns(instance, class.start, subset);
            }
        } else {
            for meeting in class {
                self.add_patterns(instance, meeting, 1);
            }
        }
        first_column..self.columns.len()
    }

    /// The row which says that the meeting is in exactly one pattern, or is unplaced.
    fn add_choice(&mut self, instance: &Instance, meeting: usize, patterns: Range<usize>) -> Choice {
        let placed =
            patterns.filter(|&column| self.columns[column].meaning.meetings().contains(&meeting)).collect_vec();
        let cost = self.penalties.unplaced + instance.meetings[meeting].unplaced_price;
        let unplaced = self.add_column(cost, Meaning::Unplaced(meeting));
        let terms = placed.iter().chain([&unplaced]).map(|&column| (column, 1.0)).collect();
        self.rows.push(Row { terms, is_equality: true, limit: 1.0 });
        self.unplaced.push(unplaced);
        Choice { placed, unplaced }
    }

    fn add_patterns(&mut self, instance: &Instance, first: usize, meetings: u8) {
        let members: Vec<usize> = Meaning::Pattern { first, meetings, room: 0 }.meetings().collect();
        if members.iter().array_combinations().any(|[&a, &b]| instance.overlap(a, b)) {
            return;
        }
        for room in instance.meetings[members[0]].costs.rooms() {
            let price = |&meeting: &usize| {
                instance.true_price(meeting, room)
                    + if instance.meetings[meeting].costs.overfilled[room] { self.penalties.overfilled } else { 0.0 }
            };
            let cost: f64 = members.iter().map(price).sum();
            if cost.is_finite() {
                self.add_column(cost, Meaning::Pattern { first, meetings, room });
            }
        }
    }

    /// For each room, a column that is 1 when some meeting of the group is there and its first meeting is not.
    fn add_uses<'a>(&mut self, mut covers: impl Iterator<Item = &'a [usize]>) -> Vec<usize> {
        let room_of = |column: &usize| self.columns[*column].meaning.room();
        let firsts = covers.next().unwrap_or_default().iter().copied().into_group_map_by(room_of);
        let by_room = covers.flatten().copied().into_group_map_by(room_of);
        let mut uses = Vec::new();
        for (room, columns) in by_room.into_iter().sorted() {
            let used = self.add_column(0.0, Meaning::Helper);
            for column in columns {
                let excused = firsts.get(&room).into_iter().flatten().map(|&first| (first, -1.0));
                self.rows.push(Row {
                    terms: excused.chain([(column, 1.0), (used, -1.0)]).collect(),
                    is_equality: false,
                    limit: 0.0,
                });
            }
            uses.push(used);
        }
        uses
    }

    /// The first meeting's room is free, and each further room is a change.
    ///
    /// If the first meeting is unplaced, one of the further rooms is free instead, so being unplaced refunds a charge.
    /// If there is no further room either, a helper takes the refund back.
    fn charge_for_changes(&mut self, further_rooms: &[usize], first_unplaced: usize, charge: f64) {
        if further_rooms.is_empty() {
            return;
        }
        for &column in further_rooms {
            self.columns[column].cost += charge;
        }
        self.columns[first_unplaced].cost -= charge;
        let all_unplaced = self.add_column(charge, Meaning::Helper);
        let rooms = further_rooms.iter().map(|&column| (column, -1.0));
        let terms = rooms.chain([(first_unplaced, 1.0), (all_unplaced, -1.0)]).collect();
        self.rows.push(Row { terms, is_equality: false, limit: 0.0 });
    }

    /// One row for each physical room and each clique among the meetings that can use it.
    fn add_room_rows(&mut self, instance: &Instance) {
        let mut users: Vec<Vec<(usize, usize)>> = vec![Vec::new(); instance.rooms.len()];
        for (index, column) in self.columns.iter().enumerate() {
            let Meaning::Pattern { room, .. } = column.meaning else { continue };
            instance.rooms[room]
                .parts
                .iter()
                .for_each(|&part| users[part].extend(column.meaning.meetings().map(|meeting| (meeting, index))));
        }
        for (room, mut users) in instance.rooms.iter().zip(users) {
            users.sort_unstable();
            let columns_of = |meeting: usize| {
                users[users.partition_point(|user| user.0 < meeting)..].iter().take_while(move |user| user.0 == meeting)
            };
            let cliques = cliques::maximal(&instance.meetings, users.iter().map(|user| user.0).dedup());
            let first_row = self.rows.len();
            for clique in cliques.into_iter().filter(|clique| clique.len() > room.copies) {
                let terms = clique.into_iter().flat_map(columns_of).map(|user| (user.1, 1.0)).collect();
                self.rows.push(Row { terms, is_equality: false, limit: room.copies as f64 });
            }
            self.room_rows.push(first_row..self.rows.len());
        }
    }
}
