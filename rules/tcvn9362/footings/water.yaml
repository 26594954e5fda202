for: footing
quantities:
  water_head:
    name: {vi: Cột nước áp lực kể từ đáy lớp phủ, en: Head above the bottom of the cover}
    symbol: H_0
    unit: m
    value: borehole.aquifer_depth - borehole.aquifer_head_depth
  cover:
    name: {vi: Chiều dày lớp phủ dưới đáy hố móng, en: Cover below the bottom of the pit}
    symbol: h_0
    unit: m
    value:
      - {when: borehole.aquifer_depth > borehole.bottom, review: {vi: Hố khoan chưa tới mái tầng nước có áp., en: The borehole does not reach the confined aquifer.}}
      - then: max(borehole.aquifer_depth - depth, 0)
  gamma_cover:
    name: {vi: Trọng lượng thể tích của lớp phủ, en: Unit weight of the cover}
    symbol: gamma_I
    unit: kN/m3
    value: >-
      weighted((L.soil.gamma_I, overlap(L.top, L.bottom, depth, borehole.aquifer_depth))
      for L in borehole.layers if L.bottom > depth and L.top < borehole.aquifer_depth) if cover > 0 else 0
checks:
  blow-out:
    clause: 4.4.10
    formula: (13)
    name: {vi: Bục đáy hố móng do nước có áp, en: Blow-out of the pit by confined water}
    when: given(borehole.aquifer_depth) or given(borehole.aquifer_head_depth)
    otherwise: {vi: Hố khoan không ghi tầng nước có áp., en: The borehole records no confined aquifer.}
    require: gamma_w * water_head <= gamma_cover * cover
    remedy: {vi: Hạ cột nước của tầng có áp cho đến khi lấp xong hố móng, en: Lower the head of the aquifer until the pit is backfilled}
    examples:
      - given: {depth: 2, borehole: {aquifer_depth: 5, aquifer_head_depth: 0, layers: [{thickness: 9, soil.gamma_I: 18}]}}
        verdict: pass
        demand: 50
        capacity: 54
      - given: {depth: 2.5, borehole: {aquifer_depth: 5, aquifer_head_depth: 0, layers: [{thickness: 9, soil.gamma_I: 18}]}}
        verdict: fail
manual:
  groundwater-protection:
    clause: 4.4.6
    name:
      vi: Có biện pháp chống thấm hoặc hạ nước cho móng và phần ngầm nằm dưới mực nước
      en: Footings and basements below the water are waterproofed or drained
    when: submerged
    reason: {vi: Chỉ bản vẽ mới cho biết biện pháp có đủ hay không., en: Only the drawings show whether the measures suffice.}
  confined-water-measures:
    clause: 4.4.9
    name: {vi: Có biện pháp ngăn nước có áp làm rời và xói đất nền, en: Confined water is kept from loosening or eroding the ground}
    when: given(borehole.aquifer_depth)
