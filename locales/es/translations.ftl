translations-open = Abrir carpeta de traducciones…
translations-no-folder = Abre una carpeta de idiomas y lo que guardes en ella se verá y se oirá al instante.
translations-watching = «{ $folder }» se recarga al guardar.
translations-progress = { $language }: { $done } de { $total } traducidos
translations-copy = Copiar lo que falta en Fluent
translations-complete = No falta nada en este idioma.
translations-list = Problemas y mensajes que faltan

translations-broken = Sin cargar
translations-error = Error
translations-warning = Aviso
translations-missing = Falta
translations-row = { $kind }: { $subject }. { $details }
