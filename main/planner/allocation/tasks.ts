import { lookBack } from '../../../core/allocation/desk/reports/look-back'

export const todayTasks = { 'today.lookBack': lookBack }

declare module '../task' {
  interface TasksByRoom {
    today: typeof todayTasks
  }
}
