//! From the queue's release to the engine's "begin", beside a bare socket client and `spd-say`,
//! all on one private Speech Dispatcher.
#![allow(clippy::unwrap_used, clippy::expect_used)]

#[cfg(all(target_os = "linux", feature = "speechd"))]
#[path = "../tests/support/mod.rs"]
mod support;

#[cfg(not(all(target_os = "linux", feature = "speechd")))]
fn main() {
    eprintln!("This benchmark needs Linux and the `speechd` feature.");
}

#[cfg(all(target_os = "linux", feature = "speechd"))]
fn main() {
    linux::main();
}

#[cfg(all(target_os = "linux", feature = "speechd"))]
mod linux {
    use std::{
        io::{BufRead, BufReader, Write},
        os::unix::net::UnixStream,
        sync::mpsc,
        time::{Duration, Instant},
    };

    use aloud::{LogEvent, QueueKind, Speech, Utterance};

    use super::support::{PATIENCE, SpeechService, isolated};

    const ROUNDS: usize = 400;
    const TEXT: &str = "Frequency, 3 hertz";
    /// Lets the service fall idle between turns.
    const REST: Duration = Duration::from_millis(15);

    struct Ours {
        speech: Speech,
        /// When each notice from the engine arrived.
        woken: mpsc::Receiver<Instant>,
        clock: Instant,
    }

    impl Ours {
        fn new(service: &SpeechService) -> Self {
            let (wake, woken) = mpsc::channel();
            let mut speech = Speech::captions();
            speech.speaker_mut().set_speechd_address(&service.address());
            speech.set_waker(move || wake.send(Instant::now()).unwrap_or_default());
            speech.set_recording(true);
            Self {
                speech,
                woken,
                clock: Instant::now(),
            }
        }

        /// The time until "begin" has been read from the socket, and until the host has logged it.
        fn turn(&mut self) -> [Duration; 2] {
            self.woken.try_iter().for_each(drop);
            let utterance = Utterance::new("value", TEXT)
                .with_language("en-US")
                .with_stable_delay(Duration::ZERO);
            self.speech.add(QueueKind::Voice, utterance);
            let released = Instant::now();
            let (mut arrived, mut logged) = (None, None);
            loop {
                self.speech.tick(self.clock.elapsed());
                for record in self.speech.take_records() {
                    match record.event() {
                        LogEvent::Started => logged = Some(released.elapsed()),
                        LogEvent::Ended => {
                            assert_eq!(record.engine(), Some("speechd"));
                            let arrived = arrived.or(self.woken.try_recv().ok());
                            return [arrived.unwrap() - released, logged.unwrap()];
                        }
                        event => assert_eq!(event, LogEvent::Queued),
                    }
                }
                let patience = self.speech.next_tick().unwrap_or(PATIENCE);
                arrived = arrived.or(self.woken.recv_timeout(patience).ok());
            }
        }
    }

    /// An open connection with the same settings as ours, which sends plain text.
    struct Bare(BufReader<UnixStream>);

    impl Bare {
        fn new(service: &SpeechService) -> Self {
            let mut bare = Self(BufReader::new(
                UnixStream::connect(service.socket()).unwrap(),
            ));
            for setting in [
                "NOTIFICATION ALL on",
                "PRIORITY text",
                "LANGUAGE en-US",
                "VOLUME 100",
            ] {
                bare.send(&format!("SET SELF {setting}\r\n"), "2");
            }
            bare
        }

        fn send(&mut self, lines: &str, answer: &str) {
            self.0.get_mut().write_all(lines.as_bytes()).unwrap();
            (&mut self.0)
                .lines()
                .map(Result::unwrap)
                .find(|line| line.starts_with(answer))
                .unwrap();
        }

        fn turn(&mut self) -> Duration {
            let began = Instant::now();
            self.send("SPEAK\r\n", "230 ");
            self.send(&format!("{TEXT}\r\n.\r\n"), "701 ");
            let latency = began.elapsed();
            self.send("", "702 ");
            latency
        }
    }

    /// Only a message's sender hears its "begin", so this stops sooner: when it has been sent.
    fn spd_say(service: &SpeechService) -> Duration {
        let mut command = isolated("spd-say", service.dir());
        command
            .env("SPEECHD_ADDRESS", service.address())
            .args(["-l", "en-US", "-i", "100", TEXT]);
        let began = Instant::now();
        assert!(command.status().unwrap().success());
        let latency = began.elapsed();
        std::thread::sleep(REST * 4);
        latency
    }

    pub fn main() {
        let service = SpeechService::start();
        let (mut ours, mut bare) = (Ours::new(&service), Bare::new(&service));
        ours.turn();
        let mut times = [const { Vec::new() }; 4];
        let mut order = [0, 1, 2];
        let mut random = fastrand::Rng::with_seed(1);
        for _ in 0..ROUNDS {
            random.shuffle(&mut order);
            for side in order {
                std::thread::sleep(REST);
                match side {
                    0 => {
                        let [arrived, logged] = ours.turn();
                        times[0].push(arrived);
                        times[1].push(logged);
                    }
                    1 => times[2].push(bare.turn()),
                    _ => times[3].push(spd_say(&service)),
                }
            }
        }
        let [ours, logged, bare, spd_say] = times.map(|mut times| {
            times.sort();
            [times[ROUNDS / 10], times[ROUNDS / 2]].map(|time| time.as_secs_f64() * 1000.0)
        });
        println!("release to begin, {ROUNDS} turns each   10th centile     median");
        for (name, [low, median]) in [
            ("aloud", ours),
            ("aloud, until it is logged", logged),
            ("bare socket client", bare),
            ("spd-say (until sent)", spd_say),
        ] {
            println!("{name:<34}{low:>9.2} ms{median:>9.2} ms");
        }
        for (name, peer, target) in [("bare", bare, 1.1), ("spd-say", spd_say, 1.0)] {
            let ratio = ours[1] / peer[1];
            let verdict = if ratio <= target { "met" } else { "MISSED" };
            println!("aloud / {name}: {ratio:.2}x by median (target {target:.1}x, {verdict})");
        }
    }
}
