### The keypad, its pop-up editor and their stories. Model-written.

keypad-name = Klawiatura numeryczna
keypad-hint = Pisz albo wybierz klawisz strzałkami i naciśnij spację.
keypad-description = { $fact }. { $hint }

keypad-label-sign = +/−
keypad-label-clear = C
keypad-label-x = x
keypad-label-x-squared = x²

keypad-key-point = Przecinek
keypad-key-sign = Zmień znak
keypad-key-backspace = Usuń ostatni znak
keypad-key-clear = Wyczyść
keypad-key-x = x
keypad-key-x-squared = x do kwadratu

keypad-entry-empty = Pusto
keypad-entry-minus = minus
keypad-entry-point =
    { $point ->
        [comma] przecinek
       *[point] kropka
    }
keypad-entry-trailing-point =
    { $point ->
        [comma] { $whole } przecinek
       *[point] { $whole } kropka
    }
keypad-display = Wpis: { $entry }
keypad-deleted = Usunięto. { $entry }
keypad-pasted = Wklejono: { $entry }
keypad-cleared = Wyczyszczono

keypad-term-x-shown = { $coefficient }x
keypad-term-x-squared-shown = { $coefficient }x²
keypad-term-x = { $coefficient } x
keypad-term-x-squared = { $coefficient } x do kwadratu

keypad-refused-digits =
    { $max ->
        [one] Najwyżej jedna cyfra.
        [few] Najwyżej { $max } cyfry.
        [many] Najwyżej { $max } cyfr.
       *[other] Najwyżej { $max } cyfry.
    }
keypad-refused-places =
    { $max ->
        [one] Najwyżej jedno miejsce po przecinku.
        [few] Najwyżej { $max } miejsca po przecinku.
        [many] Najwyżej { $max } miejsc po przecinku.
       *[other] Najwyżej { $max } miejsca po przecinku.
    }
keypad-refused-full = To jest za długie.
keypad-refused-point = Tylko liczby całkowite.
keypad-refused-second-point = Przecinek już jest.
keypad-refused-sign = Bez liczb ujemnych.
keypad-refused-backspace = Nie ma czego usunąć.
keypad-refused-range = Poza zakresem. Wpisz liczbę od { $min } do { $max }.
keypad-refused-no-value = Brak liczby. Wpisz liczbę od { $min } do { $max }.
keypad-refused-key = Ta klawiatura nie ma klawisza „{ $key }”.
keypad-refused-paste = Ten tekst nie pasuje do tej klawiatury.
keypad-refused-separator =
    { $typed ->
        [comma] Pominięto przecinek.
        [space] Pominięto spację.
       *[other] Pominięto separator.
    } { $point ->
        [point] Ułamek oddziel kropką.
        [comma] Ułamek oddziel przecinkiem.
       *[other] Użyj klawisza separatora dziesiętnego.
    }
keypad-refused-separator-whole =
    { $typed ->
        [comma] Pominięto przecinek.
        [space] Pominięto spację.
       *[other] Pominięto separator.
    } Tylko liczby całkowite.

keypad-field-title = Wartość
keypad-field-value = { $value }
keypad-field-value-with-unit = { $value } { $unit }
keypad-field-name = { $title }: { $value }
keypad-field-enter = Wpisz…
keypad-field-enter-name = Wpisz: { $title }, teraz { $value }
keypad-field-hint = Naciśnij Enter, aby zmienić.
keypad-field-open-hint = Wpisz liczbę. Enter ją zatwierdza, a Escape anuluje.
keypad-field-range = Od { $min } do { $max }
keypad-field-commit = Ustaw
keypad-field-cancel = Anuluj
keypad-field-committed = { $title }: teraz { $value }
keypad-field-cancelled = Anulowano. { $title }: nadal { $value }

story-keypad-title = Klawiatura numeryczna
story-keypad-note = Wpisz liczbę, klikaj klawisze albo wybieraj je strzałkami i naciskaj spację. Odrzucony klawisz podaje powód.
story-keypad-term-title = Klawiatura jednomianów
story-keypad-term-note = Wpisz współczynnik z x lub x². Mała litera x daje x, a wielka X daje x². Ten sam klawisz usuwa potęgę.
story-keypad-duration-title = Klawiatura czasu
story-keypad-duration-note = Wpisz minuty, dwukropek i sekundy. Ten przykład ma własny akumulator i własne klawisze.
story-keypad-popup-title = Klawiatura w okienku
story-keypad-popup-note = Naciśnij pole, aby je zmienić. Enter zatwierdza wartość, a Escape anuluje. Spróbuj liczby spoza zakresu.
keypad-help-type = Naciśnij ten klawisz
keypad-help-arrows = Przechodź między klawiszami
keypad-help-ends = Przejdź do pierwszego lub ostatniego klawisza
keypad-help-press = Naciśnij wybrany klawisz
keypad-help-backspace = Usuń ostatni znak
keypad-help-clear = Wyczyść wpis
keypad-help-paste = Wklej w miejsce wpisu
keypad-help-x = Dodaj lub usuń x
keypad-help-x-squared = Dodaj lub usuń x²
keypad-help-colon = Przejdź do sekund
keypad-help-open = Otwórz okienko, a potem zatwierdź wartość
keypad-help-cancel = Zamknij okienko bez zmian
keypad-term-name = Jednomian
keypad-duration-name = Czas trwania
keypad-duration-key-colon = Dwukropek
keypad-duration-shown = { $minutes }:{ $seconds }
keypad-duration-minutes =
    { $minutes ->
        [one] jedna minuta
        [few] { $minutes } minuty
        [many] { $minutes } minut
       *[other] { $minutes } minuty
    }
keypad-duration-seconds =
    { $seconds ->
        [one] jedna sekunda
        [few] { $seconds } sekundy
        [many] { $seconds } sekund
       *[other] { $seconds } sekundy
    }
keypad-duration-both = { $minutes } i { $seconds }
keypad-duration-awaiting-seconds = { $minutes }, teraz sekundy
keypad-duration-refused-minutes = Najwyżej 999 minut.
keypad-duration-refused-seconds = Sekund może być najwyżej 59.
keypad-duration-refused-colon = Dwukropek już jest.
keypad-duration-refused-paste = Wklej minuty i sekundy, na przykład 12:30.
keypad-popup-volume = Objętość
keypad-popup-temperature = Temperatura
keypad-popup-litres =
    { $value ->
        [one] { $value } litr
        [few] { $value } litry
        [many] { $value } litrów
       *[other] { $value } litra
    }
keypad-popup-celsius = { $value } °C
    .spoken =
        { $value ->
            [one] { $value } stopień Celsjusza
            [few] { $value } stopnie Celsjusza
            [many] { $value } stopni Celsjusza
           *[other] { $value } stopnia Celsjusza
        }
