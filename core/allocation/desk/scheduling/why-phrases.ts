import { formatCount, formatMinutes } from '../../../words/format'
import type { Words } from '../../../words/words'

/** An option as a sentence speaks of it. */
export interface Contender {
  name: string
  /** How many machines it loads, and its amounts added up. */
  parts: number
  total: number
  /** Its highest load after the job; when maximising, its lowest before. */
  load: number
  price: number
}

type Phrase = (best: Contender, rival: Contender) => string

/** The halves of a sentence. Each may be used only where its comment holds. */
interface Phrases {
  /** None suits the job better or has a lower load. `next` is the nearest in load, if it is higher. */
  unbeaten: (best: Contender, next?: Contender) => string
  /** The rival has the lower load. */
  heavier: Phrase
  /** The rival suits the job less. */
  lessSuited: Phrase
  /** The rival suits the job better. */
  worse: Phrase
  /** The rival has the higher load. */
  lighter: Phrase
  /** The prices favour the best. */
  priced: Phrase
}

/** The difference between two times as the screen rounds them, so that the figures agree. */
function minutesBetween(less: number, more: number): string {
  return formatMinutes((less >= 10 && Math.round(more) - Math.round(less)) || more - less)
}

function forRunTimes({ axis }: Words): Phrases {
  const sooner = (first: Contender, second: Contender): string =>
    minutesBetween(first.load * axis.perLoad * 60, second.load * axis.perLoad * 60)
  return {
    unbeaten: (best, next) =>
      next
        ? `No machine runs it faster, and it finishes ${sooner(best, next)} sooner than on ${next.name}`
        : 'No machine runs it faster or would finish it sooner',
    heavier: (best, rival) => `${rival.name} would finish it ${sooner(rival, best)} sooner`,
    lessSuited: (best, rival) => `takes ${minutesBetween(best.total, rival.total)} longer to run it`,
    worse: (best, rival) => `${minutesBetween(rival.total, best.total)} slower than ${rival.name}`,
    lighter: (best, rival) => `finishes ${sooner(best, rival)} sooner`,
    priced: (_, rival) => `${rival.name} is needed more for the rest of today`,
  }
}

function forPaths({ formatAmount, formatLoad }: Words): Phrases {
  const excess = (more: Contender, less: Contender): string =>
    more.parts > less.parts
      ? formatCount(more.parts - less.parts, 'more link')
      : `${formatAmount(more.total - less.total)} more bandwidth`
  return {
    unbeaten: (best) =>
      `No path is shorter or less congested: its busiest link reaches ${formatLoad(best.load)}`,
    heavier: (_, rival) => `${rival.name} is less congested, at ${formatLoad(rival.load)}`,
    lessSuited: (best, rival) => `uses ${excess(rival, best)}`,
    worse: (best, rival) => `Uses ${excess(best, rival)} than ${rival.name}`,
    lighter: (best, rival) =>
      `its busiest link reaches ${formatLoad(best.load)}, against ${formatLoad(rival.load)}`,
    priced: () => `that path's links are needed more for the rest of today`,
  }
}

function forValues({ formatAmount, formatLoad, load }: Words): Phrases {
  const values = (a: Contender, b: Contender): string =>
    `(${formatAmount(a.total)} against ${formatAmount(b.total)})`
  return {
    unbeaten: () => `Of those who can take it, nobody values it more or has a smaller ${load} so far`,
    heavier: (_, rival) => `${rival.name} has a smaller ${load} so far`,
    lessSuited: (best, rival) => `values it less ${values(rival, best)}`,
    worse: (best, rival) => `${rival.name} values it more ${values(rival, best)}`,
    lighter: (best, rival) =>
      `${best.name} has the smaller ${load} so far (${formatLoad(best.load)} against ${formatLoad(rival.load)})`,
    priced: (best) => `a gain for ${best.name} does more for a fair end of the day`,
  }
}

export function phrasesFor(words: Words, maximise: boolean): Phrases {
  if (maximise) return forValues(words)
  return words.kind === 'network' ? forPaths(words) : forRunTimes(words)
}
