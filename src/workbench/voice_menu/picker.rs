//! The list of voices: those of the window's language first, with a search.

use egui::{FontId, Frame, Margin, Ui, vec2};

use super::{item, preview, preview_item, separator};
use crate::{
    Voice, VoicesStatus,
    workbench::{
        bench::Bench,
        focus,
        kit::{self, Icon, List, MenuItem, Tone},
    },
};

const ROW_HEIGHT: f32 = 26.0;
const LIST_HEIGHT: f32 = 11.0 * ROW_HEIGHT;

#[derive(Default)]
pub(super) struct Picker {
    search: String,
    /// What `rows` was worked out for: the search, the language and the number of voices.
    basis: Option<(String, String, usize)>,
    /// Indices of voices. `None` is the automatic choice.
    rows: Vec<Option<usize>>,
    selected: Option<usize>,
}

impl Picker {
    /// Draws the list, and returns whether the user has left it.
    pub(super) fn ui(&mut self, ui: &mut Ui, bench: &mut Bench) -> bool {
        let is_new = self.basis.is_none();
        if bench.aloud.speech().speaker().voices_status() == VoicesStatus::Loading {
            // A list that comes wakes the window, but a time-out does not.
            ui.request_repaint_after_secs(1.0);
        }
        let is_left = item(ui, MenuItem::new(&bench.text("voice-back")), "back").clicked();
        separator(ui);
        Frame::new()
            .inner_margin(Margin::symmetric(6, 4))
            .show(ui, |ui| {
                kit::column(ui, |ui| {
                    ui.spacing_mut().item_spacing.y = 6.0;
                    let search =
                        kit::search_field(ui, &mut self.search, &bench.text("voice-search"));
                    kit::tag(&search, "workbench.voice.search");
                    if is_new {
                        focus::request(ui, search.id);
                    }
                    self.update_rows(bench);
                    kit::note(ui, &self.status(bench));
                    if !self.rows.is_empty() {
                        let size = vec2(
                            ui.available_width(),
                            LIST_HEIGHT.min(self.rows.len() as f32 * ROW_HEIGHT),
                        );
                        ui.allocate_ui_with_layout(size, kit::direction(ui), |ui| {
                            self.list(ui, bench)
                        });
                    }
                });
            });
        separator(ui);
        preview_item(ui, bench);
        is_left
    }

    /// Filters only when something has changed, since eSpeak NG has 13,000 voices.
    fn update_rows(&mut self, bench: &Bench) {
        let (voices, tag) = (
            bench.aloud.speech().speaker().voices(),
            bench.locale().tag(),
        );
        let basis = Some((self.search.clone(), tag.to_owned(), voices.len()));
        if self.basis != basis {
            let automatic = self.search.trim().is_empty().then_some(None);
            self.rows = automatic
                .into_iter()
                .chain(matching(voices, &self.search, tag).into_iter().map(Some))
                .collect();
            (self.basis, self.selected) = (basis, None);
        }
    }

    fn status(&self, bench: &Bench) -> crate::Phrase {
        let speaker = bench.aloud.speech().speaker();
        match speaker.voices_status() {
            VoicesStatus::Loading => bench.text("voice-list-loading"),
            VoicesStatus::TimedOut => bench.text("voice-list-timed-out"),
            VoicesStatus::Loaded if speaker.voices().is_empty() => bench.text("voice-list-none"),
            VoicesStatus::Loaded => bench.format(
                "voice-list-count",
                &[("count", self.rows.iter().flatten().count().into())],
            ),
        }
    }

    fn list(&mut self, ui: &mut Ui, bench: &mut Bench) {
        let speaker = bench.aloud.speech().speaker();
        let tag = bench.locale().tag().to_owned();
        let chosen = speaker.settings().voice_for(&tag);
        let voice_at = |row: usize| speaker.voices().get((*self.rows.get(row)?)?);
        let (name, automatic) = (bench.text("voice-list"), bench.text("voice-automatic"));
        let list =
            List::new("workbench.voice.list", &name, self.rows.len()).with_row_height(ROW_HEIGHT);
        let response = list.show(ui, &mut self.selected, |ui, row| {
            let voice = voice_at(row);
            let (name, is_chosen) = (
                voice.map_or(&*automatic, Voice::name),
                voice.map(Voice::id) == chosen,
            );
            paint_row(ui, name, voice.map_or("", Voice::language), is_chosen);
            if is_chosen {
                bench
                    .format("voice-in-use", &[("voice", name.into())])
                    .into()
            } else {
                name.to_owned()
            }
        });
        let is_clicked = ui.input(|input| input.pointer.primary_clicked())
            && ui.rect_contains_pointer(ui.min_rect());
        if let Some(row) = response.activated.or(self
            .selected
            .filter(|&row| is_clicked && response.pointed == Some(row)))
        {
            let mut settings = speaker.settings().clone();
            // A choice is kept for the language, whatever the region.
            let language = tag.split('-').next().unwrap_or_default();
            settings.voices.retain(|key, _| {
                !key.eq_ignore_ascii_case(&tag) && !key.eq_ignore_ascii_case(language)
            });
            settings
                .voices
                .extend(voice_at(row).map(|voice| (language.to_owned(), voice.id().to_owned())));
            bench
                .aloud
                .speech_mut()
                .speaker_mut()
                .set_settings(settings);
            preview(bench);
            ui.request_repaint();
        }
    }
}

/// The name of the voice that is chosen for the window's language.
pub(super) fn current_name(bench: &Bench) -> String {
    let speaker = bench.aloud.speech().speaker();
    let chosen = speaker.settings().voice_for(bench.locale().tag());
    let voice = chosen.and_then(|id| speaker.voices().iter().find(|voice| voice.id() == id));
    voice.map_or_else(
        || bench.text("voice-automatic").into(),
        |voice| voice.name().to_owned(),
    )
}

/// The voices that hold every word of `search`. Those for the language of `tag` come first, and
/// within each part eSpeak NG's variants, which have a `+` in their name, come last.
fn matching(voices: &[Voice], search: &str, tag: &str) -> Vec<usize> {
    let search = search.to_lowercase();
    let is_match = |voice: &Voice| {
        let text = format!("{} {}", voice.name(), voice.language()).to_lowercase();
        search.split_whitespace().all(|word| text.contains(word))
    };
    let mut found: Vec<usize> = (0..voices.len())
        .filter(|&index| search.is_empty() || is_match(&voices[index]))
        .collect();
    found.sort_by_cached_key(|&index| {
        let voice = &voices[index];
        (
            !voice.speaks(tag),
            voice.name().contains('+'),
            voice.language() != tag,
        )
    });
    found
}

fn paint_row(ui: &mut Ui, name: &str, language: &str, is_chosen: bool) {
    let rect = ui.max_rect();
    if is_chosen {
        Icon::Check.paint(
            ui,
            kit::from_start(ui, rect, 0.0, Icon::SIZE),
            Tone::Accent.color(ui.visuals()),
        );
    }
    let tag = kit::galley(ui, language, FontId::proportional(11.5), f32::INFINITY);
    // The scroll bar floats over the end of the row.
    let tag_start = rect.width() - tag.size().x - 6.0;
    kit::paint_text(
        ui,
        kit::from_start(ui, rect, tag_start, tag.size().x),
        tag,
        ui.visuals().weak_text_color(),
    );
    let offset = Icon::SIZE + 4.0;
    let place = kit::from_start(ui, rect, offset, (tag_start - offset - 6.0).max(0.0));
    let builder = egui::UiBuilder::new()
        .max_rect(place)
        .layout(kit::direction(ui));
    kit::line(&mut ui.new_child(builder), name, Tone::Plain);
}
