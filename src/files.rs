//! Reads text as people really save it, and writes files whole or not at all.

use std::fs::File;
use std::io::Read as _;
use std::path::Path;

use crate::Error;
use crate::limits::FILE_BYTES;

/// Reads a text file through [`decode`].
pub(crate) fn read_text(path: &Path) -> Result<String, Error> {
    let mut bytes = Vec::new();
    File::open(path)
        .and_then(|file| file.take(FILE_BYTES as u64 + 1).read_to_end(&mut bytes))
        .map_err(|error| Error::new(format!("cannot be read: {error}")))
        .and_then(|_| decode(&bytes))
        .map_err(|error| error.in_file(path.display()))
}

/// Decodes UTF-8 or UTF-16, drops the byte-order mark and turns every line ending into `\n`.
pub(crate) fn decode(bytes: &[u8]) -> Result<String, Error> {
    if bytes.len() > FILE_BYTES {
        let limit = FILE_BYTES >> 20;
        return Err(Error::new(format!(
            "is larger than the limit of {limit} MiB"
        )));
    }
    let text = match bytes {
        [0xFF, 0xFE, 0, 0, ..] | [0, 0, 0xFE, 0xFF, ..] => {
            return Err(Error::new("is UTF-32; save it as UTF-8"));
        }
        // With no mark, UTF-16 shows in the zero half of its first, ASCII, character.
        [0xFF, 0xFE, ..] | [1..=0x7F, 0, ..] => utf16(bytes, u16::from_le_bytes)?,
        [0xFE, 0xFF, ..] | [0, 1..=0x7F, ..] => utf16(bytes, u16::from_be_bytes)?,
        _ => utf8(bytes)?,
    };
    Ok(clean(&text))
}

/// Drops byte-order marks from the start and turns every line ending into `\n`.
pub(crate) fn clean(text: &str) -> String {
    let text = text.trim_start_matches('\u{feff}');
    text.replace("\r\n", "\n").replace('\r', "\n")
}

fn utf8(bytes: &[u8]) -> Result<String, Error> {
    let error = match std::str::from_utf8(bytes) {
        Ok(text) => return Ok(text.to_owned()),
        Err(error) => error,
    };
    let at = error.valid_up_to();
    let message = format!(
        "byte 0x{:02X} is not UTF-8, so the file is in some other encoding; save it as UTF-8",
        bytes[at]
    );
    Err(Error::new(message).at(&String::from_utf8_lossy(bytes), at..at + 3))
}

fn utf16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> Result<String, Error> {
    let (pairs, rest) = bytes.as_chunks::<2>();
    let units: Vec<u16> = pairs.iter().copied().map(unit).collect();
    String::from_utf16(&units)
        .ok()
        .filter(|_| rest.is_empty())
        .ok_or_else(|| Error::new("starts as UTF-16 but is cut short or damaged; save it as UTF-8"))
}

/// Replaces the file in one step, so that a failure or a kill leaves the old one whole.
///
/// A link is followed, and the old file's permissions are kept.
#[cfg(feature = "testing")]
pub(crate) fn write_atomic(path: &Path, bytes: &[u8]) -> Result<(), Error> {
    replace(path, bytes)
        .map_err(|error| Error::new(format!("cannot be written: {error}")).in_file(path.display()))
}

#[cfg(feature = "testing")]
fn replace(path: &Path, bytes: &[u8]) -> std::io::Result<()> {
    use std::io::Write as _;

    let old = std::fs::metadata(path).ok();
    if old.as_ref().is_some_and(|old| !old.is_file()) {
        // A pipe or a device, such as /dev/stdout, must not be replaced by a file.
        return std::fs::write(path, bytes);
    }
    let path = path.canonicalize().unwrap_or_else(|_| path.to_owned());
    let folder = match path.parent() {
        Some(folder) if !folder.as_os_str().is_empty() => folder,
        _ => Path::new("."),
    };
    std::fs::create_dir_all(folder)?;
    let mut file = tempfile::Builder::new()
        .prefix(".aloud-")
        .make_in(folder, |path| File::create_new(path))?;
    if let Some(old) = old {
        file.as_file().set_permissions(old.permissions())?;
    }
    file.write_all(bytes)?;
    file.as_file().sync_all()?;
    file.persist(&path).map_err(|error| error.error)?;
    Ok(())
}
