//! Running from a drop or a double click, in a window that closes with the program.

use std::ffi::OsString;
use std::io::IsTerminal;
use std::path::{Path, PathBuf};

use rfd::{FileDialog, MessageButtons, MessageDialog, MessageDialogResult};

use super::screen;
use crate::save;
use crate::text::{Language, msg};

const EXTENSIONS: [&str; 8] = ["xlsx", "xlsm", "xls", "xlsb", "ods", "csv", "tsv", "txt"];

pub enum Choice {
    Files(Vec<PathBuf>),
    Template(PathBuf),
    Nothing,
}

/// A drop passes only paths, and redirects nothing. A launcher says so with `--desktop`.
pub fn was_dropped(arguments: &[OsString]) -> bool {
    let only_paths = arguments.iter().skip(1).all(|argument| Path::new(argument).is_absolute());
    let is_attended = || std::io::stdin().is_terminal() && std::io::stdout().is_terminal();
    arguments.iter().any(|argument| argument == "--desktop") || (only_paths && has_console_to_itself() && is_attended())
}

/// From a terminal or a batch file, the shell shares the console.
#[cfg(windows)]
fn has_console_to_itself() -> bool {
    let mut processes = [0; 2];
    // SAFETY: the buffer is as long as the call is told.
    unsafe { windows_sys::Win32::System::Console::GetConsoleProcessList(processes.as_mut_ptr(), 2) == 1 }
}

#[cfg(not(windows))]
fn has_console_to_itself() -> bool {
    false
}

pub fn choose(language: Language) -> Choice {
    screen::print(&language.word("choose-intro"));
    let dialog = |title: &str, extensions: &[&str]| {
        FileDialog::new().set_title(language.word(title)).add_filter(language.word("choose-filter"), extensions)
    };
    if let Some(files) = dialog("choose-title", &EXTENSIONS).pick_files().filter(|files| !files.is_empty()) {
        return Choice::Files(files);
    }
    let offer = MessageDialog::new()
        .set_title("ensala")
        .set_description(language.word("template-offer"))
        .set_buttons(MessageButtons::YesNo);
    if offer.show() != MessageDialogResult::Yes {
        return Choice::Nothing;
    }
    let dialog = dialog("template-title", &["xlsx"]).set_file_name(language.word("template-file"));
    dialog.set_directory(save::documents().unwrap_or_default()).save_file().map_or(Choice::Nothing, Choice::Template)
}

pub fn open(path: &Path, language: Language) {
    // Made absolute, a name cannot be taken for an option or an address.
    if !std::path::absolute(path).is_ok_and(|path| opener::open(path).is_ok()) {
        screen::print_error(&language.say(&msg!("cannot-open")));
    }
}

pub fn wait_for_key(language: Language) {
    screen::print_error(&format!("\n{}", language.word("press-a-key")));
    forget_keys_pressed();
    // With no terminal to read from, there is no window to keep open.
    let _ = console::Term::stderr().read_key();
}

/// A key pressed during the run, Ctrl-C included, would close the window before it is read.
fn forget_keys_pressed() {
    #[cfg(windows)]
    // SAFETY: the call takes no pointer, and only fails if the handle is not a console's.
    unsafe {
        use std::os::windows::io::AsRawHandle;
        windows_sys::Win32::System::Console::FlushConsoleInputBuffer(std::io::stdin().as_raw_handle());
    }
}
