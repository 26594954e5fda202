below_strata:
  vi: Địa tầng chỉ có đến độ sâu {known} m, trong khi cần đến {needed} m.
  en: The strata are known to a depth of {known} m, and are needed to {needed} m.
not_converged:
  vi: Phép giải dầm trên lò xo không hội tụ.
  en: The solution of the beam on springs did not converge.
