import type { StorybookConfig } from '@storybook/web-components-vite';
import { dependencyService } from '../examples/debian/service.mjs';

const config: StorybookConfig = {
  framework: '@storybook/web-components-vite',
  stories: ['../stories/*.stories.ts', '../stories/manual/*.mdx'],
  addons: ['@storybook/addon-docs'],
  staticDirs: (folders = [], { configType }) => [
    ...folders,
    ...(configType === 'PRODUCTION' ? [{ from: './no-service', to: '/debian/deps' }] : []),
    { from: '../stories/data', to: '/data' },
    { from: '../docs/pictures', to: '/pictures' },
    { from: '../stories/generated', to: '/' },
    { from: '../examples/debian', to: '/debian' },
  ],
  core: { disableTelemetry: true, disableWhatsNewNotifications: true },
  features: { sidebarOnboardingChecklist: false, backgrounds: false, interactions: false },
  viteFinal(vite) {
    const service = dependencyService();
    // The explorer's service runs inside the development server. The static site has none, and uses the snapshot.
    vite.plugins?.push({
      name: 'debian-dependencies',
      configureServer: (server) => void server.middlewares.use('/debian', service),
    });
    return vite;
  },
};

export default config;
