# Clause 6: deck level, design water levels, depth and length.
tables:
  T6:
    clause: '6.1'
    name: {vi: Bảng 6, en: Table 6}
    axes: [{name: berth_class, lookup: exact}]
    unit: '%'
    rows: [[[special, I, II], 1], [III, 5], [IV, 10]]
  T7:
    clause: '6.2'
    name: {vi: Bảng 7, en: Table 7}
    axes: [{name: berth_class, lookup: exact}]
    unit: '%'
    rows: [[[special, I, II], 99], [III, 97], [IV, 95]]
  T8:
    clause: '6.3'
    name: {vi: Bảng 8, en: Table 8}
    axes: [{name: T, unit: m, lookup: band}]
    columns: {soil: m, rock: m, raft: m}
    rows:
      - ['< 1.5', 0.1, 0.2, 0.2]
      - ['[1.5, 3]', 0.2, 0.2, 0.3]
      - ['> 3', 0.2, 0.3, 0.3]
  T9:
    clause: '6.4'
    name: {vi: Bảng 9, en: Table 9}
    axes:
      - {name: face, lookup: exact}
      - {name: self_propelled, lookup: exact}
      - {name: L_t, unit: m, lookup: band, across: ['< 65', '[65, 100]', '> 100']}
    unit: m
    rows:
      - [vertical, true, 8, 10, 15]
      - [vertical, false, 10, 15, 20]
      - [sloping, true, 10, 15, 20]
      - [sloping, false, 15, 20, 25]
      - [pontoon, [true, false], 15, 20, 25]
---
for: berth
quantities:
  P_flood:
    clause: '6.1'
    name: {vi: Tần suất vượt của đỉnh lũ năm, en: Frequency of the annual flood peak}
    symbol: P_l
    unit: '%'
    value: T6(berth_class)
    errata: [E2]
    examples:
      - {given: {berth_class: III}, value: 0.05}
  stated_flood:
    name: {vi: Đỉnh lũ đã cho ứng với tần suất, en: Stated flood peak at that frequency}
    symbol: Z_P
    unit: m
    value:
      - {when: 'P_flood == 1[%]', then: flood_levels.p1}
      - {when: 'P_flood == 5[%]', then: flood_levels.p5}
      - then: flood_levels.p10
    examples:
      - {given: {berth_class: IV, flood_levels: {p1: 5.2, p5: 4.7, p10: 4.4}}, value: 4.4}
  gauged_flood:
    clause: '6.1'
    name: {vi: Đỉnh lũ theo chuỗi quan trắc, en: Flood peak from the gauge record}
    symbol: Z_P
    unit: m
    outside:
      vi: Phân phối Pearson III theo phương pháp mô men; cần ít nhất 10 năm số liệu.
      en: Pearson III fitted by moments, to at least 10 years of record.
    value:
      - when: count(annual_peaks) >= 10
        then: method.hydrology.flood_level(annual_peaks, P_flood)
      - review: {vi: Chuỗi đỉnh lũ ngắn hơn 10 năm., en: The record of peaks is shorter than 10 years.}
    examples:
      # No skew: mean 4, deviation 0.5270, normal variate 2.326.
      - {given: {P_flood: 0.01, annual_peaks: [3.5, 4.5, 3.5, 4.5, 3.5, 4.5, 3.5, 4.5, 3.5, 4.5]}, value: 5.226}
      - {given: {P_flood: 0.01, annual_peaks: [3.5, 4.5, 4]}, verdict: review}
  flood_level:
    clause: '6.1'
    name: {vi: Mực nước đỉnh lũ tính toán, en: Design flood level}
    symbol: Z_lũ
    unit: m
    value: gauged_flood if given(annual_peaks) and not given(stated_flood) else stated_flood
    examples:
      - {given: {berth_class: II, flood_levels: {p1: 5.2, p5: 4.7}}, value: 5.2}
  high_water:
    name: {vi: 'Mực nước cao tính toán, không quá mặt bến', en: 'Design high water, up to the deck'}
    symbol: Z_max
    unit: m
    value: min(flood_level, deck_level)
    examples:
      - {given: {flood_level: 5.5, deck_level: 5.3}, value: 5.3}
  P_low:
    clause: '6.2'
    name: {vi: Tần suất của mực nước ngày, en: Frequency of the daily level}
    symbol: P_k
    unit: '%'
    value: T7(berth_class)
    examples:
      - {given: {berth_class: III}, value: 0.97}
  stated_low_water:
    name: {vi: Mực nước ngày đã cho ứng với tần suất, en: Stated daily level at that frequency}
    symbol: Z_P
    unit: m
    value:
      - {when: 'P_low == 99[%]', then: low_water_levels.p99}
      - {when: 'P_low == 97[%]', then: low_water_levels.p97}
      - then: low_water_levels.p95
    examples:
      - {given: {berth_class: III, low_water_levels: {p99: -0.8, p97: -0.6}}, value: -0.6}
  gauged_low_water:
    clause: '6.2'
    name: {vi: Mực nước thấp theo chuỗi quan trắc, en: Low water from the gauge record}
    symbol: Z_P
    unit: m
    outside:
      vi: Đường tần suất kinh nghiệm m/(n + 1); “nhiều năm” được hiểu là ít nhất hai năm.
      en: Empirical frequency m/(n + 1); “many years” is read as at least two.
    value:
      - when: count(daily_levels) >= 730
        then: method.hydrology.duration_level(daily_levels, P_low)
      - review: {vi: Chuỗi mực nước ngày ngắn hơn hai năm., en: The daily record is shorter than two years.}
    examples:
      - {given: {P_low: 0.99, daily_levels: [0.1, 0.2]}, verdict: review}
  low_water:
    clause: '6.2'
    name: {vi: Mực nước thấp tính toán, en: Design low water}
    symbol: Z_min
    unit: m
    value:
      - when: given(reservoir_level)
        then: reservoir_level
      - when: given(daily_levels) and not given(stated_low_water)
        then: gauged_low_water
      - then: stated_low_water
    examples:
      - {given: {berth_class: I, low_water_levels: {p99: -0.8, p97: -0.6}}, value: -0.8}
      - {given: {berth_class: I, low_water_levels: {p99: 82}, reservoir_level: 80}, value: 80}
  z_1:
    clause: '6.3'
    name: {vi: Dự phòng chạy tàu tối thiểu, en: Least keel clearance}
    unit: m
    value:
      - {when: vessel.kind == 'raft', then: T8.raft(vessel.draught)}
      - {when: bed == 'rock', then: T8.rock(vessel.draught)}
      - then: T8.soil(vessel.draught)
    errata: [E51]
    examples:
      - {given: {vessel: {kind: river, draught: 3.2}, bed: rock}, value: 0.3}
      - {given: {vessel: {kind: river, draught: 1.5}, bed: soil}, value: 0.2}
      - {given: {vessel: {kind: raft, draught: 1.2}}, value: 0.2}
  z_2:
    clause: '6.3'
    name: {vi: 'Dự phòng sa bồi, nghiêng tàu và sóng', en: 'Reserve for siltation, heel and waves'}
    unit: m
    value: 0.3[m]
    examples: [{given: {}, value: 0.3}]
  required_length:
    clause: '6.4'
    name: {vi: Chiều dài tối thiểu của bến, en: Least length of the berth}
    symbol: L_yc
    unit: m
    value: 0.4 * vessel.length
    examples:
      - {given: {vessel.length: 75}, value: 30}
  required_depth:
    clause: '6.3'
    formula: (1)
    name: {vi: Độ sâu cần thiết trước bến, en: Depth needed at the berth}
    symbol: H
    unit: m
    value: vessel.draught + z_1 + z_2
    mistakes: {depth-reserve-omitted: vessel.draught + z_1}
    examples:
      - {given: {vessel.draught: 3.2, z_1: 0.2}, value: 3.7}
  water_depth:
    name: {vi: Độ sâu nước khi mực nước thấp, en: Depth at low water}
    symbol: H_n
    unit: m
    value: low_water - bed_level
    examples:
      - {given: {low_water: -0.8, bed_level: -4.3}, value: 3.5}
  least_gap:
    name: {vi: Khoảng trống tối thiểu, en: Least gap}
    symbol: d_min
    unit: m
    value: T9(face, vessel.self_propelled, vessel.length)
checks:
  deck-level:
    clause: '6.1'
    name: {vi: Mặt bến không thấp hơn đỉnh lũ tính toán, en: The deck is not below the design flood}
    when: not floodable
    otherwise:
      vi: Bến được phép ngập; cần xác nhận luận cứ.
      en: Flooding is accepted; its justification is to be confirmed.
    require: deck_level >= flood_level
    utilisation: false
    remedy:
      vi: Nâng mặt bến, hoặc luận chứng cho phép ngập và ghi khóa floodable.
      en: Raise the deck, or justify flooding and set floodable.
    examples:
      - {given: {floodable: false, deck_level: 5.3, flood_level: 5.2}, verdict: pass}
      - {given: {floodable: false, deck_level: 5.1, flood_level: 5.2}, verdict: fail}
  water-depth:
    clause: '6.3'
    name: {vi: Độ sâu khu nước trước bến, en: Depth of water at the berth}
    require: water_depth >= required_depth
    remedy: {vi: Hạ cao trình đáy bến hoặc giới hạn mớn nước., en: Lower the bed or limit the draught.}
    examples:
      - {given: {water_depth: 3.7, required_depth: 3.7}, verdict: pass}
      - {given: {water_depth: 3.5, required_depth: 3.7}, verdict: fail}
  berth-length:
    clause: '6.4'
    name: {vi: Chiều dài bến, en: Length of the berth}
    require: length >= required_length
    examples:
      - {given: {length: 30, vessel.length: 75}, verdict: pass}
      - {given: {length: 29, vessel.length: 75}, verdict: fail}
  vessel-gap:
    clause: '6.4'
    name: {vi: Khoảng trống giữa hai tàu neo cạnh nhau, en: Gap between moored vessels}
    when: given(vessel_gap)
    otherwise: {vi: Không khai báo bến kề bên., en: No neighbouring berth is described.}
    require: vessel_gap >= least_gap
    examples:
      - {given: {vessel_gap: 10, face: vertical, vessel: {self_propelled: true, length: 100}}, verdict: pass}
      - {given: {vessel_gap: 10, face: vertical, vessel: {self_propelled: false, length: 65}}, verdict: fail}
      - {given: {vessel_gap: 15, face: pontoon, vessel: {self_propelled: true, length: 65}}, verdict: fail, demand: 20}
