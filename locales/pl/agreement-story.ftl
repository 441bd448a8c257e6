story-agreement-title = Zgodność gramatyczna
story-agreement-note = Zmień liczbę, kolor i rzecz, a potem język. Jedno zdanie dopasowuje się do wszystkiego.
agreement-count = Liczba
agreement-choose-colour = Kolor
agreement-choose-noun = Rzecz
agreement-key-count = Zwiększ liczbę o jeden
agreement-key-word = Wybierz słowo z fokusem
