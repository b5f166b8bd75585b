//! The colours and hatching of the grid's blocks, and their legend.

use rust_xlsxwriter::{Format, FormatBorder, FormatPattern};

use crate::report::canvas::style::{self, SMALL_POINTS};

#[derive(Clone, Copy, PartialEq, serde::Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(rename_all = "kebab-case")]
pub enum Fill {
    Full,
    Fair,
    Sparse,
    Overfull,
    /// Its students or its room's seats are not known.
    Unknown,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Look {
    Meeting { fill: Fill, changes_room: bool },
    Closed,
    Unplaced,
}

impl Fill {
    pub fn of(students: u32, seats: u32) -> Fill {
        match u64::from(students) * 4 / u64::from(seats.max(1)) {
            _ if students > seats => Fill::Overfull,
            0 | 1 => Fill::Sparse,
            2 => Fill::Fair,
            _ => Fill::Full,
        }
    }
}

impl Look {
    pub fn of_meeting(sizes: Option<(u32, u32)>, changes_room: bool) -> Look {
        Look::Meeting { fill: sizes.map_or(Fill::Unknown, |(students, seats)| Fill::of(students, seats)), changes_room }
    }

    /// The looks to explain, each with the id of its words. The rare ones are there only when they are used.
    pub fn legend(used: impl Iterator<Item = Look> + Clone) -> Vec<(Look, &'static str)> {
        let plain = |fill| Look::Meeting { fill, changes_room: false };
        let mut legend = vec![
            (plain(Fill::Full), "legend-full"),
            (plain(Fill::Fair), "legend-fair"),
            (plain(Fill::Sparse), "legend-sparse"),
            (Look::Meeting { fill: Fill::Fair, changes_room: true }, "legend-changes"),
        ];
        if used.clone().any(|look| matches!(look, Look::Meeting { fill: Fill::Unknown, .. })) {
            legend.drain(..3);
        }
        let has_overfull = used.clone().any(|look| matches!(look, Look::Meeting { fill: Fill::Overfull, .. }));
        legend.extend(has_overfull.then_some((plain(Fill::Overfull), "legend-overfull")));
        legend.extend(used.into_iter().find(|&look| look == Look::Closed).map(|look| (look, "closed")));
        legend
    }
}

pub struct Palette {
    /// By fill, then by whether the class changes room.
    meetings: [[Format; 2]; 5],
    closed: Format,
    unplaced: Format,
    /// Days alternate between the two.
    pub labels: [Format; 2],
}

impl Palette {
    pub fn new() -> Palette {
        let block = || style::centred().set_font_size(SMALL_POINTS).set_border_color(0x5A6470);
        let pair = |plain: Format, colour: u32, stripe: u32| {
            let hatched = plain
                .clone()
                .set_pattern(FormatPattern::LightUp)
                .set_foreground_color(stripe)
                .set_background_color(colour);
            // Some programs show a pattern as a flat colour, so the border says it too.
            [
                plain.set_background_color(colour),
                hatched.set_border(FormatBorder::MediumDashed).set_border_color(0x000000),
            ]
        };
        let meetings = [
            pair(block(), 0xB7DFB9, 0x74B678),
            pair(block(), 0xD3E6F8, 0x88B4DE),
            pair(block(), 0xFFF5CC, 0xE0C55A),
            pair(block().set_bold(), 0xF4A9A0, 0xDB6E62),
            pair(block(), 0xD3E6F8, 0x88B4DE),
        ];
        let labels = [style::HEADER_FILL, 0xF5F7FA]
            .map(|colour| style::centred().set_font_size(SMALL_POINTS).set_background_color(colour));
        let unplaced =
            block().set_font_color(style::ALARM).set_border(FormatBorder::Medium).set_border_color(style::ALARM);
        Palette { meetings, unplaced, closed: block().set_italic().set_background_color(0xC8C8C8), labels }
    }

    pub fn format(&self, look: Look) -> &Format {
        match look {
            Look::Meeting { fill, changes_room } => &self.meetings[fill as usize][usize::from(changes_room)],
            Look::Closed => &self.closed,
            Look::Unplaced => &self.unplaced,
        }
    }
}
