import { addons } from 'storybook/manager-api';
import { create } from 'storybook/theming';

// The `showPanel` option of a story would be remembered, and hide the panel on every story after it.
addons.setConfig({
  theme: create({
    base: matchMedia('(prefers-color-scheme: dark)').matches ? 'dark' : 'light',
    brandTitle: 'hierarchy-elements',
  }),
  // In a window of 1280 × 800, this leaves every story room for its whole picture.
  layout: { bottomPanelHeight: 200 },
  layoutCustomisations: {
    showPanel: ({ storyId }, isShown) => !storyId?.startsWith('explore-your-data') && isShown,
  },
});
