### Model-written, and not yet reviewed. The English file explains each message.

number-control-title = Wartość
number-control-hint = Ustaw klawiszami strzałek
number-control-hint-typing = Ustaw klawiszami strzałek lub wpisz liczbę
number-control-decrease = Zmniejsz: { $title }
number-control-increase = Zwiększ: { $title }
number-control-value = { $value }
number-control-pattern = { $before }{ $value }{ $after }
number-control-value-in-region = { $value }, { $region }
number-control-at-min = Minimum
number-control-at-max = Maksimum
number-control-note-and-context = { $note }. { $context }
number-control-type = Wpisz liczbę i naciśnij Enter. Minimum { $min }, maksimum { $max }
number-control-out-of-range = Liczba była poza zakresem: minimum { $min }, maksimum { $max }
number-control-empty = Puste
number-control-clamped = { $title }: teraz { $value }
unit-percent-symbol = { $value }%
unit-percent = { $value } procent
unit-degree-symbol = { $value }°
unit-degree =
    { $value ->
        [one] { $value } stopień
        [few] { $value } stopnie
        [many] { $value } stopni
       *[other] { $value } stopnia
    }
unit-celsius-symbol = { $value } °C
unit-celsius =
    { $value ->
        [one] { $value } stopień Celsjusza
        [few] { $value } stopnie Celsjusza
        [many] { $value } stopni Celsjusza
       *[other] { $value } stopnia Celsjusza
    }
unit-metre-symbol = { $value } m
unit-metre =
    { $value ->
        [one] { $value } metr
        [few] { $value } metry
        [many] { $value } metrów
       *[other] { $value } metra
    }
unit-centimetre-symbol = { $value } cm
unit-centimetre =
    { $value ->
        [one] { $value } centymetr
        [few] { $value } centymetry
        [many] { $value } centymetrów
       *[other] { $value } centymetra
    }
unit-nanometre-symbol = { $value } nm
unit-nanometre =
    { $value ->
        [one] { $value } nanometr
        [few] { $value } nanometry
        [many] { $value } nanometrów
       *[other] { $value } nanometra
    }
unit-kilogram-symbol = { $value } kg
unit-kilogram =
    { $value ->
        [one] { $value } kilogram
        [few] { $value } kilogramy
        [many] { $value } kilogramów
       *[other] { $value } kilograma
    }
unit-second-symbol = { $value } s
unit-second =
    { $value ->
        [one] { $value } sekunda
        [few] { $value } sekundy
        [many] { $value } sekund
       *[other] { $value } sekundy
    }
unit-hertz-symbol = { $value } Hz
unit-hertz =
    { $value ->
        [one] { $value } herc
        [few] { $value } herce
        [many] { $value } herców
       *[other] { $value } herca
    }
unit-terahertz-symbol = { $value } THz
unit-terahertz =
    { $value ->
        [one] { $value } teraherc
        [few] { $value } teraherce
        [many] { $value } teraherców
       *[other] { $value } teraherca
    }
story-number-control-title = Regulator liczbowy
story-number-control-note = Przejdź do suwaka klawiszem Tab i używaj strzałek, z Shiftem dla mniejszych kroków. Wpisz liczbę, aby ustawić ją dokładnie.
story-number-control-gallery-title = Galeria regulatorów liczbowych
story-number-control-gallery-note = Wszystkie układy, z jednostkami, podziałką, podzakresem i własnym suwakiem. Każdy regulator to jeden przystanek tabulatora.
story-number-control-key-step = Zwiększ lub zmniejsz wartość
story-number-control-key-along = Przesuń uchwyt w tę stronę
story-number-control-key-shift = Zrób mniejszy krok
story-number-control-key-page = Zrób większy krok
story-number-control-key-ends = Przejdź do minimum lub maksimum
story-number-control-key-type = Zacznij wpisywać liczbę lub ją zatwierdź. Cyfra także rozpoczyna wpisywanie.
story-number-control-key-cancel = Anuluj wpisywanie
story-number-control-frequency = Częstotliwość
story-number-control-length = Długość
story-number-control-speed = Prędkość
story-number-control-mass = Masa
story-number-control-volume = Głośność
story-number-control-temperature = Temperatura
story-number-control-times-symbol = { $value }×
story-number-control-times = { $value } normalnej prędkości
story-number-control-slow = Wolno
story-number-control-fast = Szybko
story-number-control-very-low = bardzo niska
story-number-control-low = niska
story-number-control-medium = średnia
story-number-control-high = wysoka
story-number-control-very-high = bardzo wysoka
story-number-control-freezing = mróz
story-number-control-cool = chłodno
story-number-control-warm = ciepło
