results: {vi: Kết quả cắt, en: Results}
outlier: {vi: Sai số thô (vòng tròn), en: Outlier (ring)}
standard: {vi: Tiêu chuẩn, en: Standard}
group_I: {vi: TTGH I, en: Group I}
group_II: {vi: TTGH II, en: Group II}
