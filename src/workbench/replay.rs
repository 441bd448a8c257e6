//! Plays a scenario in the window, in real time, with pause and step.

use std::time::Duration;

use egui::Context;

use super::{
    bench::Bench,
    focus::{self, Region},
    kit::Tone,
};
use crate::{
    Error, Scenario, Tree,
    testing::{
        player::{Player, Scene, Turn},
        scenario::step::Step,
    },
};

/// How long a check waits for a real voice that is slower than captions.
const PATIENCE: Duration = Duration::from_secs(15);
/// A frame that takes longer than this counts as this long, so that a stall skips no step.
const LONGEST_FRAME: Duration = Duration::from_millis(250);

/// Frames for a new story to be measured, centred and seen there.
const SETTLE_FRAMES: u8 = 5;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Pace {
    Playing,
    /// Playing until the step ends.
    Stepping,
    Paused,
    Passed,
    Failed,
}

pub(super) struct Replay {
    pub(super) scenario: Scenario,
    player: Player,
    pace: Pace,
    /// Stands still while paused.
    clock: Duration,
    last_frame: Duration,
    /// Frames to let pass before the player is asked again.
    rest: u8,
    /// Whether the events of the coming frame are the scenario's.
    has_injected: bool,
    is_between_steps: bool,
    heard: Vec<String>,
    waited: Duration,
    /// The story's focused widget after the last step, which the user may leave during a pause.
    focus: Option<egui::Id>,
    /// The last key that the scenario pressed, in this step.
    last_key: Option<(egui::Key, egui::Modifiers)>,
}

impl Replay {
    /// Starts the scenario's story afresh, in its locale and with its options.
    pub(super) fn start(
        context: &Context,
        bench: &mut Bench,
        scenario: Scenario,
        pace: Pace,
    ) -> Result<Self, Error> {
        let (stage, locale) = scenario
            .clone()
            .with_theme(bench.theme())
            .stage(&bench.stories, None)?;
        bench.put_on_show(stage);
        bench.aloud.set_locale(locale);
        bench.aloud.speech_mut().cancel_all();
        (bench.alert, bench.notice) = (None, None);
        context.memory_mut(|memory| memory.focused().map(|id| memory.surrender_focus(id)));
        context.request_repaint();
        Ok(Self {
            player: Player::new(&scenario),
            scenario,
            pace,
            clock: Duration::ZERO,
            last_frame: bench.aloud.now(),
            rest: SETTLE_FRAMES,
            has_injected: false,
            is_between_steps: true,
            heard: Vec::new(),
            waited: Duration::ZERO,
            focus: None,
            last_key: None,
        })
    }

    pub(super) fn pace(&self) -> Pace {
        self.pace
    }

    pub(super) fn is_over(&self) -> bool {
        matches!(self.pace, Pace::Passed | Pace::Failed)
    }

    /// The index of the step that is playing, or of the next one.
    pub(super) fn position(&self) -> usize {
        self.player.position()
    }

    /// Whether this frame's input is the scenario's, which must not work the window's shortcuts.
    pub(super) fn owns_input(&self) -> bool {
        self.has_injected
    }

    pub(super) fn hear(&mut self, text: &str) {
        if !self.is_over() {
            self.player.hear(text);
            self.heard.push(text.to_owned());
        }
    }

    /// Goes on at `pace`. A pause begins when the step that is playing ends.
    pub(super) fn set_pace(&mut self, context: &Context, pace: Pace) {
        if self.pace == Pace::Paused
            && let Some(id) = self.focus
        {
            focus::request(context, id);
            self.rest = 3;
        }
        self.pace = pace;
        context.request_repaint();
    }

    /// Call at the end of each frame; what it sends arrives in the next.
    pub(super) fn advance(&mut self, context: &Context, bench: &mut Bench) {
        let now = bench.aloud.now();
        let elapsed = now
            .saturating_sub(std::mem::replace(&mut self.last_frame, now))
            .min(LONGEST_FRAME);
        self.has_injected = false;
        if !self.is_running() {
            return;
        }
        context.request_repaint();
        self.clock += elapsed;
        self.rest = self.rest.saturating_sub(1);
        // As in a headless run, a step that needs no frame takes none.
        while self.rest == 0 && self.is_running() {
            if self.awaits_voice(bench) {
                self.waited += elapsed;
                break;
            }
            if let Err(error) = self.take_turn(context, bench) {
                self.end(bench, Some(error));
            }
        }
    }

    fn is_running(&self) -> bool {
        matches!(self.pace, Pace::Playing | Pace::Stepping)
    }

    fn awaits_voice(&self, bench: &Bench) -> bool {
        let Some(Step::ExpectSaid(words)) = self.scenario.steps.get(self.position()) else {
            return false;
        };
        self.is_between_steps
            && self.waited < PATIENCE
            && !bench.aloud.speech().is_quiet()
            && !self
                .heard
                .iter()
                .any(|phrase| phrase.contains(words.as_str()))
    }

    fn take_turn(&mut self, context: &Context, bench: &mut Bench) -> Result<(), Error> {
        bench.stage.failure().cloned().map_or(Ok(()), Err)?;
        let (tree, locale) = (bench.stage.tree(context), bench.locale().clone());
        let step = self.scenario.steps.get(self.position());
        let checks_speech = matches!(step, Some(Step::ExpectSaid(_) | Step::ExpectSilence(_)));
        let mut scene = Scene {
            ctx: context,
            tree: &tree,
            stage: &mut bench.stage,
            locale: &locale,
            now: self.clock,
        };
        let turn = self.player.next(&mut scene)?;
        self.is_between_steps = matches!(turn, Turn::StepDone);
        match turn {
            Turn::Frame(events) => {
                self.has_injected = !events.is_empty();
                let pressed = events.iter().find_map(|event| match *event {
                    egui::Event::Key {
                        key,
                        pressed: true,
                        modifiers,
                        ..
                    } => Some((key, modifiers)),
                    _ => None,
                });
                self.last_key = pressed.or(self.last_key);
                self.rest = 1;
                Tree::inject(context, events);
            }
            Turn::SetLocale(tag) => {
                bench.set_locale(&tag)?;
                self.rest = 2;
            }
            Turn::Idle => self.rest = 1,
            Turn::Screenshot(_) => {}
            Turn::StepDone => {
                // The tree of this frame is ready only in the next.
                let next = self.scenario.steps.get(self.position());
                self.rest = u8::from(matches!(
                    next,
                    Some(
                        Step::Focus(_) | Step::Pointer(_) | Step::Action(_) | Step::ExpectFocus(_)
                    )
                ));
                self.confine_focus(context);
                if checks_speech {
                    (self.heard, self.waited) = (Vec::new(), Duration::ZERO);
                }
                if self.pace == Pace::Stepping && self.position() < self.scenario.steps.len() {
                    self.pace = Pace::Paused;
                }
            }
            Turn::Finished => self.end(bench, None),
        }
        Ok(())
    }

    /// Alone, a story is all that keys can move focus to: Tab wraps round, and arrows stop.
    fn confine_focus(&mut self, context: &Context) {
        let focused = context.memory(egui::Memory::focused);
        let key = self.last_key.take();
        if !focused.is_some_and(|id| focus::is_outside_story(context, id)) {
            self.focus = focused;
        } else if let Some((key, modifiers)) = key {
            let stops = focus::stops(context, Region::Canvas.core());
            if key == egui::Key::Tab {
                self.focus = if modifiers.shift {
                    stops.last()
                } else {
                    stops.first()
                }
                .copied();
            }
            self.focus
                .into_iter()
                .for_each(|id| focus::request(context, id));
            self.rest = 3;
        }
    }

    fn end(&mut self, bench: &mut Bench, error: Option<Error>) {
        let failures = self.player.failures().iter().cloned().chain(error);
        let locate = self.scenario.locator();
        let lines: Vec<_> = failures
            .map(|failure| locate(failure).to_string())
            .collect();
        if lines.is_empty() {
            self.pace = Pace::Passed;
            bench.announce(bench.text("workbench-replay-passed"), Tone::Good);
        } else {
            self.pace = Pace::Failed;
            let text = bench.format("workbench-replay-failed", &[("count", lines.len().into())]);
            bench.complain(text, &Error::new(lines[..lines.len().min(20)].join("\n")));
        }
    }

    /// Lets go of any key or button that the scenario holds.
    pub(super) fn release(context: &Context) {
        let mut events = Vec::new();
        let modifiers = egui::Modifiers::NONE;
        context.input(|input| {
            let release = |&key| egui::Event::Key {
                key,
                physical_key: Some(key),
                pressed: false,
                repeat: false,
                modifiers,
            };
            events.extend(input.keys_down.iter().map(release));
            if let Some(pos) = input
                .pointer
                .latest_pos()
                .filter(|_| input.pointer.primary_down())
            {
                let button = egui::PointerButton::Primary;
                events.push(egui::Event::PointerButton {
                    pos,
                    button,
                    pressed: false,
                    modifiers,
                });
            }
        });
        events.push(egui::Event::ModifiersChanged(modifiers));
        Tree::inject(context, events);
    }
}
