import { nameKey } from './names'

/** Numbers names as they come. Those that differ only in case or spaces keep their first spelling. */
export class NameBook {
  readonly names: string[] = []
  private readonly bySpelling = new Map<string, number>()
  private readonly byKey = new Map<string, number>()

  indexOf(name: string): number {
    let index = this.bySpelling.get(name)
    if (index !== undefined) return index
    index = this.byKey.get(nameKey(name)) ?? this.names.push(name) - 1
    this.byKey.set(nameKey(name), index)
    this.bySpelling.set(name, index)
    return index
  }

  spelling(name: string): string {
    return this.names[this.indexOf(name)]
  }
}
