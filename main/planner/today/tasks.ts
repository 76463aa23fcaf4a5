import { lookBack } from '../../../core/day/look-back'

export const todayTasks = { 'today.lookBack': lookBack }
