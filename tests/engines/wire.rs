//! What the `speechd` engine sends, and how it takes bad replies, against a mock service.

use std::{
    io::{BufRead, BufReader, Write},
    os::unix::net::{UnixListener, UnixStream},
    sync::{Arc, Mutex},
    time::Duration,
};

use aloud::{Markup, SpeechRequest, VoiceSettings};

use crate::rig::Rig;

/// Answers like Speech Dispatcher, and keeps what it was sent.
struct Mock {
    commands: Arc<Mutex<Vec<String>>>,
    messages: Arc<Mutex<Vec<String>>>,
    dir: tempfile::TempDir,
}

/// What follows a message, given its id.
type Answer = fn(usize) -> Vec<u8>;

fn said_at_once(id: usize) -> Vec<u8> {
    format!(
        "225-{id}\r\n225 OK\r\n701-{id}\r\n701-1\r\n701 BEGIN\r\n702-{id}\r\n702-1\r\n702 END\r\n"
    )
    .into_bytes()
}

impl Mock {
    fn start(module: &'static str, answer: Answer) -> (Self, Rig) {
        let mock = Self {
            commands: Arc::default(),
            messages: Arc::default(),
            dir: tempfile::tempdir().unwrap(),
        };
        let path = mock.dir.path().join("socket");
        let listener = UnixListener::bind(&path).unwrap();
        let logs = (mock.commands.clone(), mock.messages.clone());
        std::thread::spawn(move || {
            for socket in listener.incoming().flatten() {
                let (commands, messages) = logs.clone();
                std::thread::spawn(move || serve(&socket, module, answer, &commands, &messages));
            }
        });
        let rig = Rig::new(|speaker| {
            speaker.set_speechd_address(&format!("unix_socket:{}", path.display()))
        })
        .started();
        (mock, rig)
    }

    fn take_commands(&self) -> Vec<String> {
        let commands = std::mem::take(&mut *self.commands.lock().unwrap());
        commands
            .into_iter()
            .filter(|command| command != "GET RATE")
            .collect()
    }
}

fn serve(
    mut socket: &UnixStream,
    module: &str,
    answer: Answer,
    commands: &Mutex<Vec<String>>,
    messages: &Mutex<Vec<String>>,
) {
    let mut lines = BufReader::new(socket).lines().map_while(Result::ok);
    while let Some(command) = lines.next() {
        commands.lock().unwrap().push(command.clone());
        let reply = match command.as_str() {
            "SPEAK" => {
                let _ = socket.write_all(b"230 OK\r\n");
                let message: Vec<String> = lines.by_ref().take_while(|line| line != ".").collect();
                let mut messages = messages.lock().unwrap();
                messages.push(message.join("\n"));
                answer(messages.len())
            }
            "GET OUTPUT_MODULE" => format!("251-{module}\r\n251 OK\r\n").into_bytes(),
            "GET LANGUAGE" => b"251-en-US\r\n251 OK\r\n".to_vec(),
            "LIST SYNTHESIS_VOICES" => {
                b"249-Sam\ten-US\tnone\r\n249-Ana Luz\tes\tnone\r\n249 OK\r\n".to_vec()
            }
            _ => b"200 OK\r\n".to_vec(),
        };
        let _ = socket.write_all(&reply);
    }
}

#[test]
fn text_is_never_obeyed() {
    let (mock, mut rig) = Mock::start("mock", said_at_once);
    rig.say(0, "Ready");
    rig.expect("ended 0");
    assert!(
        mock.take_commands()
            .contains(&"SET SELF PRIORITY text".to_owned())
    );
    rig.request(
        SpeechRequest::new(1, "a < b & c\0<break/>\r\n.\r\nCANCEL ALL\r\n")
            .with_language("x\r\nQUIT"),
    );
    rig.expect("ended 1");
    assert_eq!(mock.take_commands(), ["SPEAK"; 3]);
    assert_eq!(
        mock.messages.lock().unwrap()[1..],
        [
            concat!(
                r#"<speak><mark name="0"/>a <mark name="2"/>&lt; <mark name="4"/>b <mark name="6"/>&amp; "#,
                r#"<mark name="8"/>c <mark name="10"/>&lt;break/&gt;  </speak>"#
            ),
            r#"<speak><mark name="0"/>.  </speak>"#,
            r#"<speak><mark name="0"/>CANCEL <mark name="7"/>ALL  </speak>"#,
        ]
    );
}

#[test]
fn markup_becomes_ssml_with_its_text_escaped() {
    let (mock, mut rig) = Mock::start("mock", said_at_once);
    rig.request(SpeechRequest::markup(
        1,
        &Markup::new()
            .spell("A <")
            .pause(Duration::from_millis(250))
            .emphasis("&"),
    ));
    rig.expect("ended 1");
    let expected = concat!(
        r#"<speak><mark name="0"/><say-as interpret-as="characters">A &lt;</say-as><break time="250ms"/> "#,
        r#"<mark name="4"/><emphasis>&amp;</emphasis></speak>"#
    );
    assert_eq!(*mock.messages.lock().unwrap(), [expected]);
}

#[test]
fn pauses_survive_at_the_ends_and_between_sentences() {
    let (mock, mut rig) = Mock::start("mock", said_at_once);
    let second = Duration::from_secs(1);
    let markup = Markup::new()
        .pause(second)
        .text("One.")
        .pause(second)
        .text("Two.")
        .pause(second);
    rig.request(SpeechRequest::markup(1, &markup));
    rig.expect("ended 1");
    assert_eq!(
        mock.messages
            .lock()
            .unwrap()
            .concat()
            .matches("<break")
            .count(),
        3
    );
}

#[test]
fn settings_are_mapped_and_only_changes_are_sent() {
    let (mock, mut rig) = Mock::start("mock", said_at_once);
    let mut settings = VoiceSettings::default();
    settings.voices.insert("es".into(), "Ana Luz".into());
    rig.speaker.set_settings(settings);
    mock.take_commands();
    let request = || SpeechRequest::new(1, "x");
    let cases = [
        (request(), "LANGUAGE en-US, VOLUME 100, RATE 0, PITCH 0"),
        (request().with_language("en"), ""),
        (
            request().with_volume(0.0).with_rate(0.1).with_pitch(0.0),
            "VOLUME -100, RATE -100, PITCH -100",
        ),
        (
            request().with_volume(0.5).with_rate(2.0).with_pitch(1.5),
            "VOLUME 0, RATE 63, PITCH 50",
        ),
        (
            request().with_volume(9.0).with_rate(10.0).with_pitch(2.0),
            "VOLUME 100, RATE 100, PITCH 100",
        ),
        (
            request().with_language("es-MX"),
            "LANGUAGE es, SYNTHESIS_VOICE Ana Luz, RATE 0, PITCH 0",
        ),
        (request().with_language("pl"), "LANGUAGE en-US"),
    ];
    for (request, expected) in cases {
        rig.request(request);
        rig.expect("ended 1");
        let commands = mock.take_commands();
        let sent: Vec<&str> = commands
            .iter()
            .filter_map(|command| command.strip_prefix("SET SELF "))
            .collect();
        assert_eq!(sent.join(", "), expected);
    }
}

#[test]
fn quitting_cancels_only_our_own_speech() {
    let (mock, mut rig) = Mock::start("mock", |id| {
        format!("225-{id}\r\n225 OK\r\n701-{id}\r\n701-1\r\n701 BEGIN\r\n").into_bytes()
    });
    rig.say(1, "Hello");
    rig.expect("started 1");
    mock.take_commands();
    drop(rig);
    let sent = Rig::new(|_| ()).poll_until("a command", |_| {
        Some(mock.take_commands()).filter(|sent| !sent.is_empty())
    });
    assert_eq!(sent, ["CANCEL SELF"]);
}

#[test]
fn events_count_when_early_and_not_when_stale() {
    let (_mock, mut rig) = Mock::start("mock", |id| {
        let old = id - 1;
        format!("703-{old}\r\n703-1\r\n703 CANCELED\r\n701-{id}\r\n701-1\r\n701 BEGIN\r\n702-{id}\r\n702-1\r\n702 END\r\n225-{id}\r\n225 OK\r\n").into_bytes()
    });
    for id in 1..4 {
        rig.say(id, "x");
        rig.expect(&format!("ended {id} speechd"));
    }
}

#[test]
fn a_bad_reply_is_an_outage_and_captions_say_the_words() {
    let cases: [(Answer, &str); 4] = [
        (|_| "é€ 2\r\n".into(), "a line with no status code"),
        (|_| vec![b'2'; 100_000], "a line of over 4096 bytes"),
        (
            |_| "225-1\r\n".repeat(100_001).into(),
            "a reply of over 100000 lines",
        ),
        (
            |_| "300 ERR INTERNAL\r\n".into(),
            "refused a command: 300 ERR INTERNAL",
        ),
    ];
    for (answer, reason) in cases {
        let (_mock, mut rig) = Mock::start("mock", answer);
        rig.say(1, "x");
        assert!(
            rig.expect("unavailable speechd").contains(reason),
            "{:?}",
            rig.heard
        );
        rig.expect("ended 1 captions");
    }
}

#[test]
fn a_service_with_no_synthesiser_is_not_used() {
    let (_mock, rig) = Mock::start("dummy", said_at_once);
    assert_eq!(
        rig.speaker.problem(),
        Some("Speech Dispatcher has no working synthesiser")
    );
}

#[test]
fn a_malformed_address_is_explained() {
    let rig = Rig::new(|speaker| speaker.set_speechd_address("pigeon:loft")).started();
    assert!(
        rig.speaker
            .problem()
            .unwrap()
            .contains("`pigeon:loft`; expected `unix_socket:PATH`")
    );
}

#[test]
fn an_inet_address_is_reached() {
    let listener = std::net::TcpListener::bind("127.0.0.1:0").unwrap();
    let address = format!("inet_socket:{}", listener.local_addr().unwrap());
    std::thread::spawn(move || {
        let (mut socket, _) = listener.accept().unwrap();
        socket.write_all(&b"500 ERR BUSY\r\n".repeat(4)).unwrap();
        std::io::copy(&mut socket, &mut std::io::sink())
    });
    let rig = Rig::new(|speaker| speaker.set_speechd_address(&address)).started();
    assert_eq!(
        rig.speaker.problem(),
        Some("Speech Dispatcher refused a command: 500 ERR BUSY")
    );
}
