//! The model as a file for other solvers.

use std::fmt::{Result, Write};

use super::formulation::{Column, Meaning, Model, Row};
use crate::model::Problem;
use crate::solve::instance::translate::{Translation, translate};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum ModelFormat {
    Lp,
    Mps,
}

pub fn export(problem: &Problem, format: ModelFormat) -> String {
    let translation = translate(problem);
    let mut model = Model::new(&translation.instance, |_| true);
    if model.columns.is_empty() {
        // No meeting fits any room. The formats do not allow an empty model.
        model.columns.push(Column { cost: 0.0, meaning: Meaning::Helper, is_integer: true, most: 1.0 });
        model.rows.push(Row { terms: vec![(0, 1.0)], is_equality: true, limit: 0.0 });
    }
    let names: Vec<String> = (0..model.columns.len()).map(|column| name(&translation, &model, column)).collect();
    let mut text = String::new();
    let written = legend(&mut text, problem, &translation, &model, if format == ModelFormat::Lp { '\\' } else { '*' })
        .and_then(|()| match format {
            ModelFormat::Lp => lp(&mut text, &model, &names),
            ModelFormat::Mps => mps(&mut text, &model, &names),
        });
    written.expect("writing to a string cannot fail");
    text
}

/// Names are made of numbers alone, so that nothing typed in the workbook can break the file.
fn name(translation: &Translation, model: &Model, column: usize) -> String {
    let meaning = model.columns[column].meaning;
    match meaning {
        Meaning::Pattern { room, .. } => meaning
            .meetings()
            .fold(format!("r{room}"), |name, meeting| format!("{name}_m{}", translation.ids[meeting].0)),
        Meaning::Unplaced(meeting) => format!("unplaced_m{}", translation.ids[meeting].0),
        Meaning::Helper | Meaning::Open(_) => format!("change{column}"),
    }
}

fn legend(text: &mut String, problem: &Problem, translation: &Translation, model: &Model, comment: char) -> Result {
    let printable =
        |name: &str| name.chars().take(60).map(|c| if c.is_ascii_graphic() { c } else { '_' }).collect::<String>();
    writeln!(text, "{comment} ensala: r3_m7_m8 = 1 puts meetings 7 and 8 in room 3")?;
    writeln!(text, "{comment} unplaced_penalty {}", model.penalties.unplaced)?;
    writeln!(text, "{comment} overfill_penalty {}", model.penalties.overfilled)?;
    writeln!(text, "{comment} always_unplaced {}", translation.hopeless)?;
    writeln!(text, "{comment} priority_penalty {}", model.penalties.priority)?;
    writeln!(text, "{comment} fixed_cost {}", translation.fixed_cost)?;
    for room in problem.room_ids() {
        writeln!(text, "{comment} r{} {}", room.0, printable(&problem[room].name))?;
    }
    for &id in &translation.ids {
        let slot = problem[id].slot;
        writeln!(
            text,
            "{comment} m{} {} {:?} {}-{}",
            id.0,
            printable(&problem.lecture_name(id)),
            slot.day,
            slot.start,
            slot.end
        )?;
    }
    Ok(())
}

fn lp(text: &mut String, model: &Model, names: &[String]) -> Result {
    // One term a line, since some readers limit a line's length.
    let term = |text: &mut String, column: usize, factor: f64| writeln!(text, "  {factor:+} {}", names[column]);
    writeln!(text, "Minimize\n cost:")?;
    model.columns.iter().enumerate().try_for_each(|(index, column)| term(text, index, column.cost))?;
    writeln!(text, "Subject To")?;
    for (index, row) in model.rows.iter().enumerate() {
        writeln!(text, " c{index}:")?;
        row.terms.iter().try_for_each(|&(column, factor)| term(text, column, factor))?;
        writeln!(text, "  {} {}", if row.is_equality { "=" } else { "<=" }, row.limit)?;
    }
    writeln!(text, "Binary")?;
    names.iter().try_for_each(|name| writeln!(text, " {name}"))?;
    writeln!(text, "End")
}

fn mps(text: &mut String, model: &Model, names: &[String]) -> Result {
    let mut entries = vec![Vec::new(); names.len()];
    writeln!(text, "NAME ensala\nROWS\n N cost")?;
    for (index, row) in model.rows.iter().enumerate() {
        writeln!(text, " {} c{index}", if row.is_equality { 'E' } else { 'L' })?;
        row.terms.iter().for_each(|&(column, factor)| entries[column].push((index, factor)));
    }
    writeln!(text, "COLUMNS\n    first 'MARKER' 'INTORG'")?;
    for ((name, column), entries) in names.iter().zip(&model.columns).zip(entries) {
        writeln!(text, "    {name} cost {}", column.cost)?;
        entries.into_iter().try_for_each(|(row, factor)| writeln!(text, "    {name} c{row} {factor}"))?;
    }
    writeln!(text, "    last 'MARKER' 'INTEND'\nRHS")?;
    model.rows.iter().enumerate().try_for_each(|(index, row)| writeln!(text, "    limit c{index} {}", row.limit))?;
    writeln!(text, "BOUNDS")?;
    names.iter().try_for_each(|name| writeln!(text, " UP bound {name} 1"))?;
    writeln!(text, "ENDATA")
}
