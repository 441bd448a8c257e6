//! The result of playing a scenario.

use serde::{Serialize, Serializer};
use serde_json::{Map, Value, json};

use crate::story::state::FORMAT;
use crate::{Error, LogRecord, QueueKind, TreeNode};

/// What a scenario said, left behind and failed on. It serialises as a line of `aloud run --json`.
#[derive(Clone, Debug)]
#[must_use = "a scenario whose checks fail still has an outcome"]
pub struct ScenarioOutcome {
    scenario: String,
    failures: Vec<Error>,
    spoken: Vec<LogRecord>,
    values: Map<String, Value>,
    focus: Value,
}

impl ScenarioOutcome {
    pub(super) fn new(
        scenario: &str,
        failures: Vec<Error>,
        spoken: Vec<LogRecord>,
        values: Map<String, Value>,
        focused: Option<&TreeNode>,
    ) -> Self {
        let focus = focused.map_or(Value::Null, |node| {
            json!({"id": node.element(), "role": format!("{:?}", node.role()), "name": node.name()})
        });
        Self {
            scenario: scenario.to_owned(),
            failures,
            spoken,
            values,
            focus,
        }
    }

    /// The outcome of a scenario that could not be read or played.
    #[cfg(feature = "workbench")]
    pub(crate) fn unplayed(scenario: &str, error: Error) -> Self {
        Self::new(scenario, vec![error], Vec::new(), Map::new(), None)
    }

    /// Whether every check held.
    pub fn passed(&self) -> bool {
        self.failures.is_empty()
    }

    /// Each check that did not hold, with its line and what happened instead.
    pub fn failures(&self) -> &[Error] {
        &self.failures
    }

    /// Every phrase that was handed to the voice or the screen reader, in order.
    pub fn spoken(&self) -> &[LogRecord] {
        &self.spoken
    }

    /// Every field of every element at the end, as `{element id: {field: value}}`.
    pub fn values(&self) -> &Map<String, Value> {
        &self.values
    }
}

impl Serialize for ScenarioOutcome {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let failure = |error: &Error| json!({"line": error.line(), "step": error.path(), "message": error.message()});
        json!({
            "format": FORMAT,
            "scenario": self.scenario,
            "passed": self.passed(),
            "failures": self.failures.iter().map(failure).collect::<Value>(),
            "speech": self.spoken.iter().map(phrase).collect::<Value>(),
            "values": self.values,
            "focus": self.focus,
        })
        .serialize(serializer)
    }
}

fn phrase(said: &LogRecord) -> Value {
    let mut phrase = json!({"at_ms": said.at_ms(), "queue": said.queue(), "text": said.text()});
    let spoken = said.announcement().spoken();
    if said.queue() == QueueKind::Voice && spoken != said.text() {
        phrase["spoken"] = spoken.into();
    }
    phrase
}
