//! Files to sheets of values. A file's format is told from its content, never from its name.

mod collector;
mod delimited;
mod excel;
mod html;
mod ods;
mod text;
mod xls_marks;
mod xls_rows;
mod xml;

use std::fs;
use std::io::{self, Cursor, ErrorKind, Read};
use std::path::{Path, PathBuf};

use zip::ZipArchive;

use super::limits;
use crate::text::{Message, msg};
use crate::workbook::{Formatting, Sheet};
use collector::{CellStyle, Collector};

const WORKBOOK_EXTENSIONS: [&str; 5] = ["xlsx", "xlsm", "xls", "xlsb", "ods"];
const TEXT_EXTENSIONS: [&str; 3] = ["csv", "tsv", "txt"];
const MOST_BYTES: u64 = limits::FILE_MEGABYTES * limits::MEGABYTE;

pub struct Loaded {
    pub sheets: Vec<Sheet>,
    /// Plain text under a workbook's extension.
    pub renamed_text: bool,
}

/// Why a file cannot be read.
#[derive(Debug)]
enum Fault {
    Damaged(String),
    Password,
    TooLarge,
    NotAWorkbook(Message),
    OpenQuote { line: usize },
}

fn damaged(error: impl std::fmt::Display) -> Fault {
    Fault::Damaged(error.to_string())
}

pub fn name_of(path: &Path) -> String {
    path.file_name().unwrap_or(path.as_os_str()).to_string_lossy().into_owned()
}

/// The spreadsheets directly inside a folder, by name.
pub fn files_in(folder: &Path) -> Result<Vec<PathBuf>, Message> {
    let entries = fs::read_dir(folder).map_err(|error| unreadable(folder, &error))?;
    let wanted = |path: &PathBuf| {
        let known = has_extension(path, &WORKBOOK_EXTENSIONS) || has_extension(path, &TEXT_EXTENSIONS);
        known && path.is_file() && !is_lock_file(path) && !name_of(path).starts_with('.')
    };
    let mut files: Vec<PathBuf> = entries.flatten().map(|entry| entry.path()).filter(wanted).collect();
    files.sort();
    if files.is_empty() { Err(msg!("folder-empty", folder = folder)) } else { Ok(files) }
}

/// Of a file over the limit, just enough to tell that it is.
pub fn bytes_of(path: &Path) -> Result<Vec<u8>, Message> {
    refuse_lock_file(path)?;
    let file = fs::File::open(path).map_err(|error| unreadable(path, &error))?;
    refuse_too_big(path, file.metadata().map_or(0, |metadata| metadata.len()))?;
    let mut bytes = Vec::new();
    file.take(MOST_BYTES + 1).read_to_end(&mut bytes).map_err(|error| unreadable(path, &error))?;
    Ok(bytes)
}

fn refuse_lock_file(path: &Path) -> Result<(), Message> {
    if is_lock_file(path) { Err(msg!("file-lock", file = name_of(path))) } else { Ok(()) }
}

fn refuse_too_big(path: &Path, length: u64) -> Result<(), Message> {
    let too_big = || msg!("file-too-big", file = name_of(path), most = limits::FILE_MEGABYTES);
    if length > MOST_BYTES { Err(too_big()) } else { Ok(()) }
}

pub fn parse(path: &Path, bytes: &[u8]) -> Result<Loaded, Message> {
    refuse_lock_file(path)?;
    refuse_too_big(path, bytes.len() as u64)?;
    let file = name_of(path);
    if bytes.is_empty() {
        return Err(msg!("file-empty", file = file));
    }
    let mut collector = Collector::new(path);
    let packed = bytes.starts_with(b"PK\x03\x04");
    let compound = bytes.starts_with(b"\xD0\xCF\x11\xE0");
    if packed || compound {
        collector.formatting = Formatting::Other;
    }
    // A damaged file can make a parser panic, which is the file's fault and must be reported as such.
    let outcome = std::panic::catch_unwind(std::panic::AssertUnwindSafe(|| match (packed, compound) {
        (true, _) => read_package(bytes, &mut collector),
        (_, true) => excel::read_xls(bytes, &mut collector),
        _ if html::is_page(bytes) => html::read(bytes, &mut collector),
        _ => foreign_kind(bytes)
            .map_or_else(|| delimited::read(bytes, &mut collector), |kind| Err(Fault::NotAWorkbook(kind))),
    }));
    let renamed_text = !packed && !compound && has_extension(path, &WORKBOOK_EXTENSIONS);
    match outcome.unwrap_or_else(|_| Err(damaged("?"))) {
        Ok(()) => Ok(Loaded { sheets: collector.finish(), renamed_text }),
        Err(Fault::Damaged(detail)) => Err(msg!("file-damaged", file = file, detail = detail)),
        Err(Fault::Password) => Err(msg!("file-password", file = file)),
        Err(Fault::NotAWorkbook(kind)) => Err(msg!("file-foreign", file = file, kind = kind)),
        Err(Fault::OpenQuote { line }) => Err(msg!("file-open-quote", file = file, line = line)),
        Err(Fault::TooLarge) => {
            Err(msg!("file-too-full", file = file, megabytes = limits::UNPACKED_MEGABYTES, cells = limits::CELLS))
        }
    }
}

fn read_package(bytes: &[u8], collector: &mut Collector) -> Result<(), Fault> {
    let mut archive = ZipArchive::new(Cursor::new(bytes)).map_err(damaged)?;
    check_unpacked_size(&mut archive, bytes.len())?;
    let has = |name: &str| archive.index_for_name(name).is_some();
    if has("xl/workbook.bin") {
        excel::read_xlsb(bytes, collector)
    } else if has("content.xml") {
        ods::read(&mut archive, collector)
    } else if has("word/document.xml") || has("ppt/presentation.xml") {
        Err(Fault::NotAWorkbook(msg!("kind-document")))
    } else if has("[Content_Types].xml") {
        excel::read_xlsx(bytes, collector)
    } else {
        Err(Fault::NotAWorkbook(msg!("kind-archive")))
    }
}

/// Unpacks and counts, because the sizes that an archive declares can be false.
fn check_unpacked_size(archive: &mut ZipArchive<Cursor<&[u8]>>, packed: usize) -> Result<(), Fault> {
    const BEST_DEFLATE_RATIO: u64 = 1032;
    let mut left = limits::UNPACKED_MEGABYTES * limits::MEGABYTE;
    if packed as u64 * BEST_DEFLATE_RATIO <= left {
        return Ok(());
    }
    for index in 0..archive.len() {
        let entry = archive.by_index(index).map_err(damaged)?;
        let size = if entry.size() > left {
            entry.size()
        } else {
            io::copy(&mut entry.take(left + 1), &mut io::sink()).map_err(damaged)?
        };
        left = left.checked_sub(size).ok_or(Fault::TooLarge)?;
    }
    Ok(())
}

/// Whatever their case, and after any blank space.
fn starts_with_any(bytes: &[u8], marks: &[&[u8]]) -> bool {
    let start = bytes.strip_prefix(b"\xEF\xBB\xBF").unwrap_or(bytes).trim_ascii_start();
    marks.iter().any(|mark| start.get(..mark.len()).is_some_and(|first| first.eq_ignore_ascii_case(mark)))
}

fn foreign_kind(bytes: &[u8]) -> Option<Message> {
    if starts_with_any(bytes, &[b"%PDF"]) {
        Some(msg!("kind-pdf"))
    } else if starts_with_any(bytes, &[b"\x89PNG", b"\xFF\xD8\xFF", b"GIF8"]) {
        Some(msg!("kind-picture"))
    } else if starts_with_any(bytes, &[b"<?xml"]) {
        Some(msg!("kind-web-page"))
    } else {
        None
    }
}

fn unreadable(path: &Path, error: &io::Error) -> Message {
    match error.kind() {
        ErrorKind::NotFound => msg!("file-missing", file = path),
        _ => msg!("file-unreadable", file = path, detail = error.to_string()),
    }
}

fn is_lock_file(path: &Path) -> bool {
    let name = name_of(path);
    name.starts_with("~$") || name.starts_with(".~lock.")
}

fn has_extension(path: &Path, extensions: &[&str]) -> bool {
    path.extension().is_some_and(|found| extensions.iter().any(|wanted| found.eq_ignore_ascii_case(wanted)))
}
