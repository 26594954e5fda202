for: footing
quantities:
  m_v_limit:
    clause: 4.6.16
    name: {vi: Trị lớn nhất của hệ số tăng R, en: Greatest factor on R}
    symbol: m_v_max
    value: 1.1 if soil.clayey and soil.e >= 1.1 else 1.3
  m_v:
    name: {vi: Hệ số tăng R của móng băng gián đoạn, en: Factor on R for spaced blocks}
    value: 1 if R_capped else min(precast.m_v, m_v_limit)
  k_blocks:
    clause: [4.6.16, 4.6.19]
    name: {vi: Hệ số giảm áp lực mép cho phép của móng băng gián đoạn, en: Factor on the edge pressure allowed under spaced blocks}
    symbol: k_v
    value: min(m_v * precast.share, 1)
    examples:
      - {given: {m_v: 1.1, precast.share: 0.6}, value: 0.66}
  settles_evenly:
    clause: 4.6.15
    name: {vi: Biến dạng tương đối không quá một nửa giới hạn, en: Relative deformation is within half its limit}
    value:
      - {when: building.walled, then: building.sag <= 0.5 * building.distortion_limit}
      - when: count(footings) > 1 and building.limits_differences
        then: all(case.relative_settlement <= 0.5 * building.distortion_limit for case in service_loads)
      - then: 'True'
    examples:
      - {given: {building: {structure: masonry, sag: 0.0005}}, value: true}
      - {given: {building: {structure: masonry, sag: 0.0006}}, value: false}
  R_raised:
    clause: 4.6.15
    name: {vi: Được tăng R vì độ lún nhỏ, en: R may be raised as settlement is small}
    value: >-
      raise_R and not on_line and not settles_further and all(case.S_at_R <= 0.4 * building.settlement_limit
      and case.S <= 0.5 * building.settlement_limit for case in service_loads) and settles_evenly
    examples:
      - {given: {raise_R: true, settles_evenly: true, building.settlement_limit: 0.08, service_loads: [{S_at_R: 0.032, S: 0.04}]}, value: true}
      - {given: {raise_R: true, settles_evenly: true, building.settlement_limit: 0.08, service_loads: [{S_at_R: 0.033, S: 0.04}]}, value: false}
checks:
  spaced-blocks-factor:
    clause: 4.6.16
    name: {vi: Hệ số tăng R của móng băng gián đoạn, en: Factor on R for a strip of spaced blocks}
    when: given(precast)
    otherwise: {vi: Không phải móng băng gián đoạn., en: Not a strip of spaced blocks.}
    require: precast.m_v <= m_v_limit
    utilisation: false
    examples:
      - {given: {precast.m_v: 1.3, soil: {kind: clay, e: 1.0}}, verdict: pass}
      - {given: {precast.m_v: 1.2, soil: {kind: clay, e: 1.1}}, verdict: fail}
---
for: footing.service_loads
quantities:
  p:
    clause: 4.6.9
    name: {vi: Áp lực trung bình dưới đáy móng, en: Mean pressure under the base}
    unit: kPa
    value: P / F if bears else 0
    examples:
      - {given: {P: 904, F: 4.8}, value: 188.3}
  p_b:
    clause: 4.6.19
    name: {vi: Áp lực mép theo phương cạnh b, en: Edge pressure along side b}
    symbol: p_max_b
    unit: kPa
    value:
      - {when: e_b <= b / 6, then: p * (1 + 6 * e_b / b)}
      - when: inside
        then: 4 * p * b / (3 * (b - 2 * e_b))
        note: {vi: Đáy móng tách một phần; nền không chịu kéo, en: Part of the base lifts off; the ground takes no tension}
      - then: 0
  p_l:
    clause: 4.6.19
    name: {vi: Áp lực mép theo phương cạnh l, en: Edge pressure along side l}
    symbol: p_max_l
    like: p_b
    with: {e_b: e_l, b: l, p: p, inside: inside}
    examples:
      - {given: {shape: rectangle, b: 2, l: 2, p: 150, e_l: 0.5, inside: true}, value: 400}
      - {given: {shape: rectangle, b: 2, l: 2.4, p: 150, e_l: 0.2}, value: 225}
  p_edge:
    clause: 4.6.19
    name: {vi: Áp lực lớn nhất ở mép móng, en: Greatest edge pressure}
    symbol: p_max
    unit: kPa
    value:
      - {when: shape == 'strip' and M_l == 0, then: p_b}
      - {when: rectangular, then: 'max(p_b, p_l)'}
      - {when: e_r <= b / 8, then: p * (1 + 8 * e_r / b)}
      - when: inside
        then: p * peak_ratio
      - then: 0
    examples:
      - {given: {shape: circle, b: 4, p: 100, e_r: 0.25}, value: 150}
  contact:
    name: {vi: Áp lực khi đáy móng tách một phần, en: Pressure under a base that partly lifts off}
    value: method.contact.circle(e_r / b) if shape == 'circle' else method.contact.rectangle(e_b / b, e_l / l)
    outside:
      vi: Tiêu chuẩn không có công thức cho đáy móng bị tách; áp lực được coi là phẳng trên phần còn tiếp xúc.
      en: The standard has no formula for a base that lifts off; the pressure is taken as plane where contact remains.
  peak_ratio:
    name: {vi: Tỷ số áp lực lớn nhất trên áp lực trung bình, en: Ratio of peak to mean pressure}
    symbol: k_p
    value: contact.peak
  p_corner:
    clause: 4.6.19
    name: {vi: Áp lực ở góc móng, en: Corner pressure}
    symbol: p_max_c
    unit: kPa
    value:
      - {when: 6 * e_b / b + 6 * e_l / l <= 1, then: p * (1 + 6 * e_b / b + 6 * e_l / l)}
      - {when: inside, then: p * peak_ratio}
      - then: 0
    examples:
      - {given: {shape: rectangle, b: 2, l: 3, p: 100, e_b: 0.1, e_l: 0.2}, value: 170}
      # Contact on a triangle with legs 4 × 0.4 m: 3 × 400 kN / 1.28 m².
      - {given: {shape: rectangle, b: 2, l: 2, p: 100, e_b: 0.6, e_l: 0.6}, value: 937.5}
  kern:
    name: {vi: Độ lệch tâm so với lõi tiết diện, en: Eccentricity as a share of the kern}
    symbol: e/e_k
    value: >-
      8 * sqrt(M_b**2 + M_l**2) / (P_net * b) if shape == 'circle'
      else 6 * (abs(M_b) / b + abs(M_l) / l) / P_net
checks:
  mean-pressure:
    clause: [4.6.9, 4.5.2, 4.1.3]
    name: {vi: Áp lực trung bình dưới đáy móng, en: Mean pressure under the base}
    when: not on_rock and not presumed_final and inside
    otherwise:
      vi: Nền đá chỉ tính theo sức chịu tải; móng chọn kích thước theo R0 được kiểm tra ở 4.6.18.
      en: Rock is checked for capacity alone, and a footing sized by R0 under 4.6.18.
    require: p / precast.share <= m_v * R if given(precast) else p <= (1.2 * R if R_raised else R)
    values: [A, B, D, m1, m2, k_tc, gamma_II, gamma_II_above, R, p]
    remedy:
      vi: Tăng diện tích đáy hoặc chiều sâu đặt móng. Nếu độ lún nhỏ, 4.6.15 cho phép tăng R 20 % (khóa raise_R)
      en: Enlarge or deepen the base. Where settlement is small, 4.6.15 allows 20 % more on R (key raise_R)
    examples:
      - {given: {on_rock: false, inside: true, p: 200, R: 200}, verdict: pass}
      - {given: {on_rock: false, inside: true, p: 201, R: 200}, verdict: fail}
      - {given: {on_rock: false, inside: true, p: 239, R: 200, R_raised: true}, verdict: pass, capacity: 240}
      - {given: {on_rock: false, inside: true, p: 200, R: 200, m_v: 1.3, precast.share: 0.75}, verdict: fail, demand: 266.7}
      - {given: {on_rock: false, P: -5, F: 4, R: 200, inside: true}, verdict: fail}
      - {given: {on_rock: false, p: 150, R: 200, shape: rectangle, b: 2, l: 2, e_b: 0, e_l: 1.2}, verdict: fail}
  added-load:
    clause: 4.6.17
    name: {vi: Tăng tải trên móng hiện hữu theo số liệu đất thực tế, en: Added load on an existing footing by actual soil data}
    when: existing and not on_rock
    otherwise: {vi: Không phải móng hiện hữu trên nền đất., en: Not an existing footing on soil.}
    require: [soil.tested, p <= R]
    remedy: {vi: 'Thí nghiệm đất dưới móng, gia cường nền móng hoặc hạn chế tải trọng', en: 'Test the soil under the footing, strengthen it or limit the load'}
    examples:
      - {given: {existing: true, on_rock: false, soil.tested: true, p: 190, R: 200}, verdict: pass}
      - {given: {existing: true, on_rock: false, soil.tested: false, p: 190, R: 200}, verdict: fail}
  edge-pressure:
    clause: 4.6.19
    name: {vi: Áp lực ở mép móng, en: Edge pressure}
    when: not on_rock and eccentric
    otherwise: {vi: Không có mô men hoặc móng đặt trên đá., en: 'There is no moment, or the footing is on rock.'}
    require: >-
      p_edge <= 1.2 * k_blocks * (R_presumed if presumed_final else R) if given(precast)
      else p_edge <= 1.2 * (R_presumed if presumed_final else R)
    remedy: {vi: Kéo dài đáy móng theo phương mô men, en: Lengthen the base in the direction of the moment}
    examples:
      - {given: {on_rock: false, eccentric: true, p_edge: 240, R: 200}, verdict: pass}
      - {given: {on_rock: false, eccentric: true, p_edge: 241, R: 200}, verdict: fail}
  corner-pressure:
    clause: 4.6.19
    name: {vi: Áp lực ở góc móng, en: Corner pressure}
    when: not on_rock and rectangular and eccentric and not on_line
    otherwise:
      vi: Chỉ áp dụng cho móng chữ nhật chịu mô men trên nền đất, trừ trường hợp của 14.7.
      en: Only for a rectangular base on soil under a moment, outside 14.7.
    require: p_corner <= 1.5 * R_presumed if presumed_final else p_corner <= 1.5 * R
    remedy: {vi: Mở rộng đáy móng, en: Enlarge the base}
    examples:
      - {given: {on_rock: false, shape: raft, eccentric: true, p_corner: 300, R: 200}, verdict: pass}
      - {given: {on_rock: false, shape: raft, eccentric: true, p_corner: 301, R: 200}, verdict: fail}
  lift-off:
    clause: 4.6.19
    name: {vi: Đáy móng không tách khỏi nền, en: The base stays in contact}
    level: should
    when: eccentric
    otherwise: {vi: Không có mô men., en: There is no moment.}
    require: kern <= 1
    outside:
      vi: Tiêu chuẩn không cấm tách đáy, nhưng các công thức áp lực và độ nghiêng giả thiết đáy móng tiếp xúc hoàn toàn.
      en: The standard does not forbid lift-off, but its formulas for pressure and tilt assume full contact.
    remedy: {vi: Kéo dài đáy móng hoặc đặt móng lệch tâm ngược chiều mô men, en: Lengthen the base or offset it against the moment}
    examples:
      - {given: {shape: rectangle, b: 2, l: 2.4, P_net: 600, M_b: 0, M_l: 240}, verdict: pass}
      - {given: {shape: rectangle, b: 2, l: 2, P_net: 600, M_b: 0, M_l: 300}, verdict: warn, demand: 1.5}
