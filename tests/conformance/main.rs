//! Replays recorded results through the public API. `ALOUD_VECTORS` names another folder of them.
#![allow(clippy::unwrap_used, clippy::expect_used, clippy::panic)]

mod keypad;
mod numbers;
mod queue;
mod slider;

use std::io::Write as _;
use std::path::PathBuf;

/// Runs `check` on each line of `file`, prints how many agree, and fails unless all do.
#[expect(
    clippy::explicit_write,
    reason = "the test harness hides `println!` on success"
)]
fn replay(file: &str, check: impl Fn(&serde_json::Value) -> Result<(), String>) {
    let folder = std::env::var_os("ALOUD_VECTORS").map_or_else(
        || PathBuf::from(env!("CARGO_MANIFEST_DIR")).join("tests/vectors"),
        PathBuf::from,
    );
    let path = folder.join(file);
    let text = std::fs::read_to_string(&path)
        .unwrap_or_else(|error| panic!("{}: {error}", path.display()));
    let mut cases = 0;
    let mut failures = Vec::new();
    for (index, line) in text.trim_start_matches('\u{feff}').lines().enumerate() {
        if line.trim().is_empty() {
            continue;
        }
        cases += 1;
        let result = serde_json::from_str(line)
            .map_err(|error| error.to_string())
            .and_then(|case| check(&case));
        if let Err(why) = result {
            failures.push(format!("{file}:{}: {why}", index + 1));
        }
    }
    let agreed = cases - failures.len();
    writeln!(std::io::stdout(), "{file}: {agreed} of {cases} cases agree").unwrap();
    assert!(cases > 0, "{} has no cases", path.display());
    assert!(failures.is_empty(), "{}", failures.join("\n"));
}
