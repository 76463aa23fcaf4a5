import { cpus, totalmem } from 'node:os'
import { CP_SAT_FLAG, solveWithCpSat } from './cp-sat'
import { floorCost, floorSpeed } from './floor'
import { longDay } from './long-day/long-day'
import { live } from './live'
import { pastDays } from './past-days'
import { firstPlan, plan } from './plan'
import { releaseCommands, releaseLive, releasePlan } from './release'
import type { Section } from './section'
import { shopLive, shopNeeds, shopTraining } from './shop'
import { solver } from './solver'
import { storage } from './storage'
import { timeline } from './timeline'
import { measureTraining, TRAIN_FLAG, training } from './training'

// Training and the first plans go first: on Linux a child's peak of memory starts at its parent's.
const SECTIONS: Section[] = [
  training,
  firstPlan,
  plan,
  solver,
  live,
  shopLive,
  shopNeeds,
  shopTraining,
  floorSpeed,
  floorCost,
  releaseLive,
  releaseCommands,
  releasePlan,
  storage,
  longDay,
  timeline,
  pastDays,
]

function markdownTable([header, ...rows]: string[][]): string {
  const widths = header.map((_, column) => Math.max(3, ...[header, ...rows].map((row) => row[column].length)))
  return [header, widths.map((width) => '-'.repeat(width)), ...rows]
    .map((row) => `| ${row.map((cell, column) => cell.padEnd(widths[column])).join(' | ')} |`)
    .join('\n')
}

/** `release` stands for every section whose name starts so. `clock-` is the former name of `shop-`. */
const isAskedBy = (name: string, asked: string) =>
  `${name}-`.startsWith(`${asked.replace(/^clock-/, 'shop-')}-`)

async function runSections(names: string[]) {
  const known = SECTIONS.map(({ name }) => name)
  const unknown = names.find((asked) => !known.some((name) => isAskedBy(name, asked)))
  if (unknown !== undefined) {
    console.error(`There is no section "${unknown}". Choose from ${known.join(', ')}.`)
    process.exitCode = 1
    return
  }
  const memory = Math.round(totalmem() / 2 ** 30)
  console.log(
    `${cpus()[0].model}, ${cpus().length} cores, ${memory} GB, ${process.platform}, Node ${process.version}`,
  )
  for (const { name, title, run } of SECTIONS)
    if (names.length === 0 || names.some((asked) => isAskedBy(name, asked)))
      console.log(`\n### ${title}\n\n${markdownTable(await run())}`)
}

const args = process.argv.slice(2)
if (args[0] === TRAIN_FLAG) console.log(JSON.stringify(measureTraining(JSON.parse(args[1]))))
else if (args[0] === CP_SAT_FLAG) {
  // The solver's threads would keep the process alive.
  process.stdout.write(JSON.stringify(await solveWithCpSat(JSON.parse(args[1]))), () => process.exit())
} else await runSections(args)
