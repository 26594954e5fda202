below_strata:
  vi: Địa tầng chỉ có đến độ sâu {known} m, trong khi cần đến {needed} m.
  en: The strata are known to a depth of {known} m, and are needed to {needed} m.
not_converged:
  vi: Phép giải dầm trên lò xo không hội tụ.
  en: The solution of the beam on springs did not converge.
wedge: {vi: mặt trượt của lăng thể chủ động, en: plane of the active wedge}
ultimate: {vi: TTGH I, en: group I}
service: {vi: TTGH II, en: group II}
soil: {vi: 'đất (sau +, trước −)', en: 'soil (behind +, front −)'}
limits: {vi: chủ động và bị động, en: active and passive}
net_water: {vi: nước, en: net water}
computed: {vi: kết quả kiểm tra, en: this check}
designer: {vi: theo thiết kế, en: the designer's}
driving: {vi: áp lực chủ động và nước, en: active and water pressure}
resisting: {vi: áp lực bị động, en: passive pressure}
