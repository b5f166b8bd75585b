//! What a column's title means, in either language.

use std::sync::LazyLock;

use rustc_hash::FxHashMap;

use crate::text::{Language, fold};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Field {
    Room,
    Seats,
    Lab,
    Resources,
    LastResort,
    Building,
    Distance,
    Code,
    /// The code, unless another column is.
    Course,
    /// The section, unless nothing else names the class.
    Section,
    Name,
    Students,
    /// Seats in a rooms table, students in a class table.
    Places,
    /// With its number, or 0 if it has none.
    Schedule(u32),
    Day,
    Start,
    End,
    Period,
    FirstDate,
    LastDate,
    Weeks,
    Forbid(u32),
    Include,
    Current,
    Assigned,
    Preferred,
    Programme,
    Teacher,
    StaffNumber,
    Notes,
    Level,
    Reason,
    Parameter,
    Setting,
    Subject,
    Quota,
    FirstYear,
    EnrolledPart,
    FirstYearPart,
    MirroredPart,
    LastYear,
}

/// Portuguese and English titles, separated by `|`.
const TITLES: [(Field, &str, &str); 40] = [
    (
        Field::Room,
        "sala|salas|sala de aula|nome da sala|código da sala|número da sala|local|sala fixa",
        "room|rooms|classroom|room name|room number|room code|room id|fixed room|pin",
    ),
    (
        Field::Seats,
        "lugares|capacidade|capacidade da sala|capacidade máxima|assentos|lotação|cadeiras|carteiras",
        "seats|capacity|room capacity|seating capacity",
    ),
    (
        Field::Lab,
        "laboratório|lab|é laboratório|utilizará laboratório|utiliza laboratório|usa laboratório|usará laboratório|precisa de laboratório",
        "laboratory|is lab|needs lab|uses lab|needs a lab",
    ),
    (
        Field::Resources,
        "recursos|recurso|recursos necessários|equipamentos|requisitos",
        "resources|resource|features|equipment|requirements|needs",
    ),
    (
        Field::LastResort,
        "preferencialmente vazia|preferencialmente vazio|último recurso|manter vazia",
        "preferably empty|last resort|keep empty",
    ),
    (Field::Building, "prédio|bloco|edifício", "building"),
    (
        Field::Code,
        "código|cód|disciplina código|código da disciplina|cód disciplina|sigla|código da turma",
        "code|course code|class code|course id|class id",
    ),
    (Field::Course, "disciplina|disciplinas|matéria|unidade curricular|componente curricular", "course|subject|module"),
    (Field::Section, "turma|turmas", "section|class|group"),
    (
        Field::Name,
        "nome|disciplina nome|disciplina nome completo|nome da disciplina|nome completo|título",
        "name|course name|class name|course title|title",
    ),
    (
        Field::Students,
        "inscritos|alunos|vagas por disciplina|matriculados|alunos matriculados|alunos inscritos|matrículas|estudantes|total de alunos|tamanho da turma",
        "students|enrolled|enrolment|enrollment|class size|size|headcount",
    ),
    (Field::Places, "vagas", "places"),
    (Field::Schedule(0), "horário|horários|dia e horário|dia e hora|hora", "time|times|schedule|slot|meeting"),
    (Field::Day, "dia|dias|dia da semana|dias da semana", "day|days|weekday|day of week"),
    (
        Field::Start,
        "início|hora início|horário início|hora inicial|horário inicial|entrada|começo",
        "start|start time|starts|begin|begins|from",
    ),
    (
        Field::End,
        "fim|final|término|hora fim|horário fim|hora final|horário final|hora término|horário término|saída|até",
        "end|end time|ends|finish|to|until",
    ),
    (Field::Period, "período|bimestre", "period|half|term"),
    (Field::FirstDate, "data início|data inicial", "start date|first date"),
    (Field::LastDate, "data fim|data final|data término", "end date|last date"),
    (Field::Weeks, "semanas", "weeks"),
    (Field::Forbid(0), "proibir horário|proibir|salas proibidas|sala proibida", "forbid time|forbid|forbidden rooms"),
    (Field::Include, "alocar|deve ser alocada", "allocate|allocate here"),
    (Field::Current, "sala atual|sala actual|salas atuais", "current room"),
    (Field::Assigned, "sala atribuída", "assigned room"),
    (
        Field::Preferred,
        "sala preferida|prédio preferido|sala ou prédio preferido|local preferido",
        "preferred room|preferred building|preferred room or building",
    ),
    (Field::Programme, "curso|cursos", "programme|programmes|program|programs|degree"),
    (Field::Teacher, "docente|docentes|professor|professores|professora|prof", "teacher|teachers|instructor|lecturer"),
    (Field::StaffNumber, "nusp|usp", "staff number|staff id"),
    (Field::Notes, "observações|observação|obs|comentários", "notes|note|comments|remarks"),
    (Field::Level, "nível", "level"),
    (Field::Reason, "motivo|razão", "reason"),
    (Field::Parameter, "parâmetro|parâmetros", "parameter|parameters"),
    (Field::Setting, "valor", "value"),
    (Field::Subject, "curso ou disciplina", "programme or class"),
    (Field::Quota, "vagas obrigatórias|vagas eletivas|vagas optativas livres|vagas especiais", ""),
    (Field::FirstYear, "ingressantes", "first year students"),
    (Field::EnrolledPart, "parcela júpiterweb", "part enrolled"),
    (Field::FirstYearPart, "parcela ingressantes", "part first year"),
    (Field::MirroredPart, "parcela espelho", "part mirrored"),
    (Field::LastYear, "alunos no ano anterior", "students last year"),
];

/// Words that add nothing to a title, as in `Nº de alunos`.
const SMALL_WORDS: [&str; 17] = [
    "de",
    "da",
    "do",
    "dos",
    "of",
    "the",
    "s",
    "a",
    "es",
    "n",
    "no",
    "num",
    "numero",
    "qtd",
    "qtde",
    "quantidade",
    "number",
];
const LONGEST_TITLE: usize = 160;

fn titles() -> impl Iterator<Item = (&'static str, Field, Language)> {
    TITLES.into_iter().flat_map(|(field, pt, en)| {
        let of =
            move |list: &'static str, language| list.split_terminator('|').map(move |title| (title, field, language));
        of(en, Language::English).chain(of(pt, Language::Portuguese))
    })
}

static BY_KEY: LazyLock<FxHashMap<String, (Field, Language)>> = LazyLock::new(|| {
    // With its small words too, for titles typed without spaces.
    let keys = |title: &str| [key(&fold(title)), crate::text::squeeze(title)];
    titles().flat_map(|(title, field, language)| keys(title).map(|key| (key, (field, language)))).collect()
});

pub fn recognise(title: &str) -> Option<(Field, Language)> {
    if title.len() > LONGEST_TITLE {
        return None;
    }
    let folded = fold(title);
    let before_brackets = || folded.split_once('(').and_then(|(before, _)| look_up(before));
    distance_target(title)
        .map(|_| (Field::Distance, Language::Portuguese))
        .or_else(|| look_up(&folded))
        .or_else(before_brackets)
}

/// The room named in `Dis <room>`.
pub fn distance_target(title: &str) -> Option<&str> {
    let (word, room) = title.trim().split_once(|c: char| c.is_whitespace() || c == '_')?;
    ["dis", "dist", "dis.", "dist.", "distancia", "distance"].contains(&fold(word).as_str()).then_some(room)
}

/// The known title that this one is a slip for.
pub fn near_miss(title: &str) -> Option<&'static str> {
    let typed = Some(key(&fold(title))).filter(|typed| (5..40).contains(&typed.len()))?;
    let slips = if typed.len() > 8 { 2 } else { 1 };
    let letters = typed.trim_end_matches(|c: char| c.is_ascii_digit());
    let near = |known: &&str| {
        known.len().abs_diff(letters.len()) <= 6 && strsim::damerau_levenshtein(letters, &key(&fold(known))) <= slips
    };
    titles().map(|(title, ..)| title).find(near)
}

fn look_up(folded: &str) -> Option<(Field, Language)> {
    let key = key(folded);
    if let Some(found) = BY_KEY.get(&key) {
        return Some(*found);
    }
    if key.starts_with("deveseralocad") {
        return Some((Field::Include, Language::Portuguese));
    }
    // "Horário 2" and "2º horário".
    let words = key.trim_matches(|c: char| c.is_ascii_digit());
    let number = key.replacen(words, "", 1).parse().ok()?;
    match BY_KEY.get(words).or_else(|| BY_KEY.get(words.strip_prefix('o')?))? {
        (Field::Schedule(_), language) => Some((Field::Schedule(number), *language)),
        (Field::Forbid(_), language) => Some((Field::Forbid(number), *language)),
        (Field::Teacher, language) => Some((Field::Teacher, *language)),
        _ => None,
    }
}

fn key(folded: &str) -> String {
    folded.split(|c: char| !c.is_alphanumeric()).filter(|word| !SMALL_WORDS.contains(word)).collect()
}
