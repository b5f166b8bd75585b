//! The Rust half of the one-file page. The other half, in `page/`, only draws and forwards clicks.
//!
//! Staff's [`changes`] are typed into their sheets, as [`edits`], and the sheets are read again. So the board shows what
//! the executable will read in the download. The page keeps each [`state`] for undoing, and sends one with every
//! [`protocol`] request to a [`desk`], which holds the files. What comes back is a [`view`].

mod changes;
mod closures;
mod desk;
mod edits;
mod hours;
mod offers;
mod pins;
mod plan;
mod protocol;
mod state;
#[cfg(test)]
mod tests;
mod view;
#[cfg(target_family = "wasm")]
mod wasm;
