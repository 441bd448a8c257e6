### Model-written, and not yet reviewed. The English file explains each message.

options-none = Cette histoire n’a pas d’options.
options-search = Chercher une option
options-no-match = Aucune option ne correspond.
options-presets = Préréglages
options-preset-applied = Préréglage { $name } appliqué
options-copy-all = Copier toutes les options en TOML
options-copy-changes = Copier les options modifiées en TOML
options-reset-all = Réinitialiser toutes les options
options-were-reset = Options réinitialisées
options-reset-field = Réinitialiser { $field }
options-unset = non défini
options-refused = { $field } n’a pas été modifié : { $reason }
