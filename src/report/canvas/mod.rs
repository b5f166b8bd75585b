//! What the sheets are drawn with.

mod axis;
mod listing;
pub mod measure;
mod page;
mod pager;
pub mod style;

pub use axis::Axis;
pub use listing::{Cell, Listing};
pub use measure::Paper;
pub use page::Page;
pub use pager::Pager;

pub type Written<T = ()> = Result<T, rust_xlsxwriter::XlsxError>;
