import type { Reader } from '../../store/store'

/** The hour, from 0 up to 24, at which a working day starts. */
export function dayStartHour(reader: Reader): number {
  return reader.get<{ day_start: number }>('SELECT day_start FROM history_settings')?.day_start ?? 0
}
