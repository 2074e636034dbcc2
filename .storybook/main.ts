import type { StorybookConfig } from '@storybook/react-vite';
import { mergeConfig } from 'vite';
import { writeCatalogs } from '../demo/catalogs/write.mjs';

writeCatalogs();

const BUILD = {
  target: 'es2022',
  // "Show code" reads the widgets' names, which minifying would take away.
  minify: false,
  reportCompressedSize: false,
  chunkSizeWarningLimit: 4000,
  rolldownOptions: { checks: { bundlerTimings: false } },
};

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
  // Set here, since Storybook drops the `build` options of a Vite configuration file.
  viteFinal: (config) => mergeConfig(config, { build: BUILD }),
  staticDirs: ['../public'],
  core: { disableTelemetry: true, disableWhatsNewNotifications: true },
  features: { backgrounds: false, sidebarOnboardingChecklist: false },
} satisfies StorybookConfig;
