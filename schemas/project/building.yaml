$defs:
  building:
    x-name: {vi: Công trình, en: Building}
    properties:
      structure:
        type: string
        x-name: {vi: Loại kết cấu, en: Structure}
        x-choices:
          rc_frame: {vi: khung bê tông cốt thép không có tường chèn, en: concrete frame without infill}
          steel_frame: {vi: khung thép không có tường chèn, en: steel frame without infill}
          rc_frame_infilled: {vi: khung bê tông cốt thép có tường chèn, en: concrete frame with infill}
          steel_frame_infilled: {vi: khung thép có tường chèn, en: steel frame with infill}
          determinate: {vi: kết cấu không sinh nội lực do lún lệch, en: structure unstressed by uneven settlement}
          large_panel: {vi: tường chịu lực bằng tấm lớn, en: load-bearing large panels}
          masonry: {vi: tường gạch hoặc khối lớn không cốt thép, en: unreinforced brick or block walls}
          reinforced_masonry: {vi: tường gạch hoặc khối lớn có cốt thép hoặc giằng, en: reinforced or tied brick or block walls}
          elevator_monolithic: {vi: nhà làm việc và xi lô toàn khối chung móng bè, en: monolithic workhouse and silos on one raft}
          elevator_precast: {vi: nhà làm việc và xi lô lắp ghép chung móng bè, en: precast workhouse and silos on one raft}
          workhouse: {vi: nhà làm việc của xi lô đặt riêng, en: free-standing silo workhouse}
          silo_monolithic: {vi: xi lô toàn khối đặt riêng, en: free-standing monolithic silo}
          silo_precast: {vi: xi lô lắp ghép đặt riêng, en: free-standing precast silo}
          chimney: {vi: ống khói, en: chimney}
          tall_rigid: {vi: công trình cứng khác cao đến 100 m, en: other rigid structure up to 100 m}
          line_support: {vi: cột đường dây tải điện, en: power-line support}
          bridge: {vi: cầu, en: bridge}
          culvert: {vi: cống, en: culvert}
      grade:
        type: string
        x-name: {vi: Cấp công trình, en: Class}
        x-choices:
          I: {vi: cấp I, en: class I}
          II: {vi: cấp II, en: class II}
          III: {vi: cấp III, en: class III}
          IV: {vi: cấp IV, en: class IV}
      rigid: {type: boolean, x-name: {vi: Sơ đồ kết cấu cứng, en: Rigid structural scheme}}
      length:
        {type: number, x-unit: m, exclusiveMinimum: 0, maximum: 900, x-symbol: L, x-name: {vi: Chiều dài nhà hoặc đơn nguyên, en: Length of the building or block}}
      height:
        {type: number, x-unit: m, exclusiveMinimum: 0, maximum: 900, x-symbol: H, x-name: {vi: Chiều cao công trình, en: Height of the building}}
      storeys: {type: integer, minimum: 1, maximum: 200, x-name: {vi: Số tầng, en: Storeys}}
      settlement_limit:
        {type: number, x-unit: m, exclusiveMinimum: 0, maximum: 1, x-display: cm, x-symbol: S_gh, x-name: {vi: Độ lún giới hạn, en: Limit of settlement}}
      distortion_limit:
        {type: number, exclusiveMinimum: 0, maximum: 0.05, x-symbol: delta_gh, x-name: {vi: Giới hạn độ lún lệch hoặc độ võng tương đối, en: Limit of relative settlement or sag}}
      tilt_limit:
        {type: number, exclusiveMinimum: 0, maximum: 0.05, x-symbol: i_gh, x-name: {vi: Độ nghiêng giới hạn, en: Limit of tilt}}
      sag:
        type: number
        minimum: 0
        maximum: 0.05
        x-symbol: f/L
        x-name: {vi: Độ võng tương đối của tường, en: Relative sag of the walls}
        x-about:
          vi: Nếu bỏ trống thì tính từ độ lún của ít nhất ba móng thẳng hàng.
          en: If left out, it is found from three or more footings in a line.
      raise_limits:
        type: boolean
        default: false
        x-name: {vi: Áp dụng tăng độ lún giới hạn vì các lớp đất nằm ngang, en: Raise the settlement limit for level strata}
      use_curves:
        {type: boolean, default: true, x-name: {vi: Tính lún theo đường cong nén khi có, en: Use oedometer curves where there are any}}
      capacity_factor:
        {type: number, minimum: 1, maximum: 4, x-symbol: k_tc, x-name: {vi: Hệ số độ tin cậy về sức chịu tải, en: Reliability factor on capacity}}
      thrust_ratio:
        type: number
        minimum: 0
        maximum: 1
        default: 0.1
        x-name: {vi: Tỷ số lực ngang trên lực đứng được coi là đáng kể, en: Ratio of shear to vertical force that counts as significant}
      waiver: {$ref: '#/$defs/settlement_waiver', x-name: {vi: Đề nghị miễn tính lún, en: Waiver of settlement}}

  settlement_waiver:
    x-name: {vi: Miễn tính lún, en: Waiver of settlement}
    required: [basis]
    properties:
      basis:
        type: string
        x-name: {vi: Căn cứ miễn tính lún, en: Basis of the waiver}
        x-choices:
          uniform_ground: {vi: nền đồng đều theo thiết kế điển hình, en: ground as uniform as a standard design allows}
          industrial: {vi: nhà sản xuất một tầng, en: single-storey industrial building}
          block: {vi: nhà ở hoặc công cộng nhiều đơn nguyên, en: residential or public block}
          tower: {vi: nhà ở hoặc công cộng kiểu tháp, en: residential or public tower}
          agricultural: {vi: nhà sản xuất nông nghiệp, en: farm building}
      variability_limit:
        {type: number, minimum: 1, maximum: 20, x-symbol: alpha_E_gh, x-name: {vi: Mức thay đổi tính nén cho phép, en: Allowed variability of the modulus}}
      floor_load: {type: number, x-unit: kPa, minimum: 0, maximum: 5000, x-symbol: q, x-name: {vi: Tải trọng trên sàn, en: Floor load}}
      crane_capacity: {type: number, x-unit: kN, minimum: 0, maximum: 10000, x-symbol: Q, x-name: {vi: Sức nâng của cầu trục, en: Capacity of the crane}}
