//! Utterances, their queues, the log and the engines.

mod announcement;
mod announcer;
pub(crate) mod engines;
mod hub;
mod line;
mod log;
mod queue;
mod record;
mod response;
mod screen_reader;
mod utterance;
mod voice;

pub use announcement::Announcement;
pub use announcer::{Announcer, QueueKind};
use engines::{EngineKind, EngineNotice, Markup, Speaker, SpeechRequest};
pub use hub::{Speech, SpeechOutput};
pub use line::WaitingUtterance;
pub use log::{LogEntry, SpeechLog};
pub use queue::UtteranceQueue;
pub use record::{LogEvent, LogReason, LogRecord};
pub use response::{ResponsePart, ResponseSwitches, SpokenResponse};
pub use utterance::{Priority, Utterance};
