//! Gives a recording its checks.

use std::collections::HashSet;

use serde_json::{Map, Value};

use super::scenario::step::Step;
use crate::{Error, Runner, Scenario, Stories};

/// A longer value, such as a whole grid, would make the scenario unreadable.
const LONGEST_VALUE: usize = 60;
/// The last wait grows by this much while a phrase is waiting. It is whole frames, so that one
/// long wait takes exactly as long as its pieces.
const LAST_WAIT_STEP_MS: u64 = 400;
const LAST_WAIT_LIMIT_MS: u64 = 60_000;

/// Adds an `expect_said` after each wait, and `expect_value` at the end.
///
/// A real voice takes longer or shorter than the headless estimate, which can change what is cut
/// off. So the steps are replayed here, and only what both runs gave is expected.
pub(super) fn add_expectations(
    mut scenario: Scenario,
    stories: &Stories,
    heard: &HashSet<String>,
    values: &Map<String, Value>,
) -> Result<Scenario, Error> {
    let mut runner = Runner::for_scenario(stories, &scenario)?;
    let key_repeat = scenario.key_repeat;
    let play = |runner: &mut Runner, step: &Step| {
        runner.run_steps(vec![step.clone()], key_repeat, &mut |_, _| Ok(()))
    };
    let mut steps = Vec::new();
    for step in &scenario.steps {
        play(&mut runner, step).map_err(|error| {
            Error::new(format!("`{step}` cannot be replayed: {}", error.message()))
        })?;
        steps.push(step.clone());
        if matches!(step, Step::Wait(_)) {
            steps.extend(last_phrase(&mut runner, heard));
        }
    }

    let mut waited = 0;
    while waited == 0 || waited < LAST_WAIT_LIMIT_MS && has_waiting(&mut runner) {
        play(&mut runner, &Step::Wait(LAST_WAIT_STEP_MS))?;
        waited += LAST_WAIT_STEP_MS;
    }
    steps.push(Step::Wait(waited));
    steps.extend(last_phrase(&mut runner, heard));

    for (element, replayed) in runner.values()? {
        let Value::Object(mut fields) = replayed else {
            continue;
        };
        fields.retain(|name, value| {
            let is_readable = name != "target" && value.to_string().len() <= LONGEST_VALUE;
            is_readable && values.get(&element).and_then(|live| live.get(name)) == Some(value)
        });
        if !fields.is_empty() {
            steps.push(Step::ExpectValue {
                target: Some(element),
                fields,
            });
        }
    }
    scenario.steps = steps;
    Ok(scenario)
}

/// The check for the last phrase since the previous check that the live run said too.
fn last_phrase(runner: &mut Runner, heard: &HashSet<String>) -> Option<Step> {
    let mut phrases = runner
        .spoken()
        .iter()
        .rev()
        .map(|record| record.text().to_owned());
    let phrase = phrases.find(|phrase| heard.contains(phrase))?;
    runner.clear_said();
    Some(Step::ExpectSaid(phrase))
}

fn has_waiting(runner: &mut Runner) -> bool {
    let speech = runner.aloud().speech();
    [crate::QueueKind::Voice, crate::QueueKind::ScreenReader]
        .into_iter()
        .any(|queue| speech.waiting(queue).len() > 0)
}
