//! The frame that the window's own dialogs share.

use egui::{Color32, Context, Frame, Id, Label, Modal, RichText, Ui};

use super::kit;

/// Shows a modal dialog called `title`, and tells whether Escape or a click outside dismissed it.
pub(super) fn show<R>(
    context: &Context,
    id: &str,
    title: &str,
    width: f32,
    add: impl FnOnce(&mut Ui) -> R,
) -> (R, bool) {
    let id = Id::unique(("workbench.dialog", id));
    let modal = Modal::new(id)
        .area(
            Modal::default_area(id)
                .accessible_name(title)
                .fade_in(false),
        )
        .backdrop_color(Color32::from_black_alpha(90))
        .frame(Frame::popup(&context.global_style()).inner_margin(16));
    let shown = modal.show(context, |ui| {
        let dialog = ui
            .stack()
            .iter()
            .find(|level| level.kind() == Some(egui::UiKind::Modal));
        dialog.and_then(|dialog| {
            ui.accesskit_node_builder(dialog.unique_id, |node| node.set_modal())
        });
        ui.set_width(width.min(context.content_rect().width() - 56.0));
        kit::column(ui, |ui| {
            ui.spacing_mut().item_spacing.y = 8.0;
            ui.add(Label::new(RichText::new(title).font(kit::bold(16.0))).wrap());
            add(ui)
        })
    });
    let is_dismissed = shown.should_close();
    (shown.inner, is_dismissed)
}
