//! The Rust half of the one-file page. The other half, in `page/`, only draws and forwards clicks.
//!
//! Whatever staff change there is typed into their sheets, as [`edits`], and the sheets are read again. So the board
//! always shows what the executable will read in the download. The page keeps each [`state`] for undoing, and sends one
//! with every [`protocol`] request to a [`desk`], which holds the files.

mod changes;
mod desk;
mod edits;
mod offers;
mod protocol;
mod state;
#[cfg(test)]
mod tests;
mod view;
#[cfg(target_family = "wasm")]
mod wasm;
