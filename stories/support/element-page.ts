import { ArgTypes, Description, Heading, Stories, Title } from '@storybook/addon-docs/blocks';
import { createElement, Fragment, type ReactNode } from 'react';

/** An element's docs page: the examples, and then the reference. */
export const ElementPage = (): ReactNode =>
  createElement(
    Fragment,
    null,
    createElement(Title),
    createElement(Description),
    createElement(Stories, { title: 'Examples' }),
    createElement(Heading, null, 'Reference'),
    createElement(ArgTypes),
  );
