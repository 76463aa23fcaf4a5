import { parseClockObjective, type ClockObjective } from '../../../core/problem/clock-objective'
import type { ClockSettings } from '../../../core/schedule/train/train'
import type { Reader, Transaction } from '../../store/store'
import type { Context } from '../context'
import { DayContents } from '../data/day-contents'
import { readHistory } from '../data/history'
import { listPastDays } from '../data/past-days'
import { saveShopSettings, shopOf, shopSettings } from '../data/shop-settings'
import { storedModel } from './models'
import type { Recipe } from './recipe'

/** What the form offers first: the shop's settings, and failing those, due dates if the latest day had any. */
export function clockDefaults({ store }: Context): { objective: ClockObjective; moves: boolean } {
  const { objective, moves } = shopSettings(store)
  return { objective: objective ?? (hadDueTimes(store) ? 'tardiness' : 'makespan'), moves }
}

function hadDueTimes(reader: Reader): boolean {
  const latest = listPastDays(reader).findLast(({ excluded }) => !excluded)
  const history = readHistory(reader, latest ? [latest.label] : [])
  return history.days.some((day) => {
    const content = new DayContents(history).of(day)
    if (content.kind === 'options') return content.day.details.due.length > 0
    return content.kind === 'log' && content.rows.some(({ due }) => due !== undefined)
  })
}

/** Past days are replayed in the shop's present shifts and changeovers, since those are what the model will meet. */
export function clockSettingsOf(reader: Reader, recipe: Omit<Recipe, 'days'>): ClockSettings {
  const settings = shopSettings(reader)
  return {
    objective: parseClockObjective(recipe.objective),
    moves: recipe.moves ?? settings.moves,
    shop: shopOf(settings),
    quick: recipe.quick,
  }
}

/** A model is fitted to its own objective and moves, so the desk takes those up with it. Due times still go first. */
export function followModel(transaction: Transaction, id: number, now: Date): void {
  const { clock } = storedModel(transaction, id).summary
  const present = shopSettings(transaction)
  if (clock && (clock.objective !== present.objective || clock.moves !== present.moves))
    saveShopSettings(transaction, { objective: clock.objective, moves: clock.moves }, now)
}
