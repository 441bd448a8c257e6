//! The built-in engines, by name.

use std::{fmt, str::FromStr, sync::Arc, time::Duration};

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::worker::Source;
use crate::Error;

/// Which built-in engine speaks.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum EngineKind {
    /// The platform's usual engine: `tts` on Windows and macOS, `speechd` elsewhere.
    #[default]
    Auto,
    /// Speech Dispatcher, over its socket.
    Speechd,
    /// The system's own voices, through the `tts` crate.
    Tts,
    /// No sound. Speech lasts as long as it would take to say, on the clock that is passed in.
    Captions,
}

const HAS_SPEECHD: bool = cfg!(all(unix, feature = "speechd"));
const HAS_TTS: bool = cfg!(any(feature = "tts", windows, target_os = "macos"));

impl EngineKind {
    /// Every kind, whether or not this build has it.
    pub const ALL: &[Self] = &[Self::Auto, Self::Speechd, Self::Tts, Self::Captions];

    /// The name used on the command line and in files.
    pub fn id(self) -> &'static str {
        match self {
            Self::Auto => "auto",
            Self::Speechd => "speechd",
            Self::Tts => "tts",
            Self::Captions => "captions",
        }
    }

    /// Whether this build holds the engine. One that it lacks falls back to captions.
    pub fn is_built(self) -> bool {
        match self {
            Self::Auto | Self::Captions => true,
            Self::Speechd => HAS_SPEECHD,
            Self::Tts => HAS_TTS,
        }
    }

    /// What `Auto` stands for in this build.
    pub(crate) fn resolved(self) -> Self {
        match self {
            Self::Auto if HAS_SPEECHD && !cfg!(target_os = "macos") => Self::Speechd,
            Self::Auto if HAS_TTS => Self::Tts,
            Self::Auto => Self::Captions,
            named => named,
        }
    }

    /// How to reach the engine, or `None` for captions.
    pub(super) fn source(self) -> Option<Source> {
        let kind = self.resolved();
        let connect: super::worker::Connect = match kind {
            Self::Captions => return None,
            #[cfg(all(unix, feature = "speechd"))]
            Self::Speechd => super::speechd::connector(None),
            #[cfg(any(feature = "tts", windows, target_os = "macos"))]
            Self::Tts => super::system::connector(),
            _ => Arc::new(move || {
                Err(Error::new(format!(
                    "this build has no `{kind}` engine; build it with the Cargo feature `{kind}`"
                )))
            }),
        };
        let mut source = Source::new(kind.id(), connect);
        if kind == Self::Tts && cfg!(target_os = "linux") {
            // libspeechd takes seconds to list eSpeak NG's voices, and does so at each change of voice.
            source.slack = Duration::from_secs(25);
        }
        Some(source)
    }
}

impl fmt::Display for EngineKind {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.id())
    }
}

impl FromStr for EngineKind {
    type Err = Error;

    fn from_str(name: &str) -> Result<Self, Error> {
        let kinds = || Self::ALL.iter().copied();
        kinds().find(|kind| kind.id() == name).ok_or_else(|| {
            Error::new(format!("unknown engine `{name}`")).with_nearest(name, kinds().map(Self::id))
        })
    }
}
