### The Voice menu. Model-written.

## The menu.

voice-mute = Silenciar
voice-pause = Pausar
voice-choose = Elegir una voz…
voice-volume = Volumen
voice-rate = Velocidad
voice-pitch = Tono
voice-percent = { $percent } %
voice-preview = Escuchar una muestra
voice-sample = Así suena la voz.
voice-engine = Motor
voice-engine-auto = Automático
voice-engine-speechd = Speech Dispatcher
voice-engine-tts = Voces del sistema
voice-engine-captions = Solo subtítulos
voice-engine-unavailable = no disponible
voice-output = Hablar mediante
voice-output-both = Voz y lector de pantalla
voice-output-voice = Solo voz
voice-output-screen-reader = Solo lector de pantalla
voice-responses = Qué decir
voice-response-name = Nombres
voice-response-object = Estado del objeto
voice-response-context = Cambios en el contexto
voice-response-hint = Sugerencias

## The list of voices.

voice-back = Volver a los ajustes de voz
voice-search = Buscar voces
voice-list = Voces
voice-automatic = Automática
voice-in-use = { $voice }, en uso
voice-list-count =
    { $count ->
        [0] Ninguna voz coincide.
        [one] { $count } voz
        [many] { $count } de voces
       *[other] { $count } voces
    }
voice-list-loading = Cargando voces…
voice-list-none = Este motor no tiene voces.
voice-list-timed-out = El motor no enumeró sus voces a tiempo.
