import { open, rename, stat, unlink } from 'node:fs/promises'
import { join } from 'node:path'
import type { Context } from '../../context'
import { linkTo } from '../desk/link-to'
import { Repeater } from '../repeater'
import { troubleAt } from '../trouble'
import { FLOOR_FILE, floorPage } from './floor-page'
import { PLAN_FILE, planCsv } from './plan-csv'

/** Changes that come within this time are published together. */
const GATHER_MS = 400
const RETRY_MS = 1500
/** Time alone changes a plan on the clock, and a page that is written anew shows that Loadline still runs. */
const RENEW_MS = 30_000

/** Keeps the plan and the floor page in a folder up to date. A slow share never holds up the desk. */
export class Publisher {
  /** When both files were last up to date, in milliseconds since 1970. */
  publishedAt: number | null = null
  trouble: string | null = null
  readonly repeater = new Repeater(() => this.publish())
  /** Each file as it was left, so that one which is up to date is not written and one which is deleted comes back. */
  private readonly written = new Map<string, { text: string; changedAt: number }>()

  constructor(
    private readonly context: Context,
    readonly folder: string,
    private readonly title: string,
  ) {
    this.repeater.runWithin(0)
  }

  noteChange(): void {
    this.repeater.runWithin(GATHER_MS)
  }

  private async publish(): Promise<number> {
    const trouble = await this.writeFiles().catch((error) => troubleAt(this.folder, error))
    if (!trouble) this.publishedAt = this.context.now().getTime()
    if (trouble !== this.trouble && !this.repeater.isStopped) {
      this.trouble = trouble
      this.context.notify('erp')
    }
    return trouble ? RETRY_MS : RENEW_MS
  }

  /** A file that cannot be replaced does not hold the other back. */
  private async writeFiles(): Promise<string | null> {
    const desk = await linkTo(this.context).read()
    const lines = desk.lines()
    const texts = {
      [PLAN_FILE]: planCsv(desk, lines),
      [FLOOR_FILE]: floorPage(this.title, desk, lines, this.context.now()),
    }
    let trouble: string | null = null
    for (const [name, text] of Object.entries(texts))
      await this.replace(name, text).catch((error) => (trouble ??= troubleAt(join(this.folder, name), error)))
    return trouble
  }

  private async replace(name: string, text: string): Promise<void> {
    const [path, temporary] = [join(this.folder, name), join(this.folder, `.${name}.saving`)]
    const last = this.written.get(name)
    if (last?.text === text && last.changedAt === (await stat(path).catch(() => undefined))?.mtimeMs) return
    try {
      // Made afresh, so that a link which someone left under this name in a shared folder is not followed.
      await unlink(temporary).catch(() => undefined)
      const file = await open(temporary, 'wx')
      await file
        .writeFile(text)
        .then(() => file.sync())
        .finally(() => file.close())
      await rename(temporary, path)
    } catch (error) {
      await unlink(temporary).catch(() => undefined)
      throw error
    }
    this.written.set(name, { text, changedAt: (await stat(path)).mtimeMs })
  }
}
