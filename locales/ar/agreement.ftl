agreement-sentence =
    { $count ->
        [zero] لا توجد { FORM($noun, "few") } { FORM($colour, $noun, "few") }.
        [one] هناك { FORM($noun, $count) } { FORM($colour, $noun, $count) } { FORM(-single, $noun) }.
        [two] هناك { FORM($noun, $count) } { FORM($colour, $noun, $count) }.
        [few] هناك { $count } { FORM($noun, $count) } { FORM($colour, $noun, $count) }.
        [many] هناك { $count } { FORM($noun, $count) } { FORM($colour, $noun, $count) }.
       *[other] هناك { $count } { FORM($noun, $count) } { FORM($colour, $noun, $count) }.
    }
-single = واحد
    .feminine = واحدة
agreement-noun-dog = كلب
    .gender = masculine
    .two = كلبان
    .few = كلاب
    .many = كلبًا
    .other = كلب
agreement-noun-house = منزل
    .gender = masculine
    .two = منزلان
    .few = منازل
    .many = منزلًا
    .other = منزل
agreement-noun-table = طاولة
    .gender = feminine
    .two = طاولتان
    .few = طاولات
    .many = طاولة
    .other = طاولة
agreement-colour-yellow = أصفر
    .feminine = صفراء
    .two = أصفران
    .feminine-two = صفراوان
    .few = صفراء
agreement-colour-green = أخضر
    .feminine = خضراء
    .two = أخضران
    .feminine-two = خضراوان
    .few = خضراء
agreement-colour-blue = أزرق
    .feminine = زرقاء
    .two = أزرقان
    .feminine-two = زرقاوان
    .few = زرقاء
