//! Smaller instances made from a larger one: independent parts, neighbourhoods, and identical rooms merged.

use std::sync::Arc;

use itertools::Itertools;
use rustc_hash::FxHashMap;

use super::{Instance, Item, Menu, Seating, Space};

/// An instance, and where its items and rooms are in the one that it came from.
pub struct Part {
    pub instance: Instance,
    pub items: Vec<usize>,
    /// For merged rooms, the first of them.
    pub rooms: Vec<usize>,
}

impl Part {
    /// These items, each offered only some of its rooms.
    pub fn narrowed(whole: &Instance, offers: Vec<(usize, Vec<usize>)>) -> Part {
        let offered = offers.iter().flat_map(|(_, rooms)| rooms).copied();
        let rooms = with_their_parts(whole, offered);
        let position = positions(whole, &rooms);
        let narrow = |(item, offered): &(usize, Vec<usize>)| {
            with_menu(
                &whole.items[*item],
                menu_of(&whole.items[*item].menu, offered.iter().copied(), &position, rooms.len()),
            )
        };
        let instance =
            Instance::new(offers.iter().map(narrow).collect(), spaces(whole, &rooms, &position), whole.charges);
        Part { instance, items: offers.into_iter().map(|(item, _)| item).collect(), rooms }
    }

    /// These items, with the rooms that any of them can use.
    pub fn with_items(whole: &Instance, items: Vec<usize>) -> Part {
        let menus = items.iter().map(|&item| &whole.items[item].menu).unique_by(|menu| Arc::as_ptr(menu));
        let rooms = with_their_parts(whole, menus.flat_map(|menu| menu.rooms()));
        Part::with_rooms(whole, items, rooms)
    }

    /// These items with these rooms alone. Shared menus stay shared.
    fn with_rooms(whole: &Instance, items: Vec<usize>, rooms: Vec<usize>) -> Part {
        let position = positions(whole, &rooms);
        let mut menus: FxHashMap<*const Menu, Arc<Menu>> = FxHashMap::default();
        let narrow = |&item: &usize| {
            let item = &whole.items[item];
            let kept = item.menu.rooms().filter(|&room| position[room].is_some());
            let narrowed = || {
                if rooms.len() == whole.rooms.len() {
                    item.menu.clone()
                } else {
                    menu_of(&item.menu, kept, &position, rooms.len())
                }
            };
            with_menu(item, menus.entry(Arc::as_ptr(&item.menu)).or_insert_with(narrowed).clone())
        };
        let instance =
            Instance::new(items.iter().map(narrow).collect(), spaces(whole, &rooms, &position), whole.charges);
        Part { instance, items, rooms }
    }

    /// Each group of twins as one room with as many copies. This is a relaxation: it forgets which copy a class is in.
    pub fn with_twins_merged(whole: &Instance, twins: &[Vec<usize>]) -> Part {
        let firsts = twins.iter().map(|group| group[0]).collect();
        let mut part = Part::with_rooms(whole, (0..whole.items.len()).collect(), firsts);
        part.instance.rooms.iter_mut().zip(twins).for_each(|(space, group)| space.copies = group.len());
        part
    }

    pub fn seating_from(&self, whole: &[Option<usize>]) -> Seating {
        self.items.iter().map(|&item| whole[item].and_then(|room| self.rooms.binary_search(&room).ok())).collect()
    }

    pub fn write_back(&self, seating: &[Option<usize>], whole: &mut [Option<usize>]) {
        self.items.iter().zip(seating).for_each(|(&item, room)| whole[item] = room.map(|room| self.rooms[room]));
    }
}

/// The groups of rooms that no item can tell apart, in the order of their first rooms.
pub fn twins(instance: &Instance) -> Vec<Vec<usize>> {
    let joined = instance.rooms.iter().enumerate().filter(|(_, space)| space.parts.len() > 1);
    let entangled: Vec<usize> = joined.flat_map(|(room, space)| space.parts.iter().copied().chain([room])).collect();
    let (alone, plain): (Vec<usize>, Vec<usize>) = (0..instance.rooms.len()).partition(|room| entangled.contains(room));
    let mut done: Vec<Vec<usize>> = alone.into_iter().map(|room| vec![room]).collect();
    let mut open = vec![plain];
    for menu in instance.menus() {
        let offer = |room: &usize| (menu.prices[*room].to_bits(), menu.overfilled[*room]);
        let mut next = Vec::new();
        for mut group in open {
            if group.iter().map(offer).all_equal() {
                next.push(group);
            } else {
                group.sort_by_key(offer);
                for alike in group.chunk_by(|a, b| offer(a) == offer(b)) {
                    if alike.len() > 1 { &mut next } else { &mut done }.push(alike.to_vec());
                }
            }
        }
        open = next;
    }
    done.into_iter().chain(open).filter(|group| !group.is_empty()).sorted().collect()
}

/// Classes are in the same part when they can want the same room at the same time, directly or through others.
pub fn independent_parts(whole: &Instance) -> Vec<Part> {
    let mut leader: Vec<usize> = (0..whole.classes.len()).collect();
    let mut join = |a: usize, b: usize| {
        let (a, b) = (root(&mut leader, a), root(&mut leader, b));
        leader[a.max(b)] = a.min(b);
    };
    let reach_of = |menu: &Arc<Menu>| menu.rooms().flat_map(|room| &whole.rooms[room].parts).copied().collect_vec();
    let reaches: FxHashMap<*const Menu, Vec<usize>> =
        whole.menus().map(|menu| (Arc::as_ptr(menu), reach_of(menu))).collect();
    for clique in whole.cliques() {
        // The latest class to want each room, and each menu.
        let (mut by_room, mut by_menu) = (vec![None; whole.rooms.len()], FxHashMap::default());
        for Item { menu, class, .. } in clique.into_iter().map(|item| &whole.items[item]) {
            match by_menu.insert(Arc::as_ptr(menu), *class) {
                Some(rival) => join(rival, *class),
                None => reaches[&Arc::as_ptr(menu)]
                    .iter()
                    .filter_map(|&room| by_room[room].replace(*class))
                    .dedup()
                    .for_each(|rival| join(rival, *class)),
            }
        }
    }
    let by_root = (0..whole.items.len()).into_group_map_by(|&item| root(&mut leader, whole.items[item].class));
    by_root
        .into_values()
        .sorted_by_key(|items| (std::cmp::Reverse(items.len()), items[0]))
        .map(|items| Part::with_items(whole, items))
        .collect()
}

fn root(leader: &mut [usize], mut class: usize) -> usize {
    while leader[class] != class {
        leader[class] = leader[leader[class]];
        class = leader[class];
    }
    class
}

fn with_their_parts(whole: &Instance, rooms: impl Iterator<Item = usize>) -> Vec<usize> {
    let mut wanted = vec![false; whole.rooms.len()];
    for room in rooms {
        if !std::mem::replace(&mut wanted[room], true) {
            whole.rooms[room].parts.iter().for_each(|&part| wanted[part] = true);
        }
    }
    wanted.into_iter().positions(|wanted| wanted).collect()
}

fn positions(whole: &Instance, rooms: &[usize]) -> Vec<Option<usize>> {
    let mut position = vec![None; whole.rooms.len()];
    rooms.iter().enumerate().for_each(|(index, &room)| position[room] = Some(index));
    position
}

fn spaces(whole: &Instance, rooms: &[usize], position: &[Option<usize>]) -> Vec<Space> {
    let space = |&room: &usize| {
        let space = &whole.rooms[room];
        Space { parts: space.parts.iter().filter_map(|&part| position[part]).collect(), copies: space.copies }
    };
    rooms.iter().map(space).collect()
}

fn menu_of(menu: &Menu, kept: impl Iterator<Item = usize>, position: &[Option<usize>], room_count: usize) -> Arc<Menu> {
    Arc::new(Menu::new(
        room_count,
        kept.filter_map(|room| Some((position[room]?, menu.prices[room], menu.overfilled[room]))),
    ))
}

fn with_menu(item: &Item, menu: Arc<Menu>) -> Item {
    Item { menu, cliques: Vec::new(), ..*item }
}
