/** Told, during long work, how far it is (0 to 1) and what it is doing, in the user's words. */
export type OnProgress = (fraction: number, step: string) => void
