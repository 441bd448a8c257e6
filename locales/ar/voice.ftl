### The Voice menu. Model-written.

## The menu.

voice-mute = كتم الصوت
voice-pause = إيقاف مؤقت
voice-choose = اختيار صوت…
voice-volume = مستوى الصوت
voice-rate = السرعة
voice-pitch = طبقة الصوت
voice-percent = { $percent }٪
voice-preview = الاستماع إلى عيّنة
voice-sample = هكذا يبدو الصوت.
voice-engine = المحرّك
voice-engine-auto = تلقائي
voice-engine-speechd = Speech Dispatcher
voice-engine-tts = أصوات النظام
voice-engine-captions = نص مكتوب فقط
voice-engine-unavailable = غير متاح
voice-output = التحدّث عبر
voice-output-both = الصوت وقارئ الشاشة
voice-output-voice = الصوت فقط
voice-output-screen-reader = قارئ الشاشة فقط
voice-responses = ما يُقال
voice-response-name = الأسماء
voice-response-object = حالة العنصر
voice-response-context = تغيّرات السياق
voice-response-hint = التلميحات

## The list of voices.

voice-back = العودة إلى إعدادات الصوت
voice-search = البحث في الأصوات
voice-list = الأصوات
voice-automatic = تلقائي
voice-in-use = { $voice }، قيد الاستخدام
voice-list-count =
    { $count ->
        [zero] لا يوجد صوت مطابق.
        [one] صوت واحد
        [two] صوتان
        [few] { $count } أصوات
        [many] { $count } صوتًا
       *[other] { $count } صوت
    }
voice-list-loading = جارٍ تحميل الأصوات…
voice-list-none = لا أصوات في هذا المحرّك.
voice-list-timed-out = لم يعرض المحرّك أصواته في الوقت المحدد.
