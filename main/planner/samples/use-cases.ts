import { existsSync, mkdirSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { z } from 'zod'
import { wordsFor } from '../../../core/words/words'
import { explainingDisk } from '../../store/disk-fault'
import { WORKSPACE_KINDS, type WorkspaceKind } from '../context'
import { setTime, setTimeSchema } from '../desk/time'
import { appUseCase } from '../workspace/app'
import { EXTENSION, truePath, type KnownWorkspace } from '../workspace/home'
import type { Workspaces } from '../workspace/workspaces'
import { fillAllocationSample } from './fill-allocation'
import { fillShop } from './fill-shop'
import { playFloor } from './play-floor'

function samplesFolder({ home }: Workspaces): string {
  return join(home.folder, 'Samples')
}

function ownWorkspaces(workspaces: Workspaces): KnownWorkspace[] {
  const folder = samplesFolder(workspaces)
  const samples = existsSync(folder) ? truePath(folder) : folder
  return workspaces.home.known().filter(({ path }) => dirname(path) !== samples)
}

/** Opens the latest sample of a kind, or a new file beside it. Nothing is ever replaced. */
function openSampleFile(
  workspaces: Workspaces,
  kind: WorkspaceKind,
  { afresh, clock }: { afresh: boolean; clock: boolean },
): void {
  const { opened, named } = workspaces
  // Someone who named a new file at launch expects their work to be in it, so the sample goes into that file.
  if (opened?.isEmpty() && opened.kind === kind && opened.file.path === named) {
    opened.setKind(kind, { sample: true, clock })
    return workspaces.renew()
  }

  const folder = samplesFolder(workspaces)
  explainingDisk(folder, () => mkdirSync(folder, { recursive: true, mode: 0o700 }))
  const pathOf = (copy: number): string =>
    join(folder, `Sample ${wordsFor(kind).workspace}${copy > 1 ? ` ${copy}` : ''}.${EXTENSION}`)
  let copies = 0
  while (existsSync(pathOf(copies + 1))) copies++
  if (copies > 0 && !afresh) {
    const latest = workspaces.open(pathOf(copies))
    if (latest.sample && latest.kind === kind && latest.clock === clock) return
  }
  workspaces.create(pathOf(copies + 1), kind, { sample: true, clock })
}

export const samplesUseCases = {
  'samples.open': appUseCase(
    z.object({
      kind: z.enum(WORKSPACE_KINDS),
      afresh: z.boolean().default(false),
      /** Asks for the shop that runs on the clock. The other kinds have no such sample. */
      clock: z.boolean().default(false),
    }),
    async (planner, { kind, afresh, ...wanted }, call) => {
      const clock = wanted.clock && kind === 'shop'
      openSampleFile(planner.workspaces, kind, { afresh, clock })
      const fill = clock ? fillShop : fillAllocationSample
      return { model: await fill(planner.context(call), (file) => planner.upload(file)) }
    },
  ),

  /** It stands here because the sample has a floor, which works and reports while the time passes. */
  'clock.setTime': appUseCase(setTimeSchema, (planner, input, call) =>
    setTime(planner.context(call), input, planner.workspaces.current().sample ? playFloor : undefined),
  ),

  'samples.ownWorkspaces': appUseCase(z.void(), ({ workspaces }) => ownWorkspaces(workspaces)),
}
