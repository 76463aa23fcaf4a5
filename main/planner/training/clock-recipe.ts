import { parseClockObjective } from '../../../core/problem/clock-objective'
import type { ClockSettings } from '../../../core/train/clock/train'
import type { Reader, Transaction } from '../../store/store'
import { saveShopSettings, shopOf, shopSettings } from '../data/shop-settings'
import { storedModel } from './models'
import type { Recipe } from './recipe'

/** Past days are replayed in the shop's present shifts and changeovers, since those are what the model will meet. */
export function clockSettingsOf(reader: Reader, recipe: Omit<Recipe, 'days'>): ClockSettings {
  const settings = shopSettings(reader)
  return {
    objective: parseClockObjective(recipe.objective),
    moves: recipe.moves ?? settings.moves,
    shop: shopOf(settings),
  }
}

/** What a model has learned holds only for its own objective and moves, so the desk takes those up with it. */
export function followModel(transaction: Transaction, id: number, now: Date): void {
  const { clock } = storedModel(transaction, id).summary
  const present = shopSettings(transaction)
  if (clock && (clock.objective !== present.objective || clock.moves !== present.moves))
    saveShopSettings(transaction, { objective: clock.objective, moves: clock.moves }, now)
}
