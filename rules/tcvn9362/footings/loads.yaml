mistakes:
  footing-weight-omitted: {vi: Bỏ qua trọng lượng móng và đất đắp, en: The weight of footing and backfill is left out}
  loads-confused: {vi: Lẫn tải trọng tiêu chuẩn và tải trọng tính toán, en: Service and ultimate loads are confused}
  loads-confused.factored: {vi: Lẫn tải trọng tiêu chuẩn và tải trọng tính toán, en: Service and ultimate loads are confused}
  sides-swapped: {vi: Lẫn cạnh b và cạnh l, en: Sides b and l are swapped}
  lever-arm-omitted: {vi: Bỏ qua mô men của lực ngang đối với đáy móng, en: The moment of the shear about the base is left out}
  groups-confused: {vi: Lẫn chỉ tiêu của TTGH I và TTGH II, en: Values of groups I and II are confused}
  buoyancy-omitted: {vi: Không kể đẩy nổi dưới mực nước ngầm, en: Buoyancy below the water table is left out}
  buoyancy-omitted.natural: {vi: Không kể đẩy nổi dưới mực nước ngầm, en: Buoyancy below the water table is left out}
---
for: footing
quantities:
  h_fill:
    name: {vi: Chiều cao móng và đất đắp trên móng, en: Height of footing and backfill}
    symbol: h_G
    unit: m
    value: depth - basement.depth if given(basement) else depth + grade_raise if scoured else h_graded
  G:
    name: {vi: Trọng lượng móng và đất đắp, en: Weight of footing and backfill}
    unit: kN
    value: gamma_mean * h_fill * F
    assumption:
      vi: Trọng lượng móng và đất đắp tính từ sàn tầng hầm nếu có, không nhân hệ số. Lực đẩy nổi chỉ được trừ khi kiểm tra trượt, lật và tách đáy.
      en: The weight of footing and backfill is taken from the basement floor where there is one, with no load factor. Uplift is deducted only for sliding, overturning and lift-off.
    mistakes: {footing-weight-omitted: 0}
    examples:
      - {given: {depth: 1.5, F: 4.8}, value: 144}
      - {given: {depth: 3, basement: {depth: 2.2}, F: 5}, value: 80}
  U:
    name: {vi: Lực đẩy nổi lên đáy móng, en: Water uplift on the base}
    unit: kN
    value:
      - when: not given(basement) and -borehole.water_depth > max(grade_raise, 0)
        then: gamma_w * (depth + max(grade_raise, 0)) * F
        note: {vi: Nước trên mặt đất đè xuống đúng bằng phần nó đẩy lên; N phải đã trừ đẩy nổi của phần nhô trên mặt đất, en: Water above the ground presses down as much as it lifts; N must be net of the buoyancy of what stands in it}
      - then: gamma_w * (depth - borehole.water_depth) * F if submerged else 0
    examples:
      - {given: {depth: 1.5, F: 4, borehole.water_depth: 0.5}, value: 40}
      - {given: {depth: 1.5, F: 4, borehole.water_depth: -3}, value: 60}
      - {given: {depth: 1.5, F: 4, borehole.water_depth: -3, basement: {depth: 1}}, value: 180}
  one_state_only:
    name: {vi: Tải trọng loại còn lại được suy ra theo hệ số, en: The other state of load is derived by the factor}
    value: given(load_factor) and distinct(load.state for load in loads) == 1
sets:
  cases:
    name: {vi: Các tổ hợp tải trọng, en: Load cases}
    each: >-
      row in [record(load=load, derived=False) for load in loads]
      + [record(load=load, derived=True) for load in loads if one_state_only]
    label: row.load.case
  service_loads:
    name: {vi: Tổ hợp cơ bản của tải trọng tiêu chuẩn, en: Basic combination of service loads}
    from: cases
    where: service and combination == 'basic' and not pulled
    needed: true
  ultimate_loads:
    name: {vi: Tổ hợp tải trọng tính toán, en: Ultimate loads}
    from: cases
    where: not service and not pulled
    needed: true
---
for: footing.cases
quantities:
  load:
    name: {vi: Tải trọng đã cho, en: The load as given}
    value: row.load
  service:
    name: {vi: Tải trọng tiêu chuẩn, en: Service load}
    value: (load.state == 'service') != row.derived
  combination:
    name: {vi: Loại tổ hợp, en: Combination}
    value: load.combination
  scale:
    name: {vi: Hệ số đổi tải trọng, en: Factor between the states of load}
    symbol: k
    value: 1 / load_factor if service else load_factor
    assumption:
      vi: Móng chỉ có một loại tải trọng thì loại kia được suy ra bằng tỷ số đã cho.
      en: A footing with one state of load has the other derived by the ratio given.
  P:
    name: {vi: Lực đứng tại đáy móng, en: Vertical force at the base}
    unit: kN
    value: scale * load.N + G if row.derived else load.N + G
    mistakes:
      loads-confused: max(other.N for other in loads if other.state != load.state) + G
      loads-confused.factored: (1.15 * load.N if service else load.N / 1.15) + G
    examples:
      - {given: {row.derived: false, load.N: 760, G: 144}, value: 904}
      - {given: {row.derived: true, load: {N: 1150, state: ultimate}, load_factor: 1.15, G: 144}, value: 1144}
  M_b:
    name: {vi: Mô men tại đáy móng theo phương cạnh b, en: Moment at the base along side b}
    symbol: M_b_đ
    unit: kNm
    value:
      - {when: row.derived and swapped, then: scale * (load.M_l + load.Q_l * load_height)}
      - {when: row.derived, then: scale * (load.M_b + load.Q_b * load_height)}
      - {when: swapped, then: load.M_l + load.Q_l * load_height}
      - then: load.M_b + load.Q_b * load_height
    mistakes: {lever-arm-omitted: (scale if row.derived else 1) * (load.M_l if swapped else load.M_b)}
    examples:
      - {given: {row.derived: false, swapped: false, load: {M_b: 110, Q_b: 30}, load_height: 0.7}, value: 131}
      - {given: {row.derived: true, scale: 1.2, swapped: true, load: {M_l: 110, Q_l: 30}, load_height: 0.7}, value: 157.2}
  M_l:
    name: {vi: Mô men tại đáy móng theo phương cạnh l, en: Moment at the base along side l}
    symbol: M_l_đ
    unit: kNm
    mistakes: {lever-arm-omitted: (scale if row.derived else 1) * (load.M_b if swapped else load.M_l)}
    value:
      - {when: row.derived and swapped, then: scale * (load.M_b + load.Q_b * load_height)}
      - {when: swapped, then: load.M_b + load.Q_b * load_height}
      - {when: shape == 'strip' and load.M_l == 0, then: 0}
      - when: shape == 'strip'
        review:
          vi: Móng băng tính cho một mét dài nên không xét được mô men dọc M_l. Mô men ngang là M_b; nếu cần M_l, hãy khai báo móng chữ nhật.
          en: A strip is worked per metre and cannot take M_l along its length. The moment across it is M_b; for M_l, describe it as a rectangle.
      - {when: row.derived, then: scale * (load.M_l + load.Q_l * load_height)}
      - then: load.M_l + load.Q_l * load_height
  T:
    name: {vi: Hợp lực ngang, en: Resultant shear}
    unit: kN
    value: scale * sqrt(load.Q_b**2 + load.Q_l**2) if row.derived else sqrt(load.Q_b**2 + load.Q_l**2)
  bears:
    name: {vi: Móng đè lên nền, en: The base presses on the ground}
    value:
      - {when: P > 0, then: 'True'}
      - fail: {vi: 'Móng bị nhổ: lực đứng tại đáy là {P}.', en: 'The footing is pulled up: the vertical force at the base is {P}.'}
  eccentric:
    name: {vi: Tải trọng lệch tâm, en: Eccentric load}
    value: M_b != 0 or M_l != 0
  e_b:
    name: {vi: Độ lệch tâm theo phương cạnh b, en: Eccentricity along side b}
    unit: m
    value: abs(M_b) / P if bears else 0
    errata: [E18]
    mistakes: {sides-swapped: abs(M_l) / P}
  e_l:
    name: {vi: Độ lệch tâm theo phương cạnh l, en: Eccentricity along side l}
    unit: m
    value: abs(M_l) / P if bears else 0
    mistakes: {sides-swapped: abs(M_b) / P}
    examples:
      - {given: {M_l: -400, P: 800}, value: 0.5}
      - {given: {M_l: 0, P: -10}, verdict: fail}
  e_r:
    name: {vi: Độ lệch tâm của hợp lực, en: Eccentricity of the resultant}
    symbol: e
    unit: m
    value: sqrt(e_b**2 + e_l**2)
  inside:
    name: {vi: Hợp lực nằm trong đáy móng, en: The resultant is within the base}
    value:
      - when: e_r < b / 2 if shape == 'circle' else e_b < b / 2 and e_l < l / 2
        then: 'True'
      - fail:
          vi: Hợp lực nằm ngoài đáy móng (độ lệch tâm {e_r}); móng bị lật.
          en: The resultant is outside the base (eccentricity {e_r}); the footing overturns.
  P_net:
    name: {vi: Lực đứng sau khi trừ đẩy nổi, en: Vertical force less uplift}
    symbol: P'
    unit: kN
    value:
      - when: P > (U + G_scoured if scoured else U)
        then: P - U - G_scoured if scoured else P - U if submerged else P
      - fail:
          vi: 'Móng bị nhổ hoặc đẩy nổi: lực đứng {P}, lực đẩy nổi {U}.'
          en: 'The footing is pulled or floats up: vertical force {P}, uplift {U}.'
checks:
  overturning:
    clause: 4.7.1
    name: {vi: Móng không bị nhổ hoặc lật, en: The footing neither lifts nor overturns}
    when: not pulled and (eccentric or P <= U or scoured)
    otherwise:
      vi: Tải trọng nén đúng tâm, hoặc móng cột điện chịu nhổ được kiểm tra theo 14.5 và 14.9.
      en: The load presses on the centre, or a leg in uplift is checked under 14.5 and 14.9.
    require: >-
      sqrt(M_b**2 + M_l**2) / P_net < b / 2 if shape == 'circle'
      else abs(M_b) / P_net < b / 2 and abs(M_l) / P_net < l / 2
    remedy: {vi: Mở rộng đáy móng hoặc tăng trọng lượng móng, en: Widen the base or add weight}
    examples:
      - {given: {shape: rectangle, b: 2, l: 2, P_net: 600, M_b: 0, M_l: 300}, verdict: pass, demand: 0.5}
      - {given: {shape: rectangle, b: 2, l: 2, P_net: 600, M_b: 0, M_l: 720}, verdict: fail}
      - {given: {shape: rectangle, b: 2, l: 2, P: 100, U: 120, M_b: 0, M_l: 0}, verdict: fail}
---
for: footing
checks:
  basic-combination:
    clause: 4.2.2
    name: {vi: Tính theo sức chịu tải có cả tổ hợp cơ bản, en: Capacity is checked under a basic combination too}
    when: any(load.state == 'ultimate' and load.combination != 'basic' for load in loads)
    otherwise: {vi: Không có tổ hợp đặc biệt., en: There is no special combination.}
    require: count(case for case in cases if not case.service and case.combination == 'basic') >= 1
    utilisation: false
    remedy: {vi: Bổ sung tổ hợp cơ bản của tải trọng tính toán, en: Add a basic combination of ultimate loads}
    examples:
      - {given: {loads: [{state: ultimate, combination: seismic}, {state: ultimate}]}, verdict: pass}
      - {given: {loads: [{state: ultimate, combination: seismic}, {state: service}]}, verdict: fail}
  service-loads-basic:
    clause: 4.2.2
    name: {vi: Tải trọng tiêu chuẩn thuộc tổ hợp cơ bản, en: Service loads are of the basic combination}
    level: should
    when: any(load.state == 'service' and load.combination != 'basic' for load in loads)
    otherwise: {vi: Mọi tải trọng tiêu chuẩn đều thuộc tổ hợp cơ bản., en: Every service load is of the basic combination.}
    require: all(load.combination in ('basic', 'mining') for load in loads if load.state == 'service')
    remedy:
      vi: Tổ hợp đặc biệt không dùng để tính R và độ lún; hãy cho nó ở dạng tải trọng tính toán
      en: A special combination is not used for R or settlement; give it as an ultimate load
    examples:
      - {given: {loads: [{state: service, combination: mining}]}, verdict: pass}
      - {given: {loads: [{state: service, combination: seismic}]}, verdict: warn}
