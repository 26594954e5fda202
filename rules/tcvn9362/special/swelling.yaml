# Section 6, 4.6.28 c and C.4.
topics:
  swelling-ground:
    clause: '6.1'
    name: {vi: Đất trương nở, en: Swelling soil}
    when: any(s.swelling for s in soils)
    otherwise: {vi: Số liệu không cho thấy đất trương nở., en: The data show no swelling soil.}
tables:
  TC6:
    clause: C.4.3
    name: {vi: Bảng C.6, en: Table C.6}
    # The restraint grows with depth, so holding the last row overstates the heave.
    axes:
      - {name: (Z+h)/B, lookup: linear, below: hold, above: hold}
      - {name: L/B, lookup: linear, across: [1, 2, 3, 4, 5]}
    rows:
      - [0.5, 0, 0, 0, 0, 0]
      - [1, 0.58, 0.50, 0.43, 0.36, 0.29]
      - [2, 0.81, 0.70, 0.61, 0.50, 0.40]
      - [3, 0.94, 0.82, 0.71, 0.59, 0.47]
      - [4, 1.02, 0.89, 0.77, 0.64, 0.53]
      - [5, 1.07, 0.94, 0.82, 0.69, 0.57]
mistakes:
  shrinkage-factor-omitted: {vi: 'Bỏ qua hệ số 1,3 của độ co ngót', en: The factor 1.3 on shrinkage is left out}
---
for: project
refusals:
  wetted-area-sides:
    when: wetting.width > wetting.length
    key: wetting.width
    message: {vi: Bề rộng diện thấm ướt phải là cạnh ngắn., en: The width of the wetted area has to be its shorter side.}
---
for: swell_test
quantities:
  swell:
    clause: [C.4.2, '6.5']
    formula: (C.23)
    name: {vi: Độ trương nở tương đối dưới áp lực p, en: Relative swell under pressure p}
    symbol: delta_tn
    value: (h_soaked - h_loaded) / h_loaded
    examples:
      - {given: {h_loaded: 20 mm, h_soaked: 20.6 mm}, value: 0.0300}
---
for: soil
quantities:
  loaded_swell_tests:
    value: '[t for t in own_swell_tests if given(t.h_soaked)]'
  swell_curve:
    value: method.statistics.mean_curve([method.statistics.Reading(t.sample, t.p, t.swell) for t in loaded_swell_tests])
  swell_factor:
    clause: C.4.2
    default: 2
    examples:
      - {given: {id: L1}, value: 2}
  swell_under_cover:
    clause: C.4.2
    formula: (C.24)
    name: {vi: Độ trương nở tương đối khi mặt đất bị che phủ, en: Relative swell under a covered surface}
    symbol: delta_tn
    value: swell_factor * max(W_wetted - W, 0) / (1 + e)
    examples:
      - {given: {W_wetted: 0.29, W: 0.26, e: 0.8}, value: 0.0333}
---
for: building
quantities:
  heave_limit:
    clause: ['4.6.28', '6.6']
    default: 0.25 * (input(settlement_limit) if given(input(settlement_limit)) or on_line or bridge_or_culvert else tabulated_settlement)
    examples:
      - {given: {structure: rc_frame}, value: 2.0 cm}
      - {given: {structure: rc_frame, settlement_limit: 6 cm}, value: 1.5 cm}
---
for: footing
quantities:
  over_swelling:
    name: {vi: Dưới móng có đất trương nở, en: Swelling soil lies below}
    value: special_site and any(L.soil.swelling for L in layers_below)
  p_lightest:
    name: {vi: Áp lực đáy móng trong tổ hợp nhẹ nhất, en: Base pressure in the lightest case}
    symbol: p_min
    unit: kPa
    value: max(min(case.P for case in cases if case.service), 0) / F
  z_active:
    clause: [C.4.4, C.4.5]
    name: {vi: Độ sâu biên dưới của vùng thay đổi độ ẩm, en: Depth to which the moisture changes}
    symbol: H_tn
    unit: m
    value:
      - {when: given(wetting.active_depth), then: wetting.active_depth}
      - then: erratum(active_depth, 5[m] - grade_raise, printed=depth + 5[m])
    examples:
      - {given: {depth: 1.5}, value: 5.0}
      - {given: {wetting.active_depth: 3}, value: 3.0}
  active_zone_known:
    name: {vi: Hố khoan qua hết vùng thay đổi độ ẩm, en: The borehole passes through the zone of moisture change}
    value:
      - {when: z_active <= borehole.bottom, then: 'True'}
      - &too_short
        review:
          vi: Hố khoan {borehole.id} kết thúc trong vùng đất còn trương nở hoặc co ngót.
          en: Borehole {borehole.id} ends where the soil still swells or shrinks.
  swelling_zone_known:
    name: {vi: Hố khoan qua hết vùng trương nở, en: The borehole passes through the zone of swelling}
    value:
      - {when: not last(L.soil.swelling for L in layers_below), then: 'True'}
      - {when: not last(L.soil.wetting_possible for L in layers_below), then: active_zone_known}
      - {when: last(sub.swell for sub in sensitive_sublayers) == 0, then: 'True'}
      - *too_short
  S_heave:
    clause: [C.4.1, '6.4']
    formula: (C.22)
    name: {vi: Độ nâng của móng do trương nở, en: Heave of the footing}
    symbol: S_tn
    unit: cm
    tolerance: 5 %
    value: sum(sub.s_heave for sub in sensitive_sublayers) if over_swelling and swelling_zone_known else 0
    examples:
      # 0.03 × 1 × 0.8 + 0.01 × 1 × 0.7
      - given:
          {over_swelling: true, swelling_zone_known: true,
           sensitive_sublayers: [{swell: 0.03, h_swelling: 1, p_swelling: 40}, {swell: 0.01, h_swelling: 1, p_swelling: 175}]}
        value: 3.1 cm
  S_shrinkage:
    clause: [C.4.5, '6.4', '6.5']
    formula: (C.27)
    name: {vi: Độ lún do co ngót, en: Settlement by shrinkage}
    symbol: S_c
    unit: cm
    value:
      - {when: not any(L.soil.swelling for L in layers_below if L.top < z_active) or not wetting.drying, then: 0}
      - when: active_zone_known
        then: >-
          1.3 * sum(L.soil.shrinkage_strain * overlap(L.top, L.bottom, depth, z_active)
          for L in layers_below if L.soil.swelling and L.top < z_active)
      - then: 0
    mistakes: {shrinkage-factor-omitted: S_shrinkage / 1.3}
    examples:
      - {given: {depth: 2, wetting.drying: true, borehole.layers: [{thickness: 9, soil: {swelling: true, shrinkage_strain: 0.01}}]}, value: 3.9 cm}
exhibits:
  heave-table:
    clause: C.4.1
    name: {vi: Bảng tính độ nâng do trương nở, en: Heave by sublayers}
    rows: swelling_sublayers
    columns: [soil.id, z, h_swelling, p_footing, p_restraint, p_swelling, swell, m_swell, s_heave]
    totals: [s_heave]
sets:
  swelling_sublayers:
    name: {vi: Các lớp phân tố trương nở, en: Sublayers that swell}
    from: sensitive_sublayers
    where: s_heave > 0
---
for: footing.sensitive_sublayers
quantities:
  p_footing:
    name: {vi: Áp lực do móng, en: Pressure from the footing}
    symbol: p_z
    unit: kPa
    value: p_lightest * (cut.top.share + cut.bottom.share) / 2
  p_restraint:
    clause: C.4.3
    formula: (C.26)
    name: {vi: Áp lực thêm do khối đất không bị ướt, en: Restraint by the unwetted ground}
    symbol: p_tz
    unit: kPa
    value: >-
      TC6((z + depth) / wetting.width, wetting.length / wetting.width) * p_natural
      if soil.wetting_possible and wetted_from_above else 0
    examples:
      - {given: {soil.wetting_possible: true, wetting: {kind: local, width: 2, length: 4}, z: 2, depth: 1, p_natural: 55}, value: 33.0}
  p_swelling:
    clause: C.4.3
    formula: (C.25)
    name: {vi: Áp lực tổng, en: Total pressure}
    symbol: p_t
    unit: kPa
    value: p_footing + p_natural - p_d + p_restraint
    examples:
      - {given: {p_footing: 60, p_natural: 55, p_d: 18, p_restraint: 33}, value: 130}
  h_swelling:
    name: {vi: Chiều dày trương nở, en: Thickness that swells}
    symbol: h_i
    unit: m
    value: h_i if soil.wetting_possible else overlap(cut.top.z, cut.bottom.z, 0, z_active - depth)
  swell:
    clause: [C.4.2, C.4.4]
    name: {vi: Độ trương nở tương đối, en: Relative swell}
    symbol: delta_tn
    value:
      - {when: not soil.swelling, then: 0}
      - {when: not soil.wetting_possible, then: soil.swell_under_cover if h_swelling > 0 else 0}
      - {when: p_swelling >= soil.swell_pressure, then: 0}
      - when: count(soil.loaded_swell_tests) > 0
        then: max(interpolate(p_swelling, ((point.p, point.value) for point in soil.swell_curve)), 0)
      - then: soil.free_swell * (1 - p_swelling / soil.swell_pressure)
    assumption:
      vi: Lớp đất không có thí nghiệm trương nở dưới tải thì độ trương nở giảm tuyến tính từ trị nở tự do về không ở áp lực trương nở; cách này nằm ngoài tiêu chuẩn.
      en: For a soil without swell tests under load, the swell falls linearly from the free swell to nothing at the swelling pressure; this is outside the standard.
    examples:
      - {given: {p_swelling: 150, soil: {swelling: true, wetting_possible: true, swell_pressure: 200, free_swell: 0.08, loaded_swell_tests: []}}, value: 0.020}
      - {given: {p_swelling: 200, soil: {swelling: true, wetting_possible: true, swell_pressure: 200}}, value: 0.000}
      - given: {p_swelling: 150, soil: {swelling: true, wetting_possible: true, swell_pressure: 250, loaded_swell_tests: [{p: 100, swell: 0.02}, {p: 200, swell: 0.004}]}}
        value: 0.012
  m_swell:
    clause: C.4.1
    name: {vi: Hệ số điều kiện làm việc, en: Working-condition factor}
    symbol: m
    value: 0.8 - 0.2 * (clamp(p_swelling, 50[kPa], 300[kPa]) - 50[kPa]) / 250[kPa]
    examples:
      - {given: {p_swelling: 100}, value: 0.76}
  s_heave:
    name: {vi: Độ nâng của phân tố, en: Heave of the sublayer}
    symbol: s_i
    unit: cm
    value: swell * h_swelling * m_swell if swell > 0 else 0
---
for: footing
topic: swelling-ground
checks:
  heave:
    clause: ['6.6', '4.6.28']
    name: {vi: Độ nâng của móng do trương nở, en: Heave of the footing}
    when: over_swelling and not heave_on_mean
    otherwise: {vi: Dưới đáy móng không có đất trương nở hoặc giới hạn chỉ áp dụng cho độ nâng trung bình., en: 'No swelling soil lies below the base, or the limit is on the mean alone.'}
    require: S_heave <= building.heave_limit
    show: [heave-table]
    remedy: &less_heave
      vi: Làm ướt trước, làm đệm cát, thay đất hoặc đặt móng sâu hơn; ngăn nước; hoặc tính kết cấu chịu được độ nâng (khóa heave_limit)
      en: Prewet, lay a sand cushion, replace the soil or found deeper; keep water out; or design the structure for the heave (key heave_limit)
    examples:
      - {given: {over_swelling: true, building.structure: rc_frame, S_heave: 2 cm}, verdict: pass}
      - {given: {over_swelling: true, building.structure: rc_frame, S_heave: 2.1 cm}, verdict: fail}
  heave-above-mean:
    clause: '6.6'
    level: should
    name: {vi: Độ nâng từng móng so với giới hạn trung bình, en: Heave of each footing against the limit on the mean}
    when: over_swelling and heave_on_mean
    otherwise: {vi: Không có giới hạn độ nâng trung bình cho móng này., en: No limit on mean heave applies to this footing.}
    require: S_heave <= building.heave_limit
    show: [heave-table]
    outside:
      vi: Với loại công trình này chỉ độ nâng trung bình bị giới hạn; so sánh từng móng chỉ để lưu ý.
      en: Only the mean is limited for this structure; a single footing is compared for attention.
    remedy: *less_heave
    examples:
      - {given: {over_swelling: true, heave_on_mean: true, building.structure: masonry, S_heave: 2.5 cm}, verdict: pass}
      - {given: {over_swelling: true, heave_on_mean: true, building.structure: masonry, S_heave: 2.6 cm}, verdict: warn}
  swelling-hog:
    clause: ['6.6', '4.6.28']
    name: {vi: Độ vồng tương đối trên cả chiều dài nhà khi ướt cục bộ, en: Relative hog over the building's length under local soaking}
    when: over_swelling and building.walled and wetting.kind == 'local'
    otherwise: {vi: Chỉ áp dụng cho nhà tường chịu lực trên đất trương nở bị ướt cục bộ., en: Only for load-bearing walls on swelling soil that is soaked locally.}
    require: S_heave / building.length <= 0.5 * building.distortion_limit
    outside:
      vi: Giữa tường được coi là nâng hết và hai đầu không nâng; không kể độ cứng của tường.
      en: The middle of a wall is taken to rise in full and its ends not at all; its stiffness is left out.
    remedy: *less_heave
    examples:
      - {given: {over_swelling: true, building: {structure: masonry, length: 20}, wetting.kind: local, S_heave: 1 cm}, verdict: pass}
      - {given: {over_swelling: true, building: {structure: masonry, length: 20}, wetting.kind: local, S_heave: 1.1 cm}, verdict: fail}
  swelling-cushion:
    clause: '6.10'
    name: {vi: Đệm cát trên đất trương nở, en: Sand cushion on swelling soil}
    when: over_swelling and soil.is_cushion and soil.material != 'clay'
    otherwise: {vi: Không có đệm cát trên đất trương nở., en: There is no sand cushion on swelling soil.}
    require:
      - soil.material == 'sand'
      - p_lightest >= 100[kPa]
      - erratum(cushion_density, soil.gamma_d, printed=soil.gamma) >= 1.55 * gamma_w
    remedy: {vi: 'Dùng cát không phải cát bụi, đầm chặt thêm, hoặc thu nhỏ đáy móng để đạt 100 kPa', en: 'Use sand that is not silty, compact it further, or shrink the base to reach 100 kPa'}
    examples:
      - {given: {over_swelling: true, p_lightest: 100, soil: {cushion: true, kind: fine_sand, gamma_d: 15.5, gamma: 17}}, verdict: pass}
      - {given: {over_swelling: true, p_lightest: 99, soil: {cushion: true, kind: fine_sand, gamma_d: 16, gamma: 17}}, verdict: fail}
      - {given: {over_swelling: true, p_lightest: 150, soil: {cushion: true, kind: silty_sand, gamma_d: 16, gamma: 17}}, verdict: fail}
---
for: footing.nearby_footings
topic: swelling-ground
quantities:
  uneven_heave:
    name: {vi: Độ nâng lệch giữa hai móng, en: Difference of heave}
    symbol: ΔS_tn
    unit: cm
    value:
      - when: wetting.kind == 'local'
        then: S_heave
        note: {vi: Khi ướt cục bộ thì móng kia được coi là không nâng, en: Under local soaking the other footing is taken not to rise}
      - then: abs(S_heave - other.S_heave)
checks:
  differential-heave:
    clause: ['6.6', '4.6.28']
    name: {vi: Độ nâng lệch tương đối giữa các móng, en: Relative heave between footings}
    when: over_swelling and count(footings) > 1 and building.framed
    otherwise: {vi: Chỉ áp dụng cho nhà khung trên nhiều móng và đất trương nở., en: Only for a frame on several footings over swelling soil.}
    require: uneven_heave / distance <= 0.5 * building.distortion_limit
    remedy: {vi: Giảm độ nâng hoặc ngăn nước thấm cục bộ, en: Reduce the heave or prevent local soaking}
    examples:
      - {given: {over_swelling: true, footings: [{}, {}], building.structure: rc_frame, wetting.kind: local, S_heave: 0.006, distance: 6}, verdict: pass}
      - {given: {over_swelling: true, footings: [{}, {}], building.structure: rc_frame, wetting.kind: gradual, S_heave: 0.01, other.S_heave: 0.017, distance: 6}, verdict: fail}
---
for: project
topic: swelling-ground
quantities:
  heave_on_mean:
    name: {vi: Giới hạn áp dụng cho độ nâng trung bình, en: The limit is on the mean heave}
    value: given(building.structure) and (building.walled or building.tall) and count(footings) > 1
  S_heave_mean:
    clause: '4.6.28'
    name: {vi: Độ nâng trung bình của công trình, en: Mean heave of the building}
    symbol: S_tn_tb
    unit: cm
    tolerance: 5 %
    value: weighted((f.S_heave, f.plan_area) for f in footings)
    examples:
      - {given: {footings: [{S_heave: 0.04, plan_area: 1}, {S_heave: 0.01, plan_area: 2}]}, value: 2.0 cm}
checks:
  mean-heave:
    clause: ['6.6', '4.6.28']
    name: {vi: Độ nâng trung bình của công trình, en: Mean heave of the building}
    when: heave_on_mean and any(f.over_swelling for f in footings)
    otherwise: {vi: Không có giới hạn độ nâng trung bình cho công trình này., en: No limit on mean heave applies to this building.}
    require: S_heave_mean <= building.heave_limit
    remedy: {vi: 'Làm ướt trước, làm đệm cát, thay đất hoặc đặt móng sâu hơn', en: 'Prewet, lay a sand cushion, replace the soil or found deeper'}
    examples:
      - {given: {building.structure: masonry, footings: &two [{over_swelling: true}, {}], S_heave_mean: 2.5 cm}, verdict: pass}
      - {given: {building.structure: masonry, footings: *two, S_heave_mean: 2.6 cm}, verdict: fail}
manual:
  swelling-causes:
    clause: ['6.1', '6.3']
    name:
      vi: Đã xét mọi nguyên nhân trương nở và co ngót, kể cả hóa chất và nguồn nhiệt, cùng áp lực ngang lên phần ngầm
      en: Every cause of swelling and shrinkage is considered, chemicals and heat included, with the side pressure on buried parts
  swelling-local-hog:
    clause: ['6.6', '4.6.28']
    when: building.walled
    name: {vi: Độ vồng của từng đoạn tường do trương nở không quá một nửa giới hạn của Bảng 16, en: The hog of any part of a wall by swelling is within half the limit of Table 16}
    reason: {vi: Phụ thuộc vào vị trí vùng ướt dọc theo tường., en: It depends on where along the wall the ground is wetted.}
  swelling-treatment:
    clause: ['6.8', '6.9', '6.11']
    name:
      vi: Nếu xử lý nền thì chiều sâu xử lý theo độ nâng cần giảm, nền làm ướt trước có lớp đệm, và đất thay thế không trương nở
      en: Any treatment is as deep as the heave requires, prewetted ground has a capping, and replacement soil does not swell
