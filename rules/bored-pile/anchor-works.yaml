# X.4, with the grouting rules of X.3.4.
topics:
  anchor-grouting:
    clause: X.4.2-a
    name: {vi: Vữa và cách phun của neo, en: Grout and grouting of anchors}
    when: grouting_specified
    otherwise: {vi: Dự án không có neo trong đất., en: The project has no ground anchors.}
  anchor-test-plan:
    clause: X.4.5-a
    name: {vi: Kế hoạch thử neo, en: Planned anchor tests}
    when: tests_planned
    otherwise: {vi: Dự án không có neo trong đất., en: The project has no ground anchors.}
  anchor-records:
    clause: X.4.1-c
    name: {vi: Số liệu hoàn công neo, en: Anchors as built}
    when: has_anchor_records
    otherwise: {vi: Dự án không có số liệu hoàn công neo., en: The project has no records of anchors as built.}
  anchor-load-tests:
    clause: X.4.5-c
    name: {vi: Kết quả thử neo, en: Anchor test records}
    when: count(anchor_load_tests) > 0
    otherwise: {vi: Dự án không có kết quả thử neo., en: The project has no anchor test records.}
tables:
  TX5:
    clause: X.4.3-a
    name: {vi: Bảng X-5, en: Table X-5}
    errata: [E25]
    axes: [{name: product, lookup: exact}]
    columns: {load: kN, area: mm2}
    rows:
      - [wire_7, 60.4, 38.5]
      - [strand_12.9, 186, 100]
      - [strand_15.2, 232, 139]
      - [strand_15.7, 265, 150]
      - [compact_12.7, 209, 112]
      - [compact_15.2, 300, 165]
      - [compact_18, 380, 223]
      - [bar_1030_26.5, 568, 552]
      - [bar_1030_32, 830, 804]
      - [bar_1030_36, 1048, 1018]
      - [bar_1030_40, 1300, 1257]
      - [bar_1230_25, 600, 491]
      - [bar_1230_32, 990, 804]
      - [bar_1230_36, 1252, 1018]
      - [stainless_wire_7, 44.3, 38.5]
---
for: wall.anchors
topic: anchors
checks:
  tendon-product:
    clause: X.4.3-a
    name: {vi: Tiết diện và lực kéo đứt so với Bảng X-5, en: Area and breaking load against Table X-5}
    level: should
    when: given(tendon.product)
    otherwise: {vi: Thanh neo không khai báo theo Bảng X-5., en: The tendon is not named from Table X-5.}
    require: ['breaking_load <= tendon.count * TX5.load(tendon.product)', 'tendon.unit_area <= TX5.area(tendon.product)']
    examples:
      - {given: {breaking_load: 928, tendon: {product: strand_15.2, count: 4, unit_area: 139 mm2}}, verdict: pass}
      - {given: {breaking_load: 1040, tendon: {product: strand_15.2, count: 4, unit_area: 139 mm2}}, verdict: warn}
  tendon-in-hole:
    clause: X.4.3-b
    name: {vi: Tiết diện thép so với lỗ khoan, en: Steel area against the hole}
    require: tendon_area <= (15[%] if tendon.count > 1 else 20[%]) * pi * hole_diameter**2 / 4
    examples:
      - {given: {tendon: {count: 1, unit_area: 1257 mm2}, hole_diameter: 0.1}, verdict: pass}
      - {given: {tendon: {count: 9, unit_area: 140 mm2}, hole_diameter: 0.1}, verdict: fail}
  anchor-temporary:
    clause: X.4.4-c
    name: {vi: Neo là neo tạm thời vì sách không xét neo lâu dài, en: The anchor is temporary as the textbook covers no other}
    level: should
    require: life == 'temporary' and (not given(service_life) or service_life <= 1.5[year])
    utilisation: false
    examples:
      - {given: {life: temporary, service_life: 1}, verdict: pass}
      - {given: {life: temporary, service_life: 2}, verdict: warn}
  tendon-working-load:
    clause: X.4.4-d
    name: {vi: Lực kéo sử dụng so với giới hạn chảy, en: Working load against yield}
    require: working_load <= 0.75 * T_p
    remedy: {vi: Tăng tiết diện thanh neo, en: Use a larger tendon}
    examples: [{given: {working_load: 750, T_p: 1000}, verdict: pass}, {given: {working_load: 760, T_p: 1000}, verdict: fail}]
  anchor-tested-load:
    clause: X.4.5-d
    name: {vi: Lực kéo sử dụng so với kết quả thử đến phá hoại, en: Working load against the tests to failure}
    when: tested_to_failure
    otherwise: {vi: Chưa có kết quả thử đến phá hoại., en: No test to failure is recorded yet.}
    require: working_load <= T_u_tested / 2
    examples:
      - {given: {tested_to_failure: true, working_load: 400, T_u_tested: 800}, verdict: pass}
      - {given: {tested_to_failure: true, working_load: 400, T_u_tested: 790}, verdict: fail}
manual:
  anchor-drilling:
    clause: [X.4.1-a, X.4.1-b]
    name: {vi: 'Lỗ khoan thẳng, đúng kích thước, được giữ thành và tránh móng, cọc, công trình ngầm lân cận', en: 'Holes are straight, to size and supported, and avoid neighbouring foundations, piles and services'}
  anchor-installation:
    clause: [X.3.5-f, X.4.2-f, X.4.3-d]
    name: {vi: Thép cường độ cao được đặt trước khi vữa sơ ninh và không tụt trong bầu; phun đến khi bầu no vữa, en: High-strength steel goes in before the grout sets and does not slip; grouting goes on until the bond takes no more}
  tendon-lifting:
    clause: X.4.3-c
    name: {vi: Thanh neo nặng trên 200 kg được nâng bằng máy, en: A tendon over 200 kg is lifted by machine}
    when: tendon_area * anchor_length * 7850[kg/m3] > 200[kg]
    reason: {vi: Khối lượng được tính; cách nâng phải được xác nhận tại hiện trường., en: The mass is computed; how it is lifted must be seen on site.}
  anchor-testing:
    clause: [X.4.4-f, X.4.5-e]
    name: {vi: Lực kéo sử dụng được chốt theo thí nghiệm; neo đã thử đến phá hoại không được dùng, en: The working load is settled by tests; anchors tested to failure are not used}
    reason: {vi: Chỉ xác nhận được tại hiện trường., en: It can be seen only on site.}
  anchor-release:
    clause: X.4.5-k
    name: {vi: Neo tạm được giải phóng và mặt tường được hoàn thiện sau khi xong tầng hầm, en: Temporary anchors are released and the wall made good once the basement is built}
---
for: project
topic: anchor-test-plan
checks:
  anchor-trial-count:
    clause: X.4.5-a
    name: {vi: Số neo thử đến phá hoại, en: Number of tests to failure}
    require: sum(sum(a.tests.trial for a in w.anchors) for w in walls) >= 3
    examples:
      - {given: {walls: [{supports: [{type: anchor, tests.trial: 3}]}]}, verdict: pass}
      - {given: {walls: [{supports: [{type: anchor, tests.trial: 2}]}]}, verdict: fail}
  anchor-control-count:
    clause: X.4.5-f
    name: {vi: Số neo thí nghiệm kiểm tra, en: Number of control tests}
    require: control_tests >= control_tests_needed
    examples: [{given: {anchor_total: 300, control_tests: 3}, verdict: pass}, {given: {anchor_total: 300, control_tests: 2}, verdict: fail}]
---
for: wall.supports.as_built
topic: anchor-records
checks:
  anchor-hole-inclination:
    clause: X.4.1-c
    name: {vi: Sai số độ nghiêng của lỗ khoan, en: Error in the hole's inclination}
    require: abs(axis_deviation) <= 2.5[deg]
    examples: [{given: {axis_deviation: -2.5}, verdict: pass}, {given: {axis_deviation: 3}, verdict: fail}]
  grout-take:
    clause: X.4.2-b
    name: {vi: Lượng vữa tiêu thụ không quá hai lần lượng tính toán, en: The grout taken is at most twice that planned}
    level: should
    require: grout_take <= 2 * grout_volume
    remedy: {vi: Dùng vữa xi măng cát, en: Use sand-cement grout}
    examples: [{given: {grout_take: 1, grout_volume: 0.5}, verdict: pass}, {given: {grout_take: 1.1, grout_volume: 0.5}, verdict: warn}]
  grout-strength:
    clause: X.4.4-a
    name: {vi: Cường độ vữa khi căng neo, en: Strength of the grout at stressing}
    require: grout_strength > 30[MPa]
    examples: [{given: {grout_strength: 32 MPa}, verdict: pass}, {given: {grout_strength: 25 MPa}, verdict: fail}]
  anchor-head-alignment:
    clause: X.4.4-b
    name: {vi: Độ lệch trục tại đầu neo, en: Misalignment at the head}
    require: abs(head_deviation) <= (5[deg] if tendon.count > 1 else 2.5[deg])
    examples: [{given: {head_deviation: 4, tendon.count: 5}, verdict: pass}, {given: {head_deviation: 4, tendon.count: 1}, verdict: fail}]
---
for: anchor_load_test
topic: anchor-load-tests
checks:
  anchor-test-load:
    clause: [X.4.5-g, X.4.5-j]
    name: {vi: Lực thử đã đạt, en: Test load reached}
    when: kind != 'trial'
    otherwise: {vi: Đây là thí nghiệm đến phá hoại., en: It is a test to failure.}
    require: load >= load_needed
    examples:
      - {given: {kind: acceptance, load: 400, level.working_load: 400}, verdict: pass}
      - {given: {kind: control, load: 400, level.working_load: 400}, verdict: fail}
  anchor-trial-reached:
    clause: X.4.5-b
    name: {vi: Lực đã thử đến phá hoại so với giới hạn chảy, en: Load reached in a test to failure against yield}
    errata: [E26]
    when: kind == 'trial'
    otherwise: {vi: Không phải thí nghiệm đến phá hoại., en: It is not a test to failure.}
    require: 1.5 * load <= level.T_p
    examples:
      - {given: {kind: trial, load: 660, level.T_p: 1000}, verdict: pass}
      - {given: {kind: trial, load: 700, level.T_p: 1000}, verdict: fail}
  anchor-test-pace:
    clause: [X.4.5-c, X.4.5-h]
    name: {vi: Cấp tải 10 % và thời gian khoảng 60 phút, en: Steps of 10 % over about 60 minutes}
    level: should
    when: kind != 'acceptance'
    otherwise: {vi: Đây là thí nghiệm nghiệm thu., en: It is an acceptance test.}
    require: paced
    examples:
      - {given: {kind: trial, step: 0.1, loading_time: 60}, verdict: pass}
      - {given: {kind: control, step: 0.1, loading_time: 60, unloading_time: 20}, verdict: warn}
  anchor-test-creep:
    clause: X.4.5-i
    name: {vi: Chuyển vị khi giữ lực thử, en: Movement under the held load}
    when: kind == 'control'
    otherwise: {vi: Không phải thí nghiệm kiểm tra., en: It is not a control test.}
    require: creep <= creep_limit
    remedy: {vi: Báo cho thiết kế xử lý, en: Refer the anchor to the designer}
    examples:
      - {given: {kind: control, creep: 1 mm, level.free_length: 12}, verdict: pass}
      - {given: {kind: control, creep: 1.3 mm, level.free_length: 12}, verdict: fail}
---
for: wall.anchors
topic: anchor-grouting
checks:
  grout-ratio:
    clause: X.4.2-a
    name: {vi: Tỷ lệ xi măng trên nước của vữa, en: Cement/water ratio of the grout}
    errata: [E23]
    require: 1.7 <= grout_ratio <= 2.4
    utilisation: false
    examples: [{given: {grout_ratio: 2}, verdict: pass}, {given: {grout_ratio: 0.5}, verdict: fail}]
  grout-volume:
    clause: [X.3.4-e, X.4.2-e]
    name: {vi: Thể tích vữa phun, en: Volume of grout}
    level: should
    require: least_grout <= grout_volume <= 6 * bulb_volume
    unit: m3
    utilisation: false
    examples:
      - {given: {least_grout: 0.4, bulb_volume: 0.25, grout_volume: 0.5}, verdict: pass}
      - {given: {least_grout: 0.4, bulb_volume: 0.25, grout_volume: 0.3}, verdict: warn}
  grout-pressure:
    clause: [X.3.4-f, X.4.2-d]
    name: {vi: Áp lực phun phù hợp với cách phun, en: The grouting pressure suits the method}
    level: should
    require:
      - grout_pressure_usual
      - all((grout_pressure >= p.layer.soil.limit_pressure) == (grouting == 'repeated') for p in bond_layers if given(p.layer.soil.limit_pressure))
    values: [grout_pressure]
    examples:
      - {given: {grouting: repeated, grout_pressure: 3000, bond_layers: [{layer.soil.limit_pressure: 2000}]}, verdict: pass}
      - {given: {grouting: repeated, grout_pressure: 1500, bond_layers: [{layer.soil.limit_pressure: 2000}]}, verdict: warn}
      - {given: {grouting: single, grout_pressure: 2000}, verdict: warn}
  grout-method:
    clause: X.4.2-d
    name: {vi: Phun nhiều lần trong đất loại sét, en: Repeated grouting in clayey soil}
    level: should
    when: any(p.layer.soil.clayey for p in bond_layers)
    otherwise: {vi: Bầu neo không nằm trong đất loại sét., en: The bond is not in clayey soil.}
    require: grouting == 'repeated'
    examples:
      - {given: {grouting: repeated, bond_layers: [{layer.soil.kind: clay}]}, verdict: pass}
      - {given: {grouting: single, bond_layers: [{layer.soil.kind: clay}]}, verdict: warn}
  grout-sleeves:
    clause: X.3.4-g
    name: {vi: Số măng sét của ống phun, en: Sleeves on the grout pipe}
    require: 2 <= sleeves_per_metre <= 3
    utilisation: false
    examples: [{given: {sleeves_per_metre: 2}, verdict: pass}, {given: {sleeves_per_metre: 1}, verdict: fail}]
  anchor-cement:
    clause: [X.3.5-h, X.4.2-c]
    name: {vi: Xi măng bền sunfat trong môi trường ăn mòn, en: Sulfate-resisting cement in aggressive ground}
    when: water_aggression != 'none'
    otherwise: {vi: Nước ngầm không ăn mòn., en: The groundwater is not aggressive.}
    require: grout.cement_type == 'sulfate_resisting'
    examples:
      - {given: {water_aggression: strong, grout.cement_type: sulfate_resisting}, verdict: pass}
      - {given: {water_aggression: strong, grout.cement_type: PC40}, verdict: fail}
  anchor-cement-usual:
    clause: X.3.5-h
    name: {vi: Vữa dùng xi măng poóc lăng không pha trộn, en: The grout is of unblended Portland cement}
    level: should
    require: grout.cement_type in ('PC30', 'PC40', 'PC50', 'sulfate_resisting')
    examples: [{given: {grout.cement_type: PC40}, verdict: pass}, {given: {grout.cement_type: PCB40}, verdict: warn}]
---
for: wall.anchors
topic: anchor-test-plan
checks:
  anchor-trial-load:
    clause: X.4.5-b
    name: {vi: Lực thử đến phá hoại so với giới hạn chảy, en: Load of a test to failure against yield}
    errata: [E26]
    when: tests.trial > 0
    otherwise: {vi: Tầng này không có neo thử đến phá hoại., en: This level has no test to failure.}
    require: 1.5 * tests.trial_load <= T_p
    remedy: {vi: Giảm lực thử hoặc tăng tiết diện thanh neo, en: Lower the test load or use a larger tendon}
    examples:
      - {given: {tests: {trial: 3, trial_load: 660}, T_p: 1000}, verdict: pass}
      - {given: {tests: {trial: 3, trial_load: 700}, T_p: 1000}, verdict: fail}
  anchor-control-load:
    clause: [X.4.4-e, X.4.5-g]
    name: {vi: Lực thử kiểm tra dự kiến, en: Planned load of a control test}
    when: tests.control > 0
    otherwise: {vi: Tầng này không có thí nghiệm kiểm tra., en: This level has no control test.}
    require: tests.control_load >= T_e
    examples:
      - {given: {tests: {control: 2, control_load: 460}, working_load: 400}, verdict: pass}
      - {given: {tests: {control: 2, control_load: 450}, working_load: 400}, verdict: fail}
  anchor-acceptance:
    clause: X.4.5-j
    name: {vi: Mọi neo còn lại được kéo thử đến lực sử dụng, en: Every other anchor is pulled to its working load}
    require: [tests.acceptance + tests.control >= count, tests.acceptance == 0 or tests.acceptance_load >= working_load]
    utilisation: false
    examples:
      - {given: {count: 20, tests: {control: 2, acceptance: 18, acceptance_load: 400}, working_load: 400}, verdict: pass}
      - {given: {count: 20, tests: {control: 2, acceptance: 10, acceptance_load: 400}, working_load: 400}, verdict: fail}
