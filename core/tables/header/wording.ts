import { FIELDS, type Clock, type Field, type Unit } from '../choices'
import { unitNamed } from '../values/duration'
import { fold, isAscii, wordIndex } from '../values/words'
import { FILLERS, JOINED_FILLER, NOT_MACHINES, TOTALS, WORDINGS } from './vocabulary'

/** German is also typed with ae, oe and ue for its umlauts. */
export const spelling = (text: string): string => text.replace(/([aou])e/g, '$1')

const RANKS = FIELDS.map((field) => ({
  field,
  ranks: wordIndex(WORDINGS[field].map((words, rank) => [rank, spelling(words)] as const)),
}))
const FIELD_WORDS = new Set(RANKS.flatMap(({ ranks }) => [...ranks.keys()]))
const FILLER_WORDS = wordIndex([[true, FILLERS]])
const OTHER_WORDS = wordIndex([
  ['total', spelling(TOTALS)],
  ['aside', spelling(NOT_MACHINES)],
])

const NAME_FIELDS: readonly Field[] = ['job', 'type', 'quantity', 'machine', 'order', 'step']
const BRACKETS = /\s*[([]([^()[\]]*)[)\]]/g

export function wordsOf(text: string): string[] {
  if (isAscii(text)) return fold(text.replace(/([a-z])([A-Z])/g, '$1 $2')).match(/[a-z\d]+/g) ?? []
  return (
    fold(text.replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2').replace(/n[º°]/gi, 'no ')).match(/[\p{L}\d]+/gu) ?? []
  )
}

function endsInCapital(text: string): boolean {
  return text.slice(-1) !== text.slice(-1).toLowerCase()
}

/** A lone letter is a unit only where it cannot be a name: "Press (h)", but not "Press (S)" or "Line D". */
export function unitWord(word: string): Unit | undefined {
  const unit = unitNamed(word)
  return /^(?:[dmDMS]|day|tag|d[ií]a|jour)$/.test(word) || (unit === 'days' && !/[se]$/i.test(word))
    ? undefined
    : unit
}

/** A header's words outside brackets, without those that do not change its meaning. */
export function meantWords(header: string): string[] {
  return wordsOf(header.replace(BRACKETS, ' ')).filter((word) => !FILLER_WORDS.has(word))
}

/** The forms under which a header is looked up, from the most literal to the barest. */
function keysOf(header: string): string[] {
  const words = wordsOf(header.replace(BRACKETS, ' '))
  // The letter of "Machine D" is neither a filler nor a unit.
  if (/(?:^|[\s_-]).$/.test(header) && endsInCapital(header)) return [spelling(words.join(''))]
  const meant = meantWords(header)
  const unitless = meant.filter((word) => !unitWord(word))
  const joined = unitless.join('')
  const keys = [words.join('') || header, meant.join(''), joined, joined.replace(JOINED_FILLER, '')]
  if (meant.length && !joined) keys.push(unitWord(meant[0]) ?? '')
  if (!meant.length && words.length) keys.push(words[0])
  return keys.map(spelling)
}

/** The fields that a header may name, each with a rank: the lower, the surer. */
export function fieldsNamed(header: string): Map<Field, number> {
  const named = new Map<Field, number>()
  if (header.length > 80) return named
  const keys = keysOf(header)
  if (!keys.some((key) => FIELD_WORDS.has(key))) return named
  const hasUnitWord = keys.length > 1 && keys[1] !== keys[2]
  for (const { field, ranks } of RANKS) {
    // "Machine hours" and "Minutes per piece" are times, and not a machine or a type with a unit.
    if (hasUnitWord && NAME_FIELDS.includes(field)) continue
    const rank = keys.map((key) => ranks.get(key)).find((found) => found !== undefined)
    // A lone letter is a machine's name far more often than the Spanish for "to".
    if (rank !== undefined && (keys[0] !== 'a' || field === 'to')) named.set(field, rank)
  }
  return named
}

/** The rank that `fieldsNamed` gives one folded word. It is asked of every word of thousands of headers, so it is direct. */
export function wordRank(word: string, field: Field): number {
  const ranks = RANKS[FIELDS.indexOf(field)].ranks
  const key = spelling(word)
  return (
    ranks.get(key) ?? ranks.get(key.replace(JOINED_FILLER, '')) ?? ranks.get(unitWord(word) ?? '') ?? Infinity
  )
}

/** Whether a header names a total, or something else that is neither a field nor a machine. */
export function isAside(header: string): boolean {
  // "Weight kg" is no machine, but "Client 2" and "Shift B" may be.
  const opening =
    /\d/.test(header) || (/\s.$/.test(header) && endsInCapital(header))
      ? ''
      : spelling(wordsOf(header)[0] ?? '')
  return [...keysOf(header), opening].some((key) => OTHER_WORDS.has(key))
}

/** "Total", "Summe:" or "Total January", but not a longer name with such a word in it. */
export function isTotalLabel(text: string): boolean {
  if (text.length > 40 || !/tot|s[ou]m|gesamt|aver|mean|mittel|durch|prom|moy|^[Σ∑]$/i.test(text))
    return false
  const isTotal = (key: string): boolean => OTHER_WORDS.get(spelling(key)) === 'total'
  const words = fold(text)
    .split(/[\s:]+/)
    .filter((word) => /\p{L}/u.test(word))
  return text.length === 1 || isTotal(wordsOf(text).join('')) || (words.length <= 2 && words.some(isTotal))
}

export interface StatedUnit {
  unit?: Unit
  clock?: Clock
}

function unitOfPhrase(phrase: string): StatedUnit | undefined {
  const bare = phrase.trim().replace(/^(?:in|en|em)\s+/i, '')
  if (/^h+:mm(?::ss)?$/i.test(bare)) return { clock: 'h:mm' }
  if (/^m+:ss$/i.test(bare)) return { clock: 'm:ss' }
  const unit = unitWord(bare)
  return unit && { unit }
}

/** A unit that is set apart, as in "Mill 1 (h)" or "Times in hours", and the text without it. */
export function splitUnit(text: string): StatedUnit & { rest: string } {
  if (!/[\s_([]/.test(text)) return { rest: text }
  for (const match of [...text.matchAll(BRACKETS), ...text.matchAll(/\s(?:in|en|em)\s+(\p{L}+)\.?/giu)]) {
    const stated = unitOfPhrase(match[1])
    if (stated) return { ...stated, rest: text.replace(match[0], '').trim() }
  }
  const [, rest, word] = /^(.+)[ _](h|hrs|hours|min|mins|minutes|sec|seconds)$/.exec(text) ?? []
  return rest ? { unit: unitNamed(word), rest } : { rest: text }
}

/** The unit of a field's header, where it may also be one word among others: "run_hours". */
export function unitInHeader(header: string): StatedUnit {
  const { unit, clock } = splitUnit(header)
  if (unit || clock) return { unit, clock }
  const words = wordsOf(header).map((word) => (word === 'd' && /\(d\)|\[d\]/.test(header) ? 'days' : word))
  return { unit: words.map(unitWord).find(Boolean) }
}

/** Whether a cell holds nothing but a unit, as in the second row of a header. */
export function isUnitLabel(text: string): boolean {
  return unitOfPhrase(text.replace(/^[([]|[)\]]$/g, '')) !== undefined
}
