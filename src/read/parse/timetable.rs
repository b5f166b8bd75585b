//! Runs the parsers of all the tables in their order, and says what is missing.

use std::sync::Arc;

use itertools::Itertools;
use rustc_hash::{FxHashMap, FxHashSet};

use super::classes::ClassReader;
use super::closures::{self, Pending};
use super::directory::Directory;
use super::enrolment::Enrolments;
use super::entry::Entry;
use super::in_force::{self, keep, labs, lectures, owners, several, spellings};
use super::rooms::{self, Rooms};
use super::sizes::Sizes;
use super::teacher_needs::{self, TeacherNeed};
use super::timing::Timing;
use super::{
    calendar, class_columns, events, identity, meetings, named_rooms, parameters, people, places, preferences, together,
};
use crate::model::{Problem, Recorded, Settings};
use crate::read::forks::Forks;
use crate::read::limits;
use crate::read::shape::Kind;
use crate::read::table::Table;
use crate::read::vocabulary::Idea;
use crate::text::{Language, Level, Message, Notice, msg};
use crate::workbook::{Input, Layout, Missing, RowCounts, Standing};

/// Changes the settings after the parameters sheet has had its say.
pub type Overrides<'a> = &'a (dyn Fn(&mut Settings) -> Result<(), Message> + Sync);

/// What counts besides the tables.
#[derive(Clone, Copy)]
pub struct Given<'a> {
    pub overrides: Overrides<'a>,
    /// The least that each class is given, by its squeezed name.
    pub last_year: Option<&'a FxHashMap<String, u32>>,
    pub has_result: bool,
    /// Only those who must are to leave the result's rooms.
    pub is_held: bool,
    /// The result's rooms are those that were in force, as mended.
    pub has_kept_rooms: bool,
    /// By an answer in a workbook to complete.
    pub asks_to_keep: bool,
}

pub struct Parsed {
    /// Still without its sheets, and without the account of its reading.
    pub input: Input,
    /// The rows of the class tables.
    pub entries: Vec<Entry>,
    pub timing: Timing,
    pub has_enrolments: bool,
}

/// Why the files cannot be read at all, and the language of their headers.
pub struct Stop {
    pub why: Message,
    pub language: Language,
}

struct Parser<'a> {
    tables: &'a [Table<'a>],
    forks: &'a Forks<'a>,
    given: Given<'a>,
    input: Input,
}

/// It fails only on what is over a limit, or on a bad override. Whatever else is wrong is in the input.
pub fn parse<'a>(tables: &'a [Table<'a>], forks: &'a Forks<'a>, given: Given<'a>) -> Result<Parsed, Stop> {
    let leading =
        [Kind::Classes, Kind::Rooms].iter().find_map(|&kind| tables.iter().find(|table| table.kind() == kind));
    let language = leading.map_or_else(Language::of_system, |table| table.reading.tongue.language());
    run(Parser { tables, forks, given, input: Input::empty(language) }).map_err(|why| Stop { why, language })
}

fn run(mut parser: Parser) -> Result<Parsed, Message> {
    parser.check_limits()?;
    let enrolments = Enrolments::read(parser.tables, &mut parser.input.notices);
    let mut settings = parser.settings()?;
    let timing = Timing::read(&parser.of_kind(Kind::Periods), &settings, &mut parser.input.notices);
    let (mut rooms, closures) = parser.rooms_and_closures(&timing, &settings);
    let learns = parser.learn_of_rooms(&mut rooms.directory, &settings);
    let mut entries = parser.entries(&mut rooms, &timing, enrolments.as_ref());
    limits::check(rooms.directory.rooms.len(), entries.iter().map(|entry| entry.sittings.len()).sum())?;
    parser.start_from_rooms_in_force(&mut entries, &mut rooms.directory, &mut settings);
    parser.find_what_is_missing(&mut entries, &rooms.directory, &settings);
    parser.add_preferences(&mut entries, &rooms.directory, &settings);
    let of_teachers = parser.of_kind(Kind::Teachers);
    let teacher_needs = teacher_needs::read(&of_teachers, &mut rooms.directory, &mut parser.input.notices);
    let of_events = parser.of_kind(Kind::Events);
    let events = events::read(&of_events, &entries, &mut rooms.directory, &timing, &mut parser.input.notices);
    parser.lay_out(enrolments.is_some());
    parser.start_problem(&mut entries, rooms.directory, closures, &events, settings);
    parser.add_meetings(&entries, &teacher_needs, learns);
    events::add_to(&mut parser.input.problem, events, &mut parser.input.notices);
    parser.input.period_clock = timing.clock().clone();
    Ok(Parsed { input: parser.input, entries, timing, has_enrolments: enrolments.is_some() })
}

fn has_errors(notices: &[Notice]) -> bool {
    notices.iter().any(|notice| notice.level == Level::Error)
}

impl<'a> Parser<'a> {
    fn of_kind(&self, kind: Kind) -> Vec<&'a Table<'a>> {
        self.tables.iter().filter(|table| table.kind() == kind).collect()
    }

    /// Checked before any row is read, so that the refusal is quick. Some rows may turn out to be neither.
    fn check_limits(&self) -> Result<(), Message> {
        let rows = |kind| self.of_kind(kind).iter().map(|table| table.rows.len()).sum::<usize>();
        limits::check(rows(Kind::Rooms) / 2, rows(Kind::Classes) / 2)
    }

    fn settings(&mut self) -> Result<Settings, Message> {
        let mut settings =
            Settings { is_held: self.given.is_held, keep: self.given.has_kept_rooms, ..Settings::default() };
        for table in self.of_kind(Kind::Parameters) {
            parameters::read(table, &mut settings, &mut self.input.notices);
            self.input.has_parameters = true;
            self.input.parameter_cells.extend(parameters::cells(table));
        }
        settings.keep |= self.given.asks_to_keep;
        (self.given.overrides)(&mut settings)?;
        settings.is_held &= !settings.fresh;
        if let Some(notice) = parameters::check_semester(&settings, &self.input.parameter_cells) {
            self.input.notices.push(notice);
            settings.semester_ends = None;
        }
        Ok(settings)
    }

    fn rooms_and_closures(&mut self, timing: &Timing, settings: &Settings) -> (Rooms, Vec<Pending>) {
        let [of_rooms, of_classes, of_closures] =
            [Kind::Rooms, Kind::Classes, Kind::Closures].map(|kind| self.of_kind(kind));
        let notices = &mut self.input.notices;
        let mut rooms = if of_rooms.iter().any(|table| !table.rows.is_empty()) {
            rooms::read(&of_rooms, settings.keep, self.forks, notices)
        } else {
            named_rooms::read(&of_classes, settings.keep, notices)
        };
        let mut pending = std::mem::take(&mut rooms.unavailable);
        for table in of_closures.into_iter().filter(|table| table.reading.is_used()) {
            pending.extend(closures::read(table, &mut rooms.directory, timing, notices));
        }
        self.input.has_faulty_tables = has_errors(notices);
        self.input.room_rows = std::mem::take(&mut rooms.rows);
        (rooms, pending)
    }

    /// Says whether the rooms in force are learnt from.
    fn learn_of_rooms(&self, directory: &mut Directory, settings: &Settings) -> bool {
        let of_classes = self.of_kind(Kind::Classes);
        directory.learns = in_force::is_learnt_from(&of_classes, settings, self.forks);
        if directory.learns {
            spellings::add_to(directory, &of_classes, self.forks);
            labs::tell_by_name(directory, &self.of_kind(Kind::Rooms), &of_classes);
        }
        directory.learns
    }

    fn entries(&mut self, rooms: &mut Rooms, timing: &Timing, enrolments: Option<&Enrolments>) -> Vec<Entry> {
        let of_counts = self.of_kind(Kind::Counts);
        let sizes = Sizes::new(&of_counts, enrolments, self.given.last_year);
        let entries = self.read_classes(ClassReader {
            directory: &mut rooms.directory,
            sizes: &sizes,
            timing,
            forks: self.forks,
        });
        if rooms.directory.is_open {
            rooms.join(&mut Vec::new());
        }
        if enrolments.is_none() && !self.given.has_result && !entries.iter().any(|entry| sizes.lists(entry)) {
            let unused = of_counts.iter().map(|table| Notice::warning(table.corner(), msg!("table-without-times")));
            self.input.notices.extend(unused);
        }
        entries
    }

    /// Each table's layout starts here, with all its rows counted as needing no room, or as repeats if it is left out.
    fn read_classes(&mut self, mut reader: ClassReader) -> Vec<Entry> {
        let mut all = identity::Earlier::default();
        let mut headers_used = FxHashSet::default();
        for (index, table) in self.of_kind(Kind::Classes).into_iter().enumerate() {
            let faults = class_columns::faults(table);
            let mut said = [faults.clone(), class_columns::warnings(table)].concat();
            let entries = reader.read(table, faults.first(), &mut said);
            let header = table.reading.columns.iter().map(|column| &column.title.text).collect_vec();
            let mut counts = RowCounts::default();
            if identity::is_left_out(table, headers_used.contains(&header), &entries, &mut all, self.forks) {
                counts.repeats = table.rows.len();
            } else {
                counts.no_room = table.rows.len();
                headers_used.insert(header);
                self.input.notices.append(&mut said);
                all.entries.extend(entries.into_iter().map(|entry| Entry { table: index, ..entry }));
            }
            self.input.layouts.push(Layout { counts: Some(counts), ..table.layout() });
        }
        all.entries
    }

    fn start_from_rooms_in_force(&mut self, entries: &mut [Entry], directory: &mut Directory, settings: &mut Settings) {
        if settings.fresh {
            let sittings = entries.iter_mut().flat_map(|entry| &mut entry.sittings);
            sittings.for_each(|sitting| sitting.previous = Recorded::Nothing);
        }
        let goes_on_from_result = self.given.has_kept_rooms && !settings.fresh;
        if settings.keep && !keep::has_rooms_to_keep(entries) {
            self.input.notices.push(Notice::warning(None, msg!("nothing-to-keep")));
        }
        settings.keep &= !directory.rooms.is_empty();
        if settings.keep && !goes_on_from_result {
            keep::take_current_as_previous(entries);
        }
        if directory.learns {
            labs::tell_by_room(entries, &self.of_kind(Kind::Classes), directory, settings.keep);
        }
        if settings.keep {
            keep::describe_rooms_by_their_classes(entries, directory);
        }
    }

    fn find_what_is_missing(&mut self, entries: &mut [Entry], directory: &Directory, settings: &Settings) {
        self.input.missing = missing(&self.of_kind(Kind::Classes), entries, directory);
        if self.of_kind(Kind::Events).iter().any(|table| !table.rows.is_empty()) {
            self.input.missing.retain(|&missing| missing != Missing::Classes);
        }
        if settings.keep {
            self.input.missing.retain(|missing| ![Missing::Seats, Missing::Students].contains(missing));
        } else if self.input.missing.is_empty() {
            require_sizes(entries, &mut self.input.notices);
        }
    }

    fn add_preferences(&mut self, entries: &mut [Entry], directory: &Directory, settings: &Settings) {
        preferences::apply(&self.of_kind(Kind::Preferences), entries, directory, &mut self.input.notices);
        if settings.weights.distance == 0.0 && entries.iter().any(|entry| entry.distances.is_some()) {
            self.input.notices.push(Notice::warning(None, msg!("preferences-off")));
        }
    }

    fn lay_out(&mut self, has_enrolments: bool) {
        for (index, table) in self.of_kind(Kind::Classes).into_iter().enumerate() {
            let (earlier, rest) = self.input.layouts.split_at_mut(index);
            let layout = &mut rest[0];
            layout.own_columns = class_columns::own_columns(table, has_enrolments, self.given.last_year.is_some());
            layout.pin_column = class_columns::pin_column(table);
            let on_its_sheet =
                earlier.iter().rev().take_while(|other| Arc::ptr_eq(&other.origin, &layout.origin)).collect_vec();
            layout.place_new_columns(table.sheet, &on_its_sheet);
        }
        let others = self.tables.iter().filter(|table| ![Kind::Classes, Kind::Unknown].contains(&table.kind()));
        self.input.layouts.extend(others.map(Table::layout));
    }

    /// With all but its classes.
    fn start_problem(
        &mut self,
        entries: &mut [Entry],
        mut directory: Directory,
        pending: Vec<Pending>,
        events: &[events::Pending],
        settings: Settings,
    ) {
        let input = &mut self.input;
        let scale = calendar::settle_scale(entries, &mut input.notices);
        let unusual = pending.iter().flat_map(Pending::dates).chain(events.iter().map(events::Pending::date));
        let calendar = calendar::build(entries, &unusual.collect_vec(), &settings, self.forks, &mut input.notices);
        let before_closures = input.notices.len();
        let holidays = closures::apply(pending, &mut directory, &calendar, scale, &mut input.notices);
        input.has_faulty_tables |= has_errors(&input.notices[before_closures..]);
        input.seatless_rooms = directory.seatless;
        input.distances = directory.distances;
        input.problem = Problem {
            rooms: directory.rooms,
            has_seats: !directory.is_open,
            has_students: !input.lacks(Missing::Students)
                && !entries.iter().any(|entry| settings.keep && lacks_size(entry)),
            resources: directory.resources,
            campuses: directory.campuses.all,
            owners: directory.owners.all,
            holidays,
            calendar,
            scale,
            settings,
            ..Problem::default()
        };
    }

    fn add_meetings(&mut self, entries: &[Entry], teacher_needs: &[TeacherNeed], learns: bool) {
        // Where the rooms have a department of their own, staff are asked about that instead.
        let mut titles = self.of_kind(Kind::Rooms).into_iter().flat_map(|table| &table.reading.columns);
        let rooms_have_departments = titles.any(|column| column.title.ideas.has(Idea::Department));
        let input = &mut self.input;
        meetings::add_to(input, entries, self.forks);
        if learns {
            several::share_students(&mut input.problem);
        }
        if learns && !rooms_have_departments {
            owners::add_to(&mut input.problem, self.forks);
        }
        if input.problem.settings.keep {
            keep::size_meetings_by_their_rooms(&mut input.problem);
        }
        places::add_owners(&mut input.problem, &mut input.notices);
        people::add_cohorts(&mut input.problem);
        people::add_teachers(input);
        teacher_needs::apply(teacher_needs, &mut input.problem, &mut input.notices);
        together::add_to(input);
        if learns {
            together::add_sets(input, &lectures::find(&input.problem, self.forks));
        }
        people::warn_of_double_duty(&input.problem, &mut input.notices);
        if input.problem.gap() != input.problem.settings.gap {
            input.notices.push(Notice::warning(None, msg!("gap-without-clock")));
        }
    }
}

fn missing(class_tables: &[&Table], entries: &[Entry], directory: &Directory) -> Vec<Missing> {
    let has_times = class_tables.iter().any(|table| class_columns::faults(table).is_empty());
    let mut timed = entries.iter().filter(|entry| entry.has_times()).peekable();
    let lacks_sizes = timed.peek().is_some() && timed.all(|entry| entry.headcount.students.is_none());
    let lacks = [
        (class_tables.is_empty(), Missing::Classes),
        (!class_tables.is_empty() && !has_times, Missing::Times),
        (directory.rooms.is_empty(), Missing::Rooms),
        (directory.is_open, Missing::Seats),
        (
            lacks_sizes && entries.iter().any(|entry| entry.standing == Standing::Wanted && entry.has_times()),
            Missing::Students,
        ),
    ];
    lacks.into_iter().filter(|(is_missing, _)| *is_missing).map(|(_, missing)| missing).collect()
}

fn lacks_size(entry: &Entry) -> bool {
    entry.standing == Standing::Wanted && entry.has_times() && entry.headcount.students.is_none()
}

/// Where other classes have their students, an empty cell is a fault of its row.
fn require_sizes(entries: &mut [Entry], notices: &mut Vec<Notice>) {
    for entry in entries.iter_mut().filter(|entry| lacks_size(entry)) {
        notices.push(Notice::error(entry.size_cell.clone(), msg!("students-empty")));
        entry.fail(entry.size_cell.clone(), msg!("students-empty"));
    }
}
