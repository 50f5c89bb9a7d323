import { defineFormat } from '@datebrand/core/text';
import type { ComponentProps } from 'react';

type Props<Value> = Omit<ComponentProps<'input'>, 'value' | 'onChange'> & {
  value: Value | null;
  onChange(value: Value | null): void;
};

function inputOf<Value extends string>(
  type: string,
  text: { format(value: NoInfer<Value>): string; parse(text: string): Value },
  max?: string,
) {
  return ({ value, onChange, ...rest }: Props<Value>) => (
    <input
      type={type}
      max={max}
      {...rest}
      value={value ? text.format(value) : ''}
      onChange={({ target }) => onChange(target.value ? text.parse(target.value) : null)}
    />
  );
}

export const DateInput = inputOf('date', defineFormat('YYYY-MM-DD'), '9999-12-31');
export const TimeInput = inputOf('time', defineFormat('HH:mm'));
export const DateTimeInput = inputOf(
  'datetime-local',
  defineFormat('YYYY-MM-DDTHH:mm'),
  '9999-12-31T23:59',
);
export const MonthInput = inputOf('month', defineFormat('YYYY-MM'), '9999-12');
export const WeekInput = inputOf('week', defineFormat('GGGG-[W]WW'), '9999-W52');
