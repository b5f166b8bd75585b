//! Looks rooms and resources up by the names that people type.

use rustc_hash::FxHashMap;

use crate::model::{Recorded, ResourceId, Room, RoomId};
use crate::read::notation::{self, Parsed};
use crate::text::{Message, closest, fold, msg, squeeze, tidy};
use crate::workbook::Value;

#[derive(Default)]
pub struct Directory {
    pub rooms: Vec<Room>,
    pub resources: Vec<String>,
    pub buildings: Vec<String>,
    pub distances: FxHashMap<(RoomId, RoomId), f64>,
    room_ids: FxHashMap<String, RoomId>,
    resource_ids: FxHashMap<String, ResourceId>,
    /// Comparing a slip with every name is slow, and the same slip tends to come back.
    suggestions: std::cell::RefCell<FxHashMap<String, Message>>,
}

/// Room names differ in more than case, accents and spacing.
pub fn room_key(name: &str) -> String {
    fold(name).replace(' ', "").trim_start_matches('\'').to_owned()
}

impl Directory {
    pub fn add_room(&mut self, room: Room, building: String) {
        self.room_ids.insert(room_key(&room.name), RoomId(self.rooms.len()));
        self.rooms.push(room);
        self.buildings.push(building);
    }

    pub fn find_room(&self, name: &str) -> Option<RoomId> {
        self.room_ids.get(&room_key(name)).copied()
    }

    pub fn room(&self, name: &str) -> Parsed<RoomId> {
        self.find_room(name).ok_or_else(|| self.unknown_room(name))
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
            Some(near) => msg!("room-unknown-near", found = found, near = near),
            None => msg!("room-unknown", found = found),
        };
        known.entry(name.to_owned()).or_insert_with(suggest).clone()
    }

    /// The entries of a list of rooms, in their places: a blank one is [`Recorded::Nothing`].
    pub fn room_list(&self, value: &Value) -> Vec<Recorded> {
        // A room's own name may hold a comma.
        const MOST_PIECES_IN_A_NAME: usize = 4;
        let text = value.shown();
        let text = text.trim().trim_end_matches([',', ';']).replace(",\n", ",").replace(";\n", ";");
        let pieces: Vec<&str> = text.split_inclusive([',', ';', '\n']).collect();
        let (mut list, mut rest) = (Vec::new(), &pieces[..]);
        while !rest.is_empty() {
            let name = |length: usize| tidy(rest[..length].concat().trim_end_matches([',', ';', '\n']));
            let mut lengths = (1..=rest.len().min(MOST_PIECES_IN_A_NAME)).rev();
            let (length, entry) = match lengths.find_map(|length| Some((length, self.find_room(&name(length))?))) {
                Some((length, room)) => (length, Recorded::Room(room)),
                None if notation::is_blank(&name(1)) => (1, Recorded::Nothing),
                None => (1, Recorded::Unknown(name(1))),
            };
            list.push(entry);
            rest = &rest[length..];
        }
        list
    }

    /// Like [`Self::room_list`], where an unknown name is a fault.
    pub fn known_rooms(&self, value: &Value) -> Parsed<Vec<Option<RoomId>>> {
        let known = |entry| match entry {
            Recorded::Unknown(name) => Err(self.unknown_room(&name)),
            other => Ok(other.room()),
        };
        self.room_list(value).into_iter().map(known).collect()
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
