import { InputError } from '../problem/input-error'
import { capitalised } from '../words/format'
import type { Words } from '../words/words'

/** What a desk of either kind knows of its ids. */
export interface WithIds {
  state: { ids: { has(id: string): boolean } }
  setting: { words: Words }
  nextJob: number
}

/** Hands out ids that today does not have. Each search goes on from where the last ended. */
export class JobIds {
  private readonly given = new Set<string>()
  private readonly lastCopy = new Map<string, number>()
  private serial = 0

  constructor(private readonly desk: WithIds) {}

  /** For a job without an id, one such as J17. For an id that is in use, "id (2)". */
  claim(wanted: string): string {
    const id = wanted ? this.copyOf(wanted) : this.nextSerial()
    this.given.add(id)
    return id
  }

  private nextSerial(): string {
    const letter = capitalised(this.desk.setting.words.job[0])
    this.serial = Math.max(this.serial, this.desk.nextJob + this.given.size)
    while (this.isTaken(letter + this.serial)) this.serial++
    return letter + this.serial
  }

  private copyOf(wanted: string): string {
    if (!this.isTaken(wanted)) return wanted
    let copy = this.lastCopy.get(wanted) ?? 2
    while (this.isTaken(`${wanted} (${copy})`)) copy++
    this.lastCopy.set(wanted, copy)
    return `${wanted} (${copy})`
  }

  private isTaken(id: string): boolean {
    return this.desk.state.ids.has(id) || this.given.has(id)
  }
}

/** The id of a job that the operator enters: the one that was typed, which must be free, or a new one. */
export function enteredId(desk: WithIds, typed = ''): string {
  if (desk.state.ids.has(typed))
    throw new InputError(
      `Today already has the ${desk.setting.words.job} "${typed}".`,
      'Give another ID, or leave it empty.',
    )
  return new JobIds(desk).claim(typed)
}
