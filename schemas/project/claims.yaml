$defs:
  project:
    properties:
      claims:
        type: array
        items: {$ref: '#/$defs/claim'}
        default: []
        x-name: {vi: Số liệu cần thẩm tra, en: Claims}
        x-about:
          vi: Các con số và kết luận in trong thuyết minh của người thiết kế.
          en: The numbers and verdicts printed in the designer's calculation.

  claim:
    x-name: {vi: Số liệu cần thẩm tra, en: Claim}
    required: [element, quantity]
    properties:
      element:
        type: string
        x-name: {vi: Cấu kiện, en: Element}
        x-about: {vi: 'Ký hiệu của cấu kiện hoặc lớp đất, hoặc project.', en: 'The id of an element or a soil, or project.'}
      case:
        type: string
        x-name: {vi: Tổ hợp, en: Case}
        x-about:
          vi: 'Tổ hợp hoặc giai đoạn; thêm lớp đất sau dấu phẩy nếu cần, như "TH1, L3".'
          en: 'The load case or stage; add the layer after a comma if needed, as in "SLS1, L3".'
      quantity:
        type: string
        x-name: {vi: Đại lượng, en: Quantity}
        x-about: {vi: Tên một đại lượng hoặc mã một phép kiểm tra., en: The name of a quantity or the id of a check.}
      description: {type: string, x-name: {vi: Diễn giải, en: Description}}
      value:
        type: string
        x-name: {vi: Giá trị, en: Value}
        x-about:
          vi: Ghi đúng các chữ số như trong thuyết minh, kèm đơn vị nếu có; hoặc đạt, không đạt. Dòng bỏ trống được bỏ qua.
          en: With the digits as printed and any unit; or pass or fail. A row left empty is skipped.
      unit:
        type: string
        x-name: {vi: Đơn vị, en: Unit}
        x-about: {vi: Dùng khi giá trị không kèm đơn vị., en: For a value that has none of its own.}
      page: {type: string, x-name: {vi: Trang, en: Page}}
