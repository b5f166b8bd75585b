//! Writing files so that nothing is lost: never half a file, never over an input, never over an earlier result.

use std::io::{self, ErrorKind, Write};
use std::path::{Path, PathBuf};

use rustc_hash::FxHashSet;
use tempfile::NamedTempFile;

use crate::text::{Language, Message, Notice, msg};
use crate::workbook::is_open_elsewhere;

/// Where a file went, and why if that is not where it was meant to go.
#[derive(Debug)]
pub struct Saved {
    pub path: PathBuf,
    pub remarks: Vec<Message>,
}

/// Files for another system, and what staff should know about them.
#[derive(Default)]
pub struct Export {
    /// Each file's name and bytes.
    pub files: Vec<(String, Vec<u8>)>,
    pub notices: Vec<Notice>,
}

/// Where a file is meant to go.
pub enum Destination {
    /// A name of our own, which never replaces anything.
    Default(PathBuf),
    Chosen(PathBuf),
}

impl Destination {
    /// A chosen folder takes the default name.
    pub fn new(chosen: Option<&Path>, default: PathBuf, inputs: &[PathBuf]) -> Result<Destination, Message> {
        match chosen {
            None => Ok(Destination::Default(default)),
            Some(folder) if folder.is_dir() => {
                Ok(Destination::Default(folder.join(default.file_name().unwrap_or_default())))
            }
            Some(path) if !folder_of(path).is_dir() => Err(msg!("save-no-folder", folder = folder_of(path))),
            Some(path) => refuse_input(path, inputs).map(|()| Destination::Chosen(path.to_owned())),
        }
    }

    /// In the same folder, under the name of `default`, replacing nothing.
    pub fn beside(self, default: &Path) -> Destination {
        let (Destination::Default(path) | Destination::Chosen(path)) = self;
        Destination::Default(path.with_file_name(default.file_name().unwrap_or_default()))
    }

    pub fn save(&self, bytes: &[u8]) -> Result<Saved, Message> {
        match self {
            Destination::Default(path) => without_overwriting(path, bytes),
            Destination::Chosen(path) => overwriting(path, bytes),
        }
    }
}

/// Saves files whose names another system fixes, over earlier ones. Returns the remarks.
pub fn into_folder(folder: &Path, files: &[(String, Vec<u8>)], inputs: &[PathBuf]) -> Result<Vec<Message>, Message> {
    std::fs::create_dir_all(folder).map_err(|error| failure(folder, &error))?;
    let mut remarks = Vec::new();
    for (name, bytes) in files {
        let path = folder.join(name);
        refuse_input(&path, inputs)?;
        remarks.extend(overwriting(&path, bytes)?.remarks);
    }
    Ok(remarks)
}

/// A name of staff's, as part of a file's. Windows tells names apart whatever their case.
pub fn file_name_part(name: &str, taken: &mut FxHashSet<String>) -> String {
    const LONGEST_NAME_BYTES: usize = 150;
    let short = &name[..name.floor_char_boundary(LONGEST_NAME_BYTES)];
    let stem: String =
        short.chars().map(|c| if c.is_control() || r#"<>:"/\|?*"#.contains(c) { '_' } else { c }).collect();
    let mut names = (1..).map(|attempt| if attempt == 1 { stem.clone() } else { format!("{stem} ({attempt})") });
    names.find(|name| taken.insert(name.to_lowercase())).unwrap_or_default()
}

/// `<input> - <suffix>.<extension>`, beside the input. A result that is dropped again does not grow a second suffix.
pub fn default_path(input: &Path, suffix: &str, extension: &str) -> PathBuf {
    const LONGEST_STEM_BYTES: usize = 200;
    let input =
        if input.file_name().is_some() { input.to_owned() } else { input.canonicalize().unwrap_or(input.to_owned()) };
    let stem = if input.is_dir() { input.file_name() } else { input.file_stem() }.unwrap_or_default().to_string_lossy();
    let is_counter = |rest: &str| {
        rest.is_empty()
            || rest.strip_prefix(" (").and_then(|n| n.strip_suffix(')')).is_some_and(|n| n.parse::<u32>().is_ok())
    };
    let suffixes = Language::ALL
        .into_iter()
        .flat_map(|language| ["suffix-allocation", "suffix-check", "suffix-draft"].map(|id| language.word(id)));
    let mut before_suffixes = suffixes.filter_map(|old| stem.rsplit_once(&format!(" - {old}")));
    let stem = before_suffixes.find(|(_, rest)| is_counter(rest)).map_or(&*stem, |(before, _)| before);
    input.with_file_name(format!("{} - {suffix}.{extension}", &stem[..stem.floor_char_boundary(LONGEST_STEM_BYTES)]))
}

/// Saves under this name or the next free one; in the user's Documents if the folder cannot be written to.
fn without_overwriting(path: &Path, bytes: &[u8]) -> Result<Saved, Message> {
    let first_error = match under_free_name(path, bytes) {
        Ok(saved) => return Ok(saved),
        Err(error) => error,
    };
    let read_only = matches!(first_error.kind(), ErrorKind::PermissionDenied | ErrorKind::ReadOnlyFilesystem);
    let elsewhere = documents().filter(|_| read_only).zip(path.file_name());
    let Some(Ok(mut saved)) = elsewhere.map(|(folder, name)| under_free_name(&folder.join(name), bytes)) else {
        return Err(failure(path, &first_error));
    };
    saved.remarks.insert(0, msg!("saved-in-documents", folder = folder_of(&saved.path)));
    Ok(saved)
}

/// Saves where the user asked, over whatever is there, unless that file is open in a spreadsheet.
fn overwriting(path: &Path, bytes: &[u8]) -> Result<Saved, Message> {
    if !(path.exists() && is_open_elsewhere(path)) {
        let file = written(path, bytes).map_err(|error| failure(path, &error))?;
        match file.persist(of_any_length(path)) {
            Ok(_) => return Ok(Saved { path: path.to_owned(), remarks: Vec::new() }),
            // Windows will not replace a file that Excel holds.
            Err(_) if cfg!(windows) && path.is_file() => {}
            Err(refused) => return Err(failure(path, &refused.error)),
        }
    }
    under_free_name(path, bytes).map_err(|error| failure(path, &error))
}

fn refuse_input(path: &Path, inputs: &[PathBuf]) -> Result<(), Message> {
    let is_input = inputs.iter().any(|input| same_file::is_same_file(input, path).unwrap_or(false));
    if is_input { Err(msg!("save-over-input", file = path)) } else { Ok(()) }
}

fn failure(path: &Path, error: &io::Error) -> Message {
    match error.kind() {
        ErrorKind::StorageFull | ErrorKind::QuotaExceeded => msg!("save-disk-full", file = path),
        ErrorKind::NotFound => msg!("save-no-folder", folder = folder_of(path)),
        _ => msg!("save-failed", file = path, detail = error.kind().to_string()),
    }
}

pub fn documents() -> Option<PathBuf> {
    let in_home = |name: &str| dirs::home_dir().map(|home| home.join(name));
    [dirs::document_dir(), in_home("Documents"), in_home("Documentos"), dirs::home_dir()]
        .into_iter()
        .flatten()
        .find(|folder| folder.is_dir())
}

pub fn folder_of(path: &Path) -> &Path {
    path.parent().filter(|parent| !parent.as_os_str().is_empty()).unwrap_or(Path::new("."))
}

fn under_free_name(wanted: &Path, bytes: &[u8]) -> io::Result<Saved> {
    let mut file = written(wanted, bytes)?;
    let (mut path, mut attempt) = (wanted.to_owned(), 1);
    loop {
        match file.persist_noclobber(of_any_length(&path)) {
            Ok(_) => break,
            Err(refused) if path.symlink_metadata().is_ok() => file = refused.file,
            Err(refused) => return Err(refused.error),
        }
        attempt += 1;
        let mut name = wanted.file_stem().unwrap_or_default().to_owned();
        name.push(format!(" ({attempt})"));
        name.push(wanted.extension().map(|extension| format!(".{}", extension.display())).unwrap_or_default());
        path = wanted.with_file_name(name);
    }
    let name = |path: &Path| path.file_name().unwrap_or_default().display().to_string();
    let remark = (attempt > 1).then(|| msg!("saved-under-next-name", taken = name(wanted), name = name(&path)));
    Ok(Saved { path, remarks: remark.into_iter().collect() })
}

/// tempfile hands paths to Windows as they are, and Windows takes more than 260 characters only in the canonical form.
fn of_any_length(path: &Path) -> PathBuf {
    let canonical = cfg!(windows).then(|| folder_of(path).canonicalize().ok()).flatten();
    canonical.zip(path.file_name()).map_or_else(|| path.to_owned(), |(folder, name)| folder.join(name))
}

/// A complete temporary file beside `path`, which removes itself unless it is renamed.
fn written(path: &Path, bytes: &[u8]) -> io::Result<NamedTempFile> {
    let mut builder = tempfile::Builder::new();
    builder.prefix(".ensala-").suffix(".tmp");
    #[cfg(unix)]
    builder.permissions(std::os::unix::fs::PermissionsExt::from_mode(0o666));
    let mut file = builder.tempfile_in(folder_of(&of_any_length(path)))?;
    file.write_all(bytes)?;
    file.as_file().sync_all()?;
    Ok(file)
}
