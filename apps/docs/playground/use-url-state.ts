import { useRouter } from 'vitepress';
import { onUnmounted, ref, watch } from 'vue';
import { readQuery, type State, writeQuery } from './state.ts';

/** Browsers limit how often a page may change its URL, so it waits for a pause in typing. */
const PAUSE_MILLISECONDS = 150;

/** The playground's state, kept in the URL's query. `visit` sets one that Back returns from. */
export function useUrlState() {
  const { pathname } = location;
  const state = ref(readQuery(location.search));
  const url = () => Object.assign(new URL(location.href), { search: writeQuery(state.value) });

  function save(): void {
    if (location.pathname === pathname) history.replaceState(history.state ?? {}, '', url());
  }

  function visit(next: State): void {
    save();
    state.value = next;
    history.pushState({}, '', url());
  }

  watch(
    () => writeQuery(state.value),
    (_query, _previous, onCleanup) => {
      const timer = setTimeout(save, PAUSE_MILLISECONDS);
      onCleanup(() => clearTimeout(timer));
    },
  );

  // The menu's link and the back button change the query without mounting the page again.
  const load = () => {
    if (location.pathname === pathname) state.value = readQuery(location.search);
  };
  const router = useRouter();
  router.onBeforeRouteChange = save;
  router.onAfterRouteChange = load;
  const listeners = new AbortController();
  addEventListener('popstate', load, listeners);
  // A link to another site can be followed only once the field has lost the focus.
  addEventListener('focusout', save, listeners);
  onUnmounted(() => {
    listeners.abort();
    delete router.onBeforeRouteChange;
    delete router.onAfterRouteChange;
  });

  return { state, visit };
}
