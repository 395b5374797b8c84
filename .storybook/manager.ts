import { addons } from 'storybook/manager-api';

// The `showPanel` option of a story would be remembered, and hide the panel on every story after it.
addons.setConfig({
  layoutCustomisations: {
    showPanel: ({ storyId }, isShown) => !storyId?.startsWith('explore-your-data') && isShown,
  },
});
