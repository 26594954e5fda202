# D.4: hinges, washers, bearing pads and welds. T_design already includes n_c.
for: berth
quantities:
  k_hinge:
    clause: [D.4.1, D.4.4]
    name: {vi: 'Hệ số chung của tai, tấm má và mối hàn', en: 'Overall factor for eyes, cheeks and welds'}
    symbol: k_07
    unit: ''
    value: m * 0.7 / k_n
    examples:
      - {given: {k_n: 1.15}, value: 0.70}
  k_washer:
    clause: [D.4.2, D.4.3]
    name: {vi: Hệ số chung của tấm đệm, en: Overall factor for washers and pads}
    symbol: k_085
    unit: ''
    value: m * 0.85 / k_n
    examples:
      - {given: {k_n: 1.15}, value: 0.85}
  has_washer:
    name: {vi: Thanh neo liên kết với cừ thép, en: The tie meets steel piling}
    value: is_sheet_pile and steel_tie and facing.shape == 'steel'
  has_hinges:
    name: {vi: Thanh neo có nút khớp, en: The tie has hinges}
    value: given(hinges) or has_couplings or (steel_tie and concrete_facing)
  waling_gap:
    clause: D.4.2
    formula: (D.22)
    name: {vi: Khoảng cách giữa hai thanh của đai, en: Gap between the two walers}
    symbol: l
    unit: cm
    value: 2 * (washer.waling_height * tan(tie.slope) + washer.clearance) + washer.bolt_diameter
    examples:
      - {given: {washer: {waling_height: 0.3, clearance: 0.03, bolt_diameter: 0.07}, tie.slope: 10}, value: 0.2358}
  D_hole:
    clause: D.4.2
    formula: (D.23)
    name: {vi: Đường kính lỗ trong tấm đệm, en: Diameter of the hole in the washer}
    symbol: D
    unit: cm
    value: washer.bolt_diameter + 1.5[cm]
    examples:
      - {given: {washer.bolt_diameter: 0.07}, value: 0.085}
  r_1:
    clause: D.4.2
    formula: (D.26)
    name: {vi: Bán kính ngoài của diện tích gối dưới ê cu, en: 'Outer radius of the nut''s seat'}
    unit: cm
    value: washer.bolt_diameter - 0.5[cm]
    examples:
      - {given: {washer.bolt_diameter: 0.07}, value: 0.065}
  F_seat:
    clause: D.4.2
    formula: (D.25), (D.27)
    name: {vi: Diện tích gối dưới ê cu ở một phía của lỗ, en: Area of the seat on one side of the hole}
    symbol: F_đg
    unit: cm2
    value: r_1**2 * rad(acos(0.5 * D_hole / r_1)) - 0.5 * D_hole * sqrt(r_1**2 - 0.25 * D_hole**2)
    examples:
      - {given: {r_1: 0.1, D_hole: 0.1}, value: 0.006142}
  P_seat:
    clause: D.4.2
    formula: (D.24)
    name: {vi: Lực trên diện tích gối đó, en: Force on that area}
    symbol: P_1
    unit: kN
    value: T_design * F_seat / (pi * (r_1**2 - 0.25 * D_hole**2))
    examples:
      - {given: {T_design: 300, r_1: 0.1, D_hole: 0.1}, value: 78.2}
  M_washer:
    clause: D.4.2
    formula: (D.21)
    name: {vi: Mô men uốn trong tấm đệm, en: Moment in the washer}
    symbol: M
    unit: kNm
    errata: [E21]
    value: >-
      erratum(E20, 0.25 * T_design * (waling_gap + washer.waling_web - 0.5 * D_hole) - P_seat *
      (0.05 * D_hole + 0.4 * r_1), printed=0.25 * T_design * (waling_gap + washer.waling_web - 0.25
      * D_hole) - P_seat * (0.05 * D_hole - 0.4 * r_1))
    examples:
      - given: {T_design: 300, waling_gap: 0.19, washer.waling_web: 0.01, r_1: 0.1, D_hole: 0.1, P_seat: 80}
        value: 7.65
  W_washer:
    clause: D.4.2
    formula: (D.28)
    name: {vi: Mô men kháng của tấm đệm và thành cừ, en: Section modulus of washer and pile wall}
    symbol: W_đ
    unit: cm3
    value: (washer.thickness**2 + washer.pile_thickness**2) * 2 * D_hole / 6
    examples:
      - {given: {washer: {thickness: 0.04, pile_thickness: 0.02}, D_hole: 0.09}, value: 0.000060}
  T_pad:
    name: {vi: 'Lực ngang lớn nhất vào bản neo, nhân với n_c', en: 'Largest pull on the plate, times n_c'}
    symbol: T_b,tt
    unit: kN
    value: max(c.n_c * c.T_nb for c in combinations)
  sigma_pad:
    clause: D.4.3
    formula: (D.30), (D.31)
    name: {vi: Ứng suất uốn trong tấm đệm trên bản neo, en: Bending stress in the bearing pad}
    symbol: sigma_tđ
    unit: MPa
    value: >-
      0.1 * T_pad * max(bearing_pad.height / (bearing_pad.width - bearing_pad.hole),
      bearing_pad.width / (bearing_pad.height - bearing_pad.hole)) * 6 / bearing_pad.thickness**2
    examples:
      - {given: {T_pad: 200, bearing_pad: {height: 0.3, width: 0.28, hole: 0.08, thickness: 0.04}}, value: 112500}
refusals:
  hole-wider-than-pad:
    key: bearing_pad
    when: bearing_pad.hole >= min(bearing_pad.width, bearing_pad.height)
    message: {vi: Lỗ không nằm lọt trong tấm đệm., en: The hole does not fit in the pad.}
---
for: berth
topic: tied_berths
checks:
  washer-bending:
    clause: D.4.2
    formula: (D.20)
    name: {vi: Độ bền chịu uốn của tấm đệm trên cừ thép, en: Bending of the washer on steel piling}
    when: has_washer
    otherwise: &no_washer {vi: Thanh neo không liên kết với cừ thép., en: The tie does not meet steel piling.}
    require: M_washer / W_washer <= k_washer * washer.R_y
    unit: MPa
    examples:
      - given: {has_washer: true, M_washer: 7.65, W_washer: 60 cm3, k_washer: 0.85, washer.R_y: 210 MPa}
        verdict: pass
      - given: {has_washer: true, M_washer: 7.65, W_washer: 40 cm3, k_washer: 0.85, washer.R_y: 210 MPa}
        verdict: fail
  washer-size:
    clause: D.4.2
    name: {vi: Kích thước tấm đệm trên cừ thép, en: Size of the washer on steel piling}
    when: has_washer
    otherwise: *no_washer
    require:
      - washer.length >= waling_gap + washer.waling_web + 7[cm]
      - washer.width >= 3 * D_hole
      - washer.clearance >= 3[cm]
    errata: [E21]
    examples:
      - given: {has_washer: true, waling_gap: 0.13, D_hole: 0.085, washer: {length: 0.21, width: 0.26,
                waling_web: 0.01, clearance: 0.03}}
        verdict: pass
      - given: {has_washer: true, waling_gap: 0.13, D_hole: 0.085, washer: {length: 0.2, width: 0.26,
                waling_web: 0.01, clearance: 0.03}}
        verdict: fail
  pad-bending:
    clause: D.4.3
    formula: (D.29)
    name: {vi: Độ bền chịu uốn của tấm đệm trên bản neo, en: Bending of the pad on the anchor plate}
    when: has_plate and steel_tie
    otherwise: {vi: Bến không có bản neo với thanh neo thép., en: The berth has no plates on steel ties.}
    require: sigma_pad <= k_washer * bearing_pad.R_y
    examples:
      - given: {has_plate: true, steel_tie: true, sigma_pad: 170 MPa, k_washer: 0.85, bearing_pad.R_y: 210 MPa}
        verdict: pass
      - given: {has_plate: true, steel_tie: true, sigma_pad: 180 MPa, k_washer: 0.85, bearing_pad.R_y: 210 MPa}
        verdict: fail
  tie-weld:
    clause: D.4.4
    formula: (D.32), (D.33)
    name: {vi: Mối hàn góc của thanh neo, en: Fillet welds of the tie}
    when: steel_tie and (structure == 'angle_wall' or given(tie_weld))
    otherwise: {vi: Thanh neo không hàn vào bản đáy., en: The tie is not welded to a base slab.}
    require:
      - 0.5 * T_design / (0.7 * tie_weld.leg * (tie_weld.length - 10[mm])) <= k_hinge * tie_weld.R_f
      - 0.5 * T_design / (tie_weld.leg * (tie_weld.length - 10[mm])) <= k_hinge * tie_weld.R_z
    unit: MPa
    examples:
      - given: {steel_tie: true, T_design: 350, k_hinge: 0.7, tie_weld: {leg: 0.01, length: 0.21, R_f: 180 MPa,
                R_z: 165 MPa}}
        verdict: pass
      - given: {steel_tie: true, T_design: 360, k_hinge: 0.7, tie_weld: {leg: 0.01, length: 0.21, R_f: 180 MPa,
                R_z: 165 MPa}}
        verdict: fail
---
for: berth.hinges
topic: tied_berths
quantities:
  least_pin:
    clause: D.4.1
    name: {vi: Đường kính chốt tối thiểu, en: Least diameter of the pin}
    symbol: d_min
    unit: mm
    value: tie.diameter if tie.shape == 'round' else 1.15 * sqrt(tie.net_area)
    examples:
      - {given: {tie: {shape: flat, net_area: 25 cm2}}, value: 0.0575}
  least_eye_thickness:
    clause: D.4.1
    formula: (D.12)
    name: {vi: Chiều dày tai tối thiểu theo điều kiện ép mặt, en: 'Least thickness of the eye, for bearing'}
    symbol: delta_tn,min
    unit: mm
    value: T_design / (pin_diameter * k_hinge * R_p)
    examples:
      - {given: {T_design: 294, pin_diameter: 0.07, k_hinge: 0.7, R_p: 300 MPa}, value: 0.0200}
  least_eye_height:
    clause: D.4.1
    formula: (D.13)
    name: {vi: Chiều cao tai tối thiểu theo điều kiện chịu kéo, en: 'Least height of the eye, for tension'}
    symbol: b_tn,min
    unit: mm
    value: T_design / (0.4 * eye_thickness * k_hinge * R_y)
    examples:
      - {given: {T_design: 280, eye_thickness: 0.025, k_hinge: 0.7, R_y: 200 MPa}, value: 0.200}
  k_s:
    clause: D.4.1
    formula: (D.17)
    name: {vi: Hệ số lệch lực giữa hai tấm má, en: Factor for uneven sharing between the cheeks}
    unit: ''
    value: 1 + 0.8 * (1 - eye_thickness / cheek_gap)
    examples:
      - {given: {eye_thickness: 0.03, cheek_gap: 0.04}, value: 1.20}
  least_cheek_height:
    clause: D.4.1
    formula: (D.15), (D.16)
    name: {vi: Chiều cao tấm má tối thiểu theo điều kiện chịu kéo, en: 'Least height of a cheek, for tension'}
    symbol: b_tm,min
    unit: mm
    value: 0.5 * k_s * T_design / (0.4 * cheek_thickness * k_hinge * R_y)
    examples:
      - {given: {T_design: 280, k_s: 1.2, cheek_thickness: 0.02, k_hinge: 0.7, R_y: 200 MPa}, value: 0.150}
checks:
  hinge-pin:
    clause: [D.4.1, D.4.5]
    name: {vi: Đường kính chốt của nút khớp, en: Diameter of the hinge pin}
    when: has_hinges
    otherwise: &no_hinge {vi: Thanh neo không có nút khớp., en: The tie has no hinges.}
    require: pin_diameter >= least_pin
    examples:
      - {given: {has_hinges: true, pin_diameter: 0.07, tie: {shape: round, diameter: 0.07}}, verdict: pass}
      - {given: {has_hinges: true, pin_diameter: 0.06, tie: {shape: round, diameter: 0.07}}, verdict: fail}
  hinge-eye:
    clause: [D.4.1, D.4.5]
    formula: (D.12)–(D.14)
    name: {vi: Tai thanh neo chịu ép mặt và chịu kéo, en: The eye in bearing and tension}
    when: has_hinges
    otherwise: *no_hinge
    require:
      - eye_thickness >= least_eye_thickness
      - eye_height >= least_eye_height
      - eye_length >= 1.35 * least_eye_height
    examples:
      - given: {has_hinges: true, eye_thickness: 0.025, eye_height: 0.2, eye_length: 0.27, least_eye_thickness: 0.02,
                least_eye_height: 0.2}
        verdict: pass
      - given: {has_hinges: true, eye_thickness: 0.025, eye_height: 0.2, eye_length: 0.25, least_eye_thickness: 0.02,
                least_eye_height: 0.2}
        verdict: fail
  hinge-cheeks:
    clause: [D.4.1, D.4.5]
    formula: (D.15)–(D.19)
    name: {vi: Tấm má của nút khớp, en: The cheeks of the hinge}
    when: has_hinges
    otherwise: *no_hinge
    require:
      - cheek_height >= least_cheek_height
      - cheek_thickness >= 0.5 * k_s * least_eye_thickness
      - cheek_length >= 1.35 * least_cheek_height
      - cheek_end >= (least_cheek_height - pin_diameter) / 2
    examples:
      - given: {has_hinges: true, cheek_height: 0.15, cheek_thickness: 0.02, cheek_length: 0.21, cheek_end: 0.04,
                pin_diameter: 0.07, k_s: 1.2, least_eye_thickness: 0.02, least_cheek_height: 0.15}
        verdict: pass
      - given: {has_hinges: true, cheek_height: 0.14, cheek_thickness: 0.02, cheek_length: 0.21, cheek_end: 0.04,
                pin_diameter: 0.07, k_s: 1.2, least_eye_thickness: 0.02, least_cheek_height: 0.15}
        verdict: fail
