summary: {vi: Tổng hợp, en: Summary}
elements: {vi: Theo cấu kiện, en: By element}
results: {vi: Kết quả, en: Results}
element: {vi: Cấu kiện, en: Element}
kind: {vi: Loại, en: Kind}
case: {vi: Tổ hợp, en: Case}
verdict: {vi: Kết luận, en: Verdict}
utilisation: {vi: Hệ số sử dụng, en: Utilisation}
pack: {vi: Bộ quy tắc, en: Rule pack}
clause: {vi: Điều, en: Clause}
check: {vi: Nội dung kiểm tra, en: Check}
demand: {vi: Tác động hoặc yêu cầu, en: Demand}
capacity: {vi: Khả năng hoặc giới hạn, en: Capacity}
unit: {vi: Đơn vị, en: Unit}
position: {vi: Vị trí, en: Position}
remark: {vi: Ghi chú, en: Remark}
rule: {vi: Mã quy tắc, en: Rule}
governing: {vi: Kiểm tra bất lợi nhất, en: Worst check}
failed: {vi: Số mục không đạt, en: Failed}
open: {vi: Số mục còn mở, en: Still open}
needs: {vi: 'Cần bổ sung: {keys}.', en: 'Needs: {keys}.'}
run: {vi: Lần chạy và tệp đầu vào, en: Run and input files}
date: {vi: Ngày, en: Date}
assumptions: {vi: Giả thiết, en: Assumptions}
standard: {vi: tiêu chuẩn, en: standard}
draft: {vi: dự thảo, en: draft}
guidance: {vi: tài liệu tham khảo, en: guidance}
library: {vi: thư viện, en: library}
