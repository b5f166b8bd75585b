//! An .xlsx file as the XML that it is.

pub mod graft;
mod parts;
mod xml;
