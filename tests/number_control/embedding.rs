//! The widget in an app's own egui context, with no story and AccessKit off.

use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

use aloud::egui::{self, Event, Key, Modifiers};
use aloud::{Aloud, Locale, NumberControl, NumberControlPart, NumberInput, Speech};

use crate::model;

struct App {
    context: egui::Context,
    aloud: Aloud,
    frames: u32,
}

impl App {
    fn new() -> Self {
        let context = egui::Context::default();
        aloud::install_fonts(&context);
        let aloud = Aloud::new(Locale::default(), Speech::captions());
        Self {
            context,
            aloud,
            frames: 0,
        }
    }

    fn frame(&mut self, keys: &[Key], mut show: impl FnMut(&mut egui::Ui, &mut Aloud)) {
        let event = |key, pressed| Event::Key {
            key,
            physical_key: None,
            pressed,
            repeat: false,
            modifiers: Modifiers::NONE,
        };
        self.frames += 1;
        let input = egui::RawInput {
            time: Some(f64::from(self.frames) * 0.016),
            events: keys
                .iter()
                .flat_map(|&k| [event(k, true), event(k, false)])
                .collect(),
            ..Default::default()
        };
        let mut output = self.context.run_ui(input, |ui| {
            self.aloud.tick(ui.ctx());
            show(ui, &mut self.aloud);
        });
        output.textures_delta.clear();
    }

    fn last_queued(&self) -> &str {
        self.aloud.speech().log().iter().next_back().unwrap().text()
    }
}

#[test]
fn no_phrase_is_formatted_and_no_change_reported_for_an_unchanged_control() {
    for accesskit in [false, true] {
        let calls = Arc::new(AtomicUsize::new(0));
        let counter = Arc::clone(&calls);
        let mut model = model("value = 2.55").with_format(move |value, _| {
            counter.fetch_add(1, Relaxed);
            format!("{value} units").into()
        });
        let mut app = App::new();
        if accesskit {
            app.context.enable_accesskit();
        }
        let mut frame = |app: &mut App, keys: &[Key]| {
            let mut changed = false;
            app.frame(keys, |ui, aloud| {
                let control = NumberControl::new("n", &mut model, aloud).with_context(|_, _| {
                    calls.fetch_add(100, Relaxed);
                    "context".into()
                });
                changed |= ui.add(control).changed();
            });
            (changed, calls.swap(0, Relaxed))
        };
        assert!(frame(&mut app, &[]).1 > 0);
        assert_eq!(frame(&mut app, &[Key::Tab]), (false, 0));
        for _ in 0..20 {
            assert_eq!(frame(&mut app, &[]), (false, 0));
        }
        // The display, the spoken value and the context, once each.
        assert_eq!(frame(&mut app, &[Key::ArrowUp]), (true, 102));
        assert_eq!(frame(&mut app, &[]), (false, 0));
        app.aloud.set_locale(Locale::new("de").unwrap());
        assert!(frame(&mut app, &[]).1 > 0);
    }
}

#[test]
fn any_part_can_be_replaced_while_keys_and_speech_stay() {
    use NumberControlPart::*;
    for part in [Title, NumberDisplay, Slider, Decrement, Increment] {
        let (mut app, mut model) = (App::new(), model(""));
        let size = egui::vec2(70.0, 40.0);
        let mut frame = |app: &mut App, keys: &[Key], input: Option<NumberInput>| {
            app.frame(keys, |ui, aloud| {
                let own = |ui: &mut egui::Ui, _: &_| {
                    assert_eq!(ui.max_rect().size(), size);
                    input
                };
                ui.add(NumberControl::new("n", &mut model, aloud).with_part(part, size, own));
            });
            model.value()
        };
        assert_eq!(frame(&mut app, &[], Some(NumberInput::DragTo(20.2))), 20.0);
        assert_eq!(app.last_queued(), "20");
        frame(&mut app, &[Key::Tab], None);
        assert_eq!(frame(&mut app, &[Key::ArrowUp], None), 25.0, "{part:?}");
    }
}

#[test]
fn an_arrow_straight_after_tab_does_not_move_focus_to_a_neighbour() {
    let (mut app, mut models) = (App::new(), [model(""), model("")]);
    for keys in [&[][..], &[Key::Tab], &[Key::ArrowDown], &[Key::ArrowDown]] {
        app.frame(keys, |ui, aloud| {
            for (id, model) in ["a", "b"].into_iter().zip(&mut models) {
                ui.add(NumberControl::new(id, model, aloud));
            }
        });
    }
    assert_eq!(models.map(|model| model.value()), [40.0, 50.0]);
}
