<!-- @component A type's steps in order, with the times of the one that is picked. -->
<script lang="ts">
  import type { ReportedTimes } from '../../core/desk/reports/reported-times'
  import type { Product } from '../../main/planner/data/run-time-views'
  import Button from '../shared/Button.svelte'
  import { call } from '../shared/client'
  import FormDialog from '../shared/FormDialog.svelte'
  import { useShell } from '../shared/shell'
  import { formatNames } from './figures'
  import StepDialog from './StepDialog.svelte'
  import TypeCells from './TypeCells.svelte'

  let { product, reported }: { product: Product; reported: ReportedTimes['cells'] } = $props()

  const shell = useShell()
  const { type, steps, like, routeEdited } = $derived(product)
  let picked = $state<number>()
  const shown = $derived(steps.find(({ step }) => step === picked) ?? steps[0])
  let adding = $state(false)
  let removing = $state<number>()
</script>

<div class="stack">
  <div class="row head">
    <h2 class="truncate" title={type}>{type}</h2>
    {#if like}<span class="muted small truncate">timed like {like}</span>{/if}
    <span class="gap"></span>
    {#if routeEdited}
      <Button
        variant="quiet"
        icon="undo"
        onclick={() => shell.attempt(() => call('data.resetRoute', { type }))}
      >
        Take back my steps
      </Button>
    {/if}
    {#if steps.length > 1}<Button variant="quiet" icon="trash" onclick={() => (removing = shown.step)}>
        Remove step {shown.step}
      </Button>{/if}
    {#if shell.clock}<Button icon="plus" onclick={() => (adding = true)}>Add a step</Button>{/if}
  </div>
  {#if steps.length > 1}
    <ol aria-label="Route of {type}">
      {#each steps as { step, machines }, at (at)}
        <li>
          <button type="button" aria-current={step === shown.step} onclick={() => (picked = step)}>
            <strong>Step {step}</strong>
            <span class={['truncate', machines.length ? 'muted' : 'nowhere']}>
              {formatNames(machines, 2) || 'No machine'}
            </span>
          </button>
        </li>
      {/each}
    </ol>
  {/if}
  {#key shown.row}<TypeCells type={shown.row} {reported} />{/key}
</div>

{#if adding}<StepDialog {product} onclose={(step) => ([adding, picked] = [false, step ?? picked])} />{/if}
{#if removing !== undefined}
  {@const step = removing}
  <FormDialog
    title="Remove step {step} of {type}?"
    confirm="Remove the step"
    danger
    send={() => call('data.removeStep', { type, step })}
    onclose={() => (removing = undefined)}
  >
    <p>New orders go without it. Orders that you have entered, and past days, keep it.</p>
  </FormDialog>
{/if}

<style>
  .head {
    flex: none;
    flex-wrap: nowrap;
    min-height: var(--control-height);
  }
  .gap {
    flex: 1;
  }
  ol {
    display: flex;
    flex: none;
    gap: var(--space-1);
    margin: -3px;
    padding: 3px;
    overflow-x: auto;
    list-style: none;
  }
  li {
    display: flex;
    align-items: center;
    gap: var(--space-1);
  }
  li + li::before {
    content: '→' / '';
    color: var(--muted);
  }
  li button {
    display: grid;
    max-width: 14rem;
    padding: var(--space-1) var(--space-3);
    border: 1px solid var(--line-strong);
    border-radius: var(--radius);
    background: var(--surface);
    font-size: var(--text-sm);
    text-align: left;
    white-space: nowrap;
    cursor: pointer;
  }
  li button[aria-current='true'] {
    border-color: var(--accent);
    background: var(--accent-soft);
    box-shadow: inset 0 -2px var(--accent);
  }
  .nowhere {
    color: var(--bad);
  }
</style>
