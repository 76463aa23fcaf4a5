import { wordsFor, type Words } from '../../../core/words/words'
import type { Context } from '../context'
import { listMachines, usualCapacity } from '../data/machines'

/** The words and number formats that the screens use for this workspace. */
export function workspaceWords({ kind, store }: Context): Words {
  return wordsFor(kind, usualCapacity(listMachines(store)))
}
