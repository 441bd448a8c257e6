audit-unnamed = Cet élément n’a pas de nom accessible.
audit-same-name = Une autre commande du même groupe s’appelle aussi « { $name } ».
audit-unreachable = Le clavier ne permet pas de l’atteindre.
audit-trap = Ni Tab ni Échap ne permettent de le quitter.
audit-small = Il mesure { $width } × { $height } points, alors qu’une cible en demande 24 × 24.
audit-faint = « { $text } » a un contraste de { $ratio }:1 ({ $ink } sur { $ground }), alors que le texte demande 4,5:1.
audit-clipped = Le texte « { $text } » est tronqué.

audit-rule-name = Noms
audit-rule-duplicate-name = Noms distincts
audit-rule-keyboard = Clavier
audit-rule-target-size = Taille des cibles
audit-rule-contrast = Contraste
audit-rule-clipped-text = Texte entier

audit-holds-name = Chaque commande a un nom accessible.
audit-holds-duplicate-name = Aucun nom ne se répète dans un même groupe.
audit-holds-keyboard = Le clavier permet d’atteindre et de quitter chaque commande.
audit-holds-target-size = Chaque commande mesure au moins 24 × 24 points.
audit-holds-contrast = Tout le texte a un contraste d’au moins 4,5:1.
audit-holds-clipped-text = Aucun texte n’est tronqué.

audit-clean = Aucun problème trouvé
audit-findings =
    { $count ->
        [one] { $count } problème trouvé
        [many] { $count } de problèmes trouvés
       *[other] { $count } problèmes trouvés
    }
audit-failed = L’audit n’a pas pu être effectué
audit-again = Relancer l’audit

audit-row-finding = { $rule } : problème dans { $element }. { $fault } { $criterion }
audit-row-holds = { $rule } : conforme. { $meaning }
