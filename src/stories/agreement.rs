//! One sentence that agrees with any count, colour and noun.

mod drawing;

use egui::accesskit::Role;
use egui::{Align, Button, Frame, Label, Layout, RichText, Ui, UiBuilder, vec2};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use serde_json::json;

use crate::{
    Aloud, Elements, Error, Locale, Number, NumberControl, NumberControlModel,
    NumberControlOptions, Phrase, SpokenResponse, Stories, Story, StoryInfo, Utterance,
};

pub(super) fn add(stories: Stories) -> Stories {
    stories.with::<Agreement>()
}

const USAGE: &str = r#"// In es/app.ftl:
//   noun-house = casa
//       .gender = feminine
//       .other = casas
//   sentence = Hay { $count } { FORM($noun, $count) } { FORM($colour, $noun, $count) }.
let sentence = locale.format("sentence", &[
    ("count", 5.into()),
    ("noun", locale.text("noun-house").into()),
    ("colour", locale.text("colour-yellow").into()),
]);"#;

/// What is counted.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
enum Noun {
    #[default]
    Dog,
    House,
    Table,
}

/// What colour it is.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
enum Colour {
    #[default]
    Yellow,
    Green,
    Blue,
}

/// A set of words, of which one is chosen.
trait Word: Copy + PartialEq + 'static {
    /// The part of its message ids and element ids that names the set.
    const KIND: &str;
    const ALL: &[(Self, &str)];

    fn phrase(self, locale: &Locale) -> Phrase {
        let name = Self::ALL
            .iter()
            .find(|(word, _)| *word == self)
            .map_or("", |(_, name)| name);
        locale.text(&format!("agreement-{}-{name}", Self::KIND))
    }
}

impl Word for Noun {
    const KIND: &str = "noun";
    const ALL: &[(Self, &str)] = &[
        (Self::Dog, "dog"),
        (Self::House, "house"),
        (Self::Table, "table"),
    ];
}

impl Word for Colour {
    const KIND: &str = "colour";
    const ALL: &[(Self, &str)] = &[
        (Self::Yellow, "yellow"),
        (Self::Green, "green"),
        (Self::Blue, "blue"),
    ];
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
struct Options {
    /// How many there are at first.
    count: u32,
    /// The highest count that can be chosen.
    max_count: u32,
    /// What is counted at first.
    noun: Noun,
    /// Its colour at first.
    colour: Colour,
}

impl Default for Options {
    fn default() -> Self {
        Self {
            count: 5,
            max_count: 120,
            noun: Noun::default(),
            colour: Colour::default(),
        }
    }
}

struct Agreement {
    count: NumberControlModel,
    noun: Noun,
    colour: Colour,
}

fn sentence(count: f64, noun: Noun, colour: Colour, locale: &Locale) -> Phrase {
    let args = [
        ("count", Number::fixed(count, 0).into()),
        ("noun", noun.phrase(locale).into()),
        ("colour", colour.phrase(locale).into()),
    ];
    locale.format("agreement-sentence", &args)
}

impl Story for Agreement {
    type Options = Options;

    fn info() -> StoryInfo {
        StoryInfo::new("agreement")
            .with_group("language")
            .with_size(440.0, 400.0)
            .with_preset("one", json!({"count": 1, "noun": "house"}))
            .with_preset(
                "millions",
                json!({"count": 1_000_000, "max_count": 3_000_000}),
            )
            .with_usage(USAGE)
            .with_key("ArrowUp", "agreement-key-count")
            .with_key("Space", "agreement-key-word")
    }

    fn new(options: &Options, _seed: u64) -> Result<Self, Error> {
        if options.max_count == 0 {
            return Err(Error::field("max_count", "must be at least 1"));
        }
        if options.count > options.max_count {
            return Err(Error::field(
                "count",
                format!("must be at most `max_count`, {}", options.max_count),
            ));
        }
        let mut count = NumberControlOptions::default();
        count.max = options.max_count.into();
        count.value = Some(options.count.into());
        count.title.text = "agreement-count".into();
        count.number_display.decimal_places = Some(0);
        count.slider.step = Some(1.0);
        count.slider.page_step = Some(10.0);
        count.slider.track.length = 356.0;
        Ok(Self {
            count: NumberControlModel::new(count)?,
            noun: options.noun,
            colour: options.colour,
        })
    }

    fn ui(&mut self, ui: &mut Ui, aloud: &mut Aloud) {
        ui.spacing_mut().item_spacing.y = 8.0;
        let shown = (self.count.value(), self.noun, self.colour);
        let (count, noun, colour) = shown;
        Frame::group(ui.style()).inner_margin(12).show(ui, |ui| {
            ui.vertical_centered(|ui| {
                let words = sentence(count, noun, colour, aloud.locale());
                let label = ui.add(
                    Label::new(RichText::from(words).size(19.0))
                        .wrap()
                        .selectable(false),
                );
                aloud.tag(ui.ctx(), label.id, "agreement.sentence");
                drawing::show(ui, count as usize, noun, colour, aloud.locale().is_rtl());
            });
        });
        let control = NumberControl::new("agreement.count", &mut self.count, aloud);
        ui.add(control.with_context(|count, locale| sentence(count, noun, colour, locale)));

        if choose(ui, aloud, &mut self.colour) | choose(ui, aloud, &mut self.noun) {
            let words = sentence(self.count.value(), self.noun, self.colour, aloud.locale());
            let response = SpokenResponse::new().with_context(words);
            aloud.say(Utterance::response("agreement.sentence", response).with_source("agreement"));
        }
        if shown != (self.count.value(), self.noun, self.colour) {
            ui.request_repaint();
        }
    }

    fn elements(&mut self, elements: &mut Elements<'_>) {
        let words = sentence(
            self.count.value(),
            self.noun,
            self.colour,
            elements.locale(),
        );
        elements
            .add(
                "agreement",
                "Agreement",
                "A sentence about some coloured things.",
            )
            .field("noun", "What is counted.", &mut self.noun)
            .field("colour", "Its colour.", &mut self.colour)
            .read_only("sentence", "The sentence as shown.", words.to_string());
        self.count.elements("agreement.count", elements);
    }
}

/// A titled row of radio buttons. Tells whether one was pressed.
fn choose<W: Word>(ui: &mut Ui, aloud: &mut Aloud, chosen: &mut W) -> bool {
    let locale = aloud.locale().clone();
    let title = locale.text(&format!("agreement-choose-{}", W::KIND));
    let mut pressed = false;
    let group = UiBuilder::new()
        .id_salt(W::KIND)
        .accessibility_role(Role::RadioGroup);
    ui.scope_builder(group, |ui| {
        ui.ctx()
            .accesskit_node_builder(ui.unique_id(), |node| node.set_label(title.as_str()));
        ui.spacing_mut().item_spacing = vec2(8.0, 4.0);
        ui.add(Label::new(&title).selectable(false));
        let size = vec2(((ui.available_width() - 16.0) / 3.0).floor(), 30.0);
        let row = if locale.is_rtl() {
            Layout::right_to_left(Align::Min)
        } else {
            Layout::left_to_right(Align::Min)
        };
        ui.allocate_ui_with_layout(vec2(ui.available_width(), size.y), row, |ui| {
            for (word, name) in W::ALL {
                let is_chosen = *word == *chosen;
                let button = ui.add_sized(
                    size,
                    Button::new(word.phrase(&locale)).selected(is_chosen).wrap(),
                );
                let pressed_now = button.clicked();
                ui.ctx().accesskit_node_builder(button.id, |node| {
                    node.set_role(Role::RadioButton);
                    node.set_toggled((is_chosen || pressed_now).into());
                });
                aloud.tag(
                    ui.ctx(),
                    button.id,
                    &format!("agreement.{}.{name}", W::KIND),
                );
                if pressed_now {
                    (*chosen, pressed) = (*word, true);
                    aloud.emit("agreement", "chosen", || json!({ W::KIND: name }));
                }
            }
        });
    });
    pressed
}
