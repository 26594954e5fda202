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
