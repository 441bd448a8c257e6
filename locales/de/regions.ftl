story-regions-title = Bereiche
story-regions-note = Den Regler bewegen, um den Wert in Worten zu hören, oder einen Bereich drücken. Die Bereiche lassen sich unter Optionen ändern.
regions-key-value = Wert erhöhen
regions-key-hear = Den fokussierten Bereich hören

regions-row = { $words }: { $range }
regions-exactly = nur { $low }
regions-from-to = { $low } bis { $high }
regions-from-below = { $low } bis unter { $high }
regions-above-to = über { $low } bis { $high }
regions-above-below = zwischen { $low } und { $high }

regions-level = Füllstand
regions-empty = leer
regions-very-low = sehr niedrig
regions-low = niedrig
regions-under-half = knapp unter der Hälfte
regions-half = genau die Hälfte
regions-medium = mittel
regions-over-half = knapp über der Hälfte
regions-high = hoch
regions-very-high = sehr hoch
regions-full = voll

regions-water = Wasser
regions-ice = gefroren
regions-cold = kalt
regions-warm = warm
regions-hot = heiß
regions-steam = kochend
