import { z } from 'zod'
import { appUseCase } from '../use-case'
import { ownWorkspaces } from './sample-place'

export const samplesUseCases = {
  'samples.ownWorkspaces': appUseCase(z.void(), ({ workspaces }) => ownWorkspaces(workspaces)),
}
