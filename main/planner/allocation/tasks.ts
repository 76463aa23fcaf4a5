import { lookBack } from '../../../core/allocation/desk/hindsight'

export const todayTasks = { 'today.lookBack': lookBack }

declare module '../task' {
  interface TasksByRoom {
    today: typeof todayTasks
  }
}
