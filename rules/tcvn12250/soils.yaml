# Clause 7 and Annex G: design values of the soils.
for: soil
quantities:
  phi_II:
    clause: ['7.2', G]
    default:
      - {when: sheared, then: phi_shear_II}
      - {when: from_tables and sandy, then: 'TG1.phi_II(kind, e)'}
      - {when: from_tables and clayey, then: 'TG2.phi_II(kind, IL, e)'}
      - then: input(phi_II)
    examples:
      - {given: {tabulated: true, kind: fine_sand, e: 0.6}, value: 34}
      - {given: {tabulated: true, kind: loam, IL: 0.4, e: 0.75}, value: 21}
  c_II:
    clause: ['7.2', G]
    default:
      - {when: sheared, then: c_shear_II}
      - {when: from_tables and sandy, then: 'TG1.c_II(kind, e)'}
      - {when: from_tables and clayey, then: 'TG2.c_II(kind, IL, e)'}
      - then: input(c_II)
    examples:
      - {given: {tabulated: true, kind: clay, IL: 0.6, e: 0.9}, value: 34.5}
  phi_I:
    clause: ['7.2', G]
    default:
      - {when: sheared, then: phi_shear_I}
      - {when: given(k_phi), then: atan(tan(phi_II) / k_phi)}
      - {when: from_tables and sandy, then: 'TG1.phi_I(kind, e)'}
      - {when: from_tables and clayey, then: 'TG2.phi_I(kind, IL, e)'}
      - then: input(phi_I)
    examples:
      - {given: {phi_II: 30, k_phi: 1.1}, value: 27.69}
      - {given: {tabulated: true, kind: medium_sand, e: 0.65}, value: 32}
      - {given: {phi_II: 30}, verdict: missing}
  c_I:
    clause: ['7.2', G]
    default:
      - {when: sheared, then: c_shear_I}
      - {when: given(k_c), then: c_II / k_c}
      - {when: from_tables and sandy, then: 'TG1.c_I(kind, e)'}
      - {when: from_tables and clayey, then: 'TG2.c_I(kind, IL, e)'}
      - {when: given(c_II) and c_II == 0, then: '0'}
      - then: input(c_I)
    examples:
      - {given: {c_II: 30, k_c: 1.5}, value: 20}
      - {given: {tabulated: true, kind: loam, IL: 0.1, e: 0.55}, value: 25}
  E:
    clause: ['7.7', G]
    default:
      - {when: n_plate + count(E_results) > 0, then: E_measured}
      - {when: from_tables and sandy, then: 'TG4(kind, e)'}
      - {when: from_tables and given(deposit), then: 'TG3_other(deposit, kind, IL, e)'}
      - {when: from_tables and origin == 'alluvial', then: 'TG3(kind, IL, e)'}
      - then: input(E)
    examples:
      - {given: {tabulated: true, kind: silty_sand, e: 0.55}, value: 28000}
      - {given: {tabulated: true, kind: loam, origin: alluvial, IL: 0.6, e: 0.75}, value: 12000}
      - {given: {tabulated: true, kind: loam, deposit: moraine, IL: 0.2, e: 0.4}, value: 65000}
      - {given: {tabulated: true, kind: clay, deposit: oxfordian, IL: 0.1, e: 1.3}, value: 17000}
      - {given: {tabulated: true, kind: loam, deposit: fluvioglacial, IL: 0.6, e: 0.65}, verdict: review}
  strength_tabulated:
    name: {vi: Có chỉ tiêu độ bền lấy theo bảng, en: A strength comes from the tables}
    value: >-
      from_tables and not sheared and not (given(input(phi_II)) and given(input(c_II))
      and (given(input(phi_I)) or given(k_phi)) and (given(input(c_I)) or given(k_c)))
  gradient_least:
    clause: G
    name: {vi: Cận dưới của k′, en: Least k′}
    symbol: k'_min
    unit: kN/m4
    value: TG8_clay.low(IL) if clayey else TG8_sand.low(kind)
    examples:
      - {given: {kind: clay, IL: 0.6}, value: 2000}
  gradient_most:
    clause: G
    name: {vi: Cận trên của k′, en: Greatest k′}
    symbol: k'_max
    unit: kN/m4
    value:
      - {when: clayey, then: TG8_clay.high(IL)}
      - when: sandy and given(e) and e <= 0.6
        then: 1.3 * TG8_sand.high(kind)
        note: {vi: Cát chặt, en: Dense sand}
      - then: TG8_sand.high(kind)
    examples:
      - {given: {kind: medium_sand, e: 0.6}, value: 7800}
      - {given: {kind: medium_sand, e: 0.65}, value: 6000}
  gamma_submerged:
    name: {vi: Trọng lượng thể tích của đất dưới nước, en: Unit weight of soil under water}
    symbol: gamma_dn
    unit: kN/m3
    value: gamma_buoyant
    mistakes: {buoyancy-omitted: gamma_sat, buoyancy-omitted.natural: gamma}
  nu:
    clause: ['7.7', G]
    default: TG5(kind)
    assumption:
      vi: Hệ số Poisson không được cho thì lấy cận trên của Bảng G.5.
      en: Where Poisson's ratio is not given, the upper value of Table G.5 is used.
    examples:
      - {given: {kind: loam}, value: 0.37}
  permeability:
    clause: ['7.7', G]
    default: TG6.k(kind)
    assumption:
      vi: Hệ số thấm không được cho thì lấy cận dưới của Bảng G.6.
      en: Where permeability is not given, the lower value of Table G.6 is used.
    examples:
      - {given: {kind: medium_sand}, value: 0.0000579}
  specific_yield:
    clause: ['7.7', G]
    default: TG6.specific_yield(kind)
    examples:
      - {given: {kind: coarse_sand}, value: 0.25}
  phi_n_limit:
    clause: '7.8'
    name: {vi: Góc ma sát ở mặt hố móng khi không thí nghiệm, en: 'Friction on an excavated surface, untested'}
    symbol: phi_n,max
    unit: deg
    value: atan(min(tan(phi_I), 0.55))
    examples:
      - {given: {phi_I: 35}, value: 28.81}
  c_n_limit:
    clause: '7.8'
    name: {vi: Lực dính ở mặt hố móng khi không thí nghiệm, en: 'Cohesion on an excavated surface, untested'}
    symbol: c_n,max
    unit: kPa
    value: min(c_I, 5[kPa])
    examples:
      - {given: {c_I: 18}, value: 5}
  stated_surface:
    name: {vi: Có nhập sức kháng ở mặt hố móng, en: A surface strength is stated}
    value: given(input(phi_n)) or given(input(c_n))
  phi_n:
    clause: '7.8'
    default: phi_n_limit
    examples:
      - {given: {phi_I: 20}, value: 20}
  c_n:
    clause: '7.8'
    default: c_n_limit
    examples:
      - {given: {c_I: 3}, value: 3}
---
for: berth
sets:
  ground_soils:
    name: {vi: Các lớp đất trong vùng ảnh hưởng, en: Soils within reach of the berth}
    each: layer in borehole.layers
    where: layer.top < z_reach and layer.soil.kind != 'rock'
    label: layer.soil.id
exhibits:
  berth-soils:
    clause: '7.2'
    name: {vi: Chỉ tiêu tính toán của đất, en: Design values of the soils}
    place: inputs
    rows: ground_soils
    columns: [layer.soil.id, layer.soil.gamma, layer.soil.phi_I, layer.soil.c_I, layer.soil.phi_II, layer.soil.c_II, layer.soil.E, layer.soil.nu]
---
for: berth.ground_soils
quantities:
  soil:
    name: {vi: Lớp đất, en: Soil}
    value: layer.soil
checks:
  soil-values:
    clause: '7.4'
    name:
      vi: Đủ các chỉ tiêu cơ lý chính của đất và chúng không mâu thuẫn
      en: The main soil values are given and agree with each other
    require:
      - soil.phi_I <= soil.phi_II
      - soil.c_I <= soil.c_II
      - soil.gamma_d <= soil.gamma
      - soil.gamma <= soil.gamma_sat
      - abs(soil.gamma_s / (1 + soil.e) - soil.gamma_d) <= 0.05 * soil.gamma_d
    utilisation: false
    outside:
      vi: Cho phép γ khô lệch 5 % so với trị số suy từ hệ số rỗng.
      en: The dry unit weight may differ by 5 % from that implied by the void ratio.
    examples:
      - given: {soil: {phi_I: 28, phi_II: 30, c_I: 0, c_II: 0, gamma: 18, gamma_d: 16, gamma_s: 26.5, e: 0.65}}
        verdict: pass
      - given: {soil: {phi_I: 32, phi_II: 30, c_I: 0, c_II: 0, gamma: 18, gamma_d: 16, gamma_s: 26.5, e: 0.65}}
        verdict: fail
      - {given: {soil: {phi_I: 28, phi_II: 30, c_I: 0, c_II: 0, gamma: 18}}, verdict: missing}
  tabulated-sand:
    clause: '7.5'
    name: {vi: Chỉ tra bảng cho cát thạch anh, en: Tables serve only for quartz sand}
    when: soil.from_tables and soil.sandy
    otherwise: {vi: Không có lớp cát nào lấy chỉ tiêu theo bảng., en: No sand takes its values from the tables.}
    require: ['soil.feldspar < 20[%]', 'soil.admixtures < 5[%]']
    examples:
      - {given: {soil: {tabulated: true, kind: fine_sand, feldspar: 0.1, admixtures: 0.02}}, verdict: pass}
      - {given: {soil: {tabulated: true, kind: fine_sand, feldspar: 0.2, admixtures: 0.02}}, verdict: fail}
  tabulated-clay:
    clause: '7.6'
    name:
      vi: Chỉ tra bảng φ và c cho đất loại sét Đệ tứ, ở bước thiết kế sơ bộ
      en: Tabulated strengths serve only for Quaternary clayey soil, in preliminary design
    when: soil.strength_tabulated and soil.clayey
    otherwise:
      vi: Không có lớp đất loại sét nào lấy φ hoặc c theo bảng.
      en: No clayey soil takes its strength from the tables.
    require: preliminary and soil.origin in ('alluvial', 'quaternary')
    errata: [E24]
    examples:
      - {given: {preliminary: true, soil: {tabulated: true, kind: loam, origin: alluvial}}, verdict: pass}
      - {given: {preliminary: false, soil: {tabulated: true, kind: loam, origin: alluvial}}, verdict: fail}
      - given: {preliminary: false, soil: {tabulated: true, kind: loam, phi_II: 20, c_II: 20, k_phi: 1.1, k_c: 1.5}}
        verdict: not_applicable
  subgrade-gradient:
    clause: G
    name: {vi: Hệ số k′ nằm trong phạm vi của Bảng G.8, en: The gradient k′ is within Table G.8}
    level: should
    when: given(soil.subgrade_gradient)
    otherwise: {vi: Không khai báo hệ số nền., en: No subgrade modulus is described.}
    require: soil.gradient_least <= soil.subgrade_gradient <= soil.gradient_most
    examples:
      - {given: {soil: {kind: fine_sand, e: 0.7, subgrade_gradient: 500 T/m4}}, verdict: pass}
      - {given: {soil: {kind: fine_sand, e: 0.7, subgrade_gradient: 7000}}, verdict: warn}
  surface-strength:
    clause: '7.8'
    name: {vi: Sức chống cắt ở mặt hố móng, en: Strength on an excavated surface}
    when: >-
      soil.stated_surface and not (soil.tested and soil.clayey and
      soil.IL <= 0.5)
    otherwise:
      vi: Dùng trị số của 7.8, hoặc kết quả thí nghiệm đất sét cứng bão hòa.
      en: The values of 7.8 are used, or tests on saturated stiff clay.
    require: [soil.phi_n <= soil.phi_n_limit, soil.c_n <= soil.c_n_limit]
    examples:
      - {given: {soil: {phi_n: 15, c_n: 5, phi_I: 16, c_I: 20, tested: false}}, verdict: pass}
      - {given: {soil: {phi_n: 15, c_n: 9, phi_I: 16, c_I: 20, tested: false}}, verdict: fail}
