$defs:
  project:
    x-name: {vi: Dự án, en: Project}
    required: [format, standards]
    properties:
      format:
        type: integer
        const: 1
        x-name: {vi: Phiên bản định dạng, en: Format version}
      project: {$ref: '#/$defs/title_block', x-name: {vi: Thông tin dự án, en: Project details}}
      standards:
        type: array
        minItems: 1
        uniqueItems: true
        items: {type: string}
        x-name: {vi: Tiêu chuẩn áp dụng, en: Standards}
        x-about: {vi: Mã của các bộ quy tắc cần kiểm tra., en: Ids of the rule packs to check against.}
      g:
        type: number
        minimum: 9.7
        maximum: 10
        default: 10
        x-name: {vi: Gia tốc trọng trường (m/s²), en: Gravity (m/s²)}
        x-about:
          vi: Dùng để đổi T và kG sang kN và để tính trọng lượng riêng của nước.
          en: Converts T and kG to kN, and gives the unit weight of water.
      decimal:
        type: string
        x-name: {vi: Dấu thập phân, en: Decimal mark}
        x-about:
          vi: Quyết định cách đọc các số như 1.200 hoặc 1,200.
          en: Settles how numbers such as 1.200 or 1,200 are read.
        x-choices:
          comma: {vi: dấu phẩy, en: comma, also: [',']}
          point: {vi: dấu chấm, en: point, also: ['.', dot]}
      building: {$ref: '#/$defs/building', x-name: {vi: Công trình, en: Building}}
      soils:
        type: array
        items: {$ref: '#/$defs/soil'}
        default: []
        x-name: {vi: Các lớp đất, en: Soils}
      boreholes:
        type: array
        items: {$ref: '#/$defs/borehole'}
        default: []
        x-name: {vi: Hố khoan, en: Boreholes}
      attestations:
        type: array
        items: {$ref: '#/$defs/attestation'}
        default: []
        x-name: {vi: Xác nhận, en: Attestations}
      readings:
        type: array
        items: {$ref: '#/$defs/reading'}
        default: []
        x-name: {vi: Cách đọc đã chọn, en: Pinned readings}

  title_block:
    x-name: {vi: Thông tin dự án, en: Project details}
    properties:
      name: {type: string, x-name: {vi: Tên dự án, en: Project name}}
      location: {type: string, x-name: {vi: Địa điểm, en: Location}}
      owner: {type: string, x-name: {vi: Chủ đầu tư, en: Owner}}
      designer: {type: string, x-name: {vi: Đơn vị thiết kế, en: Designer}}
      reviewer: {type: string, x-name: {vi: Đơn vị thẩm tra, en: Reviewer}}
      stage: {type: string, x-name: {vi: Giai đoạn thiết kế, en: Design stage}}
      date:
        type: string
        format: date
        x-name: {vi: Ngày lập, en: Date}
        x-about: {vi: Nếu bỏ trống thì lấy ngày chạy., en: The day of the run if left out.}

  attestation:
    x-name: {vi: Xác nhận, en: Attestation}
    x-label: rule
    required: [rule, by, document]
    properties:
      rule:
        type: string
        x-name: {vi: Mã quy tắc, en: Rule}
        x-about: {vi: Mã của một mục trong danh mục tự xác nhận., en: The id of an item of the checklist.}
      by: {type: string, minLength: 1, x-name: {vi: Người xác nhận, en: Confirmed by}}
      document: {type: string, minLength: 1, x-name: {vi: Tài liệu, en: Document}}

  reading:
    x-name: {vi: Cách đọc đã chọn, en: Pinned reading}
    x-label: erratum
    x-unique: [erratum]
    required: [erratum, use]
    properties:
      erratum:
        type: string
        x-name: {vi: Mã đính chính, en: Erratum}
        x-about: {vi: Ví dụ tcvn9362/E8., en: Such as tcvn9362/E8.}
      use:
        type: string
        x-name: {vi: Cách đọc, en: Reading}
        x-choices:
          adopted: {vi: đã hiệu chỉnh, en: adopted}
          printed: {vi: như bản in, en: as printed}
