topics:
  anchors:
    clause: 9.3.1
    name: {vi: Neo trong đất và thanh kéo, en: Ground anchors and tie rods}
    when: any(count(w.tension_members) > 0 for w in walls)
    otherwise: {vi: Không có tường nào dùng neo hoặc thanh kéo., en: No wall has anchors or tie rods.}
tables:
  T3:
    clause: 9.3.20
    name: {vi: Bảng 3, en: Table 3}
    axes: [{name: anchor_class, lookup: exact}]
    columns: {ground: '', tendon: ''}
    rows:
      - [short_lived, 1.50, 1.10]
      - [lasting_or_critical, 1.75, 1.15]
mistakes:
  anchor-factor-omitted:
    vi: Không chia sức kháng tiêu chuẩn của neo cho hệ số độ tin cậy
    en: The anchor's characteristic resistance was not divided by its factor
  anchor-class-confused:
    vi: Dùng hệ số của neo tạm ít rủi ro cho neo lâu dài hoặc neo quan trọng
    en: The factor of a low-risk temporary anchor was used for a lasting or critical one
errata:
  E17:
    clause: [9.3.20, 9.3.21]
    printed:
      vi: Mỗi hàng của Bảng 3 gộp thời hạn sử dụng với hậu quả phá hoại; hệ số của thanh neo có hai ký hiệu.
      en: Each row of Table 3 joins a service life to a consequence; the tendon's factor has two symbols.
    adopted:
      vi: Dùng hàng thứ hai khi neo làm việc quá hai năm hoặc khi phá hoại gây nguy hiểm.
      en: The second row applies if the anchor serves over two years or if its failure is dangerous.
    evidence:
      vi: Neo ngắn hạn cạnh nhà dân không thỏa mãn hàng thứ nhất và không thuộc hẳn hàng nào.
      en: A short-lived anchor beside buildings does not meet the first row and fits neither in full.
    confidence: likely
  E18:
    clause: 9.3.22
    printed: {vi: 'Tải trọng thí nghiệm "cao hơn" 1,5 và 1,25 lần.', en: 'Test loads are 1.5 and 1.25 times "higher".'}
    adopted:
      vi: Bằng 1,5 và 1,25 lần tải trọng tính toán, và không quá lực kéo đứt chia cho 1,05.
      en: 1.5 and 1.25 times the design load, and no more than the breaking load over 1.05.
    evidence:
      vi: Công thức (10) chỉ bảo đảm 1,10 lần tải trọng tính toán nên thanh neo có thể đứt khi thử.
      en: Formula (10) secures only 1.10 times the design load, so a tendon could break under test.
    confidence: likely
---
for: wall.supports
quantities:
  lasting_anchor:
    name: {vi: Neo làm việc quá hai năm, en: Serves over two years}
    value: life == 'permanent' or (given(service_life) and service_life > 2[year])
  anchor_class:
    clause: 9.3.20
    name: {vi: Loại neo theo Bảng 3, en: Class of anchor in Table 3}
    errata: [E17]
    choices:
      short_lived: {vi: 'neo tạm đến hai năm, phá hoại không nguy hiểm', en: 'up to two years, failure not dangerous'}
      lasting_or_critical: {vi: neo lâu dài hoặc phá hoại gây nguy hiểm, en: 'long-lived, or failure dangerous'}
    value: "'lasting_or_critical' if lasting_anchor or failure_dangerous else 'short_lived'"
    examples:
      - {given: {life: temporary, failure_dangerous: false}, value: short_lived}
      - {given: {life: temporary, failure_dangerous: true}, value: lasting_or_critical}
      - {given: {life: temporary, service_life: 3}, value: lasting_or_critical}
      - {given: {life: temporary}, verdict: missing}
  gamma_a:
    clause: 9.3.20
    name: {vi: Hệ số độ tin cậy của neo theo đất nền, en: Factor on the anchor's ground resistance}
    value: T3.ground(anchor_class)
    mistakes: {anchor-class-confused: "T3.ground('short_lived')"}
    examples:
      - {given: {life: permanent}, value: 1.75}
  R_t_d:
    clause: 9.3.20
    formula: (9)
    name: {vi: Sức kháng nhổ tính toán, en: Design pull-out resistance}
    unit: kN
    value: R_t_k / gamma_a
    mistakes: {anchor-factor-omitted: R_t_k}
    examples:
      - {given: {pullout_resistance: 900, life: temporary, failure_dangerous: false}, value: 600}
  R_at_d:
    clause: 9.3.21
    name: {vi: Khả năng chịu kéo tính toán của thanh neo, en: Design resistance of the tendon}
    unit: kN
    value: tendon.resistance if given(tendon.resistance) or tendon.tested else tendon_area * tendon.design_strength
    examples:
      - {given: {tendon: {count: 5, unit_area: 140 mm2, design_strength: 1400 MPa, tested: false}}, value: 980}
      - {given: {tendon: {count: 5, unit_area: 140 mm2, design_strength: 1400 MPa, tested: true}}, verdict: missing}
  gamma_at:
    clause: 9.3.21
    name: {vi: Hệ số độ tin cậy của thanh neo, en: Factor on the tendon's resistance}
    value: 1.05 if tendon.tested else T3.tendon(anchor_class)
    mistakes: {anchor-class-confused: "T3.tendon('short_lived')"}
    examples:
      - {given: {life: permanent, tendon.tested: false}, value: 1.15}
      - {given: {tendon.tested: true}, value: 1.05}
  gamma_special:
    clause: [9.3.20, 9.3.21]
    name: {vi: Hệ số độ tin cậy trong tổ hợp đặc biệt theo Bảng 3, en: Factor of Table 3 for special combinations}
    symbol: gamma_a_db
    value: 1.05
    examples:
      - {given: {}, value: 1.05}
  P_special:
    clause: 9.3.10
    name: {vi: Lực lớn nhất trong các tổ hợp đặc biệt, en: Largest force in the special combinations}
    symbol: P_db
    unit: kN
    value: max(P_loss, P_burst) if pipe_nearby else P_loss
    examples:
      - {given: {P_loss: 500, pipe_nearby: false}, value: 500}
      - {given: {P_loss: 500, P_burst: 600, pipe_nearby: true}, value: 600}
  P_test_max:
    clause: 9.3.22
    name: {vi: Tải trọng thí nghiệm lớn nhất của neo trong công trình, en: Largest test load on a working anchor}
    symbol: P_tn
    unit: kN
    errata: [E18]
    value: max(tests.control_load, tests.acceptance_load, prestress)
    examples:
      - {given: {tests: {control_load: 600, acceptance_load: 500}, prestress: 320}, value: 600}
  support_force_per_metre:
    name: {vi: Lực tính toán trên một mét tường, en: Design force per metre of wall}
    symbol: p_d
    unit: kN/m
    value: P_d / member_spacing
---
for: wall.tension_members
topic: anchors
checks:
  anchor-pullout:
    clause: 9.3.20
    formula: (8)
    name: {vi: Sức kháng nhổ của neo, en: Pull-out of the anchor}
    # γn is at least 1, so a force that is too large without it fails before it is known.
    require: P_d <= R_t_d and (given(gamma_n) or P_I <= R_t_d)
    values: [P_II, H_d, R_t_k, gamma_a]
    remedy:
      vi: Kéo dài hoặc mở rộng bầu neo, đưa bầu vào lớp đất tốt hơn hoặc giảm bước neo
      en: Lengthen or widen the bond, take it into better ground, or set the anchors closer
    examples:
      - {given: {gamma_n: 1, P_d: 600, pullout_resistance: 900, anchor_class: short_lived}, verdict: pass, capacity: 600}
      - {given: {P_I: 600, R_t_d: 600}, verdict: missing}
      - {given: {P_I: 601, R_t_d: 600}, verdict: fail, demand: 601}
      - {given: {P_d: 600, pullout_resistance: 900, life: permanent}, verdict: fail}
  anchor-tendon:
    clause: 9.3.21
    formula: (10)
    name: {vi: Độ bền của thanh neo, en: Strength of the tendon}
    require: P_d <= R_at_d / gamma_at
    remedy: {vi: Tăng số tao cáp hoặc tiết diện thanh neo, en: Add strands or use a larger bar}
    examples:
      - {given: {P_d: 600, R_at_d: 660, gamma_at: 1.1}, verdict: pass}
      - {given: {P_d: 600, R_at_d: 660, gamma_at: 1.15}, verdict: fail}
  anchor-seating-load:
    clause: [9.3.4, 9.3.28]
    name: {vi: Lực căng tối thiểu để khử khe hở, en: Least tension to take up slack}
    level: should
    require: prestress >= 3[T]
    utilisation: false
    examples:
      - {given: {prestress: 30}, verdict: pass}
      - {given: {prestress: 0}, verdict: warn}
  anchor-pullout-special:
    clause: [9.3.20, 9.3.10]
    name: {vi: Sức kháng nhổ trong tổ hợp đặc biệt, en: Pull-out in the special combinations}
    require: P_special <= R_t_k / gamma_special
    examples:
      - {given: {P_special: 850, R_t_k: 900}, verdict: pass}
      - {given: {P_special: 860, R_t_k: 900}, verdict: fail}
  anchor-tendon-special:
    clause: [9.3.21, 9.3.10]
    name: {vi: Độ bền thanh neo trong tổ hợp đặc biệt, en: Tendon in the special combinations}
    require: P_special <= R_at_d / gamma_special
    examples:
      - {given: {P_special: 850, R_at_d: 900}, verdict: pass}
      - {given: {P_special: 860, R_at_d: 900}, verdict: fail}
---
for: wall.anchors
topic: anchors
checks:
  anchor-lock-off:
    clause: [9.3.18, 9.3.16]
    name: {vi: Lực khóa neo khoảng 80 % tải trọng tính toán, en: Lock-off at about 80 % of the design load}
    level: should
    when: prestress > 5[T]
    otherwise: {vi: Neo không căng trước quá mức khử khe hở., en: The anchor is not stressed beyond its seating load.}
    outside:
      vi: Dự thảo chỉ nêu 80 %; ở đây chấp nhận từ 70 % đến 90 %.
      en: The draft gives only 80 %; 70 % to 90 % is accepted here.
    require: 0.7 * P_d <= prestress <= 0.9 * P_d
    utilisation: false
    examples:
      - {given: {prestress: 400, P_d: 500}, verdict: pass}
      - {given: {prestress: 300, P_d: 500}, verdict: warn}
      - {given: {prestress: 480, P_d: 500}, verdict: warn}
  anchor-test-loads:
    clause: [9.3.22, 9.3.16]
    name: {vi: Tải trọng thí nghiệm kiểm tra và nghiệm thu, en: Loads of the control and acceptance tests}
    errata: [E18]
    require:
      - 1.5 * P_d <= tests.control_load
      - 1.25 * P_d <= tests.acceptance_load
    examples:
      - {given: {P_d: 400, tests: {control_load: 600, acceptance_load: 500}}, verdict: pass}
      - {given: {P_d: 400, tests: {control_load: 590, acceptance_load: 500}}, verdict: fail}
      - {given: {P_d: 400, tests: {control_load: 600, acceptance_load: 490}}, verdict: fail}
  anchor-tendon-in-test:
    clause: 9.3.22
    name: {vi: Thanh neo chịu được tải trọng thí nghiệm, en: The tendon withstands the test load}
    require: P_test_max <= breaking_load / 1.05
    remedy: {vi: Chọn thanh neo theo tải trọng thí nghiệm, en: Size the tendon for the test load}
    examples:
      - {given: {P_test_max: 600, breaking_load: 630}, verdict: pass}
      - {given: {P_test_max: 600, breaking_load: 620}, verdict: fail}
  anchor-trial-load:
    clause: 9.3.22
    name: {vi: Neo thử được kéo đến tải trọng phá hoại, en: Trial anchors are pulled to the failure load}
    require: min(R_t_k, breaking_load / 1.05) <= tests.trial_load
    utilisation: false
    examples:
      - {given: {R_t_k: 900, breaking_load: 840, tests.trial_load: 800}, verdict: pass}
      - {given: {R_t_k: 900, breaking_load: 1300, tests.trial_load: 800}, verdict: fail}
  anchor-test-numbers:
    clause: [9.3.22, 9.3.8]
    name: {vi: Số neo thử và số thí nghiệm kiểm tra của mỗi tầng, en: Trial and control tests in each level}
    level: should
    require:
      - tests.trial >= 3
      - tests.control >= 10[%] * count
    utilisation: false
    examples:
      - {given: {count: 40, tests: {trial: 3, control: 4}}, verdict: pass}
      - {given: {count: 41, tests: {trial: 3, control: 4}}, verdict: warn}
      - {given: {count: 40, tests: {trial: 2, control: 4}}, verdict: warn}
  anchor-all-tested:
    clause: 9.3.22
    name: {vi: Mọi neo đều được thí nghiệm, en: Every anchor is tested}
    require: count <= tests.control + tests.acceptance
    utilisation: false
    examples:
      - {given: {count: 40, tests: {control: 4, acceptance: 36}}, verdict: pass}
      - {given: {count: 40, tests: {control: 4, acceptance: 35}}, verdict: fail}
  anchor-tendon-form:
    clause: 10.2.13
    name: {vi: Không dùng ống trơn làm thanh neo, en: No smooth tube as a tendon}
    errata: [E26]
    require: tendon.form != 'smooth_tube'
    examples:
      - {given: {tendon.form: strand}, verdict: pass}
      - {given: {tendon.form: smooth_tube}, verdict: fail}
  permanent-anchor-monitoring:
    clause: '12.15'
    name: {vi: Quan trắc neo lâu dài, en: Monitoring of permanent anchors}
    when: life == 'permanent'
    otherwise: {vi: Neo tạm thời., en: The anchor is temporary.}
    require: monitored >= 1
    utilisation: false
    examples:
      - {given: {life: permanent, monitored: 2}, verdict: pass}
      - {given: {life: permanent, monitored: 0}, verdict: fail}
  temporary-anchor-monitoring:
    clause: '12.15'
    name: {vi: Đo lực trong neo tạm thời, en: Force readings on temporary anchors}
    level: should
    when: life == 'temporary'
    otherwise: {vi: Neo lâu dài., en: The anchor is permanent.}
    require: monitored >= 1
    utilisation: false
    examples:
      - {given: {life: temporary, monitored: 2}, verdict: pass}
      - {given: {life: temporary, monitored: 0}, verdict: warn}
  anchor-lifelong-monitoring:
    clause: 9.3.3
    name: {vi: Quan trắc suốt đời công trình khi bầu neo nằm trong đất từ biến, en: Lifelong monitoring of a bond in ground that creeps}
    when: life == 'permanent' and not bond_in_rock
    otherwise: {vi: Neo tạm thời hoặc bầu neo nằm trong đá., en: The anchor is temporary or bonded in rock.}
    require: monitored_for >= wall.service_life
    utilisation: false
    examples:
      - {given: {life: permanent, bond_in_rock: false, monitored_for: 50, wall.service_life: 50}, verdict: pass}
      - {given: {life: permanent, bond_in_rock: false, monitored_for: 5, wall.service_life: 50}, verdict: fail}
manual:
  anchor-static-tests:
    clause: [9.3.19, H.1]
    name:
      vi: Sức kháng nhổ cuối cùng được xác định bằng thí nghiệm tĩnh; trước đó kết quả kiểm tra chỉ là sơ bộ
      en: Static tests fix the final pull-out resistance; until then the check is preliminary
  anchor-tendon-protection:
    clause: [9.3.6, 9.3.7]
    name:
      vi: Vật liệu thanh neo và cách chống ăn mòn, nhất là ở đầu neo, phù hợp với tải trọng, môi trường và tuổi thọ
      en: Tendon material and corrosion protection, above all at the head, suit the load, the ground and the service life
  anchor-other-limit-states:
    clause: 9.3.9
    name:
      vi: Đã xét phá hoại đầu neo, tuột thanh neo khỏi vữa, tổn hao lực căng, chịu lực cục bộ của tường và hiệu ứng nhóm
      en: Failure of the head, slip of the tendon in the grout, loss of prestress, local strength of the wall and group effects are examined
  anchor-ground-changes:
    clause: [9.3.11, 9.3.12]
    name:
      vi: Đã xét hạ nước ngầm, công trình ngầm và rung động có thể làm giảm sức kháng hoặc tăng lực neo
      en: Dewatering, underground works and vibration that could weaken or load the anchors are allowed for
  anchor-stiffness-range:
    clause: 9.3.17
    name:
      vi: Đã tính với tổ hợp bất lợi nhất của độ cứng và lực căng lớn nhất, nhỏ nhất
      en: The worst combination of greatest and least stiffness and prestress has been analysed
  anchor-debonding:
    clause: 10.2.14
    name:
      vi: Đoạn tự do được cách ly với đất và vữa để thí nghiệm chỉ đo sức kháng của bầu neo
      en: The free length is debonded, so that tests measure the bond alone
---
for: wall
topic: anchors
exhibits:
  anchor-schedule:
    clause: 9.3.16
    name: {vi: Bảng thông số neo, en: Anchor schedule}
    place: results
    when: count(anchors) > 0
    rows: anchors
    columns: [id, depth, spacing, angle, free_length, bond_length, prestress, support_force_per_metre, P_d, R_t_d,
      tests.control_load, tests.acceptance_load]
