//! Turns the command line and the remembered settings into a window.

use std::path::PathBuf;

use super::{
    bench::{Bench, file_name},
    dialogs::Dialogs,
    help::Brand,
    settings::{Damage, SettingsFile},
    story_list,
    transcript::Transcript,
    window::Window,
};
use crate::{
    Aloud, EngineKind, Error, Languages, Speech, Stories, StoryState,
    story::{Setup, Stage},
};

/// How many entries the speech log keeps.
const LOG_ENTRIES: usize = 100_000;

/// What the window is opened with. What is given here is used but not remembered.
pub(crate) struct Launch {
    pub(crate) stories: Stories,
    /// The translations beneath those of `locales_dir`.
    pub(crate) languages: Languages,
    pub(crate) locales_dir: Option<PathBuf>,
    pub(crate) story: Option<String>,
    pub(crate) locale: Option<String>,
    pub(crate) engine: Option<EngineKind>,
    pub(crate) state: Option<PathBuf>,
    pub(crate) transcript: Option<PathBuf>,
    /// The host app's name, shown beside its version.
    pub(crate) host: Option<String>,
    pub(crate) version: String,
}

/// Whether the window has a user's desktop around it: settings, a locale and file dialogs.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Setting {
    Desktop,
    Headless,
}

/// Builds the window, or says what is wrong with `launch`.
pub(super) fn window(launch: Launch, setting: Setting) -> Result<Window, Error> {
    let brand = Brand {
        host: launch.host,
        version: launch.version,
    };
    let state = launch.state.as_ref().map(StoryState::load).transpose()?;
    // A broken file is shown in the window, to be mended there; a missing folder is bad usage.
    if let Some(folder) = launch
        .locales_dir
        .as_ref()
        .filter(|folder| !folder.is_dir())
    {
        launch.languages.clone().with_dir(folder)?;
    }
    let (file, damage) = match setting {
        Setting::Desktop => SettingsFile::open(brand.name()),
        Setting::Headless => (None, None),
    };
    let settings = file
        .as_ref()
        .map(|file| file.saved().clone())
        .unwrap_or_default();

    let stories = launch.stories;
    let languages = stories.languages();
    let remembered = settings
        .locale
        .as_ref()
        .and_then(|tag| languages.locale(tag).ok());
    let locale = match &launch.locale {
        Some(tag) => languages.locale(tag)?,
        None => remembered.unwrap_or_else(|| languages.system_locale()),
    };

    let asked = launch
        .story
        .as_deref()
        .or(state.as_ref().map(StoryState::story));
    let remembered = settings
        .story
        .as_deref()
        .filter(|id| stories.find(id).is_ok());
    let first = story_list::in_order(&stories)
        .next()
        .map(crate::StoryInfo::id);
    let id = asked
        .or(remembered)
        .or(first)
        .ok_or_else(|| Error::new("there are no stories to show"))?;
    let setup = Setup {
        theme: settings.theme.unwrap_or_default(),
        ..Setup::default()
    };
    let mut stage =
        Stage::new(&stories, id, setup).map_err(|error| match (&launch.story, &state) {
            (None, Some(state)) => state.blame(error),
            _ => error,
        })?;
    if let Some(state) = &state {
        stage.set_state(state, &locale)?;
    }
    if launch.story.is_some() && state.as_ref().is_none_or(|state| state.focus.is_none()) {
        stage.request_focus();
    }

    let remembered = Some(settings.engine).filter(|engine| engine.is_built());
    let mut speech = Speech::new(launch.engine.or(remembered).unwrap_or_default());
    settings.apply_to(&mut speech);
    speech.log_mut().set_capacity(LOG_ENTRIES);
    speech.set_recording(true);

    let dialogs = Dialogs::new(setting == Setting::Desktop);
    let mut bench = Bench::new(
        Aloud::new(locale, speech),
        stage,
        stories,
        settings,
        dialogs,
    );
    if let Some(damage) = damage {
        report(&mut bench, &damage);
    }
    let transcript = launch
        .transcript
        .as_deref()
        .map(Transcript::open)
        .transpose()?;
    let mut window = Window::new(bench, brand, file, transcript, launch.languages);
    window.folder_to_open = launch.locales_dir;
    Ok(window)
}

fn report(bench: &mut Bench, damage: &Damage) {
    let text = match &damage.moved_to {
        Some(path) => bench.format(
            "workbench-settings-set-aside",
            &[("file", file_name(path).into())],
        ),
        None => bench.text("workbench-settings-unusable"),
    };
    bench.complain(text, &damage.error);
}
