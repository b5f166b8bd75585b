//! The pattern model. docs/model.md gives it as mathematics.

use std::ops::Range;

use itertools::Itertools;

use crate::solve::instance::cliques;
use crate::solve::instance::{Assignment, Counts, Instance, Penalties, Score};

/// Past this many meetings, a class has too many subsets, and gets one column per meeting and room instead.
const MOST_MEETINGS_IN_PATTERNS: usize = 4;

pub struct Model {
    pub columns: Vec<Column>,
    pub rows: Vec<Row>,
    /// Where each physical room's rows are.
    pub room_rows: Vec<Range<usize>>,
    pub goal: Goal,
    pub penalties: Penalties,
    /// For each meeting.
    pub(super) choices: Vec<Choice>,
}

/// What the objective is. The last two, one after the other, are lexicographic optimisation.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Goal {
    /// The counts and the cost at once, with decisive penalties.
    Score,
    /// The counts alone.
    Counts,
    /// The cost, among the assignments with no more than these counts.
    Cost(Counts),
}

pub struct Column {
    pub cost: f64,
    pub meaning: Meaning,
    pub is_integer: bool,
    /// It is 1, but where a helper counts the copies of a merged room.
    pub most: f64,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Meaning {
    /// These meetings, counted in bits from `first`, are in this room.
    Pattern {
        first: usize,
        meetings: u8,
        room: usize,
    },
    Unplaced(usize),
    /// The room stays in use. Only the model of [`closing`](super::closing) has these.
    Open(usize),
    /// Counts a group's places.
    Helper,
}

pub struct Row {
    pub terms: Vec<(usize, f64)>,
    pub is_equality: bool,
    /// What the terms equal, or may not exceed.
    pub limit: f64,
}

/// The columns among which one meeting chooses.
pub(super) struct Choice {
    pub placed: Vec<usize>,
    pub unplaced: usize,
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

    fn counts(self, instance: &Instance) -> Counts {
        match self {
            Meaning::Pattern { room, .. } => {
                let overfilled = self.meetings().filter(|&meeting| instance.meetings[meeting].costs.overfilled[room]);
                Counts { overfilled: overfilled.count(), ..Counts::default() }
            }
            Meaning::Unplaced(meeting) => instance.meetings[meeting].if_unplaced,
            Meaning::Open(_) | Meaning::Helper => Counts::default(),
        }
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
    // A group's helper rows weigh on microlp as columns do.
    let wide =
        instance.groups.iter().filter(|group| !instance.is_within_class(group)).flat_map(|group| &group.meetings[1..]);
    columns + wide.map(|&meeting| instance.meetings[meeting].costs.rooms.len()).sum::<usize>()
}

impl Model {
    /// A class for which `may_split` is false keeps one room for all its meetings, which restricts the model.
    pub fn new(instance: &Instance, may_split: impl Fn(usize) -> bool) -> Model {
        Model::with_goal(Goal::Score, instance, may_split)
    }

    pub fn with_goal(goal: Goal, instance: &Instance, may_split: impl Fn(usize) -> bool) -> Model {
        let penalties = match goal {
            Goal::Score => Penalties::decisive(instance.worst_score()),
            Goal::Counts => Penalties::decisive(Score { cost: 0.0, ..instance.worst_score() }),
            Goal::Cost(_) => Penalties { priority: 0.0, unplaced: 0.0, overfilled: 0.0 },
        };
        let mut model = Model::empty(goal, penalties);
        for (index, class) in instance.classes.iter().enumerate() {
            let patterns = model.add_class_patterns(instance, class.clone(), may_split(index));
            for meeting in class.clone() {
                model.add_choice(instance, meeting, patterns.clone());
            }
        }
        if goal == Goal::Counts {
            model.columns.iter_mut().for_each(|column| column.cost = penalties.of(column.meaning.counts(instance)));
        } else {
            instance.groups.iter().for_each(|group| model.add_group(instance, group));
        }
        model.add_room_rows(instance);
        if let Goal::Cost(most) = goal {
            model.limit_counts(instance, most);
        }
        model
    }

    fn limit_counts(&mut self, instance: &Instance, most: Counts) {
        let parts: [fn(Counts) -> usize; 3] = [|all| all.priority, |all| all.unplaced, |all| all.overfilled];
        for part in parts {
            let counts = self.columns.iter().map(|column| part(column.meaning.counts(instance)) as f64);
            let terms = counts.enumerate().filter(|&(_, count)| count > 0.0).collect_vec();
            self.rows.extend((!terms.is_empty()).then(|| Row { terms, is_equality: false, limit: part(most) as f64 }));
        }
    }

    /// Only counts the meetings unplaced, those with priority first. It has one column for each, and no rows yet.
    pub fn of_unplaced(instance: &Instance) -> Model {
        let all = instance.meetings.iter().map(|meeting| meeting.if_unplaced.unplaced).sum::<usize>();
        let penalties = Penalties { priority: all as f64 + 1.0, unplaced: 1.0, overfilled: 1.0 };
        let mut model = Model::empty(Goal::Counts, penalties);
        for (index, meeting) in instance.meetings.iter().enumerate() {
            let unplaced = model.add_column(model.penalties.of(meeting.if_unplaced), Meaning::Unplaced(index));
            model.choices.push(Choice { placed: Vec::new(), unplaced });
        }
        model
    }

    pub(super) fn empty(goal: Goal, penalties: Penalties) -> Model {
        Model { columns: Vec::new(), rows: Vec::new(), room_rows: Vec::new(), goal, penalties, choices: Vec::new() }
    }

    /// Each meeting comes with how many it counts for.
    pub fn leave_out_at_least(&mut self, least: usize, meetings: impl Iterator<Item = (usize, usize)>) {
        let counted = meetings.filter(|&(_, count)| count > 0);
        let terms = counted.map(|(meeting, count)| (self.choices[meeting].unplaced, -(count as f64))).collect();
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

    /// The objective at an assignment with this score.
    pub fn objective_at(&self, score: Score) -> f64 {
        self.penalties.of(score.counts) + if self.goal == Goal::Counts { 0.0 } else { score.cost }
    }

    /// Drops the patterns that do not pass, and the rows that can then no longer be broken.
    pub fn keep_patterns(&mut self, passes: impl Fn(usize, Meaning) -> bool) {
        let mut position = vec![None; self.columns.len()];
        for (index, column) in std::mem::take(&mut self.columns).into_iter().enumerate() {
            if column.meaning.room().is_none() || passes(index, column.meaning) {
                position[index] = Some(self.columns.len());
                self.columns.push(column);
            }
        }
        for choice in &mut self.choices {
            choice.placed = choice.placed.iter().filter_map(|&column| position[column]).collect();
            choice.unplaced = position[choice.unplaced].expect("only patterns are dropped");
        }
        let mut kept_before = vec![0];
        for mut row in std::mem::take(&mut self.rows) {
            row.terms = row.terms.iter().filter_map(|&(column, factor)| Some((position[column]?, factor))).collect();
            let most: f64 = row.terms.iter().map(|&(column, factor)| factor.max(0.0) * self.columns[column].most).sum();
            if row.is_equality || most > row.limit {
                self.rows.push(row);
            }
            kept_before.push(self.rows.len());
        }
        for rows in &mut self.room_rows {
            *rows = kept_before[rows.start]..kept_before[rows.end];
        }
    }

    pub(super) fn add_column(&mut self, cost: f64, meaning: Meaning) -> usize {
        self.columns.push(Column { cost, meaning, is_integer: meaning != Meaning::Helper, most: 1.0 });
        self.columns.len() - 1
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
    fn add_choice(&mut self, instance: &Instance, meeting: usize, patterns: Range<usize>) {
        let placed =
            patterns.filter(|&column| self.columns[column].meaning.meetings().contains(&meeting)).collect_vec();
        let cost =
            self.penalties.of(instance.meetings[meeting].if_unplaced) + instance.meetings[meeting].unplaced_price;
        let unplaced = self.add_column(cost, Meaning::Unplaced(meeting));
        let terms = placed.iter().chain([&unplaced]).map(|&column| (column, 1.0)).collect();
        self.rows.push(Row { terms, is_equality: true, limit: 1.0 });
        self.choices.push(Choice { placed, unplaced });
    }

    fn add_patterns(&mut self, instance: &Instance, first: usize, meetings: u8) {
        let members: Vec<usize> = Meaning::Pattern { first, meetings, room: 0 }.meetings().collect();
        if members.iter().array_combinations().any(|[&a, &b]| instance.compete(a, b)) {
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
