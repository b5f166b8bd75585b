//! Where results go, and what they never replace.

use crate::desk::*;

#[test]
fn the_default_name_never_replaces_an_earlier_result() {
    let desk = Desk::usual();
    desk.write("in - alocação.xlsx", "someone's edits");
    assert!(desk.run(&["in.xlsx"]).stdout.contains("O novo arquivo chama-se “in - alocação (2).xlsx”"));
    desk.run(&["in - alocação (2).xlsx"]);
    assert_eq!(desk.files(), ["in - alocação (2).xlsx", "in - alocação (3).xlsx", "in - alocação.xlsx", "in.xlsx"]);
    assert_eq!(desk.read("in - alocação.xlsx"), b"someone's edits");
}

#[test]
fn a_chosen_name_replaces_anything_but_an_input_or_an_open_file() {
    let desk = Desk::usual();
    let input = desk.read("in.xlsx");
    assert_eq!(desk.run(&["in.xlsx", "-o", "./in.xlsx"]).code, 1);
    assert_eq!(desk.run(&["in.xlsx", "-o", "no folder/out.xlsx"]).code, 1);
    desk.write("out.xlsx", "old");
    assert_eq!(desk.result(&["in.xlsx", "-o", "out.xlsx"], 0).0["output"], "out.xlsx");
    desk.write("~$out.xlsx", "Excel's lock");
    assert_eq!(desk.result(&["in.xlsx", "-o", "out.xlsx"], 0).0["output"], "out (2).xlsx");
    assert!(desk.read("in.xlsx") == input);
}

#[cfg(target_os = "linux")]
#[test]
fn a_read_only_folder_sends_the_result_to_documents() {
    use std::os::unix::fs::{MetadataExt, PermissionsExt};
    use std::os::unix::process::CommandExt;

    let desk = Desk::usual();
    desk.write("Documents/.keep", "");
    // Permissions do not bind root, so then it runs as nobody, from a copy that nobody can reach.
    assert!(
        std::process::Command::new("cp")
            .arg(env!("CARGO_BIN_EXE_ensala"))
            .arg(desk.path("ensala"))
            .status()
            .unwrap()
            .success()
    );
    let mut command = std::process::Command::new(desk.path("ensala"));
    command.arg(desk.path("in.xlsx")).env_clear().env("HOME", desk.path(""));
    if desk.path("").metadata().unwrap().uid() == 0 {
        command.uid(65534);
    }
    let allow =
        |name: &str, mode: u32| std::fs::set_permissions(desk.path(name), PermissionsExt::from_mode(mode)).unwrap();
    [("Documents", 0o777), ("in.xlsx", 0o444), ("", 0o555)].into_iter().for_each(|(name, mode)| allow(name, mode));
    let run = Run::of(&mut command);
    allow("", 0o755);
    assert!(run.code == 0 && run.stdout.contains("somente leitura"), "{}{}", run.stdout, run.stderr);
    assert!(desk.path("Documents/in - alocação.xlsx").is_file());
}

#[cfg(unix)]
#[test]
fn a_write_that_fails_halfway_leaves_the_old_file_and_nothing_else() {
    let desk = Desk::usual();
    desk.write("out.xlsx", "old");
    let limited = "trap '' XFSZ; ulimit -f 8; exec \"$0\" in.xlsx -o out.xlsx";
    let run = Run::of(
        std::process::Command::new("sh").args(["-c", limited, env!("CARGO_BIN_EXE_ensala")]).current_dir(desk.path("")),
    );
    assert!(run.code == 1 && run.stderr.contains("Não foi possível salvar"), "{}", run.stderr);
    assert_eq!(desk.files(), ["in.xlsx", "out.xlsx"]);
    assert_eq!(desk.read("out.xlsx"), b"old");
}
