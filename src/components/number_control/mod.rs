//! The number control: a title, a readout, a slider and arrow buttons around one value.

mod describe;
mod input;
mod layout;
mod model;
mod options;
mod paint;
mod readout;
mod scale;
mod state;
mod view;
mod wording;

pub use model::{NumberControlEvent, NumberControlModel, NumberInput, RangeEnd};
pub use options::{
    ArrowButtonOptions, MajorTickOptions, MinorTickOptions, NumberControlLayout,
    NumberControlOptions, NumberControlSpeechOptions, NumberDisplayOptions, NumberTitleOptions,
    NumberUnit, ReadoutAlign, ReadoutOptions, SliderOptions, SliderOrientation, ThumbOptions,
    TickLabel, TrackOptions,
};
pub use view::{NumberControl, NumberControlPart};
