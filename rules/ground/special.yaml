# Special ground. Each condition is true when the data or the investigation say so, and never missing.
tables:
  T9_mud:
    clause: tcvn9362/3.12
    name: {vi: Bảng 9, en: Table 9}
    axes: [{name: kind, lookup: exact}]
    unit: ''
    rows: [[sandy_loam, 0.9], [loam, 1], [clay, 1.5]]
  T10_collapse:
    clause: tcvn9362/3.13
    name: {vi: Bảng 10, en: Table 10}
    axes: [{name: Ip, lookup: band}]
    unit: ''
    rows: [['[0.01, 0.1)', 0.1], ['[0.1, 0.14)', 0.17], ['[0.14, 0.22)', 0.24]]
---
for: collapse_test
quantities:
  strain:
    clause: tcvn9362/3.14
    formula: (9)
    name: {vi: Độ lún ướt tương đối của mẫu, en: Relative collapse of the specimen}
    symbol: delta_s
    value: (h_loaded - h_soaked) / h_0
    examples:
      - {given: {h_0: 25 mm, h_loaded: 24.4 mm, h_soaked: 23.6 mm}, value: 0.0320}
---
for: soil
quantities:
  ordinary_unless_shown:
    name: {vi: Không có dấu hiệu đất đặc biệt, en: No sign of special ground}
    value: 'True'
    assumption:
      vi: Khi số liệu không cho biết, lớp đất được coi là không phải bùn, than bùn, đất lún ướt, trương nở, nhiễm muối, tàn tích hay đất đắp.
      en: Where its data cannot tell, a soil is taken not to be mud, peaty, collapsible, swelling, saline, residual or fill.

  e_mud:
    clause: tcvn9362/3.12
    name: {vi: Hệ số rỗng nhỏ nhất của bùn, en: Least void ratio of mud}
    symbol: e_b
    value:
      - when: given(Ip) or not given(input(kind)) or input(kind) == 'mud'
        then: T9_mud(T6_plasticity(Ip))
      - then: T9_mud(input(kind))
    examples:
      - {given: {Ip: 0.12}, value: 1.00}
      - {given: {Ip: 0.05}, value: 0.90}
  meets_mud:
    clause: tcvn9362/3.12
    name: {vi: Thỏa mãn định nghĩa của bùn, en: Meets the definition of mud}
    value: plastic and IL > 1 and e >= e_mud
    examples:
      - {given: {Ip: 0.25, IL: 1.1, e: 1.5}, value: true}
      - {given: {Ip: 0.25, IL: 1, e: 1.8}, value: false}
  mud:
    clause: tcvn9362/3.12
    name: {vi: Bùn, en: Mud}
    value:
      - {when: given(kind) and kind == 'mud', then: 'True'}
      - {when: "given(kind) and kind not in ('sandy_loam', 'loam', 'clay')", then: 'False'}
      - {when: given(meets_mud), then: meets_mud}
      - then: not ordinary_unless_shown
    examples:
      - {given: {kind: mud}, value: true}
      - {given: {kind: clay, Ip: 0.25, IL: 1.3, e: 1.7}, value: true}
      - {given: {kind: clay}, value: false}
  peaty:
    clause: tcvn9362/3.18
    name: {vi: Đất dạng than bùn, en: Peaty soil}
    value:
      - {when: given(kind) and kind == 'peat', then: 'True'}
      - {when: given(organic), then: organic > 0.1}
      - then: not ordinary_unless_shown
    examples:
      - {given: {kind: clay, organic: 0.11}, value: true}
      - {given: {kind: clay, organic: 0.1}, value: false}

  e_liquid:
    clause: tcvn9362/3.13
    formula: (8)
    name: {vi: Hệ số rỗng ở giới hạn chảy, en: Void ratio at the liquid limit}
    symbol: e_nh
    value: W_L * gamma_s / gamma_w
    examples:
      - {given: {W_L: 0.3, gamma_s: 27, gamma_w: 10}, value: 0.810}
  collapse_index:
    clause: [tcvn9362/3.13, tcvn9362/3.15]
    formula: (7)
    name: {vi: Chỉ số lún ướt, en: Collapse index}
    symbol: s
    value: (e_liquid - e) / (1 + e)
    examples:
      - {given: {e_liquid: 0.81, e: 0.75}, value: 0.0343}
  collapse_suspected:
    clause: tcvn9362/3.13
    name: {vi: Lún ướt theo đánh giá sơ bộ, en: Collapsible by the preliminary screen}
    value: G < 0.8 and 0.01 <= Ip < 0.22 and collapse_index < T10_collapse(Ip)
    examples:
      - {given: {G: 0.6, Ip: 0.1, collapse_index: 0.16}, value: true}
      - {given: {G: 0.6, Ip: 0.09, collapse_index: 0.16}, value: false}
      - {given: {G: 0.8, Ip: 0.1, collapse_index: 0.16}, value: false}
  own_collapse_tests:
    name: {vi: Các thí nghiệm lún ướt của lớp đất, en: Collapse tests of the soil}
    value: '[t for t in collapse_tests if t.soil.id == id]'
  collapse_curve:
    clause: tcvn9362/3.14
    name: {vi: Độ lún ướt tương đối trung bình theo áp lực, en: Mean relative collapse against pressure}
    value: method.statistics.mean_curve([method.statistics.Reading(t.sample, t.p, t.strain) for t in own_collapse_tests])
  collapse_strain:
    clause: tcvn9362/3.14
    default:
      - when: count(own_collapse_tests) > 0
        then: max(point.value for point in collapse_curve)
        note: {vi: Trị lớn nhất trong các cấp áp lực đã thí nghiệm, en: The largest over the pressures tested}
      - then: input(collapse_strain)
    examples:
      - {given: {own_collapse_tests: [{p: 100, strain: 0.004}, {p: 200, strain: 0.02}, {p: 200, strain: 0.03}]}, value: 0.0250}
  collapse_pressure:
    clause: tcvn9362/3.14
    default:
      - when: count(own_collapse_tests) > 0
        then: method.statistics.pressure_reaching(collapse_curve, 0.01)
      - then: input(collapse_pressure)
    examples:
      - {given: {own_collapse_tests: [{p: 100, strain: 0.004}, {p: 200, strain: 0.028}]}, value: 125.0}
  collapsible:
    clause: [tcvn9362/3.13, tcvn9362/3.14]
    name: {vi: Đất lún ướt, en: Collapsible soil}
    value:
      - {when: given(collapse_strain) and collapse_strain >= 0.01, then: 'True'}
      - {when: given(input(collapsible)), then: input(collapsible)}
      - {when: given(collapse_strain), then: 'False'}
      - {when: given(input(collapse_pressure)) or given(W_collapse), then: 'True'}
      - {when: given(collapse_suspected), then: collapse_suspected}
      - then: not ordinary_unless_shown
    examples:
      - {given: {collapse_strain: 0.01}, value: true}
      - {given: {collapse_strain: 0.004, collapse_suspected: true}, value: false}
      - {given: {collapse_suspected: true}, value: true}
      - {given: {collapse_pressure: 90}, value: true}
      - {given: {kind: loam}, value: false}

  own_swell_tests:
    name: {vi: Các thí nghiệm trương nở của lớp đất, en: Swell tests of the soil}
    value: '[t for t in swell_tests if t.soil.id == id]'
  free_swell:
    clause: tcvn9362/3.15
    formula: (10)
    default:
      - when: any(given(t.h_swollen) for t in own_swell_tests)
        then: mean((t.h_swollen - t.h) / t.h for t in own_swell_tests if given(t.h_swollen))
      - then: input(free_swell)
    examples:
      - {given: {own_swell_tests: [{h: 20 mm, h_swollen: 21 mm}, {h: 20 mm, h_swollen: 21.4 mm}]}, value: 0.0600}
  shrinkage_strain:
    clause: tcvn9362/3.16
    formula: (11)
    default:
      - when: any(given(t.h_dried) for t in own_swell_tests)
        then: mean((t.h_loaded - t.h_dried) / t.h_loaded for t in own_swell_tests if given(t.h_dried))
      - then: input(shrinkage_strain)
    examples:
      - {given: {own_swell_tests: [{h_loaded: 20 mm, h_dried: 19.2 mm}]}, value: 0.0400}
  swelling:
    clause: tcvn9362/3.15
    name: {vi: Đất trương nở, en: Swelling soil}
    value:
      - {when: 'given(free_swell) and free_swell >= erratum(E6, 0.04, printed=0.4)', then: 'True'}
      - {when: given(input(swelling)), then: input(swelling)}
      - {when: given(free_swell), then: 'False'}
      - {when: given(swell_pressure) or any(given(t.h_soaked) for t in own_swell_tests), then: 'True'}
      - {when: given(collapse_index), then: collapse_index >= 0.3}
      - then: not ordinary_unless_shown
    examples:
      - {given: {free_swell: 0.45}, value: true}
      - {given: {free_swell: 0.03, collapse_index: 0.35}, value: false}
      - {given: {collapse_index: 0.3}, value: true}
      - {given: {swell_pressure: 150}, value: true}

  salt_limit:
    clause: tcvn9362/3.17
    name: {vi: Lượng muối để coi là đất nhiễm muối (Bảng 11), en: Salt content that makes the soil saline (Table 11)}
    symbol: S_gh
    unit: '%'
    value:
      - {when: kind == 'rock' or (coarse and not filler_governs), then: '2[%]'}
      - {when: coarse and filler == 'clay', then: 'erratum(E7, 5[%], printed=0.5[%])'}
      - {when: coarse or sandy, then: '0.5[%]'}
      - {when: clayey and collapsible, then: '1[%]'}
      - {when: "kind in ('sandy_loam', 'loam')", then: '5[%]'}
      - when: clayey
        then: 5[%]
        note: {vi: Bảng không có sét và bùn; lấy như á sét, en: The table lacks clay and mud; taken as loam}
      - then: 0.5[%]
        note: {vi: Bảng không có loại đất này; lấy như cát, en: The table lacks this soil; taken as sand}
    examples:
      - {given: {kind: gravel, filler: sand, filler_share: 0.2}, value: 2.0 %}
      - {given: {kind: gravel, filler: sand, filler_share: 0.45}, value: 0.50 %}
      - {given: {kind: loam, collapsible: true}, value: 1.0 %}
      - {given: {kind: loam, collapsible: false}, value: 5.0 %}
  salt_exceeded:
    clause: tcvn9362/3.17
    name: {vi: Lượng muối đạt ngưỡng của Bảng 11, en: The salt content reaches the limit of Table 11}
    value:
      - when: given(salt) and (not given(soluble_salt) or salt > soluble_salt)
        then: salt >= salt_limit
      - when: clayey and collapsible
        then: soluble_salt >= 0.3[%]
        note: {vi: Chỉ có muối dễ hòa tan, en: Readily soluble salts only}
      - then: soluble_salt >= salt_limit
    examples:
      - {given: {kind: fine_sand, salt: 0.5 %}, value: true}
      - {given: {kind: loam, collapsible: true, salt: 0.6 %}, value: false}
      - {given: {kind: loam, collapsible: true, soluble_salt: 0.3 %}, value: true}
  saline:
    clause: tcvn9362/3.17
    name: {vi: Đất nhiễm muối, en: Saline soil}
    value:
      - {when: given(salt_exceeded) and salt_exceeded, then: 'True'}
      - {when: given(input(saline)), then: input(saline)}
      - {when: given(salt) or given(soluble_salt), then: salt_exceeded}
      - {when: given(leaching_strain) or any(t.soil.id == id for t in leaching_tests), then: 'True'}
      - then: not ordinary_unless_shown
    examples:
      - {given: {kind: fine_sand, salt: 0.8 %}, value: true}
      - {given: {leaching_strain: 0.01}, value: true}
      - {given: {kind: fine_sand}, value: false}

  fill:
    clause: tcvn9362/3.20
    name: {vi: Đất đắp, en: Fill}
    value: >-
      (given(kind) and kind == 'fill') or (given(origin) and origin == 'fill')
      or given(fill_type) or given(fill_placement) or given(fill_material) or given(fill_settled)
    examples:
      - {given: {kind: fill}, value: true}
      - {given: {kind: fine_sand, fill_placement: hydraulic}, value: true}
      - {given: {kind: fine_sand}, value: false}
  eluvial:
    name: {vi: Đất tàn tích (eluvi), en: Residual (eluvial) soil}
    value:
      - {when: given(origin), then: origin == 'eluvial'}
      - then: not ordinary_unless_shown
    examples:
      - {given: {origin: eluvial}, value: true}
