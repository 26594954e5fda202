for: footing
sizes:
  sides:
    name: {vi: Kích thước đáy móng, en: Sides of the base}
    when: rectangular
    keys: [b, l]
    least: 0.4[m]
    most: max(3 * input(b), 10[m])
    step: 0.1[m]
  width:
    name: {vi: Bề rộng hoặc đường kính đáy móng, en: Width or diameter of the base}
    when: not rectangular
    keys: [b]
    least: 0.3[m]
    most: max(3 * b, 10[m])
    step: 0.1[m]
