# Groundwater against the pit: 7.14, 8.4, 8.19 to 8.22 and 8.39.
for: wall
quantities:
  wet_pit:
    name: {vi: Đáy hố thấp hơn mực nước ngầm, en: The pit goes below the groundwater}
    value: borehole.water_depth < dig_depth
  toe_sealed:
    name: {vi: Chân tường nằm trong đất ít thấm, en: The toe is in soil of low permeability}
    value: last(L.soil.tight for L in known_layers if L.top < length)
  cut_off_depth:
    clause: '7.14'
    name: {vi: Chiều dài tường trong lớp ngăn nước, en: Length of wall in the sealing layer}
    symbol: d_n
    unit: m
    value:
      - when: toe_sealed
        then: length - max(last(L.top for L in borehole.layers if L.top < length), dig_depth)
      - review:
          vi: >-
            Tường được tính như màn ngăn nước hoàn toàn nhưng chân tường không nằm trong đất ít thấm. Hãy chứng minh bằng lớp
            chống thấm đáy, hoặc tính lại với khóa seepage = under_toe.
          en: >-
            The wall is analysed as a full cut-off, but its toe is not in soil of low permeability. Justify that by a sealed
            base, or run again with seepage: under_toe.
    examples:
      - {given: {length: 12, dig_depth: 6, borehole.layers: [{thickness: 9, soil.kind: fine_sand}, {thickness: 9, soil.kind: clay}]}, value: 3}
      - {given: {length: 8, dig_depth: 6, borehole.layers: [{thickness: 9, soil.kind: fine_sand}, {thickness: 9, soil.kind: clay}]}, verdict: review}
  uniform_seepage:
    name: {vi: Dòng thấm chỉ đi qua một loại đất, en: The flow passes through one soil}
    value: distinct(L.layer.soil.id for L in retained_layers if L.layer.bottom > borehole.water_depth) <= 1
  exit_gradient:
    clause: ['8.21', E.5]
    outside:
      vi: Tổn thất cột nước chia dọc tường theo lời giải Mandel cho hố rộng và theo hệ số thấm của các lớp; hố hẹp lấy toàn bộ ở phía hố.
      en: The head is divided along the wall by Mandel's solution for a wide pit and by the layers' permeability; a narrow pit takes all of it.
    tolerance: 10 %
    default:
      - when: uniform_seepage or min(L.layer.soil.permeability for L in retained_layers) >= 0
        then: max(method.earth_pressure.exit_gradient(ground_I, s.pit, length) for s in stages)
      - review: {vi: Không xác định được hệ số thấm., en: The permeabilities cannot be determined.}
    examples:
      # With 8 m of head and 8 m of wall below the pit's water, tan πρ − πρ = π gives ρ = 0.430.
      - given:
          length: 16
          seepage: under_toe
          pit_width: 40
          surface_loads: []
          ground_slope: 0
          g: 10
          stages: [{dig_to: 8, pit_water_depth: 8}]
          borehole: {water_depth: 0, layers: [{thickness: 30, soil: {id: L1, gamma: 20, phi_I: 30, c_I: 0}}]}
        value: 0.430
  critical_gradient:
    name: {vi: Gradient tới hạn của đất ở đáy hố, en: Critical gradient of the soil at the bottom}
    symbol: I_cr
    value: first(L.soil.gamma_buoyant for L in borehole.layers if L.bottom > dig_depth) / gamma_w
    examples:
      - {given: {g: 10, dig_depth: 5, borehole.layers: [{thickness: 20, soil.gamma: 16.3}]}, value: 0.63}
  highest_water:
    name: {vi: Độ sâu mực nước ngầm cao nhất, en: Depth of the highest groundwater}
    symbol: z_w,max
    unit: m
    assumption:
      vi: Khi xét đẩy nổi, nếu không cho mực nước ngầm cao nhất thì lấy mực nước của hố khoan.
      en: For flotation, the highest groundwater is that of the borehole unless it is given.
    value:
      - {when: given(flotation.water_depth), then: flotation.water_depth}
      - when: given(borehole.aquifer_depth) and borehole.aquifer_depth <= dig_depth
        then: min(borehole.water_depth, borehole.aquifer_head_depth)
      - {then: borehole.water_depth}
  base_area:
    name: {vi: Diện tích đáy hố đào, en: Area of the base}
    symbol: A
    unit: m2
    value:
      - {when: given(flotation.area), then: flotation.area}
      - {when: round_wall, then: pi * radius**2}
      - {then: pit_width * pit_length}
  base_uplift:
    clause: '8.22'
    formula: (7)
    name: {vi: Lực đẩy nổi, en: Uplift}
    symbol: U
    unit: kN
    value: gamma_w * (dig_depth - highest_water) * base_area
    examples:
      - {given: {g: 10, dig_depth: 10, highest_water: 2, base_area: 600}, value: 48000}
  holding_down:
    clause: '8.22'
    formula: (7)
    name: {vi: Lực giữ chống đẩy nổi, en: Force that holds the basement down}
    symbol: G_stb
    unit: kN
    value: 0.9 * flotation.permanent + 0.85 * flotation.long_term + 0.65 * flotation.resistance
    examples:
      - {given: {flotation: {permanent: 1000, long_term: 100, resistance: 200}}, value: 1115}
checks:
  cut-off:
    clause: ['7.14', F.2]
    name: {vi: Tường ngăn nước hoàn toàn phải cắm vào lớp ít thấm, en: A wall analysed as a cut-off reaches a layer of low permeability}
    when: draws_water and seepage == 'cut_off'
    otherwise: {vi: Không có chênh lệch mực nước hoặc đã kể đến dòng thấm., en: 'The water levels are equal, or seepage is included.'}
    require: cut_off_depth > 0
    utilisation: false
    examples:
      - {given: {draws_water: true, seepage: cut_off, cut_off_depth: 3}, verdict: pass}
      - {given: {draws_water: true, seepage: cut_off, cut_off_depth: 0}, verdict: fail}
      - {given: {draws_water: true, seepage: cut_off, toe_sealed: false}, verdict: review}
  toe-in-tight-layer:
    clause: '8.4'
    name: {vi: Chân tường nằm trong đất ít thấm khi nước ngầm cao, en: With high groundwater the toe is in soil of low permeability}
    level: should
    when: wet_pit
    otherwise: {vi: Đáy hố cao hơn mực nước ngầm., en: The pit stays above the groundwater.}
    require: toe_sealed
    remedy: {vi: Kéo dài tường đến lớp ít thấm hoặc thiết kế hạ nước có kể đến dòng thấm, en: 'Take the wall down to a layer of low permeability, or design the dewatering for the inflow'}
    examples:
      - {given: {wet_pit: true, toe_sealed: true}, verdict: pass}
      - {given: {wet_pit: true, toe_sealed: false}, verdict: warn}
  piping:
    clause: ['8.21', '7.14', '8.15']
    formula: (6)
    name: {vi: Ổn định thấm ở đáy hố, en: Piping at the bottom of the pit}
    when: flows_under
    otherwise: &no_flow {vi: Không có dòng thấm vòng qua chân tường., en: No water flows under the toe.}
    require: 1.2 * exit_gradient <= 1
    remedy: &longer_path
      vi: Tăng chiều dài tường hoặc hạ nước phía ngoài; có thể nhập gradient từ bài toán thấm
      en: Lengthen the wall or lower the water outside; a gradient from a seepage analysis may be entered
    examples:
      - {given: {flows_under: true, exit_gradient: 0.83}, verdict: pass}
      - {given: {flows_under: true, exit_gradient: 0.84}, verdict: fail}
  critical-gradient:
    clause: '8.21'
    name: {vi: Gradient thấm so với gradient tới hạn của đất, en: Exit gradient against the soil's critical gradient}
    level: should
    errata: [E9]
    when: flows_under
    otherwise: *no_flow
    require: 1.2 * exit_gradient <= critical_gradient
    remedy: *longer_path
    examples:
      - {given: {flows_under: true, exit_gradient: 0.5, critical_gradient: 0.63}, verdict: pass}
      - {given: {flows_under: true, exit_gradient: 0.6, critical_gradient: 0.63}, verdict: warn}
  flotation:
    clause: ['8.22', '7.4']
    formula: (7)
    name: {vi: Ổn định chống đẩy nổi, en: Flotation}
    when: highest_water < dig_depth and not base_drained
    otherwise: {vi: Đáy hố cao hơn mực nước ngầm hoặc được thoát nước lâu dài., en: 'The base is above the groundwater, or is drained for good.'}
    require: base_uplift <= holding_down
    remedy: {vi: 'Tăng trọng lượng, thoát nước dưới đáy hoặc neo giữ bằng cọc', en: 'Add weight, drain the base or tie it down with piles'}
    examples:
      - {given: {highest_water: 2, dig_depth: 10, base_drained: false, base_uplift: 48000, holding_down: 50000}, verdict: pass}
      - {given: {highest_water: 2, dig_depth: 10, base_drained: false, base_uplift: 48000, holding_down: 47000}, verdict: fail}
manual:
  pit-water-control:
    clause: ['8.19', '8.39']
    when: wet_pit
    name:
      vi: Có biện pháp ngăn nước rò vào hố, bơm thử trước khi đào và quan trắc mực nước
      en: Inflow is controlled, a pumping trial precedes the excavation, and the water level is monitored
  drained-base:
    clause: '8.22'
    when: base_drained
    name: {vi: Hệ thống thoát nước dưới đáy làm việc tin cậy suốt thời gian sử dụng, en: The drains under the base are dependable for its whole life}
---
for: wall.stages
sets:
  seals:
    name: {vi: Các lớp không thấm nằm trên tầng chứa nước, en: Layers of low permeability that lie on water-bearing ground}
    each: layer in borehole.layers
    # Ground that the wall encloses down to a tight layer follows the water in the pit.
    where: >-
      layer.bottom > dig_level and layer.index < count(borehole.layers) and outside_water < layer.bottom
      and not (given(borehole.aquifer_depth) and layer.bottom >= borehole.aquifer_depth)
      and layer.soil.slow_draining and not item(borehole.layers, layer.index + 1).soil.slow_draining
      and not (layer.bottom < length and toe_sealed)
    label: layer.soil.id
quantities:
  seal_base:
    name: {vi: Độ sâu đáy lớp không thấm, en: Depth of the base of the seal}
    symbol: z_0
    unit: m
    value: max(borehole.aquifer_depth, dig_level)
  seal_head:
    clause: '8.20'
    name: {vi: Cột nước áp lực ở đáy lớp không thấm, en: Head of water under the seal}
    symbol: H_0
    unit: m
    value: max(seal_base - pit_aquifer_head, 0)
    examples:
      - {given: {seal_base: 20, pit_aquifer_head: 5}, value: 15}
  seal_weight:
    clause: '8.20'
    name: {vi: Trọng lượng đất từ đáy hố đến đáy lớp không thấm, en: Weight of soil from the excavation level to the base of the seal}
    symbol: sigma_v
    unit: kPa
    value: sum(L.soil.gamma * overlap(L.top, L.bottom, dig_level, seal_base) for L in borehole.layers if L.top < seal_base)
    examples:
      - {given: {dig_level: 8, seal_base: 20, borehole.layers: [{thickness: 10, soil.gamma: 17}, {thickness: 20, soil.gamma: 19}]}, value: 224}
  seal_uplift:
    clause: '8.20'
    formula: (5)
    name: {vi: Áp lực nước tính toán lên đáy lớp không thấm, en: Design water pressure under the seal}
    symbol: u_d
    unit: kPa
    value: 1.2 * gamma_w * seal_head
    mistakes: {water-factor-omitted: gamma_w * seal_head}
    examples:
      - {given: {g: 10, seal_head: 15}, value: 180}
checks:
  blow-out:
    clause: '8.20'
    formula: (5)
    name: {vi: Chống bục đáy hố do tầng nước có áp, en: Blow-out over a confined aquifer}
    when: given(borehole.aquifer_depth) or given(borehole.aquifer_head_depth)
    otherwise: {vi: Hố khoan không khai báo tầng nước có áp., en: The borehole declares no confined aquifer.}
    require: seal_uplift <= seal_weight
    remedy:
      vi: Giảm áp bằng giếng, kể cả khi tường đã cắt qua tầng chứa nước, rồi ghi khóa pit_aquifer_head_depth vào giai đoạn đào
      en: Relieve the aquifer by wells, even where the wall cuts it off, and enter pit_aquifer_head_depth in the stage
    examples:
      - {given: {borehole.aquifer_depth: 20, seal_uplift: 180, seal_weight: 224}, verdict: pass}
      - {given: {borehole.aquifer_depth: 20, seal_uplift: 230, seal_weight: 224}, verdict: fail}
  dry-pit:
    clause: ['8.39', '11.8']
    name: {vi: Mực nước được hạ xuống dưới đáy hố, en: The water is lowered below the bottom of the pit}
    level: should
    errata: [E23]
    when: dig_level > 0 and outside_water < dig_level + 0.5[m]
    otherwise: {vi: Đáy hố cao hơn mực nước ngầm., en: The excavation stays above the groundwater.}
    require: pit_water - dig_level >= 0.5[m]
    utilisation: false
    remedy: {vi: 'Hạ mực nước xuống dưới đáy hố từ 0,5 m đến 1,0 m', en: Lower the water to between 0.5 m and 1.0 m below the excavation level}
    examples:
      - {given: {dig_level: 7, outside_water: 2, pit_water: 7.5}, verdict: pass}
      - {given: {dig_level: 7, outside_water: 2, pit_water: 7.2}, verdict: warn}
---
for: wall.stages.seals
quantities:
  uplift_from_outside:
    name: {vi: Áp lực nước tính toán lên đáy lớp, en: Design water pressure under the layer}
    like: seal_uplift
    with:
      seal_head: max(layer.bottom - (pit_aquifer_head if relieved and not given(borehole.aquifer_depth) else outside_water), 0)
  uplift_from_pit:
    name: {vi: Áp lực nước tính toán lên đáy lớp theo mực nước trong hố, en: Design water pressure under the layer from the water in the pit}
    like: seal_uplift
    with:
      seal_head: max(layer.bottom - pit_water, 0)
  layer_uplift:
    clause: '8.20'
    name: {vi: Áp lực nước tính toán lên đáy lớp, en: Design water pressure under the layer}
    symbol: u_d
    unit: kPa
    value:
      # The project calls the wall a cut-off, so its pit water may be meant for the pervious layer too.
      - when: >-
          uplift_from_pit <= layer_weight < uplift_from_outside and layer.bottom < length
          and not relieved and seepage == 'cut_off'
        review:
          vi: >-
            Lớp {layer.soil.id} nặng {layer_weight}, bị bục nếu lớp thấm bên dưới còn giữ áp lực {uplift_from_outside} của nước
            ngoài hố. Nếu có giếng hạ áp trong lớp thấm đó, hãy ghi khóa pit_aquifer_head_depth vào giai đoạn {stage.index}.
          en: >-
            {layer.soil.id} weighs {layer_weight} and blows out if the pervious ground under it keeps the {uplift_from_outside} of
            the water outside. If wells draw from that ground, enter pit_aquifer_head_depth in stage {stage.index}.
      - then: uplift_from_outside
    examples:
      - given: &plug
          {uplift_from_pit: 18, uplift_from_outside: 84, layer_weight: 37, layer: {bottom: 9, soil.id: L2}, length: 12,
           relieved: false, seepage: cut_off}
        verdict: review
      - {given: {<<: *plug, length: 8.5}, value: 84}
      - {given: {<<: *plug, seepage: under_toe}, value: 84}
  layer_weight:
    name: {vi: Trọng lượng đất từ đáy hố đến đáy lớp, en: Weight of soil from the excavation level to the base of the layer}
    symbol: sigma_v
    unit: kPa
    value: sum(L.soil.gamma * overlap(L.top, L.bottom, dig_level, layer.bottom) for L in borehole.layers if L.index <= layer.index)
checks:
  clay-plug:
    clause: '8.20'
    formula: (5)
    name: {vi: Chống bục lớp đất dính ở đáy hố do nước ngầm trong lớp thấm bên dưới, en: Blow-out of a cohesive layer over pervious ground}
    require: layer_uplift <= layer_weight
    remedy:
      vi: Giảm áp bằng giếng và ghi khóa pit_aquifer_head_depth, hoặc kéo tường xuống lớp ít thấm bên dưới
      en: Relieve the pressure by wells and enter pit_aquifer_head_depth, or take the wall down to a deeper tight layer
    examples:
      - {given: {layer_uplift: 84, layer_weight: 102}, verdict: pass}
      - {given: {layer_uplift: 84, layer_weight: 37}, verdict: fail}
