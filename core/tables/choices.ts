// prettier-ignore
export const LAYOUTS = [
  'matrix', 'options', 'log', 'orders', 'requests', 'machines', 'links', 'shifts', 'changeovers', 'rates',
  'resources',
] as const
export type Layout = (typeof LAYOUTS)[number]

// prettier-ignore
export const FIELDS = [
  'day', 'job', 'type', 'quantity', 'option', 'machine', 'load', 'setup', 'units', 'start', 'end', 'end-day',
  'order', 'step', 'arrival', 'due', 'priority', 'family', 'status', 'product', 'shift',
  'request', 'from', 'to', 'amount', 'path', 'capacity', 'backlog', 'length',
  'days', 'minutes', 'rate', 'cavities',
  'earliest', 'needs', 'wait', 'transfer', 'after', 'resource', 'count',
] as const
export type Field = (typeof FIELDS)[number]

export const UNITS = ['milliseconds', 'seconds', 'minutes', 'hours', 'days'] as const
export type Unit = (typeof UNITS)[number]

export const CLOCKS = ['h:mm', 'm:ss'] as const
export type Clock = (typeof CLOCKS)[number]

export const DATE_ORDERS = ['dmy', 'mdy'] as const
export type DateOrder = (typeof DATE_ORDERS)[number]

export const DECIMAL_MARKS = ['point', 'comma'] as const
export type DecimalMark = (typeof DECIMAL_MARKS)[number]

export const SEPARATORS = ['comma', 'semicolon', 'tab', 'bar'] as const
export type Separator = (typeof SEPARATORS)[number]

/** Text can be read, though not written, in columns that are lined up by spaces. */
export const READ_SEPARATORS = [...SEPARATORS, 'spaces'] as const
export type ReadSeparator = (typeof READ_SEPARATORS)[number]

export const HOUR_CYCLES = ['24', '12'] as const
export type HourCycle = (typeof HOUR_CYCLES)[number]

export const DAY_COLUMNS = ['labels'] as const
export type DayColumn = (typeof DAY_COLUMNS)[number]

export const ROW_KINDS = ['jobs', 'machines'] as const
export type RowKind = (typeof ROW_KINDS)[number]

export const TYPE_READINGS = ['whole', 'without-machine'] as const
export type TypeReading = (typeof TYPE_READINGS)[number]

export const PRIORITY_ORDERS = ['larger-first', '1-first'] as const
export type PriorityOrder = (typeof PRIORITY_ORDERS)[number]

// prettier-ignore
export const RATE_UNITS = [
  'per-hour', 'per-minute', 'per-second', 'seconds-each', 'minutes-each', 'hours-each',
] as const
export type RateUnit = (typeof RATE_UNITS)[number]

export const STOP_READINGS = ['leave-out', 'keep'] as const
export const STEP_READINGS = ['find', 'none'] as const
export const BOOKING_READINGS = ['join', 'apart'] as const

/** Values of one column are alternatives; different columns must all match. */
export interface RowFilter {
  header: string
  value: string
  /** Leaves the matching rows out instead. */
  exclude?: boolean
}

/** What the user has settled about a file. Whatever is left out is guessed or asked. */
export interface Choices {
  sheet?: string
  /** A label of the WHATWG Encoding Standard, such as windows-1250. */
  encoding?: string
  separator?: ReadSeparator
  /** Counted from 1, as a spreadsheet shows it. */
  headerRow?: number
  layout?: Layout
  /** What each row of a matrix is. */
  rows?: RowKind
  /** Each field's header, or null for "no column holds it". */
  columns?: Partial<Record<Field, string | null>>
  /** Headers of a matrix that are not machines. */
  ignore?: string[]
  /** Headers of a matrix that are machines, though they do not look it. */
  keep?: string[]
  where?: RowFilter[]
  /** Of times that are plain numbers. */
  unit?: Unit
  /** What a time such as 1:30 means. */
  clock?: Clock
  decimal?: DecimalMark
  dates?: DateOrder
  /** Whether a log's "Turning - Machine 4" is a type of its own, or just "Turning". */
  types?: TypeReading
  /** Whether a larger priority counts more, or the numbers are ranks. */
  priorities?: PriorityOrder
  /** Whether the numbers in a table of rates are speeds or times a piece, and in which unit. */
  rateUnit?: RateUnit
  /** Whether a log's stops, scrap and changeovers are left out of its jobs. */
  stops?: (typeof STOP_READINGS)[number]
  /** Whether steps are taken from names such as 1181/0020, or from the machines that an order visits. */
  steps?: (typeof STEP_READINGS)[number]
  /** Whether the rows that book one job in parts are joined. */
  bookings?: (typeof BOOKING_READINGS)[number]
  /** Whether times of day without AM or PM are on the 24-hour or the 12-hour clock. */
  hours?: HourCycle
  /** Whether a day column that cannot be read as dates may stand as labels. */
  dayColumn?: DayColumn
  /** The length of a shift, for a log that has a row for each shift and no times. */
  shiftHours?: number
  /** The hour at which a day starts, from 0 up to 24. Earlier times belong to the day before. */
  dayStart?: number
}
