//! Speech Dispatcher, over its socket protocol (SSIP).
//!
//! The protocol is spoken here rather than through `ssip-client-async`, which reads lines without
//! a bound, panics on a status line that is not ASCII, does not escape a leading dot, and takes
//! replies and events from one blocking call, so that a hung service cannot be told from a quiet one.

mod address;
mod connection;
mod replies;

use std::{sync::Arc, time::Duration};

pub(crate) use self::replies::read_replies;
use self::{address::Dialer, connection::Connection};
use super::{Engine, EngineFeatures, Passage, SpeechProgress, Voice, scale, worker::Connect};
use crate::Error;

/// How long the service may take to answer before it counts as hung.
const REPLY_TIMEOUT: Duration = Duration::from_secs(3);
const LIST_TIMEOUT: Duration = Duration::from_secs(20);

/// Connects to the service at `address`, or else where the environment says that it is.
pub(super) fn connector(address: Option<String>) -> Connect {
    let dialer = Dialer::new(address);
    Arc::new(move || Ok(Box::new(Speechd::new(Connection::new(dialer.dial()?)?)?)))
}

struct Speechd {
    connection: Connection,
    default_language: String,
    /// What the service was last told, so that only changes are sent.
    voice: Option<(String, Option<String>)>,
    levels: [Option<i32>; 3],
}

impl Speechd {
    fn new(mut connection: Connection) -> Result<Self, Error> {
        let commands = [
            "SET SELF CLIENT_NAME user:aloud:main",
            // Screen readers speak at `message`. At `text` we wait for them, and they interrupt us.
            "SET SELF PRIORITY text",
            "SET SELF NOTIFICATION ALL on",
            "SET SELF SSML_MODE on",
        ];
        for reply in connection.ask(&commands, REPLY_TIMEOUT)? {
            reply.accepted()?;
        }
        let answers = connection.ask(&["GET OUTPUT_MODULE", "GET LANGUAGE"], REPLY_TIMEOUT)?;
        let answer = |index: usize| answers.get(index).and_then(|reply| reply.lines.first());
        if answer(0).is_some_and(|module| module == "dummy") {
            return Err(Error::new("Speech Dispatcher has no working synthesiser"));
        }
        let default_language = answer(1)
            .and_then(|tag| super::voices::clean_tag(tag))
            .unwrap_or_else(|| "en".to_owned());
        Ok(Self {
            connection,
            default_language,
            voice: None,
            levels: [None; 3],
        })
    }

    /// The commands that bring the service's settings in line with `passage`.
    fn settings_for(&mut self, passage: &Passage) -> Vec<String> {
        let mut commands = Vec::new();
        let language = passage.language().unwrap_or(&self.default_language);
        let voice = (
            language.to_owned(),
            passage.voice().map(|voice| voice.id().to_owned()),
        );
        if self.voice.as_ref() != Some(&voice) {
            // A new language displaces a named voice, so it goes first.
            commands.push(format!("SET SELF LANGUAGE {}", voice.0));
            commands.extend(
                voice
                    .1
                    .as_ref()
                    .map(|name| format!("SET SELF SYNTHESIS_VOICE {name}")),
            );
            self.voice = Some(voice);
        }
        let levels = [
            ("VOLUME", scale::volume(passage.volume(), -100.0, 100.0)),
            ("RATE", scale::rate(passage.rate(), -100.0, 0.0, 100.0)),
            ("PITCH", scale::pitch(passage.pitch(), -100.0, 0.0, 100.0)),
        ];
        for ((name, level), told) in levels.into_iter().zip(&mut self.levels) {
            let level = level.round() as i32;
            if told.replace(level) != Some(level) {
                commands.push(format!("SET SELF {name} {level}"));
            }
        }
        commands
    }
}

impl Engine for Speechd {
    fn speak(&mut self, passage: &Passage, progress: SpeechProgress) -> Result<(), Error> {
        // A setting that the service refuses leaves the old one in force, which beats silence.
        let settings = self.settings_for(passage);
        self.connection
            .speak(settings, &passage.ssml(), progress, REPLY_TIMEOUT)
    }

    fn stop(&mut self) -> Result<(), Error> {
        self.connection.cancel(REPLY_TIMEOUT)
    }

    fn features(&self) -> EngineFeatures {
        EngineFeatures {
            word_boundaries: true,
            markup: true,
            voice_by_language: true,
            volume: true,
            rate: true,
            pitch: true,
        }
    }

    fn voices(&mut self) -> Result<Vec<Voice>, Error> {
        let replies = self
            .connection
            .ask(&["LIST SYNTHESIS_VOICES"], LIST_TIMEOUT)?;
        Ok(replies.iter().flat_map(|reply| reply.voices()).collect())
    }

    fn check(&mut self) -> Result<(), Error> {
        self.connection.check(REPLY_TIMEOUT)
    }
}
