//! Finds the entries that `fluent-syntax` must not be given. It recurses without a limit, is
//! quadratic in a call's arguments, and panics on `"\u00é"`.

use super::Span;
use crate::language::limits;

/// The stretches of `text` that start at a comment or at `id =`. No entry crosses one's edge, and
/// after an error the parser only gets going again at one.
pub(super) fn stretches(text: &str) -> Vec<Span> {
    let mut starts = vec![0];
    let mut offset = 0;
    for line in text.split_inclusive('\n') {
        if offset > 0 && (line.starts_with('#') || defined_id(line).is_some()) {
            starts.push(offset);
        }
        offset += line.len();
    }
    starts.push(text.len());
    starts.windows(2).map(|pair| pair[0]..pair[1]).collect()
}

/// The id, if `text` starts with `id =` or `-id =`.
pub(super) fn defined_id(text: &str) -> Option<&str> {
    let rest = text.trim_start_matches(|c: char| c.is_ascii_alphanumeric() || c == '-' || c == '_');
    let id = &text[..text.len() - rest.len()];
    let name = id.strip_prefix('-').unwrap_or(id);
    let named = name.starts_with(|c: char| c.is_ascii_alphabetic());
    (named && rest.trim_start_matches(' ').starts_with('=')).then_some(id)
}

/// Checks one stretch. An error has an offset into it.
pub(super) fn check(stretch: &str) -> Result<(), (usize, String)> {
    if defined_id(stretch).is_none() {
        return Ok(());
    }
    if stretch.trim_end().len() > limits::ENTRY_BYTES {
        let limit = limits::ENTRY_BYTES >> 10;
        return Err((
            0,
            format!("this message is longer than the limit of {limit} KiB"),
        ));
    }
    let bytes = stretch.as_bytes();
    // For each open bracket, whether code (rather than text) surrounds it.
    let mut open = Vec::new();
    let mut in_code = false;
    let mut at = 0;
    while let Some(&byte) = bytes.get(at) {
        match byte {
            b'{' | b'(' if in_code || byte == b'{' => {
                open.push(std::mem::replace(&mut in_code, true));
            }
            b'}' | b')' if in_code || byte == b'}' => in_code = open.pop().unwrap_or(false),
            b'>' if in_code => in_code = false,
            b'"' if in_code => at = end_of_string(bytes, at)?,
            _ => {}
        }
        if open.len() > limits::NESTING {
            let limit = limits::NESTING;
            return Err((
                at,
                format!("brackets are nested deeper than the limit of {limit}"),
            ));
        }
        at += 1;
    }
    Ok(())
}

fn end_of_string(bytes: &[u8], quote: usize) -> Result<usize, (usize, String)> {
    let mut at = quote + 1;
    loop {
        match bytes.get(at..).unwrap_or_default() {
            [] | [b'"' | b'\n', ..] => return Ok(at),
            [b'\\', kind @ (b'u' | b'U'), rest @ ..] => {
                let length = if *kind == b'u' { 4 } else { 6 };
                if !rest
                    .get(..length)
                    .is_some_and(|code| code.iter().all(u8::is_ascii_hexdigit))
                {
                    let kind = char::from(*kind);
                    return Err((at, format!("`\\{kind}` needs {length} hexadecimal digits")));
                }
                at += 2;
            }
            [b'\\', ..] => at += 2,
            _ => at += 1,
        }
    }
}
