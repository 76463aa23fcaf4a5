<!-- @component The mapping beside the preview that it gives. -->
<script lang="ts">
  import type { ImportOutcome } from '../../main/planner/importing/import-file'
  import type { Preview } from '../../main/planner/importing/preview'
  import Button from '../shared/Button.svelte'
  import Notice from '../shared/Notice.svelte'
  import { useShell } from '../shared/shell'
  import Asked from './Asked.svelte'
  import type { ImportDraft } from './draft.svelte'
  import { guessesInBrief, writingGuesses } from './guesses'
  import ImportBar from './ImportBar.svelte'
  import MappingPanel from './MappingPanel.svelte'
  import Notices from './Notices.svelte'
  import PreviewTabs from './PreviewTabs.svelte'
  import Understood from './Understood.svelte'

  interface Props {
    draft: ImportDraft
    preview: Preview
    onclose: () => void
    ondone: (outcome: ImportOutcome) => void
  }

  let { draft, preview, onclose, ondone }: Props = $props()

  let tab = $state('columns')
  const { words } = useShell()
  const { explanation, notes } = $derived(preview)
  const format = $derived(guessesInBrief(writingGuesses(preview, words.kind)))
</script>

<div class="panes" aria-busy={draft.work !== undefined}>
  <MappingPanel {draft} {preview} bind:tab />
  <section class="stack" aria-label="Preview">
    {#if draft.error}<Notice tone="bad">{draft.error}</Notice>{/if}
    {#each preview.questions as question (question.about)}<Asked
        {draft}
        {question}
        columns={preview.columns}
      />{/each}
    {#if explanation && (explanation.sentences.length || notes.length)}<Understood
        {draft}
        {explanation}
        {preview}
      />{/if}
    <Notices {draft} {preview} />
    <PreviewTabs {draft} {preview} />
    {#if format}
      <div class="row format">
        <p class="muted small">{format}</p>
        <Button
          small
          variant="quiet"
          icon="edit"
          aria-label="Change the format"
          onclick={() => (tab = 'format')}
        >
          Change
        </Button>
      </div>
    {/if}
  </section>
</div>
<ImportBar {draft} {preview} {onclose} {ondone} />

<style>
  .panes {
    display: grid;
    flex: 1;
    grid-template: minmax(0, 1fr) / 20.5rem minmax(0, 1fr);
    gap: var(--space-4);
    min-height: 0;
  }
  section {
    margin: -3px;
    padding: 3px;
    gap: var(--space-2);
    overflow-y: auto;
  }
  section :global([role='tabpanel']) {
    min-height: 10rem;
  }
  .format {
    flex: none;
    flex-wrap: nowrap;
  }
  [aria-busy='true'] section {
    opacity: 0.6;
    transition: opacity 0.2s 0.3s;
  }
</style>
