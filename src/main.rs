//! Arguments in, exit code out.

fn main() -> std::process::ExitCode {
    ensala::run_command_line()
}
