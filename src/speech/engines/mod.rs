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
mod settings;
mod speaker;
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
pub use voices::{Voice, VoicesStatus};
