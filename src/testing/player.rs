//! Turns a scenario's steps into input, a frame at a time, for the runner and the window alike.

use std::collections::VecDeque;
use std::time::Duration;

use egui::Event;
use egui::accesskit::{Action, ActionData};
use serde_json::{Map, Value};

use super::checks;
use super::devices::{Beat, Devices};
use super::scenario::step::{ActionName, AssistiveAction, Step};
use crate::options::merge;
use crate::story::Stage;
use crate::{Error, Locale, Tree};

/// What the player can see and change between two frames.
pub(crate) struct Scene<'a> {
    pub(crate) ctx: &'a egui::Context,
    /// The tree in which targets are found.
    pub(crate) tree: &'a Tree,
    pub(crate) stage: &'a mut Stage,
    pub(crate) locale: &'a Locale,
    /// The time of the coming frame.
    pub(crate) now: Duration,
}

/// What the host is to do before it asks again.
#[derive(Debug)]
pub(crate) enum Turn {
    /// Run a frame with these events.
    Frame(Vec<Event>),
    /// Let a frame's time pass.
    Idle,
    /// Switch to this locale, and run a frame.
    SetLocale(String),
    /// Take this picture, if pictures are wanted.
    Screenshot(String),
    /// The step has ended; a host that steps by hand pauses here.
    StepDone,
    /// There are no more steps.
    Finished,
}

/// Plays steps in order, and keeps the checks that failed.
#[derive(Default)]
pub(crate) struct Player {
    steps: Vec<Step>,
    /// How many steps have begun.
    begun: usize,
    in_step: bool,
    beats: VecDeque<Beat>,
    waiting_until: Option<Duration>,
    devices: Devices,
    key_repeat: bool,
    /// What was said since the last check of speech.
    heard: Vec<String>,
    failures: Vec<Error>,
}

impl Player {
    #[cfg(feature = "workbench")]
    pub(crate) fn new(scenario: &crate::Scenario) -> Self {
        let mut player = Self::default();
        player.load(scenario.steps.clone(), scenario.key_repeat);
        player
    }

    /// Goes on with other steps. Held keys stay held, and what was heard is kept.
    pub(super) fn load(&mut self, steps: Vec<Step>, key_repeat: bool) {
        let (devices, heard) = (
            std::mem::take(&mut self.devices),
            std::mem::take(&mut self.heard),
        );
        *self = Self {
            steps,
            key_repeat,
            devices,
            heard,
            ..Self::default()
        };
    }

    /// Tells the player of a phrase that was handed to an announcer.
    pub(crate) fn hear(&mut self, text: &str) {
        self.heard.push(text.to_owned());
    }

    /// Forgets what was heard.
    pub(super) fn forget(&mut self) {
        self.heard.clear();
    }

    /// The index of the step that is playing, or of the next one.
    pub(crate) fn position(&self) -> usize {
        self.begun - usize::from(self.in_step)
    }

    /// The checks that failed, each with the path of its step; see `Scenario::locate`.
    pub(crate) fn failures(&self) -> &[Error] {
        &self.failures
    }

    /// What to do next. An error, such as an unknown target, has the path of its step.
    pub(crate) fn next(&mut self, scene: &mut Scene<'_>) -> Result<Turn, Error> {
        if scene.stage.is_restoring() {
            return Ok(Turn::Frame(Vec::new()));
        }
        if !self.in_step {
            let Some(step) = self.steps.get(self.begun).cloned() else {
                return Ok(Turn::Finished);
            };
            self.begun += 1;
            self.in_step = true;
            if let Some(turn) = self
                .begin(&step, scene)
                .map_err(|error| self.blame(error))?
            {
                return Ok(turn);
            }
        }
        if let Some(turn) = self.next_beat(scene.now) {
            return Ok(turn);
        }
        if let Some(instead) = self.check(scene).map_err(|error| self.blame(error))? {
            self.failures.push(self.blame(Error::new(instead)));
        }
        self.in_step = false;
        Ok(Turn::StepDone)
    }

    fn begin(&mut self, step: &Step, scene: &mut Scene<'_>) -> Result<Option<Turn>, Error> {
        let frame = |events| vec![Beat::Frame(events)];
        let beats = match step {
            Step::Focus(target) => {
                let stop = scene.tree.first_stop(scene.tree.find(target)?);
                let stop =
                    stop.ok_or_else(|| Error::new(format!("`{target}` cannot take focus")))?;
                // A widget claims its arrow keys in the frame after it gains focus.
                vec![
                    Beat::Frame(vec![stop.request(Action::Focus, None)]),
                    Beat::Frame(Vec::new()),
                ]
            }
            Step::Blur => {
                scene
                    .ctx
                    .memory_mut(|memory| memory.focused().map(|id| memory.surrender_focus(id)));
                frame(Vec::new())
            }
            Step::Pointer(gesture) => {
                let rect = scene.tree.find(&gesture.target)?.rect();
                let rect = rect.ok_or_else(|| {
                    Error::new(format!("`{}` has no place on screen", gesture.target))
                })?;
                self.devices.gesture(gesture, rect.center())
            }
            Step::Press(chord) => self.devices.press(*chord),
            Step::KeyDown(chord) => self.devices.key_down(*chord, scene.now),
            Step::KeyUp(chord) => self.devices.key_up(*chord),
            Step::Type(text) => self.devices.type_text(text),
            Step::Paste(text) => frame(vec![Event::Paste(text.clone())]),
            Step::Action(action) => vec![
                Beat::Frame(vec![request(action, scene.tree)?]),
                Beat::Frame(Vec::new()),
            ],
            Step::Wait(ms) | Step::ExpectSilence(ms) => {
                vec![Beat::Wait(Duration::from_millis(*ms))]
            }
            Step::SetOptions(layer) => {
                add_options(scene.stage, layer)?;
                frame(Vec::new())
            }
            Step::SetLocale(tag) => return Ok(Some(Turn::SetLocale(tag.clone()))),
            Step::Screenshot(name) => return Ok(Some(Turn::Screenshot(name.clone()))),
            Step::ExpectSaid(_) | Step::ExpectFocus(_) | Step::ExpectValue { .. } => Vec::new(),
        };
        self.beats = beats.into();
        Ok(None)
    }

    fn next_beat(&mut self, now: Duration) -> Option<Turn> {
        loop {
            if self.waiting_until.is_some_and(|until| now < until) {
                let repeats = if self.key_repeat {
                    self.devices.repeat(now)
                } else {
                    Vec::new()
                };
                return Some(if repeats.is_empty() {
                    Turn::Idle
                } else {
                    Turn::Frame(repeats)
                });
            }
            self.waiting_until = None;
            match self.beats.pop_front()? {
                Beat::Frame(events) => return Some(Turn::Frame(events)),
                Beat::Wait(time) => self.waiting_until = Some(now + time),
            }
        }
    }

    fn check(&mut self, scene: &mut Scene<'_>) -> Result<Option<String>, Error> {
        match self.steps.get(self.position()) {
            Some(Step::ExpectSaid(words)) => {
                Ok(checks::said(words, &std::mem::take(&mut self.heard)))
            }
            Some(Step::ExpectSilence(_)) => Ok(checks::silence(&std::mem::take(&mut self.heard))),
            Some(Step::ExpectFocus(target)) => checks::focus(target, scene.tree),
            Some(Step::ExpectValue { target, fields }) => {
                let values = scene.stage.values(scene.locale)?;
                checks::value(
                    target.as_deref().unwrap_or(scene.stage.info().id()),
                    fields,
                    &values,
                    scene.tree,
                )
            }
            _ => Ok(None),
        }
    }

    fn blame(&self, error: Error) -> Error {
        let index = self.position();
        let name = self.steps.get(index).map_or("", |step| step.written().0);
        error.under(name).under(format!("steps[{index}]"))
    }
}

fn request(action: &AssistiveAction, tree: &Tree) -> Result<Event, Error> {
    let kind = match action.name {
        ActionName::Click => Action::Click,
        ActionName::Increment => Action::Increment,
        ActionName::Decrement => Action::Decrement,
        ActionName::Focus => Action::Focus,
        ActionName::SetValue => Action::SetValue,
    };
    let data = match &action.value {
        Value::String(text) => Some(ActionData::Value(text.as_str().into())),
        value => value.as_f64().map(ActionData::NumericValue),
    };
    // On a group, the action goes to the first control in it that takes it, or else to its first stop.
    let target = tree
        .find(&action.target)
        .map_err(|error| error.under("target"))?;
    let able = tree
        .subtree(target)
        .iter()
        .find(|node| node.accesskit().supports_action(kind));
    Ok(able
        .or(tree.first_stop(target))
        .unwrap_or(target)
        .request(kind, data))
}

fn add_options(stage: &mut Stage, layer: &Map<String, Value>) -> Result<(), Error> {
    let mut options = Value::from(stage.setup().options.clone());
    merge(&mut options, &layer.clone().into(), &stage.options_schema())?;
    stage.set_options(crate::schema::read(&options)?)
}
