//! What the result holds.

use crate::desk::*;

#[test]
fn the_sample_is_proven_and_always_gives_the_same_file() {
    let (desk, sample) = (Desk::new(), in_project("samples/instituto.xlsx"));
    let (json, book) = desk.result(&[&sample, "-o", "a.xlsx"], 0);
    assert!(
        json["proven"] == true && json["bound"] == json["cost"] && json["notices"].as_array().unwrap().is_empty(),
        "{json}"
    );
    assert_eq!(book.names()[..6], ["Resumo", "Grade", "Alocação", "Ocupação", "Trocas de sala", "Leitura"]);
    assert_eq!(book.column("Alocação", "Sala").iter().filter(|room| !room.is_empty()).count(), json["meetings"]);
    assert_eq!(book.column("Salas", "Sala").len(), 24);
    assert_eq!(
        ["Matemática", "Computação", "Estatística"]
            .iter()
            .map(|sheet| book.column(sheet, "Turma").len())
            .sum::<usize>(),
        149
    );
    desk.result(&[&sample, "-o", "b.xlsx"], 0);
    assert!(desk.read("a.xlsx") == desk.read("b.xlsx"));
}

#[test]
fn a_small_workbook_is_filled_in() {
    let (json, book) = Desk::usual().result(&["in.xlsx"], 0);
    assert_cost(&json, COST);
    assert_eq!(json["output"], "in - alocação.xlsx");
    assert_eq!(book.rows("Alocação")[1][..7], ["COM201-1", "Segunda", "@14:20", "@16:00", "5-101", "19", "30"]);
    assert_eq!(book.column("Turmas", "Sala atribuída"), ["5-102", "5-101", "5-101, Lab 1", "5-103"]);
    assert_eq!(book.text("Salas").trim(), ROOMS.trim().replace('\r', ""));
    assert!(book.text("Resumo").contains("Todas as 7 aulas têm sala") && book.text("Resumo").contains("Está provado"));
    assert!(
        book.text("Grade").contains("COM201-1 19/20\u{a0}*")
            && book.text("Trocas de sala").contains("Necessidade da própria turma")
    );
    assert_eq!(book.rows("Ocupação")[3][..4], ["5-101", "30", "3", "5"]);
    assert!(!book.names().contains(&"Avisos") && !book.names().contains(&"Sem sala"));
}

#[test]
fn the_grid_shows_halves_joined_rooms_and_closures() {
    let classes = "Disciplina;Inscritos;Horário;Período\na;50;Seg 8h-10h;1º bimestre\nb;50;Seg 9h-11h;2º bimestre";
    let desk = Desk::with(&[
        ("Salas", "Sala;Lugares\nA;30\nB;30\nA/B;60\nC;70"),
        ("Turmas", classes),
        ("Bloqueios", "Sala;Dia;Início;Fim;Motivo\nC;;;;pintura"),
    ]);
    let grid = desk.result(&["in.xlsx"], 0).1.text("Grade");
    assert_eq!(
        ["a 50/60\n1º bimestre\nA/B", "b 50/60\n2º bimestre\nA/B", "Bloqueada: pintura"]
            .map(|block| grid.matches(block).count()),
        [2, 2, 1]
    );
}

#[test]
fn users_text_stays_text_and_their_sheets_keep_their_values() {
    let classes = "Título\nDisciplina;Inscritos;Horário;Nome\n=1+1;9;Seg 8h-9h;@SUM(A1);uma nota sem título";
    let desk = Desk::with(&[("Resumo", "Sala;Lugares\n=A1;9"), ("Turmas", classes)]);
    let (_, book) = desk.result(&["in.xlsx"], 0);
    assert_eq!((book.column("Alocação", "Disciplina"), book.column("Resumo (2)", "Sala")), (vec!["=1+1"], vec!["=A1"]));
    assert_eq!(book.rows("Turmas")[2], ["=1+1", "9", "Seg 8h-9h", "@SUM(A1)", "uma nota sem título", "", "=A1"]);
}

#[test]
fn other_file_formats_give_the_same_cost() {
    let desk = Desk::new();
    for name in ["small.xls", "small.ods", "small.xlsm", "small.xlsb", "stray-cell.xls"] {
        assert_cost(&desk.result(&[&in_project(&format!("tests/fixtures/{name}")), "-o", "out.xlsx"], 0).0, COST);
    }
    desk.write("b.csv", ROOMS);
    desk.write("a.tsv", CLASSES.replace(';', "\t"));
    assert_cost(&desk.result(&["a.tsv", "b.csv"], 0).0, COST);
}

#[test]
fn the_allocation_in_force_is_compared_and_checked() {
    let classes = "Disciplina;Inscritos;Horário;Sala atual\na;20;Seg 8h-10h;B\nb;60;Seg 9h-11h;B\nc;10;Ter 8h-9h;";
    let desk = Desk::with(&[("Salas", "Sala;Lugares\nA;20\nB;40\nC;80"), ("Turmas", classes)]);
    let (_, book) = desk.result(&["in.xlsx"], 0);
    let summary = book.text("Resumo");
    assert!(
        summary.contains("Regras quebradas;;;2;0")
            && summary.contains("as 2 aulas que têm sala nas duas alocações, o desperdício cai 50,0%"),
        "{summary}"
    );
    assert!(book.text("Comparação").contains("3 aulas mudam de sala"));
    let (json, book) = desk.result(&["check", "in.xlsx"], 3);
    assert!(
        json["broken"] == 2
            && json["overfull"] == 1
            && json["unplaced"] == 1
            && json["waste"] == 50.0
            && json["proven"] == false,
        "{json}"
    );
    assert_eq!(book.column("Regras quebradas", "Célula"), ["Turmas!D3", "Turmas!D3"]);
    assert_eq!(desk.result(&["check", "in - alocação.xlsx"], 3).0["broken"], 2);
    assert_eq!(desk.result(&["--set", "excess=50", "check", "in.xlsx"], 3).0["broken"], 1);
}

#[test]
fn views_can_be_left_out_and_excess_is_flagged() {
    let parameters = "Parâmetro;Valor\nPlanilhas omitidas;Grade, salas livres\nExcesso tolerado (%);10";
    let desk = Desk::with(&[
        ("Salas", "Sala;Lugares\nA;30"),
        ("Turmas", "Disciplina;Inscritos;Horário\na;33;Seg 8h-9h"),
        ("Parâmetros", parameters),
    ]);
    let (json, book) = desk.result(&["in.xlsx"], 0);
    assert_eq!(
        book.names(),
        ["Resumo", "Alocação", "Ocupação", "Avisos", "Leitura", "Por sala", "Salas", "Turmas", "Parâmetros", "_ensala"]
    );
    assert_eq!(notice(&json, "excused-by-excess").unwrap()["cell"], "C2");
    assert_eq!(desk.result(&["in.xlsx", "--set", "excess=0"], 3).0["unplaced"], 1);
}
