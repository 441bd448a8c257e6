//! Turns what a person does with a story into a scenario.

use std::collections::{HashMap, HashSet};
use std::time::Duration;

use egui::accesskit::{Action, ActionData, Role};
use egui::{Context, Event, Key, Pos2, Vec2};
use serde_json::{Map, Value};

use super::expectations::add_expectations;
use super::scenario::chord::Chord;
use super::scenario::step::{ActionName, AssistiveAction, Gesture, Step};
use crate::story::Stage;
use crate::story::stage::addressee;
use crate::{Aloud, Error, Scenario, Stories, Theme, Tree, TreeNode};

/// A key or button that is down for less than this is a press or a click; nothing repeats so soon.
const TAP: Duration = Duration::from_millis(250);
/// A pointer that moves less than this has clicked, in points.
const STILL: f32 = 3.0;
/// Shorter pauses are left out, since the steps on either side take about that long themselves.
const SHORTEST_WAIT_MS: u64 = 100;
/// Time for thought is cut to this; any phrase but a very long one has ended by then.
const LONGEST_WAIT_MS: u64 = 10_000;
/// What the frames of one step take.
const STEP_MS: u64 = 32;

/// With a wait and a check for each, this many inputs over this long stay within a scenario's limits.
const MOST_INPUTS: usize = 3_000;
const LONGEST: Duration = Duration::from_secs(45 * 60);

/// A recording in progress.
pub(crate) struct Recorder {
    scenario: Scenario,
    taken: Vec<Taken>,
    /// Each key that is down, with its place in `taken`.
    keys: HashMap<Key, usize>,
    /// The pointer's step in `taken`, and where it went down.
    pointer: Option<(usize, Pos2)>,
    /// The story's tree as the person saw it before this frame.
    tree: Tree,
    /// Whether replaying the steps so far would leave focus in the story.
    has_focus: bool,
    /// Whether a key or an action, which may well move focus itself, came since the last look.
    expects_focus_move: bool,
    locale: String,
    options: Map<String, Value>,
    heard: HashSet<String>,
}

struct Taken {
    from: Duration,
    until: Duration,
    step: Step,
}

impl Recorder {
    /// Starts the story afresh, with its options, and begins to record.
    pub(crate) fn start(stage: &mut Stage, aloud: &mut Aloud) -> Result<Self, Error> {
        stage.reset(aloud.locale())?;
        aloud.speech_mut().cancel_all();
        let (setup, locale) = (stage.setup(), aloud.locale().tag().to_owned());
        let mut scenario = Scenario::new(stage.info().id()).with_locale(&locale);
        scenario.theme = Some(setup.theme).filter(|theme| *theme != Theme::default());
        scenario.seed = Some(setup.seed).filter(|seed| *seed != 0);
        scenario.options = setup.options.clone();
        Ok(Self {
            scenario,
            taken: Vec::new(),
            keys: HashMap::new(),
            pointer: None,
            tree: Tree::default(),
            has_focus: false,
            expects_focus_move: false,
            locale,
            options: setup.options.clone(),
            heard: HashSet::new(),
        })
    }

    /// How many steps have been recorded.
    pub(crate) fn len(&self) -> usize {
        self.taken.len()
    }

    /// Whether it must end now, to give a scenario that can be opened.
    pub(crate) fn is_full(&self) -> bool {
        let ends = self.taken.first().zip(self.taken.last());
        self.taken.len() >= MOST_INPUTS
            || ends.is_some_and(|(first, last)| last.until.saturating_sub(first.from) >= LONGEST)
    }

    /// Tells the recorder of a phrase that the story said.
    pub(crate) fn hear(&mut self, text: &str) {
        self.heard.insert(text.to_owned());
    }

    /// Takes in this frame's input. Call it each frame just before [`Stage::ui`], after the host
    /// has consumed its own shortcuts.
    pub(crate) fn observe(&mut self, ctx: &Context, stage: &Stage, aloud: &Aloud) {
        if stage.is_restoring() {
            return;
        }
        let now = aloud.now();
        self.tree = stage.tree(ctx);
        if aloud.locale().tag() != self.locale {
            self.locale = aloud.locale().tag().to_owned();
            self.push(now, Step::SetLocale(self.locale.clone()));
        }
        if stage.setup().options != self.options {
            self.follow_options(now, stage);
        }
        self.follow_focus(now);
        let (events, touch) = ctx.input(|input| (input.events.clone(), input.any_touches()));
        // A menu or a dialog of the host may lie over the story.
        let is_covered = ctx
            .pointer_interact_pos()
            .is_some_and(|pos| is_covered(ctx, &self.tree, pos));
        let mut typing_key = None;
        for event in &events {
            match event {
                Event::Key {
                    key,
                    pressed: true,
                    modifiers,
                    ..
                } if self.has_focus && !is_modifier(*key) => {
                    self.key_down(
                        now,
                        Chord {
                            modifiers: *modifiers,
                            key: Some(*key),
                        },
                    );
                    typing_key = Some(*key);
                }
                Event::Key {
                    key,
                    pressed: false,
                    ..
                } => self.key_up(now, *key),
                Event::Text(text) if self.has_focus => self.text(now, text, typing_key.take()),
                Event::Paste(text) if self.has_focus => self.push(now, Step::Paste(text.clone())),
                Event::PointerButton {
                    pos,
                    button: egui::PointerButton::Primary,
                    pressed,
                    ..
                } => match pressed {
                    true if !is_covered => self.pointer_down(now, event, *pos, touch),
                    true => {}
                    false => self.pointer_up(now, *pos),
                },
                Event::AccessKitActionRequest(request) => self.action(now, request),
                _ => {}
            }
        }
    }

    /// Ends the recording. The scenario expects the speech that was heard and the values reached,
    /// as far as a headless replay gives them too.
    pub(crate) fn finish(
        mut self,
        stories: &Stories,
        stage: &mut Stage,
        aloud: &Aloud,
    ) -> Result<Scenario, Error> {
        for key in self.keys.keys().copied().collect::<Vec<_>>() {
            self.key_up(aloud.now(), key);
        }
        let mut steps = Vec::new();
        let mut clock = self
            .taken
            .first()
            .map_or(Duration::ZERO, |first| first.from);
        for Taken { from, until, step } in self.taken {
            let pause = (from.saturating_sub(clock).as_millis() as u64).saturating_sub(STEP_MS);
            let is_held = matches!(steps.last(), Some(Step::KeyDown(_)));
            if pause >= SHORTEST_WAIT_MS || is_held && pause > 0 {
                steps.push(Step::Wait(pause.next_multiple_of(10).min(LONGEST_WAIT_MS)));
            }
            clock = until;
            match (steps.last_mut(), step) {
                (Some(Step::Type(text)), Step::Type(more)) => *text += &more,
                (_, step) => steps.push(step),
            }
        }
        // Each repeat that the keyboard sent is a step already.
        self.scenario.key_repeat = !steps.iter().any(|step| matches!(step, Step::KeyDown(_)));
        self.scenario.steps = steps;
        add_expectations(
            self.scenario,
            stories,
            &self.heard,
            &stage.values(aloud.locale())?,
        )
    }

    fn push(&mut self, now: Duration, step: Step) {
        self.taken.push(Taken {
            from: now,
            until: now,
            step,
        });
    }

    fn follow_options(&mut self, now: Duration, stage: &Stage) {
        let before = std::mem::replace(&mut self.options, stage.setup().options.clone());
        // A field that was reset is written with the value that it went back to.
        let in_force = stage.options().unwrap_or_default();
        let mut layer = self.options.clone();
        for name in before.keys() {
            layer.insert(name.clone(), in_force[name].clone());
        }
        layer.retain(|name, value| before.get(name) != Some(value));
        self.push(now, Step::SetOptions(layer));
    }

    /// Writes a step for each move of focus into or out of the story.
    fn follow_focus(&mut self, now: Duration) {
        let target = self
            .tree
            .focused()
            .map(|node| self.nearest_target(node).map(|(target, _)| target));
        let was_expected = std::mem::take(&mut self.expects_focus_move) || self.pointer.is_some();
        match (
            std::mem::replace(&mut self.has_focus, target.is_some()),
            target,
        ) {
            (false, Some(Some(target))) if !was_expected => self.push(now, Step::Focus(target)),
            (true, None) => {
                // Tab leads out to the host's own controls, which a headless story does not have.
                let is_tab = |step: &Step| matches!(step, Step::KeyDown(chord) | Step::Press(chord) if chord.key == Some(Key::Tab));
                match self.taken.last_mut().filter(|last| is_tab(&last.step)) {
                    Some(tab) => tab.step = Step::Blur,
                    None => self.push(now, Step::Blur),
                }
                self.keys.remove(&Key::Tab);
            }
            _ => {}
        }
    }

    fn key_down(&mut self, now: Duration, chord: Chord) {
        if let Some(key) = chord.key {
            self.keys.entry(key).or_insert(self.taken.len());
        }
        self.push(now, Step::KeyDown(chord));
    }

    fn key_up(&mut self, now: Duration, key: Key) {
        let Some(index) = self.keys.remove(&key) else {
            return;
        };
        let is_this_key =
            |later: &Taken| matches!(later.step, Step::KeyDown(chord) if chord.key == Some(key));
        let repeated = self.taken.iter().skip(index + 1).any(is_this_key);
        if let Some(down) = self.taken.get_mut(index)
            && let Step::KeyDown(chord) = down.step
        {
            if repeated || now.saturating_sub(down.from) >= TAP {
                self.push(now, Step::KeyUp(chord));
            } else {
                down.step = Step::Press(chord);
            }
        }
    }

    /// Text stands for the key that typed it, which depends on the keyboard's layout. Keys that
    /// also act when held stay keys.
    fn text(&mut self, now: Duration, text: &str, key: Option<Key>) {
        if matches!(key, Some(Key::Space | Key::W | Key::A | Key::S | Key::D)) {
            return;
        }
        if let Some(key) = key {
            self.keys.remove(&key);
            self.taken.pop();
        }
        self.push(now, Step::Type(text.to_owned()));
    }

    fn pointer_down(&mut self, now: Duration, event: &Event, pos: Pos2, touch: bool) {
        let Some((target, node)) =
            addressee(&self.tree, event).and_then(|node| self.nearest_target(node))
        else {
            return;
        };
        let is_uniform = matches!(
            node.role(),
            Role::Button | Role::CheckBox | Role::RadioButton
        );
        let at = node
            .rect()
            .map(|rect| whole(pos - rect.center()))
            .filter(|_| !is_uniform);
        self.pointer = Some((self.taken.len(), pos));
        self.push(
            now,
            Step::Pointer(Gesture {
                target,
                at,
                touch,
                ..Gesture::default()
            }),
        );
    }

    fn pointer_up(&mut self, now: Duration, pos: Pos2) {
        if let Some((index, start)) = self.pointer.take()
            && let Some(Taken {
                from,
                until,
                step: Step::Pointer(gesture),
            }) = self.taken.get_mut(index)
        {
            let held = now.saturating_sub(*from);
            gesture.by = (start.distance(pos) >= STILL).then(|| whole(pos - start));
            gesture.hold_ms = (held >= TAP).then(|| (held.as_millis() as u64).min(LONGEST_WAIT_MS));
            *until = now;
            self.expects_focus_move = true;
        }
    }

    fn action(&mut self, now: Duration, request: &egui::accesskit::ActionRequest) {
        let Some((target, _)) = self
            .tree
            .by_id(request.target_node)
            .and_then(|node| self.nearest_target(node))
        else {
            return;
        };
        let (name, value) = match (request.action, &request.data) {
            (Action::Click, _) => (ActionName::Click, Value::Null),
            (Action::Increment, _) => (ActionName::Increment, Value::Null),
            (Action::Decrement, _) => (ActionName::Decrement, Value::Null),
            (Action::SetValue, Some(ActionData::NumericValue(number))) => {
                (ActionName::SetValue, (*number).into())
            }
            (Action::SetValue, Some(ActionData::Value(text))) => {
                (ActionName::SetValue, (**text).into())
            }
            (Action::Focus, _) => {
                self.expects_focus_move = true;
                return self.push(now, Step::Focus(target));
            }
            _ => return,
        };
        self.push(
            now,
            Step::Action(AssistiveAction {
                target,
                name,
                value,
            }),
        );
    }

    /// `node`, or the nearest node above it, that a scenario can name.
    fn nearest_target<'a>(&'a self, node: &'a TreeNode) -> Option<(String, &'a TreeNode)> {
        (self.tree.ancestry(node))
            .find_map(|node| Some((self.tree.target_of(node)?.to_owned(), node)))
    }
}

/// Whether a control that is not the story's lies over `pos`.
fn is_covered(ctx: &Context, story: &Tree, pos: Pos2) -> bool {
    let press = Event::PointerButton {
        pos,
        button: egui::PointerButton::Primary,
        pressed: true,
        modifiers: egui::Modifiers::NONE,
    };
    let in_popup = ctx
        .layer_id_at(pos)
        .is_some_and(|layer| layer.order != egui::Order::Background);
    in_popup
        && addressee(&Tree::latest(ctx), &press).is_some_and(|top| story.by_id(top.id).is_none())
}

fn is_modifier(key: Key) -> bool {
    ["Shift", "Control", "Alt", "Super"]
        .iter()
        .any(|name| key.name().starts_with(name))
}

fn whole(offset: Vec2) -> [f32; 2] {
    offset.round().into()
}
