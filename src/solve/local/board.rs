//! A seating that can be changed quickly: who is in which room at each clique.

use crate::solve::instance::{Instance, Seating};

const NOBODY: u32 = u32::MAX;

#[derive(Clone)]
pub struct Board<'a> {
    pub instance: &'a Instance,
    seating: Seating,
    /// By physical room, then clique.
    occupants: Vec<u32>,
}

impl<'a> Board<'a> {
    /// Items whose room is not on offer, or is taken by an earlier item, stay without one.
    pub fn filled(instance: &'a Instance, seating: &[Option<usize>]) -> Board<'a> {
        let occupants = vec![NOBODY; instance.rooms.len() * instance.clique_count];
        let mut board = Board { instance, seating: vec![None; instance.items.len()], occupants };
        for (item, room) in seating.iter().enumerate() {
            if let Some(room) = room.filter(|&room| instance.items[item].menu.offers(room) && board.is_free(item, room))
            {
                board.put(item, room);
            }
        }
        board
    }

    pub fn seating(&self) -> &[Option<usize>] {
        &self.seating
    }

    pub fn room_of(&self, item: usize) -> Option<usize> {
        self.seating[item]
    }

    /// Visits whoever keeps the item out of the room, some more than once, until `visit` returns false.
    #[inline]
    pub fn all_blockers(&self, item: usize, room: usize, mut visit: impl FnMut(usize) -> bool) -> bool {
        self.instance.rooms[room].parts.iter().all(|&part| {
            let row = &self.occupants[part * self.instance.clique_count..];
            self.instance.items[item].cliques.iter().all(|&clique| row[clique] == NOBODY || visit(row[clique] as usize))
        })
    }

    #[inline]
    pub fn is_free(&self, item: usize, room: usize) -> bool {
        self.all_blockers(item, room, |_| false)
    }

    /// The item must have no room, and the room must be free.
    pub fn put(&mut self, item: usize, room: usize) {
        self.mark(item, room, item as u32);
        self.seating[item] = Some(room);
    }

    pub fn take(&mut self, item: usize) -> Option<usize> {
        let room = self.seating[item].take()?;
        self.mark(item, room, NOBODY);
        Some(room)
    }

    /// What the item adds in room changes by being in this room, given where its classmates are.
    pub fn change_charge(&self, item: usize, room: usize) -> f64 {
        let instance = self.instance;
        let class = instance.classmates(item);
        if class.len() == 1 {
            return 0.0;
        }
        let is_new = |counts: &dyn Fn(usize) -> bool| {
            let mut others = class
                .clone()
                .filter(|&other| other != item && counts(other))
                .filter_map(|other| self.seating[other])
                .peekable();
            others.peek().is_some() && others.all(|other| other != room)
        };
        let same_day = |other: usize| instance.items[other].slot.day == instance.items[item].slot.day;
        let charges = instance.charges;
        (if is_new(&|_| true) { charges.change } else { 0.0 })
            + if charges.same_day_change > 0.0 && is_new(&same_day) { charges.same_day_change } else { 0.0 }
    }

    /// The cheapest room that is free for all these items, which must be classmates that do not overlap.
    pub fn cheapest_free_room(&self, items: &[usize]) -> Option<usize> {
        let first = *items.first()?;
        let menu = &self.instance.items[first].menu;
        let fits = |&room: &usize| {
            items.iter().all(|&item| self.instance.items[item].menu.offers(room) && self.is_free(item, room))
        };
        let cost = |&room: &usize| {
            items.iter().map(|&item| self.instance.items[item].menu.prices[room]).sum::<f64>()
                + self.change_charge(first, room)
        };
        let classmates_rooms = self.instance.classmates(first).filter_map(|other| self.seating[other]).filter(fits);
        classmates_rooms.chain(menu.rooms().find(fits)).min_by(|a, b| cost(a).total_cmp(&cost(b)))
    }

    fn mark(&mut self, item: usize, room: usize, occupant: u32) {
        for &part in &self.instance.rooms[room].parts {
            let row = &mut self.occupants[part * self.instance.clique_count..];
            self.instance.items[item].cliques.iter().for_each(|&clique| row[clique] = occupant);
        }
    }
}
