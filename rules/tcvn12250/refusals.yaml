# Levels and sizes that contradict each other.
for: berth
refusals:
  bed-above-deck:
    key: bed_level
    when: bed_level >= deck_level
    message:
      vi: Đáy bến ({bed_level}) phải thấp hơn mặt bến ({deck_level}). Cao trình tính dương lên trên.
      en: The bed ({bed_level}) must be below the deck ({deck_level}). Levels are positive upwards.
  toe-above-bed:
    key: toe_level
    when: toe_level > bed_level or (toe_level == bed_level and not is_gravity)
    message:
      vi: >-
        Chân kết cấu ({toe_level}) phải thấp hơn đáy bến ({bed_level}); chỉ đáy tường trọng lực
        được đặt ngang đáy bến.
      en: The toe ({toe_level}) must be below the bed ({bed_level}); only a gravity wall may stand at bed level.
  scour-below-toe:
    key: scour_allowance
    when: scour_allowance > 0 and design_bed <= toe_level
    message:
      vi: Đáy sau khi xói ({design_bed}) không còn cao hơn chân kết cấu ({toe_level}).
      en: The scoured bed ({design_bed}) is no longer above the toe ({toe_level}).
  floods-out-of-order:
    key: flood_levels
    when: >-
      flood_levels.p1 < flood_levels.p5 or flood_levels.p5 < flood_levels.p10 or flood_levels.p1 <
      flood_levels.p10
    message:
      vi: Lũ hiếm hơn không thể thấp hơn; cần p1 ≥ p5 ≥ p10.
      en: A rarer flood cannot be lower; p1 ≥ p5 ≥ p10 is expected.
  low-waters-out-of-order:
    key: low_water_levels
    when: >-
      low_water_levels.p99 > low_water_levels.p97 or low_water_levels.p97 > low_water_levels.p95 or
      low_water_levels.p99 > low_water_levels.p95
    message:
      vi: Mực nước bị vượt thường xuyên hơn không thể cao hơn; cần p99 ≤ p97 ≤ p95.
      en: A level exceeded more often cannot be higher; p99 ≤ p97 ≤ p95 is expected.
  low-water-above-flood:
    key: low_water_levels
    when: low_water > flood_level or low_water >= deck_level
    message:
      vi: Mực nước thấp ({low_water}) phải thấp hơn mặt bến và không cao hơn đỉnh lũ.
      en: Low water ({low_water}) must be below the deck and not above the flood level.
  tie-off-the-wall:
    key: tie
    when: tie.level > deck_level or tie.level <= bed_level
    message:
      vi: Điểm neo ({tie.level}) phải nằm giữa đáy bến và mặt bến.
      en: The anchor ({tie.level}) must lie between the bed and the deck.
  tie-on-a-cantilever:
    key: tie
    when: structure in ('cantilever_sheet_pile', 'piled_deck') and (given(tie.level) or given(anchor_plate))
    message:
      vi: Kết cấu đã chọn không có neo. Hãy đổi structure hoặc bỏ tie.level và anchor_plate.
      en: The chosen structure has no anchorage. Change structure, or remove tie.level and anchor_plate.
  plate-above-deck:
    key: anchor_plate
    when: anchor_plate.top > deck_level
    message:
      vi: Đỉnh bản neo ({anchor_plate.top}) cao hơn mặt bến.
      en: The top of the plate ({anchor_plate.top}) is above the deck.
  tie-misses-plate:
    key: anchor_plate
    when: 2 * e_bn >= anchor_plate.height
    message:
      vi: Thanh neo đi qua ngoài bản neo, cách giữa bản {e_bn}.
      en: The tie misses the plate, passing {e_bn} from its middle.
  plates-overlap:
    key: anchor_plate
    when: anchor_plate.width > tie.spacing
    message:
      vi: Bản neo ({anchor_plate.width}) rộng hơn bước neo ({tie.spacing}).
      en: The plate ({anchor_plate.width}) is wider than the spacing of ties ({tie.spacing}).
  net-area-above-gross:
    key: tie
    when: tie.net_area > 1.01 * F_gross
    message:
      vi: Diện tích thực của thanh neo lớn hơn tiết diện nguyên ({F_gross}).
      en: The net area of the tie exceeds its whole section ({F_gross}).
  no-base-block:
    key: blocks
    when: not any(k.bottom == toe_level for k in blocks)
    message:
      vi: Không có khối nào có đáy ở cao trình toe_level ({toe_level}).
      en: No block has its bottom at toe_level ({toe_level}).
---
for: berth.blocks
refusals:
  block-levels:
    key: top
    when: top <= bottom or top > deck_level or bottom < toe_level
    message:
      vi: Khối phải có đỉnh cao hơn đáy, và nằm giữa chân kết cấu và mặt bến.
      en: A block has its top above its bottom, and lies between the toe and the deck.
  blocks-overlap:
    key: bottom
    when: >-
      any(overlap(bottom, top, k.bottom, k.top) > 1[mm] and overlap(front, back, k.front, k.back) >
      1[mm] for k in blocks if k.index < index)
    message: {vi: Khối này chồng lên một khối đã khai báo trước., en: This block overlaps an earlier one.}
---
for: berth.hinges
refusals:
  eye-wider-than-gap:
    key: cheek_gap
    when: eye_thickness > cheek_gap
    message:
      vi: Tai thanh neo dày hơn khoảng hở giữa hai tấm má.
      en: The eye is thicker than the gap between the cheeks.
---
for: berth.pressure_planes
refusals:
  plane-levels:
    key: top
    when: top <= bottom or top > deck_level or top + slope_height > deck_level
    message:
      vi: Đỉnh mặt phẳng phải cao hơn chân; đỉnh mặt phẳng và đỉnh mái dốc không cao hơn mặt bến.
      en: The plane's top must be above its foot; neither it nor the top of its slope may be above the deck.
---
for: berth.combinations
refusals:
  groundwater-above-deck:
    key: groundwater_level
    when: input(groundwater_level) > deck_level
    message:
      vi: Mực nước ngầm ({groundwater_level}) cao hơn mặt bến ({deck_level}). Đây là cao trình, không phải độ sâu.
      en: Groundwater ({groundwater_level}) is above the deck ({deck_level}). It is a level, not a depth.
