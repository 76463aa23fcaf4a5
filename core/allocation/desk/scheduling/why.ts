import type { Recommendation } from '../../assign/dispatcher'
import { isLearned, looksAhead } from '../../../problem/policy'
import { optionLabel, type Job } from '../../../problem/job'
import { formatCount } from '../../../words/format'
import type { Words } from '../../../words/words'
import { partsOf } from '../../../events/choice'
import { phrasesFor, type Contender } from './why-phrases'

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

  const contenders = candidates.map(({ option, loadAfter, price }): Contender => {
    const { amounts } = job.options[option]
    return {
      name: optionLabel(job.options[option]),
      parts: amounts.length,
      total: amounts.reduce((sum, { load }) => sum + load, 0),
      load: maximise ? Math.min(...amounts.map(({ machine }) => loadOf(machine))) : loadAfter,
      price,
    }
  })
  const [best, ...others] = contenders
  const cost = ({ total }: Contender): number => (maximise ? -total : total)
  const suited = contenders.reduce((a, b) => (below(cost(b), cost(a)) ? b : a))
  const lightest = contenders.reduce((a, b) => (below(b.load, a.load) ? b : a))

  const say = phrasesFor(words, maximise)
  const learned = isLearned(rule)
  const lastWord = (rival: Contender): string => {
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
