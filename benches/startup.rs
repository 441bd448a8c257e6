//! Time to the first frame and resident memory, beside an empty eframe window on the same Xvfb.
//! aloud has a real Speech Dispatcher, and has loaded its voices when memory is read.
#![allow(clippy::unwrap_used, clippy::expect_used)]

#[cfg(target_os = "linux")]
#[path = "../tests/support/mod.rs"]
mod support;

#[cfg(not(target_os = "linux"))]
fn main() {
    eprintln!("This benchmark needs Linux.");
}

#[cfg(target_os = "linux")]
fn main() {
    linux::main();
}

#[cfg(target_os = "linux")]
mod linux {
    use std::{
        io::{Read, Write},
        os::unix::net::UnixStream,
        process::{Command, Stdio},
        time::{Duration, Instant},
    };

    use super::support::{Display, PATIENCE, Process, SpeechService, isolated};

    const ROUNDS: usize = 15;
    const EMPTY: &str = "--empty-window";
    /// How long after the first frame memory is read.
    const SETTLE: Duration = Duration::from_secs(2);

    struct Empty;

    impl eframe::App for Empty {
        fn ui(&mut self, _: &mut egui::Ui, _: &mut eframe::Frame) {}
    }

    fn open_empty_window() {
        let viewport = egui::ViewportBuilder::default().with_inner_size([1024.0, 640.0]);
        let options = eframe::NativeOptions {
            viewport,
            ..Default::default()
        };
        eframe::run_native("empty", options, Box::new(|_| Ok(Box::new(Empty)))).unwrap();
    }

    /// An X client that waits for a window to be shown, which eframe does once it has painted the
    /// first frame. Asking xdotool over and over would take the processor from what is measured.
    struct Watcher(UnixStream);

    impl Watcher {
        const MAP_NOTIFY: u8 = 19;

        fn new(display: &Display) -> Self {
            let mut socket =
                UnixStream::connect(format!("/tmp/.X11-unix/X{}", &display.name()[1..])).unwrap();
            socket.set_read_timeout(Some(PATIENCE)).unwrap();
            // Little-endian, protocol 11.0, no authorisation.
            socket
                .write_all(&[b'l', 0, 11, 0, 0, 0, 0, 0, 0, 0, 0, 0])
                .unwrap();
            let mut head = [0; 8];
            socket.read_exact(&mut head).unwrap();
            let mut setup = vec![0; 4 * usize::from(u16::from_le_bytes([head[6], head[7]]))];
            socket.read_exact(&mut setup).unwrap();
            let vendor = usize::from(u16::from_le_bytes([setup[16], setup[17]]));
            let root = &setup[32 + vendor.next_multiple_of(4) + 8 * usize::from(setup[21])..][..4];
            // ChangeWindowAttributes: the root's event mask becomes SubstructureNotify.
            let request = [
                &[2, 0, 4, 0],
                root,
                &0x800_u32.to_le_bytes(),
                &0x8_0000_u32.to_le_bytes(),
            ];
            socket.write_all(&request.concat()).unwrap();
            Self(socket)
        }

        fn wait_for_window(&mut self) {
            let mut event = [0; 32];
            while event[0] != Self::MAP_NOTIFY {
                self.0.read_exact(&mut event).unwrap();
            }
        }
    }

    /// Milliseconds to the first frame, and resident megabytes.
    fn measure(command: &mut Command, watcher: &mut Watcher) -> [f64; 2] {
        let began = Instant::now();
        let process = Process::spawn(command);
        watcher.wait_for_window();
        let time = began.elapsed();
        std::thread::sleep(SETTLE);
        let status = std::fs::read_to_string(format!("/proc/{}/status", process.0.id())).unwrap();
        let resident = status
            .lines()
            .find_map(|line| line.strip_prefix("VmRSS:"))
            .unwrap();
        let kilobytes: f64 = resident.trim_end_matches("kB").trim().parse().unwrap();
        [time.as_secs_f64() * 1000.0, kilobytes / 1024.0]
    }

    pub fn main() {
        if std::env::args().any(|argument| argument == EMPTY) {
            return open_empty_window();
        }
        let (display, service, home) = (
            Display::start(),
            SpeechService::start(),
            tempfile::tempdir().unwrap(),
        );
        let mut watcher = Watcher::new(&display);
        let mut empty = isolated(std::env::current_exe().unwrap(), home.path());
        empty.arg(EMPTY);
        let mut sides = [isolated(env!("CARGO_BIN_EXE_aloud"), home.path()), empty];
        for command in &mut sides {
            command
                .env("DISPLAY", display.name())
                .env("SPEECHD_ADDRESS", service.address())
                .stdout(Stdio::null());
            // The first run fills the caches of files and shaders.
            measure(command, &mut watcher);
        }
        let rounds: Vec<_> = (0..ROUNDS)
            .map(|_| {
                sides
                    .each_mut()
                    .map(|command| measure(command, &mut watcher))
            })
            .collect();

        println!("{ROUNDS} runs each: least, median");
        for (figure, name, unit, target) in [
            (0, "first frame", "ms", 1.25),
            (1, "resident memory", "MB", 1.5),
        ] {
            let [ours, empty] = [0, 1].map(|side| {
                let mut values: Vec<f64> = rounds.iter().map(|round| round[side][figure]).collect();
                values.sort_by(f64::total_cmp);
                (values[0], values[ROUNDS / 2])
            });
            let ratio = ours.1 / empty.1;
            let verdict = if ratio <= target { "met" } else { "MISSED" };
            println!(
                "{name}: aloud {:.0}, {:.0} {unit}; empty window {:.0}, {:.0} {unit}; {ratio:.2}x by median (target {target}x, {verdict})",
                ours.0, ours.1, empty.0, empty.1
            );
        }
    }
}
