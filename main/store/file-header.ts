import { InputError } from '../../core/problem/input-error'
import { APPLICATION_ID } from './snapshot'

const SQLITE_MAGIC = 'SQLite format 3\0'
const HEADER_BYTES = 100

export const RESTORE = 'Restore a backup, or open another workspace. The file has not been changed.'

export function damagedInside(file: string): InputError {
  return new InputError('The workspace is damaged inside.', RESTORE, { file })
}

/** Refuses all but a whole workspace whose format is no newer than `newest`, and gives that format. */
export function checkHeader(bytes: Buffer, file: string, newest: number, sealIsBroken: boolean): number {
  const refuse = (cause: string, remedy = RESTORE): never => {
    throw new InputError(cause, remedy, { file })
  }
  const foreign = (): never => {
    // Only Loadline writes a seal, so this was a workspace once.
    if (sealIsBroken) throw damagedInside(file)
    return refuse(
      'This is not a Loadline workspace.',
      'Choose a .loadline file; spreadsheets come in through Import. The file has not been changed.',
    )
  }
  if (!bytes.length) refuse('The file is empty.')
  if (!SQLITE_MAGIC.startsWith(bytes.toString('latin1', 0, SQLITE_MAGIC.length))) foreign()
  if (bytes.length < HEADER_BYTES) refuse('The file has been cut short.')
  if (bytes.readUInt32BE(68) !== APPLICATION_ID) foreign()

  const format = bytes.readUInt32BE(60)
  if (format === 0) throw damagedInside(file)
  if (format > newest)
    refuse(
      `A newer Loadline saved this workspace, in format ${format}; this one reads up to format ${newest}.` +
        (sealIsBroken ? ' Its checksum does not match, so it may be damaged instead.' : ''),
      `Update Loadline${sealIsBroken ? ', or restore a backup' : ''}. The file has not been changed.`,
    )
  const pageBytes = bytes.readUInt16BE(16) === 1 ? 65_536 : bytes.readUInt16BE(16)
  const whole = pageBytes * bytes.readUInt32BE(28)
  if (bytes.length < whole)
    refuse(`The file has been cut short: it has ${bytes.length} of its ${whole} bytes.`)
  return format
}
