# Whether the actions and soil values are those that clause 7 and 8.26 ask for.
for: project
quantities:
  wall_confidence_I:
    name: {vi: Xác suất tin cậy của các trị tính toán (TTGH I), en: Confidence level of the design values (group I)}
    symbol: alpha_I
    # Only the project can say at what level its typed values were found.
    value: input(confidence_I) if strengths_typed else confidence_I
  wall_confidence_II:
    name: {vi: Xác suất tin cậy của các trị tính toán (TTGH II), en: Confidence level of the design values (group II)}
    symbol: alpha_II
    value: input(confidence_II) if strengths_typed else confidence_II
  strengths_typed:
    name: {vi: Có trị tính toán không suy ra từ thí nghiệm cắt trong dự án, en: Some design values do not come from the project's shear tests}
    value: any(not L.layer.soil.sheared for w in walls for L in w.retained_layers)
checks:
  soil-confidence:
    clause: '7.9'
    name: {vi: Xác suất tin cậy của các chỉ tiêu độ bền của đất, en: Confidence levels of the soil's strength}
    when: any(given(L.layer.soil.phi_I) for w in walls for L in w.retained_layers)
    otherwise: {vi: Không có tường nào dùng trị tính toán xác định bằng thống kê., en: No wall uses design values found by statistics.}
    require: [wall_confidence_I >= 0.95, wall_confidence_II >= 0.85]
    utilisation: false
    examples:
      - {given: {walls: [{retained_layers: [{layer.soil.phi_I: 20}]}], confidence_I: 0.95, confidence_II: 0.85}, verdict: pass}
      - {given: {walls: [{retained_layers: [{layer.soil.phi_I: 20}]}], confidence_I: 0.9}, verdict: fail}
---
for: wall
quantities:
  least_gamma_n:
    clause: '8.26'
    name: {vi: Hệ số tầm quan trọng tối thiểu, en: Least importance factor}
    symbol: gamma_n,min
    errata: [E13]
    value:
      - {when: 'building.span > 120[m]', then: '1.2'}
      - {when: 'building.height > 250[m]', then: '1.1'}
      - {then: '1'}
    examples:
      - {given: {building: {span: 130, height: 40}}, value: 1.2}
      - {given: {building: {span: 9, height: 300}}, value: 1.1}
checks:
  importance-factor:
    clause: '8.26'
    name: {vi: Hệ số tầm quan trọng của công trình, en: Importance factor}
    require: gamma_n >= least_gamma_n
    utilisation: false
    examples:
      - {given: {gamma_n: 1, building: {span: 9, height: 60}}, verdict: pass}
      - {given: {gamma_n: 1, building: {span: 9, height: 260}}, verdict: fail}
  general-surcharge:
    clause: '7.16'
    name: {vi: Tải trọng tối thiểu trên vùng tự do sau tường, en: Least surcharge on the free zone behind the wall}
    when: not surcharge_from_brief and (surcharge >= 20[kPa] or free_zone > 0)
    otherwise: {vi: Nhiệm vụ thiết kế quy định tải trọng hoặc không có vùng tự do., en: 'The brief sets the surcharge, or there is no free zone.'}
    require: surcharge >= 20[kPa]
    utilisation: false
    examples:
      - {given: {surcharge_from_brief: false, surcharge: 20}, verdict: pass}
      - {given: {surcharge_from_brief: false, surcharge: 10, free_zone: 6}, verdict: fail}
      - {given: {surcharge_from_brief: false, surcharge: 10}, verdict: missing}
  vibration-included:
    clause: '7.19'
    name: {vi: Rung động đáng kể được kể vào tải trọng, en: Significant vibration is among the loads}
    when: given(vibration)
    otherwise: {vi: Không khai báo nguồn rung., en: No source of vibration is declared.}
    require: vibration.velocity <= vibration_limit or vibration.surcharge > 0
    examples:
      - {given: {vibration: {source: impulsive, velocity: 10}}, verdict: pass}
      - {given: {vibration: {source: other, velocity: 10, surcharge: 0}}, verdict: fail}
      - {given: {vibration: {source: other, velocity: 10}}, verdict: missing}
  interface-within-soil:
    clause: D.2
    name: {vi: Ma sát với tường không vượt quá ma sát trong của đất, en: Wall friction is no more than the soil's own}
    when: given(input(wall_friction))
    otherwise: &tabulated {vi: Hệ số lấy theo Bảng D.1., en: The factor is that of Table D.1.}
    require: wall_friction <= 1
    utilisation: false
    examples:
      - {given: {wall_friction: 0.67}, verdict: pass}
      - {given: {wall_friction: 1.1}, verdict: fail}
  interface-factor:
    clause: D.5
    name: {vi: Hệ số điều kiện làm việc ở mặt tiếp xúc, en: Interface factor}
    level: should
    when: given(input(wall_friction))
    otherwise: *tabulated
    require: wall_friction <= TD1(vibrating)
    utilisation: false
    examples:
      - {given: {wall_friction: 0.33}, verdict: pass}
      - {given: {wall_friction: 0.67}, verdict: warn}
manual:
  wall-actions:
    clause: ['7.1', '7.8', '7.17']
    name:
      vi: Các tải trọng đã nhập gồm đủ tác động khi thi công và sử dụng, địa hình, đường bộ và đường sắt lân cận
      en: The loads entered cover construction and service, the lie of the ground, and nearby roads and railways
  wall-design-scope:
    clause: ['8.1', '8.2', '8.3', '8.24']
    name:
      vi: Hồ sơ có đủ các nội dung thiết kế, lý do chọn tường và sự tuân thủ các tiêu chuẩn liên quan
      en: The design has all its required parts, justifies the choice of wall and follows the related standards
  wall-situations:
    clause: ['8.6', '8.13', '7.12']
    name:
      vi: Các giai đoạn đã nhập và mô hình của thiết kế phản ánh mọi tình huống, kể cả đào quá sâu, sai lệch và thời kỳ sử dụng
      en: The stages entered and the designer's model reflect every situation, including over-digging, imperfections and service
  continuum-model:
    clause: '8.14'
    level: should
    when: not given(designer_method) or designer_method == 'continuum'
    name:
      vi: Mô hình môi trường liên tục có biên đủ xa, lưới đủ mịn, đất đàn dẻo, phần tử tiếp xúc và không chỉ dùng ứng suất tổng
      en: A continuum model has distant boundaries, a fine mesh, elasto-plastic soil and interfaces, and is not in total stress alone
  wall-soil-values:
    clause: '8.32'
    name:
      vi: Trị tiêu chuẩn và trị tính toán của đất được xác định theo TCVN 9153 và TCVN 9362
      en: The soil's characteristic and design values follow TCVN 9153 and TCVN 9362
  wall-durability:
    clause: '8.23'
    when: life == 'permanent'
    name: {vi: Tường lâu dài được thiết kế chống ăn mòn cho cả tuổi thọ công trình, en: A permanent wall is designed against corrosion for the life of the building}
  wall-on-rock:
    clause: '8.15'
    when: any(L.soil.kind == 'rock' for L in borehole.layers if L.top <= length)
    name: {vi: Độ bền của nền đá dưới tường đã được kiểm tra, en: The strength of the rock under the wall has been checked}
---
for: wall.surface_loads
checks:
  load-factor:
    clause: '7.5'
    name: {vi: Hệ số độ tin cậy của tải trọng cục bộ, en: Factor on a local load}
    when: given(gamma_f) and source != 'building'
    otherwise: {vi: Hệ số lấy theo Bảng 1 hoặc TCVN 2737., en: The factor is that of Table 1 or of TCVN 2737.}
    require: gamma_f >= T1(source)
    utilisation: false
    examples:
      - {given: {source: plant, gamma_f: 1.3}, verdict: pass}
      - {given: {source: plant, gamma_f: 1.1}, verdict: fail}
---
for: wall.retained_layers
checks:
  overconsolidation:
    clause: E.1
    name: {vi: Hệ số quá cố kết nằm trong phạm vi của công thức (E.3), en: The overconsolidation ratio is within the range of (E.3)}
    level: should
    errata: [E15]
    when: not given(layer.soil.K0) and layer.soil.OCR > 1
    otherwise: {vi: Đất cố kết thường hoặc đã cho hệ số áp lực tĩnh., en: 'The soil is normally consolidated, or its at-rest coefficient is given.'}
    require: layer.soil.OCR <= 2
    utilisation: false
    remedy: {vi: Tính toán đã lấy OCR = 2; nên đo K0 tại hiện trường, en: The analysis took OCR = 2; measure K0 in the field}
    examples:
      - {given: {layer.soil.OCR: 1.5}, verdict: pass}
      - {given: {layer.soil.OCR: 3}, verdict: warn}
