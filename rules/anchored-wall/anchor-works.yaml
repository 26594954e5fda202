# 2.2.2, with the grouting and test loads of 4.2.1.
topics:
  anchor-grouting:
    clause: 4.2.1-aj
    name: {vi: Vữa và cách phun của neo, en: Grout and grouting of anchors}
    when: grouting_specified
    otherwise: {vi: Dự án không có neo trong đất., en: The project has no ground anchors.}
  anchor-test-plan:
    clause: 2.2.2-h
    name: {vi: Kế hoạch thử neo, en: Planned anchor tests}
    when: tests_planned
    otherwise: {vi: Dự án không có neo trong đất., en: The project has no ground anchors.}
  anchor-records:
    clause: 2.2.2-b
    name: {vi: Số liệu hoàn công neo, en: Anchors as built}
    when: has_anchor_records
    otherwise: {vi: Dự án không có số liệu hoàn công neo., en: The project has no records of anchors as built.}
  anchor-load-tests:
    clause: 2.2.2-f
    name: {vi: Kết quả thử neo, en: Anchor test records}
    when: count(anchor_load_tests) > 0
    otherwise: {vi: Dự án không có kết quả thử neo., en: The project has no anchor test records.}
---
for: wall.anchors
topic: anchors
quantities:
  highest_test_load:
    name: {vi: Lực thử lớn nhất của neo dùng cho công trình, en: Highest test load on an anchor of the works}
    symbol: P_i
    unit: kN
    value: >-
      max([T_e, tests.control_load if tests.control > 0 else 0, tests.acceptance_load if tests.acceptance > 0 else 0]
      + [t.load for t in anchor_load_tests if t.kind != 'trial' and t.wall.id == wall.id and t.anchor == id])
    examples:
      - {given: {T_e: 900, tests: {control: 2, control_load: 920, acceptance: 9, acceptance_load: 960}, anchor_load_tests: []}, value: 960}
      - {given: {T_e: 900, tests: {control: 0, acceptance: 9, acceptance_load: 800}, anchor_load_tests: []}, value: 900}
checks:
  test-stress:
    clause: 4.2.1-q
    name: {vi: Ứng suất trong thanh neo khi thử, en: Stress in the tendon under test}
    errata: [E18]
    require: highest_test_load <= 95[%] * T_p
    examples:
      - {given: {highest_test_load: 950, T_p: 1000}, verdict: pass}
      - {given: {highest_test_load: 960, T_p: 1000}, verdict: fail}
manual:
  anchor-procedure:
    clause: [2.2.2-a, 2.2.2-c, 2.2.2-d, 2.2.2-m]
    name:
      vi: Neo được khoan, đặt, phun từ đáy lên và căng đúng trình tự, cáp sạch và nguyên lớp bảo vệ; thiết bị thử đầy đủ; neo tạm được giải phóng
      en: Anchors are drilled, placed, grouted from the bottom and stressed in order, with clean and undamaged tendons; test equipment is complete; temporary anchors are released
  permanent-protection:
    clause: 1.1.4-b
    name: {vi: Dây neo cố định được chống gỉ và trượt tự do trong ống thép, en: A permanent tendon is protected against corrosion and free to move in a steel tube}
    when: life == 'permanent'
---
for: project
topic: anchor-test-plan
checks:
  control-count:
    clause: 2.2.2-h
    name: {vi: Số neo thí nghiệm kiểm tra, en: Number of control tests}
    require: control_tests >= control_tests_needed
    examples: [{given: {anchor_total: 600, control_tests: 4}, verdict: pass}, {given: {anchor_total: 600, control_tests: 3}, verdict: fail}]
---
for: wall.supports.as_built
topic: anchor-records
quantities:
  grout_specified:
    name: {vi: Cường độ thiết kế của vữa, en: Design strength of the grout}
    symbol: R_tk
    unit: MPa
    value: grout.strength_class * 1[MPa] if given(grout.strength_class) and not given(grout.grade) else grout.grade * 1[kG/cm2]
checks:
  grout-strength:
    clause: 2.2.2-b
    name: {vi: Cường độ vữa khi căng neo, en: Strength of the grout at stressing}
    require: grout_strength >= grout_specified
    examples: [{given: {grout_strength: 30 MPa, grout.grade: 300}, verdict: pass}, {given: {grout_strength: 28 MPa, grout.grade: 300}, verdict: fail}]
  rock-water-loss:
    clause: 4.2.1-ad
    name: {vi: Lượng mất nước của lỗ khoan trong đá, en: Water loss of a hole in rock}
    when: type == 'anchor' and any(p.layer.soil.kind == 'rock' for p in bond_layers)
    otherwise: {vi: Bầu neo không nằm trong đá., en: The bond is not in rock.}
    require: water_loss <= 1[l/min/m]
    remedy: {vi: Xi măng hóa sơ bộ rồi thử lại, en: Pre-grout the hole and test it again}
    examples:
      - {given: {type: anchor, water_loss: 1, bond_layers: [{layer.soil.kind: rock}]}, verdict: pass}
      - {given: {type: anchor, water_loss: 3, bond_layers: [{layer.soil.kind: rock}]}, verdict: fail}
---
for: anchor_load_test
topic: anchor-load-tests
checks:
  test-load:
    clause: [2.2.2-i, 2.2.2-l]
    name: {vi: Lực thử đã đạt, en: Test load reached}
    when: kind != 'trial'
    otherwise: {vi: Đây là thí nghiệm đến phá hoại., en: It is a test to failure.}
    require: load >= load_needed
    examples:
      - {given: {kind: control, load: 575, level.working_load: 500}, verdict: pass}
      - {given: {kind: acceptance, load: 480, level.working_load: 500}, verdict: fail}
  trial-reached:
    clause: 2.2.2-e
    name: {vi: Lực đã thử đến phá hoại so với giới hạn chảy, en: Load reached in a test to failure against yield}
    when: kind == 'trial'
    otherwise: {vi: Không phải thí nghiệm đến phá hoại., en: It is not a test to failure.}
    require: load <= 0.75 * level.T_p
    examples:
      - {given: {kind: trial, load: 750, level.T_p: 1000}, verdict: pass}
      - {given: {kind: trial, load: 760, level.T_p: 1000}, verdict: fail}
  test-pace:
    clause: [2.2.2-f, 2.2.2-j]
    name: {vi: Cấp tải 10 % và thời gian khoảng 60 phút, en: Steps of 10 % over about 60 minutes}
    level: should
    when: kind != 'acceptance'
    otherwise: {vi: Đây là thí nghiệm nghiệm thu., en: It is an acceptance test.}
    require: paced
    examples:
      - {given: {kind: control, step: 0.1, loading_time: 60, unloading_time: 60}, verdict: pass}
      - {given: {kind: trial, step: 0.25, loading_time: 60}, verdict: warn}
  test-creep:
    clause: 2.2.2-k
    name: {vi: Chuyển vị khi giữ lực thử, en: Movement under the held load}
    when: kind == 'control'
    otherwise: {vi: Không phải thí nghiệm kiểm tra., en: It is not a control test.}
    require: creep <= creep_limit
    remedy: {vi: Báo cho thiết kế xử lý, en: Refer the anchor to the designer}
    examples:
      - {given: {kind: control, creep: 1.5 mm, level.free_length: 15}, verdict: pass}
      - {given: {kind: control, creep: 2 mm, level.free_length: 15}, verdict: fail}
---
for: wall.anchors
topic: anchor-grouting
checks:
  grout-volume:
    clause: 4.2.1-aj
    name: {vi: Thể tích vữa phun, en: Volume of grout}
    level: should
    require: grout_volume >= least_grout
    examples: [{given: {least_grout: 0.4, grout_volume: 0.4}, verdict: pass}, {given: {least_grout: 0.4, grout_volume: 0.3}, verdict: warn}]
  grout-mix:
    clause: [4.2.1-ak, 4.2.1-al]
    name: {vi: Tỷ lệ xi măng trên nước và áp lực phun, en: Cement/water ratio and grouting pressure}
    level: should
    errata: [guides/E23]
    require: [1.7 <= grout_ratio <= 2.4, grout_pressure_usual]
    utilisation: false
    examples:
      - {given: {grout_ratio: 2, grouting: single, grout_pressure: 1000}, verdict: pass}
      - {given: {grout_ratio: 2, grouting: repeated, grout_pressure: 5000}, verdict: warn}
      - {given: {grout_ratio: 0.5}, verdict: warn}
  grout-sleeves:
    clause: 4.2.1-am
    name: {vi: Số măng sét của ống phun, en: Sleeves on the grout pipe}
    when: bulb_form == 'grouted'
    otherwise: {vi: Không phải neo bơm phụt., en: The anchor is not pressure-grouted.}
    require: 2 <= sleeves_per_metre <= 3
    utilisation: false
    examples: [{given: {technique: grouted, sleeves_per_metre: 3}, verdict: pass}, {given: {technique: grouted, sleeves_per_metre: 1}, verdict: fail}]
---
for: wall.anchors
topic: anchor-test-plan
checks:
  trial-load:
    clause: 2.2.2-e
    name: {vi: Lực thử đến phá hoại so với giới hạn chảy, en: Load of a test to failure against yield}
    when: tests.trial > 0
    otherwise: {vi: Tầng này không có neo thử đến phá hoại., en: This level has no test to failure.}
    require: tests.trial_load <= 0.75 * T_p
    examples:
      - {given: {tests: {trial: 3, trial_load: 750}, T_p: 1000}, verdict: pass}
      - {given: {tests: {trial: 3, trial_load: 760}, T_p: 1000}, verdict: fail}
  control-load:
    clause: 2.2.2-i
    name: {vi: Lực thử kiểm tra dự kiến, en: Planned load of a control test}
    when: tests.control > 0
    otherwise: {vi: Tầng này không có thí nghiệm kiểm tra., en: This level has no control test.}
    require: tests.control_load >= T_e
    examples:
      - {given: {tests: {control: 2, control_load: 575}, working_load: 500}, verdict: pass}
      - {given: {tests: {control: 2, control_load: 550}, working_load: 500}, verdict: fail}
  acceptance:
    clause: 2.2.2-l
    name: {vi: Mọi neo còn lại được kéo thử đến lực sử dụng, en: Every other anchor is pulled to its working load}
    require: [tests.acceptance + tests.control >= count, tests.acceptance == 0 or tests.acceptance_load >= working_load]
    utilisation: false
    examples:
      - {given: {count: 20, tests: {control: 2, acceptance: 18, acceptance_load: 500}, working_load: 500}, verdict: pass}
      - {given: {count: 20, tests: {control: 2, acceptance: 18, acceptance_load: 450}, working_load: 500}, verdict: fail}
