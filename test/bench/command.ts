import { spawnSync } from 'node:child_process'
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join, resolve } from 'node:path'
import type { Shop } from '../../core/problem/shop'
import { shopFiles } from '../support/shop-files'

const TELL_USAGE =
  'data:text/javascript,process.on("exit",()=>console.log(JSON.stringify(process.resourceUsage())))'

/** Runs a whole command of the build in `root`, as a user does, with the shop's tables as further arguments. */
type Run = (args: string[], root?: string) => { ms: number; processorMs: number; megabytes: number }

/** Does some work in a temporary folder that holds these files and the shop's tables. */
export function inShopFolder<Result>(
  shop: Shop,
  files: Record<string, string>,
  work: (run: Run, folder: string) => Result,
): Result {
  const folder = mkdtempSync(join(tmpdir(), 'loadline-'))
  const tables = shopFiles({ jobs: [], machines: [], shop }).files
  const flags = ['shifts', 'changeovers', 'resources'].flatMap((table) =>
    `${table}.csv` in tables ? [`--${table}`, `${table}.csv`] : [],
  )
  const run: Run = (args, root = '.') => {
    const start = performance.now()
    const { status, stdout, stderr } = spawnSync(
      process.execPath,
      ['--import', TELL_USAGE, resolve(root, 'out/main/cli.js'), ...args, ...flags, '--zone', shop.zone],
      { cwd: folder, encoding: 'utf8' },
    )
    const ms = performance.now() - start
    if (status !== 0) throw new Error(stderr)
    const { userCPUTime, systemCPUTime, maxRSS } = JSON.parse(stdout.trim().split('\n').at(-1)!)
    return { ms, processorMs: (userCPUTime + systemCPUTime) / 1000, megabytes: maxRSS / 1024 }
  }
  try {
    for (const [name, text] of Object.entries({ ...tables, ...files }))
      writeFileSync(join(folder, name), text)
    return work(run, folder)
  } finally {
    rmSync(folder, { recursive: true })
  }
}
