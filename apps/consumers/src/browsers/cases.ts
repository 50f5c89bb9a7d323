// Expressions that must come out the same in every engine, as values or as errors.

const lines = (text: string) => text.trim().split(/\n\s*/);

export const CASES = {
  'ISO 8601': lines(`
    toLocalDateString('2021-W03-5')
    toLocalDateString('0000-366')
    toLocalDateString('2023-02-29')
    toLocalTimeString('13:57:00,1234')
    toInstantString('2016-12-31T23:59:60Z')
    toOffsetDateTimeString('9999-12-31 23:59:59.999999999 −0330')
    toLocalDateTimeString('2021-01-22T24:00')
    fromEpoch(1654620308123456789n, 'nanoseconds')
    isZonedDateTimeString('2024-07-01T12:00:00+01:00[Europe/Paris]')`),
  zones: lines(`
    toZonedDateTimeString('2024-03-10T02:30', { timeZone: 'America/New_York' })
    toZonedDateTimeString('2024-11-03T01:30', { timeZone: 'America/New_York', disambiguation: 'later' })
    toZonedDateTimeString('2011-12-30T12:00', { timeZone: 'Pacific/Apia', disambiguation: 'reject' })
    toZonedDateTimeString('2024-10-06T02:15', { timeZone: 'Australia/Lord_Howe' })
    toZonedDateTimeString('2000-10-10T12:00Z', { timeZone: 'America/Recife' })
    toZonedDateTimeString('1970-01-01T00:00Z', { timeZone: 'Africa/Monrovia' })
    toZonedDateTimeString('0001-01-02T00:00Z', { timeZone: 'Europe/Paris' })
    toOffsetDateTimeString('2024-07-01T12:00Z', { timeZone: 'Asia/Singapore' })
    toZonedDateTimeString(0, { timeZone: 'Asia/Kolkata' })
    toZonedDateTimeString(0, { timeZone: 'Asia/Calcutta' })
    toZonedDateTimeString(0, { timeZone: 'europe/paris' })
    toZonedDateTimeString(0, { timeZone: 'Etc/GMT+5' })
    toZonedDateTimeString(0, { timeZone: '+05:45' })
    toZonedDateTimeString(0, { timeZone: 'Mars/Olympus' })
    ['PST', 'IST', 'EST', 'UTC', 'Europe/Kyiv'].map(isTimeZone)
    startOf('2017-10-15T12:00:00-02:00[America/Sao_Paulo]', 'day')
    add('2024-03-30T12:00:00+01:00[Europe/Paris]', { days: 45 })`),
  "the system's zone": lines(`
    systemTimeZone()
    toZonedDateTimeString(1710063000000)
    toInstantString('2024-03-10T02:30')
    toInstantString('2024-11-03T01:30')
    toLocalDateTimeString(-5e12)`),
  'typed text': lines(`
    parseLocalDate('Wednesday, January 31st, 2024')
    parseLocalDate('03/04/2024')
    parseLocalDate('03/04/2024', { locale: 'en-US' })
    parseLocalDate('03/04/2024', { locale: 'en-GB' })
    parseLocalDate('3. März 2024', { locale: 'de' })
    parseLocalDate('mardi 5 mars 2024', { locale: 'fr' })
    parseLocalDate('martes, 5 de marzo de 2024', { locale: 'es' })
    parseLocalDate('5 марта 2024 г.', { locale: 'ru' })
    parseLocalDate('5 Şubat 2024', { locale: 'tr' })
    parseLocalDate('5 tháng 3, 2024', { locale: 'vi' })
    parseLocalDate('٥ مارس ٢٠٢٤', { locale: 'ar-EG' })
    parseLocalDate('५ मार्च २०२४', { locale: 'hi' })
    parseLocalDate('5/3/2567', { locale: 'th' })
    parseLocalDateTime('2024年3月5日 午後3時4分', { locale: 'ja' })
    parseLocalDateTime('2024. 3. 5. 오후 3:04', { locale: 'ko' })
    parseLocalTime('晚上8:30', { locale: 'zh' })
    parseLocalTime('15.04', { locale: 'fi' })
    parseOffsetDateTime('Tue, 15 Aug 2023 10:20:30 -0500 (CDT)')
    parseOffsetDateTime('Tue Jun 07 16:45:08 CEST 2022')
    parseOffsetDateTime('June 7, 2022 at 4:45:08 PM GMT+5:30')
    parseOffsetDateTime('Thu Jun 07 16:45:08 MSK 2012')
    parseOffsetDateTime('Tue Jun 07 16:45:08 IST 2022', { timeZone: 'Asia/Kolkata' })
    parseOffsetDateTime(new Date(1654620308000).toString())
    parseLocalDateTime(new Date(1654620308000).toLocaleString('en-US'), { locale: 'en-US' })`),
  formats: lines(`
    defineFormat('DD/MM/YYYY').parse('29/02/2024')
    defineFormat('YYYY-MM-DD h:mm A Z').format('2022-07-31T23:11Z', { timeZone: 'Asia/Tokyo' })
    format('2024-03-05', 'ddd D MMM YYYY')
    format('2024-12-30', 'GGGG-[W]WW, Do MMMM')
    format('2024-03-05', 'dddd D MMMM YYYY', { locale: 'ru' })
    format('2024-03-05', 'dddd D MMMM YYYY', { locale: 'de' })
    format('0001-03-05', 'D MMMM YYYY', { locale: 'th' })
    format('2024-07-01T12:00-04:00[America/New_York]', 'z, zzz')
    format('2024-07-01T12:00+05:30', 'z')
    format('2024-03-05', 'dddd', { locale: 'pt-BR' })
    format('15:00', 'h:mm a', { locale: 'es' }).replace(/\\s/g, ' ')`),
  display: lines(`
    display('2024-01-31', 'en-GB', { dateStyle: 'long' })
    display('1500-03-01', 'de', { dateStyle: 'long' })
    display('2024-01-31T09:30:00+05:45', 'en-GB', { timeStyle: 'long' })
    display('2024-01-31T09:30:00+05:30', 'en-US', { timeStyle: 'long' })
    display('2024-01-31T09:30:00-03:00', 'de', { timeStyle: 'long' })
    display('2024-07-01T09:30:00-04:00[America/New_York]', 'en-US', { timeStyle: 'long' })
    display('15:00', 'en-US', { timeStyle: 'short' })
    display('15:00', 'es', { hour: 'numeric', minute: '2-digit', hour12: true })
    display('15:00', 'de', { hour: 'numeric', minute: '2-digit', hour12: true })
    display('00:30', 'en-US', { hour: '2-digit', minute: '2-digit', hour12: false })
    display('15:00', 'en-US', { timeStyle: 'short', hour12: false })
    display('2024-03-05', 'ru', { dateStyle: 'long' })
    display('PT1000H', 'fr', { style: 'long' })
    displayRelative('2024-01-30', '2024-01-31', 'fr')
    displayRelative('2024-01-30T23:00', '2024-01-31T01:00', 'en', { count: 'calendar' })
    displayRelative('2020-01-01', '2024-01-01', 'fr', { unit: 'days', suffix: false })`),
  'displayed ranges': lines(`
    displayRange('2027-01-31', '2027-02-27', 'en-US', { dateStyle: 'medium' })
    displayRange('2024-01-10', '2024-01-20', 'de', { year: 'numeric', month: 'long', day: 'numeric' })
    displayRange('09:00', '13:30', 'en-US', { timeStyle: 'short' })
    displayRange('22:00', '02:00', 'en-US', { timeStyle: 'short' })`),
  durations: lines(`
    toDurationString('pt1,5h')
    toDurationString('PT0.6666666666666666H')
    parseDuration('1h 30m')
    parseDuration('1:30')
    durationBetween('2024-01-15', '2024-03-14', { largestUnit: 'months' })
    durationTotal('P1D', 'hours', { relativeTo: '2024-03-31T00:00:00+01:00[Europe/Paris]' })
    roundDuration('PT100M', { largestUnit: 'hours' })
    display('P1DT90M', 'en', { style: 'long' })`),
};

/** Chromium claims these locales with only stub data, so there they may be refused, never misread. */
export const IN_STUB_LOCALES = Object.entries({
  kk: 'наурыз',
  az: 'mart',
  uz: 'mart',
  bs: 'mart',
  pa: 'ਮਾਰਚ',
}).flatMap(([locale, march]) => [
  `parseLocalDate('05.03.24', { locale: '${locale}', firstYear: 1950 })`,
  `parseLocalDate('5 ${march} 2024', { locale: '${locale}' })`,
  `format('2024-03-05', 'D MMMM YYYY', { locale: '${locale}' })`,
]);
