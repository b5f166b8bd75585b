//! How much room text and pages take, in pixels. Spreadsheets fit neither merged cells nor columns by themselves.

use rust_xlsxwriter::utility::cell_autofit_width;

pub const BODY_POINTS: u32 = 11;
/// Bold text is as wide as plain text of this size.
pub const BOLD_POINTS: u32 = 12;
/// The most that Excel allows.
pub const TALLEST_ROW: u32 = 545;
const PADDING: u32 = 7;

/// A4.
#[derive(Clone, Copy, PartialEq)]
pub enum Paper {
    Portrait,
    Landscape,
}

impl Paper {
    /// Upright, unless a sheet of this width would have to shrink much.
    pub fn for_width(sheet_width: u32) -> Paper {
        if sheet_width > 800 { Paper::Landscape } else { Paper::Portrait }
    }

    /// How wide a sheet may be, to print at this percentage of its size.
    pub fn width_at(self, percent: u32) -> u32 {
        self.printable().0 * 100 / percent
    }

    pub fn height_at(self, percent: u32) -> u32 {
        self.printable().1 * 100 / percent
    }

    /// The percentage at which a sheet of this width fits the page.
    pub fn scale_for(self, sheet_width: u32) -> u32 {
        (self.printable().0 * 100 / sheet_width.max(1)).clamp(10, 100)
    }

    /// Inside the margins, less 7% of the width, since columns print wider than they show, and 3% of the height.
    fn printable(self) -> (u32, u32) {
        if self == Paper::Portrait { (668, 990) } else { (974, 672) }
    }
}

/// The width of a cell that shows the text on one line.
pub fn width(text: &str, points: u32) -> u32 {
    // Past this, any column wraps, and the measure would overflow.
    let text = &text[..text.floor_char_boundary(2000)];
    cell_autofit_width(text).saturating_sub(PADDING) * points * 21 / (BODY_POINTS * 20) + PADDING
}

pub fn longest_word(text: &str, points: u32) -> u32 {
    text.split_whitespace().map(|word| width(word, points)).max().unwrap_or(0)
}

/// The height of a cell of this width that shows all of the text, wrapped.
pub fn height(text: &str, points: u32, cell_width: u32) -> u32 {
    let lines: u32 = text.split('\n').map(|paragraph| lines(paragraph, points, cell_width)).sum();
    (lines * (points * 5).div_ceil(3) + 4).min(TALLEST_ROW)
}

fn lines(paragraph: &str, points: u32, cell_width: u32) -> u32 {
    if paragraph.is_empty() || width(paragraph, points) <= cell_width {
        return 1;
    }
    let (room, space) = (cell_width.saturating_sub(PADDING).max(1), points.div_ceil(3));
    let (mut lines, mut used) = (1, 0);
    for word in paragraph.split(' ').map(|word| width(word, points) - PADDING) {
        if used > 0 && used + word > room {
            (lines, used) = (lines + 1, 0);
        }
        let breaks = word.saturating_sub(1) / room;
        (lines, used) = (lines + breaks, used + word - breaks * room + space);
    }
    lines
}
