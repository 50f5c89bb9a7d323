import { type InstantString, systemTimeZone } from '@datebrand/core';
import { display } from '@datebrand/core/text';
import { useSyncExternalStore } from 'react';

const subscribe = () => () => {};

function useAfterHydration(read: () => string, onServer: string) {
  return useSyncExternalStore(subscribe, read, () => onServer);
}

export function SentAt(props: { sent: InstantString; locale: string; timeZone: string }) {
  const locale = useAfterHydration(() => navigator.language, props.locale);
  const timeZone = useAfterHydration(systemTimeZone, props.timeZone);
  return <time dateTime={props.sent}>{display(props.sent, locale, { timeZone })}</time>;
}
