import { z } from 'zod'
import { appUseCase } from '../workspace/app'

export const tasksUseCases = {
  'tasks.running': appUseCase(z.void(), ({ tasks }) => tasks.list()),
  'tasks.cancel': appUseCase(z.object({ call: z.string() }), ({ tasks }, { call }) => tasks.cancel(call)),
}
