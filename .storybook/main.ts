import type { StorybookConfig } from '@storybook/react-vite';
import { writeCatalogs } from '../demo/catalogs/write.mjs';

writeCatalogs();

export default {
  stories: ['../stories/*.mdx', '../stories/*.stories.tsx'],
  addons: ['@storybook/addon-docs', '@storybook/addon-a11y'],
  framework: {
    name: '@storybook/react-vite',
    // The project's own configuration builds a library, with React left out.
    options: { builder: { viteConfigPath: '.storybook/vite.config.ts' } },
  },
  // The default reader misses props that come through Omit or Pick.
  typescript: {
    reactDocgen: 'react-docgen-typescript',
    reactDocgenTypescriptOptions: {
      include: ['src/react/**/*.tsx'],
      shouldExtractLiteralValuesFromEnum: true,
      shouldRemoveUndefinedFromOptional: true,
      propFilter: ({ declarations }) =>
        declarations?.some(({ fileName }) => !fileName.includes('node_modules')) ?? true,
    },
  },
  // A story opened on its own would ask the host's root for an icon.
  previewHead: (head) => `${head}<link rel="icon" href="./favicon.svg" />`,
  staticDirs: ['../public'],
  core: { disableTelemetry: true, disableWhatsNewNotifications: true },
  features: { backgrounds: false, sidebarOnboardingChecklist: false },
} satisfies StorybookConfig;
