//! Every sentence for users, in one Fluent catalogue per language.

mod fold;
mod message;
mod names;
mod notice;
#[cfg(test)]
mod tests;

use std::sync::LazyLock;

use fluent_bundle::concurrent::FluentBundle;
use fluent_bundle::{FluentArgs, FluentResource};

pub use fold::{closest, fold, squeeze, tidy};
pub(crate) use message::msg;
pub use message::{Fact, Message};
pub use notice::{Level, Notice, condense};

/// A language that the program speaks.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Language {
    /// Brazilian Portuguese.
    Portuguese,
    /// English.
    English,
}

impl Language {
    pub(crate) const ALL: [Language; 2] = [Language::Portuguese, Language::English];

    pub(crate) fn of_system() -> Language {
        let portuguese = sys_locale::get_locale().is_some_and(|locale| locale.to_lowercase().starts_with("pt"));
        if portuguese { Language::Portuguese } else { Language::English }
    }

    pub(crate) fn code(self) -> &'static str {
        match self {
            Language::Portuguese => "pt",
            Language::English => "en",
        }
    }

    /// A message that has no facts to fill in.
    pub(crate) fn word(self, id: &str) -> String {
        self.format(id, None)
    }

    /// Whether the text is exactly this message, in either language.
    pub(crate) fn either_says(id: &str, text: &str) -> bool {
        Language::ALL.iter().any(|language| language.word(id) == text)
    }

    /// Of the messages that take one line and have no facts.
    pub(crate) fn plain_ids(self) -> impl Iterator<Item = &'static str> {
        let entries = self.catalogue().lines().filter_map(|line| line.split_once(" = "));
        entries.filter(|(id, text)| !id.contains(' ') && !text.contains('$')).map(|(id, _)| id)
    }

    pub(crate) fn say(self, message: &Message) -> String {
        let mut args = FluentArgs::new();
        for (name, fact) in &message.facts {
            match fact {
                // Left as a number, so that the catalogue can choose a plural.
                Fact::Count(count) => args.set(*name, *count),
                other => args.set(*name, self.fact(other)),
            }
        }
        self.format(message.id, Some(&args))
    }

    fn format(self, id: &str, args: Option<&FluentArgs>) -> String {
        let bundle = self.bundle();
        let mut errors = Vec::new();
        let pattern = bundle.get_message(id).and_then(|message| message.value());
        let text = pattern.map(|pattern| bundle.format_pattern(pattern, args, &mut errors).into_owned());
        debug_assert!(text.is_some() && errors.is_empty(), "message {id} in {self:?}: {errors:?}");
        text.unwrap_or_else(|| id.to_owned())
    }

    fn catalogue(self) -> &'static str {
        match self {
            Language::Portuguese => include_str!("pt.ftl"),
            Language::English => include_str!("en.ftl"),
        }
    }

    fn bundle(self) -> &'static FluentBundle<FluentResource> {
        static PORTUGUESE: LazyLock<FluentBundle<FluentResource>> = LazyLock::new(|| Language::Portuguese.load());
        static ENGLISH: LazyLock<FluentBundle<FluentResource>> = LazyLock::new(|| Language::English.load());
        match self {
            Language::Portuguese => &PORTUGUESE,
            Language::English => &ENGLISH,
        }
    }

    fn load(self) -> FluentBundle<FluentResource> {
        // English plural rules suit both: Fluent's Portuguese ones would give "0 aula".
        let locale: unic_langid::LanguageIdentifier = "en".parse().expect("a valid language code");
        let mut bundle = FluentBundle::new_concurrent(vec![locale]);
        // Isolation marks show as boxes in Excel and in the Windows console.
        bundle.set_use_isolating(false);
        let resource = FluentResource::try_new(self.catalogue().to_owned()).expect("a test parses the catalogue");
        bundle.add_resource(resource).expect("a test looks for repeated ids");
        bundle
    }
}
