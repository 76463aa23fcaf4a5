import { WORDINGS } from '../header/vocabulary'
import { splitUnit, unitWord, wordsOf } from '../header/wording'
import { RULE_FIELDS, type RuleField } from '../layouts'
import { quote, type Cell } from '../sheet'
import { isAmount, isDate, isNumber } from '../values/kinds'
import type { Mapping } from './mapping'
import { isMoment } from './value-signs'

// A column that is taken for a rule by mistake gives a wrong plan that looks right. So no filler word is passed
// over here: "Transfer no." and "Wait (actual)" are something else.

const VALUES: Record<RuleField, { fits(cell: Cell): boolean; are: string }> = {
  earliest: { fits: isMoment, are: 'a date or a time' },
  needs: { fits: (cell) => !isDate(cell), are: 'a person or a tool' },
  wait: { fits: isAmount, are: 'a length of time' },
  transfer: {
    fits: (cell) => isNumber(cell) || /^\d+\s*pcs?$/i.test(String(cell)),
    are: 'a number of pieces',
  },
  after: { fits: () => true, are: 'a job or a step' },
  count: { fits: isNumber, are: 'a number' },
}

/** The group of the field's wordings that has the whole header, apart from the field's own unit; otherwise -1. */
function rankOf(label: string, field: RuleField): number {
  const words =
    field === 'wait'
      ? wordsOf(splitUnit(label).rest).filter((word) => !unitWord(word) && word !== 'd')
      : wordsOf(label).filter((word) => field !== 'transfer' || !/^(?:pcs|pieces)$/.test(word))
  return WORDINGS[field].findIndex((group) => group.split(' ').includes(words.join('')))
}

function takeRuleColumn(mapping: Mapping, field: RuleField): void {
  if (!mapping.lacks(field)) return
  const { table } = mapping
  const { keep = [], ignore = [] } = table.choices
  const candidates = mapping.free().filter((column) => mapping.named[column].has(field))
  const ruledOut = candidates.length ? [...keep, ...ignore].map((header) => table.columnNamed(header)) : []
  const [found] = candidates
    .map((column) => ({ column, rank: rankOf(table.header.labels[column], field) }))
    .filter(({ column, rank }) => rank >= 0 && !ruledOut.includes(column))
    .sort((a, b) => a.rank - b.rank)
  if (!found) return

  const { column, rank } = found
  const values = table.values(column)
  const refusal = `${mapping.quoted(column)} is not read as "${field}", since`
  if (rank > 0 && mapping.layout === 'log')
    mapping.notes.push(`${refusal} a work log may only record what happened. If it is a rule, choose it.`)
  else if (values.length > 0 && !values.some(VALUES[field].fits))
    mapping.notes.push(`${refusal} ${quote(values[0])} is not ${VALUES[field].are}.`)
  else mapping.take(field, column, 'wording')
}

export function takeRuleColumns(mapping: Mapping): void {
  for (const field of RULE_FIELDS) takeRuleColumn(mapping, field)
}
