//! Small stories and helpers that the tests share.

use std::collections::BTreeMap;
use std::path::Path;

use aloud::{
    Aloud, Error, SnapshotOutcome, Snapshots, Stories, Story, StoryInfo, Theme, Utterance, egui,
};

/// A list of one story with this id, which draws with a function of a `Ui` and an `Aloud`.
macro_rules! story {
    ($id:literal, $draw:expr) => {
        $crate::stories::story!(aloud::Stories::new(), $id, $draw)
    };
    ($stories:expr, $id:literal, $draw:expr) => {{
        struct Drawn;
        impl aloud::Story for Drawn {
            type Options = ();
            fn info() -> aloud::StoryInfo {
                aloud::StoryInfo::new($id).with_size(240.0, 160.0)
            }
            fn new(_: &(), _: u64) -> Result<Self, aloud::Error> {
                Ok(Self)
            }
            fn ui(&mut self, ui: &mut aloud::egui::Ui, aloud: &mut aloud::Aloud) {
                let draw: fn(&mut aloud::egui::Ui, &mut aloud::Aloud) = $draw;
                draw(ui, aloud);
            }
        }
        $stories.with::<Drawn>()
    }};
}
pub(crate) use story;

/// A button that says the message `bell-sound`, under the label `bell-title`.
struct Bell;

impl Story for Bell {
    type Options = ();

    fn info() -> StoryInfo {
        StoryInfo::new("bell").with_size(240.0, 120.0)
    }

    fn new((): &(), _: u64) -> Result<Self, Error> {
        Ok(Self)
    }

    fn ui(&mut self, ui: &mut egui::Ui, aloud: &mut Aloud) {
        ui.set_min_width(200.0);
        let title = ui.label(aloud.locale().text("bell-title"));
        aloud.tag(ui.ctx(), title.id, "bell.title");
        let button = ui.button("Ring");
        aloud.tag_voiced(ui.ctx(), button.id, "bell.button");
        if button.gained_focus() {
            aloud.say(Utterance::new("name", "Ring, button"));
        }
        if button.clicked() {
            aloud.say(Utterance::new("sound", aloud.locale().text("bell-sound")));
        }
    }
}

const RING: &str = r#"
story = "bell"
steps = [
  { focus = "bell.button" },
  { wait_ms = 2000 },
  { screenshot = "focused" },
  { press = "Enter" },
  { screenshot = "rung" },
]
"#;

/// The bell with other words. It has three states: `initial`, `ring-focused` and `ring-rung`.
pub fn bell_with(title: &str, sound: &str) -> Stories {
    let messages = format!("bell-title = {title}\nbell-sound = {sound}\n");
    let languages = aloud::Languages::builtin()
        .with_messages("en", "bell.ftl", &messages)
        .unwrap();
    Stories::new()
        .with::<Bell>()
        .with_languages(languages)
        .with_scenario("scenarios/ring.toml", RING)
}

pub fn bell() -> Stories {
    bell_with("Front door", "The bell rings twice")
}

/// English and the light theme only.
pub fn plain(dir: impl AsRef<Path>) -> Snapshots {
    Snapshots::new(dir)
        .with_locale("en")
        .with_theme(Theme::Light)
}

/// A folder with the [`plain`] baselines of `stories`.
pub fn recorded(stories: &Stories) -> tempfile::TempDir {
    let dir = tempfile::tempdir().unwrap();
    let outcome = plain(&dir).with_update(true).run(stories).unwrap();
    assert!(outcome.passed(), "{outcome}");
    dir
}

pub fn failed(outcome: &SnapshotOutcome) -> Vec<&str> {
    outcome
        .results()
        .iter()
        .filter(|result| !result.passed())
        .map(|result| result.name())
        .collect()
}

pub fn contents(dir: impl AsRef<Path>) -> BTreeMap<String, Vec<u8>> {
    let paths = std::fs::read_dir(dir.as_ref())
        .unwrap()
        .map(|entry| entry.unwrap().path());
    paths
        .map(|path| {
            (
                path.file_name().unwrap().to_string_lossy().into(),
                std::fs::read(&path).unwrap(),
            )
        })
        .collect()
}

/// Changes the red of some pixels of a PNG file by `by`, as another program would.
pub fn retouch(path: &Path, pixels: &[(u32, u32)], by: u8) {
    let mut image = image::open(path).unwrap().into_rgba8();
    for &at in pixels {
        let red = &mut image[at][0];
        *red = red.checked_sub(by).unwrap_or_else(|| *red + by);
    }
    image.save(path).unwrap();
}
