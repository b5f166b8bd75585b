//! Sheet names that Excel accepts, each different from all the others.

use itertools::Itertools;
use rustc_hash::FxHashSet;

use crate::model::{Settings, View};
use crate::text::Language;
use crate::workbook::{Input, stamp};

const LONGEST: usize = 31;

/// What the sheets that follow the reports are called in the result.
pub struct SheetNames {
    pub of_input: Vec<String>,
    /// Of the parameters sheet that is added to an input without one.
    pub of_new_parameters: Option<String>,
}

impl SheetNames {
    /// Every sheet that can keep its name does. A blank one never takes a name from one that has something on it.
    pub fn of(input: &Input) -> SheetNames {
        let mut names = Names::besides_reports(&input.problem.settings);
        let mut of_input = vec![String::new(); input.sheets.len()];
        let mut displaced = Vec::new();
        for (position, sheet) in input.sheets.iter().enumerate().sorted_by_key(|(_, sheet)| sheet.rows.is_empty()) {
            if names.0.contains(&sheet.label.to_uppercase()) {
                displaced.push(position);
            } else {
                of_input[position] = names.claim(&sheet.label);
            }
        }
        for position in displaced {
            of_input[position] = names.claim(&input.sheets[position].label);
        }
        let of_new_parameters = (!input.has_parameters).then(|| names.claim(&input.language.word("sheet-parameters")));
        SheetNames { of_input, of_new_parameters }
    }
}

/// In capitals, in which `ς` and `σ` are one letter, as they are to Excel.
pub struct Names(FxHashSet<String>);

impl Names {
    /// Every report's name is kept free, so that a sheet has the same name whichever reports there are. The plan's
    /// is kept only when it is asked for, since many an office has a sheet of that name.
    pub fn besides_reports(settings: &Settings) -> Names {
        let views = View::ALL.into_iter().filter(|&view| view != View::Planning || settings.plan);
        let reports = views.flat_map(|view| Language::ALL.map(|language| language.sheet_name(view)));
        Names(
            reports
                .chain([stamp::MANIFEST_SHEET, "History"].map(String::from))
                .map(|name| name.to_uppercase())
                .collect(),
        )
    }

    pub fn claim(&mut self, wanted: &str) -> String {
        let allowed: String =
            wanted.chars().map(|c| if c.is_control() || r"[]:*?/\".contains(c) { ' ' } else { c }).collect();
        let mut counter = String::new();
        for attempt in 2.. {
            let mut units = counter.len();
            let fits = |c: &char| {
                units += c.len_utf16();
                units <= LONGEST
            };
            let stem: String = allowed.chars().take_while(fits).collect();
            let stem = Some(stem.trim_matches('\'')).filter(|stem| !stem.trim().is_empty()).unwrap_or("_");
            let name = format!("{stem}{counter}");
            if self.0.insert(name.to_uppercase()) {
                return name;
            }
            counter = format!(" ({attempt})");
        }
        unreachable!("the counters never run out")
    }
}

#[cfg(test)]
#[test]
fn names_that_excel_calls_equal_are_told_apart() {
    let mut names = Names::besides_reports(&Settings::default());
    assert_eq!(["ας", "ασ", "GRADE"].map(|name| names.claim(name)), ["ας", "ασ (2)", "GRADE (2)"]);
}
