# Section 14: the support as a whole, its backfill and its footings in compression.
topics:
  line-supports:
    clause: '14.1'
    name: {vi: Cột đường dây tải điện, en: Power-line supports}
    when: on_line
    otherwise: {vi: Công trình không phải cột đường dây tải điện., en: The structure is not a power-line support.}
---
for: project
quantities:
  rho_backfill:
    clause: '14.3'
    name: {vi: Khối lượng thể tích đất đắp lại (T/m³), en: Density of the backfill (T/m³)}
    symbol: rho_đ
    value: T20.natural(line_support.tamping)
    examples:
      - {given: {line_support.tamping: hand}, value: 1.55}
  m_base:
    clause: '14.6'
    name: {vi: Hệ số theo kích thước đáy cột, en: Factor for the size of the support's base}
    symbol: m_o
    value: 1 if line_support.pole else base_factor(line_support.base)
    examples:
      - {given: {line_support.base: 3.75}, value: 1.10}
      - {given: {line_support.base: 1.2}, verdict: review}
  k_uplift:
    clause: '14.9'
    name: {vi: Hệ số độ tin cậy khi chịu nhổ, en: Reliability factor on uplift}
    symbol: k_tc
    value: T23(line_support.kind)
    examples:
      - {given: {line_support.kind: angle}, value: 1.3}
refusals:
  not-a-line-support:
    when: (given(line_support) or count(guy_anchors) > 0) and not on_line
    key: building.structure
    message:
      vi: Có line_support hoặc guy_anchors thì building.structure phải là line_support.
      en: With line_support or guy_anchors, building.structure has to be line_support.
---
for: soil
quantities:
  gamma_backfill:
    clause: '14.3'
    name: {vi: Trọng lượng thể tích đất đắp lại, en: Unit weight of the backfill}
    symbol: gamma_đ
    unit: kN/m3
    value: rho_backfill * gamma_w
    examples:
      - {given: {line_support.tamping: machine}, value: 17.0}
  gamma_backfill_buoyant:
    clause: '14.3'
    name: {vi: Trọng lượng thể tích đẩy nổi của đất đắp lại, en: Buoyant unit weight of the backfill}
    symbol: gamma_đ_n
    unit: kN/m3
    value: (T20.buoyant_clay(line_support.tamping) if clayey else T20.buoyant_sand(line_support.tamping)) * gamma_w
    mistakes: {buoyancy-omitted: gamma_backfill}
    examples:
      - {given: {line_support.tamping: hand, kind: fine_sand}, value: 8.0}
  m_backfill:
    clause: '14.6'
    name: {vi: Hệ số theo loại đất đắp lại, en: Factor for the soil of the backfill}
    symbol: m_đ
    value:
      - {when: clayey and not mud and IL <= 0.5, then: 1}
      - {when: "kind in ('loam', 'clay') and IL < 0.75", then: 0.85}
      - {when: "kind in ('medium_sand', 'fine_sand') and G <= 0.8", then: 1}
      - review:
          vi: Bảng 21 không dùng được cho đất đắp lại {id}; phải tính biến dạng khi nhổ.
          en: Table 21 does not cover backfill {id}; its deformation under uplift has to be analysed.
    examples:
      - {given: {kind: clay, IL: 0.6}, value: 0.85}
      - {given: {id: L1, kind: fine_sand, G: 0.9}, verdict: review}
  eta_backfill:
    clause: '14.10'
    name: {vi: Hệ số giảm độ bền của đất đắp lại, en: Factor on the strength of the backfill}
    symbol: eta
    value:
      - {when: sandy and (kind != 'silty_sand' or G <= 0.5), then: 'T24(False, rho_backfill)'}
      - {when: sandy and G <= 0.8, then: '0.85 * T24(False, rho_backfill)'}
      - {when: clayey and not mud and IL <= 0.5, then: 'T24(True, rho_backfill)'}
      - {when: clayey and not mud and IL <= (1 if kind == 'sandy_loam' else 0.75), then: '0.85 * T24(True, rho_backfill)'}
      - review: {vi: 'Bảng 24 không có hệ số cho đất đắp lại {id}.', en: 'Table 24 has no factor for backfill {id}.'}
    mistakes: {backfill-as-natural: 1}
    examples:
      - {given: {kind: loam, IL: 0.6, line_support.tamping: machine}, value: 0.510}
      - {given: {kind: medium_sand, line_support.tamping: hand}, value: 0.50}
      - {given: {id: L1, kind: silty_sand, G: 0.9}, verdict: review}
  psi_0:
    clause: '14.10'
    formula: (45)
    name: {vi: Góc mở của khối đất bị nhổ, en: Angle of the uplifted body of soil}
    symbol: psi_o
    unit: deg
    value: eta_backfill * phi_I
    examples:
      - {given: {eta_backfill: 0.6, phi_I: 20}, value: 12.0}
  c_0:
    clause: '14.10'
    formula: (45)
    name: {vi: Lực dính của đất đắp lại, en: Cohesion of the backfill}
    symbol: c_o
    unit: kPa
    value: eta_backfill * c_I
    examples:
      - {given: {eta_backfill: 0.6, c_I: 10}, value: 6.0}
mistakes:
  backfill-as-natural: {vi: Lấy độ bền của đất nguyên dạng cho đất đắp lại, en: The backfill is given the strength of undisturbed soil}
---
for: footing.service_loads
topic: line-supports
quantities:
  S_support:
    name: {vi: Độ lún toàn phần của móng, en: Total settlement of the footing}
    symbol: S_1
    unit: cm
    value: S + S_added if settles_further else S
  S_least_leg:
    name: {vi: Độ lún nhỏ nhất của các móng khác, en: Least settlement of the other legs}
    symbol: S_2
    unit: cm
    value: >-
      min(sum(case.S for case in f.service_loads if case.load.case == load.case) for f in footings if f != footing)
      if count(footings) > 1 and count(footings) >= line_support.legs and count(guy_anchors) == 0 else 0
    assumption:
      vi: Móng chịu nhổ, bản neo và móng không khai báo được coi là không lún.
      en: A leg in uplift, an anchor and a leg that is not described are taken not to settle.
checks:
  support-settlement:
    clause: '14.8'
    name: {vi: Độ lún lệch giữa các móng của cột, en: Difference of settlement between the legs}
    when: not on_rock and not line_support.pole
    otherwise: {vi: Móng trên đá hoặc cột chỉ có một móng., en: 'The footing is on rock, or the support has only one.'}
    require: erratum(E31, S_support - S_least_leg, printed=S_support) <= T22(line_support.kind) * line_support.base
    unit: cm
    show: [stress-diagram, sublayer-table, sublayer-curve-table, finite-layer-table, collapse-table, leaching-table]
    remedy: {vi: Mở rộng đáy móng hoặc đặt sâu hơn, en: Enlarge or deepen the base}
    examples:
      - {given: {on_rock: false, line_support: {kind: intermediate, base: 5}, S_support: 1.5 cm, S_least_leg: 0}, verdict: pass}
      - {given: {on_rock: false, line_support: {kind: angle, base: 5}, S_support: 1.5 cm, S_least_leg: 0}, verdict: fail}
---
for: footing
topic: line-supports
sets:
  modes:
    name: {vi: Các chế độ làm việc, en: Operating modes}
    each: mode in ['normal', 'emergency', 'erection']
    where: mode == 'normal' or any(load.mode == mode for load in loads if load.combination == 'basic')
---
for: footing.modes
topic: line-supports
sets:
  service_cases:
    name: {vi: Tải trọng tiêu chuẩn của chế độ bình thường và của mỗi chế độ đã khai báo, en: Service loads of the normal mode and of each mode given}
    each: case in cases
    where: case.combination == 'basic' and case.service and case.load.mode == mode
    needed: true
  ultimate_cases:
    name: {vi: Tải trọng tính toán của chế độ bình thường và của mỗi chế độ đã khai báo, en: Ultimate loads of the normal mode and of each mode given}
    each: case in cases
    where: case.combination == 'basic' and not case.service and case.load.mode == mode
    needed: true
quantities:
  mode_name:
    name: {vi: Chế độ làm việc, en: Operating mode}
    choices:
      normal: {vi: bình thường, en: normal}
      emergency: {vi: sự cố, en: emergency}
      erection: {vi: lắp dựng, en: erection}
    value: mode
  N_service:
    name: {vi: Lực đứng tiêu chuẩn lớn nhất của chế độ, en: Greatest vertical service load of the mode}
    symbol: N_tc
    unit: kN
    value: max(entry.case.N_size for entry in service_cases)
  N_ultimate:
    name: {vi: Lực đứng tính toán lớn nhất của chế độ, en: Greatest vertical ultimate load of the mode}
    symbol: N_tt
    unit: kN
    value: max(entry.case.N_size for entry in ultimate_cases)
checks:
  operating-modes:
    clause: '14.4'
    level: should
    name: {vi: Mỗi chế độ làm việc có tải trọng tính toán không nhỏ hơn tải trọng tiêu chuẩn, en: Each operating mode has ultimate loads no less than its service loads}
    require: N_service <= N_ultimate
    values: [mode_name]
    utilisation: false
    outside:
      vi: Điều này yêu cầu tính mỗi chế độ theo cả hai trạng thái giới hạn; phép so sánh nhằm phát hiện tổ hợp tính toán bị bỏ sót.
      en: The clause asks for both limit states in each mode; the comparison finds an ultimate case that was left out.
    remedy: {vi: Bổ sung tổ hợp tính toán bất lợi nhất của chế độ này, en: Add the worst ultimate case of this mode}
    examples:
      - {given: {N_service: 300, N_ultimate: 360}, verdict: pass}
      - {given: {N_service: 300, N_ultimate: 290}, verdict: warn}
---
for: project
topic: line-supports
checks:
  support-mean-settlement:
    clause: '14.8'
    name: {vi: Độ lún trung bình của cột vượt, en: Mean settlement of a crossing support}
    when: line_support.kind == 'special'
    otherwise: {vi: Bảng 22 chỉ giới hạn độ lún trung bình của cột vượt., en: Table 22 limits the mean of a crossing support only.}
    require: S_mean <= 20[cm]
    examples:
      - {given: {line_support.kind: special, S_mean: 20 cm}, verdict: pass}
      - {given: {line_support.kind: special, S_mean: 21 cm}, verdict: fail}
  support-tabulated-soil:
    clause: '14.2'
    name: {vi: Chỉ cột bình thường mới dùng chỉ tiêu tra bảng, en: Only an ordinary support uses tabulated properties}
    when: any(s.from_tables for s in soils) and not preliminary
    otherwise: {vi: Không dùng chỉ tiêu tra bảng để tính toán cuối cùng., en: No tabulated property serves in a final design.}
    require: line_support.kind != 'special'
    remedy: {vi: Thí nghiệm trực tiếp đất nền của cột vượt, en: Test the ground of a crossing support directly}
    examples:
      - {given: {soils: [{tabulated: true}], line_support.kind: anchor}, verdict: pass}
      - {given: {soils: [{tabulated: true}], line_support.kind: special}, verdict: fail}
manual:
  support-loads:
    clause: '14.4'
    name:
      vi: Tải trọng gồm mọi chế độ có thể xảy ra; gió động chỉ có trong tải trọng tính toán; các tổ hợp nhổ có ghi cả lực ngang
      en: The loads cover every mode that can occur; gusts are in the ultimate loads only; cases of uplift include their shear
