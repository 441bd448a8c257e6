### Model-written, and not yet reviewed. The English file explains each message.

number-control-title = Valor
number-control-hint = Ajusta con las flechas
number-control-hint-typing = Ajusta con las flechas o escribe un número
number-control-decrease = Reducir { $title }
number-control-increase = Aumentar { $title }
number-control-value = { $value }
number-control-pattern = { $before }{ $value }{ $after }
number-control-value-in-region = { $value }, { $region }
number-control-at-min = Mínimo
number-control-at-max = Máximo
number-control-note-and-context = { $note }. { $context }
number-control-type = Escribe un número de { $min } a { $max } y pulsa Intro
number-control-out-of-range = Estaba fuera del intervalo, de { $min } a { $max }
number-control-empty = Vacío
number-control-clamped = { $title } es ahora { $value }
unit-percent-symbol = { $value } %
unit-percent = { $value } por ciento
unit-degree-symbol = { $value }°
unit-degree =
    { $value ->
        [one] { $value } grado
        [many] { $value } de grados
       *[other] { $value } grados
    }
unit-celsius-symbol = { $value } °C
unit-celsius =
    { $value ->
        [one] { $value } grado Celsius
        [many] { $value } de grados Celsius
       *[other] { $value } grados Celsius
    }
unit-metre-symbol = { $value } m
unit-metre =
    { $value ->
        [one] { $value } metro
        [many] { $value } de metros
       *[other] { $value } metros
    }
unit-centimetre-symbol = { $value } cm
unit-centimetre =
    { $value ->
        [one] { $value } centímetro
        [many] { $value } de centímetros
       *[other] { $value } centímetros
    }
unit-nanometre-symbol = { $value } nm
unit-nanometre =
    { $value ->
        [one] { $value } nanómetro
        [many] { $value } de nanómetros
       *[other] { $value } nanómetros
    }
unit-kilogram-symbol = { $value } kg
unit-kilogram =
    { $value ->
        [one] { $value } kilogramo
        [many] { $value } de kilogramos
       *[other] { $value } kilogramos
    }
unit-second-symbol = { $value } s
unit-second =
    { $value ->
        [one] { $value } segundo
        [many] { $value } de segundos
       *[other] { $value } segundos
    }
unit-hertz-symbol = { $value } Hz
unit-hertz =
    { $value ->
        [one] { $value } hercio
        [many] { $value } de hercios
       *[other] { $value } hercios
    }
unit-terahertz-symbol = { $value } THz
unit-terahertz =
    { $value ->
        [one] { $value } terahercio
        [many] { $value } de terahercios
       *[other] { $value } terahercios
    }
story-number-control-title = Control numérico
story-number-control-note = Llega al deslizador con Tab y usa las flechas, con Mayús para pasos más finos. Escribe un número para fijarlo con exactitud.
story-number-control-gallery-title = Galería de controles numéricos
story-number-control-gallery-note = Todas las disposiciones, con unidades, marcas, un subintervalo y un deslizador propio. Cada control es una sola parada de tabulación.
story-number-control-key-step = Subir o bajar el valor
story-number-control-key-along = Mover el tirador en esa dirección
story-number-control-key-shift = Dar un paso más fino
story-number-control-key-page = Dar un paso más grande
story-number-control-key-ends = Ir al mínimo o al máximo
story-number-control-key-type = Empezar a escribir un número, o confirmarlo. Un dígito también inicia la escritura.
story-number-control-key-cancel = Cancelar la escritura
story-number-control-frequency = Frecuencia
story-number-control-length = Longitud
story-number-control-speed = Velocidad
story-number-control-mass = Masa
story-number-control-volume = Volumen
story-number-control-temperature = Temperatura
story-number-control-times-symbol = { $value }×
story-number-control-times = { $value } veces la velocidad normal
story-number-control-slow = Lenta
story-number-control-fast = Rápida
story-number-control-very-low = muy baja
story-number-control-low = baja
story-number-control-medium = media
story-number-control-high = alta
story-number-control-very-high = muy alta
story-number-control-freezing = helada
story-number-control-cool = fresca
story-number-control-warm = cálida
