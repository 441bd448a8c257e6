### Model-written, and not yet reviewed. The English file explains each message.

options-none = Ta historia nie ma opcji.
options-search = Znajdź opcję
options-no-match = Żadna opcja nie pasuje.
options-presets = Gotowe ustawienia
options-preset-applied = Zastosowano ustawienie { $name }
options-copy-all = Kopiuj wszystkie opcje jako TOML
options-copy-changes = Kopiuj zmienione opcje jako TOML
options-reset-all = Przywróć wszystkie opcje
options-were-reset = Przywrócono opcje
options-reset-field = Przywróć { $field }
options-unset = nieustawione
options-refused = Nie zmieniono { $field }: { $reason }
