/** NaN for no values. Reorders them: selecting in place is several times quicker than sorting a copy. */
export function median(values: number[]): number {
  if (values.length === 0) return NaN
  const middle = values.length >> 1
  for (let low = 0, high = values.length - 1; low < high;) {
    const pivot = values[(low + high) >> 1]
    let left = low
    let right = high
    while (left <= right) {
      while (values[left] < pivot) left++
      while (values[right] > pivot) right--
      if (left > right) break
      const moved = values[left]
      values[left++] = values[right]
      values[right--] = moved
    }
    if (middle <= right) high = right
    else if (middle >= left) low = left
    else break
  }
  if (values.length % 2 === 1) return values[middle]
  let below = values[0]
  for (let at = 1; at < middle; at++) below = Math.max(below, values[at])
  return (below + values[middle]) / 2
}

/** The mean without the lowest and the highest fifth. It is steadier than the median, which it equals for up to four values. */
export function trimmedMean(values: readonly number[]): number {
  const cut = values.length > 2 ? Math.ceil(values.length / 5) : 0
  const kept = Float64Array.from(values)
    .sort()
    .subarray(cut, values.length - cut)
  return kept.reduce((total, value) => total + value, 0) / kept.length
}

/** At most `most` of the items, evenly spread. */
export function thinned<Item>(items: readonly Item[], most: number): readonly Item[] {
  if (items.length <= most) return items
  return Array.from({ length: most }, (_, at) => items[Math.floor((at * items.length) / most)])
}

/** The value that this share of the values do not exceed, by nearest rank. NaN for no values. */
export function quantile(values: readonly number[], share: number): number {
  return Float64Array.from(values).sort()[Math.max(0, Math.ceil(share * values.length) - 1)] ?? NaN
}
