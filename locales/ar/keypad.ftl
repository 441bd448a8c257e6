### The keypad, its pop-up editor and their stories. Model-written.

keypad-name = لوحة الأرقام
keypad-hint = اكتب، أو اختر مفتاحًا بالأسهم واضغط مفتاح المسافة.
keypad-description = { $fact }. { $hint }

keypad-label-sign = +/−
keypad-label-clear = مسح
keypad-label-x = x
keypad-label-x-squared = x²

keypad-key-point = الفاصلة العشرية
keypad-key-sign = تغيير الإشارة
keypad-key-backspace = حذف آخر خانة
keypad-key-clear = مسح الكل
keypad-key-x = إكس
keypad-key-x-squared = إكس تربيع

keypad-entry-empty = فارغ
keypad-entry-minus = سالب
keypad-entry-point =
    { $point ->
        [comma] فاصلة
       *[point] فاصلة عشرية
    }
keypad-entry-trailing-point =
    { $point ->
        [comma] { $whole } فاصلة
       *[point] { $whole } فاصلة عشرية
    }
keypad-display = المُدخَل: { $entry }
keypad-deleted = تم الحذف. { $entry }
keypad-pasted = تم لصق { $entry }
keypad-cleared = تم المسح

keypad-term-x-shown = { $coefficient }x
keypad-term-x-squared-shown = { $coefficient }x²
keypad-term-x = { $coefficient } إكس
keypad-term-x-squared = { $coefficient } إكس تربيع

keypad-refused-digits =
    { $max ->
        [zero] لا يُسمح بأي رقم.
        [one] رقم واحد على الأكثر.
        [two] رقمان على الأكثر.
        [few] { $max } أرقام على الأكثر.
        [many] { $max } رقمًا على الأكثر.
       *[other] { $max } رقم على الأكثر.
    }
keypad-refused-places =
    { $max ->
        [zero] لا يُسمح بمنازل عشرية.
        [one] منزلة عشرية واحدة على الأكثر.
        [two] منزلتان عشريتان على الأكثر.
        [few] { $max } منازل عشرية على الأكثر.
        [many] { $max } منزلة عشرية على الأكثر.
       *[other] { $max } منزلة عشرية على الأكثر.
    }
keypad-refused-full = هذا طويل جدًا.
keypad-refused-point = أعداد صحيحة فقط.
keypad-refused-second-point = توجد فاصلة عشرية بالفعل.
keypad-refused-sign = لا يُسمح بالأعداد السالبة.
keypad-refused-backspace = لا يوجد ما يُحذف.
keypad-refused-range = خارج النطاق. أدخل عددًا من { $min } إلى { $max }.
keypad-refused-no-value = لا يوجد عدد بعد. أدخل عددًا من { $min } إلى { $max }.
keypad-refused-key = لا يوجد مفتاح «{ $key }» في هذه اللوحة.
keypad-refused-paste = هذا النص لا يناسب هذه اللوحة.
keypad-refused-separator =
    { $typed ->
        [comma] تم تجاهل الفاصلة.
        [space] تم تجاهل المسافة.
       *[other] تم تجاهل علامة الفصل.
    } { $point ->
        [point] استخدم النقطة للكسور العشرية.
        [comma] استخدم الفاصلة للكسور العشرية.
       *[other] استخدم مفتاح الفاصلة العشرية.
    }
keypad-refused-separator-whole =
    { $typed ->
        [comma] تم تجاهل الفاصلة.
        [space] تم تجاهل المسافة.
       *[other] تم تجاهل علامة الفصل.
    } أعداد صحيحة فقط.

keypad-field-title = القيمة
keypad-field-value = { $value }
keypad-field-value-with-unit = { $value } { $unit }
keypad-field-name = { $title }: { $value }
keypad-field-enter = إدخال…
keypad-field-enter-name = إدخال { $title }، الآن { $value }
keypad-field-hint = اضغط مفتاح الإدخال للتعديل.
keypad-field-open-hint = اكتب عددًا. مفتاح الإدخال يثبّته، ومفتاح الهروب يلغي.
keypad-field-range = من { $min } إلى { $max }
keypad-field-commit = تثبيت
keypad-field-cancel = إلغاء
keypad-field-committed = { $title } الآن { $value }
keypad-field-cancelled = تم الإلغاء. { $title } دون تغيير: { $value }

story-keypad-title = لوحة الأرقام
story-keypad-note = اكتب عددًا، أو انقر المفاتيح، أو تنقّل بينها بالأسهم واضغط مفتاح المسافة. عند رفض مفتاح يُذكر السبب.
story-keypad-term-title = لوحة الحدود الجبرية
story-keypad-term-note = أدخل معاملًا مع x أو x². اكتب الحرف الصغير للقوة الأولى والكبير للتربيع. الضغط على المفتاح نفسه يزيل القوة.
story-keypad-duration-title = لوحة المدة
story-keypad-duration-note = أدخل الدقائق ثم نقطتين ثم الثواني. لهذا المثال مُجمِّع ومفاتيح خاصة به.
story-keypad-popup-title = لوحة أرقام منبثقة
story-keypad-popup-note = اضغط الحقل لتعديله. مفتاح الإدخال يثبّت القيمة ومفتاح الهروب يلغي. جرّب عددًا خارج النطاق.
keypad-help-type = الضغط على ذلك المفتاح
keypad-help-arrows = التنقل بين المفاتيح
keypad-help-ends = الانتقال إلى أول مفتاح أو آخر مفتاح
keypad-help-press = الضغط على المفتاح المختار
keypad-help-backspace = حذف آخر خانة
keypad-help-clear = مسح المُدخَل
keypad-help-paste = اللصق مكان المُدخَل
keypad-help-x = إضافة x أو إزالتها
keypad-help-x-squared = إضافة x² أو إزالتها
keypad-help-colon = الانتقال إلى الثواني
keypad-help-open = فتح النافذة ثم تثبيت القيمة
keypad-help-cancel = إغلاق النافذة دون تغيير
keypad-term-name = الحد الجبري
keypad-duration-name = المدة
keypad-duration-key-colon = نقطتان
keypad-duration-shown = { $minutes }:{ $seconds }
keypad-duration-minutes =
    { $minutes ->
        [zero] { $minutes } دقيقة
        [one] دقيقة واحدة
        [two] دقيقتان
        [few] { $minutes } دقائق
        [many] { $minutes } دقيقة
       *[other] { $minutes } دقيقة
    }
keypad-duration-seconds =
    { $seconds ->
        [zero] { $seconds } ثانية
        [one] ثانية واحدة
        [two] ثانيتان
        [few] { $seconds } ثوانٍ
        [many] { $seconds } ثانية
       *[other] { $seconds } ثانية
    }
keypad-duration-both = { $minutes } و{ $seconds }
keypad-duration-awaiting-seconds = { $minutes }، والآن الثواني
keypad-duration-refused-minutes = يجب أن تقل الدقائق عن ألف.
keypad-duration-refused-seconds = يجب أن تقل الثواني عن ستين.
keypad-duration-refused-colon = توجد نقطتان بالفعل.
keypad-duration-refused-paste = الصق دقائق وثواني تفصل بينهما نقطتان.
keypad-popup-volume = الحجم
keypad-popup-temperature = درجة الحرارة
keypad-popup-litres =
    { $value ->
        [zero] { $value } لتر
        [one] لتر واحد
        [two] لتران
        [few] { $value } لترات
        [many] { $value } لترًا
       *[other] { $value } لتر
    }
keypad-popup-celsius = { $value } °م
    .spoken =
        { $value ->
            [zero] { $value } درجة مئوية
            [one] درجة مئوية واحدة
            [two] درجتان مئويتان
            [few] { $value } درجات مئوية
            [many] { $value } درجة مئوية
           *[other] { $value } درجة مئوية
        }
