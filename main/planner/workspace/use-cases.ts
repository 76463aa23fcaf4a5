import { z } from 'zod'
import { InputError } from '../../../core/problem/input-error'
import { WORKSPACE_KINDS } from '../context'
import { appUseCase } from './app'
import { EXTENSION, knownAs } from './home'
import { openAllTheSame, openCopy, pathAtHand, restoreBackup } from './restoring'
import { stateOf } from './state'
import type { FileDialogs, Workspaces } from './workspaces'

function dialogsOf({ dialogs }: Workspaces): FileDialogs {
  if (!dialogs) throw new InputError('A browser cannot choose a place on the disk.', 'Use the desktop app.')
  return dialogs
}

/** Those that may show a dialog answer false if the user cancels it. */
export const workspaceUseCases = {
  'workspace.state': appUseCase(z.void(), ({ workspaces }) => stateOf(workspaces)),

  'workspace.dismiss': appUseCase(z.void(), ({ workspaces }) => workspaces.dismiss()),

  'workspace.create': appUseCase(
    z.object({
      kind: z.enum(WORKSPACE_KINDS),
      name: z.string().trim().min(1).max(200),
      choosePlace: z.boolean().default(false),
      /** Whether a shop's desk runs on the clock. */
      clock: z.boolean().default(false),
    }),
    async ({ workspaces }, { kind, name, choosePlace, clock }) => {
      const suggestion = workspaces.home.freePath(name)
      const path = choosePlace ? await dialogsOf(workspaces).placeWorkspace(suggestion) : suggestion
      if (path !== null) workspaces.create(path, kind, { clock })
      return path !== null
    },
  ),

  /** The page calls it when a person leaves the first screen of a new shop. */
  'workspace.begin': appUseCase(z.void(), ({ workspaces }) => {
    workspaces.begin()
    return stateOf(workspaces)
  }),

  'workspace.openRecent': appUseCase(z.object({ id: z.string() }), ({ workspaces }, { id }) => {
    workspaces.openExisting(pathAtHand(workspaces, id) ?? workspaces.home.pathOf(id))
  }),

  /** For the workspace that failed to open: accepts a wrong checksum, or starts one that has gone again, empty. */
  'workspace.openAllTheSame': appUseCase(z.object({ id: z.string() }), ({ workspaces }, { id }) =>
    openAllTheSame(workspaces, id),
  ),

  'workspace.pick': appUseCase(z.void(), async ({ workspaces }) => {
    const path = await dialogsOf(workspaces).pickWorkspace(workspaces.home.folder)
    if (path !== null) workspaces.open(path)
    return path !== null
  }),

  'workspace.openCopy': appUseCase(z.object({ upload: z.string() }), ({ workspaces, uploads }, { upload }) =>
    openCopy(workspaces, uploads.get(upload)),
  ),

  'workspace.copy': appUseCase(z.void(), (planner) => {
    const { file } = planner.workspaces.current()
    return planner.offer({ name: `${knownAs(file.path).name} copy.${EXTENSION}`, bytes: file.bytes() })
  }),

  'workspace.backups': appUseCase(z.void(), ({ workspaces }) =>
    workspaces.backupsOf(workspaces.current().file.path).list(),
  ),

  /** `workspace` is the id of the open workspace, or of the one that failed to open. */
  'workspace.restore': appUseCase(
    z.object({ workspace: z.string(), backup: z.string() }),
    ({ workspaces }, { workspace, backup }) => restoreBackup(workspaces, workspace, backup),
  ),
}
