import { nameKey } from '../../problem/names'
import type { TypeReading } from '../choices'
import type { Mapping } from '../columns/mapping'
import { fieldsNamed } from '../header/wording'
import { ANSWERS } from '../findings'
import { cellText, quote } from '../sheet'

/** The share of rows whose type must name a machine before the user is offered the choice. */
const WORTH_OFFERING = 0.2

/** "Turning" for "Turning - Machine 4", or for "Turning (Lathe 2)" done on Lathe 2. */
function withoutMachine(type: string, machine: string): string {
  const [, stem, dashed, bracketed] = /^(.*\S)(?: [-–@/] (.+)| ?\(([^()]+)\))$/.exec(type) ?? []
  if (!stem) return type
  const tail = dashed ?? bracketed
  const word = /^(\p{L}+) ?\d+$/u.exec(tail)?.[1]
  const isMachine = nameKey(tail) === nameKey(machine) || (word && fieldsNamed(word).get('machine') === 0)
  return isMachine ? stem : type
}

/** A type that names its machine was only ever seen there, so its jobs have no choice of machine. */
export function typeNamer(mapping: Mapping): (type: string, machine: string) => string {
  const { sample, findings, choices } = mapping.table
  const pairs = sample.map((cells) =>
    (['type', 'machine'] as const).map((field) => cellText(cells[mapping.column(field) ?? -1])),
  )
  const naming = pairs.filter(([type, machine]) => withoutMachine(type, machine) !== type)
  if (!choices.types && naming.length < WORTH_OFFERING * pairs.length) return (type) => type

  const reading = findings.settle<TypeReading>('types', ANSWERS.types, choices.types, () => {
    const [type, machine] = naming[0]
    const stem = quote(withoutMachine(type, machine))
    return [
      'whole',
      `Types such as ${quote(type)} name their machine, so those jobs can go nowhere else. Read without it, ${stem} could go to every machine that has done it.`,
    ]
  })
  if (reading === 'whole') return (type) => type
  const known = new Map<string, string>()
  return (type, machine) => {
    const name = known.get(`${type}\n${machine}`) ?? withoutMachine(type, machine)
    known.set(`${type}\n${machine}`, name)
    return name
  }
}
