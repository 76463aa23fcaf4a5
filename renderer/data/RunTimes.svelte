<script lang="ts">
  import Button from '../shared/Button.svelte'
  import { call } from '../shared/client'
  import EmptyState from '../shared/EmptyState.svelte'
  import Loaded from '../shared/Loaded.svelte'
  import Notice from '../shared/Notice.svelte'
  import { query } from '../shared/query.svelte'
  import EstimateQuality from './EstimateQuality.svelte'
  import { reportSentences } from './report-wording'
  import RouteSteps from './RouteSteps.svelte'
  import TypeList from './TypeList.svelte'
  import TypeTimesDialog from './TypeTimesDialog.svelte'

  const table = query(() => call('data.runTimes'))
  const reported = query(() => call('clock.reportedTimes'))
  let picked = $state<string>()
  let adding = $state(false)
</script>

<Loaded query={table}>
  {#snippet children({ products, error })}
    {#if products.length === 0}
      <EmptyState
        icon="clock"
        title="No run times yet"
        text="With run times, a job needs only its type and quantity. Import a work log to have them estimated, or a table of rates, or give a type's times yourself."
      >
        <Button icon="plus" onclick={() => (adding = true)}>Add a type</Button>
      </EmptyState>
    {:else}
      {@const selected = products.find(({ type }) => type === picked) ?? products[0]}
      <EstimateQuality {error} fromLog={products[0].rows > 0} />
      {#if reported.value?.runs}
        {@const { machines, changeovers } = reported.value}
        <Notice tone={machines.length + changeovers.length > 0 ? 'warn' : 'info'}>
          {#each reportSentences(reported.value) as sentence (sentence)}<p class="small">{sentence}</p>{/each}
        </Notice>
      {/if}
      <div class="panes">
        <TypeList
          {products}
          selected={selected.type}
          onselect={(type) => (picked = type)}
          onadd={() => (adding = true)}
        />
        {#key selected.type}<RouteSteps product={selected} reported={reported.value?.cells ?? []} />{/key}
      </div>
    {/if}
  {/snippet}
</Loaded>

{#if adding}
  <TypeTimesDialog onclose={(saved, type) => ([adding, picked] = [false, saved ? type : picked])} />
{/if}

<style>
  .panes {
    display: grid;
    flex: 1;
    grid-template: minmax(0, 1fr) / 2fr 3fr;
    gap: var(--space-4);
    min-height: 0;
  }
</style>
