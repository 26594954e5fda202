for: footing
manual:
  foundation-choice:
    clause: [4.1.2, 4.5.1]
    name:
      vi: Loại nền, loại móng và chiều sâu đặt móng được chọn theo tính toán, có xét công trình lân cận, địa hình, nước ngầm và xói
      en: The ground, the type of foundation and its depth are chosen by calculation, with regard to neighbours, terrain, water and scour
  model-suits:
    clause: [4.1.5, 4.6.7]
    name: {vi: Sơ đồ tính phù hợp với địa tầng và sự làm việc của công trình, en: The model suits the strata and the way the structure works}
  unfilled-stage:
    clause: 4.1.4
    name:
      vi: Nếu xây tiếp khi chưa lấp hố móng thì sức chịu tải đã được kiểm tra cho giai đoạn đó
      en: If building goes on before the pits are backfilled, capacity has been checked for that stage
  loads-from-interaction:
    clause: [4.2.1, 4.6.4]
    name:
      vi: Tải trọng và biến dạng có xét sự làm việc đồng thời của công trình với nền, trừ khi được phép bỏ qua
      en: Loads and deformations allow for the interaction of structure and ground, unless it may be ignored
    when: not given(building.grade) or building.grade in ('I', 'II')
    otherwise: {vi: Công trình cấp III và IV được bỏ qua sự phân phối lại tải trọng., en: Classes III and IV may ignore the redistribution of loads.}
    reason: {vi: Số liệu không cho biết tải trọng đã được xác định bằng cách nào., en: The data do not show how the loads were found.}
  nearby-loads:
    clause: 4.2.3
    name: {vi: 'Đã kể tải trọng của vật liệu, thiết bị và đất tôn nền gần móng', en: 'Stored material, equipment and grading fill near the footings are allowed for'}
  bridge-loads:
    clause: 4.2.4
    name: {vi: Tải trọng lấy theo tiêu chuẩn thiết kế cầu và cống, en: The loads follow the standard for bridges and culverts}
    when: given(building.structure) and building.structure in ('bridge', 'culvert')
  design-water-level:
    clause: [4.4.1, 4.4.2, 4.4.3, 4.4.4]
    name:
      vi: Mực nước ngầm tính toán đã kể dao động theo mùa, nhiều năm và thay đổi do xây dựng, sử dụng
      en: The design water level allows for seasonal and long-term change, and for that from building and use
  process-water:
    clause: 4.4.5
    name: {vi: Nếu có công nghệ ướt thì có biện pháp chống rò rỉ và giếng quan trắc, en: Any wet process has protection against leaks and observation wells}
  aggressive-water:
    clause: 4.4.7
    name: {vi: Vật liệu móng được bảo vệ nếu nước có tính ăn mòn, en: The foundations are protected if the water is aggressive}
  erosion:
    clause: 4.4.8
    name: {vi: 'Nền được bảo vệ nếu có thể bị xói, xói ngầm hoặc hòa tan muối', en: 'The ground is protected if it can be scoured, piped or leached'}
  interaction-forces:
    clause: 4.6.1
    name:
      vi: Móng và kết cấu bên trên đủ bền và chống nứt dưới nội lực do nền biến dạng
      en: Foundations and structure are strong enough, and do not crack, under the forces from settlement
    when: not on_rock
  compacted-ground:
    clause: 4.6.14
    name:
      vi: Chỉ tiêu của đất đầm chặt hoặc đệm đất được quy định trong thiết kế và kiểm tra khi thi công
      en: The properties of any compacted soil or cushion are specified and checked on site
  raised-R-distortion:
    clause: 4.6.15
    name:
      vi: Khi tăng R, các biến dạng tương đối dưới áp lực R không quá 40 % giới hạn, và độ nghiêng dưới áp lực thực không quá 50 %
      en: With R raised, relative deformations at R stay within 40 % of their limits, and tilt at the actual pressure within 50 %
    when: raise_R
  deformation-limits:
    clause: [4.6.22, 4.6.24]
    name:
      vi: Công nghệ, thiết bị và kiến trúc không đòi hỏi giới hạn biến dạng chặt hơn giới hạn đã dùng
      en: Process, equipment and architecture need no tighter limits on deformation than those used
    when: not on_rock
  raft-distortion:
    clause: 4.6.6
    name: {vi: Độ lún lệch giữa các cột trên móng bè đã được kiểm tra bằng tính toán bản móng, en: Relative settlement between columns on a raft has been checked in the analysis of the raft}
    when: shape == 'raft' and not on_rock
  standard-design:
    clause: 4.6.26
    name: {vi: Nếu dùng thiết kế điển hình thì nền thuộc phạm vi áp dụng của thiết kế đó, en: 'If a standard design is used, the ground is within its range'}
  monitoring:
    clause: 4.6.30
    name:
      vi: Có kế hoạch quan trắc biến dạng nếu công trình quan trọng lún gần giới hạn hoặc dùng kết cấu mới
      en: Deformation is monitored if an important building comes near its limits or the structure is novel
  measures-chosen:
    clause: [4.8.1, 4.8.2]
    name:
      vi: Khi nền không đạt, đã so sánh và chọn biện pháp về móng, nền, kết cấu hoặc thi công
      en: Where the ground falls short, measures for the foundation, ground, structure or works have been compared and chosen
