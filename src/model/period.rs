//! Periods: the named slots of a day, such as `M1`, and how a timetable that has no clock counts time in them.

use std::fmt;

use super::Time;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Shift {
    Morning,
    Afternoon,
    Night,
}

impl Shift {
    pub const ALL: [Shift; 3] = [Shift::Morning, Shift::Afternoon, Shift::Night];
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Period {
    pub shift: Shift,
    /// From 1 to [`Period::MOST_IN_A_SHIFT`].
    pub number: u8,
}

impl Period {
    pub const MOST_IN_A_SHIFT: u8 = 8;
}

impl fmt::Display for Period {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}{}", ["M", "T", "N"][self.shift as usize], self.number)
    }
}

/// What the times of a slot stand for.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Scale {
    #[default]
    Clock,
    /// With this many periods in each shift. Each takes one "hour", from midnight on, so that times still order and
    /// overlap as they should. Those hours mean nothing to users, who are only ever shown the periods' names.
    Periods([u8; 3]),
}

impl Scale {
    /// It has a place for any period.
    pub const ALL_PERIODS: Scale = Scale::Periods([Period::MOST_IN_A_SHIFT; 3]);

    /// In order. The clock has none.
    pub fn periods(self) -> impl Iterator<Item = Period> {
        let counts = if let Scale::Periods(counts) = self { counts } else { [0; 3] };
        Shift::ALL
            .into_iter()
            .zip(counts)
            .flat_map(|(shift, count)| (1..=count).map(move |number| Period { shift, number }))
    }

    pub fn start_of(self, period: Period) -> Time {
        Time::at_hour(self.periods().take_while(|&earlier| earlier < period).count() as u32)
    }

    pub fn end_of(self, period: Period) -> Time {
        Time::at_hour(self.periods().take_while(|&earlier| earlier <= period).count() as u32)
    }

    /// The time, or the period that starts then.
    pub fn start_text(self, time: Time) -> String {
        self.name(time, time.hour())
    }

    /// The time, or the period that ends then.
    pub fn end_text(self, time: Time) -> String {
        self.name(time, time.hour_rounded_up().saturating_sub(1))
    }

    fn name(self, time: Time, position: u32) -> String {
        match self {
            Scale::Clock => time.to_string(),
            Scale::Periods(_) => {
                self.periods().nth(position as usize).map(|period| period.to_string()).unwrap_or_default()
            }
        }
    }
}
