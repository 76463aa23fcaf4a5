import { isDeepStrictEqual } from 'node:util'
import { InputError } from '../../../../core/problem/input-error'
import type { Reader } from '../../../store/store'
import type { Context } from '../../context'
import { changeData } from '../change-data'
import { listMachines, machineFinder } from '../machines'
import {
  enteredSettings,
  saveShopSettings,
  settingsBefore,
  shopSettingsVersion,
  type ShopSettings,
} from '../shop-settings'

export function requireShop({ kind }: Context): void {
  if (kind !== 'shop')
    throw new InputError('Only a shop has shifts, changeovers and routes.', 'Open a shop workspace.')
}

/** Changes the settings from now on, and gives the number by which the edit can be undone. */
export function editShop(
  context: Context,
  change: (present: ShopSettings) => Partial<ShopSettings>,
): { edit: number } {
  requireShop(context)
  const edit = changeData(context, (transaction) => {
    saveShopSettings(transaction, change(enteredSettings(transaction)), context.now())
    return shopSettingsVersion(transaction)
  })
  context.notify('today')
  return { edit }
}

export function undoShopEdit(context: Context, edit: number): void {
  const { store } = context
  // Edits can be undone one after the other, from the latest back.
  if (
    edit > shopSettingsVersion(store) ||
    !isDeepStrictEqual(settingsBefore(store, edit + 1), enteredSettings(store))
  )
    throw new InputError(
      'The shop has been changed again since, so this edit cannot be undone by itself.',
      'Change it back on the Data screen.',
    )
  editShop(context, () => settingsBefore(store, edit))
}

/** A machine's present name. A row for a misspelt one would count for nothing, and nobody would notice. */
export function listedName(reader: Reader, name: string): string {
  const machine = machineFinder(listMachines(reader))(name)
  if (!machine)
    throw new InputError(`There is no machine "${name}".`, 'Check its spelling, or add it to the machines.')
  return machine.name
}
