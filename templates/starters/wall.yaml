# Tường vây một tầng chống, tháo sau khi đổ sàn. Số không ghi đơn vị tính theo kN, m, kPa và độ.
# A diaphragm wall with one level of struts, taken out once a slab is cast. Bare numbers are in kN, m, kPa and degrees.
# Chạy `tcvn-check check` để biết còn thiếu số liệu nào. / Run `tcvn-check check` to see what else is needed.
format: 1
project: {name: Tường vây tầng hầm}
standards: [diaphragm-wall]
building: {height: 30, span: 8}
confidence_I: 0.95            # xác suất tin cậy của các trị tính toán / confidence levels of the design values
confidence_II: 0.85

soils:
  # I, II: trị tính toán theo TTGH I, II; k_h: hệ số nền ngang (kN/m³); cu: cho đất dính bão hòa
  # I, II: design values of groups I and II; k_h: subgrade modulus (kN/m³); cu: for saturated clay
  - {id: L1, kind: loam, IL: 0.4, gamma: 18.5, gamma_sat: 19, phi_I: 15, c_I: 14, phi_II: 16, c_II: 18, cu: 45, k_h: 10000}
  - {id: L2, kind: fine_sand, gamma: 18.5, gamma_sat: 20, phi_I: 29, c_I: 0, phi_II: 31, c_II: 0, k_h: 25000}
  - {id: L3, kind: clay, IL: 0.2, gamma: 19.5, gamma_sat: 20, phi_I: 18, c_I: 30, phi_II: 19, c_II: 38, cu: 110, k_h: 30000}

boreholes:
  - id: HK1
    water_depth: 3.0          # none nếu không có nước ngầm / none for a dry site
    layers:
      - {soil: L1, thickness: 4}
      - {soil: L2, thickness: 8}
      - {soil: L3, thickness: 18}

walls:
  - id: T1
    borehole: HK1             # độ sâu tính từ miệng hố khoan / depths run from its top
    thickness: 0.6
    length: 14
    EI: 540000                # kNm² trên một mét tường / per metre of wall
    life: temporary           # temporary, permanent
    gamma_n: 1                # hệ số tầm quan trọng / importance factor
    surcharge: 20
    seepage: cut_off          # cut_off: ngăn nước hoàn toàn; under_toe: thấm qua chân tường / flow under the toe
    pit_width: 20
    pit_length: 35
    flotation: {permanent: 60000}   # kN, trọng lượng công trình / weight of the structure
    moment_resistance: 600    # kNm/m
    shear_resistance: 350     # kN/m
    supports:
      # type: strut (thanh chống), anchor (neo), slab (sàn), tie (thanh kéo)
      # Độ cứng và lực kích trước là của một thanh. / Stiffness and prestress are those of one member.
      # thermal_force: lực nén thêm do nhiệt độ / added compression from temperature
      - {id: S1, type: strut, depth: 1.5, spacing: 6, stiffness: 300000, prestress: 300,
         life: temporary, thermal_force: 300, axial_resistance: 2200}
      - {id: B1, type: slab, depth: 3.0, stiffness: 500000, life: permanent, thermal_force: 50, axial_resistance: 2000}
    stages:
      # dig_to: đào đến; pit_water_depth: mực nước trong hố; install: lắp; remove: tháo
      - {dig_to: 2.0}
      - {install: S1}
      - {dig_to: 6.0, pit_water_depth: 6.5}
      - {install: B1, remove: S1}
