### The Voice menu. Model-written.

## The menu.

voice-mute = Wycisz
voice-pause = Wstrzymaj
voice-choose = Wybierz głos…
voice-volume = Głośność
voice-rate = Tempo
voice-pitch = Wysokość
voice-percent = { $percent }%
voice-preview = Odtwórz próbkę
voice-sample = Tak brzmi ten głos.
voice-engine = Syntezator
voice-engine-auto = Automatycznie
voice-engine-speechd = Speech Dispatcher
voice-engine-tts = Głosy systemowe
voice-engine-captions = Tylko napisy
voice-engine-unavailable = niedostępny
voice-output = Mów przez
voice-output-both = Głos i czytnik ekranu
voice-output-voice = Tylko głos
voice-output-screen-reader = Tylko czytnik ekranu
voice-responses = Co mówić
voice-response-name = Nazwy
voice-response-object = Stan obiektu
voice-response-context = Zmiany w otoczeniu
voice-response-hint = Wskazówki

## The list of voices.

voice-back = Wróć do ustawień głosu
voice-search = Szukaj głosów
voice-list = Głosy
voice-automatic = Automatyczny
voice-in-use = { $voice }, w użyciu
voice-list-count =
    { $count ->
        [0] Żaden głos nie pasuje.
        [one] { $count } głos
        [few] { $count } głosy
        [many] { $count } głosów
       *[other] { $count } głosu
    }
voice-list-loading = Wczytywanie głosów…
voice-list-none = Ten syntezator nie ma głosów.
voice-list-timed-out = Syntezator nie podał listy głosów na czas.
