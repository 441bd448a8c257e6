### Model-written, and not yet reviewed. The English file explains each message.

options-none = Diese Story hat keine Optionen.
options-search = Option suchen
options-no-match = Keine Option passt.
options-presets = Voreinstellungen
options-preset-applied = Voreinstellung { $name } angewendet
options-copy-all = Alle Optionen als TOML kopieren
options-copy-changes = Geänderte Optionen als TOML kopieren
options-reset-all = Alle Optionen zurücksetzen
options-were-reset = Optionen zurückgesetzt
options-reset-field = { $field } zurücksetzen
options-unset = nicht gesetzt
options-refused = { $field } wurde nicht geändert: { $reason }
