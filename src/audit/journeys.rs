//! Teachers and cohorts that would have to be on another campus minutes after a meeting ends.

use itertools::Itertools;

use super::{Audit, spread};
use crate::model::{MeetingId, Party};
use crate::text::{Notice, condense, msg};

pub fn warnings(audit: &Audit) -> Vec<Notice> {
    let problem = audit.problem;
    if problem.campuses.len() < 2 {
        return Vec::new();
    }
    let of_parties = |parties: &[Party]| {
        let of_party = |party| {
            let pairs = spread::consecutive(problem, &audit.allocation, party).into_iter();
            let once_each = pairs.unique_by(|pair| pair.map(|id| (problem[id].class, audit.allocation[id])));
            once_each.filter_map(move |pair| warning(audit, party, pair))
        };
        condense(parties.iter().flat_map(of_party).collect())
    };
    [of_parties(&problem.teachers), of_parties(&problem.cohorts)].concat()
}

fn warning(audit: &Audit, party: &Party, [first, second]: [MeetingId; 2]) -> Option<Notice> {
    let problem = audit.problem;
    let (from, to) = (problem[audit.allocation[first]?].campus?, problem[audit.allocation[second]?].campus?);
    let message = msg!(
        "two-campuses",
        who = &party.name,
        class = problem.class_name(first),
        slot = problem[first].slot,
        campus = &problem[from],
        next = problem.class_name(second),
        start = problem.scale.start_text(problem[second].slot.start),
        its_campus = &problem[to]
    );
    (from != to).then(|| Notice::warning(problem[second].cells.time.clone(), message))
}
