<script lang="ts">
  import type { ImportOutcome } from '../../main/planner/importing/import-file'
  import { rememberDataTab, type DataTab } from '../data/data-tab'
  import { describeTally } from '../data/import-wording'
  import Button from '../shared/Button.svelte'
  import { call } from '../shared/client'
  import EmptyState from '../shared/EmptyState.svelte'
  import { formatCount } from '../shared/format'
  import { query } from '../shared/query.svelte'
  import { useShell } from '../shared/shell'
  import Suggested from './Suggested.svelte'

  let { outcome, onanother }: { outcome: ImportOutcome; onanother: () => void } = $props()

  const shell = useShell()
  const past = query(() => call('data.days'))
  const { id, file, layout, days } = $derived(outcome)
  const tally = $derived(describeTally(outcome, layout, shell.words))
  const types = query(() => call('today.types'))
  /** Past days call for training. Without them, a shop that can time its orders starts at once. */
  const next = $derived(
    days > 0
      ? 'training'
      : shell.clock && types.value?.length
        ? 'today'
        : past.value?.length
          ? 'training'
          : 'import',
  )
  const advice = $derived(
    {
      training: 'Next, train: Loadline learns from the past days, and shows how it would have done on them.',
      today: 'Next, import your open orders, or enter them on the Today screen.',
      import: `Next, import ${layout === 'links' ? 'past requests' : shell.clock ? 'a table of rates, or a work log' : 'past days'} to learn from.`,
    }[next],
  )
  const check = $derived.by((): { tab: DataTab; label: string } => {
    if (layout === 'log' || layout === 'rates') return { tab: 'run-times', label: 'Check the run times' }
    if (layout === 'shifts' || layout === 'changeovers') return { tab: layout, label: `See the ${layout}` }
    return days
      ? { tab: 'days', label: 'See the past days' }
      : { tab: 'machines', label: `See the ${shell.words.machines}` }
  })
  let undoing = $state(false)

  function show(tab: DataTab): void {
    rememberDataTab(tab)
    shell.go('data')
  }

  async function undo(importId: number): Promise<void> {
    undoing = true
    await shell.attempt(async () => {
      await call('importing.undo', { id: importId })
      shell.toast(`The import of ${file} was undone.`)
      onanother()
    })
    undoing = false
  }
</script>

<div class="done" role="status">
  <EmptyState
    icon="check"
    tone="good"
    title="{file} is imported"
    text="{days ? `${formatCount(days, 'day')}: ${tally.toLowerCase()}` : tally}. {advice}"
  >
    {#if next === 'training'}<Button variant="primary" icon="training" onclick={() => shell.go('training')}>
        Go to Training
      </Button>
    {:else if next === 'today'}<Button icon="today" onclick={() => shell.go('today')}>
        Go to Today
      </Button>{/if}
    <Button icon="data" onclick={() => show(check.tab)}>{check.label}</Button>
    <Button variant={next === 'training' ? 'secondary' : 'primary'} icon="import" onclick={() => onanother()}>
      Import another file
    </Button>
    {#if id !== null}
      <Button variant="quiet" icon="undo" disabled={undoing} onclick={() => undo(id)}>Undo</Button>
    {/if}
  </EmptyState>
</div>
{#if layout === 'log' && shell.clock}<div class="stack suggested"><Suggested /></div>{/if}

<style>
  .done {
    display: flex;
    flex: 1;
    max-height: 20rem;
  }
  .suggested {
    align-self: center;
    width: min(100%, 44rem);
  }
</style>
