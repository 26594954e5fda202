# Sections 1 and 2.
for: project
manual:
  within-scope:
    clause: '1.2'
    name:
      vi: Công trình không thuộc thủy lợi, đường hay sân bay; móng không phải móng cọc và không chịu tải trọng động
      en: The works are not hydraulic, road or airfield works; the foundations are not piled or dynamically loaded
    reason:
      vi: Công năng và tính chất của tải trọng không suy ra được từ số liệu tính toán.
      en: The use of the works and the nature of their loads do not follow from the design data.
  design-basis:
    clause: '2.1'
    name:
      vi: Thiết kế dựa trên khảo sát, kinh nghiệm ở điều kiện tương tự, số liệu công trình, điều kiện địa phương và so sánh phương án
      en: The design rests on the investigation, comparable experience, the structure's data, local conditions and a comparison of options
  investigation-adequate:
    clause: ['2.2', '2.3', '2.4']
    name:
      vi: Khảo sát theo đúng tiêu chuẩn và đủ để chọn loại móng, độ sâu, kích thước, cách xử lý nền và biện pháp thi công
      en: The investigation follows the standards and suffices to choose the foundation, its depth and size, any treatment and the method of work
  topsoil-kept:
    clause: '2.5'
    name: {vi: Lớp đất trồng trọt được bóc và giữ lại khi điều kiện cho phép, en: Topsoil is stripped and kept where practicable}
  benchmarks-planned:
    clause: '2.6'
    level: should
    name:
      vi: Có mốc đo biến dạng nền trong các trường hợp phải quan trắc
      en: Benchmarks are provided where the ground's movement is to be monitored
