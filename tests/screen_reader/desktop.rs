//! A display, a session bus, an accessibility bus and a speech service, all private.

use std::fs;
use std::io::{BufRead, BufReader};
use std::os::unix::process::CommandExt;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::time::Duration;

use tempfile::TempDir;

use crate::support::{
    App, AppBuilder, Display, Process, SpeechService, isolated, try_wait, wait_for,
};

/// Debian's own, which has the AT-SPI bindings.
const PYTHON: &str = "/usr/bin/python3";

/// A process and everything that it starts.
struct Family(Process);

impl Family {
    fn spawn(command: &mut Command) -> Self {
        Self(Process::spawn(
            command.process_group(0).stderr(Stdio::null()),
        ))
    }
}

impl Drop for Family {
    fn drop(&mut self) {
        let group = format!("kill -s KILL -- -{}", self.0.0.id());
        let _ = Command::new("sh").args(["-c", &group]).status();
    }
}

pub struct Desktop {
    _bus: Family,
    bus_address: String,
    speech: SpeechService,
    pub display: Display,
    home: TempDir,
}

impl Desktop {
    /// Starts with the desktop's accessibility flag off. The session bus starts the rest on demand.
    pub fn start() -> Self {
        let (home, display) = (tempfile::tempdir().unwrap(), Display::start());
        let mut command = isolated("dbus-daemon", home.path());
        command.args(["--session", "--nofork", "--print-address"]);
        command.arg(format!("--address=unix:path={}/bus", home.path().display()));
        command
            .env("DISPLAY", display.name())
            .env("GSETTINGS_BACKEND", "memory");
        let mut bus = Family::spawn(command.stdout(Stdio::piped()));
        let mut address = String::new();
        let printed = bus.0.0.stdout.as_mut().unwrap();
        BufReader::new(printed).read_line(&mut address).unwrap();
        Self {
            _bus: bus,
            bus_address: address.trim().to_owned(),
            speech: SpeechService::start(),
            display,
            home,
        }
    }

    pub fn home(&self) -> &Path {
        self.home.path()
    }

    fn command(&self, program: &str) -> Command {
        let mut command = isolated(program, self.home());
        command
            .env("DISPLAY", self.display.name())
            .env("DBUS_SESSION_BUS_ADDRESS", &self.bus_address)
            .env("GSETTINGS_BACKEND", "memory")
            .env("PYTHONDONTWRITEBYTECODE", "1")
            .env("SPEECHD_ADDRESS", self.speech.address());
        command
    }

    /// The workbench on this desktop. Its own voice is captions, so only Orca uses the service.
    pub fn app(&self, story: &str) -> AppBuilder<'_> {
        App::on(&self.display)
            .env("DBUS_SESSION_BUS_ADDRESS", &self.bus_address)
            .args(&["--story", story, "--locale", "en", "--engine", "captions"])
    }

    pub fn open(&self, story: &str) -> App {
        self.app(story).open()
    }

    /// Opens the window and then Orca. In the other order, on a busy machine, AccessKit can send
    /// its first focus event before the node answers on the bus, and Orca drops that event.
    pub fn with_orca(&self, app: AppBuilder<'_>, packages: Option<&Path>) -> (App, Listener) {
        self.turn_accessibility_on();
        let app = app.open();
        self.wait_for_tree();
        // Orca walks the tree to find focus, and can lose its way while the tree changes.
        app.wait_for_voice(0, "ended", "");
        (app, self.orca(packages))
    }

    /// Waits until the window has joined the accessibility bus.
    pub fn wait_for_tree(&self) {
        wait_for("the accessibility tree", || {
            (self.accessible_apps() > 0).then_some(())
        });
    }

    pub fn turn_accessibility_on(&self) {
        let mut command = self.command("dbus-send");
        command.args(["--print-reply", "--dest=org.a11y.Bus", "/org/a11y/bus"]);
        command.args([
            "org.freedesktop.DBus.Properties.Set",
            "string:org.a11y.Status",
        ]);
        command.args(["string:IsEnabled", "variant:boolean:true"]);
        assert!(command.output().unwrap().status.success());
    }

    /// How many applications show a tree to assistive technology.
    pub fn accessible_apps(&self) -> usize {
        let script = "import pyatspi; print(pyatspi.Registry.getDesktop(0).childCount)";
        let output = self.command(PYTHON).args(["-c", script]).output().unwrap();
        String::from_utf8_lossy(&output.stdout)
            .trim()
            .parse()
            .unwrap()
    }

    /// Starts the installed Orca, or the one in `packages`, which turns the accessibility flag on.
    pub fn orca(&self, packages: Option<&Path>) -> Listener {
        let log = self.home().join("orca.log");
        let mut command = self.command(PYTHON);
        command.arg(script("run_orca.py")).arg(&log);
        command.envs(packages.map(|packages| ("PYTHONPATH", packages)));
        Listener::start(
            command.stdout(Stdio::null()),
            log,
            orca_speech,
            "Screen reader on",
        )
    }

    /// Starts a client that hears live regions and nothing else.
    pub fn announcements(&self) -> Listener {
        let log = self.home().join("announcements.log");
        let mut command = self.command(PYTHON);
        command
            .arg(script("listen.py"))
            .stdout(fs::File::create(&log).unwrap());
        Listener::start(&mut command, log, |line| Some(line), "ready")
    }
}

fn script(name: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR"))
        .join("tests/screen_reader")
        .join(name)
}

/// The words in a debug line such as `12:00:00.0 - SPEECH OUTPUT: 'Size slider'{'established': False}`.
fn orca_speech(line: &str) -> Option<&str> {
    let (_, rest) = line.split_once("SPEECH OUTPUT: '")?;
    let ends = ["'{", "' {", "' voice="]
        .into_iter()
        .filter_map(|end| rest.find(end));
    Some(rest[..ends.min().or(rest.rfind('\''))?].trim())
}

/// An assistive client, and how much of what it said has been checked.
pub struct Listener {
    _process: Family,
    log: PathBuf,
    words_in: fn(&str) -> Option<&str>,
    checked: usize,
}

impl Listener {
    fn start(
        command: &mut Command,
        log: PathBuf,
        words_in: fn(&str) -> Option<&str>,
        greeting: &str,
    ) -> Self {
        let mut listener = Self {
            _process: Family::spawn(command),
            log,
            words_in,
            checked: 0,
        };
        listener.until(greeting);
        listener
    }

    fn said(&self) -> Vec<String> {
        let bytes = fs::read(&self.log).unwrap_or_default();
        let text = String::from_utf8_lossy(&bytes);
        let lines = text
            .split_inclusive('\n')
            .filter_map(|line| line.strip_suffix('\n'));
        lines.filter_map(self.words_in).map(str::to_owned).collect()
    }

    /// Passes over whatever is said until there have been two seconds of silence.
    pub fn skip_until_quiet(&mut self) {
        wait_for("silence", || {
            self.checked = self.said().len();
            std::thread::sleep(Duration::from_secs(2));
            (self.said().len() == self.checked).then_some(())
        });
    }

    /// Waits until `words` are said, and returns everything since the last call, up to them.
    #[track_caller]
    pub fn until(&mut self, words: &str) -> Vec<String> {
        let found = try_wait(|| {
            std::thread::sleep(Duration::from_millis(40));
            let mut news = self.said().split_off(self.checked);
            news.truncate(news.iter().position(|said| said.contains(words))? + 1);
            Some(news)
        });
        let Some(news) = found else {
            let test = std::thread::current()
                .name()
                .unwrap_or("listener")
                .to_owned();
            let kept = Path::new(env!("CARGO_TARGET_TMPDIR")).join(test + ".log");
            fs::copy(&self.log, &kept).ok();
            let (from, said) = (self.checked, self.said());
            panic!(
                "never heard {words:?} from item {from} of {said:#?}; see {}",
                kept.display()
            );
        };
        println!("heard {news:?}");
        self.checked += news.len();
        news
    }
}
