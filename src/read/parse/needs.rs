//! What a class row says about the room of each of its times.

use itertools::Itertools;

use super::directory::Directory;
use super::entry::Sitting;
use super::in_force::several;
use super::places::{self, building_beside, has_our_names};
use super::record::Record;
use super::rooms;
use crate::model::{Recorded, ResourceId};
use crate::read::notation::{self, LabUse};
use crate::read::table::Column;
use crate::read::vocabulary::{Field, Word, mentions};
use crate::text::{Fact, Notice, closest, fold, msg};
use crate::workbook::Value;

pub struct NeedsReader<'a> {
    pub directory: &'a mut Directory,
    pub notices: &'a mut Vec<Notice>,
}

impl NeedsReader<'_> {
    pub fn read(&mut self, record: &mut Record, sittings: &mut Vec<Sitting>) {
        self.add_labs_and_resources(record, sittings);
        if let Some(rooms) = self.rooms_at_once(record, sittings) {
            several::multiply(sittings, rooms);
        }
        self.add_recorded_rooms(record, sittings);
        self.add_pins(record, sittings);
        self.add_bans(record, sittings);
        places::add_campus(record, sittings, self.directory, self.notices);
    }

    /// How many, if a cell of pins or of rooms in force gives each of the row's times several.
    fn rooms_at_once(&self, record: &Record, sittings: &[Sitting]) -> Option<usize> {
        let columns =
            [Field::Pin, Field::Room, Field::Current].into_iter().flat_map(|field| record.reading().all(field));
        let is_list = |value: &&Value| value.shown().contains([',', ';', '\n']);
        let rooms = |column: &Column| {
            let value = record.value_at(column).filter(is_list).filter(|_| !column.has_longer_names)?;
            Some(self.directory.room_list(value, &self.place_beside(record, column)))
        };
        let mut lists = columns.filter(|_| self.directory.learns).filter_map(rooms);
        lists.find(|rooms| several::are_at_once(rooms, sittings)).map(|rooms| rooms.len())
    }

    fn add_labs_and_resources(&mut self, record: &mut Record, sittings: &mut [Sitting]) {
        let lab_use = record.read(Field::Lab, notation::lab_use).unwrap_or(LabUse::Never);
        if let (LabUse::Only(numbers), true) = (&lab_use, record.faults.is_empty()) {
            let idle = numbers.iter().filter(|&&number| sittings.iter().all(|sitting| sitting.number != number));
            self.notices.extend(
                idle.map(|&number| Notice::warning(record.cell(Field::Lab), msg!("lab-time-empty", number = number))),
            );
        }
        let resources = self.resources(record);
        let by_type = self.labs_by_type(record);
        let is_all_in_labs = lab_use == LabUse::Always
            || (by_type.len() != sittings.len() && by_type.contains(&true))
            || resources.iter().any(|&resource| self.directory.is_lab_only(resource));
        for (position, sitting) in sittings.iter_mut().enumerate() {
            sitting.needs.lab = is_all_in_labs
                || by_type.get(position) == Some(&true)
                || sitting.is_marked_lab && self.directory.has_labs()
                || matches!(&lab_use, LabUse::Only(only) if only.contains(&sitting.number));
            sitting.needs.resources = resources.clone();
        }
    }

    /// For each entry of the row's type, such as the `T,P` of a class that meets on two days.
    fn labs_by_type(&mut self, record: &Record) -> Vec<bool> {
        let kinds = notation::items(&fold(&record.text(Field::RoomType)));
        if let Some(column) = record.reading().column(Field::RoomType).filter(|_| !self.directory.has_labs()) {
            if !unmet_type(record, self.directory).is_empty() && !self.directory.is_open {
                let message = msg!("doubt-type-unmatched", column = &column.title.label);
                self.notices.push(Notice::warning(record.table.title_cell(column), message));
            }
            return Vec::new();
        }
        if kinds.iter().any(|kind| notation::is_practical(kind)) {
            self.notices.push(Notice::warning(
                record.cell(Field::RoomType),
                msg!("practice-in-lab", found = record.text(Field::RoomType)),
            ));
        }
        kinds.iter().map(|kind| notation::is_practical(kind) || mentions(kind, Word::Lab)).collect()
    }

    pub fn resources(&mut self, record: &mut Record) -> Vec<ResourceId> {
        let mut resources = Vec::new();
        for column in record.reading().all(Field::Resources) {
            for name in record.read_at(column, rooms::resource_names).unwrap_or_default() {
                resources.extend(self.listed_resource(record, column, &name));
            }
        }
        for column in record.reading().all(Field::Equipment) {
            let amount = record.read_at(column, notation::amount).filter(|&amount| amount > 0);
            let name = column.equipment.as_ref().unwrap_or(&column.title.text);
            resources.extend(amount.map(|amount| self.directory.resource_at_least(name, amount)));
        }
        resources.extend(rooms::special_type(record).and_then(|kind| self.directory.find_resource(&kind)));
        resources.into_iter().sorted().dedup().collect()
    }

    /// Under our own title, a resource that no room has is still asked for: the meeting goes without a room rather than
    /// without it. An export's list may hold anything, so there it is only a warning.
    fn listed_resource(&mut self, record: &Record, column: &Column, name: &str) -> Option<ResourceId> {
        let directory = &mut *self.directory;
        let offered = directory.find_resource(name).filter(|&resource| directory.rooms_with(resource).next().is_some());
        if offered.is_some() {
            return offered;
        } else if column.title.known.is_none() && !directory.is_open {
            self.notices.push(Notice::warning(record.cell_at(column), msg!("resource-ignored", found = name)));
            return None;
        }
        let message = match closest(name, directory.offered_resources()) {
            Some(near) => msg!("resource-unknown-near", found = name, near = near),
            None => msg!("resource-unknown", found = name, known = Fact::short_list(directory.offered_resources(), 8)),
        };
        self.notices.extend((!directory.is_open).then(|| Notice::error(record.cell_at(column), message)));
        Some(directory.add_resource(name))
    }

    /// The current and previous rooms. They do not decide what fits, so a bad one is only a warning.
    fn add_recorded_rooms(&mut self, record: &Record, sittings: &mut [Sitting]) {
        for sitting in sittings.iter_mut() {
            if let Some(name) = sitting.written_room.take().filter(|_| !sitting.is_elsewhere) {
                sitting.current = self.directory.recorded_rooms(&Value::Text(name), "").pop().unwrap_or_default();
                sitting.cells.current = Some(sitting.cells.time.clone());
                self.warn_if_unknown(&sitting.current, sitting.cells.time.clone());
            }
        }
        for column in record.reading().all(Field::Current).chain(record.reading().column(Field::Assigned)) {
            let list = match record.value_at(column).map(notation::usable) {
                Some(Ok(value)) if column.has_longer_names => vec![self.directory.room_within(&value.shown())],
                Some(Ok(value)) => self.directory.recorded_rooms(value, &self.place_beside(record, column)),
                Some(Err(message)) => {
                    self.notices.push(Notice::warning(record.cell_at(column), message));
                    Vec::new()
                }
                None => Vec::new(),
            };
            list.iter().for_each(|room| self.warn_if_unknown(room, record.cell_at(column)));
            for (sitting, room) in self.spread(record, column, &list, sittings) {
                if column.is(Field::Assigned) {
                    (sitting.previous, sitting.cells.previous) = (room, Some(record.cell_at(column)));
                } else if sitting.current == Recorded::Nothing {
                    (sitting.current, sitting.cells.current) = (room, Some(record.cell_at(column)));
                }
            }
        }
    }

    /// Rooms of the same number are told apart by their building, or else by their campus.
    fn place_beside(&self, record: &Record, room: &Column) -> String {
        let building = building_beside(record, room);
        if building.is_empty() && self.directory.has_campuses { record.text(Field::Campus) } else { building }
    }

    fn warn_if_unknown(&mut self, room: &Recorded, cell: crate::model::CellRef) {
        if let Recorded::Unknown(name) = room {
            self.notices.push(Notice::warning(cell, self.directory.unknown_room(name)));
        }
    }

    /// Of several columns that pin a meeting, the last that is read here holds.
    fn add_pins(&mut self, record: &mut Record, sittings: &mut [Sitting]) {
        self.add_pins_under(Field::Room, record, sittings);
        self.pin_locked_rooms(record, sittings);
        self.add_pins_under(Field::Pin, record, sittings);
    }

    fn add_pins_under(&mut self, field: Field, record: &mut Record, sittings: &mut [Sitting]) {
        for column in record.reading().all(field) {
            let building = self.place_beside(record, column);
            let pins = record.read_at(column, |value| self.directory.known_rooms(value, &building)).unwrap_or_default();
            for (sitting, pin) in self.spread(record, column, &pins, sittings) {
                if pin.is_some() {
                    (sitting.needs.pin, sitting.cells.pin) = (pin, Some(record.cell_at(column)));
                }
            }
        }
    }

    fn pin_locked_rooms(&self, record: &mut Record, sittings: &mut [Sitting]) {
        if record.read(Field::Lock, notation::leading_yes_no) != Some(true) {
            return;
        }
        for sitting in sittings {
            match &sitting.current {
                Recorded::Room(room) => {
                    (sitting.needs.pin, sitting.cells.pin) = (Some(*room), sitting.cells.current.clone())
                }
                Recorded::Unknown(name) => record.fault(Field::Current, self.directory.unknown_room(name)),
                Recorded::Nothing => {}
            }
        }
    }

    fn add_bans(&mut self, record: &mut Record, sittings: &mut [Sitting]) {
        for column in record.reading().all(Field::Forbid) {
            let rooms =
                record.read_at(column, |value| self.directory.rooms_or_buildings(value, "")).unwrap_or_default();
            for sitting in
                sittings.iter_mut().filter(|sitting| column.number() == 0 || sitting.number == column.number())
            {
                sitting.needs.forbidden.extend(&rooms);
                sitting.needs.forbidden.sort_unstable();
                sitting.needs.forbidden.dedup();
            }
        }
    }

    /// The sittings that a column speaks for, each with its entry of the list. One entry holds for all. A longer list
    /// goes by sitting if it is as long, and otherwise by time column or by pattern.
    fn spread<'s, T: Clone + Default>(
        &mut self,
        record: &Record,
        column: &Column,
        list: &[T],
        sittings: &'s mut [Sitting],
    ) -> Vec<(&'s mut Sitting, T)> {
        let reading = record.reading();
        let is_its_own = |sitting: &&mut Sitting| {
            column
                .field()
                .and_then(|field| reading.for_group(field, sitting.number))
                .is_some_and(|own| own.index() == column.index())
        };
        let sittings = sittings.iter_mut().filter(is_its_own).collect_vec();
        let times = sittings.len();
        let is_ours = reading.follows_template() || has_our_names(column);
        let columns = sittings.iter().map(|sitting| sitting.number as usize).max().unwrap_or(0);
        let at_once = sittings.first().and_then(|sitting| sitting.among).map(|among| among.rooms);
        let is_understood = list.len() <= 1 || [Some(times), Some(columns), at_once].contains(&Some(list.len()));
        if is_ours && !is_understood && record.faults.is_empty() {
            self.notices
                .push(Notice::warning(record.cell_at(column), msg!("list-length", names = list.len(), times = times)));
        }
        let patterns = sittings.iter().map(|sitting| (sitting.number, sitting.pattern)).dedup().collect_vec();
        let position = |index: usize, sitting: &Sitting| match list.len() {
            length if length != times && at_once.is_some() => sitting.among.map_or(0, |among| among.position),
            1 => 0,
            length if !is_ours && length == patterns.len() => {
                patterns.partition_point(|&earlier| earlier < (sitting.number, sitting.pattern))
            }
            length if length == times => index,
            _ if is_ours => (sitting.number as usize).saturating_sub(1),
            _ => 0,
        };
        let with_entry = |(index, sitting): (usize, &'s mut Sitting)| {
            let entry = list.get(position(index, sitting)).cloned().unwrap_or_default();
            (sitting, entry)
        };
        sittings.into_iter().enumerate().map(with_entry).collect()
    }
}

/// The row's type of room, if it names a lab while no room is one.
pub fn unmet_type(record: &Record, directory: &Directory) -> String {
    let kind = record.text(Field::RoomType);
    let names_lab = || {
        mentions(&fold(&kind), Word::Lab)
            || notation::items(&fold(&kind)).iter().any(|kind| notation::is_practical(kind))
    };
    if !kind.is_empty() && names_lab() && !directory.has_labs() { kind } else { String::new() }
}
