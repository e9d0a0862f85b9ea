import { NextIntlClientProvider } from 'next-intl';
import { getLocale } from 'next-intl/server';
import { cookies } from 'next/headers';
import { redirect } from 'next/navigation';
import { SignUp } from './form.jsx';

async function switchLanguage(form) {
  'use server';
  (await cookies()).set('locale', form.get('locale'));
}

async function goHome() {
  'use server';
  redirect('/');
}

export default async function Page() {
  return (
    <NextIntlClientProvider>
      <main lang={await getLocale()}>
        <form action={switchLanguage}>
          <button name="locale" value="en" lang="en">
            English
          </button>
          <button name="locale" value="de" lang="de">
            Deutsch
          </button>
        </form>
        <SignUp onSubmit={goHome} />
      </main>
    </NextIntlClientProvider>
  );
}
