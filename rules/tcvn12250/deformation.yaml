# 10.4.3: the designer's deformations against Table 13.
for: berth
quantities:
  needs_deformation:
    name: {vi: Phải tính biến dạng của bến trọng lực, en: The gravity berth needs a deformation analysis}
    value: is_gravity and (given(deformation) or not all(c.waived for c in combinations))
  on_tracks:
    name: {vi: Có đường sắt hoặc đường cần cẩu, en: Carries rail or crane tracks}
    value: given(crane) or tracks
  U_top_limit:
    clause: 10.4.3
    name: {vi: Chuyển vị ngang giới hạn ở đỉnh tường, en: Limit on the movement of the top}
    symbol: U_gh
    unit: cm
    value:
      - {when: structure == 'cantilever_sheet_pile', then: 0.02 * H_b}
      - when: is_anchored
        then: 8[cm] if facing.shape == 'steel' else 5[cm]
      - then: 5[cm] if on_tracks else 8[cm]
    examples:
      - {given: {structure: cantilever_sheet_pile, H_b: 5}, value: 0.100}
      - {given: {structure: anchored_sheet_pile, facing.shape: tee}, value: 0.050}
      - {given: {structure: caisson, tracks: false}, value: 0.080}
  U_anchor_limit:
    clause: 10.4.3
    name: {vi: Chuyển vị ngang giới hạn ở điểm neo, en: Limit on the movement at the anchor}
    symbol: U_gh,n
    unit: cm
    value: (1.15 * H_b - h_k) * (0.008 if facing.shape == 'steel' else 0.005)
    errata: [E5]
    examples:
      - {given: {H_b: 10, h_k: 2.5, facing.shape: steel}, value: 0.072}
checks:
  top-movement:
    clause: [10.4.3, 10.4.1]
    name: {vi: Chuyển vị ngang của đỉnh tường, en: Horizontal movement of the top}
    when: is_sheet_pile or needs_deformation
    otherwise:
      vi: Bảng 13 không áp dụng, hoặc được miễn theo 10.4.4.
      en: Table 13 does not apply, or 10.4.4 waives it.
    require: deformation.top <= U_top_limit
    examples:
      - {given: {is_sheet_pile: true, deformation.top: 5 cm, U_top_limit: 5 cm}, verdict: pass}
      - {given: {is_sheet_pile: true, deformation.top: 6 cm, U_top_limit: 5 cm}, verdict: fail}
---
for: berth
topic: sheet_pile_berths
checks:
  anchor-movement:
    clause: 10.4.3
    name: {vi: Chuyển vị ngang ở điểm neo, en: Horizontal movement at the anchor}
    when: is_anchored
    otherwise: {vi: Không phải tường cừ có neo., en: Not anchored sheet piling.}
    require: deformation.anchor <= U_anchor_limit
    examples:
      - {given: {is_anchored: true, deformation.anchor: 4 cm, U_anchor_limit: 4.5 cm}, verdict: pass}
      - {given: {is_anchored: true, deformation.anchor: 5 cm, U_anchor_limit: 4.5 cm}, verdict: fail}
---
for: berth
topic: gravity_berths
checks:
  wall-settlement:
    clause: 10.4.3
    name: {vi: Độ lún trung bình của bến trọng lực, en: Mean settlement of a gravity berth}
    when: needs_deformation
    otherwise: &waived {vi: 'Không phải bến trọng lực, hoặc được miễn theo 10.4.4.', en: 'Not a gravity berth, or 10.4.4 waives it.'}
    require: deformation.settlement <= (15[cm] if on_tracks else 20[cm])
    examples:
      - {given: {needs_deformation: true, tracks: false, deformation.settlement: 18 cm}, verdict: pass}
      - {given: {needs_deformation: true, tracks: true, deformation.settlement: 18 cm}, verdict: fail}
  wall-tilt:
    clause: 10.4.3
    name: {vi: Góc nghiêng của mặt tường, en: Tilt of the face}
    when: needs_deformation
    otherwise: *waived
    require: deformation.tilt <= (0.005 if on_tracks else 0.008)
    examples:
      - {given: {needs_deformation: true, tracks: false, deformation.tilt: 0.006}, verdict: pass}
      - {given: {needs_deformation: true, tracks: true, deformation.tilt: 0.006}, verdict: fail}
