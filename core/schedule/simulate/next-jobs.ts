import { NONE, optionOn } from '../model/problem'
import type { Sequence } from '../timing/plan'
import { Futures } from './futures'
import { CHOICE } from './parameters'
import { PASS, Playout, type Conduct } from './playout'
import { listsBeatRule, race } from './race'
import type { Scene } from './scene'

/** The rule writes about so many places of each list. What lies behind them keeps its order. */
const PLACES_WRITTEN = 4

/**
 * Decides again what the machines do next, and gives the lists that say so. A free machine that `decides` plays the
 * jobs that are there, and waiting, on the same futures. `shown` has, by machine, the job that its people last saw as
 * the next, or NONE.
 */
export function nextLists(
  scene: Scene,
  shown: Int32Array,
  decides: (machine: number) => boolean,
  work = CHOICE.work,
): Sequence & Pick<Conduct, 'followsLists'> {
  const playout = new Playout(new Futures(scene))
  const until = playout.work + work
  const conduct = { followsLists: listsBeatRule(playout, work / 4), first: shown.map(() => NONE) }
  playout.futures.drawMean()
  playout.begin({ ...conduct, followsLists: false })
  const free = [...shown.keys()].filter((i) => decides(i) && playout.isFree(i) && !playout.queues.isEmpty(i))
  free.forEach((machine, at) => {
    const share = (until - playout.work) / (free.length - at)
    conduct.first[machine] = choose(playout, conduct, machine, shown, share)
  })
  const { followsLists } = conduct
  const heads = followsLists ? conduct : withSteadyHeads(playout, conduct, shown)
  return { ...written(playout, { ...heads, shown }), followsLists }
}

/** An option, or PASS. NONE if nothing is there for the machine. */
function choose(
  playout: Playout,
  conduct: Conduct,
  machine: number,
  shown: Int32Array,
  work: number,
): number {
  const { choices, listed } = choicesFor(playout, conduct, machine, shown[machine])
  if (choices.length < 2) return choices[0] ?? NONE
  if (work < CHOICE.fewestFutures * choices.length * playout.workAPlay)
    return isSteady(playout, listed, choices[0]) && choices.includes(listed) ? listed : choices[0]
  const changesBy = (choice: number): number => {
    const job = playout.queues.jobOf[choice]
    return Number(choice !== listed) + Number(choice >= 0 && job !== shown[machine] && shown.includes(job))
  }
  const handicaps = choices.map((choice) => -CHOICE.steady * playout.futures.jobMinutes * changesBy(choice))
  const entrants = choices.map((choice) => ({ ...conduct, first: conduct.first.with(machine, choice) }))
  const savings = race(playout, entrants, { work, mostFutures: CHOICE.mostFutures, handicaps })
  const worths = savings.map(({ mean, error }, at) => mean + handicaps[at] - CHOICE.clearAt * error)
  return choices[worths.indexOf(Math.max(...worths))]
}

/** Whether the rule finds a rival too little more urgent to change the next job for it. */
function isSteady(playout: Playout, next: number, rival: number): boolean {
  return next >= 0 && (rival < 0 || CHOICE.steadyFactor * playout.rankOf(rival) >= playout.rankOf(next))
}

/** The first is what the machine would do without looking ahead, and `listed` is what its list says now. */
function choicesFor(
  playout: Playout,
  conduct: Conduct,
  machine: number,
  shown: number,
): { choices: number[]; listed: number } {
  const { futures, queues } = playout
  const { scene, problem } = futures
  futures.drawMean()
  playout.begin({ ...conduct, followsLists: false })
  const chosen = chosenJobs(playout, conduct)
  const [there, coming] = [[] as number[], [] as number[]]
  for (let job = 0; job < futures.known; job++) {
    if (playout.thereAt(job) > scene.now + CHOICE.shortWait || scene.isFirm[job] || chosen.has(job)) continue
    for (let offer = queues.offerStart[job]; offer < queues.offerStart[job + 1]; offer++)
      if (problem.optionMachine[queues.offers[offer]] === machine)
        (queues.isThere[job] ? there : coming).push(queues.offers[offer])
  }
  if (there.length === 0) return { choices: [], listed: NONE }
  const byRank = (options: number[]): number[] =>
    options
      .map((option) => ({ option, rank: playout.rankOf(option) }))
      .sort((a, b) => a.rank - b.rank)
      .map(({ option }) => option)
  const hasAnother = (option: number): boolean => {
    const job = queues.jobOf[option]
    return queues.offers
      .subarray(queues.offerStart[job], queues.offerStart[job + 1])
      .some(
        (other) =>
          problem.optionMachine[other] !== machine && conduct.first[problem.optionMachine[other]] !== PASS,
      )
  }
  const onList =
    [...there, ...coming].find((option) => queues.jobOf[option] === shown) ?? playout.listedOn(machine)
  const listed = onList === NONE ? PASS : onList
  const urgent = byRank(there).slice(0, CHOICE.rivals)
  const picked = playout.pick(machine)
  // An idle machine whose own list has nothing for it is offered what the rule would give it.
  if (conduct.followsLists)
    return {
      choices: [...new Set([listed === PASS && picked !== NONE ? picked : listed, listed, ...urgent])],
      listed,
    }
  const choices = [picked === NONE ? PASS : picked, ...urgent, listed, PASS, ...byRank(coming).slice(0, 1)]
  const mayPass = there.every(hasAnother)
  return { choices: [...new Set(choices)].filter((choice) => choice !== PASS || mayPass), listed }
}

function chosenJobs({ queues }: Playout, { first }: Conduct): Set<number> {
  return new Set(first.filter((option) => option >= 0).map((option) => queues.jobOf[option]))
}

/** A busy machine keeps its next job, if that will be there in time and nothing far more urgent has come. */
function withSteadyHeads(playout: Playout, conduct: Conduct, shown: Int32Array): Conduct {
  const { futures } = playout
  const { problem, scene } = futures
  futures.drawMean()
  playout.begin(conduct)
  const taken = chosenJobs(playout, conduct)
  const first = conduct.first.map((chosen, machine) => {
    const job = shown[machine]
    if (chosen !== NONE || job === NONE || taken.has(job) || scene.isFirm[job]) return chosen
    const isDown = problem.calendars[machine].nextOpen(scene.now) > scene.hours.nextOpen(scene.now)
    const isInTime = playout.thereAt(job) <= playout.freeAt(machine) + CHOICE.shortWait
    return !isDown && isInTime && !playout.isFree(machine) ? optionOn(problem, job, machine) : NONE
  })
  playout.begin({ ...conduct, first })
  return {
    ...conduct,
    first: first.map((option, machine) => {
      if (option === conduct.first[machine]) return option
      return option !== NONE && isSteady(playout, option, playout.pick(machine)) ? option : NONE
    }),
  }
}

/** The heads of the lists as the conduct has them on mean times, and then the other jobs as they stood. */
function written(playout: Playout, conduct: Conduct): Sequence {
  const { futures, started, optionOf } = playout
  const { sequence, problem } = futures.scene
  futures.drawMean()
  playout.begin(conduct)
  const isMisplaced = (job: number): boolean =>
    conduct.first[problem.optionMachine[sequence.option[job]]] === PASS && playout.queues.isThere[job] === 1
  if (!conduct.followsLists)
    playout.play(
      conduct,
      Array.from(sequence.jobs.filter(isMisplaced)),
      PLACES_WRITTEN * problem.machineCount,
    )
  const heads = started.subarray(0, playout.startedCount)
  const option = sequence.option.slice()
  for (const job of heads) option[job] = optionOf[job]
  const isHead = new Set(heads)
  return { jobs: Int32Array.from([...heads, ...sequence.jobs.filter((job) => !isHead.has(job))]), option }
}
