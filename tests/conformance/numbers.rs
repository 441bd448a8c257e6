//! Replays `numbers.jsonl`: each decimal is written in its locale, and read back.

use aloud::{Locale, Number};

#[test]
fn numbers_agree_with_icu() {
    super::replay("numbers.jsonl", |case| {
        let field = |name: &str| case[name].as_str().ok_or(format!("no `{name}`"));
        let (tag, text) = (field("locale")?, field("text")?);
        let locale = Locale::new(tag).map_err(|error| error.to_string())?;
        let number: Number = field("number")?
            .parse()
            .map_err(|error| format!("{error}"))?;
        let written = locale.number(&number);
        if written != text {
            return Err(format!("{number} in {tag} is {text:?}, not {written:?}"));
        }
        match locale.parse_number(text) {
            Ok(read) if read == number => Ok(()),
            read => Err(format!("{text:?} in {tag} is {number}, not {read:?}")),
        }
    });
}
