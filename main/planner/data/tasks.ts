import type { OnProgress } from '../../../core/problem/progress'
import { DayContents } from './day-contents'
import type { History } from './history'
import { jobLines } from './job-lines'
import { revise, type HistoryChange } from './revise'

export const dataTasks = {
  'data.revise': (input: { history: History; change: HistoryChange }, onProgress: OnProgress) =>
    revise(input.history, input.change, onProgress),

  'data.dayLines': ({ history, first, count }: { history: History; first: number; count: number }) =>
    history.days.flatMap((day) => jobLines(new DayContents(history).of(day), first, count)),
}

declare module '../task' {
  interface TasksByRoom {
    data: typeof dataTasks
  }
}
