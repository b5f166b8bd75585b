//! The reading of a table of rooms.

use super::assign::{self, Candidate, KNOWN_TITLE};
use super::profile::Profile;
use super::{Basis, Draft, clues};
use crate::read::notation;
use crate::read::vocabulary::{Field, Idea};

pub(super) fn read(mut draft: Draft) -> Draft {
    let is_wanted = |field| is_room_field(field) || stand_in_for(field).is_some();
    let mut candidates = assign::by_known_titles(&draft, clues::ROOMS, is_wanted);
    candidates.iter_mut().for_each(as_stand_in);
    let is_known = |field| draft.profiles.iter().any(|profile| profile.title().known_field() == Some(field));
    draft.is_standard = (is_known(Field::Seats) || is_known(Field::Places))
        && candidates.iter().any(|candidate| candidate.meaning.field == Field::Room);

    let is_standard = draft.is_standard;
    let mut inferred =
        assign::by_clues(&draft, clues::ROOMS, |field, profile| may_be_inferred(field, profile, is_standard));
    inferred.iter_mut().for_each(|candidate| candidate.meaning.number = 0);
    // A column such as "Central/Local" has a word for a room in its title, but far too few values to name them.
    let repeats = |candidate: &Candidate| {
        let cells = &draft.profiles[candidate.position].cells;
        cells.distinct.len() * 10 < cells.filled
    };
    if inferred.iter().any(|candidate| candidate.meaning.field == Field::Room && !repeats(candidate)) {
        inferred.retain(|candidate| candidate.meaning.field != Field::Room || !repeats(candidate));
    }
    candidates.extend(inferred);
    assign::take_best(&mut draft, candidates);
    assign::settle_misfits(&mut draft, is_room_field, |draft, meaning| match meaning.field {
        Field::Seats => !draft.has(Field::Seats),
        field => field == Field::Lab || field == Field::LastResort,
    });
    for profile in &mut draft.profiles {
        if let Some(field) = profile.column.field().and_then(stand_in_for) {
            profile.column.meaning = Some(field.0.into());
        } else if profile.is_free() && is_equipment(profile) {
            profile.column.read_as(Some(Field::Equipment));
            profile.column.doubt = None;
        }
    }
    draft
}

fn is_room_field(field: Field) -> bool {
    use Field::*;
    matches!(
        field,
        Room | Seats
            | Lab
            | Resources
            | LastResort
            | Building
            | Distance
            | RoomType
            | Available
            | Unavailable
            | Status
            | Parts
            | Campus
            | ReservedFor
    )
}

/// What a title of another table means here, and how far it gives way to the proper one.
fn stand_in_for(field: Field) -> Option<(Field, f64)> {
    match field {
        Field::Code => Some((Field::Room, 0.2)),
        Field::Name => Some((Field::Room, 0.3)),
        Field::Places => Some((Field::Seats, 0.2)),
        _ => None,
    }
}

fn as_stand_in(candidate: &mut Candidate) {
    if let Some((field, gives_way)) = stand_in_for(candidate.meaning.field) {
        candidate.meaning = field.into();
        candidate.score -= gives_way * KNOWN_TITLE;
        candidate.basis = Basis::KnownTitle;
    }
}

fn may_be_inferred(field: Field, profile: &Profile, is_standard: bool) -> bool {
    match field {
        // "Wi-Fi disponível" is a resource, and says nothing of the room.
        Field::Available | Field::Unavailable => profile.title().strange_words == 0,
        Field::Room => {
            !is_equipment(profile)
                && (!profile.title().ideas.has(Idea::Building) || profile.title().ideas.has(Idea::Room))
        }
        Field::Resources => !is_standard && !is_equipment(profile),
        _ => true,
    }
}

/// Mostly yes and no; a stray word is then an error, not a lost resource. Counts need a title that names equipment,
/// since floors 0, 1 and 2 look just the same.
fn is_equipment(profile: &Profile) -> bool {
    let cells = &profile.cells;
    let counts_something = cells.values().any(|value| notation::decimal(value).is_ok_and(|number| number > 1.0));
    if counts_something {
        profile.title().ideas.has(Idea::Equipment) && cells.share(|value| notation::amount(value).is_ok()) > 0.9
    } else {
        cells.share(|value| notation::yes_no(value).is_ok()) > 0.5
    }
}
