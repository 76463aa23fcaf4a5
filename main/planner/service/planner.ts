import { z } from 'zod'
import { InputError } from '../../../core/problem/input-error'
import { setWordingLocale } from '../../../core/words/locale'
import { loadSqlite } from '../../store/sqlite'
import type { Context, NamedBytes } from '../context'
import { Connections } from '../erp/service/connections'
import type { ConnectedApp } from '../erp/service/use-cases'
import { replyTo } from '../failure'
import { safeFileName } from '../file-name'
import { FileShelf, LARGEST_UPLOAD } from '../file-shelf'
import type { Offer, PageEvent } from '../protocol'
import { RunningTasks, type TaskRunner } from '../tasks/running-tasks'
import type { UseCase } from '../use-case'
import { Workspaces, type WorkspaceSettings } from '../workspace/workspaces'
import { api, type CallName } from './api'

export const LARGEST_REQUEST = 16 * 1024 * 1024

const requestSchema = z.object({
  id: z.string().max(100),
  name: z.string(),
  input: z.unknown().optional(),
  locale: z.string().max(100).refine(isLocale, 'it must be a language tag, such as en-GB').optional(),
})

export interface PlannerSettings extends Omit<WorkspaceSettings, 'sqlite'> {
  runTask: TaskRunner
}

/** The app without a window: every host hands it the page's requests and passes its events on. */
export class Planner implements ConnectedApp {
  readonly workspaces: Workspaces
  readonly tasks: RunningTasks
  readonly connections: Connections
  readonly uploads = new FileShelf()
  readonly offers = new FileShelf()
  private readonly listeners = new Set<(event: PageEvent) => void>()

  static async start(settings: PlannerSettings): Promise<Planner> {
    return new Planner({ ...settings, sqlite: await loadSqlite() })
  }

  private constructor(private readonly settings: PlannerSettings & WorkspaceSettings) {
    this.tasks = new RunningTasks(settings.runTask, (progress) => this.emit({ type: 'progress', progress }))
    this.connections = new Connections(this, () => this.emit({ type: 'change', topic: 'erp' }))
    this.workspaces = new Workspaces(settings, {
      onClose: () => {
        this.connections.release()
        this.tasks.cancelAll()
      },
      onChange: () => this.emit({ type: 'change', topic: 'workspace' }),
    })
  }

  /** Takes a page's request and gives its reply, both as JSON. It never rejects. */
  answer(request: unknown): Promise<string> {
    return replyTo(() => {
      const { id, name, input, locale } = checked(requestSchema, parseRequest(request))
      if (locale) setWordingLocale(locale)
      return this.call(name, input, id)
    })
  }

  call(name: string, input: unknown, id: string): unknown {
    if (!Object.hasOwn(api, name)) throw new InputError(`Loadline has no "${name}".`, 'Reload the page.')
    const useCase: UseCase<z.ZodType, unknown, ConnectedApp> = api[name as CallName]
    return useCase.run(this, checked(useCase.input, input), id)
  }

  upload({ name, bytes }: NamedBytes): string {
    if (bytes.length > LARGEST_UPLOAD) throw uploadTooLarge(name)
    return this.uploads.put({ name, bytes })
  }

  offer({ name, bytes }: NamedBytes): Offer {
    const file = { name: safeFileName(name), bytes }
    return { id: this.offers.put(file), name: file.name }
  }

  context(call: string): Context {
    const workspace = this.workspaces.current()
    const context: Context = {
      get store() {
        return workspace.store
      },
      get kind() {
        return workspace.kind
      },
      now: this.settings.now,
      cached: (make) => workspace.cached(make, () => make(context)),
      forget: (make) => workspace.forget(make),
      notify: (topic) => this.emit({ type: 'change', topic }),
      upload: (id) => this.uploads.get(id),
      offer: (file) => this.offer(file),
      runTask: (name, input) => this.tasks.run(call, name, input),
    }
    return context
  }

  listen(listener: (event: PageEvent) => void): () => void {
    this.listeners.add(listener)
    return () => this.listeners.delete(listener)
  }

  /** Gives the notices that closing the workspace raised. */
  close(): string[] {
    this.connections.door?.close()
    return this.workspaces.close()
  }

  private emit(event: PageEvent): void {
    if (event.type === 'change') this.connections.noteChange(event.topic)
    for (const listener of this.listeners) listener(event)
  }
}

export function uploadTooLarge(file: string): InputError {
  const cause = `The file is larger than ${LARGEST_UPLOAD / 2 ** 20} MB.`
  return new InputError(cause, 'Split it into smaller files.', { file })
}

function isLocale(tag: string): boolean {
  try {
    return Intl.getCanonicalLocales(tag).length > 0
  } catch {
    return false
  }
}

function parseRequest(request: unknown): unknown {
  try {
    if (typeof request === 'string' && request.length <= LARGEST_REQUEST) return JSON.parse(request)
  } catch {
    // Refused below, like any other request that is not JSON of a fair size.
  }
  throw new InputError('The request is too large or cannot be read.', 'Reload the page.')
}

function checked<Schema extends z.ZodType>(schema: Schema, value: unknown): z.output<Schema> {
  const result = schema.safeParse(value)
  if (result.success) return result.data
  const [{ path, message }] = result.error.issues
  const subject = path.length ? `"${path.map(String).join('.')}"` : 'The request'
  throw new InputError(`${subject} is not valid: ${message.replace(/\.$/, '')}.`, 'Correct it and try again.')
}
