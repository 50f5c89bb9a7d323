/** Writes out `202206` as `2022-06`. */
export const shortYearMonth = (text: string) =>
  text.replace(/^(\d{4}|\+\d{6})(0[1-9]|1[0-2])(?=\[|$)/, '$1-$2');
