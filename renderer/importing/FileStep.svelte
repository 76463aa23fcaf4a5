<script lang="ts">
  import type { Layout } from '../../core/tables/choices'
  import { layoutName } from '../data/import-wording'
  import Button from '../shared/Button.svelte'
  import Card from '../shared/Card.svelte'
  import { call, save } from '../shared/client'
  import EmptyState from '../shared/EmptyState.svelte'
  import Notice from '../shared/Notice.svelte'
  import Progress from '../shared/Progress.svelte'
  import { useShell } from '../shared/shell'
  import type { ImportDraft } from './draft.svelte'
  import { KIND_LAYOUTS, layoutMeaning } from './wording'

  interface Props {
    draft: ImportDraft | undefined
    /** The name of a file that is being handed over. */
    sending: string | undefined
    error: string | undefined
    onpick: () => void
  }

  let { draft, sending, error, onpick }: Props = $props()

  const shell = useShell()

  function saveTemplate(layout: Layout): void {
    void shell.attempt(async () => save(await call('importing.template', { layout })))
  }
</script>

{#if error}<Notice tone="bad" title="The file could not be read">{error}</Notice>{/if}

<div class="step">
  <div class="zone">
    {#if draft || sending}
      <div class="stack reading">
        <h2 class="truncate">{draft?.name ?? sending}</h2>
        <Progress
          label={draft?.work?.step ?? 'Opening the file'}
          fraction={draft?.work?.fraction}
          oncancel={draft && (() => draft.cancel())}
        />
      </div>
    {:else}
      <EmptyState
        icon="import"
        tone="info"
        title="Drop a file here"
        text="CSV, TSV, xlsx, xls or ods, just as it was exported. Or copy cells with their headers in your spreadsheet, and paste them here."
      >
        <Button variant="primary" icon="folder" onclick={() => onpick()}>Choose a file</Button>
      </EmptyState>
    {/if}
  </div>
  <Card title="What you can import" hint="Each is recognised by its headers, in any order.">
    <div class="layouts">
      {#each KIND_LAYOUTS[shell.words.kind] as layout (layout)}
        {@const name = layoutName(layout, shell.words)}
        <div class="layout">
          <div>
            <h3>{name}</h3>
            <p class="muted small">{layoutMeaning(layout, shell.words)}</p>
          </div>
          <Button small icon="save" aria-label="Template: {name}" onclick={() => saveTemplate(layout)}>
            Template
          </Button>
        </div>
      {/each}
    </div>
  </Card>
</div>

<style>
  .step {
    display: grid;
    flex: 1;
    grid-template: minmax(0, 1fr) / minmax(0, 1fr) 32rem;
    gap: var(--space-4);
    min-height: 0;
    max-height: 40rem;
  }
  .zone {
    display: flex;
    border: 2px dashed color-mix(in srgb, var(--line-strong) 55%, var(--line));
    border-radius: var(--radius-lg);
  }
  .reading {
    width: 24rem;
    margin: auto;
  }
  .layouts {
    min-height: 0;
    overflow-y: auto;
  }
  .layout {
    display: flex;
    align-items: center;
    justify-content: space-between;
    gap: var(--space-4);
    padding: var(--space-2) var(--space-1) var(--space-2) 0;
    border-top: 1px solid var(--line);
  }
</style>
