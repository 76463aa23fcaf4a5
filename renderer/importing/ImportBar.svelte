<!-- @component What the import would bring, and the button that does it. -->
<script lang="ts">
  import type { ImportOutcome } from '../../main/planner/importing/import-file'
  import type { Preview } from '../../main/planner/importing/preview'
  import Button from '../shared/Button.svelte'
  import { call } from '../shared/client'
  import { formatCount } from '../shared/format'
  import Progress from '../shared/Progress.svelte'
  import { useShell } from '../shared/shell'
  import type { ImportDraft } from './draft.svelte'
  import QueueButton from './QueueButton.svelte'
  import { summarise } from './summary'

  interface Props {
    draft: ImportDraft
    preview: Preview
    onclose: () => void
    ondone: (outcome: ImportOutcome) => void
  }

  let { draft, preview, onclose, ondone }: Props = $props()

  const shell = useShell()
  const { rows, effect } = $derived(preview)
  const { headline, detail, importable, queueable } = $derived(summarise(preview, shell))
  const ready = $derived(!draft.work && (rows.bad === 0 || draft.input.skipBadRows === true))

  async function importAll(): Promise<void> {
    const outcome = await draft.run('Importing', (options) => call('importing.import', draft.input, options))
    if (outcome) ondone(outcome)
  }
</script>

<div class="bar">
  <div class="summary" role="status">
    {#if draft.work}
      <Progress label={draft.work.step} fraction={draft.work.fraction} />
    {:else}
      <strong>{headline}</strong>
      <p class="muted small truncate" title={detail}>
        {!ready && rows.good ? 'To go on, mend the file or leave its problems out.' : detail}
      </p>
    {/if}
  </div>
  {#if rows.bad && rows.good}
    <label class="row small" data-tone={draft.input.skipBadRows ? 'neutral' : 'warn'}>
      <input
        type="checkbox"
        disabled={draft.work !== undefined}
        bind:checked={
          () => draft.input.skipBadRows ?? false,
          (skipBadRows) => (draft.input = { ...draft.input, skipBadRows })
        }
      />
      Leave out the {formatCount(rows.bad, 'row')} with problems
    </label>
  {/if}
  <Button onclick={() => (draft.work ? draft.cancel() : onclose())}>Cancel</Button>
  {#if effect.on === 'queue' || queueable}
    <QueueButton {draft} {preview} disabled={!ready || !queueable} {onclose} />
  {/if}
  {#if effect.on !== 'queue'}
    <Button variant="primary" icon="check" disabled={!ready || !importable} onclick={importAll}>
      {effect.on === 'days' ? 'Import as past days' : 'Import the file'}
    </Button>
  {/if}
</div>

<style>
  .bar {
    display: flex;
    flex: none;
    align-items: center;
    gap: var(--space-2);
    height: 3.75rem;
    padding: 0 var(--space-3) 0 var(--space-4);
    border: 1px solid var(--line);
    border-radius: var(--radius-lg);
    background: var(--surface);
  }
  .summary {
    flex: 1;
    min-width: 0;
    margin-right: var(--space-2);
  }
  label {
    flex: none;
    height: var(--control-height);
    padding: 0 var(--space-3);
    border-radius: var(--radius);
    background: var(--tone-soft);
    color: var(--tone);
    font-weight: 500;
  }
</style>
