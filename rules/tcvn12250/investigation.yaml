# Annex B: the site investigation.
tables:
  TB1:
    clause: [B.1, B.5]
    name: {vi: 'Bảng B.1, cận trên', en: 'Table B.1, upper values'}
    axes: [{name: preliminary, lookup: exact}, {name: complexity, lookup: exact}]
    columns: {boreholes: m, cross: m, long: m}
    rows:
      - [true, 1, 50, 120, 50]
      - [true, 2, 40, 100, 40]
      - [true, 3, 30, 80, 30]
      - [false, 1, 40, 60, 40]
      - [false, 2, 30, 50, 30]
      - [false, 3, 20, 40, 20]
---
for: berth
quantities:
  drilled:
    name: {vi: Độ sâu các hố khoan, en: Depths of the boreholes}
    symbol: H_hk
    unit: m
    value: survey.depths if given(survey.depths) else [hole.bottom for hole in boreholes]
  survey_depth:
    clause: B.2
    name: {vi: Độ sâu khảo sát trung bình cần thiết, en: Mean depth of investigation needed}
    symbol: H_ks
    unit: m
    value:
      - when: structure == 'cantilever_sheet_pile'
        then: max(H_b + h_dh, 1.5 * H_b)
      - then: H_b + h_dh
    examples:
      - {given: {structure: cantilever_sheet_pile, H_b: 5, h_dh: 1}, value: 7.5}
      - {given: {structure: block_wall, H_b: 8, h_dh: 6}, value: 14}
  h_dh:
    name: {vi: Chiều cao đống hàng rời, en: Height of the stockpile}
    symbol: h_đh
    unit: m
    value: stockpile.height if given(stockpile) else 0[m]
    examples: [{given: {}, value: 0}]
  found_rock:
    name: {vi: Hố khoan gặp đá gốc, en: The borehole meets bedrock}
    value: last(layer.soil.kind for layer in borehole.layers) == 'rock'
  mean_drilled:
    name: {vi: Độ sâu trung bình của hố khoan, en: Mean depth drilled}
    symbol: H_tb
    unit: m
    value: mean(drilled)
  deepest_drilled:
    name: {vi: Độ sâu của hố khoan sâu nhất, en: Greatest depth drilled}
    symbol: H_hk,max
    unit: m
    value: max(drilled)
  hole_spacing_limit:
    name: {vi: Khoảng cách giới hạn giữa các hố khoan, en: Limit on the spacing of boreholes}
    symbol: l_hk,gh
    unit: m
    value: TB1.boreholes(preliminary, survey.complexity)
  cross_spacing_limit:
    name: {vi: Khoảng cách giới hạn giữa các mặt cắt ngang, en: Limit on the spacing of cross-sections}
    symbol: l_ng,gh
    unit: m
    value: TB1.cross(preliminary, survey.complexity)
  long_spacing_limit:
    name: {vi: Khoảng cách giới hạn giữa các mặt cắt dọc, en: Limit on the spacing of long sections}
    symbol: l_d,gh
    unit: m
    value: TB1.long(preliminary, survey.complexity)
checks:
  borehole-spacing:
    clause: B.1
    name: {vi: Số lượng và khoảng cách hố khoan trong một mặt cắt, en: Number and spacing of boreholes in a section}
    require:
      - survey.per_section >= 3
      - survey.spacing <= hole_spacing_limit
    examples:
      - {given: {preliminary: false, survey: {per_section: 3, spacing: 30, complexity: 2}}, verdict: pass}
      - {given: {preliminary: false, survey: {per_section: 3, spacing: 35, complexity: 2}}, verdict: fail}
      - {given: {preliminary: true, survey: {per_section: 2, spacing: 35, complexity: 2}}, verdict: fail}
  borehole-depth:
    clause: B.2
    name: {vi: Độ sâu trung bình của hố khoan, en: Mean depth of the boreholes}
    require: mean_drilled >= (min(survey_depth, borehole.bottom) if found_rock else survey_depth)
    examples:
      - {given: {found_rock: false, survey.depths: [9, 11], survey_depth: 10}, verdict: pass}
      - {given: {found_rock: false, survey.depths: [8, 11], survey_depth: 10}, verdict: fail}
      - given: {survey.depths: [12, 12], survey_depth: 20, borehole.layers: [{thickness: 10, soil.kind: clay},
                {thickness: 2, soil.kind: rock}]}
        verdict: pass
  deep-borehole:
    clause: B.3
    name: {vi: Có một hố khoan sâu, en: One borehole is deep}
    when: not found_rock
    otherwise: {vi: Đã gặp đá gốc., en: Bedrock was found.}
    require: deepest_drilled >= 1.5 * survey_depth
    examples:
      - {given: {found_rock: false, survey.depths: [10, 15], survey_depth: 10}, verdict: pass}
      - {given: {found_rock: false, survey.depths: [10, 14], survey_depth: 10}, verdict: fail}
  borehole-into-rock:
    clause: B.3
    name: {vi: Chiều sâu khoan vào đá gốc, en: Drilling into bedrock}
    when: found_rock
    otherwise: {vi: Không gặp đá gốc., en: No bedrock was found.}
    require: >-
      sum(L.thickness for L in borehole.layers if all(K.soil.kind == 'rock' for K in borehole.layers
      if K.index >= L.index)) >= 2[m]
    examples:
      - given: {borehole: {layers: [{thickness: 9, soil: {kind: clay}}, {thickness: 2, soil: {kind: rock}}]}}
        verdict: pass
      - given: {borehole: {layers: [{thickness: 9, soil: {kind: clay}}, {thickness: 1, soil: {kind: rock}}]}}
        verdict: fail
  survey-sections:
    clause: B.5
    name: {vi: Số lượng và khoảng cách các mặt cắt địa chất, en: Number and spacing of geological sections}
    require:
      - survey.cross_sections >= 3
      - survey.long_sections >= 3
      - survey.cross_spacing <= cross_spacing_limit
      - survey.long_spacing <= long_spacing_limit
    examples:
      - given: {preliminary: false, survey: {complexity: 3, cross_sections: 3, long_sections: 3,
                cross_spacing: 40, long_spacing: 20}}
        verdict: pass
      - given: {preliminary: false, survey: {complexity: 3, cross_sections: 3, long_sections: 3,
                cross_spacing: 45, long_spacing: 20}}
        verdict: fail
