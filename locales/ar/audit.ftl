audit-unnamed = ليس لهذا العنصر اسم تقرؤه التقنيات المساعدة.
audit-same-name = يحمل عنصر تحكم آخر في المجموعة نفسها الاسم «{ $name }».
audit-unreachable = لا يمكن الوصول إليه بلوحة المفاتيح.
audit-trap = لا يمكن مغادرته بمفتاح Tab ولا بمفتاح Escape.
audit-small = أبعاده بالنقاط { $width } × { $height }، والمطلوب 24 × 24.
audit-faint = تباين «{ $text }» هو { $ratio } إلى 1 ({ $ink } على { $ground })، والمطلوب 4.5 إلى 1.
audit-clipped = النص «{ $text }» مقطوع.

audit-rule-name = الأسماء
audit-rule-duplicate-name = تمايز الأسماء
audit-rule-keyboard = لوحة المفاتيح
audit-rule-target-size = حجم الهدف
audit-rule-contrast = التباين
audit-rule-clipped-text = اكتمال النص

audit-holds-name = لكل عنصر تحكم اسم تقرؤه التقنيات المساعدة.
audit-holds-duplicate-name = لا يتكرر أي اسم داخل مجموعة واحدة.
audit-holds-keyboard = يمكن الوصول إلى كل عنصر تحكم ومغادرته بلوحة المفاتيح.
audit-holds-target-size = لا يقل أي عنصر تحكم عن 24 × 24 نقطة.
audit-holds-contrast = لا يقل تباين أي نص عن 4.5 إلى 1.
audit-holds-clipped-text = لا يوجد نص مقطوع.

audit-clean = لم يُعثر على مشكلات
audit-findings =
    { $count ->
        [zero] لم يُعثر على مشكلات
        [one] عُثر على مشكلة واحدة
        [two] عُثر على مشكلتين
        [few] عُثر على { $count } مشكلات
        [many] عُثر على { $count } مشكلةً
       *[other] عُثر على { $count } مشكلة
    }
audit-failed = تعذّر إجراء التدقيق
audit-again = إعادة التدقيق

audit-row-finding = { $rule }: مشكلة في { $element }. { $fault } { $criterion }
audit-row-holds = { $rule }: مستوفى. { $meaning }
