import { randomUUID } from 'node:crypto'
import { InputError } from '../../core/problem/input-error'
import type { NamedBytes } from './context'

export const LARGEST_UPLOAD = 512 * 1024 * 1024
const MOST_FILES = 16

/** Files on their way to or from the page, which knows them only by id. The longest unused go first. */
export class FileShelf {
  private readonly files = new Map<string, NamedBytes>()

  put(file: NamedBytes): string {
    const id = randomUUID()
    this.files.set(id, file)
    let bytes = [...this.files.values()].reduce((sum, held) => sum + held.bytes.length, 0)
    for (const [oldest, held] of this.files) {
      if (oldest === id || (this.files.size <= MOST_FILES && bytes <= LARGEST_UPLOAD)) break
      this.files.delete(oldest)
      bytes -= held.bytes.length
    }
    return id
  }

  get(id: string): NamedBytes {
    const file = this.files.get(id)
    if (!file) throw new InputError('Loadline no longer holds that file.', 'Choose it again.')
    this.files.delete(id)
    this.files.set(id, file)
    return file
  }
}
