import { understand, type Understood } from '../../../core/intake/meaning/understand'
import type { Choices } from '../../../core/tables/choices'
import type { ReadSettings } from '../../../core/tables/read/read-table'
import { readFile, type InputFile } from '../../files/read-file'
import { recallMapping, type Mappings } from './mappings'
import { forTheDesk, type DeskReading } from './unplanned'

export interface ReadRequest {
  file: InputFile
  choices: Choices
  /** Laid under the choices where the file's headers match. */
  mappings: Mappings
}

export interface Read {
  reading: Understood & DeskReading
  /** The choices in force, with any that were remembered. */
  choices: Choices
  remembered: boolean
}

export function readUpload({ file, choices, mappings }: ReadRequest, settings: ReadSettings): Read {
  // Rows must keep the file's own day: the workspace's hour is applied later, and may change.
  const read = (chosen: Choices): DeskReading =>
    forTheDesk(readFile(file, { ...chosen, dayStart: 0 }, settings))
  const reading = read(choices)
  const recalled = recallMapping(mappings, reading, choices)
  if (!recalled) return { reading: understand(reading, choices), choices, remembered: false }
  const together = { ...recalled, ...choices }
  return { reading: understand(read(together), together), choices: together, remembered: true }
}
