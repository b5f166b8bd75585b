//! The table that says once what every room of a teacher must have.

use std::sync::Arc;

use itertools::Itertools;

use super::directory::Directory;
use super::needs::NeedsReader;
use crate::model::{CellRef, Party, Problem, ResourceId};
use crate::read::table::Table;
use crate::read::vocabulary::Field;
use crate::text::{Notice, closest, msg, squeeze};

pub struct TeacherNeed {
    name: String,
    staff_number: String,
    resources: Vec<ResourceId>,
    /// Only labs have one of them.
    is_for_labs: bool,
    cell: CellRef,
}

pub fn read(tables: &[&Table], directory: &mut Directory, notices: &mut Vec<Notice>) -> Vec<TeacherNeed> {
    let mut needs = Vec::new();
    for mut record in tables.iter().flat_map(|table| table.records()) {
        let resources = NeedsReader { directory, notices }.resources(&mut record);
        if !resources.is_empty() {
            record.require(Field::Teacher, |_| Ok(()));
            needs.extend(record.faults.is_empty().then(|| TeacherNeed {
                name: record.text(Field::Teacher),
                staff_number: record.text(Field::StaffNumber),
                is_for_labs: resources.iter().any(|&resource| directory.is_lab_only(resource)),
                resources,
                cell: record.cell(Field::Teacher),
            }));
        }
        notices.append(&mut record.faults);
    }
    needs
}

/// It comes before shared lectures are made, which unite their meetings' needs.
pub fn apply(needs: &[TeacherNeed], problem: &mut Problem, notices: &mut Vec<Notice>) {
    if needs.is_empty() {
        return;
    }
    let by_name = problem.teachers.iter().into_group_map_by(|teacher| squeeze(&teacher.name));
    for need in needs {
        let teachers = [&need.name, &need.staff_number].into_iter().find_map(|name| by_name.get(&squeeze(name)));
        let Some(teachers) = teachers else {
            notices.push(unknown(need, &problem.teachers));
            continue;
        };
        for id in teachers.iter().flat_map(|teacher| &teacher.meetings) {
            let meeting = &mut problem.meetings[id.0];
            meeting.needs.lab |= need.is_for_labs;
            meeting.needs.resources = united(&meeting.needs.resources, &need.resources);
            let details = Arc::make_mut(&mut meeting.details);
            details.teachers_needs = united(&details.teachers_needs, &need.resources);
        }
    }
}

fn united(some: &[ResourceId], others: &[ResourceId]) -> Vec<ResourceId> {
    some.iter().chain(others).copied().sorted().dedup().collect()
}

fn unknown(need: &TeacherNeed, teachers: &[Party]) -> Notice {
    let message = match closest(&need.name, teachers.iter().map(|teacher| teacher.name.as_str())) {
        Some(near) => msg!("teacher-unknown-near", found = &need.name, near = near),
        None => msg!("teacher-unknown", found = &need.name),
    };
    Notice::warning(need.cell.clone(), message)
}
