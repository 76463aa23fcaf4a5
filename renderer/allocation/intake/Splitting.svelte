<script lang="ts">
  import { call } from '../../shared/client'
  import { useShell } from '../../shared/shell'

  let { allowed }: { allowed: boolean } = $props()

  const shell = useShell()

  function set(allowed: boolean): void {
    void shell.attempt(() => call('today.setSplitting', { request: crypto.randomUUID(), allowed }))
  }
</script>

<label class="row small" title="A trained model may then divide an item, in tenths.">
  <input
    type="checkbox"
    checked={allowed}
    oninput={(event) => event.stopPropagation()}
    onchange={({ currentTarget }) => set(currentTarget.checked)}
  />
  Items can be split
</label>
