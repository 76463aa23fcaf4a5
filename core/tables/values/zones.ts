import { wordIndex } from './words'

/**
 * Hours ahead of UTC. Only the difference between a start and its end is used, so a name that several zones share,
 * such as CST, does no harm.
 */
const OFFSETS = wordIndex([
  [-10, 'hst'],
  [-9, 'akst'],
  [-8, 'pst akdt'],
  [-7, 'mst pdt'],
  [-6, 'cst mdt'],
  [-5, 'est cdt'],
  [-4, 'ast edt clt'],
  [-3, 'adt brt art clst'],
  [-2, 'brst'],
  [0, 'z utc gmt wet wez'],
  [1, 'cet mez met bst west wesz wat'],
  [2, 'cest mesz mest eet oez sast cat'],
  [3, 'eest oesz msk trt eat'],
  [7, 'ict wib'],
  [8, 'sgt hkt awst myt pht'],
  [9, 'jst kst'],
  [9.5, 'acst'],
  [10, 'aest'],
  [10.5, 'acdt'],
  [11, 'aedt'],
  [12, 'nzst'],
  [13, 'nzdt'],
])

/** Seconds ahead of UTC, for a zone's abbreviation in lower case. */
export function zoneOffset(name: string): number | undefined {
  const hours = OFFSETS.get(name)
  return hours === undefined ? undefined : hours * 3600
}
