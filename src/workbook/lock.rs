//! Whether a spreadsheet program has a file open.

use std::path::Path;

/// Excel and LibreOffice each keep a lock file beside an open workbook.
pub fn is_open_elsewhere(path: &Path) -> bool {
    let name = path.file_name().unwrap_or_default().to_string_lossy();
    [format!("~${name}"), format!(".~lock.{name}#")].iter().any(|lock| path.with_file_name(lock).exists())
}
