for: berth
sizes:
  toe:
    name: {vi: Cao trình chân cừ, en: Toe level of the sheet piling}
    when: is_sheet_pile
    keys: [toe_level]
    least: design_bed - 0.25 * H_b
    most: max(design_bed - 2 * H_b, deck_level - borehole.bottom)
    step: 0.5[m]
