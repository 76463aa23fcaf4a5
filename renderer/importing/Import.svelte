<script lang="ts">
  import type { ImportOutcome } from '../../main/planner/importing/import-file'
  import Button from '../shared/Button.svelte'
  import { upload } from '../shared/client'
  import { messageOf } from '../shared/message'
  import Page from '../shared/Page.svelte'
  import Done from './Done.svelte'
  import { ImportDraft } from './draft.svelte'
  import FileCatcher from './FileCatcher.svelte'
  import FileStep from './FileStep.svelte'
  import { takeHanded } from './handed-files'
  import { keepDraft, keptDraft } from './kept-draft'
  import Review from './Review.svelte'

  const kept = keptDraft()
  let draft = $state.raw(kept)
  let outcome = $state.raw<ImportOutcome>()
  let waiting = $state.raw<File[]>([])
  let sending = $state<string>()
  let error = $state<string>()
  let catcher: FileCatcher

  const handed = takeHanded()
  if (handed.length > 0) void take(handed)
  else if (kept) void open(kept, true)
  $effect(() => keepDraft(draft))
  $effect(() => () => draft?.cancel())

  async function take([file, ...others]: File[]): Promise<void> {
    if (!file || sending) return
    close()
    waiting = others
    sending = file.name
    try {
      void open(new ImportDraft(file.name, { upload: await upload(file) }))
    } catch (failure) {
      error = messageOf(failure)
    } finally {
      sending = undefined
    }
  }

  /** A kept file is gone after a restart, which is no news to the user. */
  async function open(opened: ImportDraft, quietly = false): Promise<void> {
    draft = opened
    await opened.change()
    if (draft !== opened || opened.preview) return
    draft = undefined
    if (!quietly) error = opened.error
  }

  function close(): void {
    draft?.cancel()
    draft = outcome = error = undefined
  }
</script>

<FileCatcher bind:this={catcher} onfiles={take} />

<Page
  title="Import"
  hint={draft?.preview
    ? draft.name
    : 'From a spreadsheet or an export. Nothing is saved until you have seen how it was read.'}
  fill
>
  {#snippet actions()}
    {#if waiting.length}
      <Button variant={outcome ? 'primary' : 'secondary'} onclick={() => take(waiting)}>
        Next file ({waiting.length} waiting)
      </Button>
    {/if}
    {#if draft?.preview}<Button icon="file" onclick={() => catcher.pick()}>Choose another file</Button>{/if}
  {/snippet}
  {#if outcome}
    <Done {outcome} onanother={close} />
  {:else if draft?.preview}
    <Review
      {draft}
      preview={draft.preview}
      onclose={close}
      ondone={(done) => ([draft, outcome] = [undefined, done])}
    />
  {:else}
    <FileStep {draft} {sending} {error} onpick={() => catcher.pick()} />
  {/if}
</Page>
