# Sections 7 and 8.
topics:
  peaty-ground:
    clause: '7.1'
    name: {vi: Đất than bùn, en: Peaty soil}
    when: any(s.peaty for s in soils)
    otherwise: {vi: Số liệu không cho thấy đất than bùn., en: The data show no peaty soil.}
  muddy-ground:
    clause: '8.1'
    name: {vi: Bùn, en: Mud}
    when: any(s.muddy for s in soils)
    otherwise: {vi: Số liệu không cho thấy bùn., en: The data show no mud.}
---
for: soil
quantities:
  muddy:
    name: {vi: Bùn hoặc đất ở trạng thái chảy chưa rõ hệ số rỗng, en: 'Mud, or a liquid soil of unknown void ratio'}
    value: mud or (given(IL) and IL > 1 and not given(e))
  too_peaty:
    clause: '7.4'
    name: {vi: Than bùn hoặc đất nhiều than bùn, en: Peat or highly peaty soil}
    value:
      - {when: not peaty, then: 'False'}
      - {when: given(kind) and kind == 'peat', then: 'True'}
      - then: organic > 40[%]
  tested_both_ways:
    name: {vi: Có số liệu theo phương ngang, en: Has horizontal test results}
    value: given(E_horizontal) or given(cu_horizontal)
  anisotropy:
    clause: '7.3'
    name: {vi: Chênh lệch giữa đặc trưng theo phương ngang và phương đứng, en: Difference between horizontal and vertical properties}
    symbol: Delta
    unit: '%'
    value: max(abs(E_horizontal - E) / E if given(E_horizontal) else 0, abs(cu_horizontal - cu) / cu if given(cu_horizontal) else 0)
    errata: [E23]
    examples:
      - {given: {E: 1000, E_horizontal: 1200, cu: 10, cu_horizontal: 7}, value: 30 %}
---
for: footing
quantities:
  z_loaded:
    name: {vi: Chiều dày vùng chịu tải dưới đáy móng, en: Thickness of the ground that carries the footing}
    symbol: H_ct
    unit: m
    value: max(heaviest.H_c, 2 * b)
  z_peat:
    name: {vi: Khoảng cách từ đáy móng đến đất than bùn, en: From the base down to peaty soil}
    symbol: z_than
    unit: m
    value: max(min(L.top for L in layers_below if L.soil.peaty) - depth, 0)
  z_mud:
    name: {vi: Khoảng cách từ đáy móng đến bùn, en: From the base down to mud}
    symbol: z_bùn
    assumption:
      vi: Đất có chỉ số sệt trên 1 mà không cho hệ số rỗng cũng được cảnh báo như bùn.
      en: A soil with a liquidity index above 1 and no void ratio is flagged like mud.
    unit: m
    value: max(min(L.top for L in layers_below if L.soil.muddy) - depth, 0)
  recently_filled:
    name: {vi: Mặt đất được tôn cao hoặc có đất đắp chưa rõ đã lún xong, en: The site is raised or has fill not known to have settled}
    value: grade_raise > 0 or any(L.soil.fill and not (given(L.soil.fill_settled) and L.soil.fill_settled) for L in borehole.layers)
---
for: soil
topic: peaty-ground
checks:
  peat-anisotropy:
    clause: '7.3'
    level: should
    name: {vi: Được coi đất than bùn là đẳng hướng, en: Peaty soil may be taken as isotropic}
    when: peaty and tested_both_ways
    otherwise: {vi: Không phải đất than bùn có số liệu theo phương ngang., en: Not a peaty soil with horizontal test results.}
    require: anisotropy <= 40[%]
    remedy: {vi: Báo cáo này coi đất là đẳng hướng; cần tính riêng có kể dị hướng, en: This report takes the soil as isotropic; analyse the anisotropy separately}
    examples:
      - {given: {kind: peat, E: 1000, E_horizontal: 1400}, verdict: pass}
      - {given: {kind: peat, E: 1000, E_horizontal: 1410}, verdict: warn}
---
for: footing
topic: peaty-ground
checks:
  not-on-peat:
    clause: '7.4'
    name: {vi: Móng không đặt trực tiếp trên than bùn hoặc đất nhiều than bùn, en: The base does not bear on peat or highly peaty soil}
    require: not soil.too_peaty
    remedy: {vi: Đặt móng xuyên qua lớp này hoặc thay nó bằng đệm cát, en: Found below this layer or replace it with a sand cushion}
    examples:
      - {given: {soil: {kind: clay, organic: 0.4}}, verdict: pass}
      - {given: {soil: {kind: clay, organic: 0.41}}, verdict: fail}
      - {given: {soil.kind: peat}, verdict: fail}
  peat-below-base:
    clause: '7.1'
    level: should
    name: {vi: 'Có đất than bùn dưới móng: vùng chịu tải không nên chạm tới', en: 'Peaty soil lies below: the loaded zone should not reach it'}
    when: not on_rock and any(L.soil.peaty for L in layers_below)
    otherwise: {vi: Dưới đáy móng không có đất than bùn., en: No peaty soil lies below the base.}
    require: z_loaded <= z_peat
    utilisation: false
    outside:
      vi: Tiêu chuẩn cho phép xây trên loại đất này, nhưng đòi hỏi những tính toán mà báo cáo này không làm.
      en: The standard allows building over this soil, but asks for analyses that this report does not make.
    remedy:
      vi: Móng đặt trên hoặc phía trên đất than bùn. Cần tính riêng lún theo thời gian, từ biến và tốc độ chất tải; hoặc dùng cọc, thay đất hay gia tải trước
      en: The footing is on or above peaty soil. Analyse settlement with time, creep and the rate of loading separately; or use piles, replace the soil or preload it
    examples:
      - {given: {on_rock: false, z_loaded: 6, layers_below: [{top: 7, soil.kind: peat}], depth: 1}, verdict: pass, capacity: 6}
      - {given: {on_rock: false, z_loaded: 6, layers_below: [{top: 6.9, soil.kind: peat}], depth: 1}, verdict: warn}
manual:
  peat-under-fill:
    clause: '7.11'
    when: recently_filled and any(L.soil.peaty for L in layers_below)
    name:
      vi: Độ lún của đất than bùn do trọng lượng đất tôn nền đã kết thúc hoặc đã được cộng vào độ lún của móng
      en: The settlement of the peaty soil under the weight of the site's fill is over, or is added to that of the footings
    reason: {vi: Độ lún theo Phụ lục C chỉ do tải trọng trên móng., en: The settlement of Annex C comes from the footings' loads alone.}
---
for: borehole.layers
topic: peaty-ground
quantities:
  cone_kind:
    name: {vi: Loại cát để tra Bảng 5, en: Kind of sand in Table 5}
    value:
      - {when: soil.sandy, then: soil.kind}
      - review: {vi: 'Bảng 5 cần loại cát của lớp {soil.id}; hãy khai báo loại cát bằng khóa kind và nguồn gốc đất đắp bằng khóa origin.', en: 'Table 5 needs the kind of sand of soil {soil.id}; give the sand as kind and fill as origin.'}
checks:
  peat-cushion-density:
    clause: '7.10'
    name: {vi: Độ chặt của đệm cát trên đất than bùn theo xuyên tĩnh, en: Density of sand on peaty soil by the static cone}
    when: >-
      soil.is_cushion and soil.material in ('sand', 'silty_sand') and not soil.coarse
      and any(L.soil.peaty for L in layers if L.index > index)
    otherwise: {vi: Không có đệm cát hoặc lớp gia tải trên đất than bùn., en: No sand cushion or surcharge lies on peaty soil.}
    require: soil.qc >= T5_static.loose(cone_kind, soil.moisture)
    outside:
      vi: Điều này không nêu độ chặt phải đạt; ở đây yêu cầu ít nhất là chặt vừa. Số liệu xuyên động không được dùng.
      en: The clause names no density; at least medium dense is asked for here. Dynamic probing is not accepted.
    remedy: {vi: Đầm chặt thêm và xuyên tĩnh lại, en: Compact further and repeat the static cone test}
    examples:
      - {given: {soil: {cushion: true, kind: medium_sand, qc: 5 MPa}, layers: &peat [{index: 2, soil.kind: peat}], index: 1}, verdict: pass}
      - {given: {soil: {cushion: true, kind: medium_sand, qc: 4.9 MPa}, layers: *peat, index: 1}, verdict: fail}
      - {given: {soil: {cushion: true, kind: medium_sand, qd: 12 MPa}, layers: *peat, index: 1}, verdict: missing}
---
for: project
topic: peaty-ground
manual:
  peat-properties:
    clause: ['7.1', '7.2', '7.3']
    name:
      vi: Đặc trưng của đất than bùn được đo ở nhiều cấp áp lực, có ghi phương của mẫu; đã xét từ biến, dị hướng và nước ăn mòn
      en: Peaty soil is tested over a range of pressures with the specimens' orientation recorded; creep, anisotropy and aggressive water are considered
  peat-measures:
    clause: ['7.5', '7.6', '7.8', '7.9']
    name:
      vi: Nơi nền than bùn không đạt đã có biện pháp xuyên qua, thay đất, nén trước (nêu rõ áp lực và thời gian) hoặc biện pháp kết cấu
      en: Where peaty ground falls short it is passed through, replaced or preloaded (with pressure and duration stated), or the structure is adapted
    reason: {vi: Các kiểm tra của Điều 4 cho biết nền có đạt không; chỉ bản vẽ mới cho thấy biện pháp., en: The checks of section 4 tell whether it falls short; only the drawings show the measures.}
  peat-consolidation:
    clause: '7.11'
    name:
      vi: Tính toán trên đất than bùn có xét tốc độ chất tải, lực thấm, quá trình cố kết và dị hướng về độ bền
      en: The analysis on peaty soil allows for the rate of loading, seepage forces, consolidation and anisotropy of strength
---
for: soil
topic: muddy-ground
checks:
  mud-test-method:
    clause: '8.2'
    name: {vi: Số liệu của bùn không lấy từ phương pháp động, en: The data on mud do not come from dynamic methods}
    when: mud and given(test_method)
    otherwise: {vi: Không phải bùn hoặc phương pháp thí nghiệm do người thiết kế xác nhận., en: 'Not mud, or the method is left to the checklist.'}
    require: test_method != 'dynamic'
    remedy: {vi: 'Dùng nén ngang, xuyên tĩnh hoặc cắt cánh', en: 'Use the pressuremeter, the static cone or the vane'}
    examples:
      - {given: {kind: mud, test_method: vane}, verdict: pass}
      - {given: {kind: mud, test_method: dynamic}, verdict: fail}
  mud-anisotropy:
    clause: '8.3'
    level: should
    name: {vi: Được coi bùn là đẳng hướng, en: Mud may be taken as isotropic}
    when: mud and tested_both_ways
    otherwise: {vi: Không phải bùn có số liệu theo phương ngang., en: Not a mud with horizontal test results.}
    require: anisotropy <= 40[%]
    examples:
      - {given: {kind: mud, cu: 10, cu_horizontal: 6}, verdict: pass}
      - {given: {kind: mud, cu: 10, cu_horizontal: 5}, verdict: warn}
manual:
  mud-methods-confirmed:
    clause: '8.2'
    when: mud and not given(test_method)
    name: {vi: Chỉ tiêu của bùn không suy ra từ SPT hay xuyên động, en: The properties of the mud are not derived from SPT or dynamic probing}
    reason: {vi: Lớp đất không ghi phương pháp thí nghiệm (khóa test_method)., en: The soil names no method (key test_method).}
---
for: borehole
quantities:
  pond_bed:
    default: first(L.soil.mud for L in layers) and water_depth <= 0
  mud_top:
    name: {vi: Độ sâu mái lớp bùn trên cùng, en: Depth of the uppermost mud}
    symbol: z_b
    unit: m
    value: min(L.top for L in layers if L.soil.mud)
  pond_mud_bottom:
    name: {vi: Độ sâu đáy lớp bùn trên cùng, en: Bottom of the uppermost mud}
    unit: m
    value: min(L.bottom for L in layers if L.soil.mud)
---
for: footing
topic: muddy-ground
quantities:
  mud_in_reach:
    clause: ['8.6', '8.5']
    name: {vi: Có bùn trong vùng xét sức chịu tải, en: Mud lies within reach of a bearing failure}
    value: any(s.mud for s in soils) and any(L.soil.mud for L in layers_below if L.top < reach)
    examples:
      - {given: {soils: [{kind: mud}], reach: 5, layers_below: [{top: 4.9, soil.kind: mud}]}, value: true}
      - {given: {soils: [{kind: mud}], reach: 5, layers_below: [{top: 5, soil.kind: mud}]}, value: false}
checks:
  mud-below-base:
    clause: '8.1'
    level: should
    name: {vi: 'Có bùn dưới móng: vùng chịu tải không nên chạm tới', en: 'Mud lies below: the loaded zone should not reach it'}
    when: not on_rock and any(L.soil.muddy for L in layers_below)
    otherwise: {vi: Dưới đáy móng không có bùn., en: No mud lies below the base.}
    require: z_loaded <= z_mud
    utilisation: false
    outside:
      vi: Tiêu chuẩn cho phép xây trên loại đất này, nhưng đòi hỏi những tính toán mà báo cáo này không làm.
      en: The standard allows building over this soil, but asks for analyses that this report does not make.
    remedy:
      vi: Móng đặt trên hoặc phía trên bùn. Cần tính riêng lún theo thời gian, từ biến và tốc độ chất tải; hoặc dùng cọc, thay đất hay gia tải trước
      en: The footing is on or above mud. Analyse settlement with time, creep and the rate of loading separately; or use piles, replace the soil or preload it
    examples:
      - {given: {on_rock: false, z_loaded: 6, layers_below: [{top: 7, soil.kind: mud}], depth: 1}, verdict: pass, capacity: 6}
      - {given: {on_rock: false, z_loaded: 6, layers_below: [{top: 6.9, soil.kind: mud}], depth: 1}, verdict: warn}
  mud-sand-blanket:
    clause: '8.5'
    name: {vi: Có lớp cát thoát nước giữa móng và bùn đáy ao hồ, en: Draining sand lies between the base and the mud of a pond}
    when: any(L.soil.mud for L in layers_below) and borehole.pond_bed and depth < borehole.pond_mud_bottom
    otherwise: {vi: Móng không nằm trên bùn đáy ao hồ., en: The footing does not stand over the mud of a pond.}
    require: any(L.soil.material in ('sand', 'silty_sand') for L in layers_below if L.bottom == borehole.mud_top)
    remedy: {vi: Đắp lớp cát lên mặt bùn và khai báo nó trong hố khoan; chiều dày theo tính toán sức chịu tải, en: Lay sand on the mud and enter it in the borehole; its thickness follows from the bearing capacity}
    examples:
      - {given: {depth: 1, borehole: {pond_bed: true, layers: &blanket [{thickness: 2, soil.kind: medium_sand}, {thickness: 5, soil.kind: mud}]}}, verdict: pass}
      - {given: {depth: 2, borehole: {pond_bed: true, layers: *blanket}}, verdict: fail}
manual:
  mud-under-fill:
    clause: '8.8'
    when: recently_filled and any(L.soil.muddy for L in layers_below)
    name:
      vi: Độ lún của bùn do trọng lượng đất tôn nền đã kết thúc hoặc đã được cộng vào độ lún của móng
      en: The settlement of the mud under the weight of the site's fill is over, or is added to that of the footings
    reason: {vi: Độ lún theo Phụ lục C chỉ do tải trọng trên móng., en: The settlement of Annex C comes from the footings' loads alone.}
---
for: project
topic: muddy-ground
manual:
  mud-properties:
    clause: ['8.1', '8.3', '8.8']
    name:
      vi: Thí nghiệm và tính toán trên bùn có xét lún kéo dài, tốc độ chất tải, cố kết, dị hướng và tính xúc biến
      en: Tests and analysis on mud allow for long-term settlement, the rate of loading, consolidation, anisotropy and thixotropy
  mud-measures:
    clause: ['8.6', '8.7']
    name:
      vi: Nơi nền bùn không đạt đã có biện pháp nén trước; khi cần, kết cấu được giảm độ nhạy với lún không đều
      en: Where mud falls short it is preloaded, and where needed the structure is made less sensitive to uneven settlement
