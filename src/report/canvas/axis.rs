//! Time as columns: one for each stretch between the times at which anything starts or ends.

use std::ops::RangeInclusive;

use itertools::Itertools;

use crate::model::{Slot, Time};

pub struct Axis {
    first_column: u16,
    edges: Vec<Time>,
}

impl Axis {
    /// From the start to the end of `open`, cut every `step` hours and at the slots' ends, whatever their days.
    pub fn new(first_column: u16, open: Slot, step: usize, slots: impl IntoIterator<Item = Slot>) -> Axis {
        let hours = (open.start.hour()..=24).step_by(step).map(Time::at_hour);
        let times = slots.into_iter().chain([open]).flat_map(|slot| [slot.start, slot.end]).chain(hours);
        Axis {
            first_column,
            edges: times.filter(|time| (open.start..=open.end).contains(time)).unique().sorted().collect(),
        }
    }

    pub fn minutes(&self) -> u32 {
        self.edges[self.edges.len() - 1].minutes() - self.edges[0].minutes()
    }

    /// In proportion to time. Edges are rounded, not widths, so errors do not add up.
    pub fn widths(&self, pixels_per_minute: f64) -> impl Iterator<Item = u32> {
        let offsets = self.edges.iter().map(move |time| (f64::from(time.minutes()) * pixels_per_minute).round() as u32);
        offsets.tuple_windows().map(|(left, right)| (right - left).max(1))
    }

    /// Each column, with its start and end.
    pub fn stretches(&self) -> impl Iterator<Item = (u16, Time, Time)> {
        (self.first_column..)
            .zip(self.edges.iter().tuple_windows())
            .map(|(column, (&start, &end))| (column, start, end))
    }

    pub fn all_columns(&self) -> RangeInclusive<u16> {
        self.columns(self.edges[0], self.edges[self.edges.len() - 1])
    }

    pub fn columns(&self, start: Time, end: Time) -> RangeInclusive<u16> {
        let column = |time: Time| self.first_column + self.edges.partition_point(|&edge| edge < time) as u16;
        column(start)..=column(end) - 1
    }

    /// Each stretch of `step` hours, with its start.
    pub fn hours(&self, step: u32) -> impl Iterator<Item = (Time, RangeInclusive<u16>)> {
        let (first, last) = (self.edges[0], self.edges[self.edges.len() - 1]);
        (first.hour()..last.hour_rounded_up()).step_by(step as usize).map(move |hour| {
            let start = Time::at_hour(hour).max(first);
            (start, self.columns(start, Time::at_hour(hour + step).min(last)))
        })
    }
}
