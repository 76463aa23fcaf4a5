import type { OnProgress } from '../../core/problem/progress'

/** Work too long for the main thread. Its input and output cross by structured clone. */
export type Task = (input: never, onProgress: OnProgress) => unknown

/**
 * Each room enters its own tasks here from its `tasks.ts`, so that this file need not import the rooms
 * above it. A room that is entered but left out of `tasks/registry.ts` is a type error there.
 */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type
export interface TasksByRoom {}

type Room = keyof TasksByRoom
export type TaskName = { [Name in Room]: keyof TasksByRoom[Name] }[Room]
type TaskNamed<Name extends TaskName> = Extract<TasksByRoom[Room], Record<Name, Task>>[Name]

export type TaskInput<Name extends TaskName> = Parameters<TaskNamed<Name>>[0]
export type TaskOutput<Name extends TaskName> = Awaited<ReturnType<TaskNamed<Name>>>
