interface Scale {
  top: number
  ticks: number[]
}

/** Round ticks from 0 to just past `highest`, in an axis's unit. */
export function scaleTo(highest: number, steps = 6): Scale {
  const rough = (highest > 0 ? highest : 1) / steps
  const magnitude = 10 ** Math.floor(Math.log10(rough))
  const step = magnitude * ([1, 2, 2.5, 5].find((factor) => factor * magnitude >= rough) ?? 10)
  const count = Math.max(1, Math.ceil((rough * steps) / step - 1e-9))
  return { top: count * step, ticks: Array.from({ length: count + 1 }, (_, index) => index * step) }
}
