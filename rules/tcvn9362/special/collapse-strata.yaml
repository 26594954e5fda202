# Section 5 and C.3 for the site: collapse under the soil's own weight, and the bowl that it leaves.
topics:
  collapsible-ground:
    clause: '5.1'
    name: {vi: Đất lún ướt, en: Collapsible soil}
    when: any(s.collapsible for s in soils)
    otherwise: {vi: Số liệu không cho thấy đất lún ướt., en: The data show no collapsible soil.}
---
for: soil
quantities:
  soaks:
    name: {vi: Đất lún ướt có thể bị thấm ướt, en: Collapsible soil that may be soaked}
    value: collapsible and wetting_possible
  phi_bearing:
    clause: '5.6'
    name: {vi: Góc ma sát trong để tính sức chịu tải, en: Friction angle for bearing capacity}
    symbol: phi_I
    unit: deg
    value: phi_I_soaked if soaks else phi_I
    examples:
      - {given: {soaks: true, phi_I: 22, phi_I_soaked: 14}, value: 14}
      - {given: {soaks: true, phi_I: 22}, verdict: missing}
  c_bearing:
    clause: '5.6'
    name: {vi: Lực dính để tính sức chịu tải, en: Cohesion for bearing capacity}
    symbol: c_I
    unit: kPa
    value: c_I_soaked if soaks else c_I
    examples:
      - {given: {soaks: true, c_I: 30, c_I_soaked: 6}, value: 6}
      - {given: {soaks: false, c_I: 30, c_I_soaked: 6}, value: 30}
  W_saturated:
    name: {vi: Độ ẩm khi no nước, en: Water content when saturated}
    symbol: W_n
    unit: '%'
    value: e * gamma_w / gamma_s
  W_onset:
    name: {vi: Độ ẩm bắt đầu lún ướt, en: Water content from which collapse grows}
    symbol: W_s
    unit: '%'
    value: max(W_collapse, W)
---
for: borehole.zones
quantities:
  p_top:
    name: {vi: Áp lực bản thân tại mái lớp, en: Overburden at the top}
    symbol: p_d
    unit: kPa
    value: sum(zone.gamma_effective * overlap(zone.top, zone.bottom, 0, top) for zone in zones if zone.top < top)
  z_onset:
    clause: '5.2'
    name: {vi: Độ sâu bắt đầu lún ướt do trọng lượng bản thân, en: Depth from which the soil collapses under its own weight}
    symbol: z_s
    unit: m
    value: clamp(top + (soil.collapse_pressure - p_top) / gamma_effective, top, bottom)
    examples:
      - {given: {top: 1, bottom: 12, p_top: 16, gamma_effective: 16, soil.collapse_pressure: 96}, value: 6.0}
  collapse_by_weight:
    clause: C.3.4
    name: {vi: Độ lún ướt tương đối trung bình dưới áp lực bản thân, en: Mean relative collapse under the overburden}
    symbol: delta_s
    value:
      - {when: z_onset >= bottom, then: 0}
      - when: count(soil.own_collapse_tests) > 0
        then: >-
          mean(interpolate(p_top + gamma_effective * (z_onset - top + share * (bottom - z_onset)),
          ((point.p, point.value) for point in soil.collapse_curve)) for share in [0.1, 0.3, 0.5, 0.7, 0.9])
      - then: soil.collapse_strain
    examples:
      - {given: {top: 0, bottom: 9, z_onset: 6, soil: {own_collapse_tests: [], collapse_strain: 0.02}}, value: 0.020}
---
for: borehole
quantities:
  has_collapsible:
    name: {vi: Hố khoan có đất lún ướt, en: The borehole has collapsible soil}
    value: any(L.soil.collapsible for L in layers)
  H_collapsible:
    name: {vi: Chiều dày tầng lún ướt, en: Thickness of the collapsible stratum}
    symbol: H
    unit: m
    value:
      - when: last(L.soil.collapsible for L in layers)
        review:
          vi: Hố khoan {id} kết thúc trong đất lún ướt; cần khoan hết tầng này.
          en: Borehole {id} ends in collapsible soil; it has to pass through that stratum.
      - then: max(L.bottom for L in layers if L.soil.collapsible)
  S_self_weight:
    clause: [C.3.4, '5.10']
    formula: (C.12)
    name: {vi: Độ lún ướt lớn nhất do trọng lượng bản thân, en: Greatest collapse under the soil's own weight}
    symbol: S_sd_max
    unit: cm
    tolerance: 5 %
    value: sum(zone.collapse_by_weight * (zone.bottom - zone.z_onset) for zone in zones if zone.top < H_collapsible and zone.soil.collapsible)
    errata: [E22]
    examples:
      # 16 kN/m³ reaches 96 kPa at 6 m: 0.02 × (10 − 6) m.
      - given:
          {water_depth: none, layers: [{thickness: 10, soil: {gamma: 16, collapse_strain: 0.02, collapse_pressure: 96, own_collapse_tests: []}},
                                       {thickness: 5, soil: {gamma: 19, collapsible: false}}]}
        value: 8.0 cm
  collapse_type:
    clause: '5.3'
    name: {vi: Loại điều kiện đất về lún ướt, en: Type of collapsible site}
    choices:
      I: {vi: loại I, en: type I}
      II: {vi: loại II, en: type II}
    value: "'I' if S_self_weight <= 5[cm] else 'II'"
    examples:
      - {given: {S_self_weight: 5 cm}, value: I}
      - {given: {S_self_weight: 5.1 cm}, value: II}
  narrow_wetting:
    clause: C.3.5
    formula: (C.17)
    name: {vi: Hệ số giảm lún ướt khi diện ướt hẹp, en: Reduction for a narrow wetted area}
    symbol: k_B
    value:
      - when: given(wetting.width) and wetting.kind == 'local' and wetting.width < H_collapsible
        then: sqrt(wetting.width / H_collapsible * (2 - wetting.width / H_collapsible))
      - then: 1
    examples:
      - {given: {wetting: {kind: local, width: 4}, H_collapsible: 10}, value: 0.800}
      - {given: {wetting: {kind: groundwater, width: 4}, H_collapsible: 10}, value: 1.000}
  S_probable:
    clause: [C.3.5, '5.10']
    name: {vi: Độ lún ướt khả dĩ do trọng lượng bản thân, en: Probable collapse under the soil's own weight}
    symbol: S_sd_B
    unit: cm
    tolerance: 5 %
    value: narrow_wetting * S_self_weight
    examples:
      - {given: {narrow_wetting: 0.8, S_self_weight: 0.1}, value: 8.0 cm}
  spread:
    clause: C.3.3
    name: {vi: Độ lan ngang của nước trên một đơn vị chiều sâu, en: Sideways spread of water per unit depth}
    symbol: t_β
    value: >-
      wetting.layering * weighted((tan(50[deg]) if L.soil.kind in ('loam', 'clay') else tan(35[deg]), L.thickness)
      for L in layers if L.soil.collapsible)
    assumption:
      vi: Góc lan truyền nước là 50° trong á sét và sét, 35° trong đất khác; tang của nó lấy trung bình theo chiều dày.
      en: Water spreads at 50° in loam and clay and at 35° in other soil; the tangent is averaged by thickness.
    examples:
      - {given: {wetting.layering: 1.5, layers: [{thickness: 8, soil: {kind: loam, collapsible: true}}]}, value: 1.788}
  bowl_length:
    clause: [C.3.6, '5.12']
    formula: (C.19)
    name: {vi: Chiều dài phần cong của phễu lún ướt, en: Length of the curved part of the bowl}
    symbol: r
    unit: m
    value: H_collapsible * (0.5 + spread)
    examples:
      - {given: {H_collapsible: 10, spread: 1.2}, value: 17.0}
  bowl_strain:
    clause: [C.3.7, '5.12']
    formula: (C.21)
    name: {vi: Chuyển vị ngang tương đối, en: Relative horizontal movement}
    symbol: epsilon
    value: max(0.66 * (S_probable / bowl_length - 0.005), 0)
    errata: [E52]
    examples:
      - {given: {S_probable: 0.3, bowl_length: 20}, value: 0.00660}
sets:
  bowl:
    name: {vi: Các điểm của phễu lún ướt, en: Points of the bowl}
    each: share in [0, 0.25, 0.5, 0.75, 1]
---
for: borehole.bowl
quantities:
  offset:
    name: {vi: Khoảng cách, en: Distance}
    symbol: x
    unit: m
    value: share * bowl_length
  S_bowl:
    clause: C.3.6
    formula: (C.18)
    name: {vi: Độ lún ướt, en: Collapse}
    symbol: S_sd_x
    unit: cm
    value: 0.5 * S_probable * (1 + cos(180[deg] * offset / bowl_length))
    examples:
      - {given: {S_probable: 0.2, offset: 5, bowl_length: 15}, value: 15.0 cm}
  U_bowl:
    clause: [C.3.7, '5.12']
    formula: (C.20)
    name: {vi: Chuyển vị ngang, en: Horizontal movement}
    symbol: U_s
    unit: cm
    value: 0.5 * bowl_strain * bowl_length * (1 + cos(360[deg] * offset / bowl_length))
    examples:
      - {given: {bowl_strain: 0.006, offset: 5, bowl_length: 20}, value: 6.0 cm}
---
for: borehole
topic: collapsible-ground
checks:
  wetting-excluded:
    clause: '5.15'
    name: {vi: Điều kiện để coi nền không thể bị thấm ướt, en: Condition for ground that cannot be soaked}
    when: any(L.soil.collapsible and not L.soil.wetting_possible for L in layers)
    otherwise: {vi: Thiết kế không dựa vào việc nền luôn khô., en: The design does not count on dry ground.}
    require: 1.5 * H_collapsible < wetting.pipe_distance
    remedy: {vi: Dời đường ống hoặc tính nền với trường hợp bị thấm ướt, en: Move the pipes or design for soaking}
    examples:
      - {given: {layers: &dry [{soil: {collapsible: true, wetting_possible: false}}], H_collapsible: 8, wetting.pipe_distance: 12.5}, verdict: pass}
      - {given: {layers: *dry, H_collapsible: 8, wetting.pipe_distance: 12}, verdict: fail}
exhibits:
  collapse-type:
    clause: '5.3'
    name: {vi: Loại điều kiện đất về lún ướt, en: Type of collapsible site}
    place: results
    when: has_collapsible and given(collapse_type)
    work: [S_self_weight, collapse_type]
  collapse-bowl-size:
    clause: '5.12'
    name: {vi: Kích thước phễu lún ướt, en: Size of the collapse bowl}
    place: results
    when: &bowl_forms has_collapsible and given(bowl_strain) and collapse_type == 'II' and wetted_from_above
    work: [bowl_strain]
  collapse-bowl:
    clause: '5.12'
    name: {vi: Phễu lún ướt trên mặt đất, en: The collapse bowl at the surface}
    place: results
    when: *bowl_forms
    rows: bowl
    columns: [offset, S_bowl, U_bowl]
---
for: project
topic: collapsible-ground
manual:
  collapse-investigated:
    clause: ['5.4', '5.5']
    name:
      vi: Khảo sát đã xác định loại lún ướt; dạng thấm ướt khai báo là dạng bất lợi nhất có thể xảy ra
      en: The investigation establishes the type of collapse, and the wetting declared is the worst that can occur
  collapse-in-structure:
    clause: '5.14'
    level: should
    when: any(s.soaks for s in soils)
    name:
      vi: Tính toán kết cấu có kể đến nền bị mềm đi khi ướt và, ở loại II, sự hạ thấp mặt đất
      en: The structure allows for softening on wetting and, on type II, for the sinking of the surface
  collapse-measures:
    clause: ['5.16', '5.23']
    when: any(s.soaks for s in soils)
    name:
      vi: Có biện pháp lèn chặt, xuyên qua, hoặc chống nước kết hợp với kết cấu, phù hợp với loại lún ướt
      en: Compaction, penetration, or water control with structural measures is provided to suit the type of collapse
    reason: {vi: Biến dạng đã được tính; chỉ bản vẽ mới cho thấy biện pháp., en: The deformation is computed; only the drawings show the measures.}
  collapse-treatment:
    clause: ['5.19', '5.20', '5.21', '5.24']
    when: any(s.soaks for s in soils)
    name:
      vi: Hố móng đầm chặt, cọc đất, làm ướt trước hoặc trụ gia cố, nếu dùng, được tính toán riêng; ma sát hông là âm ở loại II
      en: Rammed pits, soil piles, prewetting or stabilised columns, if used, have their own design; side friction is negative on type II
