# VIII.6.1 and VIII.6.2: the hole and the cage as made.
topics:
  trenches:
    clause: VIII.6.1-u
    name: {vi: Nghiệm thu hố đào, en: Trench records}
    when: count(trenches) > 0
    otherwise: {vi: Dự án không có số liệu nghiệm thu hố đào., en: The project has no trench records.}
  cage-records:
    clause: VIII.6.2-a
    name: {vi: Nghiệm thu lồng thép, en: Cage records}
    when: count(cage_records) > 0
    otherwise: {vi: Dự án không có số liệu nghiệm thu lồng thép., en: The project has no cage records.}
---
for: trench
topic: trenches
quantities:
  design_width:
    default: wall.thickness if given(wall) else pile.diameter if pile.shape == 'round' else pile.b
  design_length:
    default: wall.panel_length if given(wall) else pile.a
  design_depth:
    default: wall.length if given(wall) else pile.toe_depth
    assumption: {vi: Sàn công tác được lấy ngang miệng hố khoan khảo sát., en: The working platform is taken as level with the top of the borehole.}
checks:
  trench-width:
    clause: VIII.6.1-u
    name: {vi: Sai số cạnh ngắn của hố đào, en: Error in the trench's short side}
    require: abs(width - design_width) <= 50[mm]
    unit: mm
    examples:
      - {given: {width: 0.85, pile: {shape: barrette, b: 0.8}}, verdict: pass}
      - {given: {width: 0.94, pile: {shape: round, diameter: 1}}, verdict: fail}
  trench-length:
    clause: VIII.6.1-v
    name: {vi: Sai số cạnh dài của hố đào, en: Error in the trench's long side}
    when: not (given(pile) and pile.shape == 'round')
    otherwise: &round {vi: Cọc có tiết diện tròn., en: The pile is round.}
    require: abs(length - design_length) <= 100[mm]
    unit: mm
    examples:
      - {given: {length: 2.9, design_length: 2.8}, verdict: pass}
      - {given: {length: 2.65, pile: {shape: barrette, a: 2.8}}, verdict: fail}
  trench-depth:
    clause: VIII.6.1-w
    name: {vi: Sai số chiều sâu hố đào, en: Error in the trench's depth}
    require: abs(depth - design_depth) <= 100[mm]
    unit: mm
    examples:
      - {given: {depth: 55.1, pile.toe_depth: 55}, verdict: pass}
      - {given: {depth: 54.8, design_depth: 55}, verdict: fail}
  trench-plumb:
    clause: VIII.6.1-x
    name: {vi: Độ nghiêng của hố đào, en: Lean of the trench}
    require: abs(drift) <= 1[%] * depth
    unit: mm
    examples:
      - {given: {drift: 0.5, depth: 55}, verdict: pass}
      - {given: {drift: -0.6, depth: 55}, verdict: fail}
  trench-sediment:
    clause: VIII.6.1-t
    name: {vi: Cặn lắng ở đáy hố, en: Sediment on the base}
    require: sediment < 100[mm]
    remedy: {vi: Thổi rửa lại đáy hố, en: Flush the base again}
    examples:
      - {given: {sediment: 60 mm}, verdict: pass}
      - {given: {sediment: 100 mm}, verdict: fail}
  trench-slurry-head:
    clause: VIII.6.1-q
    name: {vi: Mức dung dịch trên mực nước ngầm, en: Slurry level above the groundwater}
    require: slurry_head >= 2[m]
    examples:
      - {given: {slurry_head: 2}, verdict: pass}
      - {given: {slurry_head: 1.5}, verdict: fail}
  trench-starter-pit:
    clause: VIII.6.1-b
    name: {vi: Chiều sâu hố dẫn hướng, en: Depth of the starter pit}
    level: should
    when: not (given(pile) and pile.shape == 'round')
    otherwise: *round
    require: starter_depth >= 0.8[m]
    examples:
      - {given: {starter_depth: 1}, verdict: pass}
      - {given: {starter_depth: 0.5}, verdict: warn}
  trench-neighbour-gap:
    clause: VIII.6.3-r
    name: {vi: Khoảng hở đến cọc mới đổ, en: Gap to a freshly cast pile}
    when: not given(wall) and (given(neighbour_gap) or (given(pile) and given(neighbour_age)))
    otherwise: &alone {vi: Không ghi nhận cọc mới đổ bên cạnh., en: No freshly cast pile is recorded beside it.}
    require: neighbour_gap >= 2 * design_width
    examples:
      - {given: {neighbour_gap: 1.6, design_width: 0.8}, verdict: pass}
      - {given: {neighbour_gap: 1.2, design_width: 0.8}, verdict: fail}
  trench-neighbour-age:
    clause: VIII.6.3-s
    name: {vi: Tuổi bê tông của cọc bên cạnh, en: Age of the neighbouring pile's concrete}
    when: not given(wall) and (given(neighbour_gap) or given(neighbour_age))
    otherwise: *alone
    require: neighbour_age > 6[h]
    examples:
      - {given: {neighbour_age: 24}, verdict: pass}
      - {given: {neighbour_age: 5}, verdict: fail}
manual:
  trench-digging:
    clause: [VIII.6.1-c, VIII.6.1-k, VIII.6.1-p, VIII.6.1-s]
    name:
      vi: Có khung dẫn hướng và gầu đúng cỡ; hố luôn đầy dung dịch sạch, được theo dõi vị trí, độ thẳng đứng và sạt lở; đáy hố được thổi rửa
      en: A guide frame and a grab of the right size are used; the hole stays full of clean slurry and is watched for position, plumb and collapse; its base is flushed
  trench-still-water:
    clause: VIII.6.3-v
    name: {vi: Không đào và đổ bê tông khi có dòng nước ngầm chảy mà thiết kế chưa xử lý, en: There is no digging or pouring in flowing groundwater without the designer's measures}
---
for: cage_record
topic: cage-records
checks:
  cage-bar-spacing:
    clause: VIII.6.2-a
    name: {vi: Sai số cự ly thép chủ, en: Error in main-bar spacing}
    require: abs(bar_spacing_error) <= erratum(E12, 10[mm], printed=1[mm])
    unit: mm
    examples:
      - {given: {bar_spacing_error: 1 mm}, verdict: pass}
      - {given: {bar_spacing_error: -12 mm}, verdict: fail, capacity: 10 mm}
  cage-link-spacing:
    clause: VIII.6.2-b
    name: {vi: Sai số bước đai, en: Error in link spacing}
    require: abs(link_spacing_error) <= erratum(E12, 20[mm], printed=2[mm])
    unit: mm
    examples:
      - {given: {link_spacing_error: 2 mm}, verdict: pass}
      - {given: {link_spacing_error: 25 mm}, verdict: fail, capacity: 20 mm}
  cage-short-side:
    clause: VIII.6.2-c
    name: {vi: Sai số cạnh ngắn của lồng, en: Error in the cage's short side}
    require: abs(short_side_error) <= 5[mm]
    unit: mm
    examples:
      - {given: {short_side_error: -5 mm}, verdict: pass}
      - {given: {short_side_error: 6 mm}, verdict: fail}
  cage-long-side:
    clause: VIII.6.2-d
    name: {vi: Sai số cạnh dài của lồng, en: Error in the cage's long side}
    when: not (given(pile) and pile.shape == 'round')
    otherwise: {vi: Cọc có tiết diện tròn., en: The pile is round.}
    require: abs(long_side_error) <= 10[mm]
    unit: mm
    examples:
      - {given: {long_side_error: 10 mm}, verdict: pass}
      - {given: {long_side_error: -11 mm}, verdict: fail}
  cage-total-length:
    clause: VIII.6.2-e
    name: {vi: Sai số tổng chiều dài lồng, en: Error in the cage's length}
    require: abs(length_error) <= 50[mm]
    unit: mm
    examples:
      - {given: {length_error: 50 mm}, verdict: pass}
      - {given: {length_error: -80 mm}, verdict: fail}
  cage-cover-as-built:
    clause: VIII.6.3-q
    name: {vi: Lớp bảo vệ thực tế, en: Cover as built}
    require: cover >= (50[mm] if given(pile) and pile.shape == 'round' else 70[mm])
    utilisation: false
    examples:
      - {given: {cover: 70 mm}, verdict: pass}
      - {given: {cover: 60 mm, pile.shape: round}, verdict: pass}
      - {given: {cover: 60 mm, pile.shape: barrette}, verdict: fail}
manual:
  cage-lowering:
    clause: [VIII.6.2-f, VIII.6.2-h]
    name: {vi: 'Lồng được giằng, hạ thẳng đứng không va thành hố, treo trên dầm đủ khỏe và đánh dấu đỉnh', en: 'Cages are braced, lowered plumb and clear of the sides, hung from strong beams and marked at the top'}
