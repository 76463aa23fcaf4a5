<script lang="ts">
  import Button from '../shared/Button.svelte'
  import { capitalised } from '../shared/format'
  import Page from '../shared/Page.svelte'
  import { useShell } from '../shared/shell'
  import Tabs from '../shared/Tabs.svelte'
  import Changeovers from './Changeovers.svelte'
  import ClockSwitchDialog from './ClockSwitchDialog.svelte'
  import { lastDataTab, rememberDataTab, type DataTab } from './data-tab'
  import Imports from './Imports.svelte'
  import Machines from './Machines.svelte'
  import PastDays from './PastDays.svelte'
  import RunTimes from './RunTimes.svelte'
  import Settings from './Settings.svelte'
  import Shifts from './Shifts.svelte'

  const shell = useShell()
  const isShop = shell.words.kind === 'shop'
  const everyTab: { id: DataTab; label: string; hidden?: boolean }[] = $derived([
    { id: 'machines', label: capitalised(shell.words.machines) },
    { id: 'run-times', label: 'Run times', hidden: !isShop },
    { id: 'shifts', label: 'Shifts', hidden: !shell.clock },
    { id: 'changeovers', label: 'Changeovers', hidden: !shell.clock },
    { id: 'days', label: 'Past days' },
    { id: 'imports', label: 'Imports' },
    { id: 'settings', label: 'Settings', hidden: !shell.clock },
  ])
  const tabs = $derived(everyTab.filter(({ hidden }) => !hidden))
  let wanted = $state(lastDataTab())
  const selected = $derived(tabs.find(({ id }) => id === wanted)?.id ?? 'machines')
  let switching = $state(false)

  $effect(() => rememberDataTab(selected))
</script>

<Page title="Data" hint="What Loadline knows about your {shell.words.workspace}, and learns from." fill>
  {#snippet actions()}
    {#if isShop && !shell.clock}<Button icon="clock" onclick={() => (switching = true)}>
        Switch the clock on…
      </Button>{/if}
    <Button icon="import" onclick={() => shell.go('import')}>Import a file</Button>
  {/snippet}
  <Tabs label="Data" {tabs} bind:selected={() => selected, (id) => (wanted = id)}>
    {#if selected === 'machines'}<Machines />
    {:else if selected === 'run-times'}<RunTimes />
    {:else if selected === 'shifts'}<Shifts />
    {:else if selected === 'changeovers'}<Changeovers />
    {:else if selected === 'settings'}<Settings />
    {:else if selected === 'days'}<PastDays />
    {:else}<Imports />{/if}
  </Tabs>
</Page>

{#if switching}<ClockSwitchDialog on onclose={() => (switching = false)} />{/if}
