# 5.11 for load-bearing walls: a leak under the middle of a wall.
for: footing
sets:
  wetted_spans:
    name: {vi: Các đoạn tường bị uốn do lún ướt, en: Lengths of wall that collapse bends}
    each: span in [L_uneven, borehole.bowl_length]
    where: span > 0
---
for: footing.wetted_spans
topic: collapsible-ground
quantities:
  half_span:
    name: {vi: Chiều dài đoạn lún ướt không đều về một phía, en: Length of uneven collapse on one side}
    symbol: L_s
    unit: m
    value: span
  L_bent:
    name: {vi: Chiều dài đoạn tường bị uốn, en: Length of wall that bends}
    symbol: L_u
    unit: m
    value: min(2 * half_span, building.length)
  f_collapse:
    name: {vi: Độ võng của tường do lún ướt, en: Sag of the wall by collapse}
    symbol: f
    like: S_uneven
    with: {x_source: L_bent / 2}
    mark: t
checks:
  collapse-sag:
    clause: ['5.11', '5.14']
    name: {vi: Độ võng tương đối của tường do lún ướt không đều, en: Relative sag of a wall by uneven collapse}
    when: building.walled and collapses and wetted_from_above
    otherwise: {vi: Chỉ áp dụng cho nhà tường chịu lực trên nền lún ướt do nước từ trên xuống., en: Only for load-bearing walls on ground that collapses under water from above.}
    require: f_collapse / L_bent <= building.distortion_limit
    outside:
      vi: Nguồn nước hẹp đặt ở giữa tường; tường lún theo nền trên chiều dài (C.16) và (C.19), không kể độ cứng và độ võng có trước khi ướt.
      en: A narrow source lies under the middle of a wall, which follows the ground over the lengths of (C.16) and (C.19). Its stiffness and its sag before wetting are left out.
    remedy:
      vi: Lèn chặt hoặc xuyên qua vùng biến dạng, giảm áp lực đến áp lực lún ướt ban đầu, hoặc tính tường có giằng chịu được độ võng này (khóa distortion_limit)
      en: Compact or pass through the zone of collapse, keep to the initial collapse pressure, or design tied walls for this sag (key distortion_limit)
    examples:
      - {given: {building.structure: masonry, collapses: true, wetting.kind: local, f_collapse: 0.02, L_bent: 20}, verdict: pass}
      - {given: {building.structure: masonry, collapses: true, wetting.kind: local, f_collapse: 0.021, L_bent: 20}, verdict: fail}
