<script lang="ts">
  import Button from '../shared/Button.svelte'
  import { capitalised } from '../shared/format'
  import Page from '../shared/Page.svelte'
  import { useShell } from '../shared/shell'
  import Tabs from '../shared/Tabs.svelte'
  import { lastDataTab, rememberDataTab, type DataTab } from './data-tab'
  import Imports from './Imports.svelte'
  import Machines from './Machines.svelte'
  import PastDays from './PastDays.svelte'
  import RunTimes from './RunTimes.svelte'

  const shell = useShell()
  const tabs: { id: DataTab; label: string }[] = [
    { id: 'machines', label: capitalised(shell.words.machines) },
    ...(shell.words.kind === 'shop' ? [{ id: 'run-times', label: 'Run times' } as const] : []),
    { id: 'days', label: 'Past days' },
    { id: 'imports', label: 'Imports' },
  ]
  let selected = $state(tabs.find(({ id }) => id === lastDataTab())?.id ?? 'machines')

  $effect(() => rememberDataTab(selected))
</script>

<Page title="Data" hint="What Loadline knows about your {shell.words.workspace}, and learns from." fill>
  {#snippet actions()}
    <Button icon="import" onclick={() => shell.go('import')}>Import a file</Button>
  {/snippet}
  <Tabs label="Data" {tabs} bind:selected>
    {#if selected === 'machines'}<Machines />
    {:else if selected === 'run-times'}<RunTimes />
    {:else if selected === 'days'}<PastDays />
    {:else}<Imports />{/if}
  </Tabs>
</Page>
