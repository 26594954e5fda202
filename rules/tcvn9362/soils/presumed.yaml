# 4.6.13, 4.6.18 and D.2: footings sized by the presumed pressure.
topics:
  coarse-soil:
    clause: 4.6.13
    name: {vi: Nền đất hòn lớn, en: Ground of coarse soil}
    when: any(given(s.kind) and s.coarse for s in soils)
    otherwise: {vi: Không có lớp đất hòn lớn., en: There is no coarse soil.}
  presumed-pressures:
    clause: 4.6.18
    name: {vi: Chọn kích thước móng theo áp lực quy ước, en: Footings sized by presumed pressure}
    when: any(given(f.presumed) for f in footings)
    otherwise: {vi: Không móng nào chọn kích thước theo R0., en: No footing is sized by R0.}
---
for: footing
quantities:
  presumed_asked:
    name: {vi: Dự án chọn kích thước cuối cùng theo R0, en: The project takes the final size from R0}
    value: given(presumed) and presumed == 'final'
  on_untested_coarse_soil:
    clause: 4.6.13
    name: {vi: Đất hòn lớn chưa thí nghiệm và ít chất lấp nhét, en: Untested coarse soil with little filler}
    value: soil.coarse and not soil.fill and not soil.tested and not soil.filler_governs
    examples:
      - {given: {soil: {kind: gravel, tested: false, filler: sand, filler_share: 0.4}}, value: true}
      - {given: {soil: {kind: gravel, tested: false, filler: clay, filler_share: 0.35}}, value: false}
  presumed_final:
    name: {vi: Kích thước cuối cùng chọn theo R0, en: The final size is by R0}
    value: presumed_asked or (given(on_untested_coarse_soil) and on_untested_coarse_soil)
  h_presumed:
    name: {vi: Chiều sâu đặt móng để hiệu chỉnh R0, en: Depth for the correction of R0}
    symbol: h
    unit: m
    value:
      - when: given(basement)
        then: min(h_td, h_graded)
        note: {vi: Phụ lục D không nói đến tầng hầm; tính từ sàn tầng hầm, en: Annex D is silent on basements; taken from the basement floor}
      - then: h_graded
  k_width:
    clause: D.2
    name: {vi: Hệ số ảnh hưởng của bề rộng, en: Factor for the width}
    symbol: k_1
    value: 0.05 if soil.clayey or soil.kind == 'silty_sand' else 0.125
    examples:
      - {given: {soil.kind: silty_sand}, value: 0.050}
      - {given: {soil.kind: gravel}, value: 0.125}
  k_depth:
    clause: D.2
    name: {vi: Hệ số ảnh hưởng của chiều sâu, en: Factor for the depth}
    symbol: k_2
    value:
      - {when: soil.coarse or soil.sandy, then: 0.25}
      - {when: soil.kind == 'clay', then: 0.15}
      - then: 0.2
    examples:
      - {given: {soil.kind: silty_sand}, value: 0.25}
      - {given: {soil.kind: loam}, value: 0.20}
      - {given: {soil.kind: clay}, value: 0.15}
  R_presumed:
    clause: [D.2, D.1]
    name: {vi: Áp lực tính toán theo R0, en: Design pressure from R0}
    symbol: R
    unit: kPa
    value:
      - when: soil.fill
        then: soil.R0 * min((h_presumed + 2[m]) / (2 * 2[m]), 1)
        note: {vi: 'Bảng D.4, chú thích 1', en: 'Table D.4, note 1'}
      - when: not presumed_final
        then: soil.R0
      - when: not presumed_asked
        then: soil.R0 * min((1 + k_width * (b_R - 1[m]) / 1[m]) * min((h_presumed + 2[m]) / (2 * 2[m]), 1), 1)
        note: {vi: 'Theo 4.6.13, công thức (D.1) chỉ được dùng để giảm R0', en: 'Under 4.6.13, formula (D.1) may only reduce R0'}
      - when: h_presumed <= 2[m]
        then: soil.R0 * (1 + k_width * (b_R - 1[m]) / 1[m]) * (h_presumed + 2[m]) / (2 * 2[m])
        note: {vi: Công thức (D.1), en: Formula (D.1)}
      - then: soil.R0 * (1 + k_width * (b_R - 1[m]) / 1[m]) + k_depth * gamma_II_above * (h_presumed - 2[m])
        note: {vi: Công thức (D.2), en: Formula (D.2)}
    mistakes: {R0-uncorrected: soil.R0}
    examples:
      - {given: {presumed: final, soil: {kind: loam, R0: 200}, b_R: 2, h_presumed: 1.2}, value: 168.0}
      - {given: {presumed: final, soil: {kind: fine_sand, R0: 300}, b_R: 3, h_presumed: 3, gamma_II_above: 18}, value: 379.5}
      - {given: {on_untested_coarse_soil: true, soil: {kind: gravel, R0: 300}, b_R: 3, h_presumed: 3}, value: 300.0}
      - {given: {on_untested_coarse_soil: true, soil: {kind: gravel, R0: 300}, b_R: 2, h_presumed: 1}, value: 253.1}
      - {given: {presumed: preliminary, soil: {kind: loam, R0: 200}}, value: 200.0}
      - {given: {presumed: final, soil: {kind: fill, R0: 180}, h_presumed: 1}, value: 135.0}
      - {given: {presumed: final, soil: {kind: fill, R0: 180}, h_presumed: 3}, value: 180.0}
  presumed_zone_bottom:
    clause: 4.6.18
    name: {vi: Độ sâu đến đó tính nén không được tăng, en: Depth to which compressibility may not increase}
    symbol: z_2b
    unit: m
    value: depth + 2 * max(f.b for f in footings)
    examples:
      - {given: {depth: 1.5, footings: [{b: 2}, {b: 1.2}]}, value: 5.50}
  stiffens_downwards:
    clause: 4.6.18
    name: {vi: Tính nén không tăng theo chiều sâu, en: Compressibility does not increase with depth}
    value:
      - when: borehole.bottom < presumed_zone_bottom
        review:
          vi: Hố khoan {borehole.id} kết thúc ở {borehole.bottom}; cần biết địa tầng đến {presumed_zone_bottom}.
          en: Borehole {borehole.id} ends at {borehole.bottom}; the strata must be known to {presumed_zone_bottom}.
      - then: >-
          all(lower.soil.kind == 'rock' or lower.soil.E >= upper.soil.E
          for upper in borehole.layers if upper.bottom > depth and upper.bottom < presumed_zone_bottom
          for lower in borehole.layers if lower.index == upper.index + 1)
    examples:
      - given: {depth: 1, presumed_zone_bottom: 4, borehole.layers: &crust [{thickness: 4, soil: {kind: loam, E: 12000}}, {thickness: 6, soil: {kind: clay, E: 4000}}]}
        value: true
      - {given: {depth: 1, presumed_zone_bottom: 5, borehole.layers: *crust}, value: false}
      - {given: {depth: 1, presumed_zone_bottom: 11, borehole.layers: *crust}, verdict: review}
mistakes:
  R0-uncorrected: {vi: Dùng R0 mà không hiệu chỉnh theo bề rộng và chiều sâu, en: R0 used without its corrections for width and depth}
---
for: footing.service_loads
quantities:
  p_contact:
    name: {vi: Áp lực trung bình trên diện tích tiếp xúc, en: Mean pressure on the area in contact}
    symbol: p_tx
    unit: kPa
    value: p / precast.share if given(precast) else p
---
for: footing.service_loads
topic: coarse-soil
checks:
  coarse-soil-pressure:
    clause: [4.6.13, D.1]
    name: {vi: Áp lực trung bình trên đất hòn lớn chưa thí nghiệm, en: Mean pressure on untested coarse soil}
    when: on_untested_coarse_soil and not presumed_asked
    otherwise:
      vi: R được tính theo thí nghiệm trực tiếp, theo chất lấp nhét hoặc theo 4.6.18.
      en: R comes from direct tests, from the filler or under 4.6.18.
    require: p_contact <= R_presumed
    remedy:
      vi: Tăng diện tích đáy, hoặc thí nghiệm trực tiếp c và φ để tính R theo công thức (15).
      en: Enlarge the base, or test c and φ directly and find R by formula (15).
    examples:
      - {given: {on_untested_coarse_soil: true, p: 300, R_presumed: 300}, verdict: pass}
      - {given: {on_untested_coarse_soil: true, p: 301, R_presumed: 300}, verdict: fail}
      - {given: {soil: {kind: gravel, tested: false}, p: 100}, verdict: missing}
---
for: footing
topic: coarse-soil
manual:
  filler-properties:
    clause: 4.6.13
    when: soil.coarse and not soil.tested and not presumed_final
    name:
      vi: c và φ khai báo cho đất hòn lớn chưa thí nghiệm là của chất lấp nhét
      en: The c and φ entered for an untested coarse soil are those of its filler
---
for: footing
topic: presumed-pressures
checks:
  presumed-final-allowed:
    clause: 4.6.18
    name: {vi: Điều kiện dùng R0 để chọn kích thước cuối cùng, en: Conditions for a final size by R0}
    when: presumed_asked and not soil.collapsible and not soil.fill
    otherwise:
      vi: Không chọn kích thước cuối cùng theo 4.6.18.
      en: The final size is not chosen under 4.6.18.
    require: ["building.grade in ('III', 'IV')", borehole.dip <= 0.1, stiffens_downwards]
    utilisation: false
    remedy: {vi: Tính R theo công thức (15)., en: Find R by formula (15).}
    examples:
      - {given: {presumed: final, soil.kind: loam, building.grade: III, borehole.dip: 0.1, stiffens_downwards: true}, verdict: pass}
      - {given: {presumed: final, soil.kind: loam, building.grade: II, borehole.dip: 0, stiffens_downwards: true}, verdict: fail}
      - {given: {presumed: final, soil.kind: loam, building.grade: IV, borehole.dip: 0.15, stiffens_downwards: true}, verdict: fail}
      - {given: {presumed: final, soil.kind: loam, building.grade: IV, borehole.dip: 0, stiffens_downwards: false}, verdict: fail}
---
for: footing.service_loads
topic: presumed-pressures
checks:
  presumed-pressure:
    clause: [4.6.18, D.1, D.2]
    name: {vi: Áp lực trung bình so với áp lực tính toán quy ước, en: Mean pressure against the presumed pressure}
    when: given(presumed)
    otherwise: {vi: Móng không chọn kích thước theo R0., en: The footing is not sized by R0.}
    require: p_contact <= R_presumed
    errata: [E59]
    remedy: {vi: Tăng diện tích đáy hoặc tính R theo công thức (15)., en: Enlarge the base or find R by formula (15).}
    examples:
      - {given: {presumed: final, p: 168, R_presumed: 168}, verdict: pass}
      - {given: {presumed: final, p: 170, R_presumed: 168}, verdict: fail}
