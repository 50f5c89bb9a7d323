<!-- The parsers' options. Those that an error asks for are marked. -->
<script setup lang="ts">
import { asksFor } from './offers.ts';
import { choicesOf, type State } from './state.ts';

defineProps<{ complaint: string | undefined }>();
const state = defineModel<State>({ required: true });

const EXAMPLES = {
  timeZone: 'Europe/Paris',
  locale: 'en-GB',
  order: '',
  firstYear: '1950',
  year: '2024',
  abbreviations: 'CST +08:00',
  disambiguation: '',
  offset: '',
};
</script>

<template>
  <fieldset class="options" aria-label="Options">
    <label v-for="(example, name) in EXAMPLES" :key="name" :class="{ wanted: asksFor(complaint, name) }">
      <span>{{ name }}</span>
      <select v-if="choicesOf(name)" v-model="state[name]" :aria-label="name">
        <option v-for="choice in choicesOf(name)" :key="choice" :value="choice">{{ choice || 'not set' }}</option>
      </select>
      <input v-else v-model="state[name]" :list="name === 'timeZone' ? 'zones' : undefined" :placeholder="`e.g. ${example}`">
    </label>
  </fieldset>
</template>
