<script lang="ts">
  import type { Layout } from '../../core/tables/choices'
  import type { Guess } from '../../core/tables/reading'
  import type { Preview } from '../../main/planner/importing/preview'
  import DayStart from '../data/DayStart.svelte'
  import { layoutName } from '../data/import-wording'
  import Button from '../shared/Button.svelte'
  import { useShell } from '../shared/shell'
  import GuessField from './GuessField.svelte'
  import Tabs from '../shared/Tabs.svelte'
  import Columns from './Columns.svelte'
  import type { ImportDraft } from './draft.svelte'
  import Filters from './Filters.svelte'
  import { writingGuesses } from './guesses'
  import { KIND_LAYOUTS, SETTING_NAMES } from './wording'

  interface Props {
    draft: ImportDraft
    preview: Preview
    tab: string
  }

  let { draft, preview, tab = $bindable() }: Props = $props()

  const { words } = useShell()
  const busy = $derived(draft.work !== undefined)
  const { layout, guesses, effect } = $derived(preview)
  const layouts = $derived(new Set<Layout>([...KIND_LAYOUTS[words.kind], ...(layout ? [layout] : [])]))
  const filters = $derived(preview.choices.where?.length)
  const tabs = $derived([
    { id: 'columns', label: 'Columns' },
    { id: 'format', label: 'Format' },
    { id: 'filters', label: filters ? `Filters (${filters})` : 'Filters' },
  ])
  const chosen = $derived(Object.keys(preview.choices).some((key) => key !== 'sheet'))
</script>

{#snippet settings(shown: Guess[])}
  {#each shown as { setting, value, answers, reason } (setting)}
    <GuessField
      label={SETTING_NAMES[setting]}
      {value}
      {answers}
      {busy}
      note={reason}
      onchange={(answer) => draft.answer(setting, answer)}
    />
  {/each}
{/snippet}

<section class="stack" aria-label="Mapping">
  <div class="group fixed">
    <div class="row head">
      <h2>Mapping</h2>
      {#if chosen}<Button small variant="quiet" icon="undo" onclick={() => draft.reset()}>
          Guess again
        </Button>{/if}
    </div>
    {#if draft.remembered}<p class="muted small">Remembered from a file with these headers.</p>{/if}
    {@render settings(guesses.filter(({ setting }) => setting === 'sheet'))}
    {#if preview.columns.length}
      <GuessField
        label="Layout"
        value={layout ?? ''}
        answers={Array.from(layouts, (value) => ({ value, label: layoutName(value, words) }))}
        wanting={!layout}
        {busy}
        onchange={(answer) => draft.answer('layout', answer)}
      />
    {/if}
  </div>
  <Tabs label="Parts of the mapping" {tabs} bind:selected={tab}>
    <div class="group scrolling">
      {#if tab === 'columns'}
        <Columns {draft} {preview} />
      {:else if tab === 'filters'}
        <Filters {draft} {preview} />
      {:else}
        {@render settings(writingGuesses(preview, words.kind))}
        {#if effect.on === 'days' && effect.log?.hasStarts}<DayStart onchanged={() => draft.change()} />{/if}
      {/if}
    </div>
  </Tabs>
</section>

<style>
  section {
    gap: 0;
    border: 1px solid var(--line);
    border-radius: var(--radius-lg);
    background: var(--surface);
  }
  section :global([role='tablist']) {
    padding: 0 var(--space-3);
  }
  .group {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 0.375rem;
    padding: var(--space-3);
  }
  .fixed {
    padding-bottom: var(--space-1);
  }
  .scrolling {
    position: relative;
    overflow-y: auto;
  }
  .head {
    justify-content: space-between;
    min-height: 1.625rem;
  }
</style>
