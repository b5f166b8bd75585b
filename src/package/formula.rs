//! A formula as its tokens, with each reference taken apart. Put together again, the tokens are the formula as written.

use std::fmt;

use formualizer_parse::{TokenStream, TokenSubType, TokenType};
use itertools::Itertools;

use super::area::{Position, Range};

pub enum Token<'a> {
    Reference(Reference<'a>),
    /// The name before a bracket: a function, or a defined name that holds one.
    Call(Reference<'a>),
    /// With its quotes.
    Text(&'a str),
    Other(&'a str),
}

pub struct Reference<'a> {
    /// Up to and with the `!`. Empty on the formula's own sheet.
    pub prefix: &'a str,
    /// Cells, a defined name, a table with its columns, or `#REF!`.
    pub target: &'a str,
}

pub enum Scope {
    /// It names no sheet.
    Here,
    /// One sheet, or the two ends of a run such as `Jan:Mar`.
    Sheets(Vec<String>),
    OtherFile,
}

/// `formula` has no `=` before it, as in a file. What cannot be understood comes as [`Token::Other`].
pub fn tokens(formula: &str) -> Vec<Token<'_>> {
    let mut tokens = Vec::new();
    let mut done = 0;
    for span in TokenStream::new_best_effort(&format!("={formula}")).spans {
        let (start, end) = (span.start.saturating_sub(1), span.end.saturating_sub(1));
        let (Some(skipped), Some(text)) = (formula.get(done..start), formula.get(start..end)) else { continue };
        done = end;
        // The tokenizer passes over the sheet of a cell that was deleted, as in `Salas!#REF!`.
        if span.subtype == TokenSubType::Error && skipped.ends_with('!') && !skipped.starts_with('#') {
            tokens.push(Token::Reference(Reference { prefix: skipped, target: text }));
            continue;
        }
        tokens.extend((!skipped.is_empty()).then_some(Token::Other(skipped)));
        match (span.token_type, span.subtype, text.strip_suffix('(')) {
            (TokenType::Func, _, Some(name)) => tokens.extend([Token::Call(Reference::of(name)), Token::Other("(")]),
            (TokenType::Operand, TokenSubType::Range, _) => add_references(text, &mut tokens),
            (TokenType::Operand, TokenSubType::Text, _) => tokens.push(Token::Text(text)),
            _ => tokens.push(Token::Other(text)),
        }
    }
    tokens.extend((done < formula.len()).then(|| Token::Other(&formula[done..])));
    tokens
}

/// `A1:Salas!B2` is no run of sheets, since a sheet that is named like a cell is always quoted.
fn add_references<'a>(text: &'a str, tokens: &mut Vec<Token<'a>>) {
    match text.split_once(':') {
        Some((cell, rest)) if rest.contains('!') && Range::parse(cell).is_some() => tokens.extend([
            Token::Reference(Reference::of(cell)),
            Token::Other(":"),
            Token::Reference(Reference::of(rest)),
        ]),
        _ => tokens.push(Token::Reference(Reference::of(text))),
    }
}

/// What a shared formula that is written in one cell says in another.
pub fn filled(formula: &str, from: Position, to: Position) -> String {
    with_ranges(formula, |range| range.filled(from, to))
}

/// The formula with each of its ranges changed.
pub fn with_ranges(formula: &str, mut change: impl FnMut(Range) -> Range) -> String {
    let mut changed = String::new();
    for token in tokens(formula) {
        if let Token::Reference(reference) = &token
            && let Some(range) = reference.range()
        {
            changed += &format!("{}{}", reference.prefix, change(range));
        } else {
            changed += &token.to_string();
        }
    }
    changed
}

/// The prefix for these sheets.
pub fn prefix_of(sheets: &[&str]) -> String {
    format!("'{}'!", sheets.join(":").replace('\'', "''"))
}

impl Token<'_> {
    pub fn calls(&self, function: &str) -> bool {
        matches!(self, Token::Call(call) if call.target.eq_ignore_ascii_case(function))
    }
}

impl<'a> Reference<'a> {
    fn of(text: &'a str) -> Reference<'a> {
        let mut is_quoted = false;
        let has_file_number = text.strip_prefix('[').is_some_and(|rest| rest.starts_with(|c: char| c.is_ascii_digit()));
        for (position, character) in text.char_indices() {
            match character {
                '\'' => is_quoted = !is_quoted,
                '!' if !is_quoted => return Reference { prefix: &text[..=position], target: &text[position + 1..] },
                // A table's columns may have any character. Only another file's number comes before a sheet.
                '[' if !is_quoted && !has_file_number => break,
                _ => {}
            }
        }
        Reference { prefix: "", target: text }
    }

    pub fn scope(&self) -> Scope {
        match self.prefix.trim_end_matches('!') {
            "" | "[0]" => Scope::Here,
            sheets if sheets.contains('[') => Scope::OtherFile,
            sheets => Scope::Sheets(sheets.split(':').map(unquoted).collect_vec()),
        }
    }

    pub fn range(&self) -> Option<Range> {
        Range::parse(self.target)
    }

    /// The defined name or table, and then the table's columns in their brackets.
    pub fn name_and_columns(&self) -> (&'a str, &'a str) {
        self.target.split_at(self.target.find('[').unwrap_or(self.target.len()))
    }

    /// Whether it picks this column of its table.
    pub fn picks(&self, column: &str) -> bool {
        let bare = |text: &str| text.replace(['\'', '@'], "").to_uppercase();
        bare(self.name_and_columns().1).contains(&format!("[{}]", bare(column)))
    }
}

pub fn unquoted(sheet: &str) -> String {
    sheet.trim_matches('\'').replace("''", "'")
}

impl fmt::Display for Token<'_> {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Token::Reference(reference) | Token::Call(reference) => {
                write!(out, "{}{}", reference.prefix, reference.target)
            }
            Token::Text(text) | Token::Other(text) => out.write_str(text),
        }
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;

    #[test]
    fn only_cells_move_when_a_formula_is_filled() {
        let formula = "LOG10(A1)+'Q1'!$B2+T[A1]&\"A1\"&SUM(Jan:Fev!C:C,A1:Salas!B$2)+1E+3";
        let moved = "LOG10(B3)+'Q1'!$B4+T[A1]&\"A1\"&SUM(Jan:Fev!D:D,B3:Salas!C$2)+1E+3";
        assert_eq!(filled(formula, (0, 0), (2, 1)), moved);
    }

    proptest! {
        #![proptest_config(crate::testing::seeded(3000))]
        #[test]
        fn the_tokens_of_any_text_add_up_to_it(formula in r##"([A1é:!'"$#@(){},;+ \[\]]|#REF!|SUM\(|Salas!){0,12}"##) {
            prop_assert_eq!(tokens(&formula).iter().join(""), formula.as_str());
        }
    }
}
