//! What the screen reader's queue puts in the accessibility tree.

use aloud::egui::accesskit::{Live, NodeId};
use aloud::egui::{Context, RawInput};
use aloud::{Aloud, Locale, Phrase, Speech, SpeechOutput, Utterance};

use crate::{at_once, ms};

struct App {
    ctx: Context,
    aloud: Aloud,
    is_idle: bool,
}

impl App {
    fn new() -> Self {
        let ctx = Context::default();
        ctx.enable_accesskit();
        let aloud = Aloud::new(Locale::default(), Speech::captions());
        Self {
            ctx,
            aloud,
            is_idle: false,
        }
    }

    /// Runs a frame, and returns its live nodes in order of their text.
    fn frame(&mut self, at_ms: u64) -> Vec<(String, Live, NodeId)> {
        let input = RawInput {
            time: Some(ms(at_ms).as_secs_f64()),
            ..RawInput::default()
        };
        let mut output = self.ctx.run_ui(input, |ui| {
            self.aloud.tick(ui.ctx());
            self.aloud.announce(ui);
        });
        output.textures_delta.clear();
        self.is_idle = output
            .viewport_output
            .values()
            .all(|v| v.repaint_delay == std::time::Duration::MAX);
        let nodes = output.platform_output.accesskit_update.unwrap().nodes;
        let live = nodes
            .iter()
            .filter_map(|(id, node)| Some((node.value()?.to_owned(), node.live()?, *id)));
        let mut live: Vec<_> = live.collect();
        live.sort_by(|a, b| a.0.cmp(&b.0));
        live
    }
}

#[test]
fn polite_and_assertive_words_get_their_own_regions() {
    let mut app = App::new();
    app.aloud.say(at_once("a", "calm"));
    app.aloud.say(at_once("b", "urgent").with_assertive(true));
    app.frame(0);
    let live: Vec<_> = app
        .frame(16)
        .into_iter()
        .map(|(text, live, _)| (text, live))
        .collect();
    assert_eq!(
        live,
        [
            ("calm".into(), Live::Polite),
            ("urgent".into(), Live::Assertive)
        ]
    );
}

#[test]
fn the_same_words_twice_are_two_nodes() {
    let mut app = App::new();
    app.aloud.say(at_once("edge", "At the left edge"));
    let first = app.frame(0);
    app.aloud.say(at_once("edge", "At the left edge"));
    let both = app.frame(2_000);
    assert_eq!((first.len(), both.len()), (1, 2));
    assert!(both[0].0 == both[1].0 && both[0].2 != both[1].2);
}

#[test]
fn a_screen_reader_gets_the_spoken_form() {
    let mut app = App::new();
    app.aloud.say(Utterance::new(
        "a",
        Phrase::from("x²").with_spoken("x squared"),
    ));
    assert_eq!(app.frame(200)[0].0, "x squared");
}

#[test]
fn regions_are_few_and_leave_without_asking_for_a_frame() {
    let mut app = App::new();
    app.aloud
        .speech_mut()
        .set_output(SpeechOutput::ScreenReader);
    for frame in 0..100 {
        app.aloud.say(at_once("a", "again"));
        assert!((1..=16).contains(&app.frame(frame).len()));
    }
    (100..104).for_each(|at| drop(app.frame(at)));
    assert!(app.is_idle);
    assert_eq!(app.frame(6_000), []);
}

#[test]
fn voice_only_leaves_the_regions_empty() {
    let mut app = App::new();
    app.aloud.speech_mut().set_output(SpeechOutput::Voice);
    app.aloud.say(at_once("a", "one"));
    assert_eq!(app.frame(0), []);
}
