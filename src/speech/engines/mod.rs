//! Turns text into sound, off the UI thread.
//!
//! [`Speaker`] is the handle that the UI thread holds. It feeds an [`Engine`] one [`Passage`] at a
//! time through a worker thread, and times silent captions whenever there is no engine to feed.

mod captions;
mod engine;
mod kind;
mod link;
mod markup;
mod notice;
mod request;
#[cfg(any(
    all(unix, feature = "speechd"),
    feature = "tts",
    windows,
    target_os = "macos"
))]
mod scale;
mod settings;
mod speaker;
#[cfg(all(unix, feature = "speechd"))]
mod speechd;
#[cfg(any(feature = "tts", windows, target_os = "macos"))]
mod system;
mod text;
mod voices;
mod worker;

pub use engine::{Engine, EngineFeatures, Passage, SpeechProgress};
pub use kind::EngineKind;
pub use markup::Markup;
pub use notice::{EngineNotice, EngineState};
pub use request::SpeechRequest;
pub use settings::VoiceSettings;
pub use speaker::Speaker;
#[cfg(all(unix, feature = "speechd"))]
#[allow(unused_imports, reason = "the entry point for fuzz targets")]
pub(crate) use speechd::read_replies;
pub use voices::{Voice, VoicesStatus};
