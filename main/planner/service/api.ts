import type { z } from 'zod'
import { shopDataUseCases } from '../data/shop/use-cases'
import { dataUseCases } from '../data/use-cases'
import { erpUseCases } from '../erp/service/use-cases'
import { eventsUseCases } from '../events/use-cases'
import { importingUseCases } from '../importing/use-cases'
import { logUseCases } from '../log/use-cases'
import { samplesUseCases } from '../samples/use-cases'
import { tasksUseCases } from '../tasks/use-cases'
import { deskUseCases } from '../desk/use-cases'
import { allocationUseCases } from '../allocation/use-cases'
import { trainingUseCases } from '../training/use-cases'
import { workspaceUseCases } from '../workspace/use-cases'

/** Everything that a page can ask for. The page's client takes its types from here. */
export const api = {
  ...workspaceUseCases,
  ...tasksUseCases,
  ...samplesUseCases,
  ...importingUseCases,
  ...dataUseCases,
  ...shopDataUseCases,
  ...trainingUseCases,
  ...eventsUseCases,
  ...allocationUseCases,
  ...deskUseCases,
  ...logUseCases,
  ...erpUseCases,
}

export type CallName = keyof typeof api
export type CallInput<Name extends CallName> = z.input<(typeof api)[Name]['input']>
export type CallOutput<Name extends CallName> = Awaited<ReturnType<(typeof api)[Name]['run']>>
