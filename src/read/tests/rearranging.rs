//! What changes no meeting: idle columns, the order of columns and rows, and a header that is repeated.

use fastrand::Rng;
use itertools::Itertools;
use proptest::prelude::*;

use super::*;
use crate::testing::seeded;

/// Each for the same rows: a code, a section, a size, a day, a start, an end, a teacher and a room.
const HEADERS: [&str; 4] = [
    "Disciplina;Turma;Inscritos;Dia;Início;Fim;Docente;Sala",
    "CD_DISCIPLINA;NR_TURMA;QT_MATRICULADOS;DS_DIA;HR_INICIAL;HR_FINAL;NM_PROFESSOR;DS_LOCAL",
    "CrseCode;Sect;TotEnrl;MtgDays;BeginTime;EndTime;Instructor;Location",
    "Clave;Grupo;Inscritos;Día;Hora de inicio;Hora de fin;Profesor;Salón",
];
const IDLE_TITLES: [&str; 7] = ["Ramal", "Créditos", "zq7", "Conferido por", "Last edited", "Cor", "Lote"];

/// The first row is the header.
type Grid = Vec<Vec<String>>;

fn timetable(dice: &mut Rng) -> Grid {
    let mut lines = vec![HEADERS[dice.usize(..HEADERS.len())].to_owned()];
    let has_rooms = dice.bool();
    for class in 0..dice.usize(4..25) {
        let (code, section, size) = (100 + class / 2, 1 + class % 2, dice.u32(10..45));
        for day in dice.choose_multiple(["Seg", "Ter", "Qua", "Qui", "Sex"], 2) {
            let (start, room) = (dice.u32(8..20), if has_rooms { ["5-101", "5-102"][class % 2] } else { "" });
            lines.push(format!("MAT{code};{section};{size};{day};{start}:10;{}:50;Docente {class};{room}", start + 1));
        }
    }
    lines.iter().map(|line| line.split(';').map(String::from).collect()).collect()
}

fn add_idle_columns(grid: &mut Grid, dice: &mut Rng) {
    for title in dice.choose_multiple(IDLE_TITLES, 3) {
        let (position, sort) = (dice.usize(..=grid[0].len()), dice.u8(..4));
        grid[0].insert(position, title.to_owned());
        for (number, row) in grid.iter_mut().enumerate().skip(1) {
            let values =
                [number.to_string(), dice.u32(..300).to_string(), format!("nota {}", dice.alphabetic()), String::new()];
            row.insert(position, values[usize::from(sort)].clone());
        }
    }
}

fn reorder_columns(grid: &mut Grid, dice: &mut Rng) {
    let mut order = (0..grid[0].len()).collect_vec();
    dice.shuffle(&mut order);
    for row in grid {
        *row = order.iter().map(|&column| row[column].clone()).collect();
    }
}

fn reorder_rows(grid: &mut Grid, dice: &mut Rng) {
    dice.shuffle(&mut grid[1..]);
}

fn repeat_header(grid: &mut Grid, dice: &mut Rng) {
    grid.insert(dice.usize(2..grid.len()), grid[0].clone());
}

fn meetings_in(grid: &Grid) -> Vec<String> {
    meetings(&classes(&grid.iter().map(|row| row.join(";")).join("\n"))).into_iter().sorted().collect()
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn rearranging_a_table_changes_no_meeting(seed: u64) {
        let mut dice = Rng::with_seed(seed);
        let mut grid = timetable(&mut dice);
        let wanted = meetings_in(&grid);
        prop_assert_eq!(wanted.len(), grid.len() - 1);
        for change in [add_idle_columns, reorder_columns, reorder_rows, repeat_header] {
            change(&mut grid, &mut dice);
            prop_assert_eq!(&meetings_in(&grid), &wanted, "{:?}", grid);
        }
    }
}
