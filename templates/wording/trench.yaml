below_borehole:
  vi: Hố khoan không sâu tới đáy rãnh.
  en: The borehole does not reach the bottom of the trench.
nothing_slides:
  vi: Không có lăng thể đất nào bị đẩy về phía rãnh; hãy kiểm tra dung dịch và tường dẫn đã nhập.
  en: No wedge is driven towards the trench; check the slurry and the guide walls as entered.
