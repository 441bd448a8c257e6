story-agreement-title = Kongruenz
story-agreement-note = Anzahl, Farbe und Ding ändern, dann die Sprache. Ein einziger Satz passt sich allem an.
agreement-count = Anzahl
agreement-choose-colour = Farbe
agreement-choose-noun = Ding
agreement-key-count = Anzahl um eins erhöhen
agreement-key-word = Das fokussierte Wort wählen
