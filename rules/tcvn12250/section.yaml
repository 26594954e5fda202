for: berth
exhibits:
  berth-section:
    name: {vi: Mặt cắt ngang bến, en: Cross-section of the berth}
    place: inputs
    figure: berth.section
    with:
      deck: deck_level
      bed: bed_level
      toe: toe_level
      low_water: low_water
      flood: flood_level
      groundwater: deck_level - borehole.water_depth
      layers: '[record(bottom=L.bottom, soil=L.soil.id, kind=L.soil.kind) for L in borehole.layers]'
      draught: vessel.draught
      beam: vessel.beam
      surcharge: record(start=surcharge_offset, pressure=surcharge)
      mooring_pull: mooring_pull
      rails: >-
        [record(start=b.middle - crane.beam_width / 2, end=b.middle + crane.beam_width / 2, pressure=q_loaded)
          for b in rail_beams]
      stockpile: record(offset=stockpile.offset, height=stockpile.height, run=stockpile.height * cot(stockpile.slope))
      tie: record(level=tie.level, length=tie.length, slope=tie.slope)
      plate: record(top=anchor_plate.top, height=anchor_plate.height)
      blocks: '[record(front=k.front, back=k.back, top=k.top, bottom=k.bottom) for k in blocks]'
      bedding: h_d
      piles: record(rows=piles.rows, deck_width=piles.deck_width)
      raking: record(level=tie.level, rake=piles.rake)
      apron: record(width=apron.width, thickness=apron.thickness)
