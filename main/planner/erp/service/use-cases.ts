import { randomUUID } from 'node:crypto'
import { mkdirSync } from 'node:fs'
import { join } from 'node:path'
import { z } from 'zod'
import { InputError } from '../../../../core/problem/input-error'
import { withAnswer } from '../../../../core/tables/answer'
import { explained, explainingDisk } from '../../../store/disk-fault'
import type { UseCase } from '../../use-case'
import type { App } from '../../workspace/app'
import { knownAs } from '../../workspace/home'
import { linkTo } from '../desk/link-to'
import type { Watcher } from '../watch/watcher'
import type { Connections } from './connections'
import { concernsOf, statusOf } from './status'
import { newToken, tokenHash } from './tokens'

export type ConnectedApp = App & { readonly connections: Connections }

function erpUseCase<Schema extends z.ZodType, Output>(
  input: Schema,
  run: (app: ConnectedApp, input: z.output<Schema>) => Output,
): UseCase<Schema, Output, ConnectedApp> {
  return { input, run }
}

const OWN_FOLDERS = { watch: 'Incoming', publish: 'Published' }
const PICK_TITLES = { watch: 'Choose the folder to watch', publish: 'Choose the folder to publish in' }

const partSchema = z.enum(['watch', 'publish'])
/** A name among those that the watcher has listed. It is never taken for a path. */
const onFile = z.object({ name: z.string().max(1000) })

/** Without the system's dialog, the only folders to be had are two inside the user's Loadline folder. */
async function folderFor(
  { workspaces }: ConnectedApp,
  part: 'watch' | 'publish',
  present?: string,
): Promise<string | null> {
  const { dialogs, home } = workspaces
  const workspace = workspaces.current()
  if (dialogs) {
    const picked = await dialogs.pickFolder(PICK_TITLES[part], present ?? home.folder)
    return workspace === workspaces.opened ? picked : null
  }
  const { name, id } = knownAs(workspace.file.path)
  // The id keeps apart two workspaces of one name.
  const folder = join(home.folder, `${name} ERP ${id.slice(0, 4)}`, OWN_FOLDERS[part])
  explainingDisk(folder, () => mkdirSync(folder, { recursive: true }))
  return folder
}

function watcherOf({ connections: { watcher } }: ConnectedApp): Watcher {
  if (watcher) return watcher
  throw new InputError('No folder is being watched.', 'Switch the watched folder on.')
}

export const erpUseCases = {
  'erp.status': erpUseCase(z.void(), (app) =>
    statusOf(app.context('erp'), app.connections, app.workspaces.dialogs !== undefined),
  ),

  'erp.concerns': erpUseCase(z.void(), ({ connections }) => concernsOf(connections)),

  /** A folder is asked for if there is none yet, or with `pick`. Cancelling its dialog changes nothing. */
  'erp.setFolder': erpUseCase(
    z.object({ part: partSchema, on: z.boolean(), pick: z.boolean().default(false) }),
    async (app, { part, on, pick }) => {
      linkTo(app.context('erp'))
      const present = app.connections.settings[part].folder
      const folder = on && (pick || present === undefined) ? await folderFor(app, part, present) : present
      if (folder !== null)
        await app.connections.change((saved) => ({ [part]: { ...saved[part], on, folder } }), [part])
    },
  ),

  'erp.setAssign': erpUseCase(z.object({ assign: z.boolean() }), ({ connections }, { assign }) =>
    connections.change(({ watch }) => ({ watch: { ...watch, assign } }), ['autoAssign']),
  ),

  'erp.setApi': erpUseCase(
    z.object({ on: z.boolean(), port: z.int().min(1024).max(65_535) }),
    ({ connections }, api) => connections.change(() => ({ api }), ['port']),
  ),

  /** The only time that the token is told. */
  'erp.makeToken': erpUseCase(
    z.object({ name: z.string().trim().min(1).max(100) }),
    async (app, { name }) => {
      const token = newToken()
      const made = {
        id: randomUUID(),
        name,
        hash: tokenHash(token),
        madeAt: app.context('erp').now().getTime(),
      }
      await app.connections.change(({ tokens }) => ({ tokens: [...tokens, made] }))
      return token
    },
  ),

  'erp.revokeToken': erpUseCase(z.object({ id: z.string() }), ({ connections }, { id }) =>
    connections.change(({ tokens }) => ({ tokens: tokens.filter((token) => token.id !== id) })),
  ),

  /** Gives one of the answers that a waiting file's question offers. */
  'erp.answer': erpUseCase(onFile.extend({ value: z.string().max(1000) }), (app, { name, value }) => {
    const watcher = watcherOf(app)
    const question = watcher.waiting().find((file) => file.name === name)?.question
    if (!question?.answers.some((answer) => answer.value === value))
      throw new InputError('That file no longer asks this.', 'Look at it again.')
    return watcher.rule(name, ({ choices = {} }) => ({ choices: withAnswer(choices, question.about, value) }))
  }),

  'erp.rule': erpUseCase(
    onFile.extend({ ruling: z.enum(['skipBadRows', 'asItIs', 'ignore']) }),
    (app, { name, ruling }) => watcherOf(app).rule(name, () => ({ [ruling]: true })),
  ),

  /** Gives an upload of the file, for the Import screen. */
  'erp.uploadFile': erpUseCase(onFile, async (app, { name }) => {
    const bytes = await watcherOf(app)
      .bytesOf(name)
      .catch((error) => Promise.reject(explained(name, error)))
    return app.upload({ name, bytes })
  }),
}
