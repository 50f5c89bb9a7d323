<!-- What one call gave, beside its code. -->
<script setup lang="ts">
import { ref, watch } from 'vue';
import type { Call } from './call.ts';

const { call } = defineProps<{ call: Call }>();

/** Text may break before a zone, after a bracket and at its spaces, but not at a date's hyphens. */
const piecesOf = (text = '') => text.split(/(?=\[)|(?<=[ (])/);

const label = ref('Copy');
watch(
  () => call.code,
  () => (label.value = 'Copy'),
);

async function copy(): Promise<void> {
  try {
    await navigator.clipboard.writeText(`${call.importLine}\n\n${call.code};\n`);
    label.value = 'Copied';
  } catch {
    label.value = 'Not allowed';
  }
}
</script>

<template>
  <div class="call">
    <p v-if="call.error" class="refusal"><b>{{ call.error.code }}</b> {{ call.error.message }}</p>
    <samp v-else><span v-for="(piece, index) in piecesOf(call.value)" :key="index">{{ piece }}</span></samp>
    <div class="code">
      <code><span v-for="(piece, index) in piecesOf(call.code)" :key="index">{{ piece }}</span></code>
      <button type="button" :aria-label="`${label}: ${call.name}`" @click="copy">{{ label }}</button>
    </div>
  </div>
</template>

<style scoped>
samp {
  display: block;
  font-family: var(--vp-font-family-mono);
  font-size: var(--result-size, 14px);
  font-weight: 600;
  line-height: 1.5;
}

span {
  display: inline-block;
  max-width: 100%;
  white-space: pre-wrap;
  overflow-wrap: break-word;
}

.refusal {
  font-size: 14px;
  line-height: 22px;
  overflow-wrap: break-word;
}

.refusal b {
  color: var(--vp-c-danger-1);
  font-family: var(--vp-font-family-mono);
  font-size: 13px;
}

.code {
  display: flex;
  align-items: baseline;
  justify-content: space-between;
  gap: 12px;
  margin-top: 4px;
  color: var(--vp-c-text-2);
  font-size: 12px;
  line-height: 18px;
}

code {
  min-width: 0;
  overflow-wrap: break-word;
}

button {
  flex: none;
  padding: 4px 0;
  color: var(--vp-c-brand-1);
  font-weight: 600;
}
</style>
