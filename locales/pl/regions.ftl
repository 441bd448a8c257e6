story-regions-title = Przedziały
story-regions-note = Przesuń suwak, aby usłyszeć opis wartości, albo naciśnij przedział, aby go usłyszeć. Przedziały zmienisz w Opcjach.
regions-key-value = Zwiększ wartość
regions-key-hear = Posłuchaj przedziału z fokusem

regions-row = { $words }: { $range }
regions-exactly = tylko { $low }
regions-from-to = od { $low } do { $high }
regions-from-below = od { $low }, poniżej { $high }
regions-above-to = powyżej { $low }, do { $high }
regions-above-below = między { $low } a { $high }

regions-level = Poziom
regions-empty = pusty
regions-very-low = bardzo niski
regions-low = niski
regions-under-half = nieco poniżej połowy
regions-half = dokładnie połowa
regions-medium = średni
regions-over-half = nieco powyżej połowy
regions-high = wysoki
regions-very-high = bardzo wysoki
regions-full = pełny

regions-water = Woda
regions-ice = zamarznięta
regions-cold = zimna
regions-warm = ciepła
regions-hot = gorąca
regions-steam = wrząca
