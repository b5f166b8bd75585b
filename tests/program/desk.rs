//! A scratch folder to run the program in, and workbooks as plain text.
#![allow(clippy::unwrap_used)]

use std::path::{Path, PathBuf};
use std::process::Command;

use calamine::{Data, Reader};
use serde_json::Value;

pub const ROOMS: &str = include_str!("../fixtures/rooms.csv");
pub const CLASSES: &str = include_str!("../fixtures/row-per-class.csv");
/// Of [`ROOMS`] and [`CLASSES`], worked out by hand: one change, and the waste of seven meetings.
pub const COST: f64 = 500.0 + 100.0 * (2.0 * 7.0 / 45.0 + 2.0 * 5.0 / 30.0 + 11.0 / 30.0 + 1.0 / 20.0 + 5.0 / 60.0);

/// On any other sheet, a formula would be text that failed to stay text.
pub const SHEET_WITH_FORMULAS: &str = "Notas";

pub struct Desk(tempfile::TempDir);

pub struct Run {
    pub code: i32,
    pub stdout: String,
    pub stderr: String,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Book(pub Vec<(String, Vec<Vec<String>>)>);

pub fn in_project(path: &str) -> String {
    format!("{}/{path}", env!("CARGO_MANIFEST_DIR"))
}

impl Desk {
    pub fn new() -> Desk {
        Desk(tempfile::Builder::new().prefix("alocação de salas ").tempdir().unwrap())
    }

    /// With `in.xlsx`, made of these sheets.
    pub fn with(sheets: &[(&str, &str)]) -> Desk {
        let desk = Desk::new();
        Book::of(sheets).save(&desk.path("in.xlsx"));
        desk
    }

    pub fn usual() -> Desk {
        Desk::with(&[("Salas", ROOMS), ("Turmas", CLASSES)])
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    pub fn write(&self, name: &str, bytes: impl AsRef<[u8]>) {
        std::fs::create_dir_all(self.path(name).parent().unwrap()).unwrap();
        std::fs::write(self.path(name), bytes).unwrap();
    }

    pub fn read(&self, name: &str) -> Vec<u8> {
        std::fs::read(self.path(name)).unwrap()
    }

    pub fn files(&self) -> Vec<String> {
        let mut names: Vec<String> = std::fs::read_dir(self.0.path())
            .unwrap()
            .map(|entry| entry.unwrap().file_name().into_string().unwrap())
            .collect();
        names.sort();
        names
    }

    pub fn command(&self, arguments: &[&str]) -> Command {
        let mut command = Command::new(env!("CARGO_BIN_EXE_ensala"));
        command.args(arguments).current_dir(self.0.path()).env("HOME", self.0.path()).env_remove("XDG_CONFIG_HOME");
        command.env_remove("LANGUAGE").env("LC_ALL", "en_GB.UTF-8");
        command
    }

    pub fn run(&self, arguments: &[&str]) -> Run {
        Run::of(&mut self.command(arguments))
    }

    /// Expects this exit code, and gives the JSON and the result.
    pub fn result(&self, arguments: &[&str], code: i32) -> (Value, Book) {
        let run = self.run(&[arguments, &["--json"]].concat());
        assert_eq!(run.code, code, "{}{}", run.stdout, run.stderr);
        self.open_result(&run.stdout)
    }

    /// Saves `out.xlsx`, which may have formulas anywhere, and gives the JSON.
    pub fn drop(&self, files: &[&str]) -> Value {
        let run = self.run(&[files, &["-o", "out.xlsx", "--json"]].concat());
        assert_eq!(run.code, 0, "{}{}", run.stdout, run.stderr);
        serde_json::from_str(&run.stdout).unwrap()
    }

    /// Whether or not every meeting has a room.
    pub fn any_result(&self, arguments: &[&str]) -> (Value, Book) {
        self.open_result(&self.run(&[arguments, &["--json"]].concat()).stdout)
    }

    fn open_result(&self, stdout: &str) -> (Value, Book) {
        let json: Value = serde_json::from_str(stdout).unwrap();
        let book = Book::open(&self.path(json["output"].as_str().expect(stdout)));
        (json, book)
    }
}

impl Desk {
    /// Expects a refusal, and gives the JSON and the workbook to complete.
    pub fn draft(&self, arguments: &[&str]) -> (Value, Book) {
        let run = self.run(&[arguments, &["--json"]].concat());
        assert_eq!(run.code, 1, "{}{}", run.stdout, run.stderr);
        let json: Value = serde_json::from_str(&run.stdout).unwrap();
        let book = Book::open(&self.path(json["draft"].as_str().unwrap_or_else(|| panic!("no draft: {json}"))));
        (json, book)
    }
}

impl Run {
    pub fn of(command: &mut Command) -> Run {
        let output = command.output().unwrap();
        Run {
            code: output.status.code().unwrap(),
            stdout: String::from_utf8(output.stdout).unwrap(),
            stderr: String::from_utf8(output.stderr).unwrap(),
        }
    }
}

impl Book {
    pub fn of(sheets: &[(&str, &str)]) -> Book {
        let rows =
            |text: &str| text.lines().map(|line| line.trim_start().split(';').map(String::from).collect()).collect();
        Book(sheets.iter().map(|(name, text)| (name.to_string(), rows(text))).collect())
    }

    /// Real times come as `@08:10`, and dates as `@2027-04-05`.
    pub fn open(path: &Path) -> Book {
        let text = |cell: &Data| match cell {
            Data::DateTime(date) if date.is_datetime() && date.as_f64() > 1000.0 => {
                let (year, month, day, ..) = date.to_ymd_hms_milli();
                format!("@{year}-{month:02}-{day:02}")
            }
            Data::DateTime(time) => format!(
                "@{:02}:{:02}",
                (time.as_f64() * 24.0 + 1e-9) as u32,
                (time.as_f64() * 1440.0).round() as u32 % 60
            ),
            other => other.to_string(),
        };
        let mut workbook = calamine::open_workbook_auto(path).unwrap();
        assert!(
            workbook
                .sheet_names()
                .iter()
                .all(|name| name == SHEET_WITH_FORMULAS || workbook.worksheet_formula(name).unwrap().is_empty()),
            "a formula was written"
        );
        let rows = |range: calamine::Range<Data>| {
            range
                .range((0, 0), range.end().unwrap_or_default())
                .rows()
                .map(|row| row.iter().map(text).collect())
                .collect()
        };
        Book(workbook.worksheets().into_iter().map(|(name, range)| (name, rows(range))).collect())
    }

    pub fn save(&self, path: &Path) {
        let mut workbook = rust_xlsxwriter::Workbook::new();
        self.write_into(&mut workbook);
        workbook.save(path).unwrap();
    }

    pub fn write_into(&self, workbook: &mut rust_xlsxwriter::Workbook) {
        for (name, rows) in &self.0 {
            let sheet = workbook.add_worksheet().set_name(name).unwrap();
            for (row, column, text) in
                (0..).zip(rows).flat_map(|(row, cells)| (0..).zip(cells).map(move |(column, text)| (row, column, text)))
            {
                let time =
                    text.strip_prefix('@').and_then(|time| rust_xlsxwriter::ExcelDateTime::parse_from_str(time).ok());
                match (text.parse::<f64>().ok().filter(|number| number.to_string() == *text), time) {
                    (Some(number), _) => sheet.write_number(row, column, number),
                    (_, Some(time)) => sheet.write_with_format(
                        row,
                        column,
                        time,
                        &rust_xlsxwriter::Format::new().set_num_format(if text.contains('-') {
                            "dd/mm/yyyy"
                        } else {
                            "hh:mm"
                        }),
                    ),
                    _ => sheet.write_string(row, column, text),
                }
                .unwrap();
            }
        }
    }

    pub fn names(&self) -> Vec<&str> {
        self.0.iter().map(|(name, _)| name.as_str()).collect()
    }

    pub fn rows(&self, sheet: &str) -> &Vec<Vec<String>> {
        &self.0.iter().find(|(name, _)| name == sheet).unwrap_or_else(|| panic!("no {sheet} in {:?}", self.names())).1
    }

    pub fn rows_mut(&mut self, sheet: &str) -> &mut Vec<Vec<String>> {
        &mut self.0.iter_mut().find(|(name, _)| name == sheet).unwrap().1
    }

    pub fn text(&self, sheet: &str) -> String {
        self.rows(sheet).iter().map(|row| row.join(";") + "\n").collect()
    }

    /// Sets the cell under `title` in the first row that has `key` in its first two cells.
    pub fn set(&mut self, sheet: &str, key: &str, title: &str, value: &str) {
        let rows = self.rows_mut(sheet);
        let column = rows.iter().find_map(|row| row.iter().position(|cell| cell == title)).unwrap();
        rows.iter_mut().find(|row| row[..2].iter().any(|cell| cell == key)).unwrap()[column] = value.into();
    }

    pub fn answer_first_question(&mut self, option: &str) {
        let rows = self.rows_mut("Perguntas");
        let header = rows.iter().position(|row| row.contains(&"Resposta".to_owned())).unwrap();
        let column = rows[header].iter().position(|title| title == "Resposta").unwrap();
        rows[header + 1][column] = option.into();
    }

    /// For a column that a report leaves out while it is empty.
    pub fn column_or_blanks(&self, sheet: &str, title: &str) -> Vec<&str> {
        let is_there = self.rows(sheet).iter().flatten().any(|cell| cell == title);
        if is_there { self.column(sheet, title) } else { vec![""; self.rows(sheet).len()] }
    }

    /// The cells under the first one with this title.
    pub fn column(&self, sheet: &str, title: &str) -> Vec<&str> {
        let mut rows = self.rows(sheet).iter();
        let column = rows
            .find_map(|row| row.iter().position(|cell| cell == title))
            .unwrap_or_else(|| panic!("no {title} on {sheet}"));
        rows.map(|row| row[column].as_str()).collect()
    }
}

pub fn assert_cost(json: &Value, cost: f64) {
    assert!((json["cost"].as_f64().unwrap() - cost).abs() < 1e-6, "{json} should cost {cost}");
}

pub fn notice_ids(json: &Value) -> Vec<&str> {
    json["notices"].as_array().unwrap().iter().map(|notice| notice["id"].as_str().unwrap()).collect()
}

/// The text of the first notice with this id.
pub fn said<'a>(json: &'a Value, id: &str) -> &'a str {
    notice(json, id).unwrap_or_else(|| panic!("no {id} in {json}"))["message"].as_str().unwrap()
}

pub fn notice<'a>(json: &'a Value, id: &str) -> Option<&'a Value> {
    json["notices"].as_array().unwrap().iter().find(|notice| notice["id"] == id)
}

/// What the open questions are about.
pub fn asked(json: &Value) -> Vec<&str> {
    let ids = json["questions"].as_array().unwrap().iter().map(|question| question["id"].as_str().unwrap());
    ids.map(|id| id.rsplit_once('-').unwrap().0).collect()
}
