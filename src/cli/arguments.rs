//! The flags and subcommands, with their help in the user's language.

use std::ffi::OsString;
use std::path::PathBuf;
use std::time::Duration;

use clap::builder::{PossibleValuesParser, TypedValueParser};
use clap::error::{ContextKind, ErrorKind};
use clap::{Arg, ArgAction, ArgMatches, Command, value_parser};
use itertools::Itertools;

use super::{Exit, screen};
use crate::job::Job;
use crate::model::{Parameter, Settings, Strategy};
use crate::solve::ModelFormat;
use crate::text::{Language, msg};

#[derive(Clone, Copy, PartialEq)]
pub enum Task {
    Allocate,
    Check,
    Read,
    Template,
    Export(ModelFormat),
    /// Ask for the files.
    Choose,
}

pub struct Request {
    pub task: Task,
    pub job: Job,
    pub json: bool,
    pub open: bool,
}

/// Found before parsing, since the help and the parser's complaints need it.
pub fn language(arguments: &[OsString]) -> Language {
    let words = arguments.iter().filter_map(|argument| argument.to_str()).flat_map(|argument| argument.splitn(2, '='));
    let code = words.tuple_windows().find_map(|(flag, value)| (flag == "--lang").then_some(value));
    Language::ALL.into_iter().find(|language| Some(language.code()) == code).unwrap_or_else(Language::of_system)
}

/// When there is nothing to do, it has said why and gives the exit code.
pub fn parse(arguments: &[OsString], language: Language, dropped: bool) -> Result<Request, Exit> {
    let matches =
        command(language, dropped).try_get_matches_from(arguments).map_err(|error| complain(&error, language))?;
    let (name, matches) = matches.subcommand().unwrap_or(("", &matches));
    let is_set = |id: &str| one(matches, id) == Some(true);
    let mut job = Job {
        files: many(matches, "FILE"),
        output: one(matches, "output"),
        language: one::<String>(matches, "lang").map(|_| language),
        time_limit: one(matches, "time-limit"),
        seed: one(matches, "seed").unwrap_or_default(),
        work: one(matches, "work"),
        strategy: one(matches, "strategy").unwrap_or_default(),
        previous: one(matches, "previous"),
        parameters: many(matches, "set"),
        answers: many(matches, "answer"),
    };
    job.parameters.extend(is_set("fresh").then(|| ("fresh".into(), "yes".into())));
    job.parameters.extend((name == "plan").then(|| ("plan".into(), "yes".into())));
    job.parameters
        .extend(["intranet", "calendars"].into_iter().filter_map(|key| Some((key.into(), one(matches, key)?))));
    if let Err(message) = job.apply_to(&mut Settings::default()) {
        screen::print_error(&language.say(&message));
        return Err(Exit::WrongArguments);
    }
    let named_format = || job.output.as_ref()?.extension()?.to_str().map(str::to_lowercase);
    let task = match name {
        "check" => Task::Check,
        "read" => Task::Read,
        "template" => Task::Template,
        "export" if one(matches, "format").or_else(named_format).as_deref() == Some("mps") => {
            Task::Export(ModelFormat::Mps)
        }
        "export" => Task::Export(ModelFormat::Lp),
        _ if job.files.is_empty() => Task::Choose,
        _ => Task::Allocate,
    };
    Ok(Request { task, job, json: is_set("json"), open: dropped || is_set("open") })
}

fn one<T: Clone + Send + Sync + 'static>(matches: &ArgMatches, id: &str) -> Option<T> {
    matches.try_get_one(id).ok().flatten().cloned()
}

fn many<T: Clone + Send + Sync + 'static>(matches: &ArgMatches, id: &str) -> Vec<T> {
    matches.try_get_many(id).ok().flatten().into_iter().flatten().cloned().collect()
}

fn command(language: Language, dropped: bool) -> Command {
    let help = |id: &str| language.word(&format!("help-{id}"));
    let flag = |id: &'static str| Arg::new(id).long(id).help(help(id)).action(ArgAction::SetTrue);
    let option = |id: &'static str, value: &'static str| flag(id).action(ArgAction::Set).value_name(value);
    let path = |id: &'static str| option(id, "PATH").value_parser(value_parser!(PathBuf));
    let files =
        Arg::new("FILE").help(help("files")).num_args(1..).required(!dropped).value_parser(value_parser!(PathBuf));
    let keys = Parameter::KEYS.map(|(key, _)| key).join(", ");
    let set = option("set", "KEY=VALUE")
        .action(ArgAction::Append)
        .value_parser(key_and_value)
        .help(format!("{} {keys}", help("set")));
    let answer = option("answer", "ID=N").action(ArgAction::Append).value_parser(id_and_option);
    let strategy_named = |name: String| {
        Strategy::NAMES.iter().find(|(known, _)| *known == name).map(|(_, strategy)| *strategy).unwrap_or_default()
    };
    let solving = [
        option("time-limit", "SECONDS").value_parser(seconds),
        option("seed", "N").value_parser(value_parser!(u64)),
        option("work", "ROUNDS").value_parser(value_parser!(u64)),
        option("strategy", "NAME")
            .value_parser(PossibleValuesParser::new(Strategy::NAMES.map(|(name, _)| name)).map(strategy_named)),
        option("intranet", "FOLDER"),
        option("calendars", "FOLDER"),
    ];
    let layout = format!("{{about}}\n\n{} {{usage}}\n\n{{all-args}}", help("usage"));
    let subcommand = |name: &'static str| {
        Command::new(name).about(help(name)).help_template(&layout).next_help_heading(help("options"))
    };
    subcommand("ensala")
        .version(env!("CARGO_PKG_VERSION"))
        .bin_name("ensala")
        .override_usage("ensala [OPTIONS] <FILE>...\n       ensala <COMMAND> [OPTIONS] [FILE]...")
        .subcommand_help_heading(help("commands"))
        .subcommand_negates_reqs(true)
        .arg_required_else_help(!dropped)
        .disable_help_subcommand(true)
        .disable_help_flag(true)
        .disable_version_flag(true)
        .arg(&files)
        .args(
            [path("output").short('o'), flag("json"), flag("open"), flag("fresh"), path("previous"), set, answer]
                .map(|argument| argument.global(true)),
        )
        .arg(option("lang", "LANG").value_parser(Language::ALL.map(Language::code)).global(true))
        .args(&solving)
        .arg(flag("desktop"))
        .args([
            flag("help").short('h').action(ArgAction::Help).global(true),
            flag("version").short('V').action(ArgAction::Version),
        ])
        .subcommand(subcommand("check").arg(&files))
        .subcommand(subcommand("plan").arg(&files).args(&solving))
        .subcommand(subcommand("read").arg(&files))
        .subcommand(subcommand("template"))
        .subcommand(subcommand("export").arg(&files).arg(option("format", "FORMAT").value_parser(["lp", "mps"])))
}

fn seconds(text: &str) -> Result<Duration, &'static str> {
    const YEAR: f64 = 365.0 * 86_400.0;
    let seconds = text.replace(',', ".").parse::<f64>().ok().filter(|seconds| (0.0..=YEAR).contains(seconds));
    seconds.map(Duration::from_secs_f64).ok_or("expected a number of seconds, such as 30")
}

fn key_and_value(text: &str) -> Result<(String, String), &'static str> {
    text.split_once('=').map(|(key, value)| (key.to_owned(), value.to_owned())).ok_or("expected KEY=VALUE")
}

fn id_and_option(text: &str) -> Result<(String, usize), &'static str> {
    let parsed = text.split_once('=').and_then(|(id, option)| Some((id.to_owned(), option.parse().ok()?)));
    parsed.ok_or("expected ID=N, where N is the number of an option")
}

/// clap complains only in English.
fn complain(error: &clap::Error, language: Language) -> Exit {
    let is_help = !error.use_stderr() || error.kind() == ErrorKind::DisplayHelpOnMissingArgumentOrSubcommand;
    if is_help || language == Language::English {
        // Nothing can be done about a closed pipe.
        let _ = error.print();
    } else {
        let culprit = [ContextKind::InvalidArg, ContextKind::InvalidValue]
            .into_iter()
            .filter_map(|kind| error.get(kind))
            .join(" ");
        screen::print_error(&language.say(&msg!("wrong-argument", argument = culprit)));
    }
    if error.use_stderr() { Exit::WrongArguments } else { Exit::Done }
}
