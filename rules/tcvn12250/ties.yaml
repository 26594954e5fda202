# D.3, D.5 and Annex F: steel ties, their detailing, and the ties of bollard blocks.
for: berth.combinations
quantities:
  T_tie:
    clause: D.3.1
    formula: (D.11)
    name: {vi: Lực kéo trong một thanh neo, en: Tension in one tie}
    symbol: T_n
    unit: kN
    value: anchor_reaction * tie.spacing / cos(tie.slope)
    mistakes: {per-metre-as-per-anchor: 'anchor_reaction * 1[m] / cos(tie.slope)'}
    examples:
      - {given: {anchor_reaction: 100, tie: {spacing: 2.5, slope: 10}}, value: 253.9}
  R_bollard:
    clause: F.4
    name: {vi: Phản lực ngang ở thanh neo của khối gắn bích neo, en: Horizontal reaction at the tie of a bollard block}
    symbol: R_b
    unit: kN
    value:
      - when: bollard_block.scheme == 1
        then: load_factors.vessel * mooring_pull * cos(mooring_rise)
      - then: bollard_block.reaction
    examples:
      - {given: {bollard_block.scheme: 1, load_factors.vessel: 1.2, mooring_pull: 200, mooring_rise: 30}, value: 207.8}
---
for: berth
quantities:
  steel_tie:
    name: {vi: Thanh neo bằng thép, en: Steel tie}
    value: has_tie and tie.shape != 'concrete'
  has_couplings:
    name: {vi: Thanh neo tròn gồm nhiều đoạn, en: A round tie in several pieces}
    value: >-
      steel_tie and tie.shape == 'round'
      and (tie.length > 12[m] or (given(tie.segment_length) and tie.segment_length < tie.length))
  tie_thickness:
    name: {vi: Đường kính hoặc chiều dày thanh neo, en: Diameter or thickness of the tie}
    symbol: d
    unit: m
    value: tie.diameter if tie.shape == 'round' else tie.thickness
  F_gross:
    name: {vi: Diện tích nguyên của thanh neo, en: Whole section of the tie}
    symbol: F
    unit: cm2
    value: pi * tie.diameter**2 / 4 if tie.shape == 'round' else tie.thickness * tie.height
  R_tie:
    clause: ['7.1', D.3.1]
    name: {vi: Cường độ tính toán của thép neo, en: Design strength of the tie steel}
    symbol: R_y
    unit: MPa
    value:
      - when: tie.steel == 'CT38' and tie_thickness > 40[mm]
        then: 195[MPa]
      - when: given(tie.R_yn) and not given(tie.R_y)
        then: tie.R_yn / tie.gamma_m
      - then: tie.R_y
    examples:
      - {given: {tie: {steel: CT38, shape: round, diameter: 0.06, R_y: 230 MPa}}, value: 195000}
      - {given: {tie: {steel: other, R_yn: 345 MPa, gamma_m: 1.15}}, value: 300000}
  T_design:
    name: {vi: 'Lực kéo lớn nhất trong thanh neo, nhân với n_c', en: 'Largest tension in a tie, times n_c'}
    symbol: T_tt
    unit: kN
    value:
      - when: reaction_understated
        then: max(c.n_c * c.T_tie for c in combinations)
        note:
          vi: Lực theo cân bằng giới hạn này có thể nhỏ hơn thực tế
          en: This force, found by limit equilibrium, may be understated
      - then: max(c.n_c * c.T_tie for c in combinations)
    examples:
      - given: {tie: {spacing: 2, slope: 0}, combinations: [{kind: basic, anchor_reaction: 100}, {kind: special,
                anchor_reaction: 120}]}
        value: 216
  sigma_steel:
    clause: D.3.1
    name: {vi: Ứng suất trong thanh neo, en: Stress in the tie}
    symbol: sigma_n
    unit: MPa
    value: T_design / tie.net_area
    examples:
      - {given: {T_design: 200, tie.net_area: 20 cm2}, value: 100000}
  m_tie:
    clause: D.3.1
    name: {vi: Hệ số điều kiện làm việc trong công thức (D.10), en: Working-condition factor in (D.10)}
    symbol: m_n
    unit: ''
    value: erratum(E18, m, printed=1)
    examples: [{given: {}, value: 1.15}]
  m_d_tie:
    clause: D.3.1
    name: {vi: Hệ số phụ điều kiện làm việc của thanh neo, en: Additional working-condition factor of the tie}
    symbol: m_d
    unit: ''
    value:
      - {when: tie.steel != 'CT38', then: '0.75'}
      - {when: given(tie.m_d), then: tie.m_d}
      - when: erratum(E19, 0.38 < m_d_needed <= 0.75, printed=False)
        review:
          vi: >-
            Ứng suất {sigma_steel} cần m_d ≥ {m_d_needed}. Thanh neo không đạt với 0,38 như bản
            in, nhưng đạt với 0,75 của các loại thép khác; 0,38 có thể là lỗi in. Ghi hệ số được
            chấp nhận vào tie.m_d.
          en: >-
            A stress of {sigma_steel} needs m_d ≥ {m_d_needed}. The tie fails with the printed
            0.38 and passes with the 0.75 of other steels; 0.38 may be a misprint. Enter the
            accepted factor as tie.m_d.
      - then: '0.38'
    examples:
      - {given: {tie.steel: CT38, m_d_needed: 0.3}, value: 0.38}
      - {given: {tie.steel: CT38, m_d_needed: 0.5}, verdict: review}
      - {given: {tie.steel: CT38, m_d_needed: 0.8}, value: 0.38}
      - {given: {tie.steel: other}, value: 0.75}
  m_d_needed:
    name: {vi: Hệ số phụ cần thiết, en: Additional working-condition factor needed}
    symbol: m_d,yc
    unit: ''
    value: sigma_steel * k_n / (m_tie * R_tie)
  sigma_bollard:
    clause: F.4
    name: {vi: Ứng suất trong thanh neo của khối gắn bích neo, en: Stress in the ties of a bollard block}
    symbol: sigma_b
    unit: MPa
    value: max(c.n_c * c.R_bollard for c in combinations) / (bollard_block.tie_area * cos(tie.slope))
    examples:
      - given: {tie.slope: 0, bollard_block: {scheme: 2, reaction: 300, tie_area: 30 cm2},
                combinations: [{kind: basic}]}
        value: 100000
  m_d_bollard:
    name: {vi: Hệ số phụ của thanh neo khối gắn bích neo, en: 'Additional working-condition factor of a bollard block''s tie'}
    like: m_d_tie
    with: {sigma_steel: sigma_bollard}
    mark: b
---
for: berth
topic: tied_berths
checks:
  tie-tension:
    clause: D.3.1
    formula: (D.10)
    name: {vi: Độ bền chịu kéo của thanh neo, en: Tension in the tie}
    when: steel_tie
    otherwise: &no_tie {vi: Bến không có thanh neo thép., en: The berth has no steel ties.}
    require: sigma_steel <= m_tie * m_d_tie / k_n * R_tie
    remedy: {vi: Tăng tiết diện hoặc giảm bước neo., en: Enlarge the tie or reduce the spacing.}
    examples:
      - {given: {steel_tie: true, tie.steel: CT38, k_n: 1.15, R_tie: 195 MPa, sigma_steel: 60 MPa}, verdict: pass}
      - {given: {steel_tie: true, tie.steel: CT38, k_n: 1.15, R_tie: 195 MPa, sigma_steel: 100 MPa}, verdict: review}
      - {given: {steel_tie: true, tie.steel: CT38, k_n: 1.15, R_tie: 195 MPa, sigma_steel: 150 MPa}, verdict: fail}
  tie-segments:
    clause: D.5.4
    name: {vi: Chiều dài một đoạn thanh neo tròn, en: Length of one piece of a round tie}
    when: steel_tie and tie.shape == 'round'
    otherwise: &no_round {vi: Bến không có thanh neo thép tròn., en: The berth has no round ties.}
    require: (tie.length if tie.length <= 12[m] else tie.segment_length) <= 12[m]
    examples:
      - {given: {steel_tie: true, tie: {shape: round, length: 20, segment_length: 10}}, verdict: pass}
      - {given: {steel_tie: true, tie: {shape: round, length: 26, segment_length: 13}}, verdict: fail}
  tie-couplings:
    clause: D.5.4
    name: {vi: Khớp nối thanh neo cao hơn mực nước thi công, en: Couplings lie above the construction water level}
    when: has_couplings
    otherwise: {vi: Thanh neo không có khớp nối., en: The tie has no couplings.}
    require: tie.level - tie.length * sin(tie.slope) > construction_water_level
    utilisation: false
    examples:
      - given: {steel_tie: true, tie: {shape: round, length: 20, level: 2, slope: 0}, construction_water_level: 1}
        verdict: pass
      - given: {steel_tie: true, tie: {shape: round, length: 20, level: 2, slope: 5}, construction_water_level: 1}
        verdict: fail
  flat-tie-thickness:
    clause: D.5.5
    name: {vi: Chiều dày thanh neo dẹt, en: Thickness of a flat tie}
    when: steel_tie and tie.shape == 'flat'
    otherwise: &no_flat {vi: Bến không có thanh neo dẹt., en: The berth has no flat ties.}
    require: tie.thickness >= 12[mm]
    examples:
      - {given: {steel_tie: true, tie: {shape: flat, thickness: 12 mm}}, verdict: pass}
      - {given: {steel_tie: true, tie: {shape: flat, thickness: 10 mm}}, verdict: fail}
  flat-tie-shape:
    clause: D.5.5
    name: {vi: Tỷ lệ tiết diện của thanh neo dẹt, en: Proportions of a flat tie}
    level: should
    when: steel_tie and tie.shape == 'flat'
    otherwise: *no_flat
    require: 5 * tie.thickness <= tie.height <= 10 * tie.thickness
    examples:
      - {given: {steel_tie: true, tie: {shape: flat, thickness: 20 mm, height: 160 mm}}, verdict: pass}
      - {given: {steel_tie: true, tie: {shape: flat, thickness: 20 mm, height: 80 mm}}, verdict: warn}
  tie-camber:
    clause: D.5.7
    name: {vi: Độ võng thi công và lực căng trước của thanh neo tròn, en: Camber and pretension of a round tie}
    level: should
    when: is_sheet_pile and steel_tie and tie.shape == 'round'
    otherwise: *no_round
    require: [tie.camber <= 0.01 * tie.length, 'tie.pretension <= 30[kN]', tie.camber > 0]
    examples:
      - given: {is_sheet_pile: true, steel_tie: true, tie: {shape: round, length: 20, camber: 0.15,
                pretension: 30}}
        verdict: pass
      - given: {is_sheet_pile: true, steel_tie: true, tie: {shape: round, length: 20, camber: 0.25,
                pretension: 30}}
        verdict: warn
  tie-props:
    clause: D.5.8
    name: {vi: Độ sâu của cọc đỡ thanh neo, en: Depth of the props under a tie}
    when: given(tie.prop_depth)
    otherwise: {vi: Không khai báo cọc đỡ thanh neo., en: No props are described.}
    require: tie.prop_depth <= 2[m]
    examples:
      - {given: {tie.prop_depth: 2}, verdict: pass}
      - {given: {tie.prop_depth: 3}, verdict: fail}
  tie-coating:
    clause: D.5.9
    name: {vi: Lớp chống gỉ của thanh neo, en: Rust protection of the tie}
    when: steel_tie
    otherwise: *no_tie
    require:
      - 0.1[mm] <= tie.primer <= 0.2[mm]
      - not given(tie.mastic) or tie.mastic >= 3[mm]
      - not given(tie.tape_overlap) or tie.tape_overlap >= 3[cm]
    examples:
      - {given: {steel_tie: true, tie: {primer: 0.15 mm, mastic: 3 mm}}, verdict: pass}
      - {given: {steel_tie: true, tie: {primer: 0.15 mm, mastic: 2 mm}}, verdict: fail}
      - {given: {steel_tie: true, tie: {primer: 0.15 mm, tape_overlap: 2 cm}}, verdict: fail}
---
for: berth
checks:
  bollard-tie:
    clause: F.4
    name: {vi: Thanh neo của khối gắn bích neo, en: Ties of a bollard block}
    when: given(bollard_block)
    otherwise: {vi: Không khai báo khối gắn bích neo., en: No bollard block is described.}
    require: sigma_bollard <= m_tie * m_d_bollard / k_n * R_tie
    examples:
      - given: {bollard_block.scheme: 1, tie.steel: other, k_n: 1.15, R_tie: 300 MPa, sigma_bollard: 190 MPa}
        verdict: pass
      - given: {bollard_block.scheme: 1, tie.steel: other, k_n: 1.15, R_tie: 300 MPa, sigma_bollard: 230 MPa}
        verdict: fail
  bollard-plate-distance:
    clause: F.5
    name: {vi: Khoảng cách từ khối gắn bích neo tới bản neo, en: Distance from a bollard block to its plate}
    when: given(bollard_block) and bollard_block.scheme == 1
    otherwise: {vi: Không có khối gắn bích neo theo sơ đồ 1., en: There is no bollard block of scheme 1.}
    require: bollard_block.plate_distance >= 1.7 * bollard_block.plate_depth
    examples:
      - {given: {bollard_block: {scheme: 1, plate_distance: 5.1, plate_depth: 3}}, verdict: pass}
      - {given: {bollard_block: {scheme: 1, plate_distance: 5, plate_depth: 3}}, verdict: fail}
