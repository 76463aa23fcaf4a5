import { closeSync, openSync, readFileSync, statSync, type BigIntStats } from 'node:fs'
import { writeAll } from './disk'
import { behindFlag, readSeal, type Seal } from './seal'
import type { Snapshot } from './snapshot'

/** What Loadline last read from or wrote to a workspace's path, and whether that is still there. */
export class SavedFile {
  readonly head: string
  private readonly seal: Seal | undefined
  private behind: boolean
  private stats: BigIntStats

  constructor(
    private readonly path: string,
    { head, seal }: Omit<Snapshot, 'bytes'>,
  ) {
    this.head = head
    this.seal = seal
    this.behind = seal?.behind ?? false
    this.stats = statSync(path, { bigint: true })
  }

  get bytes(): number {
    return Number(this.stats.size)
  }

  get mode(): number {
    return Number(this.stats.mode)
  }

  /** Cheap enough to ask at every change: the file is read only if the system says that it was touched. */
  isInPlace(): boolean {
    const now = statSync(this.path, { bigint: true, throwIfNoEntry: false })
    if (!now) return false
    const touched = (['ino', 'size', 'mtimeNs'] as const).some((fact) => now[fact] !== this.stats[fact])
    if (touched && !this.readsBack()) return false
    this.stats = now
    return true
  }

  readsBack(): boolean {
    const found = readSeal(readFileSync(this.path))
    return typeof found !== 'string' && this.seal !== undefined && found.checksum.equals(this.seal.checksum)
  }

  /** Notes in the file whether it lacks changes, so that a copy of it alone can say so. It must be in place. */
  markBehind(behind: boolean): void {
    if (!this.seal || behind === this.behind) return
    const { byte, position } = behindFlag(this.seal, behind)
    try {
      const descriptor = openSync(this.path, 'r+')
      try {
        writeAll(descriptor, byte, position)
      } finally {
        closeSync(descriptor)
      }
      this.stats = statSync(this.path, { bigint: true })
      this.behind = behind
    } catch {
      // A backup program may be holding the file. That must not stop a decision, and the next one tries again.
    }
  }
}
