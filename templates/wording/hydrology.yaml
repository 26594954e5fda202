short_record:
  vi: "Chuỗi {count} số liệu quá ngắn cho tần suất này."
  en: "A record of {count} readings is too short for this frequency."
