### The workbench window. Model-written and unreviewed.

workbench-title = { $story } - aloud
workbench-title-hosted = { $story } - { $host } - aloud

## The parts of the window.

workbench-menus = القوائم
workbench-parts = أجزاء النافذة
workbench-stories = الأمثلة
workbench-canvas = مساحة العرض
workbench-panels = اللوحات
workbench-search = ابحث في الأمثلة
workbench-search-hint = ابحث
workbench-search-none = لا يوجد مثال مطابق.
workbench-status-hint = المفتاح F6 ينقل بين أجزاء النافذة، والمفتاح F1 يعرض الاختصارات.
workbench-status-engine = المحرك: { $engine }
workbench-status-muted = المحرك: { $engine }، مكتوم
workbench-drop = أفلت حالة محفوظة أو سيناريو أو مجلد ترجمات لفتحه
workbench-cancel = إلغاء
workbench-close = إغلاق
workbench-dismiss = تجاهل

## Menus.

workbench-menu-file = ملف
workbench-menu-language = اللغة
workbench-menu-voice = الصوت
workbench-menu-view = عرض
workbench-menu-help = مساعدة
workbench-open = فتح حالة…
workbench-save = حفظ الحالة…
workbench-save-screenshot = حفظ لقطة شاشة…
workbench-record = تسجيل سيناريو
workbench-record-stop = إيقاف التسجيل وحفظه…
workbench-replay = تشغيل سيناريو…
workbench-reset = إعادة بدء المثال
workbench-open-locales = فتح مجلد ترجمات…
workbench-recent = الملفات الأخيرة
workbench-quit = إنهاء
workbench-pseudo-locales = لغات تجريبية
workbench-theme-light = فاتح
workbench-theme-dark = داكن
workbench-theme-high-contrast = تباين عالٍ
workbench-zoom = التكبير: { $percent }٪
workbench-zoom-in = تكبير
workbench-zoom-out = تصغير
workbench-zoom-reset = الحجم الفعلي
workbench-story-list = قائمة الأمثلة
workbench-hit-areas = مناطق المؤشر واللمس
workbench-wider = توسيع اللوحات
workbench-narrower = تضييق اللوحات

## Help.

workbench-keys-title = اختصارات لوحة المفاتيح
workbench-keys-next-part = الجزء التالي من النافذة
workbench-keys-previous-part = الجزء السابق من النافذة
workbench-keys-menus = شريط القوائم
workbench-keys-tabs = الانتقال إلى لوحة
workbench-keys-next-story = المثال التالي
workbench-keys-previous-story = المثال السابق
workbench-keys-mute = كتم الصوت أو تشغيله
workbench-keys-record = بدء التسجيل أو إيقافه
workbench-keys-pause = إيقاف التشغيل مؤقتًا أو متابعته
workbench-keys-story-list = إظهار قائمة الأمثلة أو إخفاؤها
workbench-keys-row = { $keys }: { $meaning }
workbench-keys-note = تنقل مفاتيح الأسهم داخل القوائم وعلامات التبويب. مفاتيح كل مثال موجودة في لوحة الدليل.
workbench-about = حول البرنامج
workbench-about-version = الإصدار { $version }
workbench-about-built-with = مبني باستخدام aloud { $version }
workbench-about-summary = منضدة عمل لمكوّنات egui الناطقة.
workbench-about-translations = كتب الترجمات نموذج لغوي ولم تُراجَع.

## Keys, as keyboards label them.

workbench-key-ctrl = Ctrl
workbench-key-shift = Shift
workbench-key-enter = Enter
workbench-key-space = Space
workbench-key-escape = Esc
workbench-key-tab = Tab
workbench-key-backspace = Backspace
workbench-key-delete = Delete
workbench-key-home = Home
workbench-key-end = End
workbench-key-pageup = Page Up
workbench-key-pagedown = Page Down

## File dialogs, and the path field that stands in for them.

workbench-dialog-open = فتح حالة
workbench-dialog-save = حفظ الحالة
workbench-dialog-screenshot = حفظ لقطة شاشة
workbench-dialog-recording = حفظ التسجيل
workbench-dialog-replay = تشغيل سيناريو
workbench-dialog-locales = فتح مجلد ترجمات
workbench-dialog-elsewhere = الحفظ في مكان آخر
workbench-path-no-service = لا تتوفر نافذة لاختيار الملفات. اكتب المسار بدلًا من ذلك.
workbench-path-label = المسار
workbench-path-help = اكتب المسار ثم اضغط مفتاح الإدخال.
workbench-path-open = فتح
workbench-path-save = حفظ
workbench-path-replace = استبدال
workbench-path-exists = هذا الملف موجود. اضغط مفتاح الإدخال مرة أخرى لاستبداله.
workbench-path-no-name = أضف اسم ملف.
workbench-path-no-file = هذا الملف غير موجود.
workbench-path-no-folder = هذا المجلد غير موجود.
workbench-path-not-temporary = دون سطح مكتب، لا يمكن استخدام إلا مسارات المجلد المؤقت.

## Notices, which are shown and spoken.

workbench-saved = تم حفظ { $file }.
workbench-opened = تم فتح { $file }.
workbench-save-failed = تعذّر حفظ { $file }.
workbench-open-failed = تعذّر فتح { $file }. لم يتغير شيء.
workbench-failed = تعذّر تنفيذ ذلك.
workbench-copied = تم النسخ.
workbench-muted = الصوت مكتوم.
workbench-unmuted = الصوت يعمل.
workbench-was-reset = بدأ المثال من جديد.
workbench-story-failed = توقف هذا المثال بسبب خطأ.
workbench-story-restart = إعادة المحاولة
workbench-locales-opened = تجري مراقبة { $folder }. يُعاد تحميل الترجمات عند حفظها.
workbench-locales-reloaded = أُعيد تحميل الترجمات.
workbench-locales-broken = في أحد ملفات الترجمة خطأ. ما زال آخر نص سليم منه مستخدمًا.
workbench-settings-set-aside = تعذّرت قراءة الإعدادات، فحُفظت جانبًا باسم { $file }.
workbench-settings-unusable = تعذّرت قراءة الإعدادات. لن تُحفظ التغييرات.
workbench-settings-unsaved = تعذّر حفظ الإعدادات. لن تُحفظ التغييرات.
workbench-transcript-stopped = تعذّرت كتابة سجل الكلام، فتوقف.
workbench-no-speech = لا يتوفر صوت، لذا يظهر الكلام نصًا مكتوبًا.
workbench-no-speech-linux = لا يتوفر صوت، لذا يظهر الكلام نصًا مكتوبًا. لسماعه، ثبّت الحزمتين speech-dispatcher و speech-dispatcher-espeak-ng.

## Record and replay.

workbench-record-started = جارٍ التسجيل.
workbench-recording =
    { $count ->
        [zero] جارٍ التسجيل: لا خطوات. اضغط { $keys } للإيقاف والحفظ.
        [one] جارٍ التسجيل: خطوة واحدة. اضغط { $keys } للإيقاف والحفظ.
        [two] جارٍ التسجيل: خطوتان. اضغط { $keys } للإيقاف والحفظ.
        [few] جارٍ التسجيل: { $count } خطوات. اضغط { $keys } للإيقاف والحفظ.
        [many] جارٍ التسجيل: { $count } خطوة. اضغط { $keys } للإيقاف والحفظ.
       *[other] جارٍ التسجيل: { $count } خطوة. اضغط { $keys } للإيقاف والحفظ.
    }
workbench-replay-pause = إيقاف مؤقت
workbench-replay-continue = متابعة
workbench-replay-again = التشغيل مرة أخرى
workbench-replay-step = تشغيل خطوة واحدة
workbench-replay-close = إغلاق التشغيل
workbench-replay-status-playing = الخطوة { $step } من { $steps } في { $file }
workbench-replay-status-paused = متوقف عند الخطوة { $step } من { $steps } في { $file }
workbench-replay-status-passed = نجح { $file }
workbench-replay-status-failed = فشل { $file }
workbench-replay-passed = نجح السيناريو.
workbench-replay-failed =
    { $count ->
        [zero] فشل السيناريو في { $count } خطوة.
        [one] فشل السيناريو في خطوة واحدة.
        [two] فشل السيناريو في خطوتين.
        [few] فشل السيناريو في { $count } خطوات.
        [many] فشل السيناريو في { $count } خطوة.
       *[other] فشل السيناريو في { $count } خطوة.
    }

## Panels.

workbench-tab-log = السجل
workbench-tab-description = الوصف
workbench-tab-options = الخيارات
workbench-tab-state = الحالة
workbench-tab-events = الأحداث
workbench-tab-audit = التدقيق
workbench-tab-translations = الترجمات
workbench-tab-docs = الدليل
workbench-description-intro = ما يجده قارئ الشاشة، بترتيب القراءة.
workbench-description-copy = نسخ الوصف
workbench-description-none = لا يجد قارئ الشاشة شيئًا في هذا المثال.
workbench-description-unnamed = (بلا اسم)
workbench-description-focused = عليه التركيز
workbench-description-disabled = معطّل
workbench-state-only-changed = ما تغيّر فقط
workbench-state-copy = نسخ بصيغة JSON
workbench-state-reset-all = إعادة ضبط كل الحقول
workbench-state-reset-field = إعادة ضبط { $field }
workbench-state-read-only = للقراءة فقط
workbench-state-changed = تغيّر
workbench-state-none = لا يذكر هذا المثال أي عناصر.
workbench-state-unchanged = لم يتغير شيء.
workbench-state-refused = لم يتغير الحقل { $field }: { $reason }
workbench-events-count =
    { $count ->
        [zero] لا أحداث
        [one] حدث واحد
        [two] حدثان
        [few] { $count } أحداث
        [many] { $count } حدثًا
       *[other] { $count } حدث
    }
workbench-events-export = تصدير الأحداث
workbench-events-clear = مسح الأحداث
workbench-events-none = استخدم المثال، وسيظهر هنا كل إجراء مع ما نتج عنه.
workbench-events-user = المستخدم
workbench-events-model = النموذج
workbench-events-time = { $seconds } ث
workbench-docs-keys = المفاتيح
workbench-docs-usage = الاستخدام
workbench-docs-copy = نسخ الشيفرة
workbench-docs-presets = إعدادات جاهزة
workbench-docs-scenario = في سيناريو

## Roles in the Description panel, besides the widget-role messages.

workbench-role-group = مجموعة
workbench-role-label = نص
workbench-role-heading = عنوان
workbench-role-image = صورة
workbench-role-dialog = مربع حوار
workbench-role-status = حالة
workbench-role-grid = شبكة
workbench-role-application = تطبيق
