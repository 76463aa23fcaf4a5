import { z } from 'zod'
import { InputError } from '../../../core/problem/input-error'
import { checkSnapshot, putSnapshot } from '../../store/restore'
import { WORKSPACE_KINDS } from '../context'
import { appUseCase } from '../use-case'
import { EXTENSION, knownAs } from './home'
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
    }),
    async ({ workspaces }, { kind, name, choosePlace }) => {
      const suggestion = workspaces.home.freePath(name)
      const path = choosePlace ? await dialogsOf(workspaces).placeWorkspace(suggestion) : suggestion
      if (path !== null) workspaces.create(path, kind)
      return path !== null
    },
  ),

  'workspace.openRecent': appUseCase(z.object({ id: z.string() }), ({ workspaces }, { id }) => {
    const { failed, home } = workspaces
    workspaces.openExisting(failed && knownAs(failed.path).id === id ? failed.path : home.pathOf(id))
  }),

  'workspace.pick': appUseCase(z.void(), async ({ workspaces }) => {
    const path = await dialogsOf(workspaces).pickWorkspace(workspaces.home.folder)
    if (path !== null) workspaces.open(path)
    return path !== null
  }),

  /** A browser gives a file's bytes but not its place, so this opens a copy in the Loadline folder. */
  'workspace.openCopy': appUseCase(
    z.object({ upload: z.string() }),
    ({ workspaces, uploads }, { upload }) => {
      const { name, bytes } = uploads.get(upload)
      checkSnapshot(bytes, name, workspaces.storage)
      const path = workspaces.home.freePath(knownAs(name).name)
      putSnapshot(path, bytes)
      workspaces.open(path)
    },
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
    ({ workspaces }, { workspace, backup }) => {
      const paths = [workspaces.opened?.file.path, workspaces.failed?.path]
      const path = paths.find((path) => path !== undefined && knownAs(path).id === workspace)
      if (!path)
        throw new InputError('Another workspace has been opened since.', 'Open this one again first.')
      workspaces.restore(path, backup)
    },
  ),
}
