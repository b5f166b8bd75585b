//! Tells staff of each way in which their sheets are not as they were.

use std::collections::BTreeSet;

use itertools::Itertools;

use crate::package::graft::{Failure, Finding, Loss, Remark, Scion};
use crate::text::{Fact, Message, Notice, condense, msg};
use crate::workbook::{Formatting, Input, Role, Sheet};

pub fn all(input: &Input, scions: &[Scion], failures: &[Failure], remarks: &BTreeSet<Remark>) -> Vec<Notice> {
    let files = input.sheets.iter().unique_by(|sheet| &sheet.origin.file);
    let mut notices = files.filter_map(of_format).collect_vec();
    for failure in failures {
        notices.push(values_only(&input.sheets[failure.scion], format!("{:#}", failure.cause)));
    }
    notices.extend(of_names(&input.sheets, scions));
    notices.extend(input.sheets.iter().zip(scions).filter_map(|(sheet, scion)| of_role(sheet, scion)));
    notices.extend(of_losses(&input.sheets, remarks));
    notices.extend(remarks.iter().filter_map(|remark| of_finding(&input.sheets[remark.scion], &remark.finding)));
    condense(notices)
}

fn of_format(sheet: &Sheet) -> Option<Notice> {
    let file = &sheet.origin.file;
    match &sheet.formatting {
        Formatting::Other => Some(Notice::info(None, msg!("kept-values-of-format", file = file))),
        Formatting::Damaged(cause) => Some(values_only(sheet, cause.clone())),
        Formatting::OpenXml(package) if package.is_strict() => {
            Some(Notice::warning(None, msg!("kept-values-of-strict", file = file)))
        }
        _ => None,
    }
}

fn values_only(sheet: &Sheet, cause: String) -> Notice {
    Notice::warning(None, msg!("kept-values-only", file = &sheet.origin.file, detail = cause))
}

/// One for each file. A sheet such as `Planilha1` takes its file's name as a matter of course.
fn of_names(sheets: &[Sheet], scions: &[Scion]) -> Vec<Notice> {
    const MOST_NAMED: usize = 12;
    let renamed = sheets.iter().zip(scions).filter(|(sheet, scion)| {
        sheet.label == scion.old_name && sheet.label != scion.name && sheet.role != Role::Superseded
    });
    let mut notices = Vec::new();
    for (file, of_file) in &renamed.chunk_by(|(sheet, _)| &sheet.origin.file) {
        let changes = of_file.map(|(_, scion)| msg!("old-and-new", old = scion.old_name, new = &scion.name));
        let message = msg!("sheets-renamed", file = file, changes = Fact::short_list(changes, MOST_NAMED));
        notices.push(Notice::warning(None, message));
    }
    notices
}

fn of_role(sheet: &Sheet, scion: &Scion) -> Option<Notice> {
    let message = msg!("report-kept", sheet = scion.old_name, new = &scion.name);
    (sheet.role == Role::Superseded).then(|| Notice::info(None, message))
}

/// One for each file.
fn of_losses(sheets: &[Sheet], remarks: &BTreeSet<Remark>) -> Vec<Notice> {
    let mut losses = BTreeSet::new();
    for remark in remarks {
        if let Finding::Lost(loss) = remark.finding {
            losses.insert((&sheets[remark.scion].origin.file, loss));
        }
    }
    let mut notices = Vec::new();
    for (file, lost) in &losses.into_iter().chunk_by(|(file, _)| *file) {
        let things = Fact::list(lost.map(|(_, loss)| name_of(loss)));
        notices.push(Notice::warning(None, msg!("not-kept", file = file, things = things)));
    }
    notices
}

fn of_finding(sheet: &Sheet, finding: &Finding) -> Option<Notice> {
    let file = &sheet.origin.file;
    Some(match finding {
        Finding::Lost(_) => return None,
        Finding::NamedInText { cell: Some((row, column)), mention } => {
            Notice::warning(sheet.cell(*row, *column), msg!("named-in-text", old = &mention.old, new = &mention.new))
        }
        Finding::NamedInText { cell: None, mention } => {
            Notice::warning(None, msg!("named-in-text-of-file", file = file, old = &mention.old, new = &mention.new))
        }
        Finding::NotPrinted { title: (row, column) } => Notice::info(sheet.cell(*row, *column), msg!("not-printed")),
        Finding::DatesRecounted => Notice::info(None, msg!("dates-recounted", file = file)),
    })
}

fn name_of(loss: Loss) -> Message {
    match loss {
        Loss::Macros => msg!("lost-macros"),
        Loss::PivotTables => msg!("lost-pivot-tables"),
        Loss::Controls => msg!("lost-controls"),
        Loss::ChartSheets => msg!("lost-chart-sheets"),
        Loss::Queries => msg!("lost-queries"),
        Loss::PicturesInCells => msg!("lost-pictures-in-cells"),
        Loss::Conversations => msg!("lost-conversations"),
        Loss::OutsideFormulas => msg!("lost-outside-formulas"),
        Loss::OverwrittenFormulas => msg!("lost-overwritten-formulas"),
        Loss::ThemeColours => msg!("lost-theme-colours"),
        Loss::Protection => msg!("lost-protection"),
        Loss::Iteration => msg!("lost-iteration"),
        Loss::Precision => msg!("lost-precision"),
        Loss::ManualCalculation => msg!("lost-manual-calculation"),
    }
}
