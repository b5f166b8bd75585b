//! The plan's figures, as `--json` gives them. What was not reached, or needs sizes, is null or left out of its list.

use serde::Serialize;

use super::Answer;
use crate::audit::utilisation::Use;
use crate::model::RoomId;
use crate::solve::plan::Addition;

#[derive(Debug, Serialize)]
pub struct Plan {
    rooms: Vec<Room>,
    spare_rooms: Option<Vec<String>>,
    growth: Vec<Growth>,
    most_growth: Option<u32>,
    new_room: Option<NewRoom>,
    plan_proven: bool,
}

#[derive(Debug, Serialize)]
struct Room {
    name: String,
    frequency: f64,
    occupancy: Option<f64>,
    utilisation: Option<f64>,
    unplaced_if_closed: Option<usize>,
}

#[derive(Debug, Serialize)]
struct Growth {
    percent: u32,
    unplaced: usize,
}

#[derive(Debug, Serialize)]
struct NewRoom {
    seats: u32,
    lab: bool,
    campus: Option<String>,
    places: usize,
}

impl Plan {
    pub(super) fn of(answer: &Answer) -> Option<Plan> {
        let (what_if, problem, unread) = (answer.what_if.as_ref()?, &answer.input.problem, answer.input.unread.len());
        let room = |id: RoomId| {
            let used = Use::of(&answer.audit, id);
            Room {
                name: problem[id].name.clone(),
                frequency: used.frequency(),
                occupancy: used.occupancy().filter(|_| problem.has_sizes()),
                utilisation: used.utilisation().filter(|_| problem.has_sizes()),
                unplaced_if_closed: what_if.closings.get(&id).map(|loss| loss.value.further),
            }
        };
        let new_room = |Addition { room, places }: Addition| {
            let campus = room.campus.map(|campus| problem[campus].clone());
            NewRoom { seats: room.seats, lab: room.lab, campus, places }
        };
        let names = |rooms: &[RoomId]| rooms.iter().map(|&id| problem[id].name.clone()).collect();
        let growth = what_if.growth.iter();
        Some(Plan {
            rooms: problem.physical_rooms().map(room).collect(),
            spare_rooms: what_if.spare.as_ref().map(|spare| names(&spare.value)),
            growth: growth.map(|(&percent, loss)| Growth { percent, unplaced: loss.value.unplaced + unread }).collect(),
            most_growth: what_if.headroom.as_ref().map(|most| most.value),
            new_room: what_if.additions.get(&0).and_then(|addition| addition.value).map(new_room),
            plan_proven: what_if.is_proven && unread == 0,
        })
    }
}
