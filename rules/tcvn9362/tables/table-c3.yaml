# The factor k of a finite layer at m = 2z/b. The column n = 10 is the strip.
# The source has no column n = 5: its printed values here are interpolated from the two beside it.
tables:
  TC3_circle:
    clause: C.1.8
    name: {vi: Bảng C.3, en: Table C.3}
    axes: [{name: m, lookup: linear}]
    rows:
      - [0.0, 0.000]
      - [0.4, 0.090]
      - [0.8, 0.179]
      - [1.2, 0.266]
      - [1.6, 0.348]
      - [2.0, 0.411]
      - [2.4, 0.461]
      - [2.8, 0.501]
      - [3.2, 0.532]
      - [3.6, 0.558]
      - [4.0, 0.579]
      - [4.4, 0.596]
      - [4.8, 0.611]
      - [5.2, 0.624]
      - [5.6, 0.635]
      - [6.0, 0.645]
      - [6.4, 0.653]
      - [6.8, 0.661]
      - [7.2, 0.668]
      - [7.6, 0.674]
      - [8.0, 0.679]
      - [8.4, 0.684]
      - [8.8, 0.689]
      - [9.2, 0.693]
      - [9.6, 0.697]
      - [10.0, 0.700]
      - [11.0, 0.705]
      - [12.0, 0.710]

  TC3:
    clause: C.1.8
    name: {vi: Bảng C.3, en: Table C.3}
    axes:
      - {name: m, lookup: linear}
      - {name: n, lookup: linear, across: [1, 1.4, 1.8, 2.4, 3.2, 5, 10], above: hold}
    rows:
      - [0.0, 0.000, 0.000, 0.000, 0.000, 0.000, 0.000, 0.000]
      - [0.4, 0.100, 0.100, 0.100, 0.100, 0.100, 0.100, 0.104]
      - [0.8, 0.200, 0.200, 0.200, 0.200, 0.200, 0.200, 0.208]
      - [1.2, 0.299, 0.300, 0.300, 0.300, 0.300, 0.300, 0.311]
      - [1.6, 0.380, 0.394, 0.397, 0.397, 0.397, 0.397, 0.412]
      - [2.0, 0.446, 0.472, {value: 0.482, erratum: E48, printed: 0.486}, 0.486, 0.486, 0.486, 0.511]
      - [2.4, 0.499, 0.538, 0.556, 0.565, 0.567, 0.567, 0.605]
      - [2.8, 0.542, 0.592, 0.618, 0.635, 0.640, 0.640, 0.687]
      - [3.2, 0.577, 0.637, 0.671, 0.696, 0.707, {value: 0.709, erratum: E49, printed: 0.722}, 0.763]
      - [3.6, 0.606, 0.676, {value: 0.717, erratum: E48, printed: 0.700}, {value: 0.750, erratum: E48, printed: 0.760}, {value: 0.768, erratum: E48, printed: 0.700}, {value: 0.772, erratum: E49, printed: 0.735}, 0.831]
      - [4.0, 0.630, 0.708, 0.756, 0.796, 0.820, {value: 0.830, erratum: E49, printed: 0.839}, 0.892]
      - [4.4, 0.650, 0.735, 0.789, 0.837, 0.867, {value: 0.883, erratum: E49, printed: 0.873}, {value: 0.949, erratum: E49, printed: 0.888}]
      - [4.8, 0.668, 0.759, 0.819, 0.873, 0.908, {value: 0.932, erratum: E49, printed: 0.914}, {value: 1.002, erratum: E49, printed: 0.932}]
      - [5.2, 0.683, 0.780, {value: 0.844, erratum: E48, printed: 0.884}, 0.904, 0.948, {value: 0.977, erratum: E49, printed: 0.956}, {value: 1.051, erratum: E49, printed: 0.977}]
      - [5.6, 0.697, 0.798, 0.867, 0.933, 0.981, {value: 1.018, erratum: E49, printed: 0.991}, {value: 1.097, erratum: E49, printed: 1.018}]
      - [6.0, 0.708, 0.814, 0.887, 0.958, 1.011, {value: 1.056, erratum: E49, printed: 1.023}, {value: 1.139, erratum: E49, printed: 1.056}]
      - [6.4, 0.719, 0.828, 0.904, 0.980, {value: 1.038, erratum: E48, printed: 1.031}, {value: 1.090, erratum: E49, printed: 1.047}, {value: 1.179, erratum: E49, printed: 1.090}]
      - [6.8, 0.728, 0.841, 0.920, 1.000, 1.065, {value: 1.122, erratum: E49, printed: 1.080}, {value: 1.217, erratum: E49, printed: 1.122}]
      - [7.2, 0.736, 0.852, 0.935, 1.019, 1.088, {value: 1.152, erratum: E49, printed: 1.105}, {value: 1.253, erratum: E49, printed: 1.152}]
      - [7.6, 0.744, 0.863, 0.948, 1.036, 1.109, {value: 1.180, erratum: E49, printed: 1.128}, {value: 1.287, erratum: E49, printed: 1.180}]
      - [8.0, 0.751, 0.872, 0.960, 1.051, 1.128, {value: 1.205, erratum: E49, printed: 1.148}, {value: 1.319, erratum: E49, printed: 1.205}]
      - [8.4, 0.757, {value: 0.881, erratum: E48, printed: 0.887}, 0.970, 1.065, 1.146, {value: 1.229, erratum: E49, printed: 1.168}, {value: 1.349, erratum: E49, printed: 1.229}]
      - [8.8, 0.762, 0.888, 0.980, 1.078, 1.162, {value: 1.251, erratum: E49, printed: 1.186}, {value: 1.379, erratum: E49, printed: 1.251}]
      - [9.2, 0.768, 0.896, 0.989, 1.089, 1.178, {value: 1.272, erratum: E49, printed: 1.203}, {value: 1.407, erratum: E49, printed: 1.272}]
      - [9.6, 0.772, 0.902, 0.998, 1.100, 1.192, {value: 1.291, erratum: E49, printed: 1.218}, {value: 1.433, erratum: E49, printed: 1.291}]
      - [10.0, 0.777, 0.908, 1.005, 1.110, 1.205, {value: 1.309, erratum: E49, printed: 1.233}, {value: 1.459, erratum: E49, printed: 1.309}]
      - [11.0, 0.786, 0.922, 1.022, 1.132, 1.233, {value: 1.349, erratum: E49, printed: 1.264}, {value: 1.519, erratum: E49, printed: 1.349}]
      - [12.0, 0.794, 0.933, 1.037, 1.151, 1.257, {value: 1.384, erratum: E49, printed: 1.291}, {value: 1.574, erratum: E49, printed: 1.384}]
