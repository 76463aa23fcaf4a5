import { z } from 'zod'
import { Zone } from '../../../core/calendar/zone'
import { LAYOUTS } from '../../../core/tables/choices'
import { choicesSchema } from '../../../core/tables/choices-schema'
import { template } from '../../files/templates'
import type { Context } from '../context'
import { readWholeHistory } from '../data/history'
import { shopInstant, shopSettings } from '../data/shop-settings'
import { useCase } from '../use-case'
import { stemOf } from './file-stem'
import { importFile, importRequest } from './import-file'
import { listImports, undoImport } from './import-log'
import { keepWorkbook, withKeptWorkbook } from './kept-workbook'
import { headersKey, rememberMapping } from './mappings'
import { OVERLAPS } from './place-days'
import type { ImportRequest } from './plan-import'

const fileSchema = z.object({
  upload: z.string(),
  choices: choicesSchema.optional(),
  recall: z.boolean().optional(),
  overlap: z.enum(OVERLAPS).optional(),
  jobsPerDay: z.int().min(1).optional(),
  skipBadRows: z.boolean().optional(),
})

function requestFor(context: Context, { upload, ...options }: z.output<typeof fileSchema>): ImportRequest {
  return importRequest(
    context,
    withKeptWorkbook(context.upload(upload)),
    options,
    readWholeHistory(context.store),
  )
}

export const importingUseCases = {
  'importing.preview': useCase(fileSchema, async (context, input) => {
    const upload = context.upload(input.upload)
    const zone = new Zone(shopSettings(context.store).zone)
    const now = zone.wallOf(shopInstant(context.store, zone, context.now()))
    const { preview, newCells } = await context.runTask('importing.preview', {
      ...requestFor(context, input),
      now,
    })
    if (newCells) keepWorkbook(upload, newCells)
    return preview
  }),

  'importing.problems': useCase(fileSchema, async (context, input) => {
    const request = requestFor(context, input)
    const text = await context.runTask('importing.problems', request)
    return context.offer({ name: `${stemOf(request.file.name)} problems.csv`, bytes: Buffer.from(text) })
  }),

  'importing.import': useCase(fileSchema, (context, { upload, ...options }) =>
    importFile(context, withKeptWorkbook(context.upload(upload)), options),
  ),

  /** For a file that went to the queue, so that the next export of open orders needs no answers. */
  'importing.remember': useCase(
    z.object({ headers: z.array(z.string()), choices: choicesSchema }),
    ({ store }, { headers, choices }) =>
      store.write((transaction) => rememberMapping(transaction, headersKey(headers), choices)),
  ),

  'importing.list': useCase(z.void(), ({ store }) => listImports(store)),

  'importing.undo': useCase(z.object({ id: z.int() }), (context, { id }) => undoImport(context, id)),

  'importing.template': useCase(z.object({ layout: z.enum(LAYOUTS) }), (context, { layout }) =>
    context.offer(template(layout)),
  ),
}
