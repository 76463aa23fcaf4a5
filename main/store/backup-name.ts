import { timeStamp } from './disk'

export type BackupReason = 'routine' | 'upgrade' | 'restore' | 'merge'

export interface BackupName {
  /** The file's name. */
  id: string
  /** Counts from 1. Loadline did not number backups in format 1, so those have 0 and are ordered by time. */
  sequence: number
  /** ISO 8601. */
  time: string
  /** A routine backup, or one made just before an upgrade of the format, a restore or a merge of machines. */
  reason: BackupReason
}

const NAME =
  /^(?:(\d+)-)?(\d{4})(\d\d)(\d\dT\d\d)(\d\d)(\d\d)(\d{3})Z-(routine|upgrade|restore|merge)-[0-9a-f]+\.loadline$/
const HEAD_DIGITS = 8
/** Padded so that a file manager lists them in order. */
const SEQUENCE_DIGITS = 6

export function backupName(sequence: number, time: Date, reason: BackupReason, head: string): string {
  return `${String(sequence).padStart(SEQUENCE_DIGITS, '0')}-${timeStamp(time)}-${reason}${endingOf(head)}`
}

export function parseBackupName(id: string): BackupName | undefined {
  const parts = NAME.exec(id)
  if (!parts) return undefined
  const time = id.replace(NAME, '$2-$3-$4:$5:$6.$7Z')
  return { id, sequence: Number(parts[1] ?? 0), time, reason: parts[8] as BackupReason }
}

export function isOfHead(id: string, head: string): boolean {
  return id.endsWith(endingOf(head))
}

function endingOf(head: string): string {
  return `-${head.slice(0, HEAD_DIGITS)}.loadline`
}
