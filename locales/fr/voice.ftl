### The Voice menu. Model-written.

## The menu.

voice-mute = Couper le son
voice-pause = Mettre en pause
voice-choose = Choisir une voix…
voice-volume = Volume
voice-rate = Débit
voice-pitch = Hauteur
voice-percent = { $percent } %
voice-preview = Écouter un extrait
voice-sample = Voici comment sonne la voix.
voice-engine = Moteur
voice-engine-auto = Automatique
voice-engine-speechd = Speech Dispatcher
voice-engine-tts = Voix du système
voice-engine-captions = Sous-titres seuls
voice-engine-unavailable = indisponible
voice-output = Parler avec
voice-output-both = Voix et lecteur d’écran
voice-output-voice = Voix seule
voice-output-screen-reader = Lecteur d’écran seul
voice-responses = Ce qui est dit
voice-response-name = Noms
voice-response-object = État de l’objet
voice-response-context = Changements du contexte
voice-response-hint = Conseils

## The list of voices.

voice-back = Retour aux réglages de la voix
voice-search = Rechercher une voix
voice-list = Voix
voice-automatic = Automatique
voice-in-use = { $voice }, utilisée
voice-list-count =
    { $count ->
        [0] Aucune voix ne correspond.
        [one] { $count } voix
        [many] { $count } de voix
       *[other] { $count } voix
    }
voice-list-loading = Chargement des voix…
voice-list-none = Ce moteur n’a aucune voix.
voice-list-timed-out = Le moteur n’a pas fourni ses voix à temps.
