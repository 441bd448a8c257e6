//! What the window remembers between runs.

use std::{
    path::{Path, PathBuf},
    time::Duration,
};

use serde::{Deserialize, Serialize};
use serde_json::{Map, Value};

use super::inspector::Tab;
use crate::{
    EngineKind, Error, ResponseSwitches, Speech, SpeechOutput, Theme, VERSION, VoiceSettings,
    files, schema,
    story::{
        json::parse_json,
        state::{FORMAT, check_format},
    },
};

/// The steps of View > Zoom.
pub(super) const ZOOMS: [f32; 9] = [0.75, 0.9, 1.0, 1.1, 1.25, 1.5, 2.0, 2.5, 3.0];
/// The narrowest and the widest that the panels can be made, in points.
pub(super) const PANEL_WIDTHS: std::ops::RangeInclusive<f32> = 290.0..=900.0;
const RECENT_FILES: usize = 6;
/// Settings are written once they have stopped changing for this long.
const SETTLE: Duration = Duration::from_millis(400);

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub(super) struct Settings {
    format: u64,
    /// The version of aloud that wrote the file.
    version: String,
    /// `None` follows the desktop.
    pub(super) theme: Option<Theme>,
    /// `None` follows the desktop.
    pub(super) locale: Option<String>,
    pub(super) story: Option<String>,
    pub(super) tab: Tab,
    pub(super) zoom: f32,
    pub(super) story_list: bool,
    /// `None` leaves the story the room that it needs.
    pub(super) panel_width: Option<f32>,
    pub(super) hit_areas: bool,
    pub(super) engine: EngineKind,
    muted: bool,
    output: SpeechOutput,
    responses: ResponseSwitches,
    voice: VoiceSettings,
    /// Newest first.
    pub(super) recent: Vec<PathBuf>,
    /// What a later release added, kept for it.
    #[serde(flatten)]
    other: Map<String, Value>,
}

impl Default for Settings {
    fn default() -> Self {
        Self {
            format: FORMAT,
            version: VERSION.to_owned(),
            theme: None,
            locale: None,
            story: None,
            tab: Tab::default(),
            zoom: 1.0,
            story_list: true,
            panel_width: None,
            hit_areas: false,
            engine: EngineKind::default(),
            muted: false,
            output: SpeechOutput::default(),
            responses: ResponseSwitches::default(),
            voice: VoiceSettings::default(),
            recent: Vec::new(),
            other: Map::new(),
        }
    }
}

impl Settings {
    fn parse(text: &str) -> Result<Self, Error> {
        let value = parse_json(text)?;
        check_format(&value["format"])?;
        let mut settings: Self = schema::read(&value)?;
        let voice = &settings.voice;
        for (path, value, range) in [
            ("zoom", settings.zoom, ZOOMS[0]..=ZOOMS[ZOOMS.len() - 1]),
            (
                "panel_width",
                settings.panel_width.unwrap_or(*PANEL_WIDTHS.start()),
                PANEL_WIDTHS,
            ),
            ("voice.volume", voice.volume, VoiceSettings::VOLUME),
            ("voice.rate", voice.rate, VoiceSettings::RATE),
            ("voice.pitch", voice.pitch, VoiceSettings::PITCH),
        ] {
            if !range.contains(&value) {
                let (least, most) = range.into_inner();
                return Err(Error::field(
                    path,
                    format!("must be from {least} to {most}, not {value}"),
                ));
            }
        }
        settings.recent.truncate(RECENT_FILES);
        VERSION.clone_into(&mut settings.version);
        Ok(settings)
    }

    /// Puts `path` at the head of the recent files.
    pub(super) fn remember(&mut self, path: &Path) {
        let path = std::path::absolute(path).unwrap_or_else(|_| path.to_owned());
        // JSON cannot hold a name that is not Unicode.
        if path.to_str().is_some() {
            self.recent.retain(|recent| *recent != path);
            self.recent.insert(0, path);
            self.recent.truncate(RECENT_FILES);
        }
    }

    pub(super) fn apply_to(&self, speech: &mut Speech) {
        speech.set_muted(self.muted);
        speech.set_output(self.output);
        speech.set_switches(self.responses.clone());
        speech.speaker_mut().set_settings(self.voice.clone());
    }

    /// Takes up whatever the Voice menu has changed, apart from the engine.
    pub(super) fn follow(&mut self, speech: &Speech) {
        self.muted = speech.is_muted();
        self.output = speech.output();
        self.responses.clone_from(speech.switches());
        if self.voice != *speech.speaker().settings() {
            self.voice = speech.speaker().settings().clone();
        }
    }
}

/// The settings file.
pub(super) struct SettingsFile {
    path: PathBuf,
    saved: Settings,
    /// The latest settings that differ from the saved ones, and when they appeared.
    unsaved: Option<(Settings, Duration)>,
}

/// A settings file that could not be used.
pub(super) struct Damage {
    pub(super) error: Error,
    /// Where it is now; `None` if it could not be moved, in which case nothing is saved over it.
    pub(super) moved_to: Option<PathBuf>,
}

impl SettingsFile {
    /// Opens `settings.json` in the user's configuration folder for the app called `name`.
    pub(super) fn open(name: &str) -> (Option<Self>, Option<Damage>) {
        let plain = |letter: char| {
            if letter.is_alphanumeric() {
                letter
            } else {
                '-'
            }
        };
        let folder: String = name.to_lowercase().chars().map(plain).collect();
        let Some(path) = dirs::config_dir().map(|config| config.join(folder).join("settings.json"))
        else {
            return (None, None);
        };
        let read = match path.try_exists() {
            Ok(true) => files::read_text(&path).and_then(|text| Settings::parse(&text)),
            _ => Ok(Settings::default()),
        };
        let (saved, damage) = match read {
            Ok(settings) => (settings, None),
            Err(error) => {
                let error = error.in_file(path.display());
                (
                    Settings::default(),
                    Some(Damage {
                        error,
                        moved_to: set_aside(&path),
                    }),
                )
            }
        };
        let is_free = damage
            .as_ref()
            .is_none_or(|damage| damage.moved_to.is_some());
        (
            is_free.then_some(Self {
                path,
                saved,
                unsaved: None,
            }),
            damage,
        )
    }

    pub(super) fn saved(&self) -> &Settings {
        &self.saved
    }

    /// Writes `settings` once they have settled. Gives the wait until the next call is due.
    pub(super) fn keep(
        &mut self,
        settings: &Settings,
        now: Duration,
    ) -> Result<Option<Duration>, Error> {
        match &self.unsaved {
            _ if *settings == self.saved => self.unsaved = None,
            Some((last, since)) if last == settings => match SETTLE.checked_sub(now - *since) {
                Some(wait) => return Ok(Some(wait)),
                None => self.write(settings)?,
            },
            _ => {
                self.unsaved = Some((settings.clone(), now));
                return Ok(Some(SETTLE));
            }
        }
        Ok(None)
    }

    /// Writes `settings` now, if they have changed.
    pub(super) fn write(&mut self, settings: &Settings) -> Result<(), Error> {
        if *settings == self.saved {
            return Ok(());
        }
        (self.saved, self.unsaved) = (settings.clone(), None);
        let json = serde_json::to_string_pretty(settings)
            .map_err(|error| Error::new(error.to_string()))?;
        files::write_atomic(&self.path, (json + "\n").as_bytes())
    }
}

/// Renames a file to the first free name of the form `settings.damaged-N.json`.
fn set_aside(path: &Path) -> Option<PathBuf> {
    let mut names = (1..1000).map(|number| path.with_extension(format!("damaged-{number}.json")));
    let free = names.find(|name| !name.exists())?;
    std::fs::rename(path, &free).ok().map(|()| free)
}
