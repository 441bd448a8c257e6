//! An X server with no screen, driven by xdotool.

use std::{
    io::{BufRead, BufReader},
    path::Path,
    process::{Command, Stdio},
};

use super::{Process, try_wait};

pub struct Display {
    server: Process,
    name: String,
}

impl Display {
    /// Starts Xvfb at 1280×800 on a free display number. There is no window manager.
    pub fn start() -> Self {
        let mut command = Command::new("Xvfb");
        command.args([
            "-displayfd",
            "1",
            "-screen",
            "0",
            "1280x800x24",
            "-nolisten",
            "tcp",
            "-noreset",
        ]);
        let mut server = Process::spawn(
            command
                .stdin(Stdio::null())
                .stdout(Stdio::piped())
                .stderr(Stdio::null()),
        );
        let mut number = String::new();
        BufReader::new(server.0.stdout.as_mut().unwrap())
            .read_line(&mut number)
            .unwrap();
        assert!(!number.trim().is_empty(), "Xvfb did not start");
        Self {
            server,
            name: format!(":{}", number.trim()),
        }
    }

    /// The value for `DISPLAY`.
    pub fn name(&self) -> &str {
        &self.name
    }

    /// Runs xdotool on this display, and returns what it printed.
    #[track_caller]
    pub fn xdotool(&self, args: &[&str]) -> String {
        match self.try_xdotool(args) {
            Some(output) => output,
            None => panic!("xdotool {args:?} failed"),
        }
    }

    pub fn try_xdotool(&self, args: &[&str]) -> Option<String> {
        let mut command = Command::new("xdotool");
        let output = command
            .args(args)
            .env("DISPLAY", &self.name)
            .output()
            .expect("xdotool is installed");
        output
            .status
            .success()
            .then(|| String::from_utf8_lossy(&output.stdout).trim().to_owned())
    }

    /// The id of a visible window whose title matches the regular expression `title`.
    pub fn find_window(&self, title: &str) -> Option<String> {
        let ids = self.try_xdotool(&["search", "--onlyvisible", "--name", title])?;
        ids.lines().next().map(str::to_owned)
    }

    /// Gives a window the keyboard.
    pub fn focus(&self, window: &str) {
        try_wait(|| self.try_xdotool(&["windowfocus", "--sync", window]))
            .expect("the window takes focus");
    }

    /// Presses keys in turn, by their X names, with spaces between: `"Tab shift+Right space"`.
    pub fn press(&self, keys: &str) {
        let args: Vec<&str> = ["key", "--delay", "40"]
            .into_iter()
            .chain(keys.split(' '))
            .collect();
        self.xdotool(&args);
    }

    pub fn type_text(&self, text: &str) {
        self.xdotool(&["type", "--delay", "40", "--", text]);
    }

    /// Clicks at a place on the screen, in pixels.
    pub fn click(&self, x: u32, y: u32) {
        self.xdotool(&[
            "mousemove",
            &x.to_string(),
            &y.to_string(),
            "sleep",
            "0.1",
            "click",
            "1",
        ]);
    }

    /// Saves the whole screen, in the format that the file's name implies.
    pub fn screenshot(&self, path: &Path) {
        let status = Command::new("import")
            .args(["-display", &self.name, "-window", "root"])
            .arg(path)
            .status();
        assert!(status.expect("ImageMagick is installed").success());
    }
}

impl Drop for Display {
    fn drop(&mut self) {
        // Asked to end, Xvfb removes its socket and lock file.
        if super::signal(self.server.0.id(), "TERM") {
            try_wait(|| self.server.0.try_wait().ok().flatten());
        }
    }
}
