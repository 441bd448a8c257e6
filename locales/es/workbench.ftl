### The workbench window. Model-written and unreviewed.

workbench-title = { $story } - aloud
workbench-title-hosted = { $story } - { $host } - aloud

## The parts of the window.

workbench-menus = Menús
workbench-parts = Partes de la ventana
workbench-stories = Historias
workbench-canvas = Lienzo
workbench-panels = Paneles
workbench-search = Buscar historias
workbench-search-hint = Buscar
workbench-search-none = Ninguna historia coincide.
workbench-status-hint = F6 pasa de una parte de la ventana a otra. F1 muestra las teclas.
workbench-status-engine = Motor: { $engine }
workbench-status-muted = Motor: { $engine }, silenciado
workbench-drop = Suelta un estado guardado, un escenario o una carpeta de traducciones para abrirlo
workbench-cancel = Cancelar
workbench-close = Cerrar
workbench-dismiss = Descartar

## Menus.

workbench-menu-file = Archivo
workbench-menu-language = Idioma
workbench-menu-voice = Voz
workbench-menu-view = Ver
workbench-menu-help = Ayuda
workbench-open = Abrir estado…
workbench-save = Guardar estado…
workbench-save-screenshot = Guardar captura…
workbench-record = Grabar un escenario
workbench-record-stop = Detener y guardar la grabación…
workbench-replay = Reproducir un escenario…
workbench-reset = Reiniciar la historia
workbench-open-locales = Abrir carpeta de traducciones…
workbench-recent = Archivos recientes
workbench-quit = Salir
workbench-pseudo-locales = Seudoidiomas
workbench-theme-light = Claro
workbench-theme-dark = Oscuro
workbench-theme-high-contrast = Alto contraste
workbench-zoom = Zoom: { $percent } %
workbench-zoom-in = Ampliar
workbench-zoom-out = Reducir
workbench-zoom-reset = Tamaño real
workbench-story-list = Lista de historias
workbench-hit-areas = Zonas de puntero y táctiles
workbench-wider = Paneles más anchos
workbench-narrower = Paneles más estrechos

## Help.

workbench-keys-title = Atajos de teclado
workbench-keys-next-part = Parte siguiente de la ventana
workbench-keys-previous-part = Parte anterior de la ventana
workbench-keys-menus = Barra de menús
workbench-keys-tabs = Ir a un panel
workbench-keys-next-story = Historia siguiente
workbench-keys-previous-story = Historia anterior
workbench-keys-mute = Silenciar o activar la voz
workbench-keys-record = Iniciar o detener la grabación
workbench-keys-pause = Pausar o continuar la reproducción
workbench-keys-story-list = Mostrar u ocultar la lista de historias
workbench-keys-row = { $keys }: { $meaning }
workbench-keys-note = Las flechas recorren menús, listas y pestañas. Las teclas de cada historia están en el panel Guía.
workbench-about = Acerca de
workbench-about-version = Versión { $version }
workbench-about-built-with = Creado con aloud { $version }
workbench-about-summary = Un taller para componentes de egui que hablan.
workbench-about-translations = Sus traducciones las escribió un modelo y no se han revisado.

## Keys, as keyboards label them.

workbench-key-ctrl = Ctrl
workbench-key-shift = Mayús
workbench-key-enter = Intro
workbench-key-space = Espacio
workbench-key-escape = Esc
workbench-key-tab = Tab
workbench-key-backspace = Retroceso
workbench-key-delete = Supr
workbench-key-home = Inicio
workbench-key-end = Fin
workbench-key-pageup = Re Pág
workbench-key-pagedown = Av Pág

## File dialogs, and the path field that stands in for them.

workbench-dialog-open = Abrir estado
workbench-dialog-save = Guardar estado
workbench-dialog-screenshot = Guardar captura
workbench-dialog-recording = Guardar la grabación
workbench-dialog-replay = Reproducir un escenario
workbench-dialog-locales = Abrir carpeta de traducciones
workbench-dialog-elsewhere = Guardar en otro lugar
workbench-path-no-service = No hay ningún diálogo de archivos disponible. Escribe la ruta.
workbench-path-label = Ruta
workbench-path-help = Escribe la ruta y pulsa Intro.
workbench-path-open = Abrir
workbench-path-save = Guardar
workbench-path-replace = Reemplazar
workbench-path-exists = Ese archivo ya existe. Pulsa Intro otra vez para reemplazarlo.
workbench-path-no-name = Añade el nombre de un archivo.
workbench-path-no-file = Ese archivo no existe.
workbench-path-no-folder = Esa carpeta no existe.
workbench-path-not-temporary = Sin escritorio, solo se pueden usar rutas de la carpeta temporal.

## Notices, which are shown and spoken.

workbench-saved = Se ha guardado { $file }.
workbench-opened = Se ha abierto { $file }.
workbench-save-failed = No se ha podido guardar { $file }.
workbench-open-failed = No se ha podido abrir { $file }. Nada ha cambiado.
workbench-failed = No se ha podido hacer.
workbench-copied = Copiado.
workbench-muted = Voz silenciada.
workbench-unmuted = Voz activada.
workbench-was-reset = La historia se ha reiniciado.
workbench-story-failed = Esta historia se ha detenido por un error.
workbench-story-restart = Reintentar
workbench-locales-opened = Se está vigilando { $folder }. Las traducciones se recargan al guardarlas.
workbench-locales-reloaded = Traducciones recargadas.
workbench-locales-broken = Un archivo de traducción tiene un error. Se sigue usando su último texto válido.
workbench-settings-set-aside = No se han podido leer los ajustes, y se han apartado como { $file }.
workbench-settings-unusable = No se han podido leer los ajustes. Los cambios no se recordarán.
workbench-settings-unsaved = No se han podido guardar los ajustes. Los cambios no se recordarán.
workbench-transcript-stopped = No se ha podido escribir la transcripción, y se ha detenido.
workbench-no-speech = No hay ninguna voz disponible, así que el habla se muestra como subtítulos.
workbench-no-speech-linux = No hay ninguna voz disponible, así que el habla se muestra como subtítulos. Para oírla, instala speech-dispatcher y speech-dispatcher-espeak-ng.

## Record and replay.

workbench-record-started = Grabando.
workbench-recording =
    { $count ->
        [one] Grabando: { $count } paso. { $keys } detiene y guarda.
        [many] Grabando: { $count } de pasos. { $keys } detiene y guarda.
       *[other] Grabando: { $count } pasos. { $keys } detiene y guarda.
    }
workbench-replay-pause = Pausar
workbench-replay-continue = Continuar
workbench-replay-again = Reproducir otra vez
workbench-replay-step = Reproducir un paso
workbench-replay-close = Cerrar la reproducción
workbench-replay-status-playing = { $file }: paso { $step } de { $steps }
workbench-replay-status-paused = { $file }: en pausa en el paso { $step } de { $steps }
workbench-replay-status-passed = { $file }: superado
workbench-replay-status-failed = { $file }: fallido
workbench-replay-passed = El escenario se ha superado.
workbench-replay-failed =
    { $count ->
        [one] El escenario ha fallado en { $count } paso.
        [many] El escenario ha fallado en { $count } de pasos.
       *[other] El escenario ha fallado en { $count } pasos.
    }

## Panels.

workbench-tab-log = Registro
workbench-tab-description = Descripción
workbench-tab-options = Opciones
workbench-tab-state = Estado
workbench-tab-events = Eventos
workbench-tab-audit = Auditoría
workbench-tab-translations = Traducción
workbench-tab-docs = Guía
workbench-description-intro = Lo que encuentra un lector de pantalla, en orden de lectura.
workbench-description-copy = Copiar la descripción
workbench-description-none = Un lector de pantalla no encuentra nada en esta historia.
workbench-description-unnamed = (sin nombre)
workbench-description-focused = con foco
workbench-description-disabled = desactivado
workbench-state-only-changed = Solo lo que ha cambiado
workbench-state-copy = Copiar como JSON
workbench-state-reset-all = Restablecer todos los campos
workbench-state-reset-field = Restablecer { $field }
workbench-state-read-only = solo lectura
workbench-state-changed = cambiado
workbench-state-none = Esta historia no declara elementos.
workbench-state-unchanged = Nada ha cambiado.
workbench-state-refused = No se ha cambiado { $field }: { $reason }
workbench-events-count =
    { $count ->
        [one] { $count } evento
        [many] { $count } de eventos
       *[other] { $count } eventos
    }
workbench-events-export = Exportar eventos
workbench-events-clear = Borrar eventos
workbench-events-none = Usa la historia, y cada acción aparecerá aquí con lo que provocó.
workbench-events-user = usuario
workbench-events-model = modelo
workbench-events-time = { $seconds } s
workbench-docs-keys = Teclas
workbench-docs-usage = Uso
workbench-docs-copy = Copiar el código
workbench-docs-presets = Preajustes
workbench-docs-scenario = En un escenario

## Roles in the Description panel, besides the widget-role messages.

workbench-role-group = grupo
workbench-role-label = texto
workbench-role-heading = encabezado
workbench-role-image = imagen
workbench-role-dialog = diálogo
workbench-role-status = estado
workbench-role-grid = cuadrícula
workbench-role-application = aplicación
