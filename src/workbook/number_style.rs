//! The number formats that change what a cell says: room `1.10` is not room `1.1`, and `100%` is not 1.

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum NumberStyle {
    /// Padded with zeros to this many digits, before and after the point.
    Padded {
        whole: usize,
        decimals: usize,
    },
    Percent {
        decimals: usize,
    },
    /// Hours and minutes that run past a day, such as `60:00`.
    Elapsed,
}

impl NumberStyle {
    /// From Excel's code for a format, such as `0.00`.
    pub fn of_pattern(pattern: &str) -> Option<NumberStyle> {
        const LONGEST: usize = 20;
        let digits = pattern.trim_start_matches("#,##").trim_end_matches('%');
        let (whole, decimals) = digits.split_once('.').unwrap_or((digits, ""));
        if whole.is_empty() || digits.len() > LONGEST || !whole.chars().chain(decimals.chars()).all(|c| c == '0') {
            None
        } else if pattern.ends_with('%') {
            Some(NumberStyle::Percent { decimals: decimals.len() })
        } else {
            Some(NumberStyle::Padded { whole: whole.len(), decimals: decimals.len() })
        }
    }

    pub fn pattern(self) -> String {
        match self {
            NumberStyle::Elapsed => "[h]:mm".to_owned(),
            _ => self.show(0.0),
        }
    }

    pub fn show(self, number: f64) -> String {
        match self {
            NumberStyle::Padded { whole, decimals } => {
                let width = whole + decimals + usize::from(decimals > 0);
                format!("{number:0width$.decimals$}")
            }
            NumberStyle::Percent { decimals } => format!("{:.decimals$}%", 100.0 * number),
            NumberStyle::Elapsed => {
                let minutes = (number * 1440.0).round() as u64;
                format!("{}:{:02}", minutes / 60, minutes % 60)
            }
        }
    }

    /// Whether it shows more than the bare number does. Rounding shows less, and the number then holds.
    pub fn adds_to(self, number: f64) -> bool {
        let shown = self.show(number);
        !matches!(self, NumberStyle::Padded { .. }) || (shown.parse() == Ok(number) && shown != number.to_string())
    }
}
