# Design values from direct tests: the confidence levels and Student's coefficient.
tables:
  TA1_student:
    clause: tcvn9362/A.2.4
    name: {vi: Bảng A.1, en: Table A.1}
    axes:
      - {name: freedom, lookup: linear, above: hold}
      - {name: alpha, lookup: linear, across: [0.85, 0.9, 0.95, 0.98, 0.99]}
    unit: ''
    rows:
      - [2, 1.34, 1.89, 2.92, 4.87, 6.96]
      - [3, 1.25, 1.64, 2.35, 3.45, 4.54]
      - [4, 1.19, 1.53, 2.13, 3.02, 3.75]
      - [5, 1.16, 1.48, 2.01, 2.74, 3.36]
      - [6, 1.13, 1.44, 1.94, 2.63, 3.14]
      - [7, 1.12, 1.41, 1.90, 2.54, 3.00]
      - [8, 1.11, 1.40, 1.86, 2.49, 2.90]
      - [9, 1.10, 1.38, 1.83, 2.44, 2.82]
      - [10, 1.10, 1.37, 1.81, 2.40, 2.76]
      - [11, 1.09, 1.36, 1.80, 2.36, 2.72]
      - [12, 1.08, 1.36, 1.78, 2.33, 2.68]
      - [13, 1.08, 1.35, 1.77, 2.30, 2.65]
      - [14, 1.08, 1.34, 1.76, 2.28, 2.62]
      - [15, 1.07, 1.34, 1.75, 2.27, 2.60]
      - [16, 1.07, 1.34, 1.75, 2.26, 2.58]
      - [17, 1.07, 1.33, 1.74, 2.25, 2.57]
      - [18, 1.07, 1.33, 1.73, 2.24, 2.55]
      - [19, 1.07, 1.33, 1.73, 2.23, 2.54]
      - [20, 1.06, 1.32, 1.72, 2.22, 2.53]
      - [25, 1.06, 1.32, 1.71, 2.19, 2.49]
      - [30, 1.05, 1.31, 1.70, 2.17, 2.46]
      - [40, 1.05, 1.30, 1.68, 2.14, 2.42]
      - [60, 1.05, 1.30, 1.67, 2.12, 2.39]
mistakes:
  standard-as-design: {vi: Dùng trị tiêu chuẩn thay cho trị tính toán, en: Characteristic value used as the design value}
  confidence-swapped: {vi: Dùng xác suất tin cậy của nhóm trạng thái giới hạn kia, en: Confidence level of the other limit-state group}
  root-n-in-shear: {vi: Chia chỉ số độ chính xác của c và tan φ cho √n, en: Accuracy index of c and tan φ divided by √n}
  root-n-omitted: {vi: Không chia chỉ số độ chính xác cho √n, en: Accuracy index not divided by √n}
  angle-reduced: {vi: Giảm góc φ thay vì tan φ, en: The angle φ reduced instead of tan φ}
---
for: project
quantities:
  bridge_or_culvert:
    name: {vi: Công trình là cầu hoặc cống, en: The structure is a bridge or culvert}
    value: given(building.structure) and building.structure in ('bridge', 'culvert')
  least_confidence_I:
    clause: [tcvn9362/4.3.6, tcvn9362/15.3]
    name: {vi: Xác suất tin cậy quy định (TTGH I), en: Prescribed confidence level (group I)}
    symbol: alpha_I_min
    value: 0.98 if bridge_or_culvert else 0.95
    examples:
      - {given: {building.structure: rc_frame}, value: 0.950}
      - {given: {building.structure: bridge}, value: 0.980}
  confidence_I:
    default: least_confidence_I
  least_confidence_II:
    clause: [tcvn9362/4.3.6, tcvn9362/15.3]
    name: {vi: Xác suất tin cậy quy định (TTGH II), en: Prescribed confidence level (group II)}
    symbol: alpha_II_min
    value: 0.9 if bridge_or_culvert else 0.85
    examples:
      - {given: {building.structure: rc_frame}, value: 0.850}
      - {given: {building.structure: bridge}, value: 0.900}
  confidence_II:
    default: least_confidence_II
---
for: soil
quantities:
  least_tests:
    clause: tcvn9362/A.4
    name: {vi: Số thí nghiệm tối thiểu, en: Least number of tests}
    symbol: n_min
    value:
      - when: given(earlier_tests)
        then: '1'
        note: {vi: Được giảm nhờ số liệu đã có của cùng đơn nguyên, en: Reduced on the strength of earlier data for the same unit}
      - then: '6'
    examples:
      - {given: {id: L1}, value: 6}
