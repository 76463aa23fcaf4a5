import { partsOf } from '../../events/choice'
import { optionLabel, type Job } from '../../problem/job'
import { isLearned, looksAhead } from '../../problem/policy'
import { formatCount, formatMinutes } from '../../words/format'
import type { Words } from '../../words/words'
import type { Recommendation } from '../assign/allocator'

interface Decision {
  job: Job
  recommendation: Recommendation
  maximise: boolean
  /** A machine's load before this job. */
  loadOf: (machine: string) => number
}

/** Prices closer than this are not worth giving as a reason. */
const NOTABLE_PRICE = 1.05

/** Below by more than rounding error. */
function below(a: number, b: number): boolean {
  return b - a > 1e-9 * Math.abs(b)
}

/** One sentence on the recommendation. Each claim in it is first checked against the decision's numbers. */
export function explain({ job, recommendation, maximise, loadOf }: Decision, words: Words): string {
  const { candidates, rule, shares } = recommendation
  if (job.options.length === 1) return `The only ${words.option} that can take this ${words.job}.`
  if (candidates.length === 1) return `The only ${words.option} available for this ${words.job} now.`
  const parts = partsOf(shares).length
  if (parts > 1)
    return `${formatCount(parts, words.option, words.options)} get a part, set by its ${words.amount} for each, what each has so far and the ${words.jobs} still expected.`

  const compared = candidates.map(({ option, loadAfter, price }): ComparedOption => {
    const { amounts } = job.options[option]
    return {
      name: optionLabel(job.options[option]),
      parts: amounts.length,
      total: amounts.reduce((sum, { load }) => sum + load, 0),
      load: maximise ? Math.min(...amounts.map(({ machine }) => loadOf(machine))) : loadAfter,
      price,
    }
  })
  const [best, ...others] = compared
  const cost = ({ total }: ComparedOption): number => (maximise ? -total : total)
  const suited = compared.reduce((a, b) => (below(cost(b), cost(a)) ? b : a))
  const lightest = compared.reduce((a, b) => (below(b.load, a.load) ? b : a))

  const say = phrasesFor(words, maximise)
  const learned = isLearned(rule)
  const lastWord = (rival: ComparedOption): string => {
    const ratio = maximise ? best.price / rival.price : rival.price / best.price
    if (learned && ratio >= NOTABLE_PRICE) return say.priced(best, rival)
    if (looksAhead(rule)) return `looking ahead, the day is expected to end better with ${best.name}`
    return `${learned ? 'the learned weights rank' : 'the rule in charge ranks'} ${best.name} first for the day as a whole`
  }

  if (suited === best && lightest === best) {
    const next = others.reduce((a, b) => (b.load < a.load ? b : a))
    return `${say.unbeaten(best, below(best.load, next.load) ? next : undefined)}.`
  }
  if (suited === best) {
    const but = below(cost(best), cost(lightest)) ? say.lessSuited(best, lightest) : lastWord(lightest)
    return `${say.heavier(best, lightest)}, but ${but}.`
  }
  // One that looks better on both counts is the one that the operator will ask about.
  const [rival = suited] = others
    .filter((other) => below(cost(other), cost(best)) && !below(best.load, other.load))
    .sort((a, b) => cost(a) - cost(b))
  const but = below(best.load, rival.load) ? say.lighter(best, rival) : lastWord(rival)
  return `${say.worse(best, rival)}, but ${but}.`
}

/** An option as a sentence speaks of it. */
interface ComparedOption {
  name: string
  /** How many machines it loads, and its amounts added up. */
  parts: number
  total: number
  /** Its highest load after the job; when maximising, its lowest before. */
  load: number
  price: number
}

type Phrase = (best: ComparedOption, rival: ComparedOption) => string

/** The halves of a sentence. Each may be used only where its comment holds. */
interface Phrases {
  /** None suits the job better or has a lower load. `next` is the nearest in load, if it is higher. */
  unbeaten: (best: ComparedOption, next?: ComparedOption) => string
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
  const sooner = (first: ComparedOption, second: ComparedOption): string =>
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
  const excess = (more: ComparedOption, less: ComparedOption): string =>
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
  const values = (a: ComparedOption, b: ComparedOption): string =>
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

function phrasesFor(words: Words, maximise: boolean): Phrases {
  if (maximise) return forValues(words)
  return words.kind === 'network' ? forPaths(words) : forRunTimes(words)
}
