//! What holds for a whole workbook: its protection, and how it calculates. The result has the first file's.

use super::loss::Loss;
use super::stock::Stock;
use crate::package::Package;
use crate::package::xml::Element;

const KEPT_OF_CALCULATION: [&str; 5] = ["iterate", "iterateCount", "iterateDelta", "fullPrecision", "refMode"];

pub fn give(main: &Package, stock: &mut Stock) {
    for element in protection(main) {
        stock.put_in_workbook(element);
    }
    let theirs = main.workbook.child("calcPr").map_or(&[][..], |calculation| &calculation.attributes);
    if let Some(ours) = stock.package.workbook.child_mut("calcPr") {
        ours.attributes.extend(theirs.iter().filter(|(key, _)| KEPT_OF_CALCULATION.contains(&key.as_str())).cloned());
    }
}

/// What a file had set, and the result has not.
pub fn lost(file: &Package, main: &Package) -> Vec<Loss> {
    let kept = protection(main);
    let losses = [
        (Loss::Protection, protection(file).iter().any(|element| !kept.contains(element))),
        (Loss::Iteration, calculates(file, "iterate", &["1", "true"]) && !calculates(main, "iterate", &["1", "true"])),
        (Loss::Precision, rounds_as_shown(file) != rounds_as_shown(main)),
        // Formulas over the assigned rooms would keep their old values.
        (Loss::ManualCalculation, calculates(file, "calcMode", &["manual"])),
    ];
    losses.into_iter().filter(|(_, is_lost)| *is_lost).map(|(loss, _)| loss).collect()
}

fn rounds_as_shown(file: &Package) -> bool {
    calculates(file, "fullPrecision", &["0", "false"])
}

fn calculates(file: &Package, setting: &str, values: &[&str]) -> bool {
    file.workbook.child("calcPr").is_some_and(|calculation| values.iter().any(|value| calculation.has(setting, value)))
}

/// Against changes to the list of sheets, and against saving. A log of revisions is not kept, nor is its lock.
fn protection(file: &Package) -> Vec<Element> {
    let mut found = Vec::new();
    for name in ["fileSharing", "workbookProtection"] {
        let Some(mut element) = file.workbook.child(name).map(Element::plain) else { continue };
        element.attributes.retain(|(key, value)| !key.contains("evision") && value != "0" && value != "false");
        found.extend((!element.attributes.is_empty()).then_some(element));
    }
    found
}
