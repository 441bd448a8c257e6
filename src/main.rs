//! The `aloud` command: the workbench with the built-in stories.

fn main() -> std::process::ExitCode {
    aloud::Workbench::new(aloud::builtin_stories()).run()
}
