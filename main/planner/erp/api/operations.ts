import { jobOperations } from './jobs'
import type { Operation } from './operation'
import { questionOperations } from './questions'
import { reportOperations } from './reports'

export const API_ROOT = '/api/v1'

/** All that a program can ask for, by the names that the OpenAPI file gives them. */
export const operations: Record<string, Operation> = {
  ...jobOperations,
  ...reportOperations,
  ...questionOperations,
}
