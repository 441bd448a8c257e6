//! Runs a story with no display, GPU or sound, on a virtual clock.

mod pictures;

use std::time::Duration;

use egui::epaint::ClippedShape;
use egui::{Context, Event, RawInput, Rect, Vec2, ViewportId};
use egui_kittest::TestRenderer as _;
use serde_json::{Map, Value};

use super::player::{Player, Scene, Turn};
use super::scenario::step::{Gesture, Step};
use super::surface::{Canvas, MARGIN, Surface};
use crate::components::text::install_fonts;
use crate::{
    Aloud, CpuRenderer, Error, LogRecord, Scenario, ScenarioOutcome, StateScope, Stories,
    StoryState, Tree,
};

/// One virtual frame.
pub(crate) const FRAME: Duration = Duration::from_millis(16);
/// How long speech may go on after the last step.
const FINISH_TIME: Duration = Duration::from_secs(60);

/// Drives a story through real egui input events, on a virtual clock.
///
/// Speech lasts as long as the captions engine estimates. As in a window, a frame is drawn only
/// when there is input or something asked for one.
///
/// ```
/// let mut runner = aloud::Runner::new(&aloud::builtin_stories(), "number-control")?;
/// runner.focus("number-control.slider")?;
/// runner.press("End")?;
/// runner.finish()?;
/// assert!(runner.said().iter().any(|phrase| phrase.contains("100")));
/// # Ok::<(), aloud::Error>(())
/// ```
pub struct Runner {
    ctx: Context,
    surface: Box<dyn Surface>,
    size: Vec2,
    /// The time of the next frame.
    now: Duration,
    /// When egui wants to draw again.
    due: Duration,
    player: Player,
    spoken: Vec<LogRecord>,
    renderer: CpuRenderer,
    shapes: Vec<ClippedShape>,
}

impl Runner {
    /// Starts the story `id` with its default options, in English and the light theme.
    ///
    /// # Errors
    /// There is no such story.
    pub fn new(stories: &Stories, id: &str) -> Result<Self, Error> {
        stories.find(id)?;
        Self::for_scenario(stories, &Scenario::new(id))
    }

    /// Starts a story with the locale, theme, seed and options of `scenario`. No step is played.
    ///
    /// # Errors
    /// An unknown story, locale, preset or option, or options that the story refuses.
    pub fn for_scenario(stories: &Stories, scenario: &Scenario) -> Result<Self, Error> {
        Self::start(stories, scenario, None)
    }

    pub(crate) fn start(
        stories: &Stories,
        scenario: &Scenario,
        state: Option<&StoryState>,
    ) -> Result<Self, Error> {
        let mut canvas = Canvas::new(stories, scenario, state)?;
        canvas.aloud.speech_mut().set_recording(true);
        let size = canvas.stage.info().size + Vec2::splat(2.0 * MARGIN);
        let ctx = Context::default();
        install_fonts(&ctx);
        canvas.stage.setup().theme.apply(&ctx);
        Ok(Self::with_surface(ctx, Box::new(canvas), size))
    }

    /// Drives `surface` in a window of `size`. `ctx` has its fonts and theme already.
    pub(crate) fn with_surface(ctx: Context, surface: Box<dyn Surface>, size: Vec2) -> Self {
        Tree::watch(&ctx, true);
        pictures::make_repeatable(&ctx);
        let mut runner = Self {
            ctx,
            surface,
            size,
            now: Duration::ZERO,
            due: Duration::ZERO,
            player: Player::default(),
            spoken: Vec::new(),
            renderer: CpuRenderer::default(),
            shapes: Vec::new(),
        };
        // egui lays some things out from the frame before. The clock starts after these.
        runner.draw(Vec::new());
        runner.draw(Vec::new());
        while runner.surface.stage().is_restoring() {
            runner.draw(Vec::new());
        }
        if !runner.is_idle() {
            runner.due = runner.due.saturating_sub(FRAME);
        }
        runner
    }

    /// Moves focus to a target: an element id or an accessible name.
    ///
    /// # Errors
    /// Here and in the other steps: an unknown target or key, or a story that panicked.
    pub fn focus(&mut self, target: &str) -> Result<(), Error> {
        self.step(Step::Focus(target.to_owned()))
    }

    /// Clicks the centre of a target.
    pub fn click(&mut self, target: &str) -> Result<(), Error> {
        self.step(Step::Pointer(Gesture {
            target: target.to_owned(),
            ..Gesture::default()
        }))
    }

    /// Drags from the centre of a target `by` some points.
    pub fn drag(&mut self, target: &str, by: [f32; 2]) -> Result<(), Error> {
        self.step(Step::Pointer(Gesture {
            target: target.to_owned(),
            by: Some(by),
            ..Gesture::default()
        }))
    }

    /// Presses and releases a key, such as `Shift+ArrowRight`.
    pub fn press(&mut self, key: &str) -> Result<(), Error> {
        self.step(Step::Press(key.parse()?))
    }

    /// Types characters as a keyboard would send them.
    pub fn type_text(&mut self, text: &str) -> Result<(), Error> {
        self.step(Step::Type(text.to_owned()))
    }

    /// Lets `ms` milliseconds pass.
    pub fn wait(&mut self, ms: u64) -> Result<(), Error> {
        self.step(Step::Wait(ms))
    }

    /// Plays steps written as in a scenario: `{ key_down = "ArrowUp" }, { wait_ms = 500 }`.
    ///
    /// # Errors
    /// As the other steps, and a check that fails.
    pub fn steps(&mut self, steps: &str) -> Result<(), Error> {
        let scenario = Scenario::parse("steps", &format!("steps = [{steps}\n]\nstory = \"\""))?;
        self.run_steps(scenario.steps.clone(), true, &mut |_, _| Ok(()))
            .map_err(|error| scenario.locate(error))?;
        self.stopped()?;
        self.player
            .failures()
            .first()
            .map_or(Ok(()), |failure| Err(scenario.locate(failure.clone())))
    }

    /// Runs one frame with these events.
    pub fn frame(&mut self, events: Vec<Event>) {
        self.draw(events);
        self.now += FRAME;
    }

    /// Runs the clock until nothing is waiting or being said, for at most 60 virtual seconds.
    ///
    /// # Errors
    /// The story panicked.
    pub fn finish(&mut self) -> Result<(), Error> {
        let deadline = self.now + FINISH_TIME;
        // Plain widgets are voiced from the tree of the frame before.
        self.idle();
        self.idle();
        while !self.surface.aloud().speech().is_quiet() && self.now < deadline {
            self.idle();
        }
        self.stopped()
    }

    /// Plays the steps of `scenario`, then lets speech finish.
    ///
    /// # Errors
    /// A step that cannot be played, such as one with an unknown target. A check that does not
    /// hold, or a panic, is a failure in the outcome instead.
    pub fn play(&mut self, scenario: &Scenario) -> Result<ScenarioOutcome, Error> {
        self.play_with(scenario, &mut |_, _| Ok(()))
    }

    /// As [`Runner::play`], calling `on_screenshot` with the name of each `screenshot` step.
    pub(crate) fn play_with(
        &mut self,
        scenario: &Scenario,
        on_screenshot: &mut dyn FnMut(&mut Self, &str) -> Result<(), Error>,
    ) -> Result<ScenarioOutcome, Error> {
        let locate = scenario.locator();
        self.run_steps(scenario.steps.clone(), scenario.key_repeat, on_screenshot)
            .map_err(&locate)?;
        let mut failures = self.player.failures().to_vec();
        failures.extend(self.finish().err());
        let values = self.values().unwrap_or_default();
        let failures = failures.into_iter().map(locate).collect();
        Ok(ScenarioOutcome::new(
            scenario.name(),
            failures,
            self.spoken.clone(),
            values,
            self.tree().focused(),
        ))
    }

    /// Every phrase that was handed to the voice or the screen reader, in order.
    pub fn spoken(&self) -> &[LogRecord] {
        &self.spoken
    }

    /// The text of each phrase that the voice was given, in order.
    pub fn said(&self) -> Vec<String> {
        let voiced = self
            .spoken
            .iter()
            .filter(|record| record.queue() == crate::QueueKind::Voice);
        voiced.map(|record| record.text().to_owned()).collect()
    }

    /// Forgets what was said so far.
    pub fn clear_said(&mut self) {
        self.spoken.clear();
        self.player.forget();
    }

    /// Every field of every element, as `{element id: {field: value}}`.
    ///
    /// # Errors
    /// The story panicked.
    pub fn values(&mut self) -> Result<Map<String, Value>, Error> {
        let (stage, aloud) = self.surface.parts();
        stage.values(aloud.locale())
    }

    /// The accessibility tree of the last frame.
    pub fn tree(&self) -> Tree {
        self.surface.tree(&self.ctx)
    }

    /// The story's state.
    ///
    /// # Errors
    /// The story panicked.
    pub fn state(&mut self, scope: StateScope) -> Result<StoryState, Error> {
        let (stage, aloud) = self.surface.parts();
        stage.state(&self.ctx, aloud.locale(), scope)
    }

    /// Applies all of `state`, silently. What was waiting to be said is dropped.
    ///
    /// # Errors
    /// An unknown key, a wrong type, a value out of range or a read-only field, with its path.
    /// Nothing changes then.
    pub fn set_state(&mut self, state: &StoryState) -> Result<(), Error> {
        let (stage, aloud) = self.surface.parts();
        stage.set_state(state, aloud.locale())?;
        aloud.speech_mut().cancel_all();
        while self.surface.stage().is_restoring() {
            self.frame(Vec::new());
        }
        self.stopped()
    }

    /// The language and speech that the story uses.
    pub fn aloud(&mut self) -> &mut Aloud {
        self.due = self.now;
        self.surface.parts().1
    }

    /// The egui context that the story is drawn in.
    pub fn context(&self) -> &Context {
        &self.ctx
    }

    /// Whether nothing has asked for another frame.
    pub fn is_idle(&self) -> bool {
        self.due == Duration::MAX
    }

    #[cfg(feature = "workbench")]
    pub(crate) fn surface(&mut self) -> &mut dyn Surface {
        self.due = self.now;
        &mut *self.surface
    }

    /// Plays one step; its error has no path.
    pub(crate) fn step(&mut self, step: Step) -> Result<(), Error> {
        self.run_steps(vec![step], true, &mut |_, _| Ok(()))
            .map_err(|error| Error::new(error.message()))?;
        self.stopped()
    }

    /// Plays `steps` until they end or the story panics.
    pub(crate) fn run_steps(
        &mut self,
        steps: Vec<Step>,
        key_repeat: bool,
        on_screenshot: &mut dyn FnMut(&mut Self, &str) -> Result<(), Error>,
    ) -> Result<(), Error> {
        self.player.load(steps, key_repeat);
        let mut tree = self.tree();
        while self.stopped().is_ok() {
            let (stage, aloud) = self.surface.parts();
            let mut scene = Scene {
                ctx: &self.ctx,
                tree: &tree,
                stage,
                locale: aloud.locale(),
                now: self.now,
            };
            match self.player.next(&mut scene)? {
                Turn::Frame(events) => self.frame(events),
                Turn::Idle => self.idle(),
                Turn::SetLocale(tag) => {
                    self.surface.set_locale(&tag)?;
                    self.frame(Vec::new());
                    self.frame(Vec::new());
                }
                Turn::Screenshot(name) => {
                    // The hook may play steps of its own.
                    let player = std::mem::take(&mut self.player);
                    let before = self.spoken.len();
                    on_screenshot(self, &name)?;
                    self.player = player;
                    self.spoken
                        .iter()
                        .skip(before)
                        .for_each(|record| self.player.hear(record.text()));
                }
                Turn::StepDone => tree = self.tree(),
                Turn::Finished => break,
            }
        }
        Ok(())
    }

    /// The panic that stopped the story, if one did.
    pub(crate) fn stopped(&self) -> Result<(), Error> {
        self.surface.stage().failure().cloned().map_or(Ok(()), Err)
    }

    /// Lets one frame's time pass, and draws it only if that was asked for.
    fn idle(&mut self) {
        if self.due <= self.now {
            self.draw(Vec::new());
        }
        self.now += FRAME;
    }

    fn draw(&mut self, events: Vec<Event>) {
        let input = RawInput {
            screen_rect: Some(Rect::from_min_size(egui::Pos2::ZERO, self.size)),
            time: Some(self.now.as_secs_f64()),
            predicted_dt: FRAME.as_secs_f32(),
            focused: events
                .iter()
                .all(|event| *event != Event::WindowFocused(false)),
            events,
            ..RawInput::default()
        };
        let mut output = self.ctx.run_ui(input, |ui| self.surface.frame(ui));
        self.renderer.handle_delta(&mut output.textures_delta);
        self.shapes = output.shapes;
        let delay = output
            .viewport_output
            .get(&ViewportId::ROOT)
            .map(|viewport| viewport.repaint_delay);
        // egui takes a frame's time off every delay that is asked for.
        self.due = (self.now + FRAME).saturating_add(delay.unwrap_or(Duration::MAX));
        for record in self.surface.take_spoken() {
            self.player.hear(record.text());
            self.spoken.push(record);
        }
    }
}

impl Scenario {
    /// Plays the scenario headless.
    ///
    /// # Errors
    /// As [`Runner::for_scenario`] and [`Runner::play`].
    pub fn run(&self, stories: &Stories) -> Result<ScenarioOutcome, Error> {
        Runner::for_scenario(stories, self)?.play(self)
    }
}
