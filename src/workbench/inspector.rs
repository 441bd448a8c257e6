//! The tabbed panels beside the canvas.

use egui::{Frame, Margin, Role, Ui, UiBuilder};
use serde::{Deserialize, Serialize};

use super::{
    audit_panel::AuditPanel, bench::Bench, canvas, description_panel::DescriptionPanel, docs_panel,
    events_panel::EventsPanel, focus::Region, kit, log_panel::LogPanel,
    options_panel::OptionsPanel, state_panel::StatePanel,
};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub(super) enum Tab {
    #[default]
    Log,
    Description,
    Options,
    State,
    Events,
    Audit,
    Translations,
    Docs,
}

impl Tab {
    pub(super) const ALL: [Self; 8] = [
        Self::Log,
        Self::Description,
        Self::Options,
        Self::State,
        Self::Events,
        Self::Audit,
        Self::Translations,
        Self::Docs,
    ];

    fn id(self) -> &'static str {
        [
            "log",
            "description",
            "options",
            "state",
            "events",
            "audit",
            "translations",
            "docs",
        ][self as usize]
    }
}

#[derive(Default)]
pub(super) struct Inspector {
    options: OptionsPanel,
    audit: AuditPanel,
    log: LogPanel,
    description: DescriptionPanel,
    state: StatePanel,
    events: EventsPanel,
    translations: super::translations_panel::TranslationsPanel,
}

impl Inspector {
    pub(super) fn ui(&mut self, ui: &mut Ui, bench: &mut Bench) {
        let tabs = Tab::ALL.map(|tab| {
            (
                format!("workbench.tab.{}", tab.id()),
                bench.text(&format!("workbench-tab-{}", tab.id())),
            )
        });
        let mut selected = bench.settings.tab as usize;
        let name = bench.text("workbench-panels");
        ui.spacing_mut().item_spacing.y = 0.0;
        canvas::band(ui, ui.visuals().panel_fill, 8, |ui| {
            kit::tabs(ui, Region::Panels.core(), &name, &tabs, &mut selected);
        });
        let tab = Tab::ALL[selected];
        bench.settings.tab = tab;
        let scope = egui::Id::unique(("workbench.panel", tab));
        let builder = UiBuilder::new()
            .scope_id(scope)
            .style(ui.global_style())
            .accessibility_role(Role::TabPanel)
            .accessibility_label(tabs[selected].1.as_str());
        ui.scope_builder(builder, |ui| {
            kit::tag_area(ui, scope, "workbench.panel", ui.max_rect());
            Frame::new().inner_margin(Margin::same(8)).show(ui, |ui| {
                kit::column(ui, |ui| self.panel(ui, bench, tab));
            });
        });
    }

    fn panel(&mut self, ui: &mut Ui, bench: &mut Bench, tab: Tab) {
        match tab {
            Tab::Log => self.log.ui(ui, bench),
            Tab::Description => self.description.ui(ui, bench),
            Tab::Options => self.options.ui(ui, bench),
            Tab::State => self.state.ui(ui, bench),
            Tab::Events => self.events.ui(ui, bench),
            Tab::Audit => self.audit.ui(ui, bench),
            Tab::Translations => self.translations.ui(ui, bench),
            Tab::Docs => docs_panel::ui(ui, bench),
        }
    }
}
