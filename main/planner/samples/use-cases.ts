import { z } from 'zod'
import { WORKSPACE_KINDS } from '../context'
import { appUseCase } from '../workspace/app'
import { fillClockShop } from './fill-clock-shop'
import { fillSample } from './fill-sample'
import { openSampleFile, ownWorkspaces } from './sample-place'

export const samplesUseCases = {
  'samples.open': appUseCase(
    z.object({
      kind: z.enum(WORKSPACE_KINDS),
      afresh: z.boolean().default(false),
      /** Asks for the shop that runs on the clock. The other kinds have no such sample. */
      clock: z.boolean().default(false),
    }),
    async (planner, { kind, afresh, ...wanted }, call) => {
      const clock = wanted.clock && kind === 'shop'
      openSampleFile(planner.workspaces, kind, { afresh, clock })
      const fill = clock ? fillClockShop : fillSample
      return { model: await fill(planner.context(call), (file) => planner.upload(file)) }
    },
  ),

  'samples.ownWorkspaces': appUseCase(z.void(), ({ workspaces }) => ownWorkspaces(workspaces)),
}
