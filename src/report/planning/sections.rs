//! The plan's tables, in words and figures.

use std::cmp::Reverse;

use itertools::Itertools;

use crate::audit::demand::{self, Balance, Band, Peak};
use crate::audit::utilisation::{self, Use};
use crate::model::{MeetingId, Room, RoomId, Scale};
use crate::report::Report;
use crate::report::canvas::Cell;
use crate::solve::plan::{Claim, Loss, WhatIf};
use crate::text::{Fact, Message, msg};
use crate::workbook::stamp;

/// Of buildings and of departments. The rest share a row, or are counted.
const MOST_GROUPS: usize = 6;
const MOST_SPARE_ROOMS_NAMED: usize = 60;

pub struct Section {
    pub heading: String,
    pub remarks: Vec<String>,
    /// The ids of the titles.
    pub header: Vec<&'static str>,
    pub rows: Vec<Vec<Cell>>,
    /// The columns that a chart shows, against the first.
    pub charted: Vec<usize>,
}

pub struct Sections {
    /// They fit on less than two pages.
    pub short: Vec<Section>,
    pub rooms: Section,
    pub losers: Option<Section>,
}

struct Planner<'a> {
    report: &'a Report<'a>,
    what_if: &'a WhatIf,
    /// For each room. A joined one has none of its own.
    uses: Vec<Use>,
}

pub fn sections(report: &Report) -> Option<Sections> {
    let problem = report.problem();
    let use_of = |room: RoomId| if problem[room].is_joined() { Use::default() } else { Use::of(report.audit, room) };
    let planner = Planner { report, what_if: report.what_if?, uses: problem.room_ids().map(use_of).collect() };
    let by_size = demand::peak(problem).filter(|_| problem.has_sizes()).map(|peak| planner.by_size(&peak));
    let short = [by_size, Some(planner.by_building()), Some(planner.by_department()), planner.growth()];
    Some(Sections { short: short.into_iter().flatten().collect(), rooms: planner.by_room(), losers: planner.losers() })
}

impl Planner<'_> {
    fn say(&self, message: &Message) -> String {
        self.report.language.say(message)
    }

    fn section(&self, heading: &str, remarks: &[Message], header: Vec<&'static str>, rows: Vec<Vec<Cell>>) -> Section {
        let remarks = remarks.iter().map(|remark| self.say(remark)).collect();
        Section { heading: self.report.language.word(heading), remarks, header, rows, charted: Vec::new() }
    }

    fn use_header(&self) -> &'static [&'static str] {
        let all = &["head-frequency", "head-occupancy", "head-utilisation"];
        if self.report.problem().has_sizes() { all } else { &all[..1] }
    }

    fn use_cells(&self, rooms: &[RoomId]) -> Vec<Cell> {
        let used: Use = rooms.iter().map(|room| self.uses[room.0]).sum();
        let shares = [Some(used.frequency()), used.occupancy(), used.utilisation()];
        let cell = |share: Option<f64>| share.filter(|_| !rooms.is_empty()).map(Cell::Share).into();
        shares.into_iter().take(self.use_header().len()).map(cell).collect()
    }

    fn by_size(&self, peak: &Peak) -> Section {
        let row = |(band, balance): (Band, Balance)| {
            let counts = [balance.rooms.len(), balance.at_peak, balance.most_at_once].map(Cell::from);
            [vec![self.say(&band_name(band)).into()], counts.into(), self.use_cells(&balance.rooms)].concat()
        };
        let rows = demand::balances(self.report.problem(), peak).into_iter().map(row).collect();
        let header = [&["head-seats", "head-rooms", "head-needed-at-peak", "head-needed-at-most"], self.use_header()];
        let mut remarks =
            vec![msg!("plan-peak", count = peak.lectures.len(), slot = peak.slot), msg!("plan-about-sizes")];
        remarks.extend(self.report.problem().rooms.iter().any(Room::is_joined).then(|| msg!("plan-about-joined")));
        Section { charted: vec![1, 2, 3], ..self.section(stamp::CHARTED_SECTION, &remarks, header.concat(), rows) }
    }

    fn by_building(&self) -> Section {
        let problem = self.report.problem();
        let numbers = problem.buildings();
        let buildings = problem.physical_rooms().into_group_map_by(|room| numbers[room.0]).into_values();
        let buildings = buildings.sorted_by_key(|rooms| (Reverse(rooms.len()), rooms[0])).collect_vec();
        let name = |room: RoomId| {
            let campus = problem[room].campus.filter(|_| problem.campuses.len() > 1).map(|campus| &problem[campus]);
            let name = campus.into_iter().chain([&problem[room].building]).filter(|part| !part.is_empty()).join(", ");
            if name.is_empty() { self.say(&msg!("plan-unnamed")) } else { name }
        };
        let mut groups = buildings.iter().map(|rooms| (name(rooms[0]), rooms.clone())).collect_vec();
        if groups.len() > MOST_GROUPS {
            let rest = &buildings[MOST_GROUPS - 1..];
            groups.splice(MOST_GROUPS - 1.., [(self.say(&msg!("plan-others", count = rest.len())), rest.concat())]);
        } else if groups.len() == 1 {
            groups.clear();
        }
        groups.push((self.say(&msg!("plan-all-rooms")), buildings.concat()));
        let row = |(name, rooms): (String, Vec<RoomId>)| {
            [vec![name.into(), rooms.len().into()], self.use_cells(&rooms)].concat()
        };
        let about = if problem.has_sizes() { msg!("plan-about-use") } else { msg!("plan-about-frequency") };
        let header = [&["head-building", "head-rooms"], self.use_header()].concat();
        self.section("plan-by-building", &[about], header, groups.into_iter().map(row).collect())
    }

    fn by_department(&self) -> Section {
        let (problem, busiest) = (self.report.problem(), demand::busiest_hours(self.report.audit));
        let mut departments = utilisation::departments(self.report.audit, &busiest);
        let mut remarks = vec![msg!("plan-busiest", hours = Fact::short_list(busiest, 14))];
        if departments.len() > MOST_GROUPS {
            remarks.push(msg!("plan-largest-departments", shown = MOST_GROUPS, count = departments.len()));
            departments.truncate(MOST_GROUPS);
        }
        let hours = if problem.scale == Scale::Clock { "head-weekly-hours" } else { "head-weekly-periods" };
        let mut header = vec!["head-department", hours, "head-at-busiest"];
        header.extend(problem.has_sizes().then_some("head-seats-per-student"));
        let row = |department: &utilisation::Department| {
            let name = match department.name {
                _ if departments.len() == 1 => self.say(&msg!("plan-all-classes")),
                "" => self.say(&msg!("plan-unnamed")),
                name => name.into(),
            };
            let mut cells =
                vec![name.into(), Cell::Whole(department.hours.round()), Cell::Share(department.at_busiest)];
            cells.extend(problem.has_sizes().then(|| department.seats_per_student.map(Cell::Decimal).into()));
            cells
        };
        self.section("plan-by-department", &remarks, header, departments.iter().map(row).collect())
    }

    fn growth(&self) -> Option<Section> {
        let row = |(&percent, loss): (&u32, &Claim<Loss>)| {
            let scenario = self.say(&msg!("plan-more-students", percent = percent));
            let all = loss.value.unplaced + self.report.input.unread.len();
            vec![
                scenario.into(),
                count(all, loss),
                count(loss.value.further, loss),
                self.losers_in_brief(&loss.value, 3),
            ]
        };
        let rows = self.what_if.growth.iter().map(row).collect_vec();
        let header = vec!["head-what-if", "head-unplaced", "head-further", "head-losers"];
        (!rows.is_empty()).then(|| self.section("plan-if-growing", &[], header, rows))
    }

    /// Those that would be missed most come first, and then the least used.
    fn by_room(&self) -> Section {
        let (problem, closings) = (self.report.problem(), &self.what_if.closings);
        let missed = |room: &RoomId| Reverse(closings.get(room).map_or(0, |loss| loss.value.further));
        let used = |room: &RoomId| self.uses[room.0].utilisation().unwrap_or(self.uses[room.0].frequency());
        let rooms =
            problem.physical_rooms().sorted_by(|a, b| missed(a).cmp(&missed(b)).then(used(a).total_cmp(&used(b))));
        let row = |room: RoomId| {
            let name = match problem[room].known_seats() {
                Some(seats) => format!("{} ({seats})", problem[room].name),
                None => problem[room].name.clone(),
            };
            let loss = closings.get(&room);
            let further = loss.map(|loss| count(loss.value.further, loss)).into();
            let losers = loss.map(|loss| self.losers_in_brief(&loss.value, 1)).into();
            [vec![name.into()], self.use_cells(&[room]), vec![further, losers]].concat()
        };
        let spare = self.what_if.spare.iter().filter(|spare| !spare.value.is_empty()).map(|spare| {
            let names = spare.value.iter().map(|&room| &problem[room].name);
            msg!("plan-spare-rooms", count = spare.value.len(), rooms = Fact::short_list(names, MOST_SPARE_ROOMS_NAMED))
        });
        let remarks = spare.chain([msg!("plan-about-closing")]).collect_vec();
        let name = if problem.has_seats { "head-room-and-seats" } else { "head-room" };
        let header = [&[name], self.use_header(), &["head-if-closed", "head-losers"]].concat();
        self.section("plan-if-closing", &remarks, header, rooms.map(row).collect())
    }

    fn losers(&self) -> Option<Section> {
        const MOST_NAMED: usize = 12;
        let problem = self.report.problem();
        let of_growth =
            self.what_if.growth.iter().map(|(&percent, loss)| (msg!("plan-more-students", percent = percent), loss));
        let of_rooms =
            self.what_if.closings.iter().map(|(&room, loss)| (msg!("plan-closing", rooms = &problem[room].name), loss));
        let mut rows = Vec::new();
        for (scenario, loss) in of_growth.chain(of_rooms) {
            // A row can only be so tall.
            for lectures in self.in_order(&loss.value).chunks(MOST_NAMED) {
                let named = Fact::list(lectures.iter().map(|&id| self.loser(id)));
                rows.push(vec![self.say(&scenario).into(), self.report.language.fact(&named).into()]);
            }
        }
        let header = vec!["head-what-if", "head-losers"];
        (!rows.is_empty()).then(|| self.section("plan-all-losers", &[msg!("plan-about-losers")], header, rows))
    }

    fn losers_in_brief(&self, loss: &Loss, most: usize) -> Cell {
        let named = self.in_order(loss).into_iter().map(|id| self.loser(id));
        self.report.language.fact(&Fact::short_list(named, most)).into()
    }

    fn in_order(&self, loss: &Loss) -> Vec<MeetingId> {
        loss.losers.iter().copied().sorted_by_key(|&id| self.report.problem()[id].slot).collect()
    }

    fn loser(&self, id: MeetingId) -> Message {
        let problem = self.report.problem();
        msg!("plan-loser", class = &*problem.lecture_name(id), slot = problem[id].slot_held())
    }
}

/// A star marks one that is not proven.
fn count(count: usize, claim: &Claim<Loss>) -> Cell {
    if claim.is_proven { count.into() } else { format!("{count}*").into() }
}

fn band_name(band: Band) -> Message {
    let seats = match band.most {
        Some(most) if band.least == 0 => msg!("plan-band-up-to", most = most),
        Some(most) => msg!("plan-band", least = band.least, most = most),
        None => msg!("plan-band-over", most = band.least - 1),
    };
    if band.lab { msg!("plan-band-of-labs", seats = seats) } else { seats }
}
