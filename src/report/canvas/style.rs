//! The look of every sheet. Fills are light and never the only sign of anything, so pages read in black and white.

use rust_xlsxwriter::{Format, FormatAlign, FormatBorder, FormatUnderline};

pub const INK: u32 = 0x1F3A5F;
pub const ALARM: u32 = 0xA61C00;
pub const RULE: u32 = 0xBFC5CC;
pub const FAINT_RULE: u32 = 0xE1E4E8;
pub const HEADER_FILL: u32 = 0xDCE6F1;
/// Of a cell that waits for staff.
pub const TO_FILL: u32 = 0xFFEE70;
pub const EDITABLE_FILL: u32 = 0xFFFBE6;
pub const SMALL_POINTS: u32 = 9;

pub fn title() -> Format {
    Format::new().set_bold().set_font_size(16).set_font_color(INK).set_align(FormatAlign::VerticalCenter)
}

pub fn heading() -> Format {
    Format::new().set_bold().set_font_size(13).set_font_color(INK)
}

pub fn paragraph() -> Format {
    Format::new().set_text_wrap().set_align(FormatAlign::Top).set_align(FormatAlign::Left)
}

pub fn aside() -> Format {
    paragraph().set_font_color(0x505050)
}

pub fn ruled(colour: u32) -> Format {
    Format::new().set_border_bottom(FormatBorder::Thin).set_border_bottom_color(colour)
}

pub fn cell() -> Format {
    Format::new().set_border(FormatBorder::Thin).set_border_color(RULE).set_align(FormatAlign::VerticalCenter)
}

/// Its number format keeps Excel from turning `5-10` into a date, or text into a formula, when the cell is edited.
pub fn text_cell() -> Format {
    cell().set_text_wrap().set_num_format_index(49)
}

/// For text that only the program reads, which must not turn into a number.
pub fn hidden_text() -> Format {
    Format::new().set_num_format_index(49)
}

pub fn centred() -> Format {
    cell().set_text_wrap().set_align(FormatAlign::Center)
}

pub fn header() -> Format {
    cell().set_text_wrap().set_bold().set_font_color(INK).set_background_color(HEADER_FILL)
}

pub fn centred_header() -> Format {
    header().set_align(FormatAlign::Center)
}

pub fn link() -> Format {
    Format::new().set_font_color(0x0B57A4).set_underline(FormatUnderline::Single).set_align(FormatAlign::Top)
}
