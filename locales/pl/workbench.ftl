### The workbench window. Model-written and unreviewed.

workbench-title = { $story } - aloud
workbench-title-hosted = { $story } - { $host } - aloud

## The parts of the window.

workbench-menus = Menu
workbench-parts = Części okna
workbench-stories = Przykłady
workbench-canvas = Obszar roboczy
workbench-panels = Panele
workbench-search = Szukaj przykładu
workbench-search-hint = Szukaj
workbench-search-none = Żaden przykład nie pasuje.
workbench-status-hint = F6 przechodzi między częściami okna. F1 pokazuje skróty.
workbench-status-engine = Syntezator: { $engine }
workbench-status-muted = Syntezator: { $engine }, wyciszony
workbench-drop = Upuść zapisany stan, scenariusz lub folder tłumaczeń, aby go otworzyć
workbench-cancel = Anuluj
workbench-close = Zamknij
workbench-dismiss = Odrzuć

## Menus.

workbench-menu-file = Plik
workbench-menu-language = Język
workbench-menu-voice = Głos
workbench-menu-view = Widok
workbench-menu-help = Pomoc
workbench-open = Otwórz stan…
workbench-save = Zapisz stan…
workbench-save-screenshot = Zapisz zrzut ekranu…
workbench-record = Nagraj scenariusz
workbench-record-stop = Zatrzymaj i zapisz nagranie…
workbench-replay = Odtwórz scenariusz…
workbench-reset = Zacznij przykład od nowa
workbench-open-locales = Otwórz folder tłumaczeń…
workbench-recent = Ostatnie pliki
workbench-quit = Zakończ
workbench-pseudo-locales = Pseudojęzyki
workbench-theme-light = Jasny
workbench-theme-dark = Ciemny
workbench-theme-high-contrast = Wysoki kontrast
workbench-zoom = Powiększenie: { $percent }%
workbench-zoom-in = Powiększ
workbench-zoom-out = Pomniejsz
workbench-zoom-reset = Rzeczywisty rozmiar
workbench-story-list = Lista przykładów
workbench-hit-areas = Obszary wskaźnika i dotyku
workbench-wider = Poszerz panele
workbench-narrower = Zwęź panele

## Help.

workbench-keys-title = Skróty klawiszowe
workbench-keys-next-part = Następna część okna
workbench-keys-previous-part = Poprzednia część okna
workbench-keys-menus = Pasek menu
workbench-keys-tabs = Przejdź do panelu
workbench-keys-next-story = Następny przykład
workbench-keys-previous-story = Poprzedni przykład
workbench-keys-mute = Wycisz lub włącz głos
workbench-keys-record = Rozpocznij lub zatrzymaj nagrywanie
workbench-keys-pause = Wstrzymaj lub wznów odtwarzanie
workbench-keys-story-list = Pokaż lub ukryj listę przykładów
workbench-keys-row = { $keys }: { $meaning }
workbench-keys-note = Strzałki poruszają po menu, listach i kartach. Klawisze przykładu są w panelu Instrukcja.
workbench-about = O programie
workbench-about-version = Wersja { $version }
workbench-about-built-with = Zbudowano z użyciem aloud { $version }
workbench-about-summary = Warsztat dla mówiących komponentów egui.
workbench-about-translations = Tłumaczenia napisał model i nikt ich nie sprawdził.

## Keys, as keyboards label them.

workbench-key-ctrl = Ctrl
workbench-key-shift = Shift
workbench-key-enter = Enter
workbench-key-space = Spacja
workbench-key-escape = Esc
workbench-key-tab = Tab
workbench-key-backspace = Backspace
workbench-key-delete = Delete
workbench-key-home = Home
workbench-key-end = End
workbench-key-pageup = Page Up
workbench-key-pagedown = Page Down

## File dialogs, and the path field that stands in for them.

workbench-dialog-open = Otwórz stan
workbench-dialog-save = Zapisz stan
workbench-dialog-screenshot = Zapisz zrzut ekranu
workbench-dialog-recording = Zapisz nagranie
workbench-dialog-replay = Odtwórz scenariusz
workbench-dialog-locales = Otwórz folder tłumaczeń
workbench-dialog-elsewhere = Zapisz w innym miejscu
workbench-path-no-service = Okno wyboru plików jest niedostępne. Wpisz ścieżkę.
workbench-path-label = Ścieżka
workbench-path-help = Wpisz ścieżkę i naciśnij Enter.
workbench-path-open = Otwórz
workbench-path-save = Zapisz
workbench-path-replace = Zastąp
workbench-path-exists = Ten plik już istnieje. Naciśnij Enter ponownie, aby go zastąpić.
workbench-path-no-name = Dodaj nazwę pliku.
workbench-path-no-file = Nie ma takiego pliku.
workbench-path-no-folder = Nie ma takiego folderu.
workbench-path-not-temporary = Bez pulpitu można używać tylko ścieżek w folderze tymczasowym.

## Notices, which are shown and spoken.

workbench-saved = Zapisano { $file }.
workbench-opened = Otwarto { $file }.
workbench-save-failed = Nie udało się zapisać { $file }.
workbench-open-failed = Nie udało się otworzyć { $file }. Nic się nie zmieniło.
workbench-failed = Nie udało się tego zrobić.
workbench-copied = Skopiowano.
workbench-muted = Głos wyciszony.
workbench-unmuted = Głos włączony.
workbench-was-reset = Przykład zaczął się od nowa.
workbench-story-failed = Ten przykład zatrzymał się z błędem.
workbench-story-restart = Spróbuj ponownie
workbench-locales-opened = Folder { $folder } jest obserwowany. Tłumaczenia wczytają się po każdym zapisie.
workbench-locales-reloaded = Tłumaczenia wczytano ponownie.
workbench-locales-broken = Plik tłumaczenia zawiera błąd. Nadal używany jest jego ostatni poprawny tekst.
workbench-settings-set-aside = Nie udało się odczytać ustawień, więc odłożono je jako { $file }.
workbench-settings-unusable = Nie udało się odczytać ustawień. Zmiany nie zostaną zapamiętane.
workbench-settings-unsaved = Nie udało się zapisać ustawień. Zmiany nie zostaną zapamiętane.
workbench-transcript-stopped = Nie udało się zapisać transkrypcji, więc ją przerwano.
workbench-no-speech = Żaden głos nie jest dostępny, więc mowa jest pokazywana jako napisy.
workbench-no-speech-linux = Żaden głos nie jest dostępny, więc mowa jest pokazywana jako napisy. Aby ją usłyszeć, zainstaluj speech-dispatcher i speech-dispatcher-espeak-ng.

## Record and replay.

workbench-record-started = Nagrywanie.
workbench-recording =
    { $count ->
        [one] Nagrywanie: { $count } krok. { $keys } zatrzymuje i zapisuje.
        [few] Nagrywanie: { $count } kroki. { $keys } zatrzymuje i zapisuje.
        [many] Nagrywanie: { $count } kroków. { $keys } zatrzymuje i zapisuje.
       *[other] Nagrywanie: { $count } kroku. { $keys } zatrzymuje i zapisuje.
    }
workbench-replay-pause = Wstrzymaj
workbench-replay-continue = Wznów
workbench-replay-again = Odtwórz ponownie
workbench-replay-step = Odtwórz jeden krok
workbench-replay-close = Zamknij odtwarzanie
workbench-replay-status-playing = { $file }: krok { $step } z { $steps }
workbench-replay-status-paused = { $file }: wstrzymano na kroku { $step } z { $steps }
workbench-replay-status-passed = { $file }: zaliczony
workbench-replay-status-failed = { $file }: niezaliczony
workbench-replay-passed = Scenariusz został zaliczony.
workbench-replay-failed =
    { $count ->
        [one] Scenariusz nie powiódł się w { $count } kroku.
        [few] Scenariusz nie powiódł się w { $count } krokach.
        [many] Scenariusz nie powiódł się w { $count } krokach.
       *[other] Scenariusz nie powiódł się w { $count } kroku.
    }

## Panels.

workbench-tab-log = Dziennik
workbench-tab-description = Opis
workbench-tab-options = Opcje
workbench-tab-state = Stan
workbench-tab-events = Zdarzenia
workbench-tab-audit = Audyt
workbench-tab-translations = Przekład
workbench-tab-docs = Instrukcja
workbench-description-intro = To, co znajduje czytnik ekranu, w kolejności czytania.
workbench-description-copy = Kopiuj opis
workbench-description-none = Czytnik ekranu nic nie znajduje w tym przykładzie.
workbench-description-unnamed = (bez nazwy)
workbench-description-focused = ma fokus
workbench-description-disabled = wyłączony
workbench-state-only-changed = Tylko zmienione
workbench-state-copy = Kopiuj jako JSON
workbench-state-reset-all = Przywróć wszystkie pola
workbench-state-reset-field = Przywróć { $field }
workbench-state-read-only = tylko do odczytu
workbench-state-changed = zmienione
workbench-state-none = Ten przykład nie wymienia żadnych elementów.
workbench-state-unchanged = Nic się nie zmieniło.
workbench-state-refused = Nie zmieniono pola { $field }: { $reason }
workbench-events-count =
    { $count ->
        [one] { $count } zdarzenie
        [few] { $count } zdarzenia
        [many] { $count } zdarzeń
       *[other] { $count } zdarzenia
    }
workbench-events-export = Eksportuj zdarzenia
workbench-events-clear = Wyczyść zdarzenia
workbench-events-none = Użyj przykładu, a każde działanie pojawi się tu wraz ze skutkami.
workbench-events-user = użytkownik
workbench-events-model = model
workbench-events-time = { $seconds } s
workbench-docs-keys = Klawisze
workbench-docs-usage = Użycie
workbench-docs-copy = Kopiuj kod
workbench-docs-presets = Zestawy ustawień
workbench-docs-scenario = W scenariuszu

## Roles in the Description panel, besides the widget-role messages.

workbench-role-group = grupa
workbench-role-label = tekst
workbench-role-heading = nagłówek
workbench-role-image = obraz
workbench-role-dialog = okno dialogowe
workbench-role-status = stan
workbench-role-grid = siatka
workbench-role-application = aplikacja
