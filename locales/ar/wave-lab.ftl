### Model-written, and not yet reviewed. The English file explains each message.

story-wave-lab-title = مختبر الموجات
story-wave-lab-note = ابحث عن خطوط السكون حيث تلغي الموجات بعضها: أمسك المجس بمفتاح المسافة وحرّكه إلى أعلى أو أسفل. ثم غيّر التردد أو التباعد وابحث عنها من جديد.
story-wave-lab-key-grab = إمساك المجس أو الحاجز أو إفلاته
story-wave-lab-key-search = تحريك المجس عبر خطوط السكون
story-wave-lab-key-across = تقريب المجس أو الحاجز من المصادر أو إبعاده عنها
story-wave-lab-key-fine = اضغط باستمرار لحركات أدق
wave-lab-tank = الموجات
wave-lab-plot = منحنى الموجة عند المجس
wave-lab-probe = المجس
wave-lab-barrier = الحاجز
wave-lab-frequency = التردد
wave-lab-exact-frequency = التردد الدقيق
wave-lab-amplitude = السعة
wave-lab-separation = التباعد
wave-lab-play = تشغيل
wave-lab-pause = إيقاف مؤقت
wave-lab-step = خطوة إلى الأمام
wave-lab-reset = إعادة ضبط المختبر
wave-lab-describe = وصف المشهد
wave-lab-button = { $name }، زر
wave-lab-choice-hint = اختر بمفاتيح الأسهم
wave-lab-scene = نوع الموجة
wave-lab-water = ماء
wave-lab-sound = صوت
wave-lab-light = ضوء
wave-lab-sources = المصادر
wave-lab-one-source = مصدر واحد
wave-lab-two-sources = مصدران
wave-lab-slits = الحاجز والشقوق
wave-lab-no-barrier = بلا حاجز
wave-lab-one-slit = شق واحد
wave-lab-two-slits = شقان
wave-lab-milliseconds = { $value } ملي ثانية
wave-lab-femtoseconds = { $value } فمتوثانية
wave-lab-quiet-line = خط سكون: هنا تلغي الموجات بعضها
wave-lab-still = لا موجات
wave-lab-at-barrier = على امتداد الحاجز
wave-lab-almost-still = سكون شبه تام
wave-lab-faint = موجات ضعيفة
wave-lab-moderate = موجات متوسطة
wave-lab-strong = موجات قوية
wave-lab-quiet-above = { $strength }، وفوقها مباشرة خط سكون
wave-lab-quiet-below = { $strength }، وتحتها مباشرة خط سكون
wave-lab-on-centre = على خط المنتصف
wave-lab-above-centre = { $distance } فوق خط المنتصف
wave-lab-below-centre = { $distance } تحت خط المنتصف
wave-lab-right-of-sources = { $distance } إلى يمين المصادر
wave-lab-left-of-sources = { $distance } إلى يسار المصادر
wave-lab-probe-position = { $reading }. { $down }، { $across }
wave-lab-wavelength = الطول الموجي: { $wavelength }.
wave-lab-no-lines = لا يوجد خط سكون فوق المجس أو تحته.
wave-lab-lines =
    { $count ->
        [zero] بتحريك المجس صعودًا ونزولًا يعبر { $count } خط سكون.
        [one] بتحريك المجس صعودًا ونزولًا يعبر خط سكون واحدًا.
        [two] بتحريك المجس صعودًا ونزولًا يعبر خطي سكون.
        [few] بتحريك المجس صعودًا ونزولًا يعبر { $count } خطوط سكون.
        [many] بتحريك المجس صعودًا ونزولًا يعبر { $count } خط سكون.
       *[other] بتحريك المجس صعودًا ونزولًا يعبر { $count } خط سكون.
    }
wave-lab-news = عند المجس: { $reading }. { $lines }
wave-lab-water-waves = تموجات على الماء كما تُرى من أعلى
wave-lab-sound-waves = صوت في غرفة كما يُرى من أعلى
wave-lab-light-waves = ضوء مكبّر جدًا
wave-lab-summary-one-source = على اليسار مصدر واحد.
wave-lab-summary-two-sources = على اليسار مصدران أحدهما فوق الآخر، وبينهما { $separation }.
wave-lab-summary-no-barrier = لا يوجد حاجز.
wave-lab-summary-one-slit = يوجد حاجز بشق واحد على بعد { $place }.
wave-lab-summary-two-slits = يوجد حاجز على بعد { $place }، وفيه شقان بينهما { $separation }.
wave-lab-summary = { $scene }. الطول الموجي { $wavelength }. { $sources } { $barrier } { $news }
wave-lab-closer = القمم أكثر تقاربًا: { $wavelength }
wave-lab-farther = القمم أكثر تباعدًا: { $wavelength }
wave-lab-playing = قيد التشغيل
wave-lab-paused = متوقف مؤقتًا
wave-lab-was-reset = عاد المختبر إلى حالته الأولى
wave-lab-moment-crest = قمة عند المجس
wave-lab-moment-trough = قاع عند المجس
wave-lab-moment-rising = الموجة ترتفع عند المجس
wave-lab-moment-falling = الموجة تنخفض عند المجس
wave-lab-moment-flat = لا حركة عند المجس
wave-lab-red = أحمر
wave-lab-orange = برتقالي
wave-lab-yellow = أصفر
wave-lab-green = أخضر
wave-lab-blue = أزرق
wave-lab-violet = بنفسجي
