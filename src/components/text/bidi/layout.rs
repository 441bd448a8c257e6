//! Wraps text in logical order, then lays out each row in display order.

use std::ops::Range;
use std::sync::Arc;

use egui::emath::GuiRounding as _;
use egui::epaint::text::{ByteIndex, FontsView, LayoutJob, LayoutSection};
use egui::{Align, Galley, Rect};
use unicode_segmentation::UnicodeSegmentation as _;

use super::order::{Paragraph, Piece};

/// Rounding may make a word measure this much wider alone than it did in its row.
const SLACK: f32 = 1.0;

/// One row: its pieces from left to right, placed by bytes of the whole text.
struct Row {
    pieces: Vec<Piece>,
    rtl: bool,
}

/// A galley that fills the place of `original`, in display order. It keeps the logical job.
pub(super) fn reorder(fonts: &mut FontsView<'_>, original: &Galley) -> Arc<Galley> {
    let job = &*super::selection::job_with_selection(original);
    let edges = job
        .sections
        .iter()
        .map(|section| section.byte_range.start.0)
        .collect();
    let mut typesetter = Typesetter { fonts, job, edges };
    let height = original.rows.len();
    let wrapped = original
        .rows
        .iter()
        .rev()
        .skip(1)
        .any(|row| !row.ends_with_newline);
    let mut rows = match (original.elided, wrapped) {
        (true, _) => typesetter.rows(job.wrap.max_width, height),
        (false, false) => typesetter.rows(f32::INFINITY, usize::MAX),
        (false, true) => typesetter.rows(original.rect.width() + SLACK, usize::MAX),
    };
    if rows.len() > height && wrapped {
        rows = typesetter.rows(job.wrap.max_width + SLACK, usize::MAX);
    }
    let mut galley = Galley::clone(&typesetter.set(rows.iter().map(|row| row.pieces.as_slice())));

    let indent = typesetter.indent();
    galley.mesh_bounds = Rect::NOTHING;
    for (index, (placed, row)) in galley.rows.iter_mut().zip(&rows).enumerate() {
        let left = original.rect.left() + if index == 0 { indent } else { 0.0 };
        let room = original.rect.right() - left - placed.size.x;
        let align = if job.halign == Align::LEFT && row.rtl {
            Align::RIGHT
        } else {
            job.halign
        };
        placed.pos.x = (left + room * align.to_factor()).round_to_pixels(original.pixels_per_point);
        galley.mesh_bounds |= placed.visuals.mesh_bounds.translate(placed.pos.to_vec2());
    }
    galley.rect = original.rect;
    galley.elided = original.elided;
    galley.job = original.job.clone();
    Arc::new(galley)
}

struct Typesetter<'a, 'f> {
    fonts: &'a mut FontsView<'f>,
    job: &'a LayoutJob,
    /// Where each section of the job starts.
    edges: Vec<usize>,
}

impl Typesetter<'_, '_> {
    /// The space before the first row, when a label continues a wrapping line of widgets.
    fn indent(&self) -> f32 {
        self.job
            .sections
            .first()
            .map_or(0.0, |section| section.leading_space)
    }

    /// Breaks the text into rows of `width`. Past `most` rows, the last ends in an ellipsis.
    fn rows(&mut self, width: f32, most: usize) -> Vec<Row> {
        let job = self.job;
        let mut rows = Vec::new();
        let mut start = 0;
        for text in job
            .text
            .split(|character| character == '\n' && job.break_on_newline)
        {
            let paragraph = Paragraph::new(text, job.halign == Align::RIGHT);
            let edges: Vec<usize> = self
                .edges
                .iter()
                .filter_map(|edge| edge.checked_sub(start))
                .collect();
            let pieces = |line: Range<usize>| {
                let mut pieces = paragraph.pieces(line, &edges);
                pieces.iter_mut().for_each(|piece| piece.at += start);
                pieces
            };
            let mut from = 0;
            loop {
                let room = width - if rows.is_empty() { self.indent() } else { 0.0 };
                let is_last = rows.len() + 1 >= most;
                let ellipsis = job.wrap.overflow_character.filter(|_| is_last);
                let ellipsis = ellipsis.map(|mark| Piece {
                    text: mark.into(),
                    at: start + from,
                });
                let room = room
                    - ellipsis
                        .as_ref()
                        .map_or(0.0, |piece| self.width(std::slice::from_ref(piece)));
                let anywhere = job.wrap.break_anywhere || is_last;
                let to = self.break_row(text, from, room, anywhere, &pieces);
                let mut row = pieces(from..from + text[from..to].trim_end().len());
                if let Some(ellipsis) = ellipsis.filter(|_| start + to < job.text.len()) {
                    row.insert(if paragraph.is_rtl() { 0 } else { row.len() }, ellipsis);
                }
                rows.push(Row {
                    pieces: row,
                    rtl: paragraph.is_rtl(),
                });
                if is_last {
                    return rows;
                }
                from = to;
                if from >= text.len() {
                    break;
                }
            }
            start += text.len() + 1;
        }
        rows
    }

    /// Where the row that starts at `from` ends: after its last whole word, or inside a word that
    /// is too long for any row.
    fn break_row(
        &mut self,
        text: &str,
        from: usize,
        room: f32,
        anywhere: bool,
        pieces: &impl Fn(Range<usize>) -> Vec<Piece>,
    ) -> usize {
        if room.is_infinite() {
            return text.len();
        }
        let breaks = |c: char| c.is_whitespace() && !matches!(c, '\u{a0}' | '\u{202f}');
        let (mut end, mut used) = (from, 0.0);
        for word in text[from..].split_inclusive(breaks) {
            let bare = word.trim_end_matches(breaks);
            let width = self.width(&pieces(end..end + bare.len()));
            if used + width <= room || bare.is_empty() {
                used += width + self.width(&pieces(end + bare.len()..end + word.len()));
                end += word.len();
                continue;
            }
            if !anywhere && end > from {
                return end;
            }
            let start = end;
            for cluster in bare.graphemes(true) {
                if end > from && used + self.width(&pieces(start..end + cluster.len())) > room {
                    return end;
                }
                end += cluster.len();
            }
            return start + word.len();
        }
        end
    }

    fn width(&mut self, pieces: &[Piece]) -> f32 {
        self.set([pieces])
            .rows
            .first()
            .map_or(0.0, |row| row.size.x)
    }

    /// Lays out rows as they are. egui shapes each section by itself, and sets them left to right.
    fn set<'p>(&mut self, rows: impl IntoIterator<Item = &'p [Piece]>) -> Arc<Galley> {
        let mut job = LayoutJob {
            first_row_min_height: self.job.first_row_min_height,
            round_output_to_gui: false,
            ..LayoutJob::default()
        };
        let mut add = |text: &str, at: usize| {
            let index = self
                .edges
                .partition_point(|edge| *edge <= at)
                .saturating_sub(1);
            let Some(section) = self.job.sections.get(index) else {
                return;
            };
            let start = job.text.len();
            job.text.push_str(text);
            job.sections.push(LayoutSection {
                leading_space: 0.0,
                byte_range: ByteIndex(start)..ByteIndex(job.text.len()),
                format: section.format.clone(),
            });
        };
        let mut last = 0;
        for (index, row) in rows.into_iter().enumerate() {
            if index > 0 {
                add("\n", last);
            }
            for piece in row {
                // In a job that does not break on them, a newline must not start a row here.
                add(&piece.text.replace('\n', " "), piece.at);
                last = piece.at;
            }
        }
        self.fonts.layout_job(job)
    }
}
