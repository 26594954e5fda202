twice:
  vi: "Kiểu {kind} khai báo hai lần: {keys}."
  en: "The kind {kind} declares these twice: {keys}."
