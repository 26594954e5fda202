# 2.1.2 to 2.1.4. A record that names a pile is not a wall's, and is left alone.
topics:
  slurry-tests:
    clause: 2.1.2-a
    name: {vi: Thí nghiệm dung dịch tại hiện trường, en: Slurry tests on site}
    when: count(slurry_tests) > 0
    otherwise: {vi: Dự án không có kết quả thử dung dịch., en: The project has no slurry tests.}
  panel-records:
    clause: 2.1.3-b
    name: {vi: 'Nghiệm thu rãnh, lồng thép và siêu âm của panel', en: 'Trench, cage and sonic records of panels'}
    when: count(trenches) + count(cage_records) + count(sonic_tests) > 0
    otherwise: {vi: Dự án không có số liệu nghiệm thu panel., en: The project has no records of panels.}
---
for: slurry_test
topic: slurry-tests
quantities:
  bentonite:
    name: {vi: Dung dịch bentonite, en: Bentonite slurry}
    assumption: {vi: Dung dịch không ghi loại thì được coi là bentonite., en: A slurry of no stated kind is taken as bentonite.}
    value: not given(kind) or kind != 'polymer'
checks:
  slurry-fresh:
    clause: [2.1.2-a, 2.1.2-b, 2.1.2-c, 2.1.2-d, 2.1.2-e, 2.1.2-g, 2.1.2-h]
    name: {vi: Đặc tính của dung dịch mới theo Bảng 2.3, en: Fresh slurry against Table 2.3}
    when: stage == 'fresh' and bentonite
    otherwise: &not_fresh {vi: Không phải mẫu bentonite mới trộn., en: It is not a sample of fresh bentonite.}
    require:
      - 1.05[t/m3] <= density <= 1.15[t/m3]
      - 18[s] <= viscosity <= 45[s]
      - sand < 6[%]
      - colloid > 95[%]
      - filtrate < 30[ml]
      - 20[mg/cm2] <= gel_1 <= 30[mg/cm2]
      - 7 <= pH <= 9
    utilisation: false
    examples:
      - {given: {stage: fresh, density: 1.05, viscosity: 36, sand: 0, colloid: 97 %, filtrate: 25 ml, gel_1: 25, pH: 8}, verdict: pass}
      - {given: {stage: fresh, density: 1.03}, verdict: fail}
      - {given: {stage: fresh, colloid: 95 %}, verdict: fail}
      - {given: {stage: fresh, pH: 9.5}, verdict: fail}
  slurry-cake-and-gel:
    clause: [2.1.2-f, 2.1.2-g]
    name: {vi: Áo sét và lực cắt tĩnh sau 10 phút, en: Filter cake and gel strength at 10 minutes}
    level: should
    errata: [E1]
    when: stage == 'fresh' and bentonite
    otherwise: *not_fresh
    require: ['1[mm] <= cake <= 3[mm]', '50[mg/cm2] <= gel_10 <= 100[mg/cm2]']
    utilisation: false
    examples: [{given: {stage: fresh, cake: 2 mm, gel_10: 70}, verdict: pass}, {given: {stage: fresh, cake: 4 mm, gel_10: 70}, verdict: warn}]
  slurry-dosage:
    clause: 2.1.2-i
    name: {vi: Lượng bột bentonite, en: Dosage of bentonite}
    level: should
    when: stage == 'fresh' and bentonite
    otherwise: *not_fresh
    require: 20[kg/m3] <= dosage <= 50[kg/m3]
    examples: [{given: {stage: fresh, dosage: 50}, verdict: pass}, {given: {stage: fresh, dosage: 60}, verdict: warn}]
  slurry-working:
    clause: [2.1.4-i, 2.1.4-j, 2.1.4-k, 2.1.4-l, 2.1.4-m]
    name: {vi: Đặc tính của dung dịch dùng lại, en: Slurry that is used again}
    errata: [E2]
    when: stage == 'treated' and bentonite
    otherwise: &not_treated {vi: Không phải mẫu bentonite đã xử lý., en: It is not a sample of treated bentonite.}
    require: ['density <= 1.2[t/m3]', '30[s] <= viscosity <= 40[s]', 'filtrate < 40[ml]', 7 <= pH <= 10, 'sand <= 5[%]']
    utilisation: false
    examples:
      - {given: {stage: treated, density: 1.15, viscosity: 32, filtrate: 35 ml, pH: 10, sand: 5 %}, verdict: pass}
      - {given: {stage: treated, viscosity: 42}, verdict: fail}
  slurry-funnel:
    clause: 2.1.4-o
    name: {vi: Thời gian chảy qua phễu Marsh, en: Flow time through the Marsh funnel}
    level: should
    errata: [E2]
    when: stage == 'treated' and bentonite
    otherwise: *not_treated
    require: viscosity > 35[s]
    utilisation: false
    examples: [{given: {stage: treated, viscosity: 36}, verdict: pass}, {given: {stage: treated, viscosity: 32}, verdict: warn}]
---
for: cage_record
topic: panel-records
checks:
  cage-tolerances:
    clause: [2.1.3-b, 2.1.3-c]
    name: {vi: Sai số cự ly thép chủ và cốt đai, en: Errors in the spacing of bars and links}
    when: not given(pile)
    otherwise: {vi: Số liệu này là của cọc., en: The record is a pile's.}
    require: ['abs(bar_spacing_error) <= 10[mm]', 'abs(link_spacing_error) <= 20[mm]']
    unit: mm
    examples:
      - {given: {bar_spacing_error: -10 mm, link_spacing_error: 20 mm}, verdict: pass}
      - {given: {bar_spacing_error: 5 mm, link_spacing_error: -25 mm}, verdict: fail}
---
for: trench
topic: panel-records
checks:
  panel-age:
    clause: 2.1.4-w
    name: {vi: Tuổi bê tông của panel bên cạnh, en: Age of the neighbouring panel's concrete}
    level: should
    when: not given(pile) and given(neighbour_age)
    otherwise: {vi: Không ghi nhận panel tường mới đổ bên cạnh., en: No freshly cast wall panel is recorded beside it.}
    require: neighbour_age >= (1 - about) * 12[h]
    examples: [{given: {neighbour_age: 12}, verdict: pass}, {given: {neighbour_age: 8}, verdict: warn}]
---
for: sonic_test
topic: panel-records
checks:
  sonic-age:
    clause: 2.1.4-y
    name: {vi: Tuổi bê tông khi đo siêu âm, en: Age of the concrete at logging}
    when: not given(pile)
    otherwise: &pile {vi: Số liệu này là của cọc., en: The record is a pile's.}
    require: age >= 28[day]
    utilisation: false
    examples: [{given: {age: 28}, verdict: pass}, {given: {age: 21}, verdict: fail}]
  sonic-quality:
    # The source names no class as the pass mark, so this only warns.
    clause: 2.1.4-aa
    name: {vi: Chất lượng bê tông từ trung bình trở lên, en: Concrete of medium quality or better}
    level: should
    when: not given(pile)
    otherwise: *pile
    require: quality in ('medium', 'good', 'very_good')
    values: [velocity]
    examples: [{given: {velocity: 3600}, verdict: pass}, {given: {velocity: 2500}, verdict: warn}]
