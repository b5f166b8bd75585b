//! From the departments' raw files to the intranet.

use crate::desk::*;

const OFFERED: &str = "Disciplina (código);Turma;Horário 1;Observações\nMAT1;1;Seg 8h-10h;Ingressantes\nMAT1;2;Ter 8h-10h;Espelho\nMAT2;1;Qua 8h-10h;\nMAT3;1;Qui 8h-10h;\n";
const EXPORT: &str = "Disciplina;Turma;Vagas obrigatórias;Inscritos;Pendentes;Vagas eletivas;Inscritos;Vagas extracurriculares;Inscritos;Observações
MAT1;2027101;60;10;99;5;2;9;99;uma nota
que continua
MAT1;2027101;60;10;99;5;2;9;99;
MAT1;2027102;60;20;0;0;0;0;0;
MAT2;2027101;60;7;0;0;0;0;0;
";

fn raw_files(names: [&str; 5]) -> Desk {
    let desk = Desk::new();
    let first_year = "Disciplina (código);Turma;Ingressantes\nMAT1;1;30\nMAT2;1;35\n";
    let texts =
        [OFFERED, "Sala;Lugares\nA;50\n", EXPORT, first_year, "Disciplina (código);Turma;Inscritos\nMAT1;2;4\n"];
    names
        .iter()
        .zip(texts)
        .for_each(|(name, text)| desk.write(&format!("raw/{name}.csv"), encoding_rs::WINDOWS_1252.encode(text).0));
    desk
}

#[test]
fn raw_files_are_known_by_content_and_counted_by_the_offices_rule() {
    for names in [["a", "b", "c", "d", "e"], ["e", "d", "c", "b", "a"]] {
        let desk = raw_files(names);
        let (json, book) = desk.result(&["raw"], 0);
        let counts = ["Parcela JúpiterWeb", "Parcela ingressantes", "Parcela espelho", "Vagas por disciplina"]
            .map(|title| book.column(names[0], title).join(" "));
        assert_eq!(counts, ["12 20 7 0", "30 0 0 0", "0 4 0 0", "42 24 7 0"]);
        assert!(
            notice(&json, "enrolment-unmarked").unwrap()["cell"] == "A4"
                && notice(&json, "enrolment-missing").unwrap()["cell"] == "A5"
        );
        let (again, same) = desk.result(&["raw - alocação.xlsx"], 0);
        assert!(again["cost"] == json["cost"] && same.rows(names[0]) == book.rows(names[0]));
    }
}

#[test]
fn each_class_takes_the_larger_of_two_years_counts() {
    let desk = raw_files(["a", "b", "c", "d", "e"]);
    Book::of(&[
        ("Salas", "Sala;Lugares\nA;50"),
        ("T", "Disciplina;Inscritos;Horário\nMAT1-1;9;Seg 8h-9h\nMAT3-1;25;Seg 8h-9h"),
    ])
    .save(&desk.path("old.xlsx"));
    assert_eq!(
        desk.result(&["raw", "--previous", "old.xlsx"], 0).1.column("Alocação", "Alunos"),
        ["42", "24", "7", "25"]
    );
}

#[test]
fn the_intranet_export_is_exact_to_the_byte() {
    let classes = "Disciplina;Nome;Inscritos;Horário;NUSP;Sala
        MAT1-1;Cálculo;45;Terça 8:10-9:50;111, 222;
        MAT2-1;=Łódź – ação;30;Sábado 14h-16h;333;6-303/6-304
        MAT3-1;Redes;9;Segunda 8h-9h;;Anexo: 1
        MAT4-1;Grande;999;Segunda 8h-9h;;";
    let desk =
        Desk::with(&[("Salas", "Sala;Lugares\n6-303;30\n6-304;30\n6-303/6-304;60\nAnexo: 1;10"), ("Turmas", classes)]);
    let (json, _) = desk.result(&["in.xlsx", "--intranet", "saída", "--lang", "en"], 3);
    let header: &[u8] = b"Sala;Disciplina;Descri\xE7\xE3o;Aula;Dia e hora in\xEDcio;Dia e hora fim;Docente;Compartilhada com outra sala?\r\n";
    let joined: &[u8] = b"6-303;MAT1-1;C\xE1lculo;Aula;Ter\xE7a - 08:10;Ter\xE7a - 09:50;111, 222;S\r\n\
        6-303;MAT2-1;'=?\xF3dz - a\xE7\xE3o;Aula;S\xE1bado - 14:00;S\xE1bado - 16:00;333;N\r\n";
    let annex: &[u8] = b"Anexo: 1;MAT3-1;Redes;Aula;Segunda - 08:00;Segunda - 09:00;;N\r\n";
    for (name, parts) in [
        ("Completa", &[header, joined, annex][..]),
        ("- 6-303", &[header, joined]),
        ("- 6-304", &[header]),
        ("- Anexo_ 1", &[header, annex]),
    ] {
        assert_eq!(
            desk.read(&format!("saída/Planilha da Intranet {name}.csv")).escape_ascii().to_string(),
            parts.concat().escape_ascii().to_string()
        );
    }
    assert!(notice(&json, "intranet-text").is_some() && notice(&json, "intranet-file-name").is_some());
}

#[test]
fn people_get_timetables_and_free_rooms() {
    let first = "Disciplina;Inscritos;Horário;Curso(s)\na;30;Ter 8h-10h;BCC, BSI\nb;50;Ter 14h-16h;bcc";
    let desk = Desk::with(&[
        ("Salas", "Sala;Lugares\nA;30\nB;50\nC;90"),
        ("SCC", first),
        ("SMA", "Disciplina;Inscritos;Horário;Período\nc;30;Ter 10h-12h;1º bimestre"),
    ]);
    let (_, book) = desk.result(&["in.xlsx"], 0);
    assert!(
        book.text("Por sala").contains("\n;b;")
            && book.text("Por curso").contains("\n;b · B;")
            && book.text("Por departamento").contains("\nSMA;")
    );
    assert_eq!(book.rows("Salas por curso")[3][..3], ["BCC", "2", "2"]);
    let free = book.text("Salas livres");
    assert!(free.contains("Terça;@10:00;@12:00;2;A;30;2º bimestre\nTerça;@12:00;@16:00;4;A;30;\n"), "{free}");
}
