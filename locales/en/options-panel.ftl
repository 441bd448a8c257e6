### The workbench's Options panel. $field is an option's path and $name a preset's id; both stay as they are.

options-none = This story has no options.
options-search = Find an option
options-no-match = No option matches.
options-presets = Presets
options-preset-applied = Preset { $name } applied
options-copy-all = Copy all options as TOML
options-copy-changes = Copy the changed options as TOML
options-reset-all = Reset all options
options-were-reset = Options reset
options-reset-field = Reset { $field }
# The value of an optional field that has none.
options-unset = unset
# $reason is a diagnostic, which may be in English.
options-refused = { $field } was not changed: { $reason }
