flood: {vi: 'đỉnh lũ ', en: 'flood '}
low_water: {vi: 'MNTT ', en: 'low water '}
groundwater: {vi: 'MNN ', en: 'groundwater '}
stockpile: {vi: hàng rời, en: stockpile}
level: {vi: Cao trình (m), en: Level (m)}
pressure: {vi: Áp lực (kPa), en: Pressure (kPa)}
moment: {vi: Mô men (kNm/m), en: Moment (kNm/m)}
shear: {vi: Lực cắt (kN/m), en: Shear (kN/m)}
active: {vi: chủ động, en: active}
passive: {vi: bị động, en: passive}
net_water: {vi: nước dư, en: net water}
