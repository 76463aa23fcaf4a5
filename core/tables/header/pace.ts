import type { RateUnit, Unit } from '../choices'
import { unitNamed } from '../values/duration'
import { fold } from '../values/words'
import { isMoney } from './hints'
import { fieldsNamed } from './wording'

/** How a rate is written: as a speed, or as the time that a number of pieces take. */
export interface Pace {
  /** Undefined where a word such as "Rate" does not say. */
  isSpeed?: boolean
  /** Undefined where it is not stated, or is a day or a shift, whose working time is not known. */
  unit?: Unit
  /** The 100 of "hours per 100 pieces". */
  pieces: number
  /** Whether a speed counts a machine's cycles, each of which makes a piece in every cavity. */
  inCycles?: boolean
}

export const PACES: Record<RateUnit, Pace> = {
  'per-hour': { isSpeed: true, unit: 'hours', pieces: 1 },
  'per-minute': { isSpeed: true, unit: 'minutes', pieces: 1 },
  'per-second': { isSpeed: true, unit: 'seconds', pieces: 1 },
  'seconds-each': { isSpeed: false, unit: 'seconds', pieces: 1 },
  'minutes-each': { isSpeed: false, unit: 'minutes', pieces: 1 },
  'hours-each': { isSpeed: false, unit: 'hours', pieces: 1 },
}

const PER = /^(?:\/|per|pro|je|por|par|an?|al|all|each|x)$/
const PIECE =
  /^(?:pcs?|pieces?|parts?|units?|items?|ea|each|m|met(?:re|er|ro)s?|kg|sheets?|stk?|stuck|teil|pz|piezas?|pecas?|uds?|un|unidade?|unite|pezzo|k|thousand)$/
const TIME_NOUN = /^(?:time|duration|dauer|\w*zeit|tiempo|tempo|temps|duree)$/
const CYCLE = /cycle|zykl|takt|ciclo|shot|stroke|schuss|hub|golpe/
const TIME_EACH = /cycle|zykl|takt|ciclo|stuckzeit|(?:unit|piece) ?time/
const HOURLY = /\b(?:[pu]ph|hourly|horaire|stundenleistung)\b/
const EACH_MINUTE = /\b(?:[pusmbc]pm)\b/

/** A time word of a working day or longer is left out, since a machine does not run all of it. */
function shortUnit(word = ''): Unit | undefined {
  const unit = word === 'ora' ? 'hours' : unitNamed(word)
  return unit === 'days' ? undefined : unit
}

/** The rate that a header, a title or a unit such as "pcs/h" speaks of, if it speaks of one. */
export function paceIn(text: string): Pace | undefined {
  if (text.length > 80 || isMoney(text)) return undefined
  const plain = fold(text.replace(/([a-z])([A-Z])/g, '$1 $2')).replaceAll('_', ' ')
  const words: string[] = plain.replace(/(?<=\d)[.,](?=\d{3})/g, '').match(/[a-z]+|\d+|\//g) ?? []
  const inCycles = CYCLE.test(plain)
  const statedUnit = words.map((word) => (word === 'm' ? undefined : shortUnit(word))).find(Boolean)
  for (const [at, word] of words.entries()) {
    if (!PER.test(word)) continue
    const [before, after] = [words.slice(0, at), words.slice(at + 1).filter((word) => word !== 'l')]
    const isTime = before.some((word) => TIME_NOUN.test(word) || (word !== 'm' && shortUnit(word)))
    // Only "pieces a minute" is spelled out like that; "Line A h" is a machine and its unit.
    const isPer = word.length > 1 || word === '/' || (after[0] ?? '').length > 3
    if (!isPer) continue
    if (!isTime && shortUnit(after[0]))
      return { isSpeed: true, unit: shortUnit(after[0]), pieces: 1, inCycles }
    if (
      !isTime &&
      /^(?:day|shift|tag|schicht|dia|turno|jour)$/.test(after[0]) &&
      PIECE.test(before.at(-1) ?? '')
    )
      return { isSpeed: true, pieces: 1 }
    const count = Number(after[0]) || (/^(?:k|thousand)$/.test(after[0]) ? 1000 : 0)
    if (isTime && (count > 0 || word === 'each' || PIECE.test(after[0]) || CYCLE.test(after[0] ?? '')))
      return { isSpeed: false, unit: statedUnit, pieces: count || 1 }
  }
  if (HOURLY.test(plain)) return { ...PACES['per-hour'], inCycles }
  if (EACH_MINUTE.test(plain)) return { ...PACES['per-minute'], inCycles }
  if (TIME_EACH.test(plain) && !/\b(?:cycles|ciclos|count)\b/.test(plain))
    return { isSpeed: false, unit: statedUnit, pieces: 1 }
  const rank = fieldsNamed(text).get('rate')
  return rank === undefined ? undefined : { isSpeed: rank === 0 || undefined, pieces: 1 }
}

/** The machine of a header such as "Line 1 (pcs/h)". */
export function withoutPace(header: string): string {
  const [, name, bracketed] = /^(.*\S)\s*[([]([^()[\]]+)[)\]]$/.exec(header) ?? []
  if (name && paceIn(bracketed)) return name
  const [, rest, last] = /^(.*\S)\s+(\S+\/\S+)$/.exec(header) ?? []
  return rest && paceIn(last) ? rest : header
}
