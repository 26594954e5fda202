# Annex H: the pull-out resistance of a ground anchor, where the project gives none.
tables:
  TH2:
    clause: [H.2, H.3]
    name: {vi: Hệ số tra, en: Coefficient}
    axes: [{name: kind, lookup: exact}]
    columns: {xi_0: '', gamma_0: '', m_p: ''}
    rows:
      - [[gravelly_sand, coarse_sand, medium_sand, fine_sand, silty_sand], 0.43, 0.72, 0.5]
      - [sandy_loam, 0.43, 0.64, 0.2]
      - [loam, 0.55, 0.64, 0.2]
      - [clay, 0.72, 0.64, 0.2]
      - [[rock, boulders, cobbles, gravel, fill, mud, peat], '-', '-', '-']
  TH1:
    clause: H.4
    name: {vi: Bảng H.1, en: Table H.1}
    axes: [{name: kind, lookup: exact}]
    columns: {k_d: '', q_sk: kPa}
    rows:
      - [rock, 1.0, 250]
      - [[cobbles, gravel], 2.0, 200]
      - [[gravelly_sand, coarse_sand, medium_sand, fine_sand, silty_sand], 1.5, 150]
      - [[sandy_loam, loam], 1.4, 100]
      - [clay, 1.3, 100]
      - [[boulders, fill, mud, peat], '-', '-']
mistakes:
  bond-overburden-total:
    vi: Không xét đẩy nổi khi tính ứng suất quanh bầu neo
    en: Buoyancy was left out of the stress around the bond
errata:
  E5:
    clause: H.2
    printed: {vi: Số mũ θ trong (H.3) không được định nghĩa., en: The exponent θ of (H.3) is never defined.}
    adopted: {vi: θ = sin φ / (1 + sin φ)., en: θ = sin φ / (1 + sin φ).}
    evidence:
      vi: Lời giải giãn nở hốc trụ cho lại (H.1) với số mũ này; θ = 1 cho K_p lớn gấp hàng chục lần.
      en: Expansion of a cylindrical cavity gives (H.1) with this exponent; θ = 1 makes K_p some ten times larger.
    confidence: likely
  E6:
    clause: H.2
    printed: {vi: A₁² / (1 + A₁²) trong (H.3)., en: A₁² / (1 + A₁²) in (H.3).}
    adopted: {vi: A₁² / (1 + A₁)²., en: A₁² / (1 + A₁)².}
    evidence:
      vi: Theo cùng lời giải giãn nở hốc; như bản in thì độ cứng của đất hầu như không còn ảnh hưởng và sức kháng cao hơn.
      en: The same cavity solution; as printed, the soil's stiffness has almost no effect and the resistance is higher.
    confidence: likely
  E7:
    clause: [H.3, H.4]
    printed: {vi: Kết quả được gọi là giá trị tính toán., en: The result is called a design value.}
    adopted: {vi: 'Đó là giá trị tiêu chuẩn, vẫn phải chia cho γ_a.', en: 'It is characteristic, and is still divided by γ_a.'}
    evidence: {vi: 'Các công thức và 9.3.19 đều ghi R_t,k.', en: 'The formulas and 9.3.19 all write R_t,k.'}
    confidence: certain
  E8:
    clause: [9.3.7, H.2]
    printed: {vi: Hình 13 chú dẫn L_fl là thanh neo., en: Figure 13 labels L_fl as the tendon.}
    adopted: {vi: L_fl là chiều dài bầu neo., en: L_fl is the bond length.}
    evidence: {vi: H.2 và Hình 23 đều dùng chỉ số fl cho bầu neo., en: H.2 and Figure 23 both use the subscript fl for the bond.}
    confidence: certain
  E32:
    clause: [H.2, H.3]
    printed:
      vi: γ₀ = 0,64 cho "sét bột"; m_p từ 0,4 đến 0,2 mà không nói cách chọn.
      en: γ₀ = 0.64 for "silty clay"; m_p from 0.4 to 0.2 with no rule for choosing.
    adopted:
      vi: γ₀ = 0,64 cho mọi đất loại sét; m_p = 0,2 trừ khi dự án cho trị số khác.
      en: γ₀ = 0.64 for all clayey soil; m_p = 0.2 unless the project gives another.
    evidence: {vi: Không có trị số nào khác cho đất loại sét., en: No other value is given for clayey soil.}
    confidence: likely
---
for: wall.supports
quantities:
  R_t_k:
    clause: [9.3.5, 9.3.19]
    name: {vi: Sức kháng nhổ tiêu chuẩn, en: Characteristic pull-out resistance}
    unit: kN
    value:
      - when: given(pullout_resistance) or type == 'tie'
        then: pullout_resistance
      - when: technique == 'self_drilling'
        then: R_self_drilling
      - when: technique == 'jet_grouted'
        review:
          vi: Phụ lục H không có công thức cho bầu neo khoan phụt cao áp; hãy cho khóa pullout_resistance.
          en: Annex H has no formula for a jet-grouted bond; give pullout_resistance.
      - when: given(pullout_from) and pullout_from == 'grout_pressure'
        then: R_grout_pressure
      - then: R_soil_strength
    examples:
      - {given: {pullout_resistance: 900}, value: 900}
      - {given: {type: anchor, technique: grouted, R_soil_strength: 700}, value: 700}
      - {given: {type: anchor, technique: grouted, pullout_from: grout_pressure, R_grout_pressure: 650}, value: 650}
      - {given: {type: anchor, technique: self_drilling, R_self_drilling: 600}, value: 600}
      - {given: {type: anchor, technique: jet_grouted}, verdict: review}
  bond_phi:
    clause: H.2
    name: {vi: Góc ma sát trong trung bình dọc bầu neo, en: Mean friction angle along the bond}
    symbol: phi_I
    unit: deg
    value: weighted((p.layer.soil.phi_wall_I, p.bonded) for p in bond_layers)
    examples:
      - given: &two_layers
          bond_layers: &pieces
            - {bonded: 2, layer.soil: {kind: clay, phi_wall_I: 15, c_wall_I: 20, E: 10000, nu: 0.4}}
            - {bonded: 8, layer.soil: {kind: fine_sand, phi_wall_I: 30, c_wall_I: 0, E: 30000, nu: 0.3}}
        value: 27
  bond_c:
    clause: H.2
    name: {vi: Lực dính trung bình dọc bầu neo, en: Mean cohesion along the bond}
    symbol: c_I
    unit: kPa
    value: weighted((p.layer.soil.c_wall_I, p.bonded) for p in bond_layers)
    examples: [{given: *two_layers, value: 4}]
  bond_E:
    clause: H.2
    name: {vi: Mô đun biến dạng trung bình dọc bầu neo, en: Mean modulus along the bond}
    symbol: E_0
    unit: kPa
    value: weighted((p.layer.soil.E, p.bonded) for p in bond_layers)
    examples: [{given: *two_layers, value: 26000}]
  bond_nu:
    clause: H.2
    name: {vi: Hệ số Poisson trung bình dọc bầu neo, en: Mean Poisson's ratio along the bond}
    symbol: nu_0
    value: weighted((p.layer.soil.nu, p.bonded) for p in bond_layers)
    examples: [{given: *two_layers, value: 0.32}]
  xi_0:
    clause: H.2
    name: {vi: Hệ số áp lực bên tự nhiên, en: Natural lateral pressure coefficient}
    value: weighted((TH2.xi_0(p.layer.soil.kind), p.bonded) for p in bond_layers)
    examples: [{given: *two_layers, value: 0.488}]
  bond_gamma_0:
    clause: H.2
    name: {vi: Hệ số điều kiện làm việc của bầu neo, en: Working-condition factor of the bond}
    symbol: gamma_0
    errata: [E32]
    value: weighted((TH2.gamma_0(p.layer.soil.kind), p.bonded) for p in bond_layers)
    examples: [{given: *two_layers, value: 0.704}]
  m_p:
    clause: H.3
    errata: [E32]
    default: weighted((TH2.m_p(p.layer.soil.kind), p.bonded) for p in bond_layers)
    examples: [{given: *two_layers, value: 0.44}]
  sigma_0g:
    clause: H.2
    formula: (H.2)
    name: {vi: Ứng suất tự nhiên trung bình trên mặt bên bầu neo, en: Mean natural stress on the bond}
    symbol: sigma_0g
    unit: kPa
    value: 0.5 * (bond_overburden + bond_surcharge) * (xi_0 + sqrt(cos(angle)**2 + xi_0**2 * sin(angle)**2))
    mistakes:
      bond-overburden-total: >-
        0.5 * (bond_overburden + gamma_w * (z_bond_centre - bond_dry_depth) + bond_surcharge)
        * (xi_0 + sqrt(cos(angle)**2 + xi_0**2 * sin(angle)**2))
    examples:
      - {given: {bond_overburden: 100, bond_surcharge: 0, xi_0: 0.43, angle: 30}, value: 66.12}
  bond_rigidity:
    clause: H.2
    name: {vi: Chỉ số độ cứng của đất quanh bầu neo, en: Rigidity index of the soil around the bond}
    symbol: A_1
    value: bond_E / ((1 + bond_nu) * (sigma_0g * sin(bond_phi) + bond_c * cos(bond_phi)))
    examples:
      - {given: {bond_E: 30000, bond_nu: 0.3, sigma_0g: 66.12, bond_phi: 30, bond_c: 0}, value: 698.0}
      - {given: {bond_E: 14000, bond_nu: 0.4, sigma_0g: 80, bond_phi: 0, bond_c: 50}, value: 200}
  bond_exponent:
    clause: H.2
    name: {vi: Số mũ giãn nở, en: Exponent of expansion}
    symbol: theta
    errata: [E5]
    value: sin(bond_phi) / (1 + sin(bond_phi))
    examples:
      - {given: {bond_phi: 30}, value: 0.3333}
  bond_expansion:
    clause: H.2
    formula: (H.3)
    name: {vi: Hệ số tăng ứng suất do bầu neo nở rộng, en: Gain in stress as the bond expands}
    symbol: K_p
    value:
      - when: 0.3 <= hole_diameter / bond_diameter <= 0.9
        then: >-
          ((1.01 - (hole_diameter / bond_diameter)**2)
          / (1.01 - bond_rigidity**2 / erratum(E6, (1 + bond_rigidity)**2, printed=1 + bond_rigidity**2)))**bond_exponent
      - review:
          vi: Tỷ số đường kính lỗ khoan {hole_diameter} trên đường kính bầu {bond_diameter} nằm ngoài khoảng 0,3 đến 0,9.
          en: The ratio of the hole's diameter, {hole_diameter}, to the bond's, {bond_diameter}, is outside 0.3 to 0.9.
    examples:
      - {given: {hole_diameter: 0.15, bond_diameter: 0.25, bond_rigidity: 698, bond_phi: 30}, value: 3.697}
      - {given: {hole_diameter: 0.15, bond_diameter: 0.15}, verdict: review}
  R_soil_strength:
    clause: H.2
    formula: (H.1)
    name: {vi: Sức kháng nhổ của neo phun theo độ bền của đất, en: Pull-out of a grouted anchor from the strength of the soil}
    symbol: R_t_k
    unit: kN
    errata: [E8]
    value: >-
      pi * bond_diameter * bond_length * (1 + sin(bond_phi)) * (sigma_0g * tan(bond_phi) + bond_c)
      * bond_expansion * bond_gamma_0
    examples:
      - given: {bond_diameter: 0.25, bond_length: 10, bond_phi: 30, bond_c: 0, sigma_0g: 66.12, bond_expansion: 3.697, bond_gamma_0: 0.72}
        value: 1197
  R_grout_pressure:
    clause: H.3
    formula: (H.4)
    name: {vi: Sức kháng nhổ của neo phun theo áp lực phun, en: Pull-out of a grouted anchor from its grouting pressure}
    symbol: R_t_k
    unit: kN
    errata: [E7]
    assumption:
      vi: Sức kháng nhổ được ước tính từ áp lực phun; cách này cho kết quả quá cao khi áp lực lớn.
      en: Pull-out is estimated from the grouting pressure, which overstates it where the pressure is high.
    value: 0.6 * m_p * pi * bond_diameter * bond_length * grout_pressure * tan(bond_phi)
    examples:
      - {given: {m_p: 0.5, bond_diameter: 0.2, bond_length: 8, grout_pressure: 1000, bond_phi: 30}, value: 870.6}
  R_self_drilling:
    clause: H.4
    formula: (H.5)
    name: {vi: Sức kháng nhổ của neo tự khoan, en: Pull-out of a self-drilling anchor}
    symbol: R_t_k
    unit: kN
    errata: [E7]
    value: pi * sum(p.grown_diameter * p.bonded * TH1.q_sk(p.layer.soil.kind) for p in bond_layers)
    examples:
      - {given: {bond_layers: *pieces, hole_diameter: 0.1}, value: 647.2}
  grout_body:
    name: {vi: Đường kính thân vữa, en: Diameter of the grout body}
    symbol: D_fl
    unit: mm
    value:
      - when: not given(bond_diameter) and given(technique) and technique == 'self_drilling'
        then: max(p.grown_diameter for p in bond_layers)
      - then: bond_diameter
    examples:
      - {given: {bond_layers: *pieces, technique: self_drilling, hole_diameter: 0.1}, value: 150 mm}
refusals:
  bond-narrower-than-hole:
    key: bond_diameter
    when: bond_diameter < hole_diameter
    message:
      vi: Đường kính bầu neo {bond_diameter} nhỏ hơn đường kính lỗ khoan {hole_diameter}.
      en: The bond, {bond_diameter} across, is narrower than its hole, {hole_diameter}.
---
for: wall.supports.bond_layers
quantities:
  grown_diameter:
    clause: H.4
    formula: (H.6)
    name: {vi: Đường kính thân vữa trong lớp, en: Diameter of the grout body in the layer}
    symbol: D
    unit: mm
    value: hole_diameter * TH1.k_d(layer.soil.kind)
    examples:
      - {given: {hole_diameter: 0.1, layer.soil.kind: loam}, value: 140 mm}
