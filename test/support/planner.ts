import { mkdtempSync, realpathSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { setImmediate } from 'node:timers/promises'
import { onTestFinished } from 'vitest'
import type { CallInput, CallName, CallOutput } from '../../main/planner/service/api'
import type { WorkspaceKind } from '../../main/planner/context'
import { Planner, type PlannerSettings } from '../../main/planner/service/planner'
import type { Offer, PageEvent } from '../../main/planner/protocol'
import { performTask } from '../../main/planner/tasks/registry'
import type { TaskRunner } from '../../main/planner/tasks/running-tasks'

/** A folder that goes when the test ends. */
export function temporaryFolder() {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'loadline-')))
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }))
  return folder
}

/** The search reads the time after each slice of its work, which takes about this long on a quiet machine. */
const SLICE_MS = 5

/** Counts the time by how often it is read, so that a search of so many seconds does the same work on any machine. */
function atSteadyPace<Result>(work: () => Result): Result {
  const { now } = performance
  let readings = 0
  performance.now = () => SLICE_MS * readings++
  try {
    return work()
  } finally {
    performance.now = now
  }
}

/** Runs tasks from source on this thread, copying values as a worker would. */
const runHere: TaskRunner = async (name, input, onProgress, signal) => {
  const copy = structuredClone(input)
  await setImmediate()
  signal.throwIfAborted()
  return structuredClone(await atSteadyPace(() => performTask(name, copy, onProgress)))
}

const asJson = (value: unknown) => (value === undefined ? undefined : JSON.parse(JSON.stringify(value)))

/** The real planner on a new workspace file, closed when the test ends. Set `clock.now` to move time. */
export async function testPlanner({
  kind = 'shop',
  ...overrides
}: { kind?: WorkspaceKind } & Partial<PlannerSettings> = {}) {
  const home = temporaryFolder()
  const path = join(home, 'Test.loadline')
  const clock = { now: new Date(2026, 2, 2, 9) }
  const events: PageEvent[] = []
  const start = async () => {
    const started = await Planner.start({ home, now: () => clock.now, runTask: runHere, ...overrides })
    started.workspaces.resume(path)
    started.listen((event) => events.push(event))
    return started
  }
  let planner = await start()
  planner.workspaces.current().setKind(kind)
  onTestFinished(() => planner.close())

  return {
    home,
    path,
    clock,
    events,
    get planner() {
      return planner
    },
    get context() {
      return planner.context('test')
    },
    /** As the page calls: through JSON and validation. It rejects with the use case's own error. */
    async call<Name extends CallName>(name: Name, input?: CallInput<Name>): Promise<CallOutput<Name>> {
      return asJson(await planner.call(name, asJson(input), 'test'))
    },
    upload: (name: string, content: string | Uint8Array) =>
      planner.upload({ name, bytes: Buffer.from(content) }),
    download: ({ id }: Offer) => Buffer.from(planner.offers.get(id).bytes),
    async restart(whileClosed?: () => void) {
      planner.close()
      whileClosed?.()
      planner = await start()
    },
  }
}

export type TestPlanner = Awaited<ReturnType<typeof testPlanner>>
