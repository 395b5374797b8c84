import type { StorybookConfig } from '@storybook/web-components-vite';
import { companyService } from '../examples/company/service.mjs';
import { dependencyService } from '../examples/debian/service.mjs';

const config: StorybookConfig = {
  framework: '@storybook/web-components-vite',
  stories: ['../stories/*.stories.ts', '../stories/manual/*.mdx'],
  addons: ['@storybook/addon-docs'],
  staticDirs: (folders = [], { configType }) => [
    ...folders,
    ...(configType === 'PRODUCTION' ? [{ from: './no-service', to: '/' }] : []),
    { from: '../stories/data', to: '/data' },
    { from: '../docs/pictures', to: '/pictures' },
    { from: '../stories/generated', to: '/' },
    { from: '../examples/debian', to: '/debian' },
    { from: '../examples/company', to: '/company' },
  ],
  core: { disableTelemetry: true, disableWhatsNewNotifications: true },
  features: { sidebarOnboardingChecklist: false, backgrounds: false, interactions: false },
  viteFinal(vite) {
    // The examples' services run inside the development server. On the static site, their code runs in the page.
    vite.plugins?.push({
      name: 'example-services',
      configureServer: (server) =>
        void server.middlewares.use('/debian', dependencyService()).use('/company', companyService()),
    });
    return vite;
  },
};

export default config;
