import { readdir, readFile, stat } from 'node:fs/promises'
import { join } from 'node:path'
import { InputError } from '../../../../core/problem/input-error'
import type { Context } from '../../context'
import { LARGEST_UPLOAD } from '../../file-shelf'
import { readMappings } from '../../importing/mappings'
import { Repeater } from '../repeater'
import { troubleAt } from '../trouble'
import { assignArrivals } from './assigning'
import { endingOf } from './ending'
import { takeFile, type WaitReason, type Ruling, type Taken } from './take-file'

/**
 * The folder is listed this often. A network share sends no notice when a file changes, or when it is back
 * after an outage.
 */
const LOOK_MS = 500
/** A folder of thousands of files is listed less often, so that listing it takes a small part of the time. */
const SLOWEST = { timesListing: 5, ms: 1500 }
/**
 * How long a file must have stayed the same. One that may be cut short waits longer, but is still read within
 * five seconds.
 */
const STILL_MS = { whole: 900, doubtful: 2600 }
/** A file that failed for a reason which may pass, such as a lock or a full disk, is tried again after this. */
const RETRY_MS = 1500
/** Looking for orders that have arrived means timing every job on the floor, so it is done less often. */
const ARRIVALS_MS = 3000

/** Leaves out Excel's "~$" files, hidden files, and those that are still named as temporary. */
const EXPORT_NAME = /^[^~.].*\.(csv|tsv|txt|gz|xlsx|xlsm|xls|ods)$/i

interface Version {
  /** Changes whenever the file does. */
  stamp: string
  size: number
  modified: number
}

interface Seen extends Version {
  since: number
  /** When to look inside it next. Never, once it is dealt with or waits for a person. */
  dueAt: number
  hold?: WaitReason
  ruling: Ruling
}

/** Reads each export that is put in a folder. It never writes there. */
export class Watcher {
  trouble: string | null = null
  readonly repeater = new Repeater(() => this.look())
  private readonly files = new Map<string, Seen>()
  private mappings = ''
  private arrivalsDueAt = 0

  constructor(
    private readonly context: Context,
    readonly folder: string,
    /** Whether the queue is assigned after each file of orders. */
    public assign: boolean,
  ) {
    this.repeater.runWithin(0)
  }

  waiting(): (WaitReason & { name: string })[] {
    return [...this.files].flatMap(([name, { hold }]) => (hold ? { name, ...hold } : []))
  }

  has(name: string): boolean {
    return this.files.has(name)
  }

  /** For when the workspace has learned something that a waiting file may have lacked. */
  retryWaiting(): void {
    for (const seen of this.files.values()) if (seen.hold) seen.dueAt = seen.since + STILL_MS.whole
  }

  /** Reads a file at once as a person says. */
  async rule(name: string, ruling: (sofar: Ruling) => Ruling): Promise<void> {
    await this.repeater.inTurn(() => {
      const seen = this.seenAs(name)
      Object.assign(seen, { ruling: { ...seen.ruling, ...ruling(seen.ruling) }, dueAt: 0 })
    })
    await this.repeater.runNow()
  }

  async bytesOf(name: string): Promise<Buffer> {
    if (this.seenAs(name).size > LARGEST_UPLOAD)
      throw new InputError('It is too large to read.', 'Export a shorter period.')
    return readFile(join(this.folder, name))
  }

  private seenAs(name: string): Seen {
    const seen = this.files.get(name)
    if (seen) return seen
    throw new InputError('That file is no longer in the watched folder.', 'Put it there again.')
  }

  private async look(): Promise<number> {
    const shown = (): string => JSON.stringify([this.trouble, this.waiting()])
    const before = shown()
    let [hasTaken, listingMs] = [false, 0]
    try {
      await this.lookForArrivals()
      const began = performance.now()
      await this.list()
      listingMs = performance.now() - began
      this.trouble = null
      this.noticeMappings()
      // Oldest first, so that the latest word on an order stands.
      const due = [...this.files].filter(([, { dueAt }]) => dueAt <= performance.now())
      for (const [name, seen] of due.sort(([a, x], [b, y]) => x.modified - y.modified || a.localeCompare(b)))
        if (!this.repeater.isStopped) hasTaken = (await this.take(name, seen)) || hasTaken
    } catch (error) {
      this.trouble = troubleAt(this.folder, error)
    }
    if (!this.repeater.isStopped && (hasTaken || shown() !== before)) this.context.notify('erp')
    const isBusy = [...this.files.values()].some(({ dueAt }) => dueAt < Infinity)
    return isBusy ? LOOK_MS : Math.min(SLOWEST.ms, Math.max(LOOK_MS, SLOWEST.timesListing * listingMs))
  }

  private async lookForArrivals(): Promise<void> {
    if (!this.assign || performance.now() < this.arrivalsDueAt) return
    this.arrivalsDueAt = performance.now() + ARRIVALS_MS
    await assignArrivals(this.context)
  }

  private async list(): Promise<void> {
    const names = (await readdir(this.folder)).filter((name) => EXPORT_NAME.test(name))
    const versions = new Map(
      await Promise.all(names.map(async (name) => [name, await this.versionOf(name)] as const)),
    )
    for (const name of this.files.keys()) if (!versions.get(name)) this.files.delete(name)
    const since = performance.now()
    for (const [name, version] of versions)
      if (version && version.stamp !== this.files.get(name)?.stamp)
        this.files.set(name, { ...version, since, dueAt: since + STILL_MS.whole, ruling: {} })
  }

  /** Undefined for what is not a file with something in it. */
  private async versionOf(name: string): Promise<Version | undefined> {
    const found = await stat(join(this.folder, name)).catch(() => undefined)
    if (!found?.isFile() || found.size === 0) return undefined
    return {
      stamp: [found.size, found.mtimeMs, found.ctimeMs].join(),
      size: found.size,
      modified: found.mtimeMs,
    }
  }

  /** A mapping may have been given on the Import screen. */
  private noticeMappings(): void {
    if (this.waiting().length === 0) return
    const mappings = JSON.stringify([...readMappings(this.context.store)])
    if (mappings !== this.mappings) this.retryWaiting()
    this.mappings = mappings
  }

  /** Gives whether the file has been dealt with. */
  private async take(name: string, seen: Seen): Promise<boolean> {
    let taken: Taken
    try {
      const bytes = await this.bytesOf(name)
      if ((await this.versionOf(name))?.stamp !== seen.stamp) return false
      const stillUntil = seen.since + STILL_MS[endingOf(bytes) === 'whole' ? 'whole' : 'doubtful']
      seen.dueAt = stillUntil > performance.now() && !seen.ruling.asItIs ? stillUntil : Infinity
      if (seen.dueAt < Infinity) return false
      taken = await takeFile(
        this.context,
        { name, bytes, modified: seen.modified },
        { ...seen.ruling, assign: this.assign },
      )
    } catch (error) {
      const isOwnFault = error instanceof InputError && (error.fault.place.file ?? name) === name
      seen.dueAt = isOwnFault ? Infinity : performance.now() + RETRY_MS
      taken = { hold: { reason: 'other', message: troubleAt(name, error).replace(`${name}: `, '') } }
    }
    seen.hold = 'hold' in taken ? taken.hold : undefined
    if ('hold' in taken) return false
    seen.ruling = {}
    for (const [other, each] of this.files)
      if (taken.again.includes(other)) each.dueAt = each.since + STILL_MS.whole
    return true
  }
}
