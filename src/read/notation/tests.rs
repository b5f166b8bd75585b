use itertools::Itertools;
use proptest::prelude::*;
use proptest::sample::select;

use super::*;
use crate::model::{Day, Slot, Time};
use crate::read::fuzz;
use crate::read::title;
use crate::read::vocabulary::Field;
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

fn days(value: &Value) -> Parsed<Vec<Day>> {
    super::days(value, DayStyle::Names)
}

/// `None` unless the cell is whole slots on the clock.
fn slots(value: &Value) -> Option<Vec<Slot>> {
    let of_pattern = |pattern: Pattern| match pattern.hours {
        Hours::Between(start, end) if start < end && !pattern.days.is_empty() => {
            Some(pattern.days.into_iter().map(|day| Slot::by_clock(day, start, end)).collect_vec())
        }
        _ => None,
    };
    patterns(value, Notation::default())
        .ok()?
        .into_iter()
        .map(of_pattern)
        .collect::<Option<Vec<_>>>()
        .map(|slots| slots.concat())
        .filter(|slots| !slots.is_empty())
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
        prop_assert_eq!(slots(&text(&typed)), Some(vec![wanted]), "{}", typed);
    }

    #[test]
    fn a_header_is_known_in_any_case_accents_and_spacing(
        (title, field) in select(&[
            ("Capacidade", Field::Seats), ("Nº de alunos", Field::Students), ("Código", Field::Code), ("Horário final", Field::End),
            ("Horário 2", Field::Schedule), ("Proibir Horário 3", Field::Forbid), ("Room", Field::Room), ("Sala atual", Field::Current),
            ("Utilizará laboratório?", Field::Lab), ("Data início", Field::FirstDate), ("Disciplina (código)", Field::Code),
        ][..]),
        space in select(&[" ", "  ", "\n", "\u{a0}", "_"][..]), upper: bool, plain: bool,
    ) {
        let title = if plain { crate::text::fold(title) } else { title.to_owned() };
        let typed = format!(" {} ", if upper { title.to_uppercase() } else { title }.replace(' ', space));
        prop_assert_eq!(title::recognise(&typed).map(|(meaning, _)| meaning.field), Some(field), "{}", typed);
    }

    #[test]
    fn no_text_makes_a_parser_panic(typed in "(\\PC|[0-9]{1,12}|[:h/ .,ªº-]|seg|ter|pm|às|horário|M|TH|sala |quinzenal |semanas |\\(|\n){0,12}") {
        fuzz::days(&typed);
        fuzz::times(&typed);
        fuzz::headers(&typed);
        fuzz::calendar(&typed);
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
        assert!(slots(&text(typed)).is_none(), "{typed}");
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

/// Each pattern as its days' numbers, its hours, and whatever else the cell said.
fn read(typed: &str, days: DayStyle) -> String {
    let describe = |pattern: Pattern| {
        let hours = match pattern.hours {
            Hours::Between(start, end) => format!("{start}-{end}"),
            Hours::From(start) => format!("{start}-"),
            Hours::Lessons(start, count) => format!("{start}x{count}"),
            Hours::Periods(first, last) => format!("{first}-{last}"),
        };
        let weeks = pattern.weeks.map(|rule| match rule {
            WeekRule::Listed(list) => list.to_string(),
            other => format!("{other:?}"),
        });
        let dates = [pattern.first, pattern.last].map(|date| date.map(|date| date.format("%d.%m").to_string()));
        let loose = pattern.has_loose_dates.then(|| "loose".to_owned());
        let days = pattern.days.iter().map(|day| day.index() + 1).join("");
        [Some(days), Some(hours), weeks, pattern.room, loose].into_iter().chain(dates).flatten().join(" ")
    };
    let found = patterns(&text(typed), Notation { days, dates: DateOrder::DayFirst, ..Notation::default() });
    found.map_or("refused".into(), |found| found.into_iter().map(describe).join("; "))
}

#[test]
fn period_codes_are_days_and_runs_of_periods() {
    for (typed, wanted) in [
        ("24M12", "13 M1-M2"),
        ("2M23 6T1", "1 M2-M3; 5 T1-T1"),
        ("35n12", "24 N1-N2"),
        ("6M35", "5 M3-M3; 5 M5-M5"),
        ("7T56N1,2M1", "6 T5-T6; 6 N1-N1; 1 M1-M1"),
        ("M1 M2", " M1-M2"),
        ("T1-T4", " T1-T4"),
        (
            "2M1 3M1 (04/03/2024 - 06/07/2024), 2M1 (08/07/2024 - 13/07/2024)",
            "1 M1-M1 04.03 06.07; 2 M1-M1 04.03 06.07; 1 M1-M1 08.07 13.07",
        ),
        ("2M21", "refused"),
        ("9M12", "refused"),
    ] {
        assert_eq!(read(typed, DayStyle::Names), wanted, "{typed}");
    }
}

#[test]
fn letters_and_numbers_are_days_by_their_style() {
    for (typed, style, wanted) in [
        ("MWF 900-950", DayStyle::EnglishR, "135 09:00-09:50"),
        ("TR 11-12:15pm", DayStyle::EnglishR, "24 11:00-12:15"),
        ("TuTh 9:30a-1:45p", DayStyle::EnglishR, "24 09:30-13:45"),
        ("MTWTHF 0700-0859", DayStyle::EnglishR, "12345 07:00-08:59"),
        ("MW 3pm-4:15pm; F 11-12:15pm; Does Not Meet", DayStyle::EnglishR, "13 15:00-16:15; 5 11:00-12:15"),
        ("TH 8-10", DayStyle::EnglishR, "4 08:00-10:00"),
        ("TH 8-10", DayStyle::EnglishH, "24 08:00-10:00"),
        ("TTH 8-10", DayStyle::EnglishH, "refused"),
        ("L A M 8 a 10", DayStyle::SpanishA, "123 08:00-10:00"),
        ("LMMJV 8-10", DayStyle::SpanishX, "12345 08:00-10:00"),
        ("miércoles y viernes de 8 a 10", DayStyle::Names, "35 08:00-10:00"),
        ("SegQua 8h-10h", DayStyle::Names, "13 08:00-10:00"),
        ("3 08:00-10:00", DayStyle::MondayIsTwo, "2 08:00-10:00"),
        ("T 8h-10h", DayStyle::Names, "refused"),
    ] {
        assert_eq!(read(typed, style), wanted, "{typed}");
    }
}

#[test]
fn every_part_of_a_time_cell_is_understood_or_reported() {
    for (typed, wanted) in [
        (
            "terça das 08:00 às 10:00, sala S-306-2, semanal , quinta das 10:00 às 12:00, sala S-2\n0, quinzenal II",
            "2 08:00-10:00 Every S-306-2; 4 10:00-12:00 Alternate(Even) S-2 0",
        ),
        ("Seg 8h-10h (quinzenal)", "1 08:00-10:00 AlternateUnsaid"),
        (
            "Semanas ímpares: Seg 8h-10h; semanas pares: Qua 8h-10h",
            "1 08:00-10:00 Alternate(Odd); 3 08:00-10:00 Alternate(Even)",
        ),
        ("Mon 9:00-10:00, weeks 1-3, 7", "1 09:00-10:00 1–3, 7"),
        ("Seg 8h-10h (B-101)", "1 08:00-10:00 B-101"),
        ("2.0820-2 / ABC-ABC012\n4.1010-3 / ABC-X", "1 08:20x2 ABC-ABC012; 3 10:10x3 ABC-X"),
        ("Qui 19:00-23:00 (08/09 - 10/12)", "4 19:00-23:00 loose"),
        ("08/09 Qui 19h-23h", "4 19:00-23:00 loose"),
        ("Seg 08/10", "1 08:00-10:00"),
        ("Seg 8h-10h de 01.03.2027 a 30.04.2027", "1 08:00-10:00 01.03 30.04"),
        ("Seg 8h-10h a partir de 08/03/2027", "1 08:00-10:00 08.03"),
        ("Tuesday 11:00", "2 11:00-"),
        ("Seg 8h-10h, Trça 8-10", "refused"),
        ("Seg 8h-10h ou Qua", "refused"),
        ("Seg 8h-10h Qua", "refused"),
    ] {
        assert_eq!(read(typed, DayStyle::Names), wanted, "{typed}");
    }
}

#[test]
fn weeks_durations_and_terms_have_many_spellings() {
    let listed = |typed| {
        if let Ok(WeekRule::Listed(list)) = week_rule(&text(typed)) { list.to_string() } else { "refused".into() }
    };
    assert_eq!(
        ["1-3, 7", "1 a 3 e 7", "weeks 1,2,3,7", "11100010", "3-1", "1-99"].map(listed),
        ["1–3, 7", "1–3, 7", "1–3, 7", "1–3, 7", "refused", "refused"]
    );
    assert_eq!(
        ["100", "1:40", "1h40", "100 min", "01:40:00"].map(|typed| duration(&text(typed), DurationUnit::Minutes)),
        [100; 5].map(Ok)
    );
    assert!(
        ["2025.1", "2025/1", "20251", "1º semestre de 2025", "2025-I"]
            .map(|typed| term(&text(typed)))
            .iter()
            .all_equal()
    );
    assert!(["Fall 2019", "19/FA", "2019 autumn", "FA19"].map(|typed| term(&text(typed))).iter().all_equal());
    assert!(
        ["2025.1", "2025.2", "Fall 2025", "Spring 2025", "Anual"].map(|typed| term(&text(typed))).iter().all_unique()
    );
}
