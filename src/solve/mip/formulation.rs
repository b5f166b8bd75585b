//! The pattern model. docs/model.md gives it as mathematics.

use std::ops::Range;

use itertools::Itertools;

use crate::solve::instance::cliques;
use crate::solve::instance::{Instance, Score, Seating};

/// Past this many items, a class has too many subsets, and gets one column per item and room instead.
const MOST_ITEMS_IN_PATTERNS: usize = 4;

pub struct Model {
    pub columns: Vec<Column>,
    pub rows: Vec<Row>,
    /// Where each physical room's rows are.
    pub room_rows: Vec<Range<usize>>,
    pub penalties: Penalties,
}

pub struct Column {
    pub cost: f64,
    pub meaning: Meaning,
    pub is_whole: bool,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Meaning {
    /// These items, counted in bits from `first`, are in this room. When these columns are whole, so are the others.
    Pattern {
        first: usize,
        items: u8,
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

/// What an unplaced and an overfilled item add to an objective.
#[derive(Clone, Copy, Debug)]
pub struct Penalties {
    pub unplaced: f64,
    pub overfilled: f64,
}

impl Penalties {
    /// Each is more than all that ranks below it can add up to, so the least objective is the best score.
    pub fn decisive(instance: &Instance) -> Penalties {
        let per_item = |item: usize| {
            let prices = instance.items[item].menu.rooms().map(|room| instance.true_price(item, room));
            prices.fold(instance.items[item].unplaced_price, f64::max)
        };
        let changes = (instance.items.len() - instance.classes.len()) as f64
            * (instance.charges.change + instance.charges.same_day_change);
        let overfilled = ((0..instance.items.len()).map(per_item).sum::<f64>() + changes + 1.0).ceil();
        Penalties { unplaced: overfilled * (instance.items_that_can_overfill() + 1) as f64, overfilled }
    }

    pub fn objective(self, score: Score) -> f64 {
        self.unplaced * score.unplaced as f64 + self.overfilled * score.overfilled as f64 + score.cost
    }
}

impl Meaning {
    pub fn room(self) -> Option<usize> {
        if let Meaning::Pattern { room, .. } = self { Some(room) } else { None }
    }

    pub fn items(self) -> impl Iterator<Item = usize> + Clone {
        let (first, items) = if let Meaning::Pattern { first, items, .. } = self { (first, items) } else { (0, 0) };
        (0..MOST_ITEMS_IN_PATTERNS).filter(move |bit| items >> bit & 1 == 1).map(move |bit| first + bit)
    }
}

pub fn has_patterns(class: &Range<usize>) -> bool {
    class.len() <= MOST_ITEMS_IN_PATTERNS
}

/// Where these columns put each item.
pub fn seating(instance: &Instance, chosen: &[Meaning]) -> Seating {
    let mut seating = vec![None; instance.items.len()];
    chosen.iter().for_each(|meaning| meaning.items().for_each(|item| seating[item] = meaning.room()));
    seating
}

/// How many columns the model would have, near enough to decide whether to build it.
pub fn size(instance: &Instance) -> usize {
    let columns = |class: &Range<usize>| {
        let per_room = if has_patterns(class) { (1 << class.len()) - 1 } else { 2 * class.len() };
        per_room * instance.items[class.start].menu.rooms.len()
    };
    instance.classes.iter().map(columns).sum()
}

impl Model {
    /// A class for which `may_split` is false keeps one room for all its items, which restricts the model.
    pub fn new(instance: &Instance, may_split: impl Fn(usize) -> bool) -> Model {
        let mut model = Model {
            columns: Vec::new(),
            rows: Vec::new(),
            room_rows: Vec::new(),
            penalties: Penalties::decisive(instance),
        };
        for (index, class) in instance.classes.iter().enumerate() {
            model.add_class(instance, class.clone(), may_split(index));
        }
        model.add_room_rows(instance);
        model
    }

    /// Only counts the items unplaced, one column each, and has no rows yet.
    pub fn of_unplaced(items: usize) -> Model {
        let columns =
            (0..items).map(|item| Column { cost: 1.0, meaning: Meaning::Unplaced(item), is_whole: true }).collect();
        Model {
            columns,
            rows: Vec::new(),
            room_rows: Vec::new(),
            penalties: Penalties { unplaced: 1.0, overfilled: 0.0 },
        }
    }

    /// The value of each pattern column in this seating, whose rooms `in_model` takes to the model's.
    pub fn values(
        &self,
        instance: &Instance,
        seating: &[Option<usize>],
        in_model: impl Fn(usize) -> usize,
    ) -> Vec<(usize, bool)> {
        let value = |(index, column): (usize, &Column)| {
            let Meaning::Pattern { first, room, .. } = column.meaning else { return None };
            let (class, seat) = (instance.classmates(first), seating[column.meaning.items().next()?]);
            let compared = if has_patterns(&class) { class } else { first..first + 1 };
            Some((
                index,
                seat.map(&in_model) == Some(room)
                    && compared.filter(|&item| seating[item] == seat).eq(column.meaning.items()),
            ))
        };
        self.columns.iter().enumerate().filter_map(value).collect()
    }

    fn add_column(&mut self, cost: f64, meaning: Meaning) -> usize {
        self.columns.push(Column { cost, meaning, is_whole: meaning.room().is_some() });
        self.columns.len() - 1
    }

    fn add_class(&mut self, instance: &Instance, class: Range<usize>, may_split: bool) {
        let first_column = self.columns.len();
        let has_patterns = has_patterns(&class);
        if has_patterns {
            let all = (1u8 << class.len()) - 1;
            (if may_split { 1 } else { all }..=all)
                .rev()
                .for_each(|items| self.add_patterns(instance, class.start, items));
        } else {
            class.clone().for_each(|item| self.add_patterns(instance, item, 1));
        }
        let patterns = first_column..self.columns.len();
        let mut covers = vec![Vec::new(); class.len()];
        patterns.clone().for_each(|column| {
            self.columns[column].meaning.items().for_each(|item| covers[item - class.start].push(column))
        });
        for (item, cover) in class.clone().zip(&covers) {
            let slack =
                self.add_column(self.penalties.unplaced + instance.items[item].unplaced_price, Meaning::Unplaced(item));
            let terms = cover.iter().chain([&slack]).map(|&column| (column, 1.0)).collect();
            self.rows.push(Row { terms, is_equality: true, limit: 1.0 });
        }
        for (group, charge) in instance.change_groups(class.clone()) {
            let slack = patterns.end + group[0] - class.start;
            let uses = if has_patterns {
                let pays = |column: &usize| {
                    let items = self.columns[*column].meaning.items();
                    !items.clone().contains(&group[0]) && items.clone().any(|item| group.contains(&item))
                };
                patterns.clone().filter(pays).collect()
            } else {
                self.add_uses(group.iter().map(|item| &covers[item - class.start][..]))
            };
            self.charge_for_changes(&uses, slack, charge);
        }
    }

    fn add_patterns(&mut self, instance: &Instance, first: usize, items: u8) {
        let members: Vec<usize> = Meaning::Pattern { first, items, room: 0 }.items().collect();
        if members.iter().array_combinations().any(|[&a, &b]| instance.overlap(a, b)) {
            return;
        }
        for room in instance.items[members[0]].menu.rooms() {
            let price = |&item: &usize| {
                instance.true_price(item, room)
                    + if instance.items[item].menu.overfilled[room] { self.penalties.overfilled } else { 0.0 }
            };
            let cost: f64 = members.iter().map(price).sum();
            if cost.is_finite() {
                self.add_column(cost, Meaning::Pattern { first, items, room });
            }
        }
    }

    /// For each room, a column that is 1 when some item of the group is there and its first item is not.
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

    /// The first item's room is free and each of `uses` is a change. If the first item has no room, one of
    /// `uses` is free instead: its slack gives the charge back, and a helper takes it again if there is none.
    fn charge_for_changes(&mut self, uses: &[usize], first_slack: usize, charge: f64) {
        if uses.is_empty() {
            return;
        }
        uses.iter().for_each(|&column| self.columns[column].cost += charge);
        self.columns[first_slack].cost -= charge;
        let roomless = self.add_column(charge, Meaning::Helper);
        let terms = uses.iter().map(|&column| (column, -1.0)).chain([(first_slack, 1.0), (roomless, -1.0)]).collect();
        self.rows.push(Row { terms, is_equality: false, limit: 0.0 });
    }

    /// One row for each physical room and each clique among the items that can use it.
    fn add_room_rows(&mut self, instance: &Instance) {
        let mut users: Vec<Vec<(usize, usize)>> = vec![Vec::new(); instance.rooms.len()];
        for (index, column) in self.columns.iter().enumerate() {
            let Meaning::Pattern { room, .. } = column.meaning else { continue };
            instance.rooms[room]
                .parts
                .iter()
                .for_each(|&part| users[part].extend(column.meaning.items().map(|item| (item, index))));
        }
        for (space, mut users) in instance.rooms.iter().zip(users) {
            users.sort_unstable();
            let columns_of = |item: usize| {
                users[users.partition_point(|user| user.0 < item)..].iter().take_while(move |user| user.0 == item)
            };
            let cliques = cliques::maximal(&instance.items, users.iter().map(|user| user.0).dedup());
            let first_row = self.rows.len();
            for clique in cliques.into_iter().filter(|clique| clique.len() > space.copies) {
                let terms = clique.into_iter().flat_map(columns_of).map(|user| (user.1, 1.0)).collect();
                self.rows.push(Row { terms, is_equality: false, limit: space.copies as f64 });
            }
            self.room_rows.push(first_row..self.rows.len());
        }
    }
}
