# VIII.6.3.
topics:
  pours:
    clause: VIII.6.3-a
    name: {vi: Nhật ký đổ bê tông, en: Pour records}
    when: count(pours) > 0
    otherwise: {vi: Dự án không có nhật ký đổ bê tông., en: The project has no pour records.}
---
for: pour
topic: pours
sets:
  curve:
    name: {vi: Các điểm của đường cong đổ bê tông, en: Points of the concreting curve}
    each: truck in pour_readings
    where: truck.pour.id == id
    needed: true
quantities:
  cutoff_depth:
    default: 0[m] if given(wall) else pile.head_depth
  design_volume:
    default: wall.thickness * wall.panel_length * (wall.length + overpour) if given(wall) else pile.A * (pile.length + overpour)
    examples:
      - {given: {pile: {A: 2.24, length: 49}, overpour: 1}, value: 112}
  overconsumption:
    clause: VIII.6.3-n
    name: {vi: Lượng bê tông vượt thể tích hình học, en: Concrete in excess of the theoretical volume}
    symbol: Delta_V
    unit: '%'
    value: volume / design_volume - 1
    examples:
      - {given: {volume: 126, design_volume: 112}, value: 12.5 %}
  overpour_limit:
    clause: VIII.6.3-t
    name: {vi: Chiều cao cắt đầu cọc giới hạn, en: Limiting height of trimming}
    symbol: h_gh
    unit: m
    value: 0.3 * (cutoff_depth + 1[m]) if cutoff_depth < 5[m] else 1.8[m]
    examples:
      - {given: {cutoff_depth: 3}, value: 1.2}
      - {given: {cutoff_depth: 9}, value: 1.8}
checks:
  pour-wait:
    clause: VIII.6.3-a
    name: {vi: Thời gian từ khi vét đáy đến khi đổ bê tông, en: Time from cleaning the base to pouring}
    require: wait <= 3[h]
    examples:
      - {given: {wait: 3}, verdict: pass}
      - {given: {wait: 4}, verdict: fail}
  pour-slump:
    clause: [VIII.6.3-e, VII.1.2-c]
    name: {vi: Độ sụt tại hiện trường, en: Slump on site}
    level: should
    require: 12[cm] <= slump <= 17[cm] if given(pile) and pile.shape == 'round' else 13[cm] <= slump <= 18[cm]
    utilisation: false
    examples:
      - {given: {slump: 18 cm}, verdict: pass}
      - {given: {slump: 18 cm, pile.shape: round}, verdict: warn}
  pour-curve:
    clause: VIII.6.3-f
    name: {vi: Số điểm của đường cong đổ bê tông, en: Points of the concreting curve}
    require: distinct(p.truck.concrete_depth for p in curve) >= 5
    examples:
      - {given: {curve: [{truck: {concrete_depth: 40}}, {truck: {concrete_depth: 30}}, {truck: {concrete_depth: 20}}, {truck: {concrete_depth: 10}}, {truck: {concrete_depth: 2}}]}, verdict: pass}
      - {given: {curve: [{truck: {concrete_depth: 40}}, {truck: {concrete_depth: 2}}]}, verdict: fail}
  pour-tremie:
    clause: VIII.6.3-g
    name: {vi: Đường kính và chiều dài đoạn ống đổ, en: Bore and section length of the tremie}
    level: should
    errata: [E29]
    require: ['tremie_bore >= 120[mm]', '2[m] <= tremie_section <= 3[m]']
    examples:
      - {given: {tremie_bore: 250 mm, tremie_section: 3}, verdict: pass}
      - {given: {tremie_bore: 100 mm, tremie_section: 3}, verdict: warn}
  pour-tremie-lift:
    clause: VIII.6.3-i
    name: {vi: Khoảng nâng ống đổ khi bắt đầu, en: Lift of the tremie at the start}
    level: should
    require: (1 - about) * 150[mm] <= tremie_lift <= (1 + about) * 150[mm]
    examples:
      - {given: {tremie_lift: 150 mm}, verdict: pass}
      - {given: {tremie_lift: 400 mm}, verdict: warn}
  pour-rate:
    clause: VIII.6.3-k
    name: {vi: Tốc độ đổ bê tông, en: Rate of placing}
    level: should
    require: (1 - about) * 0.6[m3/min] <= volume / duration <= (1 + about) * 0.6[m3/min]
    unit: m3/min
    examples:
      - {given: {volume: 126, duration: 3.5}, verdict: pass}
      - {given: {volume: 126, duration: 7}, verdict: warn}
  pour-in-one-day:
    clause: VIII.6.3-l
    name: {vi: Đổ xong một cọc trong một ngày, en: A pile is poured within one day}
    require: duration <= 24[h]
    examples:
      - {given: {duration: 6}, verdict: pass}
      - {given: {duration: 26}, verdict: fail}
  pour-overconsumption:
    clause: VIII.6.3-n
    name: {vi: Lượng bê tông vượt không quá 20 %, en: Overconsumption of at most 20 %}
    require: overconsumption <= 20[%]
    remedy: {vi: Báo cho thiết kế kiểm tra lại, en: Refer the pile to the designer}
    examples:
      - {given: {volume: 120, design_volume: 100}, verdict: pass}
      - {given: {volume: 121, design_volume: 100}, verdict: fail}
  pour-underconsumption:
    clause: VIII.6.3-n
    name: {vi: Lượng bê tông vượt ít nhất 5 % như thường gặp, en: Overconsumption of at least the usual 5 %}
    level: should
    require: overconsumption >= 5[%]
    utilisation: false
    remedy: {vi: Kiểm tra xem thân cọc có bị thắt hoặc lẫn đất không, en: Look for necking or soil in the shaft}
    examples:
      - {given: {volume: 105, design_volume: 100}, verdict: pass}
      - {given: {volume: 97, design_volume: 100}, verdict: warn}
  pour-overpour:
    clause: VIII.6.3-p
    name: {vi: Chiều cao đổ vượt đầu cọc, en: Overpour above the cut-off}
    level: should
    when: not given(wall)
    otherwise: &panel {vi: Panel tường theo quy định riêng của mục IX.4.2., en: A wall panel follows IX.4.2 instead.}
    require: overpour >= erratum(E13, 0.5[m], printed=0.05[m])
    examples:
      - {given: {overpour: 1}, verdict: pass}
      - {given: {overpour: 0}, verdict: warn, demand: 0.5}
  pour-trimming:
    clause: VIII.6.3-t
    name: {vi: Chiều cao cắt đầu cọc, en: Height to be trimmed}
    when: not given(wall)
    otherwise: *panel
    require: overpour <= overpour_limit
    examples:
      - {given: {overpour: 1.2, cutoff_depth: 3}, verdict: pass}
      - {given: {overpour: 1.5, cutoff_depth: 3}, verdict: fail}
exhibits:
  concreting-curve:
    clause: VIII.6.3-f
    name: {vi: Đường cong đổ bê tông, en: Concreting curve}
    figure: chart.curves
    with:
      series: "[record(x=[p.truck.volume for p in curve], y=[p.truck.concrete_depth for p in curve], style='both')]"
      x_title: {vi: Thể tích đã đổ, en: Volume placed}
      y_title: {vi: Độ sâu mặt bê tông, en: Depth of the concrete}
      x_unit: "'m3'"
      y_unit: "'m'"
      down: 'True'
manual:
  pour-procedure:
    clause: [VIII.6.3-f, VIII.6.3-h, VIII.6.3-l, VIII.6.3-m, VIII.6.3-u]
    name:
      vi: Ống đổ kín và có nút tạm; đổ liên tục, không bắt đầu ban đêm; ghi mức bê tông sau mỗi xe, rải đều theo chiều dài cọc; cắt đầu cọc đến bê tông tốt
      en: The tremie is tight and plugged; the pour is unbroken and not begun at night; levels are noted after each truck, evenly along the pile; the head is trimmed to sound concrete
---
for: pour.curve
topic: pours
quantities:
  immersion:
    name: {vi: Độ ngập của ống đổ trong bê tông, en: Immersion of the tremie in concrete}
    symbol: h_n
    unit: m
    value: truck.tremie_depth - truck.concrete_depth
  immersion_needed:
    clause: [VIII.6.3-j, VIII.6.3-o]
    name: {vi: Độ ngập tối thiểu, en: Least immersion}
    symbol: h_min
    unit: m
    value: 1[m] if truck.concrete_depth <= cutoff_depth + 3[m] else 2[m]
    examples:
      - {given: {truck.concrete_depth: 5, cutoff_depth: 3}, value: 1}
      - {given: {truck.concrete_depth: 7, cutoff_depth: 3}, value: 2}
checks:
  pour-immersion:
    clause: [VIII.6.3-j, VIII.6.3-o]
    name: {vi: Ống đổ luôn ngập trong bê tông, en: The tremie stays immersed}
    require: immersion >= immersion_needed
    show: [concreting-curve]
    examples:
      - {given: {truck: {concrete_depth: 20, tremie_depth: 22}, cutoff_depth: 3}, verdict: pass}
      - {given: {truck: {concrete_depth: 20, tremie_depth: 21.5}, cutoff_depth: 3}, verdict: fail}
  pour-immersion-usual:
    clause: VIII.6.3-j
    name: {vi: Ống đổ không ngập quá sâu, en: The tremie is not immersed too far}
    level: should
    when: not given(wall)
    otherwise: {vi: Panel tường theo quy định riêng của mục IX.4.2., en: A wall panel follows IX.4.2 instead.}
    require: immersion <= 3[m]
    examples:
      - {given: {immersion: 3}, verdict: pass}
      - {given: {immersion: 5}, verdict: warn}
