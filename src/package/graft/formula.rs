//! Carries a formula into the result, where a sheet or a name that it uses may be called otherwise, or be missing.

use rustc_hash::FxHashMap;

/// What each sheet and each name is called in the result, by its old name in capitals. `None` if it is not there.
#[derive(Default)]
pub struct Renames {
    pub sheets: FxHashMap<String, Option<String>>,
    /// Defined names and tables. Only those that change.
    pub names: FxHashMap<String, Option<String>>,
}

impl Renames {
    /// `None` if it points outside the result.
    pub fn apply(&self, formula: &str) -> Option<String> {
        let mut carried = String::new();
        let mut rest = formula;
        while let Some(first) = rest.chars().next() {
            let (token, after) = rest.split_at(token_length(rest, first));
            let is_after_name = carried.ends_with(|c| is_in_name(c) || c == '[');
            match first {
                '[' if !is_after_name
                    && !after.starts_with(']')
                    && token.trim_matches(['[', ']']).parse::<u32>().is_ok() =>
                {
                    return None;
                }
                '\'' if after.starts_with('!') => {
                    carried += &self.sheets_of(&token[1..token.len() - 1].replace("''", "'"), token)?
                }
                _ if !is_in_name(first) || carried.ends_with('#') => carried += token,
                _ if after.starts_with('!') => carried += &self.sheets_of(token, token)?,
                _ if after.starts_with('(') => carried += token,
                _ => carried += self.names.get(&token.to_uppercase()).map_or(Some(token), Option::as_deref)?,
            }
            rest = after;
        }
        Some(carried)
    }

    /// One sheet, or a run such as `Jan:Mar`.
    fn sheets_of(&self, names: &str, as_written: &str) -> Option<String> {
        let renamed: Vec<&str> =
            names.split(':').map(|name| self.sheets.get(&name.to_uppercase())?.as_deref()).collect::<Option<_>>()?;
        let renamed = renamed.join(":");
        Some(if renamed.to_uppercase() == names.to_uppercase() {
            as_written.to_owned()
        } else {
            format!("'{}'", renamed.replace('\'', "''"))
        })
    }
}

fn is_in_name(character: char) -> bool {
    character.is_alphanumeric() || matches!(character, '_' | '.' | '\\') || !character.is_ascii()
}

/// Of a quoted text, a pair of brackets, a name, or else one character.
fn token_length(text: &str, first: char) -> usize {
    match first {
        '"' | '\'' => {
            // A doubled quote stands for one, so the text ends where their count is even.
            let mut ends = text.match_indices(first).skip(1).step_by(2).map(|(position, _)| position + 1);
            ends.find(|&end| !text[end..].starts_with(first)).unwrap_or(text.len())
        }
        '[' => text.find(']').map_or(text.len(), |end| end + 1),
        _ if is_in_name(first) => text.find(|c| !is_in_name(c)).unwrap_or(text.len()),
        _ => 1,
    }
}

#[cfg(test)]
#[test]
fn a_formula_follows_what_was_renamed_and_is_refused_if_it_points_outside() {
    let map = |pairs: &[(&str, Option<&str>)]| {
        pairs.iter().map(|(old, new)| (old.to_string(), new.map(String::from))).collect()
    };
    let renames = Renames {
        sheets: map(&[
            ("SALAS", Some("Salas")),
            ("D'ÁGUA", Some("d'água (2)")),
            ("GRADE", Some("Grade (2)")),
            ("GONE", None),
        ]),
        names: map(&[("TAXA", Some("Taxa_2")), ("LOST", None)]),
    };
    let cases = [
        ("SUM(salas!B:B)&\"Gone!\"\"[1]\"", Some("SUM(salas!B:B)&\"Gone!\"\"[1]\"")),
        ("Grade!A1+'d''água'!A1*taxa", Some("'Grade (2)'!A1+'d''água (2)'!A1*Taxa_2")),
        ("T[[#This Row],[lost]]+T[1]+#REF!", Some("T[[#This Row],[lost]]+T[1]+#REF!")),
        ("[1]Salas!A1", None),
        ("1+'[2]Salas'!A1", None),
        ("Gone!A1", None),
        ("2*lost", None),
    ];
    for (formula, carried) in cases {
        assert_eq!(renames.apply(formula).as_deref(), carried, "{formula}");
    }
}
