import { headers } from 'next/headers';
import { Application } from './form.jsx';

export default async function Page() {
  return <Application language={(await headers()).get('accept-language')} />;
}
