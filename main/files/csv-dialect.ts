import type { Separator } from '../../core/tables/choices'

export const SEPARATOR_CHARACTERS: Record<Separator, string> = {
  comma: ',',
  semicolon: ';',
  tab: '\t',
  bar: '|',
}

// Text that already starts with apostrophes gets one more, so that taking one off is always right.
const FORMULA = /^'*[=+\-@\t\r]/

/** Keeps a spreadsheet from running the text as a formula. A lone dash is none. */
export function guardFormula(text: string): string {
  return text !== '-' && FORMULA.test(text) ? `'${text}` : text
}

export function unguardFormula(text: string): string {
  return text.startsWith("'") && FORMULA.test(text) ? text.slice(1) : text
}
