depth: {vi: Độ sâu (m), en: Depth (m)}
dry: {vi: không gặp nước, en: dry}
water_at: {vi: 'MNN {depth} m', en: 'water {depth} m'}
first_logs:
  vi: Chỉ vẽ {shown} trong {count} hố khoan.
  en: Only {shown} of the {count} boreholes are drawn.
basement: {vi: sàn tầng hầm, en: basement floor}
overburden: {vi: ', áp lực bản thân (kPa)', en: ', overburden (kPa)'}
added: {vi: ', áp lực thêm (kPa)', en: ', added (kPa)'}
utilisation: {vi: Hệ số sử dụng, en: Utilisation}
fails: {vi: không đạt, en: fails}
open: {vi: chưa kết luận, en: not decided}
