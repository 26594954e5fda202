# Chapters 4, 6, 9.1 and 11: the choice of wall and supports, and the order of digging.
errata:
  E30:
    clause: [4.2.1, 9.1.2]
    printed: {vi: Một điều ghi từ 5 m trở lên; điều kia ghi trên 5 m., en: One clause says 5 m or more; the other says over 5 m.}
    adopted: {vi: Khuyến nghị áp dụng từ 5 m., en: The advice applies from 5 m.}
    evidence: {vi: Hai điều chỉ khác nhau tại đúng 5 m., en: They differ only at exactly 5 m.}
    confidence: likely
---
for: wall
checks:
  supports-needed:
    clause: [4.2.1, 9.1.2]
    name: {vi: Hố đào sâu từ 5 m trong đất có kết cấu chống giữ, en: A pit of 5 m or more in soil has supports}
    level: should
    errata: [E30]
    when: dig_depth >= 5[m] and not all(L.soil.kind == 'rock' for L in borehole.layers if L.top < dig_depth)
    otherwise: {vi: Hố đào nông hơn 5 m hoặc nằm trong đá., en: The pit is less than 5 m deep or is in rock.}
    require: support_levels >= 1
    utilisation: false
    examples:
      - {given: {dig_depth: 7, support_levels: 1, borehole.layers: &clay [{thickness: 20, soil.kind: clay}]}, verdict: pass}
      - {given: {dig_depth: 5, support_levels: 0, borehole.layers: *clay}, verdict: warn}
      - {given: {dig_depth: 4.5}, verdict: not_applicable}
manual:
  scheme-comparison:
    clause: [4.1.4, 4.2.4, 4.2.5]
    name:
      vi: Loại tường và hệ chống giữ được chọn qua so sánh kinh tế kỹ thuật, ưu tiên ít tầng chống
      en: The wall and its supports were chosen by comparing options for merit and cost, favouring few levels
  design-aims:
    clause: ['6.1', '6.4']
    name:
      vi: Thiết kế bảo đảm tin cậy, bền lâu, an toàn cho lân cận và môi trường, tương xứng với tầm quan trọng và độ phức tạp
      en: The design secures reliability, durability, the neighbours and the environment, in proportion to its importance and complexity
  urban-conditions:
    clause: ['6.2', '6.3']
    name:
      vi: Đã xét tác động qua lại với xung quanh, gồm giao thông, phá dỡ, móng cũ, đường ống, rò rỉ và khảo cổ
      en: Effects on and from the surroundings are considered, including traffic, demolition, old foundations, services, leaks and archaeology
  support-design-basis:
    clause: [9.1.3, 9.1.4, 10.2.1]
    when: count(supports) > 0
    name:
      vi: Kết cấu chống giữ được thiết kế theo tiêu chuẩn kết cấu với lực từ bài toán tường và đất, và ít cản trở công việc sau
      en: Supports are designed to the structural standards for forces from the wall and soil together, and obstruct later work as little as possible
  soil-cement-props:
    clause: 9.2.18
    when: any(L.soil.unfit_for_bond or (L.soil.clayey and L.soil.IL > 0.75) for L in borehole.layers if L.bottom > dig_depth and L.top < length)
    name:
      vi: Nếu gia cố đất yếu dưới đáy hố bằng đất xi măng thì khối gia cố được tính bằng mô hình liên tục
      en: Any soil-cement prop in the weak ground under the pit is sized with a continuum model
    reason: {vi: Cần mô hình môi trường liên tục., en: It needs a continuum model.}
  digging-plan:
    clause: ['11.1', '11.2', '11.4', '11.5']
    name:
      vi: Biện pháp đào đã xét địa chất thủy văn, mái dốc, tốc độ và thứ tự đào, vị trí đổ đất và thiết bị
      en: The digging plan allows for groundwater, cut slopes, speed and order of digging, spoil heaps and plant
  site-drainage:
    clause: ['11.6', '11.7']
    name: {vi: 'Có hệ thống tiêu nước mặt, nước mưa và nước ngầm khi đào', en: 'Surface water, rain and groundwater are drained during the excavation'}
  dewatering-settlement:
    clause: '11.9'
    when: borehole.water_depth < dig_depth
    name: {vi: Có biện pháp hạn chế lún xung quanh do hạ nước ngầm, en: Measures limit the settlement that dewatering causes around the pit}
---
for: wall.supports
quantities:
  dig_at_install:
    clause: '11.3'
    name: {vi: Độ sâu đáy hố khi lắp, en: Depth of the excavation at installation}
    symbol: H_l
    unit: m
    value: first(s.dig_level for s in stages if s.index == install_stage)
    examples:
      - {given: {install_stage: 2, stages: [{dig_to: 2}, {}, {dig_to: 7}]}, value: 2}
  next_level:
    name: {vi: Độ sâu của tầng chống kế tiếp hoặc đáy hố, en: Depth of the next level or of the pit}
    symbol: z_kt
    unit: m
    value: min([dig_depth] + [other.depth for other in supports if other.acts_when_dug and other.depth > depth])
    examples:
      - {given: {depth: 1.5, dig_depth: 10, supports: [{depth: 5.5, acts_when_dug: true}, {depth: 4, acts_when_dug: false}]}, value: 5.5}
checks:
  digging-order:
    clause: '11.3'
    name: {vi: Đào quá cao trình chống nhưng chưa tới tầng kế tiếp trước khi lắp, en: The excavation passes a level but not the next before it is supported}
    level: should
    when: acts_when_dug and type != 'slab'
    otherwise: {vi: Là sàn hoặc không làm việc trong khi đào., en: It is a slab or does not act during the excavation.}
    require: depth < dig_at_install < next_level
    utilisation: false
    examples:
      - {given: {acts_when_dug: true, type: strut, depth: 1.5, next_level: 5.5, dig_at_install: 2}, verdict: pass}
      - {given: {acts_when_dug: true, type: strut, depth: 1.5, next_level: 5.5, dig_at_install: 6}, verdict: warn}
      - {given: {acts_when_dug: true, type: strut, depth: 1.5, next_level: 5.5, dig_at_install: 1.5}, verdict: warn}
---
for: berm
manual:
  berm-plant-and-rain:
    clause: [10.2.5, 10.2.6]
    level: should
    name:
      vi: Bờ đất được tính với thiết bị đi trên đỉnh, và mái cát được phủ chống xói
      en: The berm allows for plant on its crest, and sandy slopes are covered against rain
