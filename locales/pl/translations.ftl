translations-open = Otwórz folder tłumaczeń…
translations-no-folder = Otwórz folder języków, a to, co w nim zapiszesz, od razu zobaczysz i usłyszysz.
translations-watching = „{ $folder }” jest wczytywany przy każdym zapisie.
translations-progress = { $language }: przetłumaczono { $done } z { $total }
translations-copy = Kopiuj brakujące jako Fluent
translations-complete = W tym języku niczego nie brakuje.
translations-list = Problemy i brakujące komunikaty

translations-broken = Nie wczytano
translations-error = Błąd
translations-warning = Ostrzeżenie
translations-missing = Brak
translations-row = { $kind }: { $subject }. { $details }
