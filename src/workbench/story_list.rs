//! The searchable list of stories, by group.

use egui::{Key, Label, Modifiers, Ui, UiBuilder};

use super::{
    bench::Bench,
    commands::Command,
    focus::{self, Region},
    kit::{self, List},
};
use crate::{Locale, Stories, StoryInfo};

#[derive(Default)]
pub(super) struct StoryList {
    search: String,
    wants_search: bool,
}

impl StoryList {
    /// Puts focus in the search field when it is next drawn.
    pub(super) fn search(&mut self) {
        self.wants_search = true;
    }

    pub(super) fn ui(&mut self, ui: &mut Ui, bench: &Bench, commands: &mut Vec<Command>) {
        let locale = bench.locale();
        let field = kit::search_field(ui, &mut self.search, &locale.text("workbench-search-hint"));
        kit::describe(&field, |node| {
            node.set_label(locale.text("workbench-search"))
        });
        kit::tag(&field, "workbench.search");
        if std::mem::take(&mut self.wants_search) {
            self.search.clear();
            focus::request(ui, field.id);
        }
        let found: Vec<_> = in_order(&bench.stories)
            .filter(|story| self.matches(story, locale))
            .collect();
        let pressed = |key| ui.input_mut(|input| input.consume_key(Modifiers::NONE, key));
        if field.lost_focus() && pressed(Key::Enter) {
            match found.first() {
                Some(first) => {
                    commands.extend([Command::Story(first.id().to_owned()), Command::EnterStory]);
                    self.search.clear();
                }
                None => focus::request(ui, field.id),
            }
        } else if field.has_focus() && pressed(Key::ArrowDown) {
            focus::stops(ui, Region::Stories.core())
                .into_iter()
                .for_each(|row| focus::request(ui, row));
        } else if field.lost_focus() && ui.input(|input| input.key_pressed(Key::Escape)) {
            self.search.clear();
        }
        if found.is_empty() {
            return kit::empty(ui, &locale.text("workbench-search-none"));
        }
        let headings: Vec<_> = (found.iter().enumerate())
            .filter(|&(index, story)| index == 0 || found[index - 1].group != story.group)
            .map(|(index, story)| (index, story.group_title(locale)))
            .collect();
        let mut selected = found
            .iter()
            .position(|story| story.id() == bench.stage.info().id());
        let name = locale.text("workbench-stories");
        let list = List::new("workbench.story-list", &name, found.len()).with_headings(&headings);
        let shown = ui.scope_builder(UiBuilder::new().scope_id(Region::Stories.core()), |ui| {
            list.show(ui, &mut selected, |ui, index| {
                let title = found[index].title(locale);
                ui.add_space(1.0);
                ui.add(Label::new(&title).wrap());
                ui.add_space(-1.0);
                title.into()
            })
        });
        if let Some(index) = selected.filter(|_| shown.inner.changed) {
            commands.push(Command::Story(found[index].id().to_owned()));
        }
        if shown.inner.activated.is_some() {
            commands.push(Command::EnterStory);
        }
    }

    /// Every word of the search is in the story's id, title or group.
    fn matches(&self, story: &StoryInfo, locale: &Locale) -> bool {
        let mut words = self.search.split_whitespace().peekable();
        words.peek().is_none() || {
            let text = format!(
                "{} {} {}",
                story.id(),
                story.title(locale),
                story.group_title(locale)
            );
            let text = fold(&text);
            words.all(|word| text.contains(&fold(word)))
        }
    }
}

/// The stories with each group's together, and otherwise as they were added.
pub(super) fn in_order(stories: &Stories) -> impl Iterator<Item = &StoryInfo> {
    let mut ordered: Vec<_> = stories.iter().collect();
    ordered.sort_by_key(|story| stories.iter().position(|first| first.group == story.group));
    ordered.into_iter()
}

/// Lower case without the accents of the shipped languages, which searchers often leave out.
fn fold(text: &str) -> String {
    const ACCENTED: &str = "àáâäąçćèéêëęíîïłñńóôöśùúûüźż";
    const PLAIN: &str = "aaaaacceeeeeiiilnnooosuuuuzz";
    let plain = |letter| {
        ACCENTED
            .chars()
            .zip(PLAIN.chars())
            .find(|pair| pair.0 == letter)
            .map_or(letter, |pair| pair.1)
    };
    text.to_lowercase().chars().map(plain).collect()
}
