# Section 9.
topics:
  eluvial-ground:
    clause: '9.1'
    name: {vi: Đất tàn tích, en: Residual soil}
    when: any(s.eluvial for s in soils)
    otherwise: {vi: Không lớp đất nào được khai báo là đất tàn tích., en: No soil is declared residual.}
---
for: soil
topic: eluvial-ground
checks:
  eluvial-collapse:
    clause: '9.1'
    level: should
    name: {vi: Cát bụi tàn tích không có dấu hiệu lún ướt, en: Residual silty sand shows no sign of collapse}
    when: eluvial and kind == 'silty_sand' and not collapsible and not given(collapse_strain)
    otherwise: {vi: Không phải cát bụi tàn tích hoặc đã biết tính lún ướt., en: 'Not a residual silty sand, or its collapse is known.'}
    require: e <= 0.6 or G >= 0.7
    utilisation: false
    remedy: {vi: Thí nghiệm lún ướt cho lớp này, en: Test this soil for collapse}
    examples:
      - {given: {origin: eluvial, kind: silty_sand, e: 0.6, G: 0.5}, verdict: pass}
      - {given: {origin: eluvial, kind: silty_sand, e: 0.61, G: 0.69}, verdict: warn}
---
for: footing
topic: eluvial-ground
checks:
  eluvial-protective-layer:
    clause: '9.5'
    name: {vi: Lớp bảo vệ đáy hố móng trong đất tàn tích, en: Protective layer in a pit in residual soil}
    when: soil.eluvial and (soil.clayey or soil.sandy)
    otherwise: {vi: Móng không đặt trên đất cát hoặc đất sét tàn tích., en: The base is not on residual sand or clay.}
    require: protective_layer >= (0.3[m] if soil.clayey or soil.kind == 'silty_sand' else 0.1[m])
    remedy: {vi: Chỉ đào lớp cuối cùng ngay trước khi làm móng, en: Dig the last layer only just before the footing is cast}
    examples:
      - {given: {soil: {origin: eluvial, kind: fine_sand}, protective_layer: 0.1}, verdict: pass}
      - {given: {soil: {origin: eluvial, kind: silty_sand}, protective_layer: 0.25}, verdict: fail}
---
for: project
topic: eluvial-ground
manual:
  eluvial-investigated:
    clause: ['9.2', '9.3']
    name:
      vi: Khảo sát xác định đá gốc, vỏ phong hóa, khe nứt và mức giảm độ bền khi hố móng để hở
      en: The investigation establishes the parent rock, the weathering profile, the defects and the loss of strength in an open pit
  eluvial-design:
    clause: ['9.4', '9.5', '9.6']
    name:
      vi: Thiết kế xét tính không đồng nhất của đất tàn tích, xử lý túi phong hóa, làm móng ngay sau khi đào và chỉ nổ mìn nông
      en: The design allows for the variability of residual soil, treats weathered pockets, founds promptly after digging and blasts only shallow holes
