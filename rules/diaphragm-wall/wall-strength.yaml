# The wall's own strength and stiffness: 8.7 to 8.10, 8.31, 8.34 and 8.38.
for: wall.wall_layers
quantities:
  stratum_at_rest:
    name: {vi: Lớp đất không giảm xuống dưới áp lực tĩnh, en: Stratum held at its at-rest pressure}
    like: stratum_I
    with: {K_a: 'min(max(K_rest, K_a), 1)', active_relief: '0[kPa]'}
---
for: wall
quantities:
  placing_factor:
    clause: '8.34'
    name: {vi: Hệ số điều kiện đổ bê tông, en: Factor for the way the concrete is placed}
    symbol: gamma_c
    value: strength.gamma_cb * strength.gamma_method
    examples:
      - {given: {strength: {gamma_cb: 0.85, gamma_method: 0.7}}, value: 0.595}
  wall_R_b:
    clause: ['8.31', '8.34']
    name: {vi: Cường độ chịu nén tính toán của bê tông tường, en: Design compressive strength of the wall's concrete}
    symbol: R_b,t
    unit: MPa
    value:
      - when: given(strength.Rbn) and not given(strength.Rb)
        then: placing_factor * strength.Rbn / strength.gamma_b
      - then: placing_factor * strength.Rb
    examples:
      - {given: {placing_factor: 0.5, strength: {Rbn: 26 MPa, gamma_b: 1.3}}, value: 10 MPa}
  wall_R_bt:
    clause: '8.34'
    name: {vi: Cường độ chịu kéo tính toán của bê tông tường, en: Design tensile strength of the wall's concrete}
    symbol: R_bt,t
    unit: MPa
    value: placing_factor * strength.Rbt
    examples:
      - {given: {placing_factor: 0.6, strength.Rbt: 1.15 MPa}, value: 0.69 MPa}
  wall_R_s:
    clause: '8.31'
    name: {vi: Cường độ tính toán của thép chủ, en: Design strength of the main steel}
    symbol: R_s
    unit: MPa
    value: strength.Rsn / strength.gamma_s if given(strength.Rsn) and not given(strength.Rs) else strength.Rs
    examples:
      - {given: {strength: {Rsn: 460 MPa, gamma_s: 1.15}}, value: 400 MPa}
  effective_depth:
    name: {vi: Chiều cao làm việc, en: Effective depth}
    symbol: h_0
    unit: m
    value: thickness - strength.steel_depth
  compression_depth:
    name: {vi: Chiều cao vùng nén, en: Depth of the compression zone}
    symbol: x_1
    unit: m
    value: min(wall_R_s * As_soil / wall_R_b, strength.xi_R * effective_depth)
    examples:
      - {given: {wall_R_s: 350 MPa, As_soil: 40 cm2/m, wall_R_b: 10 MPa, strength.xi_R: 0.53, effective_depth: 0.7}, value: 0.14}
      - {given: {wall_R_s: 350 MPa, As_soil: 200 cm2/m, wall_R_b: 10 MPa, strength.xi_R: 0.53, effective_depth: 0.7}, value: 0.371}
  compression_depth_pit:
    name: {vi: Chiều cao vùng nén khi căng mặt phía hố đào, en: Depth of the compression zone with the pit face in tension}
    symbol: x_2
    like: compression_depth
    with: {As_soil: As_pit}
  M_R_soil:
    name: {vi: Khả năng chịu mô men căng mặt phía đất, en: Moment resistance with the soil face in tension}
    symbol: M_gh,1
    unit: kNm/m
    outside:
      vi: Trị số được cho, hoặc tính cho tiết diện cốt đơn với khối ứng suất chữ nhật, bỏ qua lực dọc; thép không đổi theo chiều sâu.
      en: As given, or for a singly reinforced section with a rectangular stress block, no axial force and the same steel at all depths.
    value:
      - {when: given(input(moment_resistance)) or not given(strength), then: input(moment_resistance)}
      - {then: wall_R_b * compression_depth * (effective_depth - compression_depth / 2)}
    examples:
      - {given: {strength.Rs: 350 MPa, wall_R_b: 10 MPa, compression_depth: 0.14, effective_depth: 0.7}, value: 882}
      - {given: {moment_resistance: 900}, value: 900}
  M_R_pit:
    name: {vi: Khả năng chịu mô men căng mặt phía hố đào, en: Moment resistance with the pit face in tension}
    symbol: M_gh,2
    like: M_R_soil
    with: {compression_depth: compression_depth_pit}
  moment_resistance:
    default: min(M_R_soil, M_R_pit)
  link_shear:
    name: {vi: Lực cắt do cốt đai chịu, en: Shear carried by links}
    symbol: Q_sw
    unit: kN/m
    value:
      - when: strength.link_ratio > 0 and strength.Rsw * strength.link_ratio >= 0.25 * strength.Rbt
        then: strength.Rsw * strength.link_ratio * effective_depth
      - then: 0[kN/m]
        note: {vi: Không có cốt đai hoặc quá ít để kể đến, en: 'There are no links, or too few to count'}
    examples:
      - {given: {effective_depth: 0.7, strength: {link_ratio: 0.002, Rsw: 280 MPa, Rbt: 1.15 MPa}}, value: 392}
      - {given: {effective_depth: 0.7, strength: {link_ratio: 0.001, Rsw: 280 MPa, Rbt: 1.15 MPa}}, value: 0}
  shear_resistance:
    outside:
      vi: >-
        Phần lực cắt nhỏ nhất của bê tông, cốt đai trên một đoạn h0 và giới hạn của dải nén nghiêng, với các hệ số của
        TCVN 5574:2018, 8.1.3, dẫn theo nguồn thứ cấp. Có thể nhập khóa shear_resistance để thay thế.
      en: >-
        The concrete's least share, links over a length h0 and the limit of the inclined strut, with the coefficients of
        TCVN 5574:2018, 8.1.3, taken at second hand. shear_resistance may be entered instead.
    default:
      - when: given(strength)
        then: min(0.5 * wall_R_bt * effective_depth + link_shear, 0.3 * wall_R_b * effective_depth)
      - then: input(shear_resistance)
    examples:
      - {given: {strength.Rbt: 1.15 MPa, placing_factor: 0.6, effective_depth: 0.7, link_shear: 392, wall_R_b: 10 MPa}, value: 633.5}
      - {given: {strength.Rbt: 1.15 MPa, placing_factor: 0.6, effective_depth: 0.7, link_shear: 3000, wall_R_b: 10 MPa}, value: 2100}

  M_undrained:
    name: {vi: Mô men căng mặt phía đất khi không thoát nước, en: 'Moment on the soil face, undrained'}
    symbol: M_1,u
    like: M_soil
    with: &undrained {solved_I: solved_undrained}
  M_pit_undrained:
    {name: {vi: Mô men căng mặt phía hố khi không thoát nước, en: 'Moment on the pit face, undrained'}, symbol: 'M_2,u', like: M_pit, with: *undrained}
  Q_undrained:
    {name: {vi: Lực cắt khi không thoát nước, en: 'Shear, undrained'}, symbol: Q_u, like: Q_d, with: *undrained}
  M_loss:
    name: {vi: Mô men căng mặt phía đất khi mất một neo, en: Moment on the soil face with one anchor lost}
    symbol: M_1,mn
    like: M_soil
    with: &loss {solved_I: solved_loss}
  M_pit_loss:
    {name: {vi: Mô men căng mặt phía hố khi mất một neo, en: Moment on the pit face with one anchor lost}, symbol: 'M_2,mn', like: M_pit, with: *loss}
  Q_loss:
    {name: {vi: Lực cắt khi mất một neo, en: Shear with one anchor lost}, symbol: Q_mn, like: Q_d, with: *loss}
  M_burst:
    name: {vi: Mô men căng mặt phía đất khi vỡ ống, en: Moment on the soil face with a burst pipe}
    symbol: M_1,vo
    like: M_soil
    with: &burst {solved_I: solved_burst}
  M_pit_burst:
    {name: {vi: Mô men căng mặt phía hố khi vỡ ống, en: Moment on the pit face with a burst pipe}, symbol: 'M_2,vo', like: M_pit, with: *burst}
  Q_burst:
    {name: {vi: Lực cắt khi vỡ ống, en: Shear with a burst pipe}, symbol: Q_vo, like: Q_d, with: *burst}
  ground_at_rest:
    name: {vi: Nền ở áp lực tĩnh, en: Ground at rest}
    like: ground_I
    with: {strata_I: '[L.stratum_at_rest for L in retained_layers]'}
  run_at_rest:
    name: {vi: Phân tích với áp lực tĩnh, en: Analysis with at-rest pressure}
    value: method.staged_wall.analyse(model_I, ground_at_rest)
  solved_at_rest:
    name: {vi: Kết quả với áp lực tĩnh, en: Results with at-rest pressure}
    value:
      - {when: run_at_rest.stands, then: run_at_rest}
      - review:
          vi: Tường chuyển vị rất ít nhưng không cân bằng được với áp lực tĩnh ở giai đoạn {run_at_rest.failed_stage}.
          en: The wall hardly moves, yet cannot balance at-rest pressure at stage {run_at_rest.failed_stage}.
  M_at_rest:
    name: {vi: Mô men căng mặt phía đất với áp lực tĩnh, en: Moment on the soil face under at-rest pressure}
    symbol: M_1,0
    like: M_soil
    with: &rest {solved_I: solved_at_rest}
  M_pit_at_rest:
    {name: {vi: Mô men căng mặt phía hố với áp lực tĩnh, en: Moment on the pit face under at-rest pressure}, symbol: 'M_2,0', like: M_pit, with: *rest}
  Q_at_rest:
    {name: {vi: Lực cắt với áp lực tĩnh, en: Shear under at-rest pressure}, symbol: Q_0, like: Q_d, with: *rest}

  u_rest:
    clause: ['7.7', E.1]
    name: {vi: Chuyển vị mà dưới đó đất còn ở trạng thái tĩnh, en: Movement below which the soil is at rest}
    symbol: u_0
    unit: mm
    value: 0.0005 * dig_depth
    examples:
      - {given: {dig_depth: 10}, value: 5 mm}
  hardly_moves:
    name: {vi: Tường chuyển vị rất ít, en: The wall hardly moves}
    value: run_II.stands and u_max < u_rest
  pipe_nearby:
    name: {vi: Có đường ống nước sát tường, en: A water pipe lies beside the wall}
    value: given(pipe) or any(n.type == 'water_service' and n.distance < dig_depth for n in neighbours)
  u_active:
    clause: [E.2, E.3]
    name: {vi: Chuyển vị để đạt áp lực chủ động, en: Movement that brings active pressure}
    symbol: u_a
    unit: mm
    value: 0.001 * dig_depth
    examples:
      - {given: {dig_depth: 10}, value: 10 mm}
  u_passive:
    clause: [E.2, E.4]
    name: {vi: Chuyển vị để đạt áp lực bị động, en: Movement that brings passive pressure}
    symbol: u_p
    unit: mm
    value: 0.02 * dig_depth if final_pit_water < length else 0.01 * dig_depth
    examples:
      - {given: {dig_depth: 10, final_pit_water: 11, length: 20}, value: 200 mm}
  u_limit:
    clause: '8.10'
    name: {vi: Chuyển vị ngang giới hạn, en: Limit of deflection}
    symbol: u_gh
    unit: mm
    value: min(dig_depth / 100, 100[mm])
    examples:
      - {given: {dig_depth: 3.5}, value: 35 mm}
      - {given: {dig_depth: 14}, value: 100 mm}
  soil_crack_limit:
    clause: '8.38'
    name: {vi: Bề rộng vết nứt cho phép phía đất, en: Crack width allowed on the soil face}
    symbol: a_crc,u1
    unit: mm
    value:
      - {when: given(cracks.limit), then: cracks.limit}
      - {when: borehole.water_depth < length, then: '0.2[mm]'}
      - {then: '0.3[mm]'}
    examples:
      - {given: {borehole.water_depth: 2, length: 20}, value: 0.2 mm}
      - {given: {borehole.water_depth: 30, length: 20}, value: 0.3 mm}
  pit_crack_limit:
    clause: '8.38'
    name: {vi: Bề rộng vết nứt cho phép phía hố đào, en: Crack width allowed on the pit face}
    symbol: a_crc,u2
    unit: mm
    value: cracks.limit if given(cracks.limit) else 0.3[mm]

  uneven_pressure:
    clause: '7.15'
    formula: (3)
    name: {vi: Áp lực không đều bổ sung lớn nhất, en: Largest added uneven pressure}
    symbol: p_ad
    unit: kPa
    errata: [E31]
    value: (1.25 - 1) * solved_I.retained_pressure
    examples:
      - {given: {solved_I.retained_pressure: 80}, value: 20}
  ring_force:
    clause: '7.15'
    name: {vi: Lực nén vòng tính toán, en: Design ring force}
    symbol: N_v
    unit: kN/m
    tolerance: 5 %
    value: gamma_n * (ring_stiffness * solved_I.deflection + uneven_pressure) * radius
    examples:
      - {given: {gamma_n: 1, ring_stiffness: 160000, solved_I.deflection: 0.001, uneven_pressure: 20, radius: 10}, value: 1800}
  ring_moment:
    clause: '7.15'
    name: {vi: Mô men vòng tính toán, en: Design ring moment}
    symbol: M_v
    unit: kNm/m
    outside:
      vi: Vành tự do dưới áp lực p·|sin α|, không kể phản lực của đất.
      en: A free ring under a pressure p·|sin α|, with no reaction from the soil.
    value: gamma_n * (pi**2 - 8) / (4 * pi) * uneven_pressure * radius**2
    examples:
      # The Fourier series of |sin α|, each term over n² − 1, sums to 0.1488.
      - {given: {gamma_n: 1, uneven_pressure: 20, radius: 10}, value: 297.6}
checks:
  deflection:
    clause: ['8.10', '8.16', '8.8']
    name: {vi: Chuyển vị ngang của tường, en: Deflection of the wall}
    level: should
    require: u_max <= u_limit
    values: [M_II]
    remedy: &stiffen
      vi: Tăng độ cứng tường, thêm tầng chống giữ hoặc tăng lực căng trước
      en: Stiffen the wall, add a support or raise the prestress
    examples:
      - {given: {u_max: 30 mm, dig_depth: 3.5}, verdict: pass}
      - {given: {u_max: 36 mm, dig_depth: 3.5}, verdict: warn}
  deflection-brief:
    clause: ['8.10', '8.16']
    name: {vi: Chuyển vị ngang so với giới hạn của nhiệm vụ thiết kế, en: Deflection against the limit of the brief}
    when: given(deflection_limit) or count(neighbours) > 0
    otherwise: {vi: Không có giới hạn riêng và không khai báo công trình lân cận., en: There is no limit of the project's own and no neighbour is declared.}
    require: u_max <= deflection_limit
    remedy: *stiffen
    examples:
      - {given: {u_max: 30 mm, deflection_limit: 40 mm}, verdict: pass}
      - {given: {u_max: 45 mm, deflection_limit: 40 mm}, verdict: fail}
  wall-moment:
    clause: ['8.7', '8.9', '8.15']
    name: {vi: Khả năng chịu mô men của tường, en: Bending of the wall}
    require: [M_soil <= M_R_soil, M_pit <= M_R_pit]
    values: [M_d]
    remedy: &strengthen
      vi: Tăng cốt thép hoặc chiều dày tường, hoặc giảm khoảng cách giữa các tầng chống giữ
      en: Add steel, thicken the wall or bring the supports closer together
    examples:
      - {given: {M_soil: 400, M_R_soil: 500, M_pit: 900, M_R_pit: 1000}, verdict: pass}
      - {given: {M_soil: 600, M_R_soil: 500, M_pit: 900, M_R_pit: 1000}, verdict: fail}
  wall-shear:
    clause: ['8.7', '8.9']
    name: {vi: Khả năng chịu cắt của tường, en: Shear in the wall}
    require: Q_d <= shear_resistance
    remedy: {vi: Thêm cốt đai hoặc tăng chiều dày tường, en: Add links or thicken the wall}
    examples:
      - {given: {Q_d: 400, shear_resistance: 500}, verdict: pass}
      - {given: {Q_d: 600, shear_resistance: 500}, verdict: fail}
  undrained-strength:
    clause: '7.11'
    name: {vi: Độ bền của tường khi đất không thoát nước, en: 'Strength of the wall, undrained'}
    when: undrained_case
    otherwise: {vi: Không có đất ít thấm no nước cạnh tường., en: No saturated soil of low permeability lies beside the wall.}
    require: [M_undrained <= M_R_soil, M_pit_undrained <= M_R_pit, Q_undrained <= shear_resistance]
    remedy: *strengthen
    examples:
      - given: {undrained_case: true, moment_resistance: 1000, shear_resistance: 500, M_undrained: 400, M_pit_undrained: 900, Q_undrained: 400}
        verdict: pass
      - {given: {undrained_case: true, moment_resistance: 1000, M_pit_undrained: 1100}, verdict: fail}
  anchor-loss:
    clause: 9.3.10
    name: {vi: Độ bền của tường khi mất một neo, en: Strength of the wall with one anchor lost}
    when: any(s.tension_member for s in supports)
    otherwise: {vi: Tường không có neo., en: The wall has no anchors.}
    require: [M_loss <= M_R_soil, M_pit_loss <= M_R_pit, Q_loss <= shear_resistance]
    remedy: *strengthen
    examples:
      - {given: {moment_resistance: 1000, shear_resistance: 500, supports: [{type: anchor}], M_loss: 400, M_pit_loss: 900, Q_loss: 400}, verdict: pass}
      - {given: {supports: [{type: anchor}], shear_resistance: 500, Q_loss: 600}, verdict: fail}
  burst-pipe:
    clause: '7.20'
    name: {vi: Cân bằng và độ bền của tường khi vỡ ống nước, en: Equilibrium and strength of the wall with a burst pipe}
    when: pipe_nearby
    otherwise: {vi: Không khai báo đường ống nước sát tường., en: No water pipe is declared beside the wall.}
    require: [M_burst <= M_R_soil, M_pit_burst <= M_R_pit, Q_burst <= shear_resistance]
    values: [flood_level, flood_bottom]
    remedy: {vi: Di dời hoặc bọc đường ống; hoặc tăng cường tường, en: 'Divert or sleeve the pipe, or strengthen the wall'}
    examples:
      - {given: {moment_resistance: 1000, shear_resistance: 500, pipe: {type: pressure}, M_burst: 400, M_pit_burst: 900, Q_burst: 400}, verdict: pass}
      - {given: {pipe: {type: pressure}, moment_resistance: 500, M_burst: 600}, verdict: fail}
      - {given: {moment_resistance: 1000, shear_resistance: 500, dig_depth: 8, neighbours: [{type: water_service, distance: 3}]}, verdict: missing}
  at-rest-pressure:
    clause: ['7.7', E.1]
    name: {vi: Tường chuyển vị rất ít chịu được áp lực tĩnh, en: A wall that hardly moves carries at-rest pressure}
    when: hardly_moves
    otherwise: {vi: Tường chuyển vị đủ để áp lực giảm xuống dưới áp lực tĩnh., en: The wall moves enough for the pressure to fall below that at rest.}
    require: [M_at_rest <= M_R_soil, M_pit_at_rest <= M_R_pit, Q_at_rest <= shear_resistance]
    remedy: *strengthen
    examples:
      - given: {moment_resistance: 1000, shear_resistance: 500, run_II.stands: true, u_max: 3 mm, dig_depth: 10, M_at_rest: 400, M_pit_at_rest: 900, Q_at_rest: 400}
        verdict: pass
      - {given: {run_II.stands: true, u_max: 3 mm, dig_depth: 10, moment_resistance: 500, M_at_rest: 600}, verdict: fail}
      - {given: {run_II.stands: true, u_max: 6 mm, dig_depth: 10}, verdict: not_applicable}
  ring-strength:
    clause: ['7.15', '8.11']
    name: {vi: Độ bền theo phương vòng của tường tròn, en: Strength of a round wall's ring}
    when: round_wall
    otherwise: {vi: Tường không tròn trên mặt bằng., en: The wall is not round in plan.}
    require: [ring_force <= wall_R_b * thickness, ring_moment <= ring_moment_resistance]
    examples:
      - given: {plan: round, ring_force: 1800, wall_R_b: 10 MPa, thickness: 0.8, ring_moment: 300, ring_moment_resistance: 400}
        verdict: pass
      - {given: {plan: round, ring_force: 8100, wall_R_b: 10 MPa, thickness: 0.8}, verdict: fail}
  crack-width:
    clause: ['8.38', '8.16']
    name: {vi: Bề rộng vết nứt của tường lâu dài, en: Crack width in a permanent wall}
    level: should
    when: life == 'permanent'
    otherwise: {vi: Tường tạm thời., en: The wall is temporary.}
    require: [cracks.soil_face <= soil_crack_limit, cracks.pit_face <= pit_crack_limit]
    remedy: {vi: Tăng cốt thép hoặc dùng thanh nhỏ hơn đặt dày hơn, en: 'Add steel, or use smaller bars at closer centres'}
    examples:
      - {given: {life: permanent, soil_crack_limit: 0.2 mm, cracks: {soil_face: 0.2 mm, pit_face: 0.3 mm}}, verdict: pass}
      - {given: {life: permanent, soil_crack_limit: 0.2 mm, cracks: {soil_face: 0.25 mm, pit_face: 0.3 mm}}, verdict: warn}
  crack-width-brief:
    clause: ['8.16', '8.38']
    name: {vi: Bề rộng vết nứt so với giới hạn của nhiệm vụ thiết kế, en: Crack width against the limit of the brief}
    when: given(cracks.limit)
    otherwise: {vi: Nhiệm vụ thiết kế không quy định riêng., en: The brief sets no limit of its own.}
    require: [cracks.soil_face <= cracks.limit, cracks.pit_face <= cracks.limit]
    examples:
      - {given: {cracks: {limit: 0.2 mm, soil_face: 0.2 mm, pit_face: 0.1 mm}}, verdict: pass}
      - {given: {cracks: {limit: 0.2 mm, soil_face: 0.2 mm, pit_face: 0.25 mm}}, verdict: fail}
manual:
  link-detailing:
    clause: '8.9'
    when: given(strength) and not given(input(shear_resistance)) and strength.link_ratio > 0
    name:
      vi: Cốt đai được kể vào khả năng chịu cắt có bước và cách neo thỏa mãn TCVN 5574
      en: The links counted in the shear resistance are spaced and anchored as TCVN 5574 requires
refusals:
  steel-past-middle:
    key: strength
    when: strength.steel_depth >= thickness / 2
    message: {vi: Trọng tâm cốt thép phải cách mặt tường ít hơn nửa chiều dày., en: The steel must lie less than half the thickness from its face.}
---
for: wall.supports
quantities:
  P_at_rest:
    clause: '7.7'
    name: {vi: Lực tính toán với áp lực tĩnh, en: Design force under at-rest pressure}
    symbol: P_t
    unit: kN
    tolerance: 5 %
    value:
      - {when: hardly_moves, then: 'gamma_n * method.wall_results.support_force(solved_at_rest, id)'}
      - then: 0[kN]
        note: {vi: 'Không xét, vì tường chuyển vị đủ để áp lực giảm', en: 'Not a case, as the wall moves enough for the pressure to fall'}
    examples:
      - {given: {hardly_moves: false}, value: 0}
---
for: wall.tension_members
topic: anchors
checks:
  undrained-anchor:
    clause: '7.11'
    name: {vi: Sức chịu tải của neo khi đất không thoát nước, en: 'Resistance of an anchor, undrained'}
    when: undrained_case
    otherwise: {vi: Không có đất ít thấm no nước cạnh tường., en: No saturated soil of low permeability lies beside the wall.}
    require: [P_undrained <= R_t_d, P_undrained <= R_at_d / gamma_at]
    examples:
      - {given: {undrained_case: true, P_undrained: 500, R_t_d: 600, R_at_d: 660, gamma_at: 1.1}, verdict: pass}
      - {given: {undrained_case: true, P_undrained: 650, R_t_d: 600, R_at_d: 900, gamma_at: 1.1}, verdict: fail}
  at-rest-anchor:
    clause: '7.7'
    name: {vi: Sức chịu tải của neo với áp lực tĩnh, en: Resistance of an anchor under at-rest pressure}
    when: hardly_moves
    otherwise: {vi: Tường chuyển vị đủ để áp lực giảm xuống dưới áp lực tĩnh., en: The wall moves enough for the pressure to fall below that at rest.}
    require: [P_at_rest <= R_t_d, P_at_rest <= R_at_d / gamma_at]
    examples:
      - {given: {hardly_moves: true, P_at_rest: 500, R_t_d: 600, R_at_d: 660, gamma_at: 1.1}, verdict: pass}
      - {given: {hardly_moves: true, P_at_rest: 650, R_t_d: 600, R_at_d: 900, gamma_at: 1.1}, verdict: fail}
