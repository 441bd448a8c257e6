//! egui paints a selection into the galley itself, so it has to be carried over to the new one.

use std::borrow::Cow;

use egui::Galley;
use egui::epaint::text::{ByteIndex, LayoutJob, LayoutSection};

/// The job of `galley`, with any selection as a highlighted stretch of its text.
pub(super) fn job_with_selection(galley: &Galley) -> Cow<'_, LayoutJob> {
    let mut selected = None;
    let mut colours = (None, None);
    let mut passed = 0;
    for row in &galley.rows {
        // The selection is the mesh's last rectangle, moved in front of the first glyph.
        let visuals = &row.visuals;
        let first = visuals
            .mesh
            .indices
            .get(visuals.glyph_index_start)
            .map(|index| *index as usize);
        let rectangle = first.filter(|first| {
            *first >= visuals.glyph_vertex_range.end && !visuals.glyph_vertex_range.is_empty()
        });
        if let Some([left, right, _, _]) =
            rectangle.and_then(|first| visuals.mesh.vertices.get(first..))
        {
            colours.0 = Some(left.color);
            for (index, glyph) in row.glyphs.iter().enumerate() {
                if (left.pos.x..right.pos.x).contains(&glyph.pos.x) {
                    selected.get_or_insert(passed + index..0).end = passed + index + 1;
                    let inked = visuals
                        .mesh
                        .vertices
                        .get(glyph.first_vertex as usize)
                        .filter(|_| !glyph.uv_rect.is_nothing());
                    colours.1 = colours.1.or(inked.map(|vertex| vertex.color));
                }
            }
        }
        passed += row.char_count_including_newline().0;
    }
    let (Some(selected), Some(background)) = (selected, colours.0) else {
        return Cow::Borrowed(&galley.job);
    };
    let mut job = LayoutJob::clone(&galley.job);
    let byte = |index: usize| {
        job.text
            .char_indices()
            .nth(index)
            .map_or(job.text.len(), |(at, _)| at)
    };
    let (from, to) = (byte(selected.start), byte(selected.end));
    job.sections.clear();
    for section in &galley.job.sections {
        let (start, end) = (section.byte_range.start.0, section.byte_range.end.0);
        let cuts = [start, from.clamp(start, end), to.clamp(start, end), end];
        for (part, pair) in cuts
            .windows(2)
            .enumerate()
            .filter(|(_, pair)| pair[0] < pair[1])
        {
            let mut format = section.format.clone();
            if part == 1 {
                (format.background, format.expand_bg) = (background, 0.0);
                format.color = colours.1.unwrap_or(format.color);
            }
            job.sections.push(LayoutSection {
                leading_space: if pair[0] == start {
                    section.leading_space
                } else {
                    0.0
                },
                byte_range: ByteIndex(pair[0])..ByteIndex(pair[1]),
                format,
            });
        }
    }
    Cow::Owned(job)
}
