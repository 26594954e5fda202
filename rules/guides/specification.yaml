# Whether a project has begun to describe a subject. Until it has, each answer is unknown rather than
# false, so that the subject's checks become one `missing` result which names the keys to start with.
for: project
quantities:
  walls_specified:
    name: {vi: 'Có số liệu về lồng thép, bê tông và panel', en: 'Cages, concrete and panels are described'}
    value: >-
      any(given(w.cage) or given(w.concrete) or given(w.guide_wall) or given(w.As_soil) or given(w.As_pit)
      or given(w.panels_with_tubes) or given(w.panels_logged)
      or w.cage.cover >= 0 or w.wall_grade > 0 or w.panels > 0 for w in walls)
  grouting_specified:
    name: {vi: Có số liệu về vữa neo, en: The anchors' grouting is described}
    value: >-
      any(any(given(a.grouting) or given(a.grout) or given(a.sleeves_per_metre)
      or a.grout_volume > 0 or a.grout_ratio > 0 or a.grout_pressure >= 0 for a in w.anchors) for w in walls)
  tests_planned:
    name: {vi: Có kế hoạch thử neo, en: Anchor tests are planned}
    value: any(any(given(a.tests) or a.tests.trial + a.tests.control + a.tests.acceptance >= 0 for a in w.anchors) for w in walls)
