language-name = العربية

numeral-negative = سالب { $number }
numeral-empty = هذا ليس عددًا: لا أرقام فيه.
numeral-unexpected = هذا ليس عددًا: فيه الرمز «{ $character }».
numeral-ambiguous = هذا العدد غير واضح. استخدم الفاصلة العشرية كما في { $example }، دون أي فاصل آخر.
numeral-too-long = هذا العدد طويل جدًا.
