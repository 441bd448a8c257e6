//! The command line.

mod api;
mod lint;
mod list;
mod run;
mod snapshot;
mod voices;

use std::io::Write as _;
use std::path::PathBuf;
use std::process::ExitCode;

use clap::{CommandFactory as _, FromArgMatches as _, Parser, Subcommand};

use crate::workbench::{self, Launch};
use crate::{EngineKind, Error, Stories, VERSION};

const AFTER_HELP: &str = "With no command, the window opens.\n\
    Exit status: 0 all well, 1 a check failed, 2 bad usage or input.";

/// The whole tool for a list of stories: the window and every command.
///
/// ```no_run
/// fn main() -> std::process::ExitCode {
///     aloud::Workbench::new(aloud::builtin_stories()).run()
/// }
/// ```
#[derive(Debug)]
#[must_use]
pub struct Workbench {
    stories: Stories,
    /// The host app's name and version.
    host: Option<(String, String)>,
    brand: Option<String>,
}

/// Try, hear, translate and test egui components that speak.
#[derive(Parser)]
#[command(after_help = AFTER_HELP)]
struct Cli {
    #[command(subcommand)]
    command: Option<Command>,
    #[command(flatten)]
    window: WindowArgs,
    /// Add or override translations from DIR/<tag>/*.ftl
    #[arg(long, global = true, value_name = "DIR")]
    locales: Option<PathBuf>,
}

#[derive(clap::Args, Default, PartialEq)]
struct WindowArgs {
    /// Open this story, and put focus on it
    #[arg(long, value_name = "ID")]
    story: Option<String>,
    /// Start in this locale, such as es or de-CH
    #[arg(long, value_name = "TAG")]
    locale: Option<String>,
    /// Speak through auto, speechd, tts or captions
    #[arg(long, value_name = "NAME")]
    engine: Option<EngineKind>,
    /// Restore this saved state
    #[arg(long, value_name = "FILE")]
    state: Option<PathBuf>,
    /// Append each log entry to FILE as a JSON line
    #[arg(long, value_name = "FILE")]
    transcript: Option<PathBuf>,
}

#[derive(Subcommand)]
enum Command {
    /// List the stories, locales and themes
    List(list::Args),
    /// Show the speech engine, what it can do and its voices
    Voices(voices::Args),
    /// Play scenarios headless, on a virtual clock
    Run(run::Args),
    /// Compare pictures and speech with their baselines
    Snapshot(snapshot::Args),
    /// Check a folder of translations
    Lint(lint::Args),
    /// Print every story's elements, options and state as JSON Schema
    Api(api::Args),
    /// Print a completion script for a shell
    Completions {
        /// The shell to complete in
        shell: clap_complete::Shell,
    },
}

impl Workbench {
    /// A workbench that shows `stories`.
    pub fn new(stories: Stories) -> Self {
        Self {
            stories,
            host: None,
            brand: None,
        }
    }

    /// Names the app whose stories these are, for `--version`, the window's title and About.
    pub fn with_host(mut self, name: impl Into<String>, version: impl Into<String>) -> Self {
        self.host = Some((name.into(), version.into()));
        self
    }

    /// Names the host's brand or edition, which is shown beside its name.
    pub fn with_brand(mut self, brand: impl Into<String>) -> Self {
        self.brand = Some(brand.into());
        self
    }

    /// Does what the process's command line asks, and gives the exit status.
    pub fn run(self) -> ExitCode {
        let parsed = self.command().try_get_matches();
        let cli = match parsed.and_then(|matches| Cli::from_arg_matches(&matches)) {
            Ok(cli) => cli,
            Err(usage) => {
                let _ = usage.print();
                return ExitCode::from(if usage.use_stderr() { 2 } else { 0 });
            }
        };
        match self.dispatch(cli) {
            Ok(true) => ExitCode::SUCCESS,
            Ok(false) => ExitCode::from(1),
            Err(error) => {
                complain(&error);
                ExitCode::from(2)
            }
        }
    }

    fn command(&self) -> clap::Command {
        let (name, version) = self.identity();
        let brand = self
            .brand
            .as_ref()
            .map(|brand| format!(" ({brand})"))
            .unwrap_or_default();
        let library = if self.host.is_some() {
            format!(", built on aloud {VERSION}")
        } else {
            String::new()
        };
        Cli::command()
            .name(name.to_owned())
            .version(format!("{version}{brand}{library}"))
    }

    fn identity(&self) -> (&str, &str) {
        self.host
            .as_ref()
            .map_or(("aloud", VERSION), |(name, version)| (name, version))
    }

    fn dispatch(mut self, cli: Cli) -> Result<bool, Error> {
        self.stories.check()?;
        let Some(command) = cli.command else {
            return self.open(cli.window, cli.locales).map(|()| true);
        };
        if cli.window != WindowArgs::default() {
            return Err(Error::new(
                "options before a command belong to the window; put the command first",
            ));
        }
        // The lint reads the folder itself, since it reports what loading would refuse.
        if let Some(folder) = cli
            .locales
            .as_ref()
            .filter(|_| !matches!(command, Command::Lint(_)))
        {
            let languages = self.stories.languages().clone().with_dir(folder)?;
            self.stories = self.stories.with_languages(languages);
        }
        let stories = &self.stories;
        match command {
            Command::List(args) => list::run(args, stories),
            Command::Voices(args) => voices::run(args, stories),
            Command::Run(args) => run::run(args, stories),
            Command::Snapshot(args) => snapshot::run(args, stories),
            Command::Lint(mut args) => {
                args.dir = args.dir.or(cli.locales);
                lint::run(args, stories)
            }
            Command::Api(args) => api::run(args, stories),
            Command::Completions { shell } => {
                let mut script = Vec::new();
                clap_complete::generate(shell, &mut self.command(), self.identity().0, &mut script);
                print(String::from_utf8_lossy(&script).trim_end());
                Ok(true)
            }
        }
    }

    fn open(self, args: WindowArgs, locales_dir: Option<PathBuf>) -> Result<(), Error> {
        let (name, version) = self.identity();
        let host = match &self.brand {
            Some(brand) => Some(format!("{name} ({brand})")),
            None => self.host.as_ref().map(|_| name.to_owned()),
        };
        workbench::open(Launch {
            version: version.to_owned(),
            host,
            languages: self.stories.languages().clone(),
            stories: self.stories,
            locales_dir,
            story: args.story,
            locale: args.locale,
            engine: args.engine,
            state: args.state,
            transcript: args.transcript,
        })
    }
}

/// Writes `text` to standard output as whole lines. A reader that has left, such as `head`, is no fault.
fn print(text: &str) {
    let _ = writeln!(
        std::io::stdout(),
        "{}",
        text.strip_suffix('\n').unwrap_or(text)
    );
}

/// Writes `error` to standard error, with its source line.
fn complain(error: &Error) {
    let _ = writeln!(std::io::stderr(), "{}", error.report());
}
