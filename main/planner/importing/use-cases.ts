import { z } from 'zod'
import { LAYOUTS } from '../../../core/tables/choices'
import { choicesSchema } from '../../../core/tables/choices-schema'
import type { InputFile } from '../../files/read-file'
import { template } from '../../files/templates'
import type { Context, NamedBytes } from '../context'
import { readWholeHistory } from '../data/history'
import { useCase } from '../use-case'
import { stemOf } from './file-stem'
import { importFile, importRequest } from './import-file'
import { listImports, undoImport } from './import-log'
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

/** The cells of each workbook that has been previewed, for as long as its upload is held. */
const keptCells = new WeakMap<NamedBytes, Uint8Array>()

function fileOf(context: Context, id: string): InputFile {
  const upload = context.upload(id)
  return { ...upload, cells: keptCells.get(upload) }
}

function requestFor(context: Context, { upload, ...options }: z.output<typeof fileSchema>): ImportRequest {
  return importRequest(context, fileOf(context, upload), options, readWholeHistory(context.store))
}

export const importingUseCases = {
  'importing.preview': useCase(fileSchema, async (context, input) => {
    const upload = context.upload(input.upload)
    const { preview, newCells } = await context.runTask('importing.preview', requestFor(context, input))
    if (newCells) keptCells.set(upload, newCells)
    return preview
  }),

  'importing.problems': useCase(fileSchema, async (context, input) => {
    const request = requestFor(context, input)
    const text = await context.runTask('importing.problems', request)
    return context.offer({ name: `${stemOf(request.file.name)} problems.csv`, bytes: Buffer.from(text) })
  }),

  'importing.import': useCase(fileSchema, (context, { upload, ...options }) =>
    importFile(context, fileOf(context, upload), options),
  ),

  'importing.list': useCase(z.void(), ({ store }) => listImports(store)),

  'importing.undo': useCase(z.object({ id: z.int() }), (context, { id }) => undoImport(context, id)),

  'importing.template': useCase(z.object({ layout: z.enum(LAYOUTS) }), (context, { layout }) =>
    context.offer(template(layout)),
  ),
}
