### Model-written, and not yet reviewed. The English file explains each message.

options-none = لا خيارات لهذه القصة.
options-search = ابحث عن خيار
options-no-match = لا يوجد خيار مطابق.
options-presets = إعدادات جاهزة
options-preset-applied = طُبّق الإعداد { $name }
options-copy-all = نسخ كل الخيارات بصيغة TOML
options-copy-changes = نسخ الخيارات المعدّلة بصيغة TOML
options-reset-all = إعادة ضبط كل الخيارات
options-were-reset = أُعيد ضبط الخيارات
options-reset-field = إعادة ضبط { $field }
options-unset = غير محدد
options-refused = لم يتغير { $field }: { $reason }
