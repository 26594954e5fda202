$defs:
  title_block:
    properties:
      number: {type: string, x-name: {vi: Số hiệu tài liệu, en: Document number}}
      logo:
        type: string
        x-file: image
        x-name: {vi: Biểu trưng, en: Logo}
        x-about:
          vi: Tệp PNG hoặc JPEG nằm trong thư mục của dự án, in trên trang bìa.
          en: A PNG or JPEG file within the project's folder, printed on the cover.
      revisions:
        type: array
        items: {$ref: '#/$defs/revision'}
        x-name: {vi: Các lần phát hành, en: Revisions}
        x-about: {vi: Từ cũ đến mới., en: From the oldest to the latest.}
      signatories:
        type: array
        maxItems: 8
        items: {$ref: '#/$defs/signatory'}
        x-name: {vi: Người ký, en: Signatories}
        x-about:
          vi: Nếu bỏ trống thì trang bìa có ba ô ký chưa ghi tên.
          en: If left out, the cover has three unnamed boxes to sign in.

  revision:
    x-name: {vi: Lần phát hành, en: Revision}
    x-label: mark
    required: [mark]
    properties:
      mark: {type: string, x-name: {vi: Lần phát hành, en: Revision}}
      date: {type: string, format: date, x-name: {vi: Ngày, en: Date}}
      description: {type: string, x-name: {vi: Nội dung, en: Description}}
      by: {type: string, x-name: {vi: Người lập, en: Prepared by}}

  signatory:
    x-name: {vi: Người ký, en: Signatory}
    x-label: role
    required: [role]
    properties:
      role: {type: string, x-name: {vi: Chức danh, en: Role}}
      name: {type: string, x-name: {vi: Họ và tên, en: Name}}
      certificate: {type: string, x-name: {vi: Số chứng chỉ hành nghề, en: Practising certificate}}
