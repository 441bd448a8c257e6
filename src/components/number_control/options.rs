//! The settings of a number control, one group for each of its parts.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::{HitAreas, Regions};

/// The settings of a number control. They are checked when a model is built from them.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
#[non_exhaustive]
pub struct NumberControlOptions {
    /// The lowest value.
    pub min: f64,
    /// The highest value. It must be above `min`.
    pub max: f64,
    /// The starting value, clamped to the enabled range. Unset: the middle of the range.
    pub value: Option<f64>,
    /// The lowest value that can be chosen. The track still starts at `min`.
    pub enabled_min: Option<f64>,
    /// The highest value that can be chosen. The track still ends at `max`.
    pub enabled_max: Option<f64>,
    /// If not empty, input lands only on these values.
    pub allowed_values: Vec<f64>,
    /// Whether the control takes input.
    pub enabled: bool,
    /// Where the parts go.
    pub layout: NumberControlLayout,
    /// The title, which is also the accessible name.
    pub title: NumberTitleOptions,
    /// How the value is written and shown.
    pub number_display: NumberDisplayOptions,
    /// The slider and its keyboard steps.
    pub slider: SliderOptions,
    /// The two buttons for pointers, and the grid.
    pub arrow_buttons: ArrowButtonOptions,
    /// What the control says.
    pub speech: NumberControlSpeechOptions,
}

impl Default for NumberControlOptions {
    fn default() -> Self {
        Self {
            min: 0.0,
            max: 100.0,
            value: None,
            enabled_min: None,
            enabled_max: None,
            allowed_values: Vec::new(),
            enabled: true,
            layout: NumberControlLayout::default(),
            title: NumberTitleOptions::default(),
            number_display: NumberDisplayOptions::default(),
            slider: SliderOptions::default(),
            arrow_buttons: ArrowButtonOptions::default(),
            speech: NumberControlSpeechOptions::default(),
        }
    }
}

/// Where the parts of a number control go. Each layout is mirrored in a right-to-left locale.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum NumberControlLayout {
    /// Title and value, above the slider between its buttons.
    #[default]
    ButtonsBySlider,
    /// Title and the value between its buttons, above the slider.
    ButtonsByValue,
    /// Title, then the value between its buttons, then the slider, all centred.
    Stacked,
    /// Everything on one line.
    Row,
}

/// The title of a number control.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
#[non_exhaustive]
pub struct NumberTitleOptions {
    /// A message id, or the text itself. Empty: a general title in the user's language.
    pub text: String,
    /// Whether it is drawn. A hidden title still names the control.
    pub visible: bool,
    /// Its size in points. Unset: the size of body text.
    pub font_size: Option<f32>,
    /// The least room that it takes, in points, to line up several controls.
    pub min_width: f32,
}

impl Default for NumberTitleOptions {
    fn default() -> Self {
        Self {
            text: String::new(),
            visible: true,
            font_size: None,
            min_width: 0.0,
        }
    }
}

/// How a number control writes and shows its value.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
#[non_exhaustive]
pub struct NumberDisplayOptions {
    /// Digits after the point, 0 to 12. Unset: as many as `arrow_buttons.step` has, or none.
    #[schemars(range(max = 12))]
    pub decimal_places: Option<u8>,
    /// A unit, shown as its symbol and spoken in full.
    pub unit: Option<NumberUnit>,
    /// A message id that takes `$value`, or text with `{value}` in it. It overrides `unit`.
    pub format: Option<String>,
    /// Whether it is drawn. Without it there is nowhere to type.
    pub visible: bool,
    /// The box that holds the value.
    pub readout: ReadoutOptions,
}

impl Default for NumberDisplayOptions {
    fn default() -> Self {
        Self {
            decimal_places: None,
            unit: None,
            format: None,
            visible: true,
            readout: ReadoutOptions::default(),
        }
    }
}

/// A unit that every shipped locale can write and speak.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum NumberUnit {
    /// %
    Percent,
    /// °, of an angle
    Degree,
    /// °C
    Celsius,
    /// m
    Metre,
    /// cm
    Centimetre,
    /// nm
    Nanometre,
    /// kg
    Kilogram,
    /// s
    Second,
    /// Hz
    Hertz,
    /// THz
    Terahertz,
}

impl NumberUnit {
    /// The id of the message that speaks a value in this unit. Its `-symbol` twin shows one.
    pub(super) fn message_id(self) -> &'static str {
        match self {
            Self::Percent => "unit-percent",
            Self::Degree => "unit-degree",
            Self::Celsius => "unit-celsius",
            Self::Metre => "unit-metre",
            Self::Centimetre => "unit-centimetre",
            Self::Nanometre => "unit-nanometre",
            Self::Kilogram => "unit-kilogram",
            Self::Second => "unit-second",
            Self::Hertz => "unit-hertz",
            Self::Terahertz => "unit-terahertz",
        }
    }
}

/// The box that holds a number control's value. It keeps the width of the widest value.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
#[non_exhaustive]
pub struct ReadoutOptions {
    /// Whether a digit, Enter or a click opens it for typing.
    pub editable: bool,
    /// Whether it has a background and a border.
    pub framed: bool,
    /// Where the value sits in it.
    pub align: ReadoutAlign,
    /// The size of the value in points. Unset: the size of body text.
    pub font_size: Option<f32>,
    /// Its least width in points.
    pub min_width: f32,
    /// Room on each side of the value, in points.
    pub padding: f32,
}

impl Default for ReadoutOptions {
    fn default() -> Self {
        Self {
            editable: true,
            framed: true,
            align: ReadoutAlign::default(),
            font_size: None,
            min_width: 48.0,
            padding: 8.0,
        }
    }
}

/// Where a value sits in its readout, in reading order.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum ReadoutAlign {
    /// Where a line starts.
    Start,
    /// In the middle.
    Center,
    /// Where a line ends.
    #[default]
    End,
}

/// The slider of a number control.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
#[non_exhaustive]
pub struct SliderOptions {
    /// How far an arrow key moves. Unset: a twentieth of the range.
    pub step: Option<f64>,
    /// How far an arrow key moves with Shift. Unset: the grid.
    pub shift_step: Option<f64>,
    /// How far Page Up and Page Down move. Unset: a tenth of the range.
    pub page_step: Option<f64>,
    /// Which way the track runs.
    pub orientation: SliderOrientation,
    /// The line that the thumb moves along.
    pub track: TrackOptions,
    /// The handle.
    pub thumb: ThumbOptions,
    /// Long ticks, with labels.
    pub major_ticks: MajorTickOptions,
    /// Short ticks, without labels.
    pub minor_ticks: MinorTickOptions,
    /// Extra room for pointers and fingers, round the slider and its thumb.
    pub hit_areas: HitAreas,
}

/// Which way a slider's track runs.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum SliderOrientation {
    /// Values grow in the reading direction.
    #[default]
    Horizontal,
    /// Values grow upwards, and the other parts stand in a column with the slider.
    Vertical,
}

/// The line that a slider's thumb moves along.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
#[non_exhaustive]
pub struct TrackOptions {
    /// Its length in points. A horizontal track gives way when room is short.
    pub length: f32,
    /// Its thickness in points.
    pub thickness: f32,
    /// Whether it is coloured up to the thumb.
    pub filled: bool,
}

impl Default for TrackOptions {
    fn default() -> Self {
        Self {
            length: 220.0,
            thickness: 6.0,
            filled: true,
        }
    }
}

/// A slider's handle.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
#[non_exhaustive]
pub struct ThumbOptions {
    /// Its size along the track, in points.
    pub length: f32,
    /// Its size across the track, in points.
    pub thickness: f32,
}

impl Default for ThumbOptions {
    fn default() -> Self {
        Self {
            length: 20.0,
            thickness: 20.0,
        }
    }
}

/// A slider's long ticks. A label that would overlap another is left out.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
#[non_exhaustive]
pub struct MajorTickOptions {
    /// Whether each end of the range has one.
    pub at_ends: bool,
    /// One stands at each multiple of this.
    pub spacing: Option<f64>,
    /// Ticks with words of their own, in place of a number.
    pub named: Vec<TickLabel>,
    /// Whether labels are drawn.
    pub labelled: bool,
    /// Their length in points.
    pub length: f32,
}

impl Default for MajorTickOptions {
    fn default() -> Self {
        Self {
            at_ends: true,
            spacing: None,
            named: Vec::new(),
            labelled: true,
            length: 6.0,
        }
    }
}

/// A long tick with words of its own.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
#[non_exhaustive]
pub struct TickLabel {
    /// Where it stands. Outside the range, it is not drawn.
    pub value: f64,
    /// A message id, or the text itself.
    pub text: String,
}

impl TickLabel {
    /// A tick at `value`, labelled with a message id or with plain text.
    pub fn new(value: f64, text: impl Into<String>) -> Self {
        Self {
            value,
            text: text.into(),
        }
    }
}

/// A slider's short ticks.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
#[non_exhaustive]
pub struct MinorTickOptions {
    /// One stands at each multiple of this.
    pub spacing: Option<f64>,
    /// Their length in points.
    pub length: f32,
}

impl Default for MinorTickOptions {
    fn default() -> Self {
        Self {
            spacing: None,
            length: 3.0,
        }
    }
}

/// The arrow buttons of a number control. They are for pointers, and take no keyboard focus.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
#[non_exhaustive]
pub struct ArrowButtonOptions {
    /// How far a button moves. Its multiples are the grid that keys and drags land on. Unset:
    /// one unit of the last displayed place.
    pub step: Option<f64>,
    /// Whether they are drawn.
    pub visible: bool,
    /// The side of each, in points.
    pub size: f32,
    /// How long a button is held before it repeats, in milliseconds.
    pub repeat_delay_ms: u32,
    /// The time between repeats, in milliseconds.
    pub repeat_interval_ms: u32,
    /// Extra room for pointers and fingers.
    pub hit_areas: HitAreas,
}

impl Default for ArrowButtonOptions {
    fn default() -> Self {
        Self {
            step: None,
            visible: true,
            size: 26.0,
            repeat_delay_ms: 400,
            repeat_interval_ms: 100,
            hit_areas: HitAreas::default(),
        }
    }
}

/// What a number control says.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
#[non_exhaustive]
pub struct NumberControlSpeechOptions {
    /// Whether it speaks. A screen reader reads its node either way.
    pub enabled: bool,
    /// How long a value must hold still before it is spoken, in milliseconds.
    pub stable_delay_ms: u32,
    /// While the value keeps changing, it is spoken this often, in milliseconds. Unset: only
    /// once it holds still.
    pub max_delay_ms: Option<u32>,
    /// The spoken value: a message id that takes `$value`, or text with `{value}` in it. Unset:
    /// as displayed, with a unit in full.
    pub format: Option<String>,
    /// Phrases for parts of the range, said after the number.
    pub regions: Regions,
    /// What to do, said on focus: a message id, or the text itself. Unset: the keys.
    pub hint: Option<String>,
}

impl Default for NumberControlSpeechOptions {
    fn default() -> Self {
        Self {
            enabled: true,
            stable_delay_ms: 200,
            max_delay_ms: None,
            format: None,
            regions: Regions::default(),
            hint: None,
        }
    }
}
