# Clause 8: detailing.
for: berth
quantities:
  concrete_facing:
    name: {vi: Tường mặt bê tông cốt thép, en: Reinforced concrete facing}
    value: (is_sheet_pile or structure == 'angle_wall' or given(facing)) and facing.shape != 'steel'
  bed_soil:
    name: {vi: Đất ở mặt đáy bến, en: Soil at the bed}
    value:
      - when: H_b < borehole.bottom
        then: first(L.soil for L in borehole.layers if L.bottom > H_b)
      - review: {vi: Hố khoan kết thúc phía trên đáy bến., en: The borehole ends above the bed.}
  apron_waived:
    clause: '8.17'
    name: {vi: Được phép không gia cố đáy, en: The apron may be left out}
    value: >-
      dredged_basin and is_anchored and siltation_reserve >= 0.5[m] and t >= 5[m] and not
      (bed_soil.sandy and bed_soil.density == 'loose')
    examples:
      - given: {dredged_basin: true, is_anchored: true, siltation_reserve: 0.5, t: 6, bed_soil: {kind: clay}}
        value: true
      - given: {dredged_basin: true, is_anchored: true, siltation_reserve: 0.3, t: 6, bed_soil: {kind: clay}}
        value: false
  apron_width:
    name: {vi: Bề rộng dải đáy được gia cố, en: Width of protected bed}
    symbol: b_gc
    unit: m
    value: apron.width if given(apron) else 0[m]
    examples: [{given: {}, value: 0}]
  seal_depth:
    clause: '8.15'
    name: {vi: Chiều sâu kín đất cần thiết dưới đáy thiết kế, en: Soil-tight depth needed below the design bed}
    symbol: h_kín
    unit: m
    value:
      - when: bed == 'rock' or given(apron) or scour_depth <= 1[m]
        then: 1.5[m]
      - when: bed_level - seal_level < max(1.5[m], scour_depth)
        then: max(1.5[m], scour_depth)
      - review:
          vi: Đáy có thể xói {scour_depth}, sâu hơn 1 m; giới hạn dưới của khe nối kín phải do tính toán xác định.
          en: The bed may scour by {scour_depth}, more than 1 m; the depth of the seal must be calculated.
    examples:
      - {given: {bed: soil, scour_depth: 1}, value: 1.5}
      - {given: {bed: soil, scour_depth: 2, bed_level: -4, seal_level: -7}, verdict: review}
  compaction:
    clause: '8.21'
    name: {vi: Hệ số đầm chặt của đất lấp, en: Compaction ratio of the backfill}
    symbol: k
    unit: ''
    value: backfill.gamma_d / backfill.gamma_proctor
    examples:
      - {given: {backfill: {gamma_d: 16.2, gamma_proctor: 18}}, value: 0.90}
  jointed_length:
    name: {vi: Chiều dài giữa hai khe biến dạng, en: Length between movement joints}
    symbol: L_pđ
    unit: m
    value: length if length <= 30[m] and not given(section_length) else section_length
checks:
  facing-thickness:
    clause: '8.4'
    name: {vi: Chiều dày cấu kiện bê tông của tường mặt, en: Thickness of concrete facing}
    when: concrete_facing
    otherwise: {vi: Không có tường mặt bê tông cốt thép., en: There is no concrete facing.}
    require: facing.thickness >= (15[cm] if facing.takes_impact else 10[cm])
    examples:
      - {given: {concrete_facing: true, facing: {thickness: 0.12, takes_impact: false}}, verdict: pass}
      - {given: {concrete_facing: true, facing: {thickness: 0.12, takes_impact: true}}, verdict: fail}
  rib-spacing:
    clause: '8.4'
    name: {vi: Khoảng cách giữa các sườn của tường mặt, en: Spacing of the ribs of the facing}
    level: should
    when: concrete_facing and facing.shape == 'tee'
    otherwise: {vi: Tường mặt không có sườn., en: The facing has no ribs.}
    require: 1.5[m] <= facing.rib_spacing <= 2[m]
    examples:
      - {given: {concrete_facing: true, facing: {shape: tee, rib_spacing: 1.6}}, verdict: pass}
      - {given: {concrete_facing: true, facing: {shape: tee, rib_spacing: 2.5}}, verdict: warn}
  anchor-height:
    clause: '8.9'
    name: {vi: Điểm neo nằm trong một phần ba phía trên của bến, en: The anchor lies in the top third of the berth}
    when: is_anchored
    otherwise: {vi: Không phải tường cừ có neo., en: Not anchored sheet piling.}
    require: h_k <= H_b / 3
    examples:
      - {given: {is_anchored: true, h_k: 3, H_b: 9}, verdict: pass}
      - {given: {is_anchored: true, h_k: 3.2, H_b: 9}, verdict: fail}
  joint-spacing:
    clause: '8.11'
    name: {vi: Khoảng cách giữa các khe biến dạng, en: Spacing of movement joints}
    level: should
    require: jointed_length <= 30[m]
    examples:
      - {given: {length: 25}, verdict: pass}
      - {given: {length: 80, section_length: 40}, verdict: warn}
  drain-wells:
    clause: '8.12'
    name: {vi: Khoảng cách giếng kiểm tra của hệ thoát nước kín, en: Spacing of wells on a closed drain}
    when: given(drain_well_spacing) and berth_class == 'III'
    otherwise:
      vi: Chỉ áp dụng cho hệ thoát nước kín của công trình cấp III.
      en: Only for a closed drain in a class III berth.
    require: drain_well_spacing <= erratum(E4, 50[m], printed=max(drain_well_spacing, 50[m]))
    examples:
      - {given: {drain_well_spacing: 40, berth_class: III}, verdict: pass}
      - {given: {drain_well_spacing: 60, berth_class: III}, verdict: fail}
  apron-width:
    clause: '8.17'
    name: {vi: Dải gia cố đáy rộng hơn nửa bề rộng tàu, en: The apron is wider than half the vessel}
    level: should
    when: bed == 'soil' and (given(apron) or not apron_waived)
    otherwise:
      vi: Đáy là đá, hoặc bến trong vũng đào được miễn gia cố.
      en: The bed is rock, or the dredged basin needs no apron.
    require: apron_width > vessel.beam / 2
    examples:
      - {given: {bed: soil, apron.width: 7, vessel.beam: 13}, verdict: pass}
      - {given: {bed: soil, apron_waived: false, vessel.beam: 13}, verdict: warn}
  apron-layers:
    clause: '8.17'
    name: {vi: Chiều dày lớp đá đổ và lớp lót, en: Thickness of the rock and of its bedding}
    when: given(apron) and apron.material == 'rock'
    otherwise: {vi: Không gia cố bằng đá đổ., en: There is no rock apron.}
    require:
      - apron.thickness >= 40[cm]
      - apron.bedding >= (30[cm] if underwater else 20[cm])
    examples:
      - {given: {apron: {material: rock, thickness: 0.4, bedding: 0.2}, underwater: false}, verdict: pass}
      - {given: {apron: {material: rock, thickness: 0.4, bedding: 0.2}, underwater: true}, verdict: fail}
  backfill-grading:
    clause: '8.21'
    name: {vi: 'Đất lấp là cát hoặc đất vụn thô, ít hạt mịn và tạp chất', en: The backfill is clean sand or coarse soil}
    level: should
    when: not is_piled
    otherwise: {vi: Bến bệ cọc không có đất lấp lòng bến., en: A piled deck has no backfill.}
    require:
      - backfill.kind not in ('sandy_loam', 'loam', 'clay', 'mud', 'peat')
      - 1 - backfill.over_100um <= 7[%]
      - backfill.organic + backfill.salt <= 5[%]
    unit: '%'
    examples:
      - given: {is_piled: false, backfill: {kind: medium_sand, over_100um: 0.95, organic: 0.01, salt: 0}}
        verdict: pass
      - {given: {is_piled: false, backfill: {kind: fine_sand, over_100um: 0.85, organic: 0.01, salt: 0}}, verdict: warn}
  backfill-compaction:
    clause: '8.21'
    name: {vi: Độ chặt của cát lấp, en: Compaction of sand backfill}
    when: not is_piled and (backfill.sandy or backfill.kind in ('gravel', 'fill'))
    otherwise: {vi: Không có đất lấp là cát hoặc cát sỏi., en: There is no backfill of sand or gravel.}
    require: compaction >= 0.9
    examples:
      - {given: {is_piled: false, backfill.kind: medium_sand, compaction: 0.9}, verdict: pass}
      - {given: {is_piled: false, backfill.kind: medium_sand, compaction: 0.88}, verdict: fail}
  bench-width:
    clause: '8.23'
    name: {vi: Bậc thềm trên mái hố móng cắt qua đất sét, en: Benches on a slope cut in clay}
    when: given(bench_width)
    otherwise: {vi: Không khai báo mái hố móng cắt qua đất sét., en: No slope cut in clay is described.}
    require: 1[m] <= bench_width <= 1.5[m]
    examples:
      - {given: {bench_width: 1.2}, verdict: pass}
      - {given: {bench_width: 0.6}, verdict: fail}
---
for: berth
topic: sheet_pile_berths
checks:
  rectangular-pile-height:
    clause: '8.4'
    name: {vi: Cừ bê tông chữ nhật dùng cho bến thấp, en: Rectangular concrete piles serve low berths}
    level: should
    when: is_sheet_pile and facing.shape == 'rectangle'
    otherwise: {vi: Không dùng cừ bê tông chữ nhật., en: No rectangular concrete piles.}
    require: H_b < 7.5[m]
    examples:
      - {given: {is_sheet_pile: true, facing.shape: rectangle, H_b: 7}, verdict: pass}
      - {given: {is_sheet_pile: true, facing.shape: rectangle, H_b: 7.5}, verdict: warn}
  splice-welds:
    clause: '8.8'
    name: {vi: Mối hàn tấm ốp dừng cách chỗ nối cừ thép, en: Cover-plate welds stop short of a splice}
    when: given(facing.splice_weld_gap)
    otherwise: {vi: Không khai báo mối nối cừ thép., en: No splice in steel piling is described.}
    require: facing.splice_weld_gap >= 25[mm]
    examples:
      - {given: {facing.splice_weld_gap: 25 mm}, verdict: pass}
      - {given: {facing.splice_weld_gap: 10 mm}, verdict: fail}
  anchor-at-head:
    clause: '8.9'
    name:
      vi: Cừ bê tông chữ nhật được neo ở đỉnh, trong dầm mũ
      en: Rectangular concrete piles are anchored at the head, in the capping beam
    when: is_anchored and facing.shape == 'rectangle'
    otherwise: {vi: Không dùng cừ bê tông chữ nhật có neo., en: No anchored rectangular concrete piles.}
    require: h_k <= (superstructure_height if structure == 'sheet_pile_superstructure' else facing.capping_height)
    examples:
      - given: {structure: anchored_sheet_pile, facing: {shape: rectangle, capping_height: 1.2}, h_k: 1}
        verdict: pass
      - given: {structure: anchored_sheet_pile, facing: {shape: rectangle, capping_height: 1.2}, h_k: 2}
        verdict: fail
  soil-tight-joints:
    clause: '8.15'
    name: {vi: Khe nối kín đất xuống dưới đáy thiết kế, en: Joints are soil-tight below the design bed}
    when: is_sheet_pile
    otherwise: {vi: Không phải bến tường cừ., en: Not a sheet-pile berth.}
    require: bed_level - seal_level >= seal_depth
    examples:
      - {given: {is_sheet_pile: true, bed_level: -4, seal_level: -5.5, seal_depth: 1.5}, verdict: pass}
      - {given: {is_sheet_pile: true, bed_level: -4, seal_level: -5, seal_depth: 1.5}, verdict: fail}
  sinking-method:
    clause: '8.22'
    name:
      vi: Cừ bê tông hạ bằng xói trong cát, bằng rung trong đất khác
      en: Concrete piles are jetted in sand and vibrated in other soil
    level: should
    when: is_sheet_pile and concrete_facing
    otherwise: {vi: Không dùng cừ bê tông., en: No concrete sheet piles.}
    require: >-
      facing.driving == 'jetted' if all(L.soil.sandy for L in borehole.layers if L.bottom > H_b and
      L.top < z_base) else facing.driving in ('vibrated', 'vibrated_and_jetted')
    examples:
      - given: {is_sheet_pile: true, facing: {shape: tee, driving: vibrated}, H_b: 5, z_base: 9,
                borehole: {layers: [{thickness: 20, soil: {kind: clay}}]}}
        verdict: pass
      - given: {is_sheet_pile: true, facing: {shape: tee, driving: jetted}, H_b: 5, z_base: 9,
                borehole: {layers: [{thickness: 20, soil: {kind: clay}}]}}
        verdict: warn
