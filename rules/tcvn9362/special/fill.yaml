# Section 11. Fill that lies wholly above the bases carries no footing.
topics:
  filled-ground:
    clause: '11.1'
    name: {vi: Nền đất đắp, en: Footings on fill}
    when: any(s.fill for s in soils) and any(f.over_fill for f in footings)
    otherwise: {vi: Dưới đáy móng không có đất đắp., en: No fill lies below a base.}
tables:
  compaction_reach:
    clause: '11.8'
    name: {vi: Chiều sâu lèn chặt theo 11.8, en: Depth of compaction by 11.8}
    axes: [{name: compaction, lookup: exact}]
    unit: m
    rows: [[heavy_tamping, 3], [surface_vibration, 1.5], [wet_vibration, 6]]
---
for: soil
quantities:
  fill_class:
    clause: '11.4'
    name: {vi: Nhóm của vật liệu đắp theo Bảng 15, en: Class of the fill's material in Table 15}
    choices:
      coarse: {vi: đất hòn lớn, en: coarse soil}
      fine_sand: {vi: cát mịn, en: fine sand}
      silty_sand: {vi: cát bụi, en: silty sand}
      clayey: {vi: đất loại sét, en: clayey soil}
    value:
      - {when: fill_material == 'clay' or (fill_material == 'coarse' and clay_filled), then: "'clayey'"}
      - {when: fill_material == 'coarse', then: "'coarse'"}
      - when: given(density) and density == 'loose'
        review: {vi: 'Lớp {id} là cát đắp rời; R phải xác định bằng nghiên cứu riêng.', en: 'Soil {id} is a loose sand fill, whose R needs a special study.'}
      - when: fill_material == 'sand'
        then: "'fine_sand'"
        note: {vi: Cát đắp không rõ cỡ hạt được lấy như cát mịn, en: Sand fill of unknown grading counts as fine sand}
      - {when: fill_material == 'silty_sand', then: "'silty_sand'"}
      - review: {vi: 'Bảng 15 không có hệ số cho đất đắp bằng {fill_material} (lớp {id}).', en: 'Table 15 has no factors for a fill of {fill_material} (soil {id}).'}
    examples:
      - {given: {fill_material: sand}, value: fine_sand}
      - {given: {fill_material: clay}, value: clayey}
      - {given: {id: L1, fill_material: refuse}, verdict: review}
  fill_below_base:
    name: {vi: Đất đắp nằm dưới đáy móng, en: Fill that lies below a base}
    value: fill and any(L.soil.id == id for f in footings for L in f.layers_below)
---
for: soil
topic: filled-ground
checks:
  fill-modulus:
    clause: '11.2'
    name: {vi: Mô đun biến dạng của đất đắp theo thí nghiệm bàn nén, en: The modulus of fill comes from plate tests}
    when: fill_below_base and not is_cushion
    otherwise: {vi: Không phải đất đắp dưới đáy móng hoặc là đệm theo 11.5., en: 'Not a fill below a base, or a cushion of 11.5.'}
    require: test_method == 'plate'
    remedy: {vi: Thí nghiệm bàn nén trên lớp đất đắp, en: Load the fill with a plate}
    examples:
      - {given: {fill_below_base: true, n_plate: 3}, verdict: pass}
      - {given: {fill_below_base: true, test_method: laboratory}, verdict: fail}
  fill-compaction:
    clause: '11.8'
    name: {vi: Phương pháp và chiều sâu lèn chặt đất đắp, en: Method and depth of the compaction of fill}
    when: fill_below_base and given(compaction)
    otherwise: {vi: Không phải đất đắp được lèn chặt từ bề mặt., en: Not a fill that is compacted from the surface.}
    require:
      - compaction_depth <= compaction_reach(compaction)
      - G <= 0.7 if compaction == 'heavy_tamping' else material in ('sand', 'silty_sand')
      - compaction != 'wet_vibration' or G > 0.8
    remedy: {vi: Lèn chặt thành nhiều đợt hoặc đổi phương pháp, en: Compact in several lifts or change the method}
    examples:
      - {given: {fill_below_base: true, compaction: heavy_tamping, compaction_depth: 3, G: 0.7}, verdict: pass}
      - {given: {fill_below_base: true, compaction: heavy_tamping, compaction_depth: 2, G: 0.75}, verdict: fail}
      - {given: {fill_below_base: true, compaction: surface_vibration, compaction_depth: 1.6, kind: fine_sand}, verdict: fail}
      - {given: {fill_below_base: true, compaction: wet_vibration, compaction_depth: 5, kind: fill, fill_material: clay, G: 0.9}, verdict: fail}
  fill-organic:
    clause: '11.10'
    level: should
    name: {vi: Hàm lượng hữu cơ của đất đắp dưới móng, en: Organic content of fill below a base}
    when: fill_below_base and not is_cushion
    otherwise: {vi: Không phải đất đắp dưới đáy móng hoặc là đệm theo 11.5., en: 'Not a fill below a base, or a cushion of 11.5.'}
    require: organic <= 10[%]
    remedy: {vi: Bóc bỏ và làm đệm hoặc đặt móng xuyên qua lớp này, en: 'Replace it with a cushion, or found below it'}
    examples:
      - {given: {fill_below_base: true, organic: 0.1}, verdict: pass}
      - {given: {fill_below_base: true, organic: 0.11}, verdict: warn}
---
for: footing
quantities:
  over_fill:
    name: {vi: Dưới móng có đất đắp, en: Fill lies below}
    value: special_site and any(L.soil.fill for L in layers_below)
  S_fill:
    clause: '11.3'
    name: {vi: Độ lún thêm do đất đắp chưa ổn định, en: Added settlement of fill that has not settled}
    symbol: S_đ
    unit: cm
    value:
      - {when: all(L.soil.is_cushion or L.soil.fill_settled for L in layers_below if L.soil.fill), then: fill_weight_settlement if given(fill_weight_settlement) else 0}
      - then: >-
          fill_weight_settlement + sum(L.soil.self_compaction * (L.bottom - max(L.top, depth))
          for L in layers_below if L.soil.fill and not L.soil.is_cushion and not L.soil.fill_settled)
    assumption:
      vi: Dưới đệm hoặc đất đắp đã ổn định, lớp tựa được coi là đã lún xong do trọng lượng đất đắp, trừ khi cho độ lún còn lại.
      en: Under a cushion or settled fill the strata are taken to have settled under its weight, unless a remainder is given.
    examples:
      - {given: {depth: 1, fill_weight_settlement: 1 cm, borehole.layers: [{thickness: 3, soil: {kind: fill, fill_settled: false, self_compaction: 0.01}}]}, value: 3.0 cm}
      - {given: {depth: 1, borehole.layers: [{thickness: 3, soil: {kind: fill, fill_settled: true}}]}, value: 0.0 cm}
      - {given: {depth: 1, borehole.layers: [{thickness: 3, soil.kind: fill}]}, verdict: missing}
---
for: footing
topic: filled-ground
checks:
  fill-presumed-allowed:
    clause: '11.6'
    name: {vi: Điều kiện chọn kích thước cuối cùng theo R0 trên đất đắp, en: Condition for a final size by R0 on fill}
    when: presumed_final and soil.fill
    otherwise: {vi: Không chọn kích thước cuối cùng theo Bảng D.4., en: The final size is not chosen by Table D.4.}
    require: (building.framed or building.walled) and all(f.shed_load for f in footings)
    remedy:
      vi: Tính R theo công thức (15). R0 chỉ dành cho nhà có tải trọng đến 400 kN trên mọi móng đơn và 80 kN/m trên mọi móng băng
      en: Find R by formula (15). R0 is for a building with at most 400 kN on every pad and 80 kN/m on every strip
    examples:
      - {given: {presumed: final, soil.kind: fill, building.structure: rc_frame, footings: [{shape: rectangle, N_greatest: 400}]}, verdict: pass}
      - {given: {presumed: final, soil.kind: fill, building.structure: masonry, footings: [{shape: strip, N_greatest: 81}]}, verdict: fail}
  fill-cushion-material:
    clause: '11.9'
    name: {vi: Đệm trên đất lún ướt loại II làm bằng đất sét, en: A cushion over type II collapsible soil is of clay}
    when: soil.is_cushion and over_collapsible and any(L.soil.fill for L in borehole.layers) and borehole.collapse_type == 'II'
    otherwise: {vi: Không có đệm trong đất đắp trên đất lún ướt loại II., en: No cushion in fill lies over type II collapsible soil.}
    require: soil.material == 'clay'
    remedy: {vi: Làm đệm bằng đất sét trên toàn diện tích xây dựng, en: Lay a clay cushion over the whole site}
    examples:
      - {given: {soil: {cushion: true, kind: loam}, over_collapsible: true, borehole: &type_two {collapse_type: II, layers: [{soil.kind: fill}]}}, verdict: pass}
      - {given: {soil: {cushion: true, kind: coarse_sand}, over_collapsible: true, borehole: *type_two}, verdict: fail}
manual:
  fill-behaviour:
    clause: ['11.1', '11.2', '11.4']
    when: over_fill
    name:
      vi: Chỉ tiêu của đất đắp có xét tính không đồng nhất, tuổi, chấn động, sự thấm ướt và phân hủy hữu cơ
      en: The properties of the fill allow for its variability and age, vibration, wetting and organic decay
  fill-cushion-designed:
    clause: ['11.5', '11.9']
    when: any(L.soil.is_cushion for L in layers_below)
    name:
      vi: Chỉ tiêu của đệm ứng với độ chặt thiết kế, và đệm đủ rộng để truyền tải
      en: The cushion's properties are those at its specified density, and it is wide enough to spread the load
  fill-measures:
    clause: '11.7'
    when: over_fill
    name:
      vi: Nơi nền đất đắp không đạt đã có biện pháp lèn chặt, làm đệm, móng sâu, chống nước hoặc biện pháp kết cấu
      en: Where the fill falls short, compaction, a cushion, deep foundations, water control or structural measures are provided
    reason: {vi: Các kiểm tra của Điều 4 cho biết nền có đạt không; chỉ bản vẽ mới cho thấy biện pháp., en: The checks of section 4 tell whether it falls short; only the drawings show the measures.}
