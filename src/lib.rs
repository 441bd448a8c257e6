//! egui components that speak, and a workbench to try, hear, translate and test them.
//!
//! An app keeps one [`Aloud`], which holds the language and the speech, and a model for each
//! component. Widgets are built each frame and borrow both.
//!
//! ```
//! use aloud::{Aloud, Keypad, KeypadModel, KeypadOptions, Locale, Speech, egui};
//!
//! // `Speech::new(EngineKind::Auto)` is the audible one.
//! let mut aloud = Aloud::new(Locale::new("es")?, Speech::captions());
//! let mut amount = KeypadModel::new(KeypadOptions::default())?;
//!
//! # egui::__run_test_ui(|ui| {
//! aloud.tick(ui.ctx());
//! ui.add(Keypad::new("amount", &mut amount, &mut aloud));
//! aloud.announce(ui);
//! # });
//! # Ok::<(), aloud::Error>(())
//! ```
//!
//! | To | Start at | Feature |
//! |---|---|---|
//! | Embed a component | [`Keypad`], [`KeypadField`], [`NumberControl`], [`GrabDrag`] | |
//! | Say something | [`Utterance`], [`SpokenResponse`], [`Speech`] | |
//! | Choose or add a speech engine | [`EngineKind`], [`Speaker`], [`Engine`] | `speechd`, `tts` |
//! | Translate | [`Locale`], [`Languages`], [`Regions`] | `fonts` |
//! | Test with no display | `Story`, `Runner`, `Scenario`, `Snapshots`, `CpuRenderer` | `testing` |
//! | Give your own stories a window and commands | `Workbench` | `workbench` |
//!
//! The manual is in the package's `docs` folder.

#[cfg(feature = "workbench")]
mod cli;
mod components;
mod document;
mod error;
mod files;
mod language;
mod limits;
mod options;
mod schema;
mod speech;
#[cfg(feature = "testing")]
mod stories;
#[cfg(feature = "testing")]
mod story;
#[cfg(feature = "testing")]
mod testing;
#[cfg(feature = "workbench")]
mod workbench;

// The crates whose types appear in this API.
pub use egui;
#[cfg(feature = "testing")]
pub use egui_kittest;
pub use schemars;
pub use serde_json;

pub use components::aloud::Aloud;
pub use components::elements::{Element, Elements};
pub use components::input::{HitAreas, InputKind};
#[cfg(feature = "fonts")]
pub use components::text::install_fonts;
pub use components::theme::{Theme, paint_focus_ring};
pub use error::Error;
pub use options::{layer_options, options_from_toml};

pub use components::grab_drag::{
    CueOptions, CueSide, DragAxis, DragBounds, DragMotion, DragPoint, GrabDrag,
    GrabDragCuesOptions, GrabDragEvent, GrabDragKeyboardOptions, GrabDragModel, GrabDragOptions,
    GrabDragSpeechOptions, GrabState, MoveDirection, ReleaseCause, StepSize,
};
pub use components::keypad::{
    Accumulator, AccumulatorOptions, Keypad, KeypadDisplayOptions, KeypadEvent, KeypadField,
    KeypadFieldEvent, KeypadFieldModel, KeypadFieldOptions, KeypadKey, KeypadKeysOptions,
    KeypadLayout, KeypadModel, KeypadOptions, KeypadRefusal, KeypadSpeechOptions, KeypadValidator,
    NamedKeypadLayout, NumberAccumulator, Term, TermAccumulator,
};
pub use components::number_control::{
    ArrowButtonOptions, MajorTickOptions, MinorTickOptions, NumberControl, NumberControlEvent,
    NumberControlLayout, NumberControlModel, NumberControlOptions, NumberControlPart,
    NumberControlSpeechOptions, NumberDisplayOptions, NumberInput, NumberTitleOptions, NumberUnit,
    RangeEnd, ReadoutAlign, ReadoutOptions, SliderOptions, SliderOrientation, ThumbOptions,
    TickLabel, TrackOptions,
};

pub use language::{
    Languages, LintFinding, LintOptions, LintSeverity, Locale, MessageArg, MessageOrigin, Number,
    NumberError, Phrase, Region, RegionScale, Regions,
};
pub use speech::engines::{
    Engine, EngineFeatures, EngineKind, EngineNotice, EngineState, Markup, Passage, Speaker,
    SpeechProgress, SpeechRequest, Voice, VoiceSettings, VoicesStatus,
};
pub use speech::{
    Announcement, Announcer, LogEntry, LogEvent, LogReason, LogRecord, Priority, QueueKind,
    ResponsePart, ResponseSwitches, Speech, SpeechLog, SpeechOutput, SpokenResponse, Utterance,
    UtteranceQueue, WaitingUtterance,
};

#[cfg(feature = "workbench")]
pub use cli::Workbench;
#[cfg(feature = "testing")]
pub use stories::builtin_stories;
#[cfg(feature = "testing")]
pub use story::{StateScope, Stories, Story, StoryInfo, StoryState, Tree, TreeNode};
#[cfg(feature = "testing")]
pub use testing::audit::{AuditFinding, AuditRule, audit_harness};
#[cfg(feature = "testing")]
pub use testing::render::{CpuRenderer, Picture};
#[cfg(feature = "testing")]
pub use testing::snapshot::{
    SnapshotMask, SnapshotOutcome, SnapshotResult, Snapshots, assert_snapshots,
};
#[cfg(feature = "testing")]
pub use testing::{Runner, Scenario, ScenarioOutcome};

/// This library's version: `major.minor.maintenance`, with `-dev.N` or `-rc.N` before a release.
pub const VERSION: &str = env!("CARGO_PKG_VERSION");

/// Reads bytes as Speech Dispatcher's replies, for the fuzzer.
#[cfg(all(fuzzing, unix, feature = "speechd"))]
#[doc(hidden)]
pub fn fuzz_speech_replies(bytes: &[u8]) -> Result<usize, Error> {
    speech::engines::read_replies(bytes)
}

/// Compiles and runs the code in the manual.
#[cfg(all(doctest, feature = "workbench"))]
mod manual {
    #[doc = include_str!("../README.md")]
    mod readme {}
    #[doc = include_str!("../docs/ci.md")]
    mod ci {}
    #[doc = include_str!("../docs/engines.md")]
    mod engines {}
    #[doc = include_str!("../docs/grab-drag.md")]
    mod grab_drag {}
    #[doc = include_str!("../docs/keypad.md")]
    mod keypad {}
    #[doc = include_str!("../docs/number-control.md")]
    mod number_control {}
    #[doc = include_str!("../docs/screen-readers.md")]
    mod screen_readers {}
    #[doc = include_str!("../docs/stories.md")]
    mod stories {}
    #[doc = include_str!("../docs/translators.md")]
    mod translators {}
    #[doc = include_str!("../docs/wave-lab.md")]
    mod wave_lab {}
    #[doc = include_str!("../docs/workbench.md")]
    mod workbench {}
    #[doc = include_str!("../docs/writers.md")]
    mod writers {}
}
