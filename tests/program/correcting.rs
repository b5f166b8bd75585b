//! The reading sheet, and staff's corrections on it.

use crate::desk::*;

const TWO_ROOMS: (&str, &str) = ("Salas", "Sala;Lugares\nA;30\nB;60");
const DOUBTFUL: (&str, &str) =
    ("Turmas", "Disciplina;Inscritos;Dia;Início;Fim;Período;Ramal\na;30;TH;8;10;1º;7\nb;30;TH;8;10;2º;8");

#[test]
fn doubts_come_first_and_stay_while_the_sheet_is_untouched() {
    let desk = Desk::with(&[TWO_ROOMS, DOUBTFUL]);
    let (_, book) = desk.result(&["in.xlsx"], 0);
    assert_eq!(book.column("Leitura", "Coluna")[..2], ["Dia", "Período"]);
    assert!(
        book.text("Leitura").contains("Turmas;Dia;Dia;TH é quinta;TH → Quinta;")
            && book.text("Leitura").contains("Turmas;Ramal;Ignorar;")
    );
    assert!(book.text("Resumo").contains("2 perguntas"), "{}", book.text("Resumo"));
    let (json, again) = desk.result(&["in - alocação.xlsx"], 0);
    assert!(
        json["moved"] == 0
            && asked(&json).len() == 2
            && again.rows("Leitura") == book.rows("Leitura")
            && again.names() == book.names()
    );
}

#[test]
fn a_choice_or_a_confirmation_holds_through_later_drops() {
    let desk = Desk::with(&[TWO_ROOMS, DOUBTFUL]);
    let (_, book) = desk.result(&["in.xlsx"], 0);
    let mut chosen = book.clone();
    chosen.set("Leitura", "Período", "Lida como", "Bimestre");
    chosen.set("Leitura", "Dia", "Notação", "TH é terça e quinta");
    let mut confirmed = book;
    ["Período", "Dia"].iter().for_each(|column| confirmed.set("Leitura", column, "Confirmada", "Sim"));
    for (edited, rooms) in [(chosen, &["A"; 4][..]), (confirmed, &["A", "B"])] {
        edited.save(&desk.path("0.xlsx"));
        for [input, output] in [["0.xlsx", "1.xlsx"], ["1.xlsx", "2.xlsx"]] {
            let (json, book) = desk.result(&[input, "--fresh", "-o", output], 0);
            let mut given = book.column("Alocação", "Sala");
            given.sort_unstable();
            assert!(given == rooms && json["notices"].as_array().unwrap().is_empty(), "{given:?} {json}");
        }
    }
}

#[test]
fn a_reading_in_its_own_file_overrules_known_titles_and_names_its_bad_rows() {
    let desk = Desk::with(&[TWO_ROOMS, ("Turmas", "Disciplina;Inscritos;q7;Horário;Sala\na;9;50;Seg 8h-9h;A")]);
    desk.write("leitura.csv", "Planilha;Coluna;Lida como\n;q7;Inscritos\nTurmas;Sala;Sala atual\n;q8;Nome\n;Horário;Inscritos\n;Disciplina;Códgo");
    let (json, book) = desk.result(&["in.xlsx", "leitura.csv"], 0);
    assert_eq!((book.column("Alocação", "Alunos"), book.column("Alocação", "Sala")), (vec!["50"], vec!["B"]));
    assert_eq!(
        ["choice-unmatched", "choice-misfit", "choice-unknown-near"]
            .map(|id| notice(&json, id).unwrap()["cell"].clone()),
        ["B4", "C5", "C6"]
    );
    assert_eq!(desk.result(&["in - alocação.xlsx"], 0).1.column("Alocação", "Alunos"), ["50"]);
}

#[test]
fn when_nothing_is_recognised_staff_say_what_each_column_is() {
    let desk = Desk::with(&[("Um", "k1;k2\nA;30"), ("Dois", "k3;k4;k5;k6;k7\na;15;Seg;8;10")]);
    let (_, mut book) = desk.draft(&["in.xlsx", "--lang", "pt"]);
    assert_eq!(book.names()[..4], ["Instruções", "Leitura", "Um", "Dois"]);
    for (number, meaning) in (1..).zip(["Sala", "Lugares", "Disciplina (código)", "Inscritos", "Dia", "Início", "Fim"])
    {
        book.set("Leitura", &format!("k{number}"), "Lida como", meaning);
    }
    book.save(&desk.path("edited.xlsx"));
    assert_cost(&desk.result(&["edited.xlsx"], 0).0, 50.0);
}
