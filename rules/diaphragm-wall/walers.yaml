for: wall
sets:
  supports_on_walers:
    name: {vi: Các tầng có dầm biên, en: Levels with a waler}
    from: supports
    where: given(waler) or (type == 'strut' and not bears_directly)
---
for: wall.supports
quantities:
  waler_load:
    clause: 9.2.10
    name: {vi: Tải trọng tính toán trên dầm biên, en: Design load on the waler}
    symbol: q_db
    unit: kN/m
    value: (P_largest if tension_member else N_d) / member_spacing
    examples:
      - {given: {type: anchor, P_largest: 250, spacing: 2.5}, value: 100}
      - {given: {type: strut, N_d: 1800, spacing: 6}, value: 300}
  waler_span:
    name: {vi: Nhịp dầm biên, en: Span of the waler}
    symbol: l
    unit: m
    value: waler.span if given(waler.span) else member_spacing
  waler_forces:
    clause: 9.2.10
    name: {vi: Nội lực của dầm liên tục trên gối đàn hồi, en: Forces in a continuous beam on springs}
    value: >-
      method.waler.on_springs(waler_load, waler_span, waler.spans, waler.overhang,
      waler.section.E * waler.section.I_x, axial_stiffness * waler_span / member_spacing)
  waler_moment:
    clause: 9.2.10
    name: {vi: Mô men lớn nhất trong dầm biên, en: Largest moment in the waler}
    symbol: M_db
    unit: kNm
    value: waler_forces.moment
    examples:
      - given: &three_spans
          {waler_load: 100, member_spacing: 6, axial_stiffness: 1000000000, waler.section.I_x: 0.0005, waler: {spans: 3, overhang: 0, section.E: 200 GPa}}
        value: 360
  waler_shear:
    clause: 9.2.10
    name: {vi: Lực cắt lớn nhất trong dầm biên, en: Largest shear in the waler}
    symbol: Q_db
    unit: kN
    value: waler_forces.shear
    examples: [{given: *three_spans, value: 360}]
  waler_M_R:
    name: {vi: Khả năng chịu uốn của dầm biên, en: Moment resistance of the waler}
    symbol: M_R
    unit: kNm
    value: waler.moment_resistance if given(waler.moment_resistance) else waler_elastic_moment
  waler_elastic_moment:
    name: {vi: Khả năng chịu uốn đàn hồi của tiết diện, en: Elastic moment resistance of the section}
    symbol: M_R
    unit: kNm
    outside: &elastic
      vi: Tính theo sức bền đàn hồi; không thay cho TCVN 5575 về ổn định và liên kết.
      en: Elastic strength only; it does not replace TCVN 5575 for buckling or joints.
    value: max(waler.section.f - waler.axial_force / waler.section.A, 0) * waler.section.W_x
    examples:
      - {given: {waler: {section.f: 210 MPa, axial_force: 200}, waler.section.A: 0.02, waler.section.W_x: 0.003}, value: 600}
  waler_Q_R:
    name: {vi: Khả năng chịu cắt của dầm biên, en: Shear resistance of the waler}
    symbol: Q_R
    unit: kN
    value: waler.shear_resistance if given(waler.shear_resistance) else waler_elastic_shear
  waler_elastic_shear:
    name: {vi: Khả năng chịu cắt đàn hồi của tiết diện, en: Elastic shear resistance of the section}
    symbol: Q_R
    unit: kN
    outside: *elastic
    value: waler.section.f_v * waler.section.shear_area
    examples:
      - {given: {waler.section.f_v: 120 MPa, waler.section.shear_area: 0.005}, value: 600}
---
for: wall.supports_on_walers
checks:
  waler-bending:
    clause: [9.2.10, '8.7']
    name: {vi: Dầm biên chịu uốn, en: Bending of the waler}
    require: waler_moment <= waler_M_R
    remedy: {vi: 'Tăng tiết diện dầm biên, giảm bước chống hoặc làm chạc ba', en: 'Use a larger waler, set the supports closer or splay their ends'}
    examples:
      - {given: {waler_moment: 360, waler.moment_resistance: 400}, verdict: pass}
      - {given: {waler_moment: 410, waler.moment_resistance: 400}, verdict: fail}
  waler-shear:
    clause: [9.2.10, '8.7']
    name: {vi: Dầm biên chịu cắt, en: Shear in the waler}
    require: waler_shear <= waler_Q_R
    examples:
      - {given: {waler_shear: 360, waler.shear_resistance: 400}, verdict: pass}
      - {given: {waler_shear: 410, waler.shear_resistance: 400}, verdict: fail}
