# VII.1. Going above a usual range of strength or bar size is no defect, so only its lower end warns.
topics:
  round-piles:
    clause: VII.1.1-a
    name: {vi: Cọc khoan nhồi tròn, en: Round bored piles}
    when: count(round_piles) > 0
    otherwise: {vi: Dự án không có cọc khoan nhồi tròn., en: The project has no round bored piles.}
---
for: project.round_piles
topic: round-piles
quantities:
  cage_needed:
    clause: [VII.1.3-b, VII.1.3-c]
    name: {vi: Chiều dài lồng thép cần có, en: Length of cage needed}
    symbol: L_yc
    unit: m
    errata: [E4]
    value: length / 3 if action == 'compression' else length
    examples:
      - {given: {action: compression, length: 45}, value: 15}
      - {given: {action: uplift, length: 45}, value: 45}
  mu_min:
    clause: [VII.1.3-d, VII.1.3-e, VII.1.3-m]
    name: {vi: Hàm lượng thép tối thiểu, en: Least steel ratio}
    unit: '%'
    errata: [E1]
    value:
      - when: A < 0.5[m2]
        then: 0.5[%]
      - then: 0.2[%] if action == 'compression' else 0.4[%]
    examples:
      - {given: {shape: round, diameter: 0.6}, value: 0.50 %}
      - {given: {shape: round, diameter: 0.8, action: compression}, value: 0.20 %}
      - {given: {A: 1.1, action: bending}, value: 0.40 %}
  mu_advised:
    # The 0.25 % that is usual for 0.5 to 1 m² lies under both values.
    clause: [VII.1.3-d, VII.1.3-e, VII.1.3-n]
    name: {vi: Cận trên của khoảng hàm lượng tối thiểu, en: Upper end of the range of least ratios}
    symbol: mu_kn
    unit: '%'
    errata: [E1]
    value: 0.4[%] if action == 'compression' else 0.65[%]
    examples:
      - {given: {action: compression}, value: 0.40 %}
      - {given: {action: uplift}, value: 0.65 %}
  bar_gap:
    clause: VII.1.3-l
    name: {vi: Khoảng hở giữa các thanh thép chủ, en: Clear gap between main bars}
    symbol: t
    unit: mm
    value: bar_spacing - cage.bar_diameter
    assumption:
      vi: Khoảng cách 100 mm giữa các thanh thép chủ được hiểu là khoảng hở, vì ở chỗ khác tài liệu ghi rõ khi tính theo tim.
      en: The 100 mm between main bars is read as the clear gap, since elsewhere the source says so when it means centres.
    examples:
      - {given: {bar_spacing: 120 mm, cage.bar_diameter: 20 mm}, value: 100 mm}
checks:
  pile-diameter:
    clause: VII.1.1-a
    name: {vi: Đường kính cọc trong khoảng thường dùng cho nhà cao tầng, en: Diameter in the range usual for tall buildings}
    level: should
    require: 0.6[m] <= diameter <= 1.4[m]
    utilisation: false
    examples:
      - {given: {diameter: 1.4}, verdict: pass}
      - {given: {diameter: 0.5}, verdict: warn}
  pile-grade:
    clause: VII.1.2-a
    name: {vi: Mác bê tông cọc tối thiểu, en: Least grade of pile concrete}
    require: grade >= 250
    examples:
      - {given: {grade: 250}, verdict: pass}
      - {given: {grade: 200}, verdict: fail}
  pile-grade-usual:
    clause: VII.1.2-a
    name: {vi: Mác bê tông cọc thường dùng, en: Usual grade of pile concrete}
    level: should
    require: grade >= 300
    examples:
      - {given: {grade: 300}, verdict: pass}
      - {given: {grade: 250}, verdict: warn}
  pile-cement:
    clause: VII.1.2-b
    name: {vi: Hàm lượng xi măng của bê tông cọc, en: Cement content of pile concrete}
    level: should
    require: concrete.cement >= (1 - about) * 425[kg/m3]
    examples:
      - {given: {concrete.cement: 400}, verdict: pass}
      - {given: {concrete.cement: 380}, verdict: warn}
  pile-slump:
    clause: VII.1.2-c
    name: {vi: Độ sụt của bê tông cọc, en: Slump of pile concrete}
    level: should
    errata: [E4]
    require: 12[cm] <= concrete.slump <= 17[cm]
    utilisation: false
    examples:
      - {given: {concrete.slump: 17 cm}, verdict: pass}
      - {given: {concrete.slump: 10 cm}, verdict: warn}
  pile-cage-length:
    clause: [VII.1.3-b, VII.1.3-c]
    name: {vi: Chiều dài lồng thép, en: Length of the cage}
    require: cage.length >= cage_needed
    examples:
      - {given: {cage.length: 15, cage_needed: 15}, verdict: pass}
      - {given: {cage.length: 30, cage_needed: 45}, verdict: fail}
  pile-steel-ratio:
    clause: [VII.1.3-d, VII.1.3-e, VII.1.3-m]
    name: {vi: Hàm lượng thép chủ tối thiểu của cọc, en: Least main steel of a pile}
    require: mu >= mu_min
    examples:
      - {given: {mu: 0.4 %, mu_min: 0.4 %}, verdict: pass}
      - {given: {mu: 0.39 %, mu_min: 0.4 %}, verdict: fail}
  pile-steel-advised:
    clause: [VII.1.3-d, VII.1.3-e, VII.1.3-n]
    name: {vi: Hàm lượng thép chủ khuyến nghị của cọc, en: Advised main steel of a pile}
    level: should
    require: mu >= mu_advised
    examples:
      - {given: {mu: 0.7 %, action: bending}, verdict: pass}
      - {given: {mu: 0.24 %, action: compression}, verdict: warn}
  pile-bar-diameter:
    clause: VII.1.3-f
    name: {vi: Đường kính thép chủ, en: Diameter of the main bars}
    require: cage.bar_diameter >= 12[mm]
    examples:
      - {given: {cage.bar_diameter: 12 mm}, verdict: pass}
      - {given: {cage.bar_diameter: 10 mm}, verdict: fail}
  pile-link-diameter:
    clause: VII.1.3-g
    name: {vi: Đường kính cốt đai, en: Diameter of the links}
    require: cage.link_diameter >= 6[mm]
    examples:
      - {given: {cage.link_diameter: 12 mm}, verdict: pass}
      - {given: {cage.link_diameter: 5 mm}, verdict: fail}
  pile-link-spacing:
    clause: VII.1.3-h
    name: {vi: Bước cốt đai, en: Spacing of the links}
    require: cage.link_spacing <= 300[mm]
    examples:
      - {given: {cage.link_spacing: 150 mm}, verdict: pass}
      - {given: {cage.link_spacing: 350 mm}, verdict: fail}
  pile-spiral:
    clause: VII.1.3-i
    name: {vi: Đai xoắn chỉ dùng cho cọc nhỏ, en: Spirals in small piles only}
    level: should
    require: diameter <= 0.8[m] or cage.link_form == 'hoops'
    utilisation: false
    examples:
      - {given: {diameter: 0.8, cage.link_form: spiral}, verdict: pass}
      - {given: {diameter: 1, cage.link_form: spiral}, verdict: warn}
  pile-stiffeners:
    clause: VII.1.3-j
    name: {vi: Đai gia cường của lồng thép, en: Stiffening rings of the cage}
    when: cage.length > 4[m]
    require:
      - cage.stiffener_spacing <= 2[m]
      - cage.stiffener_diameter > cage.link_diameter
    examples:
      - {given: {cage: {length: 20, stiffener_spacing: 2, stiffener_diameter: 14 mm, link_diameter: 10 mm}}, verdict: pass}
      - {given: {cage: {length: 20, stiffener_spacing: 3, stiffener_diameter: 14 mm, link_diameter: 10 mm}}, verdict: fail}
      - {given: {cage: {length: 20, stiffener_spacing: 2, stiffener_diameter: 10 mm, link_diameter: 10 mm}}, verdict: fail}
  pile-cover:
    clause: VII.1.3-k
    name: {vi: Lớp bảo vệ tối thiểu của cọc, en: Least cover of a pile}
    require: cage.cover >= 50[mm]
    examples:
      - {given: {cage.cover: 50 mm}, verdict: pass}
      - {given: {cage.cover: 45 mm}, verdict: fail}
  pile-cover-usual:
    clause: VII.1.3-k
    name: {vi: Lớp bảo vệ thường dùng của cọc, en: Usual cover of a pile}
    level: should
    require: cage.cover >= 70[mm]
    examples:
      - {given: {cage.cover: 70 mm}, verdict: pass}
      - {given: {cage.cover: 60 mm}, verdict: warn}
  pile-bar-gap:
    clause: VII.1.3-l
    name: {vi: Khoảng hở giữa các thanh thép chủ, en: Clear gap between main bars}
    require: bar_gap >= 100[mm]
    remedy: {vi: Dùng ít thanh hơn với đường kính lớn hơn, en: Use fewer and larger bars}
    examples:
      - {given: {bar_spacing: 120 mm, cage.bar_diameter: 20 mm}, verdict: pass}
      - {given: {bar_spacing: 110 mm, cage.bar_diameter: 20 mm}, verdict: fail}
manual:
  cage-held-down:
    clause: VII.1.3-o
    name: {vi: Có hai khung thép hình cách nhau 2 m ở mũi lồng để chống đẩy trồi, en: Two steel frames 2 m apart at the foot keep the cage from rising}
