import { createHash } from 'node:crypto'
import type { DayContent, PastRequest } from '../../../../core/intake/day-content'
import type { LogRow } from '../../../../core/problem/work-log'
import type { Day } from '../../../../core/problem/day'
import { detailColumnsOf, detailsAt } from '../../../../core/problem/detail-columns'
import { ColumnReader, ColumnWriter } from './columns'
import { readDetails, withMarks, writeLaterDetails, writeMarks } from './stored-details'

/** A day's content, packed for keeping. */
export interface Batch {
  digest: string
  kind: DayContent['kind']
  jobs: number
  machines: string[]
  data: Uint8Array
}

export function packBatch(content: DayContent): Batch {
  const columns = new ColumnWriter()
  const sealed = (jobs: number, machines: string[]): Batch => {
    const data = columns.finish()
    return {
      digest: createHash('sha256').update(data).digest('hex'),
      kind: content.kind,
      jobs,
      machines,
      data,
    }
  }
  switch (content.kind) {
    case 'options': {
      const { day, named } = content
      columns
        .numbers('named', [Number(named)])
        .texts('id', day.ids)
        .texts('type', day.details.type)
      columns.numbers('quantity', day.details.quantity).numbers('recorded', day.recorded)
      columns.numbers('options', sizesOf(day.jobStart)).texts('option', day.optionNames)
      columns.numbers('amounts', sizesOf(day.optionStart)).texts('machines', day.machines)
      columns.numbers('machine', day.machine).numbers('load', day.load)
      writeLaterDetails(columns, day.details)
      if (day.recordedLoads.length > 0) columns.numbers('measured', day.recordedLoads)
      return sealed(day.ids.length, day.machines)
    }
    case 'log': {
      const { rows } = content
      columns.texts('day', pluck(rows, 'day')).texts('job', pluck(rows, 'id'))
      for (const name of ['type', 'machine'] as const) columns.texts(name, pluck(rows, name))
      for (const name of ['quantity', 'load', 'start'] as const) columns.numbers(name, pluck(rows, name))
      writeLaterDetails(columns, detailColumnsOf(rows))
      writeMarks(columns, rows)
      return sealed(rows.length, [...new Set(pluck(rows, 'machine'))])
    }
    case 'requests': {
      const { requests, named } = content
      const paths = requests.map((request) => request.paths && JSON.stringify(request.paths))
      columns.numbers('named', [Number(named)]).numbers('amount', pluck(requests, 'amount'))
      for (const name of ['id', 'from', 'to'] as const) columns.texts(name, pluck(requests, name))
      columns.texts('paths', paths)
      return sealed(requests.length, [])
    }
  }
}

export function unpackBatch({ kind, data }: Batch, label: string): DayContent {
  const columns = new ColumnReader(data)
  const named = columns.numbers('named')[0] === 1
  switch (kind) {
    case 'options':
      return { kind, named, day: dayFrom(columns, label) }
    case 'log':
      return { kind, rows: withMarks(logFrom(columns), columns) }
    case 'requests':
      return { kind, named, requests: requestsFrom(columns) }
  }
}

function dayFrom(columns: ColumnReader, label: string): Day {
  return {
    label,
    machines: columns.texts('machines'),
    ids: columns.texts('id'),
    details: readDetails(columns),
    recorded: columns.optionalNumbers('recorded'),
    recordedLoads: columns.optionalNumbers('measured'),
    optionNames: columns.optionalTexts('option'),
    jobStart: startsOf(columns.numbers('options')),
    optionStart: startsOf(columns.numbers('amounts')),
    machine: new Int32Array(columns.numbers('machine')),
    load: columns.numbers('load'),
  }
}

function logFrom(columns: ColumnReader): LogRow[] {
  const [days, jobs, types, machines] = ['day', 'job', 'type', 'machine'].map((name) => columns.texts(name))
  const [details, starts] = [readDetails(columns), columns.optionalNumbers('start')]
  return Array.from(columns.numbers('load'), (load, t) => {
    return {
      day: days[t],
      id: jobs[t],
      ...detailsAt(details, t),
      type: types[t],
      machine: machines[t],
      load,
      start: starts[t],
    }
  })
}

function requestsFrom(columns: ColumnReader): PastRequest[] {
  const [from, to, amounts] = [columns.texts('from'), columns.texts('to'), columns.numbers('amount')]
  const paths = columns.optionalTexts('paths').map((text) => (text ? JSON.parse(text) : undefined))
  return columns
    .texts('id')
    .map((id, t) => ({ id, from: from[t], to: to[t], amount: amounts[t], paths: paths[t] }))
}

function pluck<Row, Key extends keyof Row>(rows: readonly Row[], key: Key): Row[Key][] {
  return rows.map((row) => row[key])
}

function sizesOf(starts: Int32Array): Int32Array {
  const sizes = new Int32Array(starts.length - 1)
  for (let i = 0; i < sizes.length; i++) sizes[i] = starts[i + 1] - starts[i]
  return sizes
}

function startsOf(sizes: Float64Array): Int32Array {
  const starts = new Int32Array(sizes.length + 1)
  for (let i = 0; i < sizes.length; i++) starts[i + 1] = starts[i] + sizes[i]
  return starts
}
