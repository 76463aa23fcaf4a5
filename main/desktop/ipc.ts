import { ipcMain, type BrowserWindow } from 'electron'
import { types } from 'node:util'
import { InputError } from '../../core/problem/input-error'
import { replyTo } from '../planner/failure'
import type { Planner } from '../planner/service/planner'
import type { Channel } from './channels'
import { saveByDialog } from './dialogs'
import { PAGE_ORIGIN } from './page-protocol'

/** Answers the top frame of the app's own page in this window, and nothing else. */
export function answerPage(window: BrowserWindow, planner: Planner): void {
  const { webContents } = window
  const handle = (channel: Channel, answer: (...values: unknown[]) => Promise<string>): void =>
    ipcMain.handle(channel, ({ sender, senderFrame }, ...values) => {
      if (sender !== webContents || senderFrame?.origin !== PAGE_ORIGIN || senderFrame.parent !== null)
        throw new Error('Loadline answers only its own page.')
      return answer(...values)
    })

  handle('loadline:call', (request) => planner.answer(request))
  handle('loadline:upload', (name, bytes) =>
    replyTo(() => {
      if (typeof name !== 'string' || !types.isArrayBuffer(bytes)) throw malformed()
      return planner.upload({ name, bytes: new Uint8Array(bytes) })
    }),
  )
  handle('loadline:save', (id) =>
    replyTo(() => {
      if (typeof id !== 'string') throw malformed()
      return saveByDialog(window, planner.offers.get(id))
    }),
  )
}

function malformed(): InputError {
  return new InputError('The request cannot be read.', 'Reload the page.')
}
