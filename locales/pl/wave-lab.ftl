### Model-written, and not yet reviewed. The English file explains each message.

story-wave-lab-title = Laboratorium fal
story-wave-lab-note = Znajdź linie ciszy, na których fale się znoszą: chwyć sondę spacją i przesuwaj ją w górę lub w dół. Potem zmień częstotliwość lub odstęp i poszukaj ich ponownie.
story-wave-lab-key-grab = Chwyć lub puść sondę albo przegrodę
story-wave-lab-key-search = Przesuń sondę w poprzek linii ciszy
story-wave-lab-key-across = Przesuń sondę lub przegrodę bliżej źródeł albo dalej od nich
story-wave-lab-key-fine = Przytrzymaj, aby przesuwać dokładniej
wave-lab-tank = Fale
wave-lab-plot = Wykres fali przy sondzie
wave-lab-probe = Sonda
wave-lab-barrier = Przegroda
wave-lab-frequency = Częstotliwość
wave-lab-exact-frequency = Dokładna częstotliwość
wave-lab-amplitude = Amplituda
wave-lab-separation = Odstęp
wave-lab-play = Odtwórz
wave-lab-pause = Wstrzymaj
wave-lab-step = Krok naprzód
wave-lab-reset = Zresetuj laboratorium
wave-lab-describe = Opisz scenę
wave-lab-button = { $name }, przycisk
wave-lab-choice-hint = Wybierz klawiszami strzałek
wave-lab-scene = Rodzaj fali
wave-lab-water = Woda
wave-lab-sound = Dźwięk
wave-lab-light = Światło
wave-lab-sources = Źródła
wave-lab-one-source = Jedno źródło
wave-lab-two-sources = Dwa źródła
wave-lab-slits = Przegroda i szczeliny
wave-lab-no-barrier = Bez przegrody
wave-lab-one-slit = Jedna szczelina
wave-lab-two-slits = Dwie szczeliny
wave-lab-milliseconds = { $value } ms
wave-lab-femtoseconds = { $value } fs
wave-lab-quiet-line = Linia ciszy: tu fale się znoszą
wave-lab-still = Brak fal
wave-lab-at-barrier = W linii przegrody
wave-lab-almost-still = Prawie bez ruchu
wave-lab-faint = Słabe fale
wave-lab-moderate = Umiarkowane fale
wave-lab-strong = Silne fale
wave-lab-quiet-above = { $strength }, tuż powyżej jest linia ciszy
wave-lab-quiet-below = { $strength }, tuż poniżej jest linia ciszy
wave-lab-on-centre = Na linii środkowej
wave-lab-above-centre = { $distance } nad linią środkową
wave-lab-below-centre = { $distance } pod linią środkową
wave-lab-right-of-sources = { $distance } na prawo od źródeł
wave-lab-left-of-sources = { $distance } na lewo od źródeł
wave-lab-probe-position = { $reading }. { $down }, { $across }
wave-lab-wavelength = Długość fali: { $wavelength }.
wave-lab-no-lines = Nad sondą ani pod nią nie ma linii ciszy.
wave-lab-lines =
    { $count ->
        [one] Idąc z góry na dół, sonda przecina jedną linię ciszy.
        [few] Idąc z góry na dół, sonda przecina { $count } linie ciszy.
        [many] Idąc z góry na dół, sonda przecina { $count } linii ciszy.
       *[other] Idąc z góry na dół, sonda przecina { $count } linii ciszy.
    }
wave-lab-news = Przy sondzie: { $reading }. { $lines }
wave-lab-water-waves = Fale na wodzie widziane z góry
wave-lab-sound-waves = Dźwięk w pomieszczeniu widziany z góry
wave-lab-light-waves = Światło w dużym powiększeniu
wave-lab-summary-one-source = Po lewej jest jedno źródło.
wave-lab-summary-two-sources = Po lewej są dwa źródła, jedno nad drugim. Ich odstęp to { $separation }.
wave-lab-summary-no-barrier = Nie ma przegrody.
wave-lab-summary-one-slit = Przegroda z jedną szczeliną stoi { $place }.
wave-lab-summary-two-slits = Przegroda z dwiema szczelinami stoi { $place }. Ich odstęp to { $separation }.
wave-lab-summary = { $scene }. Długość fali to { $wavelength }. { $sources } { $barrier } { $news }
wave-lab-closer = Grzbiety bliżej siebie: { $wavelength }
wave-lab-farther = Grzbiety dalej od siebie: { $wavelength }
wave-lab-playing = Odtwarzanie
wave-lab-paused = Wstrzymano
wave-lab-was-reset = Laboratorium wróciło do stanu początkowego
wave-lab-moment-crest = Grzbiet fali przy sondzie
wave-lab-moment-trough = Dolina fali przy sondzie
wave-lab-moment-rising = Fala wznosi się przy sondzie
wave-lab-moment-falling = Fala opada przy sondzie
wave-lab-moment-flat = Przy sondzie nic się nie porusza
wave-lab-red = czerwone
wave-lab-orange = pomarańczowe
wave-lab-yellow = żółte
wave-lab-green = zielone
wave-lab-blue = niebieskie
wave-lab-violet = fioletowe
