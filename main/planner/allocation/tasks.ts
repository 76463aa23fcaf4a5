import { lookBack } from '../../../core/allocation/desk/hindsight'

export const allocationTasks = { 'today.lookBack': lookBack }

declare module '../task' {
  interface TasksByRoom {
    allocation: typeof allocationTasks
  }
}
