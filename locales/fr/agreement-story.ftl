story-agreement-title = Accord
story-agreement-note = Changez le nombre, la couleur et la chose, puis la langue. Une seule phrase s’accorde avec tout.
agreement-count = Nombre
agreement-choose-colour = Couleur
agreement-choose-noun = Chose
agreement-key-count = Ajouter un au nombre
agreement-key-word = Choisir le mot sélectionné
