import { searchSequence, type SearchRequest } from '../../../core/desk/placing/search'
import type { OnProgress } from '../../../core/problem/progress'
import { readFeed } from './read-feed'

export const deskTasks = {
  'clock.search': ({ seconds, ...request }: SearchRequest & { seconds: number }, onProgress: OnProgress) => {
    const began = performance.now()
    return searchSequence(request, () => (performance.now() - began) / (1000 * seconds), onProgress)
  },

  'clock.readFeed': readFeed,
}

declare module '../task' {
  interface TasksByRoom {
    desk: typeof deskTasks
  }
}
