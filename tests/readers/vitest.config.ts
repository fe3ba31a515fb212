import { defineConfig } from 'vitest/config';

export default defineConfig({ test: { include: ['tests/readers/*.test.ts'], testTimeout: 900_000 } });
