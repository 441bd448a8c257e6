### Model-written, and not yet reviewed. The English file explains each message.

number-control-title = القيمة
number-control-hint = اضبط بمفاتيح الأسهم
number-control-hint-typing = اضبط بمفاتيح الأسهم أو اكتب عددًا
number-control-decrease = إنقاص { $title }
number-control-increase = زيادة { $title }
number-control-value = { $value }
number-control-pattern = { $before }{ $value }{ $after }
number-control-value-in-region = { $value }، { $region }
number-control-at-min = الحد الأدنى
number-control-at-max = الحد الأقصى
number-control-note-and-context = { $note }. { $context }
number-control-type = اكتب عددًا من { $min } إلى { $max } ثم اضغط مفتاح الإدخال
number-control-out-of-range = كان ذلك خارج النطاق، من { $min } إلى { $max }
number-control-empty = فارغ
number-control-clamped = قيمة { $title } الآن { $value }
unit-percent-symbol = { $value }٪
unit-percent = { $value } بالمئة
unit-degree-symbol = { $value }°
unit-degree =
    { $value ->
        [zero] { $value } درجة
        [one] { $value } درجة
        [two] { $value } درجة
        [few] { $value } درجات
        [many] { $value } درجة
       *[other] { $value } درجة
    }
unit-celsius-symbol = { $value } °م
unit-celsius =
    { $value ->
        [zero] { $value } درجة مئوية
        [one] { $value } درجة مئوية
        [two] { $value } درجة مئوية
        [few] { $value } درجات مئوية
        [many] { $value } درجة مئوية
       *[other] { $value } درجة مئوية
    }
unit-metre-symbol = { $value } م
unit-metre =
    { $value ->
        [zero] { $value } متر
        [one] { $value } متر
        [two] { $value } متر
        [few] { $value } أمتار
        [many] { $value } مترًا
       *[other] { $value } متر
    }
unit-centimetre-symbol = { $value } سم
unit-centimetre =
    { $value ->
        [zero] { $value } سنتيمتر
        [one] { $value } سنتيمتر
        [two] { $value } سنتيمتر
        [few] { $value } سنتيمترات
        [many] { $value } سنتيمترًا
       *[other] { $value } سنتيمتر
    }
unit-nanometre-symbol = { $value } نانومتر
unit-nanometre =
    { $value ->
        [zero] { $value } نانومتر
        [one] { $value } نانومتر
        [two] { $value } نانومتر
        [few] { $value } نانومترات
        [many] { $value } نانومترًا
       *[other] { $value } نانومتر
    }
unit-kilogram-symbol = { $value } كغ
unit-kilogram =
    { $value ->
        [zero] { $value } كيلوغرام
        [one] { $value } كيلوغرام
        [two] { $value } كيلوغرام
        [few] { $value } كيلوغرامات
        [many] { $value } كيلوغرامًا
       *[other] { $value } كيلوغرام
    }
unit-second-symbol = { $value } ث
unit-second =
    { $value ->
        [zero] { $value } ثانية
        [one] { $value } ثانية
        [two] { $value } ثانية
        [few] { $value } ثوانٍ
        [many] { $value } ثانية
       *[other] { $value } ثانية
    }
unit-hertz-symbol = { $value } هرتز
unit-hertz = { $value } هرتز
unit-terahertz-symbol = { $value } تيراهرتز
unit-terahertz = { $value } تيراهرتز
story-number-control-title = أداة ضبط الأعداد
story-number-control-note = انتقل إلى شريط التمرير بمفتاح Tab واستخدم الأسهم، مع Shift لخطوات أدق. اكتب عددًا لضبط القيمة بدقة.
story-number-control-gallery-title = معرض أدوات ضبط الأعداد
story-number-control-gallery-note = كل التخطيطات، مع وحدات وتدريجات ونطاق جزئي وشريط تمرير مخصص. كل أداة محطة تنقل واحدة.
story-number-control-key-step = رفع القيمة أو خفضها
story-number-control-key-along = تحريك المقبض في ذلك الاتجاه
story-number-control-key-shift = خطوة أدق
story-number-control-key-page = خطوة أكبر
story-number-control-key-ends = الانتقال إلى الحد الأدنى أو الأقصى
story-number-control-key-type = بدء كتابة عدد أو اعتماده. كتابة رقم تبدأ الإدخال أيضًا.
story-number-control-key-cancel = إلغاء الكتابة
story-number-control-frequency = التردد
story-number-control-length = الطول
story-number-control-speed = السرعة
story-number-control-mass = الكتلة
story-number-control-volume = مستوى الصوت
story-number-control-temperature = درجة الحرارة
story-number-control-times-symbol = { $value }×
story-number-control-times = { $value } من السرعة العادية
story-number-control-slow = بطيئة
story-number-control-fast = سريعة
story-number-control-very-low = منخفض جدًا
story-number-control-low = منخفض
story-number-control-medium = متوسط
story-number-control-high = مرتفع
story-number-control-very-high = مرتفع جدًا
story-number-control-freezing = متجمدة
story-number-control-cool = باردة
story-number-control-warm = دافئة
