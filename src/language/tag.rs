//! Language tags, as people and operating systems write them.

use icu_locale::{LanguageIdentifier, LocaleDirectionality, LocaleExpander};

use crate::Error;

/// Reads `es-MX`, `ES-mx`, `es_MX.UTF-8`, `de_DE@euro`, `C` or `POSIX`.
pub(super) fn parse(text: &str) -> Result<icu_locale::Locale, Error> {
    let bare = text.trim().split(['.', '@']).next().unwrap_or_default();
    if bare.eq_ignore_ascii_case("c") || bare.eq_ignore_ascii_case("posix") {
        return Ok(icu_locale::locale!("en"));
    }
    let parsed = (bare.len() <= 100).then(|| bare.replace('_', "-").parse().ok());
    parsed.flatten().ok_or_else(|| {
        let shown: String = text.chars().take(40).collect();
        Error::new(format!(
            "`{shown}` is not a language tag; write one such as `en`, `de` or `es-MX`"
        ))
    })
}

/// How well messages written for `available` serve a reader of `wanted`: lower is better, and
/// `None` is another language or script.
pub(super) fn distance(wanted: &LanguageIdentifier, available: &LanguageIdentifier) -> Option<u8> {
    if wanted == available {
        return Some(0);
    }
    let script = |id: &LanguageIdentifier| {
        let mut id = id.clone();
        LocaleExpander::new_common().maximize(&mut id);
        id.script
    };
    if wanted.language != available.language || script(wanted) != script(available) {
        return None;
    }
    Some(match available.region {
        Some(region) if wanted.region == Some(region) => 1,
        None if available.script.is_some() => 2,
        None => 3,
        Some(_) => OTHER_REGION,
    })
}

/// The [`distance`] of another country's messages, which are used only for want of any others.
pub(super) const OTHER_REGION: u8 = 4;

pub(super) fn is_rtl(id: &LanguageIdentifier) -> bool {
    LocaleDirectionality::new_common().is_right_to_left(id)
}
