import { execFileSync, execSync } from 'node:child_process'
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join, resolve } from 'node:path'
import { pathToFileURL } from 'node:url'

export type Engine = typeof import('./engine')

export interface Build {
  /** The folder that holds its `out`. */
  root: string
  /** Each call gives a copy that has never run, so that no shop is measured in code compiled for another. */
  freshEngine(): Promise<Engine>
}

export const RELEASE = process.env.LOADLINE_BENCH_RELEASE ?? '464e0a8'

/** Where the release has the files of `engine.ts` that have moved since. */
const FORMER_PLACES: Record<string, string> = {
  'desk/advice/proposal': 'desk/clock/advice/proposal',
  'desk/commands/decide': 'desk/clock/commands/decide',
  'desk/desk': 'desk/clock/clock-desk',
  'schedule/model/build': 'schedule/problem/build',
  'schedule/train/train': 'train/clock/train',
}

let builds: [release: Build, today: Build] | undefined

/** The release is built from git with this checkout's libraries, in a folder that goes when the run ends. */
export function bothBuilds() {
  if (builds) return builds
  const root = mkdtempSync(join(tmpdir(), 'loadline-release-'))
  process.on('exit', () => rmSync(root, { recursive: true }))
  execFileSync('git', ['archive', '--output', join(root, 'source.tar'), RELEASE])
  execFileSync('tar', ['-xf', 'source.tar'], { cwd: root })
  symlinkSync(resolve('node_modules'), join(root, 'node_modules'), 'junction')
  execSync('npm run build', { cwd: root, stdio: 'pipe' })
  return (builds = [withEngine(root), withEngine(resolve())])
}

function withEngine(root: string): Build {
  const source = readFileSync('test/bench/engine.ts', 'utf8').replace(
    /(?<=\.\.\/core\/)[^']+/g,
    (place) => [FORMER_PLACES[place]].find((old) => old && existsSync(join(root, `core/${old}.ts`))) ?? place,
  )
  const folder = join(root, 'out/bench')
  mkdirSync(folder, { recursive: true })
  writeFileSync(join(folder, 'engine.ts'), source)
  execSync('npx --no -- rolldown out/bench/engine.ts -p node -o out/bench/engine.js', {
    cwd: root,
    stdio: 'pipe',
  })
  let copies = 0
  return { root, freshEngine: () => import(`${pathToFileURL(join(folder, 'engine.js')).href}?${++copies}`) }
}
