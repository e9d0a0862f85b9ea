import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

/** Where Chromium is: in `CHROMIUM`, or on `PATH`. */
export function chromiumPath() {
  const path =
    process.env.CHROMIUM ??
    process.env.PATH.split(delimiter)
      .flatMap((folder) =>
        ['chromium', 'chromium-browser', 'google-chrome'].map((name) => join(folder, name)),
      )
      .find(existsSync);
  if (!path) throw new Error('Install Chromium, or set CHROMIUM to its path');
  return path;
}
