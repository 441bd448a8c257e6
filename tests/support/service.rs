//! A real Speech Dispatcher with eSpeak NG, on its own socket and with no sound card.

use std::{
    fs,
    io::{BufRead, BufReader, Read, Write},
    os::unix::net::UnixStream,
    path::{Path, PathBuf},
    process::{Command, Stdio},
    sync::{Arc, Weak},
    time::Duration,
};

use tempfile::TempDir;

use super::{PATIENCE, Process, isolated, wait_for};

/// eSpeak NG gives 16-bit mono at 22,050 Hz.
const BYTES_PER_SECOND: usize = 44_100;

/// Where the service's sound goes.
#[derive(Clone, Copy, PartialEq)]
pub enum Sink {
    /// Nowhere, much faster than real time.
    Null,
    /// Into a file, much faster than real time: see [`SpeechService::samples`].
    Recorded,
    /// Nowhere, in real time after the first second and a half, which a pipe swallows at once.
    Paced,
}

pub struct SpeechService {
    process: Option<Process>,
    /// The thread that drains a paced sink runs while this lives.
    pacing: Arc<()>,
    sink: Sink,
    dir: TempDir,
}

impl SpeechService {
    /// Starts a service with [`Sink::Null`], and waits until it answers.
    pub fn start() -> Self {
        Self::with_sink(Sink::Null)
    }

    pub fn with_sink(sink: Sink) -> Self {
        let mut service = Self::stopped(sink);
        service.restart();
        service
    }

    /// Sets a service up without starting it. A client whose home is [`Self::dir`] can spawn it.
    pub fn stopped(sink: Sink) -> Self {
        let dir = tempfile::Builder::new()
            .prefix("aloud-speech")
            .tempdir()
            .unwrap();
        let write = |name: &str, text: &str| fs::write(dir.path().join(name), text).unwrap();
        fs::create_dir_all(dir.path().join(".config/speech-dispatcher")).unwrap();
        fs::create_dir_all(dir.path().join("speech-dispatcher")).unwrap();
        write(
            ".config/speech-dispatcher/speechd.conf",
            "AudioOutputMethod \"libao\"\nAddModule \"espeak-ng\" \"sd_espeak-ng\" \"espeak-ng.conf\"\n",
        );
        let audio = dir.path().join("audio");
        if sink == Sink::Null {
            write(".libao", "default_driver=null\n");
        } else {
            write(".libao", "default_driver=alsa\ndev=sink\n");
            write(
                ".asoundrc",
                &format!(
                    "pcm.sink {{ type file slave.pcm {{ type null }} file {audio:?} format raw }}\n"
                ),
            );
        }
        let service = Self {
            process: None,
            pacing: Arc::new(()),
            sink,
            dir,
        };
        if sink == Sink::Paced {
            pace(&audio, Arc::downgrade(&service.pacing));
        }
        service
    }

    /// Starts the service, on the same socket as before, and waits until it answers.
    pub fn restart(&mut self) {
        self.kill();
        let mut command = isolated("speech-dispatcher", self.dir());
        command
            .args(["-s", "-t", "0", "-C"])
            .arg(self.dir().join(".config/speech-dispatcher"))
            .arg("-S")
            .arg(self.socket());
        let mut process = Process::spawn(command.stdout(Stdio::null()).stderr(Stdio::null()));
        let mut socket = wait_for("the speech service", || {
            assert_eq!(process.0.try_wait().unwrap(), None, "{command:?} ended");
            UnixStream::connect(self.socket()).ok()
        });
        self.process = Some(process);
        socket.set_read_timeout(Some(PATIENCE)).unwrap();
        socket.write_all(b"GET RATE\r\n").unwrap();
        BufReader::new(socket)
            .read_line(&mut String::new())
            .unwrap();
    }

    /// Ends the service at once, as a crash would.
    pub fn kill(&mut self) {
        self.process = None;
    }

    /// Halts the service with its socket open, as a hang would.
    pub fn freeze(&self) {
        self.process.as_ref().unwrap().signal("STOP");
    }

    pub fn thaw(&self) {
        self.process.as_ref().unwrap().signal("CONT");
    }

    /// The service's home and runtime folder.
    pub fn dir(&self) -> &Path {
        self.dir.path()
    }

    pub fn socket(&self) -> PathBuf {
        self.dir().join("speech-dispatcher/speechd.sock")
    }

    /// The value for `SPEECHD_ADDRESS`.
    pub fn address(&self) -> String {
        format!("unix_socket:{}", self.socket().display())
    }

    /// All the sound so far, from a [`Sink::Recorded`].
    pub fn samples(&self) -> Vec<i16> {
        assert!(self.sink == Sink::Recorded);
        let bytes = fs::read(self.dir().join("audio")).unwrap_or_default();
        bytes
            .chunks_exact(2)
            .map(|pair| i16::from_le_bytes([pair[0], pair[1]]))
            .collect()
    }
}

impl Drop for SpeechService {
    fn drop(&mut self) {
        self.kill();
        if self.sink == Sink::Paced {
            // One last byte wakes the draining thread, which then finds that it is not wanted.
            self.pacing = Arc::new(());
            if let Ok(mut pipe) = fs::File::options()
                .read(true)
                .write(true)
                .open(self.dir().join("audio"))
            {
                std::thread::spawn(move || pipe.write_all(&[0]));
            }
        }
    }
}

/// Makes `path` a pipe, and empties it no faster than a loudspeaker would.
fn pace(path: &Path, wanted: Weak<()>) {
    assert!(Command::new("mkfifo").arg(path).status().unwrap().success());
    let mut pipe = fs::File::options()
        .read(true)
        .write(true)
        .open(path)
        .unwrap();
    std::thread::spawn(move || {
        let mut chunk = [0; BYTES_PER_SECOND / 10];
        while let Ok(length) = pipe.read(&mut chunk)
            && wanted.strong_count() > 0
        {
            std::thread::sleep(Duration::from_secs_f64(
                length as f64 / BYTES_PER_SECOND as f64,
            ));
        }
    });
}
