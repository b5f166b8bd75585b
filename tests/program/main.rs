//! The executable, driven as staff drive it. Every room, class and teacher here is made up.

mod asking;
mod bad_input;
mod command_line;
mod completing;
mod correcting;
mod desk;
mod dropping_again;
mod formulas;
mod grids;
mod keeping;
mod newer_edition;
mod office_routine;
mod planning;
mod reading;
mod result;
mod rooms_in_force;
mod rules;
mod saving;
mod single_dates;
mod sorting;
mod whole_semester;
mod whole_workbook;
mod whose_sheet;
mod xlsx;
