# What kind of berth it is, its class (clause 4) and the factors of the limit states (10.1.2).
topics:
  sheet_pile_berths:
    clause: '5.4'
    name: {vi: Bến tường cừ, en: Sheet-pile berths}
    when: any(b.is_sheet_pile for b in berths)
    otherwise: {vi: Dự án không có bến tường cừ., en: The project has no sheet-pile berth.}
  gravity_berths:
    clause: '5.4'
    name: {vi: Bến trọng lực, en: Gravity berths}
    when: any(b.is_gravity for b in berths)
    otherwise: {vi: Dự án không có bến trọng lực., en: The project has no gravity berth.}
  tied_berths:
    clause: D.1
    name: {vi: Thanh neo và bản neo, en: Ties and anchor plates}
    when: any(b.has_tie for b in berths)
    otherwise: {vi: Dự án không có bến dùng thanh neo., en: No berth of the project has ties.}
mistakes:
  buoyancy-omitted: {vi: Bỏ qua lực đẩy nổi, en: Buoyancy left out}
  buoyancy-omitted.natural: {vi: Bỏ qua lực đẩy nổi, en: Buoyancy left out}
  water-omitted: {vi: Bỏ qua áp lực nước, en: Water pressure left out}
  groups-confused: {vi: Nhầm chỉ tiêu của đất giữa TTGH I và TTGH II, en: Soil values of groups I and II confused}
  loads-confused: {vi: Dùng tải trọng tiêu chuẩn thay cho tải trọng tính toán, en: Service loads used as design loads}
  per-metre-as-per-anchor:
    vi: Lấy lực trên 1 m dài làm lực của một neo
    en: Force per metre taken as the force in one tie
  class-understated: {vi: Lấy cấp công trình thấp hơn một bậc, en: Class taken one step too low}
  class-by-displacement:
    vi: Phân cấp theo lượng rẽ nước thay cho trọng tải
    en: Class taken from displacement, not deadweight
  full-wall-friction:
    vi: Dùng công thức Coulomb với toàn bộ δ cho áp lực bị động
    en: Coulomb's passive pressure with the whole of δ
  friction-applied-twice:
    vi: Nhân thêm cos δ vào hệ số đã là thành phần ngang
    en: cos δ applied to a coefficient that is already horizontal
  depth-reserve-omitted: {vi: Bỏ qua độ sâu dự phòng z₂, en: Depth reserve z₂ left out}
tables:
  T1_cargo:
    clause: '4'
    name: {vi: 'Bảng 1, bến hàng hóa', en: 'Table 1, cargo berths'}
    axes: [{name: DWT, unit: t, lookup: band}]
    unit: word
    rows: [['< 750', IV], ['[750, 1500)', III], ['[1500, 3000)', II], ['[3000, 5000]', I], ['> 5000', special]]
  T1_passenger:
    clause: '4'
    name: {vi: 'Bảng 1, bến hành khách', en: 'Table 1, passenger berths'}
    axes: [{name: seats, lookup: band}]
    unit: word
    rows: [['< 50', IV], ['[50, 100)', III], ['[100, 300)', II], ['[300, 500]', I], ['> 500', special]]
  importance:
    clause: 10.1.2
    name: {vi: Hệ số theo cấp công trình, en: Factors by class}
    axes: [{name: berth_class, lookup: exact}]
    columns: {k_n: ''}
    rows: [[special, 1.30], [I, 1.25], [II, 1.20], [III, 1.15], [IV, 1.10]]
  combining:
    clause: 10.1.2
    name: {vi: Hệ số tổ hợp, en: Combination factors}
    axes: [{name: kind, lookup: exact}]
    unit: ''
    rows: [[basic, 1.0], [special, 0.90], [construction, 0.95]]
---
for: berth
quantities:
  is_sheet_pile:
    name: {vi: Bến tường cừ, en: Sheet-pile berth}
    value: structure == 'cantilever_sheet_pile' or is_anchored
  is_anchored:
    name: {vi: Tường cừ có neo, en: Anchored sheet piling}
    value: structure in ('anchored_sheet_pile', 'sheet_pile_superstructure', 'raked_sheet_pile')
  is_piled:
    name: {vi: Bến bệ cọc, en: Piled deck}
    value: structure == 'piled_deck'
  is_gravity:
    name: {vi: Bến trọng lực, en: Gravity berth}
    value: not is_sheet_pile and not is_piled
  has_plate:
    name: {vi: Có bản neo, en: Has anchor plates}
    value: structure in ('anchored_sheet_pile', 'sheet_pile_superstructure') or given(anchor_plate)
  has_tie:
    name: {vi: Có thanh neo, en: Has ties}
    value: has_plate or (is_gravity and given(tie))
  cargo_class:
    clause: '4'
    name: {vi: Cấp theo trọng tải tàu, en: Class by deadweight}
    choices: &classes
      special: {vi: đặc biệt, en: special}
      I: {vi: I, en: I}
      II: {vi: II, en: II}
      III: {vi: III, en: III}
      IV: {vi: IV, en: IV}
    value: T1_cargo(vessel.deadweight)
    errata: [E3]
    mistakes: {class-by-displacement: T1_cargo(vessel.displacement)}
    examples:
      - {given: {vessel.deadweight: 5000}, value: I}
      - {given: {vessel.deadweight: 1500}, value: II}
      - {given: {vessel.deadweight: 749}, value: IV}
  passenger_class:
    clause: '4'
    name: {vi: Cấp theo số ghế, en: Class by seats}
    choices: *classes
    value: T1_passenger(vessel.seats)
    errata: [E3]
    examples:
      - {given: {vessel.seats: 501}, value: special}
      - {given: {vessel.seats: 50}, value: III}
  required_class:
    clause: '4'
    name: {vi: Cấp công trình theo Bảng 1, en: Class by Table 1}
    choices: *classes
    value:
      - when: temporary
        then: "'IV'"
      - when: use == 'passenger'
        then: passenger_class
      - when: use == 'general' and importance.k_n(passenger_class) > importance.k_n(cargo_class)
        then: passenger_class
      - then: cargo_class
    examples:
      - {given: {temporary: true}, value: IV}
      - {given: {temporary: false, use: general, cargo_class: III, passenger_class: I}, value: I}
      - {given: {temporary: false, use: cargo, cargo_class: III}, value: III}
  berth_class:
    clause: '4'
    name: {vi: Cấp công trình dùng trong tính toán, en: Class used in the checks}
    choices: *classes
    value:
      - when: given(declared_class) and k_n_stated > k_n_required
        then: declared_class
      - then: required_class
    examples:
      - {given: {declared_class: I, required_class: II}, value: I}
      - {given: {declared_class: III, required_class: II}, value: II}
  k_n_stated:
    name: {vi: Hệ số bảo đảm của cấp ghi trong hồ sơ, en: Importance factor of the stated class}
    symbol: k_n,hs
    unit: ''
    value: importance.k_n(declared_class)
  k_n_required:
    name: {vi: Hệ số bảo đảm của cấp theo Bảng 1, en: Importance factor of the class by Table 1}
    symbol: k_n,yc
    unit: ''
    value: importance.k_n(required_class)
  k_n:
    clause: 10.1.2
    name: {vi: Hệ số bảo đảm theo tầm quan trọng, en: Importance factor}
    unit: ''
    value: importance.k_n(berth_class)
    mistakes: {class-understated: 'max(importance.k_n(berth_class) - 0.05, 1.1)'}
    examples:
      - {given: {berth_class: II}, value: 1.20}
  m:
    clause: 10.1.2
    name: {vi: Hệ số điều kiện làm việc, en: Working-condition factor}
    unit: ''
    value: '1.15'
    examples: [{given: {}, value: 1.15}]
  H_b:
    name: {vi: Chiều cao bến, en: Height of the berth}
    unit: m
    value: deck_level - bed_level
    examples:
      - {given: {deck_level: 5.3, bed_level: -4.3}, value: 9.6}
  design_bed:
    clause: '5.6'
    name: {vi: Cao trình đáy trong tính toán, en: Bed level in the analysis}
    symbol: Z_đx
    unit: m
    value: bed_level - scour_allowance
    examples:
      - {given: {bed_level: -4.3, scour_allowance: 1}, value: -5.3}
  t:
    name: {vi: Độ chôn sâu kể từ đáy thiết kế, en: Embedment below the design bed}
    unit: m
    value: bed_level - toe_level
    examples:
      - {given: {bed_level: -4.3, toe_level: -12}, value: 7.7}
  z_bed:
    name: {vi: Độ sâu của đáy tính toán dưới mặt bến, en: Depth of the bed in the analysis}
    symbol: z_đ
    unit: m
    value: deck_level - design_bed
    examples:
      - {given: {deck_level: 5, design_bed: -4}, value: 9}
  z_base:
    name: {vi: Độ sâu của chân kết cấu dưới mặt bến, en: Depth of the toe below the deck}
    symbol: z_c
    unit: m
    value: deck_level - toe_level
    examples:
      - {given: {deck_level: 5, toe_level: -12}, value: 17}
  h_k:
    name: {vi: Chiều cao đoạn hẫng trên điểm neo, en: Height above the anchor}
    unit: m
    value: deck_level - tie.level
    examples:
      - {given: {deck_level: 5, tie.level: 2.5}, value: 2.5}
  underwater:
    name: {vi: Thi công ngầm dưới nước, en: Built under water}
    value: construction_water_level > bed_level
checks:
  stated-class:
    clause: '4'
    name: {vi: Cấp công trình trong hồ sơ không thấp hơn Bảng 1, en: The stated class is not below Table 1}
    when: given(declared_class)
    otherwise: {vi: Hồ sơ không ghi cấp; cấp được lấy theo Bảng 1., en: No class is stated; that of Table 1 is used.}
    require: k_n_stated >= k_n_required
    utilisation: false
    values: [required_class]
    examples:
      - {given: {declared_class: II, required_class: II}, verdict: pass}
      - {given: {declared_class: III, required_class: II}, verdict: fail}
exhibits:
  berth-basis:
    name: {vi: Cấp công trình và các mực nước tính toán, en: Class and design water levels}
    place: results
    work: [berth_class, k_n, flood_level, low_water, H_b]
---
for: berth.combinations
quantities:
  n_c:
    clause: 10.1.2
    name: {vi: Hệ số tổ hợp tải trọng, en: Combination factor}
    unit: ''
    value: combining(kind)
    examples:
      - {given: {kind: special}, value: 0.90}
      - {given: {kind: construction}, value: 0.95}
