### Grab and drag, and its stories. Model-written.

grab-drag-name = Objeto
grab-drag-grab = Agarrar { $name }
grab-drag-role = movible
grab-drag-idle-description = { $position }. { $help }
grab-drag-grabbed-description = Movible. { $help }
grab-drag-cue = Pulsa Espacio para agarrar
grab-drag-grabbed = Agarrado
grab-drag-released = Soltado

grab-drag-help-keyboard = Pulsa Espacio para agarrar.
grab-drag-help-touch = Arrastra para mover. Con un lector de pantalla, toca dos veces y mantén primero.
grab-drag-help-move = Usa las flechas para mover. Espacio suelta.
grab-drag-help-move-horizontal = Usa las flechas izquierda y derecha para mover. Espacio suelta.
grab-drag-help-move-vertical = Usa las flechas arriba y abajo para mover. Espacio suelta.
grab-drag-move =
    { $direction ->
        [left] Mover a la izquierda
        [right] Mover a la derecha
        [up] Mover arriba
       *[down] Mover abajo
    }

grab-drag-position = { $coordinates }: { $place }
grab-drag-coordinates = x { $x }, y { $y }
    .spoken = equis { $x }, i griega { $y }
grab-drag-coordinate-x = x { $x }
grab-drag-coordinate-y = y { $y }
    .spoken = i griega { $y }
grab-drag-place = { $x }, { $y }
grab-drag-far-left = muy a la izquierda
grab-drag-left = a la izquierda del centro
grab-drag-centre = en el centro
grab-drag-right = a la derecha del centro
grab-drag-far-right = muy a la derecha
grab-drag-top = muy arriba
grab-drag-high = por encima de la mitad
grab-drag-middle = a media altura
grab-drag-low = por debajo de la mitad
grab-drag-bottom = muy abajo
grab-drag-edge =
    { $edge ->
        [left] En el borde izquierdo
        [right] En el borde derecho
        [up] En el borde superior
       *[down] En el borde inferior
    }
grab-drag-corner =
    { $corner ->
        [up-left] En la esquina superior izquierda
        [up-right] En la esquina superior derecha
        [down-left] En la esquina inferior izquierda
       *[down-right] En la esquina inferior derecha
    }

story-grab-drag-title = Agarrar y arrastrar
story-grab-drag-note = Pulsa Espacio para agarrar la pelota, muévela con las flechas o WASD y pulsa Espacio para soltarla. Mayús da pasos más cortos. También puedes arrastrarla.
story-grab-drag-sort-title = Clasificar figuras
story-grab-drag-sort-note = Lleva cada figura a su caja. Tab pasa de una figura a otra, Espacio agarra y suelta, y las flechas mueven.
grab-drag-key-grab = Agarrar o soltar
grab-drag-key-move = Mover el objeto agarrado
grab-drag-key-fine = Moverlo con un paso más corto
grab-drag-key-release = Soltar
grab-drag-key-next = Soltar e ir al siguiente control
grab-drag-ball = Pelota
grab-drag-sort-circle = Círculo
grab-drag-sort-square = Cuadrado
grab-drag-sort-triangle = Triángulo
grab-drag-sort-circles = Círculos
grab-drag-sort-squares = Cuadrados
grab-drag-sort-triangles = Triángulos
grab-drag-sort-reset = Empezar de nuevo
grab-drag-sort-over = Sobre la caja de { $box }
grab-drag-sort-above =
    { $steps ->
        [one] Más arriba de la caja de { $box }. Baja un paso
       *[other] Más arriba de la caja de { $box }. Baja { $steps } pasos
    }
grab-drag-sort-inside = En la caja de { $box }
grab-drag-sort-right = Caja correcta. { $progress }
grab-drag-sort-wrong = { $shape } no va con { $box }. Ha vuelto arriba.
grab-drag-sort-progress = Clasificadas: { $count } de { $total }
grab-drag-sort-done = ¡Todo clasificado!
grab-drag-sort-restarted = Las figuras han vuelto arriba.
