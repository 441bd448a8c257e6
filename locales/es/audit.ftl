audit-unnamed = No tiene nombre accesible.
audit-same-name = Otro control del mismo grupo también se llama «{ $name }».
audit-unreachable = No se puede alcanzar con el teclado.
audit-trap = Ni Tab ni Escape le quitan el foco.
audit-small = Mide { $width } × { $height } puntos, y un objetivo necesita 24 × 24.
audit-faint = «{ $text }» tiene un contraste de { $ratio }:1 ({ $ink } sobre { $ground }), y el texto necesita 4,5:1.
audit-clipped = El texto «{ $text }» está cortado.

audit-rule-name = Nombres
audit-rule-duplicate-name = Nombres distintos
audit-rule-keyboard = Teclado
audit-rule-target-size = Tamaño del objetivo
audit-rule-contrast = Contraste
audit-rule-clipped-text = Texto completo

audit-holds-name = Todos los controles tienen un nombre accesible.
audit-holds-duplicate-name = Ningún nombre se repite dentro de un grupo.
audit-holds-keyboard = El teclado puede llegar a todos los controles y salir de ellos.
audit-holds-target-size = Todos los controles miden al menos 24 × 24 puntos.
audit-holds-contrast = Todo el texto tiene un contraste de al menos 4,5:1.
audit-holds-clipped-text = No hay texto cortado.

audit-clean = No se encontraron problemas
audit-findings =
    { $count ->
        [one] Se encontró { $count } problema
        [many] Se encontraron { $count } de problemas
       *[other] Se encontraron { $count } problemas
    }
audit-failed = No se pudo auditar la historia
audit-again = Auditar de nuevo

audit-row-finding = { $rule }: problema en { $element }. { $fault } { $criterion }
audit-row-holds = { $rule }: se cumple. { $meaning }
