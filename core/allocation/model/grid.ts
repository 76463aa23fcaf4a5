/** The paper's NET(q, s): the weights i / s from 0 up to q. */
export interface Grid {
  q: number
  s: number
}

/**
 * The grid of Theorem 4.2 for d machines. Lemma 4.8 needs a job's amounts to span at most d²/ε²; where
 * they may span more, each step is divided to match.
 */
export function gridFor(d: number, epsilon: number, span = 0): Grid {
  const ratio = d / epsilon
  return { q: d * ratio * Math.log(ratio), s: ratio ** 3 * Math.max(1, Math.ceil(span / ratio ** 2)) }
}

/** Rounds up, so that no machine becomes free. Weights that pass q shrink together and keep their ratios. */
export function snapToGrid(alpha: Float64Array, { q, s }: Grid): Float64Array {
  const top = Math.max(1, Math.floor(q * s))
  const shrink = Math.min(1, top / s / alpha.reduce((most, weight) => Math.max(most, weight), 0))
  return alpha.map((weight) => Math.min(top, Math.max(1, Math.ceil(shrink * weight * s))) / s)
}
