story-agreement-title = Concordancia
story-agreement-note = Cambia la cantidad, el color y la cosa, y luego el idioma. Una sola frase concuerda con todo.
agreement-count = Cantidad
agreement-choose-colour = Color
agreement-choose-noun = Cosa
agreement-key-count = Sumar uno a la cantidad
agreement-key-word = Elegir la palabra enfocada
