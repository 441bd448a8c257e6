translations-open = Ouvrir un dossier de traductions…
translations-no-folder = Ouvrez un dossier de langues : ce que vous y enregistrez est aussitôt affiché et prononcé.
translations-watching = « { $folder } » est rechargé à chaque enregistrement.
translations-progress = { $language } : { $done } sur { $total } traduits
translations-copy = Copier les manquants en Fluent
translations-complete = Rien ne manque dans cette langue.
translations-list = Problèmes et messages manquants

translations-broken = Non chargé
translations-error = Erreur
translations-warning = Avertissement
translations-missing = Manquant
translations-row = { $kind } : { $subject }. { $details }
