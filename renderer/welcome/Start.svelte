<!-- @component One of the first screen's two large choices. -->
<script lang="ts">
  import Icon from '../shared/Icon.svelte'
  import type { IconName } from '../shared/icons'

  let { icon, label, text, onclick }: { icon: IconName; label: string; text: string; onclick: () => void } =
    $props()

  const id = $props.id()
</script>

<div>
  <span class="icon"><Icon name={icon} size={24} /></span>
  <button type="button" aria-describedby={id} onclick={() => onclick()}>
    {label}<Icon name="right" size={18} />
  </button>
  <span {id} class="muted">{text}</span>
</div>

<style>
  div {
    position: relative;
    display: flex;
    flex-direction: column;
    gap: var(--space-1);
    padding: var(--space-5);
    border: 1px solid var(--line);
    border-radius: var(--radius-lg);
    background: var(--surface);
    box-shadow: var(--shadow);
    transition: border-color 0.15s;
  }
  div:hover {
    border-color: var(--accent);
  }
  .icon {
    display: flex;
    align-self: flex-start;
    margin-bottom: var(--space-2);
    padding: var(--space-2);
    border-radius: var(--radius-lg);
    background: var(--accent-soft);
    color: var(--accent);
  }
  button {
    display: flex;
    align-items: center;
    padding: 0;
    border: 0;
    background: none;
    color: var(--accent);
    font-size: var(--text-lg);
    font-weight: 600;
    cursor: pointer;
  }
  /* The whole card can be pressed, while only the label names the button. */
  button::after {
    position: absolute;
    inset: 0;
    content: '';
  }
</style>
