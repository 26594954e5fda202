# VII.1.4 and VIII.6.1, item 3. The limits are those of bentonite.
topics:
  slurry-tests:
    clause: VIII.6.1-e
    name: {vi: Thí nghiệm dung dịch tại hiện trường, en: Slurry tests on site}
    when: count(slurry_tests) > 0
    otherwise: {vi: Dự án không có kết quả thử dung dịch., en: The project has no slurry tests.}
---
for: project
quantities:
  lightest_slurry:
    name: {vi: Khối lượng riêng nhỏ nhất của dung dịch mới, en: Least density of fresh slurry}
    symbol: rho_min
    unit: t/m3
    value: 1.01[t/m3]
  heaviest_slurry:
    name: {vi: Khối lượng riêng lớn nhất của dung dịch mới, en: Greatest density of fresh slurry}
    symbol: rho_max
    unit: t/m3
    value: 1.05[t/m3]
  heaviest_mud:
    name: {vi: Khối lượng riêng lớn nhất của dung dịch sét nặng, en: Greatest density of special heavy mud}
    symbol: rho_db
    unit: t/m3
    value: 1.15[t/m3]
  least_viscosity:
    name: {vi: Độ nhớt giới hạn, en: Limit of viscosity}
    symbol: t_min
    unit: s
    value: 35[s]
  most_filtrate:
    name: {vi: Độ tách nước giới hạn của dung dịch mới, en: Limit of filtrate of fresh slurry}
    symbol: V_gh
    unit: ml
    value: 30[ml]
  most_cake:
    name: {vi: Chiều dày áo sét giới hạn, en: Limit of filter cake}
    symbol: d_gh
    unit: mm
    value: 3[mm]
---
for: pile
topic: piles
quantities:
  slurry_kind:
    name: {vi: Loại dung dịch, en: Kind of slurry}
    value: slurry.kind if given(slurry.kind) else 'bentonite'
    choices:
      bentonite: {vi: bentonite, en: bentonite}
      polymer: {vi: polyme, en: polymer}
      heavy: {vi: dung dịch sét nặng đặc biệt, en: special heavy mud}
checks:
  slurry-specification:
    clause: [VII.1.4-b, VII.1.4-c, VII.1.4-d, VII.1.4-e, VII.1.4-f]
    name: {vi: Dung dịch mới theo thiết kế, en: Fresh slurry as specified}
    errata: [E3]
    when: given(slurry) and slurry_kind != 'polymer'
    otherwise: {vi: Cọc không khai báo dung dịch bentonite., en: The pile lists no bentonite slurry.}
    require:
      - lightest_slurry <= slurry.density <= (heaviest_mud if slurry_kind == 'heavy' else heaviest_slurry)
      - slurry.viscosity > least_viscosity
      - slurry.filtrate < most_filtrate
      - slurry.cake < most_cake
      - slurry.sand <= 0
    utilisation: false
    examples:
      - {given: {slurry: {density: 1.04, viscosity: 38, filtrate: 25 ml, cake: 2 mm, sand: 0}}, verdict: pass}
      - {given: {slurry: {kind: heavy, density: 1.1, viscosity: 38, filtrate: 25 ml, cake: 2 mm, sand: 0}}, verdict: pass}
      - {given: {slurry: {density: 1.1}}, verdict: fail}
      - {given: {slurry: {viscosity: 35}}, verdict: fail}
manual:
  slurry-specified:
    clause: [VII.1.4-a, VII.1.4-h]
    name: {vi: Người thiết kế quy định dung dịch khoan phù hợp với đất và nước ngầm, en: The designer specifies a slurry that suits the soil and the groundwater}
---
for: slurry_test
topic: slurry-tests
quantities:
  kind:
    default: "'bentonite'"
    assumption: {vi: Dung dịch không ghi loại thì được coi là bentonite., en: A slurry of no stated kind is taken as bentonite.}
  fresh:
    name: {vi: Bentonite mới trộn, en: Fresh bentonite}
    value: stage == 'fresh' and kind != 'polymer'
  treated:
    name: {vi: Bentonite đã xử lý, en: Treated bentonite}
    value: stage == 'treated' and kind != 'polymer'
checks:
  slurry-fresh-density:
    clause: [VII.1.4-f, VIII.6.1-e]
    name: {vi: Khối lượng riêng của dung dịch mới, en: Density of fresh slurry}
    when: fresh
    otherwise: &not_fresh {vi: Không phải mẫu bentonite mới trộn., en: It is not a sample of fresh bentonite.}
    require: lightest_slurry <= density <= (heaviest_mud if kind == 'heavy' else heaviest_slurry)
    utilisation: false
    examples:
      - {given: {stage: fresh, density: 1.05}, verdict: pass}
      - {given: {stage: fresh, density: 1.08}, verdict: fail}
      - {given: {stage: fresh, kind: polymer, density: 1}, verdict: not_applicable}
  slurry-fresh-viscosity:
    clause: [VII.1.4-b, VIII.6.1-f]
    name: {vi: Độ nhớt của dung dịch mới, en: Viscosity of fresh slurry}
    when: fresh
    otherwise: *not_fresh
    require: viscosity > least_viscosity
    utilisation: false
    examples:
      - {given: {stage: fresh, viscosity: 36}, verdict: pass}
      - {given: {stage: fresh, viscosity: 30}, verdict: fail}
  slurry-fresh-sand:
    clause: [VII.1.4-c, VIII.6.1-h]
    name: {vi: Dung dịch mới không có cát, en: Fresh slurry has no sand}
    when: fresh
    otherwise: *not_fresh
    require: sand <= 0
    utilisation: false
    examples:
      - {given: {stage: fresh, sand: 0}, verdict: pass}
      - {given: {stage: fresh, sand: 1 %}, verdict: fail}
  slurry-cake:
    clause: [VII.1.4-e, VIII.6.1-i]
    name: {vi: Chiều dày áo sét của dung dịch mới, en: Filter cake of fresh slurry}
    errata: [E3]
    when: fresh
    otherwise: *not_fresh
    require: cake < most_cake
    examples:
      - {given: {stage: fresh, cake: 2 mm}, verdict: pass}
      - {given: {stage: fresh, cake: 3 mm}, verdict: fail}
  slurry-dosage:
    clause: VIII.6.1-d
    name: {vi: Lượng bột bentonite, en: Dosage of bentonite}
    level: should
    when: fresh
    otherwise: *not_fresh
    require: 20[kg/m3] <= dosage <= 50[kg/m3]
    examples:
      - {given: {stage: fresh, dosage: 45}, verdict: pass}
      - {given: {stage: fresh, dosage: 15}, verdict: warn}
  slurry-filtrate:
    clause: [VII.1.4-d, VIII.6.1-g, VIII.6.1-n]
    name: {vi: Độ tách nước của dung dịch, en: Filtrate of the slurry}
    when: fresh or treated
    otherwise: {vi: Không phải mẫu bentonite mới hoặc đã xử lý., en: It is not a sample of fresh or treated bentonite.}
    require: filtrate < (most_filtrate if fresh else 40[ml])
    examples:
      - {given: {stage: treated, filtrate: 35 ml}, verdict: pass}
      - {given: {stage: fresh, filtrate: 35 ml}, verdict: fail}
  slurry-treated-density:
    clause: VIII.6.1-l
    name: {vi: Khối lượng riêng của dung dịch đã xử lý, en: Density of treated slurry}
    when: treated and kind != 'heavy'
    otherwise: {vi: Không phải mẫu bentonite thường đã xử lý., en: It is not a sample of ordinary treated bentonite.}
    require: density < 1.2[t/m3]
    utilisation: false
    examples:
      - {given: {stage: treated, density: 1.12}, verdict: pass}
      - {given: {stage: treated, density: 1.2}, verdict: fail}
  slurry-treated-viscosity:
    clause: VIII.6.1-m
    name: {vi: Độ nhớt của dung dịch đã xử lý, en: Viscosity of treated slurry}
    when: treated
    otherwise: &not_treated {vi: Không phải mẫu bentonite đã xử lý., en: It is not a sample of treated bentonite.}
    require: least_viscosity <= viscosity <= 40[s]
    utilisation: false
    examples:
      - {given: {stage: treated, viscosity: 35}, verdict: pass}
      - {given: {stage: treated, viscosity: 42}, verdict: fail}
  slurry-treated-sand:
    clause: [VII.1.4-g, VIII.6.1-o]
    name: {vi: Hàm lượng cát của dung dịch đã xử lý, en: Sand in treated slurry}
    when: treated
    otherwise: *not_treated
    require: sand <= 5[%]
    examples:
      - {given: {stage: treated, sand: 5 %}, verdict: pass}
      - {given: {stage: treated, sand: 6 %}, verdict: fail}
  slurry-reuse-sand:
    clause: VII.1.4-g
    name: {vi: Hàm lượng cát dưới cận dưới của khoảng 3–5 %, en: Sand under the lower end of the 3–5 % range}
    level: should
    when: treated
    otherwise: *not_treated
    require: sand < 3[%]
    examples:
      - {given: {stage: treated, sand: 2 %}, verdict: pass}
      - {given: {stage: treated, sand: 4 %}, verdict: warn}
  slurry-recovered-sand:
    clause: VIII.6.1-r
    name: {vi: Cặn trong dung dịch thu hồi, en: Sediment in recovered slurry}
    when: stage == 'recovered' and kind != 'polymer'
    otherwise: {vi: Không phải mẫu bentonite thu hồi., en: It is not a sample of recovered bentonite.}
    require: sand < 5[%]
    examples:
      - {given: {stage: recovered, sand: 4 %}, verdict: pass}
      - {given: {stage: recovered, sand: 5 %}, verdict: fail}
manual:
  slurry-test-methods:
    clause: VIII.6.1-j
    name:
      vi: Dung dịch được thử bằng cân tỷ trọng, phễu Marsh 4,75 mm với 1 lít, lọc ép 0,7 MPa trong 30 phút và dụng cụ đo cát
      en: Slurry is tested by mud balance, a 4.75 mm Marsh funnel with 1 litre, a filter press at 0.7 MPa for 30 minutes and an elutriator
