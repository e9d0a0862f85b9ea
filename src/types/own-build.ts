// Makes every key of a pack required here. Nothing may import this file, or it would reach the published declarations.
export {};

declare module './complete-pack.js' {
  interface OwnBuild {
    requiresEveryKey: true;
  }
}
