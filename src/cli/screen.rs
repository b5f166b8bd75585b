//! The short summary and the errors, as people read them.

use console::Term;
use itertools::Itertools;

use super::{Product, reading};
use crate::job::Error;
use crate::text::{Language, Level, Message, Notice, msg};
use crate::workbook::Input;

const MOST_NOTICES: usize = 5;
/// With no result, the screen is the only place where staff can read them.
const MOST_NOTICES_ON_REFUSAL: usize = 40;

pub(super) fn show(product: &Product) {
    let say_all =
        |messages: &[Message], language: Language| messages.iter().for_each(|message| print(&language.say(message)));
    let (path, remarks, language) = match product {
        Product::Nothing => return,
        Product::Reading(input) => return show_reading(input),
        Product::File(saved, language) => (&saved.path, &saved.remarks, *language),
        Product::Result(outcome) => {
            say_all(&outcome.verdict, outcome.language);
            let (lines, more) = first_few(&outcome.notices, MOST_NOTICES, outcome.language);
            if !lines.is_empty() {
                print(&format!("\n{}", lines.iter().map(|line| format!("- {line}")).join("\n")));
                more.inspect(|&count| print(&outcome.language.say(&msg!("more-in-notices", count = count))));
            }
            print("");
            (&outcome.output, &outcome.remarks, outcome.language)
        }
    };
    say_all(remarks, language);
    say_all(&[msg!("saved", file = path.as_path())], language);
}

fn show_reading(input: &Input) {
    // A table's lines are cut to fit, not wrapped.
    let stream = Term::stdout();
    let width = stream
        .size_checked()
        .filter(|_| stream.is_term())
        .map_or(usize::MAX, |(_, width)| usize::from(width).saturating_sub(1));
    for line in reading::table(input) {
        let _ = stream.write_line(&console::truncate_str(&line.replace(char::is_control, " "), width, "…"));
    }
    print(&format!("\n{}", reading::verdict(input).iter().map(|message| input.language.say(message)).join("\n")));
    let (lines, more) = first_few(&input.notices, MOST_NOTICES_ON_REFUSAL, input.language);
    lines.iter().for_each(|line| print(&format!("- {line}")));
    more.inspect(|&count| print(&input.language.say(&msg!("more-faults", count = count))));
    for question in input.open_questions() {
        print(&format!("\n[{}] {}", question.id, input.language.fact(&question.text)));
        question.outcomes().for_each(|outcome| print(&format!("  {}", input.language.say(&outcome))));
    }
    if input.open_questions().next().is_some() {
        print(&format!("\n{}", input.language.word("read-how-to-answer")));
    }
}

pub fn show_error(error: &Error) {
    if let Some(draft) = &error.draft {
        // The rest is in the workbook, where it is easier to read.
        let causes = error.notices.iter().filter(|notice| notice.level == Level::Error).take(MOST_NOTICES);
        causes.for_each(|notice| print_error(&error.language.notice(notice)));
        let saved = [msg!("draft-saved", file = draft.path.as_path())];
        return draft.remarks.iter().chain(&saved).for_each(|message| print_error(&error.language.say(message)));
    }
    let (lines, more) = first_few(&error.notices, MOST_NOTICES_ON_REFUSAL, error.language);
    lines.iter().for_each(|line| print_error(line));
    more.inspect(|&count| print_error(&error.language.say(&msg!("more-faults", count = count))));
}

/// The first errors and warnings, and how many more there are, if any.
fn first_few(notices: &[Notice], most: usize, language: Language) -> (Vec<String>, Option<usize>) {
    let mut grave = notices.iter().filter(|notice| notice.level != Level::Info);
    let lines = grave.by_ref().take(most).map(|notice| language.notice(notice)).collect();
    (lines, Some(grave.count()).filter(|&count| count > 0))
}

/// Exactly as it is, for programs.
pub fn print_json(object: &str) {
    let _ = Term::stdout().write_line(object);
}

pub fn print(text: &str) {
    write_line(Term::stdout(), text);
}

pub fn print_error(text: &str) {
    write_line(Term::stderr(), text);
}

/// Users' text cannot steer the terminal, and a closed pipe is no reason to fail.
fn write_line(stream: Term, text: &str) {
    let _ = stream.write_line(&wrapped(&stream, &text.replace(|c: char| c.is_control() && c != '\n', " ")));
}

/// A console would break a long line in the middle of a word.
fn wrapped(stream: &Term, text: &str) -> String {
    let Some((_, width)) = stream.size_checked().filter(|_| stream.is_term()) else { return text.to_owned() };
    let options = textwrap::Options::new(usize::from(width).saturating_sub(1).max(40));
    textwrap::fill(text, options.break_words(false).word_splitter(textwrap::WordSplitter::NoHyphenation))
}
