<!-- @component The day's loads, as lanes, as a chart, and as this kind of workspace sees them best. -->
<script lang="ts">
  import { tick } from 'svelte'
  import { capitalised } from '../../shared/format'
  import { useShell } from '../../shared/shell'
  import Tabs from '../../shared/Tabs.svelte'
  import { onCommands } from '../../today/keys'
  import MachineDialog from '../machine/MachineDialog.svelte'
  import type { ProposedOption, View } from '../../today/types'
  import { laneFocus } from './lane-focus.svelte'
  import Lanes from './Lanes.svelte'
  import LoadChart from './LoadChart.svelte'
  import NetworkDrawing from './NetworkDrawing.svelte'
  import Shares from './Shares.svelte'

  let { view, preview }: { view: View; preview?: ProposedOption } = $props()

  const { words } = useShell()
  const tabs = [
    ...(words.kind === 'network' ? [{ id: 'network', label: 'Network' }] : []),
    ...(words.kind === 'share' ? [{ id: 'shares', label: 'Shares' }] : []),
    { id: 'lanes', label: words.kind === 'shop' ? 'Lanes' : capitalised(words.machines) },
    { id: 'chart', label: 'Chart' },
  ]
  let tab = $state(tabs[0].id)
  let search = $state('')
  let opened = $state<string>()
  // A lane that came in blocks is opened once its jobs have come.
  const lane = $derived(
    view.lanes.find(({ name, jobs }) => name === opened && jobs.every(({ count }) => !count)),
  )
  $effect(() => {
    const isBrief =
      laneFocus.machine !== undefined ||
      laneFocus.search !== undefined ||
      view.lanes.some(({ jobs }) => jobs.some(({ count }) => count))
    laneFocus.machine = isBrief ? opened : undefined
    laneFocus.search = (isBrief && search.trim()) || undefined
  })
  let lanes = $state<Lanes>()
  let searchField: HTMLInputElement

  async function goToLanes(): Promise<void> {
    tab = 'lanes'
    await tick()
    lanes?.focus()
  }

  function onSearchKey(event: KeyboardEvent): void {
    if (event.key === 'Escape') search = ''
    else if (event.key !== 'Enter' && event.key !== 'ArrowDown') return
    event.preventDefault()
    void goToLanes()
  }
</script>

<svelte:window onkeydown={onCommands({ l: goToLanes, f: () => searchField.select() })} />

<section class="panel" aria-label={capitalised(words.machines)}>
  <input
    type="search"
    class="small"
    aria-label="Find a {words.machine} or {words.job}"
    placeholder="Find a {words.machine} or {words.job}"
    bind:this={searchField}
    bind:value={search}
    oninput={() => (tab = 'lanes')}
    onkeydown={onSearchKey}
  />
  <Tabs label="Views of the day" {tabs} bind:selected={tab}>
    {#if tab === 'lanes'}
      <Lanes bind:this={lanes} {view} {preview} {search} onopen={(name) => (opened = name)} />
    {:else if tab === 'network'}
      <NetworkDrawing {view} {preview} onopen={(name) => (opened = name)} />
    {:else if tab === 'shares'}
      <Shares lanes={view.lanes} {preview} onopen={(name) => (opened = name)} />
    {:else}
      <LoadChart {view} />
    {/if}
  </Tabs>
</section>

{#if lane}<MachineDialog {lane} {search} onclose={() => (opened = undefined)} />{/if}

<style>
  section.panel {
    position: relative;
    display: flex;
    flex: 1;
    flex-direction: column;
    gap: var(--space-2);
    min-height: 0;
    padding-block: 0 var(--space-2);
  }
  section > :global([role='tabpanel']) {
    flex: 1;
    gap: var(--space-1);
    min-height: 0;
  }
  input {
    position: absolute;
    top: 0.6rem;
    right: var(--space-3);
    width: 13rem;
    min-height: 1.7rem;
    padding-block: 0;
  }
</style>
