import { FIELDS, type Choices, type Field } from './choices'
import type { Setting } from './reading'

export function isField(name: string): name is Field {
  return (FIELDS as readonly string[]).includes(name)
}

/** The choices with one question answered, or one guess changed. */
export function withAnswer(choices: Choices, about: Setting | Field, value: string): Choices {
  if (isField(about)) return { ...choices, columns: { ...choices.columns, [about]: value || null } }
  return { ...choices, [about]: about === 'headerRow' || about === 'shiftHours' ? Number(value) : value }
}
