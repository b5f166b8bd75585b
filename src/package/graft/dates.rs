//! A workbook counts its days from 1900 or, if it began on an old Mac, from 1904. The result can do only one.

use super::Scion;
use crate::package::Package;
use crate::package::xml::Element;

const DAYS_FROM_1900_TO_1904: f64 = 1462.0;

/// Only if no date would then be wrong. Every date can be counted from 1900, but not every one from 1904.
pub fn result_counts_from_1904(scions: &[Scion]) -> bool {
    let (from_1904, others): (Vec<&Scion>, Vec<&Scion>) =
        scions.iter().partition(|scion| scion.package.is_some_and(Package::counts_from_1904));
    !from_1904.is_empty() && others.iter().all(|scion| scion.dates.is_empty())
}

/// From 1904 to 1900, where the element's text is a number.
pub fn recount(date: &mut Element) {
    if let Ok(days) = date.text().trim().parse::<f64>() {
        date.set_text(&(days + DAYS_FROM_1900_TO_1904).to_string());
    }
}

/// The limits of a sheet's validations of dates.
pub fn recount_limits(validations: &mut Element) {
    for validation in validations.children.iter_mut().filter(|validation| validation.has("type", "date")) {
        validation.children.iter_mut().for_each(recount);
    }
}
