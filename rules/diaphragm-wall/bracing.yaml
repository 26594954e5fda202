topics:
  bracing:
    clause: 9.2.1
    name: {vi: Thanh chống và sàn chống, en: Struts and propping slabs}
    when: any(count(w.props) > 0 for w in walls)
    otherwise: {vi: Không có tường nào dùng thanh chống hoặc sàn chống., en: No wall has struts or propping slabs.}
tables:
  TD2:
    clause: D.5
    name: {vi: Bảng D.2, en: Table D.2}
    axes: [{name: contact, lookup: exact}]
    unit: ''
    rows:
      - [steel_steel, 0.10]
      - [steel_concrete, 0.33]
      - [steel_masonry, 0.30]
      - [concrete_concrete, 0.60]
      - [concrete_masonry, 0.55]
      - [masonry_masonry, 0.50]
      - [timber_timber, 0.25]
      - [timber_steel, 0.20]
      - [timber_concrete, 0.50]
      - [concrete_membrane, 0.33]
      - [soil_membrane, 0.25]
      - [soil_coating, 0.20]
mistakes:
  temperature-omitted: {vi: Bỏ qua lực do nhiệt độ trong thanh chống, en: The strut's thermal force was left out}
  second-order-omitted: {vi: Bỏ qua ảnh hưởng của uốn dọc, en: Second-order bending was left out}
---
for: wall.supports
quantities:
  buckling_length_x:
    default: strut_length
    assumption: &pinned
      vi: Thanh chống không cho chiều dài tính toán thì coi là khớp hai đầu và không có gối trung gian.
      en: A strut with no buckling length is pinned at its ends and has no support between them.
  buckling_length_y:
    default: strut_length
    assumption: *pinned
  restrained_force:
    clause: 9.2.2
    name: {vi: Lực do nhiệt độ khi hai đầu không dịch chuyển, en: Thermal force between unyielding ends}
    symbol: N_T0
    unit: kN
    value: section.expansion * temperature_rise * section.E * section.A
    examples:
      - {given: {section: {expansion: 0.000012, E: 200 GPa, A: 0.02}, temperature_rise: 20}, value: 960}
  thermal_force:
    clause: 9.2.2
    outside:
      vi: Dự thảo không cho công thức; lực được suy từ sự giãn nở của thanh giữa hai gối đàn hồi.
      en: The source gives no formula; the force follows from a bar expanding between two springs.
    default:
      - when: temperature_rise <= 0
        then: 0[kN]
      - when: given(end_stiffness)
        then: restrained_force / (1 + 2 * section.E * section.A / (end_stiffness * strut_length))
      - then: restrained_force
        note: {vi: Hai đầu thanh coi như không dịch chuyển, en: The ends are taken as unyielding}
    mistakes: {temperature-omitted: '0[kN]'}
    examples:
      - given: {section: {expansion: 0.000012, E: 200 GPa, A: 0.02}, temperature_rise: 20, end_stiffness: 100000, strut_length: 40}
        value: 320
      - {given: {temperature_rise: 0}, value: 0}
  thermal_factor:
    clause: '7.5'
    name: {vi: Hệ số độ tin cậy của tác động nhiệt độ, en: Load factor on temperature}
    symbol: gamma_f
    value: 1.1 if life == 'permanent' else 1.0
    examples:
      - {given: {life: permanent}, value: 1.1}
  P_mishap:
    clause: ['7.20', 9.3.10]
    name: {vi: Lực lớn nhất khi vỡ ống hoặc mất một neo, en: Largest force with a burst pipe or a lost anchor}
    symbol: P_sc
    unit: kN
    value:
      - {when: count(tension_members) > 0, then: P_special}
      - {when: pipe_nearby, then: P_burst}
      - {then: '0[kN]'}
    examples:
      - {given: {supports: [{type: anchor}], P_special: 700}, value: 700}
      - {given: {supports: [{type: strut}], pipe_nearby: true, P_burst: 800}, value: 800}
  P_largest:
    clause: ['7.7', '7.11']
    name: {vi: Lực lớn nhất trong mọi trường hợp tính toán, en: Largest force of all the cases}
    symbol: P_max
    unit: kN
    tolerance: 5 %
    value: max(P_d, P_undrained, P_at_rest, P_mishap)
    examples:
      - {given: {P_d: 900, P_undrained: 1000, P_at_rest: 0, P_mishap: 950}, value: 1000}
      - {given: {P_d: 900, undrained_case: true, P_at_rest: 0, P_mishap: 0}, verdict: missing}
  N_d:
    clause: [9.2.2, 9.2.6]
    name: {vi: Lực nén tính toán kể cả nhiệt độ, en: Design compression with temperature}
    unit: kN
    tolerance: 5 %
    value: P_largest + gamma_n * thermal_factor * thermal_force
    examples:
      - {given: {P_largest: 1500, gamma_n: 1, life: permanent, thermal_force: 300}, value: 1830}
  N_cr_x:
    clause: 9.2.6
    name: {vi: Lực tới hạn Euler trong mặt phẳng đứng, en: Euler load in the vertical plane}
    unit: kN
    value: pi**2 * section.E * section.I_x / buckling_length_x**2
    examples:
      - {given: {section: {E: 200 GPa, I_x: 0.0005}, strut_length: 10}, value: 9870}
  N_cr_y:
    clause: 9.2.6
    name: {vi: Lực tới hạn Euler trong mặt bằng, en: Euler load in plan}
    unit: kN
    value: pi**2 * section.E * section.I_y / buckling_length_y**2
    examples:
      - {given: {section: {E: 200 GPa, I_y: 0.0002}, buckling_length_y: 10}, value: 3948}
  eta_x:
    clause: 9.2.6
    name: {vi: Hệ số uốn dọc trong mặt phẳng đứng, en: Second-order factor in the vertical plane}
    value:
      - when: N_d < N_cr_x
        then: 1 / cos(90[deg] * sqrt(N_d / N_cr_x))
      - fail:
          vi: 'Thanh chống mất ổn định trong mặt phẳng đứng: lực nén {N_d} đạt lực tới hạn {N_cr_x}.'
          en: 'The strut buckles in the vertical plane: its force, {N_d}, reaches the Euler load, {N_cr_x}.'
    mistakes: {second-order-omitted: '1'}
    examples:
      - {given: {N_d: 1000, N_cr_x: 4000}, value: 1.414}
      - {given: {N_d: 4000, N_cr_x: 4000}, verdict: fail}
  eta_y:
    clause: 9.2.6
    name: {vi: Hệ số uốn dọc trong mặt bằng, en: Second-order factor in plan}
    value:
      - when: N_d < N_cr_y
        then: 1 / cos(90[deg] * sqrt(N_d / N_cr_y))
      - fail:
          vi: 'Thanh chống mất ổn định trong mặt bằng: lực nén {N_d} đạt lực tới hạn {N_cr_y}.'
          en: 'The strut buckles in plan: its force, {N_d}, reaches the Euler load, {N_cr_y}.'
    mistakes: {second-order-omitted: '1'}
    examples:
      - {given: {N_d: 4000, N_cr_y: 9000}, value: 2.000}
  strut_sag_moment:
    clause: 9.2.2
    name: {vi: Mô men do tải trọng đứng trên thanh chống, en: Moment from the vertical load on the strut}
    symbol: M_q
    unit: kNm
    value: transverse_load * buckling_length_x**2 / 8
    examples:
      - {given: {transverse_load: 4, buckling_length_x: 10}, value: 50}
  strut_stress:
    clause: 9.2.6
    name: {vi: Ứng suất lớn nhất trong thanh chống, en: Largest stress in the strut}
    symbol: sigma
    unit: MPa
    outside:
      vi: >-
        Nén uốn đàn hồi bậc hai theo công thức cát tuyến, với độ lệch tâm đặt theo phương bất lợi hơn.
        Không thay cho TCVN 5575 về ổn định cục bộ, xoắn và liên kết.
      en: >-
        Second-order elastic bending by the secant formula, with the eccentricity in the worse plane.
        It does not replace TCVN 5575 for local and torsional buckling or for joints.
    value: N_d / section.A + eta_x * strut_sag_moment / section.W_x + N_d * eccentricity * max(eta_x / section.W_x, eta_y / section.W_y)
    examples:
      - given: {N_d: 1000, section: {A: 0.02, W_x: 0.003, W_y: 0.001}, eta_x: 1.2, eta_y: 1.5, strut_sag_moment: 50, eccentricity: 0.02}
        value: 100 MPa
  least_eccentricity:
    clause: 9.2.2
    name: {vi: Độ cong ban đầu tương đương, en: Equivalent initial bow}
    symbol: e_min
    unit: mm
    outside:
      vi: Dự thảo không cho trị số. Đây là độ cong ứng với đường cong ổn định c của EN 1993-1-1, 6.3.1.2.
      en: The draft gives no value. This is the bow implied by buckling curve c of EN 1993-1-1, 6.3.1.2.
    value: >-
      0.49 * max((sqrt(section.A * section.f / N_cr_x) - 0.2) * section.W_x,
      (sqrt(section.A * section.f / N_cr_y) - 0.2) * section.W_y, 0) / section.A
    examples:
      # A relative slenderness of 1 in plan: 0.49 × 0.8 × 0.1 m.
      - {given: {section: {A: 0.02, f: 200 MPa, W_x: 0.003, W_y: 0.002}, N_cr_x: 16000, N_cr_y: 4000}, value: 39.2 mm}
  slenderness:
    clause: 10.2.11
    name: {vi: Độ mảnh của thanh chống, en: Slenderness of the strut}
    symbol: lambda
    value: max(buckling_length_x / sqrt(section.I_x / section.A), buckling_length_y / sqrt(section.I_y / section.A))
    examples:
      - {given: {strut_length: 10, section: {A: 0.02, I_x: 0.0008, I_y: 0.0002}}, value: 100}
  bearing_friction:
    clause: [10.2.2, D.5]
    name: {vi: Hệ số ma sát dưới gối tựa, en: Friction under the bearing}
    symbol: mu
    value: thrust_block.friction if given(thrust_block.friction) else TD2(thrust_block.contact)
    examples:
      - {given: {thrust_block.contact: concrete_membrane}, value: 0.33}
  bearing_grip:
    clause: 10.2.2
    name: {vi: Sức kháng trượt của gối tựa, en: Sliding resistance of the bearing}
    symbol: R_tr
    unit: kN
    value: bearing_friction * (thrust_block.weight + N_d * sin(inclination)) + thrust_block.restraint
    examples:
      - {given: {bearing_friction: 0.33, thrust_block: {weight: 2000, restraint: 100}, N_d: 1000, inclination: 30}, value: 925}
  removal_staged:
    name: {vi: Có giai đoạn tháo cấu kiện này, en: A stage removes it}
    value: any(s.remove.id == id for s in stages if given(s.remove))
  raker:
    name: {vi: Thanh chống xiên, en: Raker}
    value: inclination > 0 or given(thrust_block)
---
for: wall.props
topic: bracing
checks:
  strut-resistance:
    clause: [9.2.6, '8.7']
    name: {vi: Khả năng chịu nén của thanh chống hoặc sàn chống, en: Resistance of the strut or slab in compression}
    when: given(axial_resistance) or type == 'slab' or not given(section)
    otherwise: {vi: Được kiểm tra bằng ứng suất trên tiết diện., en: It is checked by the stress in its section.}
    # The first comparison can fail a strut whose temperature or undrained force is not yet known.
    require: [P_d <= axial_resistance, N_d <= axial_resistance]
    values: [P_II, H_d]
    remedy: {vi: 'Tăng tiết diện, giảm bước chống hoặc thêm trụ đỡ và giằng', en: 'Use a larger section, set the struts closer, or add posts and ties'}
    examples:
      - {given: {P_d: 1500, N_d: 1800, axial_resistance: 1800}, verdict: pass}
      - {given: {P_d: 1500, N_d: 1810, axial_resistance: 1800}, verdict: fail}
      - {given: {P_d: 1900, axial_resistance: 1800}, verdict: fail}
      - {given: {P_d: 1500, axial_resistance: 1800}, verdict: missing}
  permanent-bracing-life:
    clause: 9.2.3
    name: {vi: Tuổi thọ của hệ chống lâu dài không ngắn hơn của tường, en: Permanent bracing lasts as long as the wall}
    when: life == 'permanent'
    otherwise: {vi: Hệ chống tạm thời., en: The bracing is temporary.}
    require: service_life >= wall.service_life
    utilisation: false
    examples:
      - {given: {life: permanent, service_life: 50, wall.service_life: 50}, verdict: pass}
      - {given: {life: permanent, service_life: 30, wall.service_life: 50}, verdict: fail}
manual:
  bracing-design:
    clause: [9.2.2, 9.2.4]
    name:
      vi: Loại hệ chống, bố trí không gian, liên kết và trình tự lắp dựng bảo đảm an toàn cho tường và công trình lân cận
      en: The type of bracing, its layout in space, its joints and its order of erection keep the wall and its neighbours safe
  bracing-asymmetry:
    clause: 9.2.7
    name:
      vi: Dùng mô hình không đối xứng khi cao trình hoặc địa chất hai bên hố đào khác nhau đáng kể
      en: An asymmetric model is used where levels or ground differ markedly across the pit
  bracing-tolerances:
    clause: 10.3.2
    name:
      vi: Sai lệch của hệ chống tạm được thiết kế chấp thuận; của hệ chống lâu dài theo tiêu chuẩn kết cấu
      en: Tolerances of temporary bracing are agreed with the designer; those of permanent bracing follow the structural standards
  permanent-bracing-protection:
    clause: [9.2.3, 10.2.8]
    when: life == 'permanent'
    name:
      vi: Hệ chống lâu dài được chống cháy, chống ăn mòn và tiếp cận được để sửa chữa
      en: Permanent bracing is protected from fire and corrosion and can be reached for repair
  top-down-posts:
    clause: [9.2.11, 9.2.12, 9.2.13, 9.2.14, 9.2.15]
    when: type == 'slab' and acts_when_dug
    name:
      vi: Trụ đỡ sàn và cọc của chúng được tính cho từng giai đoạn, có kể độ nghiêng khi lắp và tải trọng thi công
      en: The slabs' posts and their piles are calculated for each stage, with their tilt and the construction loads
  propping-slab-design:
    clause: [9.2.16, 9.2.17]
    when: type == 'slab'
    name:
      vi: Sàn chống được tính cho cả thi công và sử dụng với lực ngang và tải đứng đồng thời; sàn không có trụ được giữ bằng giàn
      en: Propping slabs are designed for construction and for service under lateral and vertical load together; those without posts are trussed
    reason: {vi: Cần mô hình của cả tấm sàn với lỗ mở và gối đỡ., en: It needs a model of the whole slab with its openings and supports.}
---
for: wall.struts
topic: bracing
checks:
  strut-stress:
    clause: [9.2.6, '8.7']
    name: {vi: Độ bền và ổn định của thanh chống chịu nén uốn, en: Strength and buckling of the strut}
    when: given(section) and not given(axial_resistance)
    otherwise: {vi: Được kiểm tra theo khả năng chịu nén cho trước., en: It is checked against a given resistance.}
    require: strut_stress <= section.f
    values: [P_d, P_II, H_d, N_d]
    remedy: {vi: 'Tăng tiết diện, giảm chiều dài tính toán hoặc giảm bước chống', en: 'Use a larger section, shorten the buckling length or set the struts closer'}
    examples:
      - {given: {strut_stress: 200 MPa, section.f: 210 MPa}, verdict: pass}
      - {given: {strut_stress: 220 MPa, section.f: 210 MPa}, verdict: fail}
  strut-imperfection:
    clause: 9.2.2
    name: {vi: Độ lệch tâm đủ để kể đến sai lệch của thanh chống, en: The eccentricity is enough for the strut's imperfections}
    level: should
    when: given(section) and not given(axial_resistance)
    otherwise: {vi: Được kiểm tra theo khả năng chịu nén cho trước., en: It is checked against a given resistance.}
    require: eccentricity >= least_eccentricity
    utilisation: false
    remedy: {vi: Tăng độ lệch tâm (khóa eccentricity); trị số quá nhỏ làm khả năng ổn định bị tính quá cao, en: Raise eccentricity; too small a value overstates the resistance to buckling}
    examples:
      - {given: {section.f: 200 MPa, eccentricity: 40 mm, least_eccentricity: 39 mm}, verdict: pass}
      - {given: {section.f: 200 MPa, eccentricity: 5 mm, least_eccentricity: 39 mm}, verdict: warn}
  strut-slenderness:
    clause: 10.2.11
    name: {vi: Độ mảnh của thanh chống, en: Slenderness of the strut}
    require: slenderness <= slenderness_limit
    remedy: {vi: Thêm trụ đỡ trung gian hoặc thanh giằng, en: Add posts or ties along the strut}
    examples:
      - {given: {slenderness: 100, slenderness_limit: 120}, verdict: pass}
      - {given: {slenderness: 130, slenderness_limit: 120}, verdict: fail}
  strut-section-shape:
    clause: 9.2.5
    name: {vi: Mô men kháng uốn theo hai phương tương đương nhau, en: Similar section moduli about both axes}
    level: should
    outside: {vi: Tương đương được hiểu là chênh nhau không quá hai lần., en: Similar is read as within a factor of two.}
    require: max(section.W_x, section.W_y) <= 2 * min(section.W_x, section.W_y)
    remedy: {vi: Dùng ống hoặc tiết diện ghép; hoặc giằng thanh theo phương yếu, en: 'Use a tube or a paired section, or brace the weak axis'}
    utilisation: false
    examples:
      - {given: {section: {shape: tube, height: 0.6, web: 0.01}}, verdict: pass}
      - {given: {section: {W_x: 0.003, W_y: 0.001}}, verdict: warn}
  strut-removal-analysed:
    clause: 9.2.8
    name: {vi: Đã tính giai đoạn tháo thanh chống tạm, en: The removal of a temporary strut is analysed}
    when: life == 'temporary'
    otherwise: {vi: Thanh chống lâu dài., en: The strut is permanent.}
    require: removal_staged
    remedy: {vi: Thêm các giai đoạn lắp sàn và tháo thanh chống, en: Add the stages that cast the slabs and remove the strut}
    examples:
      - {given: {id: S1, life: temporary, stages: [{dig_to: 5}, {remove.id: S1}]}, verdict: pass}
      - {given: {id: S1, life: temporary, stages: [{dig_to: 5}]}, verdict: fail}
  strut-reuse:
    clause: 10.2.7
    name: {vi: Vật liệu đã qua sử dụng chỉ dùng cho hệ chống tạm, en: Used material only in temporary bracing}
    when: reused
    otherwise: {vi: Không dùng vật liệu đã qua sử dụng., en: No used material is declared.}
    require: life == 'temporary'
    examples:
      - {given: {reused: true, life: temporary}, verdict: pass}
      - {given: {reused: true, life: permanent}, verdict: fail}
  strut-spacing:
    clause: 10.2.9
    name: {vi: Bước thanh chống, en: Spacing of the struts}
    level: should
    when: spacing <= 8[m] or not splayed
    otherwise: {vi: Bước lớn hơn 8 m và đầu thanh có chạc ba., en: The spacing is over 8 m and the ends are splayed.}
    require: 4[m] <= spacing <= 8[m]
    remedy: {vi: Khi bước lớn hơn 8 m nên làm chạc ba ở đầu thanh, en: 'Beyond 8 m, splay the ends of the struts'}
    utilisation: false
    examples:
      - {given: {spacing: 6}, verdict: pass}
      - {given: {spacing: 9, splayed: false}, verdict: warn}
      - {given: {spacing: 9, splayed: true}, verdict: not_applicable}
  strut-length:
    clause: A.2.2
    name: {vi: Chiều dài hợp lý của thanh chống, en: Economic length of the strut}
    level: should
    require: strut_length <= 40[m]
    remedy: {vi: Cân nhắc dùng neo hoặc sàn chống, en: Consider anchors or propping slabs}
    utilisation: false
    examples:
      - {given: {strut_length: 40}, verdict: pass}
      - {given: {strut_length: 45}, verdict: warn}
  raker-sliding:
    clause: 10.2.2
    name: {vi: Chống trượt của gối tựa thanh chống xiên, en: Sliding of the raker's bearing}
    when: raker
    otherwise: &level {vi: Thanh chống nằm ngang và tựa vào tường đối diện., en: The strut is level and bears on the opposite wall.}
    require: N_d * cos(inclination) <= bearing_grip
    remedy: {vi: Tăng trọng lượng gối hoặc thêm cọc và khóa chống cắt, en: 'Make the bearing heavier, or add piles or shear keys'}
    examples:
      - {given: {N_d: 1000, inclination: 30, bearing_grip: 925}, verdict: pass, demand: 866}
      - {given: {N_d: 1000, inclination: 20, bearing_grip: 925}, verdict: fail}
  raker-bearing:
    clause: 10.2.2
    name: {vi: Độ bền của gối tựa thanh chống xiên, en: Strength of the raker's bearing}
    when: raker
    otherwise: *level
    require: N_d <= thrust_block.resistance
    examples:
      - {given: {raker: true, N_d: 1000, thrust_block.resistance: 1200}, verdict: pass}
      - {given: {raker: true, N_d: 1300, thrust_block.resistance: 1200}, verdict: fail}
  raker-friction:
    clause: [10.2.2, D.5]
    name: {vi: Hệ số ma sát không vượt Bảng D.2, en: Friction within Table D.2}
    level: should
    when: given(thrust_block.friction) and given(thrust_block.contact)
    otherwise: {vi: Không có hệ số ma sát tự cho để so với bảng., en: No friction coefficient is given for a contact of the table.}
    require: thrust_block.friction <= TD2(thrust_block.contact)
    examples:
      - {given: {thrust_block: {friction: 0.25, contact: soil_membrane}}, verdict: pass}
      - {given: {thrust_block: {friction: 0.4, contact: soil_membrane}}, verdict: warn}
manual:
  waler-connections:
    clause: [9.2.9, 9.2.10]
    name:
      vi: Dầm biên liên tục dọc tường và được liên kết tin cậy với tường và thanh chống
      en: Walers run continuously along the wall and are reliably joined to it and to the struts
  struts-above-slabs:
    clause: 10.2.10
    level: should
    when: life == 'temporary'
    name: {vi: Thanh chống tạm nằm cao hơn các sàn để dễ tháo dỡ, en: Temporary struts sit above the slabs so that they can be removed}
  reused-material-tests:
    clause: 10.2.7
    when: reused
    name:
      vi: Kích thước và cơ tính của từng lô vật liệu đã qua sử dụng được phòng thí nghiệm xác nhận
      en: A laboratory confirms the dimensions and properties of each batch of used material
