import { ImportDraft } from './draft.svelte'

const KEY = 'import-draft'

/** Keeps the file and its choices while the user looks at another screen or changes the workspace. */
export function keepDraft(draft: ImportDraft | undefined): void {
  if (draft) sessionStorage.setItem(KEY, JSON.stringify({ name: draft.name, input: draft.input }))
  else sessionStorage.removeItem(KEY)
}

export function keptDraft(): ImportDraft | undefined {
  const kept = JSON.parse(sessionStorage.getItem(KEY) ?? 'null')
  return kept ? new ImportDraft(kept.name, kept.input) : undefined
}
