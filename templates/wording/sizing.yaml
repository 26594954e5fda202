nothing:
  vi: Không có kích thước nào của {element} để chọn. Lệnh này dùng cho móng nông, tường, neo và bến tường cừ.
  en: There is no dimension of {element} to choose. This command sizes footings, walls, anchors and sheet-pile berths.
needs: {vi: 'Chưa chọn được kích thước vì thiếu {keys}.', en: 'No size can be chosen without {keys}.'}
found:
  vi: '{element} – {name} nhỏ nhất: {found} (hiện tại {present}).'
  en: '{element} – {name}, smallest: {found} (now {present}).'
none:
  vi: '{element} – {name}: không có kích thước nào từ {least} đến {most} m đạt mọi phép kiểm tra (hiện tại {present}).'
  en: '{element} – {name}: no size from {least} to {most} m meets every check (now {present}).'
governs:
  vi: 'Phép kiểm tra quyết định, không đạt ở cỡ nhỏ hơn liền kề: {check} ({facts}).'
  en: 'The governing check, not met at the next size down: {check} ({facts}).'
prevents: {vi: 'Vẫn không đạt: {check} ({facts}).', en: 'Still not met: {check} ({facts}).'}
least: {vi: Đây là kích thước nhỏ nhất được thử., en: This is the least size that is tried.}
undecided: {vi: 'Còn thiếu số liệu hoặc cần xem xét: {checks}.', en: 'Still missing data or under review: {checks}.'}
regardless:
  vi: 'Không đạt dù kích thước này là bao nhiêu: {check} ({facts}).'
  en: 'Not met whatever this size is: {check} ({facts}).'
