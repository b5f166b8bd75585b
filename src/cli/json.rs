//! The object that `--json` prints. Programs rely on its keys, so they are only ever added to.

use serde_json::{Value, json};

use super::Product;
use crate::job::Error;
use crate::model::CellRef;
use crate::text::{Language, Level, Notice};

pub(super) fn of_product(product: &Product, is_check: bool) -> Value {
    let outcome = match product {
        Product::Result(outcome) => outcome,
        Product::File(saved, _) => return json!({ "output": saved.path.to_string_lossy() }),
        Product::Nothing => return json!({}),
    };
    let remarks = outcome.remarks.iter().map(|remark| Notice::info(None, remark.clone()));
    let mut object = json!({
        "meetings": outcome.meetings,
        "unplaced": outcome.unplaced,
        "waste": outcome.waste,
        "room_changes": outcome.room_changes,
        "cost": outcome.cost,
        "bound": outcome.bound,
        "unplaced_bound": outcome.least_unplaced,
        "proven": outcome.proven,
        "moved": outcome.moved,
        "overfull": outcome.overfull,
        "solve_seconds": outcome.solve_time.as_secs_f64(),
        "output": outcome.output.to_string_lossy(),
        "notices": outcome.notices.iter().cloned().chain(remarks).map(|notice| of_notice(&notice, outcome.language)).collect::<Value>(),
    });
    if is_check {
        object["broken"] = outcome.broken.into();
    }
    object
}

pub(super) fn of_error(error: &Error) -> Value {
    json!({ "error": error.to_string(), "notices": error.notices.iter().map(|notice| of_notice(notice, error.language)).collect::<Value>() })
}

fn of_notice(notice: &Notice, language: Language) -> Value {
    let origin = notice.cell.as_ref().map(|cell| &cell.origin);
    json!({
        "level": match notice.level {
            Level::Error => "error",
            Level::Warning => "warning",
            Level::Info => "info",
        },
        "id": notice.message.id,
        "file": origin.map(|origin| &origin.file),
        "sheet": origin.map(|origin| &origin.sheet).filter(|sheet| !sheet.is_empty()),
        "cell": notice.cell.as_ref().map(CellRef::address),
        "message": language.say(&notice.message),
    })
}
