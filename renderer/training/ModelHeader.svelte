<script lang="ts">
  import type { ModelView } from '../../main/planner/training/views'
  import { clockGoalName } from '../data/clock-goals'
  import Badge from '../shared/Badge.svelte'
  import Button from '../shared/Button.svelte'
  import Card from '../shared/Card.svelte'
  import { call, save } from '../shared/client'
  import Dialog from '../shared/Dialog.svelte'
  import { formatCount, formatDay, formatNumber } from '../shared/format'
  import { useShell } from '../shared/shell'
  import { objectiveLabel } from './objectives'

  let { model, isActive }: { model: ModelView; isActive: boolean } = $props()

  const shell = useShell()
  const { id, summary, recipe } = $derived(model)
  const facts = $derived(
    [
      summary.clock ? clockGoalName(summary.clock.objective) : objectiveLabel(summary.objective, shell.words),
      summary.clock?.moves && 'Waiting jobs may change machine',
      `${formatCount(summary.jobs, shell.words.job)} on ${formatCount(summary.days, 'day')}`,
      [...new Set([recipe.days[0], recipe.days[recipe.days.length - 1]])]
        .map((day) => formatDay(day, 'short'))
        .join(' to '),
      summary.epsilon !== null && `ε = ${formatNumber(summary.epsilon)}`,
      shell.words.kind === 'share' && `λ = ${formatNumber(summary.lambda)}`,
    ].filter(Boolean),
  )
  let deleting = $state(false)

  async function activate(): Promise<void> {
    await call('training.activate', { id })
    shell.toast(`Model ${id} is active. The next ${shell.words.job} follows it.`)
  }

  async function saveFile(): Promise<void> {
    if (await save(await call('training.modelFile', { id }))) shell.toast('The model file is saved.')
  }

  function remove(): Promise<void> {
    deleting = false
    return call('training.delete', { id })
  }
</script>

<Card>
  <div class="header">
    <div class="row">
      <h2>Model {id}</h2>
      {#if isActive}<Badge tone="good" icon="check">Active</Badge>{:else}<Badge>Not in use</Badge>{/if}
    </div>
    <Button icon="save" onclick={() => shell.attempt(saveFile)}>Save model file</Button>
    {#if isActive}
      <Button onclick={() => shell.go('today')}>Assign {shell.words.jobs}</Button>
    {:else}
      <Button icon="trash" label="Delete model" onclick={() => (deleting = true)} />
      <Button variant="primary" onclick={() => shell.attempt(activate)}>Make active</Button>
    {/if}
  </div>
  <p class="muted small">{facts.join(' · ')}</p>
</Card>

{#if deleting}
  <Dialog title="Delete model {id}?" onclose={() => (deleting = false)}>
    <p>It cannot be made active again. The log keeps every decision that was made with it.</p>
    {#snippet actions()}
      <Button onclick={() => (deleting = false)}>Cancel</Button>
      <Button variant="danger" onclick={() => shell.attempt(remove)}>Delete</Button>
    {/snippet}
  </Dialog>
{/if}

<style>
  .header {
    display: flex;
    align-items: center;
    gap: var(--space-2);
  }
  .row {
    flex: 1;
  }
  p {
    margin-top: calc(-1 * var(--space-2));
  }
</style>
