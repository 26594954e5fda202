# What the three methods of Annex C share: the section, and the conditions of C.1.
errata:
  E9:
    clause: C.1.3
    printed: {vi: 3(H_h + 1), en: 3(H_h + 1)}
    adopted: {vi: 3(H_h + t), en: 3(H_h + t)}
    evidence: {vi: Cùng câu đó dùng H_h + t., en: The same sentence has H_h + t.}
    confidence: certain
  E10:
    clause: [C.2.4, C.3.2.1]
    printed: {vi: m·m_d/k_n − n_c·N_p, en: m·m_d/k_n − n_c·N_p}
    adopted: {vi: m·m_d·R/k_n − n_c·N_p, en: m·m_d·R/k_n − n_c·N_p}
    evidence: {vi: Thứ nguyên; C.3.3.1 có R., en: Dimensions; C.3.3.1 has the R.}
    confidence: certain
  E12:
    clause: [C.2.3, C.3.2.4, C.3.3.3]
    printed: {vi: 'E_n,m; 173° − α − β; l_1, Q_1; φ_n,i', en: 'E_n,m; 173° − α − β; l_1, Q_1; φ_n,i'}
    adopted: {vi: 'E_n,n; 173° − φ − β; l_i, Q_i; φ_II,i', en: 'E_n,n; 173° − φ − β; l_i, Q_i; φ_II,i'}
    evidence: {vi: Theo định nghĩa các ký hiệu và H.2.1.7., en: The definitions of the symbols and H.2.1.7.}
    confidence: certain
  E47:
    clause: L.1
    printed: {vi: tan(45° − φ/2) trong (L.5), en: tan(45° − φ/2) in (L.5)}
    adopted: {vi: tan(45° + φ/2), en: tan(45° + φ/2)}
    evidence: {vi: Chỉ khi đó (L.5) mới nối liền với (L.6) và (L.8)., en: Only then does (L.5) meet (L.6) and (L.8).}
    confidence: certain
  E48:
    clause: L.1
    printed: {vi: τ_c; R_hc tính bằng kNm/m, en: τ_c; R_hc in kNm/m}
    adopted: {vi: l_c; kN/m, en: l_c; kN/m}
    evidence: {vi: Theo (L.1) và (L.11)., en: (L.1) and (L.11).}
    confidence: certain
---
for: berth
quantities:
  slip_toe:
    name: {vi: Cao trình thấp nhất của công trình, en: Lowest level of the structure}
    symbol: Z_0
    unit: m
    value: toe_level - h_d if is_gravity else toe_level
  slip_floor:
    name: {vi: Cao trình thấp nhất của mặt trượt, en: Level that slip surfaces may reach}
    symbol: Z_min
    unit: m
    value: >-
      deck_level - min([borehole.bottom]
        + [L.top for L in borehole.layers if L.top >= deck_level - slip_toe and L.soil.kind == 'rock'])
  floor_is_unknown:
    name: {vi: Dưới cao trình đó chưa biết địa tầng, en: The strata under it are unknown}
    value: slip_floor <= deck_level - borehole.bottom
  B_total:
    clause: C.1.3
    name: {vi: Bề rộng công trình, en: Width of the structure}
    symbol: B
    unit: m
    value:
      - when: is_gravity
        then: B
      - when: is_piled
        then: piles.deck_width
      - when: has_plate
        then: tie.length
      - then: 0[m]
  is_short:
    clause: C.1.3
    name: {vi: Phải xét bài toán không gian, en: The problem is three-dimensional}
    value: length < 3 * (deck_level - toe_level) or length < 3 * B_total
    errata: [E9]
    examples:
      - {given: {length: 40, deck_level: 5, toe_level: -12}, value: true}
      - {given: {length: 60, deck_level: 5, toe_level: -12, B_total: 21}, value: true}
      - {given: {length: 60, deck_level: 5, toe_level: -12, B_total: 20}, value: false}
  heaped:
    clause: C.1.4
    name: {vi: Đống hàng rời được xem như đất, en: The stockpile counts as soil}
    value: given(stockpile) and not stockpile.on_slab
    examples:
      - {given: {stockpile: {height: 5, on_slab: true}}, value: false}
      - {given: {stockpile: {height: 5, on_slab: false}}, value: true}
  x_heap:
    name: {vi: Khoảng cách từ mép bến đến chân đống hàng, en: From the face to the foot of the stockpile}
    unit: m
    value: stockpile.offset if given(stockpile) else 1[km]
  x_crest:
    name: {vi: Khoảng cách từ mép bến đến đỉnh đống hàng, en: From the face to the crest of the stockpile}
    unit: m
    value: stockpile.offset + stockpile.height * cot(stockpile.slope)
  c_heap:
    clause: C.1.4
    name: {vi: Lực dính quy ước của hàng rời, en: Apparent cohesion of the cargo}
    symbol: c_đh
    unit: kPa
    value:
      - when: stockpile.slope <= stockpile.phi
        then: 0[kPa]
      - then: >-
          (1 - cos(stockpile.slope - stockpile.phi)) / (4 * sin(stockpile.slope) * cos(stockpile.phi))
          * stockpile.gamma * stockpile.height
    outside:
      vi: Không có Hình C.1; hệ số a_c được suy ra từ lăng thể trượt phẳng.
      en: Figure C.1 is lost; a_c is derived from a plane wedge.
    examples:
      - {given: {stockpile: {slope: 45, phi: 30, gamma: 20, height: 10}}, value: 2.782}
      - {given: {stockpile: {slope: 28, phi: 30, gamma: 20, height: 10}}, value: 0}
  x_bank:
    name: {vi: Vị trí mặt đất đạt cao trình mặt bến, en: Where the ground reaches deck level}
    unit: m
    value: piles.deck_width if is_piled else 0[m]
  slip_ground:
    name: {vi: Đường mặt đất, en: Ground line}
    value: >-
      [method.slip.Point(-1[km], design_bed), method.slip.Point(0, design_bed), method.slip.Point(x_bank, deck_level)]
      + ([method.slip.Point(max(x_heap, x_bank), deck_level),
          method.slip.Point(max(x_crest, x_bank), deck_level + stockpile.height),
          method.slip.Point(1[km], deck_level + stockpile.height)]
         if heaped else [method.slip.Point(1[km], deck_level)])
  heap_strata:
    name: {vi: Đống hàng rời, en: The stockpile as soil}
    value:
      - when: heaped
        then: >-
          [method.slip.Stratum('', stockpile.gamma, stockpile.gamma, stockpile.phi, c_heap,
             method.slip.level(deck_level + stockpile.height), kind='cobbles')]
      - then: '[]'
  heap_strips:
    name: {vi: Đống hàng rời trên bản, en: The stockpile on its slab}
    value:
      - when: given(stockpile) and stockpile.on_slab
        then: >-
          [method.slip.Strip(x_heap, x_crest, 0, kind='bulk', rise=stockpile.gamma * stockpile.height),
           method.slip.Strip(x_crest, 1[km], stockpile.gamma * stockpile.height, kind='bulk')]
      - then: '[]'
  slip_blocks:
    name: {vi: Các khối của công trình, en: Blocks of the structure}
    value:
      - when: is_gravity
        then: '[method.slip.Block(k.front, k.front + k.width, k.bottom, k.top, k.gamma, k.gamma) for k in blocks]'
      - then: '[]'
  strata_II:
    name: {vi: Địa tầng với chỉ tiêu TTGH II, en: Strata with group II strengths}
    value: >-
      method.slip.stacked(heap_strata + [L.skin_II for L in slip_layers if L.has_skin]
        + [L.stratum_II for L in slip_layers])
    mistakes:
      groups-confused: strata_I
  strata_I:
    name: {vi: Địa tầng với chỉ tiêu TTGH I, en: Strata with group I strengths}
    value: >-
      method.slip.stacked(heap_strata + [L.skin_I for L in slip_layers if L.has_skin]
        + [L.stratum_I for L in slip_layers])
  has_seam:
    clause: [C.3.2.2, C.3.3.2]
    name: {vi: Có lớp đất loại sét nằm giữa đáy bến và chân cọc, en: A clayey layer ends between bed and toe}
    value: not is_gravity and any(L.is_seam for L in slip_layers)
  seam_top:
    name: {vi: Cao trình mái các lớp đất loại sét đó, en: Top of those layers}
    unit: m
    value: min(design_bed, max(deck_level - L.layer.top for L in slip_layers if L.is_seam))
  seam_bottom:
    name: {vi: Cao trình đáy các lớp đất loại sét đó, en: Bottom of those layers}
    unit: m
    value: min(deck_level - L.layer.bottom for L in slip_layers if L.is_seam)
  slip_rows:
    clause: L.1
    name: {vi: Các hàng cọc, en: Rows of piles}
    value:
      - when: is_piled
        then: '[method.slip.PileRow(x, toe_level, piles.size, piles.spacing, piles.moment_capacity, 0.15) for x in piles.rows]'
      - then: '[method.slip.PileRow(0, toe_level, 1[m], 1[m], M_R * 1[m], 0.15)]'
    errata: [E47, E48]
    outside:
      vi: >-
        Không có Hình L.1 và L.2; đa giác lực và đa giác dây được thay bằng phương trình cân bằng
        tương đương. Cọc coi là thẳng đứng và δ = 0, thiên về an toàn.
      en: >-
        Figures L.1 and L.2 are lost; the force and funicular polygons are replaced by the statics
        that they stand for. Piles are taken as vertical and δ = 0, which is on the safe side.
  slip_bodies:
    name: {vi: Hình dạng công trình, en: Outline of the structure}
    value:
      - when: is_gravity
        then: '[record(left=k.front, right=k.front + k.width, bottom=k.bottom, top=k.top) for k in blocks]'
      - when: is_piled
        then: >-
          [record(left=x - piles.size / 2, right=x + piles.size / 2, bottom=toe_level, top=deck_level) for x in piles.rows]
          + [record(left=0[m], right=piles.deck_width, bottom=deck_level - 0.5[m], top=deck_level)]
      - when: has_plate and given(t_bn) and given(tie.length)
        then: >-
          [record(left=-0.3[m], right=0[m], bottom=toe_level, top=deck_level),
           record(left=tie.length, right=tie.length + 0.3[m], bottom=deck_level - t_bn, top=anchor_plate.top)]
      - then: '[record(left=-0.3[m], right=0[m], bottom=toe_level, top=deck_level)]'
sets:
  slip_layers:
    name: {vi: Các lớp đất trong phạm vi mặt trượt, en: Layers that slip surfaces may cut}
    each: layer in borehole.layers
    where: deck_level - layer.top > slip_floor
manual:
  varying-section:
    clause: C.1.3
    name:
      vi: Mặt cắt, tải trọng và địa chất không đổi trên chiều dài 3B và 3(H_h + t); nếu không, đã xét bài toán không gian
      en: Section, loads and ground are constant over 3B and 3(H_h + t), or a three-dimensional analysis has been made
  excavation-face-slip:
    clause: [C.2.4, C.3.2.2]
    name:
      vi: Đã xét mặt trượt theo mái hố móng cắt qua đất loại sét, nếu mái đó dốc hơn góc ma sát trong
      en: Slip along the face of an excavation in clayey soil has been examined, if it is steeper than the friction angle
    when: any(L.soil.clayey and L.top < deck_level - slip_toe for L in borehole.layers)
    reason: {vi: Hình dạng hố móng không có trong số liệu., en: The shape of the excavation is not an input.}
  pile-row-shear:
    clause: L.1
    name:
      vi: Cọc bị mặt trượt cắt qua đủ bền khi chịu lực cắt Q_hc
      en: Piles that a slip surface cuts can carry the shear Q_hc
    when: is_piled or has_seam
---
for: berth.slip_layers
quantities:
  is_seam:
    name: {vi: Lớp đất loại sét kết thúc giữa đáy bến và chân cọc, en: A clayey layer that ends between bed and toe}
    value: layer.soil.clayey and toe_level < deck_level - layer.bottom < design_bed
  has_skin:
    clause: C.3.3.3
    name: {vi: Mặt lớp đất loại sét nằm dưới đất đắp, en: A clayey surface under fill}
    value: >-
      layer.soil.clayey and not layer.soil.fill and layer.thickness > 0.25[m]
      and any(L.soil.fill or (given(backfill.id) and L.soil.id == backfill.id)
        for L in borehole.layers if L.index == layer.index - 1)
    examples:
      - given: {layer: {index: 2, thickness: 3, soil: {clayey: true, fill: false}}, borehole.layers: [{soil.fill: true}]}
        value: true
      - given: {layer: {index: 2, thickness: 3, soil: {clayey: true, fill: false}}, backfill.id: CL,
                borehole.layers: [{soil: {id: CL, fill: false}}]}
        value: true
  body_top:
    name: {vi: Cao trình mái phần đất nguyên trạng, en: Top of the undisturbed soil}
    unit: m
    value: deck_level - layer.top - (0.25[m] if has_skin else 0[m])
  stratum_II:
    name: {vi: Lớp đất với chỉ tiêu TTGH II, en: Stratum with group II strengths}
    value: >-
      method.slip.Stratum(layer.soil.id, layer.soil.gamma, layer.soil.gamma_sat,
        layer.soil.phi_II, layer.soil.c_II, method.slip.level(body_top), kind=layer.soil.kind)
  stratum_I:
    name: {vi: Lớp đất với chỉ tiêu TTGH I, en: Stratum with group I strengths}
    value: >-
      method.slip.Stratum(layer.soil.id, layer.soil.gamma, layer.soil.gamma_sat,
        layer.soil.phi_I, layer.soil.c_I, method.slip.level(body_top), kind=layer.soil.kind)
  skin_II:
    name: {vi: Lớp mặt với chỉ tiêu TTGH II, en: Its surface with group II strengths}
    value: >-
      method.slip.Stratum(layer.soil.id, layer.soil.gamma, layer.soil.gamma_sat,
        atan(min(tan(layer.soil.phi_II), 0.55)), min(layer.soil.c_II, 5[kPa]), method.slip.level(deck_level - layer.top))
  skin_I:
    name: {vi: Lớp mặt với chỉ tiêu TTGH I, en: Its surface with group I strengths}
    value: >-
      method.slip.Stratum(layer.soil.id, layer.soil.gamma, layer.soil.gamma_sat,
        layer.soil.phi_n, layer.soil.c_n, method.slip.level(deck_level - layer.top))
