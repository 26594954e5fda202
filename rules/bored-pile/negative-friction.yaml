# VIII.4, item 4.
for: soil
quantities:
  muddy_or_peaty:
    clause: VIII.4-e
    name: {vi: 'Bùn, than bùn hoặc đất than bùn', en: 'Mud, peat or peaty soil'}
    value: mud or peaty
  very_soft:
    clause: VIII.4-f
    name: {vi: 'Đất dính có chỉ số sệt trên 0,75', en: Cohesive soil with a liquidity index over 0.75}
    value: clayey and not muddy_or_peaty and IL > 0.75
    examples:
      - {given: {kind: loam, IL: 0.76}, value: true}
      - {given: {kind: loam, IL: 0.75}, value: false}
      - {given: {kind: mud, IL: 1.4}, value: false}
---
for: pile
sets:
  shaft_layers:
    name: {vi: Các lớp đất mà cọc xuyên qua, en: Layers along the shaft}
    each: layer in borehole.layers
    where: layer.bottom > head_depth and layer.top < toe_depth
    label: layer.soil.id
---
for: pile.shaft_layers
topic: piles
quantities:
  h_i:
    name: {vi: Chiều dài cọc trong lớp, en: Length of shaft in the layer}
    unit: m
    value: overlap(layer.top, layer.bottom, head_depth, toe_depth)
  f_s:
    name: {vi: Ma sát thành đã dùng, en: Shaft friction used}
    unit: kPa
    value:
      - when: any(f.soil.id == layer.soil.id for f in shaft_friction)
        then: first(f.fs for f in shaft_friction if f.soil.id == layer.soil.id)
      - review: {vi: Khóa shaft_friction chưa có lớp đất này, en: This soil is not listed under shaft_friction}
checks:
  friction-in-mud:
    clause: VIII.4-e
    name: {vi: Không kể ma sát thành trong bùn và than bùn, en: No shaft friction is counted in mud or peat}
    when: layer.soil.muddy_or_peaty
    otherwise: {vi: Cọc không xuyên qua bùn hay than bùn., en: The pile crosses no mud or peat.}
    require: f_s <= 0
    utilisation: false
    examples:
      - {given: {layer.soil.kind: peat, f_s: 0}, verdict: pass}
      - {given: {layer.soil.kind: mud, f_s: 4}, verdict: fail}
  friction-in-soft-clay:
    clause: VIII.4-f
    name: {vi: 'Ma sát thành lấy dấu âm trong đất dính có chỉ số sệt trên 0,75', en: Shaft friction is negative in cohesive soil with a liquidity index over 0.75}
    when: layer.soil.very_soft
    otherwise: {vi: Cọc không xuyên qua loại đất này., en: The pile crosses no such soil.}
    require: f_s < 0
    utilisation: false
    examples:
      - {given: {layer.soil.very_soft: true, f_s: -8}, verdict: pass}
      - {given: {layer.soil.very_soft: true, f_s: 0}, verdict: fail}
---
for: pile
topic: piles
quantities:
  fill_thickness:
    name: {vi: Chiều dày đất tôn nền, en: Thickness of fill}
    symbol: h_d
    unit: m
    value: new_fill + sum(L.thickness for L in borehole.layers if L.soil.kind == 'fill')
    examples:
      - {given: {new_fill: 0.5, borehole.layers: [{thickness: 0.8, soil: {kind: fill}}, {thickness: 9, soil: {kind: clay}}]}, value: 1.3}
  dragged:
    clause: VIII.4-d
    name: {vi: Phải xét ma sát âm, en: Negative friction must be considered}
    value: fill_thickness > 1[m] or any(s.layer.soil.weak_for_piles or s.layer.soil.collapsible for s in shaft_layers)
    examples:
      - {given: {fill_thickness: 1.2}, value: true}
      - {given: {fill_thickness: 0, head_depth: 2, length: 20, borehole.layers: [{thickness: 30, soil: {kind: peat}}]}, value: true}
      - {given: {fill_thickness: 1, head_depth: 2, length: 20, borehole.layers: [{thickness: 2, soil: {kind: peat}}, {thickness: 30, soil: {kind: gravel}}]}, value: false}
  downdrag:
    clause: VIII.4-f
    default: >-
      u * sum(max(-s.f_s, 0) * s.h_i for s in shaft_layers
      if s.layer.soil.very_soft or s.layer.soil.collapsible
      or (given(shaft_friction) and any(f.soil.id == s.layer.soil.id for f in shaft_friction)))
    examples:
      - given:
          u: 3
          head_depth: 2
          length: 30
          shaft_friction: [{soil: {id: '1'}, fs: -8}]
          borehole.layers: [{thickness: 12, soil: {id: '1', kind: clay, IL: 0.9}}, {thickness: 30, soil: {id: '2', kind: gravel}}]
        value: 240
checks:
  negative-friction:
    clause: VIII.4-d
    name: {vi: Sức chịu tải còn lại sau ma sát âm, en: Capacity is left after negative friction}
    when: dragged
    otherwise: {vi: 'Không có đất yếu, đất lún ướt hay lớp tôn nền dày trên 1 m.', en: 'There is no weak or collapsible soil, and no fill over 1 m thick.'}
    require: downdrag < P_tk
    examples:
      - {given: {dragged: true, downdrag: 240, P_tk: 4000}, verdict: pass}
      - {given: {dragged: true, downdrag: 900, P_tk: 800}, verdict: fail}
