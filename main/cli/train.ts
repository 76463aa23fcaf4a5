import { describeKept } from '../../core/allocation/evaluate/kept-layer'
import { mean } from '../../core/statistics/mean'
import { trainClock } from '../../core/schedule/train/train'
import { train, type TrainSettings } from '../../core/allocation/train/train'
import { objectiveValue, parseObjective, ratioToBound } from '../../core/problem/objective'
import { formatCount } from '../../core/words/format'
import { encodeModelFile } from '../files/model-file'
import { readHistory } from './clock-request'
import { printClockModel } from './clock-train'
import { checkOutput, figure, printTable, withProgress, writeOutput } from './output'
import { loadDays, sideFiles, type ReadingFlags } from './reading'

export type TrainFlags = ReadingFlags & Omit<TrainSettings, 'machines' | 'layer'> & { moves?: boolean }

export async function run(files: string[], flags: TrainFlags & { out: string }): Promise<void> {
  checkOutput(flags.out, [...files, ...sideFiles(flags)])
  const { days, machines, runTimes, clock: onTheClock } = await readHistory(files, flags)
  if (onTheClock) {
    const clock = withProgress((onProgress) => trainClock(days, onTheClock, onProgress))
    const model = train(loadDays(days, { isSilent: true }), {
      ...flags,
      machines,
      objective: 'makespan',
      layer: 'weights',
    })
    writeOutput(flags.out, encodeModelFile({ model, runTimes, clock }))
    return printClockModel(clock)
  }
  const objective = parseObjective(flags.objective)
  const model = withProgress((onProgress) => train(loadDays(days), { ...flags, machines }, onProgress))
  writeOutput(flags.out, encodeModelFile({ model, runTimes }))

  const { alpha, expectedLoads, certificate } = model
  const usual = mean(alpha) || 1
  console.log(
    `Learned ${objective.name} from ${formatCount(model.jobs, 'job')} on ${formatCount(model.days, 'day')}.\n`,
  )
  printTable([
    ['machine', 'α (mean 1)', 'load on a mean day'],
    ...model.machines.map((name, i) => [name, (alpha[i] / usual).toFixed(3), figure(expectedLoads[i], 4)]),
  ])
  console.log(
    `\nThe optimum of a mean day is between ${figure(certificate.lower)} and ${figure(certificate.upper)}.`,
  )
  console.log(describeKept(model))
  console.log(model.smallJobs.message)
  const bound = objective.maximise ? certificate.upper : certificate.lower
  if (
    model.epsilon === null &&
    ratioToBound(objective, objectiveValue(objective, expectedLoads), bound) > 1.01
  )
    console.error(
      'Some jobs mix tiny and huge amounts, which these weights cannot divide well. Try --epsilon 0.05.',
    )
}
