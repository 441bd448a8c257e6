//! Reads what the service sends: lines of `NNN-data`, closed by one of `NNN status`.

use crate::{Error, speech::engines::Voice};

/// The longest line. Real ones are under 200 bytes.
const MAX_LINE_BYTES: usize = 4096;
/// The most lines, and bytes, in one reply. eSpeak NG's list of voices has 13,362 and 0.5 MB.
const MAX_LINES: usize = 100_000;
const MAX_REPLY_BYTES: usize = 8 << 20;

/// An answer to a command, or an event.
#[derive(Debug, PartialEq)]
pub(super) struct Reply {
    pub(super) code: u16,
    pub(super) lines: Vec<String>,
    status: String,
}

#[derive(Debug, PartialEq)]
pub(super) enum Event {
    Begin,
    Mark(usize),
    End,
    Cancel,
}

impl Reply {
    pub(super) fn is_event(&self) -> bool {
        (700..800).contains(&self.code)
    }

    /// The reply itself, unless it is a refusal.
    pub(super) fn accepted(self) -> Result<Self, Error> {
        match self.code {
            200..300 => Ok(self),
            code => Err(Error::new(format!(
                "Speech Dispatcher refused a command: {code} {}",
                self.status.escape_debug()
            ))),
        }
    }

    /// The message that the reply is about.
    pub(super) fn message_id(&self) -> Option<u64> {
        self.lines.first()?.parse().ok()
    }

    pub(super) fn event(&self) -> Option<Event> {
        match self.code {
            700 => self.lines.get(2)?.parse().ok().map(Event::Mark),
            701 => Some(Event::Begin),
            702 => Some(Event::End),
            703 => Some(Event::Cancel),
            _ => None,
        }
    }

    /// Reads the lines as `name`, `language` and `variant`, with tabs between.
    pub(super) fn voices(&self) -> impl Iterator<Item = Voice> {
        self.lines.iter().map(|line| {
            let mut fields = line.split('\t');
            let name = fields.next().unwrap_or_default();
            Voice::new(name, name, fields.next().unwrap_or_default())
        })
    }
}

/// Gathers replies from bytes that arrive in pieces of any size, in bounded memory.
#[derive(Default)]
pub(super) struct ReplyReader {
    line: Vec<u8>,
    lines: Vec<String>,
    bytes: usize,
}

impl ReplyReader {
    /// Calls `take` with each reply that `bytes` complete. After an error the stream is unusable.
    pub(super) fn feed(&mut self, bytes: &[u8], mut take: impl FnMut(Reply)) -> Result<(), Error> {
        for piece in bytes.split_inclusive(|&byte| byte == b'\n') {
            if self.line.len() + piece.len() > MAX_LINE_BYTES {
                return Err(malformed(&format!("a line of over {MAX_LINE_BYTES} bytes")));
            }
            self.line.extend_from_slice(piece);
            if piece.ends_with(b"\n") {
                let reply = self.end_line()?;
                self.line.clear();
                reply.into_iter().for_each(&mut take);
            }
        }
        Ok(())
    }

    fn end_line(&mut self) -> Result<Option<Reply>, Error> {
        let [
            a @ b'0'..=b'9',
            b @ b'0'..=b'9',
            c @ b'0'..=b'9',
            separator @ (b' ' | b'-'),
            rest @ ..,
        ] = &self.line[..]
        else {
            return Err(malformed("a line with no status code"));
        };
        let text = String::from_utf8_lossy(rest)
            .trim_end_matches(['\r', '\n'])
            .to_owned();
        if *separator == b' ' {
            let code = [a, b, c]
                .iter()
                .fold(0, |code, digit| code * 10 + u16::from(**digit - b'0'));
            self.bytes = 0;
            return Ok(Some(Reply {
                code,
                lines: std::mem::take(&mut self.lines),
                status: text,
            }));
        }
        self.bytes += text.len();
        if self.lines.len() >= MAX_LINES || self.bytes > MAX_REPLY_BYTES {
            return Err(malformed(&format!(
                "a reply of over {MAX_LINES} lines or {} MB",
                MAX_REPLY_BYTES >> 20
            )));
        }
        self.lines.push(text);
        Ok(None)
    }
}

fn malformed(what: &str) -> Error {
    Error::new(format!("Speech Dispatcher sent {what}"))
}

/// Puts `bytes` through everything that reads the service's output, and counts the replies.
/// This is the entry point for fuzzing.
#[allow(dead_code, reason = "called only by tests and fuzz targets")]
pub(crate) fn read_replies(bytes: &[u8]) -> Result<usize, Error> {
    let mut count = 0;
    ReplyReader::default().feed(bytes, |reply| {
        let catalog = crate::speech::engines::voices::Catalog::new(reply.voices().collect());
        let _ = (
            catalog.choose("en-US", Some("x"), false),
            reply.message_id(),
            reply.event(),
            reply.accepted(),
        );
        count += 1;
    })?;
    Ok(count)
}

#[cfg(test)]
mod tests {
    use super::*;

    const SESSION: &[u8] = "208 OK CLIENT NAME SET\r\n249-Français\tfr-FR\tnone\r\n249-Odd\t?!\r\n249 OK\r\n\
        225-7\r\n225 OK MESSAGE QUEUED\r\n701-7\r\n701-1\r\n701 BEGIN\r\n700-7\r\n700-1\r\n700-12\r\n700 INDEX MARK\r\n"
        .as_bytes();

    fn read_in_pieces(bytes: &[u8], size: usize) -> (Vec<Reply>, bool) {
        let (mut reader, mut replies) = (ReplyReader::default(), Vec::new());
        let is_sound = bytes
            .chunks(size)
            .all(|piece| reader.feed(piece, |reply| replies.push(reply)).is_ok());
        (replies, is_sound)
    }

    #[test]
    fn reads_replies_events_and_voices() {
        let (replies, _) = read_in_pieces(SESSION, 1);
        assert_eq!(
            replies.iter().map(|reply| reply.code).collect::<Vec<_>>(),
            [208, 249, 225, 701, 700]
        );
        let voices: Vec<_> = replies[1].voices().collect();
        assert_eq!(
            voices,
            [
                Voice::new("Français", "Français", "fr-FR"),
                Voice::new("Odd", "Odd", "und")
            ]
        );
        assert_eq!(
            (replies[4].message_id(), replies[4].event()),
            (Some(7), Some(Event::Mark(12)))
        );
    }

    #[test]
    fn damaged_input_reads_the_same_in_pieces_of_any_size() {
        let mut random = fastrand::Rng::with_seed(4);
        for _ in 0..3000 {
            let mut bytes = SESSION.to_vec();
            for _ in 0..random.usize(1..4) {
                let at = random.usize(..bytes.len());
                match random.u8(..3) {
                    0 => bytes[at] = random.u8(..),
                    1 => bytes.insert(at, *random.choice(b"\r\n\t -0\xC3\xFF").unwrap()),
                    _ => drop(bytes.remove(at)),
                }
            }
            let whole = read_in_pieces(&bytes, bytes.len());
            assert_eq!(read_replies(&bytes).ok(), whole.1.then_some(whole.0.len()));
            assert_eq!(read_in_pieces(&bytes, random.usize(1..9)), whole);
        }
    }

    #[test]
    fn endless_input_is_refused() {
        let long_line = format!("249-{}\r\n", "x".repeat(4000));
        for endless in [
            "2".repeat(5000),
            "249-\r\n".repeat(MAX_LINES + 1),
            long_line.repeat(2200),
        ] {
            assert!(read_replies(endless.as_bytes()).is_err());
        }
    }
}
