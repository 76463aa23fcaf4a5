<script lang="ts">
  import type { Preview } from '../../main/planner/importing/preview'
  import JobTable from '../data/JobTable.svelte'
  import { formatNumber } from '../shared/format'
  import Tabs from '../shared/Tabs.svelte'
  import type { ImportDraft } from './draft.svelte'
  import MachineChanges from './MachineChanges.svelte'
  import Problems from './Problems.svelte'
  import RawRows from './RawRows.svelte'
  import ShopRows from './ShopRows.svelte'

  let { draft, preview }: { draft: ImportDraft; preview: Preview } = $props()

  const { effect, rows } = $derived(preview)
  const tabs = $derived([
    ...(effect.on !== 'nothing' && rows.good ? [{ id: 'preview', label: 'Preview' }] : []),
    ...(rows.bad ? [{ id: 'problems', label: `Problems (${formatNumber(rows.bad, 0)})` }] : []),
    { id: 'file', label: 'The file as it is' },
  ])
  let picked = $state<string>()
  const selected = $derived(
    (tabs.find(({ id }) => id === picked) ?? tabs.find(({ id }) => id === 'problems') ?? tabs[0]).id,
  )
</script>

<Tabs label="Views of the file" {tabs} bind:selected={() => selected, (id) => (picked = id)}>
  {#if selected === 'problems'}
    <Problems {draft} {preview} />
  {:else if selected === 'file' || effect.on === 'nothing'}
    <RawRows {preview} />
  {:else if effect.on === 'shop'}
    <ShopRows shown={effect.shown} />
  {:else if effect.on === 'machines'}
    <MachineChanges changes={effect.changes} />
  {:else}
    <JobTable label="The first rows, as understood" lines={effect.lines} />
  {/if}
</Tabs>
