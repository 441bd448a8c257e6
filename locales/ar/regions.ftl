story-regions-title = النطاقات
story-regions-note = حرّك شريط التمرير لتسمع وصف قيمته، أو اضغط نطاقًا لتسمعه. عدّل النطاقات في الخيارات.
regions-key-value = زيادة القيمة
regions-key-hear = سماع النطاق الذي عليه التركيز

regions-row = { $words }: { $range }
regions-exactly = { $low } فقط
regions-from-to = من { $low } إلى { $high }
regions-from-below = من { $low } إلى ما دون { $high }
regions-above-to = فوق { $low } حتى { $high }
regions-above-below = بين { $low } و{ $high }

regions-level = المستوى
regions-empty = فارغ
regions-very-low = منخفض جدًا
regions-low = منخفض
regions-under-half = أقل من النصف بقليل
regions-half = النصف تمامًا
regions-medium = متوسط
regions-over-half = أكثر من النصف بقليل
regions-high = مرتفع
regions-very-high = مرتفع جدًا
regions-full = ممتلئ

regions-water = الماء
regions-ice = متجمد
regions-cold = بارد
regions-warm = دافئ
regions-hot = ساخن
regions-steam = يغلي
