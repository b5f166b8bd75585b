//! Which rooms a meeting may be given: the solver's side of each hard rule. `audit::rules` is the other.

use crate::model::{Needs, Problem, RoomId};

type Rule = fn(&Problem, &Needs, RoomId) -> bool;

const RULES: [Rule; 6] =
    [is_large_enough, is_of_its_kind, is_on_its_campus, is_equipped, is_not_banned, is_not_kept_for_others];

/// A pin overrides every rule here.
pub fn suits(problem: &Problem, needs: &Needs, room: RoomId) -> bool {
    match needs.pin {
        Some(pin) => pin == room,
        None => RULES.iter().all(|rule| rule(problem, needs, room)),
    }
}

fn is_large_enough(problem: &Problem, needs: &Needs, room: RoomId) -> bool {
    problem[room].known_seats().is_none_or(|seats| needs.students <= problem.settings.most_students(seats))
}

fn is_of_its_kind(problem: &Problem, needs: &Needs, room: RoomId) -> bool {
    needs.lab == problem[room].lab
}

fn is_on_its_campus(problem: &Problem, needs: &Needs, room: RoomId) -> bool {
    needs.campus.is_none() || needs.campus == problem[room].campus
}

fn is_equipped(problem: &Problem, needs: &Needs, room: RoomId) -> bool {
    needs.resources.iter().all(|resource| problem[room].resources.contains(resource))
}

fn is_not_banned(problem: &Problem, needs: &Needs, room: RoomId) -> bool {
    needs.forbidden.iter().all(|&banned| !problem[room].contains(&problem[banned]))
}

fn is_not_kept_for_others(problem: &Problem, needs: &Needs, room: RoomId) -> bool {
    let mut reservations = problem[room].parts.iter().chain([&room]).map(|&taken| &problem[taken].reserved_for);
    reservations.all(|owners| {
        owners.is_empty() || needs.owners.iter().all(|class| class.iter().any(|own| owners.contains(own)))
    })
}
