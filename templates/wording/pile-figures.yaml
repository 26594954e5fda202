cage: {vi: lồng thép, en: cage}
main_bars: {vi: "Thép chủ {count}Φ{size}", en: "Main bars {count}Φ{size}"}
links: {vi: "Đai Φ{size} a{spacing}", en: "Links Φ{size} at {spacing}"}
cover: {vi: "Lớp bảo vệ {cover} mm", en: "Cover {cover} mm"}
tubes: {vi: "{count} ống siêu âm", en: "{count} sonic tubes"}
load: {vi: Tải trọng (kN), en: Load (kN)}
movement: {vi: "Chuyển vị (mm), dương khi xuống", en: "Movement (mm), downwards positive"}
head: {vi: đầu cọc, en: head}
toe: {vi: mũi cọc, en: toe}
shaft: {vi: thân cọc, en: shaft}
limit: {vi: "cuối đoạn tuyến tính, {part}: {load} kN", en: "end of the linear range, {part}: {load} kN"}
