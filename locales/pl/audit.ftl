audit-unnamed = Element nie ma dostępnej nazwy.
audit-same-name = Inna kontrolka w tej samej grupie także nazywa się „{ $name }”.
audit-unreachable = Nie można do niego dotrzeć klawiaturą.
audit-trap = Nie można go opuścić ani klawiszem Tab, ani Escape.
audit-small = Ma wymiary { $width } × { $height } pkt, a cel wymaga 24 × 24.
audit-faint = Tekst „{ $text }” ma kontrast { $ratio }:1 ({ $ink } na { $ground }), a wymagany jest 4,5:1.
audit-clipped = Tekst „{ $text }” jest ucięty.

audit-rule-name = Nazwy
audit-rule-duplicate-name = Różne nazwy
audit-rule-keyboard = Klawiatura
audit-rule-target-size = Rozmiar celu
audit-rule-contrast = Kontrast
audit-rule-clipped-text = Pełny tekst

audit-holds-name = Każda kontrolka ma dostępną nazwę.
audit-holds-duplicate-name = Żadna nazwa nie powtarza się w grupie.
audit-holds-keyboard = Klawiaturą można dotrzeć do każdej kontrolki i ją opuścić.
audit-holds-target-size = Każda kontrolka ma co najmniej 24 × 24 punkty.
audit-holds-contrast = Każdy tekst ma kontrast co najmniej 4,5:1.
audit-holds-clipped-text = Żaden tekst nie jest ucięty.

audit-clean = Nie znaleziono problemów
audit-findings =
    { $count ->
        [one] Znaleziono { $count } problem
        [few] Znaleziono { $count } problemy
        [many] Znaleziono { $count } problemów
       *[other] Znaleziono { $count } problemu
    }
audit-failed = Nie udało się przeprowadzić audytu
audit-again = Powtórz audyt

audit-row-finding = { $rule }: problem w elemencie { $element }. { $fault } { $criterion }
audit-row-holds = { $rule }: wymóg spełniony. { $meaning }
