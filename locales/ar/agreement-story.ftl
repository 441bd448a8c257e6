story-agreement-title = المطابقة النحوية
story-agreement-note = غيّر العدد واللون والشيء، ثم اللغة. جملة واحدة تطابقها جميعًا.
agreement-count = العدد
agreement-choose-colour = اللون
agreement-choose-noun = الشيء
agreement-key-count = زيادة العدد واحدًا
agreement-key-word = اختيار الكلمة التي عليها التركيز
