import { z } from 'zod'
import { WORKSPACE_KINDS } from '../context'
import { appUseCase } from '../workspace/app'
import { fillSample } from './fill-sample'
import { openSampleFile, ownWorkspaces } from './sample-place'

export const samplesUseCases = {
  'samples.open': appUseCase(
    z.object({ kind: z.enum(WORKSPACE_KINDS), afresh: z.boolean().default(false) }),
    async (planner, { kind, afresh }, call) => {
      openSampleFile(planner.workspaces, kind, afresh)
      return { model: await fillSample(planner.context(call), (file) => planner.upload(file)) }
    },
  ),

  'samples.ownWorkspaces': appUseCase(z.void(), ({ workspaces }) => ownWorkspaces(workspaces)),
}
