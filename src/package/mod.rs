//! An .xlsx file as the XML that it is (ECMA-376). Nothing here knows of rooms or classes.
//!
//! | File | Job |
//! | --- | --- |
//! | `xml`, `area`, `formula` | The notations: elements, A1 ranges and formulas |
//! | `parts` | A [`Package`], which the reader opens once and hands on to the graft |
//! | `marks` | What the reader needs of it beyond the values |
//! | `graft` | Puts staff's sheets into the workbook of the reports |
//! | `check` | Looks through the outcome for whatever would keep it from opening |

mod area;
mod check;
mod formula;
pub mod graft;
mod marks;
mod parts;
mod xml;

pub use area::{Area, Position};
pub use marks::SheetMarks;
pub use parts::Package;
