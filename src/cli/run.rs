//! `aloud run`.

use std::path::{Path, PathBuf};

use super::{complain, print};
use crate::testing::junit::{self, TestCase, TestVerdict};
use crate::{
    Error, QueueKind, Runner, Scenario, ScenarioOutcome, StateScope, Stories, StoryState, files,
};

#[derive(clap::Args)]
pub(super) struct Args {
    /// Scenario files
    #[arg(value_name = "FILE", required_unless_present = "builtin")]
    files: Vec<PathBuf>,
    /// Also play the scenarios that are compiled in
    #[arg(long)]
    builtin: bool,
    /// Print one JSON line for each scenario
    #[arg(long)]
    json: bool,
    /// Start each scenario from this saved state
    #[arg(long, value_name = "FILE")]
    state: Option<PathBuf>,
    /// Save the state that the last scenario ends in
    #[arg(long, value_name = "FILE")]
    save_state: Option<PathBuf>,
    /// Write the results as JUnit XML
    #[arg(long, value_name = "FILE")]
    junit: Option<PathBuf>,
    /// Write the picture of each `screenshot` step into DIR
    #[arg(long, value_name = "DIR")]
    screenshots: Option<PathBuf>,
}

pub(super) fn run(args: Args, stories: &Stories) -> Result<bool, Error> {
    let state = args.state.as_ref().map(StoryState::load).transpose()?;
    let mut scenarios: Vec<(String, Result<Scenario, Error>)> = (args.files.iter())
        .map(|path| (path.display().to_string(), Scenario::load(path)))
        .collect();
    if args.builtin {
        let compiled_in = stories.scenarios()?.into_iter();
        scenarios.extend(compiled_in.map(|scenario| (scenario.name().to_owned(), Ok(scenario))));
    }
    if scenarios.is_empty() {
        return Err(Error::new("there is no scenario to play"));
    }

    let last = scenarios.len() - 1;
    let (mut cases, mut errors) = (Vec::new(), Vec::new());
    for (index, (name, scenario)) in scenarios.into_iter().enumerate() {
        let class = scenario
            .as_ref()
            .map_or("scenario", Scenario::story)
            .to_owned();
        let played = scenario
            .and_then(|scenario| play(&args, stories, &scenario, state.as_ref(), index == last));
        let verdict = match played {
            Ok(outcome) if outcome.passed() => TestVerdict::Passed,
            Ok(outcome) => TestVerdict::Failed(
                outcome
                    .failures()
                    .iter()
                    .map(|failure| format!("{failure}\n"))
                    .collect(),
            ),
            Err(error) => {
                // Among several, each keeps its line, so that lines match files by position.
                if args.json && last > 0 {
                    print_json(&ScenarioOutcome::unplayed(&name, error.clone()));
                }
                let verdict = TestVerdict::Broken(error.to_string());
                errors.push(error);
                verdict
            }
        };
        cases.push(TestCase {
            class,
            name,
            verdict,
        });
    }

    let passed = cases
        .iter()
        .filter(|case| matches!(case.verdict, TestVerdict::Passed))
        .count();
    if !args.json && errors.len() < cases.len() {
        print(&format!("{passed} passed, {} failed", cases.len() - passed));
    }
    if let Some(path) = &args.junit {
        errors
            .extend(files::write_atomic(path, junit::report("aloud run", &cases).as_bytes()).err());
    }
    let last_error = errors.pop();
    errors.iter().for_each(complain);
    last_error.map_or(Ok(passed == cases.len()), Err)
}

fn play(
    args: &Args,
    stories: &Stories,
    scenario: &Scenario,
    state: Option<&StoryState>,
    is_last: bool,
) -> Result<ScenarioOutcome, Error> {
    let mut runner = Runner::start(stories, scenario, state)?;
    let outcome = runner.play_with(scenario, &mut |runner, name| {
        // The clock moves the same way whether or not the picture is kept.
        let _ = runner.settle();
        let Some(folder) = &args.screenshots else {
            return Ok(());
        };
        let stem = Path::new(scenario.name())
            .file_stem()
            .unwrap_or_default()
            .display();
        let path = folder.join(format!("{}.{stem}.{name}.png", scenario.story()));
        files::write_atomic(&path, &runner.last_picture()?.to_png()?)
    })?;
    if args.json {
        print_json(&outcome);
    } else {
        print(&transcript(scenario, &outcome));
    }
    outcome.failures().iter().for_each(complain);
    if let Some(path) = args.save_state.as_ref().filter(|_| is_last) {
        runner.state(StateScope::Whole)?.save(path)?;
    }
    Ok(outcome)
}

fn print_json(outcome: &ScenarioOutcome) {
    print(&serde_json::to_string(outcome).unwrap_or_default());
}

fn transcript(scenario: &Scenario, outcome: &ScenarioOutcome) -> String {
    let verdict = if outcome.passed() { "ok" } else { "FAILED" };
    let mut text = format!("{}: {verdict}\n", scenario.name());
    for record in outcome.spoken() {
        let queue = if record.queue() == QueueKind::Voice {
            "voice"
        } else {
            "screen-reader"
        };
        text += &format!(
            "  {:>7.3} s  {queue:13}  {}\n",
            record.at_ms() as f64 / 1000.0,
            record.text()
        );
    }
    text + "\n"
}
