import { mkdirSync } from 'node:fs'
import type { Context } from '../../context'
import type { Topic } from '../../protocol'
import type { ContextSource } from '../../use-case'
import { knownAs } from '../../workspace/home'
import type { OpenWorkspace } from '../../workspace/open-workspace'
import type { Workspaces } from '../../workspace/workspaces'
import { ApiRefusal } from '../api/refusal'
import { Publisher } from '../publish/publisher'
import { Watcher } from '../watch/watcher'
import { ApiDoor, type ApiHost } from './api-door'
import { allOff, readSettings, saveSettings, withFlags, type ErpFlags, type ErpSettings } from './settings'
import { isAmong, tokenHash } from './tokens'

/** The watched folder, the published plan and the API, kept in step with the open workspace and its settings. */
export class Connections {
  watcher?: Watcher
  publisher?: Publisher
  door?: ApiDoor
  private workspace?: OpenWorkspace
  private saved = allOff()
  private given: Omit<ErpFlags, 'token'> & { tokenHash?: string } = {}
  /** The path of the workspace that the flags belong to, once that is settled. */
  private owner?: string

  constructor(
    private readonly planner: ContextSource & { workspaces: Workspaces },
    private readonly notify: () => void,
  ) {}

  /** Nothing runs until a host has called this, once the first workspace is open. */
  start({ token, ...flags }: ErpFlags, host: ApiHost): Promise<void> {
    this.given = { ...flags, tokenHash: token && tokenHash(token) }
    if (flags.watch ?? flags.publish ?? token) this.planner.workspaces.begin()
    this.door = new ApiDoor(host, this.notify)
    try {
      if (flags.publish !== undefined) mkdirSync(flags.publish, { recursive: true })
    } catch {
      // Its share may be away for now. The publisher says so, and keeps trying.
    }
    return this.adjust()
  }

  /** Those that hold for the open workspace. */
  get flags(): typeof this.given {
    return this.workspace && (this.owner ?? this.workspace.file.path) === this.workspace.file.path
      ? this.given
      : {}
  }

  get settings(): ErpSettings {
    return withFlags(this.saved, this.flags)
  }

  /** What is chosen in the app is kept, and ends the flags that it names. */
  change(
    change: (saved: ErpSettings) => Partial<ErpSettings>,
    ended: (keyof ErpFlags & keyof typeof this.given)[] = [],
  ): Promise<void> {
    const { workspaces } = this.planner
    const saved = { ...this.saved, ...change(this.saved) }
    saveSettings(workspaces.home.connectionsFile(workspaces.current().file.path), saved)
    this.saved = saved
    for (const flag of ended) this.flags[flag] = undefined
    return this.adjust().then(this.notify)
  }

  noteChange(topic: Topic): void {
    if (!this.door || topic === 'erp') return
    // A change may be told from inside a write, or while a workspace is closing.
    queueMicrotask(() => (topic === 'workspace' ? void this.adjust() : this.settleOwner()))
    if (topic === 'data') this.watcher?.retryWaiting()
    this.publisher?.noteChange()
  }

  /** Refuses a wrong token. For a right one, gives the way to the workspace that it is for. */
  admit(token: string | undefined): () => Context {
    const made = this.saved.api.on ? this.saved.tokens.map(({ hash }) => hash) : []
    const isMade = token !== undefined && isAmong(token, made)
    const isGiven = token !== undefined && isAmong(token, this.given.tokenHash ? [this.given.tokenHash] : [])
    if (!isMade && !isGiven)
      throw new ApiRefusal(
        401,
        'The token is missing or wrong, or the API is off for the open workspace.',
        'Send "Authorization: Bearer TOKEN", with a token from the ERP screen or from LOADLINE_API_TOKEN.',
      )
    const admitted = isMade || this.flags.tokenHash ? this.workspace : undefined
    return () => {
      if (admitted && admitted === this.planner.workspaces.opened) return this.planner.context('api')
      throw new ApiRefusal(
        503,
        'The shop that this token is for is not open in Loadline.',
        'Open it, and try again.',
      )
    }
  }

  /** The workspace is about to close. */
  release(): void {
    this.watcher?.repeater.stop()
    this.publisher?.repeater.stop()
    this.workspace = this.watcher = this.publisher = undefined
    this.saved = allOff()
  }

  /**
   * The command line's flags apply only to the first shop that has data and is not a sample, so that opening
   * another workspace does not send it that shop's orders.
   */
  private settleOwner(): void {
    const { workspace } = this
    if (this.owner === undefined && workspace && !workspace.sample && !workspace.isEmpty())
      this.owner = workspace.file.path
  }

  private async adjust(): Promise<void> {
    const { opened, home } = this.planner.workspaces
    const shop = opened?.kind === 'shop' ? opened : undefined
    if (shop !== this.workspace) {
      this.release()
      this.workspace = shop
      if (shop) this.saved = readSettings(home.connectionsFile(shop.file.path))
    }
    this.settleOwner()
    const { watch, publish, api } = this.settings
    const [watched, published] = [watch, publish].map(({ on, folder }) => (on ? folder : undefined))
    if (watched !== this.watcher?.folder) {
      this.watcher?.repeater.stop()
      this.watcher =
        watched === undefined ? undefined : new Watcher(this.planner.context('watch'), watched, watch.assign)
    }
    if (this.watcher) this.watcher.assign = watch.assign
    if (published !== this.publisher?.folder) {
      this.publisher?.repeater.stop()
      this.publisher =
        shop && published !== undefined
          ? new Publisher(this.planner.context('publish'), published, knownAs(shop.file.path).name)
          : undefined
    }
    const needsDoor = api.on || (this.flags.tokenHash !== undefined && this.door?.host.ownPort === undefined)
    await this.door?.want(needsDoor ? api.port : undefined)
  }
}
