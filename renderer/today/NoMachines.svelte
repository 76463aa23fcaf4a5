<script lang="ts">
  import Button from '../shared/Button.svelte'
  import EmptyState from '../shared/EmptyState.svelte'
  import { useShell } from '../shared/shell'

  const shell = useShell()
  const words = $derived(shell.words)
</script>

<EmptyState
  icon={words.kind}
  title="No {words.machines} yet"
  text="The desk opens once there are {words.machines} to take {words.jobs}. Import your data, or add them one by one."
>
  <Button variant="primary" icon="import" onclick={() => shell.go('import')}>Import data</Button>
  <Button onclick={() => shell.go('data')}>Add {words.machines}</Button>
</EmptyState>
