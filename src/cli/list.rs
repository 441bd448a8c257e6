//! `aloud list`.

use serde_json::{Value, json};

use super::print;
use crate::story::state::FORMAT;
use crate::{Error, Locale, Stories, StoryInfo, Theme};

#[derive(clap::Args)]
pub(super) struct Args {
    /// Print one JSON object
    #[arg(long)]
    json: bool,
}

pub(super) fn run(args: Args, stories: &Stories) -> Result<bool, Error> {
    let languages = stories.languages();
    let english = languages.locale("en")?;
    let themes = Theme::ALL
        .iter()
        .map(|theme| theme.id())
        .collect::<Vec<_>>();
    if args.json {
        let listing = json!({
            "format": FORMAT,
            "stories": stories.iter().map(|info| describe(info, &english)).collect::<Value>(),
            "locales": languages.tags(),
            "pseudo_locales": languages.pseudo_tags(),
            "themes": themes,
        });
        print(&listing.to_string());
        return Ok(true);
    }
    let width = stories
        .iter()
        .map(|info| info.id().len())
        .max()
        .unwrap_or(0);
    print("Stories");
    for info in stories.iter() {
        print(&format!("  {:width$}  {}", info.id(), info.title(&english)));
    }
    print("\nLocales");
    for tag in languages.tags().iter().chain(&languages.pseudo_tags()) {
        print(&format!("  {tag:width$}  {}", languages.native_name(tag)));
    }
    print(&format!("\nThemes\n  {}", themes.join("\n  ")));
    Ok(true)
}

/// What both `list` and `api` say of a story.
pub(super) fn describe(info: &StoryInfo, locale: &Locale) -> Value {
    json!({
        "id": info.id(),
        "title": info.title(locale).to_string(),
        "group": info.group,
        "presets": info.presets.iter().map(|(name, _)| name).collect::<Vec<_>>(),
    })
}
