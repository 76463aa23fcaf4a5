import { InvalidArgumentError, Option, type Command } from 'commander'
import { POLICIES } from '../../core/problem/policy'
import { addReadingFlags } from './reading-flags'

function number(text: string): number {
  if (text.trim() === '' || !Number.isFinite(Number(text))) throw new InvalidArgumentError('Give a number.')
  return Number(text)
}

function seed(text: string): number {
  if (!/^\d{1,9}$/.test(text)) throw new InvalidArgumentError('Give a whole number from 0 to 999999999.')
  return Number(text)
}

function minutes(text: string): number {
  if (number(text) < 0) throw new InvalidArgumentError('Give a number of minutes, from 0 up.')
  return number(text)
}

function seconds(text: string): number {
  if (number(text) < 0) throw new InvalidArgumentError('Give a number of seconds, from 0 up.')
  return number(text)
}

/** Seconds since 1970 on the shop's wall clock. */
function wallTime(text: string): number {
  const [, date, time = '00:00'] = /^(\d{4}-\d\d-\d\d)(?:[ T](\d\d:\d\d(?::\d\d)?))?$/.exec(text.trim()) ?? []
  const wall = Date.parse(`${date}T${time}Z`)
  if (Number.isNaN(wall) || !new Date(wall).toISOString().startsWith(date))
    throw new InvalidArgumentError('Give a date and a time, such as "2026-02-09 06:00".')
  return wall / 1000
}

const MOVES = 'on the clock, let a job change its machine until it starts'

function withObjective(command: Command, onTheClock = ''): Command {
  return command.option(
    '--objective <objective>',
    `minimise makespan or norm:P (P ≥ 1); maximise maxmin, nash or mean:P (P ≤ 1)${onTheClock}`,
    'makespan',
  )
}

function withTraining(command: Command): Command {
  return withObjective(command, '; on the clock, makespan, flow or tardiness')
    .argument('<history...>', 'files of past days')
    .option('--moves', MOVES)
    .option(
      '--epsilon <e>',
      "balance the jobs and snap α to the paper's grid, losing at most this fraction",
      number,
    )
    .option('--lambda <l>', 'when maximising, the part that goes to the robust rule (default: 0.1)', number)
}

/** Each command's code is loaded when it runs, so that none pays for another's libraries. */
export function addEngineCommands(program: Command): void {
  const train = program
    .command('train')
    .summary('learn the weights from past days')
    .description('Learn one weight a machine (α) from past days, and write a model file for "assign".')
    .requiredOption('--out <model>', 'the model file to write')
    .addHelpText('after', '\nExample:\n  loadline train history.csv --machines machines.csv --out model.json')
  addReadingFlags(withTraining(train)).action(async (files, flags) =>
    (await import('./train')).run(files, flags),
  )

  const assign = program
    .command('assign')
    .summary('assign jobs one at a time, and write the log')
    .description(
      'Assign jobs in order of arrival, or else in file order, each before the next is seen. Each day starts afresh.',
    )
    .argument('<jobs>', 'a file of jobs')
    .requiredOption('--model <model>', 'a file from "train"')
    .requiredOption('--out <log>', 'the log to write: CSV, or a workbook if the name ends in .xlsx')
    .addOption(
      new Option('--policy <policy>', 'how to choose; what training kept unless given').choices(POLICIES),
    )
    .option('--moves', MOVES)
    .option(
      '--freeze <minutes>',
      'on the clock, a job that is to start this soon gives way only to an order that would be late',
      minutes,
    )
    .option('--now <time>', 'on the clock, when jobs start that have no date', wallTime)
    .option('--seed <n>', 'for the choices made by chance', seed, 0)
    .addHelpText('after', '\nExample:\n  loadline assign today.csv --model model.json --out log.csv')
  addReadingFlags(assign).action(async (file, flags) => (await import('./assign')).run(file, flags))

  const plan = program
    .command('plan')
    .summary('plan jobs that are all known')
    .description(
      'Search for the best machine and start for every job. All the days of the file make one plan.',
    )
    .argument('<jobs>', 'a file of jobs')
    .requiredOption('--out <plan>', 'the plan to write: CSV, or a workbook if the name ends in .xlsx')
    .option(
      '--objective <objective>',
      "makespan, flow or tardiness (default: the model's; else tardiness if there are due times; else makespan)",
    )
    .option('--model <model>', 'a file from "train", for its run times, shifts and changeovers')
    .option('--seconds <n>', 'how long to search; Ctrl+C stops sooner, and keeps the best plan', seconds, 10)
    .option('--seed <n>', 'for the choices made by chance', seed, 0)
    .option(
      '--now <time>',
      'when planning starts (default: the first arrival, or else the present)',
      wallTime,
    )
    .option('--from <plan>', 'an earlier plan, whose jobs stay if they have started or are marked as pinned')
    .option('--freeze <minutes>', 'with --from, also keep the jobs that start within this time', minutes)
    .addHelpText(
      'after',
      `
Examples:
  loadline plan orders.csv --shifts shifts.csv --out plan.csv
  loadline plan orders.csv --shifts shifts.csv --from plan.csv --now "2026-02-09 10:30" --out new-plan.csv`,
    )
  addReadingFlags(plan).action(async (file, flags) => (await import('./plan')).run(file, flags))

  const backtest = program
    .command('backtest')
    .summary('see whether learning helps on your own days')
    .description('Train on the earlier days, replay the later ones, and show each policy against the bound.')
    .option('--learning-curve', 'also try shorter histories, to see whether this one is long enough')
    .option('--json', 'print JSON')
  addReadingFlags(withTraining(backtest)).action(async (files, flags) =>
    (await import('./backtest')).run(files, flags),
  )

  const optimum = program
    .command('optimum')
    .summary("bracket each day's best possible result")
    .description("Print a certified bracket, 0.1% wide, round each day's optimum when jobs may be divided.")
    .argument('<file>', 'a file of jobs')
    .option('--json', 'print JSON')
  addReadingFlags(withObjective(optimum)).action(async (file, flags) =>
    (await import('./optimum')).run(file, flags),
  )
}
