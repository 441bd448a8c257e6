### Grab and drag, and its stories. Model-written.

grab-drag-name = العنصر
grab-drag-grab = إمساك { $name }
grab-drag-role = قابل للتحريك
grab-drag-idle-description = { $position }. { $help }
grab-drag-grabbed-description = قابل للتحريك. { $help }
grab-drag-cue = اضغط مفتاح المسافة للإمساك
grab-drag-grabbed = تم الإمساك
grab-drag-released = تم الإفلات

grab-drag-help-keyboard = اضغط مفتاح المسافة للإمساك.
grab-drag-help-touch = اسحب للتحريك. مع قارئ الشاشة، انقر مرتين واستمر في الضغط أولًا.
grab-drag-help-move = حرّك بمفاتيح الأسهم. مفتاح المسافة للإفلات.
grab-drag-help-move-horizontal = حرّك بالسهمين الأيسر والأيمن. مفتاح المسافة للإفلات.
grab-drag-help-move-vertical = حرّك بالسهمين العلوي والسفلي. مفتاح المسافة للإفلات.
grab-drag-move =
    { $direction ->
        [left] تحريك إلى اليسار
        [right] تحريك إلى اليمين
        [up] تحريك إلى الأعلى
       *[down] تحريك إلى الأسفل
    }

grab-drag-position = { $coordinates }: { $place }
grab-drag-coordinates = أفقيًا { $x }، عموديًا { $y }
grab-drag-coordinate-x = أفقيًا { $x }
grab-drag-coordinate-y = عموديًا { $y }
grab-drag-place = { $x }، { $y }
grab-drag-far-left = أقصى اليسار
grab-drag-left = يسار الوسط
grab-drag-centre = في الوسط
grab-drag-right = يمين الوسط
grab-drag-far-right = أقصى اليمين
grab-drag-top = قرب الأعلى
grab-drag-high = فوق المنتصف
grab-drag-middle = في منتصف الارتفاع
grab-drag-low = تحت المنتصف
grab-drag-bottom = قرب الأسفل
grab-drag-edge =
    { $edge ->
        [left] عند الحافة اليسرى
        [right] عند الحافة اليمنى
        [up] عند الحافة العليا
       *[down] عند الحافة السفلى
    }
grab-drag-corner =
    { $corner ->
        [up-left] في الزاوية العليا اليسرى
        [up-right] في الزاوية العليا اليمنى
        [down-left] في الزاوية السفلى اليسرى
       *[down-right] في الزاوية السفلى اليمنى
    }

story-grab-drag-title = الإمساك والسحب
story-grab-drag-note = اضغط مفتاح المسافة لإمساك الكرة، وحرّكها بالأسهم أو بمفاتيح WASD، ثم اضغطه لإفلاتها. مفتاح Shift يصغّر الخطوة. يمكنك سحبها أيضًا.
story-grab-drag-sort-title = فرز الأشكال
story-grab-drag-sort-note = انقل كل شكل إلى صندوقه. مفتاح Tab ينتقل بين الأشكال، ومفتاح المسافة يمسك ويفلت، والأسهم تحرّك.
grab-drag-key-grab = الإمساك أو الإفلات
grab-drag-key-move = تحريك العنصر الممسوك
grab-drag-key-fine = تحريكه بخطوة أصغر
grab-drag-key-release = الإفلات
grab-drag-key-next = الإفلات والانتقال إلى عنصر التحكم التالي
grab-drag-ball = الكرة
grab-drag-sort-circle = الدائرة
grab-drag-sort-square = المربع
grab-drag-sort-triangle = المثلث
grab-drag-sort-circles = الدوائر
grab-drag-sort-squares = المربعات
grab-drag-sort-triangles = المثلثات
grab-drag-sort-reset = البدء من جديد
grab-drag-sort-over = عند صندوق { $box }
grab-drag-sort-above =
    { $steps ->
        [zero] أعلى صندوق { $box }. انزل { $steps } خطوة
        [one] أعلى صندوق { $box }. انزل خطوة واحدة
        [two] أعلى صندوق { $box }. انزل خطوتين
        [few] أعلى صندوق { $box }. انزل { $steps } خطوات
        [many] أعلى صندوق { $box }. انزل { $steps } خطوة
       *[other] أعلى صندوق { $box }. انزل { $steps } خطوة
    }
grab-drag-sort-inside = داخل صندوق { $box }
grab-drag-sort-right = الصندوق الصحيح. { $progress }
grab-drag-sort-wrong = لا مكان لشكل { $shape } بين { $box }. عاد الشكل إلى الأعلى.
grab-drag-sort-progress = تم فرز { $count } من { $total }
grab-drag-sort-done = تم فرز الكل!
grab-drag-sort-restarted = عادت الأشكال إلى الأعلى.
