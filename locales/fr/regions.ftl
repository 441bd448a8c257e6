story-regions-title = Régions
story-regions-note = Déplacez le curseur pour entendre sa valeur en mots, ou appuyez sur une région pour l’entendre. Modifiez les régions dans Options.
regions-key-value = Augmenter la valeur
regions-key-hear = Entendre la région sélectionnée

regions-row = { $words } : { $range }
regions-exactly = seulement { $low }
regions-from-to = de { $low } à { $high }
regions-from-below = de { $low } à moins de { $high }
regions-above-to = plus de { $low } jusqu’à { $high }
regions-above-below = entre { $low } et { $high }

regions-level = Niveau
regions-empty = vide
regions-very-low = très bas
regions-low = bas
regions-under-half = un peu moins de la moitié
regions-half = exactement la moitié
regions-medium = moyen
regions-over-half = un peu plus de la moitié
regions-high = haut
regions-very-high = très haut
regions-full = plein

regions-water = Eau
regions-ice = gelée
regions-cold = froide
regions-warm = tiède
regions-hot = chaude
regions-steam = bouillante
