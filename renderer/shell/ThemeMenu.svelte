<script lang="ts">
  import Icon from '../shared/Icon.svelte'
  import Menu from '../shared/Menu.svelte'
  import MenuItem from '../shared/MenuItem.svelte'
  import type { Theme } from '../window/theme.svelte'

  let { theme }: { theme: Theme } = $props()

  const CHOICES = [
    { choice: 'system', icon: 'system', label: 'Follow the system' },
    { choice: 'light', icon: 'sun', label: 'Light' },
    { choice: 'dark', icon: 'moon', label: 'Dark' },
  ] as const
</script>

<Menu label="Appearance" side="right">
  {#snippet button()}<Icon name={theme.current === 'dark' ? 'moon' : 'sun'} size={18} />{/snippet}
  {#each CHOICES as { choice, icon, label } (choice)}
    <MenuItem {icon} {label} checked={theme.choice === choice} onclick={() => theme.choose(choice)} />
  {/each}
</Menu>
