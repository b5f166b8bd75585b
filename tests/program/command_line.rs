//! Flags, languages, the template and the exported model.

use crate::desk::*;

#[test]
fn wrong_arguments_exit_2_and_write_nothing() {
    let desk = Desk::usual();
    for arguments in [
        &[][..],
        &["check"],
        &["in.xlsx", "--nope"],
        &["in.xlsx", "--time-limit=-1"],
        &["in.xlsx", "--lang", "fr"],
        &["in.xlsx", "--set", "wast=1"],
    ] {
        let run = desk.run(arguments);
        assert!(run.code == 2 && run.stdout.is_empty() && !run.stderr.is_empty(), "{arguments:?}");
    }
    assert_eq!(desk.files(), ["in.xlsx"]);
    assert!(desk.run(&["--help", "--lang", "pt"]).stdout.contains("Dá uma sala a cada aula"));
}

#[test]
fn the_json_keeps_its_keys() {
    let (json, _) = Desk::usual().result(&["in.xlsx"], 0);
    let keys = "meetings unplaced unplaced_on_dates students_left waste room_changes cost bound unplaced_bound proven moved overfull solve_seconds output questions notices";
    assert_eq!(json.as_object().unwrap().keys().collect::<Vec<_>>(), keys.split(' ').collect::<Vec<_>>());
}

#[test]
fn the_fewest_unplaced_include_the_rows_that_were_not_understood() {
    let classes = "Code;Students;Time 1\na;9;Mon 8:00-10:00\nb;9;Mon 8:00-10:00\nc;many;Tue 8:00-10:00";
    let (json, _) = Desk::with(&[("Rooms", "Room;Seats\nA;30"), ("Classes", classes)]).result(&["in.xlsx"], 3);
    assert!(json["unplaced"] == 2 && json["unplaced_bound"] == 2, "{json}");
}

#[test]
fn the_result_follows_the_headers_unless_told_otherwise() {
    let desk =
        Desk::with(&[("Rooms", "Room;Seats\nA;30"), ("Classes", "Code;Students;Day;Start;End\na;9;Tue;8:10;2:20 PM")]);
    let (json, book) = desk.result(&["in.xlsx"], 0);
    assert_eq!(
        (json["output"].as_str(), book.column("Classes", "Assigned room")),
        (Some("in - allocation.xlsx"), vec!["A"])
    );
    assert_eq!(book.rows("Allocation")[1][..5], ["a", "Tuesday", "@08:10", "@14:20", "A"]);
    let (json, book) = desk.result(&["in - allocation.xlsx", "--lang", "pt"], 0);
    assert!(json["meetings"] == 1 && book.names().contains(&"Alocação") && !book.names().contains(&"Allocation"));
}

#[cfg(target_os = "linux")]
#[test]
fn messages_before_any_input_follow_the_system() {
    let desk = Desk::new();
    let said = |arguments: &[&str]| Run::of(desk.command(arguments).env("LC_ALL", "pt_BR.UTF-8")).stderr;
    assert!(said(&["gone.xlsx"]).contains("não foi encontrado") && said(&["--nope"]).contains("Argumento errado"));
    assert!(said(&["gone.xlsx", "--lang=en"]).contains("was not found"));
}

#[test]
fn the_committed_templates_are_what_the_program_writes() {
    let desk = Desk::new();
    for (language, name) in [("pt", "modelo.xlsx"), ("en", "template.xlsx")] {
        assert_eq!(desk.run(&["template", "--lang", language]).code, 0);
        let committed = std::fs::read(in_project(&format!("templates/{name}"))).unwrap();
        assert!(desk.read(name) == committed, "run: ensala template --lang {language} -o templates/{name}");
    }
}

#[test]
fn a_template_with_every_column_filled_is_understood() {
    for (name, [rooms, classes], room, class) in [
        (
            "modelo.xlsx",
            ["Salas", "Turmas"],
            "A;40;Não;P;Não;1",
            "M;1;N;10;Terça;@08:10;@09:50;Não;P;1º bimestre;A;;A;C;D;7;Pós-graduação;ímpares;01/03/2027;30/06/2027;x",
        ),
        (
            "template.xlsx",
            ["Rooms", "Classes"],
            "A;40;No;P;No;1",
            "M;1;N;10;Tuesday;@08:10;@09:50;No;P;2nd half;A;;A;C;D;7;Graduate;even;2027-03-01;2027-06-30;x",
        ),
    ] {
        let (desk, mut book) = (Desk::new(), Book::open(in_project(&format!("templates/{name}")).as_ref()));
        book.rows_mut(rooms).push(room.split(';').map(String::from).collect());
        book.rows_mut(classes).push(class.split(';').map(String::from).collect());
        book.save(&desk.path("in.xlsx"));
        let (json, _) = desk.result(&["in.xlsx"], 0);
        assert!(json["cost"] == 75.0 && json["notices"].as_array().unwrap().is_empty(), "{json}");
    }
}

#[test]
fn the_model_is_exported_in_both_formats() {
    let desk = Desk::with(&[
        ("Salas", "Sala;Lugares\nA;40"),
        ("Turmas", "Disciplina;Inscritos;Horário\na;10;Seg 8h-9h\nb;20;Seg 8h-9h"),
    ]);
    assert_eq!([desk.run(&["export", "in.xlsx"]).code, desk.run(&["export", "in.xlsx", "-o", "m.mps"]).code], [0, 0]);
    let [lp, mps] = ["in - modelo.lp", "m.mps"].map(|name| String::from_utf8(desk.read(name)).unwrap());
    assert!(lp.contains("75 r0_m0") && lp.contains("50 r0_m1") && lp.contains("<= 1"), "{lp}");
    assert!(mps.contains("r0_m0") && mps.ends_with("ENDATA\n"), "{mps}");
}

#[test]
fn an_export_names_the_cell_of_each_row_that_it_leaves_out() {
    let desk = Desk::with(&[("Salas", ROOMS), ("Turmas", &CLASSES.replace("5-103", "5-1033"))]);
    let said = desk.run(&["export", "in.xlsx"]).stdout;
    assert!(said.contains("Fora do modelo: in.xlsx, Turmas!I5"), "{said}");
}
