### The keypad, its pop-up editor and their stories. Model-written.

keypad-name = Teclado numérico
keypad-hint = Escribe, o elige una tecla con las flechas y pulsa Espacio.
keypad-description = { $fact }. { $hint }

keypad-label-sign = +/−
keypad-label-clear = C
keypad-label-x = x
keypad-label-x-squared = x²

keypad-key-point = Separador decimal
keypad-key-sign = Cambiar signo
keypad-key-backspace = Retroceso
keypad-key-clear = Borrar todo
keypad-key-x = x
keypad-key-x-squared = x al cuadrado

keypad-entry-empty = Vacío
keypad-entry-minus = menos
keypad-entry-point =
    { $point ->
        [comma] coma
       *[point] punto
    }
keypad-entry-trailing-point =
    { $point ->
        [comma] { $whole } coma
       *[point] { $whole } punto
    }
keypad-display = Entrada: { $entry }
keypad-deleted = Borrado. { $entry }
keypad-pasted = Pegado: { $entry }
keypad-cleared = Todo borrado

keypad-term-x-shown = { $coefficient }x
keypad-term-x-squared-shown = { $coefficient }x²
keypad-term-x = { $coefficient } x
keypad-term-x-squared = { $coefficient } x al cuadrado

keypad-refused-digits =
    { $max ->
        [one] Como máximo una cifra.
        [many] Como máximo { $max } de cifras.
       *[other] Como máximo { $max } cifras.
    }
keypad-refused-places =
    { $max ->
        [one] Como máximo un decimal.
        [many] Como máximo { $max } de decimales.
       *[other] Como máximo { $max } decimales.
    }
keypad-refused-full = Es demasiado largo.
keypad-refused-point = Solo números enteros.
keypad-refused-second-point = Ya hay un separador decimal.
keypad-refused-sign = No se admiten números negativos.
keypad-refused-backspace = No hay nada que borrar.
keypad-refused-range = Fuera de rango. Introduce un número de { $min } a { $max }.
keypad-refused-no-value = Falta el número. Introduce uno de { $min } a { $max }.
keypad-refused-key = Este teclado no tiene la tecla «{ $key }».
keypad-refused-paste = Ese texto no sirve para este teclado.
keypad-refused-separator =
    { $typed ->
        [comma] Coma ignorada.
        [space] Espacio ignorado.
       *[other] Separador ignorado.
    } { $point ->
        [point] Usa un punto para los decimales.
        [comma] Usa una coma para los decimales.
       *[other] Usa la tecla del separador decimal.
    }
keypad-refused-separator-whole =
    { $typed ->
        [comma] Coma ignorada.
        [space] Espacio ignorado.
       *[other] Separador ignorado.
    } Solo números enteros.

keypad-field-title = Valor
keypad-field-value = { $value }
keypad-field-value-with-unit = { $value } { $unit }
keypad-field-name = { $title }: { $value }
keypad-field-enter = Introducir…
keypad-field-enter-name = Introducir { $title }, ahora { $value }
keypad-field-hint = Pulsa Intro para editar.
keypad-field-open-hint = Escribe un número. Intro lo aplica y Escape cancela.
keypad-field-range = De { $min } a { $max }
keypad-field-commit = Aplicar
keypad-field-cancel = Cancelar
keypad-field-committed = { $title }: ahora { $value }
keypad-field-cancelled = Cancelado. { $title } sigue en { $value }

story-keypad-title = Teclado numérico
story-keypad-note = Escribe un número, haz clic en las teclas, o muévete entre ellas con las flechas y pulsa Espacio. Una tecla rechazada dice por qué.
story-keypad-term-title = Teclado de términos
story-keypad-term-note = Introduce un coeficiente con x o x². Escribe x para x, y X mayúscula para x². La misma tecla otra vez quita la potencia.
story-keypad-duration-title = Teclado de duración
story-keypad-duration-note = Introduce minutos, dos puntos y segundos. La historia trae su propio acumulador y sus propias teclas.
story-keypad-popup-title = Teclado emergente
story-keypad-popup-note = Pulsa el campo para editarlo. Intro aplica el valor y Escape cancela. Prueba con un número fuera de rango.
keypad-help-type = Pulsar esa tecla
keypad-help-arrows = Moverse entre las teclas
keypad-help-ends = Ir a la primera o a la última tecla
keypad-help-press = Pulsar la tecla elegida
keypad-help-backspace = Borrar el último carácter
keypad-help-clear = Borrar la entrada
keypad-help-paste = Pegar en lugar de la entrada
keypad-help-x = Añadir o quitar x
keypad-help-x-squared = Añadir o quitar x²
keypad-help-colon = Pasar a los segundos
keypad-help-open = Abrir la ventana y, después, aplicar el valor
keypad-help-cancel = Cerrar la ventana sin cambios
keypad-term-name = Término
keypad-duration-name = Duración
keypad-duration-key-colon = Dos puntos
keypad-duration-shown = { $minutes }:{ $seconds }
keypad-duration-minutes =
    { $minutes ->
        [one] un minuto
        [many] { $minutes } de minutos
       *[other] { $minutes } minutos
    }
keypad-duration-seconds =
    { $seconds ->
        [one] un segundo
        [many] { $seconds } de segundos
       *[other] { $seconds } segundos
    }
keypad-duration-both = { $minutes } y { $seconds }
keypad-duration-awaiting-seconds = { $minutes }, ahora los segundos
keypad-duration-refused-minutes = Como máximo 999 minutos.
keypad-duration-refused-seconds = Los segundos llegan hasta 59.
keypad-duration-refused-colon = Ya hay dos puntos.
keypad-duration-refused-paste = Pega minutos y segundos, como 12:30.
keypad-popup-volume = Volumen
keypad-popup-temperature = Temperatura
keypad-popup-litres =
    { $value ->
        [one] { $value } litro
        [many] { $value } de litros
       *[other] { $value } litros
    }
keypad-popup-celsius = { $value } °C
    .spoken =
        { $value ->
            [one] { $value } grado Celsius
            [many] { $value } de grados Celsius
           *[other] { $value } grados Celsius
        }
