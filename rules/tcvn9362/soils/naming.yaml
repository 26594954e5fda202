# Section 3: the declared name and state against the data.
topics:
  soil-naming:
    clause: '3.1'
    name: {vi: Đối chiếu tên đất với số liệu thí nghiệm, en: Soil names against the test data}
    when: any(s.has_index_data for s in soils)
    otherwise:
      vi: Không có số liệu phân loại; tên đất được lấy như khai báo.
      en: There are no classification data; the soils' names are taken as declared.
---
for: soil
topic: soil-naming
checks:
  soil-name:
    clause: ['3.1', '3.4', '3.8']
    name: {vi: Tên đất phù hợp với thành phần hạt và chỉ số dẻo, en: The name agrees with the grading and plasticity}
    level: should
    when: given(input(kind)) and kind not in ('fill', 'rock', 'mud', 'peat') and given(texture)
    otherwise: &nothing_to_compare
      vi: Không có đủ cả trị khai báo và số liệu thí nghiệm để đối chiếu.
      en: A declared value and test data are not both given.
    require: kind == texture
    remedy:
      vi: Sửa tên đất hoặc số liệu. Các kiểm tra khác đang dùng tên khai báo.
      en: Correct the name or the data. The other checks use the declared name.
    examples:
      - {given: {kind: loam, Ip: 0.12}, verdict: pass}
      - {given: {kind: loam, Ip: 0.19}, verdict: warn}
      - {given: {kind: medium_sand, over_2mm: 0, over_500um: 0.1, over_250um: 0.4, over_100um: 0.9}, verdict: warn}
  mud-name:
    clause: ['3.1', '3.12']
    name: {vi: Tên gọi bùn phù hợp với định nghĩa, en: The name mud agrees with its definition}
    level: should
    when: >-
      given(input(kind)) and given(IL) and
      ((kind in ('sandy_loam', 'loam', 'clay') and IL > 1) or (kind == 'mud' and given(meets_mud)))
    otherwise: {vi: Không có lớp đất nào cần đối chiếu tên gọi bùn., en: No soil needs the name mud checked.}
    require: meets_mud if kind == 'mud' else not meets_mud
    values: [IL, e, e_mud]
    remedy:
      vi: Bùn có độ ẩm trên giới hạn chảy và hệ số rỗng đạt Bảng 9. Điều 8 áp dụng khi tên đất hoặc số liệu cho thấy bùn.
      en: Mud is wetter than its liquid limit and has the void ratio of Table 9. Section 8 applies if either the name or the data say mud.
    examples:
      - {given: {kind: clay, IL: 1.1, e: 1.4}, verdict: pass}
      - {given: {kind: clay, IL: 1.1, e: 1.6}, verdict: warn}
      - {given: {kind: mud, Ip: 0.25, IL: 0.9, e: 1.6}, verdict: warn}
      - {given: {kind: clay, IL: 1.1}, verdict: missing}
  peat-name:
    clause: ['3.1', '3.18']
    name: {vi: Tên gọi than bùn phù hợp với hàm lượng hữu cơ, en: The name peat agrees with the organic content}
    level: should
    when: given(input(kind)) and given(organic) and peaty and not fill
    otherwise: {vi: Không có lớp đất nào cần đối chiếu tên gọi than bùn., en: No soil needs the name peat checked.}
    require: organic > 0.6 if kind == 'peat' else organic <= 0.6
    examples:
      - {given: {kind: peat, organic: 0.7}, verdict: pass}
      - {given: {kind: clay, organic: 0.7}, verdict: warn}
      - {given: {kind: peat, organic: 0.3}, verdict: warn}
  sand-density:
    clause: ['3.1', '3.7']
    name: {vi: Độ chặt khai báo phù hợp với số liệu, en: The declared density agrees with the data}
    level: should
    when: given(input(density)) and sandy and given(density_measured)
    otherwise: *nothing_to_compare
    require: density == density_measured
    examples:
      - {given: {kind: fine_sand, density: medium, e: 0.7}, verdict: pass}
      - {given: {kind: fine_sand, density: medium, e: 0.8}, verdict: warn}
  dynamic-probing:
    clause: '3.7'
    name: {vi: Không dùng xuyên động cho cát bụi no nước, en: No dynamic probing in saturated silty sand}
    when: given(qd) and not given(e) and not given(qc) and kind == 'silty_sand'
    otherwise: {vi: Không phải cát bụi chỉ có kết quả xuyên động., en: Not a silty sand known only from dynamic probing.}
    require: moisture != 'saturated'
    remedy: {vi: Xác định độ chặt bằng xuyên tĩnh hoặc mẫu nguyên dạng., en: Find the density by static cone or from undisturbed samples.}
    examples:
      - {given: {kind: silty_sand, qd: 5 MPa, G: 0.7}, verdict: pass}
      - {given: {kind: silty_sand, qd: 5 MPa, G: 0.9}, verdict: fail}
  clay-consistency:
    clause: ['3.1', '3.9']
    name: {vi: Chỉ số sệt khai báo cho cùng trạng thái với số liệu, en: The declared liquidity index gives the same state as the data}
    level: should
    when: given(input(IL)) and given(IL_measured) and plastic
    otherwise: *nothing_to_compare
    require: consistency == consistency_measured
    values: [IL, IL_measured]
    examples:
      - {given: {kind: loam, IL: 0.35, W: 0.29, W_P: 0.23, Ip: 0.15}, verdict: pass}
      - {given: {kind: loam, IL: 0.35, W: 0.32, W_P: 0.23, Ip: 0.15}, verdict: warn}
  saturation-possible:
    clause: '3.6'
    name: {vi: Độ bão hòa tính được không vượt quá 1, en: The computed saturation does not exceed 1}
    level: should
    outside: {vi: Cho phép sai số đo 5 %., en: 5 % is allowed for errors of measurement.}
    when: not given(input(G)) and given(G)
    otherwise: {vi: Độ bão hòa không được tính từ số liệu., en: The saturation is not computed from data.}
    require: G <= 1.05
    utilisation: false
    remedy:
      vi: Độ ẩm, trọng lượng thể tích và hệ số rỗng mâu thuẫn nhau; cần xem lại số liệu và đơn vị.
      en: The water content, unit weights and void ratio contradict each other; check them and their units.
    examples:
      - {given: {W: 0.29, gamma_s: 27, e: 0.8, gamma_w: 10}, verdict: pass}
      - {given: {W: 0.35, gamma_s: 27, e: 0.8, gamma_w: 10}, verdict: warn}
quantities:
  consistency_measured:
    name: {vi: Trạng thái theo số liệu, en: Consistency by the data}
    like: consistency
    with: {IL: IL_measured}
---
for: soil
manual:
  rock-solubility:
    clause: '3.3'
    when: given(kind) and kind == 'rock'
    name: {vi: Đã xác định độ hòa tan của đá hòa tan được trong nước, en: The solubility of any water-soluble rock is stated}
  treated-soil-described:
    clause: '3.21'
    when: given(compacted) and compacted
    name:
      vi: Đất gia cố hoặc đầm chặt được mô tả bằng tên đất tự nhiên, phương pháp xử lý và các đặc trưng sau xử lý
      en: Treated or compacted soil is described by its natural name, the method and the properties achieved
