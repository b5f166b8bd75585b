//! One row of the cost matrix: what each room costs a meeting.

/// The price of each room. Meetings that ask for the same share one.
#[derive(Debug, Default)]
pub struct CostRow {
    /// Infinite where the room is not on offer.
    pub prices: Vec<f64>,
    pub overfilled: Vec<bool>,
    /// Those on offer, cheapest first.
    pub rooms: Vec<u16>,
}

impl CostRow {
    pub const MOST_ROOMS: usize = u16::MAX as usize;

    /// From the price of each room on offer, and whether the meeting overfills it.
    pub fn new(room_count: usize, offers: impl IntoIterator<Item = (usize, f64, bool)>) -> CostRow {
        let mut costs =
            CostRow { prices: vec![f64::INFINITY; room_count], overfilled: vec![false; room_count], rooms: Vec::new() };
        for (room, price, overfilled) in offers {
            (costs.prices[room], costs.overfilled[room]) = (price, overfilled);
            costs.rooms.push(room as u16);
        }
        costs.rooms.sort_by(|&a, &b| costs.prices[usize::from(a)].total_cmp(&costs.prices[usize::from(b)]));
        costs
    }

    pub fn rooms(&self) -> impl DoubleEndedIterator<Item = usize> + Clone {
        self.rooms.iter().map(|&room| usize::from(room))
    }

    pub fn offers(&self, room: usize) -> bool {
        self.prices[room].is_finite()
    }

    pub fn is_tie(&self, a: usize, b: usize) -> bool {
        self.prices[a] == self.prices[b] && self.overfilled[a] == self.overfilled[b]
    }

    pub fn cheapest(&self) -> f64 {
        self.rooms().next().map_or(0.0, |room| self.prices[room])
    }
}
