import { randomUUID } from 'node:crypto'
import { existsSync, readFileSync, statSync, utimesSync, writeFileSync } from 'node:fs'
import { hostname } from 'node:os'
import { dirname } from 'node:path'
import { z } from 'zod'
import { InputError } from '../../core/problem/input-error'
import { discardFile, errorCode, removeFile } from './disk'

const HEARTBEAT_MS = 10_000
const SILENCE_MS = 120_000
/** A second try follows the removal of a dead lock; more allow for another process that races for it. */
const MOST_TRIES = 5

const holderSchema = z.object({ host: z.string(), pid: z.int().positive(), started: z.number() })
type Holder = z.infer<typeof holderSchema>

export class WorkspaceInUse extends InputError {}

function lockPathOf(workspace: string): string {
  return `${workspace}.lock`
}

/** Makes this process the workspace's one writer. */
export class Lock {
  private readonly path: string
  private readonly text: string
  private readonly heartbeat: NodeJS.Timeout

  constructor(private readonly workspace: string) {
    this.path = lockPathOf(workspace)
    const holder: Holder = { host: hostname(), pid: process.pid, started: performance.timeOrigin }
    this.text = JSON.stringify({ ...holder, id: randomUUID() })
    for (let tries = 1; !this.create(); tries++) {
      refuseIfInUse(workspace)
      if (tries === MOST_TRIES)
        throw new WorkspaceInUse(
          'An earlier Loadline left this lock behind, and it cannot be removed.',
          'Delete it, then open the workspace again.',
          { file: this.path },
        )
      removeFile(this.path)
    }
    this.heartbeat = setInterval(() => this.beat(), HEARTBEAT_MS).unref()
  }

  /**
   * Asked before every write, since a holder that was long silent may have been replaced. A lock that was
   * merely deleted is made again, provided that nobody has written to the workspace meanwhile.
   */
  assertHeld(isUnchanged: () => boolean): void {
    if (this.isHeld() || (isUnchanged() && this.create())) return
    const [cause, remedy] = existsSync(dirname(this.path))
      ? ['The workspace was moved, or opened elsewhere', 'Close it elsewhere, and open it here again.']
      : ["The workspace's folder is no longer there", 'Connect its drive, or put the folder back.']
    throw new WorkspaceInUse(`${cause}, so nothing more can be saved in it.`, remedy, {
      file: this.workspace,
    })
  }

  release(): void {
    clearInterval(this.heartbeat)
    if (this.isHeld()) discardFile(this.path)
  }

  isHeld(): boolean {
    try {
      return readFileSync(this.path, 'utf8') === this.text
    } catch {
      return false
    }
  }

  private create(): boolean {
    try {
      writeFileSync(this.path, this.text, { flag: 'wx' })
      return true
    } catch (error) {
      if (errorCode(error) === 'EEXIST') return false
      throw error
    }
  }

  private beat(): void {
    try {
      if (this.isHeld()) utimesSync(this.path, new Date(), new Date())
    } catch {
      // The next write reports a disk that has gone.
    }
  }
}

export function refuseIfInUse(workspace: string): void {
  const holder = liveHolder(lockPathOf(workspace))
  if (!holder) return
  const where = holder.host === hostname() ? `this computer (process ${holder.pid})` : holder.host
  throw new WorkspaceInUse(
    `This workspace is already open in Loadline on ${where}.`,
    'Use it there, or close it there first.',
    { file: workspace },
  )
}

function liveHolder(path: string): Holder | undefined {
  let holder: Holder
  try {
    holder = holderSchema.parse(JSON.parse(readFileSync(path, 'utf8')))
    // Silence covers what a process id cannot: another computer, and an id given out again.
    const silence = Date.now() - statSync(path).mtimeMs
    // A heartbeat from this computer's own future was made before its clock went back.
    if ((holder.host === hostname() ? Math.abs(silence) : silence) > SILENCE_MS) return undefined
  } catch (error) {
    if (errorCode(error) && errorCode(error) !== 'ENOENT') throw error
    return undefined
  }
  return holder.host !== hostname() || isRunning(holder) ? holder : undefined
}

function isRunning({ pid, started }: Holder): boolean {
  if (pid === process.pid) return started === performance.timeOrigin
  try {
    return process.kill(pid, 0)
  } catch (error) {
    return errorCode(error) === 'EPERM'
  }
}
