import { jobsIn, type DayContent, type LabelledDay } from './day-content'
import { areAlike, overlay } from './overlay'

interface JoinedFiles {
  days: LabelledDay[]
  /** For each file, how many of its jobs an earlier file had too. */
  repeats: number[]
  /** The labels that several days now have, since they held other jobs. */
  keptApart: string[]
}

/**
 * Lays each file's days over those of the files before it, where nobody can be asked. Work logs always join,
 * since two logs of a day may cover different machines. Other days join if they are dated and hold much the same.
 */
export function joinFiles(files: readonly Map<string, DayContent>[]): JoinedFiles {
  const days: LabelledDay[] = []
  const byLabel = new Map<string, LabelledDay>()
  const keptApart = new Set<string>()
  const repeats = files.map((file) => {
    let repeated = 0
    for (const [label, content] of file) {
      const key = `${content.kind} ${label}`
      const there = label || content.kind === 'log' ? byLabel.get(key) : undefined
      if (there) {
        const { content: joined, tally } = overlay(there[1], content)
        if (content.kind === 'log' || areAlike(tally.same, Math.min(jobsIn(there[1]), jobsIn(content)))) {
          there[1] = joined
          repeated += tally.same + tally.changed
          continue
        }
        keptApart.add(label)
      }
      const day: LabelledDay = [label, content]
      days.push(day)
      byLabel.set(key, day)
    }
    return repeated
  })
  return { days, repeats, keptApart: [...keptApart] }
}
