//! Regions drawn along a range, each of which can be heard.

mod chart;

use std::ops::Bound;

use egui::{Button, ScrollArea, Ui, vec2};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use serde_json::json;

use crate::{
    Aloud, Elements, Error, Locale, Number, NumberControl, NumberControlModel,
    NumberControlOptions, NumberUnit, Phrase, Region, RegionScale, Regions, Stories, Story,
    StoryInfo, Utterance,
};

pub(super) fn add(stories: Stories) -> Stories {
    stories.with::<RegionsStory>()
}

const USAGE: &str = r#"let regions = Regions::new(RegionScale::Normalised, [
    Region::new("tank-empty").at(0.0),
    Region::new("tank-low").below(0.5),
    Region::new("tank-high"),
])?;
let words = regions.phrase(litres, 0.0, 80.0, aloud.locale());
// Or let a number control say them after its value:
options.speech.regions = regions;"#;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
struct Options {
    /// The slider's title: a message id, or the text itself.
    title: String,
    /// The lowest value.
    min: f64,
    /// The highest value.
    max: f64,
    /// The value at first.
    value: f64,
    /// The unit of the value.
    unit: Option<NumberUnit>,
    /// The words for each stretch of the range.
    regions: Regions,
}

impl Default for Options {
    fn default() -> Self {
        let list = [
            Region::new("regions-empty").at(0.0),
            Region::new("regions-low").below(0.4),
            Region::new("regions-under-half"),
            Region::new("regions-half").at(0.5),
            Region::new("regions-over-half").up_to(0.6),
            Region::new("regions-high"),
            Region::new("regions-full").at(1.0),
        ];
        Self {
            title: "regions-level".into(),
            min: 0.0,
            max: 100.0,
            value: 45.0,
            unit: None,
            regions: Regions::new(RegionScale::Normalised, list).unwrap_or_default(),
        }
    }
}

struct RegionsStory {
    control: NumberControlModel,
}

/// One end of a region on the slider's scale, and whether the region includes it.
#[derive(Clone, Copy)]
struct End {
    value: f64,
    included: bool,
}

/// A region, as far as it lies within the slider's range.
struct Stretch {
    index: usize,
    low: End,
    high: End,
}

impl Stretch {
    fn phrase(&self, locale: &Locale) -> Phrase {
        let id = match (self.low.included, self.high.included) {
            _ if self.low.value == self.high.value => "regions-exactly",
            (true, true) => "regions-from-to",
            (true, false) => "regions-from-below",
            (false, true) => "regions-above-to",
            (false, false) => "regions-above-below",
        };
        let shown = |end: End| Number::from(Number::fixed(end.value, 3).to_f64()).into();
        locale.format(id, &[("low", shown(self.low)), ("high", shown(self.high))])
    }
}

impl RegionsStory {
    fn regions(&self) -> &Regions {
        &self.control.options().speech.regions
    }

    fn range(&self) -> (f64, f64) {
        (self.control.options().min, self.control.options().max)
    }

    fn current(&self) -> Option<usize> {
        let (min, max) = self.range();
        self.regions().index(self.control.value(), min, max)
    }

    fn stretches(&self) -> Vec<Stretch> {
        let (min, max) = self.range();
        let end = |bound: Bound<f64>, open: f64| {
            let (Bound::Included(at) | Bound::Excluded(at)) = bound else {
                return End {
                    value: open,
                    included: true,
                };
            };
            let value = if self.regions().scale() == RegionScale::Raw {
                at
            } else {
                min * (1.0 - at) + max * at
            };
            End {
                value,
                included: matches!(bound, Bound::Included(_)),
            }
        };
        let stretch = |index| {
            let (low, high) = self.regions().bounds(index)?;
            let (mut low, mut high) = (end(low, min), end(high, max));
            if low.value < min {
                low = End {
                    value: min,
                    included: true,
                };
            }
            if high.value > max {
                high = End {
                    value: max,
                    included: true,
                };
            }
            let holds_a_value = low.value < high.value
                || (low.value == high.value && low.included && high.included);
            holds_a_value.then_some(Stretch { index, low, high })
        };
        (0..self.regions().list().len())
            .filter_map(stretch)
            .collect()
    }

    /// A button that says the region's words, and moves the slider into it.
    fn row(&mut self, ui: &mut Ui, aloud: &mut Aloud, stretch: &Stretch) {
        let locale = aloud.locale().clone();
        let words = locale.label(self.regions().list()[stretch.index].message());
        let args = [
            ("words", (&words).into()),
            ("range", stretch.phrase(&locale).into()),
        ];
        let button = Button::new(locale.format("regions-row", &args))
            .selected(self.current() == Some(stretch.index))
            .min_size(vec2(ui.available_width(), 26.0));
        let button = ui.add(button.wrap());
        let element = format!("regions.region-{}", stretch.index + 1);
        aloud.tag(ui.ctx(), button.id, &element);
        // It is highlighted while it holds the value, but pressing it again switches nothing off.
        ui.ctx()
            .accesskit_node_builder(button.id, |node| node.clear_toggled());
        if button.gained_focus() {
            button.scroll_to_me(None);
        }
        if button.clicked() {
            // The middle of a stretch is finite, which is all that setting a value asks.
            let _ = self
                .control
                .set_value(stretch.low.value.midpoint(stretch.high.value));
            aloud.emit("regions", "chosen", || json!({"region": stretch.index + 1}));
            aloud.say(Utterance::new("regions.words", words).with_source(element));
            ui.request_repaint();
        }
    }
}

fn control_options(options: &Options) -> NumberControlOptions {
    let mut control = NumberControlOptions::default();
    (control.min, control.max, control.value) = (options.min, options.max, Some(options.value));
    control.title.text = options.title.clone();
    control.number_display.unit = options.unit;
    control.number_display.decimal_places = (options.max - options.min < 20.0).then_some(2);
    control.slider.track.length = 376.0;
    control.speech.regions = options.regions.clone();
    control
}

impl Story for RegionsStory {
    type Options = Options;

    fn info() -> StoryInfo {
        let even = [
            "regions-very-low",
            "regions-low",
            "regions-medium",
            "regions-high",
            "regions-very-high",
        ];
        let water = json!([
            {"message": "regions-ice", "to": 0},
            {"message": "regions-cold", "below": 25},
            {"message": "regions-warm", "below": 45},
            {"message": "regions-hot", "below": 100},
            "regions-steam",
        ]);
        let raw = json!({
            "title": "regions-water", "min": -40, "max": 120, "value": 20, "unit": "celsius",
            "regions": {"scale": "raw", "list": water},
        });
        StoryInfo::new("regions")
            .with_group("language")
            .with_size(460.0, 440.0)
            .with_preset("even", json!({"regions": {"list": even}}))
            .with_preset("raw", raw)
            .with_usage(USAGE)
            .with_key("ArrowUp", "regions-key-value")
            .with_key("Space", "regions-key-hear")
    }

    fn new(options: &Options, _seed: u64) -> Result<Self, Error> {
        Ok(Self {
            control: NumberControlModel::new(control_options(options))?,
        })
    }

    fn set_options(&mut self, options: &Options, _seed: u64) -> Result<(), Error> {
        self.control.set_options(control_options(options))
    }

    fn ui(&mut self, ui: &mut Ui, aloud: &mut Aloud) {
        let control = ui.add(NumberControl::new(
            "regions.value",
            &mut self.control,
            aloud,
        ));
        let stretches = self.stretches();
        let chart = chart::Chart {
            stretches: &stretches,
            range: self.range(),
            value: self.control.value(),
            current: self.current(),
            rtl: aloud.locale().is_rtl(),
        };
        chart.show(ui, control.rect.width());
        ui.spacing_mut().item_spacing.y = 4.0;
        ScrollArea::vertical().id_salt("regions").show(ui, |ui| {
            for stretch in &stretches {
                self.row(ui, aloud, stretch);
            }
        });
    }

    fn elements(&mut self, elements: &mut Elements<'_>) {
        let (min, max) = self.range();
        let words = self
            .regions()
            .phrase(self.control.value(), min, max, elements.locale());
        elements
            .add("regions", "Regions", "Words for stretches of a range.")
            .read_only(
                "region",
                "The region that holds the value, counted from 1.",
                self.current().map(|index| index + 1),
            )
            .read_only("words", "That region's words.", words.map(String::from));
        self.control.elements("regions.value", elements);
    }
}
