import * as dates from '@datebrand/core';
import { now } from '@datebrand/core/calendar';
import { format } from '@datebrand/core/text';
import ICAL from 'ical.js';

export function writeInvitation(
  uid: string,
  summary: string,
  start: dates.InstantString,
  end: dates.InstantString,
) {
  const event = new ICAL.Component('vevent');
  event.addPropertyWithValue('uid', uid);
  event.addPropertyWithValue('summary', summary);
  for (const [name, value] of Object.entries({ dtstamp: now(), dtstart: start, dtend: end })) {
    const text = format(value, 'YYYY-MM-DDTHH:mm:ss[Z]', { timeZone: 'UTC' });
    event.addPropertyWithValue(name, ICAL.Time.fromDateTimeString(text));
  }
  const calendar = new ICAL.Component('vcalendar');
  calendar.addPropertyWithValue('version', '2.0');
  calendar.addPropertyWithValue('prodid', '-//Example//EN');
  calendar.addSubcomponent(event);
  return calendar.toString();
}

export function readTime(ics: string, name: 'dtstart' | 'dtend') {
  const property = ICAL.Component.fromString(ics)
    .getFirstSubcomponent('vevent')
    ?.getFirstProperty(name);
  if (!property) return undefined;
  // Read the text, since ical.js turns 30 February into March.
  const [, { tzid }, type, text] = property.toJSON();
  if (type === 'date') return dates.toLocalDateString(text);
  if (text.endsWith('Z')) return dates.toInstantString(text);
  const local = dates.toLocalDateTimeString(text);
  if (!tzid) return local;
  const time = property.getFirstValue() as ICAL.Time;
  return time.zone === ICAL.Timezone.localTimezone
    ? dates.toInstantString(local, { timeZone: tzid })
    : dates.fromEpoch(time.toUnixTime(), 'seconds');
}
