### The workbench window. Model-written and unreviewed.

workbench-title = { $story } - aloud
workbench-title-hosted = { $story } - { $host } - aloud

## The parts of the window.

workbench-menus = Menus
workbench-parts = Parties de la fenêtre
workbench-stories = Exemples
workbench-canvas = Canevas
workbench-panels = Panneaux
workbench-search = Rechercher un exemple
workbench-search-hint = Rechercher
workbench-search-none = Aucun exemple ne correspond.
workbench-status-hint = F6 passe d’une partie de la fenêtre à l’autre. F1 affiche les touches.
workbench-status-engine = Moteur : { $engine }
workbench-status-muted = Moteur : { $engine }, son coupé
workbench-drop = Déposez un état enregistré, un scénario ou un dossier de traductions pour l’ouvrir
workbench-cancel = Annuler
workbench-close = Fermer
workbench-dismiss = Ignorer

## Menus.

workbench-menu-file = Fichier
workbench-menu-language = Langue
workbench-menu-voice = Voix
workbench-menu-view = Affichage
workbench-menu-help = Aide
workbench-open = Ouvrir un état…
workbench-save = Enregistrer l’état…
workbench-save-screenshot = Enregistrer une capture…
workbench-record = Capturer un scénario
workbench-record-stop = Arrêter et enregistrer le scénario…
workbench-replay = Rejouer un scénario…
workbench-reset = Recommencer l’exemple
workbench-open-locales = Ouvrir un dossier de traductions…
workbench-recent = Fichiers récents
workbench-quit = Quitter
workbench-pseudo-locales = Pseudo-langues
workbench-theme-light = Clair
workbench-theme-dark = Sombre
workbench-theme-high-contrast = Contraste élevé
workbench-zoom = Zoom : { $percent } %
workbench-zoom-in = Agrandir
workbench-zoom-out = Réduire
workbench-zoom-reset = Taille réelle
workbench-story-list = Liste des exemples
workbench-hit-areas = Zones de pointage et tactiles
workbench-wider = Élargir les panneaux
workbench-narrower = Rétrécir les panneaux

## Help.

workbench-keys-title = Raccourcis clavier
workbench-keys-next-part = Partie suivante de la fenêtre
workbench-keys-previous-part = Partie précédente de la fenêtre
workbench-keys-menus = Barre de menus
workbench-keys-tabs = Aller à un panneau
workbench-keys-next-story = Exemple suivant
workbench-keys-previous-story = Exemple précédent
workbench-keys-mute = Couper ou rétablir la voix
workbench-keys-record = Démarrer ou arrêter la capture
workbench-keys-pause = Suspendre ou reprendre la lecture
workbench-keys-story-list = Afficher ou masquer la liste des exemples
workbench-keys-row = { $keys } : { $meaning }
workbench-keys-note = Les flèches parcourent les menus, les listes et les onglets. Les touches de chaque exemple sont dans le panneau Guide.
workbench-about = À propos
workbench-about-version = Version { $version }
workbench-about-built-with = Créé avec aloud { $version }
workbench-about-summary = Un atelier pour des composants egui qui parlent.
workbench-about-translations = Ses traductions ont été écrites par un modèle et n’ont pas été relues.

## Keys, as keyboards label them.

workbench-key-ctrl = Ctrl
workbench-key-shift = Maj
workbench-key-enter = Entrée
workbench-key-space = Espace
workbench-key-escape = Échap
workbench-key-tab = Tab
workbench-key-backspace = Retour arrière
workbench-key-delete = Suppr
workbench-key-home = Début
workbench-key-end = Fin
workbench-key-pageup = Page préc.
workbench-key-pagedown = Page suiv.

## File dialogs, and the path field that stands in for them.

workbench-dialog-open = Ouvrir un état
workbench-dialog-save = Enregistrer l’état
workbench-dialog-screenshot = Enregistrer une capture
workbench-dialog-recording = Enregistrer le scénario
workbench-dialog-replay = Rejouer un scénario
workbench-dialog-locales = Ouvrir un dossier de traductions
workbench-dialog-elsewhere = Enregistrer ailleurs
workbench-path-no-service = Aucun sélecteur de fichiers n’est disponible. Saisissez le chemin.
workbench-path-label = Chemin
workbench-path-help = Saisissez le chemin, puis appuyez sur Entrée.
workbench-path-open = Ouvrir
workbench-path-save = Enregistrer
workbench-path-replace = Remplacer
workbench-path-exists = Ce fichier existe. Appuyez de nouveau sur Entrée pour le remplacer.
workbench-path-no-name = Ajoutez le nom d’un fichier.
workbench-path-no-file = Ce fichier n’existe pas.
workbench-path-no-folder = Ce dossier n’existe pas.
workbench-path-not-temporary = Sans bureau, seuls les chemins du dossier temporaire sont permis.

## Notices, which are shown and spoken.

workbench-saved = Le fichier { $file } est enregistré.
workbench-opened = Le fichier { $file } est ouvert.
workbench-save-failed = Impossible d’enregistrer { $file }.
workbench-open-failed = Impossible d’ouvrir { $file }. Rien n’a changé.
workbench-failed = L’opération a échoué.
workbench-copied = Copié.
workbench-muted = Voix coupée.
workbench-unmuted = Voix rétablie.
workbench-was-reset = L’exemple a recommencé.
workbench-story-failed = Cet exemple s’est arrêté sur une erreur.
workbench-story-restart = Réessayer
workbench-locales-opened = Le dossier { $folder } est surveillé. Les traductions se rechargent à chaque enregistrement.
workbench-locales-reloaded = Traductions rechargées.
workbench-locales-broken = Un fichier de traduction contient une erreur. Son dernier texte valide reste utilisé.
workbench-settings-set-aside = Les réglages sont illisibles et ont été mis de côté sous le nom { $file }.
workbench-settings-unusable = Les réglages sont illisibles. Les modifications ne seront pas conservées.
workbench-settings-unsaved = Impossible d’enregistrer les réglages. Les modifications ne seront pas conservées.
workbench-transcript-stopped = La transcription n’a pas pu être écrite et s’est arrêtée.
workbench-no-speech = Aucune voix n’est disponible : la parole s’affiche en sous-titres.
workbench-no-speech-linux = Aucune voix n’est disponible : la parole s’affiche en sous-titres. Pour l’entendre, installez speech-dispatcher et speech-dispatcher-espeak-ng.

## Record and replay.

workbench-record-started = Capture en cours.
workbench-recording =
    { $count ->
        [one] Capture : { $count } étape. { $keys } arrête et enregistre.
        [many] Capture : { $count } d’étapes. { $keys } arrête et enregistre.
       *[other] Capture : { $count } étapes. { $keys } arrête et enregistre.
    }
workbench-replay-pause = Suspendre
workbench-replay-continue = Reprendre
workbench-replay-again = Rejouer
workbench-replay-step = Jouer une étape
workbench-replay-close = Fermer la lecture
workbench-replay-status-playing = { $file } : étape { $step } sur { $steps }
workbench-replay-status-paused = { $file } : en pause à l’étape { $step } sur { $steps }
workbench-replay-status-passed = { $file } : réussi
workbench-replay-status-failed = { $file } : échoué
workbench-replay-passed = Le scénario a réussi.
workbench-replay-failed =
    { $count ->
        [one] Le scénario a échoué à { $count } étape.
        [many] Le scénario a échoué à { $count } d’étapes.
       *[other] Le scénario a échoué à { $count } étapes.
    }

## Panels.

workbench-tab-log = Journal
workbench-tab-description = Description
workbench-tab-options = Options
workbench-tab-state = État
workbench-tab-events = Événements
workbench-tab-audit = Audit
workbench-tab-translations = Traductions
workbench-tab-docs = Guide
workbench-description-intro = Ce que trouve un lecteur d’écran, dans l’ordre de lecture.
workbench-description-copy = Copier la description
workbench-description-none = Un lecteur d’écran ne trouve rien dans cet exemple.
workbench-description-unnamed = (sans nom)
workbench-description-focused = a le focus
workbench-description-disabled = désactivé
workbench-state-only-changed = Seulement les changements
workbench-state-copy = Copier en JSON
workbench-state-reset-all = Réinitialiser tous les champs
workbench-state-reset-field = Réinitialiser { $field }
workbench-state-read-only = lecture seule
workbench-state-changed = modifié
workbench-state-none = Cet exemple ne déclare aucun élément.
workbench-state-unchanged = Rien n’a changé.
workbench-state-refused = Le champ { $field } n’a pas été modifié : { $reason }
workbench-events-count =
    { $count ->
        [one] { $count } événement
        [many] { $count } d’événements
       *[other] { $count } événements
    }
workbench-events-export = Exporter les événements
workbench-events-clear = Effacer les événements
workbench-events-none = Utilisez l’exemple : chaque action apparaîtra ici avec ses effets.
workbench-events-user = utilisateur
workbench-events-model = modèle
workbench-events-time = { $seconds } s
workbench-docs-keys = Touches
workbench-docs-usage = Utilisation
workbench-docs-copy = Copier le code
workbench-docs-presets = Préréglages
workbench-docs-scenario = Dans un scénario

## Roles in the Description panel, besides the widget-role messages.

workbench-role-group = groupe
workbench-role-label = texte
workbench-role-heading = titre
workbench-role-image = image
workbench-role-dialog = dialogue
workbench-role-status = état
workbench-role-grid = grille
workbench-role-application = application
