<script lang="ts" generics="Value extends string">
  interface Props {
    label: string;
    values: readonly Value[];
    value: Value;
    disabled: boolean;
    onpick: (value: Value) => void;
  }

  const { label, values, value, disabled, onpick }: Props = $props();
</script>

<div class="toolbar">
  <span aria-hidden="true">{label}</span>
  <div class="segmented" role="radiogroup" aria-label={label}>
    {#each values as option (option)}
      <label aria-disabled={disabled}>
        <input
          type="radio"
          name={label}
          {disabled}
          value={option}
          checked={option === value}
          onchange={() => onpick(option)}
        />{option}
      </label>
    {/each}
  </div>
</div>

<style>
  span {
    color: var(--ink-soft);
  }

  @media (width < 36rem) {
    span {
      display: none;
    }
  }
</style>
