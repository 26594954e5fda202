tables:
  T16:
    clause: 4.6.28
    name: {vi: Bảng 16, en: Table 16}
    errata: [E15]
    axes:
      - {name: structure, lookup: exact}
      - {name: H, unit: m, lookup: band}
    columns: {distortion: '', tilt_across: '', tilt_along: '', settlement: cm}
    rows:
      - [rc_frame, any, 0.002, '-', '-', 8]
      - [steel_frame, any, {value: 0.004, erratum: E13, printed: 0.001}, '-', '-', 12]
      - [rc_frame_infilled, any, 0.001, '-', '-', 8]
      - [steel_frame_infilled, any, 0.002, '-', '-', 12]
      - [determinate, any, 0.006, '-', '-', 15]
      - [large_panel, any, 0.0007, 0.005, '-', 10]
      - [masonry, any, 0.001, 0.005, '-', 10]
      - [reinforced_masonry, any, 0.0012, 0.005, '-', 15]
      - [elevator_monolithic, any, '-', 0.003, 0.003, 40]
      - [elevator_precast, any, '-', 0.003, 0.003, 30]
      - [workhouse, any, '-', 0.003, 0.004, 25]
      - [silo_monolithic, any, '-', 0.004, 0.004, 40]
      - [silo_precast, any, '-', {value: 0.004, erratum: E14, printed: 0.001}, {value: 0.004, erratum: E14, printed: 0.001}, 30]
      - [chimney, '<= 100', '-', 0.005, 0.005, 40]
      - [chimney, '(100, 200]', '-', '-', '-', 30]
      - [chimney, '(200, 300]', '-', '-', '-', 20]
      - [chimney, '> 300', '-', '-', '-', 10]
      - [tall_rigid, '<= 100', '-', 0.004, 0.004, 20]
---
for: building
quantities:
  framed:
    name: {vi: Nhà khung, en: Framed building}
    value: structure in ('rc_frame', 'steel_frame', 'rc_frame_infilled', 'steel_frame_infilled', 'determinate')
  walled:
    name: {vi: Nhà tường chịu lực, en: Building on load-bearing walls}
    value: structure in ('large_panel', 'masonry', 'reinforced_masonry')
  tall:
    name: {vi: Công trình cao và cứng, en: Tall rigid structure}
    value: >-
      structure in ('elevator_monolithic', 'elevator_precast', 'workhouse', 'silo_monolithic',
      'silo_precast', 'chimney', 'tall_rigid')
  level_strata:
    name: {vi: Các lớp đất nằm ngang, en: Level strata}
    value: all(f.borehole.dip <= 0.1 for f in footings)
  tabulated_settlement:
    name: {vi: Độ lún giới hạn theo Bảng 16, en: Limit of settlement in Table 16}
    symbol: S_gh_0
    unit: cm
    value: T16.settlement(structure, height)
  settlement_limit:
    clause: [4.6.28, 4.6.23]
    default:
      - {when: bridge_or_culvert, then: input(settlement_limit)}
      - then: 1.2 * tabulated_settlement if raise_limits and level_strata else T16.settlement(structure, height)
    examples:
      - {given: {structure: rc_frame}, value: 8 cm}
      - {given: {structure: masonry, raise_limits: true, level_strata: true}, value: 12 cm}
      - {given: {structure: chimney, height: 250}, value: 20 cm}
      - {given: {structure: rc_frame, settlement_limit: 5 cm}, value: 5 cm}
      - {given: {structure: tall_rigid, height: 101}, verdict: review}
  distortion_limit:
    clause: 4.6.28
    default: T16.distortion(structure, height)
  tilt_limit:
    clause: 4.6.28
    default:
      - {when: bridge_or_culvert, then: input(tilt_limit)}
      - {when: on_line, then: T22(line_support.kind)}
      - then: 1[m] / (2 * height) if structure == 'chimney' and height > 100[m] else T16.tilt_across(structure, height)
    examples:
      - {given: {structure: chimney, height: 200}, value: 0.0025}
  tilt_limit_along:
    clause: 4.6.28
    name: {vi: Độ nghiêng giới hạn theo phương dọc, en: Limit of tilt along the length}
    symbol: i_gh_l
    value: T16.tilt_along(structure, height) if structure == 'workhouse' and not own_tilt_limit else tilt_limit
  own_tilt_limit:
    name: {vi: Dự án tự quy định độ nghiêng giới hạn, en: The project sets its own limit of tilt}
    value: given(input(tilt_limit))
  by_greatest:
    name: {vi: Giới hạn áp dụng cho độ lún lớn nhất, en: The limit is on the greatest settlement}
    value:
      - {when: given(input(settlement_limit)) and (on_line or not given(structure)), then: 'True'}
      - then: framed or bridge_or_culvert
  limits_differences:
    name: {vi: Có giới hạn độ lún lệch giữa các móng, en: Relative settlement between footings is limited}
    value: not (given(structure) and walled) if given(input(distortion_limit)) else framed
---
for: project
quantities:
  deforms:
    clause: 4.1.3
    name: {vi: Phải tính lún, en: Settlement has to be computed}
    value: any(not f.on_rock for f in footings) and not waived
  S_mean:
    clause: 4.6.5
    name: {vi: Độ lún trung bình của công trình, en: Mean settlement of the building}
    symbol: S_tb
    unit: cm
    tolerance: 3 %
    value: weighted((f.S_greatest, f.plan_area) for f in footings)
    examples:
      - {given: {footings: [{S_greatest: 0.02, plan_area: 3}, {S_greatest: 0.06, plan_area: 1}]}, value: 3 cm}
  survey:
    value: >-
      method.footing_group.Survey([method.footing_group.Settled(f.x, f.y,
      [case.load.case for case in f.service_loads], [case.S for case in f.service_loads]) for f in footings])
  plane:
    name: {vi: Mặt phẳng lún của công trình, en: Plane of settlement}
    value: method.footing_group.plane_tilt(survey)
    outside:
      vi: Độ nghiêng của công trình là độ dốc của mặt phẳng bình phương nhỏ nhất qua độ lún của các móng.
      en: The tilt of the building is the slope of the least-squares plane through the footings' settlements.
  i_across:
    name: {vi: Độ nghiêng ngang của công trình, en: Tilt across the building}
    symbol: i_B
    value: plane.across
  i_along:
    name: {vi: Độ nghiêng dọc của công trình, en: Tilt along the building}
    symbol: i_L
    value: plane.along
checks:
  mean-settlement:
    clause: [4.6.6, 4.6.28]
    formula: (14)
    name: {vi: Độ lún trung bình của công trình, en: Mean settlement of the building}
    when: deforms and not building.by_greatest and (building.walled or building.tall)
    otherwise: {vi: Không có giới hạn độ lún trung bình cho công trình này., en: No limit on mean settlement applies to this building.}
    require: S_mean <= building.settlement_limit
    remedy:
      vi: Mở rộng móng hoặc xử lý nền. Nếu các lớp đất nằm ngang, 4.6.28 b cho phép tăng giới hạn 20 % (khóa raise_limits)
      en: Enlarge the footings or improve the ground. On level strata 4.6.28 b allows 20 % more (key raise_limits)
    examples:
      - {given: {deforms: true, building.structure: masonry, S_mean: 0.1}, verdict: pass}
      - {given: {deforms: true, building.structure: masonry, S_mean: 0.101}, verdict: fail}
  wall-sag:
    clause: [4.6.6, 4.6.5, 4.6.28]
    formula: (14)
    name: {vi: Độ võng hoặc vồng tương đối của tường, en: Relative sag or hog of the walls}
    when: deforms and building.walled
    otherwise: {vi: Chỉ áp dụng cho nhà tường chịu lực phải tính lún., en: Only for load-bearing walls whose settlement is computed.}
    require: building.sag <= building.distortion_limit
    remedy: {vi: 'Điều chỉnh bề rộng móng cho lún đều, bố trí giằng hoặc khe lún', en: 'Even out the settlement, or add ties or joints'}
    examples:
      - {given: {deforms: true, building: {structure: masonry, sag: 0.001}}, verdict: pass}
      - {given: {deforms: true, building: {structure: large_panel, sag: 0.001}}, verdict: fail}
  building-tilt:
    clause: [4.6.6, 4.6.20, 4.6.28]
    formula: (14)
    name: {vi: Độ nghiêng của công trình trên nhiều móng, en: Tilt of a building on several footings}
    when: deforms and count(footings) > 1 and not both_states_required and (building.own_tilt_limit or building.walled or building.tall)
    otherwise: {vi: Không có giới hạn độ nghiêng hoặc chỉ có một móng., en: 'No limit on tilt applies, or there is one foundation.'}
    require:
      - i_across <= building.tilt_limit
      - (not building.own_tilt_limit and building.walled) or i_along <= building.tilt_limit_along
    examples:
      - {given: {deforms: true, footings: [{}, {}], building.structure: masonry, i_across: 0.005, i_along: 0.009}, verdict: pass}
      - {given: {deforms: true, footings: [{}, {}], building.structure: workhouse, i_across: 0.003, i_along: 0.0041}, verdict: fail}
---
for: building
quantities:
  sag:
    default:
      - {when: count(footings) >= 3 and in_plan and given(survey), then: method.footing_group.greatest_sag(survey)}
      - then: input(sag)
    outside:
      vi: Lấy từ độ lún tại tâm các móng thẳng hàng theo x hoặc y, không kể độ cứng của tường.
      en: From the settlement at the centres of footings in line along x or y, without the stiffness of the walls.
---
for: footing
quantities:
  plan_area:
    name: {vi: Diện tích trên mặt bằng, en: Area in plan}
    symbol: F
    unit: m2
    value: b * plan_length if shape == 'strip' and count(footings) > 1 else F
  S_greatest:
    name: {vi: Độ lún lớn nhất của móng, en: Greatest settlement of the footing}
    symbol: S
    unit: cm
    value: max(case.S for case in service_loads) + S_added if settles_further else max(case.S for case in service_loads)
  partners:
    value: method.footing_group.steepest(survey, index)
---
for: footing.service_loads
quantities:
  partner:
    value: item(partners, index)
  partner_id:
    name: {vi: Móng so sánh, en: Compared with footing}
    value: item(footings, partner.number).id
  S_partner:
    name: {vi: Độ lún của móng so sánh, en: Settlement of the other footing}
    symbol: S'
    unit: cm
    value: partner.settlement
  L_partner:
    name: {vi: Khoảng cách giữa hai móng, en: Distance between the two footings}
    symbol: L
    unit: m
    value: partner.distance
  relative_settlement:
    clause: 4.6.5
    name: {vi: Độ lún lệch tương đối, en: Relative settlement}
    symbol: ΔS/L
    value: abs(S - S_partner) / L_partner
    tolerance: 5 %
    examples:
      - {given: {S: 0.03, S_partner: 0.042, L_partner: 6}, value: 0.002}
checks:
  settlement:
    clause: [4.6.6, 4.6.23, 4.6.28, 4.1.3]
    formula: (14)
    name: {vi: Độ lún của móng, en: Settlement of the footing}
    when: not on_rock and not waived and building.by_greatest and bears
    otherwise:
      vi: Móng trên đá, được miễn tính lún, hoặc giới hạn chỉ áp dụng cho độ lún trung bình.
      en: The footing is on rock, its settlement is waived, or the limit is on the mean alone.
    require: (S + S_added if settles_further else S) <= building.settlement_limit
    values: [p_0, H_c, S]
    show: [stress-diagram, sublayer-table, sublayer-curve-table, finite-layer-table, collapse-table, leaching-table]
    remedy:
      vi: Mở rộng móng, đặt sâu hơn hoặc xử lý nền. Nếu các lớp đất nằm ngang, 4.6.28 b cho phép tăng giới hạn 20 % (khóa raise_limits)
      en: Enlarge or deepen the base, or improve the ground. On level strata 4.6.28 b allows 20 % more (key raise_limits)
    examples:
      - {given: {on_rock: false, P: 1, building.structure: rc_frame, S: 0.08}, verdict: pass}
      - {given: {on_rock: false, P: 1, building.structure: rc_frame, S: 0.0801}, verdict: fail}
  settlement-above-mean:
    clause: 4.6.6
    name: {vi: Độ lún từng móng so với giới hạn trung bình, en: Settlement of each footing against the limit on the mean}
    level: should
    when: not on_rock and not waived and not building.by_greatest and (building.walled or building.tall)
    otherwise: {vi: Không có giới hạn độ lún trung bình cho công trình này., en: No limit on mean settlement applies to this building.}
    require: (S + S_added if settles_further else S) <= building.settlement_limit
    values: [p_0, H_c, S]
    show: [stress-diagram, sublayer-table, sublayer-curve-table, finite-layer-table, collapse-table, leaching-table]
    outside:
      vi: Bảng 16 chỉ giới hạn độ lún trung bình của loại công trình này; so sánh từng móng chỉ để lưu ý.
      en: Table 16 limits only the mean for this structure; a single footing is compared for attention.
    examples:
      - {given: {on_rock: false, building.structure: masonry, S: 0.1}, verdict: pass}
      - {given: {on_rock: false, building.structure: masonry, S: 0.11}, verdict: warn}
  differential-settlement:
    clause: [4.6.6, 4.6.5, 4.6.28]
    formula: (14)
    name: {vi: Độ lún lệch tương đối giữa các móng, en: Relative settlement between footings}
    when: deforms and count(footings) > 1 and building.limits_differences
    otherwise: {vi: Chỉ áp dụng cho nhà khung trên nhiều móng phải tính lún., en: Only for a frame on several footings whose settlement is computed.}
    require: relative_settlement <= building.distortion_limit
    values: [partner_id, S, S_partner, L_partner]
    remedy: {vi: Điều chỉnh kích thước hai móng cho lún đều hơn hoặc nối chúng bằng móng băng, en: 'Resize the two footings to settle more evenly, or join them in a strip'}
    examples:
      - {given: {deforms: true, footings: [{}, {}], building.structure: rc_frame, relative_settlement: 0.002}, verdict: pass}
      - {given: {deforms: true, footings: [{}, {}], building.structure: rc_frame_infilled, relative_settlement: 0.002}, verdict: fail}
