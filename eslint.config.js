import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import ts from 'typescript-eslint';

export default defineConfig(
  { ignores: ['dist', 'coverage', 'tests/runtimes/build', '**/.next'] },
  js.configs.recommended,
  ts.configs.recommended,
  { files: ['**/*.{js,mjs}'], languageOptions: { globals: globals.node } },
  { files: ['**/*.jsx'], languageOptions: { parserOptions: { ecmaFeatures: { jsx: true } } } },
  {
    files: ['src/**'],
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  // Type tests declare values for their types alone.
  { files: ['tests/types/**'], rules: { '@typescript-eslint/no-unused-vars': 'off' } },
  // The public types meet yup's, whose values and contexts are `any`.
  { files: ['src/types/**'], rules: { '@typescript-eslint/no-explicit-any': 'off' } },
);
