import type { Guess, Reading, Setting } from '../../core/tables/reading'
import type { Kind } from '../shared/words'
import { SETTING_NAMES } from './wording'

/** A wrong guess at one of these would not show as a problem, so they are always in view. */
const QUIET: Setting[] = ['rows', 'unit', 'clock', 'decimal', 'dates', 'rateUnit', 'hours', 'shiftHours']

/** Outside a shop, amounts are not times: minutes only means that they are taken as they stand. */
export function writingGuesses({ guesses }: Pick<Reading, 'guesses'>, kind: Kind): Guess[] {
  return guesses
    .filter(({ setting }) => setting !== 'sheet' && setting !== 'layout')
    .filter(({ setting, value }) => kind === 'shop' || setting !== 'unit' || value !== 'minutes')
}

/** "Unit of time: Hours · Date order: Day first". */
export function guessesInBrief(guesses: Guess[]): string {
  return guesses
    .filter(({ setting }) => QUIET.includes(setting))
    .map(
      ({ setting, value, answers }) =>
        `${SETTING_NAMES[setting]}: ${answers.find((answer) => answer.value === value)?.label ?? value}`,
    )
    .join(' · ')
}
