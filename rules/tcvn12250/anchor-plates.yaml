# D.2: vertical anchor plates. Forces are for one plate.
for: berth
quantities:
  z_bn:
    name: {vi: Độ sâu đỉnh bản neo, en: Depth of the top of the plate}
    unit: m
    value: deck_level - anchor_plate.top
  t_bn:
    name: {vi: Độ sâu chân bản neo, en: Depth of the foot of the plate}
    unit: m
    value: z_bn + anchor_plate.height
    examples:
      - {given: {deck_level: 5, anchor_plate: {top: 3.5, height: 2.5}}, value: 4}
  e_bn:
    name: {vi: Khoảng cách từ giữa bản neo tới thanh neo, en: Distance from the middle of the plate to the tie}
    symbol: e
    unit: m
    value: abs(h_k + tie.length * sin(tie.slope) - (z_bn + anchor_plate.height / 2))
  plate_gap:
    name: {vi: Khoảng hở giữa các bản neo, en: Gap between plates}
    symbol: Delta_bn
    unit: m
    value: tie.spacing - anchor_plate.width
  plate_soil:
    name: {vi: Đất ở giữa chiều cao bản neo, en: Soil at the middle of the plate}
    value: first(L.soil for L in borehole.layers if L.bottom > z_bn + anchor_plate.height / 2)
  flare_active:
    clause: H.2.1.8
    formula: (H.41), (H.43)
    name: {vi: Độ mở của lăng thể chủ động trên 1 m sâu, en: Widening of the active wedge per metre of depth}
    symbol: i_a
    unit: ''
    value: tan(plate_soil.phi_I / 2) / tan(45[deg] + plate_soil.phi_I / 2)
    errata: [E34]
    examples:
      - {given: {plate_soil.phi_I: 30}, value: 0.1547}
  flare_passive:
    clause: H.2.2.3
    formula: (H.58), (H.60)
    name: {vi: Độ mở của lăng thể bị động trên 1 m sâu, en: Widening of the passive wedge per metre of depth}
    symbol: i_n
    unit: ''
    value: tan(plate_soil.phi_I / 2) / tan(45[deg] - plate_soil.phi_I / 2)
    errata: [E38]
    examples:
      - {given: {plate_soil.phi_I: 30}, value: 0.4641}
  phi_wedge:
    name: {vi: Góc ma sát trong trung bình phía trên đáy bến, en: Mean friction angle above the bed}
    symbol: phi_tb
    unit: deg
    value: weighted((s.phi, overlap(s.layer.top, s.layer.bottom, 0, z_bed)) for s in courses)
  clear_length:
    name:
      vi: Khoảng cách để lăng thể bị động của bản neo không cắt lăng thể sụt của tường
      en: Distance at which the plate's passive wedge clears the wall's active wedge
    symbol: L_min
    unit: m
    outside:
      vi: Mặt sụt của tường vẽ từ đáy bến, mặt ép trồi vẽ từ chân bản neo, theo các góc của Rankine.
      en: The active plane is drawn from the bed and the passive one from the foot of the plate, at Rankine's angles.
    value: z_bed * tan(45[deg] - phi_wedge / 2) + t_bn * tan(45[deg] + plate_soil.phi_I / 2)
    examples:
      # 9/√3 + 4·√3
      - {given: {z_bed: 9, phi_wedge: 30, t_bn: 4, plate_soil.phi_I: 30}, value: 12.12}
  k_m:
    clause: D.2.3
    name: {vi: Hệ số mềm của đất trước bản neo, en: Stiffness of the soil before the plate}
    unit: kN/m3
    value:
      - when: not given(anchor_plate.k_m) and plate_soil.sandy and plate_soil.density != 'loose' and anchor_plate.height >= t_bn / 3
        then: 8[MN/m3]
      - then: anchor_plate.k_m
    examples:
      - {given: {plate_soil: {kind: medium_sand, density: medium}, anchor_plate.height: 2, t_bn: 4}, value: 8000}
      - {given: {plate_soil: {kind: clay}, anchor_plate.height: 2, t_bn: 4}, verdict: missing}
---
for: berth
topic: tied_berths
checks:
  plate-height:
    clause: D.2.3
    name: {vi: Chiều cao bản neo, en: Height of the anchor plate}
    when: has_plate
    otherwise: &no_plate {vi: Bến không có bản neo., en: The berth has no anchor plates.}
    require: anchor_plate.height >= t_bn / 3
    examples:
      - {given: {has_plate: true, anchor_plate.height: 1.5, t_bn: 4.5}, verdict: pass}
      - {given: {has_plate: true, anchor_plate.height: 1.4, t_bn: 4.5}, verdict: fail}
  plate-distance:
    clause: D.2.2.3
    name: {vi: Bản neo đủ xa tường để có toàn bộ áp lực bị động, en: The plate is far enough back for its full passive thrust}
    level: should
    when: has_plate and is_sheet_pile
    otherwise: {vi: Bến không phải tường cừ có bản neo., en: Not sheet piling with anchor plates.}
    require: tie.length >= clear_length
    remedy:
      vi: Kéo dài thanh neo, hoặc tính riêng ổn định của khối đất giữa tường và bản neo.
      en: Lengthen the tie, or analyse the stability of the soil between wall and plate.
    examples:
      - {given: {structure: anchored_sheet_pile, tie.length: 13, clear_length: 12.1}, verdict: pass}
      - {given: {structure: anchored_sheet_pile, tie.length: 11, clear_length: 12.1}, verdict: warn}
  plate-gap:
    clause: D.5.1
    name: {vi: Khoảng hở giữa các bản neo, en: Gap between anchor plates}
    when: has_plate
    otherwise: *no_plate
    require: plate_gap >= 5[cm]
    examples:
      - {given: {has_plate: true, tie.spacing: 1.6, anchor_plate.width: 1.55}, verdict: pass}
      - {given: {has_plate: true, tie.spacing: 1.6, anchor_plate.width: 1.58}, verdict: fail}
---
for: berth.combinations
quantities:
  sigma_tie:
    name: {vi: 'Áp lực đất trên thanh neo, với hệ số 0,9', en: 'Soil over the tie, times 0.9'}
    symbol: sigma_tb
    unit: kPa
    value: (0.9 if ultimate else 1) * method.thrust.overburden(strata, z_groundwater, 0, h_k + tie.length * sin(tie.slope) / 2)
  T_nb:
    clause: D.2.2.1
    formula: (D.2)
    name: {vi: Lực ngang của thanh neo truyền vào bản neo, en: Horizontal pull on the plate}
    symbol: T_n,b
    unit: kN
    value:
      - when: tie.slope > 15[deg]
        review:
          vi: Thanh neo dốc hơn 15°, ngoài phạm vi của D.2.2.1.
          en: The tie dips more than 15°, which D.2.2.1 does not cover.
      - then: max(anchor_reaction * tie.spacing - sigma_tie * tie.length * tie_thickness / 4, 0)
    errata: [E15]
    mistakes:
      per-metre-as-per-anchor: max(anchor_reaction * 1[m] - sigma_tie * tie.length * tie_thickness / 4, 0)
    examples:
      - given: {anchor_reaction: 150, tie: {spacing: 1.6, length: 20, slope: 0}, sigma_tie: 40,
                tie_thickness: 0.07}
        value: 226
  above_plate:
    name: {vi: Áp lực chủ động phía trên bản neo, en: Active pressure above the plate}
    like: active
    with:
      x_plane: tie.length
      z_plane: z_bn
      seepage_weight: 0[kN/m3]
      active_courses: '[s.pushing_in_soil for s in courses]'
    mark: '1'
  behind_plate:
    name: {vi: Áp lực chủ động sau bản neo, en: Active pressure behind the plate}
    like: active
    with:
      x_plane: tie.length
      z_from: z_bn
      z_plane: t_bn
      seepage_weight: 0[kN/m3]
      active_courses: '[s.pushing_on_face for s in courses]'
    mark: '2'
  before_plate:
    name: {vi: Áp lực bị động trước bản neo, en: Passive pressure before the plate}
    like: passive
    with: {z_front: '0[m]', z_plane: t_bn, z_water: z_groundwater, seepage_weight: '0[kN/m3]'}
    mark: bn
  E_a_plate:
    clause: [D.2.2.2, H.2.1.8]
    formula: (D.3)
    name: {vi: Áp lực chủ động trên một bản neo, en: Active thrust on one plate}
    symbol: E_a,bn
    unit: kN
    errata: [E16]
    value:
      - when: plate_gap <= 0.2 * tie.spacing
        then: (above_plate.horizontal + behind_plate.horizontal) * tie.spacing
      - then: >-
          method.thrust.on_support(above_plate, anchor_plate.width, tie.spacing, flare_active) +
          method.thrust.on_support(behind_plate, anchor_plate.width, tie.spacing, flare_active)
        note: {vi: Các bản neo làm việc như những gối riêng rẽ, en: The plates act as separate supports}
    examples:
      # (40 + 0.5 × 19.8 × 1) × 0.26 × 1 × 2 + (40 + 19.8 + 0.5 × 19.8 × 2) × 2 × 0.28 × 2
      - given: &plate
          structure: anchored_sheet_pile
          z_end: 20
          z_bn: 1
          z_groundwater: 9
          q_I: 40
          surcharge_offset: 0
          passive_friction: 1
          tie: {length: 15, spacing: 2}
          anchor_plate: {height: 2, width: 1.8}
          borehole: {layers: [{thickness: 20, soil: {kind: medium_sand, gamma: 18, phi_I: 30, c_I: 0}}]}
        value: 115.1
  E_p_plate:
    clause: [D.2.2.3, H.2.2.3]
    formula: (D.4)
    name: {vi: Áp lực bị động trên một bản neo, en: Passive thrust on one plate}
    symbol: E_n,bn
    unit: kN
    value:
      - when: plate_gap <= 0.2 * tie.spacing
        then: before_plate.horizontal * tie.spacing
      - then: method.thrust.on_support(before_plate, anchor_plate.width, tie.spacing, flare_passive)
        note: {vi: Các bản neo làm việc như những gối riêng rẽ, en: The plates act as separate supports}
    examples:
      # 0.5 × 16.2 × 3² × 5.67 × 2
      - {given: *plate, value: 826.7}
      # A lone plate 1 m wide: 16.2 × 5.67 × (3²/2 + 0.4641 × 3³/3)
      - given: {z_end: 20, z_bn: 1, z_groundwater: 9, passive_friction: 1, tie.spacing: 9,
                anchor_plate: {height: 2, width: 1}, borehole: {layers: [{thickness: 20, soil: {gamma: 18,
                phi_I: 30, c_I: 0}}]}}
        value: 797.0
  plate_load:
    clause: D.2.2.1
    name: {vi: Tổng lực đẩy bản neo, en: Force that moves the plate}
    symbol: N_bn
    unit: kN
    value: T_nb + anchor_plate.rho * E_a_plate
    examples:
      - {given: {T_nb: 226, anchor_plate.rho: 0.8, E_a_plate: 115}, value: 318}
  plate_load_high:
    name: {vi: Tổng lực đẩy bản neo khi mực nước cao nhất, en: Force that moves the plate at high water}
    like: plate_load
    with: {water_level: high_water}
    mark: c
  E_p_plate_high:
    name: {vi: Áp lực bị động trên một bản neo khi mực nước cao nhất, en: Passive thrust on one plate at high water}
    like: E_p_plate
    with: {water_level: high_water}
    mark: c
  R_plate:
    clause: D.2.2.1
    name: {vi: Lực giữ bản neo cho phép, en: Resistance allowed for the plate}
    symbol: R_bn
    unit: kN
    value:
      - when: >-
          is_sheet_pile and tie.length < min(H_b, clear_length) and n_c * plate_load_high <= m / k_n *
          anchor_plate.rho * E_p_plate_high
        review:
          vi: >-
            Thanh neo ({tie.length}) ngắn hơn phạm vi của Bảng 2 và bản neo dựa vào lăng thể sụt của
            tường, nên không có đủ áp lực bị động của (D.4).
          en: >-
            The tie ({tie.length}) is shorter than Table 2 provides for and the plate bears on the wall's
            active wedge, so the passive thrust of (D.4) is not all there.
      - then: m / k_n * anchor_plate.rho * E_p_plate_high
    examples:
      - {given: {is_sheet_pile: false, k_n: 1.2, anchor_plate.rho: 0.8, E_p_plate_high: 400}, value: 306.7}
      - given: {is_sheet_pile: true, tie.length: 6, H_b: 8, clear_length: 10.5, n_c: 1, k_n: 1.15,
                plate_load_high: 200, anchor_plate.rho: 0.8, E_p_plate_high: 400}
        verdict: review
  U_plate:
    clause: [D.2.3, 10.4.1]
    formula: (D.6)
    name: {vi: Chuyển vị ngang của bản neo, en: Movement of the plate}
    symbol: U
    unit: cm
    value: plate_load / (anchor_plate.height * anchor_plate.width * k_m)
    assumption:
      vi: Chuyển vị của bản neo được tính với mực nước của tổ hợp, khi phản lực neo lớn nhất.
      en: >-
        The plate's movement is taken at the water level of the combination, where the anchor
        reaction is greatest.
    examples:
      - {given: {plate_load: 320, anchor_plate: {height: 2, width: 1.6}, k_m: 8000}, value: 0.0125}
  sigma_plate:
    clause: D.2.4.2
    formula: (D.8)
    name: {vi: Phản áp lực trung bình của đất trước bản neo, en: Mean reaction of the soil on the plate}
    symbol: sigma
    unit: kPa
    value: T_nb / (anchor_plate.width * anchor_plate.height)
    examples:
      - {given: {T_nb: 240, anchor_plate: {height: 2, width: 1.5}}, value: 80}
  sigma_plate_max:
    clause: D.2.4.2
    formula: (D.7)
    name: {vi: Phản áp lực lớn nhất của đất trước bản neo, en: Largest reaction of the soil on the plate}
    symbol: sigma_max
    unit: kPa
    value:
      - when: e_bn <= anchor_plate.height / 6
        then: sigma_plate * (1 + 6 * e_bn / anchor_plate.height)
      - review:
          vi: Thanh neo lệch {e_bn} khỏi giữa bản, ra ngoài lõi tiết diện; công thức (D.7) không dùng được.
          en: The tie is {e_bn} from the middle of the plate, outside its kern, so (D.7) does not hold.
    examples:
      - {given: {sigma_plate: 80, e_bn: 0.2, anchor_plate.height: 2}, value: 128}
  padded:
    name: {vi: Bản chữ nhật có tấm đệm thép, en: Rectangular plate with a steel pad}
    value: anchor_plate.shape == 'rectangle' and given(bearing_pad)
  M_vertical:
    clause: D.2.4.3
    formula: (D.9)
    name: {vi: Mô men trong bản neo theo phương đứng, en: 'Moment in the plate, spanning vertically'}
    symbol: M_đ
    unit: kNm
    errata: [E17]
    value:
      - when: e_bn <= anchor_plate.height / 20
        then: 0.125 * T_nb * anchor_plate.height - 0.1 * T_nb * (bearing_pad.height if padded else 0)
      - then: >-
          anchor_plate.width * (anchor_plate.height / 2 - e_bn)**2 * (2 * sigma_plate_max +
          sigma_plate * (1 + 12 * (e_bn / anchor_plate.height)**2)) / 6 - 0.1 * T_nb *
          (bearing_pad.height if padded else 0)
    examples:
      - {given: {T_nb: 240, e_bn: 0, anchor_plate: {height: 2, shape: rectangle}, bearing_pad.height: 0.25}, value: 54}
      # From the other end: 1.5 × 1.2² × (2 × 32 + 89.6)/6.
      - {given: {T_nb: 240, e_bn: 0.2, anchor_plate: {height: 2, width: 1.5, shape: tee}}, value: 55.3}
  M_horizontal:
    clause: D.2.4.4
    name: {vi: Mô men trong bản neo theo phương ngang, en: 'Moment in the plate, spanning horizontally'}
    symbol: M_n
    unit: kNm
    errata: [E17]
    value:
      - when: anchor_plate.shape == 'tee'
        then: sigma_plate * anchor_plate.height * anchor_plate.span**2 / 2
      - when: anchor_plate.shape == 'ribbed'
        then: sigma_plate * anchor_plate.height * anchor_plate.span**2 / 12
      - then: 0.125 * T_nb * anchor_plate.width - 0.1 * T_nb * (bearing_pad.width if padded else 0)
    examples:
      - {given: {T_nb: 240, anchor_plate: {width: 1.5, shape: rectangle}, bearing_pad.width: 0.25}, value: 39}
      - {given: {sigma_plate: 80, anchor_plate: {height: 2, span: 0.6, shape: tee}}, value: 28.8}
  T_nb_II:
    name: {vi: Lực ngang vào bản neo với mọi hệ số bằng 1, en: Pull on the plate with all factors 1}
    like: T_nb
    with: {anchor_reaction: service_reaction, ultimate: 'False'}
    mark: II
  M_vertical_II:
    clause: D.2.5.2
    name: {vi: Mô men theo phương đứng để tính vết nứt, en: Vertical moment for crack width}
    symbol: M_đ,II
    unit: kNm
    value: M_vertical * T_nb_II / T_nb
    examples:
      - {given: {M_vertical: 54, T_nb: 240, T_nb_II: 180}, value: 40.5}
  M_horizontal_II:
    clause: D.2.5.2
    name: {vi: Mô men theo phương ngang để tính vết nứt, en: Horizontal moment for crack width}
    symbol: M_n,II
    unit: kNm
    value: M_horizontal * T_nb_II / T_nb
    examples:
      - {given: {M_horizontal: 39, T_nb: 240, T_nb_II: 180}, value: 29.25}
exhibits:
  plate-forces:
    clause: [D.2.4.2, D.2.5.2]
    name: {vi: Nội lực của bản neo, en: Forces in the anchor plate}
    columns: [T_nb, sigma_plate_max, M_vertical, M_horizontal, T_nb_II, M_vertical_II, M_horizontal_II]
---
for: berth.combinations
topic: tied_berths
checks:
  plate-stability:
    clause: [D.2.2.1, D.2.2.3, '10.2']
    formula: (D.1)
    name: {vi: Ổn định của bản neo, en: Stability of the anchor plate}
    when: has_plate
    otherwise: &no_plates {vi: Bến không có bản neo., en: The berth has no anchor plates.}
    require: n_c * plate_load_high <= R_plate
    remedy:
      vi: Hạ thấp chân bản neo hoặc đầm chặt đất trước bản.
      en: Lower the foot of the plate, or compact the fill in front of it.
    examples:
      - {given: {has_plate: true, n_c: 0.9, plate_load_high: 340, R_plate: 306}, verdict: pass}
      - {given: {has_plate: true, n_c: 1, plate_load_high: 320, R_plate: 306}, verdict: fail}
  plate-movement:
    clause: [D.2.3, 10.4.1]
    formula: (D.5)
    name: {vi: Chuyển vị của bản neo, en: Movement of the anchor plate}
    when: has_plate and is_sheet_pile
    otherwise: {vi: Bến không phải tường cừ có bản neo., en: Not sheet piling with anchor plates.}
    require: U_plate <= U_anchor_limit
    remedy: {vi: Tăng diện tích bản neo., en: Enlarge the plate.}
    examples:
      - {given: {structure: anchored_sheet_pile, U_plate: 2 cm, U_anchor_limit: 4.5 cm}, verdict: pass}
      - {given: {structure: anchored_sheet_pile, U_plate: 5 cm, U_anchor_limit: 4.5 cm}, verdict: fail}
  plate-bending:
    clause: [D.2.4.1, D.2.4.3, D.2.4.4]
    name: {vi: Độ bền chịu uốn của bản neo, en: Bending strength of the anchor plate}
    when: has_plate
    otherwise: *no_plates
    require:
      - n_c * M_vertical <= m / k_n * anchor_plate.vertical_capacity
      - n_c * M_horizontal <= m / k_n * anchor_plate.horizontal_capacity
    show: [plate-forces]
    examples:
      - given: {has_plate: true, n_c: 1, k_n: 1.15, M_vertical: 54, M_horizontal: 39,
                anchor_plate: {vertical_capacity: 60, horizontal_capacity: 40}}
        verdict: pass
      - given: {has_plate: true, n_c: 1, k_n: 1.2, M_vertical: 54, M_horizontal: 39,
                anchor_plate: {vertical_capacity: 60, horizontal_capacity: 40}}
        verdict: fail
