# Sections of struts and walers. Root fillets are left out, which errs on the safe side.
for: wall
sets:
  struts:
    name: {vi: Thanh chống, en: Struts}
    from: supports
    where: type == 'strut'
  props:
    name: {vi: Thanh chống và sàn chống, en: Struts and propping slabs}
    from: supports
    where: not tension_member
quantities:
  concrete_class:
    default: concrete.strength_class
---
for: wall.supports
refusals:
  strut-pulled-from-ground:
    key: pullout_resistance
    when: given(pullout_resistance) and not tension_member
    message:
      vi: Chỉ neo và thanh kéo mới có sức kháng nhổ; với thanh chống hoặc sàn hãy dùng axial_resistance.
      en: Only an anchor or tie has a pull-out resistance; for a strut or slab use axial_resistance.
---
for: member_section
quantities:
  web_height:
    name: {vi: Chiều cao bản bụng, en: Height of the web}
    symbol: h_w
    unit: mm
    value: height - 2 * flange
  A:
    default: pi * (height - web) * web if shape == 'tube' else 2 * width * flange + web_height * web
    examples:
      - {given: &h400 {shape: h_section, height: 0.4, width: 0.4, web: 0.013, flange: 0.021}, value: 214.54 cm2}
      - {given: &tube600 {shape: tube, height: 0.6, web: 0.01}, value: 185.35 cm2}
  I_x:
    default:
      - when: shape == 'tube'
        then: pi * (height**4 - (height - 2 * web)**4) / 64
      - then: (width * height**3 - (width - web) * web_height**3) / 12
    examples:
      - {given: *h400, value: 65362 cm4}
      - {given: *tube600, value: 80675 cm4}
  I_y:
    default: I_x if shape == 'tube' else (2 * flange * width**3 + web_height * web**3) / 12
    examples:
      - {given: *h400, value: 22407 cm4}
  W_x:
    default: 2 * I_x / height
    examples:
      - {given: *h400, value: 3268 cm3}
  W_y:
    default: W_x if shape == 'tube' else 2 * I_y / width
    examples:
      - {given: *h400, value: 1120 cm3}
  shear_area:
    name: {vi: Diện tích chịu cắt, en: Shear area}
    symbol: A_v
    unit: cm2
    value: A / 2 if shape == 'tube' else web_height * web
    examples:
      - {given: *h400, value: 46.54 cm2}
refusals:
  solid-section:
    key: height
    when: 2 * web >= height or 2 * flange >= height
    message:
      vi: Tổng chiều dày hai cánh hoặc hai thành phải nhỏ hơn chiều cao tiết diện.
      en: The two flanges or walls together must be thinner than the section is high.
