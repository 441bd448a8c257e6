translations-open = فتح مجلد ترجمات…
translations-no-folder = افتح مجلد لغات، وسيُعرض ما تحفظه فيه ويُنطق فورًا.
translations-watching = يُعاد تحميل «{ $folder }» عند كل حفظ.
translations-progress = { $language }: تُرجم { $done } من { $total }
translations-copy = نسخ الناقص بصيغة Fluent
translations-complete = لا ينقص شيء في هذه اللغة.
translations-list = المشكلات والرسائل الناقصة

translations-broken = لم يُحمَّل
translations-error = خطأ
translations-warning = تحذير
translations-missing = ناقصة
translations-row = { $kind }: { $subject }. { $details }
