import { fileURLToPath } from 'node:url';

const ESM_ONLY = ['react-intl', 'use-intl', 'intl-messageformat', '@eloqnt', '@formatjs'];

const project = (displayName, testMatch, yup = 'yup') => ({
  displayName,
  rootDir: fileURLToPath(new URL('..', import.meta.url)),
  testMatch: testMatch.map((pattern) => `<rootDir>/tests/${pattern}.test.ts`),
  transform: {
    '\\.[jt]s$': [
      'ts-jest',
      {
        tsconfig: {
          module: 'CommonJS',
          moduleResolution: 'Bundler',
          isolatedModules: true,
          allowJs: true,
          rootDir: '.',
        },
      },
    ],
  },
  transformIgnorePatterns: [`/node_modules/(?!(${ESM_ONLY.join('|')})/).*\\.js$`],
  moduleNameMapper: {
    '^yup$': `<rootDir>/node_modules/${yup}`,
    '^yup-locale-registry$': '<rootDir>/src/index.ts',
    '^yup-locale-registry/(.*)$': '<rootDir>/src/$1',
    '^(\\.{1,2}/.*)\\.js$': '$1',
  },
  globals: { YUP_PACKAGE: yup },
});

export default {
  projects: [
    project('yup', ['*', 'core/*', 'integration/*']),
    project('yup 1.4.0', ['core/*'], 'yup-1.4.0'),
    project('yup 1.0.2', ['core/*'], 'yup-1.0.2'),
    project('browser', ['browser/*']),
  ],
};
