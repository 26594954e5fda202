# Clause 9: loads. The factors of 9.3 are inputs, needed only for loads that are not zero.
tables:
  T10:
    clause: 9.2.6
    name: {vi: Bảng 10, en: Table 10}
    # The bracketed values, for the inner rail fully loaded, are these with the rails exchanged.
    axes: [{name: kind, lookup: exact}]
    columns: {loaded: kN/m, other: kN/m}
    rows:
      - [portal_16, 130, 50]
      - [portal_32, 180, 50]
      - [portal_80, 210, 100]
      - [container, 160, 100]
      - [pedestal_320, 300, 250]
      - [pedestal_320_pair, 360, 300]
---
for: berth
quantities:
  P_loaded:
    clause: 9.2.6
    formula: (6)
    name: {vi: Tải trọng tiêu chuẩn trên ray chất tải tối đa, en: Service load on the fully loaded rail}
    symbol: P_cc
    unit: kN/m
    value:
      - when: given(crane.leg_load)
        then: (crane.leg_load + crane.next_leg_load) / crane.spread_length
      - then: T10.loaded(crane.kind)
    examples:
      - {given: {crane: {leg_load: 900, next_leg_load: 600, spread_length: 12}}, value: 125}
      - {given: {crane.kind: portal_32}, value: 180}
  P_other:
    clause: 9.2.6
    name: {vi: Tải trọng tiêu chuẩn trên ray còn lại, en: Service load on the other rail}
    symbol: P_tr
    unit: kN/m
    value: crane.rear_load if given(crane.rear_load) or given(crane.leg_load) else T10.other(crane.kind)
    examples:
      - {given: {crane.kind: container}, value: 100}
  on_ground:
    name: {vi: Ray cần cẩu đặt trên nền đất, en: Crane rails rest on the ground}
    value: given(crane) and not crane.on_piles
  q_loaded:
    clause: 9.2.6
    formula: (5)
    name: {vi: Áp lực dưới ray chất tải tối đa, en: Pressure under the fully loaded rail}
    symbol: q_1
    unit: kPa
    value: P_loaded / crane.beam_width
    errata: [E51]
    examples:
      - {given: {P_loaded: 130, crane.beam_width: 2}, value: 65}
  rail_beams:
    name: {vi: Các dầm dưới ray, en: Beams under the rails}
    value: >-
      [record(rail='outer', middle=crane.offset), record(rail='inner', middle=crane.offset + crane.gauge)]
      if on_ground else []
  T_crane:
    clause: 9.2.7
    name: {vi: Tải trọng ngang tiêu chuẩn của cần cẩu, en: Characteristic horizontal load of the crane}
    symbol: T_cc
    unit: kN/m
    value:
      - {when: not given(crane), then: '0'}
      - {when: given(crane.horizontal_load), then: crane.horizontal_load / section_length}
      - then: 0.1 * crane.weight / section_length
    examples:
      - {given: {crane.weight: 2000, section_length: 25}, value: 8}
  T_wave:
    clause: 9.2.10
    name: {vi: Tải trọng tiêu chuẩn khi có chân sóng, en: Service load under a wave trough}
    symbol: T_s
    unit: kN/m
    value:
      - when: given(wave_load)
        then: wave_load
      - when: not given(wave_height) or wave_height == 0
        then: '0'
      - when: structure == 'cantilever_sheet_pile' and wave_height < 0.5[m]
        then: '0'
        note: {vi: 'Tường cừ không neo, sóng thấp hơn 0,5 m', en: Cantilever sheet piling in waves under 0.5 m}
      - then: wave_load
    examples:
      - {given: {structure: cantilever_sheet_pile, wave_height: 0.4}, value: 0}
      - {given: {structure: cantilever_sheet_pile, wave_height: 0.5}, verdict: missing}
      - {given: {wave_load: 6}, value: 6}
checks:
  passenger-surcharge:
    clause: 9.2.8
    name: {vi: Hoạt tải tối thiểu trên bến hành khách, en: Least surcharge on a passenger berth}
    when: use in ('passenger', 'general')
    otherwise: {vi: Bến không đón hành khách., en: The berth takes no passengers.}
    require: max([0[kPa]] + [c.surcharge for c in combinations if c.kind == 'basic']) >= 20[kPa]
    examples:
      - {given: {use: passenger, surcharge: 20, combinations: [{kind: basic}]}, verdict: pass}
      - {given: {use: passenger, surcharge: 20, combinations: [{kind: basic, surcharge: 15}]}, verdict: fail}
  both-rails:
    clause: 9.2.6
    name: {vi: Các tổ hợp cơ bản chất tải tối đa cho từng ray, en: The basic combinations load each rail in full}
    when: on_ground and any(given(c.loaded_rail) for c in combinations)
    otherwise:
      vi: Không có ray trên nền đất, hoặc cả hai ray đã cùng mang tải trọng lớn nhất.
      en: No rails rest on the ground, or both already carry the greater load.
    require: >-
      all(any(c.kind == 'basic' and (not given(c.loaded_rail) or c.loaded_rail == rail) for c in combinations)
        for rail in ['outer', 'inner'])
    remedy: {vi: Thêm tổ hợp cơ bản cho ray còn lại., en: Add a basic combination for the other rail.}
    examples:
      - {given: {on_ground: true, combinations: [{kind: basic, loaded_rail: outer}, {kind: basic, loaded_rail: inner}]}, verdict: pass}
      - {given: {on_ground: true, combinations: [{kind: basic, loaded_rail: outer}]}, verdict: fail}
  rail-offset:
    clause: 9.2.6
    name: {vi: Vị trí ray ngoài phù hợp với Bảng 10, en: The outer rail lies where Table 10 assumes}
    level: should
    when: on_ground and not given(crane.leg_load)
    otherwise: {vi: Không dùng Bảng 10., en: Table 10 is not used.}
    require: 2[m] <= crane.offset <= 3[m]
    remedy: {vi: Tính tải trọng theo (6) từ khóa crane.leg_load., en: Find the load by (6) from crane.leg_load.}
    examples:
      - {given: {on_ground: true, crane.offset: 2.5}, verdict: pass}
      - {given: {on_ground: true, crane.offset: 1.2}, verdict: warn}
  low-water-combination:
    clause: [10.1.3, C.3.3.3]
    name: {vi: Có tổ hợp cơ bản ứng với mực nước thấp tính toán, en: A basic combination is taken at design low water}
    require: min([deck_level] + [c.water_level for c in combinations if c.kind == 'basic']) <= low_water
    utilisation: false
    remedy:
      vi: Thêm một tổ hợp cơ bản không ghi khóa water_level.
      en: Add a basic combination without a water_level.
    examples:
      - {given: {deck_level: 4, low_water: -0.6, combinations: [{kind: basic}]}, verdict: pass}
      - {given: {deck_level: 4, low_water: -0.6, combinations: [{kind: basic, water_level: 2}, {kind: special}]}, verdict: fail}
---
for: berth.combinations
quantities:
  surcharge:
    default: berth.surcharge
  mooring_pull:
    default: berth.mooring_pull
  q_other:
    clause: 9.2.6
    formula: (5)
    name: {vi: Áp lực dưới ray còn lại, en: Pressure under the other rail}
    symbol: q_2
    unit: kPa
    value:
      - when: given(loaded_rail)
        then: P_other / crane.beam_width
      - then: q_loaded
        note: {vi: Bao cả hai trường hợp chất tải, en: The envelope of both ways of loading}
    assumption:
      vi: Tổ hợp không ghi khóa loaded_rail thì cả hai ray cần cẩu cùng mang tải trọng lớn nhất, thiên về an toàn.
      en: In a combination without loaded_rail both crane rails carry the greater load, which is on the safe side.
    examples:
      - {given: {loaded_rail: inner, crane: {kind: portal_16, beam_width: 2}}, value: 25}
      - {given: {crane: {kind: portal_16, beam_width: 2}}, value: 65}
  rails:
    name: {vi: Các dải tải trọng dưới ray, en: Strips of load under the rails}
    value: >-
      [record(start=b.middle - crane.beam_width / 2, end=b.middle + crane.beam_width / 2,
        pressure=q_loaded if given(loaded_rail) and b.rail == loaded_rail else q_other) for b in rail_beams]
  n_crane:
    name: {vi: Hệ số của tải trọng cần cẩu, en: Factor on crane loads}
    symbol: n_cc
    unit: ''
    value: load_factors.crane if ultimate else 1
    mistakes: {loads-confused: '1'}
  q_I:
    name: {vi: Hoạt tải tính toán, en: Design surcharge}
    unit: kPa
    value: load_factors.surcharge * surcharge if surcharge > 0 else 0
    errata: [E1]
    mistakes: {loads-confused: surcharge}
    examples:
      - {given: {surcharge: 40, load_factors.surcharge: 1.3}, value: 52}
      - {given: {surcharge: 40}, verdict: missing}
  T_mooring:
    name: {vi: Thành phần vuông góc với bến của lực neo tàu, en: Mooring pull normal to the face}
    symbol: T_nt
    unit: kN/m
    value:
      - when: mooring_pull > 0
        then: mooring_pull * sin(mooring_angle) * cos(mooring_rise) / bollard_spacing
      - then: '0'
    examples:
      - {given: {mooring_pull: 200, mooring_angle: 30, mooring_rise: 60, bollard_spacing: 20}, value: 2.5}
  T_up:
    name: {vi: Thành phần hướng lên của lực neo tàu, en: Upward part of the mooring pull}
    symbol: T_đ
    unit: kN/m
    value: mooring_pull * sin(mooring_rise) / bollard_spacing if mooring_pull > 0 else 0
    examples:
      - {given: {mooring_pull: 200, mooring_rise: 30, bollard_spacing: 20}, value: 5}
  T_II:
    clause: 9.1.1
    name:
      vi: Tải trọng ngang tác động nhanh lớn nhất, tiêu chuẩn
      en: Largest short-term horizontal load, characteristic
    unit: kN/m
    value: max(T_mooring, T_crane, T_wave)
    assumption:
      vi: >-
        Mỗi tổ hợp gồm một tải trọng ngang tác động nhanh (neo tàu, cần cẩu hoặc sóng), đặt ở cao
        trình mặt bến, theo cách của C.2.3.
      en: Each combination has one short-term horizontal load (mooring, crane or wave), at deck level, as in C.2.3.
    examples:
      - {given: {T_mooring: 5, T_crane: 8, T_wave: 0}, value: 8}
  T_I:
    clause: 9.1.1
    name: {vi: 'Tải trọng ngang tác động nhanh lớn nhất, tính toán', en: 'Largest short-term horizontal load, design'}
    unit: kN/m
    value: >-
      max(load_factors.vessel * T_mooring if T_mooring > 0 else 0, load_factors.crane * T_crane if
      T_crane > 0 else 0, load_factors.wave * T_wave if T_wave > 0 else 0)
    errata: [E1]
    mistakes: {loads-confused: T_II}
    examples:
      - {given: {T_mooring: 7.5, T_crane: 8, T_wave: 0, load_factors: {vessel: 1.2, crane: 1.1}}, value: 9.0}
