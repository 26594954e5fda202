for: wall
quantities:
  dig_depth:
    name: {vi: Chiều sâu hố đào, en: Depth of the pit}
    symbol: H_k
    unit: m
    value: max(stage.dig_level for stage in stages)
    examples:
      - {given: {stages: [{dig_to: 2}, {dig_to: 7}, {}]}, value: 7}
  embedment:
    name: {vi: Chiều sâu ngàm, en: Embedment}
    symbol: d
    unit: m
    value: length - dig_depth
    examples:
      - {given: {length: 12, dig_depth: 7}, value: 5}
  final_pit_water:
    name: {vi: Độ sâu mực nước trong hố khi đào xong, en: Depth of the water in the finished pit}
    symbol: z_w,h
    unit: m
    value: first(stage.pit_water for stage in stages if stage.dig_level >= dig_depth)
    examples:
      - {given: {stages: [{dig_to: 2, pit_water_depth: 2.5}, {dig_to: 7, pit_water_depth: 7.5}]}, value: 7.5}
  support_levels:
    name: {vi: Số tầng chống giữ khi đào xong, en: Levels of support in the finished pit}
    symbol: n_s
    value: count(support for support in supports if support.acts_when_dug)
  dug_stage:
    name: {vi: Giai đoạn đào đến đáy hố, en: Stage that reaches the bottom}
    value: first(stage.index for stage in stages if stage.dig_level >= dig_depth)
  installed_supports:
    name: {vi: Số tầng chống giữ được lắp, en: Supports installed}
    symbol: n
    value: count(support for support in supports if support.install_stage > 0)
  known_layers:
    name: {vi: Địa tầng đến hết chân tường, en: Layers down to the toe}
    # A sum or an `any` over a borehole that stops short would pass on what it leaves out.
    value:
      - {when: borehole.bottom >= length, then: borehole.layers}
      - review:
          vi: Hố khoan kết thúc ở {borehole.bottom}, phía trên chân tường.
          en: The borehole ends at {borehole.bottom}, above the toe of the wall.
  round_wall:
    name: {vi: Tường tròn, en: Round wall}
    value: plan == 'round'
---
for: wall.stages
quantities:
  dig_level:
    name: {vi: Độ sâu đáy hố, en: Depth of the excavation}
    symbol: H
    unit: m
    value: last([0[m]] + [s.dig_to for s in stages if s.index <= index and given(s.dig_to)])
  outside_water:
    name: {vi: Mực nước sau tường, en: Water behind the wall}
    symbol: z_w
    unit: m
    value:
      - when: any(given(s.outside_water_depth) for s in stages if s.index <= index)
        then: last(s.outside_water_depth for s in stages if s.index <= index and given(s.outside_water_depth))
      - then: borehole.water_depth
  standing_water:
    name: {vi: Mực nước trong hố được cho gần nhất, en: Pit water as last stated}
    unit: m
    value:
      - when: any(given(s.pit_water_depth) for s in stages if s.index <= index)
        then: last(s.pit_water_depth for s in stages if s.index <= index and given(s.pit_water_depth))
      - then: outside_water
  pit_water:
    name: {vi: Mực nước trong hố, en: Water in the pit}
    symbol: z_w,h
    unit: m
    # Water left standing in a pit would hold the wall up, so a dig below it must say where it is.
    value: pit_water_depth if given(dig_to) and dig_to > standing_water else standing_water
    examples:
      - {given: {dig_to: 6, standing_water: 2}, verdict: missing}
      - {given: {dig_to: 1.5, standing_water: 2}, value: 2}
  pit_aquifer_head:
    name: {vi: Mực áp lực dưới hố đào, en: Piezometric level under the pit}
    symbol: z_p
    unit: m
    value:
      - when: relieved
        then: last(s.pit_aquifer_head_depth for s in stages if s.index <= index and given(s.pit_aquifer_head_depth))
      - then: borehole.aquifer_head_depth
  relieved:
    name: {vi: Có giảm áp dưới hố đào, en: Pressure under the pit is relieved}
    value: any(given(s.pit_aquifer_head_depth) for s in stages if s.index <= index)
  pit:
    name: {vi: Hố đào, en: The pit}
    value: method.earth_pressure.Pit(dig_level, outside_water, pit_water, pit_aquifer_head)
    mistakes:
      water-omitted.dry: method.earth_pressure.Pit(dig_level, 1[km], 1[km])
refusals:
  dig-below-toe:
    key: dig_to
    when: dig_to > length
    message:
      vi: Giai đoạn {index} đào đến {dig_to}, sâu hơn chân tường ({length}).
      en: Stage {index} digs to {dig_to}, below the toe of the wall ({length}).
  dig-goes-back:
    key: dig_to
    when: any(given(s.dig_to) and s.dig_to > dig_to for s in stages if s.index < index)
    message:
      vi: Giai đoạn {index} đào đến {dig_to}, nông hơn một giai đoạn trước. Độ sâu tính từ đỉnh tường; việc đắp lại không được mô hình hóa.
      en: Stage {index} digs to {dig_to}, above an earlier stage. Depths run from the top of the wall, and refilling is not modelled.
  support-below-dig:
    key: install
    when: install.depth > dig_level
    message:
      vi: Giai đoạn {index} lắp {install.id} ở độ sâu {install.depth}, trong khi mới đào đến {dig_level}.
      en: Stage {index} installs {install.id} at a depth of {install.depth}, but the excavation has only reached {dig_level}.
  support-installed-twice:
    key: install
    when: any(given(s.install) and s.install.id == install.id for s in stages if s.index < index)
    message:
      vi: Giai đoạn {index} lắp {install.id} lần thứ hai. Muốn lắp lại, hãy khai báo một tầng chống giữ khác.
      en: Stage {index} installs {install.id} a second time. To put one back, declare another support.
  support-not-there:
    key: remove
    when: >-
      given(remove) and (not any(given(s.install) and s.install.id == remove.id for s in stages if s.index < index)
      or any(given(s.remove) and s.remove.id == remove.id for s in stages if s.index < index))
    message:
      vi: Giai đoạn {index} tháo {remove.id}, nhưng tầng này chưa được lắp hoặc đã tháo rồi.
      en: Stage {index} removes {remove.id}, which has not been installed or is already gone.
---
for: wall.supports
quantities:
  tension_member:
    name: {vi: Cấu kiện chịu kéo, en: Tension member}
    value: type in ('anchor', 'tie')
  member_spacing:
    name: {vi: Bề rộng tường do một cấu kiện đỡ, en: Length of wall on one member}
    symbol: s
    unit: m
    value: 1[m] if type == 'slab' and not given(spacing) else spacing
  inclination:
    name: {vi: Góc nghiêng, en: Inclination}
    symbol: alpha
    unit: deg
    value: angle if type == 'anchor' or given(angle) else 0[deg]
  axial_stiffness:
    name: {vi: Độ cứng dọc trục, en: Axial stiffness}
    symbol: k_s
    unit: kN/m
    value: EA / free_length if tension_member and not given(stiffness) else stiffness
    examples:
      - {given: {type: anchor, EA: 136000, free_length: 17}, value: 8000}
  install_stage:
    name: {vi: Giai đoạn lắp, en: Stage of installation}
    value: sum(s.index for s in stages if given(s.install) and s.install.id == id)
  acts_when_dug:
    name: {vi: Làm việc khi đào đến đáy hố, en: Acts when the bottom is reached}
    value: >-
      0 < install_stage <= dug_stage
      and not any(s.remove.id == id for s in stages if given(s.remove) and s.index <= dug_stage)
  acts_at_end:
    name: {vi: Làm việc ở giai đoạn cuối, en: Acts at the last stage}
    value: install_stage > 0 and not any(s.remove.id == id for s in stages if given(s.remove))
