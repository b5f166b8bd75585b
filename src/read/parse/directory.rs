//! Looks rooms and resources up by the names that people type.

use std::cell::RefCell;

use itertools::Itertools;
use rustc_hash::FxHashMap;

use super::names::Names;
use crate::model::{Recorded, ResourceId, Room, RoomId};
use crate::read::notation::{self, Absence, Parsed};
use crate::read::vocabulary::{self, Word, mentions, words_of};
use crate::text::{Message, closest, fold, msg, squeeze, tidy};
use crate::workbook::Value;

#[derive(Default)]
pub struct Directory {
    pub rooms: Vec<Room>,
    pub resources: Vec<String>,
    pub campuses: Names,
    pub owners: Names,
    pub distances: FxHashMap<(RoomId, RoomId), f64>,
    /// The rooms that were left out for having no seats, while others have them.
    pub seatless: Vec<String>,
    /// No room has seats yet, so each one that the timetable names is added.
    pub is_open: bool,
    /// A room needs no seats to be used, as when the rooms in force are kept.
    pub takes_seatless: bool,
    /// Whether anything is learnt from the rooms in force.
    pub learns: bool,
    /// Some of the rooms that are yet to be adopted are named as labs, and will be taken for such.
    pub adopts_labs: bool,
    /// Whether the rooms come from a table of their own, and whether that says where they are.
    pub has_own_table: bool,
    pub has_campuses: bool,
    room_ids: FxHashMap<String, RoomId>,
    /// Other ways to name a room, squeezed. `None` for one that fits several.
    aliases: FxHashMap<String, Option<RoomId>>,
    /// The same, by [`bare_name`].
    bare_names: FxHashMap<String, Option<RoomId>>,
    resource_ids: FxHashMap<String, ResourceId>,
    /// How many of a resource each room has, where the table counts them.
    amounts: FxHashMap<(RoomId, ResourceId), u32>,
    /// Comparing a slip with every name is slow, and the same slip tends to come back.
    suggestions: RefCell<FxHashMap<String, Message>>,
}

/// Room names differ in more than case, accents and spacing.
pub fn room_key(name: &str) -> String {
    fold(name).replace(' ', "").trim_start_matches('\'').to_owned()
}

/// `Chemistry Lab`, `Laboratório 2` or `LAB2`.
pub fn is_named_as_lab(name: &str) -> bool {
    words_of(&fold(name)).any(|word| vocabulary::is(word.trim_end_matches(char::is_numeric), Word::Lab))
}

/// What `Sala 07`, `sala 7` and `7` have in common. `None` for a name with no number.
fn bare_name(name: &str) -> Option<String> {
    let folded = fold(name);
    let bare = after_word(&folded, Word::Room).map_or(&*folded, |rest| rest.trim_start_matches([' ', '.', ':', '-']));
    // In 0.3 the zero is a floor.
    let number = Some(bare.trim_start_matches('0')).filter(|rest| rest.starts_with(char::is_numeric));
    bare.contains(char::is_numeric).then(|| room_key(number.unwrap_or(bare)))
}

/// `A`, of `Bloco A`.
pub fn bare_building(name: &str) -> String {
    let folded = fold(name);
    squeeze(after_word(&folded, Word::Building).filter(|rest| !rest.is_empty()).unwrap_or(&folded))
}

/// The rest of a folded name that starts with this word.
fn after_word(folded: &str, word: Word) -> Option<&str> {
    let rest = folded.trim_start_matches(char::is_alphabetic);
    vocabulary::is(&folded[..folded.len() - rest.len()], word).then_some(rest)
}

impl Directory {
    /// `number` is its name within its building, by which the timetable may call it too.
    pub fn add_room(&mut self, mut room: Room, number: &str) -> RoomId {
        let id = RoomId(self.rooms.len());
        self.room_ids.insert(room_key(&room.name), id);
        // "201 – two boards" is 201.
        let short =
            squeeze(number.split(['(', '–']).next().unwrap_or_default().split(" - ").next().unwrap_or_default());
        let mut aliases = vec![squeeze(&room.name), short.clone()];
        let campus = room.campus.map(|campus| squeeze(&self.campuses.all[campus.0]));
        for building in [squeeze(&room.building), bare_building(&room.building)].into_iter().chain(campus) {
            aliases.extend([
                format!("{building}{short}"),
                format!("{short}{building}"),
                format!("{building}{}", squeeze(number)),
            ]);
        }
        let add = |names: &mut FxHashMap<String, Option<RoomId>>, name: String| {
            names.entry(name).and_modify(|known| *known = known.filter(|&known| known == id)).or_insert(Some(id));
        };
        aliases.into_iter().for_each(|alias| add(&mut self.aliases, alias));
        bare_name(&room.name).into_iter().for_each(|name| add(&mut self.bare_names, name));
        room.parts = vec![id];
        self.rooms.push(room);
        id
    }

    pub fn find_room(&self, name: &str) -> Option<RoomId> {
        self.room_ids.get(&room_key(name)).copied()
    }

    /// By its name, or by its number in a building: `B-101`, `101 B`, or `101` if only one building has it.
    fn find_in(&self, building: &str, name: &str) -> Option<RoomId> {
        let alias = |text: String| self.aliases.get(&text).copied().flatten();
        let qualified = || alias(squeeze(building) + &squeeze(name)).filter(|_| !building.is_empty());
        // Where only the punctuation differs, as in 1.10 and 11.0, it may be another room.
        let is_renamed = |room: &RoomId| {
            self.is_open || squeeze(&self.rooms[room.0].name) != squeeze(name) || name.contains(char::is_alphabetic)
        };
        let without_remark = || {
            let (before, after) =
                name.split_once('(').zip(name.split_once(')')).map(|((before, _), (_, after))| (before, after))?;
            alias(squeeze(before) + &squeeze(after)).filter(|_| !self.is_open)
        };
        qualified()
            .or_else(|| self.find_room(name))
            .or_else(|| alias(squeeze(name)).filter(is_renamed))
            .or_else(without_remark)
            .or_else(|| *self.bare_names.get(&bare_name(name).filter(|_| building.is_empty())?)?)
    }

    /// The one room that is a word of this name.
    pub fn room_within(&self, name: &str) -> Recorded {
        let folded = fold(name);
        match words_of(&folded).filter_map(|word| self.find_room(word)).exactly_one() {
            Ok(room) => Recorded::Room(room),
            Err(_) if self.names_no_room(name) => Recorded::Nothing,
            Err(_) => Recorded::Unknown(tidy(name)),
        }
    }

    pub fn has_labs(&self) -> bool {
        self.adopts_labs || self.rooms.iter().any(|room| room.lab)
    }

    /// Whether a room that only the timetable names is added.
    pub fn adopts_rooms(&self) -> bool {
        self.is_open || (self.takes_seatless && !self.has_own_table)
    }

    pub fn add_spelling(&mut self, name: &str, room: RoomId) {
        self.room_ids.insert(room_key(name), room);
    }

    pub fn room(&self, name: &str) -> Parsed<RoomId> {
        self.find_in("", name).ok_or_else(|| self.unknown_room(name))
    }

    pub fn unknown_room(&self, name: &str) -> Message {
        const MOST_SUGGESTIONS: usize = 300;
        let typed = Value::Text(name.to_owned());
        let found = notation::quoted(&typed);
        let mut known = self.suggestions.borrow_mut();
        if notation::looks_like_date(&typed) {
            return msg!("room-is-date", found = found);
        } else if known.len() >= MOST_SUGGESTIONS && !known.contains_key(name) {
            return msg!("room-unknown", found = found);
        }
        let suggest = || match closest(name, self.rooms.iter().map(|room| room.name.as_str())) {
            _ if self.seatless.iter().any(|room| room_key(room) == room_key(name)) => {
                msg!("room-has-no-seats", found = found)
            }
            Some(near) => msg!("room-unknown-near", found = found, near = near),
            None => msg!("room-unknown", found = found),
        };
        known.entry(name.to_owned()).or_insert_with(suggest).clone()
    }

    /// Whether a cell for a room says instead that the class is online or off the campus.
    pub fn is_elsewhere(&self, name: &str) -> bool {
        !name.contains(|c: char| c.is_ascii_digit())
            && notation::absence(name) == Some(Absence::Elsewhere)
            && self.find_room(name).is_none()
    }

    /// The entries of a list of rooms, in their places: a blank one is [`Recorded::Nothing`].
    pub fn room_list(&self, value: &Value, building: &str) -> Vec<Recorded> {
        // A room's own name may hold a comma.
        const MOST_PIECES_IN_A_NAME: usize = 4;
        let text = value.shown();
        let text = text.trim().trim_end_matches([',', ';']).replace(",\n", ",").replace(";\n", ";");
        let pieces: Vec<&str> = text.split_inclusive([',', ';', '\n']).collect();
        let (mut list, mut rest) = (Vec::new(), &pieces[..]);
        while !rest.is_empty() {
            let name = |length: usize| tidy(rest[..length].concat().trim_end_matches([',', ';', '\n']));
            let whole = (2..=rest.len().min(MOST_PIECES_IN_A_NAME))
                .rev()
                .find_map(|length| Some((length, self.find_room(&name(length))?)));
            let (length, entry) = match whole
                .or_else(|| Some((1, self.find_in(building, &name(1)).filter(|_| !notation::is_blank(&name(1)))?)))
            {
                Some((length, room)) => (length, Recorded::Room(room)),
                None if self.names_no_room(&name(1)) || self.is_elsewhere(&format!("{building} {}", name(1))) => {
                    (1, Recorded::Nothing)
                }
                None => (1, Recorded::Unknown(name(1))),
            };
            list.push(entry);
            rest = &rest[length..];
        }
        list
    }

    fn names_no_room(&self, name: &str) -> bool {
        let folded = fold(name);
        !name.contains(char::is_alphanumeric)
            || notation::is_blank(name)
            || mentions(&folded, Word::NoRoomYet)
            || (mentions(&folded, Word::Online) && !name.contains(char::is_numeric))
            || self.is_elsewhere(name)
    }

    /// Like [`Self::room_list`], but an open directory adds the rooms that it does not know.
    pub fn recorded_rooms(&mut self, value: &Value, building: &str) -> Vec<Recorded> {
        let mut list = self.room_list(value, building);
        let adopts = self.adopts_rooms();
        for entry in list.iter_mut() {
            if let (Recorded::Unknown(name), true) = (&entry, adopts && self.rooms.len() <= crate::read::limits::ROOMS)
            {
                *entry = Recorded::Room(self.adopt(name, building, None));
            }
        }
        list
    }

    /// A room that only the timetable names. A bare number takes its building's name.
    pub fn adopt(&mut self, number: &str, building: &str, seats: Option<u32>) -> RoomId {
        let is_bare =
            number.starts_with(|c: char| c.is_ascii_digit()) && !squeeze(number).starts_with(&squeeze(building));
        let name = if is_bare { format!("{building} {number}") } else { number.to_owned() };
        let (seats, lacks_seats) = (seats.unwrap_or(0), seats.is_none());
        let lab = self.adopts_labs && is_named_as_lab(&name);
        let room = Room { name, building: building.to_owned(), seats, lacks_seats, lab, ..Room::default() };
        self.find_room(&room.name).unwrap_or_else(|| self.add_room(room, if is_bare { "" } else { number }))
    }

    /// Like [`Self::recorded_rooms`], where an unknown name is a fault.
    pub fn known_rooms(&mut self, value: &Value, building: &str) -> Parsed<Vec<Option<RoomId>>> {
        let list = self.recorded_rooms(value, building);
        let known = |entry| match entry {
            Recorded::Unknown(name) => Err(self.unknown_room(&name)),
            other => Ok(other.room()),
        };
        list.into_iter().map(known).collect()
    }

    /// The rooms of a list in which a building's name stands for all of its own.
    pub fn rooms_or_buildings(&mut self, value: &Value, building: &str) -> Parsed<Vec<RoomId>> {
        let mut rooms = Vec::new();
        for entry in self.room_list(value, building) {
            let Recorded::Unknown(name) = entry else {
                rooms.extend(entry.room());
                continue;
            };
            match self.rooms_in_building(&name) {
                inside if inside.is_empty() => {
                    rooms.extend(self.known_rooms(&Value::Text(name), building)?.into_iter().flatten())
                }
                inside => rooms.extend(inside),
            }
        }
        Ok(rooms)
    }

    pub fn rooms_in_building(&self, name: &str) -> Vec<RoomId> {
        let wanted = bare_building(name);
        let is_inside = |room: &Room| !room.building.is_empty() && bare_building(&room.building) == wanted;
        self.rooms.iter().positions(is_inside).map(RoomId).collect()
    }

    pub fn find_resource(&self, name: &str) -> Option<ResourceId> {
        self.resource_ids.get(&squeeze(name)).copied()
    }

    pub fn add_resource(&mut self, name: &str) -> ResourceId {
        *self.resource_ids.entry(squeeze(name)).or_insert_with(|| {
            self.resources.push(tidy(name));
            ResourceId(self.resources.len() - 1)
        })
    }

    pub fn set_amount(&mut self, room: RoomId, resource: ResourceId, amount: u32) {
        self.amounts.insert((room, resource), amount);
    }

    /// Thirty computers are a resource of their own, which the rooms with thirty or more have.
    pub fn resource_at_least(&mut self, name: &str, amount: u32) -> ResourceId {
        let plain = self.add_resource(name);
        if amount == 1 || !self.amounts.iter().any(|(&(_, resource), &count)| resource == plain && count > 1) {
            return plain;
        }
        let counted = self.add_resource(&format!("{name} ({amount}+)"));
        for (index, room) in self.rooms.iter_mut().enumerate() {
            if self.amounts.get(&(RoomId(index), plain)) >= Some(&amount) && !room.resources.contains(&counted) {
                room.resources.push(counted);
            }
        }
        counted
    }

    pub fn rooms_with(&self, resource: ResourceId) -> impl Iterator<Item = &Room> {
        self.rooms.iter().filter(move |room| room.resources.contains(&resource))
    }

    pub fn is_lab_only(&self, resource: ResourceId) -> bool {
        self.rooms_with(resource).next().is_some() && self.rooms_with(resource).all(|room| room.lab)
    }

    /// The resources that some room has.
    pub fn offered_resources(&self) -> impl Iterator<Item = &str> {
        let offered = self.rooms.iter().flat_map(|room| &room.resources).max().map_or(0, |last| last.0 + 1);
        self.resources[..offered].iter().map(String::as_str)
    }
}
