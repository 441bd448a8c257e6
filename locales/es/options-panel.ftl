### Model-written, and not yet reviewed. The English file explains each message.

options-none = Esta historia no tiene opciones.
options-search = Buscar una opción
options-no-match = Ninguna opción coincide.
options-presets = Preajustes
options-preset-applied = Preajuste { $name } aplicado
options-copy-all = Copiar todas las opciones como TOML
options-copy-changes = Copiar las opciones cambiadas como TOML
options-reset-all = Restablecer todas las opciones
options-were-reset = Opciones restablecidas
options-reset-field = Restablecer { $field }
options-unset = sin valor
options-refused = { $field } no ha cambiado: { $reason }
