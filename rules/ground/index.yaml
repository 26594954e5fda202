# Index properties: as typed, or else the mean of the soil's samples.
for: sample
quantities:
  e:
    clause: tcvn9362/A.2.1
    default: gamma_s * (1 + W) / gamma - 1
    examples:
      - {given: {gamma_s: 27, W: 0.25, gamma: 18.75}, value: 0.800}
refusals:
  limits-reversed:
    when: given(W_L) and given(W_P) and W_L < W_P
    key: W_L
    message:
      vi: Giới hạn chảy nhỏ hơn giới hạn dẻo. Có thể hai số đã bị đổi chỗ.
      en: The liquid limit is below the plastic limit. The two may have been swapped.
  water-content-in-percent:
    when: given(W) and W > 2 and not soil.organic_by_input
    key: W
    message:
      vi: Độ ẩm trên 200 % chỉ có ở đất than bùn. Nếu số này là phần trăm, hãy ghi kèm dấu %.
      en: Only peaty soil holds over 200 % of water. If this is a percentage, write it with a % sign.
  grading-not-cumulative:
    when: >-
      (given(over_2mm) and given(over_500um) and over_2mm > over_500um)
      or (given(over_500um) and given(over_250um) and over_500um > over_250um)
      or (given(over_250um) and given(over_100um) and over_250um > over_100um)
      or (given(over_10mm) and given(over_2mm) and over_10mm > over_2mm)
    key: over_250um
    message:
      vi: 'Thành phần hạt phải là hàm lượng cộng dồn: cỡ sàng càng nhỏ thì hàm lượng càng lớn.'
      en: 'The grading must be cumulative: the finer the sieve, the larger the share.'
---
for: soil
quantities:
  own_samples:
    clause: tcvn9362/A.1.3
    name: {vi: Các mẫu của lớp đất, en: Samples of the soil}
    value: '[s for s in samples if s.soil.id == id]'
  W_L:
    clause: [tcvn9362/4.3.3, tcvn9362/A.2.1]
    formula: (A.1)
    default:
      - when: any(given(s.W_L) for s in own_samples)
        then: mean(s.W_L for s in own_samples if given(s.W_L))
      - then: input(W_L)
    examples:
      - {given: {own_samples: [{W_L: 0.38}, {}, {W_L: 0.42}]}, value: 0.400}
  W_P:
    clause: [tcvn9362/4.3.3, tcvn9362/A.2.1]
    formula: (A.1)
    default:
      - when: any(given(s.W_P) for s in own_samples)
        then: mean(s.W_P for s in own_samples if given(s.W_P))
      - then: input(W_P)
    examples:
      - {given: {own_samples: [{W_P: 0.2}, {}, {W_P: 0.23}]}, value: 0.215}
  gamma_s:
    clause: [tcvn9362/4.3.3, tcvn9362/A.2.1]
    formula: (A.1)
    default:
      - when: any(given(s.gamma_s) for s in own_samples)
        then: mean(s.gamma_s for s in own_samples if given(s.gamma_s))
      - then: input(gamma_s)
    examples:
      - {given: {own_samples: [{gamma_s: 26.8}, {}, {gamma_s: 27.2}]}, value: 27.00}
  organic:
    clause: [tcvn9362/4.3.3, tcvn9362/A.2.1]
    formula: (A.1)
    default:
      - when: any(given(s.organic) for s in own_samples)
        then: mean(s.organic for s in own_samples if given(s.organic))
      - then: input(organic)
    examples:
      - {given: {own_samples: [{organic: 0.04}, {}, {organic: 0.08}]}, value: 0.060}
  over_200mm:
    clause: [tcvn9362/4.3.3, tcvn9362/A.2.1]
    formula: (A.1)
    default:
      - when: any(given(s.over_200mm) for s in own_samples)
        then: mean(s.over_200mm for s in own_samples if given(s.over_200mm))
      - then: input(over_200mm)
    examples:
      - {given: {own_samples: [{over_200mm: 0.1}, {}, {over_200mm: 0.2}]}, value: 0.150}
  over_10mm:
    clause: [tcvn9362/4.3.3, tcvn9362/A.2.1]
    formula: (A.1)
    default:
      - when: any(given(s.over_10mm) for s in own_samples)
        then: mean(s.over_10mm for s in own_samples if given(s.over_10mm))
      - then: input(over_10mm)
    examples:
      - {given: {own_samples: [{over_10mm: 0.1}, {}, {over_10mm: 0.2}]}, value: 0.150}
  over_2mm:
    clause: [tcvn9362/4.3.3, tcvn9362/A.2.1]
    formula: (A.1)
    default:
      - when: any(given(s.over_2mm) for s in own_samples)
        then: mean(s.over_2mm for s in own_samples if given(s.over_2mm))
      - then: input(over_2mm)
    examples:
      - {given: {own_samples: [{over_2mm: 0.1}, {}, {over_2mm: 0.2}]}, value: 0.150}
  over_500um:
    clause: [tcvn9362/4.3.3, tcvn9362/A.2.1]
    formula: (A.1)
    default:
      - when: any(given(s.over_500um) for s in own_samples)
        then: mean(s.over_500um for s in own_samples if given(s.over_500um))
      - then: input(over_500um)
    examples:
      - {given: {own_samples: [{over_500um: 0.3}, {}, {over_500um: 0.4}]}, value: 0.350}
  over_250um:
    clause: [tcvn9362/4.3.3, tcvn9362/A.2.1]
    formula: (A.1)
    default:
      - when: any(given(s.over_250um) for s in own_samples)
        then: mean(s.over_250um for s in own_samples if given(s.over_250um))
      - then: input(over_250um)
    examples:
      - {given: {own_samples: [{over_250um: 0.5}, {}, {over_250um: 0.6}]}, value: 0.550}
  over_100um:
    clause: [tcvn9362/4.3.3, tcvn9362/A.2.1]
    formula: (A.1)
    default:
      - when: any(given(s.over_100um) for s in own_samples)
        then: mean(s.over_100um for s in own_samples if given(s.over_100um))
      - then: input(over_100um)
    examples:
      - {given: {own_samples: [{over_100um: 0.8}, {}, {over_100um: 0.9}]}, value: 0.850}
  W:
    clause: [tcvn9362/3.6, tcvn9362/4.3.3, tcvn9362/A.2.1]
    default:
      - when: any(given(s.W) for s in own_samples)
        then: mean(s.W for s in own_samples if given(s.W) and not (s.W_outlier and drop_outliers))
      - when: given(W_filler) and given(W_fragments)
        then: W_filler - over_2mm * (1 - fragment_weathering) * (W_filler - W_fragments)
        note: {vi: Công thức (4), en: Formula (4)}
      - then: input(W)
    examples:
      - {given: {own_samples: [{W: 0.2, W_outlier: false}, {W: 0.3, W_outlier: true}], drop_outliers: false}, value: 0.250}
      - {given: {own_samples: [{W: 0.2, W_outlier: false}, {W: 0.3, W_outlier: true}], drop_outliers: true}, value: 0.200}
      - {given: {own_samples: [], W_filler: 0.2, W_fragments: 0.05, over_2mm: 0.6, fragment_weathering: 0.5}, value: 0.155}
  e:
    clause: [tcvn9362/4.3.3, tcvn9362/A.2.1, tcvn9362/A.3.2]
    default:
      - when: any(given(s.e) for s in own_samples)
        then: mean(s.e for s in own_samples if given(s.e) and not (s.e_outlier and drop_outliers))
      - when: given(gamma_s) and given(W) and given(gamma)
        then: gamma_s * (1 + W) / gamma - 1
      - then: input(e)
    examples:
      - {given: {own_samples: [{e: 0.7, e_outlier: false}, {e: 0.8, e_outlier: false}]}, value: 0.750}
      - {given: {own_samples: [], gamma_s: 27, W: 0.25, gamma: 18.75}, value: 0.800}
  Ip:
    clause: tcvn9362/3.2.2
    default:
      - when: given(W_L) and given(W_P)
        then: W_L - W_P
      - then: input(Ip)
    examples:
      - {given: {W_L: 0.38, W_P: 0.23}, value: 0.150}
  IL_measured:
    clause: tcvn9362/3.9
    formula: (5)
    name: {vi: Chỉ số sệt theo độ ẩm và các giới hạn, en: Liquidity index from the water content and limits}
    symbol: I_L
    value: (W - W_P) / Ip
    mistakes: {liquid-limit-as-divisor: (W - W_P) / W_L}
    examples:
      - {given: {W: 0.29, W_P: 0.23, Ip: 0.15}, value: 0.400}
  IL:
    default:
      - when: given(IL_measured) and plastic
        then: IL_measured
      - then: input(IL)
  G:
    clause: tcvn9362/3.6
    formula: (3)
    default:
      - when: given(W) and given(gamma_s) and given(e)
        then: W * gamma_s / (e * gamma_w)
      - then: input(G)
    examples:
      - {given: {W: 0.24, gamma_s: 27, e: 0.8, gamma_w: 10}, value: 0.810}
  gamma_d:
    default:
      - when: given(gamma_s) and given(e)
        then: gamma_s / (1 + e)
      - when: given(gamma) and given(W)
        then: gamma / (1 + W)
      - then: input(gamma_d)
    examples:
      - {given: {gamma_s: 27, e: 0.8}, value: 15.00}
      - {given: {own_samples: [], gamma: 18, W: 0.2}, value: 15.00}
  fragment_weathering:
    clause: tcvn9362/3.5
    formula: (2)
    default:
      - when: given(abrasion_before) and given(abrasion_after)
        then: (abrasion_after - abrasion_before) / abrasion_after
      - then: input(fragment_weathering)
    examples:
      - {given: {abrasion_before: 0.2, abrasion_after: 0.5}, value: 0.600}
  organic_by_input:
    name: {vi: Đất được khai báo là có hữu cơ, en: Declared as organic}
    value: given(organic) or (given(input(kind)) and input(kind) in ('peat', 'mud'))
refusals:
  limits-reversed:
    when: given(input(W_L)) and given(input(W_P)) and input(W_L) < input(W_P)
    key: W_L
    message:
      vi: Giới hạn chảy nhỏ hơn giới hạn dẻo. Có thể hai số đã bị đổi chỗ.
      en: The liquid limit is below the plastic limit. The two may have been swapped.
  water-content-in-percent:
    when: given(input(W)) and input(W) > 2 and not organic_by_input
    key: W
    message:
      vi: Độ ẩm trên 200 % chỉ có ở đất than bùn. Nếu số này là phần trăm, hãy ghi kèm dấu %.
      en: Only peaty soil holds over 200 % of water. If this is a percentage, write it with a % sign.
  grading-not-cumulative:
    when: >-
      (given(input(over_2mm)) and given(input(over_500um)) and input(over_2mm) > input(over_500um))
      or (given(input(over_500um)) and given(input(over_250um)) and input(over_500um) > input(over_250um))
      or (given(input(over_250um)) and given(input(over_100um)) and input(over_250um) > input(over_100um))
      or (given(input(over_10mm)) and given(input(over_2mm)) and input(over_10mm) > input(over_2mm))
    key: over_250um
    message:
      vi: 'Thành phần hạt phải là hàm lượng cộng dồn: cỡ sàng càng nhỏ thì hàm lượng càng lớn.'
      en: 'The grading must be cumulative: the finer the sieve, the larger the share.'
mistakes:
  liquid-limit-as-divisor: {vi: Chia cho giới hạn chảy thay vì chỉ số dẻo, en: Divided by the liquid limit instead of the plasticity index}
