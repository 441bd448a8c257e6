story-regions-title = Regiones
story-regions-note = Mueve el deslizador para oír su valor en palabras, o pulsa una región para oírla. Edita las regiones en Opciones.
regions-key-value = Subir el valor
regions-key-hear = Oír la región enfocada

regions-row = { $words }: { $range }
regions-exactly = solo { $low }
regions-from-to = de { $low } a { $high }
regions-from-below = de { $low } a menos de { $high }
regions-above-to = más de { $low } hasta { $high }
regions-above-below = entre { $low } y { $high }

regions-level = Nivel
regions-empty = vacío
regions-very-low = muy bajo
regions-low = bajo
regions-under-half = algo menos de la mitad
regions-half = justo la mitad
regions-medium = medio
regions-over-half = algo más de la mitad
regions-high = alto
regions-very-high = muy alto
regions-full = lleno

regions-water = Agua
regions-ice = helada
regions-cold = fría
regions-warm = templada
regions-hot = caliente
regions-steam = hirviendo
