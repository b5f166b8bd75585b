//! Ways of writing hours that only a whole column can tell from the clock.

use crate::model::{Period, Shift, Time};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub enum HourStyle {
    #[default]
    Clock,
    /// A clock of twelve hours with no `pm`: `2:00` is in the afternoon.
    TwelveHours,
    /// `9.5` is half past nine.
    Decimal,
    /// The number `9.3` was typed as `9.30`.
    Dotted,
    /// `0809` is from eight to nine.
    Packed,
    /// `3` is the third period of the day.
    Numbered,
    /// `T3T6` is the four periods from `T3` to `T6`.
    PeriodEnds,
}

impl HourStyle {
    /// No lesson starts earlier than this hour.
    pub const DAWN: u32 = 6;

    /// The times that are meant by these on the clock.
    pub fn by_day(self, start: Time, end: Time) -> (Time, Time) {
        if self != HourStyle::TwelveHours {
            return (start, end);
        }
        let later = |time: Time| Time::from_minutes(time.minutes() + 12 * 60).unwrap_or(time);
        let start = if start.hour() <= Self::DAWN { later(start) } else { start };
        (start, if end <= start { later(end) } else { end })
    }
}

/// Periods that are numbered through the day fill one shift after another.
pub fn numbered_period(number: u32) -> Option<Period> {
    let (index, most) = (number.checked_sub(1)?, u32::from(Period::MOST_IN_A_SHIFT));
    Some(Period { shift: *Shift::ALL.get((index / most) as usize)?, number: (index % most) as u8 + 1 })
}

/// The text with each `0809` as `08:00-09:00`. Four digits after a slash are a room.
pub fn unpacked(text: &str) -> String {
    let mut plain = String::new();
    for piece in text.split_inclusive(|c: char| !c.is_alphanumeric()) {
        let digits = piece.trim_end_matches(|c: char| !c.is_alphanumeric());
        match hours_in(digits).filter(|_| !plain.ends_with('/')) {
            Some((start, end)) => plain += &format!("{start}:00-{end}:00{}", &piece[digits.len()..]),
            None => plain += piece,
        }
    }
    plain
}

fn hours_in(digits: &str) -> Option<(u32, u32)> {
    let number: u32 = digits.parse().ok().filter(|_| digits.len() == 4)?;
    Some((number / 100, number % 100)).filter(|&(start, end)| start < end && end <= 24)
}

/// The text with each `T3T6` as `T3456`.
pub fn with_periods_between(text: &str) -> String {
    let filled_in = |piece: &str| {
        let code = piece.trim_end_matches(|c: char| !c.is_alphanumeric());
        match *code.trim_start_matches(|c: char| c.is_ascii_digit()).as_bytes() {
            [shift, first @ b'1'..=b'9', again, last @ b'1'..=b'9']
                if shift == again && shift.is_ascii_alphabetic() && first + 1 < last =>
            {
                let later: String = (first + 1..=last).map(char::from).collect();
                format!("{}{later}{}", &code[..code.len() - 2], &piece[code.len()..])
            }
            _ => piece.to_owned(),
        }
    };
    text.split_inclusive(|c: char| !c.is_alphanumeric()).map(filled_in).collect()
}
