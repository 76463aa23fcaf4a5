import type { z } from 'zod'
import type { NamedBytes } from '../context'
import type { FileShelf } from '../file-shelf'
import type { Offer, TaskProgress } from '../protocol'
import type { ContextSource, UseCase } from '../use-case'
import type { Workspaces } from './workspaces'

/** What a use case may reach whether or not a workspace is open. */
export interface App extends ContextSource {
  readonly workspaces: Workspaces
  readonly tasks: { list(): TaskProgress[]; cancel(call: string): void }
  readonly uploads: FileShelf
  upload(file: NamedBytes): string
  offer(file: NamedBytes): Offer
}

/** A use case that needs no open workspace. */
export function appUseCase<Schema extends z.ZodType, Output>(
  input: Schema,
  run: (app: App, input: z.output<Schema>, call: string) => Output,
): UseCase<Schema, Output, App> {
  return { input, run }
}
