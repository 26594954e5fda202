for: project
quantities:
  gamma_w:
    name: {vi: Trọng lượng riêng của nước, en: Unit weight of water}
    unit: kN/m3
    value: g * 1[kN/m3]
---
for: soil
quantities:
  gamma_sat:
    default: gamma
    assumption:
      vi: Lớp đất không cho trọng lượng thể tích bão hòa thì lấy bằng trọng lượng thể tích tự nhiên.
      en: Where a soil has no saturated unit weight, its natural unit weight is used.
  gamma_buoyant:
    name: {vi: Trọng lượng thể tích đẩy nổi, en: Buoyant unit weight}
    symbol: gamma_dn
    unit: kN/m3
    value:
      - {when: gamma_sat >= gamma_w, then: gamma_sat - gamma_w}
      - review:
          vi: Lớp {id} nằm dưới nước nhưng nhẹ hơn nước ({gamma_sat}); hãy nhập khóa gamma_sat.
          en: Soil {id} is under water but lighter than water ({gamma_sat}); enter gamma_sat.
    examples:
      - {given: {gamma_sat: 19.2, gamma_w: 10}, value: 9.2}
      - {given: {id: L1, gamma: 9, gamma_w: 10}, verdict: review}
  coarse:
    name: {vi: Đất hòn lớn, en: Coarse soil}
    value: kind in ('boulders', 'cobbles', 'gravel')
  sandy:
    name: {vi: Đất cát, en: Sand}
    value: kind in ('gravelly_sand', 'coarse_sand', 'medium_sand', 'fine_sand', 'silty_sand')
  clayey:
    name: {vi: Đất loại sét, en: Clayey soil}
    value: kind in ('sandy_loam', 'loam', 'clay', 'mud')
---
for: borehole
quantities:
  bottom:
    name: {vi: Độ sâu hố khoan, en: Depth of the borehole}
    symbol: H_hk
    unit: m
    value: sum(layer.thickness for layer in layers)
---
for: borehole.layers
quantities:
  top:
    name: {vi: Độ sâu mái lớp, en: Depth of the top of the layer}
    symbol: z_t
    unit: m
    value: sum(above.thickness for above in layers if above.index < index)
  bottom:
    name: {vi: Độ sâu đáy lớp, en: Depth of the bottom of the layer}
    symbol: z_b
    unit: m
    value: top + thickness
