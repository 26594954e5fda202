tables:
  bearing_weight:
    clause: E
    name: {vi: Bảng thay cho Hình E.1, en: Table in place of Figure E.1}
    axes: [{name: φ, unit: deg, lookup: log}]
    rows: [[5, 0.20], [10, 0.60], [15, 1.35], [20, 2.88], [25, 5.87], [30, 12.39], [35, 27.50], [40, 66.01], [45, 177.61]]
---
for: building
quantities:
  capacity_factor:
    clause: 4.7.2
    default: 1.2
    assumption:
      vi: Hệ số độ tin cậy về sức chịu tải lấy trị nhỏ nhất 1,2 khi đơn vị thiết kế không quy định.
      en: The reliability factor on capacity is the least allowed, 1.2, where the designer sets none.
---
for: project
checks:
  capacity-factor:
    clause: 4.7.2
    name: {vi: Hệ số độ tin cậy về sức chịu tải, en: Reliability factor on capacity}
    when: building.capacity_factor != 1.2
    otherwise: {vi: Dùng đúng trị nhỏ nhất cho phép., en: The least factor allowed is used.}
    require: building.capacity_factor >= 1.2
    utilisation: false
    examples:
      - {given: {building.capacity_factor: 1.3}, verdict: pass}
      - {given: {building.capacity_factor: 1.1}, verdict: fail}
---
for: borehole.layers
quantities:
  water_filled:
    name: {vi: Lớp đất no nước, en: Saturated layer}
    value: soil.G >= 0.85 if given(soil.G) else bottom > water_depth
    assumption:
      vi: Đất loại sét không cho độ bão hòa được coi là no nước nếu nằm dưới mực nước ngầm.
      en: A clayey soil with no degree of saturation counts as saturated if it reaches below the water table.
  slow:
    clause: 4.7.5
    name: {vi: Đất no nước cố kết chậm, en: Saturated soil that consolidates slowly}
    value: (soil.clayey or soil.peaty) and water_filled and soil.cv <= 1e7[cm2/year]
    examples:
      - {given: {soil: {kind: clay, G: 0.85, cv: 1000}}, value: true}
      - {given: {soil: {kind: clay, G: 0.84, cv: 10}}, value: false}
  c_undrained:
    name: {vi: Lực dính khi chưa cố kết, en: Cohesion before consolidation}
    symbol: c_I
    unit: kPa
    value: soil.cu if given(soil.cu) else soil.c_bearing
    assumption:
      vi: Ở trạng thái chưa ổn định (φ = 0), lực dính lấy bằng sức chống cắt không thoát nước nếu có, ngược lại lấy trị tính toán của TTGH I.
      en: Before consolidation (φ = 0) the cohesion is the undrained strength if given, and otherwise that of group I.
---
for: footing
quantities:
  reach:
    name: {vi: Độ sâu của vùng nền xét sức chịu tải, en: Depth of ground that matters to capacity}
    unit: m
    value: depth + 2 * b
    assumption:
      vi: Đất cố kết chậm và lớp thoát nước được xét đến độ sâu 2b dưới đáy móng; nền được coi là đồng nhất nếu chỉ có một loại đất đến độ sâu b.
      en: Slowly consolidating soil and draining layers are looked for to 2b below the base; the ground is uniform if it is one soil to a depth of b.
  on_slow_soil:
    name: {vi: Nền có đất no nước cố kết chậm, en: Slowly consolidating soil lies below}
    value: any(L.slow for L in borehole.layers if L.bottom > depth and L.top < reach)
  steep_strata:
    name: {vi: Các lớp đất nghiêng nhiều, en: Steep strata}
    value: given(borehole.dip) and borehole.dip > 0.1
    assumption:
      vi: Các lớp đất chỉ được coi là nghiêng nhiều khi hố khoan ghi độ nghiêng trên 0,1.
      en: Strata count as steep only where the borehole gives a dip of over 0.1.
  thrust:
    name: {vi: Có tải trọng ngang đáng kể hoặc động đất, en: Significant horizontal or seismic load}
    value: any(case.combination == 'seismic' or case.T > building.thrust_ratio * max(case.P, 0) for case in cases)
  check_capacity:
    default: any(load.state == 'ultimate' for load in loads)
  needs_capacity:
    clause: [4.1.4, 4.1.3]
    name: {vi: Có tính nền theo sức chịu tải, en: Capacity is checked}
    value: check_capacity or capacity_required
  capacity_required:
    clause: 4.1.4
    name: {vi: Phải tính nền theo sức chịu tải, en: Capacity has to be checked}
    value: >-
      (given(input(check_capacity)) and check_capacity) or raise_R or given(near_slope) or steep_strata or on_rock or thrust or on_slow_soil
      or mud_in_reach or both_states_required or strong_shaking
    errata: [E59]
    examples:
      - {given: {loads: [{state: service, N: 500, Q_l: 50}], G: 0, on_rock: false, on_slow_soil: false}, value: false}
      - {given: {loads: [{state: service, N: 500, Q_l: 51}], G: 0, on_rock: false, on_slow_soil: false}, value: true}
  uniform:
    name: {vi: Nền đồng nhất, en: Uniform ground}
    value: all(L.soil == soil for L in borehole.layers if L.bottom > depth and L.top < depth + b)
  slow_near_base:
    name: {vi: 'Đất cố kết chậm nằm trong phạm vi 0,75b', en: Slowly consolidating soil lies within 0.75b}
    value: any(L.slow for L in borehole.layers if L.bottom > depth and L.top < depth + 0.75 * b)
  h_low:
    name: {vi: Chiều sâu chôn móng ở phía phụ tải nhỏ nhất, en: Depth on the side of least surcharge}
    symbol: h
    unit: m
    value: min(h_td, h_graded) if given(basement) else h_graded
  undrained_formula:
    clause: 4.7.9
    name: {vi: Áp dụng công thức (30) hoặc (31), en: Formula (30) or (31) applies}
    value: >-
      slow_near_base and h_low <= b and not drains
      and not any(L.soil.sandy or L.soil.coarse for L in borehole.layers if L.bottom > depth and L.top < reach)
  uneven_surcharge:
    name: {vi: Phụ tải hai phía chênh nhau quá 25 %, en: Surcharges differ by more than 25 %}
    value: given(basement) and not basement.all_round and h_graded > 1.25 * h_low
  needs_slip_circles:
    clause: 4.7.8
    name: {vi: Phải tính theo mặt trượt cung tròn, en: Slip circles are needed}
    value: >-
      not on_rock and (given(near_slope) or steep_strata or uneven_surcharge or not uniform
      or (on_slow_soil and not undrained_formula))
  phi_I:
    name: {vi: Góc ma sát trong của đất dưới đáy (TTGH I), en: Friction angle under the base (group I)}
    unit: deg
    value: soil.phi_bearing
    mistakes: {groups-confused: soil.phi_II}
  c_I:
    name: {vi: Lực dính của đất dưới đáy (TTGH I), en: Cohesion under the base (group I)}
    unit: kPa
    value: soil.c_bearing
    mistakes: {groups-confused: soil.c_II}
  gamma_I:
    name: {vi: Trọng lượng thể tích dưới đáy (TTGH I), en: Unit weight below the base (group I)}
    unit: kN/m3
    value: >-
      weighted((zone.gamma_I, overlap(zone.top, zone.bottom, depth, depth + b))
      for zone in borehole.zones if zone.bottom > depth and zone.top < depth + b)
  gamma_I_above:
    name: {vi: Trọng lượng thể tích trên đáy (TTGH I), en: Unit weight above the base (group I)}
    symbol: gamma'_I
    like: gamma_II_above
    with:
      gamma_II: gamma_I
      gamma_natural_above: >-
        weighted((zone.gamma_I, overlap(zone.top, zone.bottom, -grade_raise, depth))
        for zone in borehole.zones if zone.top < depth and zone.bottom > -grade_raise)
  q:
    name: {vi: Phụ tải ở phía đất bị đẩy trồi, en: Surcharge on the side that heaves}
    unit: kPa
    value: gamma_I_above * h_low
  c_slow:
    name: {vi: Lực dính nhỏ nhất của đất cố kết chậm, en: Least cohesion of the slowly consolidating soil}
    symbol: c_I
    unit: kPa
    value: min(L.c_undrained for L in borehole.layers if L.bottom > depth and L.top < depth + 0.75 * b and L.slow)
  lambda_q:
    clause: E
    default: exp(pi * tan(phi_I)) * tan(45[deg] + phi_I / 2)**2
    outside: &lost_chart
      vi: Bản chép thiếu Hình E.1 và E.2. Các hệ số được thay bằng lời giải cân bằng giới hạn và bảng của SP 22.13330, chưa đối chiếu với biểu đồ; có thể nhập trị tra biểu đồ.
      en: Figures E.1 and E.2 are lost. Limit-equilibrium solutions and the table of SP 22.13330 stand in, unchecked against the charts; a chart reading may be entered.
    examples:
      - {given: {phi_I: 30}, value: 18.40}
  lambda_c:
    clause: E
    default: (lambda_q - 1) / tan(phi_I) if phi_I > 0.001[deg] else pi + 2
    outside: *lost_chart
    examples:
      - {given: {phi_I: 30}, value: 30.14}
      - {given: {phi_I: 0}, value: 5.14}
  lambda_gamma:
    clause: E
    default: bearing_weight(phi_I) if phi_I >= 5[deg] else bearing_weight(5[deg]) * phi_I / 5[deg]
    outside: *lost_chart
    examples:
      - {given: {phi_I: 27.5}, value: 8.528}
  base_friction:
    default: tan(phi_I)
    assumption:
      vi: Ma sát và lực dính ở đáy móng lấy bằng của đất, như với bê tông đổ tại chỗ; không kể áp lực bị động.
      en: The base has the friction and cohesion of the soil, as for concrete cast on it; passive pressure is ignored.
  base_adhesion:
    default: 0 if on_rock else c_I
checks:
  rock-continues:
    clause: 4.7.3
    name: {vi: Dưới lớp đá không có đất trong vùng ảnh hưởng của móng, en: No soil lies under the rock within reach of the footing}
    level: should
    when: on_rock
    otherwise: {vi: Móng không đặt trên đá., en: The footing is not on rock.}
    require: all(L.soil.kind == 'rock' for L in borehole.layers if depth < L.top < reach)
    outside:
      vi: Công thức (21) dùng cho khối đá; tiêu chuẩn không xét lớp đá mỏng nằm trên đất.
      en: Formula (21) is for a mass of rock; the standard does not treat a thin bed over soil.
    remedy: {vi: 'Kiểm tra riêng chọc thủng lớp đá, áp lực và độ lún của đất bên dưới', en: 'Check punching of the bed, and the pressure on the soil below and its settlement'}
    examples:
      - {given: {on_rock: true, depth: 1, b: 2, borehole.layers: [{thickness: 5, soil.kind: rock}, {thickness: 5, soil.kind: clay}]}, verdict: pass}
      - {given: {on_rock: true, depth: 1, b: 2, borehole.layers: [{thickness: 2, soil.kind: rock}, {thickness: 5, soil.kind: clay}]}, verdict: warn}
---
for: footing.ultimate_loads
quantities:
  F_reduced:
    name: {vi: Diện tích tính đổi của đáy tròn, en: Reduced area of a round base}
    symbol: F'
    unit: m2
    value: b**2 / 2 * rad(acos(2 * e_r / b)) - e_r * sqrt(b**2 - 4 * e_r**2)
    outside:
      vi: Đáy tròn được thay bằng hình chữ nhật có cùng diện tích với phần đáy đối xứng qua hợp lực.
      en: A round base is replaced by a rectangle with the area of the part that is symmetric about the resultant.
    examples:
      - {given: {shape: circle, b: 2, e_r: 0.5}, value: 1.228}
  b_reduced:
    clause: 4.7.3
    formula: (22)
    name: {vi: Bề rộng tính đổi, en: Reduced width}
    symbol: b'
    unit: m
    value:
      - {when: not inside, then: 0}
      - {when: shape == 'circle', then: F_reduced / l_reduced}
      - then: b - 2 * e_b
    examples:
      - {given: {shape: rectangle, b: 3, l: 4, e_b: 0.2, e_l: 0}, value: 2.6}
      - {given: {shape: rectangle, b: 2, l: 2, e_b: 1.2, e_l: 0}, verdict: fail}
  l_reduced:
    clause: 4.7.3
    formula: (23)
    name: {vi: Chiều dài tính đổi, en: Reduced length}
    symbol: l'
    unit: m
    value:
      - {when: not inside, then: 0}
      - {when: shape == 'circle', then: sqrt(F_reduced * sqrt((b + 2 * e_r) / (b - 2 * e_r)))}
      - then: l - 2 * e_l
    examples:
      - {given: {shape: rectangle, b: 3, l: 4, P: 800, M_b: 0, M_l: 400}, value: 3}
  b_short:
    name: {vi: Cạnh tính đổi ngắn hơn, en: Shorter reduced side}
    symbol: b''
    unit: m
    value: b_reduced if shape == 'strip' else min(b_reduced, l_reduced)
  n_reduced:
    name: {vi: Tỷ số các cạnh tính đổi, en: Ratio of the reduced sides}
    symbol: n'
    value: max(b_reduced, l_reduced) / b_short
  delta:
    name: {vi: Góc nghiêng của hợp lực, en: Inclination of the resultant}
    unit: deg
    value: atan(T / P) if bears else 0
  left_to_formula_30:
    name: {vi: Tải nghiêng trên đất có φ = 0 được tính theo công thức (30), en: An inclined load at φ = 0 is left to formula (30)}
    value: T > 0 and phi_I == 0 and undrained_formula and c_slow <= c_I
  Delta:
    name: {vi: Góc phụ của tải trọng nghiêng, en: Auxiliary angle of an inclined load}
    unit: deg
    value:
      - {when: tan(delta) < sin(phi_I), then: asin(sin(delta) / sin(phi_I))}
      - review:
          vi: Hợp lực nghiêng {delta}, quá lớn so với φ = {phi_I} để dùng công thức (26); khi đó trượt đáy móng quyết định.
          en: The resultant leans {delta}, too much at φ = {phi_I} for formula (26); sliding then governs.
  i_q:
    clause: E
    name: {vi: Hệ số nghiêng theo phụ tải, en: Inclination factor for surcharge}
    value:
      - {when: given(load.i_q), then: load.i_q}
      - {when: T == 0, then: 1}
      - then: (1 + sin(phi_I) * cos(Delta + delta)) / (1 + sin(phi_I)) * exp(-rad(Delta + delta) * tan(phi_I))
    examples:
      # Δ = 20.32°: (1 + 0.5 cos 30.32°)/1.5 × exp(−0.5292 × 0.5774)
      - {given: {T: 1, delta: 10, phi_I: 30}, value: 0.703}
  i_c:
    clause: E
    name: {vi: Hệ số nghiêng theo lực dính, en: Inclination factor for cohesion}
    value:
      - {when: given(load.i_c), then: load.i_c}
      - {when: T == 0, then: 1}
      - then: max((lambda_q * i_q - 1) / (lambda_q - 1), 0)
  i_gamma:
    clause: E
    name: {vi: Hệ số nghiêng theo trọng lượng đất, en: Inclination factor for weight}
    value: load.i_gamma if given(load.i_gamma) else max(1 - tan(delta), 0)**4
  n_gamma:
    clause: E
    formula: (E.1)
    name: {vi: Hệ số hình dạng theo trọng lượng đất, en: Shape factor for weight}
    value: 1 if shape == 'strip' else erratum(E56, 1 - 0.25 / n_reduced, printed=1 + 0.25 / n_reduced)
    examples:
      - {given: {shape: rectangle, n_reduced: 2}, value: 0.875}
  n_q:
    clause: E
    formula: (E.2)
    name: {vi: Hệ số hình dạng theo phụ tải, en: Shape factor for surcharge}
    value: 1 if shape == 'strip' else 1 + 1.5 / n_reduced
    examples:
      - {given: {shape: rectangle, n_reduced: 2}, value: 1.75}
  n_c:
    clause: E
    formula: (E.3)
    name: {vi: Hệ số hình dạng theo lực dính, en: Shape factor for cohesion}
    value: 1 if shape == 'strip' else 1 + 0.3 / n_reduced
    examples:
      - {given: {shape: rectangle, n_reduced: 2}, value: 1.15}
  A_I:
    clause: 4.7.7
    formula: (27)
    name: {vi: Hệ số xét đến bề rộng, en: Factor for width}
    value: lambda_gamma * i_gamma * n_gamma
    examples:
      - {given: {lambda_gamma: 10, i_gamma: 0.5, n_gamma: 0.75}, value: 3.75}
  B_I:
    clause: 4.7.7
    formula: (28)
    name: {vi: Hệ số xét đến chiều sâu, en: Factor for depth}
    value: lambda_q * i_q * n_q
    examples:
      - {given: {lambda_q: 10, i_q: 0.7, n_q: 2.5}, value: 17.5}
  D_I:
    clause: 4.7.7
    formula: (29)
    name: {vi: Hệ số xét đến lực dính, en: Factor for cohesion}
    value: lambda_c * i_c * n_c
    examples:
      - {given: {lambda_c: 20, i_c: 0.6, n_c: 1.3}, value: 15.6}
  Phi_rock:
    clause: 4.7.3
    formula: (21)
    name: {vi: Sức chịu tải của nền đá, en: Capacity of rock}
    symbol: Phi
    unit: kN
    value: soil.Rn * b_reduced * l_reduced
    examples:
      - {given: {shape: rectangle, b: 3, l: 4, P: 800, M_b: 0, M_l: 400, soil.Rn: 5 MPa}, value: 45000}
  Phi_drained:
    clause: [4.7.7, 4.7.4]
    formula: (26)
    name: {vi: Sức chịu tải của nền đã ổn định, en: Capacity of consolidated ground}
    symbol: Phi
    unit: kN
    value: b_reduced * l_reduced * (A_I * b_short * gamma_I + B_I * q + D_I * c_I)
    errata: [E19]
    examples:
      # 4 × (12.39 × 0.75 × 2 × 18 + 18.401 × 2.5 × 27 + 30.140 × 1.3 × 5)
      - given: {shape: rectangle, b: 2, l: 2, P: 900, M_b: 0, M_l: 0, T: 0, phi_I: 30, c_I: 5, gamma_I: 18, q: 27}
        value: 7090
  Phi_undrained:
    clause: [4.7.9, 4.7.5]
    formula: (30), (31)
    name: {vi: Sức chịu tải của nền chưa ổn định, en: Capacity before consolidation}
    symbol: Phi
    unit: kN
    value:
      - when: shape != 'strip' and T == 0 and n_reduced <= 3
        then: b_reduced * l_reduced * (q + (5.7 - 0.28 * (n_reduced - 1)) * c_slow)
      - then: b_reduced * l_reduced * (q + (pi + 1 - 2 * rad(delta) + cos(delta)) * c_slow)
        note: {vi: Dùng công thức của móng băng, en: The formula for a strip}
    errata: [E20, E21]
    examples:
      - {given: {shape: rectangle, b_reduced: 2, l_reduced: 4, T: 0, q: 20, c_slow: 30}, value: 1460.8}
      - {given: {shape: strip, b_reduced: 2, l_reduced: 1, delta: 10, q: 20, c_slow: 30}, value: 326.6}
  shear_share:
    name: {vi: Ứng suất tiếp ở đáy so với lực dính, en: Base shear as a share of cohesion}
    symbol: t
    value: min(building.capacity_factor * T / (b_reduced * l_reduced * c_slow), 1)
  Phi_plastic:
    name: {vi: Sức chịu tải theo lời giải dẻo chính xác, en: Capacity by the exact plastic solution}
    symbol: Phi_pl
    unit: kN
    value: b_reduced * l_reduced * (q + (pi + 1 - rad(asin(shear_share)) + sqrt(1 - shear_share**2)) * c_slow)
  T_resisting:
    clause: 4.7.10
    name: {vi: Lực chống trượt, en: Resistance to sliding}
    symbol: T_g
    unit: kN
    value:
      - when: any(L.slow for L in borehole.layers if L.top <= depth < L.bottom)
        then: min(P_net * base_friction + base_adhesion * b_reduced * l_reduced, c_slow * b_reduced * l_reduced)
      - then: P_net * base_friction + base_adhesion * b_reduced * l_reduced
    examples:
      - {given: {depth: 1, borehole.layers: [{thickness: 9, slow: false}], on_rock: false, P_net: 500, phi_I: 30, c_I: 5, b_reduced: 2, l_reduced: 2}, value: 308.7}
checks:
  rock-capacity:
    clause: [4.7.2, 4.7.3]
    formula: (20)
    name: {vi: Sức chịu tải của nền đá, en: Bearing capacity on rock}
    when: on_rock and not earthquake
    otherwise: {vi: Móng không đặt trên đá., en: The footing is not on rock.}
    require: P <= Phi_rock / building.capacity_factor
    examples:
      - {given: {on_rock: true, P: 1000, Phi_rock: 1200}, verdict: pass}
      - {given: {on_rock: true, P: 1001, Phi_rock: 1200}, verdict: fail}
  bearing-capacity:
    clause: [4.7.2, 4.7.7, 4.1.4, 4.5.2]
    formula: (20)
    name: {vi: Sức chịu tải của nền đồng nhất đã ổn định, en: Bearing capacity of uniform consolidated ground}
    when: not on_rock and needs_capacity and drained_formula and not earthquake and not left_to_formula_30
    otherwise:
      vi: 4.1.4 không yêu cầu (có thể yêu cầu bằng khóa check_capacity), hoặc nền phải tính theo cách khác.
      en: 4.1.4 does not require it (the key check_capacity asks for it), or the ground needs another method.
    require: P <= Phi_drained / building.capacity_factor
    remedy: {vi: Tăng diện tích đáy hoặc chiều sâu đặt móng, en: Enlarge or deepen the base}
    examples:
      - {given: {on_rock: false, needs_capacity: true, uniform: true, T: 0, P: 1000, Phi_drained: 1200}, verdict: pass}
      - {given: {on_rock: false, needs_capacity: true, uniform: true, T: 0, P: 1, Phi_drained: 0}, verdict: fail}
  undrained-capacity:
    clause: [4.7.9, 4.7.2, 4.7.5]
    formula: (20)
    name: {vi: Sức chịu tải của nền chưa ổn định, en: Bearing capacity before consolidation}
    when: not on_rock and undrained_formula and not earthquake
    otherwise: {vi: Nền không thuộc trường hợp của 4.7.9., en: The ground is not the case of 4.7.9.}
    require: P <= Phi_undrained / building.capacity_factor
    remedy: {vi: 'Mở rộng đáy móng, gia tải từng đợt hoặc thoát nước cho nền', en: 'Enlarge the base, load it in stages or drain the ground'}
    examples:
      - {given: {on_rock: false, undrained_formula: true, P: 1000, Phi_undrained: 1200}, verdict: pass}
      - {given: {on_rock: false, undrained_formula: true, P: 1001, Phi_undrained: 1200}, verdict: fail}
  undrained-inclined-load:
    clause: 4.7.9
    name: {vi: Nền chưa ổn định chịu tải nghiêng theo lời giải dẻo, en: Inclined load before consolidation by plasticity}
    level: should
    when: not on_rock and undrained_formula and T > 0 and not earthquake
    otherwise: {vi: Không có tải nghiêng trên nền thuộc 4.7.9., en: No inclined load acts on ground of 4.7.9.}
    require: P <= Phi_plastic / building.capacity_factor
    errata: [E20]
    outside:
      vi: Với tải nghiêng, công thức (30) cho kết quả lớn hơn lời giải dẻo chính xác.
      en: Under an inclined load formula (30) gives more than the exact plastic solution.
    examples:
      # t = 0.5: 2 × (20 + 4.484 × 30) / 1.2
      - {given: {on_rock: false, undrained_formula: true, P: 250, T: 25, b_reduced: 2, l_reduced: 1, q: 20, c_slow: 30}, verdict: pass, capacity: 257.5}
      - {given: {on_rock: false, undrained_formula: true, P: 260, T: 25, b_reduced: 2, l_reduced: 1, q: 20, c_slow: 30}, verdict: warn}
  sliding:
    clause: 4.7.10
    formula: (32)
    name: {vi: Trượt theo đáy móng, en: Sliding on the base}
    when: needs_capacity and T > 0
    otherwise: {vi: Không có lực ngang hoặc 4.1.4 không yêu cầu., en: 'There is no shear, or 4.1.4 does not require it.'}
    require: 1.2 * T <= T_resisting
    remedy: {vi: 'Tăng trọng lượng móng, làm chân khay hoặc giằng các móng', en: 'Add weight, a shear key or ties between footings'}
    examples:
      - {given: {needs_capacity: true, T: 100, T_resisting: 120}, verdict: pass}
      - {given: {needs_capacity: true, T: 100, T_resisting: 119}, verdict: fail}
