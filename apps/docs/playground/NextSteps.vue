<!-- Goes on from the value that was read. -->
<script setup lang="ts">
import CallResult from './CallResult.vue';
import type { nextSteps } from './next-steps.ts';
import { CHOICES, type State } from './state.ts';

defineProps<{ steps: ReturnType<typeof nextSteps> }>();
const state = defineModel<State>({ required: true });

function chooseUnit({ target }: Event): void {
  state.value.addUnit = (target as HTMLSelectElement).value;
}
</script>

<template>
  <h2>Use the value</h2>
  <div class="panel">
    <section class="step" aria-label="Format">
      <label>Format by a pattern <input v-model="state.pattern" :placeholder="steps.type.pattern"></label>
      <CallResult :call="steps.formatted" />
    </section>
    <section class="step" aria-label="Add">
      <div class="amount">
        <label>Add <input v-model="state.addCount"></label>
        <select :value="steps.unit" aria-label="Unit to add" @change="chooseUnit">
          <option v-for="unit in CHOICES.addUnit" :key="unit">{{ unit }}</option>
        </select>
      </div>
      <CallResult :call="steps.added" />
    </section>
    <section v-if="steps.inZone" class="step" aria-label="Zone">
      <label>See it in a zone <input v-model="state.viewZone" list="zones" placeholder="UTC"></label>
      <CallResult :call="steps.inZone" />
    </section>
    <section class="step" aria-label="Language">
      <label>Show it in a language <input v-model="state.language" placeholder="en"></label>
      <CallResult :call="steps.displayed" />
    </section>
  </div>

  <template v-if="steps.conversions.length > 0">
    <h2>Convert it</h2>
    <div class="panel">
      <CallResult v-for="one in steps.conversions" :key="one.name" :call="one" />
    </div>
  </template>
</template>
