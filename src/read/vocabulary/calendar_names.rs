//! The names of days and months in the world's main languages, from the GNU C library's locales.

use std::hash::Hash;
use std::sync::LazyLock;

use itertools::Itertools;
use rustc_hash::FxHashMap;

use crate::model::Day;
use crate::text::squeeze;

/// Each list of days starts on Sunday.
struct Locale {
    days: &'static [&'static str],
    short_days: &'static [&'static str],
    months: &'static [&'static str],
    short_months: &'static [&'static str],
}

macro_rules! locales {
    ($($name:ident)*) => {
        &[$(Locale {
            days: pure_rust_locales::$name::LC_TIME::DAY,
            short_days: pure_rust_locales::$name::LC_TIME::ABDAY,
            months: pure_rust_locales::$name::LC_TIME::MON,
            short_months: pure_rust_locales::$name::LC_TIME::ABMON,
        }),*]
    };
}

const LOCALES: &[Locale] = locales!(
    pt_BR en_US es_ES fr_FR de_DE it_IT nl_NL ca_ES ro_RO pl_PL cs_CZ hu_HU sv_SE da_DK fi_FI el_GR tr_TR ru_RU uk_UA
    id_ID ms_MY vi_VN th_TH zh_CN ja_JP ko_KR hi_IN bn_BD ar_SA fa_IR he_IL
);

static DAYS: LazyLock<FxHashMap<String, Day>> = LazyLock::new(|| unambiguous(days(|locale| locale.days)));
static SHORT_DAYS: LazyLock<FxHashMap<String, Day>> = LazyLock::new(|| unambiguous(days(|locale| locale.short_days)));
static MONTHS: LazyLock<FxHashMap<String, u32>> = LazyLock::new(|| {
    let lists = LOCALES.iter().flat_map(|locale| [locale.months, locale.short_months]);
    unambiguous(lists.flat_map(|names| names.iter().copied().zip(1..)).chain([("sept", 9)]))
});

fn days(list: fn(&Locale) -> &'static [&'static str]) -> impl Iterator<Item = (&'static str, Day)> {
    LOCALES.iter().flat_map(move |locale| list(locale).iter().copied().zip(Day::ALL.into_iter().cycle().skip(6)))
}

/// A name that two languages give to different things is left out.
fn unambiguous<T: Copy + Eq + Hash>(names: impl Iterator<Item = (&'static str, T)>) -> FxHashMap<String, T> {
    let squeezed = names.map(|(name, meant)| (squeeze(name), meant));
    let by_name = squeezed.filter(|(name, _)| name.contains(char::is_alphabetic)).into_group_map();
    by_name.into_iter().filter_map(|(name, meant)| Some((name, meant.into_iter().all_equal_value().ok()?))).collect()
}

/// By its whole name, squeezed.
pub fn day_abroad(name: &str) -> Option<Day> {
    DAYS.get(name).copied()
}

/// Such as `Mi` or `Pzt`. These are too short to be looked for anywhere but among days.
pub fn short_day_abroad(name: &str) -> Option<Day> {
    SHORT_DAYS.get(name).copied()
}

/// From 1, by its whole or short name.
pub fn month_named(name: &str) -> Option<u32> {
    MONTHS.get(&squeeze(name)).copied()
}

pub fn prepare() {
    LazyLock::force(&DAYS);
    LazyLock::force(&MONTHS);
}
