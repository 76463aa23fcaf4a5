<script lang="ts">
  import { call } from '../../shared/client'
  import { useShell } from '../../shared/shell'

  let { allowed }: { allowed: boolean } = $props()

  const shell = useShell()

  function set(allowed: boolean): void {
    void shell.attempt(() => call('today.setSplitting', { request: crypto.randomUUID(), allowed }))
  }
</script>

<label class="row small" title="A trained model then gives each person a part of an item.">
  <input
    type="checkbox"
    checked={allowed}
    oninput={(event) => event.stopPropagation()}
    onchange={({ currentTarget }) => set(currentTarget.checked)}
  />
  Items can be split
</label>
