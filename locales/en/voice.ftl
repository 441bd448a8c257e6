### The Voice menu.

## The menu.

voice-mute = Mute
# A switch that holds the voice where it is.
voice-pause = Pause
voice-choose = Choose a voice…
voice-volume = Volume
# The speed of speech.
voice-rate = Rate
voice-pitch = Pitch
voice-percent = { $percent }%
voice-preview = Hear a preview
# Spoken as the preview.
voice-sample = This is how the voice sounds.
voice-engine = Engine
voice-engine-auto = Automatic
# The name of a program.
voice-engine-speechd = Speech Dispatcher
voice-engine-tts = System voices
voice-engine-captions = Captions only
voice-engine-unavailable = unavailable
voice-output = Speak through
voice-output-both = Voice and screen reader
voice-output-voice = Voice only
voice-output-screen-reader = Screen reader only
# Above the four parts of a spoken response.
voice-responses = What to say
voice-response-name = Names
voice-response-object = An object’s own state
voice-response-context = Changes in context
voice-response-hint = Hints

## The list of voices.

voice-back = Back to voice settings
voice-search = Search voices
voice-list = Voices
# The voice is picked by language.
voice-automatic = Automatic
# What a screen reader calls the chosen voice.
voice-in-use = { $voice }, in use
voice-list-count =
    { $count ->
        [0] No voice matches.
        [one] { $count } voice
       *[other] { $count } voices
    }
voice-list-loading = Loading voices…
voice-list-none = This engine has no voices.
voice-list-timed-out = The engine did not list its voices in time.
