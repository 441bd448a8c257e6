//! The window: its menus and panels.

mod audit_panel;
mod log_panel;
mod options_panel;
mod translations_panel;
mod voice_menu;
