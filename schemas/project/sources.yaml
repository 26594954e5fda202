$defs:
  project:
    properties:
      tables:
        type: array
        items: {$ref: '#/$defs/table_source'}
        x-pairs: [table, file]
        x-name: {vi: Bảng lấy từ tệp, en: Tables from files}
        x-about:
          vi: Các bảng để trong tệp CSV hoặc XLSX, ví dụ tải trọng của mọi móng.
          en: Tables kept in CSV or XLSX files, such as the loads of all footings.
      reactions:
        type: array
        items: {$ref: '#/$defs/reaction_source'}
        x-name: {vi: Phản lực gối, en: Support reactions}
        x-about:
          vi: Bảng Joint Reactions xuất từ ETABS hoặc SAP2000, dùng làm tải trọng của móng và đài cọc.
          en: Joint Reactions exported from ETABS or SAP2000, to load footings and pile caps.
      notes:
        type: array
        items: {type: string}
        x-name: {vi: Ghi chú về số liệu, en: Notes on the data}
        x-about: {vi: Được in cùng các giả thiết của báo cáo., en: Printed among the report's assumptions.}

  table_source:
    x-name: {vi: Bảng lấy từ tệp, en: Table from a file}
    x-label: table
    required: [table, file]
    properties:
      table:
        type: string
        x-name: {vi: Bảng, en: Table}
        x-about: {vi: Ví dụ soils hoặc footings.loads., en: Such as soils or footings.loads.}
      file:
        type: string
        x-name: {vi: Tệp, en: File}
        x-about: &relative {vi: Đường dẫn tính từ thư mục của dự án., en: A path from the project's folder.}
      sheet: &sheet
        type: string
        x-name: {vi: Trang tính, en: Sheet}
        x-about: {vi: Chỉ cần khi tệp có nhiều trang phù hợp., en: Needed only where several sheets could be meant.}

  reaction_source:
    x-name: {vi: Bảng phản lực, en: Table of reactions}
    required: [cases]
    properties:
      file: {type: string, x-name: {vi: Tệp, en: File}, x-about: *relative}
      sheet: *sheet
      joint_column:
        type: string
        x-name: {vi: Cột tên nút, en: Column that names the joint}
        x-choices:
          label: {vi: nhãn nút, en: label, also: [joint]}
          unique_name: {vi: tên duy nhất, en: unique name}
      force_unit:
        type: string
        x-name: {vi: Đơn vị lực, en: Unit of force}
        x-about: &unstated {vi: Chỉ dùng khi bảng không ghi đơn vị., en: Used only where the table states no unit.}
      moment_unit: {type: string, x-name: {vi: Đơn vị mô men, en: Unit of moment}, x-about: *unstated}
      joints:
        type: array
        items: {$ref: '#/$defs/reaction_joint'}
        x-pairs: [joint, element]
        x-name: {vi: Gán nút, en: Joints}
        x-about: {vi: Không cần gán nút đã trùng tên với móng hoặc đài., en: A joint named as a footing or cap needs no entry.}
      cases:
        type: array
        items: {$ref: '#/$defs/reaction_case'}
        x-pairs: [case, state]
        x-name: {vi: Gán tổ hợp, en: Combinations}

  reaction_joint:
    x-name: {vi: Nút, en: Joint}
    x-label: joint
    x-unique: [joint]
    required: [joint, element]
    properties:
      joint:
        type: string
        x-name: {vi: Nút, en: Joint}
        x-about: &pattern {vi: Tên trong bảng phản lực; dấu * thay cho chuỗi bất kỳ., en: Its name in the table; * stands for any text.}
      element:
        type: string
        x-words: {ignore: ''}
        x-name: {vi: Móng hoặc đài, en: Footing or cap}
        x-about: {vi: Ghi “bỏ qua” nếu không dùng nút này., en: Write “ignore” to leave the joint out.}

  reaction_case:
    x-name: {vi: Tổ hợp của mô hình, en: Combination of the model}
    x-label: case
    x-unique: [case]
    required: [case, state]
    properties:
      case: {type: string, x-name: {vi: Tổ hợp, en: Case}, x-about: *pattern}
      state:
        type: string
        x-name: {vi: Loại tải trọng, en: State}
        x-choices:
          service: {vi: tiêu chuẩn, en: service, also: [SLS, TTGH II]}
          ultimate: {vi: tính toán, en: ultimate, also: [ULS, TTGH I]}
          ignore: {vi: bỏ qua, en: ignore}
      combination:
        type: string
        x-name: {vi: Loại tổ hợp, en: Combination}
        x-about: {vi: Như của tải trọng móng., en: As for the load of a footing.}
