<script lang="ts">
  import type { ImportOutcome } from '../../main/planner/importing/import-file'
  import { rememberDataTab, type DataTab } from '../data/data-tab'
  import Button from '../shared/Button.svelte'
  import { call } from '../shared/client'
  import EmptyState from '../shared/EmptyState.svelte'
  import { formatCount } from '../shared/format'
  import { query } from '../shared/query.svelte'
  import { useShell } from '../shared/shell'
  import { describeTally } from '../data/import-wording'

  let { outcome, onanother }: { outcome: ImportOutcome; onanother: () => void } = $props()

  const shell = useShell()
  const past = query(() => call('data.days'))
  const { id, file, layout, days } = $derived(outcome)
  const tally = $derived(describeTally(outcome, layout, shell.words))
  const trainable = $derived(days > 0 || Boolean(past.value?.length))
  const next = $derived(
    trainable
      ? `Next, train: Loadline learns from the past days, and shows how it would have done on them.`
      : `Next, import past ${layout === 'links' ? 'requests' : 'days'} to learn from.`,
  )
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
    text="{days ? `${formatCount(days, 'day')}: ${tally.toLowerCase()}` : tally}. {next}"
  >
    {#if trainable}<Button variant="primary" icon="training" onclick={() => shell.go('training')}>
        Go to Training
      </Button>{/if}
    {#if layout === 'log'}<Button icon="clock" onclick={() => show('run-times')}>Check the run times</Button>
    {:else if layout === 'rates'}<Button icon="clock" onclick={() => show('run-times')}>
        Check the run times
      </Button>
    {:else if layout === 'shifts' || layout === 'changeovers'}<Button
        icon="data"
        onclick={() => show(layout)}
      >
        See the {layout}
      </Button>
    {:else if days}<Button icon="data" onclick={() => show('days')}>See the past days</Button>
    {:else}<Button icon="data" onclick={() => show('machines')}>See the {shell.words.machines}</Button>{/if}
    <Button variant={trainable ? 'secondary' : 'primary'} icon="import" onclick={() => onanother()}>
      Import another file
    </Button>
    {#if id !== null}
      <Button variant="quiet" icon="undo" disabled={undoing} onclick={() => undo(id)}>Undo</Button>
    {/if}
  </EmptyState>
</div>

<style>
  .done {
    display: flex;
    flex: 1;
    max-height: 36rem;
  }
</style>
