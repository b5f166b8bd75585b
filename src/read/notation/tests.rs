use itertools::Itertools;
use proptest::prelude::*;
use proptest::sample::select;

use super::*;
use crate::model::{Day, Slot, Time};
use crate::read::columns::header::{self, Field};
use crate::read::fuzz;
use crate::testing::seeded;

const DAY_NAMES: [&[&str]; 7] = [
    &["Segunda", "segunda-feira", "Seg", "2ª", "2ª feira", "Mon", "Monday"],
    &["Terça", "terca-feira", "Ter.", "3ª", "3a", "Tue", "Tuesday"],
    &["Quarta", "quarta feira", "Qua", "4ª", "Wed"],
    &["Quinta", "Qui", "5ª", "Thu", "Thursday"],
    &["Sexta", "Sex", "6ª", "Fri"],
    &["Sábado", "Sab", "Sat"],
    &["Domingo", "Dom", "Sun"],
];

fn text(text: &str) -> Value {
    Value::Text(text.to_owned())
}

fn spelt_day() -> impl Strategy<Value = (Day, String)> {
    (0..7usize, any::<bool>()).prop_flat_map(|(day, upper)| {
        select(DAY_NAMES[day])
            .prop_map(move |name| (Day::ALL[day], if upper { name.to_uppercase() } else { name.to_owned() }))
    })
}

fn spelt(minutes: u32, style: usize) -> String {
    let (hour, minute) = (minutes / 60, minutes % 60);
    match style {
        0 => format!("{hour}:{minute:02}"),
        1 => format!("{hour:02}h{minute:02}"),
        2 => format!("{hour:02}:{minute:02}:00"),
        3 => format!("{}:{minute:02} {}", (hour + 11) % 12 + 1, if hour < 12 { "AM" } else { "pm" }),
        _ if minute == 0 => format!("{hour}h"),
        _ => format!("{hour:02}:{minute:02}"),
    }
}

proptest! {
    #![proptest_config(seeded(1000))]

    #[test]
    fn any_spelling_of_two_days_is_read(first in spelt_day(), second in spelt_day(), between in select(&["/", " ", ", ", " e ", ";", "\n"][..])) {
        prop_assert_eq!(days(&text(&format!("{}{between}{}", first.1, second.1))), Ok([first.0, second.0].into_iter().dedup().collect()));
    }

    #[test]
    fn any_spelling_of_a_time_is_read(minutes in 0..1440u32, style in 0..5usize) {
        let wanted = Ok(Time::from_minutes(minutes).unwrap());
        prop_assert_eq!(time(&text(&spelt(minutes, style))), wanted.clone());
        prop_assert_eq!(time(&Value::DateTime(f64::from(minutes) / 1440.0)), wanted);
    }

    #[test]
    fn any_spelling_of_a_slot_is_read(
        (day, name) in spelt_day(), start in 36..120u32, length in 1..23u32, style in 0..5usize,
        after_day in select(&[" - ", " ", ", ", " – ", "\n", " das "][..]), between in select(&["/", "-", " – ", "—", " às ", "\n", " to "][..]),
    ) {
        let [start, end] = [start, start + length].map(|tens| 10 * tens);
        let typed = format!("{name}{after_day}{}{between}{}", spelt(start, style), spelt(end, style));
        let wanted = Slot::by_clock(day, Time::from_minutes(start).unwrap(), Time::from_minutes(end).unwrap());
        prop_assert_eq!(slots(&text(&typed)), Ok(vec![wanted]), "{}", typed);
    }

    #[test]
    fn a_header_is_known_in_any_case_accents_and_spacing(
        (title, field) in select(&[
            ("Capacidade", Field::Seats), ("Nº de alunos", Field::Students), ("Código", Field::Code), ("Horário final", Field::End),
            ("Horário 2", Field::Schedule(2)), ("Proibir Horário 3", Field::Forbid(3)), ("Room", Field::Room), ("Sala atual", Field::Current),
            ("Utilizará laboratório?", Field::Lab), ("Data início", Field::FirstDate), ("Disciplina (código)", Field::Code),
        ][..]),
        space in select(&[" ", "  ", "\n", "\u{a0}", "_"][..]), upper: bool, plain: bool,
    ) {
        let title = if plain { crate::text::fold(title) } else { title.to_owned() };
        let typed = format!(" {} ", if upper { title.to_uppercase() } else { title }.replace(' ', space));
        prop_assert_eq!(header::recognise(&typed).map(|(field, _)| field), Some(field), "{}", typed);
    }

    #[test]
    fn no_text_makes_a_parser_panic(typed in "(\\PC|[0-9]{1,12}|[:h/ .,ªº-]|seg|ter|pm|às|horário){0,12}") {
        fuzz::days(&typed);
        fuzz::times(&typed);
        fuzz::headers(&typed);
        fuzz::tables(format!("Sala;Lugares\nA;9\nDisciplina;Inscritos;Horário\na;9;{typed}").as_bytes());
    }
}

#[test]
fn what_is_not_clearly_a_slot_is_refused() {
    for typed in [
        "Terça",
        "08:10/09:50",
        "Terça 08:10",
        "Terça 10:00/08:00",
        "Terça 25:00/26:00",
        "Terça 8:70/9:00",
        "Trça 8h-10h",
        "a combinar",
    ] {
        assert!(slots(&text(typed)).is_err(), "{typed}");
    }
}

#[test]
fn a_dash_between_distant_days_is_not_guessed() {
    assert!(days(&text("Seg-Qui")).is_err());
    assert_eq!(days(&text("segunda-feira/quinta-feira")), Ok(vec![Day::Monday, Day::Thursday]));
    assert_eq!(days(&text("Seg a Qua")), Ok(vec![Day::Monday, Day::Tuesday, Day::Wednesday]));
}

#[test]
fn counts_are_whole_and_not_negative() {
    assert_eq!([text(" 40 "), text("40,0"), Value::Number(40.0)].map(|value| count(&value)), [Ok(40), Ok(40), Ok(40)]);
    assert!(
        [text("-3"), text("4,5"), Value::Number(40.5), text("NaN"), text("uns 30")]
            .iter()
            .all(|value| count(value).is_err())
    );
}

#[test]
fn yes_and_no_have_many_spellings() {
    assert!(["Sim", "S", "x", "1", "YES", "verdadeiro", "true"].iter().all(|typed| yes_no(&text(typed)) == Ok(true)));
    assert!(["Não", "nao", "N", "0", "no", "FALSO"].iter().all(|typed| yes_no(&text(typed)) == Ok(false)));
    assert!(yes_no(&text("talvez")).is_err());
}
