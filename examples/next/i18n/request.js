import { getRequestConfig } from 'next-intl/server';
import { cookies } from 'next/headers';

export default getRequestConfig(async () => {
  const locale = (await cookies()).get('locale')?.value === 'de' ? 'de' : 'en';
  return { locale, timeZone: 'UTC', messages: (await import(`../messages/${locale}.json`)).default };
});
