### Grab and drag, and its stories. Model-written.

grab-drag-name = Obiekt
grab-drag-grab = Chwyć: { $name }
grab-drag-role = ruchomy obiekt
grab-drag-idle-description = { $position }. { $help }
grab-drag-grabbed-description = Można przesuwać. { $help }
grab-drag-cue = Naciśnij spację, aby chwycić
grab-drag-grabbed = Chwycono
grab-drag-released = Puszczono

grab-drag-help-keyboard = Naciśnij spację, aby chwycić.
grab-drag-help-touch = Przeciągnij, aby przesunąć. Z czytnikiem ekranu najpierw stuknij dwukrotnie i przytrzymaj.
grab-drag-help-move = Przesuwaj strzałkami. Spacja puszcza.
grab-drag-help-move-horizontal = Przesuwaj strzałkami w lewo i w prawo. Spacja puszcza.
grab-drag-help-move-vertical = Przesuwaj strzałkami w górę i w dół. Spacja puszcza.
grab-drag-move =
    { $direction ->
        [left] Przesuń w lewo
        [right] Przesuń w prawo
        [up] Przesuń w górę
       *[down] Przesuń w dół
    }

grab-drag-position = { $coordinates }: { $place }
grab-drag-coordinates = x { $x }, y { $y }
    .spoken = iks { $x }, igrek { $y }
grab-drag-coordinate-x = x { $x }
grab-drag-coordinate-y = y { $y }
    .spoken = igrek { $y }
grab-drag-place = { $x }, { $y }
grab-drag-far-left = daleko po lewej
grab-drag-left = na lewo od środka
grab-drag-centre = pośrodku
grab-drag-right = na prawo od środka
grab-drag-far-right = daleko po prawej
grab-drag-top = u góry
grab-drag-high = powyżej połowy
grab-drag-middle = w połowie wysokości
grab-drag-low = poniżej połowy
grab-drag-bottom = u dołu
grab-drag-edge =
    { $edge ->
        [left] Przy lewej krawędzi
        [right] Przy prawej krawędzi
        [up] Przy górnej krawędzi
       *[down] Przy dolnej krawędzi
    }
grab-drag-corner =
    { $corner ->
        [up-left] W lewym górnym rogu
        [up-right] W prawym górnym rogu
        [down-left] W lewym dolnym rogu
       *[down-right] W prawym dolnym rogu
    }

story-grab-drag-title = Chwyć i przeciągnij
story-grab-drag-note = Naciśnij spację, aby chwycić piłkę, przesuwaj ją strzałkami lub klawiszami WASD i naciśnij spację, aby ją puścić. Shift zmniejsza krok. Możesz ją też przeciągnąć.
story-grab-drag-sort-title = Sortowanie figur
story-grab-drag-sort-note = Przenieś każdą figurę do jej pudełka. Tab zmienia figurę, spacja chwyta i upuszcza, a strzałki przesuwają.
grab-drag-key-grab = Chwyć lub puść
grab-drag-key-move = Przesuń chwycony obiekt
grab-drag-key-fine = Przesuń go o mniejszy krok
grab-drag-key-release = Puść
grab-drag-key-next = Puść i przejdź do następnej kontrolki
grab-drag-ball = Piłka
grab-drag-sort-circle = Koło
grab-drag-sort-square = Kwadrat
grab-drag-sort-triangle = Trójkąt
grab-drag-sort-circles = Koła
grab-drag-sort-squares = Kwadraty
grab-drag-sort-triangles = Trójkąty
grab-drag-sort-reset = Zacznij od nowa
grab-drag-sort-over = Na pudełku na { $box }
grab-drag-sort-above =
    { $steps ->
        [one] Powyżej pudełka na { $box }. Jeszcze jeden krok w dół
        [few] Powyżej pudełka na { $box }. Jeszcze { $steps } kroki w dół
        [many] Powyżej pudełka na { $box }. Jeszcze { $steps } kroków w dół
       *[other] Powyżej pudełka na { $box }. Jeszcze { $steps } kroku w dół
    }
grab-drag-sort-inside = W pudełku na { $box }
grab-drag-sort-right = Dobre pudełko. { $progress }
grab-drag-sort-wrong = { $shape } nie pasuje do pudełka na { $box }. Figura wróciła na górę.
grab-drag-sort-progress = Posortowano: { $count } z { $total }
grab-drag-sort-done = Wszystko posortowane!
grab-drag-sort-restarted = Figury wróciły na górę.
