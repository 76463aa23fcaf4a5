/** Where in the user's input a fault lies. Rows count from 1, as a spreadsheet shows them. */
export interface Place {
  file?: string
  sheet?: string
  row?: number
  column?: string
}

/** A fault that the user can mend. Plain data, so it crosses threads and the API unchanged. */
export interface Fault {
  place: Place
  cause: string
  remedy: string
}

export function describeFault({ place, cause, remedy }: Fault): string {
  const where = [
    place.file,
    place.sheet !== undefined && `sheet "${place.sheet}"`,
    place.row !== undefined && `row ${place.row}`,
    place.column !== undefined && `column "${place.column}"`,
  ].filter(Boolean)
  return `${where.length ? `${where.join(', ')}: ` : ''}${cause} ${remedy}`
}

/** Shown to the user as it is, without a stack trace. Cause and remedy are whole sentences. */
export class InputError extends Error {
  readonly fault: Fault

  constructor(cause: string, remedy: string, place: Place = {}) {
    super(describeFault({ place, cause, remedy }))
    this.name = 'InputError'
    this.fault = { place, cause, remedy }
  }
}
